"""Small graph algorithms on numbered points."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from .arrays import Ints


def components(count: int, first: Ints, second: Ints) -> Ints:
    """For each vertex, the lowest vertex connected to it by the edges (first, second)."""
    label = np.arange(count)
    while True:
        a, b = label[first], label[second]
        apart = a != b
        if not apart.any():
            return label
        first, second = first[apart], second[apart]
        label[np.maximum(a, b)[apart]] = np.minimum(a, b)[apart]
        while True:
            onward = label[label]
            if np.array_equal(onward, label):
                break
            label = onward


def neighbours(count: int, first: Ints, second: Ints) -> list[list[int]]:
    """Each vertex's neighbours, once for each edge."""
    ends, others = np.concatenate([first, second]), np.concatenate([second, first])
    flat = others[np.argsort(ends, kind="stable")].tolist()
    stops = np.cumsum(np.bincount(ends, minlength=count)).tolist()
    return [flat[start:stop] for start, stop in zip([0, *stops], stops)]


def breadth_first(adjacent: Sequence[Sequence[int]], starts: Iterable[int]) -> list[int]:
    """The vertices by distance from the first start, then those reached from each further start."""
    visited = [False] * len(adjacent)
    order: list[int] = []
    for start in starts:
        if visited[start]:
            continue
        visited[start] = True
        queue = [start]
        for vertex in queue:
            for other in adjacent[vertex]:
                if not visited[other]:
                    visited[other] = True
                    queue.append(other)
        order += queue
    return order


def distinct_edges(count: int, first: Ints, second: Ints) -> tuple[Ints, Ints]:
    """The edges without repeats, loops or ends of -1; the lower vertex comes first."""
    real = (first != second) & (first >= 0) & (second >= 0)
    keys = np.unique(np.minimum(first, second)[real] * count + np.maximum(first, second)[real])
    return keys // count, keys % count
