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

from ..adjustment.result import Adjustment
from ..cogo.loci import Circle, Locus, Ray
from ..cogo.plane import as_complex, cross
from ..common import graph
from ..common.angles import DEGREE
from ..common.arrays import Bools, Ints, members
from ..common.errors import CancelledError, GeometryError, InputError, SurveyError
from ..common.progress import SILENT, Progress
from ..common.text import Text, arrowed
from ..network.network import marks
from ..network.settings import Settings
from ..survey.kinds import BEARINGS, IN_PLAN, Kind
from ..survey.survey import Observations, Survey
from .batch import Batch, for_job
from .fixes import TOLERANCE, Fixes
from .meeting import loci_on_grid, meeting_places, places_in_space, too_few
from .resection import TURNED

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
    """`place` is None for a point that lies on spheres alone, which the adjustment intersects."""

    place: complex | None
    loci: list[Locus]


def intersect(
    survey: Survey,
    settings: Settings,
    side: SolutionChoice = SolutionChoice.BOTH,
    tolerance: float = TOLERANCE,
    progress: Progress = SILENT,
) -> Fixes[Intersected]:
    """Each new point by least squares, from all that joins it to known points. The rest are checks.

    A point with two solutions comes out twice, as `P_right` and `P_left`, or as `P_near` and `P_far`. `tolerance` (m)
    limits the misses of the checks, and the predicted error of a weak intersection.
    """
    survey, settings = for_job(survey, settings)
    observations, points = survey.observations.take(survey.observations.use), survey.points
    mark, placed, rough = marks(survey), points.placed(), as_complex(points.coordinates)
    wanted = np.flatnonzero(observations.touched(len(points), observations.of(*IN_PLAN)) & ~placed & ~mark).tolist()
    if not wanted:
        raise InputError("Every point is a known one, so there is nothing to intersect.")
    names = dict(zip(rough[placed].tolist(), points.named(placed)))
    aimed_at = observations.touched(len(points), observations.of(*BEARINGS))

    starts, refusals, notes, ambiguous = {}, {}, [], []
    for point, loci in loci_on_grid(survey, settings, wanted, mark).items():
        try:
            places = meeting_places(loci, names, complex(rough[point]))
        except GeometryError as error:
            if too_few(loci) and not aimed_at[point] and not np.isnan(points.known()[point, 2]):
                continue  # a benchmark, sighted for its height
            in_space = places_in_space(observations, points, point, loci)
            if in_space is None:
                refusals[point] = error.text
                continue
            if not in_space:
                starts[point] = _Start(None, loci)
                continue
            places = in_space
        if len(places) == 2:
            labelled, note = _labelled(survey, point, loci, places, side)
            notes.append(note)
            places = list(labelled.values())
            if side == SolutionChoice.BOTH:
                survey = _doubled(survey, point, list(labelled))
                ambiguous += [survey.points.ids[point], survey.points.ids[-1]]
                starts[len(survey.points) - 1] = _Start(places[1], loci)
        starts[point] = _Start(places[0], loci)

    batch = Batch(survey.noting(*notes), settings, tolerance)
    for point, reason in refusals.items():
        batch.refuse(point, reason)
    anchored = np.append(placed | mark, np.zeros(len(survey.points) - len(placed), dtype=bool))
    return batch.finish(_solved(batch, starts, anchored, progress), set(ambiguous))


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
        line = arrowed(points.named(base))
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
    """The survey with a twin of the point, which has copies of its observations and of its known height, if any."""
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
    points.coordinates[-1], points.role[-1] = points.coordinates[point], points.role[point]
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
    orienting = np.flatnonzero(usable & ~own & observations.of(*BEARINGS))
    at_station, own_rows = members(observations.station[orienting], count), np.flatnonzero(own)
    groups, turning = defaultdict(list), observations.of(*TURNED)
    for point in sorted(starts):
        groups[group[point]].append(point)

    details = []
    for done, (label, points) in enumerate(groups.items()):
        progress(done / len(groups))
        which: Ints = own_rows[rows[label]]
        turned = which[turning[which]]
        more = np.concatenate(
            [orienting[at_station[station]] for station in np.unique(observations.station[turned])] or [which[:0]]
        )
        more = more[(observations.setup[more] < 0) | np.isin(observations.setup[more], observations.setup[turned])]
        try:
            result = batch.solve(np.concatenate([which, more]), {point: starts[point].place for point in points})
        except CancelledError:
            raise
        except SurveyError as error:
            for point in points:
                batch.refuse(point, error.text)
            continue
        details += [_detail(batch, point, starts[point].loci, result) for point in points]
    return details


def _detail(batch: Batch, point: int, loci: list[Locus], result: Adjustment) -> Intersected:
    """How the solved point's lines cross, with a warning if that is at less than 30°."""
    name, place = batch.survey.points.ids[point], complex(as_complex(batch.coordinates[point]))
    if too_few(loci):
        loci = [*loci, *_spheres_in_plan(result, name)]
    # Each locus's normal is the gradient of the distance by which a place misses it.
    normals = [
        complex(*(locus.miss(place + step)[0] - locus.miss(place - step)[0] for step in (1e-3, 1e-3j)))
        for locus in loci[:40]
    ]
    sines = (abs(math.sin(cmath.phase(a) - cmath.phase(b))) for a, b in itertools.combinations(normals, 2))
    crossing = math.asin(max(sines, default=1.0))
    if crossing < WEAK:
        error = float(np.hypot(*result.points.sd[result.points.numbers[name], :2]))
        note = Text(
            "{point} is a weak intersection: its lines cross at only {angle:.1f}°, and its predicted error is "
            "{error:.3f} m.",
            point=name,
            angle=crossing / DEGREE,
            error=error,
        )
        batch.warn_of_geometry(note, error)
    rays, distances = (sum(isinstance(locus, kind) for locus in loci) for kind in (Ray, Circle))
    return Intersected(name, rays, distances, crossing, result.dof, result.sigma0)


def _spheres_in_plan(result: Adjustment, name: str) -> list[Locus]:
    """The circles through a solved point about the other ends of its slope distances."""
    observations, ids = result.survey.observations, result.survey.points.ids
    places, point = as_complex(result.points.rows(ids)), ids.index(name)
    own = observations.of(Kind.SLOPE_DISTANCE) & observations.touching(np.arange(len(ids)) == point)
    centres = places[np.unique((observations.station + observations.target - point)[own])]
    return [Circle(centre, abs(centre - places[point])) for centre in centres.tolist()]
