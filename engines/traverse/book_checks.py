"""The field book against itself: repeats, rounds, horizons, and lines that were measured from both ends."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Container, Iterator

import numpy as np

from ..common.angles import signed
from ..common.arrays import Floats, Ints, first_of_each, group_means, numbered
from ..readings.collimation import face_errors
from ..readings.repeats import REVERSIBLE
from ..survey.kinds import ANGULAR, BEARINGS, LENGTHS, ON_A_CIRCLE, Kind
from .book import TURNED, MeanedBook, Pair
from .check import DEVIATIONS, Against, Check, joined
from .limits import Limits

UNSTATED_SECTION = 1000.0
"""Metres: the length taken for a levelled section that gives none."""
RISE_KINDS = (Kind.HEIGHT_DIFFERENCE, Kind.ZENITH)


def odd_ones(group: Ints, values: Floats) -> Iterator[tuple[list[int], float]]:
    """For each group with two values or more: its entries, the furthest from the others' mean first, and by how much.

    That is (v − mean) n / (n − 1), in the values' unit. Of two, the later is taken. NaN is no value.
    """
    at = np.flatnonzero(~np.isnan(values))
    at = at[np.bincount(group[at], minlength=1)[group[at]] > 1]
    first, number = first_of_each(group[at])
    size = np.bincount(number, minlength=1)[number]
    off = (values[at] - group_means(number, values[at], len(first))[number]) * size / (size - 1)
    order = np.lexsort((-at, -np.abs(off) * (size > 2), number))
    entries, offs, stops = at[order].tolist(), off[order].tolist(), np.cumsum(np.bincount(number)).tolist()
    for start, stop in zip([0, *stops], stops):
        yield entries[start:stop], offs[start]


def readings_of(book: MeanedBook, sight: int, kinds: tuple[Kind, ...]) -> tuple[int, ...]:
    """The numbers in the survey of a meaned sight's readings of these kinds."""
    means = book.sights.entry[sight].tolist()
    return tuple(k for kind in kinds if means[kind] >= 0 for k in book.repeats[means[kind]])


def section_length(book: MeanedBook, line: Pair, length_km: float) -> float:
    """Metres over which a height difference was found: as levelled, or as measured, or between known places."""
    lengths = (1000 * length_km, book.lengths.get(line, math.nan), abs(book.places[line[1]] - book.places[line[0]]))
    return next((length for length in lengths if not math.isnan(length)), UNSTATED_SECTION)


def disagreeing_repeats(book: MeanedBook, limits: Limits) -> list[Check]:
    """The faces and rounds that fail. Those that pass are many, and are all in the means."""
    found = [check for check in _repeats(book, limits) if not check.passed]
    named = {check.points[0] for check in found}
    for check in sorted(_rounds(book, limits), key=lambda check: -check.share):
        if not check.passed and check.points[0] not in named:
            named.add(check.points[0])
            found.append(check)
    return found


def _repeats(book: MeanedBook, limits: Limits) -> Iterator[Check]:
    """Each reading against its repeats, without collimation and index error.

    Directions are compared within the setups that the table has, as the mean would take a slip for a moved circle.
    """
    means, whole = book.means, book.survey.observations
    read = whole.take(means.taken)
    on_circle, angular, vertical = read.of(*ON_A_CIRCLE), read.of(*ANGULAR), read.of(*RISE_KINDS)
    group = numbered(np.where(on_circle, -1 - read.setup, means.group), read.target * on_circle)
    pointing = (whole.face_one() - face_errors(book.survey, book.instrument).bias)[means.taken]
    sense = np.where(read.of(*REVERSIBLE) & (read.station > read.target), -1.0, 1.0)
    offsets = np.where(on_circle, signed(pointing - pointing[first_of_each(group)[0]][group]), -means.residual * sense)
    own_error = DEVIATIONS * (means.sd * np.sqrt(2 * means.count))[means.group]
    length, horizontal = read.of(*LENGTHS), read.of(*BEARINGS)
    for at, difference in odd_ones(group, offsets):
        k = at[0]
        line, allowed = (int(read.station[k]), int(read.target[k])), limits.angle_check(2)
        if length[k]:
            allowed = limits.repeated_length(read.value[k])
        elif not horizontal[k]:
            reach = section_length(book, line, read.length_km[k])
            height = limits.height_check(reach)
            allowed = max(allowed, height / max(reach, 1.0)) if angular[k] else height
        points = (*line, *([int(read.backsight[k])] if read.backsight[k] >= 0 else []))
        readings, allowed = joined([means.taken[at]]), allowed + own_error[k]
        yield Check(Against.REPEAT, points, readings, difference * sense[k], allowed, angular[k], vertical=vertical[k])


def _rounds(book: MeanedBook, limits: Limits) -> Iterator[Check]:
    """Each round's direction to a target against the other rounds', where they have zeros of their own.

    An error e in one of m targets, in one of n rounds, leaves the residual e (1 − 1/m)(1 − 1/n).
    """
    means, read = book.means, book.means.read.observations
    at = np.flatnonzero(means.round >= 0)
    first, pointing = first_of_each(numbered(means.round[at], means.group[at]))
    of_round, mean = means.round[at[first]], means.group[at[first]]
    left = (1 - 1 / np.bincount(of_round)[of_round]) * (1 - 1 / np.bincount(mean)[mean]) if len(at) else np.zeros(0)
    off = -group_means(pointing, means.residual[at], len(first)) / np.where(left > 0, left, np.nan)
    allowed = limits.angle_check(2) + DEVIATIONS * 2 * (means.sd * np.sqrt(means.count))[mean]
    for k in np.flatnonzero(np.abs(np.nan_to_num(off)) > allowed).tolist():
        own = at[pointing == k]
        line = int(read.station[own[0]]), int(read.target[own[0]])
        readings = joined([means.taken[own], book.repeats[mean[k]]])
        yield Check(Against.ROUND, line, readings, float(off[k]), float(allowed[k]), True)


def horizons(book: MeanedBook, limits: Limits) -> Iterator[Check]:
    """Angles that go right round a station add up to 360°."""
    at = np.flatnonzero(book.meaned.of(*TURNED))
    by_station = defaultdict(list)
    for k, station in zip(at.tolist(), book.meaned.station[at].tolist()):
        by_station[station].append(k)
    for station, misclosure in book.horizons.items():
        own = by_station[station]
        allowed = limits.angle_check(len(own)) + DEVIATIONS * float(np.linalg.norm(book.means.sd[own]))
        yield Check(Against.HORIZON, (station,), joined(book.repeats[k] for k in own), misclosure, allowed, True)


def from_both_ends(book: MeanedBook, limits: Limits, tested: Container[tuple[Against, Pair]]) -> Iterator[Check]:
    """Lengths, bearings and height differences there against back, but for the lines `tested` against the result."""
    sights = book.sights
    pairs: list[Pair] = list(zip(sights.station.tolist(), sights.target.tolist()))
    back = sights.station > sights.target
    sense = np.where(back, -1.0, 1.0)

    def own_error(sd: Floats, at: list[int]) -> float:
        return DEVIATIONS * math.hypot(*(sd[k] for k in at[:2] if sd[k] > 0))

    def readings(at: list[int], kinds: tuple[Kind, ...]) -> tuple[int, ...]:
        return joined(readings_of(book, sight, kinds) for sight in at)

    for at, off in odd_ones(sights.line, sights.horizontal):
        if (Against.LENGTH, line := pairs[at[0]]) not in tested:
            allowed = limits.repeated_length(book.lengths[line]) + own_error(sights.horizontal_sd, at)
            yield Check(Against.BOTH_ENDS, line, readings(at, LENGTHS), off, allowed)

    azimuths = sights.pick(Kind.AZIMUTH, book.meaned.value) - np.pi * back
    known = np.flatnonzero(~np.isnan(azimuths))
    one = np.zeros(len(sights))
    one[sights.line[known]] = azimuths[known]
    azimuth_sd = sights.pick(Kind.AZIMUTH, book.meaned.sd)
    for at, off in odd_ones(sights.line, signed(azimuths - one[sights.line])):
        allowed = limits.angle_check(2) + own_error(azimuth_sd, at)
        yield Check(Against.BACK_BEARING, pairs[at[0]], readings(at, (Kind.AZIMUTH,)), off, allowed, True)

    length_km = sights.pick(Kind.HEIGHT_DIFFERENCE, book.meaned.length_km)
    for at, off in odd_ones(sights.line, sights.rise * sense):
        if (Against.RISE, line := pairs[at[0]]) not in tested:
            allowed = limits.height_check(section_length(book, line, length_km[at[0]])) + own_error(sights.rise_sd, at)
            yield Check(Against.RECIPROCAL, line, readings(at, RISE_KINDS), off * sense[at[0]], allowed, vertical=True)
