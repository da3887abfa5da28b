"""Transformations fitted to common points by least squares."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..cogo.plane import as_complex, fit_similarity
from ..common.arrays import Floats
from ..common.errors import GeometryError


class Transformation(IntEnum):
    SIMILARITY = 0
    AFFINE = 1
    SEVEN_PARAMETERS = 2

    @property
    def axes(self) -> int:
        """How many coordinates of a point it takes."""
        return 3 if self is Transformation.SEVEN_PARAMETERS else 2

    @property
    def unknowns(self) -> int:
        """How many parameters it has."""
        return (4, 6, 7)[self]


@dataclass(frozen=True)
class Linear:
    """target + matrix · (point − source), about the common points' centres (m)."""

    source: Floats
    target: Floats
    matrix: Floats

    def __call__(self, points: Floats) -> Floats:
        """The rows (m), transformed."""
        return self.target + (points - self.source) @ self.matrix.T

    @property
    def translation(self) -> Floats:
        """Where the origin goes (m)."""
        return self(np.zeros(len(self.source)))

    @property
    def scale(self) -> float:
        """The mean scale, as a ratio: the n-th root of the determinant in n axes."""
        return float(abs(np.linalg.det(self.matrix)) ** (1 / len(self.matrix)))

    @property
    def rotations(self) -> list[float]:
        """Radians: clockwise in the plane; in space about X, Y and Z, in the position-vector convention.

        In space, matrix = scale · Rz · Ry · Rx. An affine matrix gives the turn of the similarity nearest to it.
        """
        m = self.matrix / self.scale
        if len(m) == 2:
            return [math.atan2(m[0, 1] - m[1, 0], m[0, 0] + m[1, 1])]
        return [math.atan2(m[2, 1], m[2, 2]), -math.asin(max(-1.0, min(1.0, m[2, 0]))), math.atan2(m[1, 0], m[0, 0])]


def fitted(model: Transformation, source: Floats, target: Floats) -> Linear:
    """The transformation with the least Σ|transformed source − target|², from rows in metres.

    It has a closed form, so rotations may be of any size. In space, with U S Vᵀ = Σ target · sourceᵀ about the
    centres, the rotation is U D Vᵀ and the scale tr(S D) / Σ|source|², where D = diag(1, 1, det U Vᵀ) bars a mirror.
    """
    a, b = source.mean(axis=0), target.mean(axis=0)
    spreads = [np.linalg.svd(points, compute_uv=False) for points in (source - a, target - b)]
    needed = 0 if model is Transformation.SIMILARITY else 1
    if any(spread[needed] < max(1e-3, 1e-5 * spread[0]) for spread in spreads):
        raise GeometryError(
            "The common points coincide or lie in one line, so they cannot fix this transformation. "
            "Add one off the line."
        )
    if model is Transformation.AFFINE:
        return Linear(a, b, np.linalg.lstsq(source - a, target - b, rcond=None)[0].T)
    if model is Transformation.SIMILARITY:
        turn = fit_similarity(as_complex(source - a).tolist(), as_complex(target - b).tolist())
        factor = turn.factor if turn else 0j
        return Linear(a, b, np.array([[factor.real, factor.imag], [-factor.imag, factor.real]]))
    left, spread, right = np.linalg.svd((target - b).T @ (source - a))
    proper = np.array([1, 1, np.sign(np.linalg.det(left @ right))])
    return Linear(a, b, (left * proper) @ right * (spread @ proper) / ((source - a) ** 2).sum())


def magnification(model: Transformation, common: Floats, places: Floats) -> Floats:
    """At each place (m), the deviation of a transformed coordinate over that of a common point's; the axes' mean.

    It is √(1/n + l). With d from the n points' centre and their scatter S = Σ d dᵀ, l is dᵀ S⁻¹ d for an affine fit
    and |d|² / tr S for a similarity. In space, the scale and the rotations each add their share.
    """
    spread, away = common - common.mean(axis=0), places - common.mean(axis=0)
    scatter, squares = spread.T @ spread, (away**2).sum(axis=1)
    if model is Transformation.AFFINE:
        leverage = ((away @ np.linalg.pinv(scatter)) * away).sum(axis=1)
    elif model.axes == 2:
        leverage = squares / np.trace(scatter)
    else:
        turns = np.linalg.pinv(np.trace(scatter) * np.eye(3) - scatter)
        leverage = (squares * (1 / np.trace(scatter) + np.trace(turns)) - ((away @ turns) * away).sum(axis=1)) / 3
    return np.sqrt(1 / len(common) + leverage)
