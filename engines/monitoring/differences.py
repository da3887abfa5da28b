"""The differences d = x₂ − x₁ of two epochs' common points, and their cofactors Q = Q₁ + Q₂, in any group's datum.

Q is never stored. What is needed of it comes from the two sparse factors.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Bools, Floats, filled
from ..common.errors import InputError
from ..common.progress import Progress
from .epoch import FreeEpoch
from .motions import free_motions, rank

COLUMNS_AT_ONCE = 256
SETTLED = 1e-7


class InDatum(NamedTuple):
    """Each point's displacement (points, 3) in m, and its cofactors (points, 3, 3) in m². Zero is not compared.

    `shown` (points, 3, 3) is the part of a point's own movement that appears in its displacement: all of it outside
    the group, and less inside, where the datum follows the point.
    """

    displacement: Floats
    cofactors: Floats
    shown: Floats


class Differences:
    """`compared` (points, 3) marks the coordinates that both epochs adjusted. `motions` is G, (points, 3, motions)."""

    def __init__(self, first: FreeEpoch, second: FreeEpoch) -> None:
        later = second.points.numbers()
        pairs = np.array([(k, later[name]) for k, name in enumerate(first.points.ids) if name in later], dtype=int)
        here, there = pairs.reshape(-1, 2).T
        compared = (first.index[here] >= 0) & (second.index[there] >= 0)
        compared &= compared.sum(axis=0) > 1  # a lone height has nothing to be compared with
        common = compared.any(axis=1)
        if not common.any():
            raise InputError(
                "{first} and {second} have fewer than two points in common. Check that they spell the ids alike, and "
                "that both give heights or both give positions.",
                first=first.name,
                second=second.name,
            )
        here, there, self.compared = here[common], there[common], compared[common]
        self.ids = tuple(first.points.named(here))
        self.first = first.points.coordinates[here]
        self.second = second.points.coordinates[there]
        self._free = free_motions((first, second), self.first, self.compared)
        self.motions = self._free.at(self.first, self.compared)
        self._sides = [
            (epoch.solution, np.where(self.compared, epoch.index[at], -1))
            for epoch, at in ((first, here), (second, there))
        ]
        self._own = self._own_cofactors()

    @property
    def values(self) -> Floats:
        """d (points, 3), in metres."""
        return np.where(self.compared, self.second - self.first, 0.0)

    def dof(self, group: Bools) -> int:
        """h, the rank of a group's cofactors: its coordinates less the motions."""
        return int(self.compared[group].sum()) - self.motions.shape[2]

    def can_test(self, group: Bools) -> bool:
        """Whether a group stops every motion with something to spare, in plan and in height alike."""
        motions, compared = self.motions[group], self.compared[group]
        for axes in (slice(0, 2), slice(2, 3)):
            rows = motions[:, axes][compared[:, axes]]
            if self.compared[:, axes].any() and len(rows) <= rank(rows):
                return False
        return self.dof(group) > 0 and rank(motions[compared]) == motions.shape[2]

    def lay_on(self, group: Bools) -> float:
        """Move the second epoch, as a whole, to fit the first at a group.

        Returns how far (m) that differs from the linear S-transformation, which it does only after a large movement.
        """
        conditions, before = self._conditions(group), self.values
        linear = before - self.motions @ np.einsum("nim,ni->m", conditions, before)
        for _ in range(20):
            amounts = np.einsum("nim,ni->m", conditions, self.values)
            if np.abs(amounts).max() < SETTLED:
                break
            moved = self._free.undone(filled(self.second, self.first), amounts)
            self.second = np.where(self.compared, moved, self.second)
        return float(np.abs(self.values - linear).max())

    def in_datum(self, group: Bools) -> InDatum:
        """S·d and the diagonal blocks of S·Q·Sᵀ, for S = I − G·Bᵀ and B = E·G·(GᵀEG)⁻¹ (Baarda's S-transformation)."""
        motions, conditions, values = self.motions, self._conditions(group), self.values
        carried = self._times(conditions)
        centred = carried - motions @ np.einsum("nia,nib->ab", conditions, carried) / 2
        mixed = motions @ centred.transpose(0, 2, 1)
        return InDatum(
            values - motions @ np.einsum("nim,ni->m", conditions, values),
            self._own - mixed - mixed.transpose(0, 2, 1),
            self.shown(group),
        )

    def shown(self, group: Bools) -> Floats:
        """The diagonal blocks of S, (points, 3, 3)."""
        return self.compared[:, :, None] * np.eye(3) - self.motions @ self._conditions(group).transpose(0, 2, 1)

    def cofactors(self, group: Bools, progress: Progress) -> Floats:
        """All of Q among a group's compared coordinates, in m², in the datums in which the epochs were solved."""
        size = int(self.compared[group].sum())
        matrix = np.zeros((size, size))
        for start in range(0, size, COLUMNS_AT_ONCE):
            progress(start / size)
            part = slice(start, start + COLUMNS_AT_ONCE)
            for solution, index in self._sides:
                at = index[group][self.compared[group]]
                units = np.zeros((solution.model.size, len(at[part])))
                units[at[part], np.arange(units.shape[1])] = 1.0
                matrix[:, part] += solution.normals.factor.solve(units)[at]
        return matrix

    def _conditions(self, group: Bools) -> Floats:
        """B = E·G·(GᵀEG)⁻¹, as (points, 3, motions)."""
        rows = self.compared & group[:, None]
        conditions = np.zeros_like(self.motions)
        conditions[rows] = np.linalg.pinv(self.motions[rows]).T
        return conditions

    def _times(self, columns: Floats) -> Floats:
        """Q times some columns, both as (points, 3, columns)."""
        product = np.zeros_like(columns)
        for solution, index in self._sides:
            right = np.zeros((solution.model.size, columns.shape[2]))
            right[index[self.compared]] = columns[self.compared]
            product[self.compared] += solution.normals.factor.solve(right)[index[self.compared]]
        return product

    def _own_cofactors(self) -> Floats:
        """The diagonal blocks of Q, (points, 3, 3)."""
        blocks = np.zeros((len(self.ids), 3, 3))
        point, row, column = np.nonzero(self.compared[:, :, None] & self.compared[:, None, :])
        for solution, index in self._sides:
            pairs = solution.model.tree.locate(index[point, row, None], index[point, column, None])
            blocks[point, row, column] += solution.normals.factor.cofactors([(pairs, np.ones((len(point), 1)))])[0][
                :, 0
            ]
        return blocks
