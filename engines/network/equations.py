"""The observation equations. A kind gives its value and its derivatives, for all its observations at once."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple, Union

import numpy as np

from ..common.arrays import Bools, Floats
from ..survey.survey import Kind, Observations

STATION, TARGET, BACKSIGHT, SETUP = "station", "target", "backsight", "setup"
E, N, H = range(3)


@dataclass(frozen=True)
class State:
    """Values of the unknowns, and what is worked out again as they change. A mark's easting is its bearing.

    `corrections` turn each flat value into a ground value. `frames` (points, 3, 3) turn the grid's axes into those
    of the vectors. `inflation` multiplies the observations' standard deviations.
    """

    coordinates: Floats
    orientations: Floats
    mark: Bools
    extras: Floats = field(default_factory=lambda: np.zeros(0))
    corrections: Floats | float = 0.0
    frames: Floats | None = None
    inflation: Floats | float = 1.0


Computed = tuple[Floats, list[Union[Floats, float]]]


class Equation(NamedTuple):
    """`slots` names what each derivative belongs to: a point of the observation and an axis, or its setup."""

    slots: tuple[tuple[str, int], ...]
    compute: Callable[[Observations, State], Computed]


def _bearing(seen: Observations, state: State, end: str) -> tuple[Floats, list[Floats]]:
    there = getattr(seen, end)
    east, north = (state.coordinates[there, axis] - state.coordinates[seen.station, axis] for axis in (E, N))
    mark = state.mark[there]
    square = np.where(mark, np.inf, east**2 + north**2)
    by_east, by_north = north / square, -east / square
    value = np.where(mark, state.coordinates[there, E], np.arctan2(east, north))
    return value, [-by_east, -by_north, by_east + mark, by_north]


def _direction(seen: Observations, state: State) -> Computed:
    value, slopes = _bearing(seen, state, TARGET)
    return value - state.orientations[seen.setup] + np.pi * seen.face_two, [*slopes, -1.0]


def _azimuth(seen: Observations, state: State) -> Computed:
    value, slopes = _bearing(seen, state, TARGET)
    return value, [*slopes]


def _angle(seen: Observations, state: State) -> Computed:
    (fore, f), (back, b) = _bearing(seen, state, TARGET), _bearing(seen, state, BACKSIGHT)
    return fore - back, [f[0] - b[0], f[1] - b[1], f[2], f[3], -b[2], -b[3]]


def sight_line(seen: Observations, coordinates: Floats) -> tuple[Floats, Floats, Floats]:
    """East, north and up from the instrument to the target."""
    east, north, up = (coordinates[seen.target] - coordinates[seen.station]).T
    return east, north, up + seen.target_height - seen.instrument_height


def _both_ends(*slopes: Floats) -> list[Floats | float]:
    return [*(-slope for slope in slopes), *slopes]


def _distance(seen: Observations, state: State) -> Computed:
    east, north, _ = sight_line(seen, state.coordinates)
    length = np.hypot(east, north)
    return length, _both_ends(east / length, north / length)


def _slope_distance(seen: Observations, state: State) -> Computed:
    east, north, up = sight_line(seen, state.coordinates)
    length = np.sqrt(east**2 + north**2 + up**2)
    return length, _both_ends(east / length, north / length, up / length)


def _zenith(seen: Observations, state: State) -> Computed:
    east, north, up = sight_line(seen, state.coordinates)
    level = np.hypot(east, north)
    sign = np.where(seen.face_two, -1.0, 1.0)
    rate = sign / (level**2 + up**2)
    return sign * np.arctan2(level, up), _both_ends(rate * up * east / level, rate * up * north / level, -rate * level)


def _height_difference(seen: Observations, state: State) -> Computed:
    return state.coordinates[seen.target, H] - state.coordinates[seen.station, H], [-1.0, 1.0]


def _component(axis: int) -> Equation:
    def compute(seen: Observations, state: State) -> Computed:
        """Both ends take the frame at mid-line, so that shifting a free network changes no vector."""
        along = np.broadcast_to(np.eye(3)[axis], (len(seen), 3))
        if state.frames is not None:
            along = (state.frames[seen.station, axis] + state.frames[seen.target, axis]) / 2
        return (along.T * sight_line(seen, state.coordinates)).sum(axis=0), _both_ends(*along.T)

    return Equation(_ends(E, N, H), compute)


def _coordinate(axis: int) -> Equation:
    return Equation(((STATION, axis),), lambda seen, state: (state.coordinates[seen.station, axis], [1.0]))


def _ends(*axes: int) -> tuple[tuple[str, int], ...]:
    return tuple((end, axis) for end in (STATION, TARGET) for axis in axes)


EQUATIONS = {
    Kind.DIRECTION: Equation((*_ends(E, N), (SETUP, 0)), _direction),
    Kind.ANGLE: Equation((*_ends(E, N), (BACKSIGHT, E), (BACKSIGHT, N)), _angle),
    Kind.AZIMUTH: Equation(_ends(E, N), _azimuth),
    Kind.ZENITH: Equation(_ends(E, N, H), _zenith),
    Kind.DISTANCE: Equation(_ends(E, N), _distance),
    Kind.SLOPE_DISTANCE: Equation(_ends(E, N, H), _slope_distance),
    Kind.HEIGHT_DIFFERENCE: Equation(_ends(H), _height_difference),
    Kind.DX: _component(E),
    Kind.DY: _component(N),
    Kind.DZ: _component(H),
    Kind.EASTING: _coordinate(E),
    Kind.NORTHING: _coordinate(N),
    Kind.HEIGHT: _coordinate(H),
}
