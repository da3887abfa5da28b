"""A check: a measurement held against the result, or against other measurements of the same thing."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple

from ..common.text import Text

DEVIATIONS = 3.0
"""Every allowance grows by this many of the measurement's own deviations, so a coarse one is tested coarsely."""


class Against(Enum):
    """What a check compares."""

    REPEAT = Text("reading against its repeats")
    ROUND = Text("direction against the other rounds")
    HORIZON = Text("angles round the horizon")
    BOTH_ENDS = Text("length from both ends")
    BACK_BEARING = Text("bearing against its back bearing")
    RECIPROCAL = Text("height difference from both ends")
    KNOWN_DIRECTIONS = Text("angle between known directions")
    LENGTH = Text("length against the coordinates")
    DIRECTION = Text("direction against the coordinates")
    BEARING = Text("bearing against the coordinates")
    RISE = Text("height difference against the heights")


class Check(NamedTuple):
    """`difference` is the measurement less what it is held against, in radians if it is `angular`, or else metres.

    `points` are the numbers of its station and target, and of a backsight if it has one. `readings` number the
    observations that could be at fault, the likeliest first. One that is `of_result` rests on computed points, and so
    follows a misclosure; the others stand by themselves. A `vertical` one bears on the heights.
    """

    against: Against
    points: tuple[int, ...]
    readings: tuple[int, ...]
    difference: float
    allowed: float
    angular: bool = False
    of_result: bool = False
    vertical: bool = False
    cause: Text | None = None

    @property
    def passed(self) -> bool:
        return abs(self.difference) <= self.allowed

    @property
    def share(self) -> float:
        """The difference, in allowances."""
        return abs(self.difference) / max(self.allowed, 1e-12)


def joined(readings: Iterable[Iterable[int]]) -> tuple[int, ...]:
    """Several groups of readings as one, each reading once."""
    return tuple(dict.fromkeys(int(k) for group in readings for k in group))
