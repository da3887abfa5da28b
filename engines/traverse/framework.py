"""A computed traverse or network, as the rest of the field book is tested against it."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..cogo.plane import as_complex, as_rows
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each, mask_of, numbered
from ..common.loops import Graph
from ..survey.kinds import Kind
from ..survey.positions import Positions
from .book import ALONG_A_LINE, PLUMBED, TURNED, MeanedBook, Pair, mean_zero


@dataclass(frozen=True)
class Framework:
    """`bearings` (radians) are the legs', by the corrected angles. `coordinates` (points, 3) are the result's, in m.

    `oriented_on` are the sights to known directions that the method held, and `benchmarks` the lines along which it
    took a height from beside the legs.
    """

    book: MeanedBook
    bearings: Mapping[Pair, float]
    coordinates: Floats
    oriented_on: set[Pair]
    benchmarks: list[Pair]

    @cached_property
    def points(self) -> Positions:
        """The legs' points, and the control that is sighted from them or gave them a height."""
        book, observations = self.book, self.book.survey.observations
        on_legs = mask_of(book.count, np.array(list(self.bearings)).ravel())
        sighted = observations.touched(book.count, observations.use & observations.touching(on_legs))
        benchmarks = mask_of(book.count, np.array(self.benchmarks, dtype=int).ravel())
        shown = on_legs | benchmarks | sighted & book.survey.points.placed()
        return Positions.of(book.survey.points, self.coordinates, None, shown)

    @cached_property
    def extended(self) -> Extended:
        return Extended(self)


class Extended:
    """The framework with its side shots and spurs, each point from its first shot, so that a second one checks it.

    `places` are northing + easting·i and `heights` metres, NaN where nothing leads. `bearings` (radians) has the legs
    and those first shots, and `levelled` the lines that carry heights, both in either sense. `shot_from` gives the
    station of each side shot.
    """

    def __init__(self, framework: Framework) -> None:
        self.book = book = framework.book
        coordinates = filled(book.known, framework.coordinates)
        self.places: list[complex] = as_complex(coordinates).tolist()
        self.heights: list[float] = coordinates[:, 2].tolist()
        self.bearings = dict(framework.bearings)
        self.bearings.update({(b, a): bearing + math.pi for (a, b), bearing in framework.bearings.items()})
        self.levelled = {line for line in self.bearings if line in book.rises}
        self.levelled.update(line for pair in framework.benchmarks for line in (pair, pair[::-1]))
        self.shot_from: dict[int, int] = {}

        measured = defaultdict(list)
        for station, target in book.lengths:
            measured[station].append(target)
        queue = [point for point in measured if self.located(point)]
        for station in queue:
            targets = [target for target in measured[station] if not self.located(target)]
            zeros = self.zeros(station) if targets else {}
            for target in targets:
                reading = book.readings.get(station, {}).get(target)
                bearing = book.azimuths.get((station, target))
                if bearing is None and reading is not None and reading.fan in zeros:
                    bearing = mean_zero(zeros[reading.fan]) + reading.value
                if bearing is not None:
                    self._shoot(station, target, bearing)
                    queue.append(target)

    def _shoot(self, station: int, target: int, bearing: float) -> None:
        """A polar: ΔN + ΔE·i = l (cos t + i sin t)."""
        book, line = self.book, (station, target)
        self.places[target] = self.places[station] + cmath.rect(book.lengths[line], bearing)
        self.bearings.update({line: bearing, line[::-1]: bearing + math.pi})
        self.shot_from[target] = station
        if math.isnan(self.heights[target]) and line in book.rises:
            self.heights[target] = self.heights[station] + book.rises[line]
            self.levelled.update((line, line[::-1]))

    def located(self, point: int) -> bool:
        return not cmath.isnan(self.places[point])

    def length(self, start: int, end: int) -> float:
        """Metres between the points' places; NaN if either has none."""
        return abs(self.places[end] - self.places[start])

    def bearing(self, start: int, end: int) -> float | None:
        """Radians, between the points' places, or else by an azimuth."""
        if self.length(start, end) > PLUMBED:
            return cmath.phase(self.places[end] - self.places[start])
        return self.book.azimuths.get((start, end))

    def zeros(self, station: int) -> dict[int, dict[int, float]]:
        """For each fan at a station, its zero's bearing (radians) by each of the targets that orient it best.

        Those are its legs; or else its known directions; or else its longest sight to a computed point.
        """
        found: dict[int, list[tuple[float, int, float]]] = defaultdict(list)
        for target, (fan, value) in self.book.readings.get(station, {}).items():
            if (station, target) in self.bearings:
                found[fan].append((math.inf, target, self.bearings[station, target] - value))
            elif (bearing := self.book.bearing(station, target)) is not None:
                found[fan].append((1e12, target, bearing - value))
            elif (bearing := self.bearing(station, target)) is not None:
                found[fan].append((self.length(station, target), target, bearing - value))
        best = {fan: max(rays)[0] for fan, rays in found.items()}
        return {fan: {target: zero for rank, target, zero in rays if rank == best[fan]} for fan, rays in found.items()}

    @cached_property
    def points(self) -> Positions:
        """Every point that has a place or a height."""
        coordinates = np.column_stack([as_rows(self.places), self.heights])
        return Positions.of(self.book.survey.points, coordinates, None, ~np.isnan(coordinates).all(axis=1))


def used_along(book: MeanedBook, lines: Iterable[Pair], rays: Iterable[Pair]) -> Bools:
    """The survey's lengths and rises on these `lines`, and its readings and azimuths on these `rays`, in either sense.

    An angle counts if both its arms do, or if the station's angles are chained by way of other targets.
    """
    observations = book.survey.observations

    def on(pairs: Iterable[Pair], end: Ints) -> Bools:
        keys = [a * book.count + b for pair in pairs for a, b in (pair, pair[::-1])]
        return np.isin(observations.station * book.count + end, keys) & (end >= 0)

    rays = list(rays)
    arms = [on(rays, end) for end in (observations.target, observations.backsight)]
    angle = observations.use & (observations.backsight >= 0)
    # A target off the rays passes an angle on if two angles at the station have it for an arm.
    keys = np.concatenate(
        [(observations.station * book.count + end)[angle] for end in (observations.target, observations.backsight)]
    )
    repeat = np.tile(book.means.group[angle[book.means.taken]], 2)
    distinct, counts = np.unique(keys[first_of_each(numbered(keys, repeat))[0]], return_counts=True)
    for arm, passing in zip(arms, np.split(np.isin(keys, distinct[counts > 1]), 2)):
        arm[angle] |= passing
    turned = observations.of(*TURNED, Kind.AZIMUTH) & arms[0] & (arms[1] | ~angle)
    return observations.use & (turned | observations.of(*ALONG_A_LINE) & on(lines, observations.target))


class Ways:
    """The shortest ways along a framework's lines, in the unit of their `weights`. `known` points are all one."""

    def __init__(self, known: Bools, lines: Iterable[Pair], weights: Iterable[float]) -> None:
        self.graph = Graph(len(known), lines, list(weights))
        self.from_known = np.full(len(known), math.inf)
        for point, distance, _ in self.graph.explore(np.flatnonzero(known).tolist()):
            self.from_known[point] = distance

    def between(self, start: int, end: int) -> float:
        """Along the lines alone, or by way of the known points. Where neither joins them, all the lines' length."""
        by_known = float(self.from_known[start] + self.from_known[end])
        for point, distance, _ in self.graph.explore([start]):
            if point == end or distance >= by_known:
                return min(distance, by_known)
        return by_known if by_known < math.inf else sum(self.graph.weights)
