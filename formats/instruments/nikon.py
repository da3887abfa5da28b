"""Nikon RAW, as also written by Trimble M3 and Spectra instruments."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ...engines.common.units import FOOT, US_FOOT
from ..tables import cells
from .book import FieldBook
from .setups import NAN

NAME = "Nikon RAW"
SIGNATURE = re.compile(
    r"^(?:CO,.*(?:RAW data|Dist Units)|ST,[^,\n]*,[^,\n]*,[^,\n]*,[^,\n]*,[\d.-]+,|"
    r"SS,[^,\n]*,[\d.-]+,[\d.]*,[\d.]+,[\d.]+,\d+:)",
    re.MULTILINE,
)
ANGLES = {
    "dddmmss": cells.PACKED,
    "dms": cells.PACKED,
    "gons": "gon",
    "gon": "gon",
    "grads": "gon",
    "mils": "mil",
    "degrees": "deg",
}


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.east_first = self.from_horizon = self.zero_to_backsight = False
        self.north, self.backsight = 0.0, ""

    def record(self, kind: str, values: list[str], use: bool) -> None:
        book = self.book
        values = [*values, *[""] * 8]
        if kind == "CO":
            self.comment(",".join(values).rstrip(","))
        elif kind == "ST" and use:
            book.station(values[0], book.length(values[4]))
            self.backsight, azimuth = values[2], book.angle(values[5])
            reading = book.angle(values[6]) if self.zero_to_backsight or math.isnan(azimuth) else azimuth
            book.backsight(self.backsight, reading, azimuth + self.north)
        elif kind in ("SS", "F1", "F2", "CP", "SO"):
            height, slope, circle, vertical, _, code = values[2 if kind in ("CP", "SO") else 1 :][:6]
            book.set_target_height(book.length(height))
            zenith = math.pi / 2 - book.angle(vertical) if self.from_horizon else book.angle(vertical)
            target = values[0] or (self.backsight if kind in ("F1", "F2") else "")
            book.shot(target, code, use, direction=book.angle(circle), zenith=zenith, slope_distance=book.length(slope))
        elif kind in ("MP", "UP", "CC", "MC", "RE") and use:
            east, north = values[2:4] if self.east_first else values[3:1:-1]
            book.point(values[0], (book.length(east), book.length(north), book.length(values[4])), values[5])
        else:
            book.skip()

    def comment(self, text: str) -> None:
        book = self.book
        name, _, value = (part.strip().lower() for part in text.partition(":"))
        if name == "dist units":
            if not re.match(r"met|f", value):
                raise InputError("the units “{cell}” are not known", cell=value)
            feet = US_FOOT if "us" in value else FOOT if "int" in value else NAN
            book.length_unit = 1.0 if value.startswith("met") else book.foot() if math.isnan(feet) else feet
        elif name == "angle units":
            if value not in ANGLES:
                raise InputError("the units “{cell}” are not known", cell=value)
            book.angle_unit = ANGLES[value]
        elif name == "zero va":
            self.from_horizon = not value.startswith("zenith")
        elif name == "zero azimuth":
            self.north = math.pi if value.startswith("south") else 0.0
        elif name == "coord order":
            self.east_first = value.startswith("e")
        elif name == "ha raw data":
            self.zero_to_backsight = not value.startswith("azimuth")
        elif text.startswith("TI") and (height := re.search(r"\bih +(-?[\d.]+)", text)):
            book.set_instrument_height(book.length(height[1]))
        elif re.match(r"TI +(?:HOLD|Hz=0)|HA set", text, re.IGNORECASE):
            book.new_circle()
        else:
            book.skip()


def read(lines: Sequence[str], book: FieldBook) -> None:
    """A record that starts with a star was withdrawn on the instrument: its shot is kept with `use` 0."""
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        kind, *values = (value.strip() for value in line.split(","))
        if kind:
            with book.record(row, kind):
                reader.record(kind.lstrip("*"), values, not kind.startswith("*"))
