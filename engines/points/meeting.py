"""Where a new point's rays and circles meet on the grid, or why they do not."""

from __future__ import annotations

import cmath
import dataclasses
import itertools
import math

import numpy as np

from ..approximate.along_rays import places_along
from ..approximate.frame import Frame
from ..approximate.heights import carry_heights, horizontal_lengths
from ..approximate.sightings import NORTH, Sightings
from ..cogo.fix import PAIRED, fix
from ..cogo.loci import Arc, Circle, Locus, Ray, meet
from ..cogo.plane import as_complex, as_rows
from ..common.angles import whole_circle
from ..common.arrays import Bools
from ..common.errors import GeometryError
from ..geodesy.on_grid import with_loose_heights
from ..geodesy.reduction import NEEDING_CRS, reductions
from ..network.grid_reduction import along_grid_axes
from ..network.network import prepare
from ..network.settings import Settings
from ..survey.kinds import LENGTHS, SPATIAL
from ..survey.points import Points
from ..survey.survey import Observations, Survey


def loci_on_grid(survey: Survey, settings: Settings, wanted: list[int], mark: Bools) -> dict[int, list[Locus]]:
    """The rays, circles and arcs on which each wanted point lies, from observations reduced to the grid.

    Circles that cross on the grid may miss each other as measured. So the reductions are found where the unreduced
    loci come closest, which is near enough: they change by a few ppm in a kilometre.
    """
    ground = settings.ground
    observations = along_grid_axes(prepare(survey.keeping(survey.observations.use), settings))
    observations = observations.take(observations.use)
    loci = _loci(survey, observations, wanted, mark)
    if ground is None or not ground.reduce:
        return loci
    coordinates = survey.points.known()
    for point, own in loci.items():
        if (found := fix(own)) is not None:
            coordinates[point, :2] = as_rows([found.point])[0]
    height = ground.default_height(survey.points, observations.touched(len(mark)))
    applied = reductions(ground, observations, with_loose_heights(observations, coordinates, height), height)
    corrections = np.where(observations.of(*NEEDING_CRS), 0.0, applied.corrections)  # those are turned already
    return _loci(survey, dataclasses.replace(observations, value=observations.value - corrections), wanted, mark)


def _loci(survey: Survey, observations: Observations, wanted: list[int], mark: Bools) -> dict[int, list[Locus]]:
    """What the known points and these flat observations say of each wanted point."""
    known, placed = survey.points.known(), survey.points.placed()
    heights = known.copy()
    carry_heights(observations, heights)  # a levelled height brings a slope distance to the horizontal
    frame = Frame(Sightings(observations, horizontal_lengths(observations, heights[:, 2]), mark), lambda: None)
    frame.orient(NORTH, 0.0)
    frame.add(dict(zip(np.flatnonzero(placed).tolist(), as_complex(known[placed]).tolist())))
    return {point: _distinct(frame.loci(point)) for point in wanted}


def _distinct(loci: list[Locus]) -> list[Locus]:
    """The loci, each ray once. An azimuth comes as a ray from its station, and again as its own reverse."""
    keys = [(own.origin, round(whole_circle(own.bearing), 9)) if isinstance(own, Ray) else own for own in loci]
    return list(dict(zip(keys, loci)).values())


def too_few(loci: list[Locus]) -> bool:
    """Whether the loci cannot cross: there are not two of them, or all are rays from one station."""
    return len(loci) < 2 or all(isinstance(own, Ray) and own.origin == _from(loci[0]) for own in loci)


def meeting_places(loci: list[Locus], names: dict[complex, str], rough: complex) -> list[complex]:
    """One place (northing + easting·i, m), or two between which nothing decides. A `rough` one decides, unless NaN.

    `names` are the known points' ids by their places, for the error where there is none.
    """
    if too_few(loci) or all(isinstance(locus, Arc) for locus in loci):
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
    return _nearest(twins, rough)


def places_in_space(observations: Observations, points: Points, point: int, loci: list[Locus]) -> list[complex] | None:
    """For a point with too few loci in the plane: the places (m) where its ray meets its other sights in space.

    The list is empty for one that has slope distances from three known points instead. None if it has neither.
    """
    if not too_few(loci):
        return None
    known = points.known()
    complete = ~np.isnan(known).any(axis=1)
    own = observations.touching(np.arange(len(points)) == point) & observations.touching(complete)
    sights = observations.take(own & observations.of(*SPATIAL))
    if loci and isinstance(loci[0], Ray) and len(sights):
        places = [complex(as_complex(place)) for place in places_along(loci[0], point, sights, known)]
        rough = complex(as_complex(points.coordinates[point]))
        return _nearest(places, rough) if places else None
    return [] if (sights.touched(len(points), sights.of(*LENGTHS)) & complete).sum() >= 3 else None


def _nearest(places: list[complex], rough: complex) -> list[complex]:
    """The place nearest to a rough position, or all of them if that is NaN."""
    return places if cmath.isnan(rough) else [min(places, key=lambda place: abs(place - rough))]


def _parallel(a: Locus, b: Locus) -> bool:
    """Whether both are rays, and within three deviations of parallel."""
    return isinstance(a, Ray) and isinstance(b, Ray) and abs(math.sin(a.bearing - b.bearing)) < 3 * a.sd


def _from(locus: Locus) -> complex:
    """The known point that the locus starts from or is drawn about."""
    return locus[0]


def _apart(a: Locus, b: Locus, names: dict[complex, str]) -> GeometryError:
    """Why two loci do not meet."""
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
