"""How far a group of points has changed its shape, R = dᵀQ⁺d, kept up to date as points leave the group."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.memory import check_memory
from ..common.progress import Progress
from .differences import Differences
from .point_tests import inverse_blocks

PANEL = 256


class GroupMisfit:
    """Works with the weights W = Q⁺, which are the same in every datum.

    To drop a point is to give it a displacement of its own: W ← W − W[:, i]·Wᵢᵢ⁻¹·W[i, :]. Those changes are gathered
    as rows L, so that W is the stored matrix less LᵀL, and nothing is inverted twice.
    """

    def __init__(self, differences: Differences, group: Bools, progress: Progress) -> None:
        self._differences, self.group = differences, group.copy()
        self._rows = rows = differences.compared & group[:, None]
        size = int(rows.sum())
        check_memory(8 * size * (size + 8 * PANEL))
        self._index = np.where(rows, np.cumsum(rows).reshape(-1, 3) - 1, -1)

        # With M = Q + c·G·Gᵀ, which is regular for any c > 0, W = M⁻¹ − M⁻¹G·(GᵀM⁻¹G)⁻¹·GᵀM⁻¹.
        motions = np.linalg.qr(differences.motions[rows])[0]
        self._matrix = matrix = differences.cofactors(group, progress.part(0, 0.4))
        _subtract_product(matrix, -matrix.diagonal().mean() * motions.T, motions.T)
        invert_in_place(matrix, progress.part(0.4, 1))
        spread = matrix @ motions
        self._pending = np.linalg.solve(np.linalg.cholesky(motions.T @ spread), spread.T)
        self._values = differences.values[rows]
        self._weighted = matrix @ self._values - self._pending.T @ (self._pending @ self._values)
        self._blocks = matrix[self._index[:, :, None], self._index[:, None, :]] * (rows[:, :, None] & rows[:, None, :])
        self._blocks -= self._own_products(self._pending)

    @property
    def squares(self) -> float:
        """R, for a variance of unit weight of 1."""
        at = self._index[self._rows & self.group[:, None]]
        return max(float(self._values[at] @ self._weighted[at]), 0.0)

    def shares(self) -> Floats:
        """By how much R would fall without each point: uᵢᵀWᵢᵢ⁻¹uᵢ, for u = W·d. −1 outside the group."""
        weighted = self._per_point(self._weighted)[self.group]
        inverse = inverse_blocks(self._blocks[self.group], self._differences.shown(self.group)[self.group])[0]
        shares = np.full(len(self.group), -1.0)
        shares[self.group] = np.einsum("ni,nij,nj->n", weighted, inverse, weighted)
        return shares

    def drop(self, point: int) -> None:
        """The rest must still stop every motion."""
        at: Ints = self._index[point][self._rows[point]]
        rows = self._matrix[at] - self._pending[:, at].T @ self._pending
        root = np.linalg.cholesky(rows[:, at])
        change = np.linalg.solve(root, rows)
        self._weighted -= change.T @ np.linalg.solve(root, self._weighted[at])
        self._blocks -= self._own_products(change)
        self._pending = np.vstack([self._pending, change])
        self.group[point] = False
        if len(self._pending) >= PANEL:
            _subtract_product(self._matrix, self._pending, self._pending)
            self._pending = self._pending[:0]

    def _per_point(self, values: Floats) -> Floats:
        """The last axis, which runs over the first group's coordinates, as (points, 3)."""
        return values[..., self._index] * self._rows

    def _own_products(self, rows: Floats) -> Floats:
        """The diagonal blocks of rowsᵀ·rows."""
        own = self._per_point(rows)
        return np.einsum("rni,rnj->nij", own, own)


def invert_in_place(matrix: Floats, progress: Progress) -> None:
    """Invert a positive definite matrix by Gauss-Jordan sweeps over its lower triangle, a panel at a time.

    numpy's own inverse would take three more copies of it, and over twice the work.
    """
    size = len(matrix)
    panels = [slice(start, min(start + PANEL, size)) for start in range(0, size, PANEL)]
    for pivot in panels:
        progress(pivot.start / size)
        columns = np.vstack([matrix[pivot, : pivot.start].T, matrix[pivot.start :, pivot]])
        root = np.linalg.inv(np.linalg.cholesky(matrix[pivot, pivot]))
        halves = columns @ root.T
        for part in panels:
            matrix[part, : part.stop] -= halves[part] @ halves[: part.stop].T
        swept = halves @ root
        swept[pivot] = -root.T @ root
        matrix[pivot, : pivot.start], matrix[pivot.start :, pivot] = swept[: pivot.start].T, swept[pivot.start :]
    for part in panels:
        matrix[: part.start, part] = matrix[part, : part.start].T
    matrix *= -1


def _subtract_product(matrix: Floats, left: Floats, right: Floats) -> None:
    """matrix −= leftᵀ·right, without a second matrix of that size."""
    for start in range(0, len(matrix), PANEL):
        matrix[start : start + PANEL] -= left[:, start : start + PANEL].T @ right
