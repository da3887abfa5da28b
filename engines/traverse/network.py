"""A network of traverses by Popov's method: horizons, then angles, then eastings and northings, then heights."""

from __future__ import annotations

import cmath
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..cogo.plane import as_rows, fit_similarity
from ..common import graph
from ..common.angles import signed, whole_circle
from ..common.arrays import Bools, Floats, Ints, mask_of
from ..common.closure import Closure
from ..common.errors import GeometryError
from ..common.loops import Circuits, circuits, spanning, total
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..survey.instrument import Instrument
from ..survey.positions import Positions
from ..survey.survey import Survey
from .bearings import missing_angle, unoriented
from .book import PLUMBED, MeanedBook, Pair, for_traverses, mean_zero, no_leg
from .examination import Examination, examine
from .framework import Framework
from .heights import from_benchmarks, height_warnings
from .limits import Limits
from .successive import successive

TO_FIXED_BEARING = 0.5
"""Legs. A leg has a pointing at each end, and the sight to a fixed bearing only one."""


@dataclass(frozen=True)
class Stage:
    """One quantity's conditions. `names` are the vertices'; `weights` and `totals` are by boundary.

    `values` are the vertices' after correction, NaN where no fixed one reaches. `corrections` are by line.
    They are radians, metres of height, or northing + easting·i in metres.
    """

    names: Sequence[str]
    circuits: Circuits
    closures: list[Closure]
    weights: Floats
    totals: Floats
    corrections: Floats
    values: Floats
    rounds: int


@dataclass(frozen=True)
class CorrectedNetwork:
    """`legs` (northing + easting·i, m) run from `start` to `end`, by the corrected angles."""

    ids: tuple[str, ...]
    start: Ints
    end: Ints
    legs: Floats
    horizons: dict[str, float]
    angles: Stage
    plane: Stage
    heights: Stage
    points: Positions
    framework: Framework
    notes: list[Text]


def traverse_network(
    survey: Survey, limits: Limits | None = None, instrument: Instrument | None = None, progress: Progress = SILENT
) -> CorrectedNetwork:
    """All the legs of a survey on a flat grid. Angles are shared by the number of legs, and all else by length."""
    limits, book = limits or Limits(), MeanedBook(for_traverses(survey), instrument or Instrument())
    pairs = _legs(book)
    start, end = np.array(pairs).T
    lengths = np.array([book.lengths[pair] for pair in pairs])
    progress(0.1)
    angles, bearings, oriented, oriented_on = _angles(book, pairs, limits, progress.part(0.1, 0.5))
    legs = lengths * np.exp(1j * bearings)
    places = np.array(book.places)
    if not oriented:
        legs = legs * _turn_onto_control(book, start, end, legs)

    def closure(allowed: Callable[[float], float]) -> Callable[[float, bool], tuple[float, float]]:
        return lambda length, _: (allowed(length), length)

    plane = _stage(book.ids, start, end, legs, lengths, places, closure(limits.linear), 1e-9, progress.part(0.5, 0.9))
    on_legs = mask_of(book.count, start, end)
    if np.isnan(plane.values[on_legs]).any():
        raise GeometryError(
            "No leg ties these points to a known one: {points}. Add the missing leg, or control.",
            points=listed(survey.points.named(on_legs & np.isnan(plane.values))),
        )
    rises = np.array([book.rises.get(pair, np.nan) for pair in pairs])
    at = ~np.isnan(rises)
    part = graph.components(book.count, start[at], end[at])
    given, benchmarks = from_benchmarks(book, on_legs & ~np.isin(part, part[~np.isnan(book.known[:, 2])]))
    heights = _stage(
        book.ids, start[at], end[at], rises[at], lengths[at], given, closure(limits.height), 1e-9, progress.part(0.9, 1)
    )
    coordinates = np.column_stack([as_rows(plane.values), heights.values])
    framework = Framework(book, dict(zip(pairs, np.angle(legs).tolist())), coordinates, oriented_on, benchmarks)
    return CorrectedNetwork(
        ids=book.ids,
        start=start,
        end=end,
        legs=legs,
        horizons={book.ids[station]: misclosure for station, misclosure in book.horizons.items()},
        angles=angles,
        plane=plane,
        heights=heights,
        points=framework.points,
        framework=framework,
        notes=list(height_warnings(heights.closures)),
    )


def examine_network(result: CorrectedNetwork, limits: Limits, progress: Progress = SILENT) -> Examination:
    """What the rest of the book says of the network."""
    return examine(result.framework, result.points, result.angles.closures, result.plane.closures, limits, progress)


def _legs(book: MeanedBook) -> list[Pair]:
    """Every measured line to a new point, once. Raises if a station's legs lack a length or an angle."""
    once = {frozenset(pair): pair for pair in reversed(book.lengths) if not all(book.placed[end] for end in pair)}
    pairs = [pair for pair in book.lengths if once.get(frozenset(pair)) == pair]
    book.refuse_plumbed(pair for pair in pairs if book.occupied.issuperset(pair))
    pairs = [pair for pair in pairs if not _for_height_alone(book, pair) and not _for_height_alone(book, pair[::-1])]
    if not pairs:
        raise no_leg()
    around = defaultdict(list)
    for a, b in pairs:
        around[a].append(b)
        around[b].append(a)
    for station, readings in book.readings.items():
        for target in readings if not book.placed[station] else ():
            ends_here = len(around[station]) < 2 or (len(around[target]) < 2 and not book.placed[target])
            if (station, target) not in book.lengths and station in book.readings.get(target, ()) and ends_here:
                raise GeometryError("{reason}", reason=book.missing_length(station, target))
    for station, others in around.items():
        if book.placed[station] or station not in book.occupied:
            continue
        # A junction may be set up once for each route through it, so a leg needs an angle to one other leg only.
        fans = Counter(reading.fan for other in others if (reading := book.readings.get(station, {}).get(other)))
        for other in others[1:]:
            reading = book.readings.get(station, {}).get(other)
            if not (reading and fans[reading.fan] > 1) and book.bearing(station, other) is None:
                raise missing_angle(book, others[0], station, other)
    return pairs


def _for_height_alone(book: MeanedBook, sight: Pair) -> bool:
    """A sight with no direction to a point where nobody stood: one that is plumbed, or a benchmark's."""
    target = sight[1]
    levelled = book.lengths[sight] < PLUMBED or not np.isnan(book.known[target, 2])
    return levelled and not (book.placed[target] or target in book.occupied or book.sighted(*sight))


def _angles(
    book: MeanedBook, pairs: list[Pair], limits: Limits, progress: Progress
) -> tuple[Stage, Floats, bool, set[Pair]]:
    """The angles' stage, the legs' bearings (radians), whether any is known, and the sights to known directions.

    The unknowns are the bearings of the circles' zeros. A leg with the readings a and b at its ends makes them differ
    by a + 180° − b. A fixed bearing ties one, with half a leg.
    """
    fans: dict[Pair, int] = {}
    ends = [
        [
            (fans.setdefault((here, r.fan), len(fans)), r.value)
            if (r := book.readings.get(here, {}).get(there))
            else None
            for here, there in (pair, pair[::-1])
        ]
        for pair in pairs
    ]
    names, held = [book.ids[station] for station, _ in fans], [np.nan] * len(fans)
    links = [
        (a[0], b[0], a[1] + np.pi - b[1], 1.0)
        for pair, (a, b) in zip(pairs, ends)
        if a and b and pair not in book.azimuths
    ]
    legs, oriented_on = {*pairs, *(pair[::-1] for pair in pairs)}, set[Pair]()
    for (station, fan), node in fans.items():
        references = book.references(station, fan, set())
        oriented_on.update((station, target) for target in references)
        on_legs = {target: zero for target, zero in references.items() if (station, target) in legs}
        groups = [{target: zero} for target, zero in on_legs.items()] + [
            {t: z for t, z in references.items() if t not in on_legs}
        ]
        for group in filter(None, groups):
            links.append((len(names), node, 0.0, TO_FIXED_BEARING))
            names.append(book.ids[next(iter(group))])
            held.append(mean_zero(group))
    oriented = len(names) > len(fans) or all(pair in book.azimuths for pair in pairs)
    if not oriented and fans:
        held[0] = 0.0
    first, second, turns, weights = np.array(links).reshape(-1, 4).T

    def closure(legs: float, closed: bool) -> tuple[float, float]:
        return limits.angular(round(legs), closed), round(legs)

    stage = _stage(
        names, first.astype(int), second.astype(int), turns, weights, np.array(held), closure, 1e-13, progress, signed
    )
    bearings = np.array([book.azimuths.get(pair, np.nan) for pair in pairs])
    for k, (a, b) in enumerate(ends):
        both = [stage.values[end[0]] + end[1] + turn for end, turn in ((a, 0.0), (b, np.pi)) if end]
        if both and np.isnan(bearings[k]):
            bearings[k] = both[0] + signed(both[-1] - both[0]) / 2
    if np.isnan(bearings).any():
        station = pairs[int(np.isnan(bearings).argmax())][0]
        raise unoriented(book, station)
    return stage, whole_circle(bearings), oriented, oriented_on


def _stage(
    names: Sequence[str],
    first: Ints,
    second: Ints,
    differences: Floats,
    weights: Floats,
    held: Floats,
    closure: Callable[[float, bool], tuple[float, float]],
    settled: float,
    progress: Progress,
    wrap: Callable[[Floats], Floats] = np.asarray,
) -> Stage:
    """Correct the `differences` along the lines so that every loop closes, and carry the `held` values through them.

    A boundary's correction is shared among its lines by their `weights`. `closure` gives a loop's allowance and size.
    """
    fixed: Bools = ~np.isnan(held)
    found = circuits(first, second, weights, fixed, progress.part(0, 0.4))
    sums = np.array([total(run.steps, differences) for run in found.boundaries])
    sizes = np.array([total(run.steps, weights, directed=False) for run in found.boundaries])
    gaps = [
        total(loop.steps, sums) - (0 if loop.closed else held[loop.vertices[-1]] - held[loop.vertices[0]])
        for loop in found.loops
    ]
    misclosures = wrap(np.array(gaps, dtype=differences.dtype))
    totals, rounds = successive(
        [loop.steps for loop in found.loops], sizes, misclosures, settled, progress.part(0.4, 1)
    )
    corrections = np.zeros_like(differences)
    for run, correction, size in zip(found.boundaries, totals, sizes):
        line, sense = np.array(run.steps).T
        corrections[line] = sense * correction * weights[line] / size
    values, corrected = held.tolist(), (differences + corrections).tolist()
    for vertex, before, line, sense in spanning(len(held), first, second, np.flatnonzero(fixed).tolist()):
        values[vertex] = values[before] + sense * corrected[line]
    closures = [
        Closure(
            tuple(names[v] for v in found.vertices(loop)),
            gap,
            *closure(total(loop.steps, sizes, False).real, loop.closed),
        )
        for loop, gap in zip(found.loops, misclosures.tolist())
    ]
    return Stage(names, found, closures, sizes, totals, corrections, np.array(values), rounds)


def _turn_onto_control(book: MeanedBook, start: Ints, end: Ints, legs: Floats) -> complex:
    """With no known bearing, the turn (cos θ + i sin θ) that lays the network best on its known points."""
    part = graph.components(book.count, start, end)
    local = {int(start[0]): 0j}
    for vertex, before, line, sense in spanning(book.count, start, end, [int(start[0])]):
        local[vertex] = local[before] + sense * legs[line]
    known = [point for point in local if book.placed[point]]
    fit = (
        fit_similarity([local[point] for point in known], [book.places[point] for point in known], rigid=True)
        if known
        else None
    )
    if fit is None or len(set(part[start].tolist())) > 1:
        raise unoriented(book, (known or list(local))[0])
    return cmath.rect(1, cmath.phase(fit.factor))
