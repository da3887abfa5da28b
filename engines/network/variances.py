"""A variance factor for each instrument and kind of observation, and re-weighting by them."""

from __future__ import annotations

import dataclasses
import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import Ints, numbered
from ..common.progress import Progress
from ..survey.kinds import GROUP
from ..survey.survey import Kind, Observations
from .iteration import Solution, solve
from .precision import Checks, checks

LEAST_REDUNDANCY = 3.0
"""A kind with less keeps its stated deviations: its factor would be mostly chance."""
SETTLED = 0.005
MOST_ROUNDS = 30
LIMITS = (0.01, 100.0)


def kind_fits(solution: Solution, found: Checks) -> list[KindFit]:
    """Each group's √(vᵀPv / Σr), over its own residuals and redundancy numbers."""
    observations = solution.model.network.observations
    group = _groups(observations)
    squares = solution.between_marks * solution.normals.weights.times(solution.residuals)
    inflation = np.broadcast_to(solution.state.inflation, len(group))
    fits = []
    for number in np.unique(group[solution.active]).tolist():
        own = solution.active & (group == number)
        k = int(own.argmax())
        redundancy = float(found.redundancy[own].sum())
        sigma0 = math.sqrt(max(float(squares[own].sum()), 0.0) / redundancy) if redundancy > 0.01 else math.nan
        kind, instrument = GROUP[observations.kind[k]], str(observations.instrument[k])
        fits.append(KindFit(kind, int(own.sum()), redundancy, sigma0, float(inflation[k]), instrument))
    return fits


def reweighted(solution: Solution, progress: Progress) -> tuple[Solution, bool]:
    """Förstner's iteration: scale each kind's deviations by its own sigma0. Also says whether they settled."""
    model = solution.model
    group = _groups(model.network.observations)
    for turn in range(MOST_ROUNDS):
        stage = progress.part(1 - 0.8**turn, 1 - 0.8 ** (turn + 1))
        factors, change = np.ones(int(group.max()) + 1), 0.0
        fits = kind_fits(solution, checks(solution, stage.part(0, 0.4)))
        for number, own in zip(np.unique(group[solution.active]).tolist(), fits):
            wanted = own.factor * (own.sigma0 if own.redundancy >= LEAST_REDUNDANCY else 1.0)
            factors[number] = min(max(wanted, LIMITS[0]), LIMITS[1])
            change = max(change, abs(factors[number] / own.factor - 1))
        if change < SETTLED:
            return solution, True
        state = dataclasses.replace(solution.state, inflation=factors[group])
        solution = solve(model, state, solution.active, stage.part(0.4, 1))
    return solution, False


def _groups(observations: Observations) -> Ints:
    """By kind and instrument. A baseline's components are one kind, and so are observed coordinates."""
    return numbered(np.array(GROUP)[observations.kind], observations.instrument)


class KindFit(NamedTuple):
    """The own sigma0 of one kind from one instrument, after its stated deviations were multiplied by `factor`."""

    kind: Kind
    observations: int
    redundancy: float
    sigma0: float
    factor: float
    instrument: str = ""
