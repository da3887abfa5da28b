"""A traverse's route: as given, or the only one that the observations allow."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ..common.errors import GeometryError, InputError
from ..common.text import listed
from .book import MeanedBook, Pair, no_leg

Neighbours = dict[int, list[int]]


def given_route(book: MeanedBook, names: Sequence[str]) -> list[int]:
    """The points' numbers, without the orientation points that may be listed at its ends."""
    numbers = {name: number for number, name in enumerate(book.ids)}
    if len(names) == 1 and names[0] not in numbers:  # A-B-C, as the report and the textbooks write it
        names = re.findall(r"[^-–→\s]+", names[0]) or names
    unknown = [name for name in names if name not in numbers]
    if unknown:
        raise InputError(
            "The route names {points}, which neither table has. Check the spelling.", points=listed(unknown)
        )
    route = [numbers[name] for name in names]
    for _ in range(2):
        orients = len(route) > 2 and book.bearing(route[1], route[0]) is not None and book.placed[route[1]]
        if (
            orients
            and (route[0] != route[-1] or route[1] == route[-2])
            and (book.placed[route[0]] or (route[0], route[1]) not in book.lengths)
        ):
            route = route[1:]
        route = route[::-1]
    body = route[:-1] if route[0] == route[-1] else route
    if len(body) < (3 if body is not route else 2):
        raise InputError("The route needs at least two points, or three to close. Write it as A,B,C,A.")
    if len(set(body)) < len(body):
        twice = next(point for k, point in enumerate(body) if point in body[:k])
        raise InputError(
            "The route passes {point} twice. For more than one loop, use “Traverse network”.", point=book.ids[twice]
        )
    return route


def found_route(book: MeanedBook) -> list[int]:
    """Side shots and spurs are passed over. A leg whose length is missing still counts, if only it closes the route."""
    mutual = [(a, b) for a, readings in book.readings.items() for b in readings if a in book.readings.get(b, ())]
    try:
        core = _closing_legs(book, book.lengths)
        if core:
            return _walk(book, core)
    except GeometryError:
        if not _closing_legs(book, mutual) or _branch(_closing_legs(book, [*book.lengths, *mutual])) is not None:
            raise
    core = _closing_legs(book, [*book.lengths, *mutual])
    return _walk(book, core if core and _branch(core) is None else _open_legs(book))


def _neighbours(book: MeanedBook, pairs: Iterable[Pair]) -> Neighbours:
    """Each point's neighbours along these lines. A line between two known points is no leg."""
    around = defaultdict(list)
    for a, b in dict.fromkeys(pairs):
        if not (book.placed[a] and book.placed[b]):
            around[a].append(b)
    return dict(around)


def _drop(around: Neighbours, point: int) -> list[int]:
    """Take a point out, and return what its neighbours were."""
    others = around.pop(point)
    for other in others:
        around[other].remove(point)
    return others


def _closing_legs(book: MeanedBook, pairs: Iterable[Pair]) -> Neighbours:
    """The legs that lie on a loop, or between known points."""
    around = _neighbours(book, pairs)
    queue = list(around)
    for point in queue:
        if point in around and not book.placed[point] and (len(around[point]) < 2 or point not in book.occupied):
            queue += _drop(around, point)
    for point in list(around):  # a check shot to a known point, from the middle of the route
        if len(around[point]) != 1 or point in book.occupied:
            continue
        if sum(other in book.occupied or len(around[other]) > 1 for other in around[around[point][0]]) > 1:
            _drop(around, point)
    return {point: others for point, others in around.items() if others}


def _open_legs(book: MeanedBook) -> Neighbours:
    """The legs between stations, and the last station's foresight: of several, the one most often sighted."""
    around = _neighbours(book, book.lengths)
    unplaced_start = None if any(book.placed) else next(iter(book.pointings), (None,))[0]
    for point in [point for point in around if point not in book.occupied and not book.placed[point]]:
        station = around[point][0]
        onward = sum(other in book.occupied or book.placed[other] for other in around[station])
        levelled = not book.sighted(station, point) and not math.isnan(book.known[point, 2])
        if (
            levelled
            or len(around[point]) > 1
            or onward > (0 if book.placed[station] or station == unplaced_start else 1)
        ):
            _drop(around, point)
    for station in [station for station in around if station in book.occupied]:
        ends = sorted(
            (p for p in around[station] if p not in book.occupied and not book.placed[p]),
            key=lambda p: -book.pointings[station, p],
        )
        if len(ends) > 1 and book.pointings[station, ends[0]] > book.pointings[station, ends[1]]:
            for point in ends[1:]:
                _drop(around, point)
    return {point: others for point, others in around.items() if others}


def _branch(around: Neighbours) -> int | None:
    """A point where three legs or more meet, if there is one."""
    return next((point for point, others in around.items() if len(others) > 2), None)


def _walk(book: MeanedBook, around: Neighbours) -> list[int]:
    """The points in order, from a known end, and otherwise in the sense in which they were booked."""
    if not around:
        raise no_leg()
    branch = _branch(around)
    if branch is not None:
        raise GeometryError(
            "The route branches at {station}, towards {points}. Give the route, or use “Traverse network”.",
            station=book.ids[branch],
            points=listed(book.ids[point] for point in around[branch]),
        )
    rank = {point: k for k, point in enumerate(dict.fromkeys(point for pair in book.pointings for point in pair))}
    ends = [point for point, others in around.items() if len(others) == 1]
    route = [min(ends or around, key=lambda point: (not book.placed[point], rank.get(point, len(rank))))]
    route.append(around[route[0]][0])
    while len(around[route[-1]]) == 2 and route[-1] != route[0]:
        route.append(next(point for point in around[route[-1]] if point != route[-2]))
    rest = set(around) - set(route)
    if rest:
        raise GeometryError(
            "The route is broken at {station}: it does not reach {points}. Add the missing leg, or give the route.",
            station=book.ids[route[-1]],
            points=listed((book.ids[point] for point in sorted(rest)), 6),
        )
    # A loop that holds two known points side by side has that line for one of its legs.
    first, last = route[0], route[-1]
    ring = (
        first != last and book.turned_directly(first, last, route[1]) and book.turned_directly(last, route[-2], first)
    )
    return (
        [*route, first]
        if ring and len(route) > 2 and book.placed[first] and book.placed[last] and _only_each_other(book, route)
        else route
    )


def _only_each_other(book: MeanedBook, route: list[int]) -> bool:
    """The two ends have no other known direction, and so would orient on each other anyway."""
    return all(
        len(book.references(end, book.readings[end][other].fan, set())) == 1
        for end, other in ((route[0], route[-1]), (route[-1], route[0]))
    )
