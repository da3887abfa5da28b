"""The search for the control point that strains a network."""

from __future__ import annotations

import contextlib
import dataclasses
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex
from ..common.arrays import Bools, Floats
from ..common.progress import Progress
from ..network.datum import check_datum
from ..network.fit import fit, initialise
from ..network.iteration import solve
from ..network.network import Network, prepare
from ..network.settings import Datum
from ..survey.kinds import COORDINATES
from ..survey.points import Role
from ..survey.survey import Survey
from .limits import RIVAL, SINGLE_ALPHA, UNSOLVED
from .robust import robust_solution
from .snooping import Snooped, snoop
from .trials import SMALL, cost, rejected_from, too_large

MOST_TRIED = 6


MOST_RELEASED = 3


class ControlTest(NamedTuple):
    """`best` is the solution in which the points that `strains` blame may move; `free_sigma0` has no control."""

    best: Snooped
    strains: tuple[Strain, ...]
    free_sigma0: float


def strained_control(network: Network, fixed: Snooped | None, progress: Progress) -> ControlTest | None:
    """Compare with the free adjustment, then let the likeliest control points go, one at a time."""
    firm = (network.held | network.observed) & ~network.floating[:, None]
    if firm[:, 0].sum() < 2 and firm[:, 2].sum() < 2:
        return None
    if fixed is not None and fixed.rejected.sum() == 1 and fixed.solution.dof == 0:
        return None  # with one redundant observation, any point explains the misfit, and none better than it
    if fixed is not None and len(network.observations) > SMALL and not _points_to_control(fixed, firm.any(axis=1)):
        return None  # the free adjustment would cost as much again as all before it
    free = _free(network, fixed, progress.part(0, 0.7))
    free_sigma0 = free.solution.sigma0 if free else math.nan
    if free and fixed:
        extra = fixed.solution.dof + fixed.rejected.sum() - free.solution.dof - free.rejected.sum()
        strain = cost(fixed, free) - cost(free, free)
        if fixed.mistakes <= free.mistakes and not too_large(strain, extra, SINGLE_ALPHA):
            return ControlTest(fixed, (), free_sigma0)

    best, released, rivals = fixed, np.zeros(firm.shape, dtype=bool), {}
    for turn in range(MOST_RELEASED):
        stage = progress.part(0.7 + 0.1 * turn, 0.8 + 0.1 * turn)
        trials = list(_trials(network, released, _likeliest(network, firm & ~released, free, best), free, stage))
        standard = free or best or (trials[0][1] if trials else None)
        if not trials or standard is None:
            break
        costs = [cost(snooped, standard) for _, snooped in trials]
        if best and min(costs) + standard.critical**2 + RIVAL >= cost(best, standard):
            break
        let_go, best = trials[int(np.argmin(costs))]
        alike = [int(mask.any(axis=1).argmax()) for (mask, _), own in zip(trials, costs) if own < min(costs) + RIVAL]
        point = int(let_go.any(axis=1).argmax())
        released, rivals[point] = released | let_go, [other for other in dict.fromkeys(alike) if other != point]
    if best is None:
        return None
    points = network.survey.points
    shifts = np.where(released, best.solution.state.coordinates - points.coordinates, np.nan)
    strains = (
        Strain(points.ids[p], shifts[p], tuple(points.named(others)), best.solution.sigma0)
        for p, others in rivals.items()
    )
    return ControlTest(best, tuple(strains), free_sigma0)


def _points_to_control(fixed: Snooped, control: Bools) -> bool:
    """The rest does not fit either, or something was set aside within two sights of a control point."""
    observations = fixed.model.network.observations
    near = observations.touched(len(control), observations.use & observations.touching(control))
    misfit = too_large(fixed.solution.squares, fixed.solution.dof, SINGLE_ALPHA)
    return misfit or bool((fixed.rejected & observations.touching(near)).any())


def _without_control(network: Network, released: Bools, forget: bool) -> Survey:
    """The survey as it was given, with these coordinates unknown."""
    whole = network.whole
    observations, points = whole.observations, whole.points
    observed = observations.of(*COORDINATES)
    idle = observed & released[observations.station, np.where(observed, observations.kind - COORDINATES[0], 0)]
    role = np.where(released | network.observed, Role.APPROXIMATE, points.role).astype(np.int8)
    coordinates = np.where(released & forget, np.nan, points.coordinates)
    return whole.with_observations(use=observations.use & ~idle).with_points(role=role, coordinates=coordinates)


def _free(network: Network, fixed: Snooped | None, progress: Progress) -> Snooped | None:
    """The network on its own observations, started without the control if it can be. None if it needs the control."""
    points = network.survey.points
    settings = dataclasses.replace(network.settings.without_additional(), datum=Datum.FREE)
    survey = _without_control(network, np.ones(network.held.shape, dtype=bool), False)
    loose = prepare(survey, settings)
    starts = [] if fixed is None else [np.where(loose.needs, fixed.solution.state.coordinates, points.coordinates)]
    if fixed is None or not _scattered(fixed):
        with contextlib.suppress(*UNSOLVED):
            own = initialise(loose, np.where(np.arange(3) < 2, np.nan, _one_height(loose)), progress.part(0, 0.3))[1]
            starts.insert(0, np.where(loose.needs, _control_misfits(own.coordinates, network)[1], np.nan))
    for start in starts:
        with contextlib.suppress(*UNSOLVED):
            check_datum(loose)
            model, state = initialise(loose, start, progress.part(0.3, 0.4))
            return snoop(robust_solution(model, state, progress.part(0.4, 0.7)), progress.part(0.7, 1))
    return None


def _scattered(snooped: Snooped) -> bool:
    """Few observations were set aside, so the solution is no patchwork around wrong control."""
    return bool(snooped.rejected.sum() <= 0.002 * len(snooped.rejected))


def _one_height(network: Network) -> Floats:
    """The given coordinates with one height left in each connected part."""
    given = network.given.copy()
    known = np.flatnonzero(~np.isnan(given[:, 2]))
    given[np.setdiff1d(known, known[np.unique(network.part[known, 2], return_index=True)[1]]), 2] = np.nan
    return given


def _control_misfits(coordinates: Floats, network: Network) -> tuple[Floats, Floats]:
    """How far each control point is (plane, height) from a free solution laid on the others; and that solution."""
    firm = (network.held | network.observed) & network.needs
    given = network.survey.points.coordinates
    misfits, moved = np.full((len(given), 2), np.nan), coordinates.copy()
    if firm[:, 2].any():
        moved[:, 2] += np.median((given - coordinates)[firm[:, 2], 2])
        misfits[:, 1] = np.abs(given - moved)[:, 2]
    at = np.flatnonzero(firm[:, :2].all(axis=1))
    local, known = as_complex(coordinates), as_complex(given)
    pairs = [
        (a, b) for a in at[:: 1 + len(at) // 12] for b in at[:: 1 + len(at) // 12] if a < b and local[a] != local[b]
    ]
    fits = [known[a] + (local - local[a]) * (known[b] - known[a]) / (local[b] - local[a]) for a, b in pairs]
    if fits:
        best = min(fits, key=lambda fitted: np.sqrt(np.abs(fitted - known)[at]).sum())
        misfits[:, 0], moved[:, 0], moved[:, 1] = np.abs(best - known), best.imag, best.real
    return misfits, moved


def _likeliest(network: Network, firm: Bools, free: Snooped | None, fixed: Snooped | None) -> list[Bools]:
    """Masks of one point's position, or of its height, for the control that is most worth a trial."""
    doubt = np.zeros((len(firm), 2))
    if free is not None:
        doubt = np.nan_to_num(_control_misfits(free.solution.state.coordinates, network)[0])
    elif fixed is not None:
        observations = fixed.model.network.observations
        for end in (observations.station, observations.target):
            doubt += np.bincount(end + 1, np.minimum(np.nan_to_num(fixed.checks.w) ** 2, 100), len(firm) + 1)[1:, None]
    masks = []
    for column, axes in enumerate((slice(0, 2), slice(2, 3))):
        points = np.flatnonzero(firm[:, axes].all(axis=1))
        most = 0 if len(points) < 2 else MOST_TRIED if len(network.observations) <= SMALL else 2
        for point in points[np.argsort(-doubt[points, column], kind="stable")[:most]]:
            masks.append(np.zeros(firm.shape, dtype=bool))
            masks[-1][point, axes] = True
    return masks


def _trials(
    network: Network, released: Bools, masks: list[Bools], free: Snooped | None, progress: Progress
) -> Iterator[tuple[Bools, Snooped]]:
    """The network snooped with each of `masks` let go, besides what is `released` already."""
    for k, mask in enumerate(masks):
        stage = progress.part(k / len(masks), (k + 1) / len(masks))
        survey = _without_control(network, released | mask, True)
        # Two points that disagree cannot both be held: what one alone leaves free rests on the other's place.
        for variant in (survey, _resting_on(survey, network, released | mask)):
            with contextlib.suppress(*UNSOLVED):
                trial = prepare(variant, network.settings)
                check_datum(trial)
                if free is None:
                    yield mask, snoop(fit(trial, stage).solution, stage.part(1, 1))
                    break
                laid = _control_misfits(free.solution.state.coordinates, network)[1]
                model, state = initialise(
                    trial, np.where(trial.held, trial.given, np.where(trial.needs, laid, np.nan)), stage
                )
                first = solve(model, state, model.network.observations.use & ~rejected_from(trial, free), stage)
                yield mask, snoop(first, stage.part(1, 1))
                break


def _resting_on(survey: Survey, network: Network, released: Bools) -> Survey:
    role = np.where(released, Role.DATUM, survey.points.role).astype(np.int8)
    return survey.with_points(role=role, coordinates=network.survey.points.coordinates)


class Strain(NamedTuple):
    """A control point that the observations put `shift` (east, north, up; NaN if not at fault) from its given place.

    `sigma0` is that of the network once the point is let go. Letting one of the `rivals` go would do as well.
    """

    point: str
    shift: Floats
    rivals: tuple[str, ...]
    sigma0: float
