"""Covariances of the points, and how well each observation is checked by the others."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .model import Model
from .solver import Normals

UNCHECKED = 1e-3
"""An observation with a smaller redundancy number is not checked by the others, and is not tested."""


@dataclass(frozen=True)
class Precision:
    """All a priori. `adjusted` is each adjusted observation's variance, and `checking` the diagonal of P·Qvv·P."""

    covariance: Floats
    adjusted: Floats
    redundancy: Floats
    checking: Floats


def precision(model: Model, normals: Normals, progress: Progress) -> Precision:
    index = np.where(model.network.mark[:, None], -1, model.index)
    point, first, second = np.nonzero((index[:, :, None] >= 0) & (index[:, None, :] >= 0) & np.tri(3, dtype=bool))
    left, right, ones = index[point, first], index[point, second], np.ones((len(point), 1))
    asked = [(model.pairs, *model.sides(normals.design)), (model.tree.locate(left[:, None], right[:, None]), ones, ones)]
    adjusted, entries = normals.factor.cofactors(asked, progress)

    defect = normals.defect
    if defect.size:  # S·Q·Sᵀ, with S = I - motions·conditionsᵀ
        motions, spread = defect.motions, normals.factor.solve(defect.by_all)
        centred = spread - motions @ (defect.by_all.T @ spread) / 2
        entries = entries - (motions[left] * centred[right] + centred[left] * motions[right]).sum(axis=1)
    covariance = np.zeros((len(index), 3, 3))
    covariance[point, first, second] = covariance[point, second, first] = entries

    weights = normals.weights
    active = weights.diagonal > 0
    redundancy = np.where(active, 1 - np.bincount(weights.left, adjusted * weights.values, weights.size), np.nan)
    checking = weights.diagonal - model.weighting.sandwich(weights.values, adjusted)
    checking = np.where(checking > UNCHECKED * weights.diagonal, checking, np.nan)
    redundancy[np.abs(redundancy) < 1e-9] = 0.0
    return Precision(covariance, adjusted[: weights.size], redundancy, checking)
