"""Topcon GTS-7: a keyword, then values separated by commas."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ..tables import cells
from .book import FieldBook
from .setups import NAN, Shot

NAME = "Topcon GTS-7"
SIGNATURE = re.compile(r"^(?:UNITS +[MF],[DG]|STN +[^,\n]+,[\d. -]*,|(?:SD|HV) +[\d.-]+,[\d.-]+)", re.MULTILINE)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.target, self.code, self.before = "", "", ""
        self.backsight: tuple[str, float, float] | None = None
        self.shot: Shot | None = None

    def record(self, kind: str, values: list[str]) -> None:
        book = self.book
        first, second, third, *_ = *values, "", "", ""
        if kind in ("XYZ", "NEZ"):
            east, north = (first, second) if kind == "XYZ" else (second, first)
            self.coordinates((book.length(east), book.length(north), book.length(third)))
            return
        self.orient()
        if kind == "UNITS":
            if first not in ("M", "F") or second not in ("D", "G"):
                raise InputError("the units “{cell}” are not known", cell=",".join(values))
            book.length_unit, book.angle_unit = (
                1.0 if first == "M" else book.foot(),
                cells.PACKED if second == "D" else "gon",
            )
        elif kind == "STN":
            book.station(first, book.length(second))
            self.target, self.code = first, third
        elif kind == "BKB":
            self.target, self.backsight = first, (first, book.angle(third), book.angle(second))
        elif kind in ("BS", "FS", "SS"):
            self.target, self.code, self.shot = first, third, None
            book.set_target_height(book.length(second))
        elif kind in ("HV", "SD"):
            slope = book.length(third) if kind == "SD" else NAN
            self.shot = book.shot(
                self.target, self.code, direction=book.angle(first), zenith=book.angle(second), slope_distance=slope
            )
        elif kind == "HD":
            level, up = book.length(second), book.length(third)
            self.shot = book.shot(
                self.target,
                self.code,
                direction=book.angle(first),
                distance=level,
                zenith=math.atan2(level, up) if level else NAN,
            )
        else:
            if kind == "OFFSET":
                book.remark(Text("Offsets were not applied to the shots before rows"), book.row)
            book.skip()
            return
        self.before = kind

    def coordinates(self, place: tuple[float, float, float]) -> None:
        """They belong to the point named last."""
        if self.before == "STN":
            self.book.setup.station = self.book.point(self.target, place, self.code)
        elif self.shot is not None and self.before in ("HV", "SD", "HD"):
            self.book.placed(self.shot, place)
        else:
            self.book.point(self.target, place)

    def orient(self) -> None:
        """Held back by a record, because the backsight's coordinates follow it."""
        if self.backsight is not None:
            self.book.backsight(*self.backsight)
            self.backsight = None


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        kind, _, rest = line.strip().replace("\t", " ").partition(" ")
        if kind:
            with book.record(row, kind):
                reader.record(kind, [value.strip() for value in rest.split(",")])
