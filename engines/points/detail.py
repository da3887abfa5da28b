"""Detail points by polar sights: from the readings, through their means, to points and residuals."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from ..adjustment.checked import checked_points
from ..adjustment.result import EXCLUDED
from ..common.arrays import Bools, Floats, Ints, mask_of, members
from ..common.errors import GeometryError
from ..common.progress import SILENT, Progress
from ..common.text import Lines, Text, listed
from ..geodesy.ground import Ground
from ..geodesy.on_grid import on_grid
from ..readings.collimation import face_errors
from ..survey.instrument import Instrument
from ..survey.kinds import BEARINGS, MEASURED, PLUMB, VECTOR, Kind
from ..survey.positions import Positions
from ..survey.survey import Survey
from ..survey.unused import only_kinds, unused_rows
from .detail_checks import doubts_on, repeats_that_differ, tested
from .detail_means import MeanedShots, meaned_shots
from .fixes import TOLERANCE, Fixes
from .radiation import Radiation, radiate

KINDS = tuple(kind for kind in (*MEASURED, *PLUMB) if kind not in VECTOR)
"""What a total station, a tape or a level measures."""


class OrientedSetup(NamedTuple):
    """`orientation` is the bearing (radians) of the circle's zero, from the directions in `backsights` (by number)."""

    station: str
    orientation: float
    backsights: Ints
    shots: int


class _Placed(NamedTuple):
    """`survey` has the readings on the grid, with the shots kept `apart` sent to points of their own.

    `trial` is the radiation of the single readings, and `final` that of their `means`.
    """

    survey: Survey
    apart: list[str]
    trial: Radiation
    means: MeanedShots
    final: Radiation
    points: Positions


def detail_points(
    survey: Survey,
    instrument: Instrument,
    ground: Ground | None = None,
    tolerance: float = TOLERANCE,
    circle_is_north: bool = False,
    progress: Progress = SILENT,
) -> Fixes[OrientedSetup]:
    """Stations are known points, or points fixed from them. Shots with one id are meaned if within `tolerance` (m).

    Otherwise the later ones become points of their own, `id#2` and so on. With `circle_is_north`, a setup that has
    no known backsight is taken as oriented already.
    """
    survey = only_kinds(survey, KINDS)
    read, faces = survey.observations, face_errors(survey, instrument)
    first_face = dataclasses.replace(read, value=read.value - faces.bias).face_one()
    stages = iter([(0.0, 0.4), (0.4, 0.6), (0.6, 0.7)])
    found, reductions = on_grid(
        survey.with_observations(value=first_face, face_two=np.zeros(len(read), dtype=bool)),
        ground,
        lambda flat: _placed(flat, instrument, tolerance, circle_is_north, progress.part(*next(stages, (0.7, 0.7)))),
        lambda placed: placed.points,
        lambda placed: placed.survey,
    )
    survey, trial = found.survey, found.trial
    orienting = mask_of(len(read), trial.polars.sights.entry[trial.orienting & ~trial.outvoted, Kind.DIRECTION])
    residuals, orientation = tested(
        survey, found.final.coordinates, instrument, tolerance, orienting, _to_marks(trial), found.means.residual
    )
    residuals.residual[:] *= read.face_sense()
    progress(0.8)

    setups, used = _setups(survey, trial, orientation), residuals.status != EXCLUDED
    notes = [*survey.notes, *repeats_that_differ(survey, found.means.outlying, residuals), *unused_rows(survey, used)]
    if assumed := [setup.station for setup in setups if not len(setup.backsights)]:
        notes.append(
            Text("With no known backsight, the circle's zero was taken as north at {points}.", points=listed(assumed))
        )
    # A point that is shot once, and serves nothing else, can neither be checked nor check another.
    serving = mask_of(len(survey.points), read.station, read.backsight) | (_times_sighted(survey) > 1)
    serving |= ~np.isnan(survey.points.known()).all(axis=1)
    among = survey.with_observations(use=survey.observations.use & serving[survey.observations.target])
    return Fixes(
        survey.with_observations(value=read.value, face_two=read.face_two),
        found.points,
        residuals,
        setups,
        _refused(survey, found.final),
        notes,
        list(doubts_on(survey, found.points, residuals, found.apart, tolerance)),
        survey.points.placed()[survey.observations.target],
        checked_points(among, found.points, instrument, progress.part(0.8, 1)),
        faces.stations,
        reductions,
    )


def _placed(
    survey: Survey, instrument: Instrument, tolerance: float, circle_is_north: bool, progress: Progress
) -> _Placed:
    """A trial with every reading tells the repeats from the ids that were used again. Their means give the points."""
    if not survey.observations.use.any():
        raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(survey.notes))
    trial = radiate(survey, instrument, tolerance, circle_is_north, sifting=True, progress=progress.part(0, 0.4))
    survey, apart = _split(survey, trial)
    means = meaned_shots(survey, trial, instrument)
    final = radiate(means.survey, instrument, tolerance, circle_is_north, sifting=False, progress=progress.part(0.5, 1))
    placed = ~np.isnan(final.coordinates[:, 0])
    if not (placed & ~survey.points.placed()).any():
        raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(listed(_refused(survey, final))))
    shown = placed & survey.observations.touched(len(placed), survey.observations.use)
    points = Positions.of(survey.points, final.coordinates, final.covariance, shown)
    return _Placed(survey, apart, trial, means, final, points)


def _split(survey: Survey, trial: Radiation) -> tuple[Survey, list[str]]:
    """The survey with points of their own for the shots that disagree with an earlier one, and those points' ids."""
    sights, ids = trial.polars.sights, survey.points.ids
    later = np.flatnonzero(trial.cluster > 0)
    if not len(later):
        return survey, []
    taken, codes, names = set(ids), dict(survey.codes), {}
    keys = list(zip(sights.target[later].tolist(), trial.cluster[later].tolist()))
    for (point, number), row in zip(keys, sights.row[later].tolist()):
        if (point, number) not in names:
            names[point, number] = next(
                name for k in range(number + 1, 2**31) if (name := f"{ids[point]}#{k}") not in taken
            )
            taken.add(names[point, number])
            codes[names[point, number]] = survey.row_codes.get(row, "")
    points = survey.points.including(names.values())
    numbers, target = points.numbers(), np.append(survey.observations.target, -1)
    target[sights.entry[later]] = np.array([numbers[names[key]] for key in keys])[:, None]
    split = dataclasses.replace(survey, points=points, codes=codes).with_observations(target=target[:-1])
    return split, list(names.values())


def _times_sighted(survey: Survey) -> Ints:
    """For each point, the number of rows in use that have it as their target."""
    observations = survey.observations.take(survey.observations.use)
    count = len(survey.points)
    return np.bincount(np.unique(observations.row * count + observations.target) % count, minlength=count)


def _to_marks(trial: Radiation) -> Bools:
    """The observations that orient a station through a mark, which has a bearing but no place."""
    polars, observations = trial.polars, trial.polars.observations
    turned = ~np.isnan(trial.coordinates[polars.sights.target, 0])
    marks = mask_of(polars.count, polars.sights.target[trial.orienting], polars.backsight[turned])
    marks &= np.isnan(trial.coordinates[:, 0])
    placed = ~np.isnan(trial.coordinates[observations.target, 0])
    through = marks[observations.target] | np.append(marks, False)[observations.backsight] & placed
    return observations.use & observations.of(*BEARINGS) & through


def _setups(survey: Survey, trial: Radiation, orientation: Floats) -> list[OrientedSetup]:
    """The setups that could be oriented, with the bearings (radians) of their zeros."""
    polars, sights = trial.polars, trial.polars.sights
    return [
        OrientedSetup(
            survey.points.ids[sights.station[at[0]]],
            float(trial.orientation[k] if np.isnan(orientation[k]) else orientation[k]),
            sights.entry[at[trial.orienting[at]], Kind.DIRECTION],
            int(trial.shot[at].sum()),
        )
        for k, at in enumerate(members(polars.setup + 1, polars.setups + 1)[1:])
        if len(at) and not np.isnan(trial.orientation[k])
    ]


def _refused(survey: Survey, final: Radiation) -> list[Text]:
    """Why each target has no position, unless it only served as a mark or as a benchmark."""
    polars, sights, points = final.polars, final.polars.sights, survey.points
    unplaced, target = np.isnan(final.coordinates[:, 0]), sights.target
    marks = mask_of(len(points), target[final.orienting], polars.backsight[~unplaced[target]])
    benchmark = ~np.isnan(points.known()[:, 2])
    levelling = ~np.isnan(polars.rise) & (benchmark[target] | benchmark[sights.station] & unplaced[sights.station])
    aimed = ~np.isnan([polars.direction, polars.angle, polars.azimuth]).all(axis=0)
    lost = unplaced[target] & ~marks[target] & ~(levelling & ~aimed)
    adrift = lost & unplaced[sights.station]
    short = lost & ~adrift & np.isnan(polars.horizontal)
    reasons = []
    for which, reason in (
        (adrift, Text("the station has no known position.")),
        (short & ~levelling, Text("there is no distance, or a slope distance has no zenith angle.")),
        (
            lost & ~adrift & ~short,
            Text("the station has no known backsight or azimuth, or the sight has no direction."),
        ),
    ):
        for station in np.unique(sights.station[which])[:50].tolist():
            names = listed(points.named(np.unique(target[which & (sights.station == station)])), 8)
            reasons.append(
                Text("{points} from {station}: {reason}", points=names, station=points.ids[station], reason=reason)
            )
    return reasons
