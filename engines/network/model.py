"""A network's unknowns, numbered for elimination, and its equations as one sparse matrix."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..algebra.cholesky import Factor, Tree
from ..algebra.dissection import dissect
from ..algebra.sparse import Rows, Symmetric
from ..common import graph
from ..common.angles import signed
from ..common.arrays import Floats, Ints
from ..common.memory import check_memory
from ..common.progress import SILENT, Progress
from ..survey.declaration import SETUP, State
from ..survey.survey import ANGULAR
from .additional_parameters import additional_parameters
from .network import Network
from .weights import Weighting


class Model:
    """`index` (points, 3), `setup_index` and `additional_index` give each unknown's number, or -1.

    `owner` gives the point of each unknown but the additional parameters, which come last.
    """

    def __init__(self, network: Network, coordinates: Floats, progress: Progress = SILENT) -> None:
        self.network = network
        observations = network.observations
        self.weighting = Weighting(len(observations), network.survey.correlated)
        self.angular = observations.of(*ANGULAR)
        self.additional = additional_parameters(network, coordinates)
        sizes, parent = self._number(coordinates, progress.part(0, 0.6))

        self.kinds = [(kind.declared, at, own) for kind, at, own in observations.by_kind()]
        self.columns = np.full((len(observations), max(len(kind.slots) for kind, _, _ in self.kinds)), -1)
        for kind, at, group in self.kinds:
            for slot, (end, axis) in enumerate(kind.slots):
                numbers = self.setup_index if end == SETUP else self.index[:, axis]
                self.columns[at, slot] = numbers[getattr(group, end)]
        self._width = self.columns.shape[1]
        if self.additional.names:
            self.columns = np.hstack([self.columns, np.where(self.additional.partials != 0, self.additional_index, -1)])
        left = right = self.columns
        if network.survey.correlated:
            left, right = left[self.weighting.left], right[self.weighting.right]
        progress(0.7)
        self.tree = Tree(sizes, parent, left, right)
        check_memory(self.tree.memory(), network.settings.memory)
        progress(0.85)
        self.pairs = self.tree.locate(left, right)

    def linearise(self, state: State) -> tuple[Rows, Floats]:
        """The derivatives, and each observation's computed minus observed value."""
        values, computed = np.zeros(self.columns.shape), np.empty(len(self.columns))
        with np.errstate(divide="ignore", invalid="ignore"):
            for kind, at, group in self.kinds:
                computed[at], partials = kind.equation(group, state)
                for slot, partial in enumerate(partials):
                    values[at, slot] = partial
        values[:, self._width :] = self.additional.partials
        values[self.columns < 0] = 0.0
        misfit = (
            computed + state.corrections + self.additional.partials @ state.additional - self.network.observations.value
        )
        return Rows(self.columns, values, self.size), np.where(self.angular, signed(misfit), misfit)

    def sides(self, design: Rows) -> tuple[Floats, Floats]:
        """The left and right rows of derivatives for each entry of the weight matrix."""
        if not self.network.survey.correlated:
            return design.values, design.values
        return design.values[self.weighting.left], design.values[self.weighting.right]

    def typical(self, design: Rows, weights: Symmetric) -> Floats:
        """The normal matrix's diagonal, with a point's coordinates all given their largest, however the axes lie."""
        diagonal = Rows(design.columns, design.values**2, self.size).transposed_times(weights.diagonal)
        by_point = self.per_point(diagonal).max(axis=1)
        diagonal[self.index[self.index >= 0]] = by_point[np.nonzero(self.index >= 0)[0]]
        return np.where(diagonal > 0, diagonal, 1.0)

    def factorise(self, design: Rows, weights: Symmetric, extra: Floats, typical: Floats, progress: Progress) -> Factor:
        """AᵀPA, with `extra` added to its diagonal."""
        left, right = self.sides(design)
        return Factor(self.tree, self.pairs, left * weights.values[:, None], right, extra, typical, progress)

    def strength(self, design: Rows) -> Floats:
        """How fast each observation changes as its points move."""
        of_point = np.zeros(self.size + 1, dtype=bool)
        of_point[self.index] = True
        return np.linalg.norm(design.values * of_point[design.columns], axis=1)

    def per_point(self, vector: Floats) -> Floats:
        """A vector over the unknowns, as (points, 3) with zero for what is not one."""
        return np.append(vector, 0.0)[self.index]

    def moved(self, state: State, step: Floats) -> State:
        return dataclasses.replace(
            state,
            coordinates=state.coordinates + self.per_point(step),
            orientations=state.orientations + step[self.setup_index],
            additional=state.additional + step[self.additional_index],
        )

    def _number(self, coordinates: Floats, progress: Progress) -> tuple[list[int], list[int]]:
        network, observations = self.network, self.network.observations
        count = len(coordinates)
        unknown = network.unknown.copy()
        unknown[network.mark, 0] = True
        point, axis = np.nonzero(unknown)
        station = np.zeros(network.setups, dtype=int)
        station[observations.setup[observations.setup >= 0]] = observations.station[observations.setup >= 0]
        owner = np.concatenate([point, station])

        plane = np.where(network.needs[:, :2], coordinates[:, :2], np.nan)
        plane[observations.target[network.mark[observations.target]]] = plane[
            observations.station[network.mark[observations.target]]
        ]
        progress(0)
        dissection = dissect(np.unique(owner), self._edges(count), plane, progress)
        rank = np.zeros(count, dtype=int)
        ordered = np.concatenate(dissection.blocks)
        rank[ordered] = np.arange(len(ordered))
        order = np.argsort(rank[owner], kind="stable")
        number = np.argsort(order)

        self.size, self.owner = len(owner) + len(self.additional.names), owner[order]
        self.additional_index = np.arange(len(owner), self.size)
        self.index = np.full((count, 3), -1)
        self.index[point, axis] = number[: len(point)]
        self.setup_index = number[len(point) :]
        per_point = np.bincount(owner, minlength=count)
        sizes = [int(per_point[block].sum()) for block in dissection.blocks]
        sizes[-1] += len(self.additional_index)
        return sizes, dissection.parent

    def _edges(self, count: int) -> tuple[Ints, Ints]:
        """Pairs of points that share an observation, or two correlated ones."""
        observations = self.network.observations
        ends = (observations.station, observations.target, observations.backsight)
        angles = observations.backsight >= 0
        first = [observations.station, observations.station[angles], observations.target[angles]]
        second = [observations.target, observations.backsight[angles], observations.backsight[angles]]
        left, right = self.weighting.left[len(observations) :], self.weighting.right[len(observations) :]
        left, right = left[left < right], right[left < right]
        first += [a[left] for a in ends for _ in ends]
        second += [b[right] for _ in ends for b in ends]
        return graph.distinct_edges(count, np.concatenate(first), np.concatenate(second))
