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
from .setups import NAN, Coordinates, Setup, Shot, in_plan

NAME = "Leica GSI"
SIGNATURE = re.compile(r"^\*?(?:11|41)[\d.]{4}[+-]\S{8}", re.MULTILINE)
LENGTHS = {"0": 1e-3, "1": 1e-3, "6": 1e-4, "7": 1e-4, "8": 1e-5}
ANGLES = {"2": 1e-5 * GON, "3": 1e-5 * DEGREE, "5": 1e-4 * MIL}
STAFFS = {"331": BACK, "332": FORE, "335": BACK_AGAIN, "336": FORE_AGAIN}
STATION_CODES = ("2", "20", "21")
MOST_RESECTION_SIGHTS = 10
APPLIED = frozenset(map(str, (11, 16, 21, 22, 25, 31, 32, 33, 41, 42, 43, 71, *range(81, 89), *range(331, 337))))
_NOTES = (12, 13, 17, 18, 19, *range(44, 50), *range(72, 80), 560, 561, 562, *range(590, 596), 599, 912, 913, 914)
HARMLESS = frozenset(
    map(str, (*_NOTES, 35, 51, 52, 53, 58, 59, 95, 374, 390, 391, 392, 531, 532, 538, *range(571, 575)))
)
"""Ids of the instrument, times, notes, statistics, and the corrections that the distances already hold."""
MOST_WEATHER_PPM = 150
_STATION_WORD = re.compile(r" 8[456]\.[\d.]{3}[+-]")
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

    def coordinates(self, first: int) -> Coordinates:
        east, north, height = (self.length(str(index)) for index in range(first, first + 3))
        return east, north, height


def read(lines: Sequence[str], book: FieldBook) -> None:
    levels = Levels(book)
    coded_stations = not any(map(_STATION_WORD.search, lines))
    for row, line in enumerate(map(str.strip, lines), 1):
        if line:
            with book.record(row, line.lstrip("*")[:2]):
                if not re.match(r"\*?\d\d[\d.]{4}[+-]", line):
                    book.skip("?")
                elif (block := _Block(line, book)).has("41"):
                    _code_block(block, book, levels, coded_stations)
                else:
                    _measurement_block(block, book, levels)
    levels.finish()


def _measurement_block(block: _Block, book: FieldBook, levels: Levels) -> None:
    name = block.text("11")
    for index in block.words.keys() - APPLIED - HARMLESS:
        book.skip_part(f"WI {index}")
    if block.has(*STAFFS, "333", "334"):
        _staffs(block, levels)
    elif block.has("330"):
        book.skip()  # a staff reading outside any line, with no backsight to refer it to
    elif _is_sight(block):
        _shot(block, book)
    elif block.has("84", "85", "86", "88", "16"):
        sights = _resection_sights(book) if block.has("25") else []
        book.station(block.text("16") or name, block.length("88"), block.coordinates(84))
        book.set_target_height(block.length("87"))
        book.setup.oriented = block.has("25")
        for shot in sights:
            shot.instrument_height = book.instrument_height
        if sights:
            book.setups.insert(-1, Setup(book.setup.station, sights[0].row, sights))
    elif block.has("81", "82"):
        book.point(name, block.coordinates(81), block.text("71"))
    elif block.has("83"):
        levels.height(name, block.length("83"), block.text("71"))
    elif block.has("87"):
        book.set_target_height(block.length("87"))
    elif block.words.keys() - {"11", "71"} <= HARMLESS:
        book.pass_over()
    else:
        book.skip()


def _is_sight(block: _Block) -> bool:
    """A station record may hold its circle reading, and a list of coordinates may be padded with zero readings."""
    if block.has("84", "85") and not block.has("22", "31", "32"):
        return False
    padded = block.has("22") and all(block.text(index) in ("", "0") for index in ("21", "22", "31", "32"))
    return block.has("21", "22", "31", "32") and not (padded and block.has("81", "82"))


def _staffs(block: _Block, levels: Levels) -> None:
    for index in [index for index in block.words if index in (*STAFFS, "333", "334")]:
        reading = (block.text("11"), block.length(index), block.length("32"))
        if math.isnan(reading[1]):
            raise InputError("word {index} has no value", index=index)
        if index in STAFFS:
            levels.read(STAFFS[index], *reading, may_repeat=False)
        else:
            levels.intermediate(*reading)
    if block.has("83"):
        (levels.start_height if block.has("331") else levels.height)(block.text("11"), block.length("83"))


def _code_block(block: _Block, book: FieldBook, levels: Levels, coded_stations: bool) -> None:
    """Only a file with no station record of its own marks its stations by a code."""
    if block.text("41").startswith("?"):
        levels.new_line()
    elif block.text("41") in STATION_CODES and block.text("42") and coded_stations:
        height = book.number(block.text("43"))
        book.remark(Text("Code blocks 2, 20 and 21 were read as stations: the id, then the instrument height in mm."))
        book.station(block.text("42"), height if "." in block.text("43") else height / 1000)
    else:
        book.skip(f"41 ({block.text('41')})")  # each office has its own codes, for offsets and heights too


def _shot(block: _Block, book: FieldBook) -> None:
    if block.has("16", "84"):
        station = book.point(block.text("16") or UNNAMED, block.coordinates(84))
        if book.setup.station != station:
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
    ppm = re.match(r"\d+(?=[+-])", block.text("51"))
    if ppm and int(ppm[0]) > MOST_WEATHER_PPM:
        note = Text(
            "The instrument's ppm are more than the weather explains. If they hold a grid scale, do not reduce "
            "the distances again. See rows"
        )
        book.remark(note, book.row)
    shot = book.shot(block.text("11"), block.text("71"), True, **values)
    if shot and block.has("81", "82", "83"):
        book.placed(shot, block.coordinates(81))


def _resection_sights(book: FieldBook) -> list[Shot]:
    """A free station's sights are written before its record, and are the only ones without coordinates."""
    shots = book.setups[-1].shots if book.setups else []
    count = next((k for k, shot in enumerate(reversed(shots)) if in_plan(shot.stored)), len(shots))
    earlier = any(in_plan(shot.stored) for setup in book.setups[-4:] for shot in setup.shots)
    if not (earlier and 1 < count <= MOST_RESECTION_SIGHTS):
        return []
    sights, shots[-count:] = shots[-count:], []
    return sights
