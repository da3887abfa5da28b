"""Baarda's data snooping: set the worst observation aside, test again, and take back what then fits."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.errors import ConvergenceError, GeometryError
from ..common.progress import Progress
from ..common.statistics import normal_limit
from ..network.iteration import Solution, solve
from ..network.model import Model
from ..network.precision import UNCHECKED, Checks, checks

SINGLE_ALPHA = 0.001
NETWORK_ALPHA = 0.01
DETECTABLE = normal_limit(SINGLE_ALPHA) + normal_limit(2 * 0.2)
"""Baarda's 4.13: the shift of w that a test at 0.1% finds four times in five."""
RIVAL = 2 * math.log(20)
"""An explanation whose sum of squares is within this of the best is at least a twentieth as likely."""
BATCH = 96
MOST_ROUNDS = 60
MOST_RIVALLED = 200


@dataclass(frozen=True)
class Snooped:
    """`limit` is each observation's `critical` |w|, widened where all of its kind are worse than stated.

    `rivals` lists, for an observation set aside, those that would explain the misfit as well.
    """

    model: Model
    solution: Solution
    checks: Checks
    critical: float
    limit: Floats
    rivals: dict[int, list[int]]

    @property
    def rejected(self) -> Bools:
        return self.model.network.observations.use & ~self.solution.active


def critical_value(count: int) -> float:
    """The limit for |w|: each test at 0.1% at most, and a clean network of `count` tests failing 1% of the time."""
    return normal_limit(min(SINGLE_ALPHA, NETWORK_ALPHA / max(count, 1)))


def snoop(model: Model, solution: Solution, progress: Progress) -> Snooped:
    """Go on from any solution, until every observation in it passes and every one outside it fails."""
    use = model.network.observations.use
    tried = {solution.active.tobytes()}
    widening: Floats | float = 1.0
    for turn in range(MOST_ROUNDS):
        stage = progress.part(1 - 0.7**turn, 1 - 0.7 ** (turn + 1))
        found = checks(model, solution, stage.part(0, 0.4))
        critical = critical_value(int((use & np.isfinite(found.w)).sum()))
        limit = critical * widening * np.ones(len(use))
        rivals: dict[int, list[int]] = {}
        active = _changed(model, solution, found, limit)
        if active is None or active.tobytes() in tried:
            widening = np.maximum(widening, _widening(model, solution, found))
            limit = critical * widening * np.ones(len(use))
            active = _changed(model, solution, found, limit)
        if active is None or active.tobytes() in tried:
            rivals, active = _rivals(model, solution, found, limit / critical)
        if active is None or active.tobytes() in tried or turn == MOST_ROUNDS - 1:
            break
        tried.add(active.tobytes())
        try:
            solution = solve(model, solution.state, active, stage.part(0.4, 1))
        except (ConvergenceError, GeometryError):
            break
    return Snooped(model, solution, found, critical, limit, rivals)


def _changed(model: Model, solution: Solution, found: Checks, limit: Floats) -> Bools | None:
    """The next set of observations to try: without the worst or, when all pass, with those that fit again."""
    excess = np.nan_to_num(np.abs(found.w)) / limit
    active = solution.active.copy()
    failing = np.flatnonzero(active & (excess > 1))
    if len(failing):
        active[_worst(solution, failing[np.argsort(-excess[failing])[:BATCH]], limit)] = False
        return active
    returning = np.flatnonzero(model.network.observations.use & ~active & (excess <= 1))
    if not len(returning):
        return None
    active[_compatible(solution, returning[np.argsort(excess[returning])[: 4 * BATCH]], limit)] = True
    return active


def _worst(solution: Solution, failing: Ints, limit: Floats) -> list[int]:
    """Eliminate one at a time, updating the others' tests exactly. What is no longer checked cannot be chosen."""
    normals, weights = solution.normals, solution.normals.weights
    place = np.full(weights.size, -1)
    place[failing] = np.arange(len(failing))
    entries = np.flatnonzero(place[weights.right] >= 0)
    rows, column, values = weights.left[entries], place[weights.right[entries]], weights.values[entries]
    pulls = np.zeros((normals.design.size + 1, len(failing)))
    np.add.at(pulls, (normals.design.columns[rows], column[:, None]), normals.design.values[rows] * values[:, None])
    matrix = -pulls[:-1].T @ normals.factor.solve(pulls[:-1])
    matrix[place[rows[place[rows] >= 0]], column[place[rows] >= 0]] += values[place[rows] >= 0]

    pull, first = weights.times(solution.residuals)[failing], 0.0
    chosen: list[int] = []
    while True:
        checked = matrix.diagonal() > UNCHECKED * weights.diagonal[failing]
        excess = checked * np.abs(pull) / np.sqrt(np.where(checked, matrix.diagonal(), 1.0)) / limit[failing]
        k = int(excess.argmax())
        first = first or excess[k]
        if excess[k] <= max(1.0, first / 30):  # what a far larger error leaves behind is not linear
            return chosen
        chosen.append(int(failing[k]))
        share = matrix[k] / matrix[k, k]
        pull, matrix = pull - share * pull[k], matrix - np.outer(share, matrix[k])


def _compatible(solution: Solution, returning: Ints, limit: Floats) -> list[int]:
    """Those that still fit once the better ones before them are back."""
    design = solution.normals.design.take(returning)
    matrix = design.times(solution.normals.factor.solve(design.transposed_times(np.eye(len(returning)))))
    matrix += np.diag(solution.sd[returning] ** 2)
    misfit, chosen = solution.residuals[returning], []
    for k, observation in enumerate(returning.tolist()):
        if misfit[k] ** 2 <= limit[observation] ** 2 * matrix[k, k]:
            chosen.append(observation)
            share = matrix[k] / matrix[k, k]
            misfit, matrix = misfit - share * misfit[k], matrix - np.outer(share, matrix[k])
    return chosen


def _widening(model: Model, solution: Solution, found: Checks) -> Floats:
    """Where the typical |w| of a kind is clearly too large, the stated deviations are at fault, not the readings."""
    observations = model.network.observations
    tested = observations.use & np.isfinite(found.w)
    freedom = np.where(solution.active, found.redundancy, 1.0)
    widening = np.ones(len(observations))
    for group in (
        np.ones(len(observations), dtype=bool),
        *(observations.kind == kind for kind in np.unique(observations.kind)),
    ):
        dof = float(freedom[group & tested].sum())
        if dof >= 10:
            scale = float(np.median(np.abs(found.w[group & tested]))) / normal_limit(0.5)
            widening[group] = scale if scale > 1 + 3 / math.sqrt(dof) else 1.0
    return widening


def _rivals(
    model: Model, solution: Solution, found: Checks, scale: Floats
) -> tuple[dict[int, list[int]], Bools | None]:
    """For each observation set aside, the others that could be at fault instead; and the exchange, if one is better."""
    normals = solution.normals
    rejected = np.flatnonzero(model.network.observations.use & ~solution.active)
    rejected = rejected[np.argsort(-np.abs(found.w[rejected]))[:MOST_RIVALLED]]
    pull, checking = normals.weights.times(solution.residuals), np.nan_to_num(found.checking)
    rivals, best, exchange = {}, 0.01, None
    for batch in np.array_split(rejected, 1 + len(rejected) // 32):
        moves = normals.factor.solve(normals.design.take(batch).transposed_times(np.eye(len(batch))))
        for k, move in zip(batch.tolist(), moves.T):
            variance = solution.sd[k] ** 2 + found.adjusted[k]
            shared = normals.weights.times(normals.design.times(move))
            gained = shared**2 / variance
            near = np.flatnonzero(
                solution.active & (gained > 0.3 * checking) & (gained > 1e-6 * normals.weights.diagonal)
            )
            w = (pull[near] - shared[near] * solution.residuals[k] / variance) ** 2 / (checking + gained)[near]
            lead = np.where(checking[near] < 1e-4 * gained[near], 0.0, (w - found.w[k] ** 2) / scale[k] ** 2)
            order = np.argsort(-lead, kind="stable")
            rivals[k] = near[order][lead[order] > -RIVAL].tolist()
            if len(near) and lead.max() > best:
                best, exchange = lead.max(), solution.active.copy()
                exchange[[k, near[order[0]]]] = True, False
    return rivals, exchange
