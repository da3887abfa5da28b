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
MOST_PASSES = 8

Result = TypeVar("Result")


def on_grid(
    survey: Survey,
    ground: Ground | None,
    compute: Callable[[Survey], Result],
    points: Callable[[Result], Positions],
    lines: Callable[[Result], Survey] | None = None,
) -> tuple[Result, Reductions | None]:
    """Run a flat computation on observations that are reduced with its own coordinates, until those settle.

    A computation that sends some observations to points of its own making tells so through `lines`: its survey, with
    the same observations in the same order. Each is then reduced along the line that it really has.
    """
    survey = with_true_north(survey, ground)
    observations, given = survey.observations, survey.points.coordinates
    north = 0.0 if ground is None else convergences(ground, observations, given)
    result = compute(survey.with_observations(value=observations.value - north))
    used = observations.touched(len(given))
    if ground is None or not ground.reduce or (np.isnan(given[used, :2]).all() and not ground.is_site_grid):
        return result, None
    default_height = ground.default_height(survey.points, used)

    def placed(result: Result) -> tuple[Survey, Floats]:
        own = lines(result) if lines else survey
        coordinates = filled(points(result).rows(own.points.ids)[:-1], own.points.coordinates)
        return own, with_loose_heights(own.observations, coordinates, default_height)

    own, coordinates = placed(result)
    for _ in range(MOST_PASSES):
        applied = reductions(ground, own.observations, coordinates, default_height)
        result = compute(survey.with_observations(value=observations.value - applied.corrections))
        before = coordinates[own.observations.target], coordinates[: len(given)]
        own, coordinates = placed(result)
        unsettled = (np.abs(coordinates[: len(given)] - before[1]) > SETTLED).any(axis=1)
        moved = (np.abs(coordinates[own.observations.target] - before[0]) > SETTLED).any(axis=1)
        unsettled[observations.target[moved & (observations.target >= 0)]] = True
        if not unsettled.any():
            return result, applied
    raise InputError(
        "The reductions to the grid do not settle at {points}. Check the CRS and their observations.",
        points=listed(survey.points.named(unsettled)),
    )


def with_loose_heights(observations: Observations, coordinates: Floats, default_height: float) -> Floats:
    """The coordinates (m), with heights carried along the zenith angles in use.

    Slopes matter to the reductions even where no height is known, so such parts start from `default_height`.
    """
    observations, coordinates = observations.take(observations.use), coordinates.copy()
    steep = observations.of(Kind.ZENITH)
    if (steep & observations.touching(np.isnan(coordinates[:, 2]))).any():
        carry_heights(observations, coordinates)
        part = graph.components(len(coordinates), observations.station[steep], observations.target[steep])
        coordinates[np.isnan(coordinates[:, 2]) & (part == np.arange(len(part))), 2] = default_height
        carry_heights(observations, coordinates)
    return coordinates
