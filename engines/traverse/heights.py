"""Heights along a traverse."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..common.closure import Closure
from .book import MeanedBook
from .limits import Limits


def carry_heights(book: MeanedBook, route: list[int], lengths: Floats, limits: Limits) -> tuple[Floats, list[Closure]]:
    """Each route point's height, NaN where no rise leads to it. Misclosures are shared by length."""
    legs, closed = len(lengths), route[0] == route[-1]
    known = [k for k in range(legs + (not closed)) if not np.isnan(book.known[route[k], 2])]
    if closed and known and known[0]:
        turned = [*route[known[0] : -1], *route[: known[0] + 1]]
        heights, closures = carry_heights(book, turned, np.roll(lengths, -known[0]), limits)
        heights = np.roll(heights[:-1], known[0])
        return np.append(heights, heights[0]), closures
    rises = np.array([book.rises.get(leg, np.nan) for leg in zip(route, route[1:])])
    heights, closures = book.known[route, 2], []
    known += [legs] if closed and known else []
    for first, last in zip(known, known[1:]):
        misclosure, length = (
            float(heights[first] + rises[first:last].sum() - heights[last]),
            float(lengths[first:last].sum()),
        )
        if not np.isnan(misclosure):
            rises[first:last] -= misclosure * lengths[first:last] / length
            closures.append(
                Closure(tuple(book.ids[k] for k in route[first : last + 1]), misclosure, limits.height(length), length)
            )
    for k in range(legs):
        heights[k + 1] = heights[k] + rises[k] if np.isnan(heights[k + 1]) else heights[k + 1]
    for k in reversed(range(legs)):
        heights[k] = heights[k + 1] - rises[k] if np.isnan(heights[k]) else heights[k]
    return heights, closures
