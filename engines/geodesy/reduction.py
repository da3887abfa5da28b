"""Reductions to the grid: each line's geodesic against its chord, which is exact for any projection."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.angles import ARCSECOND, signed
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each
from ..common.errors import InputError
from ..common.text import Text, listed
from ..survey.declaration import GroundLines
from ..survey.kinds import FROM_A_BACKSIGHT, LENGTHS, ON_A_CIRCLE, SPATIAL, kinds_that
from ..survey.survey import Kind, Observations, Survey
from . import geodesics
from .crs import Crs, to_geographic
from .ellipsoid import MEAN_RADIUS, local_axes
from .ground import STEP, Ground, point_factors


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


class _Geodesics(NamedTuple):
    """For each observation's line, as in `GroundLines`; `radius` is Euler's along it (m)."""

    arc: Floats
    radius: Floats
    chord: Floats
    turn: Floats
    convergence: Floats


REDUCED = kinds_that(lambda kind: kind.reduction)
NEEDING_CRS = kinds_that(lambda kind: kind.needs_crs)


def reductions(ground: Ground, observations: Observations, coordinates: Floats, default_height: float) -> Reductions:
    """Each kind's own reduction, at these coordinates (m).

    A point with no position (NaN) is a mark, and an unknown height is `default_height`.
    """
    heights = filled(coordinates[:, 2], default_height)
    lines_of = _on_site_grid if ground.is_site_grid else _on_projection
    lines, radius = lines_of(ground, observations, coordinates[:, :2], heights)
    corrections = np.zeros(len(observations))
    for kind, at, own in observations.by_kind():
        if kind.declared.reduction:
            corrections[at] = kind.declared.reduction(own, GroundLines(*(column[at] for column in lines)))

    measured = observations.of(*LENGTHS) & (lines.arc > 0) & (not ground.is_site_grid)
    turned = observations.of(*ON_A_CIRCLE, *FROM_A_BACKSIGHT) & (not ground.is_site_grid)
    steep, arc = observations.of(Kind.ZENITH), lines.arc
    curved = ((1 - ground.refraction) * arc / (2 * radius))[steep]
    effects = (
        *_effect(Text("Height above the ellipsoid"), "ppm", -lines.raised[measured], 1e-6, arc[measured]),
        *_effect(Text("Line scale"), "ppm", lines.chord[measured] / arc[measured] - 1, 1e-6, arc[measured]),
        *_effect(Text("Arc to chord"), "″", -corrections[turned], ARCSECOND, arc[turned]),
        *_effect(Text("Curvature and refraction"), "″", -curved, ARCSECOND, arc[steep]),
    )
    return Reductions(np.nan_to_num(corrections), effects, default_height)


def with_true_north(survey: Survey, ground: Ground | None) -> Survey:
    """The survey without what is measured from true north, unless a CRS and a known point say where that is."""
    observations = survey.observations
    lost = observations.use & observations.of(*NEEDING_CRS)
    if not lost.any():
        return survey
    placed = ~np.isnan(survey.points.coordinates[:, :2]).any(axis=1) & observations.touched(len(survey.points))
    if ground is not None and not ground.is_site_grid and placed.any():
        return survey
    note = Text(
        "Azimuths from true north need a CRS and a known point in it, and were not used: rows {rows}. "
        "Set the CRS, or give grid bearings in the column azimuth.",
        rows=listed(observations.row[lost].tolist()),
    )
    return survey.with_observations(use=observations.use & ~lost).noting(note)


def convergences(ground: Ground, observations: Observations, coordinates: Floats) -> Floats:
    """The part of the corrections (radians) that needs no lines: true north less grid north, for what is read from it.

    It is too large to leave to an iteration. A station with no position yet takes that of the known points' middle.
    """
    corrections, at = np.zeros(len(observations)), np.flatnonzero(observations.of(*NEEDING_CRS))
    plane = coordinates[:, :2]
    known = ~np.isnan(plane).any(axis=1) & observations.touched(len(plane))
    if len(at) and known.any() and not ground.is_site_grid:
        corrections[at] = point_factors(
            ground.grid, filled(plane[observations.station[at]], np.median(plane[known], axis=0))
        )[1]
    return corrections


def _on_projection(
    ground: Ground, observations: Observations, plane: Floats, heights: Floats
) -> tuple[GroundLines, Floats]:
    """The lines and their radii (m). A sight in space runs between geocentric places, bent by k D / 2R."""
    crs, placed = ground.grid, ~np.isnan(plane).any(axis=1)
    station, target = observations.station, observations.target
    geographic = to_geographic(crs, plane)
    if np.isnan(geographic[placed]).any():
        raise InputError("Some coordinates cannot lie in {crs}. Check the CRS and the control.", crs=crs.label)
    separation = np.zeros(len(plane))
    separation[placed] = ground.separation_on_own_ellipsoid(plane[placed])
    fore = _geodesics(crs, observations, target, observations.of(*REDUCED), plane, geographic)
    back = _geodesics(crs, observations, observations.backsight, observations.backsight >= 0, plane, geographic)

    lift = (separation[station] + separation[target]) / 2
    near = heights[station] + observations.instrument_height + lift
    far = heights[target] + observations.target_height + lift
    slope, zenith = np.full((2, len(observations)), np.nan)
    at = np.flatnonzero(observations.of(*SPATIAL) & (fore.chord > 0))
    start, end = (np.column_stack([geographic[p[at]], h[at]]) for p, h in ((station, near), (target, far)))
    line = crs.ellipsoid.geocentric(end) - crs.ellipsoid.geocentric(start)
    east, north, up = np.einsum("nij,ni->jn", local_axes(start), line)
    slope[at] = np.linalg.norm(line, axis=1)
    zenith[at] = np.arctan2(np.hypot(east, north), up) - ground.refraction * fore.arc[at] / (2 * fore.radius[at])
    raised = (near + far) / 2 / fore.radius
    lines = GroundLines(fore.arc, fore.chord, raised, fore.turn, back.turn, fore.convergence, far - near, slope, zenith)
    return lines, fore.radius


def _on_site_grid(
    ground: Ground, observations: Observations, plane: Floats, heights: Floats
) -> tuple[GroundLines, Floats]:
    """A site grid keeps lengths and angles as measured. Its level surface falls away, so z grows by (1 − k) D / 2R."""
    station, target = observations.station, observations.target
    length, none = np.hypot(*(plane[target] - plane[station]).T), np.zeros(len(observations))
    rise = heights[target] + observations.target_height - heights[station] - observations.instrument_height
    zenith = np.arctan2(length, rise) + (1 - ground.refraction) * length / (2 * MEAN_RADIUS)
    return GroundLines(length, length, none, none, none, none, rise, np.hypot(length, rise), zenith), none + MEAN_RADIUS


def _effect(name: Text, unit: str, ratios: Floats, size: float, lengths: Floats) -> Iterator[Effect]:
    known = ~np.isnan(ratios * lengths)
    if known.any():
        ratios = ratios[known]
        yield Effect(name, unit, ratios.min() / size, ratios.max() / size, np.abs(ratios * lengths[known]).max())


def _geodesics(
    crs: Crs, observations: Observations, ends: Ints, which: Bools, plane: Floats, geographic: Floats
) -> _Geodesics:
    """For the observations in `which`, the lines from the station to `ends`. Each line is solved once."""
    found = np.full((5, len(observations)), np.nan)
    if not which.any():
        return _Geodesics(*found)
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
    found[:, which] = np.array(
        [np.where(mark, np.nan, arc), radius, chord, np.where(arc > 1e-3, turn, 0.0), convergence]
    )[:, line]
    return _Geodesics(*found)
