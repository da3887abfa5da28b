"""Warnings about rows and points that a computation did not use."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.arrays import Bools
from ..common.text import Text, listed
from .points import Points
from .survey import Survey


def misspellings(points: Points, used: Bools) -> Iterator[Text]:
    known = ~np.isnan(points.coordinates)
    idle = points.named(known.any(axis=1) & ~used)
    spellings = {_loosely(name): name for name in idle}
    new = points.named(used & ~known.any(axis=1)) if idle else []
    alike = [f"{name} / {spellings[_loosely(name)]}" for name in new if _loosely(name) in spellings]
    if alike:
        yield Text(
            "These new points are spelled almost like unused control points: {pairs}. "
            "If they are the same, spell them alike.",
            pairs=listed(alike),
        )


def _loosely(name: str) -> str:
    return "".join(filter(str.isalnum, name)).casefold().lstrip("0")


def unused_rows(survey: Survey, used: np.ndarray) -> list[Text]:
    observations = survey.observations
    rows = np.unique(observations.row[observations.use & ~used]).tolist()
    notes = [Text("Measurements in these rows were not used: {rows}.", rows=listed(rows))] if rows else []
    return [*misspellings(survey.points, observations.touched(len(survey.points), observations.use)), *notes]
