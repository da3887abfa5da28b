"""Which of a level's repeated ids are one point. Turning points often share a name, or are numbered afresh.

The levelled heights decide. A benchmark, and a named point that a line ends on, keep their ids whatever their heights,
so that a blunder still shows as a misclosure.
"""

from __future__ import annotations

import dataclasses
import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from ...engines.common.text import Text
from .book import FieldBook
from .setups import NAN

SAME_HEIGHT = 0.02
"""Two levellings of one point agree within this (m), and as much again for each √km of the line."""


@dataclass
class LevelSight:
    """A rise (m) from a setup's backsight. `length` (m) is of both sights; `stored` is the level's own height."""

    row: int
    setup: int
    back: str
    fore: str
    rise: float
    length: float
    intermediate: bool
    stored: float = NAN


@dataclass
class _Visit:
    """A staff's stand: its id in the file, its height (m) above the line's start, and the id that it gets."""

    written: str
    height: float
    name: str = ""


class TurningPoints:
    """Names the points of a file's lines, taken in order."""

    def __init__(self, book: FieldBook, sights: Sequence[LevelSight]) -> None:
        self.book = book
        # A setup cannot stand between a point and itself, so such an id is a mere label, like 0 or TP.
        self._labels = {own.fore for own in sights if own.back == own.fore and not self._is_reading_again(own)}
        self._latest: dict[str, str] = {}
        self._ends: set[str] = set()
        self._heights: dict[str, tuple[int, float]] = {}
        """By id: the number of its datum, of which 0 is the benchmarks', and its height above that."""
        self._datums = 0

    def _is_reading_again(self, sight: LevelSight) -> bool:
        return sight.back == sight.fore and abs(sight.rise) <= 0.002 and (sight.intermediate or self._known(sight.back))

    def _known(self, name: str) -> bool:
        return not math.isnan(self.book.points.control(name)[2])

    def name(self, sights: Sequence[LevelSight], start_height: float) -> list[LevelSight]:
        """One line's sights, with an id of its own for each point."""
        for sight in filter(self._is_reading_again, sights):
            self.book.remark(
                Text("A level reading has the same id as its backsight, and was not used, in rows"), sight.row
            )
        sights = [sight for sight in sights if not self._is_reading_again(sight)]
        if not sights:
            return []
        start, pairs = _walk(sights)
        start.name = self._latest.setdefault(start.written, start.written)
        allowed = SAME_HEIGHT * (1 + math.sqrt(sum(abs(own.length) for own in sights if abs(own.length) > 0) / 1000))
        visits = [fore for _, fore in pairs]
        datum, base = self._datum(start, visits, allowed)
        own_datum, own_base = self._new_datum() if math.isinf(base) else (datum, base)
        if abs(start_height - own_base) > SAME_HEIGHT and not own_datum:
            note = Text("Lines were started from heights other than those levelled before, which were kept, at")
            self.book.remark(note, start.name)
        self._heights.setdefault(start.name, (own_datum, own_base))
        self._ends.add(start.name)
        afresh = self._numbered_afresh(visits, datum, base, allowed)
        end = next((fore for sight, (_, fore) in zip(sights[::-1], pairs[::-1]) if not sight.intermediate), None)
        for sight, (back, fore) in zip(sights, pairs):
            if back.name == "":  # the second pair of a two-peg test has a backsight of its own
                back.name = self._latest.setdefault(back.written, back.written)
            benchmark = self.book.points.control(fore.written)[2]
            if fore is end and not datum and abs(base + fore.height - benchmark) <= allowed:
                self._latest[fore.written] = fore.written  # even if its id was left on turning points on the way
            differs = self._gap(fore, datum, base) > allowed
            fore.name = self._id(back, fore, differs, afresh and fore.written.isdigit(), fore is end)
            if not math.isnan(fore.height):
                self._heights.setdefault(fore.name, (own_datum, own_base + fore.height))
            if not (sight.intermediate and fore.written in self._labels):
                self._latest[fore.written] = fore.name
        return [
            dataclasses.replace(sight, back=back.name, fore=fore.name) for sight, (back, fore) in zip(sights, pairs)
        ]

    def _numbered_afresh(self, visits: Sequence[_Visit], datum: int, base: float, allowed: float) -> bool:
        """Whether most numbers that come again are at other heights. Those that are not then agree by chance."""
        gaps: list[float] = []
        heights: dict[str, float] = {}
        for visit in (visit for visit in visits if visit.written.isdigit()):
            again = visit.written in heights
            gaps.append(abs(visit.height - heights[visit.written]) if again else self._gap(visit, datum, base))
            heights[visit.written] = visit.height
        return sum(gap > allowed for gap in gaps) > sum(gap <= allowed for gap in gaps)

    def _earlier(self, written: str) -> tuple[int, float]:
        """The datum and height of the point that an id last stood for; NaN if it is new."""
        name = self._latest.get(written, written)
        if self._known(name):
            return 0, self.book.points.control(name)[2]
        return self._heights.get(name, (-1, NAN))

    def _gap(self, visit: _Visit, datum: int, base: float) -> float:
        own, height = self._earlier(visit.written)
        return abs(base + visit.height - height) if own == datum else NAN

    def _new_datum(self) -> tuple[int, float]:
        self._datums += 1
        return self._datums, 0.0

    def _datum(self, start: _Visit, visits: Sequence[_Visit], allowed: float) -> tuple[int, float]:
        """The datum that a line is on, and its start's height: by the start, a benchmark, or the points met before.

        The height is infinite if the line contradicts all that it meets.
        """
        if not math.isnan(self._earlier(start.written)[1]):
            return self._earlier(start.written)
        met = [visit for visit in visits if not math.isnan(self._earlier(visit.written)[1] + visit.height)]
        met = [visit for visit in met if visit.written not in self._labels]
        met = [visit for visit in met if self._known(visit.written)] or met
        if not met:
            return self._new_datum()
        datum = self._earlier(met[0].written)[0]
        bases = [height - v.height for v in met for own, height in [self._earlier(v.written)] if own == datum]
        base = statistics.median_low(bases)
        if self._known(met[0].written) or sum(abs(own - base) <= allowed for own in bases) > 1:
            return datum, base
        if len(bases) == 1:
            if met[0].written.isdigit() and met[0] is not visits[-1]:
                note = Text("Lines share a numbered point that no height can confirm. It was taken as one point")
                self.book.remark(note, met[0].written)
            return datum, base
        # No two agree. Were any of them the same point, it would be the last, on which the line was closed.
        return (datum, bases[-1]) if not met[-1].written.isdigit() else (datum, math.inf)

    def _id(self, back: _Visit, fore: _Visit, differs: bool, afresh: bool, ends_line: bool) -> str:
        written = fore.written
        name = self._latest.get(written, written)
        if written not in self._latest and not self._known(written):
            another = False
        elif written in self._labels:
            another = not ends_line or differs or name == back.name
        elif self._known(name):
            another = False
        elif ends_line or name in self._ends:
            another = differs and afresh and (not ends_line or name not in self._ends)
        else:
            another = differs or afresh
        if another:
            name = self.book.points.another(written)
            self.book.remark(Text("Level points share an id, but are not one point. The later were renamed"), name)
        elif differs:
            self.book.remark(Text("Levelling does not close, by over 20 mm and 20 mm √km, on"), name)
        if ends_line:
            self._ends.add(name)
        return name


def _walk(sights: Sequence[LevelSight]) -> tuple[_Visit, list[tuple[_Visit, _Visit]]]:
    """A line's start, and the stands at the two ends of each of its sights."""
    start = _Visit(sights[0].back, 0.0)
    latest, turning = {start.written: start}, {start.written: start}
    backs: dict[str, _Visit] = {}
    setup, pairs = sights[0].setup, []
    for sight in sights:
        if sight.setup != setup:
            setup, backs = sight.setup, {}
        if sight.back not in backs:
            backs[sight.back] = turning.get(sight.back) or latest.get(sight.back) or _Visit(sight.back, NAN)
        back = backs[sight.back]
        fore = latest[sight.fore] = _Visit(sight.fore, back.height + sight.rise)
        if not sight.intermediate:
            turning = {back.written: back, fore.written: fore}
        pairs.append((back, fore))
    return start, pairs
