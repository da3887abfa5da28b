"""From the grid back to the ground: horizontal lengths and areas, by way of geodesics on the ellipsoid.

At the height h above the ellipsoid a length is (R + h) / R times as long, and an area is that squared.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats, group_means
from ..common.errors import InputError
from ..geodesy import geodesics
from ..geodesy.crs import geod, to_geographic
from ..geodesy.ground import Ground
from .boundaries import Parcel


def ground_lengths(ground: Ground, start: Floats, end: Floats) -> Floats:
    """In metres, at the mean height of each line's ends, which are (lines, 3). R is the radius along the line."""
    ellipsoid, here = ground.grid.ellipsoid, _geographic(ground, start)
    azimuth, _, arc = geodesics.inverse(ellipsoid, here, _geographic(ground, end))
    height = (start[:, 2] + end[:, 2]) / 2 + ground.separation_on_own_ellipsoid(start[:, :2])
    return arc * (1 + height / ellipsoid.radius_along(here[:, 1], azimuth))


def ground_areas(ground: Ground, parcels: Sequence[Parcel], plane: Floats, height: Floats) -> Floats:
    """In m², each at its `height`. `plane` has the points that the rings number. R is the Gaussian mean √(M N)."""
    corners = np.concatenate([own.corners for own in parcels])
    parcel = np.repeat(np.arange(len(parcels)), [len(own.corners) for own in parcels])
    ellipsoid, geographic = ground.grid.ellipsoid, np.full(plane.shape, np.nan)
    geographic[corners] = _geographic(ground, plane[corners])
    enclosed = geod(ellipsoid).polygon_area_perimeter
    on_ellipsoid = [
        sum(abs(enclosed(*geographic[ring].T.tolist())[0]) * (-1 if hole else 1) for ring, hole in own.rings)
        for own in parcels
    ]
    meridian, across = ellipsoid.radii(group_means(parcel, geographic[corners, 1], len(parcels)))
    separation = group_means(parcel, ground.separation_on_own_ellipsoid(plane[corners]), len(parcels))
    return np.array(on_ellipsoid) * (1 + (height + separation) / np.sqrt(meridian * across)) ** 2


def _geographic(ground: Ground, coordinates: Floats) -> Floats:
    geographic = to_geographic(ground.grid, coordinates)
    if np.isnan(geographic).any():
        raise InputError("Some coordinates cannot lie in {crs}. Check the CRS and the control.", crs=ground.grid.label)
    return geographic
