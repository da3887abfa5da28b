"""One epoch adjusted as a free network, with its blunders set aside and its normal equations kept."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..adjustment.heights_alone import as_levelling
from ..adjustment.result import REJECTED, Adjustment
from ..adjustment.warnings import notes
from ..cogo.plane import as_complex, as_rows, fit_similarity
from ..common.arrays import Bools, Floats, Ints, filled
from ..common.errors import CancelledError, InputError, SurveyError, UndeterminedError
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..network.fit import fit
from ..network.iteration import Solution
from ..network.network import marks, prepare
from ..network.settings import Datum, Settings
from ..survey.baselines import leaving_out
from ..survey.kinds import COORDINATES, IN_PLAN, LENGTHS, VECTOR, Kind
from ..survey.points import Points, Role
from ..survey.survey import Survey
from .screening import screened

ROUGH = 0.02
"""Approximate coordinates that are out by this part of the network's size turn the displacements noticeably."""


@dataclass(frozen=True)
class Epoch:
    """One survey of the network. Whatever coordinates it has are taken as approximate."""

    name: Text | str
    survey: Survey
    settings: Settings = dataclasses.field(default_factory=Settings)


@dataclass(frozen=True)
class FreeEpoch:
    """`solution` has the stated deviations, and lacks the observations that `adjustment` set aside.

    An `unplaced` epoch was to be reduced to a grid, but no coordinates say where on that grid it lies.
    """

    name: Text | str
    adjustment: Adjustment
    solution: Solution
    notes: tuple[Text, ...]
    unplaced: bool

    @property
    def points(self) -> Points:
        """With the adjusted coordinates, and the given ones where the observations say nothing."""
        return self.solution.model.network.survey.points

    @property
    def index(self) -> Ints:
        """The number of each coordinate (points, 3) among the unknowns, or −1 if it was not adjusted."""
        model = self.solution.model
        return np.where(model.network.needs, model.index, -1)

    def has(self, *kinds: Kind) -> bool:
        return bool((self.solution.model.network.observations.of(*kinds) & self.solution.active).any())

    @property
    def has_lengths(self) -> bool:
        return self.has(*LENGTHS, *VECTOR, *COORDINATES)


def first_epoch(epoch: Epoch, control: Points, progress: Progress = SILENT) -> FreeEpoch:
    """The epoch laid as near to the `control` as its own shape allows."""
    survey, ground = _unconstrained(_laid_on(epoch.survey, control)), epoch.settings.ground
    taking_part = survey.observations.touched(len(survey.points), survey.observations.use)
    settings = epoch.settings
    if ground is not None:  # every epoch must be reduced from one height, or their scales would differ
        height = ground.default_height(survey.points, taking_part)
        settings = dataclasses.replace(settings, ground=dataclasses.replace(ground, mean_height=height))
    free = _free(epoch.name, survey, settings, progress)
    return dataclasses.replace(free, notes=(*free.notes, *_on_placing(free, survey.points.coordinates)))


def later_epoch(epoch: Epoch, first: FreeEpoch, progress: Progress = SILENT) -> FreeEpoch:
    """The epoch adjusted from the first one's coordinates, and reduced to the grid as that was."""
    survey = _unconstrained(_without_orientation(_laid_on(epoch.survey, first.points)))
    settings, ground = epoch.settings, first.adjustment.settings.ground
    if (settings.ground is None) != (ground is None) and not first.unplaced:
        survey = survey.noting(
            Text(
                "Only one of the two epochs is reduced to the grid. Unless the other's lengths are grid lengths "
                "already, the difference in scale will look like a movement."
            )
        )
    elif settings.ground is not None:
        own = ground and dataclasses.replace(settings.ground, mean_height=ground.mean_height)
        settings = dataclasses.replace(settings, ground=own)
    return _free(epoch.name, survey, settings, progress)


def _free(name: Text | str, survey: Survey, settings: Settings, progress: Progress) -> FreeEpoch:
    """The screening finds the blunders and the points that only control could fix, such as a spire sighted once.

    The epoch is then solved again without them, from its own result, for the normal equations.
    """
    settings = dataclasses.replace(settings, datum=Datum.FREE, blunders=True, partial=True)
    try:
        result, on_scatter = screened(survey, settings, progress.part(0, 0.75))
        kept = leaving_out(survey, ~survey.observations.use | _not_used(result, survey))
        adjusted = result.points.rows(survey.points.ids)[:-1]
        kept = kept.with_points(coordinates=filled(adjusted, survey.points.coordinates))
        covariance = np.zeros((len(adjusted), 3, 3))
        numbers = survey.points.numbers()
        covariance[[numbers[name] for name in result.points.ids]] = result.points.covariance
        # Points that got heights alone, from zenith angles, must do so again.
        sighted = kept.observations.touched(len(adjusted), kept.observations.use & kept.observations.of(*IN_PLAN))
        if (unplaced := sighted & np.isnan(covariance[:, 0, 0])).any():
            kept = as_levelling(kept, settings, unplaced).survey
        solution = fit(
            prepare(kept, dataclasses.replace(settings, ground=result.settings.ground)), progress.part(0.75, 1)
        ).solution
    except CancelledError:
        raise
    except UndeterminedError as error:
        raise InputError(
            "{epoch} must keep its shape by its own observations, since no control is held. {remark}",
            epoch=name,
            remark=error.text,
        ) from None
    except SurveyError as error:
        raise InputError("{epoch}: {remark}", epoch=name, remark=error.text) from None
    remarks = (*on_scatter, *result.survey.notes, *notes(solution, np.nan_to_num(covariance)))
    return FreeEpoch(name, result, solution, remarks, settings.ground is not None and result.settings.ground is None)


def _not_used(result: Adjustment, survey: Survey) -> Bools:
    """The blunders, and the sights to points that a partial adjustment left out."""
    lost = np.isin(np.array(survey.points.ids, dtype=object), result.left_out)
    return (result.residuals.status == REJECTED) | survey.observations.touching(lost)


def _laid_on(survey: Survey, known: Points) -> Survey:
    """The survey with the `known` coordinates. Its own are shifted and turned to go with those."""
    whole = known.including(survey.points.ids)
    numbers = whole.numbers()
    given, own = whole.coordinates[[numbers[name] for name in survey.points.ids]], survey.points.coordinates.copy()
    observations = survey.observations
    for axis, kind in enumerate(COORDINATES):
        at = observations.of(kind) & observations.use
        own[observations.station[at], axis] = filled(own[observations.station[at], axis], observations.value[at])
    both = ~np.isnan(given + own)
    if both[:, 2].any():
        own[:, 2] += np.median((given - own)[both[:, 2], 2])
    elif not np.isnan(given[:, 2]).all():
        own[:, 2] = np.nan
    plan = both[:, :2].all(axis=1)
    if plan.any():
        here, there = as_complex(own[plan]), as_complex(given[plan])
        move = fit_similarity(here.tolist(), there.tolist())
        own[:, :2] = as_rows(there.mean() + (move.factor if move else 1) * (as_complex(own) - here.mean()))
    elif not np.isnan(given[:, :2]).all():
        own[:, :2] = np.nan
    return survey.with_points(coordinates=filled(given, own))


def _unconstrained(survey: Survey) -> Survey:
    """Nothing may be held, or weighted towards a given value: that would hide its own movement."""
    observations = survey.observations
    observed = observations.use & observations.of(*COORDINATES)
    if observed.any() and (observations.use & ~observed).any():
        note = Text(
            "The observed coordinates of {points} only place the network.",
            points=listed(survey.points.named(np.unique(observations.station[observed]))),
        )
        survey = leaving_out(survey, ~observations.use | observed).noting(note)
    held = survey.observations.held() & survey.observations.use
    if held.any():
        note = Text(
            "Nothing is held between points that may move, so the held values in rows {rows} were given the "
            "instrument's standard deviation.",
            rows=listed(np.unique(observations.row[held]).tolist()),
        )
        survey = survey.with_observations(sd=np.where(held, np.nan, observations.sd)).noting(note)
    return survey.with_points(role=np.full_like(survey.points.role, Role.DATUM))


def _without_orientation(survey: Survey) -> Survey:
    """A lone azimuth says nothing of the shape, and may count from another north than the first epoch's."""
    observations = survey.observations
    azimuths = observations.use & observations.of(Kind.AZIMUTH)
    if azimuths.sum() != 1 or (observations.use & observations.of(*VECTOR)).any():
        return survey
    note = Text(
        "The azimuth in row {row} was not used: the first epoch orients this one.", row=observations.row[azimuths][0]
    )
    return leaving_out(survey, ~observations.use | azimuths | observations.touching(marks(survey))).noting(note)


def _on_placing(free: FreeEpoch, given: Floats) -> list[Text]:
    """What the approximate coordinates leave open, or get wrong."""
    in_plan = free.index[:, 0] >= 0
    placed = in_plan & ~np.isnan(given[:, :2]).any(axis=1)
    if not in_plan.any():
        return []
    if placed.sum() < 2:
        if not free.has_lengths:
            raise InputError(
                "{epoch} has no length, so a displacement would have no size. Give the approximate coordinates of "
                "two points or more as the control.",
                epoch=free.name,
            )
        if free.has(Kind.AZIMUTH, *VECTOR):
            return []
        return [
            Text(
                "No two points have approximate coordinates, so north is arbitrary, and so are the directions of the "
                "displacements. Their sizes and tests hold."
            )
        ]
    places = as_complex(free.points.coordinates[placed])
    misses = np.abs(places - as_complex(given[placed]))
    if misses.max() < ROUGH * np.abs(places - places.mean()).max():
        return []
    return [
        Text(
            "The approximate coordinates are out by up to {miss:.1f} m, at {point}. That turns the directions of the "
            "displacements. Check them.",
            miss=misses.max(),
            point=free.points.named(placed)[int(misses.argmax())],
        )
    ]
