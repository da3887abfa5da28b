"""Geodimeter's job and area files: one `label=value` on each line, in the order that the user's program asks for them.

The labels are those that Trimble's style sheet for this format writes, and that GeoEasy reads.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engines.common.angles import whole_circle
from ..tables import cells
from .book import FieldBook
from .orientation import circle_zero
from .setups import NAN, Shot, in_plan
from .units import unknown_units

NAME = "Geodimeter"
SIGNATURE = re.compile(r"^[ \t]*(?:2|5|62) ?=[^\n]*\n\s*\d{1,2} ?=", re.MULTILINE)
STATION, POINT, BACKSIGHT, CODE, UNITS = "2", "5", "62", "4", "23"
INSTRUMENT_HEIGHT, TARGET_HEIGHT, SLOPE, LEVEL, BACK_CIRCLE = "3", "6", "9", "11", "21"
CIRCLE, ZENITH, CIRCLE_I, ZENITH_I, CIRCLE_II, ZENITH_II = "7", "8", "24", "25", "17", "18"
EAST, NORTH, HEIGHT = "38", "37", "39"
OPENERS = (STATION, POINT, BACKSIGHT)
ANGLES = (CIRCLE, ZENITH, CIRCLE_I, ZENITH_I, CIRCLE_II, ZENITH_II, BACK_CIRCLE)
RISES = ("10", "49")
MEASURED = (*ANGLES, SLOPE, LEVEL, *RISES, EAST, NORTH, HEIGHT)
HARMLESS = ("0", "1", "30", "33", "40", "41", "42", "50", "51", "52", "53", "54", "55", "56", "58", "59", "74")
"""Notes and headings, setting-out differences, and the weather and constants that the distances hold."""
ANGLE_UNITS = {"1": "gon", "2": cells.PACKED, "3": "deg", "4": "mil"}
_ROLES = {
    **dict.fromkeys(MEASURED, "r"),
    **dict.fromkeys((EAST, NORTH, HEIGHT, BACK_CIRCLE), "x"),
    STATION: "S",
    POINT: "P",
    BACKSIGHT: "P",
    TARGET_HEIGHT: "t",
    CODE: "c",
}
"""A letter for each label whose place matters: a reading, another value, a station, a point, its height, its code."""


class _Entry(NamedTuple):
    row: int
    label: str
    text: str


def _blocks(entries: Sequence[_Entry]) -> Iterator[list[_Entry]]:
    """The entries of each station or point. A reading that comes again begins another sight to the same point."""
    leading = _leading(entries)
    block: list[_Entry] = []
    held: list[_Entry] = []
    seen: set[str] = set()
    for entry in entries:
        measured = not seen.isdisjoint(MEASURED)
        if entry.label in leading and (measured or POINT not in seen or entry.label in seen):
            held.append(entry)
            continue
        again = entry.label in MEASURED and entry.label in seen
        if entry.label in OPENERS or again or (entry.label == UNITS and measured):
            yield block
            block, seen = [], set()
        if entry.label in (*OPENERS, *MEASURED):
            block, held = block + held if held else block, []
        block.append(entry)
        seen.add(entry.label)
    yield block + held


def _leading(entries: Sequence[_Entry]) -> set[str]:
    """The labels that belong to the next point where they follow a point's readings. The file's own order decides.

    The target height is the last point's if it first comes straight after the first sight. The code is if it ever
    follows readings with no point after it.
    """
    order = "".join(_ROLES.get(entry.label, "") for entry in entries)
    leading = {INSTRUMENT_HEIGHT}
    if not re.match("[^tr]*r[rxc]*t", order):
        leading.add(TARGET_HEIGHT)
    if re.search("[rx]t?c", order) and not re.search("[rx]t?ct?(?:S|$)", order):
        leading.add(CODE)
    return leading


class _Reader:
    """`values` are the present block's, in metres and radians."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.values: dict[str, float] = {}
        self.opener = _Entry(0, POINT, "")

    def value(self, *labels: str) -> float:
        return next((self.values[label] for label in labels if not math.isnan(self.values.get(label, NAN))), NAN)

    def block(self, entries: list[_Entry]) -> None:
        book, self.values = self.book, {}
        for entry in sorted(entries, key=lambda entry: entry.label != UNITS):
            if entry.label not in OPENERS:
                with book.record(entry.row, entry.label):
                    self.entry(entry)
        opener = next((entry for entry in entries if entry.label in OPENERS), None)
        if opener is None and self.values.keys().isdisjoint(MEASURED):
            return
        # With no number of its own, a block has further readings to the last point.
        self.opener = opener or _Entry(entries[0].row, POINT, "" if self.opener.label == STATION else self.opener.text)
        with book.record(self.opener.row, self.opener.label):
            self.point(next((entry.text for entry in reversed(entries) if entry.label == CODE), ""))

    def entry(self, entry: _Entry) -> None:
        book, (_, label, text) = self.book, entry
        if label == UNITS:  # a digit each for pressure, temperature, length and angle
            if len(text) < 2 or text[-2] not in "12" or text[-1] not in ANGLE_UNITS:
                raise unknown_units(text)
            book.length_unit, book.angle_unit = 1.0 if text[-2] == "1" else book.foot(), ANGLE_UNITS[text[-1]]
        elif label == INSTRUMENT_HEIGHT:
            book.set_instrument_height(book.length(text))
        elif label == TARGET_HEIGHT:
            book.set_target_height(book.length(text))
        elif label in MEASURED:
            self.values[label] = book.angle(text) if label in ANGLES else book.length(text)
        elif label in HARMLESS:
            book.pass_over()
        elif label != CODE:
            book.skip()

    def point(self, code: str) -> None:
        book, (_, kind, name) = self.book, self.opener
        place = (self.value(EAST), self.value(NORTH), self.value(HEIGHT))
        if kind == STATION:
            book.station(name, NAN, place, code)
            if not math.isnan(self.value(CIRCLE, CIRCLE_I, CIRCLE_II, SLOPE, LEVEL)):
                book.skip_part("2 (7, 9, 11)")
            return
        own = kind == POINT and self.value(SLOPE, LEVEL) > 0
        if not own and not all(map(math.isnan, place)):
            book.point(name, place, code)
        if kind == BACKSIGHT:
            book.backsight(name, self.value(BACK_CIRCLE), NAN)
        shots = self.sights(name, code)
        if own and shots and not all(map(math.isnan, place)):
            book.placed(shots[0], place)
            for shot in shots[1:]:
                shot.target = shots[0].target
        elif not shots and kind == POINT and all(map(math.isnan, place)):
            book.pass_over("5 (–)")  # a number with nothing measured

    def sights(self, name: str, code: str) -> list[Shot]:
        """One for each face. Beside the first face's own readings, 7 and 8 are the means of the two."""
        book = self.book
        faces = [
            (self.value(CIRCLE_I, CIRCLE), self.value(ZENITH_I, ZENITH)),
            (self.value(CIRCLE_II), self.value(ZENITH_II)),
        ]
        if self.opener.label == POINT and BACK_CIRCLE in self.values:
            if math.isnan(faces[0][0]) and math.isnan(faces[1][0]):
                faces[0] = (self.values[BACK_CIRCLE], faces[0][1])
            else:
                book.skip_part(BACK_CIRCLE)
        if math.isnan(faces[0][1]) and math.isnan(faces[1][1]) and not math.isnan(self.value(*RISES)):
            book.skip_part("10, 49")
        lengths = {"slope_distance": self.value(SLOPE), "distance": self.value(LEVEL)}
        read = [(face, pair) for face, pair in enumerate(faces) if not all(map(math.isnan, pair))]
        if not read and self.value(SLOPE, LEVEL) > 0:
            read = [(0, faces[0])]
        shots = []
        for face, (direction, zenith) in read:
            untold = bool(face) and math.isnan(zenith)
            if untold and math.isnan(faces[0][0]):  # nothing else would show that it is the second face
                direction, untold = whole_circle(direction + math.pi), False
            if shot := book.shot(name, code, True, direction=direction, zenith=zenith, **lengths):
                shot.face_two = untold
                shots.append(shot)
            lengths = {}
        return shots

    def finish(self) -> None:
        """The file has a backsight's reading but not its azimuth, which only the shots' own coordinates can show."""
        for setup in self.book.setups:
            station = self.book.points.of(setup.station)
            if setup.backsight is not None and in_plan(station) and (zero := circle_zero(setup, station)) is not None:
                setup.backsight.azimuth = whole_circle(setup.backsight.reading + zero)


def read(lines: Sequence[str], book: FieldBook) -> None:
    parts = ((row, *line.partition("=")) for row, line in enumerate(lines, 1) if line.strip())
    entries = [_Entry(row, label.strip() if mark else "?", text.strip()) for row, label, mark, text in parts]
    reader = _Reader(book)
    for block in _blocks(entries):
        reader.block(block)
    reader.finish()
