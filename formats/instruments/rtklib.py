"""RTKLIB's solution file: a header of `%` lines, then the time, position, quality and deviations of each epoch."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.geodesy.ellipsoid import Ellipsoid, local_axes
from ..tables import cells
from .book import FieldBook, checked_position
from .conventions import cut_short, not_fixed
from .register import Provenance
from .setups import NAN, Coordinates

NAME = "RTKLIB"
SIGNATURE = re.compile(r"^%[^\n]{0,60}?(latitude\(deg\)|latitude\(d'\"\)|x-ecef\(m\)|e-baseline\(m\))", re.MULTILINE)
DEGREES, SEXAGESIMAL, GEOCENTRIC, BASELINE = "latitude(deg)", "latitude(d'\")", "x-ecef(m)", "e-baseline(m)"
BASE = "BASE"
FIXED = 1
QUALITIES = range(1, 8)
_SEPARATOR = re.compile(r"[\s,;]+")


class _Epoch(NamedTuple):
    """`place` is in the file's `form`, with the longitude first if it is geographic. `deviations` are as written."""

    row: int
    time: str
    form: str
    place: Coordinates
    fixed: bool
    deviations: list[str]


class _Reader:
    """One solution. `base` is its longitude, latitude (degrees) and ellipsoidal height, if the header gives them.

    `bases` has the ids of the whole file's bases, by position.
    """

    def __init__(self, book: FieldBook, bases: dict[Coordinates, str]) -> None:
        self.book, self.bases, self.form = book, bases, ""
        self.base: Coordinates | None = None
        self.static = self.above_geoid = self.antenna_known = False
        self.epochs: list[_Epoch] = []

    def header(self, line: str) -> None:
        key, _, value = (part.strip() for part in line[1:].partition(":"))
        if columns := SIGNATURE.match(line):
            self.form = columns[1]
        elif key == "ref pos":
            self.set_base(_SEPARATOR.split(value, 8))
        elif key == "pos mode":
            self.static = value.lower() == "static"
        elif key == "antenna1":
            self.antenna_known = bool(re.search(r"[1-9][\d.]{0,20}\)$", value))
        elif legend := re.search(r"lat/lon/height=(\w+)/(\w+)", line):
            if legend[1] != "WGS84":
                raise InputError("the datum is {datum}; write the solution on WGS84", datum=legend[1][:40])
            self.above_geoid = legend[2] != "ellipsoidal"
        else:
            self.book.pass_over()

    def set_base(self, words: list[str]) -> None:
        place = self.place(words, SEXAGESIMAL if len(words) == 7 else GEOCENTRIC)
        if len(words) != 7 and math.hypot(*place) > 1e6:
            place = tuple(Ellipsoid().geographic(np.array([place]))[0].tolist())
        elif len(words) != 7:
            place = self.place(words, DEGREES)
        self.base = place if any(place) else None

    def place(self, words: Sequence[str], form: str) -> Coordinates:
        count = 7 if form == SEXAGESIMAL else 3
        values = [self.book.number(word) for word in words[:count] if word]
        if len(values) < count or any(map(math.isnan, values)):
            raise cut_short()
        if form == SEXAGESIMAL:  # the sign is on the degrees, even if they are 0
            latitude, longitude = (
                math.copysign(math.degrees(cells.sexagesimal(abs(values[k]), *values[k + 1 : k + 3])), values[k])
                for k in (0, 3)
            )
            return checked_position((longitude, latitude, values[6]))
        if form == DEGREES:
            return checked_position((values[1], values[0], values[2]))
        return values[0], values[1], values[2]

    def epoch(self, line: str) -> None:
        """The time is two words: the date and hour, or the week and second."""
        words, quality_at = _SEPARATOR.split(line, 20), 9 if self.form == SEXAGESIMAL else 5
        if not self.form or not words[0][:1].isdigit():
            self.book.skip("?")
            return
        if len(words) < quality_at + 2:
            raise cut_short()
        if self.form == BASELINE and self.base is None:
            raise InputError("a baseline needs the header's “ref pos”; write the solution with its header")
        place, quality = self.place(words[2:], self.form), self.book.number(words[quality_at])
        if quality not in QUALITIES:
            raise InputError("“{cell}” is not a solution's quality", cell=words[quality_at][:40])
        if quality != FIXED:
            not_fixed(self.book)
        deviations = words[quality_at + 2 : quality_at + 8] if self.static else []
        self.epochs.append(_Epoch(self.book.row, " ".join(words[:2]), self.form, place, quality == FIXED, deviations))

    def geographic(self) -> Floats:
        """(epochs, 3): longitude, latitude and height."""
        places, form, earth = np.array([epoch.place for epoch in self.epochs]), self.epochs[0].form, Ellipsoid()
        if form == BASELINE:
            base = np.array([self.base])
            places = earth.geocentric(base) + places @ local_axes(base)[0].T
        return earth.geographic(places) if form in (BASELINE, GEOCENTRIC) else places

    def finish(self) -> None:
        book = self.book
        if not self.epochs:
            return
        positions = self.geographic()
        if self.above_geoid:
            book.remark(Text("Heights above RTKLIB's geoid were left out. Write the solution with ellipsoidal ones."))
        elif not self.antenna_known:
            book.remark(Text("The file shows no antenna height, so its heights may be those of the antenna."))
        for epoch, (longitude, latitude, height) in zip(self.epochs, positions.tolist()):
            provenance = Provenance.KEYED if epoch.fixed else Provenance.COMPUTED
            name = book.points.renamed(epoch.time) if epoch.time in book.positions else epoch.time
            book.position(name, (longitude, latitude, NAN if self.above_geoid else height), "", provenance)
        if self.static and self.base is not None and not self.above_geoid:
            with book.record(self.epochs[-1].row, "static"):
                self.baseline(self.epochs[-1]._replace(time=name), self.base, positions[-1])

    def baseline(self, last: _Epoch, base: Coordinates, rover: Floats) -> None:
        """A static solution's last epoch has all the session's data."""
        book, ends = self.book, np.array([base, rover])
        if base not in self.bases:
            self.bases[base] = book.points.another(BASE) if self.bases else BASE
            book.position(self.bases[base], base)
        start, end = Ellipsoid().geocentric(ends)
        book.vector(self.bases[base], last.time, (end - start).tolist(), self.covariance(last, ends)).use = last.fixed

    def covariance(self, epoch: _Epoch, ends: Floats) -> list[float]:
        """Geocentric xx, xy, xz, yy, yz, zz (m²). Each term is written as the root of its size, with its sign."""
        if len(epoch.deviations) < 6:
            return []
        aa, bb, cc, ab, bc, ca = (root * abs(root) for root in map(self.book.number, epoch.deviations))
        at_base, at_rover = local_axes(ends)
        axes = {GEOCENTRIC: np.eye(3), BASELINE: at_base}.get(epoch.form, at_rover[:, [1, 0, 2]])
        matrix = axes @ np.array([[aa, ab, ca], [ab, bb, bc], [ca, bc, cc]]) @ axes.T
        return list(matrix[np.triu_indices(3)].tolist())


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book, {})
    for row, line in enumerate(map(str.strip, lines), 1):
        if reader.epochs and (line.startswith("% program") or SIGNATURE.match(line)):  # files that were joined
            reader.finish()
            reader = _Reader(book, reader.bases)
        if line:
            with book.record(row, "%" if line[0] == "%" else "epoch"):
                (reader.header if line[0] == "%" else reader.epoch)(line)
    reader.finish()
