"""Sokkia SDR33, and SDR2x with its narrower fields."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from .book import FieldBook

NAME = "Sokkia SDR"
SIGNATURE = re.compile(r"^\W?00..SDR[23]", re.MULTILINE)
ANGLES = {"1": "deg", "2": "gon", "3": "mil"}
LENGTHS = {"1": 1.0, "2": FOOT, "3": US_FOOT}


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.id_width = self.width = 16
        self.east_first = self.from_horizon = self.anticlockwise = False

    def fields(self, line: str, ids: int, numbers: int) -> list[str]:
        """The ids, the numbers, and what is left as a description."""
        edges = [4 + self.id_width * k for k in range(ids + 1)]
        edges += [edges[-1] + self.width * k for k in range(1, numbers + 1)]
        found = [line[start:stop].strip() for start, stop in zip(edges, [*edges[1:], len(line)])]
        return [
            (name.lstrip("0") or "0") if name.isdigit() and len(name) in (4, 8, 16) else name for name in found[:ids]
        ] + found[ids:]

    def coordinates(self, first: str, second: str, height: str) -> tuple[float, float, float]:
        east, north = (first, second) if self.east_first else (second, first)
        return self.book.length(east), self.book.length(north), self.book.length(height)

    def circle(self, text: str) -> float:
        return self.book.angle(text) * (-1 if self.anticlockwise else 1)

    def record(self, line: str) -> None:
        book, kind = self.book, line[:2]
        if kind == "00":
            self.header(line.rstrip())
        elif kind == "01":
            self.from_horizon = line[50:51] == "2"
        elif kind == "02":
            name, first, second, height, instrument, code = self.fields(line, 1, 4)
            book.station(name, book.length(instrument), self.coordinates(first, second, height), code)
        elif kind == "03":
            book.set_target_height(book.length(self.fields(line, 0, 1)[0]))
        elif kind == "07":
            station, backsight, azimuth, reading, _ = self.fields(line, 2, 2)
            book.stand_at(station)
            book.backsight(backsight, self.circle(reading), book.angle(azimuth))
        elif kind == "08":
            name, first, second, height, code = self.fields(line, 1, 3)
            book.point(name, self.coordinates(first, second, height), code)
        elif kind == "09" and line[2:4] != "MC":
            station, target, slope, vertical, reading, code = self.fields(line, 2, 3)
            book.stand_at(station)
            zenith = math.pi / 2 - book.angle(vertical) if self.from_horizon else book.angle(vertical)
            book.shot(target, code, direction=self.circle(reading), zenith=zenith, slope_distance=book.length(slope))
        else:
            if kind == "06" and abs(book.number(line[4:20]) - 1) > 1e-9:
                book.remark(Text("The file's scale factor was not applied: the distances are as measured."))
            book.skip(line[:4] if kind == "09" else "")

    def header(self, line: str) -> None:
        options = line[-6:]
        if not options.isdigit() or options[0] not in ANGLES or options[1] not in LENGTHS:
            raise InputError("the units “{cell}” are not known", cell=options)
        self.book.angle_unit, self.book.length_unit = ANGLES[options[0]], LENGTHS[options[1]]
        self.east_first, self.anticlockwise = options[4] == "2", options[5] == "2"
        self.id_width, self.width = (4, 10) if "SDR2" in line else (16, 16)


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        line = line.lstrip("\x02")
        if line.strip() and not line.startswith("\x03"):
            with book.record(row, line[:2]):
                reader.record(line)
