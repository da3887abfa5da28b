"""Plane positions: grow from the known points, and build what they do not reach in local frames."""

from __future__ import annotations

import cmath
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ..cogo.fix import DECISIVE
from ..common import graph
from .frame import WEAK, Frame
from .sightings import NORTH, Sightings
from .tie import ties

COMMON = 6
"""A local frame stops growing once it holds this many placed points."""

Places = dict[int, complex]
PlaneRivals = dict[int, tuple[complex, complex]]


def positions(sightings: Sightings, known: Places, tick: Callable[[], None]) -> tuple[Places, PlaneRivals]:
    """The points that can be placed, and both places of those that the observations cannot choose between."""
    part = graph.components(len(sightings.near), *sightings.edges)
    loose = np.bincount(part[list(known)], minlength=len(part))[part] < 2
    grid = Frame(sightings, tick)
    grid.orient(NORTH, 0.0)
    grid.add({point: place for point, place in known.items() if not loose[point]})
    grid, rivals = _completed(grid, np.flatnonzero(~loose).tolist())
    placed = grid.at

    members: dict[int, list[int]] = {}
    for point in np.flatnonzero(loose).tolist():
        members.setdefault(part[point], []).append(point)
    for points in members.values():
        seed = next(_seeds(sightings, points), None)
        if seed is not None:
            frame, unsettled = _completed(_seeded(sightings, tick, *seed), points)
            turn = cmath.rect(1, -frame.orientation.get(NORTH, 0.0))
            anchors = [point for point in points if point in known]
            if all(point in frame.at for point in anchors):
                shift = sum(known[point] - frame.at[point] * turn for point in anchors)
                placed.update({point: place * turn + shift for point, place in frame.at.items()})
                rivals.update({point: (a * turn + shift, b * turn + shift) for point, (a, b) in unsettled.items()})
    return {**placed, **known}, rivals


def _completed(frame: Frame, points: list[int]) -> tuple[Frame, PlaneRivals]:
    """Use each means in turn, the surest first, and start again whenever one places something."""
    rivals: PlaneRivals = {}
    while True:
        frame.grow()
        before = len(frame.at)
        missing = [point for point in points if point not in frame.at]
        if not missing:
            return frame, {}
        outcomes = frame.alternatives()
        if len(outcomes) == 1:
            frame = outcomes[0]
        else:
            frame.add(_agreed([outcome.at for outcome in outcomes], frame, rivals))
        if len(frame.at) == before:
            _add_local_frames(frame, missing, rivals)
        if len(frame.at) == before:
            frame.grow(WEAK)
        if len(frame.at) == before:
            return frame, {
                point: both for point, both in {**rivals, **frame.ambiguous}.items() if point not in frame.at
            }


def _add_local_frames(base: Frame, missing: list[int], rivals: PlaneRivals) -> None:
    """Build what the base does not reach in a frame of its own, and tie that to the base."""
    sightings = base.sightings
    tried: dict[int, Places] = {}
    for first, second in _seeds(sightings, missing):
        if first in base.at or second in tried.get(first, ()):
            continue
        local = _seeded(sightings, base.tick, first, second)
        local.grow(until=_counter(base))
        tried.update(dict.fromkeys(local.at, local.at))
        if len(set(local.at) - set(base.at)) == 1 and first in base.ambiguous:
            continue  # its own observations have had their say
        outcomes = [local]
        if sum(point in base.at for point in local.at) < COMMON:
            outcomes = local.alternatives(lambda frame: sum(point in base.at for point in frame.at) >= COMMON)
            tried.update(dict.fromkeys(outcomes[0].at, outcomes[0].at))
        fits = [(frame.strain + strain, frame, move) for frame in outcomes for strain, move in ties(frame, base)]
        if fits:
            least = min(strain for strain, _, _ in fits)
            best = [(frame, move) for strain, frame, move in fits if strain <= least + DECISIVE]
            base.add(_agreed([{p: move(z) for p, z in frame.at.items()} for frame, move in best], base, rivals))
            base.grow()


def _counter(base: Frame) -> Callable[[int], bool]:
    """A test that tells a growing frame when it holds enough of the base's points."""
    common: list[int] = []

    def enough(point: int) -> bool:
        common.extend([point] if point in base.at else [])
        return len(common) >= COMMON

    return enough


def _agreed(outcomes: list[Places], base: Frame, rivals: PlaneRivals) -> Places:
    """The new points on which all outcomes agree. The others are entered in `rivals`."""
    agreed = {}
    for point, place in outcomes[0].items():
        if point not in base.at and all(point in outcome for outcome in outcomes):
            farthest = max((outcome[point] for outcome in outcomes), key=lambda other: abs(other - place))
            near = [abs(outcomes[0][o] - place) for o in base.sightings.near[point] if o in outcomes[0]]
            if abs(farthest - place) <= 0.01 + 1e-3 * min(near, default=0.0):
                agreed[point] = place
            else:
                rivals[point] = (place, farthest)
    return agreed


def _seeds(sightings: Sightings, points: Iterable[int]) -> Iterator[tuple[int, int]]:
    """Lines to start a frame on: those with a ray and a length, then a length, then a ray."""
    for point in points:
        for bundle in sightings.bundles[point]:
            yield from ((point, target) for target in bundle.readings if target in sightings.lengths[point])
    for point in points:
        yield from ((point, other) for other, length in sightings.lengths[point].items() if length > 0)
    for point in points:
        for bundle in sightings.bundles[point]:
            yield from ((point, target) for target in bundle.readings)


def _seeded(sightings: Sightings, tick: Callable[[], None], first: int, second: int) -> Frame:
    """A frame of two points, whose north is the zero of the first one's circle."""
    length = sightings.lengths[first].get(second)
    readings = [bundle.readings[second] for bundle in sightings.bundles[first] if second in bundle.readings]
    frame = Frame(sightings, tick, scaled=bool(length))
    frame.add({first: 0j, second: cmath.rect(length or 1000.0, readings[0] if readings else 0.0)})
    return frame
