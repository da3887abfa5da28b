"""Carrying heights onto the control's datum, by a shift or a tilted plane fitted to the common points.

Over a site the geoid is nearly a plane against the ellipsoid, so this turns GNSS heights into levelled ones:
H − h = a + b (E − E₀) + c (N − N₀), by least squares with equal weights, about the common points' centre.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.errors import GeometryError
from ..common.statistics import beta_tail

ALPHA = 0.01
"""The chance that good heights have one of them called bad. It adds to that of the test in plan, so it is small."""
LEAST_SD = 0.003
"""Metres. Heights that agree better than this, as rounded ones may by chance, are not held against another."""
NARROW = 0.1
"""Points whose spread across their line is under this part of that along it fix no tilt across it."""
LEAST_REDUNDANCY = 0.02
"""A tilt is not fitted unasked if it would hide more than 98% of the error in some height."""


class HeightMethod(IntEnum):
    AUTOMATIC = 0
    SHIFT = 1
    PLANE = 2
    UNCHANGED = 3


@dataclass(frozen=True)
class HeightSurface:
    """What is added to a height: `shift` (m) at `centre` (m), and `gradient` (m per m, eastward and northward).

    `spreads` has a row for each way that it may tilt: that unit vector over the root of the points' Σd² along it.
    """

    centre: Floats
    shift: float
    gradient: Floats
    spreads: Floats
    count: int

    def __call__(self, plane: Floats) -> Floats:
        """Metres to add, at rows of easting and northing (m). A shift needs no position."""
        return self.shift + ((plane - self.centre) @ self.gradient if self.tilts else np.zeros(len(plane)))

    @property
    def tilts(self) -> int:
        """0 for a shift, 1 for a slope along a line of points, 2 for a plane."""
        return len(self.spreads)

    def leverage(self, plane: Floats) -> Floats:
        """The surface's variance at each place over that of one common height: 1/n + Σ (d² / Σd²) over its tilts."""
        return 1 / self.count + (((plane - self.centre) @ self.spreads.T) ** 2).sum(axis=1)


@dataclass(frozen=True)
class HeightFit:
    """`residuals` (m) are fitted less control, for the points `ids`. `used` ones gave the fit; `bad` fail the test.

    `misses` (m) are the residuals' sizes, v / √r for a used point of redundancy r. A surface bends towards each of a
    few points, and so the bare v would understate what is wrong with them.
    """

    surface: HeightSurface
    ids: list[str]
    residuals: Floats
    misses: Floats
    used: Bools
    bad: Bools

    @property
    def dof(self) -> int:
        return int(self.used.sum()) - 1 - self.surface.tilts

    @property
    def sd(self) -> float:
        """Of one height difference (m): √(Σv² / dof). NaN where nothing checks the fit."""
        return math.sqrt((self.residuals[self.used] ** 2).sum() / self.dof) if self.dof else math.nan

    def passed(self, tolerance: float) -> bool:
        """Something checks the fit, no bad height is in it, and no miss exceeds the `tolerance` (m)."""
        return bool(self.dof > 0 and not (self.bad & self.used).any() and (self.misses[self.used] <= tolerance).all())


def fit_heights(ids: list[str], plane: Floats, rises: Floats, method: HeightMethod, drop: bool) -> HeightFit:
    """`rises` (m) are the control's heights less the source's, at rows of easting and northing (m).

    With `drop`, bad heights are left out of the fit.
    """
    bad = np.zeros(len(ids), dtype=bool)
    while (worst := _bad_height(plane[~bad], rises[~bad], method)) is not None:
        bad[np.flatnonzero(~bad)[worst]] = True
    used = ~(bad & drop)
    surface = _surface(plane[used], rises[used], method)
    residuals = surface(plane) - rises
    redundancy = np.where(used, 1 - surface.leverage(plane), 1.0)
    return HeightFit(surface, ids, residuals, np.abs(residuals) / np.sqrt(np.maximum(redundancy, 1e-9)), used, bad)


def _surface(plane: Floats, rises: Floats, method: HeightMethod) -> HeightSurface:
    """The least-squares surface. Unasked, it tilts only with four points or more, and only in ways that they check.

    Along the points' principal axes the normal equations are diagonal: each slope is Σ(d · rise) / Σd².
    """
    centre, count = plane.mean(axis=0), len(plane)
    _, sizes, axes = np.linalg.svd(plane - centre, full_matrices=False)
    if method is HeightMethod.PLANE:
        if count < 3 or sizes[1] < max(1e-3, 1e-3 * sizes[0]):
            raise GeometryError(
                "A tilted plane needs three common points with heights, not in one line. Add one, or fit a shift."
            )
        tilts = 2
    elif method is HeightMethod.SHIFT or count < 4 or sizes[0] < 1e-3:
        tilts = 0
    else:
        tilts = 2 if sizes[1] >= NARROW * sizes[0] else 1
    spreads = axes[:tilts] / sizes[:tilts, None]
    gradient = (rises - rises.mean()) @ (plane - centre) @ spreads.T @ spreads
    surface = HeightSurface(centre, float(rises.mean()), gradient, spreads, count)
    if method is HeightMethod.AUTOMATIC and surface.leverage(plane).max() > 1 - LEAST_REDUNDANCY:
        return _surface(plane, rises, HeightMethod.SHIFT)
    return surface


def _bad_height(plane: Floats, rises: Floats, method: HeightMethod) -> int | None:
    """The height without which the rest fit far better than chance would have it, by Fisher's test.

    A plane through a few points can lean to meet a bad one. So unasked, a shift is tried as well: a height is also
    bad if the rest fit a shift better than all of them fit the plane.
    """
    surface = _surface(plane, rises, method)
    squares = float(((surface(plane) - rises) ** 2).sum())
    tried = [surface]
    if method is HeightMethod.AUTOMATIC and surface.tilts:
        tried.append(_surface(plane, rises, HeightMethod.SHIFT))
    for own in tried:
        residuals, redundancy = own(plane) - rises, np.maximum(1 - own.leverage(plane), 1e-9)
        gains = residuals**2 / redundancy  # leaving one height out takes v² / r off Σv²
        worst, whole, dof = int(gains.argmax()), float(residuals @ residuals), len(rises) - 2 - own.tilts
        rest = whole - gains[worst]
        noise = max(rest, dof * LEAST_SD**2)
        if dof > 0 and rest < squares and beta_tail(noise / (noise + gains[worst]), dof / 2, 0.5) < ALPHA / len(rises):
            return worst
    return None
