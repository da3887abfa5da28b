"""Areas and sides of parcels, on the grid and on the ground."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.angles import whole_circle
from ..common.arrays import Floats, Ints, filled, group_means
from ..common.progress import SILENT, Progress
from ..common.rings import area_partials, signed_area
from ..common.text import Text, listed
from ..geodesy.ground import Ground
from ..survey.points import Points, Role
from .boundaries import Parcel, checked
from .on_ground import ground_areas, ground_lengths


@dataclass(frozen=True)
class Sides:
    """Every side of every parcel. `parcel` is its parcel's number, and `start` and `end` are point numbers.

    `bearing` and `angle` are on the grid, in radians: `angle` is the one inside the parcel at `start`. `length` is
    horizontal, on the ground, in metres.
    """

    parcel: Ints
    start: Ints
    end: Ints
    bearing: Floats
    angle: Floats
    grid_length: Floats
    length: Floats


@dataclass(frozen=True)
class MeasuredParcels:
    """A value for each parcel, in m² and metres. `area` is horizontal, on the ground at `height`.

    `height` is NaN on a flat plane, and `sd_area` where a corner has no deviations.
    """

    parcels: Sequence[Parcel]
    points: Points
    area: Floats
    grid_area: Floats
    sd_area: Floats
    height: Floats
    sides: Sides
    notes: Sequence[Text]

    @property
    def names(self) -> list[str]:
        return [parcel.name for parcel in self.parcels]

    @property
    def perimeter(self) -> Floats:
        """On the ground, round the holes too."""
        return np.bincount(self.sides.parcel, self.sides.length)


def parcel_areas(
    parcels: Sequence[Parcel], points: Points, correlation: Floats, ground: Ground | None, progress: Progress = SILENT
) -> MeasuredParcels:
    """`correlation` is that of each point's easting with its northing. With no `ground`, the grid is the ground."""
    parcels = checked(parcels, points)
    plane = points.coordinates[:, :2]
    rings = [(number, ring) for number, parcel in enumerate(parcels) for ring in parcel.rings]
    grid_area, variance, insides = np.zeros(len(parcels)), np.zeros(len(parcels)), []
    for done, (number, (corners, hole)) in enumerate(rings):
        progress(done / len(rings))
        signed = signed_area(plane[corners])
        grid_area[number] += -abs(signed) if hole else abs(signed)
        variance[number] += area_variance(plane[corners], points.sd[corners, :2], correlation[corners])
        insides.append(_inside_angles(plane[corners], land_on_left=(signed > 0) != hole))
    parcel = np.concatenate([np.full(len(ring.corners), number) for number, ring in rings])
    start = np.concatenate([ring.corners for _, ring in rings])
    end = np.concatenate([np.roll(ring.corners, -1) for _, ring in rings])
    east, north = (plane[end] - plane[start]).T
    bearing, grid_length = whole_circle(np.arctan2(east, north)), np.hypot(east, north)
    notes = _corner_notes(parcels, points, variance)
    area, length, height = grid_area, grid_length, np.full(len(parcels), np.nan)
    if ground is not None:
        height = _heights(parcels, points, parcel, start, ground, notes)
        ends = [np.column_stack([plane[k], filled(points.coordinates[k, 2], height[parcel])]) for k in (start, end)]
        area, length = ground_areas(ground, parcels, plane, height), ground_lengths(ground, *ends)
    sides = Sides(parcel, start, end, bearing, np.concatenate(insides), grid_length, length)
    return MeasuredParcels(parcels, points, area, grid_area, np.sqrt(variance) * area / grid_area, height, sides, notes)


def area_variance(ring: Floats, sd: Floats, correlation: Floats) -> float:
    """In m⁴, for corners that are independent of each other: Σ (a² σE² + b² σN² + 2 a b ρ σE σN).

    a and b are the area's partials by a corner's easting and northing, and `sd` is (corners, 2) in metres.
    """
    east, north = (area_partials(ring) * sd).T
    return float((east**2 + north**2 + 2 * correlation * east * north).sum())


def _inside_angles(ring: Floats, land_on_left: bool) -> Floats:
    """Radians at each corner. Walking with the land on the left, that is the angle turned from back to fore."""
    back, fore = (np.arctan2(*(np.roll(ring, step, axis=0) - ring).T) for step in (1, -1))
    return whole_circle(fore - back if land_on_left else back - fore)


def _heights(
    parcels: Sequence[Parcel], points: Points, parcel: Ints, corner: Ints, ground: Ground, notes: list[Text]
) -> Floats:
    """The mean of the known heights of each parcel's corners, or else the job's stand-in."""
    stand_in = ground.default_height(points, np.isin(np.arange(len(points)), corner))
    height = group_means(parcel, points.coordinates[corner, 2], len(parcels))
    unknown = [own.name for own, value in zip(parcels, height.tolist()) if math.isnan(value)]
    if unknown and ground.mean_height is None:
        notes.append(
            Text(
                "No corner of these parcels has a height, so they were taken at {height:.0f} m: {parcels}. Each 100 m "
                "more adds 0.13 m² to a feddan. Set “Height where none is known”.",
                height=stand_in,
                parcels=listed(unknown),
            )
        )
    return filled(height, stand_in)


def _corner_notes(parcels: Sequence[Parcel], points: Points, variance: Floats) -> list[Text]:
    notes = []
    corners = np.unique(np.concatenate([parcel.corners for parcel in parcels]))
    rough = corners[(points.role[corners, :2] == Role.APPROXIMATE).any(axis=1)]
    if len(rough):
        notes.append(Text("These corners are marked as approximate: {points}.", points=listed(points.named(rough))))
    stated = ~np.isnan(points.sd[:, :2]).any(axis=1)
    partly = [own.corners for own, value in zip(parcels, variance) if np.isnan(value) and stated[own.corners].any()]
    if partly:
        lacking = np.setdiff1d(np.concatenate(partly), np.flatnonzero(stated))
        notes.append(
            Text(
                "These corners have no standard deviations, so their parcels' areas have none: {points}.",
                points=listed(points.named(lacking)),
            )
        )
    return notes
