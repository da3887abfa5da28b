"""The crossing of two lines, each through two known points."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..adjustment.result import Residuals
from ..cogo.loci import Line, crossings
from ..cogo.plane import as_complex, as_rows
from ..common.angles import DEGREE
from ..common.arrays import mask_of
from ..common.errors import GeometryError
from ..common.text import Lines, Text, listed
from ..survey.positions import Positions
from ..survey.survey import Survey
from .fixes import Fixes
from .intersection import WEAK


class Crossing(NamedTuple):
    """`ends` are the first line's two points, then the second's. `inside` says that it lies between both pairs."""

    point: str
    ends: tuple[str, ...]
    angle: float
    inside: bool


def cross_lines(control: Survey, wanted: Sequence[tuple[str, Sequence[str]]]) -> Fixes[Crossing]:
    """Each of `wanted` is a new id and four known ones. Deviations follow from the control's, where it has them."""
    points = control.points.including(name for name, _ in wanted)
    numbers, places, placed = points.numbers(), as_complex(points.known()), points.placed()
    coordinates, covariance = np.full((len(points), 3), np.nan), np.full((len(points), 3, 3), np.nan)
    details, refused, notes = [], [], list(control.notes)
    for name, ends in wanted:
        unknown = [end for end in ends if end not in numbers or not placed[numbers[end]]]
        try:
            if unknown:
                raise GeometryError("the control has no position for {points}.", points=unknown)
            if placed[numbers[name]]:
                raise GeometryError("the control already has this id. Choose another.")
            at = [numbers[end] for end in ends]
            place, parts, angle = _crossing(places[at].tolist(), ends)
        except GeometryError as error:
            refused.append(Text("{point}: {reason}", point=name, reason=error.text))
            continue
        coordinates[numbers[name], :2] = as_rows([place])[0]
        # At a fraction t along it, a line is off sideways by (1 − t) of its first end's error and t of its second's.
        lines = np.diff(places[at])[::2]
        normals = as_rows(1j * lines / np.abs(lines))
        across = ((np.repeat(normals, 2, axis=0) * points.sd[at, :2]) ** 2).sum(axis=1).reshape(2, 2)
        spread = np.linalg.inv(normals)
        covariance[numbers[name], :2, :2] = (
            spread * (across[:, 0] * (1 - parts) ** 2 + across[:, 1] * parts**2) @ spread.T
        )
        details.append(Crossing(name, tuple(ends), angle, bool(((parts >= 0) & (parts <= 1)).all())))
        if angle < WEAK:
            notes.append(
                Text(
                    "{point} is a weak intersection: its lines cross at only {angle:.1f}°.",
                    point=name,
                    angle=angle / DEGREE,
                )
            )
    if not details:
        raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(listed(refused)))
    shown = mask_of(len(points), np.array([numbers[name] for d in details for name in (d.point, *d.ends)]))
    return Fixes(
        control, Positions.of(points, coordinates, covariance, shown), Residuals.blank(0), details, refused, notes
    )


def _crossing(places: list[complex], ends: Sequence[str]) -> tuple[complex, np.ndarray, float]:
    """The place (m), how far along each line it is as a fraction, and the acute angle between them (radians)."""
    a, b, c, d = places
    if min(abs(b - a), abs(d - c)) < 1e-6:
        raise GeometryError("a line needs two separate points.")
    found = crossings(Line(a, (b - a) / abs(b - a)), Line(c, (d - c) / abs(d - c)))
    angle = math.asin(abs(math.sin(cmath.phase((d - c) / (b - a)))))
    if not found or angle < 1e-6:
        raise GeometryError(
            "the lines {first} and {second} are parallel.", first=" – ".join(ends[:2]), second=" – ".join(ends[2:])
        )
    return found[0], np.array([((found[0] - a) / (b - a)).real, ((found[0] - c) / (d - c)).real]), angle
