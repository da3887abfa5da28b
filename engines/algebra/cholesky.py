"""Helmert blocking: a sparse Cholesky factorisation, and entries of its inverse, on numpy's dense routines.

Unknowns are numbered in the order of elimination. Each block of the dissection has a front: its own unknowns,
then those of its ancestors that they are tied to (the boundary). The matrix is given as a sum of products of rows,
Σ weight · leftᵀ · right, and the inverse Q is asked for by the same pairs of rows.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.progress import SILENT, Progress

VANISHING = 1e-14
CHUNK = 50_000
DIRECT = 64


@dataclass(frozen=True)
class Pairs:
    """Pairs of rows, sorted by the front in which they meet, with their columns as places in that front."""

    order: Ints
    starts: list[int]
    left: Ints
    right: Ints
    columns: tuple[Ints, Ints]
    """As they were given: left and right, unsorted."""

    def chunks(self, front: int, size: int) -> Iterator[tuple[Ints, Ints]]:
        """The numbers of a front's pairs, and the places of their entries in the flattened front."""
        for start in range(self.starts[front], self.starts[front + 1], CHUNK):
            part = slice(start, min(start + CHUNK, self.starts[front + 1]))
            yield self.order[part], (self.left[part] * size)[:, :, None] + self.right[part][:, None, :]


class Tree:
    """The shape of the factorisation, which is found once for all iterations."""

    def __init__(self, sizes: Sequence[int], parent: Sequence[int], left: Ints, right: Ints) -> None:
        """`sizes` counts each block's unknowns; `left` and `right` are the columns of the matrix's pairs of rows."""
        self.parent = list(parent)
        self.stops: list[int] = np.cumsum(sizes).tolist()
        self.starts = [0, *self.stops[:-1]]
        self.size = self.stops[-1]
        self.children: list[list[int]] = [[] for _ in parent]
        for child, above in enumerate(parent[:-1]):
            self.children[above].append(child)

        order, starts = self._grouped(left, right)
        self.members: list[Ints] = []
        self.boundary: list[Ints] = []
        for front, stop in enumerate(self.stops):
            rows = order[starts[front] : starts[front + 1]]
            tied = [left[rows].ravel(), *([] if right is left else [right[rows].ravel()])]
            joined = np.concatenate([*tied, *(self.boundary[child] for child in self.children[front])])
            self.boundary.append(np.unique(joined[joined >= stop]))
            self.members.append(np.concatenate([np.arange(self.starts[front], stop), self.boundary[-1]]))
        self.in_parent = [np.searchsorted(self.members[p], b) for p, b in zip(self.parent, self.boundary)]
        work = np.cumsum([len(members) ** 2 + 5000.0 for members in self.members])
        self.work: list[float] = (work / work[-1]).tolist()

    def memory(self) -> int:
        """About how many bytes the factor and the largest front's working copies take."""
        sizes = np.array([len(members) for members in self.members], dtype=float)
        return int(8 * (sizes @ np.subtract(self.stops, self.starts) + 5 * sizes.max() ** 2))

    def locate(self, left: Ints, right: Ints) -> Pairs:
        """Pairs of rows, whose columns must all lie in one front. Those of one observation, or one point, do."""
        order, starts = self._grouped(left, right)
        place = np.zeros(self.size + 1, dtype=np.int32)
        sides = [left[order].astype(np.int32), *([] if right is left else [right[order].astype(np.int32)])]
        for front, members in enumerate(self.members):
            place[members] = np.arange(len(members))
            for side in sides:
                part = side[starts[front] : starts[front + 1]]
                part[:] = place[part]
        return Pairs(order, starts, sides[0], sides[-1], (left, right))

    def _grouped(self, left: Ints, right: Ints) -> tuple[Ints, list[int]]:
        lowest = np.full(len(left), self.size)
        for column in (*left.T, *(() if right is left else right.T)):
            np.minimum(lowest, column, out=lowest, where=column >= 0)
        front = np.searchsorted(self.stops, lowest, side="right")
        order = np.argsort(front, kind="stable")
        return order, np.searchsorted(front[order], np.arange(len(self.stops) + 1)).tolist()


class Factor:
    """The factorised matrix. A vanishing pivot is replaced, so a singular matrix gives one of its many solutions."""

    def __init__(
        self,
        tree: Tree,
        pairs: Pairs,
        left: Floats,
        right: Floats,
        diagonal: Floats,
        typical: Floats,
        progress: Progress = SILENT,
    ) -> None:
        """Factorise Σ leftᵀ·right + diag(diagonal). Each pivot is judged against its `typical` size."""
        self.tree = tree
        self.inverses: list[Floats] = []
        self.couplings: list[Floats] = []
        updates: dict[int, Floats] = {}
        for front, members in enumerate(tree.members):
            size, start, stop = len(members), tree.starts[front], tree.stops[front]
            own = stop - start
            flat = np.zeros(size * size)
            for rows, places in pairs.chunks(front, size):
                products = left[rows][:, :, None] * right[rows][:, None, :]
                flat += np.bincount(places.ravel(), products.ravel(), size * size)
            for child in tree.children[front]:
                at = tree.in_parent[child]
                flat[(at[:, None] * size + at).ravel()] += updates.pop(child).ravel()
            flat[: own * (size + 1) : size + 1] += diagonal[start:stop]
            matrix = flat.reshape(size, size)
            scale = typical[start:stop] ** -0.5
            inverse = _inverse_triangle(_triangle(matrix[:own, :own] * scale * scale[:, None])) * scale
            coupling = inverse @ matrix[:own, own:]
            updates[front] = matrix[own:, own:] - coupling.T @ coupling
            self.inverses.append(inverse)
            self.couplings.append(coupling)
            progress(tree.work[front])

    def solve(self, right_sides: Floats) -> Floats:
        """N⁻¹·b, for one vector or for the columns of a matrix."""
        tree = self.tree
        x = np.array(right_sides, dtype=float, order="C")
        steps = list(zip(tree.starts, tree.stops, tree.boundary, self.inverses, self.couplings))
        for start, stop, boundary, inverse, coupling in steps:
            x[start:stop] = own = inverse @ x[start:stop]
            x[boundary] -= coupling.T @ own
        for start, stop, boundary, inverse, coupling in reversed(steps):
            x[start:stop] = inverse.T @ (x[start:stop] - coupling @ x[boundary])
        return x

    def cofactors(self, asked: Sequence[tuple[Pairs, Floats]], progress: Progress = SILENT) -> list[Floats]:
        """Q·rightᵀ at the left row's columns, for every pair of each (pairs, right).

        Each front's inverse follows from its parent's.
        """
        tree = self.tree
        answers = [np.zeros(pairs.left.shape) for pairs, _ in asked]
        handed_down = {len(tree.members) - 1: np.zeros((0, 0))}
        for front in reversed(range(len(tree.members))):
            inverse, size = self.inverses[front], len(tree.members[front])
            own = len(inverse)
            through = inverse.T @ self.couplings[front]
            q = np.empty((size, size))
            q[own:, own:] = outer = handed_down.pop(front)
            q[:own, own:] = mixed = -through @ outer
            q[own:, :own] = mixed.T
            q[:own, :own] = inverse.T @ inverse - mixed @ through.T
            for answer, (pairs, right) in zip(answers, asked):
                for rows, places in pairs.chunks(front, size):
                    answer[rows] = np.einsum("ijk,ik->ij", q.take(places), right[rows])
            for child in tree.children[front]:
                at = tree.in_parent[child]
                handed_down[child] = q.take(at, axis=0).take(at, axis=1)
            progress(1 - tree.work[front])
        return answers


def _triangle(matrix: Floats) -> Floats:
    """The Cholesky factor of a matrix scaled to about 1, with 1 in place of each vanishing pivot."""
    try:
        lower = np.linalg.cholesky(matrix)
        if lower.diagonal().min(initial=1.0) ** 2 > VANISHING:
            return lower
    except np.linalg.LinAlgError:
        pass
    lower = np.zeros_like(matrix)
    for k in range(len(matrix)):
        column = matrix[k:, k] - lower[k:, :k] @ lower[k, :k]
        if column[0] > VANISHING:
            lower[k:, k] = column / np.sqrt(column[0])
        else:
            lower[k, k] = 1.0
    return lower


def _inverse_triangle(lower: Floats) -> Floats:
    """numpy has no triangular solver; halving leaves nearly all the work to matrix products."""
    size = len(lower)
    if size <= DIRECT:
        return np.linalg.inv(lower)
    half = size // 2
    inverse = np.zeros_like(lower)
    inverse[:half, :half] = first = _inverse_triangle(lower[:half, :half])
    inverse[half:, half:] = second = _inverse_triangle(lower[half:, half:])
    inverse[half:, :half] = -second @ lower[half:, :half] @ first
    return inverse
