"""Topcon GTS-7: a keyword, then values separated by commas."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.text import Text
from ..tables import cells
from .book import FieldBook
from .setups import NAN, Coordinates, Shot
from .units import unknown_units

NAME = "Topcon GTS-7"
SIGNATURE = re.compile(r"^(?:UNITS +[MF],[DG]|STN +[^,\n]+,[\d. -]*,|(?:SD|HV) +[\d.-]+,[\d.-]+)", re.MULTILINE)
TARGETS = ("BS", "FS", "SS", "RES_OBS")
READINGS = ("HV", "SD", "HD")
HARMLESS = ("JOB", "DATE", "NAME", "INST", "ATMOS", "TEMP", "NOTE", "CTL", "MLM", "PTL_OFF", "TopSURV")
"""Headings, notes, the weather that the distances already allow for, and results that follow from the shots."""


class _Reader:
    """`before` is the last keyword that coordinates can belong to."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.target, self.code, self.before = "", "", ""
        self.shot: Shot | None = None

    def record(self, kind: str, values: list[str]) -> None:
        book = self.book
        first, second, third, *_ = *values, "", "", ""
        if kind in ("XYZ", "NEZ"):
            east, north = (first, second) if kind == "XYZ" else (second, first)
            self.coordinates((book.length(east), book.length(north), book.length(third)))
        elif kind == "UNITS":
            if first not in ("M", "F") or second not in ("D", "G"):
                raise unknown_units(",".join(values))
            book.length_unit = 1.0 if first == "M" else book.foot()
            book.angle_unit = cells.PACKED if second == "D" else "gon"
        elif kind == "SCALE":
            # The grid factor is the product of the scale factor, which follows it, and the height's.
            grid = book.number(first)
            book.set_scale(grid if grid > 0 and grid != 1 else book.number(second))
        elif kind == "STN":
            book.station(first, book.length(second))
            self.target, self.code = first, third
        elif kind == "BKB":
            self.target = first
            book.backsight(first, book.angle(third), book.angle(second))
        elif kind in TARGETS:
            if kind == "RES_OBS":
                book.await_station()
            self.target, self.code, self.shot = first, third, None
            book.set_target_height(book.length(second))
        elif kind in READINGS:
            self.reading(kind, first, second, third)
        elif kind == "OFFSET":
            book.offset(self.shot, book.length(first), book.length(second), book.length(third))
            note = Text("Offsets were applied as away from the instrument, to its right and upwards, in rows")
            book.remark(note, book.row)
        elif kind in HARMLESS or kind.startswith(("GTS-", "GPT-")):
            book.pass_over()
        else:
            book.skip()
        if kind in ("STN", "BKB", *TARGETS, *READINGS):
            self.before = kind

    def reading(self, kind: str, circle: str, second: str, third: str) -> None:
        book = self.book
        if kind == "HD":  # the vertical distance is from the instrument to the prism
            level, up = book.length(second), book.length(third)
            values = {"distance": level, "zenith": math.atan2(level, up) if level else NAN}
        else:
            values = {"zenith": book.angle(second), "slope_distance": book.length(third) if kind == "SD" else NAN}
        self.shot = book.shot(self.target, self.code, True, direction=book.angle(circle), **values)

    def coordinates(self, place: Coordinates) -> None:
        """They belong to the point named last."""
        book = self.book
        if self.before == "STN":
            book.rename_station(book.point(self.target, place, self.code))
        elif self.shot is not None and self.before in READINGS and not book.awaiting_station:
            book.placed(self.shot, place)
        else:
            name = book.point(self.target, place)
            if self.before == "BKB" and book.setup.backsight is not None and book.setup.backsight.name:
                book.setup.backsight.name = name


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        kind, _, rest = line.strip().replace("\t", " ").partition(" ")
        if kind:
            with book.record(row, kind):
                reader.record(kind, [value.strip() for value in rest.split(",", 4)])
