"""How observations on the ground relate to a grid."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..cogo.plane import as_complex
from ..common.angles import signed
from ..common.arrays import Bools, Floats
from ..common.errors import InputError
from ..common.text import listed
from ..survey.points import Points
from . import geodesics
from .belts import suggestion
from .crs import WGS84, WGS84_GEOCENTRIC, Crs, Form, Shift, describe, to_geographic, to_grid, transform
from .ellipsoid import Ellipsoid
from .shifts import UnknownShiftError
from .systems import SITE_GRID

REFRACTION = 0.13
STEP = 100.0
"""Metres along the grid, over which its slopes are taken."""
LOWEST, HIGHEST = -5000.0, 9000.0
NO_DATA = (-999.0, -999.9, -999.99, -999.999)


@dataclass(frozen=True)
class Ground:
    """A projection, or a site grid on a curved Earth. A flat plane has no `Ground` at all.

    `crs` is a projected one, and observations are ground values if `reduce`. A blank or local `crs` is a site grid:
    it has no scale factor and no convergence, and its heights stand on a sphere of 6,371 km.

    `mean_height` (m) stands in for unknown heights; None takes the mean of the job's known ones, or else the nearest.
    `geoid` is the geoid's height above WGS 84 (m), or a function that gives it for rows of easting and northing in
    metres. `vector_crs` has the datum of the GNSS vectors.
    """

    crs: str = ""
    reduce: bool = True
    mean_height: float | None = None
    refraction: float = REFRACTION
    geoid: float | Callable[[Floats], Floats] | None = None
    vector_crs: str = WGS84

    @property
    def grid(self) -> Crs:
        """A site grid has the form LOCAL, and the sphere as its ellipsoid."""
        return describe(self.crs) if self.crs else SITE_GRID

    @property
    def is_site_grid(self) -> bool:
        """Whether the grid has no place on the Earth: no latitude, no true north, no geoid and no geocentric axes."""
        return self.grid.form is Form.LOCAL

    def default_height(self, points: Points, used: Bools) -> float:
        """The height (m) for a point that has none. A control layer may span a country, so only the job's counts."""
        heights = points.coordinates[:, 2]
        known = (heights >= LOWEST) & (heights <= HIGHEST) & ~np.isin(heights, NO_DATA)
        unearthly = used & ~known & ~np.isnan(heights)
        if self.reduce and unearthly.any():
            raise InputError(
                "These heights are not on the Earth's surface, and would falsify the reductions: {points}. "
                "Give heights in metres, and leave an unknown one blank.",
                points=listed(f"{name} ({h:g})" for name, h in zip(points.named(unearthly), heights[unearthly])),
            )
        if self.mean_height is not None:
            return self.mean_height
        places = as_complex(points.coordinates)
        placed = ~np.isnan(places)
        if (known & used).any():
            known &= used
        elif (known & placed).any() and (used & placed).any():
            away = np.where(known & placed, np.abs(places - places[used & placed].mean()), np.inf)
            known = away == away.min()
        return float(heights[known].mean()) if known.any() else 0.0

    def separation(self, plane: Floats) -> Floats:
        """The geoid's height N (m) above WGS 84, at rows of easting and northing (m)."""
        return self.geoid(plane) if callable(self.geoid) else np.full(len(plane), self.geoid or 0.0)

    def separation_on_own_ellipsoid(self, plane: Floats) -> Floats:
        """N (m). A classical datum, such as Egypt 1907, has its ellipsoid fitted to the geoid: there it is zero."""
        return self.separation(plane) if abs(self.grid.ellipsoid.a - Ellipsoid().a) < 1 else np.zeros(len(plane))

    def geocentric(self, coordinates: Floats) -> tuple[Floats, Floats, Shift]:
        """Grid rows (m) as X, Y, Z (m) in the vectors' frame, their partials (points, 3, 3), and the shift.

        The height above the ellipsoid is h = H + N. On a site grid, vectors run along the grid's own axes.
        """
        if self.is_site_grid:
            return coordinates.copy(), np.tile(np.eye(3), (len(coordinates), 1, 1)), Shift()
        lifted = coordinates.copy()
        lifted[:, 2] += self.separation(coordinates[:, :2])
        steps = np.vstack([lifted + step for step in (0, *(STEP * np.eye(3)))])
        frame = describe(WGS84_GEOCENTRIC if self.vector_crs == WGS84 else self.vector_crs)
        try:
            places, shift = transform(self.grid, frame, steps)
        except UnknownShiftError:
            raise InputError(
                "No datum shift is known from {grid} to {frame}, the datum of the GNSS vectors. If its axes are "
                "parallel to theirs, set VECTOR_CRS to the grid's own CRS. If that is not sure, also estimate the "
                "vectors' rotations and scale.",
                grid=self.grid.label,
                frame=frame.label,
            ) from None
        if frame.form is not Form.GEOCENTRIC:
            places = frame.ellipsoid.geocentric(np.column_stack([to_geographic(frame, places), steps[:, 2]]))
        here, *moved = np.split(places, 4)
        return here, np.stack([(there - here) / STEP for there in moved], axis=-1), shift


def check_working_grid(crs: Crs, geographic: Floats) -> None:
    """Refuse a CRS in which lengths and angles mean nothing. `geographic` (degrees) places the job, for advice."""
    web = "pseudo mercator" in crs.method.lower().replace("-", " ") or "auxiliary sphere" in crs.method.lower()
    if crs.form in (Form.GEOGRAPHIC, Form.GEOCENTRIC) or web:
        raise InputError(
            "{crs} is not a survey grid: a geographic, geocentric or Web Mercator CRS cannot hold measured lengths "
            "and angles. Set the CRS to {advice}. A control layer in another CRS is transformed to it.",
            crs=crs.label,
            advice=suggestion(geographic),
        )


@functools.lru_cache(maxsize=64)
def is_mirrored(crs: Crs) -> bool:
    """Whether the turn from a grid's second axis to its first is anticlockwise on the ground, as in Krovak's.

    It is tried amid the CRS's area, or else at the first place on the Earth that the projection gives back.
    """
    if crs.form is not Form.PROJECTED:
        return False
    west, south, east, north = crs.bounds or (0.0, 0.0, 0.0, 0.0)
    trials = [(west + (east - west) % 360 / 2, (south + north) / 2)]
    places = np.array(trials + [(lon, lat) for lon in range(-175, 180, 10) for lat in range(-75, 80, 10)])
    for some in (places[:1], places[1:]):
        plane = to_grid(crs, some)
        sound = (np.abs((to_geographic(crs, plane) - some + 180) % 360 - 180) < 1e-4).all(axis=1)
        areas = _grid_on_ground(crs, plane[sound])[1]
        if not np.isnan(areas).all():
            return bool(areas[~np.isnan(areas)][0] < 0)
    return False


def check_not_mirrored(crs: Crs) -> None:
    """Refuse a grid on which clockwise angles, and left and right, would come out reversed."""
    if is_mirrored(crs):
        raise InputError(
            "{crs} has mirrored axes, so angles would turn the wrong way on it. Set the CRS to one whose axes run "
            "east and north, such as EPSG:5514 for Krovak. A control layer in another CRS is transformed to it.",
            crs=crs.label,
        )


def point_scale(crs: Crs, plane: Floats) -> Floats:
    """The scale factor at rows of easting and northing (m): a length on the grid over that on the ellipsoid.

    Where the projection is not conformal, it is the mean over all directions: the root of the areal scale.
    """
    return np.abs(_grid_on_ground(crs, plane)[1]) ** -0.5


def point_factors(crs: Crs, plane: Floats) -> tuple[Floats, Floats]:
    """The scale factor, as `point_scale`, and the convergence (radians clockwise from true north to grid north)."""
    check_not_mirrored(crs)
    north, area = _grid_on_ground(crs, plane)
    return np.abs(area) ** -0.5, signed(np.angle(north))


def _grid_on_ground(crs: Crs, plane: Floats) -> tuple[Floats, Floats]:
    """A metre of grid north on the ellipsoid, as north + i east, and the signed area (m²) of a grid square metre.

    Both come from central differences: the geodesics to the four places a STEP away along the grid's axes.
    """
    moves = ([0, -1], [0, 1], [-1, 0], [1, 0], [0, 0])
    south, north, west, east, here = np.split(
        to_geographic(crs, np.vstack([plane + STEP * np.array(m) for m in moves])), 5
    )
    legs = [geodesics.inverse(crs.ellipsoid, here, end) for end in (north, south, east, west)]
    up, down, right, left = (length * np.exp(1j * azimuth) for azimuth, _, length in legs)
    along, across = (up - down) / (2 * STEP), (right - left) / (2 * STEP)
    return along, (along.conjugate() * across).imag
