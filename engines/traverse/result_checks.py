"""The measurements that the method did not use, against its result.

Each closes a loop of its own: out along its sight, and back along the legs or through the control. It is allowed what
the limits allow that loop.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..common.angles import signed
from ..common.arrays import mask_of
from ..survey.kinds import LENGTHS, Kind
from .book import PLUMBED, TURNED, Pair, mean_zero
from .book_checks import RISE_KINDS, odd_ones, readings_of, section_length
from .check import DEVIATIONS, Against, Check, joined
from .framework import Framework, Ways
from .limits import MARKS, Limits

OWN_ANGLES = 4
"""A sight's own angle counts as four of the traverse's, as `Limits.angle_check` allows it twice the limit."""


class ResultChecks:
    """All differences are measured less computed, in radians or metres."""

    def __init__(self, framework: Framework, limits: Limits) -> None:
        self.framework, self.limits = framework, limits
        self.book, self.extended = book, extended = framework.book, framework.extended
        legs = [line for line in extended.bearings if line[0] < line[1]]
        self.in_plan = Ways(np.array(book.placed), legs, (extended.length(*leg) for leg in legs))
        oriented = [station for station, _ in (*framework.oriented_on, *filter(book.azimuths.__contains__, legs))]
        oriented += [a for a, b in legs if book.placed[a] and book.placed[b]]
        self.in_angles = Ways(mask_of(book.count, np.array(oriented, dtype=int)), legs, [1.0] * len(legs))
        levelled = [line for line in extended.levelled if line[0] < line[1]]
        lengths = (section_length(book, line, math.nan) for line in levelled)
        self.in_height = Ways(~np.isnan(book.known[:, 2]), levelled, lengths)

        self.rays: dict[Pair, list[int]] = defaultdict(list)
        at = np.flatnonzero(book.meaned.of(*TURNED))
        ends = (column[at].tolist() for column in (book.meaned.station, book.meaned.target, book.meaned.backsight))
        for k, station, target, backsight in zip(at.tolist(), *ends):
            self.rays[station, target].append(k)
            self.rays[station, backsight].append(k)

    def __iter__(self) -> Iterator[Check]:
        sights = self.book.sights
        for sight, line in enumerate(zip(sights.station.tolist(), sights.target.tolist())):
            if line not in self.extended.bearings:
                yield from self._length(sight, line)
            if line not in self.extended.levelled:
                yield from self._rise(sight, line)
            if sights.entry[sight, Kind.AZIMUTH] >= 0 and (line not in self.extended.bearings or self._known(line)):
                yield from self._azimuth(sight, line)
        for station, readings in self.book.readings.items():
            if all((station, target) in self.extended.bearings for target in readings):
                continue
            for fan, zeros in self.extended.zeros(station).items():
                yield from self._known_directions(station, fan)
                yield from self._directions(station, fan, zeros)

    def _known(self, line: Pair) -> bool:
        return self.book.placed[line[0]] and self.book.placed[line[1]]

    def _length(self, sight: int, line: Pair) -> Iterator[Check]:
        """The horizontal length less that between the coordinates."""
        sights, computed = self.book.sights, self.extended.length(*line)
        measured = float(sights.horizontal[sight])
        if math.isnan(measured):  # a slope distance alone: D = √(S² − Δh²), by the computed heights
            slope = self._value(sight, Kind.SLOPE_DISTANCE)
            climb = (
                self.extended.heights[line[1]] - self.extended.heights[line[0]] - self._lift(sight, Kind.SLOPE_DISTANCE)
            )
            measured = float(np.sqrt(np.maximum(slope**2 - climb**2, 0.0)))
        if not math.isnan(measured - computed):
            allowed = self.limits.length_check(computed, self.in_plan.between(*line))
            allowed += DEVIATIONS * float(np.nan_to_num(sights.horizontal_sd[sight]))
            readings = readings_of(self.book, sight, LENGTHS)
            yield Check(Against.LENGTH, line, readings, measured - computed, allowed, of_result=not self._known(line))

    def _rise(self, sight: int, line: Pair) -> Iterator[Check]:
        """The rise less that between the heights. A zenith angle alone gives D cot z + hi − ht, for the computed D."""
        book, extended = self.book, self.extended
        computed, reach = extended.heights[line[1]] - extended.heights[line[0]], extended.length(*line)
        measured, slack = float(book.sights.rise[sight]), DEVIATIONS * float(book.sights.rise_sd[sight])
        if math.isnan(computed):
            return
        if math.isnan(measured):
            zenith = self._value(sight, Kind.ZENITH)
            if not (abs(math.sin(zenith)) > 1e-3 and reach > PLUMBED):
                return
            measured = reach / math.tan(zenith) + self._lift(sight, Kind.ZENITH)
            slack = self._out_of_place(line) / abs(math.tan(zenith))
            slack += DEVIATIONS * reach * book.meaned.sd[book.sights.entry[sight, Kind.ZENITH]]
        levelling = book.sights.entry[sight, Kind.HEIGHT_DIFFERENCE]
        if levelling >= 0 or math.isnan(reach):
            reach = section_length(book, line, book.meaned.length_km[levelling] if levelling >= 0 else math.nan)
        allowed = self.limits.height_check(reach, self.in_height.between(*line)) + float(np.nan_to_num(slack))
        of_result = bool(np.isnan(book.known[list(line), 2]).any())
        readings = readings_of(book, sight, RISE_KINDS)
        yield Check(Against.RISE, line, readings, measured - computed, allowed, of_result=of_result, vertical=True)

    def _azimuth(self, sight: int, line: Pair) -> Iterator[Check]:
        """The azimuth less the bearing between the coordinates."""
        if self.extended.length(*line) > PLUMBED:
            mean = self.book.sights.entry[sight, Kind.AZIMUTH]
            difference = signed(self.book.meaned.value[mean] - (self.extended.bearing(*line) or 0.0))
            allowed = self._across(line, [mean], not self._known(line))
            readings = joined([self.book.repeats[mean]])
            yield Check(Against.BEARING, line, readings, difference, allowed, True, not self._known(line))

    def _known_directions(self, station: int, fan: int) -> Iterator[Check]:
        """Several known directions must give the circle one zero. The odd one is held against the others' mean."""
        zeros = self.book.references(station, fan, set())
        targets = [target for target in zeros if (station, target) not in self.extended.bearings]
        if len(targets) < 2:
            return
        offsets = signed(zeros[targets[0]] - np.array([zeros[target] for target in targets]))
        for at, difference in odd_ones(np.zeros(len(targets), dtype=int), offsets):
            lines = [(station, targets[k]) for k in at]
            means = list(joined(self.rays[line] for line in lines))
            allowed = self._across(lines[0], means, False) + self._subtended(lines[1], MARKS)
            points = (station, targets[at[0]], *([targets[at[1]]] if len(at) == 2 else []))
            readings = joined(self.book.repeats[k] for k in means)
            yield Check(Against.KNOWN_DIRECTIONS, points, readings, difference, allowed, True)

    def _directions(self, station: int, fan: int, zeros: dict[int, float]) -> Iterator[Check]:
        """The oriented reading less the bearing between the coordinates, for each target that does not orient it."""
        zero, base = mean_zero(zeros), (station, next(iter(zeros)))
        on_legs = base in self.extended.bearings
        for target, reading in self.book.readings[station].items():
            line = (station, target)
            if reading.fan != fan or target in zeros or line in self.framework.oriented_on:
                continue
            if (bearing := self.extended.bearing(*line)) is not None:
                allowed = self._across(line, self.rays[line], True)
                allowed += 0.0 if on_legs else self._subtended(base, self._out_of_place(base))
                readings = joined(self.book.repeats[k] for k in self.rays[line])
                difference = signed(zero + reading.value - bearing)
                yield Check(Against.DIRECTION, line, readings, difference, allowed, True, True)

    def _across(self, line: Pair, means: list[int], carried: bool) -> float:
        """Radians allowed to a sight: for its angles, and for its ends being out of place.

        A `carried` bearing has come through the angles from the nearest known one, or through all if none is known.
        """
        before = min(self.in_angles.from_known[line[0]], len(self.in_angles.graph.weights)) if carried else 0
        own = DEVIATIONS * float(np.linalg.norm(self.book.means.sd[means]))
        return self.limits.angular(int(before) + OWN_ANGLES) + self._subtended(line, self._out_of_place(line)) + own

    def _out_of_place(self, line: Pair) -> float:
        """Metres by which one end may be wrong against the other: the linear limit of the way between them."""
        way = self.in_plan.between(*line) if self.extended.located(line[1]) else 0.0
        return MARKS + (self.limits.linear(way) if way else 0.0)

    def _subtended(self, line: Pair, offset: float) -> float:
        """Radians, for an offset (m) across a sight. None at a mark, which is known by its azimuth."""
        length = self.extended.length(*line)
        return offset / length if length > PLUMBED else 0.0

    def _value(self, sight: int, kind: Kind) -> float:
        """A sight's mean of one kind (radians or metres), or NaN."""
        mean = self.book.sights.entry[sight, kind]
        return float(self.book.meaned.value[mean]) if mean >= 0 else math.nan

    def _lift(self, sight: int, kind: Kind) -> float:
        """hi − ht in metres, of a sight's measurement of that kind."""
        meaned, mean = self.book.meaned, self.book.sights.entry[sight, kind]
        return float(meaned.instrument_height[mean] - meaned.target_height[mean])
