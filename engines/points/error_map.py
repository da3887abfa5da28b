"""The predicted error of a resection over an area."""

from __future__ import annotations

import numpy as np

from ..cogo.loci import Circle
from ..cogo.plane import as_rows
from ..cogo.resection import danger_circle, predicted_error
from ..common.arrays import Floats
from ..common.errors import InputError
from ..common.progress import SILENT, Progress

CELLS_ACROSS = 600
MOST_CELLS = 25_000_000
WORST = 1000.0
"""Larger errors (m), up to the infinite one on the danger circle, are written as this."""


def error_map(
    known: Floats, sd: float, area: Floats | None, cell: float, farthest: float, progress: Progress = SILENT
) -> tuple[Floats, Floats]:
    """Rows from the north, NaN where too few points are in reach; and their west, south, east and north edges.

    `known` is northing + easting·i, and `sd` a direction's deviation (radians). All else is in metres.
    """
    if len(np.unique(known.round(3))) < 3:
        raise InputError("A resection needs three separate known points. Add them to the control.")
    west, south, east, north = _around(known) if area is None else area
    if not (east > west and north > south):
        raise InputError("The area is empty. Draw it again, or leave it blank.")
    cell = cell or max(east - west, north - south) / CELLS_ACROSS
    columns, rows = (int(np.ceil(span / cell - 1e-9)) for span in (east - west, north - south))
    if rows * columns > MOST_CELLS:
        raise InputError(
            "The map would have {count:,} cells. Choose a larger cell size or a smaller area.", count=rows * columns
        )
    errors = np.empty((rows, columns))
    eastings, step = west + cell * (np.arange(columns) + 0.5), max(1, 2_000_000 // (columns * len(known)))
    for row in range(0, rows, step):
        progress(row / rows)
        northings = north - cell * (np.arange(row, min(row + step, rows)) + 0.5)
        errors[row : row + step] = np.minimum(
            sd * predicted_error(northings[:, None] + 1j * eastings, known, farthest), WORST
        )
    if np.isnan(errors).all():
        raise InputError("No place in the area has three known points within the longest sight.")
    return errors, np.array([west, north - rows * cell, west + columns * cell, north])


def _around(known: Floats) -> Floats:
    """The points and, unless it is huge, their danger circle, with a margin: west, south, east, north (m)."""
    places = as_rows(known)
    size = np.ptp(places, axis=0).max()
    circle = danger_circle(*known.tolist()) if len(known) == 3 else None
    if isinstance(circle, Circle) and circle.radius < 2 * size:
        places = as_rows([circle.centre]) + circle.radius * np.array([[-1], [1]])
    return np.concatenate([places.min(axis=0) - size / 2, places.max(axis=0) + size / 2])
