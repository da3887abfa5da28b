"""Leica GSI-8 and GSI-16, from total stations and digital levels. Every value states its own unit."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.angles import DEGREE, GON, MIL
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ..tables import cells
from .book import UNNAMED, FieldBook
from .levels import BACK, BACK_AGAIN, FORE, FORE_AGAIN, Levels
from .setups import NAN, Setup, Shot

NAME = "Leica GSI"
SIGNATURE = re.compile(r"^\*?(?:11|41)[\d.]{4}[+-]\S{8}", re.MULTILINE)
LENGTHS = {"0": 1e-3, "1": 1e-3, "6": 1e-4, "7": 1e-4, "8": 1e-5}
ANGLES = {"2": 1e-5 * GON, "3": 1e-5 * DEGREE, "5": 1e-4 * MIL}
STAFFS = {"331": BACK, "332": FORE, "335": BACK_AGAIN, "336": FORE_AGAIN}
STATION_CODES = ("2", "20", "21")
MOST_RESECTION_SIGHTS = 10
_WORD = re.compile(r"(\d\d[\d.]{4})([+-])(.{8})(?: +|$)"), re.compile(r"(\d\d[\d.]{4})([+-])(.{16})(?: +|$)")


class _Block:
    """One line's words, by their index."""

    def __init__(self, line: str, book: FieldBook) -> None:
        self.book, self.words = book, {}
        line, pattern = line.lstrip("*"), _WORD[line.startswith("*") or bool(re.match(r".{7}\S{16}", line))]
        at = 0
        while at < len(line):
            word = pattern.match(line, at)
            if word is None:
                raise InputError("“{cell}” is not a whole GSI word", cell=line[at : at + 24])
            head, at = word[1], word.end()
            self.words[head[:3] if head[2] != "." and head[:2] not in ("11", "41") else head[:2]] = word

    def has(self, *indices: str) -> bool:
        return any(index in self.words for index in indices)

    def text(self, index: str) -> str:
        data = self.words[index][3].strip() if index in self.words else ""
        return (data.lstrip("0") or data[-1:]) if data.strip("0-") or "-" not in data else ""

    def _value(self, index: str) -> tuple[float, str]:
        if not self.text(index):
            return NAN, ""
        head, sign, data = self.words[index].groups()
        return self.book.number(sign + data.strip()), head[5]

    def length(self, index: str) -> float:
        value, unit = self._value(index)
        if unit and unit not in LENGTHS:
            raise InputError("word {index} has no unit of length", index=index)
        return value * LENGTHS.get(unit, NAN) * (self.book.foot() if unit in ("1", "7") else 1.0)

    def angle(self, index: str) -> float:
        value, unit = self._value(index)
        if unit and unit not in (*ANGLES, "4"):
            raise InputError("word {index} has no angle unit", index=index)
        return cells.packed(value / 1e5) if unit == "4" else value * ANGLES.get(unit, NAN)

    def coordinates(self, first: int) -> tuple[float, float, float]:
        east, north, height = (self.length(str(index)) for index in range(first, first + 3))
        return east, north, height


def read(lines: Sequence[str], book: FieldBook) -> None:
    levels = Levels(book)
    for row, line in enumerate(lines, 1):
        if line.strip():
            with book.record(row, line.strip().lstrip("*")[:2]):
                if re.match(r"\*?\d\d[\d.]{4}[+-]", line.strip()):
                    _block(_Block(line.strip(), book), book, levels)
                else:
                    book.skip("?")
    levels.close()


def _block(block: _Block, book: FieldBook, levels: Levels) -> None:
    name = block.text("11")
    if block.has("41"):
        _code_block(block, book, levels)
    elif block.has(*STAFFS, "333", "334"):
        for index in [index for index in block.words if index in (*STAFFS, "333", "334")]:
            reading = (name, block.length(index), block.length("32"))
            if math.isnan(reading[1]):
                raise InputError("word {index} has no value", index=index)
            if index in STAFFS:
                levels.read(STAFFS[index], *reading)
            else:
                levels.intermediate(*reading)
    elif block.has("21", "22", "31", "32") and not (block.has("84", "85") and not block.has("22", "31", "32")):
        _shot(block, book)
    elif block.has("84", "85", "86", "88", "16"):
        sights = _resection_sights(book) if block.has("25") else []
        book.station(block.text("16") or name, block.length("88"), block.coordinates(84))
        for shot in sights:
            shot.instrument_height = book.instrument_height
        book.setups.insert(-1, Setup(book.setup.station, book.row, sights))
    elif block.has("81", "82", "83"):
        if block.has("571", "573", "574"):
            levels.close()
        book.point(name, block.coordinates(81), block.text("71"))
    elif block.has("87"):
        book.set_target_height(block.length("87"))
    else:
        book.skip()


def _code_block(block: _Block, book: FieldBook, levels: Levels) -> None:
    if block.text("41").startswith("?"):
        levels.close()
    elif block.text("41") in STATION_CODES and block.text("42"):
        height = book.number(block.text("43"))
        book.remark(Text("Code blocks 2, 20 and 21 were read as stations: the id, then the instrument height in mm."))
        book.station(block.text("42"), height if "." in block.text("43") else height / 1000)
    else:
        book.skip()


def _shot(block: _Block, book: FieldBook) -> None:
    if block.has("16", "84"):
        station = book.point(block.text("16") or UNNAMED, block.coordinates(84))
        if not book.setups or book.setup.station != station:
            book.station(station)
    book.set_target_height(block.length("87"))
    book.set_instrument_height(block.length("88"))
    values = {
        "direction": block.angle("21"),
        "zenith": block.angle("22"),
        "slope_distance": block.length("31"),
        "distance": block.length("32"),
    }
    if math.isnan(values["zenith"]):
        values["height_difference"] = block.length("33")
    shot = book.shot(block.text("11"), block.text("71"), True, **values)
    if shot and block.has("81", "82", "83"):
        book.placed(shot, block.coordinates(81))


def _resection_sights(book: FieldBook) -> list[Shot]:
    """A free station's sights are written before its record, and are the only ones without coordinates."""
    shots = book.setups[-1].shots if book.setups else []
    count = next((k for k, shot in enumerate(reversed(shots)) if shot.place is not None), len(shots))
    earlier = any(shot.place is not None for setup in book.setups[-4:] for shot in setup.shots)
    if not (earlier and 1 < count <= MOST_RESECTION_SIGHTS):
        return []
    sights, shots[-count:] = shots[-count:], []
    return sights
