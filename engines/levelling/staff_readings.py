"""The entries of a level book, and how they fall into setups, lines and runs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..common.errors import InputError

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
        """The intermediate sight or the foresight (m)."""
        return self.fore if math.isnan(self.intermediate) else self.intermediate


def lines_of(entries: Sequence[Entry]) -> list[list[LevelSetup]]:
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


def runs_of(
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
