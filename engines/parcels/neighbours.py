"""The marks nearest to a mark, from which it can be found and checked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.angles import whole_circle
from ..common.arrays import Floats, Ints, mask_of
from ..geodesy.ground import Ground
from ..survey.points import Points
from .on_ground import ground_lengths

SAME_MARK = 0.001
"""Metres. There is no bearing to a point as near as this."""


@dataclass(frozen=True)
class Neighbours:
    """Lines from `station` to `target`, by point number; each station's are together, the nearest first.

    `bearing` is on the grid, in radians, and the rest are metres. `distance` is horizontal, on the ground: on a
    projection it is NaN unless both ends have heights.
    """

    station: Ints
    target: Ints
    bearing: Floats
    grid_distance: Floats
    distance: Floats
    rise: Floats


def nearest_neighbours(points: Points, stations: Ints, most: int, ground: Ground | None) -> Neighbours:
    """Up to `most` for each station. A point with no position has none, and is no one's."""
    places, targets = points.coordinates, []
    for station in stations.tolist():
        away = np.hypot(*(places[:, :2] - places[station, :2]).T)
        others = np.flatnonzero(away > SAME_MARK)
        targets.append(others[np.argsort(away[others], kind="stable")[:most]])
    start, end = np.repeat(stations, list(map(len, targets))), np.concatenate(targets)
    east, north, rise = (places[end] - places[start]).T
    grid_distance = distance = np.hypot(east, north)
    if ground is not None and len(start):
        ground.default_height(points, mask_of(len(points), start, end))  # refuses heights such as -9999
        distance = ground_lengths(ground, places[start], places[end])
    return Neighbours(start, end, whole_circle(np.arctan2(east, north)), grid_distance, distance, rise)
