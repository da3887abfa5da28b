"""Points as complex numbers: northing + easting·i. Bearings run clockwise from north, in radians."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.angles import whole_circle
from ..common.arrays import Floats


def as_complex(coordinates: Floats) -> Floats:
    """Points from rows that begin with easting and northing."""
    return coordinates[..., 1] + 1j * coordinates[..., 0]


def as_rows(points: Floats | Sequence[complex]) -> Floats:
    """Rows of easting and northing."""
    array = np.asarray(points, dtype=complex)
    return np.stack([array.imag, array.real], axis=-1)


def bearing(start: complex, end: complex) -> float:
    """t = atan2(ΔE, ΔN), in radians from 0 to 2π."""
    return whole_circle(cmath.phase(end - start))


def cross(a: complex, b: complex) -> float:
    """Positive when b points to the right of a: |a| |b| sin of the angle between them."""
    return a.real * b.imag - a.imag * b.real


@dataclass(frozen=True)
class Similarity:
    """A turn and scale (`factor`) about `source`, which moves to `target`."""

    source: complex
    target: complex
    factor: complex

    def __call__(self, point: complex) -> complex:
        """target + factor · (point − source), in metres."""
        return self.target + self.factor * (point - self.source)


def fit_similarity(source: Sequence[complex], target: Sequence[complex], rigid: bool = False) -> Similarity | None:
    """The least-squares similarity, at scale 1 if `rigid`. None if either set is all one point.

    About the centroids, factor = Σ conj(s)·t / Σ |s|².
    """
    a, b = sum(source) / len(source), sum(target) / len(target)
    product = sum((s - a).conjugate() * (t - b) for s, t in zip(source, target))
    if abs(product) < 1e-12:
        return None
    return Similarity(a, b, product / (abs(product) if rigid else sum(abs(s - a) ** 2 for s in source)))
