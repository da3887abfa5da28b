"""Autodesk's field book, in Civil 3D's survey command language: a command, its values, and a description."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Sequence

from ...engines.common.angles import whole_circle
from ...engines.common.errors import InputError
from ...engines.common.units import FOOT, US_FOOT
from ...engines.survey.survey import Kind
from ..tables import cells
from .book import FieldBook
from .conventions import cut_short, height_or_zero, zenith_from_rise
from .register import Provenance
from .setups import NAN, NOWHERE, Setup, Shot
from .units import unknown_units

NAME = "Autodesk FBK"
SIGNATURE = re.compile(
    r"^[ \t]*(?:UNITS?[ \t]+(?:MET(?:ER|RE)S?|(?:US|I)?F(?:OO|EE)T)[ \t]+(?:DMS|DEC|GRAD|GON|MIL|RAD)"
    r"|(?:AD|F1|F2|ZD|BD)[ \t]+V[AD](?:[ \t]+\S+)(?:[ \t]+[-+.\d]+){3}"
    r"|NEZ[ \t]+\S+(?:[ \t]+[-+.\d]+){3}(?:[ \t]+\"[^\n]*)?[ \t]*\n\s*(?:NEZ|STN)[ \t])",
    re.MULTILINE | re.IGNORECASE,
)
LENGTHS = {"METER": 1.0, "METRE": 1.0, "USFOOT": US_FOOT, "USFEET": US_FOOT, "IFOOT": FOOT, "FOOT": None, "FEET": None}
ANGLES = {"DMS": cells.PACKED, "DECDEG": "deg", "GRAD": "gon", "GON": "gon", "MIL": "mil", "RADIAN": "rad"}
VERTICALS = {"ZENITH": (0.0, 1), "NADIR": (math.pi, -1), "HORIZON": (math.pi / 2, -1), "HORIZONTAL": (math.pi / 2, -1)}
"""A zenith angle is the first, plus the second times the reading."""
QUADRANTS = {"1": (0.0, 1), "2": (math.pi, -1), "3": (math.pi, 1), "4": (math.tau, -1)}
"""The same for an azimuth, from a bearing to the north-east, south-east, south-west or north-west."""
SIGHTS = ("AD", "F1", "F2", "DD", "ZD", "BD")
FIGURES = ("BEG", "BEGIN", "END", "CONT", "CONTINUE", "START", "CLOSE", "C3", "PC", "CRV", "MCS", "MCE", "RT", "XC")
HARMLESS = ("JOB", "NOTE", "TEMP", "PRESS", "FIG", "POINT", *FIGURES)
_WORD = re.compile(r'"([^"]*)"?|(!.*)|([^\s"!]+)')


class _Quoted(str):
    """A word in quotation marks: an id or a description, and never a value."""


class _Reader:
    """`azimuths` are those keyed between two points, with their rows. A height is NaN until it is given."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.some_foot = False
        self.numbering: Iterator[str] | None = None
        self.unnumbered = (f"#{k}" for k in itertools.count(1))
        self.sense, self.vertical = 1, VERTICALS["ZENITH"]
        self.backsight, self.back_circle = "", 0.0
        self.instrument_height = self.target_height = NAN
        self.azimuths: dict[tuple[str, str], tuple[float, int]] = {}

    def length(self, text: str) -> float:
        """Which foot is meant is asked only once a length is in feet: files often state feet, and then metres."""
        if self.some_foot and text:
            self.book.length_unit = self.book.foot()
        return self.book.length(text)

    def record(self, command: str, words: list[str]) -> None:
        book, option = self.book, words[0].upper() if words else ""
        if command in SIGHTS:
            mode = option if option in ("VA", "VD") else ""
            self.sight(command, mode, words[bool(mode) :])
        elif command == "NE" and option == "SS":
            self.point(words[1:], 3, Provenance.COMPUTED)
        elif command in ("NE", "NEZ"):
            self.point(words, len(command), Provenance.KEYED)
        elif command == "AP":
            self.number_from(words)
        elif command == "SKIP" and self.numbering is not None:
            next(self.numbering)
        elif command in ("UNIT", "UNITS"):
            self.units([word.upper() for word in words])
        elif command in ("HORIZ", "VERT") and option in ("ANGLE", "ANGLES"):
            self.circle(command, words[-1].upper())
        elif command == "STN":
            name, height = _taken(words, 1)[0], words[1] if _numbers(words[1:]) else ""
            self.backsight, self.back_circle, self.instrument_height = "", 0.0, self.length(height)
            book.station(name, self.instrument_height if height else 0.0)
        elif command == "BS":
            self.backsight = cells.clean(_taken(words, 1)[0])
            self.back_circle = self.sense * book.angle(words[1]) if words[1:] else 0.0
            book.backsight(self.backsight, self.back_circle, NAN)
            self.orient()
        elif command in ("AZ", "B") and len(words) > 2:
            azimuth = book.angle(words[2]) if command == "AZ" else self.bearing(*_taken(words, 4)[2:])
            start, end = (book.point(name, NOWHERE) for name in words[:2])
            self.azimuths[start, end] = (azimuth, book.row)
            self.orient()
        elif command == "PRISM" and option not in ("CONSTANT", "OFFSET"):
            self.target_height = book.target_height = self.length(_taken(words, 1)[0])
        elif command in ("SF", "SCALE"):
            book.set_scale(book.number(_taken(words[-1:], 1)[0]))
        elif command in HARMLESS or _switched_off(command, words):
            book.pass_over()
        else:
            book.skip()

    def units(self, words: list[str]) -> None:
        for word in words:
            name = word if word in ANGLES else word.removesuffix("S")
            if name in LENGTHS:
                self.some_foot, self.book.length_unit = LENGTHS[name] is None, LENGTHS[name]
            elif name in ANGLES:
                self.book.angle_unit = ANGLES[name]
            else:
                raise unknown_units(word)

    def circle(self, command: str, setting: str) -> None:
        if command == "HORIZ" and setting in ("RIGHT", "LEFT"):
            self.sense = 1 if setting == "RIGHT" else -1
        elif command == "VERT" and setting in VERTICALS:
            self.vertical = VERTICALS[setting]
        else:
            raise unknown_units(setting)

    def named(self, words: list[str], count: int) -> list[str]:
        """With the next automatic number in front, if the record has only its `count` values and a description."""
        if self.numbering is None or _numbers(words) != count:
            return words
        return [next(self.numbering), *words]

    def number_from(self, words: list[str]) -> None:
        """With no first number, the file does not tell it, so the points are called `#1`, `#2` and so on."""
        if _taken(words, 1)[0].upper() != "ON":
            self.numbering = None
        elif words[1:] and re.fullmatch(r"\d{1,12}", words[1]):
            self.numbering = map(str, itertools.count(int(words[1])))
        else:
            self.numbering = self.unnumbered

    def point(self, words: list[str], axes: int, provenance: Provenance) -> None:
        """The point, its northing and easting, and perhaps its height."""
        name, *rest = self.named(words, axes) or [""]
        count = min(_numbers(rest), axes)
        if count < 2:
            raise InputError("a point needs a northing, an easting and perhaps a height")
        north, east, height = (self.length(value) for value in (*rest[:count], "")[:3])
        self.book.point(name, (east, north, height), " ".join(rest[count:]), provenance)

    def bearing(self, angle: str, quadrant: str) -> float:
        if quadrant not in QUADRANTS:
            raise InputError("“{cell}” is not a quadrant from 1 to 4", cell=quadrant[:40])
        zero, sense = QUADRANTS[quadrant]
        return zero + sense * self.book.angle(angle)

    def orient(self) -> None:
        """Give the backsight the azimuth that was keyed for its line, before or after it and from either end."""
        setup = self.book.setup
        if setup.backsight is not None:
            line = (setup.station, setup.backsight.name)
            for ends, turn in ((line[::-1], math.pi), (line, 0.0)):
                if ends in self.azimuths:
                    setup.backsight.azimuth = whole_circle(self.azimuths[ends][0] + turn)

    def sight(self, command: str, mode: str, words: list[str]) -> None:
        """The point, the angle (with a quadrant if a bearing), the distance, and with VA or VD the vertical value."""
        book, angles = self.book, 2 if command == "BD" else 1
        count = 1 + angles + 1 + bool(mode)
        words = self.named(words, count - 1)
        if command in ("F1", "F2") and not mode and _numbers(words[1:]) == 1:
            words = [*_taken(words, 2), "0", *words[2:]]  # a direction alone
        target, *values = _taken(words, count)
        if any(isinstance(value, _Quoted) for value in values):
            raise cut_short()
        distance, zenith = self.length(values[angles]), NAN
        if mode == "VA":
            zenith = self.vertical[0] + self.vertical[1] * book.angle(values[-1])
        elif mode == "VD":
            zenith = zenith_from_rise(book, distance, self.length(values[-1]))
        readings = {"zenith": zenith, "slope_distance" if mode == "VA" else "distance": distance}
        if command in ("ZD", "BD"):
            readings["azimuth"] = book.angle(values[0]) if command == "ZD" else self.bearing(*values[:2])
        elif command == "DD":  # from the line before, produced
            readings["direction"] = whole_circle(self.back_circle + math.pi + self.sense * book.angle(values[0]))
        else:
            readings["direction"] = self.sense * book.angle(values[0])
        if command == "F2" and mode != "VA":  # with no zenith angle to tell the face
            readings["direction"] = whole_circle(readings["direction"] + math.pi)
        if command == "F1" and cells.clean(target) == self.backsight:
            book.backsight_in_set(readings["direction"])
        if mode and distance:
            height_or_zero(book, self.instrument_height + self.target_height)
        book.shot(target, " ".join(words[count:]), True, **readings)

    def finish(self) -> None:
        """An azimuth that oriented no setup is an observation of its own."""
        oriented = {
            frozenset((setup.station, setup.backsight.name))
            for setup in self.book.setups
            if setup.shots and setup.backsight is not None and not math.isnan(setup.backsight.azimuth)
        }
        for (start, end), (azimuth, row) in self.azimuths.items():
            if frozenset((start, end)) not in oriented and start != end:
                self.book.lines.append(Setup(start, row, [Shot(row, end, {Kind.AZIMUTH: whole_circle(azimuth)})]))


def _numbers(words: list[str]) -> int:
    """How many values there are before the first word of text. A mistyped number counts, so that it gives an error."""
    is_value = (cells.starts_as_number(word) and not isinstance(word, _Quoted) for word in words)
    return sum(itertools.takewhile(bool, is_value))


def _taken(words: list[str], count: int) -> list[str]:
    if len(words) < count or not all(map(cells.clean, words[:count])):
        raise cut_short()
    return words[:count]


def _switched_off(command: str, words: list[str]) -> bool:
    """Whether a correction for the equipment or the air is off, or zero."""
    last = words[-1].upper() if words else ""
    return command in ("PRISM", "EDM", "CR", "ATMOS", "COLLIMATION") and bool(re.fullmatch(r"OFF|[-+]?[0.]+", last))


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        found = itertools.islice(_WORD.finditer(line), 200)
        words = [word[3] or _Quoted(word[1]) for word in found if not word[2]]
        if line.strip():
            with book.record(row, words[0].upper() if words else "!"):
                if words:
                    reader.record(words[0].upper(), words[1:])
                else:
                    book.pass_over()
    reader.finish()
