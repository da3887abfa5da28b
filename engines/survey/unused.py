"""Warnings about rows and points that a computation did not use."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.arrays import Bools
from ..common.spelling import alike_ids
from ..common.text import Text, listed
from .points import Points
from .survey import Survey


def misspellings(points: Points, used: Bools) -> Iterator[Text]:
    known = ~np.isnan(points.coordinates).all(axis=1)
    alike = alike_ids(points.named(used & ~known), points.named(known), idle=points.named(known & ~used))
    if alike:
        yield Text(
            "These ids are spelled almost alike, but were taken for different points: {pairs}. "
            "If they are the same, spell them alike.",
            pairs=listed(alike),
        )


def unused_rows(survey: Survey, used: np.ndarray) -> list[Text]:
    observations = survey.observations
    rows = np.unique(observations.row[observations.use & ~used]).tolist()
    notes = [Text("Measurements in these rows were not used: {rows}.", rows=listed(rows))] if rows else []
    return [*misspellings(survey.points, observations.touched(len(survey.points), observations.use)), *notes]
