"""The records of observations: single ones, sets of directions, traverses, sideshots, levelling and GNSS vectors."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....engines.common.angles import ARCSECOND
from ....engines.common.arrays import Floats
from ....engines.common.errors import InputError
from ....engines.geodesy.ground import Ground
from ....engines.survey.kinds import ANGULAR, LENGTHS, VECTOR
from ....engines.survey.survey import Kind
from ...tables import cells
from ..draft import Draft, DraftEntry, in_row, number, positive
from . import control
from .lines import DataLine
from .project import StarProject
from .values import DEFAULT, FREE, LineValues, split_values, stated_error, stations

NEARLY_HELD = 0.001 * ARCSECOND
"""STAR*NET's deviation for a fixed angle. It serves for directions and zeniths, which cannot be held exactly."""
# The names in a record's first item, its horizontal reading, and whether it has a length and a vertical part.
SIGHTS: dict[str, tuple[int, Kind | None, bool, bool]] = {
    "A": (3, Kind.ANGLE, False, False),
    "D": (2, None, True, False),
    "V": (2, None, False, True),
    "DV": (2, None, True, True),
    "B": (2, Kind.AZIMUTH, False, False),
    "BM": (2, Kind.AZIMUTH, True, True),
    "M": (3, Kind.ANGLE, True, True),
    "SS": (3, Kind.ANGLE, True, True),
    "DN": (1, Kind.DIRECTION, False, False),
    "DM": (1, Kind.DIRECTION, True, True),
}
CODES = (*control.CODES, *SIGHTS, "DB", "DE", "TB", "T", "TE", "L", "G0", "G1", "G2", "G3")


class _Leg(NamedTuple):
    """A `T` line that waits for the next to name its target."""

    line: DataLine
    station: int
    backsight: int


class DataRecords:
    """Fills a draft. `lines` has each entry's line; a deviation left to the instrument stays NaN."""

    def __init__(self, draft: Draft, project: StarProject, ground: Ground) -> None:
        self.draft, self.project, self.ground = draft, project, ground
        self.lines: list[DataLine] = []
        self.marks: list[int] = []
        """The stand-ins for what a traverse's opening or closing bearing points to."""
        self.set_station, self.sets = -1, 0
        self.opening: DataLine | None = None
        self.leg: _Leg | None = None
        self.vector: list[DataLine] = []

    def read(self, line: DataLine) -> None:
        code = line.code
        if code == "T" or code == "TE":
            self._traverse(line)
        elif code in ("G1", "G2", "G3") or self.vector:
            self._vector(line)
        else:
            with in_row(line.file, line.line):
                self._single(line)

    def finish(self) -> None:
        for line in self.vector[:1]:
            with in_row(line.file, line.line):
                raise InputError("a vector needs the lines G1, G2 and G3, in that order")
        if self.opening:
            with in_row(self.opening.file, self.opening.line):
                raise InputError("this traverse has no TE line")

    def _single(self, line: DataLine) -> None:
        code = line.code
        if code in control.CODES:
            control.read_control_line(self.draft, line, self.ground, self.project.dimensions)
        elif code in SIGHTS:
            self._sight(line)
        elif code == "L":
            self._levelling(line)
        elif code == "DB":
            split_values(line, line.words[1:], 0)
            self.set_station, self.sets = self.draft.point(stations(line, 1)[0]), self.sets + 1
        elif code == "DE":
            split_values(line, line.words, 0)
            self.set_station = -1
        elif code == "TB":
            if self.opening:
                raise InputError("the traverse before this one has no TE line")
            split_values(line, line.words[1:], 0)
            self.opening = line
        elif code != "G0":
            raise InputError("“{code}” is not a STAR*NET record that can be read", code=code[:20])

    def _sight(self, line: DataLine) -> None:
        count, turned, length, vertical = SIGHTS[line.code]
        names = stations(line, count)
        points = [self.draft.point(name) for name in names]
        if count == 1 and self.set_station < 0:
            raise InputError("a direction must stand between DB and DE")
        station = self.set_station if count == 1 else points[0]
        vertical &= line.options.three_d or line.code in ("V", "DV")
        self._add_sight(
            line, line.words[1:], (station, points[-1], points[1] if count == 3 else -1), turned, length, vertical
        )
        if line.description:
            self.draft.codes.setdefault(cells.clean(names[-1]), line.description)

    def _add_sight(
        self,
        line: DataLine,
        words: list[str],
        ends: tuple[int, int, int],
        turned: Kind | None,
        length: bool = False,
        vertical: bool = False,
    ) -> None:
        """`ends` are the station, the target and the backsight."""
        options = line.options
        sloping = (options.three_d or vertical) and not options.delta
        kinds = [] if turned is None else [turned]
        kinds += [Kind.SLOPE_DISTANCE if sloping else Kind.DISTANCE] * length
        kinds += [Kind.ZENITH if sloping else Kind.HEIGHT_DIFFERENCE] * vertical
        written = split_values(line, words, len(kinds))
        instrument, target = written.heights
        for kind, text, error in zip(kinds, written.values, written.errors):
            value = self._value(line, kind, text)
            if kind == Kind.HEIGHT_DIFFERENCE:
                value += instrument - target  # from mark to mark
            self._add(
                line,
                error,
                DraftEntry(
                    kind,
                    ends[0],
                    ends[1],
                    value,
                    math.nan,
                    line.row,
                    backsight=ends[2] if kind == Kind.ANGLE else -1,
                    setup=self.sets if kind == Kind.DIRECTION else -1,
                    instrument_height=instrument * sloping,
                    target_height=target * sloping,
                ),
            )

    def _value(self, line: DataLine, kind: Kind, text: str) -> float:
        options = line.options
        if kind not in ANGULAR:
            return (positive if kind in LENGTHS else number)(text) * options.metres
        angle = options.bearing(text) if kind == Kind.AZIMUTH else options.angle(text)
        if kind == Kind.ZENITH and angle < 0:
            raise InputError("a zenith angle counts down from straight up, and is never negative")
        return angle % math.tau

    def _add(self, line: DataLine, error: str, entry: DraftEntry) -> None:
        kind, sd = Kind(entry.kind), entry.sd
        if error not in (FREE, DEFAULT):
            sd = stated_error(error, line.options.second if kind in ANGULAR else line.options.metres)
            sd = sd if sd or kind.declared.can_be_held else NEARLY_HELD
        self.draft.add(entry._replace(sd=sd, use=error != FREE))
        self.lines.append(line)

    def _levelling(self, line: DataLine) -> None:
        """σ = level_std_err · √length, or √turns."""
        station, target = map(self.draft.point, stations(line, 2))
        written = split_values(line, line.words[1:], 2, errors=1)
        if any(written.heights):
            raise InputError("a levelled difference has no HI/HT")
        by_turns, metres, error = self.project.levelling_by_turns, line.options.metres, written.errors[0]
        extent = (positive if error == DEFAULT else number)(written.values[1]) * (1.0 if by_turns else metres)
        sd = self.project.instrument.level_std_err * math.sqrt(extent) if extent > 0 else math.nan
        if error == DEFAULT and not sd:
            raise InputError("the project gives levelling a standard error of zero")
        entry = DraftEntry(Kind.HEIGHT_DIFFERENCE, station, target, number(written.values[0]) * metres, sd, line.row)
        self._add(line, error, entry._replace(length_km=math.nan if by_turns or extent <= 0 else extent / 1000))

    def _traverse(self, line: DataLine) -> None:
        opening, leg = self.opening, self.leg
        with in_row(line.file, line.line):
            if opening is None:
                raise InputError("a traverse must begin with TB")
            name = stations(line, 1)[0]
            station = self.draft.point(name)
        if line.description:
            self.draft.codes.setdefault(cells.clean(name), line.description)
        if leg:
            options, backsight = leg.line.options, leg.station
            with in_row(leg.line.file, leg.line.line):
                turned, ends = Kind.AZIMUTH if options.mapmode else Kind.ANGLE, (leg.station, station, leg.backsight)
                self._add_sight(leg.line, leg.line.words[1:], ends, turned, True, options.three_d)
        else:
            with in_row(opening.file, opening.line):
                backsight = -1 if line.options.mapmode else self._sighted(opening, station, stations(opening, 1)[0])
        self.leg = _Leg(line, station, backsight)
        if line.code == "TE":
            self.opening = self.leg = None
            with in_row(line.file, line.line):
                self._close(line, station, backsight)

    def _close(self, line: DataLine, station: int, backsight: int) -> None:
        if len(line.words) == 2:
            raise InputError("a closing angle needs the station or the bearing that it was turned to")
        if len(line.words) > 2:
            ends = (station, self._sighted(line, station, line.words[2]), backsight)
            turned = Kind.AZIMUTH if line.options.mapmode else Kind.ANGLE
            self._add_sight(line, [line.words[1], *line.words[3:]], ends, turned)

    def _sighted(self, line: DataLine, station: int, item: str) -> int:
        """The point that a traverse opens or closes on. For a bearing it is a mark, with that bearing held."""
        if item in self.draft.numbers or not line.options.is_bearing(item):
            return self.draft.point(item)
        mark = self.draft.point(f"{line.code} {len(self.marks) + 1}")  # no station's name holds a space
        self.marks.append(mark)
        self._add(line, "!", DraftEntry(Kind.AZIMUTH, station, mark, line.options.bearing(item), 0.0, line.row))
        return mark

    def _vector(self, line: DataLine) -> None:
        """Vectors are geocentric and in metres, whatever the unit in force."""
        with in_row(line.file, line.line):
            if line.code != f"G{len(self.vector) + 1}":
                raise InputError("a vector needs the lines G1, G2 and G3, in that order")
            if self.ground.is_site_grid:
                raise InputError("a GNSS vector needs a grid. Set the CRS")
            if line.code != "G1":
                _three(line)
        self.vector.append(line)
        if len(self.vector) < 3:
            return
        (first, diagonal, across), self.vector = self.vector, []
        with in_row(first.file, first.line):
            station, target = map(self.draft.point, stations(first, 2))
            written = _three(first)
            near, far = written.heights
            for kind, text in zip(VECTOR, written.values):
                entry = DraftEntry(kind, station, target, number(text), math.nan, first.row)
                self._add(first, DEFAULT, entry._replace(instrument_height=near, target_height=far))
            self.draft.correlate(_covariance(diagonal, across))


def _three(line: DataLine) -> LineValues:
    written = split_values(line, line.words[line.code == "G1" :], 3, errors=0)
    for text in written.values:
        (positive if line.code == "G2" else number)(text)
    return written


def _covariance(diagonal: DataLine, across: DataLine) -> Floats:
    """m², from variances and covariances, or from deviations and correlations."""
    (x, y, z), (xy, xz, yz) = (map(number, _three(line).values) for line in (diagonal, across))
    if diagonal.options.covariances:
        return np.array([[x, xy, xz], [xy, y, yz], [xz, yz, z]])
    return np.array([[1, xy, xz], [xy, 1, yz], [xz, yz, 1]]) * np.outer([x, y, z], [x, y, z])
