"""Detail points by polar sights."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from ..adjustment.result import EXCLUDED, SUSPECT, USED, Residuals
from ..cogo.plane import as_complex
from ..common.angles import signed
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each, group_means, mask_of, members
from ..common.errors import GeometryError
from ..common.progress import SILENT, Progress
from ..common.text import Lines, Text, listed
from ..network.equations import computed_values
from ..readings.sights import sights_of
from ..survey.declaration import State
from ..survey.instrument import Instrument
from ..survey.positions import Positions
from ..survey.survey import ANGULAR, Kind, Survey
from ..survey.unused import unused_rows
from .batch import Fixes
from .polar import Bearings, Polars

TOLERANCE = 0.05


class OrientedSetup(NamedTuple):
    """`orientation` is the bearing of the circle's zero, from the directions in `backsights` (by their numbers)."""

    station: str
    orientation: float
    backsights: Ints
    shots: int


class _Shots(NamedTuple):
    """For each sight: where it puts its target (sights, 3), and the covariances that averaging does and does not
    shrink.
    """

    coordinates: Floats
    own: Floats
    shared: Floats


def detail_points(
    survey: Survey,
    instrument: Instrument,
    tolerance: float = TOLERANCE,
    circle_is_north: bool = False,
    progress: Progress = SILENT,
) -> Fixes[OrientedSetup]:
    """Stations are known points, or points fixed from them. Shots with one id are meaned if within `tolerance` (m).

    Otherwise the later ones become points of their own, `id#2` and so on. With `circle_is_north`, a setup that has
    no known backsight is taken as oriented already.
    """
    observations, count = survey.observations, len(survey.points)
    coordinates = survey.points.known()
    sights = sights_of(observations, coordinates[:, 2])
    polars = Polars(observations, sights, count, instrument)
    covariance = np.where(np.isnan(coordinates)[:, :, None], np.nan, np.zeros((count, 3, 3)))
    shots = _Shots(np.full((len(sights), 3), np.nan), *np.full((2, len(sights), 3, 3), np.nan))
    orientation, orienting = np.full(polars.setups, np.nan), np.zeros(len(sights), dtype=bool)
    occupied = mask_of(count, sights.station)
    for turn in range(count):
        progress(0.6 * (1 - 0.7**turn))
        spread = np.nan_to_num(covariance[:, 0, 0] + covariance[:, 1, 1]) / 2
        bearings = polars.bearings(as_complex(coordinates), spread, circle_is_north)
        found = _shots(polars, bearings, coordinates, covariance)
        fresh = np.isnan(shots.coordinates[:, 0]) & ~np.isnan(found.coordinates[:, 0])
        for kept, new in zip(shots, found):
            kept[fresh] = new[fresh]
        oriented = np.isnan(orientation) & mask_of(
            polars.setups, polars.setup[~np.isnan(coordinates[sights.station, 0])]
        )
        orientation[oriented] = bearings.orientation[oriented]
        orienting |= bearings.orienting & np.append(oriented, False)[polars.setup]
        # Only new stations are placed now: a detail point must not become a backsight.
        onward = fresh & occupied[sights.target] & np.isnan(coordinates[sights.target, 0])
        if not onward.any():
            break
        _mean(
            shots,
            onward & (_clusters(shots, sights.target, onward, tolerance) == 0),
            sights.target,
            coordinates,
            covariance,
        )

    shot = ~np.isnan(shots.coordinates[:, 0]) & np.isnan(coordinates[sights.target, 0])
    survey, target, split = _split(survey, polars, shot, _clusters(shots, sights.target, shot, tolerance))
    extra = len(survey.points) - count
    coordinates = np.vstack([coordinates, np.full((extra, 3), np.nan)])
    covariance = np.concatenate([covariance, np.full((extra, 3, 3), np.nan)])
    _mean(shots, shot, target, coordinates, covariance)
    progress(0.8)

    refused = _refused(survey, polars, target, coordinates, orienting)
    placed = ~np.isnan(coordinates[:, 0])
    if not (placed & ~survey.points.placed()).any():
        raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(listed(refused)))
    residuals = _residuals(survey, polars, coordinates, orientation, tolerance)
    rows = members(polars.setup + 1, polars.setups + 1)[1:]
    setups = [
        OrientedSetup(
            survey.points.ids[sights.station[at[0]]],
            float(orientation[k]),
            sights.entry[at[orienting[at]], Kind.DIRECTION],
            int(shot[at].sum()),
        )
        for k, at in enumerate(rows)
        if len(at) and not np.isnan(orientation[k])
    ]
    notes = [*survey.notes, *split, *unused_rows(survey, (residuals.status != EXCLUDED) | _orients(polars, orienting))]
    assumed = [setup.station for setup in setups if not len(setup.backsights)]
    if assumed:
        notes.append(
            Text("With no known backsight, the circle's zero was taken as north at {points}.", points=listed(assumed))
        )
    spread = np.sqrt(np.nan_to_num(covariance[:, 0, 0] + covariance[:, 1, 1]))
    if (spread > tolerance).any():
        note = Text(
            "These points are uncertain by more than the tolerance, to {error:.3f} m at worst: {points}. "
            "A backsight should be longer than the shots.",
            error=spread.max(),
            points=listed(survey.points.named(spread > tolerance)),
        )
        notes.append(note)
    shown = placed & survey.observations.touched(len(placed), survey.observations.use)
    return Fixes(survey, Positions.of(survey.points, coordinates, covariance, shown), residuals, setups, refused, notes)


def _shots(polars: Polars, bearings: Bearings, coordinates: Floats, covariance: Floats) -> _Shots:
    sights, length = polars.sights, polars.horizontal
    sd = polars.deviations(as_complex(coordinates))
    line = np.column_stack([np.sin(bearings.bearing), np.cos(bearings.bearing)])
    found = coordinates[sights.station] + np.column_stack([line * length[:, None], sights.rise])

    zenith, zenith_sd = filled(polars.zenith, np.pi / 2), np.nan_to_num(sights.pick(Kind.ZENITH, sd))
    slope_sd = sights.pick(Kind.SLOPE_DISTANCE, sd)
    slope = length / np.maximum(np.sin(zenith), 1e-3)
    along = filled(
        sights.pick(Kind.DISTANCE, sd), np.hypot(slope_sd * np.sin(zenith), slope * np.cos(zenith) * zenith_sd)
    )
    along = filled(along, sights.along_lines(along))
    up = filled(
        sights.pick(Kind.HEIGHT_DIFFERENCE, sd), np.hypot(filled(slope_sd, along) * np.cos(zenith), length * zenith_sd)
    )
    across = np.column_stack([line[:, 1], -line[:, 0]]) * length[:, None]
    sideways = across[:, :, None] * across[:, None, :]
    own, shared = np.zeros((len(sights), 3, 3)), covariance[sights.station]
    own[:, :2, :2] = (along**2)[:, None, None] * line[:, :, None] * line[:, None, :] + bearings.own[
        :, None, None
    ] * sideways
    own[:, 2, 2] = np.where(np.isnan(found[:, 2]), np.nan, up**2)
    shared[:, :2, :2] += bearings.shared[:, None, None] * sideways
    return _Shots(found, own, shared)


def _clusters(shots: _Shots, target: Ints, which: Bools, tolerance: float) -> Ints:
    """For each chosen shot, 0 if it agrees with the first to its target, 1 if with the first of the rest, and so on."""
    cluster, left = np.zeros(len(target), dtype=int), np.flatnonzero(which)
    while len(left):
        first, group = first_of_each(target[left])
        gap = np.nan_to_num(shots.coordinates[left] - shots.coordinates[left[first]][group])
        left = left[np.linalg.norm(gap, axis=1) > tolerance]
        cluster[left] += 1
    return cluster


def _mean(shots: _Shots, which: Bools, target: Ints, coordinates: Floats, covariance: Floats) -> None:
    """Enter the targets' means. A height that is known stays."""
    points, group = np.unique(target[which], return_inverse=True)

    def means(values: Floats) -> Floats:
        columns = values[which].reshape(len(group), int(np.prod(values.shape[1:]))).T
        return np.column_stack([group_means(group, column, len(points)) for column in columns]).reshape(
            -1, *values.shape[1:]
        )

    repeats = np.bincount(group, minlength=len(points))[:, None, None]
    covariance[points] = filled(covariance[points], means(shots.own) / repeats + means(shots.shared))
    coordinates[points] = filled(coordinates[points], means(shots.coordinates))


def _split(survey: Survey, polars: Polars, shot: Bools, cluster: Ints) -> tuple[Survey, Ints, list[Text]]:
    """Give the shots that disagree with an earlier one points of their own."""
    sights, ids = polars.sights, survey.points.ids
    later = np.flatnonzero(shot & (cluster > 0))
    if not len(later):
        return survey, sights.target, []
    taken, codes, names = set(ids), dict(survey.codes), {}
    keys = list(zip(sights.target[later].tolist(), cluster[later].tolist()))
    for (point, number), row in zip(keys, sights.row[later].tolist()):
        if (point, number) not in names:
            names[point, number] = next(
                name for k in range(number + 1, 2**31) if (name := f"{ids[point]}#{k}") not in taken
            )
            taken.add(names[point, number])
            codes[names[point, number]] = survey.row_codes.get(row, "")
    points = survey.points.including(names.values())
    numbers, target = points.numbers(), sights.target.copy()
    target[later] = [numbers[names[key]] for key in keys]
    each = np.append(survey.observations.target, -1)
    each[sights.entry[later]] = target[later, None]
    note = Text(
        "Shots with one id fall at different places. The later ones were kept apart as {points}.",
        points=listed(names.values()),
    )
    return dataclasses.replace(survey, points=points, codes=codes).with_observations(target=each[:-1]), target, [note]


def _orients(polars: Polars, orienting: Bools) -> Bools:
    """The observations to marks that serve as backsights."""
    sights = polars.sights
    marks = mask_of(polars.count, sights.target[orienting], polars.backsight)
    return marks[polars.observations.target] & polars.observations.of(Kind.DIRECTION, Kind.AZIMUTH)


def _refused(survey: Survey, polars: Polars, target: Ints, coordinates: Floats, orienting: Bools) -> list[Text]:
    sights, points = polars.sights, survey.points
    backsights = mask_of(len(points), sights.target[orienting], polars.backsight[~np.isnan(coordinates[target, 0])])
    lost = np.isnan(coordinates[target, 0]) & ~backsights[target]
    adrift = lost & np.isnan(coordinates[sights.station, 0])
    short = lost & ~adrift & np.isnan(polars.horizontal)
    reasons = []
    for which, reason in (
        (adrift, Text("the station has no known position.")),
        (short, Text("there is no distance, or a slope distance has no zenith angle.")),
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


def _residuals(survey: Survey, polars: Polars, coordinates: Floats, orientation: Floats, tolerance: float) -> Residuals:
    """A sight is suspect if it misses its target by more than the tolerance."""
    observations = survey.observations
    found = Residuals.blank(len(observations))
    state = State(coordinates, orientation, np.zeros(len(coordinates), dtype=bool))
    # With a height unknown, a slope distance is checked through the rise that its own zenith angle gives.
    rise = np.full(len(observations) + 1, np.nan)
    rise[polars.sights.entry] = filled(polars.sights.rise, polars.sights.along_lines(polars.sights.rise, True))[:, None]
    loose = np.isnan(coordinates[observations.target, 2] - coordinates[observations.station, 2])
    level = dataclasses.replace(state, coordinates=np.column_stack([coordinates[:, :2], np.zeros(len(coordinates))]))
    lifted = dataclasses.replace(observations, target_height=observations.target_height + rise[:-1])
    with np.errstate(divide="ignore", invalid="ignore"):
        for kind in np.unique(observations.kind).tolist():
            for which, own, where in (
                (~loose, observations, state),
                (loose & (kind != Kind.HEIGHT_DIFFERENCE), lifted, level),
            ):
                at = np.flatnonzero(which & (observations.kind == kind) & (kind < Kind.DX))
                found.residual[at] = computed_values(own.take(at), where) - observations.value[at]
    angular = observations.of(*ANGULAR)
    found.residual[angular] = signed(found.residual[angular])
    places = as_complex(coordinates)
    found.sd[:] = polars.deviations(places)
    miss = np.abs(found.residual) * np.where(
        angular, np.abs(places[observations.target] - places[observations.station]), 1.0
    )
    through_mark = observations.of(Kind.ANGLE) & ~np.isnan(places[observations.target] - places[observations.station])
    used = observations.use & (~np.isnan(found.residual) | through_mark)
    found.status[used] = USED
    found.status[used & (miss > tolerance)] = SUSPECT
    return found
