"""How many of a file's stored values follow from its readings, and how the others differ."""

from __future__ import annotations

import cmath
import math
import statistics
from collections import Counter
from collections.abc import Callable, Sequence
from enum import Enum
from typing import NamedTuple

from ...engines.common.angles import dms, middle
from ...engines.common.text import Lines, Text, listed


class Stored(Enum):
    """What was computed again."""

    COORDINATES, HEIGHTS, AZIMUTHS, KNOWN_POINTS, VECTORS = range(5)


class Agreement:
    """`checked` and `agreeing` count by what is `Stored`. `findings` say where the rest lie, and how."""

    def __init__(self) -> None:
        self.checked: Counter[Stored] = Counter()
        self.agreeing: Counter[Stored] = Counter()
        self.findings: list[Text] = []

    def count(self, what: Stored, agrees: bool) -> bool:
        self.checked[what] += 1
        self.agreeing[what] += agrees
        return agrees

    def account(self) -> list[Text]:
        """For the log."""
        names = {
            Stored.COORDINATES: Text("The instrument's own coordinates"),
            Stored.HEIGHTS: Text("The level's own heights"),
            Stored.AZIMUTHS: Text("Backsight azimuths"),
            Stored.KNOWN_POINTS: Text("Sights to known points"),
            Stored.VECTORS: Text("GNSS vectors between stored positions"),
        }
        return [
            Text(
                "{what}, computed again from the readings: {agreeing} of {checked} agree.",
                what=name,
                agreeing=self.agreeing[what],
                checked=self.checked[what],
            )
            for what, name in names.items()
            if self.checked[what]
        ]

    def warnings(self) -> list[Text]:
        note = Text(
            "The file's stored values do not follow from its readings here. Settle which are right before use:"
            "\n{findings}",
            findings=Lines(listed(self.findings, 30)),
        )
        return [note] if self.findings else []


class Recomputed(NamedTuple):
    """A point as computed and as stored, from its station, as northing + i easting. All in metres.

    `above` is the stored height less the computed one, or 0 where they agree. `allowed` is the gap in plan that agrees.
    """

    target: str
    computed: complex
    stored: complex
    above: float
    allowed: float

    @property
    def gap(self) -> float:
        return math.hypot(abs(self.stored - self.computed), self.above)

    @property
    def agrees(self) -> bool:
        return abs(self.stored - self.computed) <= self.allowed and not self.above


def pattern(misses: Sequence[Recomputed], station: complex) -> Text:
    """The simplest change that carries the computed points to the stored ones.

    Each change is estimated by a median, and must then explain nearly all the points.
    """

    def explains(change: Callable[[complex], complex]) -> bool:
        fitting = sum(abs(change(miss.computed) - miss.stored) <= 2 * miss.allowed for miss in misses)
        return fitting >= 0.9 * len(misses)

    if all(abs(miss.stored - miss.computed) <= miss.allowed for miss in misses):
        return _in_height([miss.above for miss in misses])
    if explains(_swapped) or explains(lambda line: _swapped(station + line) - station):
        return Text("mirrored, as if easting and northing were swapped")
    turn = middle([cmath.phase(miss.stored) - cmath.phase(miss.computed) for miss in misses])
    turned = cmath.rect(1, turn)
    scale = statistics.median(abs(miss.stored) / max(abs(miss.computed), 1e-3) for miss in misses)
    longer = statistics.median(abs(miss.stored) - abs(miss.computed) for miss in misses)
    gaps = [miss.stored - miss.computed for miss in misses]
    shift = complex(statistics.median(gap.real for gap in gaps), statistics.median(gap.imag for gap in gaps))
    mirror = cmath.rect(1, middle([cmath.phase(miss.stored) + cmath.phase(miss.computed) for miss in misses]))
    several = len(misses) > 1  # one point fits any shift or mirror
    if explains(lambda line: line * turned):
        return Text("turned by {angle}", angle=dms(cmath.phase(turned), 0))
    if explains(lambda line: line + cmath.rect(longer, cmath.phase(line))):
        return Text("moved by {length:+.3f} m along the sight, as by a prism constant or an offset", length=longer)
    if explains(lambda line: line * scale):
        return Text("scaled by {scale:.6f}", scale=scale)
    if several and explains(lambda line: line + shift):
        return Text("shifted by {east:+.3f} m east and {north:+.3f} m north", east=shift.imag, north=shift.real)
    if several and explains(lambda line: line.conjugate() * mirror):
        return Text("mirrored, as if the circle ran the other way")
    if several and explains(lambda line: line * turned * scale):
        return Text("turned by {angle} and scaled by {scale:.6f}", angle=dms(cmath.phase(turned), 0), scale=scale)
    return Text("in no common pattern, as after offsets or edits")


def _swapped(place: complex) -> complex:
    return complex(place.imag, place.real)


def _in_height(gaps: Sequence[float]) -> Text:
    shift = statistics.median(gaps)
    if all(abs(gap - shift) <= 0.01 for gap in gaps):
        return Text("shifted by {height:+.3f} m in height, as by another instrument or target height", height=shift)
    return Text("in height alone, by differing amounts")
