"""Points fixed by rays and distances from known ones."""

from __future__ import annotations

import cmath
import dataclasses
import itertools
import math
from collections import defaultdict
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..approximate.frame import Frame
from ..approximate.heights import horizontal_lengths
from ..approximate.sightings import NORTH, Sightings
from ..cogo.fix import PAIRED, fix
from ..cogo.loci import Arc, Circle, Locus, Ray, meet
from ..cogo.plane import as_complex, cross
from ..common import graph
from ..common.angles import DEGREE
from ..common.arrays import Bools, Ints, members
from ..common.errors import CancelledError, GeometryError, InputError, SurveyError
from ..common.progress import SILENT, Progress
from ..common.text import Text
from ..network.network import marks
from ..network.settings import Settings
from ..survey.survey import Kind, Observations, Survey
from .batch import Batch, Fixes

WEAK = 30 * DEGREE


class SolutionChoice(IntEnum):
    """Which of two solutions to give. Right is of the line between the known points, in the order of their rows."""

    BOTH = 0
    RIGHT_OR_NEAR = 1
    LEFT_OR_FAR = 2


class Intersected(NamedTuple):
    """`crossing` is the best angle (0 to 90°, in radians) at which two of the point's loci meet."""

    point: str
    rays: int
    distances: int
    crossing: float
    dof: int
    sigma0: float


class _Start(NamedTuple):
    place: complex
    loci: list[Locus]


def intersect(
    survey: Survey, settings: Settings, side: SolutionChoice = SolutionChoice.BOTH, progress: Progress = SILENT
) -> Fixes[Intersected]:
    """A point with two solutions comes out twice, as `P_right` and `P_left`, or as `P_near` and `P_far`."""
    observations, points = survey.observations.take(survey.observations.use), survey.points
    mark, placed = marks(survey), points.placed()
    wanted = np.flatnonzero(observations.touched(len(points)) & ~placed & ~mark).tolist()
    if not wanted:
        raise InputError("Every point is a known one, so there is nothing to intersect.")
    frame = Frame(Sightings(observations, horizontal_lengths(observations, points.known()[:, 2]), mark), lambda: None)
    frame.orient(NORTH, 0.0)
    frame.add(dict(zip(np.flatnonzero(placed).tolist(), as_complex(points.coordinates[placed]).tolist())))
    names, rough = {place: points.ids[number] for number, place in frame.at.items()}, as_complex(points.coordinates)

    starts, refusals, notes, ambiguous = {}, {}, [], []
    for point in wanted:
        loci = frame.loci(point)
        try:
            places = _places(loci, names, complex(rough[point]))
        except GeometryError as error:
            refusals[point] = error.text
            continue
        if len(places) == 2:
            labelled, note = _labelled(survey, point, loci, places, side)
            notes.append(note)
            places = list(labelled.values())
            if side == SolutionChoice.BOTH:
                survey = _doubled(survey, point, list(labelled))
                ambiguous += [survey.points.ids[point], survey.points.ids[-1]]
                starts[len(survey.points) - 1] = _Start(places[1], loci)
        starts[point] = _Start(places[0], loci)

    batch = Batch(survey.noting(*notes), settings)
    for point, reason in refusals.items():
        batch.refuse(point, reason)
    anchored = np.append(placed | mark, np.zeros(len(survey.points) - len(placed), dtype=bool))
    fixes = batch.finish(_solved(batch, starts, anchored, progress))
    status = tuple(
        "ambiguous" if name in ambiguous else own for name, own in zip(fixes.points.ids, fixes.points.status)
    )
    return dataclasses.replace(fixes, points=dataclasses.replace(fixes.points, status=status))


def _places(loci: list[Locus], names: dict[complex, str], rough: complex) -> list[complex]:
    """One place, or two between which nothing decides."""
    if len(loci) < 2 or all(isinstance(locus, Arc) for locus in loci):
        raise GeometryError(
            "an intersection needs two rays or distances from known points, and a ray needs a known backsight or an "
            "azimuth."
        )
    pairs = list(itertools.combinations(loci[: 2 * PAIRED], 2))
    found = fix(loci) if any(meet(a, b) and not _parallel(a, b) for a, b in pairs) else None
    if found is None:
        raise _apart(*next((pair for pair in pairs if _from(pair[0]) != _from(pair[1])), pairs[0]), names)
    twins = [found.point] if found.twin is None else [found.point, found.twin]
    if len(loci) == 2:
        twins = meet(loci[0], loci[1])
    return twins if cmath.isnan(rough) else [min(twins, key=lambda place: abs(place - rough))]


def _parallel(a: Locus, b: Locus) -> bool:
    return isinstance(a, Ray) and isinstance(b, Ray) and abs(math.sin(a.bearing - b.bearing)) < 3 * a.sd


def _from(locus: Locus) -> complex:
    return locus[0]


def _apart(a: Locus, b: Locus, names: dict[complex, str]) -> GeometryError:
    ends = {"first": names[_from(a)], "second": names[_from(b)]}
    if _parallel(a, b):
        return GeometryError("the rays from {first} and {second} are parallel. Sight it from another station.", **ends)
    if isinstance(a, Ray) and isinstance(b, Ray):
        return GeometryError(
            "the rays from {first} and {second} diverge, and do not meet. Check the angles' sense.", **ends
        )
    if isinstance(a, Circle) and isinstance(b, Circle):
        apart = abs(a.centre - b.centre)
        gap = max(apart - a.radius - b.radius, abs(a.radius - b.radius) - apart)
        return GeometryError(
            "the circles about {first} and {second} do not meet, by {gap:.3f} m. Check the distances.", gap=gap, **ends
        )
    return GeometryError(
        "the ray and the circle from {first} and {second} do not meet. Check the observations.", **ends
    )


def _labelled(
    survey: Survey, point: int, loci: list[Locus], places: list[complex], side: SolutionChoice
) -> tuple[dict[str, complex], Text]:
    """The places to give, by the suffix of their ids, and a note on the choice."""
    observations, points = survey.observations, survey.points
    ray = next((locus for locus in loci if isinstance(locus, Ray)), None)
    if ray is not None:
        found = dict(zip(("near", "far"), sorted(places, key=lambda place: abs(place - ray.origin))))
        where = [Text("the nearer along the ray"), Text("the farther along the ray")]
    else:
        others = np.column_stack([observations.station, observations.target])[
            observations.use & ((observations.station == point) | (observations.target == point))
        ]
        base = [other for other in dict.fromkeys(others.ravel().tolist()) if points.placed()[other]][:2]
        start, end = as_complex(points.coordinates[base])[[0, -1]].tolist()
        found = dict(zip(("right", "left"), sorted(places, key=lambda place: -cross(end - start, place - start))))
        line = " → ".join(points.named(base))
        where = [Text("to the right of {line}", line=line), Text("to the left of {line}", line=line)]
    if side == SolutionChoice.BOTH:
        return found, Text(
            "{point} has two solutions, and both are given: {first} and {second}. "
            "Choose the side, or add an observation.",
            point=points.ids[point],
            first=where[0],
            second=where[1],
        )
    return dict([list(found.items())[side - 1]]), Text(
        "{point} has two solutions. As asked, it is {where}.", point=points.ids[point], where=where[side - 1]
    )


def _doubled(survey: Survey, point: int, suffixes: list[str]) -> Survey:
    """The survey with a twin of the point, which has copies of its observations."""
    observations, ids = survey.observations, list(survey.points.ids)
    first, second = (f"{ids[point]}_{suffix}" for suffix in suffixes)
    while first in ids or second in ids:
        first, second = f"{first}_", f"{second}_"
    ids[point] = first
    copies = observations.take(observations.touching(np.arange(len(ids)) == point))
    ends = {
        end: np.where(getattr(copies, end) == point, len(ids), getattr(copies, end))
        for end in ("station", "target", "backsight")
    }
    points = dataclasses.replace(survey.points, ids=tuple(ids)).including([second])
    return dataclasses.replace(
        survey, points=points, observations=Observations.join([observations, dataclasses.replace(copies, **ends)])
    )


def _solved(batch: Batch, starts: dict[int, _Start], anchored: Bools, progress: Progress) -> list[Intersected]:
    """Each point with its own observations and those that orient its stations.

    Points joined by an angle go together.
    """
    observations, count = batch.survey.observations, len(anchored)
    solvable = anchored.copy()
    solvable[list(starts)] = True
    towards_known = anchored[observations.target] & np.append(anchored, True)[observations.backsight]
    usable = observations.use & ~observations.touching(~solvable) & (anchored[observations.station] | towards_known)
    joined = usable & (observations.backsight >= 0) & ~anchored[observations.target] & ~anchored[observations.backsight]
    group = graph.components(count, observations.target[joined], observations.backsight[joined])
    new = np.select(
        [~anchored[observations.station], ~anchored[observations.target]],
        [observations.station, observations.target],
        observations.backsight,
    )
    own = usable & observations.touching(~anchored)
    rows = members(group[new[own]], count)
    orienting = np.flatnonzero(usable & ~own & observations.of(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH))
    at_station, own_rows = members(observations.station[orienting], count), np.flatnonzero(own)
    groups = defaultdict(list)
    for point in sorted(starts):
        groups[group[point]].append(point)

    details = []
    for done, (label, points) in enumerate(groups.items()):
        progress(done / len(groups))
        which: Ints = own_rows[rows[label]]
        turned = which[np.isin(observations.kind[which], (Kind.DIRECTION, Kind.ANGLE))]
        more = np.concatenate(
            [orienting[at_station[station]] for station in np.unique(observations.station[turned])] or [which[:0]]
        )
        more = more[(observations.setup[more] < 0) | np.isin(observations.setup[more], observations.setup[turned])]
        try:
            result = batch.solve(
                np.sort(np.concatenate([which, more])), {point: starts[point].place for point in points}
            )
        except CancelledError:
            raise
        except SurveyError as error:
            for point in points:
                batch.refuse(point, error.text)
            continue
        details += [_detail(batch, point, starts[point], result.dof, result.sigma0) for point in points]
    return details


def _detail(batch: Batch, point: int, start: _Start, dof: int, sigma0: float) -> Intersected:
    name, (place, loci) = batch.survey.points.ids[point], start
    normals = [
        complex(*(locus.miss(place + step)[0] - locus.miss(place - step)[0] for step in (1e-3, 1e-3j)))
        for locus in loci[:40]
    ]
    crossing = max(
        math.asin(abs(math.sin(cmath.phase(a) - cmath.phase(b)))) for a, b in itertools.combinations(normals, 2)
    )
    if crossing < WEAK:
        batch.notes.append(
            Text(
                "{point} is a weak intersection: its lines cross at only {angle:.1f}°, and its predicted error is "
                "{error:.3f} m.",
                point=name,
                angle=crossing / DEGREE,
                error=math.sqrt(batch.covariance[point, 0, 0] + batch.covariance[point, 1, 1]),
            )
        )
    rays, distances = (sum(isinstance(locus, kind) for locus in loci) for kind in (Ray, Circle))
    return Intersected(name, rays, distances, crossing, dof, sigma0)
