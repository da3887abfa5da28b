"""Collimation and index error: what the two faces differ by, station by station.

Collimation c adds c / sin z to a direction on the first face, and takes as much from the second. Index error i does
the same to the zenith angle. Each is half the first face less the second, and is gone from their mean.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.angles import ARCSECOND, signed
from ..common.arrays import Bools, Floats, Ints, filled, group_means, group_medians, numbered, rank_within
from ..survey.instrument import Instrument
from ..survey.survey import Kind, Observations, Survey
from .repeats import occupations, quantities

AGREEING = 3.0
"""Two pairs show the same error when they are within this many deviations of one pointing."""
PLAUSIBLE = 60 * ARCSECOND
"""A larger error that one pair alone shows is more likely a misread face, so it is left for the tests to find."""


class StationErrors(NamedTuple):
    """In radians, from `pairs` of pointings. NaN where only one face was read."""

    station: str
    collimation: float
    index_error: float
    pairs: int


@dataclass(frozen=True)
class FaceErrors:
    """`bias` is what the errors add to each reading as it was read (radians).

    `pairs` (pairs, 2) are the readings from which they were found, and `estimate` numbers the error that each gave.
    """

    stations: tuple[StationErrors, ...]
    bias: Floats
    pairs: Ints
    estimate: Ints

    @classmethod
    def none(cls, count: int) -> FaceErrors:
        return cls((), np.zeros(count), np.zeros((0, 2), dtype=int), np.zeros(0, dtype=int))

    def redundancy_spent(self, active: Bools) -> Floats:
        """Each error takes one degree of freedom, in equal parts from the active readings that gave it."""
        whole = active[self.pairs].all(axis=1)
        spent = np.zeros(len(active))
        spent[self.pairs[whole]] = 0.5 / np.bincount(self.estimate[whole])[self.estimate[whole], None]
        return spent


def face_errors(survey: Survey, instrument: Instrument) -> FaceErrors:
    """A pair that disagrees with the others has a misread face. It has no say, and keeps its error."""
    observations, count = survey.observations, len(survey.points)
    pairs = _pairs(observations)
    if not len(pairs):
        return FaceErrors.none(len(observations))
    values, steepness = observations.face_one(), _steepness(observations)
    one, two = pairs.T
    halves = signed(values[one] - values[two]) / 2 / steepness[one]
    tolerance = AGREEING * instrument.of_reading(observations, np.full(len(observations), 0.0))[one]
    errors, agreeing = np.full((2, count), np.nan), np.zeros(len(pairs), dtype=bool)
    bias = np.zeros(len(observations))
    for error, kind in zip(errors, (Kind.DIRECTION, Kind.ZENITH)):
        for name in np.unique(observations.instrument[one]).tolist():
            theirs = (observations.kind == kind) & (observations.instrument == name)
            own = theirs[one]
            if not own.any():
                continue
            found, agreeing[own] = _by_station(observations.station[one[own]], halves[own], tolerance[own], count)
            error[:] = filled(error, found)
            bias += np.nan_to_num(found)[observations.station] * theirs
    bias *= steepness * np.where(observations.face_two, -1.0, 1.0) * observations.face_sense()

    station, zenith = observations.station[one], observations.kind[one] == Kind.ZENITH
    counts = np.maximum(*(np.bincount(station[which], minlength=count) for which in (zenith, ~zenith)))
    stations = tuple(
        StationErrors(survey.points.ids[k], float(errors[0, k]), float(errors[1, k]), int(counts[k]))
        for k in np.flatnonzero(counts).tolist()
    )
    return FaceErrors(
        stations, bias, pairs[agreeing], numbered(station, zenith, observations.instrument[one])[agreeing]
    )


def _pairs(observations: Observations) -> Ints:
    """(pairs, 2): a target's first pointing on the first face goes with its first on the second, and so on."""
    if not (observations.face_two & observations.use).any():
        return np.zeros((0, 2), dtype=int)
    at = np.flatnonzero(observations.use & observations.of(Kind.DIRECTION, Kind.ZENITH))
    quantity = quantities(observations, numbered(occupations(observations), observations.setup)).number[at]
    face = observations.face_two[at]
    pair = numbered(quantity, rank_within(numbered(quantity, face)))
    found = np.full((int(pair.max()) + 1, 2), -1)
    found[pair, face.astype(int)] = at
    return found[(found >= 0).all(axis=1)]


def _steepness(observations: Observations) -> Floats:
    """1 / sin z for a direction that has a zenith angle on its line, and otherwise 1. Both faces get the same."""
    line = numbered(observations.station, observations.target)
    sines = np.where(observations.use & observations.of(Kind.ZENITH), np.abs(np.sin(observations.value)), np.nan)
    sine = filled(group_means(line, sines, len(line))[line], 1.0)
    return np.where(observations.of(Kind.DIRECTION), 1 / np.maximum(sine, 0.02), 1.0)


def _by_station(station: Ints, halves: Floats, tolerance: Floats, count: int) -> tuple[Floats, Bools]:
    """Each station's error (NaN if it has no pair), and the pairs that agree with it.

    Two pairs that agree speak for their station. Otherwise the job's usual error is the one to agree with.
    """
    everywhere = np.zeros(len(halves), dtype=int)
    usual, own = _middle(everywhere, halves, 1)[0], _middle(station, halves, count)
    # Pointings worse than stated must not all look misread.
    scatter = 1.4826 * np.median(np.abs(halves - own[station])) * (len(halves) - len(np.unique(station)) >= 5)
    tolerance = np.maximum(tolerance, 4 * scatter)
    if (np.abs(halves - usual) <= tolerance).sum() < 2 and abs(usual) > PLAUSIBLE:
        usual = 0.0
    confirmed = np.bincount(station, np.abs(halves - own[station]) <= tolerance, count) >= 2
    expected = np.where(confirmed | np.isnan(own), own, usual)
    agreeing = np.abs(halves - expected[station]) <= tolerance
    return filled(group_means(station, np.where(agreeing, halves, np.nan), count), expected), agreeing


def _middle(group: Ints, values: Floats, count: int) -> Floats:
    """Each group's median; of two middle values, the one nearer zero."""
    lower, upper = group_medians(group, values, count), -group_medians(group, -values, count)
    return np.where(np.abs(lower) <= np.abs(upper), lower, upper)
