"""The misclosures that are allowed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..common.angles import ARCSECOND

TOWN_RATIO = 2000


class Standard(IntEnum):
    """The Egyptian Survey's, or the user's own."""

    RURAL = 0
    TOWN = 1
    TOWN_SECONDARY = 2
    OWN = 3


@dataclass(frozen=True)
class Limits:
    """`reading` is the instrument's, in arcseconds: 35 gives the usual 70″√n. The `own` values serve Standard.OWN."""

    standard: Standard = Standard.RURAL
    reading: float = 35.0
    own_seconds: float = 30.0
    own_ratio: float = 5000.0
    own_metres: float = 0.0
    height_mm: float = 100.0

    def angular(self, angles: int, in_network: bool = False) -> float:
        """Radians. A closed loop of a network is allowed 1.5 readings by √n, and any other run 2."""
        seconds = self.own_seconds if self.standard == Standard.OWN else (1.5 if in_network else 2) * self.reading
        return seconds * ARCSECOND * math.sqrt(angles)

    def linear(self, length: float) -> float:
        """Metres, for a length in metres."""
        if self.standard == Standard.RURAL:
            return (25 + 0.031 * length + 1.13 * math.sqrt(length)) / 100
        if self.standard == Standard.OWN:
            return self.own_metres + length / self.own_ratio
        return length / TOWN_RATIO + (0.05 if self.standard == Standard.TOWN_SECONDARY else 0.0)

    def height(self, length: float) -> float:
        return self.height_mm / 1000 * math.sqrt(length / 1000)
