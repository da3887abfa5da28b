"""The misclosures that are allowed, and the allowances for checks that follow from them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..common.angles import ARCSECOND
from ..geodesy.ellipsoid import MEAN_RADIUS

TOWN_RATIO = 2000
MARKS = 0.03
"""Metres that the control's own error and the centring over it may add to any check."""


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
        """Metres, for L metres: 25 + 0.031 L + 1.13 √L cm in the country, L / 2000 in town, or the own ratio."""
        if self.standard == Standard.RURAL:
            return (25 + 0.031 * length + 1.13 * math.sqrt(length)) / 100
        if self.standard == Standard.OWN:
            return self.own_metres + length / self.own_ratio
        return length / TOWN_RATIO + (0.05 if self.standard == Standard.TOWN_SECONDARY else 0.0)

    def height(self, length: float) -> float:
        """Metres, for a length in metres: `height_mm` × √km."""
        return self.height_mm / 1000 * math.sqrt(length / 1000)

    def angle_check(self, angles: int) -> float:
        """Radians, for a difference that holds this many angles: twice their limit.

        A limit is about two deviations of the roughest work that it admits. A book has many checks and one
        misclosure, so a check is allowed four.
        """
        return 2 * self.angular(angles)

    def length_check(self, sight: float, way_back: float = 0.0) -> float:
        """Metres: the linear limit of the loop that a sight closes. No way back is shorter than the sight (m)."""
        return self.linear(sight + max(sight, way_back)) + MARKS

    def repeated_length(self, length: float) -> float:
        """Metres between two measurements of one length (m). No control or angle comes into them."""
        return self.length_check(length) if self.standard == Standard.OWN else 0.1 + length / 2500

    def height_check(self, sight: float, way_back: float = 0.0) -> float:
        """Metres: twice the limit in height of the loop that a sight closes, and D² / R for unknown refraction."""
        return 2 * self.height(sight + max(sight, way_back)) + sight**2 / MEAN_RADIUS + MARKS
