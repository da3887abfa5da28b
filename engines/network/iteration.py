"""Gauss-Newton iteration, to a settled solution or an error."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..algebra.cholesky import Factor
from ..algebra.sparse import Rows, Symmetric
from ..common.arrays import Bools, Floats
from ..common.errors import ConvergenceError, GeometryError, InputError
from ..common.progress import Progress
from ..common.text import listed
from ..survey.declaration import State
from ..survey.geometry import sight_line
from ..survey.kinds import CENTRED, SLOPING
from ..survey.survey import Kind
from .datum import Defect, find_defect
from .grid_reduction import with_reductions
from .initial_values import undetermined
from .model import Model

SETTLED_LENGTH = 1e-6
SETTLED_ANGLE = 1e-7
SMALL_STEP = 1e-4
"""Below this (m), reductions are not worked out again."""
REUSABLE = 2e-5
"""A factorisation serves until the points have moved by this part of the shortest sight."""
PLAIN_STEPS = 4
PROBE_LIMIT = 1e-2


@dataclass(frozen=True)
class Normals:
    """The normal equations at one state, factorised with the defect's `pinned` unknowns held by `pins`."""

    design: Rows
    weights: Symmetric
    defect: Defect
    pins: Floats
    typical: Floats
    factor: Factor


@dataclass(frozen=True)
class Solution:
    """`residuals` are adjusted minus observed, also for the observations that are not `active`."""

    state: State
    residuals: Floats
    sd: Floats
    active: Bools
    normals: Normals
    iterations: int

    @property
    def squares(self) -> float:
        """The weighted sum of the squared residuals."""
        return max(float(self.residuals @ self.normals.weights.times(self.residuals)), 0.0)

    @property
    def dof(self) -> int:
        return int(self.active.sum()) - self.normals.design.size + self.normals.defect.size

    @property
    def sigma0(self) -> float:
        return math.sqrt(self.squares / self.dof) if self.dof > 0 else math.nan


def solve(model: Model, state: State, active: Bools, progress: Progress) -> Solution:
    """Iterate from `state` with the `active` observations until no unknown moves."""
    costs: list[float] = []
    largest = stale = np.inf
    normals: Normals | None = None
    reusable = REUSABLE * shortest_sight(model, state)
    for iteration in range(model.network.settings.most_iterations):
        stage = progress.part(1 - 0.6**iteration, 1 - 0.6 ** (iteration + 1))
        stage(0)
        if largest > SMALL_STEP:
            state = with_reductions(model.network, state)
        stage(0.05)
        design, misfit = model.linearise(state)
        if not np.isfinite(design.values[active]).all():
            break
        if stale > reusable:
            sd = deviations(model, state)
            weights = model.weighting.matrix(sd, active)
            normals, stale, checked = None, 0.0, iteration == 0  # the old factor is freed before the new is made
            normals = factorise(model, state, design, weights, stage.part(0.1, 0.9))
        assert normals is not None
        if iteration == 0:
            check_rank(model, state, normals)
        stage(0.9)
        step = step_from(model, state, normals, design, misfit)
        largest = float(np.abs(model.per_point(step))[~state.mark].max(initial=0.0))
        angles = np.concatenate(
            [step[model.setup_index], model.per_point(step)[state.mark, 0], step[model.additional_index]]
        )
        if largest < SETTLED_LENGTH and np.abs(angles).max(initial=0.0) < SETTLED_ANGLE:
            if not checked:
                check_rank(model, state, normals)
            return Solution(model.moved(state, step), misfit + design.times(step), sd, active, normals, iteration + 1)
        costs.append(float(misfit @ weights.times(misfit)))
        # A step may raise the misfit for a while, as a long traverse swings into place, but not for long.
        for _ in range(8 if largest > 0.01 else 0):
            trial = model.linearise(model.moved(state, step))[1]
            if trial @ weights.times(trial) <= max(costs[-3:]) + 1:
                break
            step = step / 2
        if iteration >= PLAIN_STEPS:
            step = step * _best_part(model, state, step, weights, float(design.times(step) @ weights.times(misfit)))
        state, stale = model.moved(state, step), stale + largest
    raise _not_converged(model, np.where(active, np.nan_to_num(np.abs(misfit) / deviations(model, state)), 0.0))


def _best_part(model: Model, state: State, step: Floats, weights: Symmetric, slope: float) -> float:
    """Large residuals make full steps overshoot for ever. The misfit's slopes at both ends show how far to go."""
    design, misfit = model.linearise(model.moved(state, step))
    beyond = float(np.nan_to_num(design.times(step)) @ weights.times(misfit))
    return slope / (slope - beyond) if slope < 0 < beyond else 1.0


def step_from(model: Model, state: State, normals: Normals, design: Rows, misfit: Floats) -> Floats:
    """One step. That of a free network is shifted so that the datum points end nearest to their given places."""
    pull = np.nan_to_num(design.values, posinf=0.0, neginf=0.0)
    step = normals.factor.solve(
        -Rows(design.columns, pull, design.size).transposed_times(normals.weights.times(misfit))
    )
    if not normals.defect.size:
        return step
    network = model.network
    given = network.carries & network.unknown & ~np.isnan(network.survey.points.coordinates)
    offset = step.copy()
    offset[model.index[given]] += (state.coordinates - network.survey.points.coordinates)[given]
    return step - normals.defect.motions @ (normals.defect.by_given.T @ offset)


def shortest_sight(model: Model, state: State) -> float:
    """Among the observations whose derivatives change as the points move."""
    observations = model.network.observations
    curved = observations.of(*CENTRED) & observations.use & ~observations.touching(state.mark)
    lines = state.coordinates[observations.target[curved], :2] - state.coordinates[observations.station[curved], :2]
    return float(np.hypot(*lines.T).min(initial=1e5))


def deviations(model: Model, state: State) -> Floats:
    """Each observation's own deviation, or the instrument's at the present lengths."""
    network, observations = model.network, model.network.observations
    sd = observations.sd
    if np.isnan(sd).any():
        east, north, up = sight_line(observations, state.coordinates)
        sloping = observations.of(*SLOPING)
        sight = np.where(network.mark[observations.target], np.inf, np.sqrt(east**2 + north**2 + sloping * up**2))
        back = np.hypot(
            *(state.coordinates[observations.backsight, :2] - state.coordinates[observations.station, :2]).T
        )
        sd = network.settings.instrument.deviations(
            observations, sight, np.where(network.mark[observations.backsight], np.inf, back)
        )
    exact = observations.use & ~(sd > 0)
    if exact.any():
        k = int(exact.argmax())
        raise InputError(
            "The {kind} {sight} in row {row} has a standard deviation of zero. "
            "Give a positive one in the table or in the instrument's settings.",
            kind=Kind(observations.kind[k]).column,
            sight=network.survey.sight(k),
            row=observations.row[k],
        )
    return np.where(sd > 0, sd, np.inf) * state.inflation


def factorise(model: Model, state: State, design: Rows, weights: Symmetric, progress: Progress) -> Normals:
    if not np.isfinite(design.values).all():
        design = Rows(design.columns, np.nan_to_num(design.values, posinf=0.0, neginf=0.0), design.size)
    progress(0)
    defect = find_defect(model, design, state.coordinates)
    progress(0)
    typical = model.typical(design, weights)
    pins = np.zeros(model.size)
    pins[defect.pinned] = typical[defect.pinned]
    return Normals(design, weights, defect, pins, typical, model.factorise(design, weights, pins, typical, progress))


def check_rank(model: Model, state: State, normals: Normals) -> None:
    """Raise unless the normal equations fix every unknown, within what the arithmetic can carry."""
    if not loose_points(model, normals):
        return
    # With all equations equally strong, what is still loose is loose by geometry and not by an extreme weight.
    design, observations = normals.design, model.network.observations
    strength = model.strength(design)
    strength = np.where(strength > 0, strength, 1e-3)
    even = model.weighting.matrix(strength, normals.weights.diagonal > 0)
    points = loose_points(model, factorise(model, state, design, even, Progress()))
    if points:
        raise undetermined(model.network, points)
    k = int((normals.weights.diagonal * strength**2).argmax())
    raise GeometryError(
        "The standard deviations differ too widely to compute with. The smallest for its length is that of the "
        "{kind} {sight} in row {row}: make it larger, or hold the points fixed instead.",
        kind=Kind(observations.kind[k]).column,
        sight=model.network.survey.sight(k),
        row=observations.row[k],
    )


def loose_points(model: Model, normals: Normals) -> list[int]:
    """Solve for right-hand sides whose answers are known. What comes back wrong is not determined.

    A small pivot alone cannot tell a singular network from a long or tightly constrained one; this can.
    """
    design, root = normals.design, np.sqrt(normals.typical)[:, None]
    random = np.random.default_rng(0)
    known = random.uniform(1, 2, (model.size, 2)) * random.choice([-1, 1], (model.size, 2)) / root
    right = design.transposed_times(normals.weights.times(design.times(known))) + normals.pins[:, None] * known
    wrong = np.abs(np.nan_to_num(normals.factor.solve(right) - known, nan=np.inf)).max(axis=1)
    if (wrong * root[:, 0]).max(initial=0.0) < PROBE_LIMIT:
        return []
    moved = model.per_point(wrong).max(axis=1)
    if not (moved > 0).any():
        return sorted(set(model.owner[(wrong * root[:, 0] >= PROBE_LIMIT)[: len(model.owner)]].tolist()))
    return np.flatnonzero(moved >= 1e-4 * moved.max()).tolist()


def _not_converged(model: Model, misfit: Floats) -> ConvergenceError:
    worst = [model.network.survey.described(k) for k in np.argsort(-misfit)[:3].tolist()]
    return ConvergenceError(
        "The adjustment did not converge, so there is no result. Look for a gross error, a wrong unit or a wrong "
        "id, starting with the observations that fit worst: {worst}.",
        worst=listed(worst),
    )
