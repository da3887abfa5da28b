"""How observations on the ground relate to a grid."""

from __future__ import annotations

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
from .crs import SITE_GRID, WGS84, Crs, Form, Shift, describe, to_geographic, transform
from .ellipsoid import Ellipsoid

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
        """The height for a point that has none. A control layer may span a country, so only the job's own counts."""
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
        return self.geoid(plane) if callable(self.geoid) else np.full(len(plane), self.geoid or 0.0)

    def separation_on_own_ellipsoid(self, plane: Floats) -> Floats:
        """A classical datum, such as Egypt 1907, has its ellipsoid fitted to the geoid: there it is taken as zero."""
        return self.separation(plane) if abs(self.grid.ellipsoid.a - Ellipsoid().a) < 1 else np.zeros(len(plane))

    def geocentric(self, coordinates: Floats) -> tuple[Floats, Floats, Shift]:
        """The points in the vectors' frame, its derivatives (points, 3, 3) by the grid's axes, and the shift.

        On a site grid, vectors run along the grid's own axes.
        """
        if self.is_site_grid:
            return coordinates.copy(), np.tile(np.eye(3), (len(coordinates), 1, 1)), Shift()
        lifted = coordinates.copy()
        lifted[:, 2] += self.separation(coordinates[:, :2])
        steps = np.vstack([lifted + step for step in (0, *(STEP * np.eye(3)))])
        frame = describe(self.vector_crs)
        if frame.form is Form.GEOCENTRIC or self.vector_crs == WGS84:
            places, shift = transform(self.grid, frame if self.vector_crs != WGS84 else describe("EPSG:4978"), steps)
        else:
            places, shift = transform(self.grid, frame, steps)
            places = frame.ellipsoid.geocentric(np.column_stack([to_geographic(frame, places), steps[:, 2]]))
        here, *moved = np.split(places, 4)
        return here, np.stack([(there - here) / STEP for there in moved], axis=-1), shift


def check_working_grid(crs: Crs, geographic: Floats) -> None:
    """Refuse a CRS in which lengths and angles mean nothing. `geographic` places the job, for the advice."""
    web = "pseudo mercator" in crs.method.lower().replace("-", " ") or "auxiliary sphere" in crs.method.lower()
    if crs.form in (Form.GEOGRAPHIC, Form.GEOCENTRIC) or web:
        raise InputError(
            "{crs} is not a survey grid: a geographic, geocentric or Web Mercator CRS cannot hold measured lengths "
            "and angles. Set the CRS to {advice}. A control layer in another CRS is transformed to it.",
            crs=crs.label,
            advice=suggestion(geographic),
        )


def point_factors(crs: Crs, plane: Floats) -> tuple[Floats, Floats]:
    """The scale factor, and the convergence (radians clockwise from true north to grid north).

    Where the projection is not conformal, the scale is the mean over all directions: the root of the areal scale.
    """
    moves = ([0, -1], [0, 1], [-1, 0], [1, 0], [0, 0])
    south, north, west, east, here = np.split(
        to_geographic(crs, np.vstack([plane + STEP * np.array(m) for m in moves])), 5
    )
    legs = [geodesics.inverse(crs.ellipsoid, here, end) for end in (north, south, east, west)]
    up, down, right, left = (length * np.exp(1j * azimuth) for azimuth, _, length in legs)
    along, across = (up - down) / (2 * STEP), (right - left) / (2 * STEP)
    area = (along.conjugate() * across).imag
    if (area < 0).any():
        raise InputError("{crs} has mirrored axes. Use a CRS whose axes run east and north.", crs=crs.label)
    return area**-0.5, signed(np.angle(along))
