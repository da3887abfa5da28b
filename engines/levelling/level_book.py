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

NAN = math.nan
LevelSetup = list[int]
"""The numbers of its entries: the backsight, then the others."""


class Entry(NamedTuple):
    """Metres; NaN is blank. `distance` is the length levelled since the backsight."""

    row: int
    point: str
    back: float
    intermediate: float
    fore: float
    distance: float
    height: float

    @property
    def reading(self) -> float:
        return self.fore if math.isnan(self.intermediate) else self.intermediate


@dataclass(frozen=True)
class ReducedLevels:
    """By entry: the rise from the reading before, the line of sight's height, the level, and its correction.

    `sums` are three ways to the whole rise, which must agree: backsights less foresights, rises less falls, and last
    levels less first. `levels` are the corrected ones by point.
    """

    entries: Sequence[Entry]
    rise: Floats
    collimation: Floats
    level: Floats
    correction: Floats
    sums: list[float]
    closures: list[Closure]
    levels: dict[str, float]
    known: set[str]
    differences: Survey
    notes: list[Text]

    @property
    def passed(self) -> bool:
        return bool(self.closures) and all(closure.passed for closure in self.closures)


def reduce_levels(
    entries: Sequence[Entry], control: Mapping[str, float], mm_per_root_km: float, mm_per_root_setup: float
) -> ReducedLevels:
    """A run closes on a benchmark, or on a point levelled before. Its misclosure is shared by length, or by setups."""
    known, notes = _benchmarks(entries, control)
    levels, closures, sums = dict(known), [], np.zeros(3)
    rise, collimation, level, correction = np.full((4, len(entries)), NAN)
    lines = _lines(entries)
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
        for run, closed in _runs(entries, line, levels):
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
                closures.append(_closure(entries, run, misclosure, mm_per_root_km, mm_per_root_setup))

    for k, entry in enumerate(entries):
        if entry.point in known and not math.isnan(entry.intermediate):
            miss = level[k] + correction[k] - known[entry.point]
            notes.append(
                Text(
                    "The intermediate sight to the benchmark {point} misses it by {miss:+.4f} m.",
                    point=entry.point,
                    miss=miss,
                )
            )
    differences = _differences(entries, [setup for line in lines for setup in line])
    return ReducedLevels(
        entries, rise, collimation, level, correction, sums.tolist(), closures, levels, set(known), differences, notes
    )


def _lines(entries: Sequence[Entry]) -> list[list[LevelSetup]]:
    """Unbroken lines of setups."""
    lines: list[list[LevelSetup]] = []
    setup: LevelSetup = []
    for k, entry in enumerate(entries):
        if not math.isnan(entry.reading):
            if not setup:
                raise InputError(
                    "Row {row}: the sight to {point} has no backsight before it.", row=entry.row, point=entry.point
                )
            if len(setup) == 1:
                unbroken = lines and entries[lines[-1][-1][-1]].point == entries[setup[0]].point
                lines += [] if unbroken else [[]]
                lines[-1].append(setup)
            setup.append(k)
            setup = setup if math.isnan(entry.fore) else []
        if not math.isnan(entry.back):
            if len(setup) == 1:
                raise InputError(
                    "Row {row}: two backsights follow each other. Add the foresight between them.", row=entry.row
                )
            setup = [k]
    if not lines:
        raise InputError("The level book has no foresight or intermediate sight.")
    return lines


def _runs(
    entries: Sequence[Entry], line: list[LevelSetup], levels: Mapping[str, float]
) -> Iterator[tuple[list[LevelSetup], bool]]:
    """The line in parts, and whether each ends on a point with a level.

    The caller enters a part's levels before the next.
    """
    run: list[LevelSetup] = []
    starts: dict[str, int] = {}
    for setup in line:
        starts[entries[setup[0]].point] = len(run)
        run.append(setup)
        end = entries[setup[-1]].point
        if end in starts and end not in levels:  # a loop on a spur
            yield run[: starts[end]], False
            run = run[starts[end] :]
        if end in levels:
            yield run, True
            run, starts = [], {}
    if run:
        yield run, False


def _differences(entries: Sequence[Entry], setups: list[LevelSetup]) -> Survey:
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


def _benchmarks(entries: Sequence[Entry], control: Mapping[str, float]) -> tuple[dict[str, float], list[Text]]:
    """A book whose levels are all filled in gives only its first as a benchmark."""
    written = [entry for entry in entries if not math.isnan(entry.height)]
    notes = []
    if len(written) > 3 and len(written) > 0.8 * len(entries):
        notes.append(
            Text(
                "The book's own levels are filled in, so only the first is taken as known. "
                "List other benchmarks in the control."
            )
        )
        written = written[:1]
    names = {entry.point for entry in entries}
    known = {
        **{entry.point: entry.height for entry in reversed(written)},
        **{name: h for name, h in control.items() if name in names},
    }
    clashing = [entry.point for entry in written if abs(known[entry.point] - entry.height) > 5e-4]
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


def _closure(
    entries: Sequence[Entry], setups: list[LevelSetup], misclosure: float, per_km: float, per_setup: float
) -> Closure:
    length = sum(entries[setup[-1]].distance for setup in setups)
    allowed = per_km * math.sqrt(length / 1000) if length > 0 else per_setup * math.sqrt(len(setups))
    return Closure(
        (entries[setups[0][0]].point, *(entries[setup[-1]].point for setup in setups)),
        misclosure,
        allowed / 1000,
        length,
    )
