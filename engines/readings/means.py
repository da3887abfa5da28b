"""Most probable values of repeated measurements, with faces and rounds meaned."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common import graph
from ..common.angles import group_middles, signed, whole_circle
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each, group_means, group_medians, mask_of
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..survey.instrument import Instrument
from ..survey.survey import ANGULAR, VECTOR, Kind, Observations, Survey
from .faces import second_face, unsettled_faces
from .rounds import joined_rounds, rounds_of

OUTLYING = 4.0
"""Deviations from the median, by the station's own scatter or the instrument's, whichever is larger."""


class FaceErrors(NamedTuple):
    """Half the first face less the second, in radians, from `pairs` of pointings. NaN where only one was read."""

    station: str
    collimation: float
    index_error: float
    pairs: int


@dataclass(frozen=True)
class Means:
    """`meaned` has one observation for each group of `read`. The statistics are by group, the rest by reading.

    `spread` is the deviation of one reading of unit weight, and `sd_mean` that of the mean.
    """

    read: Survey
    meaned: Survey
    count: Ints
    spread: Floats
    sd_mean: Floats
    round: Ints
    residual: Floats
    outlying: Bools
    kept: Bools
    faces: list[FaceErrors]

    @property
    def passed(self) -> bool:
        return not (self.outlying & self.kept).any()


def mean_repeats(
    survey: Survey,
    instrument: Instrument,
    weights: Floats | None = None,
    drop: bool = False,
    progress: Progress = SILENT,
) -> Means:
    """Weights are those given, or come from the stated deviations or the levelled lengths.

    `drop` leaves outliers out.
    """
    if weights is None:
        weights = np.full(len(survey.observations), np.nan)
    notes = [
        Text(
            "Rows marked as not in use were left out: {rows}.",
            rows=listed(np.unique(survey.observations.row[~survey.observations.use]).tolist()),
        )
    ]
    weights, notes = weights[survey.observations.use], notes[: int((~survey.observations.use).any())]
    survey = survey.keeping(survey.observations.use)
    number = rounds_of(survey.observations)
    fan = joined_rounds(survey.observations, number)
    observations = dataclasses.replace(survey.observations, setup=number)
    observations = dataclasses.replace(observations, face_two=second_face(observations))
    survey = dataclasses.replace(survey, observations=observations)
    progress(0.3)

    first, group, sense = _groups(observations, fan)
    stated = filled(1 / observations.sd**2, 1 / observations.length_km)
    relative = filled(
        weights, stated / np.where(np.isnan(observations.sd), 1.0, group_means(group, stated, len(first))[group])
    )
    weights = np.where(np.isnan(np.bincount(group, relative))[group], 1.0, relative)
    fit = _Fit(observations, group, len(first), observations.face_one() * sense)
    offset = fit.robustly()
    if (turned := unsettled_faces(observations) & (np.abs(signed(offset - np.pi)) < 0.1)).any():
        observations = dataclasses.replace(observations, face_two=observations.face_two ^ turned)
        fit = _Fit(observations, group, len(first), observations.face_one() * sense)
        offset = fit.robustly()
    faces, bias = _face_errors(survey, observations, group, offset)
    fit.values = fit.values - bias
    outlying = _outlying(observations, group, fit.robustly(), instrument)
    kept = ~(outlying & drop) | ~mask_of(len(first), group[~outlying])[group]
    progress(0.6)
    mean, residual = fit.by_least_squares(weights * kept)

    count, total = np.bincount(group, kept).astype(int), np.bincount(group, weights * kept)
    spread = _spread(observations, group, fan, first, residual**2 * weights * kept, kept)
    angular = observations.of(*ANGULAR)[first]
    meaned = dataclasses.replace(
        observations.take(first),
        value=np.where(angular, whole_circle(mean), mean * sense[first]),
        sd=np.bincount(group, kept / observations.sd**2) ** -0.5,
        length_km=1 / np.bincount(group, kept / observations.length_km),
        setup=fan[first],
        face_two=np.zeros(len(first), dtype=bool),
    )
    correlated = tuple(dataclasses.replace(own, members=group[own.members]) for own in survey.correlated)
    result = dataclasses.replace(
        survey,
        observations=dataclasses.replace(meaned, row=_rows(meaned, observations.row[first])),
        correlated=correlated,
    )
    return Means(
        survey,
        result.noting(*notes),
        count,
        spread,
        spread / np.sqrt(total),
        number,
        -residual * sense,
        outlying,
        kept,
        faces,
    )


def _groups(observations: Observations, fan: Ints) -> tuple[Ints, Ints, Floats]:
    """Readings of one quantity, in the order of their first. Levelling out and back is one; each vector is its own."""
    sense = np.where(observations.of(Kind.HEIGHT_DIFFERENCE) & (observations.station > observations.target), -1.0, 1.0)
    sloping = observations.of(Kind.ZENITH, Kind.SLOPE_DISTANCE)
    ends = np.where(sense > 0, [observations.station, observations.target], [observations.target, observations.station])
    heights = [
        np.round(1e5 * height * sloping) for height in (observations.instrument_height, observations.target_height)
    ]
    keys = np.column_stack(
        [
            observations.kind,
            *ends,
            observations.backsight,
            fan,
            *heights,
            np.arange(len(observations)) * observations.of(*VECTOR),
        ]
    )
    _, first, group = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    return np.sort(first), np.argsort(np.argsort(first))[group.ravel()], sense


def _rows(meaned: Observations, rows: Ints) -> Ints:
    """The means of one sight share the row of its first reading, unless they clash or have other heights."""
    taken: dict[tuple[int, int], list[tuple[int, set[int], list[tuple[float, float]]]]] = {}
    found = []
    columns = (meaned.station, meaned.target, meaned.kind, rows, meaned.instrument_height, meaned.target_height)
    for station, target, kind, row, *heights in zip(*(column.tolist() for column in columns)):
        lines, pair = taken.setdefault((station, target), []), (heights[0], heights[1])
        line = next((line for line in lines if kind not in line[1] and pair in line[2] and kind < Kind.DX), None)
        line = line or next((line for line in lines if line[0] == row), None)
        if line is None:
            lines.append(line := (row, set(), [pair]))
        line[1].add(kind)
        found.append(line[0])
    return np.array(found, dtype=int)


class _Fit:
    """Each reading is its group's value, plus its round's zero if it is a direction."""

    def __init__(self, observations: Observations, group: Ints, groups: int, values: Floats) -> None:
        self.group, self.groups, self.values, self.angular = group, groups, values, observations.of(*ANGULAR)
        self.rounds = int(observations.setup.max(initial=-1)) + 2
        self.round = observations.setup % self.rounds
        self.zero = np.where(np.arange(self.rounds) < self.rounds - 1, np.nan, 0.0)
        self.mean = np.full(groups, np.nan)
        self.first = graph.components(self.rounds + groups, self.round, self.rounds + group)
        self._start()

    def _off(self) -> Floats:
        off = self.values - self.mean[self.group] - self.zero[self.round]
        return np.where(self.angular, signed(off), off)

    def _start(self) -> None:
        """Each fan's first round is its zero, and the others follow through common targets."""
        self.zero[self.first[: self.rounds] == np.arange(self.rounds)] = 0.0
        while np.isnan(self.mean).any() or np.isnan(self.zero).any():
            at = np.flatnonzero(np.isnan(self.mean[self.group]) & ~np.isnan(self.zero[self.round]))[::-1]
            self.mean[self.group[at]] = self.values[at] - self.zero[self.round[at]]
            at = np.flatnonzero(np.isnan(self.zero[self.round]) & ~np.isnan(self.mean[self.group]))
            self.zero = filled(
                self.zero, group_middles(self.round[at], self.values[at] - self.mean[self.group[at]], self.rounds)
            )

    def robustly(self) -> Floats:
        """By medians, which one wild pointing cannot pull."""
        for _ in range(3):
            self.mean += _medians(self.group, self._off(), self.groups)
            self.zero[:-1] += _medians(self.round, self._off(), self.rounds)[:-1]
        return self._off()

    def by_least_squares(self, weights: Floats) -> tuple[Floats, Floats]:
        """The means, on the circle of each fan's first round, and the readings less what the means give."""
        for _ in range(2000):
            self.mean += np.nan_to_num(group_means(self.group, self._off(), self.groups, weights))
            step = np.nan_to_num(group_means(self.round, self._off(), self.rounds, weights))[:-1]
            self.zero[:-1] += step
            if np.abs(step).max(initial=0.0) < 1e-12:
                break
        return self.mean + self.zero[self.first[self.rounds :]], self._off()


def _medians(group: Ints, values: Floats, count: int) -> Floats:
    return np.nan_to_num(group_medians(group, values, count) - group_medians(group, -values, count)) / 2


def _face_errors(
    survey: Survey, observations: Observations, group: Ints, offset: Floats
) -> tuple[list[FaceErrors], Floats]:
    """Each station's errors, and what they add to each reading."""
    count, bias, found = len(survey.points), np.zeros(len(observations)), []
    first, pair = first_of_each(group * (len(observations) + 2) + observations.setup)
    halves = (
        np.subtract(
            *(
                group_means(pair, np.where(observations.face_two == face, offset, np.nan), len(first))
                for face in (False, True)
            )
        )
        / 2
    )
    for kind in (Kind.DIRECTION, Kind.ZENITH):
        at = np.flatnonzero((observations.kind[first] == kind) & ~np.isnan(halves))
        station = observations.station[first[at]]
        wild = np.abs(halves[at] - _medians(station, halves[at], count)[station]) > 1e-4
        errors = filled(
            group_means(station, np.where(wild, np.nan, halves[at]), count), group_means(station, halves[at], count)
        )
        bias += (
            np.nan_to_num(errors)[observations.station] * observations.of(kind) * np.where(observations.face_two, -1, 1)
        )
        found.append((errors, np.bincount(station, minlength=count)))
    (collimation, pairs), (index, more) = found
    stations = np.flatnonzero(pairs + more).tolist()
    return [FaceErrors(survey.points.ids[k], collimation[k], index[k], max(pairs[k], more[k])) for k in stations], bias


def _outlying(observations: Observations, group: Ints, offset: Floats, instrument: Instrument) -> Bools:
    reach = np.where(observations.of(*ANGULAR), np.inf, np.abs(observations.value))
    floor = dataclasses.replace(instrument, centring_mm=0.0).deviations(observations, reach, reach)
    first, pool = first_of_each(observations.station * len(Kind) + observations.kind)
    at = (np.bincount(group)[group] > 1) & (np.abs(offset) > 1e-12)
    scatter = 1.4826 * np.nan_to_num(group_medians(pool[at], np.abs(offset / floor)[at], len(first)))
    return np.abs(offset) > OUTLYING * floor * np.maximum(1.0, scatter * (np.bincount(pool, at) >= 5))[pool]


def _spread(observations: Observations, group: Ints, fan: Ints, first: Ints, squares: Floats, kept: Bools) -> Floats:
    """A fan's directions share one estimate, because the rounds' zeros take part of their freedom."""
    pool_first, pool = first_of_each(np.where(fan >= 0, -1 - fan, group))
    unknowns = np.bincount(pool[first], minlength=len(pool_first))
    rounds = first_of_each(observations.setup[fan >= 0])[0]
    unknowns += np.maximum(np.bincount(pool[fan >= 0][rounds], minlength=len(pool_first)) - 1, 0)
    dof = np.bincount(pool, kept) - unknowns
    return np.sqrt(np.bincount(pool, squares) / np.where(dof > 0, dof, np.nan))[pool[first]]
