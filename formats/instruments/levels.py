"""Staff readings, gathered into setups and lines, and turned into height differences. All in metres."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ..tables import cells
from .agreement import Stored
from .book import FieldBook
from .register import Provenance
from .setups import NAN
from .turning_points import LevelSight, TurningPoints

BACK, FORE, BACK_AGAIN, FORE_AGAIN = "B1", "F1", "B2", "F2"
REPEATED = 0.005
"""Two readings of one staff from one setup agree within this."""
AS_WRITTEN = 0.0015
"""Two readings and a height, each rounded to a millimetre."""


class Staff(NamedTuple):
    point: str
    reading: float
    distance: float
    row: int


@dataclass
class _Line:
    """An unbroken run of setups. `height` is that which the level was given for its first point."""

    height: float = NAN
    sights: list[LevelSight] = field(default_factory=list)


class Levels:
    """Call `read`, `intermediate` and `height` in the file's order, and `finish` at its end.

    A setup has up to two backsights and two foresights, in any order. It ends when one of them comes again.
    """

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self._lines = [_Line()]
        self._readings: dict[str, Staff] = {}
        self._intermediates: list[LevelSight] = []
        self._back: Staff | None = None
        self._setup = 0
        self._last_read = ""
        self._fore_height = NAN
        self._stated: tuple[str, float] = ("", NAN)

    def read(self, slot: str, point: str, reading: float, distance: float, may_repeat: bool = True) -> None:
        """A backsight or foresight. With `may_repeat`, B1 or F1 also stands for the setup's second reading."""
        staff = self._staff(point, reading, distance)
        again, first = {BACK: BACK_AGAIN, FORE: FORE_AGAIN}.get(slot), self._readings.get(slot)
        if may_repeat and again and first and again not in self._readings and self._repeats(first, staff):
            slot = again
        elif first:
            self.close()
        if not self._readings:
            self._setup += 1
            self._back = None
        self._readings[slot] = staff
        if slot == BACK:
            self._back = staff
        self._last_read = FORE if slot in (FORE, FORE_AGAIN) or FORE in self._readings else BACK
        if slot in (FORE, FORE_AGAIN):
            self.book.points.sighted.add(staff.point)

    def _staff(self, point: str, reading: float, distance: float) -> Staff:
        if math.isnan(reading):
            raise InputError("the staff reading is missing")
        return Staff(cells.clean(point) or f"#{self.book.row}", reading, distance, self.book.row)

    def _repeats(self, first: Staff, second: Staff) -> bool:
        """Turning points may share a name, so in a setup that is complete the reading must be the same too."""
        complete = BACK in self._readings and FORE in self._readings
        return first.point == second.point and (not complete or abs(first.reading - second.reading) <= REPEATED)

    def intermediate(self, point: str, reading: float, distance: float) -> None:
        if self._back is None:
            raise InputError("an intermediate sight comes before any backsight")
        staff = self._staff(point, reading, distance)
        self.book.points.sighted.add(staff.point)
        self._intermediates.append(self._sight([(self._back, staff)], True))
        self._last_read = ""

    def _sight(self, pairs: list[tuple[Staff, Staff]], intermediate: bool) -> LevelSight:
        back, fore = pairs[0]
        rises = [back.reading - fore.reading for back, fore in pairs]
        if max(rises) - min(rises) > REPEATED:
            self.book.remark(Text("A setup's two height differences are over 5 mm apart in rows"), fore.row)
        length = back.distance + fore.distance
        return LevelSight(fore.row, self._setup, back.point, fore.point, sum(rises) / len(rises), length, intermediate)

    def height(self, point: str, height: float, code: str = "") -> None:
        """A stored height: the level's own if the point has just been sighted, or else one to start from."""
        point, fore = cells.clean(point), self._readings.get(FORE)
        last = self._intermediates[-1] if self._intermediates and not self._last_read else None
        if last is not None and point in ("", last.fore) and math.isnan(last.stored):
            last.stored = height
        elif self._last_read == FORE and fore is not None and point in ("", fore.point):
            self._fore_height = height
        else:
            self.start_height(point, height, code)

    def start_height(self, point: str, height: float, code: str = "") -> None:
        """The height of a point that a backsight is taken to. It is control, unless the point has been levelled to."""
        point = cells.clean(point)
        if FORE in self._readings and BACK in self._readings and self._readings[BACK].point != point:
            self.close()
        self._stated = (point, height)
        if point not in self.book.points.sighted:
            self.book.point(point, (NAN, NAN, height), code)

    def closing_height(self, point: str, height: float) -> None:
        """The known height of the benchmark that a line ends on."""
        self.book.point(point, (NAN, NAN, height), provenance=Provenance.KEYED)

    def close(self) -> None:
        """End the present setup."""
        readings = self._readings
        by_ends: dict[tuple[str, str], list[tuple[Staff, Staff]]] = {}
        for back, fore in ((BACK, FORE), (BACK_AGAIN, FORE_AGAIN)):
            if back in readings and fore in readings:
                pair = (readings[back], readings[fore])
                by_ends.setdefault((pair[0].point, pair[1].point), []).append(pair)
        foresights = [self._sight(pairs, False) for pairs in by_ends.values()]
        paired = [staff for pairs in by_ends.values() for pair in pairs for staff in pair]
        for slot, staff in readings.items():
            if staff not in paired and not (slot == BACK and self._intermediates):
                note = Text("Level readings have no partner in their setup, and were not used, in rows")
                self.book.remark(note, staff.row)
        if foresights:
            foresights[0].stored = self._fore_height
        for sight in (*self._intermediates, *foresights):
            self._add(sight)
        self._readings, self._intermediates, self._fore_height, self._last_read = {}, [], NAN, ""

    def _add(self, sight: LevelSight) -> None:
        """A line goes on while each backsight is to the last foresight's point, or to the last backsight's."""
        line = self._lines[-1]
        if line.sights and line.sights[-1].setup != sight.setup:
            last = line.sights[-1]
            before = itertools.takewhile(lambda own: own.setup == last.setup, reversed(line.sights))
            if all(sight.back not in (own.back, own.fore) for own in before):
                line = _Line()
                self._lines.append(line)
        if not line.sights and self._stated[0] == sight.back:
            line.height, self._stated = self._stated[1], ("", NAN)
        line.sights.append(sight)

    def new_line(self) -> None:
        self.close()
        self._back = None
        if self._lines[-1].sights:
            self._lines.append(_Line())

    def finish(self) -> None:
        """Tell the turning points apart, check the stored heights, and enter all in the book."""
        self.close()
        lines = [line for line in self._lines if line.sights]
        turning_points = TurningPoints(self.book, [sight for line in lines for sight in line.sights])
        for line in lines:
            sights = turning_points.name(line.sights, line.height)
            self._check(sights, line.height)
            for sight in sights:
                self.book.levelled(sight.row, sight.back, sight.fore, sight.rise, sight.length)
                if not math.isnan(sight.stored) and sight.fore not in self.book.points.coordinates:
                    self.book.point(sight.fore, (NAN, NAN, sight.stored), provenance=Provenance.COMPUTED)

    def _check(self, sights: list[LevelSight], start: float) -> None:
        """Each stored height against the backsight's stored height plus the rise, so that rounding does not add up."""
        if not sights:
            return
        heights = {sights[0].back: self.book.points.of(sights[0].back)[2] if math.isnan(start) else start}
        misses = {}
        for sight in sights:
            computed = heights.get(sight.back, NAN) + sight.rise
            gap = sight.stored - computed
            heights[sight.fore] = computed if math.isnan(sight.stored) else sight.stored
            if not math.isnan(gap) and not self.book.agreement.count(Stored.HEIGHTS, abs(gap) <= AS_WRITTEN):
                misses[sight.fore] = gap
        if misses:
            finding = Text(
                "The line from {point} (row {row}): stored heights are shifted by up to {gap:+.4f} m at {points}.",
                point=sights[0].back,
                row=sights[0].row,
                gap=max(misses.values(), key=abs),
                points=listed(misses, 6),
            )
            self.book.agreement.findings.append(finding)
