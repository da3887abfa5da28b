"""Warnings about rows and points that a computation did not use."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from ..common.arrays import Bools
from ..common.spelling import alike_ids
from ..common.text import Text, listed
from .kinds import GROUP, Kind
from .points import Points
from .survey import Survey


def misspellings(points: Points, used: Bools) -> Iterator[Text]:
    """A warning about new points whose ids are nearly those of others."""
    known = ~np.isnan(points.coordinates).all(axis=1)
    alike = alike_ids(points.named(used & ~known), points.named(known), idle=points.named(known & ~used))
    if alike:
        yield Text(
            "These ids are spelled almost alike, but were taken for different points: {pairs}. "
            "If they are the same, spell them alike.",
            pairs=listed(alike),
        )


def unused_rows(survey: Survey, used: np.ndarray) -> list[Text]:
    """Warnings about the observations in use that a tool has not `used`, and the ids that may be why."""
    observations = survey.observations
    rows = np.unique(observations.row[observations.use & ~used]).tolist()
    notes = [Text("Measurements in these rows were not used: {rows}.", rows=listed(rows))] if rows else []
    return [*misspellings(survey.points, observations.touched(len(survey.points), observations.use)), *notes]


def only_kinds(survey: Survey, kinds: Collection[Kind]) -> Survey:
    """For a tool that uses these kinds alone: the others are no longer in use, and a warning counts their rows."""
    observations = survey.observations
    other = observations.use & ~observations.of(*kinds)
    group = np.array(GROUP)[observations.kind]
    for kind in np.unique(group[other]).tolist():
        rows, declared = np.unique(observations.row[other & (group == kind)]).tolist(), Kind(kind).declared
        note = Text(
            "This tool does not use the kind “{kind}”. Rows where it was left out: {count} ({rows}). "
            "“Adjust network” uses every kind.",
            kind=declared.whole or declared.name,
            count=len(rows),
            rows=listed(rows),
        )
        survey = survey.noting(note)
    return survey.with_observations(use=observations.use & ~other)
