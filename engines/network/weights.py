"""The weight matrix of observations that may be correlated."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..algebra.sparse import Symmetric
from ..common.arrays import Bools, Floats, Ints
from ..survey.survey import Correlated


class Weighting:
    """The pattern of the weight matrix: its diagonal, then each correlated group's other entries."""

    def __init__(self, count: int, correlated: Sequence[Correlated]) -> None:
        self.count = count
        self.correlated = correlated
        sides: list[tuple[Ints, Ints]] = [(np.arange(count), np.arange(count))]
        for group in correlated:
            row, column = np.nonzero(_apart(group))
            sides.append((group.members[:, row].ravel(), group.members[:, column].ravel()))
        self.left, self.right = (np.concatenate(side) for side in zip(*sides))

    def matrix(self, sd: Floats, active: Bools) -> Symmetric:
        """The inverse of the active observations' covariance, with zeros for the others."""
        root = np.where(active, 1 / sd, 0.0)
        values = [np.ones(self.count)]
        for group in self.correlated:
            kept, apart = active[group.members], _apart(group)
            inverse = np.linalg.inv(np.where(kept[:, :, None] & kept[:, None, :], group.correlation, 1.0 * ~apart))
            values[0][group.members] = np.einsum("gii->gi", inverse)
            values.append(inverse[:, apart].ravel())
        return Symmetric(self.left, self.right, np.concatenate(values) * root[self.left] * root[self.right], self.count)

    def sandwich(self, outer: Floats, inner: Floats) -> Floats:
        """The diagonal of outer·inner·outer, for two matrices given by their entries in this pattern."""
        diagonal = outer[: self.count] ** 2 * inner[: self.count]
        for group, a, b in zip(self.correlated, self._blocks(outer), self._blocks(inner)):
            diagonal[group.members] = np.einsum("gij,gji->gi", a @ b, a)
        return diagonal

    def _blocks(self, entries: Floats) -> Iterator[Floats]:
        """Each correlated group's entries as matrices (groups, k, k)."""
        start = self.count
        for group in self.correlated:
            apart = _apart(group)
            stop = start + len(group.members) * int(apart.sum())
            blocks = np.empty(group.correlation.shape)
            blocks[:, ~apart] = entries[group.members]
            blocks[:, apart] = entries[start:stop].reshape(len(blocks), -1)
            start = stop
            yield blocks


def _apart(group: Correlated) -> Bools:
    return ~np.eye(group.members.shape[1], dtype=bool)
