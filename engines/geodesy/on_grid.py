"""Running a flat computation on observations that are reduced to the grid."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ..approximate.heights import carry_heights
from ..common import graph
from ..common.arrays import Floats, filled
from ..common.errors import InputError
from ..common.text import listed
from ..survey.positions import Positions
from ..survey.survey import Kind, Observations, Survey
from .ground import Ground
from .reduction import Reductions, convergences, reductions, with_true_north

SETTLED = 1e-2
"""A reduction is at most a thousandth of a length, so coordinates this good (m) give it to 0.01 mm."""


Result = TypeVar("Result")


def on_grid(
    survey: Survey,
    ground: Ground | None,
    compute: Callable[[Survey], Result],
    points: Callable[[Result], Positions],
) -> tuple[Result, Reductions | None]:
    """Run a flat computation on observations that are reduced with its own coordinates, until those settle."""
    survey = with_true_north(survey, ground)
    observations, given = survey.observations, survey.points.coordinates
    north = 0.0 if ground is None else convergences(ground, observations, given)
    result = compute(survey.with_observations(value=observations.value - north))
    used = observations.touched(len(given))
    if ground is None or not ground.reduce or (np.isnan(given[used, :2]).all() and not ground.is_site_grid):
        return result, None
    default_height = ground.default_height(survey.points, used)

    def placed(result: Result) -> Floats:
        coordinates = filled(points(result).rows(survey.points.ids)[:-1], given)
        _carry_loose_heights(observations.take(observations.use), coordinates, default_height)
        return coordinates

    coordinates = placed(result)
    for _ in range(8):
        applied = reductions(ground, observations, coordinates, default_height)
        result = compute(survey.with_observations(value=observations.value - applied.corrections))
        before, coordinates = coordinates, placed(result)
        unsettled = (np.abs(coordinates - before) > SETTLED).any(axis=1)
        if not unsettled.any():
            return result, applied
    raise InputError(
        "The reductions to the grid do not settle at {points}. Check the CRS and their observations.",
        points=listed(survey.points.named(unsettled)),
    )


def _carry_loose_heights(observations: Observations, coordinates: Floats, default_height: float) -> None:
    """Slopes matter to the reductions even where no height is known, so such parts start from the stand-in."""
    steep = observations.of(Kind.ZENITH)
    if not (steep & observations.touching(np.isnan(coordinates[:, 2]))).any():
        return
    carry_heights(observations, coordinates)
    part = graph.components(len(coordinates), observations.station[steep], observations.target[steep])
    coordinates[np.isnan(coordinates[:, 2]) & (part == np.arange(len(part))), 2] = default_height
    carry_heights(observations, coordinates)
