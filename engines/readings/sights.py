"""The observations put back into rows, each with its horizontal length and its rise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints, filled, first_of_each, group_means, weights_of
from ..survey.instrument import Instrument
from ..survey.kinds import LENGTHS, ON_GRID
from ..survey.survey import Kind, Observations


@dataclass(frozen=True)
class Sights:
    """`entry` (sights, kinds) gives each measurement's number among the observations, or -1.

    `line` numbers the distinct pairs of points, in either sense. `rise` is from mark to mark. NaN is not measured.
    `horizontal_sd` and `rise_sd` are their deviations without centring. All are metres.
    """

    station: Ints
    target: Ints
    row: Ints
    entry: Ints
    line: Ints
    horizontal: Floats
    rise: Floats
    horizontal_sd: Floats
    rise_sd: Floats

    def __len__(self) -> int:
        return len(self.row)

    def pick(self, kind: Kind, column: np.ndarray, missing: float = np.nan) -> np.ndarray:
        """Each sight's entry in a column of the observations."""
        return np.append(column, missing)[self.entry[:, kind]]

    def along_lines(self, values: Floats, directed: bool = False, sd: Floats | None = None) -> Floats:
        """For each sight, the mean of the values on its line, weighted by `sd`. `directed` ones turn with the sense."""
        sense = np.where(directed & (self.station > self.target), -1.0, 1.0)
        weights = 1.0 if sd is None else np.nan_to_num(weights_of(sd))
        return sense * group_means(self.line, sense * values, len(self), weights)[self.line]

    @property
    def mean_length(self) -> Floats:
        """For each sight, the weighted mean of its line's horizontal lengths from both ends (m)."""
        return self.along_lines(self.horizontal, sd=self.horizontal_sd)

    @property
    def mean_rise(self) -> Floats:
        """For each sight, the weighted mean of its line's rises from both ends, in the sight's sense (m)."""
        return self.along_lines(self.rise, True, self.rise_sd)


def sights_of(observations: Observations, heights: Floats, instrument: Instrument | None = None) -> Sights:
    """Of the observations in use: D = S sin z, and Δh = S cos z + hi − ht. `heights` are the points' (m), or NaN.

    A slope distance with no zenith angle of its own borrows its line's rise. `instrument` weights what states no
    deviation.
    """
    at = np.flatnonzero(observations.use & (observations.target >= 0))
    count = len(heights)
    pair = first_of_each(observations.station[at] * count + observations.target[at])[1]
    first, sight = first_of_each(observations.row[at] * (len(at) + 1) + pair)
    entry = np.full((len(first), len(Kind)), -1)
    entry[sight, np.array(ON_GRID)[observations.kind[at]]] = at
    entry[sight, observations.kind[at]] = at  # a kind's own entry comes before one that counts as it
    at = at[first]
    station, target, lift = (
        observations.station[at],
        observations.target[at],
        (observations.instrument_height - observations.target_height)[at],
    )
    line = first_of_each(np.minimum(station, target) * count + np.maximum(station, target))[1]
    bare = Sights(station, target, observations.row[at], entry, line, lift, lift, lift, lift)

    values = observations.face_one()
    lengths = np.where(observations.of(*LENGTHS), values, 0.0)
    sd = (instrument or Instrument()).of_reading(observations, lengths)
    kinds = (Kind.ZENITH, Kind.SLOPE_DISTANCE, Kind.DISTANCE, Kind.HEIGHT_DIFFERENCE)
    zenith, slope, level, levelled = (bare.pick(kind, values) for kind in kinds)
    zenith_sd, slope_sd, level_sd, levelled_sd = (bare.pick(kind, sd) for kind in kinds)

    # Both faces and all rounds at the same heights share their zenith angle, though only one may have the distance.
    alike = first_of_each(first_of_each(station * count + target)[1] * (len(at) + 1) + first_of_each(lift)[1])[1]
    zenith_weights = np.nan_to_num(weights_of(zenith_sd))
    shared, shared_sd = (group_means(alike, own, len(at), zenith_weights)[alike] for own in (zenith, zenith_sd))
    zenith, zenith_sd = filled(zenith, np.where(np.isnan(slope), np.nan, shared)), filled(zenith_sd, shared_sd)
    sine, cosine = np.sin(zenith), np.cos(zenith)
    horizontal = filled(level, slope * sine)
    horizontal_sd = filled(level_sd, filled(np.hypot(slope_sd * sine, slope * cosine * zenith_sd), slope_sd))

    with np.errstate(divide="ignore", invalid="ignore"):
        reach = filled(horizontal, bare.along_lines(horizontal, sd=horizontal_sd))
        lent = bare.along_lines(slope, sd=slope_sd)
        rise = filled(levelled, filled(slope * cosine, filled(reach / np.tan(zenith), lent * cosine)) + lift)
        rise[np.isinf(rise)] = np.nan
        along_sd = filled(slope_sd, bare.along_lines(horizontal_sd))
        rise_sd = filled(levelled_sd, np.hypot(along_sd * cosine, filled(reach, lent * sine) * zenith_sd))
        known_rise = filled(bare.along_lines(rise, True, rise_sd), heights[target] - heights[station])
        horizontal = filled(horizontal, np.sqrt(slope**2 - (known_rise - lift) ** 2))
    return Sights(station, target, bare.row, entry, line, horizontal, rise, horizontal_sd, rise_sd)
