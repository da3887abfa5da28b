"""Points as comma-separated text: CSV with a header, and PNEZD with none."""

from __future__ import annotations

import codecs

from ...engines.survey.points import AXES
from ..tables.csv_writer import csv_bytes
from .drawing import Drawing


def point_csv_bytes(drawing: Drawing) -> bytes:
    """In metres. The headers say so where the CRS has another unit, in which bare ones would be read."""
    axes = AXES if drawing.unit == 1 else [f"{axis}_m" for axis in AXES]
    return csv_bytes(["id", *axes, "code"], ([name, *place, code] for name, place, code in drawing.rows()))


def pnezd_bytes(drawing: Drawing) -> bytes:
    """Point, northing, easting, height and description. The file cannot state a unit, so all are in the CRS's.

    There is no byte-order mark, which other programs would take for part of the first id.
    """
    first, *rest = (
        [name, north, east, height, code] for name, (east, north, height), code in drawing.rows(drawing.unit)
    )
    return csv_bytes(first, rest).removeprefix(codecs.BOM_UTF8)  # type: ignore[arg-type]
