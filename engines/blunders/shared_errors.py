"""One mistake in several readings, as another explanation for those that were set aside.

Snooping counts readings, so it blames a section that was run once before one whose two runs share an error, and the
sights from a station before the more numerous ones to it. Such a mistake of size ∇ adds c·∇ to the observations, for a
known pattern c. With the observations that it explains taken back, vᵀPv grows by

    mᵀM⁻¹m − (cᵀP·v + gᵀM⁻¹m)² / (cᵀP·Qvv·P·c + gᵀM⁻¹g)

where m is their misfit, M its covariance, and g = c − A·Q·AᵀP·c the change of m for a unit of ∇.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats, Ints, mask_of
from ..common.statistics import chi_square_quantile
from ..common.text import Text
from ..network.deviations import whole_deviations
from ..network.iteration import Solution
from ..readings.repeats import occupations, quantities
from ..survey.declaration import TARGET, H
from ..survey.kinds import SPATIAL
from .limits import RIVAL, SINGLE_ALPHA, TALLEST_POLE

MOST_SET_ASIDE = 200
MOST_TRIED = 3
"""Of each family of mistakes, for each observation set aside: those that would move it most."""


class SharedError(NamedTuple):
    """A mistake that `explains` these observations, which were set aside, as well as their being wrong does.

    `still_in` are the observations in use that it would also have falsified. With any, the result is in doubt.
    """

    explains: list[int]
    still_in: list[int]
    cause: Text | None


@dataclass(frozen=True)
class _Family:
    """Mistakes of one sort: which one touches each observation (`label`), and by how much for a unit of its size.

    `cause` words it, from one of its observations and its size.
    """

    label: Ints
    pattern: Floats
    largest: float
    cause: Callable[[int, float], Text | None]


def shared_errors(solution: Solution, limit: Floats, critical: float) -> Iterator[SharedError]:
    """`limit` is each observation's limit for |w|, which is `critical` where its deviation is as stated."""
    model = solution.model
    aside = np.flatnonzero(model.network.observations.use & ~solution.active)
    families = list(_families(solution)) if 0 < len(aside) <= MOST_SET_ASIDE else []
    if not families:
        return
    normals, sd = solution.normals, whole_deviations(model.network, solution.state)
    design, weights = normals.design, normals.weights
    moves = normals.factor.solve(design.take(aside).transposed_times(np.eye(len(aside))))
    covariance = design.take(aside).times(moves) + np.diag(solution.sd[aside] ** 2)
    misfit, pull = solution.residuals[aside], weights.times(solution.residuals)

    for family, label in _likeliest(solution, families, aside, moves, covariance.diagonal(), sd):
        pattern = np.where(family.label == label, family.pattern, 0.0)
        weighted = weights.times(pattern)
        felt = design.transposed_times(weighted)
        checking = max(float(pattern @ weighted - felt @ normals.factor.solve(felt)), 0.0)
        change = pattern[aside] - felt @ moves
        fitted = _fitted(float(pattern @ pull), checking, misfit, change, covariance, limit[aside])
        if fitted is None:
            continue
        explained, size, growth = fitted
        freedom = len(explained) - 1
        allowed = RIVAL + (chi_square_quantile(1 - SINGLE_ALPHA, freedom) if freedom else 0.0)
        if abs(size) < family.largest and growth < allowed * (limit[aside[explained]].max() / critical) ** 2:
            still_in = np.flatnonzero(solution.active & (np.abs(pattern * size) > 2 * sd))
            cause = family.cause(int(np.flatnonzero(pattern)[0]), size)
            yield SharedError(aside[explained].tolist(), still_in.tolist(), cause)


def _families(solution: Solution) -> Iterator[_Family]:
    """All the repeats of one quantity, the instrument height of one setup, and the prism height on one point."""
    model = solution.model
    observations, ids = model.network.observations, model.network.survey.points.ids
    free = observations.use & ~model.held
    repeats = quantities(observations, np.zeros(len(observations), dtype=int))
    if (np.bincount(repeats.number, free) > 1).any():
        yield _Family(repeats.number, free * repeats.sense * observations.face_sense(), np.inf, lambda k, size: None)
    sloping = free & observations.of(*SPATIAL)
    if not sloping.any():
        return
    raising = sloping * model.partials_by((TARGET, H), solution.state)

    def instrument(k: int, size: float) -> Text:
        return Text(
            "a wrong instrument height at {point}: {fits:.3f} m would fit, not {given:.3f} m",
            point=ids[observations.station[k]],
            fits=observations.instrument_height[k] + size,
            given=observations.instrument_height[k],
        )

    def prism(k: int, size: float) -> Text:
        return Text(
            "a wrong prism height on {point}: {fits:.3f} m would fit, not {given:.3f} m",
            point=ids[observations.target[k]],
            fits=observations.target_height[k] + size,
            given=observations.target_height[k],
        )

    yield _Family(np.maximum(occupations(observations), 0), -raising, TALLEST_POLE, instrument)
    yield _Family(np.maximum(observations.target, 0), raising, TALLEST_POLE, prism)


def _likeliest(
    solution: Solution, families: list[_Family], aside: Ints, moves: Floats, variances: Floats, sd: Floats
) -> list[tuple[_Family, int]]:
    """The mistakes that move an observation set aside most, for the harm that they would do to their own readings."""
    normals, own_weight = solution.normals, solution.active / np.maximum(sd, solution.sd) ** 2
    harms = [np.bincount(family.label, family.pattern**2 * own_weight) for family in families]
    chosen: dict[tuple[int, int], None] = {}
    for k, move, variance in zip(aside.tolist(), moves.T, variances):
        response = mask_of(len(sd), np.array([k])) - normals.weights.times(normals.design.times(move))
        for number, (family, harm) in enumerate(zip(families, harms)):
            gain = np.bincount(family.label, family.pattern * response) ** 2 / variance / np.maximum(harm, 1e-9)
            best = np.argsort(-gain, kind="stable")[:MOST_TRIED]
            chosen.update(dict.fromkeys((number, label) for label in best[gain[best] > 1e-3].tolist()))
    return [(families[number], label) for number, label in chosen]


def _fitted(
    pull: float, checking: float, misfit: Floats, change: Floats, covariance: Floats, limit: Floats
) -> tuple[Ints, float, float] | None:
    """Which of the misfits one mistake explains, its size, and the growth of vᵀPv. None if it explains none."""
    variance = covariance.diagonal()
    seed = int(np.argmax(change**2 / variance * (np.abs(misfit) > np.sqrt(variance))))
    weight = checking + change[seed] ** 2 / variance[seed]
    if not weight > 0:
        return None
    size = -(pull + change[seed] * misfit[seed] / variance[seed]) / weight
    left = np.abs(misfit + size * change)
    at = np.flatnonzero((left < limit * np.sqrt(variance + change**2 / weight)) & (left < np.abs(misfit) / 2))
    if not len(at):
        return None
    by_misfit, by_change = np.linalg.solve(covariance[np.ix_(at, at)], np.column_stack([misfit, change])[at]).T
    pull, weight = pull + change[at] @ by_misfit, checking + change[at] @ by_change
    return at, float(-pull / weight), float(misfit[at] @ by_misfit - pull**2 / weight)
