"""The conditions that a figure's observations must meet."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from enum import Enum
from typing import NamedTuple

import numpy as np

from ..adjustment.conditions import independent
from ..common.angles import signed
from ..common.arrays import Floats
from ..common.loops import circuits
from ..common.text import Text
from ..survey.survey import Kind
from .figure import Corner, Figure, Side, directed, log_sine, side_of


class Sort(Enum):
    LOCAL = Text("local")
    TRIANGLE = Text("triangle")
    SIDE = Text("side")
    BASE = Text("base")
    BEARING = Text("bearing")
    POSITION = Text("position")


class Condition(NamedTuple):
    """`at` gives the misclosure and its derivatives: radians, or for lengths a natural logarithm."""

    sort: Sort
    points: tuple[int, ...]
    at: Callable[[Floats], Floats]


class Source(NamedTuple):
    """Something that gives the figure its scale or its orientation: the first side's ln length or bearing."""

    points: tuple[int, ...]
    quantity: Floats


def figure_conditions(figure: Figure) -> list[Condition]:
    """Independent conditions: a ring of angles is 2π, a triangle π, and round a pole Σ ± ln sin A = 0."""
    found = [Condition(Sort.LOCAL, (station,), _sum(Corner(ring, 0.0), True)) for station, ring in figure.rings]
    for triangle in figure.triangles:
        if triangle.whole:
            total = Corner(
                np.sum([c.form for c in triangle.corners], axis=0), sum(c.constant for c in triangle.corners) - math.pi
            )
            found.append(Condition(Sort.TRIANGLE, triangle.points, _sum(total, False)))
    rows = [condition.at(figure.values)[1:] for condition in found]
    # Side conditions depend on each other only in a figure that closes, so they are compared at its plotted angles.
    places = {point: place[0] for point, place in figure.shape(figure.values)[1].items()}
    for pole, ring, pairs in _poles(figure):
        found.append(
            Condition(
                Sort.SIDE, (pole, *ring), _sines([(figure.triangles[k].corners[j], sign) for k, j, sign in pairs])
            )
        )
        partials = [sign / math.tan(_plotted(figure.triangles[k].points, j, places)) for k, j, sign in pairs]
        rows.append(np.array(partials) @ [figure.triangles[k].corners[j].form for k, j, _ in pairs])
    return [found[k] for k in independent(rows)]


def _sum(total: Corner, wrapped: bool) -> Callable[[Floats], Floats]:
    """The misclosure (radians) of a sum of angles; `wrapped` leaves whole turns out."""
    return lambda values: np.append(signed(total.at(values)[0]) if wrapped else total.at(values)[0], total.form)


def _sines(corners: list[tuple[Corner, int]]) -> Callable[[Floats], Floats]:
    """The misclosure of a side condition, Σ ± ln sin A, which is a ratio of lengths less one."""
    return lambda values: np.sum([sign * log_sine(corner.at(values)) for corner, sign in corners], axis=0)


def _plotted(points: tuple[int, ...], k: int, places: dict[int, complex]) -> float:
    """The angle (radians) at a triangle's k-th corner, from its plotted points."""
    here, back, fore = (places[points[(k + step) % 3]] for step in range(3))
    return float(np.angle((fore - here) / (back - here)))


def _poles(figure: Figure) -> Iterator[tuple[int, list[int], list[tuple[int, int, int]]]]:
    """Rings of triangles about a pole, round which the sine rule comes back: (triangle, corner, sign)."""
    for pole in sorted(figure.around, key=lambda point: -len(figure.around[point])):
        own = [k for k, triangle in enumerate(figure.triangles) if pole in triangle.points]
        corners = [[(figure.triangles[k].points.index(pole) + step) % 3 for step in (1, 2)] for k in own]
        ends = np.array(
            [[figure.triangles[k].points[j] for j in pair] for k, pair in zip(own, corners)], dtype=int
        ).reshape(-1, 2)
        found = circuits(ends[:, 0], ends[:, 1], np.ones(len(own)), np.zeros(len(figure.ids), dtype=bool))
        for loop in found.loops:
            steps = found.lines(loop)
            yield (
                pole,
                found.vertices(loop)[:-1],
                [(own[n], corners[n][end], sense * (1 - 2 * end)) for n, sense in steps for end in (0, 1)],
            )


class Scaling:
    """The bases, bearings and known points, as they bear on the figure at given values of the observations."""

    def __init__(self, figure: Figure, known: Floats) -> None:
        """`known` is each point's northing + easting·i, or NaN."""
        self.figure, self.known = figure, known
        self.fixed = np.flatnonzero(figure.inside & ~np.isnan(known)).tolist()
        self.pairs: list[Side] = []
        for k, point in enumerate(self.fixed[1:], 1):
            beside = [other for other in self.fixed[:k] if side_of(other, point) in figure.on_side]
            self.pairs.append(((beside or self.fixed)[0], point))

    def sources(self, values: Floats) -> tuple[list[Source], list[Source], dict[int, Floats]]:
        """Those of scale, those of orientation, and the points' places in the figure's own system."""
        figure, observations = self.figure, self.figure.observations
        logs, places = figure.shape(values)
        scales, turns, azimuth = [], [], observations.of(Kind.AZIMUTH)
        for a, b in self.pairs:
            span = places[b] - places[a]
            log = np.append(np.log((self.known[b] - self.known[a]) / span[0]), -span[1:] / span[0])
            scales.append(Source((a, b), log.real))
            turns.append(Source((a, b), log.imag))
        for k in np.flatnonzero(observations.of(Kind.DISTANCE, Kind.AZIMUTH)).tolist():
            a, b = int(observations.station[k]), int(observations.target[k])
            own = np.append(values[k], np.arange(len(values)) == k)
            if azimuth[k]:
                turns += [Source((a, b), own - bearing) for bearing in self._bearing(logs, values, a, b)]
            elif a in places and b in places:
                span = places[b] - places[a]
                scales.append(
                    Source(
                        (a, b), np.append(math.log(own[0] / abs(span[0])), own[1:] / own[0] - (span[1:] / span[0]).real)
                    )
                )
        for a in self.fixed:
            for b in figure.rays.get(a, ()):
                if not figure.inside[b] and not np.isnan(self.known[b]):
                    given = np.append(np.angle(self.known[b] - self.known[a]), np.zeros(len(values)))
                    turns += [Source((a, b), given - bearing) for bearing in self._bearing(logs, values, a, b)]
        return scales, turns, places

    def _bearing(self, logs: dict[Side, Floats], values: Floats, a: int, b: int) -> list[Floats]:
        """A line's bearing (radians) in the figure's own system, if it is a side or is turned from one."""
        if side_of(a, b) in logs:
            return [directed(logs, a, b).imag]
        forms = (
            (other, self.figure.turn(a, other, b)) for other in self.figure.rays.get(a, ()) if side_of(a, other) in logs
        )
        return [
            directed(logs, a, other).imag + Corner(form, 0.0).at(values) for other, form in forms if form is not None
        ][:1]

    def conditions(self, values: Floats) -> list[tuple[Sort, tuple[int, ...], Floats]]:
        """Each further source must agree with the first of its sort, in ln length or in radians."""
        found = []
        scales, turns, _ = self.sources(values)
        for sort, sources in ((Sort.BASE, scales), (Sort.BEARING, turns)):
            for k, source in enumerate(sources[1:], 1):
                gap = source.quantity - sources[0].quantity
                gap[0] = signed(gap[0])
                apart = k < len(self.pairs) and side_of(*source.points) not in self.figure.on_side
                found.append((Sort.POSITION if apart else sort, (*sources[0].points, *source.points), gap))
        return found
