"""Lines between points on a flat grid, and their partials: what the kinds' equations are built from."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..common.arrays import Floats, Ints
from .declaration import STATION, TARGET, Centring, E, N, Slot, State

if TYPE_CHECKING:
    from .survey import Observations


def both_ends(*axes: int) -> tuple[Slot, ...]:
    """The slots for these axes of the station, then of the target."""
    return tuple((end, axis) for end in (STATION, TARGET) for axis in axes)


def opposed(*partials: Floats) -> list[Floats | float]:
    """The partials for `both_ends`, from the target's: moving the station does the opposite."""
    return [*(-partial for partial in partials), *partials]


def sight_line(observations: Observations, coordinates: Floats) -> tuple[Floats, Floats, Floats]:
    """East, north and up (m) from the instrument to the target."""
    east, north, up = (coordinates[observations.target] - coordinates[observations.station]).T
    return east, north, up + observations.target_height - observations.instrument_height


def bearing(state: State, station: Ints, there: Ints) -> tuple[Floats, list[Floats]]:
    """t = atan2(ΔE, ΔN) in radians, and its partials by the easting and northing of the station, then of `there`.

    A mark has no place. Its bearing is itself the unknown, and stands where its easting would.
    """
    east, north = (state.coordinates[there, axis] - state.coordinates[station, axis] for axis in (E, N))
    mark = state.mark[there]
    square = np.where(mark, np.inf, east**2 + north**2)
    by_east, by_north = north / square, -east / square
    value = np.where(mark, state.coordinates[there, E], np.arctan2(east, north))
    return value, [-by_east, -by_north, by_east + mark, by_north]


def centring_across(observations: Observations, sight: Floats, back: Floats) -> Centring:
    """Either end, moved by e across a sight of length L, turns it by e / L."""
    return Centring(1 / sight, 1 / sight)


def centring_along(observations: Observations, sight: Floats, back: Floats) -> Centring:
    """Either end, moved by e along the sight, changes its length by e."""
    return Centring(np.ones(len(sight)), np.ones(len(sight)))
