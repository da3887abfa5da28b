"""Nested dissection: the order in which the points are eliminated."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import graph
from ..common.arrays import Bools, Floats, Ints
from ..common.progress import SILENT, Progress

LEAF = 30


@dataclass(frozen=True)
class Dissection:
    """Blocks of points, children before their parents. The last is the root, whose parent is -1."""

    blocks: list[Ints]
    parent: list[int]


def dissect(points: Ints, edges: tuple[Ints, Ints], plane: Floats, progress: Progress = SILENT) -> Dissection:
    """Split `points` again and again, so that no edge joins two blocks unless one is the other's ancestor.

    `plane` holds every point's easting and northing, NaN where it has none.
    """
    blocks: list[Ints] = []
    parent: list[int] = []
    done = 0

    def split(part: Ints, first: Ints, second: Ints) -> int:
        nonlocal done
        children = []
        if len(part) > LEAF:
            right = _halves(plane[part], first, second)
            separator = _cover(right, first, second)
            for side in (~right & ~separator, right & ~separator):
                if side.any():
                    children.append(split(*_within(side, part, first, second)))
            part = part[separator]
        for child in children:
            parent[child] = len(blocks)
        blocks.append(part)
        parent.append(-1)
        done += len(part)
        progress(done / max(len(points), 1))
        return len(blocks) - 1

    chosen = np.zeros(len(plane), dtype=bool)
    chosen[points] = True
    split(*_within(chosen, np.arange(len(plane)), *edges))
    return Dissection(blocks, parent)


def _within(side: Bools, part: Ints, first: Ints, second: Ints) -> tuple[Ints, Ints, Ints]:
    """The points of one side, and the edges among them in their new numbers."""
    number = np.cumsum(side) - 1
    inside = side[first] & side[second]
    return part[side], number[first[inside]], number[second[inside]]


def _halves(plane: Floats, first: Ints, second: Ints) -> Bools:
    """One half of the points: by the wider coordinate or, without coordinates, by distance in the graph."""
    count = len(plane)
    spread = plane.max(axis=0) - plane.min(axis=0)
    if spread.max() > 0:
        order = np.argpartition(plane[:, spread.argmax()], count // 2)
    else:
        adjacent = graph.neighbours(count, first, second)
        order = np.array(graph.breadth_first(adjacent, graph.breadth_first(adjacent, range(count))[::-1]))
    right = np.zeros(count, dtype=bool)
    right[order[count // 2 :]] = True
    return right


def _cover(right: Bools, first: Ints, second: Ints) -> Bools:
    """A small set of points that touches every edge between the halves."""
    cut = right[first] != right[second]
    on_left = np.where(right[first], second, first)[cut]
    on_right = np.where(right[first], first, second)[cut]
    degree = np.bincount(np.concatenate([on_left, on_right]), minlength=len(right))
    busier = np.where(degree[on_left] >= degree[on_right], on_left, on_right)
    covers = np.zeros((3, len(right)), dtype=bool)
    for cover, ends in zip(covers, (on_left, on_right, busier)):
        cover[ends] = True
    return covers[covers.sum(axis=1).argmin()]
