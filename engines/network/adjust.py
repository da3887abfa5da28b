"""Adjust a survey by least squares."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..errors import ConvergenceError, GeometryError
from ..positions import Positions
from ..progress import SILENT, Progress
from ..statistics import chi_square_quantile, normal_limit
from ..survey import Survey
from .datum import check_datum
from .model import Model
from .network import Network, prepare
from .notes import notes
from .precision import Precision, precision
from .result import EXCLUDED, SUSPECT, USED, Adjustment, Residuals
from .settings import Settings
from .solver import Solution, solve
from .starting import starting_coordinates, starting_state

SINGLE_ALPHA = 0.001
NETWORK_ALPHA = 0.01
DETECTABLE = normal_limit(SINGLE_ALPHA) + normal_limit(2 * 0.2)
"""Baarda's 4.13: the shift of w that a test at 0.1% finds four times in five."""
ASTRAY = 30.0
"""With sigma0 above this, rough coordinates from the user may have led the iteration to a false minimum."""


def adjust(survey: Survey, settings: Settings | None = None, progress: Progress = SILENT) -> Adjustment:
    network = prepare(survey, settings or Settings())
    check_datum(network)
    model, solution = _best_solution(network, progress.part(0, 0.8))
    return _adjustment(model, solution, precision(model, solution.normals, progress.part(0.8, 1)))


def critical_value(count: int) -> float:
    """The limit for |w|: each test at 0.1% at most, and a clean network of `count` tests failing 1% of the time."""
    return normal_limit(min(SINGLE_ALPHA, NETWORK_ALPHA / max(count, 1)))


def _best_solution(network: Network, progress: Progress) -> tuple[Model, Solution]:
    """Start from the user's approximate coordinates and, if that goes badly, once more without them."""
    rough = network.unknown & ~network.observed & ~network.carries & ~np.isnan(network.survey.points.coordinates)
    outcomes, failure = [], None
    for given in [network.given, *([np.where(rough, np.nan, network.given)] if rough.any() else [])]:
        try:
            oriented, state = starting_state(network, starting_coordinates(network, given, progress.part(0, 0.35)))
            model = Model(oriented, state.coordinates, progress.part(0.35, 0.45))
            outcomes.append((model, solve(model, state, oriented.seen.use, progress.part(0.45, 1))))
        except (ConvergenceError, GeometryError) as error:
            failure = failure or error
        if outcomes and _squares(outcomes[0][1]) <= ASTRAY**2 * max(_dof(*outcomes[0]), 1):
            break
    if failure is not None and not outcomes:
        raise failure
    return outcomes[-1] if _squares(outcomes[-1][1]) < 0.99 * _squares(outcomes[0][1]) else outcomes[0]


def _squares(solution: Solution) -> float:
    return max(float(solution.residuals @ solution.normals.weights.times(solution.residuals)), 0.0)


def _dof(model: Model, solution: Solution) -> int:
    return int(solution.active.sum()) - model.size + solution.normals.defect.size


def _adjustment(model: Model, solution: Solution, found: Precision) -> Adjustment:
    network, settings = model.network, model.network.settings
    dof = _dof(model, solution)
    sigma0, low, high = math.nan, math.nan, math.nan
    if dof:
        sigma0 = math.sqrt(_squares(solution) / dof)
        tail = (1 - settings.confidence) / 2
        low, high = (math.sqrt(chi_square_quantile(p, dof) / dof) for p in (tail, 1 - tail))
    scaled = dof > 0 and not settings.a_priori

    w = solution.normals.weights.times(solution.residuals) / np.sqrt(found.checking)
    critical = critical_value(int(np.isfinite(w).sum()))
    status = np.full(len(network.computable), EXCLUDED, dtype=object)
    status[network.computable] = np.where(solution.active, np.where(np.abs(w) > critical, SUSPECT, USED), EXCLUDED)

    def whole(values: Floats) -> Floats:
        spread = np.full(len(status), np.nan)
        spread[network.computable] = np.where(np.isfinite(values), values, np.nan)
        return spread

    columns = (solution.residuals, solution.sd, found.redundancy, w, DETECTABLE / np.sqrt(found.checking))
    residual, sd, redundancy, w, mdb = map(whole, columns)
    return Adjustment(
        survey=network.whole,
        settings=settings,
        points=_positions(network, solution.state.coordinates, found.covariance * (sigma0**2 if scaled else 1.0)),
        residuals=Residuals(residual, sd, redundancy, w, mdb, status),
        dof=dof,
        unknowns=model.size,
        defect=solution.normals.defect.size,
        iterations=solution.iterations,
        sigma0=sigma0,
        limits=(low, high),
        scaled=scaled,
        critical=critical,
        notes=(*network.whole.notes, *notes(model, solution, found.covariance)),
    )


def _positions(network: Network, adjusted: Floats, covariance: Floats) -> Positions:
    """The points that took part. A coordinate that did not is passed on as given, with no deviation."""
    points = network.survey.points
    computed = network.needs.copy()
    computed[network.floating, 2] = False
    coordinates = np.where(computed, adjusted, points.coordinates)
    covariance = np.where(computed[:, :, None] & computed[:, None, :], covariance, np.nan)
    held = network.held & computed
    status = np.select(
        [(held == computed).all(axis=1), held.any(axis=1), network.observed.any(axis=1), network.carries.any(axis=1)],
        ["fixed", "partly_fixed", "weighted", "datum"],
        "adjusted",
    )
    return Positions(points.ids, coordinates, covariance, tuple(status.tolist())).take(network.needs.any(axis=1))
