"""A level book: staff readings to reduced levels, by rise and fall."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats
from ..common.closure import Closure
from ..common.errors import InputError
from ..common.text import Text, listed
from ..survey.points import Points
from ..survey.survey import Kind, Observations, Survey
from .staff_readings import Entry, LevelSetup, lines_of, runs_of

NAN = math.nan
ROUNDING = 5e-4
"""Metres. Two written heights within this are the same."""


class LevelLimits(NamedTuple):
    """Misclosures are allowed `per_root_km` × √km or, with no distances, `per_root_setup` × √setups, in mm."""

    per_root_km: float
    per_root_setup: float

    def allowed(self, length: float, setups: int) -> float:
        """Metres, for a run of this length (m; NaN or 0 is not known)."""
        return (
            self.per_root_km * math.sqrt(length / 1000) if length > 0 else self.per_root_setup * math.sqrt(setups)
        ) / 1000


class SecondLevel(NamedTuple):
    """A sight that closes no run, to a point that has the level `first` from a benchmark's height or an earlier row.

    All are metres. `first_row` is 0 for a benchmark.
    """

    point: str
    row: int
    level: float
    first: float
    first_row: int
    allowed: float

    @property
    def passed(self) -> bool:
        """The two levels agree within what is allowed."""
        return abs(self.level - self.first) <= self.allowed + 1e-9


@dataclass(frozen=True)
class ReducedLevels:
    """By entry: the rise from the reading before, the line of sight's height, the level, and its correction.

    `sums` are three ways to the whole rise, which must agree: backsights less foresights, rises less falls, and last
    levels less first. `levels` are the corrected ones by point, and `second_levels` those that were not used.
    All are metres.
    """

    entries: Sequence[Entry]
    rise: Floats
    collimation: Floats
    level: Floats
    correction: Floats
    sums: list[float]
    closures: list[Closure]
    levels: dict[str, float]
    second_levels: list[SecondLevel]
    known: set[str]
    differences: Survey
    notes: list[Text]

    @property
    def passed(self) -> bool:
        """A run closes, and no misclosure or second level is outside its limit."""
        return (
            bool(self.closures)
            and all(own.passed for own in self.closures)
            and all(own.passed for own in self.second_levels)
        )


def reduce_levels(
    entries: Sequence[Entry], control: Mapping[str, float], mm_per_root_km: float, mm_per_root_setup: float
) -> ReducedLevels:
    """A run closes on a benchmark, or on a point levelled before. Its misclosure is shared by length, or by setups.

    Height of collimation = level + backsight, and level = height of collimation − reading. `control` is in metres.
    """
    limits = LevelLimits(mm_per_root_km, mm_per_root_setup)
    known, notes = _benchmarks(entries, control)
    levels, closures, sums = dict(known), [], np.zeros(3)
    closing: set[int] = set()
    rise, collimation, level, correction = np.full((4, len(entries)), NAN)
    lines = lines_of(entries)
    for line in lines:
        start = entries[line[0][0]]
        if start.point not in levels:
            raise InputError(
                "Row {row}: a line starts on {point}, whose level is not known. Give its height, or add its foresight.",
                row=start.row,
                point=start.point,
            )
        here, correction[line[0][0]] = levels[start.point], 0.0
        for back, *others in line:
            readings = np.array([entries[back].back, *(entries[k].reading for k in others)])
            level[back], collimation[back] = here, here + readings[0]
            rise[others], level[others] = -np.diff(readings), collimation[back] - readings[1:]
            here = level[others[-1]]
            sums += readings[0] - readings[-1], rise[others].sum(), here - level[back]

        shift = 0.0
        for run, closed in runs_of(entries, line, levels):
            end = run[-1][-1]
            misclosure = float(level[end] + shift - levels[entries[end].point]) if closed else 0.0
            lengths = np.array([entries[setup[-1]].distance for setup in run])
            shares = lengths if (lengths > 0).all() else np.ones(len(run))
            for (_, *others), part in zip(run, np.cumsum(shares) / shares.sum()):
                correction[others] = shift - misclosure * part
                for k in others:
                    levels.setdefault(entries[k].point, float(level[k] + correction[k]))
            shift -= misclosure
            if closed:
                closing.add(end)
                closures.append(_closure(entries, run, misclosure, limits))

    second = [
        *_written_twice(entries, control, limits),
        *_second_levels(entries, lines, level + correction, known, closing, limits),
    ]
    differences = _differences(entries, [setup for line in lines for setup in line])
    return ReducedLevels(
        entries,
        rise,
        collimation,
        level,
        correction,
        sums.tolist(),
        closures,
        levels,
        second,
        set(known),
        differences,
        notes,
    )


def _second_levels(
    entries: Sequence[Entry],
    lines: list[list[LevelSetup]],
    corrected: Floats,
    known: Mapping[str, float],
    closing: set[int],
    limits: LevelLimits,
) -> Iterator[SecondLevel]:
    """Every sight to a point that has a level already, except those `closing` a run, which have their misclosure.

    It is allowed the limit for the levelling between the two: from one sight to the other or, where they are on
    different lines or one is a benchmark's height, from the start of each sight's run. That is never less than
    the limit by setups, as a few metres of levelling would otherwise be allowed less than a staff can be read to.
    """
    first: dict[str, tuple[int, list[LevelSetup], int, int]] = {}
    for line in lines:
        start = 0
        for n, setup in enumerate(line):
            for k in setup[1:]:
                point = entries[k].point
                if point not in known and point not in first:
                    first[point] = k, line, start, n
                elif k not in closing:
                    between, level, row = line[start : n + 1], known.get(point, NAN), 0
                    if point in first:
                        other, its_line, its_start, m = first[point]
                        between = line[m : n + 1] if its_line is line else between + its_line[its_start : m + 1]
                        level, row = float(corrected[other]), entries[other].row
                    allowed = max(limits.allowed(size, len(between)) for size in (_length(entries, between), NAN))
                    yield SecondLevel(point, entries[k].row, float(corrected[k]), level, row, allowed)
            start = n + 1 if setup[-1] in closing else start


def _written_twice(
    entries: Sequence[Entry], control: Mapping[str, float], limits: LevelLimits
) -> Iterator[SecondLevel]:
    """The benchmarks for which the book writes different heights, with no control to overrule both."""
    first: dict[str, Entry] = {}
    for entry in _written(entries):
        other = first.setdefault(entry.point, entry)
        if entry.point not in control and abs(entry.height - other.height) > ROUNDING:
            yield SecondLevel(entry.point, entry.row, entry.height, other.height, other.row, limits.allowed(NAN, 1))


def _length(entries: Sequence[Entry], setups: list[LevelSetup]) -> float:
    """The length levelled (m); NaN unless every setup has its distance."""
    return sum(entries[setup[-1]].distance for setup in setups)


def _differences(entries: Sequence[Entry], setups: list[LevelSetup]) -> Survey:
    """Each sight as a height difference from its setup's backsight: backsight − reading (m)."""
    points = Points.blank(dict.fromkeys(entry.point for entry in entries))
    numbers = points.numbers()
    sights = [
        (entries[back], entries[k])
        for back, *others in setups
        for k in others
        if entries[back].point != entries[k].point
    ]
    observations = Observations.build(
        Kind.HEIGHT_DIFFERENCE,
        [numbers[back.point] for back, _ in sights],
        [back.back - fore.reading for back, fore in sights],
        target=[numbers[fore.point] for _, fore in sights],
        length_km=[fore.distance / 1000 or NAN for _, fore in sights],
        row=[fore.row for _, fore in sights],
    )
    return Survey(points, observations)


def _written(entries: Sequence[Entry]) -> list[Entry]:
    """The entries that state a benchmark's height. A book whose levels are all filled in states only its first."""
    written = [entry for entry in entries if not math.isnan(entry.height)]
    return written[:1] if len(written) > 3 and len(written) > 0.8 * len(entries) else written


def _benchmarks(entries: Sequence[Entry], control: Mapping[str, float]) -> tuple[dict[str, float], list[Text]]:
    """The known heights (m) by point: the control's, or else the book's."""
    written = _written(entries)
    notes = []
    if len(written) < sum(not math.isnan(entry.height) for entry in entries):
        notes.append(
            Text(
                "The book's own levels are filled in, so only the first is taken as known. "
                "List other benchmarks in the control."
            )
        )
    names = {entry.point for entry in entries}
    known = {
        **{entry.point: entry.height for entry in reversed(written)},
        **{name: h for name, h in control.items() if name in names},
    }
    clashing = [entry.point for entry in written if abs(known[entry.point] - entry.height) > ROUNDING]
    if clashing:
        notes.append(
            Text(
                "The book gives other heights for {points}. The control's, or the first, were used.",
                points=listed(clashing),
            )
        )
    if not known:
        known[entries[0].point] = 0.0
        notes.append(Text("With no known height, {point} is taken at zero.", point=entries[0].point))
    return known, notes


def _closure(entries: Sequence[Entry], setups: list[LevelSetup], misclosure: float, limits: LevelLimits) -> Closure:
    """A run's misclosure (m) with its route, its limit and its length."""
    route = (entries[setups[0][0]].point, *(entries[setup[-1]].point for setup in setups))
    length = _length(entries, setups)
    return Closure(route, misclosure, limits.allowed(length, len(setups)), length)
