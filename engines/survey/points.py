"""The points of a survey, with what is given of their coordinates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..common.arrays import Bools, Floats, Ints

AXES = ("easting", "northing", "height")


class Role(IntEnum):
    """What a given coordinate is good for. DEFAULT follows the datum; so does EXACT, but is fixed, not weighted."""

    DEFAULT = 0
    FIXED = 1
    WEIGHTED = 2
    DATUM = 3
    APPROXIMATE = 4
    EXACT = 5


@dataclass(frozen=True)
class Points:
    """Every point named. The arrays have a column each for easting, northing and height; NaN is unknown."""

    ids: tuple[str, ...]
    coordinates: Floats
    sd: Floats
    role: Ints

    def __len__(self) -> int:
        return len(self.ids)

    @classmethod
    def blank(cls, ids: Iterable[str] = ()) -> Points:
        names = tuple(ids)
        shape = (len(names), 3)
        return cls(names, np.full(shape, np.nan), np.full(shape, np.nan), np.zeros(shape, dtype=np.int8))

    def including(self, ids: Iterable[str]) -> Points:
        """These points, followed by those of `ids` that are new."""
        known = set(self.ids)
        new = Points.blank(name for name in dict.fromkeys(ids) if name not in known)
        return Points(
            self.ids + new.ids,
            np.vstack([self.coordinates, new.coordinates]),
            np.vstack([self.sd, new.sd]),
            np.vstack([self.role, new.role]),
        )

    def known(self) -> Floats:
        """The coordinates, without those that are only approximate."""
        return np.where(self.role == Role.APPROXIMATE, np.nan, self.coordinates)

    def placed(self) -> Bools:
        return ~np.isnan(self.known()[:, :2]).any(axis=1)

    def numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.ids)}

    def named(self, which: Ints | Bools | Sequence[int]) -> list[str]:
        """The ids picked by a mask or by point numbers."""
        return [self.ids[number] for number in np.arange(len(self))[which].tolist()] if len(which) else []
