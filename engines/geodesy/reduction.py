"""Reductions to the grid: each line's geodesic against its chord, which is exact for any projection."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from ..approximate.heights import carry_heights
from ..common import graph
from ..common.angles import ARCSECOND, signed
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each
from ..common.errors import InputError
from ..common.text import Text, listed
from ..survey.positions import Positions
from ..survey.survey import LENGTHS, Kind, Observations, Survey
from . import geodesics
from .crs import Crs, to_geographic
from .ellipsoid import local_axes
from .ground import STEP, Ground, point_factors

SETTLED = 1e-2
"""A reduction is at most a thousandth of a length, so coordinates this good (m) give it to 0.01 mm."""
Result = TypeVar("Result")


class Effect(NamedTuple):
    """One reduction's least and greatest size, in `unit`, and the most that it moves a target (m)."""

    name: Text
    unit: str
    least: float
    greatest: float
    shift: float


@dataclass(frozen=True)
class Reductions:
    """`corrections` are each observation's ground value less its value on a flat grid (radians or metres)."""

    corrections: Floats
    effects: tuple[Effect, ...]
    default_height: float


class _Lines(NamedTuple):
    """For each observation's line: the geodesic's length and Euler radius, the chord, and the bearing's correction."""

    arc: Floats
    radius: Floats
    chord: Floats
    turn: Floats


def reductions(ground: Ground, observations: Observations, coordinates: Floats, default_height: float) -> Reductions:
    """At these coordinates. A point with no position (NaN) is a mark, and an unknown height is `default_height`."""
    plane, crs = coordinates[:, :2], ground.grid
    placed = ~np.isnan(plane).any(axis=1)
    geographic = to_geographic(crs, plane)
    if np.isnan(geographic[placed]).any():
        raise InputError("Some coordinates cannot lie in {crs}. Check the CRS and the control.", crs=crs.label)
    separation = np.zeros(len(plane))
    separation[placed] = ground.separation_on_own_ellipsoid(plane[placed])
    sighted = observations.of(Kind.DIRECTION, Kind.ANGLE, Kind.ZENITH, *LENGTHS)
    fore = _lines(crs, observations, observations.target, sighted, plane, geographic)
    back = _lines(crs, observations, observations.backsight, observations.of(Kind.ANGLE), plane, geographic)

    heights = filled(coordinates[:, 2], default_height)
    lift = (separation[observations.station] + separation[observations.target]) / 2
    low, high = (
        heights[observations.station] + observations.instrument_height + lift,
        heights[observations.target] + observations.target_height + lift,
    )
    raised = (low + high) / 2 / fore.radius
    corrections = np.where(observations.of(Kind.DISTANCE), fore.arc * (1 + raised) - fore.chord, 0.0)
    turned = observations.of(Kind.DIRECTION, Kind.ANGLE)
    corrections[turned] = (fore.turn - np.nan_to_num(back.turn))[turned]

    at = np.flatnonzero(observations.of(Kind.SLOPE_DISTANCE, Kind.ZENITH) & (fore.chord > 0))
    start, end = (
        np.column_stack([geographic[p[at]], h[at]])
        for p, h in ((observations.station, low), (observations.target, high))
    )
    line = crs.ellipsoid.geocentric(end) - crs.ellipsoid.geocentric(start)
    east, north, up = np.einsum("nij,ni->jn", local_axes(start), line)
    length, rise = np.linalg.norm(line, axis=1), (high - low)[at]
    zenith = np.arctan2(np.hypot(east, north), up) - ground.refraction * fore.arc[at] / (2 * fore.radius[at])
    bent = (zenith - np.arctan2(fore.chord[at], rise)) * np.where(observations.face_two[at], -1, 1)
    corrections[at] = np.where(observations.kind[at] == Kind.ZENITH, bent, length - np.hypot(fore.chord[at], rise))

    measured = observations.of(*LENGTHS) & (fore.arc > 0)
    scale = fore.chord[measured] / fore.arc[measured] - 1
    curved = ((1 - ground.refraction) * fore.arc / (2 * fore.radius))[observations.of(Kind.ZENITH)]
    effects = (
        *_effect(Text("Height above the ellipsoid"), "ppm", -raised[measured], 1e-6, fore.arc[measured]),
        *_effect(Text("Line scale"), "ppm", scale, 1e-6, fore.arc[measured]),
        *_effect(Text("Arc to chord"), "″", -corrections[turned], ARCSECOND, fore.arc[turned]),
        *_effect(Text("Curvature and refraction"), "″", -curved, ARCSECOND, fore.arc[observations.of(Kind.ZENITH)]),
    )
    return Reductions(np.nan_to_num(corrections), effects, default_height)


def _effect(name: Text, unit: str, ratios: Floats, size: float, lengths: Floats) -> Iterator[Effect]:
    known = ~np.isnan(ratios * lengths)
    if known.any():
        ratios = ratios[known]
        yield Effect(name, unit, ratios.min() / size, ratios.max() / size, np.abs(ratios * lengths[known]).max())


def _lines(crs: Crs, observations: Observations, ends: Ints, which: Bools, plane: Floats, geographic: Floats) -> _Lines:
    found = np.full((4, len(observations)), np.nan)
    if not which.any():
        return _Lines(*found)
    count = len(plane)
    first, line = first_of_each(observations.station[which] * count + ends[which])
    station, target = observations.station[which][first], ends[which][first]
    delta, far = plane[target] - plane[station], geographic[target]
    mark = np.isnan(delta).any(axis=1)
    if mark.any():  # only its azimuth is known, so a short line towards it stands in
        azimuths = np.full(count, np.nan)
        azimuths[observations.target[observations.of(Kind.AZIMUTH)]] = observations.value[observations.of(Kind.AZIMUTH)]
        delta[mark] = STEP * np.column_stack([np.sin(azimuths), np.cos(azimuths)])[target[mark]]
        far[mark] = to_geographic(crs, (plane[station] + delta)[mark])
    azimuth, _, arc = geodesics.inverse(crs.ellipsoid, geographic[station], far)
    stations, number = np.unique(station, return_inverse=True)
    convergence = point_factors(crs, plane[stations])[1][number]
    turn = signed(azimuth - convergence - np.arctan2(*delta.T))
    radius = crs.ellipsoid.radius_along((geographic[station, 1] + far[:, 1]) / 2, azimuth)
    chord = np.where(mark, np.nan, np.hypot(*delta.T))
    found[:, which] = np.array([np.where(mark, np.nan, arc), radius, chord, np.where(arc > 1e-3, turn, 0.0)])[:, line]
    return _Lines(*found)


def on_grid(
    survey: Survey,
    ground: Ground | None,
    compute: Callable[[Survey], Result],
    points: Callable[[Result], Positions],
) -> tuple[Result, Reductions | None]:
    """Run a flat computation on observations that are reduced with its own coordinates, until those settle."""
    result = compute(survey)
    observations, given = survey.observations, survey.points.coordinates
    used = observations.touched(len(given))
    if ground is None or not ground.reduce or np.isnan(given[used, :2]).all():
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
