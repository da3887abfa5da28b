"""Most probable values of repeated measurements, with faces and rounds meaned."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..common import graph
from ..common.angles import group_middles, signed, whole_circle
from ..common.arrays import (
    Bools,
    Floats,
    Ints,
    filled,
    first_of_each,
    group_means,
    group_medians,
    mask_of,
    numbered,
    weights_of,
)
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..survey.baselines import leaving_out
from ..survey.instrument import Instrument
from ..survey.kinds import ANGULAR, LENGTHS
from ..survey.survey import Kind, Observations, Survey
from .collimation import StationErrors, face_errors
from .faces import second_face, unsettled_faces
from .repeats import quantities
from .rounds import joined_rounds, rounds_with_own_zero
from .sights import sights_of

OUTLYING = 4.0
"""Deviations from the median, by the station's own scatter or the instrument's, whichever is larger."""


@dataclass(frozen=True)
class Means:
    """`read` has the readings in use, which were `taken` from the survey. `meaned` has one mean for each `group`.

    By mean, in radians or metres: `spread` is the deviation of one reading of unit weight and `sd_mean` that of the
    mean, both from the scatter. `sd` is the mean's a priori deviation, in which the centring does not average out.
    By reading: its `round`, its `residual` (mean less reading), and whether it is `outlying` and was `kept`.
    """

    read: Survey
    taken: Ints
    meaned: Survey
    group: Ints
    count: Ints
    spread: Floats
    sd_mean: Floats
    sd: Floats
    round: Ints
    residual: Floats
    outlying: Bools
    kept: Bools
    faces: tuple[StationErrors, ...]

    @property
    def passed(self) -> bool:
        return not (self.outlying & self.kept).any()

    @property
    def weighted(self) -> Survey:
        """The means, each with its deviation stated."""
        return self.meaned.with_observations(sd=self.sd)


def mean_repeats(
    survey: Survey,
    instrument: Instrument,
    weights: Floats | None = None,
    drop: bool = False,
    progress: Progress = SILENT,
    one_zero: bool = False,
) -> Means:
    """Σ p·l / Σ p for each quantity, on the first face and on the circle of its station's first round.

    The weights p are those given, or 1 / σ² by the stated deviations or the instrument. `drop` leaves outliers out.
    With `one_zero` the circle is trusted to stay put through each setup, and setups are not joined: in a detail survey,
    a prism held twice on a near point must not turn the shots that follow.
    """
    survey = leaving_out(survey, ~survey.observations.use)
    taken = np.flatnonzero(survey.observations.use)
    idle = np.unique(survey.observations.row[~survey.observations.use]).tolist()
    notes = [Text("Rows marked as not in use were left out: {rows}.", rows=listed(idle))] if idle else []
    survey = survey.keeping(survey.observations.use)

    number = survey.observations.setup if one_zero else rounds_with_own_zero(survey.observations)
    fan = number if one_zero else joined_rounds(survey.observations, number)
    by_round = dataclasses.replace(survey.observations, setup=number)
    first, group, sense = quantities(by_round, fan)
    survey = dataclasses.replace(survey, observations=_with_faces(by_round, group, sense))
    observations = survey.observations
    progress(0.3)

    sight, back = _sight_lengths(survey, instrument)
    reading_sd = instrument.of_reading(observations, np.where(np.isinf(sight), 0.0, sight))
    weights = _weights(observations, group, reading_sd, None if weights is None else weights[taken])
    faces = face_errors(survey, instrument)
    corrected = dataclasses.replace(observations, value=observations.value - faces.bias)
    fit = _Fit(observations, group, len(first), corrected.face_one() * sense)
    outlying = _outlying(observations, group, fit.robustly(), reading_sd)
    kept = ~(outlying & drop) | ~mask_of(len(first), group[~outlying])[group]
    weights = weights * kept
    progress(0.6)

    mean, residual = fit.by_least_squares(weights)
    count, total = np.bincount(group, kept).astype(int), np.bincount(group, weights)
    spread = _spread(observations, group, fan, first, residual**2 * weights, kept)
    of_readings = np.sqrt(np.bincount(group, (weights * reading_sd) ** 2)) / total
    centring = np.hypot(*instrument.centring(observations, sight, back))
    meaned = dataclasses.replace(
        observations.take(first),
        value=np.where(observations.of(*ANGULAR)[first], whole_circle(mean), mean * sense[first]),
        sd=np.where(_stating(observations, group, count), of_readings, np.nan),
        length_km=group_means(group, observations.length_km, len(first)),
        setup=fan[first],
        face_two=np.zeros(len(first), dtype=bool),
    )
    correlated = tuple(dataclasses.replace(own, members=group[own.members]) for own in survey.correlated)
    meaned = dataclasses.replace(meaned, row=_rows(meaned, observations.row[first]))
    return Means(
        read=survey,
        taken=taken,
        meaned=dataclasses.replace(survey, observations=meaned, correlated=correlated).noting(*notes),
        group=group,
        count=count,
        spread=spread,
        sd_mean=spread / np.sqrt(total),
        sd=np.hypot(of_readings, group_means(group, centring, len(first), weights)),
        round=number,
        residual=-residual * sense,
        outlying=outlying,
        kept=kept,
        faces=faces.stations,
    )


def _with_faces(observations: Observations, group: Ints, sense: Floats) -> Observations:
    """The faces within each round, and where no zenith angle tells them, by comparing the rounds."""
    observations = dataclasses.replace(observations, face_two=second_face(observations))
    unsettled = unsettled_faces(observations)
    if not unsettled.any():
        return observations
    offset = _Fit(observations, group, int(group.max()) + 1, observations.face_one() * sense).robustly()
    turned = unsettled & (np.abs(signed(offset - np.pi)) < 0.1)
    return dataclasses.replace(observations, face_two=observations.face_two ^ turned)


def _sight_lengths(survey: Survey, instrument: Instrument) -> tuple[Floats, Floats]:
    """Each reading's length (m) to its target and backsight: as measured, or by coordinates, or else infinite."""
    observations, plane = survey.observations, survey.points.coordinates[:, :2]
    sights = sights_of(observations, survey.points.coordinates[:, 2], instrument)
    starts = np.concatenate([sights.station, observations.station, observations.station])
    ends = np.concatenate([sights.target, observations.target, observations.backsight])
    line = numbered(np.minimum(starts, ends), np.maximum(starts, ends))
    measured = group_means(line[: len(sights)], sights.horizontal, len(line))[line]
    lengths = filled(filled(measured, np.hypot(*(plane[ends] - plane[starts]).T)), np.inf)
    sight, back = np.split(lengths[len(sights) :], 2)
    return np.where(observations.of(*LENGTHS), observations.value, sight), back


def _weights(observations: Observations, group: Ints, sd: Floats, given: Floats | None) -> Floats:
    """Those `given`, for a quantity whose readings all have one; else 1 / σ², scaled to a unit that means something.

    The unit weight is that of 1 km of levelling, or otherwise of the quantity's average reading.
    """
    weights = weights_of(sd)
    by_length = np.isnan(observations.sd) & observations.of(Kind.HEIGHT_DIFFERENCE)
    weights = (
        weights
        / group_means(group, weights * np.where(by_length, filled(observations.length_km, 1.0), 1.0), len(group))[group]
    )
    return weights if given is None else np.where(np.isnan(np.bincount(group, given))[group], weights, given)


def _stating(observations: Observations, group: Ints, count: Ints) -> Bools:
    """The means that pass their deviation on. The others leave it to the next tool's instrument, which adds centring.

    A levelled section keeps its length, so only a deviation can carry the greater weight of two runs. Then all
    sections state theirs, to stay in proportion.
    """
    stated = np.bincount(group, ~np.isnan(observations.sd)) > 0
    sections = np.bincount(group, observations.of(Kind.HEIGHT_DIFFERENCE) & ~np.isnan(observations.length_km)) > 0
    return stated | sections & (count[sections] > 1).any()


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


def _outlying(observations: Observations, group: Ints, offset: Floats, sd: Floats) -> Bools:
    """Readings far from their median. 1.4826 times the median of the absolute offsets estimates a deviation."""
    floor = np.maximum(sd, 1e-9)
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
