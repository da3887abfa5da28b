"""Equal shifts: the step-by-step adjustment of one braced quadrilateral or one centred polygon."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.angles import signed
from ..common.arrays import Floats
from ..common.errors import GeometryError
from ..common.text import Text
from .figure import Figure

ThreePoints = tuple[int, int, int]
"""Backsight, station and target."""


class Shifts(NamedTuple):
    """The angles, their derivatives by the observations, their values, and each step's corrections (radians)."""

    angles: list[ThreePoints]
    forms: Floats
    observed: Floats
    steps: list[tuple[Text, Floats]]

    @property
    def adjusted(self) -> Floats:
        """The angles (radians) after the steps so far."""
        return self.observed + np.sum([shift for _, shift in self.steps], axis=0)


def equal_shifts(figure: Figure) -> Shifts:
    """Each condition in turn shares its misclosure equally among its angles, in a way that keeps those before it."""
    places = {point: complex(place[0]) for point, place in figure.shape(figure.values)[1].items()}
    count, middle = len(places), sum(places.values()) / len(places)
    whole = all(triangle.whole for triangle in figure.triangles)
    for centre in places if whole and len(figure.on_side) == 2 * (count - 1) else ():
        ring = _clockwise({point: place for point, place in places.items() if point != centre}, places[centre])
        fan = [
            (a, b)
            for a, b in zip(ring, [*ring[1:], ring[0]])
            if ((places[b] - places[centre]) / (places[a] - places[centre])).imag > 0
        ]
        angles = [angle for a, b in fan for angle in ((b, a, centre), (centre, b, a), (a, centre, b))]
        if len(fan) == count - 1 and all(figure.turn(at, back, fore) is not None for back, at, fore in angles):
            return _centred(_start(figure, angles))
    if whole and count == 4 and len(figure.triangles) == 4:
        ring = _clockwise(places, middle)
        return _braced(
            _start(
                figure, [(ring[(k + step) % 4], ring[k], ring[(k + step + 1) % 4]) for k in range(4) for step in (1, 2)]
            )
        )
    raise GeometryError(
        "Equal shifts serve one braced quadrilateral or one centred polygon, with all its angles. "
        "Use condition equations."
    )


def _clockwise(places: dict[int, complex], centre: complex) -> list[int]:
    """The points by their bearings from the centre, starting at the lowest-numbered."""
    ring = sorted(places, key=lambda point: np.angle(places[point] - centre))
    return [*ring[ring.index(min(ring)) :], *ring[: ring.index(min(ring))]]


def _start(figure: Figure, angles: list[ThreePoints]) -> Shifts:
    """These angles as observed, with no step taken yet."""
    forms = np.array([figure.turn(at, back, fore) for back, at, fore in angles])
    return Shifts(angles, forms, signed(forms @ figure.values), [])


def _braced(shifts: Shifts) -> Shifts:
    """Two angles at each corner, in order round the figure.

    Those on one side are an odd one and the next corner's even.
    """
    shifts.steps.append((Text("Sum of 360°"), np.full(8, (math.tau - shifts.observed.sum()) / 8)))
    opposite = np.zeros((2, 8))
    for row, (near, far) in zip(opposite, (([0, 3], [4, 7]), ([2, 5], [6, 1]))):
        row[near], row[far] = 1, -1
    shifts.steps.append((Text("Opposite pairs"), -(opposite @ shifts.adjusted / 4) @ opposite))
    return _with_side(shifts, np.tile([1.0, -1.0], 4))


def _centred(shifts: Shifts) -> Shifts:
    """Three angles for each triangle, the central one last."""
    count = len(shifts.angles) // 3
    shifts.steps.append((Text("Triangles"), np.repeat((math.pi - shifts.observed.reshape(-1, 3).sum(axis=1)) / 3, 3)))
    share = (math.tau - shifts.adjusted[2::3].sum()) / count
    shifts.steps.append((Text("Centre"), np.tile([-share / 2, -share / 2, share], count)))
    return _with_side(shifts, np.tile([1.0, -1.0, 0.0], count))


def _with_side(shifts: Shifts, signs: Floats) -> Shifts:
    """One shift, added to the odd angles and taken from the even ones, makes their log sines equal.

    By Newton's method on shift = −Σ ± ln sin A / Σ cot A, in radians.
    """
    shift = 0.0
    for _ in range(6):
        angles = shifts.adjusted + shift * signs
        shift -= signs @ np.log(np.sin(angles)) / (signs**2 / np.tan(angles)).sum()
    shifts.steps.append((Text("Side condition"), shift * signs))
    return shifts
