"""Triangulation by condition equations or by equal shifts."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..adjustment.conditions import ConditionSolution, check_size, independent, residuals_of, solve_conditions
from ..adjustment.result import Residuals
from ..cogo.plane import as_complex, as_rows
from ..common.angles import ARCSECOND, signed
from ..common.arrays import Floats, Ints
from ..common.errors import GeometryError
from ..common.held_conditions import check_not_all_held
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..survey.instrument import Instrument
from ..survey.kinds import ANGULAR
from ..survey.positions import Positions
from ..survey.survey import Kind, Survey
from .equal_shifts import Shifts, equal_shifts
from .figure import Figure
from .figure_conditions import Scaling, Sort, figure_conditions
from .meaned_readings import MeanedReadings, plane_means

ORDERS = ((1.0, 3.0), (3.0, 5.0), (5.0, 10.0), (12.0, 30.0))
"""The mean and the largest triangle misclosure (″) of the four Egyptian orders."""
ASSUMED_SIDE = 1000.0


class Formed(NamedTuple):
    """A condition, and the points that it runs through."""

    sort: Sort
    points: tuple[str, ...]


class Closed(NamedTuple):
    """A whole triangle: the derivatives of its angles' sum by the observations, and its misclosure in radians."""

    points: tuple[str, ...]
    form: Floats
    misclosure: float


@dataclass(frozen=True)
class AdjustedFigure:
    """`survey` has the means that were adjusted. The first reading of each is `taken` from the survey given.

    `sd_adjusted` (radians or metres) is NaN for equal shifts.
    """

    survey: Survey
    taken: Ints
    conditions: list[Formed]
    triangles: list[Closed]
    solved: ConditionSolution
    shifts: Shifts | None
    residuals: Residuals
    sd_adjusted: Floats
    points: Positions
    notes: list[Text]
    readings: MeanedReadings

    @property
    def misclosures(self) -> Floats:
        """The size of each triangle's misclosure, in seconds."""
        return np.abs([triangle.misclosure for triangle in self.triangles]) / ARCSECOND

    def meets(self, order: int) -> bool:
        """Whether every condition is within this order's limit, and no reading is astray. Orders count from 0."""
        mean, largest = ORDERS[order]
        closes = not self.triangles or (
            self.misclosures.mean() <= mean + 1e-6 and self.misclosures.max() <= largest + 1e-6
        )
        return bool(
            self.conditions
            and closes
            and not self.readings.astray.any()
            and (np.abs(self.solved.misclosures) <= self.allowed(order) + 1e-11).all()
        )

    def allowed(self, order: int) -> Floats:
        """A triangle's limit, carried to every condition by the size of its derivatives, with the bases' deviations."""
        angular, matrix = self.survey.observations.of(*ANGULAR), self.solved.matrix
        size = np.linalg.norm(self.triangles[0].form) if self.triangles else math.sqrt(3)
        limit = ORDERS[order][1] * ARCSECOND
        spread = np.linalg.norm(matrix * np.where(angular, limit / size, 3 * self.solved.sd), axis=1)
        return np.where([condition.sort is Sort.TRIANGLE for condition in self.conditions], limit, spread)


def triangulate(
    survey: Survey, instrument: Instrument, by_equal_shifts: bool = False, progress: Progress = SILENT
) -> AdjustedFigure:
    """Mean the faces and rounds, meet the figure's conditions, and plot it by the sine rule. On a flat grid."""
    readings = plane_means(survey, instrument)
    survey, notes = readings.means, list(readings.notes)
    observations, points = survey.observations, survey.points
    check_size(len(observations))
    figure = Figure(survey)
    own, scaling = figure_conditions(figure), Scaling(figure, as_complex(points.known()))
    progress(0.3)

    def every(values: Floats) -> list[tuple[Sort, tuple[int, ...], Floats]]:
        return [*((sort, at, function(values)) for sort, at, function in own), *scaling.conditions(values)]

    def conditions(values: Floats) -> tuple[Floats, Floats]:
        progress(0.5)
        rows = np.array([quantity for _, _, quantity in every(values)]).reshape(-1, len(values) + 1)
        return rows[:, 0], rows[:, 1:]

    formed = [Formed(sort, tuple(points.ids[k] for k in at)) for sort, at, _ in every(figure.values)]
    _check_count(figure, scaling, len(formed))
    places, local = _places(scaling, figure.values, notes)
    # A figure with no scale has no lengths for the centring to act over.
    sd = readings.deviations(as_rows(places[:, 0]) if scaling.sources(figure.values)[0] else None)
    check_not_all_held(conditions(figure.values)[1], sd, observations.row)
    solved, shifts = solve_conditions(conditions, figure.values, sd), None
    if by_equal_shifts:
        if len(formed) > len(own):
            raise GeometryError(
                "Equal shifts cannot meet base or bearing conditions. "
                "Keep one base and one bearing, or use condition equations."
            )
        if (sd == 0)[observations.of(*ANGULAR) & ~observations.of(Kind.AZIMUTH)].any():
            raise GeometryError("Equal shifts cannot hold an angle. Use condition equations.")
        shifts = equal_shifts(figure)
        solved = dataclasses.replace(solved, corrections=_corrections(figure, shifts, sd))
    places, _ = _places(scaling, figure.values + solved.corrections, [])

    covariance = np.full((len(points), 3, 3), np.nan)
    sd_adjusted, residuals = np.full(len(observations), np.nan), residuals_of(solved)
    if shifts is None:
        partials = np.nan_to_num(places[:, 1:].imag), np.nan_to_num(places[:, 1:].real)
        for i, j in ((0, 0), (0, 1), (1, 1)):
            covariance[:, i, j] = covariance[:, j, i] = solved.covariances(partials[i], partials[j])
        sd_adjusted = solved.sd_adjusted
    else:
        residuals = dataclasses.replace(residuals, redundancy=np.nan * sd, w=np.nan * sd, mdb=np.nan * sd)
    coordinates = np.column_stack([as_rows(places[:, 0]), np.full(len(points), np.nan)])
    totals = [(t.points, np.sum([c.at(figure.values) for c in t.corners], axis=0)) for t in figure.triangles if t.whole]
    triangles = [Closed(tuple(points.named(list(at))), total[1:], float(total[0] - math.pi)) for at, total in totals]
    shown = figure.inside | (points.placed() & observations.touched(len(points)) & (not local))
    return AdjustedFigure(
        survey,
        readings.first,
        formed,
        triangles,
        solved,
        shifts,
        residuals,
        sd_adjusted,
        Positions.of(points, coordinates, covariance, shown),
        notes,
        readings,
    )


def _check_count(figure: Figure, scaling: Scaling, formed: int) -> None:
    """There are as many conditions as observations beyond the unknowns, or some could not be formed."""
    observations = figure.observations
    scales, turns, _ = scaling.sources(figure.values)
    outside = observations.touched(len(figure.ids)) & ~figure.inside & np.isnan(scaling.known)
    new = int(figure.inside.sum()) - len(scaling.fixed)
    free = 2 * (not scaling.fixed) + (not scales) + (not turns)
    needed = len(observations) - (
        2 * new - free + int(outside.sum()) + len(np.unique(observations.setup[observations.setup >= 0]))
    )
    unplaced = outside & observations.touched(len(outside), observations.of(Kind.DISTANCE))
    unplaced[observations.station] |= outside[observations.station]
    if formed != needed or unplaced.any():
        raise GeometryError(
            "This figure has {needed} conditions, but {formed} could be formed from its triangles, bases and bearings. "
            "Points outside the triangles: {points}. Use “Adjust network”, which takes any figure.",
            needed=needed,
            formed=formed,
            points=listed(np.array(figure.ids, dtype=object)[outside]) or "–",
        )


def _places(scaling: Scaling, values: Floats, notes: list[Text]) -> tuple[Floats, bool]:
    """Each point as a complex quantity (m), NaN outside the figure; and whether the coordinates are local."""
    scales, turns, shape = scaling.sources(values)
    ids, origin = scaling.figure.ids, (scaling.fixed or list(shape))[0]
    if scaling.fixed and not (scales and turns):
        raise GeometryError(
            "One known point does not place the figure. Add a second, or both a base line and an azimuth."
        )
    if not scaling.fixed:
        notes.append(Text("With no control, {point} is taken at 0, 0. The coordinates are local.", point=ids[origin]))
    if not scales:
        notes.append(
            Text(
                "With no base line, the first side is taken as {length:g} m. Only the angles have a meaning.",
                length=ASSUMED_SIDE,
            )
        )
    log = np.append(math.log(ASSUMED_SIDE), np.zeros(len(values))) if not scales else scales[0].quantity
    log = log + 1j * (turns[0].quantity if turns else 0.0)
    places = np.full((len(ids), len(values) + 1), np.nan, dtype=complex)
    for point, place in shape.items():
        span = place - shape[origin]
        places[point] = np.exp(log[0]) * (span + span[0] * np.append(0, log[1:]))
    places[:, 0] += scaling.known[origin] if scaling.fixed else 0.0
    return places, not scaling.fixed


def _corrections(figure: Figure, shifts: Shifts, sd: Floats) -> Floats:
    """The observations' corrections (radians) that give the shifted angles, and close every horizon."""
    rings = np.array([ring for _, ring in figure.rings]).reshape(-1, len(sd))
    matrix = np.vstack([shifts.forms, rings])
    gaps = np.concatenate([shifts.observed - shifts.adjusted, signed(rings @ figure.values)])
    at = independent(matrix)
    return solve_conditions(
        lambda values: (gaps[at] + matrix[at] @ (values - figure.values), matrix[at]), figure.values, sd
    ).corrections
