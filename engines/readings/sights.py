"""The observations put back into rows, each with its horizontal length and its rise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints, filled, first_of_each, group_means
from ..survey.survey import Kind, Observations


@dataclass(frozen=True)
class Sights:
    """`entry` (sights, kinds) gives each measurement's number among the observations, or -1.

    `line` numbers the distinct pairs of points, in either sense. `rise` is from mark to mark. NaN is not measured.
    """

    station: Ints
    target: Ints
    row: Ints
    entry: Ints
    line: Ints
    horizontal: Floats
    rise: Floats

    def __len__(self) -> int:
        return len(self.row)

    def pick(self, kind: Kind, column: np.ndarray, missing: float = np.nan) -> np.ndarray:
        """Each sight's entry in a column of the observations."""
        return np.append(column, missing)[self.entry[:, kind]]

    def along_lines(self, values: Floats, directed: bool = False) -> Floats:
        """For each sight, the mean of the values on its line. `directed` values change sign with the sense."""
        sense = np.where(directed & (self.station > self.target), -1.0, 1.0)
        return sense * group_means(self.line, sense * values, len(self))[self.line]


def sights_of(observations: Observations, heights: Floats) -> Sights:
    """Of the observations in use. A slope distance with no zenith angle of its own borrows its line's rise."""
    at = np.flatnonzero(observations.use & (observations.target >= 0))
    count = len(heights)
    pair = first_of_each(observations.station[at] * count + observations.target[at])[1]
    first, sight = first_of_each(observations.row[at] * (len(at) + 1) + pair)
    entry = np.full((len(first), len(Kind)), -1)
    entry[sight, observations.kind[at]] = at
    at = at[first]
    station, target, lift = (
        observations.station[at],
        observations.target[at],
        (observations.instrument_height - observations.target_height)[at],
    )
    line = first_of_each(np.minimum(station, target) * count + np.maximum(station, target))[1]
    bare = Sights(station, target, observations.row[at], entry, line, lift, lift)

    values = observations.face_one()
    zenith, slope, level, levelled = (
        bare.pick(kind, values) for kind in (Kind.ZENITH, Kind.SLOPE_DISTANCE, Kind.DISTANCE, Kind.HEIGHT_DIFFERENCE)
    )
    # Both faces and all rounds at the same heights share their zenith angle, though only one may have the distance.
    alike = first_of_each(first_of_each(station * count + target)[1] * (len(at) + 1) + first_of_each(lift)[1])[1]
    zenith = filled(zenith, np.where(np.isnan(slope), np.nan, group_means(alike, zenith, len(at))[alike]))
    horizontal = filled(level, slope * np.sin(zenith))
    with np.errstate(divide="ignore", invalid="ignore"):
        reach = filled(horizontal, bare.along_lines(horizontal))
        lent = bare.along_lines(slope) * np.cos(zenith)
        rise = filled(levelled, filled(slope * np.cos(zenith), filled(reach / np.tan(zenith), lent)) + lift)
        rise[np.isinf(rise)] = np.nan
        known_rise = filled(bare.along_lines(rise, directed=True), heights[target] - heights[station])
        horizontal = filled(horizontal, np.sqrt(slope**2 - (known_rise - lift) ** 2))
    return Sights(station, target, bare.row, entry, line, horizontal, rise)
