"""What the data makes of a survey: which coordinates take part, which are held, and how they hang together."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..common import graph
from ..common.arrays import Bools, Floats, Ints, first_of_each, mask_of
from ..common.errors import InputError
from ..common.text import Text, listed
from ..geodesy.reduction import with_true_north
from ..readings.forms import on_plumb_lines, vertical
from ..survey.baselines import leaving_out
from ..survey.kinds import BEARINGS, COORDINATES, IN_HEIGHT, IN_PLAN, VECTOR
from ..survey.points import Role
from ..survey.survey import Kind, Observations, Survey
from .settings import Datum, Settings


@dataclass(frozen=True)
class Network:
    """A survey made ready. Masks over points have a column for each axis.

    `whole` has every observation, and weighted control as observed coordinates. `survey` has those of them that can
    be computed (`computable`), with setups numbered from 0; of these, the ones marked `use` carry weight.
    A `mark` is a target that has a bearing but no place. `floating` heights hang on no known height.
    `part` labels the connected parts, in the plane (columns 0 and 1) and in height.
    """

    whole: Survey
    computable: Bools
    survey: Survey
    settings: Settings
    given: Floats
    needs: Bools
    held: Bools
    observed: Bools
    carries: Bools
    mark: Bools
    floating: Bools
    part: Ints

    @property
    def observations(self) -> Observations:
        return self.survey.observations

    @property
    def unknown(self) -> Bools:
        return self.needs & ~self.held

    @property
    def setups(self) -> int:
        return int(self.observations.setup.max(initial=-1)) + 1


def prepare(survey: Survey, settings: Settings) -> Network:
    """Find which coordinates the observations involve, and which of those are held, observed or carry the datum."""
    survey = with_true_north(leaving_out(survey, ~survey.observations.use), settings.ground)
    if not survey.observations.use.any():
        raise InputError("There is no observation to adjust. Check the table and its column “use”.")
    count = len(survey.points)
    survey, settings = _placed_on_earth(survey, settings)
    mark = marks(survey)
    survey = _without_zeniths_to(mark, survey)
    plumbed = survey.observations.use & on_plumb_lines(survey.observations) & vertical(survey.observations)
    survey = survey.with_observations(use=survey.observations.use & ~plumbed)  # the plumb line's offsets stand for it
    observations = survey.observations
    plane, height = observations.of(*IN_PLAN), observations.of(*IN_HEIGHT)
    in_plane = observations.touched(count, plane & observations.use) & ~mark
    needs = np.column_stack([in_plane, in_plane, observations.touched(count, height & observations.use)])
    part = np.column_stack([_parts(observations, count, which & observations.use) for which in (plane, height)])[
        :, [0, 0, 1]
    ]
    lost = plane & observations.touching(~in_plane & ~mark) | height & observations.touching(~needs[:, 2])
    lost |= observations.touching(mark) & ~observations.use
    lost |= observations.of(Kind.DIRECTION) & ~np.isin(
        observations.setup, observations.setup[observations.use & observations.of(Kind.DIRECTION)]
    )

    role = _roles(survey, settings.datum)
    whole = _with_weighted_control(survey, needs & (role == Role.WEIGHTED))
    observations = whole.observations
    computable = np.append(~lost, np.ones(len(observations) - len(lost), dtype=bool))
    observed = np.column_stack(
        [mask_of(count, observations.station[observations.of(kind) & observations.use]) for kind in COORDINATES]
    )
    given, held = survey.points.coordinates.copy(), needs & (role == Role.FIXED)
    carries = needs & (role == Role.DATUM)

    # A part with no height at all starts from the mean height, or zero.
    # Where it only serves to reduce slope distances, it stays there.
    rooted = needs[:, 2] & (observed[:, 2] | ~np.isnan(given[:, 2]))
    rootless = needs[:, 2] & ~np.isin(part[:, 2], part[rooted, 2])
    floating = rootless & np.isin(
        part[:, 2], part[observations.station[observations.of(Kind.ZENITH) & observations.use], 2]
    )
    if settings.datum == Datum.FREE and np.isnan(given[needs]).all():
        floating[:] = False
    floating &= ~np.isin(part[:, 2], part[carries[:, 2], 2])
    first = rootless & (part[:, 2] == np.arange(count))
    given[first, 2] = settings.ground.default_height(survey.points, needs.any(axis=1)) if settings.ground else 0.0
    held[first & floating, 2] = True

    kept = whole.keeping(computable)
    direction = kept.observations.of(Kind.DIRECTION)
    setup = np.full(len(direction), -1)
    setup[direction] = first_of_each(kept.observations.setup[direction])[1]
    kept = kept.with_observations(setup=setup)
    return Network(whole, computable, kept, settings, given, needs, held, observed, carries, mark, floating, part)


def _placed_on_earth(survey: Survey, settings: Settings) -> tuple[Survey, Settings]:
    """Without one known position, the grid's scale and the vectors' directions are unknown."""
    observations = survey.observations.take(survey.observations.use)
    plane = observations.touched(len(survey.points), observations.of(*IN_PLAN))
    placed = ~np.isnan(survey.points.coordinates[plane, :2]).any(axis=1)
    if settings.ground is None or settings.ground.is_site_grid or placed.any():
        return survey, settings
    if observations.of(*VECTOR).any():
        raise InputError("GNSS vectors need at least one known point to place them on the grid. Add it to the control.")
    note = Text("No known position places this network in the CRS, so it was not reduced to the grid.")
    return (survey.noting(note) if plane.any() else survey), dataclasses.replace(settings, ground=None)


def marks(survey: Survey) -> Bools:
    """Targets with no coordinates that one station alone sights, by an azimuth and by an angle or direction."""
    observations, count = survey.observations.take(survey.observations.use), len(survey.points)
    mark = mask_of(count, observations.target[observations.of(Kind.AZIMUTH)]) & np.isnan(
        survey.points.coordinates[:, :2]
    ).all(axis=1)
    if not mark.any():
        return mark
    turned = observations.of(Kind.DIRECTION, Kind.ANGLE)
    mark &= mask_of(count, observations.target[turned], observations.backsight[turned])
    mark &= ~mask_of(count, observations.station, observations.target[~observations.of(*BEARINGS, Kind.ZENITH)])
    sighted = np.concatenate([observations.target, observations.backsight])
    lines = np.unique((sighted * count + np.tile(observations.station, 2))[sighted >= 0])
    return mark & (np.bincount(lines // count, minlength=count) == 1)


def _without_zeniths_to(mark: Bools, survey: Survey) -> Survey:
    observations = survey.observations
    idle = observations.use & observations.of(Kind.ZENITH) & observations.touching(mark)
    if not idle.any():
        return survey
    note = Text(
        "Zenith angles to marks with no position are not used: rows {rows}.", rows=listed(observations.row[idle])
    )
    return survey.with_observations(use=observations.use & ~idle).noting(note)


def _parts(observations: Observations, count: int, which: Bools) -> Ints:
    stations, ends = (
        np.tile(observations.station[which], 2),
        np.concatenate([observations.target[which], observations.backsight[which]]),
    )
    return graph.components(count, stations[ends >= 0], ends[ends >= 0])


def _roles(survey: Survey, datum: Datum) -> Ints:
    """Every coordinate's role. A free datum rests on the points chosen for it or, if none are, on all the control."""
    role, blank = survey.points.role.copy(), np.isnan(survey.points.coordinates)
    default = {Datum.FIXED: Role.FIXED, Datum.WEIGHTED: Role.WEIGHTED, Datum.FREE: Role.DATUM}[datum]
    role[role == Role.EXACT] = Role.FIXED if datum == Datum.WEIGHTED else Role.DEFAULT
    chosen = ((role == Role.DATUM) & ~blank).any(axis=0) & (datum == Datum.FREE)
    role = np.where(role == Role.DEFAULT, np.where(chosen | blank, Role.APPROXIMATE, default), role)
    return np.where(blank & (role != Role.DATUM), Role.APPROXIMATE, role)


def _with_weighted_control(survey: Survey, weighted: Bools) -> Survey:
    """The survey with an observed coordinate for each `weighted` one (points, 3)."""
    points = survey.points
    exact = (weighted & (points.sd <= 0)).any(axis=1)
    if exact.any():
        raise InputError(
            "Weighted control has a standard deviation of zero: {points}. Give a positive one, or the role “fixed”.",
            points=listed(points.named(exact)),
        )
    point, axis = np.nonzero(weighted)
    control = Observations.build(Kind.EASTING + axis, point, points.coordinates[weighted], sd=points.sd[weighted])
    return dataclasses.replace(survey, observations=Observations.join([survey.observations, control]))
