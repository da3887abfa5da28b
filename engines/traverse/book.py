"""The field book, meaned: each station's angles with its horizon closed, and each line's length, rise and azimuth."""

from __future__ import annotations

import cmath
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex
from ..common.angles import ARCSECOND, group_mean_angles, signed, whole_circle
from ..common.arrays import Floats, first_of_each, group_means
from ..common.loops import spanning
from ..common.text import Text, listed
from ..readings.sights import sights_of
from ..survey.survey import Kind, Survey

Pair = tuple[int, int]
DISAGREEING_ANGLE = 120 * ARCSECOND
DISAGREEING_LENGTH = (0.05, 2e-4)
"""Repeats differ too much when they are further from their mean than this angle, or this many m plus this part."""


class Reading(NamedTuple):
    """Readings at a station that have the same `fan` share one zero."""

    fan: int
    value: float


class MeanedBook:
    """Points are numbers. `lengths`, `rises` and `azimuths` hold each line in both senses."""

    def __init__(self, survey: Survey) -> None:
        observations = survey.observations
        self.ids, self.count = survey.points.ids, len(survey.points)
        self.known = survey.points.known()
        self.places: list[complex] = as_complex(self.known).tolist()
        self.placed: list[bool] = survey.points.placed().tolist()
        self.doubts: list[Text] = []
        self.horizons: dict[int, float] = {}
        sights = sights_of(observations, self.known[:, 2])
        pairs = list(zip(sights.station.tolist(), sights.target.tolist()))
        self.pointings = Counter(pairs)
        self.occupied = set(sights.station.tolist())
        self.sloping = {pair for pair, k in zip(pairs, sights.entry[:, Kind.SLOPE_DISTANCE].tolist()) if k >= 0}

        lengths = sights.along_lines(sights.horizontal)
        self.lengths = _both_ways(pairs, lengths, lengths)
        rises = sights.along_lines(sights.rise, directed=True)
        self.rises = _both_ways(pairs, rises, -rises)
        turn = np.pi * (sights.station > sights.target)
        azimuths = (
            group_mean_angles(sights.line, sights.pick(Kind.AZIMUTH, observations.value) - turn, len(sights))[
                sights.line
            ]
            + turn
        )
        self.azimuths = _both_ways(pairs, azimuths, azimuths + np.pi)
        off = np.abs(sights.horizontal - lengths) > DISAGREEING_LENGTH[0] + DISAGREEING_LENGTH[1] * lengths
        if off.any():
            self.doubts.append(
                Text(
                    "Repeated lengths disagree, and were meaned all the same: rows {rows}.",
                    rows=listed(sights.row[off].tolist()),
                )
            )

        self.readings: dict[int, dict[int, Reading]] = {}
        self.together: dict[int, list[set[int]]] = {}
        for station, links in self._links(survey).items():
            self._close_horizon(station, links)

    def angle(self, station: int, back: int, fore: int) -> float | None:
        """Clockwise from `back` to `fore`, if the station's readings connect them."""
        readings = self.readings.get(station, {})
        if back not in readings or fore not in readings or readings[back].fan != readings[fore].fan:
            return None
        return whole_circle(readings[fore].value - readings[back].value)

    def turned_directly(self, station: int, back: int, fore: int) -> bool:
        return any(back in targets and fore in targets for targets in self.together.get(station, ()))

    def bearing(self, start: int, end: int) -> float | None:
        """As known from both points' coordinates, or from an azimuth."""
        line = self.places[end] - self.places[start]
        return whole_circle(cmath.phase(line)) if abs(line) > 1e-4 else self.azimuths.get((start, end))

    def references(self, station: int, fan: int, besides: set[int]) -> dict[int, float]:
        """The bearing of the fan's zero by each target whose bearing is known."""
        found = {}
        for target, reading in self.readings.get(station, {}).items():
            if reading.fan == fan and target not in besides and (bearing := self.bearing(station, target)) is not None:
                found[target] = bearing - reading.value
        return found

    def zero(self, station: int, references: dict[int, float]) -> float:
        """The mean of the references, with a doubt if they disagree."""
        first = next(iter(references.values()))
        offsets = [signed(value - first) for value in references.values()]
        if max(offsets) - min(offsets) > 2 * DISAGREEING_ANGLE:
            self.doubts.append(
                Text(
                    "At {station} the known directions to {points} disagree by {seconds:.0f}″.",
                    station=self.ids[station],
                    points=listed(self.ids[target] for target in references),
                    seconds=(max(offsets) - min(offsets)) / ARCSECOND,
                )
            )
        return first + sum(offsets) / len(offsets)

    def _links(self, survey: Survey) -> dict[int, list[tuple[int, int, float, float]]]:
        """By station: (from, to, mean, weight), where a setup's zero is a point numbered below zero."""
        observations = survey.observations
        at = np.flatnonzero(observations.use & observations.of(Kind.DIRECTION, Kind.ANGLE))
        station, target, value = observations.station[at], observations.target[at], observations.face_one()[at]
        origin = np.where(observations.kind[at] == Kind.ANGLE, observations.backsight[at], -1 - observations.setup[at])
        first, group = first_of_each(first_of_each(origin * self.count + station)[1] * self.count + target)
        means = group_mean_angles(group, value, len(first))
        # The two faces differ by twice the collimation error, so each is held against its own mean.
        faces = first_of_each(2 * group + observations.face_two[at])[1]
        offset = signed(value - means[group])
        off = (np.abs(offset - group_means(faces, offset, len(at))[faces]) > DISAGREEING_ANGLE) | (
            np.abs(offset) > 3 * DISAGREEING_ANGLE
        )
        if off.any():
            self.doubts.append(
                Text(
                    "Repeated readings disagree, and were meaned all the same: rows {rows}. "
                    "If the circle was moved between rounds, give each its own setup.",
                    rows=listed(observations.row[at[off]].tolist()),
                )
            )
        links = defaultdict(list)
        for here, back, fore, mean in zip(
            station[first].tolist(), origin[first].tolist(), target[first].tolist(), means.tolist()
        ):
            links[here].append((back, fore, mean, 2.0 if back < 0 else 1.0))
        return links

    def _close_horizon(self, station: int, links: list[tuple[int, int, float, float]]) -> None:
        """Chain the angles; where they form a ring, share its misclosure equally."""
        nodes = list(dict.fromkeys(end for link in links for end in link[:2]))
        number = {node: k for k, node in enumerate(nodes)}
        together: dict[int, set[int]] = defaultdict(set)
        for k, (origin, target, _, _) in enumerate(links):
            together[origin if origin < 0 else k].update((origin, target))
        self.together[station] = list(together.values())
        if len(together) == 1:
            self.readings[station] = {fore: Reading(0, value) for _, fore, value, _ in links}
            self.readings[station].update({links[0][0]: Reading(0, 0.0)} if links[0][0] >= 0 else {})
            return
        back, fore = np.array([(number[link[0]], number[link[1]]) for link in links]).T
        angles, roots = np.array([link[2] for link in links]), np.sqrt([link[3] for link in links])
        fans, values = np.full(len(nodes), -1), np.zeros(len(nodes))
        for root in range(len(nodes)):
            if fans[root] < 0:
                fans[root] = root
                for node, before, link, sense in spanning(len(nodes), back, fore, [root]):
                    fans[node], values[node] = root, values[before] + sense * angles[link]
        misfit = signed(angles - values[fore] + values[back])
        if len(links) > len(nodes) - len(set(fans.tolist())):
            ringed = np.bincount(np.concatenate([back, fore]))
            ring, free = (ringed[back] > 1) & (ringed[fore] > 1), np.flatnonzero(ringed > 1)
            design = 1.0 * (fore[ring, None] == free) - (back[ring, None] == free)
            shift = np.zeros(len(nodes))
            shift[free] = np.linalg.lstsq(design * roots[ring, None], (misfit * roots)[ring], rcond=1e-9)[0]
            shift[fore[~ring & (ringed[fore] == 1)]] = shift[back[~ring & (ringed[fore] == 1)]]
            shift[back[~ring & (ringed[back] == 1)]] = shift[fore[~ring & (ringed[back] == 1)]]
            values += shift
            self.horizons[station] = float(max(misfit, key=abs))
            if abs(self.horizons[station]) > 2 * DISAGREEING_ANGLE:
                self.doubts.append(
                    Text(
                        "The angles at {station} miss closing the horizon by {seconds:.0f}″.",
                        station=self.ids[station],
                        seconds=abs(self.horizons[station]) / ARCSECOND,
                    )
                )
        self.readings[station] = {
            node: Reading(int(fans[k]), float(values[k])) for node, k in number.items() if node >= 0
        }

    def missing_length(self, start: int, end: int) -> Text:
        ends = {"start": self.ids[start], "end": self.ids[end]}
        if {(start, end), (end, start)} & self.sloping:
            return Text(
                "The slope distance from {start} to {end} has no zenith angle or height difference. Add one.", **ends
            )
        if (start, end) in self.pointings or (end, start) in self.pointings or end in self.readings.get(start, ()):
            return Text("The length from {start} to {end} is missing. Add it, or use “Omitted measurements”.", **ends)
        return Text(
            "The route is broken: nothing is observed between {start} and {end}. Check the ids and their order.", **ends
        )


def _both_ways(pairs: list[Pair], forward: Floats, backward: Floats) -> dict[Pair, float]:
    def entries() -> Iterator[tuple[Pair, float]]:
        for (a, b), there, back in zip(pairs, forward.tolist(), backward.tolist()):
            if not math.isnan(there):
                yield from (((a, b), there), ((b, a), back))

    return dict(entries())
