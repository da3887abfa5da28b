"""Strength of figure: how well chains of triangles carry a length from one side to another."""

from __future__ import annotations

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex, as_rows
from ..common.angles import ARCSECOND, DEGREE
from ..common.arrays import Floats
from ..common.errors import GeometryError, InputError
from ..common.text import Text
from ..survey.positions import Positions
from ..survey.survey import Kind, Survey
from ..triangulation.figure import Figure, Side, side_of

ONE_FIGURE, DESIRABLE, BETWEEN_BASES = 25.0, 80.0, 110.0
"""Limits on R: for one figure, and the desirable and the greatest for a chain between two bases."""
WELL_SHAPED = (30 * DEGREE, 120 * DEGREE)


class ChainTriangle(NamedTuple):
    """One triangle of a chain, with the angles (radians) that face its known side, its wanted side, and the third."""

    points: tuple[str, ...]
    known: tuple[str, ...]
    wanted: tuple[str, ...]
    angles: tuple[float, ...]
    term: float

    @property
    def well_shaped(self) -> bool:
        """Whether every angle lies between 30° and 120°."""
        return all(WELL_SHAPED[0] - 1e-9 <= angle <= WELL_SHAPED[1] + 1e-9 for angle in self.angles)


@dataclass(frozen=True)
class Strength:
    """`directions` is D, the observed ones less two, and `conditions` is C. `chains` are the best two."""

    directions: int
    conditions: int
    chains: list[list[ChainTriangle]]
    limit: float
    points: Positions
    sides: list[tuple[str, str]]
    notes: list[Text]

    @property
    def factor(self) -> float:
        """(D − C) / D, a ratio."""
        return (self.directions - self.conditions) / self.directions

    @property
    def values(self) -> list[float]:
        """Each chain's R = (D − C) / D · Σ(δa² + δa·δb + δb²), in squared millionths of a logarithm. Less is better."""
        return [self.factor * sum(step.term for step in chain) for chain in self.chains]


def term(first: float, second: float) -> float:
    """δa² + δa·δb + δb² for two angles in radians. δ = 10⁶ · log₁₀e · 1″ · cot(angle).

    That is the change of log₁₀ sin for one second, in millionths.
    """
    a, b = (1e6 * math.log10(math.e) * ARCSECOND / math.tan(angle) for angle in (first, second))
    return a * a + a * b + b * b


def strength_of_figure(
    survey: Survey, known: Sequence[str], wanted: Sequence[str], limit: float | None = None
) -> Strength:
    """R for the best two chains from the `known` side to the `wanted` one, each given by its ends' ids.

    C = (n′ − s′ + 1) + (n − 2s + 3), for n lines and s stations, of which n′ are sighted both ways, from s′ stations.
    The shape comes from the sites' coordinates (m) if all have some, and otherwise from the observed angles.
    """
    survey = survey.keeping(survey.observations.use & survey.observations.of(Kind.DIRECTION, Kind.ANGLE))
    observations, points = survey.observations, survey.points
    sighted = {
        (a, b)
        for end in (observations.target, observations.backsight)
        for a, b in zip(observations.station.tolist(), end.tolist())
        if b >= 0
    }
    places, notes = as_complex(points.coordinates), list(survey.notes)
    if np.isnan(places[observations.touched(len(points))]).any():
        figure = Figure(survey)
        places = np.full(len(points), np.nan, dtype=complex)
        for point, place in figure.shape(figure.values)[1].items():
            places[point] = 1000 * place[0]
        notes.append(
            Text(
                "Not every site has coordinates, so the figure is drawn from its angles, at an arbitrary place and "
                "size."
            )
        )
    triangles = _triangles({pair for pair in sighted if not np.isnan(places[list(pair)]).any()}, places)
    sides = sorted(triangles)
    inside = sorted({point for side in sides for point in side})
    start, end = (_side(points.numbers(), names, triangles) for names in (known, wanted))
    if start == end:
        raise InputError("The known side and the wanted side are the same. Choose two different ones.")
    rays = {pair for pair in sighted if side_of(*pair) in triangles}
    both = [side for side in sides if side in rays and side[::-1] in rays]
    conditions = (
        len(both) - len({point for side in both for point in side}) + bool(both) + len(sides) - 2 * len(inside) + 3
    )

    best = _best_chain(triangles, places, start, end, None)
    if best is None:
        raise GeometryError("No chain of triangles leads from the known side to the wanted one.")
    others = (_best_chain(triangles, places, start, end, three) for three, _, _ in best[1])
    chains = [best, *sorted(filter(None, others))[:1]]
    single = any(sum(point in side for side in sides) == len(inside) - 1 for point in inside)
    status = ("computed",) * len(inside)
    drawn = Positions(
        tuple(points.named(inside)),
        np.column_stack([as_rows(places[inside]), np.full(len(inside), np.nan)]),
        np.full((len(inside), 3, 3), np.nan),
        status,
    )

    def step(three: tuple[int, ...], a: Side, b: Side) -> ChainTriangle:
        facing = _facing(three, a, places), _facing(three, b, places)
        names = [tuple(points.named(list(own))) for own in (three, a, b)]
        return ChainTriangle(names[0], names[1], names[2], (*facing, math.pi - sum(facing)), term(*facing))

    limit = limit or (ONE_FIGURE if single else BETWEEN_BASES)
    return Strength(
        len(rays) - 2,
        conditions,
        [[step(*own) for own in chain] for _, chain in chains],
        limit,
        drawn,
        [(points.ids[a], points.ids[b]) for a, b in sides],
        notes,
    )


def _triangles(sighted: set[Side], places: Floats) -> dict[Side, list[tuple[int, ...]]]:
    """By side, the triangles that have at least two angles observed."""
    around = defaultdict(set)
    for a, b in sighted:
        around[a].add(b)
        around[b].add(a)
    found: dict[Side, list[tuple[int, ...]]] = defaultdict(list)
    for a in sorted(around):
        for b, c in itertools.combinations(sorted(other for other in around[a] if other > a), 2):
            corners = sum((p, q) in sighted and (p, r) in sighted for p, q, r in ((a, b, c), (b, c, a), (c, a, b)))
            if corners > 1 and abs(((places[b] - places[a]).conjugate() * (places[c] - places[a])).imag) > 1e-6:
                for side in ((a, b), (a, c), (b, c)):
                    found[side].append((a, b, c))
    return dict(found)


def _side(numbers: dict[str, int], names: Sequence[str], triangles: dict[Side, list[tuple[int, ...]]]) -> Side:
    """The side between two named points."""
    side = side_of(*(numbers.get(name, -1) for name in names)) if len(names) == 2 else None
    if side is None or side not in triangles:
        raise InputError(
            "“{side}” is not a side of any triangle. Write its two ends, such as A,B.", side=",".join(names)
        )
    return side


def _facing(three: tuple[int, ...], side: Side, places: Floats) -> float:
    """The triangle's angle (radians) opposite the side. `places` are complex numbers."""
    corner = places[sum(three) - sum(side)]
    return abs(float(np.angle((places[side[0]] - corner) / (places[side[1]] - corner))))


Chain = tuple[float, list[tuple[tuple[int, ...], Side, Side]]]


def _best_chain(
    triangles: dict[Side, list[tuple[int, ...]]],
    places: Floats,
    start: Side,
    end: Side,
    without: tuple[int, ...] | None,
) -> Chain | None:
    """The chain with the least sum of `term`, and that sum. It avoids the triangle `without`.

    Dijkstra's search over sides, never through one triangle twice running.
    """
    queue: list[Chain] = [(0.0, [])]
    done = set()
    while queue:
        cost, chain = heapq.heappop(queue)
        last, side = (chain[-1][0], chain[-1][2]) if chain else ((), start)
        if side == end:
            return cost, chain
        if (last, side) not in done:
            done.add((last, side))
            for three in (three for three in triangles[side] if three not in (last, without)):
                for onward in (side_of(a, b) for a, b in itertools.combinations(three, 2) if (a, b) != side):
                    step = term(_facing(three, side, places), _facing(three, onward, places))
                    heapq.heappush(queue, (cost + step, [*chain, (three, side, onward)]))
    return None
