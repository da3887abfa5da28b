"""The measurement file's records. GNSS records are kept whole, as their frames and scalars apply to all their rows."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ....engines.common.angles import ARCSECOND, DEGREE
from ....engines.common.arrays import Floats
from ....engines.common.errors import InputError
from ....engines.common.text import Text, listed
from ....engines.survey.kinds import ANGULAR, LENGTHS
from ....engines.survey.survey import Kind
from ...tables import cells
from ..draft import Draft, DraftEntry, in_row, number, positive, sexagesimal
from .columns import DnaFile, DnaLine, decimal_year
from .stations import coordinates_of

KINDS = {
    "A": Kind.ANGLE,
    "B": Kind.GEODETIC_AZIMUTH,
    "K": Kind.GEODETIC_AZIMUTH,
    "S": Kind.SLOPE_DISTANCE,
    **dict.fromkeys("CEM", Kind.DISTANCE),
    "V": Kind.ZENITH,
    "Z": Kind.ZENITH,
    "L": Kind.HEIGHT_DIFFERENCE,
    "H": Kind.HEIGHT,
    "R": Kind.HEIGHT,
}
NOT_ADJUSTED = "IJPQ"
"""A latitude or a longitude alone is no coordinate of a grid, and an astronomic one needs the deflection."""


class GnssRecord(NamedTuple):
    """A baseline, or a cluster of n baselines or positions, as written.

    `ends` (n, 2) are stations and targets; a position has no target (−1). `form` is XYZ, or for positions LLH or LLh:
    then `values` (n, 3) are longitude, latitude (degrees) and height, and `covariance` is for latitude, longitude
    (radians) and height. `scalars` multiply variances: all of them, then north, east and up.
    """

    rows: list[int]
    ends: np.ndarray
    form: str
    values: Floats
    covariance: Floats
    scalars: list[float]
    frame: str
    epoch: float
    use: bool


class DnaMeasurements:
    """Fills a draft with all but the GNSS records. `rows` are those of each type that is in use."""

    def __init__(self, file: DnaFile, draft: Draft) -> None:
        self.file, self.draft, self.lines = file, draft, iter(file.lines)
        self.gnss: list[GnssRecord] = []
        self.rows: dict[str, list[int]] = defaultdict(list)
        self.row = 0
        """The row being read."""

    def read(self) -> None:
        count = 0
        try:
            for line in self.lines:
                self.row, count = line.row, count + 1
                self._record(line)
        except InputError:
            with in_row(self.file.name, self.row):
                raise
        for letter in (letter for letter in NOT_ADJUSTED if letter in self.rows):
            note = Text(
                "{file}: measurements of type {type} are not adjusted. Left out: {count} (rows {rows}).",
                file=self.file.name,
                type=letter,
                count=len(self.rows[letter]),
                rows=listed(self.rows[letter]),
            )
            self.draft.notes.append(note)
        self.draft.notes += shortfall(self.file, count)

    def _record(self, line: DnaLine) -> None:
        letter, use = line.text[0].upper(), _in_use(line)
        if letter in "GXY":
            self._gnss(line, letter)
        elif letter == "D":
            self._directions(line)
        elif letter in KINDS:
            self._single(line, letter)
        elif letter not in NOT_ADJUSTED:
            raise InputError("“{text}” in column 1 is not a type of measurement", text=letter)
        if use:
            self.rows[letter].append(line.row)

    def _station(self, line: DnaLine, first: int) -> int:
        name = cells.clean(line.cut(first, first + 19))
        if name and name not in self.draft.numbers and _in_use(line):
            raise InputError("the station {point} is not in the station file", point=name)
        return self.draft.point(name)

    def _following(self, letter: str) -> DnaLine:
        """The record's next line, which starts with that letter or space."""
        line = next(self.lines, None)
        if line is None or line.text[0].upper() != letter:
            raise InputError("the record ends after this row, and is not complete")
        self.row = line.row
        return line

    def _single(self, line: DnaLine, letter: str) -> None:
        kind, station = KINDS[letter], self._station(line, 3)
        target = -1 if kind == Kind.HEIGHT else self._station(line, 43 if letter == "A" else 23)
        value = _angle(line) if kind in ANGULAR else (positive if kind in LENGTHS else number)(line.cut(63, 90))
        value = math.pi / 2 - value if letter == "Z" else value
        if kind == Kind.ZENITH and value < 0:
            raise InputError("a zenith angle counts down from straight up, and is never negative")
        lifted = kind in (Kind.SLOPE_DISTANCE, Kind.ZENITH)
        entry = DraftEntry(
            kind,
            station,
            target,
            value % math.tau if kind in ANGULAR else value,
            _deviation(line) * (ARCSECOND if kind in ANGULAR else 1.0),
            line.row,
            backsight=self._station(line, 23) if letter == "A" else -1,
            instrument_height=number(line.cut(100, 106) or "0") if lifted else 0.0,
            target_height=number(line.cut(107, 113) or "0") if lifted else 0.0,
            use=_in_use(line),
        )
        self.draft.add(entry)

    def _directions(self, heading: DnaLine) -> None:
        station = self._station(heading, 3)
        for k in range(_count(heading) + 1):
            line = self._following("D") if k else heading
            if k and line.cut(3, 22) not in ("", heading.cut(3, 22)):
                raise InputError("the set before this row has fewer directions than it says")
            use = _in_use(heading) and _in_use(line)
            target = (
                self._station(line, 43 if k else 23)
                if use
                else self.draft.point(line.cut(*(43, 62) if k else (23, 42)))
            )
            value, sd = _angle(line) % math.tau, _deviation(line) * ARCSECOND
            self.draft.add(DraftEntry(Kind.DIRECTION, station, target, value, sd, line.row, setup=heading.row, use=use))

    def _gnss(self, heading: DnaLine, letter: str) -> None:
        count, form = 1 if letter == "G" else _count(heading), heading.cut(23, 42) if letter == "Y" else "XYZ"
        if form not in ("XYZ", "LLH", "LLh"):
            raise InputError("“{text}” is not one of {options}", text=form, options=["XYZ", "LLH", "LLh"])
        scalars = [positive(heading.cut(first, first + 9) or "1") for first in (63, 73, 83, 93)]
        epoch = decimal_year(heading.cut(123, 142)) or self.file.epoch or math.nan
        rows, ends, values, strips = [], [], [], []
        for k in range(count):
            line = self._following(letter) if k else heading
            line = line._replace(text=heading.text[:2] + line.text[2:])  # the heading's mark is for all
            rows.append(line.row)
            ends.append((self._station(line, 3), -1 if letter == "Y" else self._station(line, 23)))
            if ends[-1][0] == ends[-1][1]:
                raise InputError("the row names the same point twice")
            texts, own = [], np.zeros((3, 3))
            for axis in range(3):
                line = self._following(" ")
                texts.append(line.cut(63, 82))
                own[axis, : axis + 1] = own[: axis + 1, axis] = _covariances(line, axis + 1)
            values.append(coordinates_of(form, texts))
            later = [[_covariances(self._following(" "), 3) for _ in range(3)] for _ in range(count - k - 1)]
            strips.append(np.hstack([own, *map(np.array, later)]))
        covariance = np.zeros((3 * count, 3 * count))
        for k, strip in enumerate(strips):
            covariance[3 * k : 3 * k + 3, 3 * k :], covariance[3 * k :, 3 * k : 3 * k + 3] = strip, strip.T
        frame = heading.cut(103, 122) or self.file.frame
        self.gnss.append(
            GnssRecord(
                rows, np.array(ends), form, np.array(values), covariance, scalars, frame, epoch, _in_use(heading)
            )
        )


def shortfall(file: DnaFile, count: int) -> list[Text]:
    note = Text(
        "{file} has {count} records, but its first line says {stated}. It may have been cut short.",
        file=file.name,
        count=count,
        stated=file.records,
    )
    return [note] if count < file.records else []


def _in_use(line: DnaLine) -> bool:
    if line.cut(2, 2) not in ("", "*"):
        raise InputError("column 2 must be blank, or * to leave the measurement out")
    return not line.cut(2, 2)


def _count(line: DnaLine) -> int:
    text = line.cut(43, 62)
    if not text.isdecimal() or not int(text):
        raise InputError("columns 43 to 62 must hold the number of members")
    return int(text)


def _angle(line: DnaLine) -> float:
    if line.cut(63, 76):
        raise InputError("an angle belongs in columns 77 to 90")
    return sexagesimal(line.cut(77, 90), line.cut(77, 80), line.cut(81, 82), line.cut(83, 90)) * DEGREE


def _deviation(line: DnaLine) -> float:
    return positive(line.cut(91, 99)) if _in_use(line) else abs(number(line.cut(91, 99) or "0")) or math.nan


def _covariances(line: DnaLine, count: int) -> list[float]:
    return [number(line.cut(first, first + 19)) for first in (83, 103, 123)[:count]]
