"""A misclosure and what is allowed of it, for traverses and levelling alike."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Closure:
    """A run's misclosure, computed less known: radians, metres of height, or northing + easting·i in metres.

    `size` is its number of angles, or its length.
    """

    points: tuple[str, ...]
    misclosure: complex
    allowed: float
    size: float

    @property
    def passed(self) -> bool:
        return abs(self.misclosure) <= self.allowed
