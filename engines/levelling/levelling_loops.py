"""A levelling network by its loops and its lines between benchmarks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjustment.checked import checked_points
from ..adjustment.conditions import ConditionSolution, check_size, residuals_of, solve_conditions
from ..adjustment.result import Residuals
from ..common.arrays import Bools, Floats
from ..common.closure import Closure
from ..common.errors import GeometryError, InputError
from ..common.held_conditions import check_not_all_held
from ..common.loops import circuits, spanning
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..survey.instrument import Instrument
from ..survey.positions import Positions
from ..survey.survey import Kind, Survey
from ..survey.unused import only_kinds, unused_rows


@dataclass(frozen=True)
class Levelled:
    """`survey` has the height differences alone. A closure's size is its length in metres."""

    survey: Survey
    closures: list[Closure]
    solved: ConditionSolution
    points: Positions
    residuals: Residuals
    checked: Bools
    notes: list[Text]

    @property
    def passed(self) -> bool:
        """There is a loop or a line between benchmarks, and each closes within its limit."""
        return bool(self.closures) and all(closure.passed for closure in self.closures)


def adjust_levelling(
    survey: Survey, instrument: Instrument, mm_per_root_km: float, progress: Progress = SILENT
) -> Levelled:
    """One condition for each independent loop, Σ Δh = 0, and each line between benchmarks, Σ Δh = H₂ − H₁ (m).

    A section weighs 1 / σ², by its stated deviation or by its length. One whose deviation is zero is held.
    """
    survey = only_kinds(survey, [Kind.HEIGHT_DIFFERENCE])
    used = survey.observations.use
    notes = [*survey.notes, *unused_rows(survey, used)]
    survey = survey.keeping(used)
    observations, points = survey.observations, survey.points
    if not len(observations):
        raise InputError("There is no height difference to adjust. Check the table and its column “use”.")
    check_size(len(observations))
    sd = instrument.deviations(observations, np.ones(len(observations)), np.ones(len(observations)))
    if not ((sd > 0) | observations.held()).all():
        raise InputError("The standard deviation of levelling is zero. Give a positive one.")
    if np.isnan(observations.length_km).any():
        notes.append(
            Text(
                "Lines with no length are taken as 1 km long: rows {rows}.",
                rows=listed(observations.row[np.isnan(observations.length_km)].tolist()),
            )
        )
    lengths, touched = np.nan_to_num(observations.length_km, nan=1.0), observations.touched(len(points))
    heights = np.where(touched, points.known()[:, 2], np.nan)
    if np.isnan(heights).all():
        heights[observations.station[0]] = 0.0
        notes.append(Text("With no known height, {point} is taken at zero.", point=points.ids[observations.station[0]]))
    datum = np.column_stack([points.known()[:, :2], heights])
    found = circuits(observations.station, observations.target, lengths, ~np.isnan(heights), progress.part(0, 0.4))
    matrix = np.zeros((len(found.loops), len(observations)))
    for row, loop in zip(matrix, found.loops):
        line, sense = np.array(found.lines(loop)).T
        row[line] = sense
    known = np.array(
        [0.0 if loop.closed else heights[loop.vertices[-1]] - heights[loop.vertices[0]] for loop in found.loops]
    )
    check_not_all_held(matrix, sd, observations.row)
    solved = solve_conditions(lambda values: (matrix @ values - known, matrix), observations.value, sd)
    progress(0.8)

    # Each height is a sum of adjusted sections from a benchmark. Its row of `paths` carries their covariance to it.
    paths: Floats = np.zeros((len(points), len(observations)))
    adjusted = observations.value + solved.corrections
    for point, before, line, sense in spanning(
        len(points), observations.station, observations.target, np.flatnonzero(~np.isnan(heights)).tolist()
    ):
        heights[point], paths[point] = heights[before] + sense * adjusted[line], paths[before]
        paths[point, line] = sense
    if np.isnan(heights[touched]).any():
        raise GeometryError(
            "No known height reaches {points}. Add a benchmark, or the line that joins them.",
            points=listed(points.named(touched & np.isnan(heights))),
        )
    coordinates, covariance = np.full((len(points), 3), np.nan), np.full((len(points), 3, 3), np.nan)
    coordinates[:, :2], coordinates[:, 2], covariance[:, 2, 2] = (
        points.coordinates[:, :2],
        heights,
        solved.covariances(paths, paths),
    )
    closures = [
        Closure(
            tuple(points.ids[k] for k in found.vertices(loop)), gap, mm_per_root_km / 1000 * math.sqrt(km), 1000 * km
        )
        for loop, gap, km in zip(found.loops, solved.misclosures.tolist(), (np.abs(matrix) @ lengths).tolist())
    ]
    levelled = Positions.of(points, coordinates, covariance, touched)
    checked = checked_points(survey.with_points(coordinates=datum), levelled, instrument)
    return Levelled(survey, closures, solved, levelled, residuals_of(solved), checked, notes)
