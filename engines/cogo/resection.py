"""Resection on three known points, and the error to expect of one."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats
from .loci import Arc, Circle, Line, carrier, meet

NOWHERE = complex(math.nan, math.nan)


class Triple(NamedTuple):
    """The station sees `b` clockwise from `a` under `first`, and `c` from `b` under `second` (radians)."""

    a: complex
    b: complex
    c: complex
    first: float
    second: float

    @property
    def arcs(self) -> tuple[Arc, Arc]:
        """The two arcs on which the angles put the station."""
        return Arc(self.a, self.b, self.first), Arc(self.b, self.c, self.second)

    @property
    def danger(self) -> Line | Circle:
        """The circle through the three points, from all of which they are seen under the same angles."""
        return danger_circle(self.a, self.b, self.c)

    @property
    def margin(self) -> float:
        """The sine of the angle by which the station is off the danger circle, where β₁ + β₂ + the angle at b is π."""
        return abs(math.sin(self.first + self.second - cmath.phase((self.c - self.b) / (self.a - self.b))))

    def by_two_circles(self) -> complex | None:
        """The station as the second crossing of the two arcs; None if they have none."""
        return next(iter(meet(*self.arcs)), None)

    def by_gauss(self) -> complex:
        """Pothenot's auxiliary angle at `a`, then a polar from it. NaN where the method fails.

        With φ + ψ the angles at `a` and `c`, the sine rule gives ab sin φ / sin β₁ = bc sin ψ / sin β₂.
        """
        a, b, c, first, second = self
        if abs(math.sin(first)) < 1e-6:
            return NOWHERE
        total = -first - second - cmath.phase((a - b) / (c - b))
        ratio = abs(c - b) * math.sin(first)
        at_a = math.atan2(ratio * math.sin(total), abs(b - a) * math.sin(second) + ratio * math.cos(total))
        return a + (b - a) * cmath.rect(math.sin(at_a + first) / math.sin(first), at_a)

    def by_cassini(self) -> complex:
        """The foot of `b` on the line between its opposites in the two circles. NaN where the method fails."""
        a, b, c, first, second = self
        if min(abs(math.sin(first)), abs(math.sin(second))) < 1e-6:
            return NOWHERE
        near, far = a + 1j * (b - a) / math.tan(first), c + 1j * (c - b) / math.tan(second)
        return near + (far - near) * ((b - near) / (far - near)).real if far != near else NOWHERE


def danger_circle(a: complex, b: complex, c: complex) -> Line | Circle:
    """Through three points: a line if they are in one."""
    return carrier(Arc(a, c, cmath.phase((c - b) / (a - b))))


def distance_from(curve: Line | Circle, point: complex) -> float:
    """The shortest distance (m) from the point to the line or circle."""
    if isinstance(curve, Circle):
        return abs(curve.miss(point)[0])
    return abs(((point - curve.origin) / curve.along).imag)


def predicted_error(stations: Floats, known: Floats, farthest: float = math.inf) -> Floats:
    """The root of the sum of both variances (m) at each station, for directions good to one radian.

    Known points beyond `farthest` are not sighted. Infinite on the danger circle, and NaN with fewer than three.
    It is √trace N⁻¹ = √(4 tr N / (tr² N − s²)), for the normals N less the orientation, whose eigenvalues differ by s.
    """
    count, total, squares, lengths = (np.zeros(stations.shape, dtype=kind) for kind in (int, complex, complex, float))
    for point in known:
        line = point - stations
        sighted = (np.abs(line) <= farthest) & (np.abs(line) > 1e-6)
        slope = sighted / np.where(sighted, line, 1.0)
        count, total, squares, lengths = (
            count + sighted,
            total + slope,
            squares + slope**2,
            lengths + np.abs(slope) ** 2,
        )
    with np.errstate(divide="ignore", invalid="ignore"):
        trace, swing = lengths - np.abs(total) ** 2 / count, np.abs(squares - total**2 / count)
        return np.where(count >= 3, np.sqrt(4 * trace / np.maximum(trace**2 - swing**2, 0.0)), np.nan)
