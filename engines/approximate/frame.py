"""A set of placed points that grows by one point at a time, the best supported first."""

from __future__ import annotations

import cmath
import copy
import heapq
import math
import statistics
from collections.abc import Callable

from ..cogo.fix import DECISIVE, Fix, fix
from ..cogo.loci import Arc, Circle, Locus, Ray
from ..cogo.plane import fit_similarity
from ..common.angles import middle, signed
from .sightings import NORTH, Bundle, Sightings

READY, DISPUTED, WEAK = range(3)
ENOUGH = 3
"""Sightings that can outvote a gross error."""
SAME_TURN = 0.005
MOST_ALTERNATIVES = 64


class Frame:
    """Points in the grid, or in a local system of any origin and orientation (and any scale, unless `scaled`)."""

    def __init__(self, sightings: Sightings, tick: Callable[[], None], scaled: bool = True) -> None:
        self.sightings = sightings
        self.tick = tick
        self.scaled = scaled
        self.at: dict[int, complex] = {}
        self.orientation: dict[int, float] = {}
        self.ambiguous: dict[int, tuple[complex, complex]] = {}
        self.strain = 0.0
        self._votes: dict[int, int] = {}
        self._support: dict[int, int] = {}
        self._waiting: dict[int, tuple[int, int]] = {}
        self._queue: list[tuple[tuple[int, int], int, int]] = []
        self._clock = 0

    def copy(self) -> Frame:
        twin = copy.copy(self)
        vars(twin).update({name: value.copy() for name, value in vars(self).items() if isinstance(value, (dict, list))})
        return twin

    def orient(self, key: int, orientation: float) -> None:
        """Hold a bundle's orientation."""
        self.orientation[key], self._votes[key] = orientation, ENOUGH

    def add(self, points: dict[int, complex]) -> None:
        """Place points, orient what they allow, and queue their neighbours."""
        at, sightings = self.at, self.sightings
        at.update(points)
        for point in points:
            self.ambiguous.pop(point, None)
            for other in sightings.near[point]:
                if other not in at:
                    self._support[other] = self._support.get(other, 0) + 1
                    self._push(other, READY)
            for bundle in sightings.bundles[point]:
                self._orient(bundle, True)
            for bundle in sightings.seen_by[point]:
                if bundle.station in at:
                    self._orient(bundle, False)

    def grow(self, worst: int = DISPUTED, until: Callable[[int], bool] | None = None) -> None:
        """Place all that can be placed. Points whose observations disagree wait for more; weak ones are left."""
        while self._queue and self._queue[0][0][0] <= worst:
            rank, _, point = heapq.heappop(self._queue)
            if point in self.at or self._waiting.get(point) != rank:
                continue
            del self._waiting[point]
            self.tick()
            found = self._fix(point)
            if found is None:
                continue
            reach = min(abs(self.at[other] - found.point) for other in self.sightings.near[point] if other in self.at)
            standing = WEAK if found.error > 0.05 * reach + 0.05 else READY if found.agreed else DISPUTED
            if found.twin is not None:
                self.ambiguous.pop(point, None)
                self.ambiguous[point] = (found.point, found.twin)
            elif standing > rank[0]:
                self._push(point, standing)
            else:
                self.strain += found.strain
                self.add({point: found.point})
                if not self.scaled:
                    self._take_scale(point)
                if until is not None and until(point):
                    return

    def alternatives(self, enough: Callable[[Frame], bool] | None = None) -> list[Frame]:
        """Try both places of each ambiguous point, and keep the outcomes that later observations do not refute."""
        frames = [self]
        while len(frames) <= MOST_ALTERNATIVES and any(frame.ambiguous for frame in frames):
            frames = [branch for frame in frames for branch in frame._branches()]
            least = min(frame.strain for frame in frames)
            frames = [frame for frame in frames if frame.strain <= least + DECISIVE + (least - self.strain) / 2]
            if (len(frames) == 1 and enough is None) or (enough is not None and all(map(enough, frames))):
                break
        return frames

    def loci(self, point: int) -> list[Locus]:
        """What the placed points say about this one."""
        at, sightings = self.at, self.sightings
        sd = sightings.angle_sd
        loci: list[Locus] = [
            Ray(at[bundle.station], self.orientation[bundle.key] + bundle.readings[point], sd)
            for bundle in sightings.seen_by[point]
            if bundle.station in at and bundle.key in self.orientation
        ]
        if self.scaled:
            lengths = sightings.lengths[point].items()
            loci += [Circle(at[other], length, sightings.length_sd(length)) for other, length in lengths if other in at]
        for bundle in sightings.bundles[point]:
            known = sorted((reading % math.tau, t) for t, reading in bundle.readings.items() if t in at)
            if bundle.key == NORTH and NORTH in self.orientation:
                loci += [Ray(at[t], self.orientation[NORTH] + reading + math.pi, sd) for reading, t in known]
                continue
            for (a, first), (b, second) in zip(known, known[1:] + known[: len(known) > 2]):
                if abs(at[first] - at[second]) > 1e-4:
                    loci.append(Arc(at[first], at[second], b - a, sd * math.sqrt(2)))
        return loci

    def _branches(self) -> list[Frame]:
        """The frame with its last ambiguous point at each of its two places, and grown on from there."""
        if not self.ambiguous:
            return [self]
        point = next(reversed(self.ambiguous))
        branches = [self.copy(), self.copy()]
        for branch, place in zip(branches, self.ambiguous[point]):
            branch.add({point: place})
            branch.grow()
        return branches

    def _push(self, point: int, standing: int) -> None:
        rank = (standing, -min(self._support.get(point, 0), ENOUGH))
        if self._waiting.get(point) != rank:
            self._waiting[point] = rank
            self._clock += 1
            heapq.heappush(self._queue, (rank, self._clock, point))

    def _fix(self, point: int) -> Fix | None:
        """By the mean of the polars that agree, which is quick; otherwise from all the point's loci."""
        at, sightings = self.at, self.sightings
        lengths = sightings.lengths[point] if self.scaled else {}
        polars = [
            at[station] + cmath.rect(lengths[station], self.orientation[key] + readings[point])
            for station, key, readings in sightings.seen_by[point]
            if station in at and station in lengths and key in self.orientation
        ]
        if polars and len(polars) >= min(self._support[point], 2):
            mean = sum(polars) / len(polars)
            spread = max([abs(polar - mean) for polar in polars]) / sightings.length_sd(max(lengths.values()))
            if spread < 10:
                return Fix(mean, None, math.log1p(spread**2), 0.0, True)
        guesses = polars[:6]
        for bundle in sightings.bundles[point]:
            known = [t for t in bundle.readings if t in at and t in lengths]
            local = [cmath.rect(lengths[t], bundle.readings[t]) for t in known]
            station = fit_similarity(local, [at[t] for t in known], rigid=True) if len(known) > 1 else None
            guesses += [station(0j)] if station else []
        return fix(self.loci(point), guesses)

    def _orient(self, bundle: Bundle, just_placed: bool) -> None:
        """Bearings carried over reciprocal sights are preferred: from coordinates, errors would feed on themselves."""
        station, key, readings = bundle
        if self._votes.get(key, 0) >= ENOUGH:
            return
        at, orientation = self.at, self.orientation
        turns, weights = [], []
        for target, reading in readings.items():
            if target in at:
                line = at[target] - at[station]
                turn, weight = cmath.phase(line) - reading, abs(line) ** 2 + 1e-12
                for _, other, back in self.sightings.bundles[target]:
                    if other != key and other in orientation and station in back:
                        carried = orientation[other] + back[station] + math.pi - reading
                        if abs(signed(carried - turn)) < 10 * SAME_TURN:
                            turn, weight = carried, 1e12
                turns.append(turn)
                weights.append(weight)
        if not turns:
            return
        centre = middle(turns) if len(turns) > 2 else turns[weights.index(max(weights))]
        near = [(off, weight) for turn, weight in zip(turns, weights) if abs(off := signed(turn - centre)) < SAME_TURN]
        fresh = key not in orientation
        orientation[key] = centre + sum([off * weight for off, weight in near]) / sum([weight for _, weight in near])
        self._votes[key] = len(near)
        if fresh and (key == NORTH or not just_placed):
            for target in self._support if key == NORTH else readings:
                if target not in at:
                    self._push(target, READY)

    def _take_scale(self, point: int) -> None:
        """Give the frame its true size, once it holds both ends of a measured line."""
        at = self.at
        spans = [(length, abs(at[o] - at[point])) for o, length in self.sightings.lengths[point].items() if o in at]
        ratios = [length / span for length, span in spans if span > 0]
        if ratios:
            scale, self.scaled = statistics.median(ratios), True
            self.at = {number: place * scale for number, place in at.items()}
            self.ambiguous.clear()
            for other in self._support:
                if other not in at:
                    self._push(other, READY)
