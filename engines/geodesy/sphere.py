"""Spherical triangles from any three elements. All angles and sides are in radians."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..common.errors import GeometryError, InputError

Three = Sequence[float]
TINY = 1e-12


class SphericalSolution(NamedTuple):
    """Each angle faces the side of the same number."""

    sides: tuple[float, ...]
    angles: tuple[float, ...]

    @property
    def excess(self) -> float:
        """The spherical excess (radians): tan(E/2) = t sin C / (1 + t cos C), where t = tan(a/2) tan(b/2).

        Unlike A + B + C − π, this keeps its precision in a small triangle.
        """
        product = math.tan(self.sides[0] / 2) * math.tan(self.sides[1] / 2)
        return 2 * math.atan2(product * math.sin(self.angles[2]), 1 + product * math.cos(self.angles[2]))


def solve_triangle(sides: Three, angles: Three) -> list[SphericalSolution]:
    """The triangles with these elements (radians; NaN is unknown), the largest first.

    With two sides and an angle that faces one, or the reverse, there may be two.
    """
    given = [value for value in (*sides, *angles) if not math.isnan(value)]
    if len(given) != 3:
        raise InputError("Give exactly three of the six elements, not {count}.", count=len(given))
    if not all(0 < value < math.pi for value in given):
        raise InputError("Every side and angle of a spherical triangle lies between 0° and 180°.")
    if sum(map(math.isnan, sides)) <= 1:
        found = _from_sides(sides, angles)
    else:  # the polar triangle has the supplements of the angles for its sides
        polar = _from_sides(_supplements(angles), _supplements(sides))
        found = [SphericalSolution(_supplements(own.angles), _supplements(own.sides)) for own in polar]
    if not found:
        raise GeometryError(
            "No spherical triangle has these three elements. Check them, and which side faces which angle."
        )
    return sorted(found, key=lambda triangle: -triangle.excess)


def _supplements(values: Three) -> tuple[float, ...]:
    """π less each value (radians)."""
    return tuple(math.pi - value for value in values)


def _from_sides(sides: Three, angles: Three) -> list[SphericalSolution]:
    """The triangles with two or three known sides (radians).

    Three sides take the half-angle formula, tan(A/2) = r / sin(s − a), with r² = Π sin(s − side) / sin s.
    With a side a that faces the angle A, a perpendicular p falls on the unknown side: sin p = sin b sin A. Its foot
    is at tan m = tan b cos A, and the side is m ± n, where cos n = cos a / cos p.
    """
    if not any(map(math.isnan, sides)):
        half = sum(sides) / 2
        if half >= math.pi - TINY or max(sides) >= half - TINY * half:
            return []
        inscribed = math.sqrt(math.prod(math.sin(half - side) for side in sides) / math.sin(half))
        return [
            SphericalSolution(tuple(sides), tuple(2 * math.atan2(inscribed, math.sin(half - side)) for side in sides))
        ]
    missing = next(k for k in range(3) if math.isnan(sides[k]))
    known = next(k for k in range(3) if not math.isnan(angles[k]))
    if known == missing:
        return [_included(sides, known, angles[known])]
    facing, beside, angle = sides[known], sides[3 - known - missing], angles[known]
    offset = math.sin(beside) * math.sin(angle)
    if math.hypot(math.cos(beside), math.cos(angle)) < 1e-9 and abs(math.cos(facing)) < 1e-9:
        raise GeometryError("Two quadrant sides and a right angle leave the third side free. Give another element.")
    square = (math.sin(facing) - offset) * (math.sin(facing) + offset)
    if square < -TINY * offset**2:
        return []
    foot = math.atan2(math.sin(beside) * math.cos(angle), math.cos(beside))
    swing = math.atan2(math.sqrt(max(square, 0.0)), math.cos(facing))
    thirds = {round((foot + sign * swing) % math.tau, 14) for sign in (1, -1)}
    whole = (
        [third if k == missing else side for k, side in enumerate(sides)]
        for third in thirds
        if 1e-9 * facing < third < math.pi - 1e-9
    )
    return [_included(own, known, angle) for own in whole]


def _included(sides: Three, k: int, angle: float) -> SphericalSolution:
    """From the two sides b and c about angle `k`, here A (radians).

    cos a = cos b cos c + sin b sin c cos A, and tan B = sin b sin A / (cos b sin c − sin b cos c cos A). Both are
    written with the versine, 1 − cos A, to keep their precision in a thin triangle.
    """
    b, c = sides[(k + 1) % 3], sides[(k + 2) % 3]
    versine = 2 * math.sin(angle / 2) ** 2
    across = [
        (math.sin(p) * math.sin(angle), math.sin(q - p) + math.sin(p) * math.cos(q) * versine)
        for p, q in ((b, c), (c, b))
    ]
    a = math.atan2(math.hypot(*across[0]), math.cos(b - c) - math.sin(b) * math.sin(c) * versine)
    turn = 3 - k
    ordered = ((a, b, c), (angle, *(math.atan2(*pair) for pair in across)))
    return SphericalSolution(*(values[turn:] + values[:turn] for values in ordered))
