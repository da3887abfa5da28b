"""Positions on an ellipsoid. Geographic rows are longitude and latitude in degrees, then height in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats

MEAN_RADIUS = 6_371_000.0


@dataclass(frozen=True)
class Ellipsoid:
    """Semi-axes in metres; WGS 84 by default."""

    a: float = 6_378_137.0
    b: float = 6_356_752.314245179

    @property
    def e2(self) -> float:
        """The first eccentricity squared: e² = 1 − b² / a²."""
        return 1 - (self.b / self.a) ** 2

    def radii(self, latitude: Floats) -> tuple[Floats, Floats]:
        """The radii of curvature (m) at a latitude in degrees, in the meridian and across it.

        M = a (1 − e²) / W³ and N = a / W, where W² = 1 − e² sin²φ.
        """
        w2 = 1 - self.e2 * np.sin(np.radians(latitude)) ** 2
        return self.a * (1 - self.e2) / w2**1.5, self.a / np.sqrt(w2)

    def radius_along(self, latitude: Floats, azimuth: Floats) -> Floats:
        """Euler's radius (m) at a latitude in degrees and an azimuth in radians: 1 / R = cos²α / M + sin²α / N."""
        meridian, across = self.radii(latitude)
        return 1 / (np.cos(azimuth) ** 2 / meridian + np.sin(azimuth) ** 2 / across)

    def geocentric(self, geographic: Floats) -> Floats:
        """X, Y, Z (m): X = (N + h) cos φ cos λ, Y = (N + h) cos φ sin λ, Z = (N (1 − e²) + h) sin φ."""
        across = self.radii(geographic[:, 1])[1]
        reach = np.column_stack([across, across, across * (1 - self.e2)]) + geographic[:, 2:]
        return reach * local_axes(geographic)[:, :, 2]

    def geographic(self, geocentric: Floats) -> Floats:
        """Longitude, latitude (degrees) and height (m) from X, Y, Z (m).

        With p = √(X² + Y²), tan φ = (Z + e² N sin φ) / p is iterated, and each round gains two digits. Then
        h = p cos φ + Z sin φ − a² / N, which holds at the poles too.
        """
        x, y, z = geocentric.T
        level = np.hypot(x, y)
        latitude = np.arctan2(z, level * (1 - self.e2))
        for _ in range(8):
            latitude = np.arctan2(z + self.e2 * self.radii(np.degrees(latitude))[1] * np.sin(latitude), level)
        height = level * np.cos(latitude) + z * np.sin(latitude) - self.a**2 / self.radii(np.degrees(latitude))[1]
        return np.column_stack([np.degrees(np.arctan2(y, x)), np.degrees(latitude), height])


SPHERE = Ellipsoid(MEAN_RADIUS, MEAN_RADIUS)
"""The Earth under a grid that has no CRS."""


def local_axes(geographic: Floats) -> Floats:
    """(points, 3, 3), whose columns are east, north and up as geocentric unit vectors, from degrees.

    Up is (cos φ cos λ, cos φ sin λ, sin φ); north and east are its directions of change with φ and λ.
    """
    (sin_lon, sin_lat), (cos_lon, cos_lat) = (f(np.radians(geographic[:, :2])).T for f in (np.sin, np.cos))
    east = [-sin_lon, cos_lon, 0 * sin_lon]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    return np.array([east, north, [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]]).T
