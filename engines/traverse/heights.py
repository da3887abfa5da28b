"""Heights along a traverse."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..common.arrays import Bools, Floats, mask_of
from ..common.closure import Closure
from ..common.text import Text
from .book import MeanedBook, Pair
from .limits import Limits

MOST_WARNINGS = 5


def route_heights(
    book: MeanedBook, route: list[int], lengths: Floats, limits: Limits
) -> tuple[Floats, list[Closure], list[Pair]]:
    """The route's heights (m) and their misclosures, and the lines from benchmarks beside it that were needed."""
    heights, closures = _carry_heights(book, book.known[:, 2], route, lengths, limits)
    given, ties = from_benchmarks(book, mask_of(book.count, np.array(route)[np.isnan(heights)]))
    if ties:
        heights, closures = _carry_heights(book, given, route, lengths, limits)
    return heights, closures, ties


def height_warnings(closures: Sequence[Closure]) -> Iterator[Text]:
    """For the worst of the misclosures in height that are over their limit."""
    failing = sorted((own for own in closures if not own.passed), key=lambda own: -abs(own.misclosure))
    for closure in failing[:MOST_WARNINGS]:
        yield Text(
            "The heights from {start} to {end} misclose by {size:.3f} m, over the {allowed:.3f} m allowed. "
            "Check the instrument and target heights before using them.",
            start=closure.points[0],
            end=closure.points[-1],
            size=closure.misclosure.real,
            allowed=closure.allowed,
        )


def from_benchmarks(book: MeanedBook, wanting: Bools) -> tuple[Floats, list[Pair]]:
    """Every point's given height (m), and for those `wanting` one, that of a benchmark beside it plus the rise from it.

    Also the lines (benchmark, point) that were used. A second benchmark at a point is left to be a check.
    """
    heights, ties = book.known[:, 2].copy(), []
    for (benchmark, point), rise in book.rises.items():
        if wanting[point] and np.isnan(heights[point]) and not np.isnan(book.known[benchmark, 2]):
            heights[point] = book.known[benchmark, 2] + rise
            ties.append((benchmark, point))
    return heights, ties


def _carry_heights(
    book: MeanedBook, given: Floats, route: list[int], lengths: Floats, limits: Limits
) -> tuple[Floats, list[Closure]]:
    """Each route point's height (m), NaN where no rise leads to it from one of the `given` heights.

    Between two given heights the misclosure is H₁ + Σ Δh − H₂, and a leg takes its part by length, l / Σ l.
    """
    legs, closed = len(lengths), route[0] == route[-1]
    known = [k for k in range(legs + (not closed)) if not np.isnan(given[route[k]])]
    if closed and known and known[0]:
        turned = [*route[known[0] : -1], *route[: known[0] + 1]]
        heights, closures = _carry_heights(book, given, turned, np.roll(lengths, -known[0]), limits)
        heights = np.roll(heights[:-1], known[0])
        return np.append(heights, heights[0]), closures
    rises = np.array([book.rises.get(leg, np.nan) for leg in zip(route, route[1:])])
    heights, closures = given[route], []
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
