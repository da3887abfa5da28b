"""A traverse's angles, their misclosures, and the bearings that follow."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.angles import signed, whole_circle
from ..common.arrays import Floats
from ..common.closure import Closure
from ..common.errors import GeometryError
from .book import MeanedBook, Pair, mean_zero
from .limits import Limits

SHORT_LEG, SHORT_SHARE = 30.0, 1.5
"""An angle beside a leg of fewer metres takes this many shares of the misclosure."""


class Turn(NamedTuple):
    """The clockwise angle at a station, in radians."""

    back: str
    station: str
    fore: str
    observed: float
    correction: float


@dataclass(frozen=True)
class Carried:
    """`bearings` are the legs', corrected; `raw` are those by the observed angles alone, from the first leg on.

    `oriented` counts the known bearings; with none, the first leg is taken as north. `turns` are by place on the route.
    `oriented_on` are the sights to known directions that were held. All angles are radians.
    """

    bearings: Floats
    raw: Floats
    turns: dict[int, Turn]
    closures: list[Closure]
    oriented: int
    oriented_on: set[Pair]


def carry(book: MeanedBook, route: list[int], lengths: Floats, limits: Limits) -> Carried:
    """Each leg's bearing is the last one's, plus the clockwise angle between them, less 180°. `lengths` are metres.

    The chain of lines begins and ends with one to a known direction where there is one. Between two known bearings,
    the misclosure is the carried bearing less the known one, and is shared among the angles.
    """
    legs = len(lengths)
    held = {k: bearing for k in range(legs) if (bearing := book.bearing(route[k], route[k + 1])) is not None}
    beside = [
        {route[k - 1 if k or route[0] != route[-1] else -2], route[k + 1 if k < legs else 1]} for k in range(legs + 1)
    ]
    beside[0], beside[-1] = ({route[1]}, {route[-2]}) if route[0] != route[-1] else (beside[0], beside[0])
    start, end = _reference(book, route[0], route[1], beside[0]), _reference(book, route[-1], route[-2], beside[-1])
    ring = route[0] == route[-1] and book.angle(route[0], route[-2], route[1]) is not None
    ring = ring and (book.turned_directly(route[0], route[-2], route[1]) or not (start and end))
    turns = {k: (route[k - 1], _angle(book, route, k), route[k + 1]) for k in range(1, legs)}
    ties = {k: tie for k in range(1, legs) if (tie := _reference(book, route[k], route[k + 1], beside[k]))}
    if ring:
        turns[0] = (route[-2], book.angle(route[0], route[-2], route[1]) or 0.0, route[1])
        ties.update({0: start} if start else {})
    else:
        if start:
            turns[0], held[-1] = (start.target, start.angle, route[1]), start.bearing - start.angle + math.pi
        if end:
            turns[legs], held[legs] = (route[-2], whole_circle(-end.angle), end.target), end.bearing - end.angle
    used = [tie for k, tie in ties.items() if k not in held] + ([] if ring else [tie for tie in (start, end) if tie])
    held = {**{k: tie.bearing for k, tie in ties.items()}, **held}
    oriented = len(held)
    held = dict(sorted(held.items())) or {0: 0.0}

    marks = list(held)
    sections = list(zip(marks, [*marks[1:], *([marks[0] + legs] if ring else [])]))
    corrections, closures = dict.fromkeys(turns, 0.0), []
    for first, last in sections:
        at = [k % legs if ring else k for k in range(first + 1, last + 1)]
        misclosure = signed(held[first] + sum(turns[k][1] - math.pi for k in at) - held[at[-1]])
        nearby = [[lengths[j % legs] for j in (k - 1, k) if ring or 0 <= j < legs] for k in at]
        shares = [SHORT_SHARE if min(near) < SHORT_LEG else 1.0 for near in nearby]
        whole = sum(shares)
        corrections.update({k: -misclosure * share / whole for k, share in zip(at, shares)})
        closures.append(Closure(tuple(book.ids[route[k]] for k in at), misclosure, limits.angular(len(at)), len(at)))

    def chained(change: dict[int, float]) -> Floats:
        steps = np.cumsum([turns[k][1] + change[k] - math.pi if k in turns else 0.0 for k in range(legs + 1)])
        return whole_circle(held[marks[0]] + steps - (steps[marks[0]] if marks[0] >= 0 else 0.0))[:legs]

    ids = book.ids
    named = {
        k: Turn(ids[back], ids[route[k]], ids[fore], angle, corrections[k])
        for k, (back, angle, fore) in sorted(turns.items())
    }
    sights = {sight for tie in used for sight in tie.sights}
    return Carried(chained(corrections), chained(dict.fromkeys(turns, 0.0)), named, closures, oriented, sights)


class _Tie(NamedTuple):
    """The clockwise angle from a known direction, to `target`, round to a leg; and the leg's bearing by it (radians).

    Where there are `sights` to several known directions, their mean orients the circle.
    """

    target: int
    angle: float
    bearing: float
    sights: list[Pair]


def _reference(book: MeanedBook, station: int, along: int, besides: set[int]) -> _Tie | None:
    """The tie of the leg from `station` to `along`, by the known directions that are read with it."""
    reading = book.readings.get(station, {}).get(along)
    references = book.references(station, reading.fan, besides) if reading else {}
    if reading is None or not references:
        return None
    target = next(iter(references))
    angle, bearing = book.angle(station, target, along) or 0.0, mean_zero(references) + reading.value
    return _Tie(target, angle, bearing, [(station, other) for other in references])


def _angle(book: MeanedBook, route: list[int], k: int) -> float:
    """The angle at the route's point k, in radians: as observed, or as the difference of two known bearings."""
    back, station, fore = route[k - 1 : k + 2]
    angle = book.angle(station, back, fore)
    if angle is not None:
        return angle
    ties = [_reference(book, station, along, {back, fore}) for along in (back, fore)]
    a, b = (tie.bearing if tie else book.bearing(station, along) for tie, along in zip(ties, (back, fore)))
    if a is None or b is None:
        raise missing_angle(book, back, station, fore)
    return whole_circle(b - a)


def missing_angle(book: MeanedBook, back: int, station: int, fore: int) -> GeometryError:
    if {back, fore} <= book.readings.get(station, {}).keys():
        return GeometryError(
            "At {station}, {back} and {fore} were sighted from different setups, so no angle joins them. "
            "Use “Traverse network” or “Adjust network”, or give both the same setup.",
            station=book.ids[station],
            back=book.ids[back],
            fore=book.ids[fore],
        )
    return GeometryError(
        "The angle at {station} between {back} and {fore} is missing. Add it, or directions to both in one setup.",
        station=book.ids[station],
        back=book.ids[back],
        fore=book.ids[fore],
    )


def unoriented(book: MeanedBook, station: int) -> GeometryError:
    return GeometryError(
        "Nothing orients the traverse at {station}. Add an angle to another known point, or an azimuth on a leg or "
        "to a mark. If only a resection or an intersection orients it, use “Adjust network”.",
        station=book.ids[station],
    )
