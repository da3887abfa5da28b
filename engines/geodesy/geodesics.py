"""Shortest lines on a sphere or an ellipsoid. Places are rows of longitude and latitude in degrees.

pyproj's `Geod` solves them, by Karney's method. Azimuths are radians clockwise from true north, and lengths metres.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..common.angles import whole_circle
from ..common.arrays import Floats
from .crs import geod
from .ellipsoid import Ellipsoid

VERTEX_EVERY = 20_000.0
"""Metres between the vertices of a drawn line."""


def inverse(ellipsoid: Ellipsoid, start: Floats, end: Floats) -> tuple[Floats, Floats, Floats]:
    """The azimuth at the start, the back azimuth at the end (radians from true north), and the length (m)."""
    forward, back, length = _solved(geod(ellipsoid).inv, start[:, 0], start[:, 1], end[:, 0], end[:, 1])
    return whole_circle(np.radians(forward)), whole_circle(np.radians(back)), length


def direct(ellipsoid: Ellipsoid, start: Floats, azimuth: Floats, length: Floats) -> Floats:
    """The direct problem: where each line ends (degrees), from its start, azimuth (radians) and length (m)."""
    return np.column_stack(_solved(geod(ellipsoid).fwd, start[:, 0], start[:, 1], np.degrees(azimuth), length)[:2])


def completed(
    ellipsoid: Ellipsoid, start: Floats, end: Floats, azimuth: Floats, length: Floats
) -> tuple[Floats, Floats, Floats, Floats]:
    """Each line's end (degrees), azimuth and back azimuth (radians), and length (m).

    They come from its end by the inverse problem, or else from its azimuth and length by the direct one.
    """
    forward, back, between = inverse(ellipsoid, start, end)
    *far, turned = _solved(geod(ellipsoid).fwd, start[:, 0], start[:, 1], np.degrees(azimuth), length)
    known = ~np.isnan(between)
    return (
        np.where(known[:, None], end, np.column_stack(far)),
        np.where(known, forward, whole_circle(azimuth)),
        np.where(known, back, whole_circle(np.radians(turned))),
        np.where(known, between, length),
    )


def traced(ellipsoid: Ellipsoid, start: Floats, azimuth: Floats, length: Floats) -> list[Floats]:
    """Vertices (degrees) along each line, from its azimuth (radians) and length (m), by the direct problem.

    Longitudes run on past 180°, so that no line jumps across the map.
    """
    counts = np.clip(np.ceil(length / VERTEX_EVERY), 1, 2000).astype(int) + 1
    line = np.repeat(np.arange(len(start)), counts)
    along = np.concatenate([np.linspace(0, own, count) for own, count in zip(length.tolist(), counts.tolist())])
    parts = np.split(direct(ellipsoid, start[line], azimuth[line], along), np.cumsum(counts)[:-1])
    return [np.column_stack([np.degrees(np.unwrap(np.radians(part[:, 0]))), part[:, 1]]) for part in parts]


def _solved(solver: Callable[..., Any], *columns: Floats) -> list[Floats]:
    """Entries are added and dropped again, because pyproj takes an array of one element for a scalar."""
    return [np.asarray(answer)[:-2] for answer in solver(*(np.append(column, [0.0, 0.0]) for column in columns))]
