"""Trimble and Zeiss M5: an information block and three values between bars, each with its type and unit."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ..tables import cells
from .book import UNNAMED, FieldBook
from .levels import BACK, FORE, Levels
from .setups import NAN, Setup, Shot

NAME = "Trimble M5"
SIGNATURE = re.compile(r"^For[ _]M5\|", re.MULTILINE)
ANGLES = {"dms": cells.PACKED, "gon": "gon", "grd": "gon", "deg": "deg", "mil": "mil"}
STAFFS = {"Rb": BACK, "Lr": BACK, "Rf": FORE, "Lv": FORE, "Rz": "", "Lz": ""}
ID_WIDTH = 12


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book, self.levels = book, Levels(book)
        self.values: dict[str, list[str]] = {}
        self.last: tuple[str, Shot | None] = ("", None)
        self.sights: Setup | None = None

    def length(self, *types: str) -> float:
        value, unit, *_ = *next((self.values[name] for name in types if name in self.values), ["", "m"]), ""
        if unit not in ("m", "ft"):
            raise InputError("the units “{cell}” are not known", cell=unit)
        return self.book.number(value) * (1.0 if unit == "m" else self.book.foot())

    def angle(self, name: str) -> float:
        value, unit, *_ = *self.values.get(name, ["", "deg"]), ""
        if unit.lower() not in ANGLES:
            raise InputError("the units “{cell}” are not known", cell=unit)
        self.book.angle_unit = ANGLES[unit.lower()]
        return self.book.angle(value)

    def record(self, information: str, blocks: list[str]) -> None:
        book = self.book
        self.values = {words[0]: words[1:] for words in map(str.split, blocks) if len(words) > 1}
        book.set_target_height(self.length("th"))
        book.set_instrument_height(self.length("ih"))
        if information.startswith("T"):
            self.text(information)
        elif "#####" in information:
            book.skip("#####")
        elif staffs := [name for name in STAFFS if name in self.values]:
            reading = (information[4:12].strip(), self.length(staffs[0]), self.length("HD", "E"))
            if STAFFS[staffs[0]]:
                self.levels.read(STAFFS[staffs[0]], *reading)
            else:
                self.levels.intermediate(*reading)
        else:
            self.point(information)

    def text(self, information: str) -> None:
        if re.search(r"\bSTAT|STATION", information):  # the sights that orient a station come before its record
            self.sights = Setup("", self.book.row)
            self.book.setups.append(self.sights)
        elif re.search(r"HOLD|Hz=0", information):
            self.book.new_circle()
        elif re.search(r"-Line|Zug", information):
            self.levels.close()
        elif not {"th", "ih"} & set(self.values):
            self.book.skip()

    def point(self, information: str) -> None:
        book = self.book
        name, code = information[-ID_WIDTH:].strip(), information[4:-ID_WIDTH].strip()
        if information.startswith("KD"):
            name, code = information[4:12].strip(), information[12:17].strip()
        if {"Hz", "SD", "V1", "V2", "V3"} & set(self.values):
            above = self.angle("V2") if "V2" in self.values else self.angle("V3")
            zenith = self.angle("V1") if "V1" in self.values else math.pi / 2 - above
            values = {
                "slope_distance": self.length("SD"),
                "distance": self.length("HD"),
                "height_difference": self.length("h") if math.isnan(zenith) else NAN,
            }
            self.last = name, book.shot(name, code, True, direction=self.angle("Hz"), zenith=zenith, **values)
        elif {"Y", "X", "Z", "E", "N"} & set(self.values):
            place = (self.length("Y", "E"), self.length("X", "N"), self.length("Z"))
            if code.endswith("S") and (self.sights is not None or code == "S"):
                book.station(name, NAN, place)
                if self.sights is not None:
                    self.sights.station, self.sights = book.setup.station, None
            elif self.last[0] == name and self.last[1] is not None:
                book.placed(self.last[1], place)
            else:
                book.point(name, place, code)
        else:
            book.skip()


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        parts = line.split("|")
        if line.strip():
            with book.record(row, parts[2][:3].strip() if len(parts) > 2 else "?"):
                if len(parts) < 6 and SIGNATURE.match(line):
                    raise InputError("the record is cut short")
                if SIGNATURE.match(line):
                    reader.record(parts[2], parts[3:6])
                else:
                    book.skip()
    reader.levels.close()
    for setup in book.setups:
        setup.station = setup.station or UNNAMED
