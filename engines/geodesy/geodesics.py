"""Shortest lines on a sphere or an ellipsoid. Places are rows of longitude and latitude in degrees."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..angles import whole_circle
from ..arrays import Floats
from .crs import geod
from .ellipsoid import Ellipsoid


def inverse(ellipsoid: Ellipsoid, start: Floats, end: Floats) -> tuple[Floats, Floats, Floats]:
    """The azimuth at the start, the back azimuth at the end (radians from true north), and the length (m)."""
    forward, back, length = _solved(geod(ellipsoid).inv, start[:, 0], start[:, 1], end[:, 0], end[:, 1])
    return whole_circle(np.radians(forward)), whole_circle(np.radians(back)), length


def direct(ellipsoid: Ellipsoid, start: Floats, azimuth: Floats, length: Floats) -> Floats:
    """Where each line ends."""
    return np.column_stack(_solved(geod(ellipsoid).fwd, start[:, 0], start[:, 1], np.degrees(azimuth), length)[:2])


def _solved(solver: Callable[..., Any], *columns: Floats) -> list[Floats]:
    """Entries are added and dropped again, because pyproj takes an array of one element for a scalar."""
    return [np.asarray(answer)[:-2] for answer in solver(*(np.append(column, [0.0, 0.0]) for column in columns))]
