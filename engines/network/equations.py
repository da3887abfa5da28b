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
    additional: Floats = field(default_factory=lambda: np.zeros(0))
    corrections: Floats | float = 0.0
    frames: Floats | None = None
    inflation: Floats | float = 1.0


Computed = tuple[Floats, list[Union[Floats, float]]]


class Equation(NamedTuple):
    """`slots` names what each derivative belongs to: a point of the observation and an axis, or its setup."""

    slots: tuple[tuple[str, int], ...]
    compute: Callable[[Observations, State], Computed]


def _bearing(observations: Observations, state: State, end: str) -> tuple[Floats, list[Floats]]:
    there = getattr(observations, end)
    east, north = (state.coordinates[there, axis] - state.coordinates[observations.station, axis] for axis in (E, N))
    mark = state.mark[there]
    square = np.where(mark, np.inf, east**2 + north**2)
    by_east, by_north = north / square, -east / square
    value = np.where(mark, state.coordinates[there, E], np.arctan2(east, north))
    return value, [-by_east, -by_north, by_east + mark, by_north]


def _direction(observations: Observations, state: State) -> Computed:
    value, partials = _bearing(observations, state, TARGET)
    return value - state.orientations[observations.setup] + np.pi * observations.face_two, [*partials, -1.0]


def _azimuth(observations: Observations, state: State) -> Computed:
    value, partials = _bearing(observations, state, TARGET)
    return value, [*partials]


def _angle(observations: Observations, state: State) -> Computed:
    (fore, f), (back, b) = _bearing(observations, state, TARGET), _bearing(observations, state, BACKSIGHT)
    return fore - back, [f[0] - b[0], f[1] - b[1], f[2], f[3], -b[2], -b[3]]


def sight_line(observations: Observations, coordinates: Floats) -> tuple[Floats, Floats, Floats]:
    """East, north and up from the instrument to the target."""
    east, north, up = (coordinates[observations.target] - coordinates[observations.station]).T
    return east, north, up + observations.target_height - observations.instrument_height


def _both_ends(*partials: Floats) -> list[Floats | float]:
    return [*(-partial for partial in partials), *partials]


def _distance(observations: Observations, state: State) -> Computed:
    east, north, _ = sight_line(observations, state.coordinates)
    length = np.hypot(east, north)
    return length, _both_ends(east / length, north / length)


def _slope_distance(observations: Observations, state: State) -> Computed:
    east, north, up = sight_line(observations, state.coordinates)
    length = np.sqrt(east**2 + north**2 + up**2)
    return length, _both_ends(east / length, north / length, up / length)


def _zenith(observations: Observations, state: State) -> Computed:
    east, north, up = sight_line(observations, state.coordinates)
    level = np.hypot(east, north)
    sign = np.where(observations.face_two, -1.0, 1.0)
    rate = sign / (level**2 + up**2)
    return sign * np.arctan2(level, up), _both_ends(rate * up * east / level, rate * up * north / level, -rate * level)


def _height_difference(observations: Observations, state: State) -> Computed:
    return state.coordinates[observations.target, H] - state.coordinates[observations.station, H], [-1.0, 1.0]


def _component(axis: int) -> Equation:
    def compute(observations: Observations, state: State) -> Computed:
        """Both ends take the frame at mid-line, so that shifting a free network changes no vector."""
        along = np.broadcast_to(np.eye(3)[axis], (len(observations), 3))
        if state.frames is not None:
            along = (state.frames[observations.station, axis] + state.frames[observations.target, axis]) / 2
        return (along.T * sight_line(observations, state.coordinates)).sum(axis=0), _both_ends(*along.T)

    return Equation(_ends(E, N, H), compute)


def _coordinate(axis: int) -> Equation:
    return Equation(
        ((STATION, axis),), lambda observations, state: (state.coordinates[observations.station, axis], [1.0])
    )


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
