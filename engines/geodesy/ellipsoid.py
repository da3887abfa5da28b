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
        return 1 - (self.b / self.a) ** 2

    def radii(self, latitude: Floats) -> tuple[Floats, Floats]:
        """Of curvature, in the meridian and across it."""
        w2 = 1 - self.e2 * np.sin(np.radians(latitude)) ** 2
        return self.a * (1 - self.e2) / w2**1.5, self.a / np.sqrt(w2)

    def radius_along(self, latitude: Floats, azimuth: Floats) -> Floats:
        """Euler's radius at an azimuth in radians."""
        meridian, across = self.radii(latitude)
        return 1 / (np.cos(azimuth) ** 2 / meridian + np.sin(azimuth) ** 2 / across)

    def geocentric(self, geographic: Floats) -> Floats:
        across = self.radii(geographic[:, 1])[1]
        reach = np.column_stack([across, across, across * (1 - self.e2)]) + geographic[:, 2:]
        return reach * local_axes(geographic)[:, :, 2]

    def geographic(self, geocentric: Floats) -> Floats:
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
    """(points, 3, 3), whose columns are east, north and up as geocentric unit vectors."""
    (sin_lon, sin_lat), (cos_lon, cos_lat) = (f(np.radians(geographic[:, :2])).T for f in (np.sin, np.cos))
    east = [-sin_lon, cos_lon, 0 * sin_lon]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    return np.array([east, north, [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]]).T
