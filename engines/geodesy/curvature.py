"""The Earth's curvature and refraction on a sight, and the warning where a flat plane leaves them out."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..approximate.heights import horizontal_lengths
from ..approximate.start import approximate
from ..common.arrays import Floats, filled, first_of_each, group_medians
from ..common.text import Text
from ..survey.survey import Kind, Observations, Survey
from .ellipsoid import MEAN_RADIUS
from .ground import Ground

MATTERS = 0.005
"""Metres of height. With the usual refraction, a sight of 270 m loses this much."""


def drop(length: Floats, refraction: float) -> Floats:
    """How far (m) a level surface falls below a level line of sight of this length (m): (1 − k) D² / 2R."""
    return (1 - refraction) * length**2 / (2 * MEAN_RADIUS)


def neglected_curvature(survey: Survey, ground: Ground | None, refraction: float) -> Iterator[Text]:
    """A warning, if zenith angles are taken as on a flat Earth over sights long enough for it to matter."""
    if ground is not None and ground.reduce:
        return
    zeniths = np.flatnonzero(survey.observations.use & survey.observations.of(Kind.ZENITH))
    lengths = _sight_lengths(survey)[zeniths] if len(zeniths) else np.zeros(0)
    errors = np.abs(drop(np.nan_to_num(lengths), refraction))
    if not (errors > MATTERS).any():
        return
    worst = int(np.argmax(errors))
    yield Text(
        "The Earth's curvature and refraction were not applied to the zenith angles. They change the height "
        "difference of {sight}, {length:.0f} m long, by {error:.3f} m. {advice}",
        sight=survey.sight(int(zeniths[worst])),
        length=lengths[worst],
        error=errors[worst],
        advice=Text("Set a CRS, or turn on the curvature of a site grid (CURVATURE).")
        if ground is None
        else Text("Turn on the reduction to the grid, unless the angles are already corrected."),
    )


def _sight_lengths(survey: Survey) -> Floats:
    """The horizontal length (m) of each observation's line: measured, or else from approximate coordinates."""
    observations, given = survey.observations, survey.points.coordinates
    measured = np.where(observations.use, horizontal_lengths(observations, given[:, 2]), np.nan)
    ends = np.sort([observations.station, observations.target], axis=0)
    first, line = first_of_each(ends[0] * (len(given) + 1) + ends[1])
    known = ~np.isnan(measured)
    lengths = filled(group_medians(line[known], measured[known], len(first))[line], _between(observations, given))
    if np.isnan(lengths[observations.use & observations.of(Kind.ZENITH)]).any():
        used = observations.take(observations.use)
        needs = np.outer(used.touched(len(given)), [True, True, False])
        places = approximate(used, given, needs, np.zeros(len(given), dtype=bool)).coordinates
        lengths = filled(lengths, _between(observations, places))
    return lengths


def _between(observations: Observations, coordinates: Floats) -> Floats:
    """The plane distance (m) from each observation's station to its target."""
    return np.hypot(*(coordinates[observations.target, :2] - coordinates[observations.station, :2]).T)
