"""Gauss-Newton iteration, to a settled solution or an error."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import ConvergenceError, GeometryError, InputError
from ..progress import Progress
from ..survey import VECTOR, Kind
from ..text import Text, listed
from .cholesky import Factor
from .datum import Defect, find_defect
from .equations import State, sight_line
from .model import Model
from .sparse import Rows, Symmetric
from .starting import undetermined

SETTLED_LENGTH = 1e-6
SETTLED_ANGLE = 1e-7
SMALL_STEP = 1e-4
"""Below this (m), weights are not worked out again."""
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


def solve(model: Model, state: State, active: Bools, progress: Progress) -> Solution:
    """Iterate from `state` with the `active` observations until no unknown moves."""
    settings = model.network.settings
    costs: list[float] = []
    largest = np.inf
    for iteration in range(settings.most_iterations):
        stage = progress.part(1 - 0.6**iteration, 1 - 0.6 ** (iteration + 1))
        if largest > SMALL_STEP:
            sd = deviations(model, state)
            weights = model.weighting.matrix(sd, active)
        design, misfit = model.linearise(state)
        if not np.isfinite(design.values[active]).all():
            break
        normals = factorise(model, state, design, weights, stage)
        if iteration == 0:
            check_rank(model, state, normals)
        pull = weights.times(misfit)
        step = _onto_datum(model, state, normals.defect, normals.factor.solve(-design.transposed_times(pull)))
        lengths = np.abs(model.per_point(step))[~state.mark]
        largest = float(lengths.max(initial=0.0))
        angles = np.append(step[model.setup_index], model.per_point(step)[state.mark])
        if largest < SETTLED_LENGTH and np.abs(angles).max(initial=0.0) < SETTLED_ANGLE:
            if iteration:
                check_rank(model, state, normals)
            return Solution(model.moved(state, step), misfit + design.times(step), sd, active, normals, iteration + 1)
        costs.append(float(misfit @ pull))
        # A step may raise the misfit for a while, as a long traverse swings into place, but not for long.
        for _ in range(8 if largest > 0.01 else 0):
            trial = model.linearise(model.moved(state, step))[1]
            if trial @ weights.times(trial) <= max(costs[-3:]) + 1:
                break
            step = step / 2
        state = model.moved(state, step)
    raise _not_converged(model, np.where(active, np.nan_to_num(np.abs(misfit) / sd), 0.0))


def deviations(model: Model, state: State) -> Floats:
    """Each observation's own deviation, or the instrument's at the present lengths."""
    network, seen = model.network, model.network.seen
    sd = seen.sd
    if np.isnan(sd).any():
        east, north, up = sight_line(seen, state.coordinates)
        sloping = seen.of(Kind.SLOPE_DISTANCE, Kind.ZENITH, *VECTOR)
        sight = np.where(network.mark[seen.target], np.inf, np.sqrt(east**2 + north**2 + sloping * up**2))
        back = np.hypot(*(state.coordinates[seen.backsight, :2] - state.coordinates[seen.station, :2]).T)
        sd = network.settings.instrument.deviations(seen, sight, np.where(network.mark[seen.backsight], np.inf, back))
    exact = seen.use & ~(sd > 0)
    if exact.any():
        k = int(exact.argmax())
        raise InputError(
            "The {kind} {sight} in row {row} has a standard deviation of zero. "
            "Give a positive one in the table or in the instrument's settings.",
            kind=Kind(seen.kind[k]).column,
            sight=network.survey.sight(k),
            row=seen.row[k],
        )
    return np.where(sd > 0, sd, np.inf)


def factorise(model: Model, state: State, design: Rows, weights: Symmetric, progress: Progress) -> Normals:
    if not np.isfinite(design.values).all():
        design = Rows(design.columns, np.nan_to_num(design.values, posinf=0.0, neginf=0.0), design.size)
    defect = find_defect(model, design, state.coordinates)
    typical = model.typical(design, weights)
    pins = np.zeros(model.size)
    pins[defect.pinned] = typical[defect.pinned]
    return Normals(design, weights, defect, pins, typical, model.factorise(design, weights, pins, typical, progress))


def check_rank(model: Model, state: State, normals: Normals) -> None:
    """Raise unless the normal equations fix every unknown, within what the arithmetic can carry."""
    if not loose_points(model, normals):
        return
    # With all equations equally strong, what is still loose is loose by geometry and not by an extreme weight.
    design, seen = normals.design, model.network.seen
    strength = np.linalg.norm(np.where(np.isin(design.columns, model.setup_index), 0.0, design.values), axis=1)
    strength = np.where(strength > 0, strength, 1e-3)
    even = model.weighting.matrix(strength, normals.weights.diagonal > 0)
    points = loose_points(model, factorise(model, state, design, even, Progress()))
    if points:
        raise undetermined(model.network, points)
    k = int((normals.weights.diagonal * strength**2).argmax())
    raise GeometryError(
        "The standard deviations differ too widely to compute with. The smallest for its length is that of the "
        "{kind} {sight} in row {row}: make it larger, or hold the points fixed instead.",
        kind=Kind(seen.kind[k]).column,
        sight=model.network.survey.sight(k),
        row=seen.row[k],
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
        return sorted(set(model.owner[wrong * root[:, 0] >= PROBE_LIMIT].tolist()))
    return np.flatnonzero(moved >= 1e-4 * moved.max()).tolist()


def _onto_datum(model: Model, state: State, defect: Defect, step: Floats) -> Floats:
    """The step of a free network, shifted so that the datum points end as near as may be to their given places."""
    if not defect.size:
        return step
    network = model.network
    given = network.carries & network.unknown & ~np.isnan(network.survey.points.coordinates)
    offset = step.copy()
    offset[model.index[given]] += (state.coordinates - network.survey.points.coordinates)[given]
    return step - defect.motions @ (defect.by_given.T @ offset)


def _not_converged(model: Model, misfit: Floats) -> ConvergenceError:
    survey, seen = model.network.survey, model.network.seen
    worst = [
        Text("{kind} {sight} (row {row})", kind=Kind(seen.kind[k]).column, sight=survey.sight(k), row=seen.row[k])
        for k in np.argsort(-misfit)[:3].tolist()
    ]
    return ConvergenceError(
        "The adjustment did not converge, so there is no result. Look for a gross error, a wrong unit or a wrong "
        "id, starting with the observations that fit worst: {worst}.",
        worst=listed(worst),
    )
