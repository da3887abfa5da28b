"""Least squares by condition equations: B·v + w = 0, k = -M⁻¹·w, v = P⁻¹·Bᵀ·k, with M = B·P⁻¹·Bᵀ."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..blunders.limits import DETECTABLE
from ..common.arrays import Floats
from ..common.errors import ConvergenceError, InputError
from ..network.precision import UNCHECKED
from .result import USED, Residuals

MOST_OBSERVATIONS = 4000
"""The matrices are dense."""
Conditions = Callable[[Floats], tuple[Floats, Floats]]
"""From the observations' values to each condition's misclosure and to B."""


@dataclass(frozen=True)
class ConditionSolution:
    """`misclosures` and `matrix` (B) are those of the observed values. `reduction` is L⁻¹·B·P⁻¹, where M = L·Lᵀ.

    An observation whose `sd` is zero is held: it has no correction and no redundancy.
    """

    sd: Floats
    misclosures: Floats
    matrix: Floats
    correlates: Floats
    corrections: Floats
    reduction: Floats

    @property
    def dof(self) -> int:
        return len(self.misclosures)

    @property
    def sigma0(self) -> float:
        return math.sqrt((_per_sd(self.corrections, self.sd) ** 2).sum() / self.dof) if self.dof else math.nan

    @property
    def redundancy(self) -> Floats:
        return (_per_sd(self.reduction, self.sd) ** 2).sum(axis=0)

    @property
    def sd_adjusted(self) -> Floats:
        return self.sd * np.sqrt(np.maximum(1 - self.redundancy, 0)) * (self.sigma0 if self.dof else 1.0)

    def covariances(self, first: Floats, second: Floats) -> Floats:
        """Between functions of the adjusted values, given by rows of derivatives. Scaled by sigma0 if there is one."""
        plain = (first * second) @ self.sd**2 - ((first @ self.reduction.T) * (second @ self.reduction.T)).sum(axis=1)
        return plain * (self.sigma0**2 if self.dof else 1.0)


def _per_sd(values: Floats, sd: Floats) -> Floats:
    """Values in units of their observations' deviations; zero for those that are held."""
    return values / np.where(sd > 0, sd, np.inf)


def check_size(observations: int) -> None:
    """Refuse more observations than dense matrices can carry."""
    if observations > MOST_OBSERVATIONS:
        raise InputError(
            "Condition equations serve up to {most} observations. Use “Adjust network”.", most=MOST_OBSERVATIONS
        )


def solve_conditions(conditions: Conditions, observed: Floats, sd: Floats) -> ConditionSolution:
    """Linearised again at the adjusted values, until the corrections settle."""
    corrections = np.zeros(len(observed))
    first = misclosures, matrix = conditions(observed)
    for _ in range(30):
        if not np.isfinite(matrix).all():
            break
        try:
            inverse = np.linalg.inv(np.linalg.cholesky(matrix * sd**2 @ matrix.T))
        except np.linalg.LinAlgError:
            break
        correlates = -inverse.T @ (inverse @ (misclosures - matrix @ corrections))
        before, corrections = corrections, sd**2 * (correlates @ matrix)
        if np.abs(_per_sd(corrections - before, sd)).max(initial=0.0) < 1e-5:
            return ConditionSolution(sd, *first, correlates, corrections, inverse @ matrix * sd**2)
        misclosures, matrix = conditions(observed + corrections)
    raise ConvergenceError("The conditions did not settle. Look for a gross error, or let “Adjust network” find it.")


def independent(rows: Iterable[Floats]) -> list[int]:
    """The rows, in order, that are no combination of those before them."""
    basis: Floats | None = None
    chosen: list[int] = []
    for k, row in enumerate(rows):
        basis = np.zeros((len(row), len(row))) if basis is None else basis
        rest = row
        for _ in range(2):
            rest = rest - basis[: len(chosen)].T @ (basis[: len(chosen)] @ rest)
        if np.linalg.norm(rest) > 1e-7 * np.linalg.norm(row):
            basis[len(chosen)] = rest / np.linalg.norm(rest)
            chosen.append(k)
    return chosen


def residuals_of(solved: ConditionSolution) -> Residuals:
    """With w = v / (σ √r) and the smallest detectable error 4.13 σ / √r, as for observation equations."""
    redundancy = solved.redundancy
    root = np.sqrt(np.where(redundancy > UNCHECKED, redundancy, np.nan))
    w, mdb = _per_sd(solved.corrections, solved.sd) / root, DETECTABLE * solved.sd / root
    return Residuals(solved.corrections, solved.sd, redundancy, w, mdb, np.nan * w, np.full(len(w), USED, dtype=object))
