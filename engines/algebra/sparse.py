"""Sparse matrices with a few entries in each row."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, Ints


@dataclass(frozen=True)
class Rows:
    """Each row's columns and values, both (rows, width). Column -1 is no entry, and its value is zero."""

    columns: Ints
    values: Floats
    size: int

    def __len__(self) -> int:
        return len(self.columns)

    def take(self, which: Ints | Bools) -> Rows:
        return Rows(self.columns[which], self.values[which], self.size)

    def times(self, vectors: Floats) -> Floats:
        """A·x, for one vector or for the columns of a matrix."""
        if vectors.ndim == 2:
            return _by_column([self.times(vector) for vector in vectors.T], len(self))
        return np.einsum("ij,ij->i", self.values, np.append(vectors, 0.0)[self.columns])

    def transposed_times(self, vectors: Floats) -> Floats:
        """Aᵀ·y, for one vector or for the columns of a matrix."""
        if vectors.ndim == 2:
            return _by_column([self.transposed_times(vector) for vector in vectors.T], self.size)
        return np.bincount(self.columns.ravel() + 1, (self.values * vectors[:, None]).ravel(), self.size + 1)[1:]


@dataclass(frozen=True)
class Symmetric:
    """A symmetric matrix as entries (left, right, value). The diagonal comes first, in order."""

    left: Ints
    right: Ints
    values: Floats
    size: int

    @property
    def diagonal(self) -> Floats:
        return self.values[: self.size]

    def times(self, vectors: Floats) -> Floats:
        if vectors.ndim == 2:
            return _by_column([self.times(vector) for vector in vectors.T], self.size)
        if len(self.values) == self.size:
            return self.values * vectors
        return np.bincount(self.left, self.values * vectors[self.right], self.size)


def _by_column(columns: list[Floats], length: int) -> Floats:
    return np.array(columns).reshape(len(columns), length).T
