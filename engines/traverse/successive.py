"""Popov's successive correction: Gauss-Seidel on the loops' conditions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats
from ..common.errors import ConvergenceError
from ..common.loops import Step
from ..common.progress import SILENT, Progress

MOST_ROUNDS = 500_000


def successive(
    loops: Sequence[Sequence[Step]], weights: Floats, misclosures: Floats, settled: float, progress: Progress = SILENT
) -> tuple[Floats, int]:
    """Each boundary's total correction, and the rounds it took. A boundary's share of a loop goes by its weight.

    The corrections, and what is left when it has `settled`, are in the misclosures' unit: radians or metres.
    Starting with the largest, a loop hands its misclosure to its boundaries, and so to its neighbours. Loops that
    share no boundary do so at the same time.
    """
    taken: dict[int, set[int]] = defaultdict(set)
    turns: dict[int, list[int]] = defaultdict(list)
    for loop in np.argsort(-np.abs(misclosures), kind="stable").tolist():
        busy = set().union(*(taken[boundary] for boundary, _ in loops[loop]))
        turn = next(k for k in range(len(busy) + 1) if k not in busy)
        turns[turn].append(loop)
        for boundary, _ in loops[loop]:
            taken[boundary].add(turn)
    batches = []
    for own in turns.values():
        boundary, sense = np.array([step for loop in own for step in loops[loop]]).T
        sizes = [len(loops[loop]) for loop in own]
        starts, owner = np.cumsum([0, *sizes[:-1]]), np.repeat(np.arange(len(own)), sizes)
        shares = weights[boundary] / np.add.reduceat(weights[boundary], starts)[owner]
        batches.append((boundary, sense, starts, owner, sense * shares, misclosures[own]))

    totals = np.zeros(len(weights), dtype=misclosures.dtype)
    first = max(float(np.abs(misclosures).max(initial=0.0)), 2 * settled)
    for rounds in range(MOST_ROUNDS):
        left = 0.0
        for boundary, sense, starts, owner, shares, initial in batches:
            remaining = initial + np.add.reduceat(sense * totals[boundary], starts)
            totals[boundary] -= shares * remaining[owner]
            left = max(left, float(np.abs(remaining).max()))
        if left < settled:
            return totals, rounds
        if not rounds % 100:
            progress(max(0.0, np.log(first / left) / np.log(first / settled)))
    raise ConvergenceError("The successive corrections did not settle. Use “Adjust network”.")
