"""The field book, meaned: each station's angles with its horizon closed, and each line's length, rise and azimuth."""

from __future__ import annotations

import cmath
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex
from ..common.angles import ARCSECOND, group_mean_angles, signed, whole_circle
from ..common.arrays import Floats, filled, weights_of
from ..common.errors import GeometryError
from ..common.loops import spanning
from ..common.text import Text
from ..readings.means import mean_repeats
from ..readings.sights import sights_of
from ..survey.instrument import Instrument
from ..survey.kinds import ON_GRID, PLUMB, Kind
from ..survey.survey import Survey
from ..survey.unused import only_kinds

Pair = tuple[int, int]
TURNED = (Kind.DIRECTION, Kind.ANGLE)
ALONG_A_LINE = (Kind.DISTANCE, Kind.SLOPE_DISTANCE, Kind.ZENITH, Kind.HEIGHT_DIFFERENCE)
PLUMBED = 1e-3
"""Metres. A sight that is shorter than this in plan goes straight up or down."""
FINEST = 0.001 * ARCSECOND
"""The deviation that a held angle has in closing a horizon, where zero would swamp the arithmetic."""


class Reading(NamedTuple):
    """Radians, clockwise. Readings at a station that have the same `fan` share one zero."""

    fan: int
    value: float


def for_traverses(survey: Survey) -> Survey:
    """The survey with the kinds that a traverse uses, each under the name that it has on the grid."""
    # A vertical sight keeps its zenith angle and its length, and those are used or reported.
    survey = survey.with_observations(use=survey.observations.use & ~survey.observations.of(*PLUMB))
    survey = only_kinds(survey, (*TURNED, Kind.AZIMUTH, *ALONG_A_LINE))
    return survey.with_observations(kind=np.array(ON_GRID)[survey.observations.kind])


class MeanedBook:
    """Points are numbers, and `places` are northing + easting·i in metres.

    `meaned` has one observation for each mean of faces and rounds, and `sights` the same by sight. `lengths` (m,
    horizontal), `rises` (m) and `azimuths` (radians) hold each line in both senses, as the weighted mean from both its
    ends. `horizons` are the misclosures (radians) of the stations whose angles go right round.
    """

    def __init__(self, survey: Survey, instrument: Instrument) -> None:
        if not survey.observations.use.any():
            raise no_leg()
        self.survey, self.instrument = survey, instrument
        self.ids, self.count = survey.points.ids, len(survey.points)
        self.known = survey.points.known()
        self.places: list[complex] = as_complex(self.known).tolist()
        self.placed: list[bool] = survey.points.placed().tolist()
        self.means = mean_repeats(survey, instrument)
        self.meaned = self.means.weighted.observations
        self.sights = sights = sights_of(self.meaned, self.known[:, 2], instrument)

        read = self.means.read.observations
        self.pointings = Counter(pair[1:] for pair in sorted({*zip(*_lists(read.row, read.station, read.target))}))
        pairs = list(zip(*_lists(sights.station, sights.target)))
        # A staff may be read at a point that no theodolite stood on.
        self.occupied = set(read.station[~read.of(Kind.HEIGHT_DIFFERENCE)].tolist())
        self.sloping = {pair for pair, k in zip(pairs, sights.entry[:, Kind.SLOPE_DISTANCE].tolist()) if k >= 0}
        lengths, rises = sights.mean_length, sights.mean_rise
        self.lengths, self.rises = _both_ways(pairs, lengths, lengths), _both_ways(pairs, rises, -rises)
        turn = np.pi * (sights.station > sights.target)
        weights = np.nan_to_num(weights_of(sights.pick(Kind.AZIMUTH, self.meaned.sd)))
        forward = sights.pick(Kind.AZIMUTH, self.meaned.value) - turn
        azimuths = group_mean_angles(sights.line, forward, len(sights), weights)[sights.line] + turn
        self.azimuths = _both_ways(pairs, azimuths, azimuths + np.pi)

        self.horizons: dict[int, float] = {}
        self.readings: dict[int, dict[int, Reading]] = {}
        self.together: dict[int, list[set[int]]] = {}
        for station, links in self._links().items():
            self._close_horizon(station, links)

    @cached_property
    def repeats(self) -> list[list[int]]:
        """For each mean, its readings' numbers in the survey."""
        found: list[list[int]] = [[] for _ in range(len(self.meaned))]
        for mean, reading in zip(*_lists(self.means.group, self.means.taken)):
            found[mean].append(reading)
        return found

    def angle(self, station: int, back: int, fore: int) -> float | None:
        """Radians, clockwise from `back` to `fore`, if the station's readings connect them."""
        readings = self.readings.get(station, {})
        if back not in readings or fore not in readings or readings[back].fan != readings[fore].fan:
            return None
        return whole_circle(readings[fore].value - readings[back].value)

    def turned_directly(self, station: int, back: int, fore: int) -> bool:
        """Whether one angle, or one set of directions, holds both targets."""
        return any(back in targets and fore in targets for targets in self.together.get(station, ()))

    def sighted(self, station: int, target: int) -> bool:
        """Whether a reading or an azimuth gives the line a direction."""
        return target in self.readings.get(station, ()) or (station, target) in self.azimuths

    def bearing(self, start: int, end: int) -> float | None:
        """Radians, as known from both points' coordinates, or from an azimuth."""
        line = self.places[end] - self.places[start]
        return whole_circle(cmath.phase(line)) if abs(line) > 1e-4 else self.azimuths.get((start, end))

    def references(self, station: int, fan: int, besides: set[int]) -> dict[int, float]:
        """The bearing (radians) of the fan's zero by each target whose bearing is known: that less its reading."""
        found = {}
        for target, reading in self.readings.get(station, {}).items():
            if reading.fan == fan and target not in besides and (bearing := self.bearing(station, target)) is not None:
                found[target] = bearing - reading.value
        return found

    def _links(self) -> dict[int, list[tuple[int, int, float, float]]]:
        """By station: (from, to, radians, weight), where a circle's zero is a point numbered below zero.

        The weights leave out the centring, which is the same all round a horizon and so cannot open it.
        """
        at = np.flatnonzero(self.meaned.of(*TURNED))
        own = self.means.meaned.observations.take(at)
        of_one = self.instrument.of_reading(own, np.zeros(len(at)))
        weights = weights_of(np.maximum(filled(own.sd, of_one / np.sqrt(self.means.count[at])), FINEST))
        origin = np.where(own.backsight >= 0, own.backsight, -1 - own.setup)
        links = defaultdict(list)
        for station, back, fore, mean, weight in zip(*_lists(own.station, origin, own.target, own.value, weights)):
            links[station].append((back, fore, mean, weight))
        return links

    def _close_horizon(self, station: int, links: list[tuple[int, int, float, float]]) -> None:
        """Chain the angles. A ring of them shares its misclosure by least squares: equally, for equal weights."""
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
        self.readings[station] = {
            node: Reading(int(fans[k]), float(values[k])) for node, k in number.items() if node >= 0
        }

    def refuse_plumbed(self, legs: Iterable[Pair]) -> None:
        """No bearing can be carried along a leg that has no length in plan."""
        for leg in legs:
            if self.lengths.get(leg, math.inf) < PLUMBED:
                raise GeometryError(
                    "The leg from {start} to {end} is plumbed, so no bearing can be carried along it. "
                    "Use “Adjust network”, with a gyro bearing or a second plumb line beyond it.",
                    start=self.ids[leg[0]],
                    end=self.ids[leg[1]],
                )

    def missing_length(self, start: int, end: int) -> Text:
        """Why a leg has no horizontal length, and what to do."""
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
    """The values that are not NaN, by line and by the same line reversed."""

    def entries() -> Iterator[tuple[Pair, float]]:
        for (a, b), there, back in zip(pairs, forward.tolist(), backward.tolist()):
            if not math.isnan(there):
                yield from (((a, b), there), ((b, a), back))

    return dict(entries())


def _lists(*columns: np.ndarray) -> list[list]:  # type: ignore[type-arg]
    return [column.tolist() for column in columns]


def mean_zero(zeros: dict[int, float]) -> float:
    """The mean (radians) of a circle's orientations by several targets."""
    first = next(iter(zeros.values()))
    return first + sum(signed(value - first) for value in zeros.values()) / len(zeros)


def no_leg() -> GeometryError:
    return GeometryError("No traverse leg was found. A leg needs a length to a point that is not known.")
