"""The independent loops of a network of lines, and the routes between its fixed points."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .arrays import Bools, Floats, Ints
from .progress import SILENT, Progress

Step = tuple[int, int]
"""A line's number, and +1 or -1 for the sense in which it is run."""


class Route(NamedTuple):
    """A way through `vertices`, by `steps` along lines or, for a loop, along boundaries."""

    vertices: list[int]
    steps: list[Step]

    @property
    def closed(self) -> bool:
        return self.vertices[0] == self.vertices[-1]


@dataclass(frozen=True)
class Circuits:
    """A boundary is the run of lines between two junctions. `loops` are the closed ones, then the link routes."""

    boundaries: list[Route]
    loops: list[Route]

    def lines(self, loop: Route) -> list[Step]:
        return [
            (line, sense * turn)
            for boundary, turn in loop.steps
            for line, sense in self.boundaries[boundary].steps[::turn]
        ]

    def vertices(self, loop: Route) -> list[int]:
        return [
            loop.vertices[0],
            *(v for boundary, turn in loop.steps for v in self.boundaries[boundary].vertices[::turn][1:]),
        ]


def total(steps: Sequence[Step], values: Floats, directed: bool = True) -> complex:
    """The sum of the lines' values along a route, with their senses if `directed`."""
    return sum(values[line] * (sense if directed else 1) for line, sense in steps)


def circuits(first: Ints, second: Ints, weight: Floats, fixed: Bools, progress: Progress = SILENT) -> Circuits:
    """Short loops by `weight`, as many as are independent, and one route fewer than there are `fixed` vertices."""
    boundaries = _boundaries(Graph(len(fixed), zip(first.tolist(), second.tolist()), weight.tolist()), fixed)
    weights = weight.tolist()
    ends = [(run.vertices[0], run.vertices[-1]) for run in boundaries]
    graph = Graph(len(fixed), ends, [sum(weights[line] for line, _ in run.steps) for run in boundaries])
    return Circuits(boundaries, [*_closed_loops(graph, progress), *_link_routes(graph, np.flatnonzero(fixed).tolist())])


def spanning(count: int, first: Ints, second: Ints, roots: Iterable[int]) -> Iterator[tuple[int, int, int, int]]:
    """(vertex, the one before it, line, sense) for all that can be reached from the roots, nearest first."""
    graph = Graph(count, zip(first.tolist(), second.tolist()), [1.0] * len(first))
    for vertex, _, (before, line, sense) in graph.explore(roots):
        if line >= 0:
            yield vertex, before, line, sense


class Graph:
    """Numbered vertices, and weighted lines between them."""

    def __init__(self, count: int, ends: Iterable[tuple[int, int]], weights: list[float]) -> None:
        self.ends, self.weights = list(ends), weights
        self.around: list[list[tuple[int, int, int]]] = [[] for _ in range(count)]
        for line, (a, b) in enumerate(self.ends):
            self.around[a].append((b, line, 1))
            self.around[b].append((a, line, -1))

    def explore(self, starts: Iterable[int], without: int = -1) -> Iterator[tuple[int, float, tuple[int, int, int]]]:
        """Dijkstra's search: each vertex, its distance, and (vertex before, line, sense)."""
        queue, done = [(0.0, start, (start, -1, 0)) for start in sorted(starts)], set()
        while queue:
            distance, vertex, arrival = heapq.heappop(queue)
            if vertex not in done:
                done.add(vertex)
                yield vertex, distance, arrival
                for other, line, sense in self.around[vertex]:
                    if other not in done and line != without:
                        heapq.heappush(queue, (distance + self.weights[line], other, (vertex, line, sense)))


def _way(arrivals: dict[int, tuple[int, int, int]], end: int) -> Route:
    vertices, steps = [end], []
    while arrivals[vertices[-1]][1] >= 0:
        before, line, sense = arrivals[vertices[-1]]
        vertices.append(before)
        steps.append((line, sense))
    return Route(vertices[::-1], steps[::-1])


def _across(arrivals: dict[int, tuple[int, int, int]], graph: Graph, line: int) -> Route:
    """From the root of one end of the line, along it, to the root of the other. A common stem is left off."""
    out, back = (_way(arrivals, end) for end in graph.ends[line])
    stem = next(
        (k for k, (a, b) in enumerate(zip(out.steps, back.steps)) if a != b), min(len(out.steps), len(back.steps))
    )
    home = [(own, -sense) for own, sense in back.steps[stem:][::-1]]
    return Route(out.vertices[stem:] + back.vertices[stem:][::-1], [*out.steps[stem:], (line, 1), *home])


def _boundaries(graph: Graph, fixed: Bools) -> list[Route]:
    """The runs of lines between junctions. A fixed vertex is a junction too."""
    junction = [len(around) != 2 or held for around, held in zip(graph.around, fixed.tolist())]
    taken: set[int] = set()
    runs = []
    for start in sorted(range(len(junction)), key=lambda vertex: not junction[vertex]):
        for vertex, line, sense in graph.around[start]:
            if line in taken:
                continue
            run = Route([start, vertex], [(line, sense)])
            while not junction[vertex] and vertex != start:
                vertex, line, sense = next(way for way in graph.around[vertex] if way[1] != run.steps[-1][0])
                run.vertices.append(vertex)
                run.steps.append((line, sense))
            taken.update(line for line, _ in run.steps)
            runs.append(run)
    return runs


def _closed_loops(graph: Graph, progress: Progress) -> list[Route]:
    """The shortest loop through each line, shortest first, while independent; then what a spanning tree adds."""
    arrivals: dict[int, tuple[int, int, int]] = {}
    for root in range(len(graph.around)):
        if root not in arrivals and graph.around[root]:
            arrivals.update((vertex, arrival) for vertex, _, arrival in graph.explore([root]))
    tree = {line for _, line, _ in arrivals.values()}
    chords = {line: rank for rank, line in enumerate(line for line in range(len(graph.ends)) if line not in tree)}
    spare = [_across(arrivals, graph, line) for line in chords]
    short = []
    in_loops = sorted({line for run in spare for line, _ in run.steps})
    for done, line in enumerate(in_loops):
        progress(done / len(in_loops))
        (start, end), reached = graph.ends[line], {}
        for vertex, _, arrival in graph.explore([end], without=line):
            reached[vertex] = arrival
            if vertex == start:
                way = _way(reached, start)
                short.append(Route([start, *way.vertices], [(line, 1), *way.steps]))
                break
    loops = []
    basis: dict[int, int] = {}
    for run in (
        run
        for group in (short, spare)
        for run in sorted(group, key=lambda run: sum(graph.weights[k] for k, _ in run.steps))
    ):
        bits = sum(1 << chords[line] for line, _ in run.steps if line in chords)
        while bits.bit_length() in basis:
            bits ^= basis[bits.bit_length()]
        if bits:
            basis[bits.bit_length()] = bits
            loops.append(run)
    return loops


def _link_routes(graph: Graph, fixed: list[int]) -> list[Route]:
    """The shortest routes that join all the fixed vertices of each part, without a circle among them."""
    arrivals, distances = {}, {}
    nearest: dict[int, int] = {}
    for vertex, distance, arrival in graph.explore(fixed):
        arrivals[vertex], distances[vertex] = arrival, distance
        nearest[vertex] = vertex if arrival[1] < 0 else nearest[arrival[0]]
    joined = {vertex: vertex for vertex in fixed}

    def leader(vertex: int) -> int:
        while joined[vertex] != vertex:
            joined[vertex] = joined[joined[vertex]]
            vertex = joined[vertex]
        return vertex

    routes = []
    lengths = [
        distances.get(a, math.inf) + weight + distances.get(b, math.inf)
        for (a, b), weight in zip(graph.ends, graph.weights)
    ]
    for line in sorted((k for k, length in enumerate(lengths) if length < math.inf), key=lengths.__getitem__):
        a, b = (leader(nearest[end]) for end in graph.ends[line])
        if a != b:
            joined[a] = b
            routes.append(_across(arrivals, graph, line))
    return routes
