"""Adjust a survey by least squares."""

from __future__ import annotations

import contextlib
import dataclasses

import numpy as np

from ..blunders.limits import critical_value
from ..blunders.misread_tables import MOST_OBSERVATIONS, misreading
from ..blunders.search import SMALL, UNSOLVED, Search, rejected_from, search
from ..blunders.snooping import snoop
from ..common.arrays import mask_of
from ..common.errors import ConvergenceError, GeometryError, InputError, UndeterminedError
from ..common.progress import SILENT, Progress
from ..common.text import Lines, Text, listed
from ..network.datum import check_datum
from ..network.fit import ASTRAY, Fit, fit, initialise
from ..network.iteration import Solution, solve
from ..network.model import Model
from ..network.network import Network, prepare
from ..network.precision import Precision
from ..network.settings import Settings, VectorFit
from ..network.variances import reweighted
from ..survey.survey import Survey
from .assembly import assemble, precision_of, sigma0_limits
from .result import Adjustment

LOOSE_ADDITIONAL = 1e-3
"""A scale or rotation with a larger deviation is held by nothing but the Earth's curvature."""
FITTING = 5.0
"""A reading of the tables fits under this sigma0."""


def adjust(survey: Survey, settings: Settings | None = None, progress: Progress = SILENT) -> Adjustment:
    settings = settings or Settings()
    try:
        return _adjust_determined(survey, settings, progress)
    except UNSOLVED:
        cause = _misreading(survey, settings, progress)
        if cause is None:
            raise
        raise GeometryError("The observations cannot be adjusted as they are. {cause}", cause=cause) from None


def _misreading(survey: Survey, settings: Settings, progress: Progress) -> Text | None:
    def sigma0(variant: Survey) -> float:
        network = prepare(variant, settings)
        check_datum(network)
        return fit(network, progress.part(1, 1)).solution.sigma0

    if len(survey.observations) > MOST_OBSERVATIONS:
        return None
    with contextlib.suppress(*UNSOLVED):
        if not sigma0(survey) > ASTRAY:
            return None
    return misreading(survey, lambda variant: sigma0(variant) < FITTING)


def _adjust_determined(survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    left_out: list[str] = []
    while True:
        try:
            return dataclasses.replace(_adjust(survey, settings, progress), left_out=tuple(left_out))
        except UndeterminedError as error:
            _blame_additional(survey, settings, progress)
            observations, numbers = survey.observations, survey.points.numbers()
            idle = observations.touching(
                mask_of(len(numbers), np.array([numbers[name] for name in error.points], dtype=int))
            )
            if not settings.partial or not (observations.use & idle).any() or not (observations.use & ~idle).any():
                raise
            left_out += error.points
            survey = survey.with_observations(use=observations.use & ~idle).noting(
                Text("Left out. {reason}", reason=error.text)
            )


def _blame_additional(survey: Survey, settings: Settings, progress: Progress) -> None:
    """Raise if the network is sound but for its scale or rotation unknowns."""
    if settings.distance_scale or settings.vector_fit:
        network = prepare(survey, dataclasses.replace(settings, distance_scale=False, vector_fit=VectorFit.NOTHING))
        try:
            check_datum(network)
            fit(network, progress)
        except UNSOLVED:
            return
        raise _additional_undetermined()


def _additional_undetermined() -> InputError:
    return InputError(
        "The control cannot determine the scale or rotation unknowns. A scale or a turn needs two known points, "
        "and all three rotations need three known heights that are not in line. Add control, or estimate less."
    )


def _adjust(survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    progress(0)
    network = prepare(survey, settings)
    check_datum(network)
    plain, found, failure = None, None, None
    share = 0.3 if settings.blunders else 0.8
    if not settings.blunders or len(network.observations) <= SMALL:
        try:
            plain = fit(network, progress.part(0, 0.8 * share))
            found = precision_of(plain.model, plain.solution, progress.part(0.8 * share, share))
        except ConvergenceError as error:
            failure = error
    searched = None
    if plain is None or found is None or not _clean(plain.solution, found, settings):
        try:
            searched = search(network, plain, progress.part(share if plain else 0, 0.9))
        except UNSOLVED as error:
            if plain is None:
                raise failure or error from None
    model, solution = _final(network, plain, searched, failure, progress.part(0.9, 0.93))
    if settings.reweight:
        solution, searched = _reweight(model, solution, searched, progress.part(0.93, 0.96))
    if plain is None or found is None or solution is not plain.solution:
        found = precision_of(model, solution, progress.part(0.96, 0.98))
    if (found.additional > LOOSE_ADDITIONAL**2).any():
        raise _additional_undetermined()
    result = assemble(model, solution, found, searched, progress.part(0.98, 1))
    if _explains(searched) if searched else not solution.sigma0 > ASTRAY:
        return result
    return dataclasses.replace(result, misreading=_misreading(survey, settings, progress))


def _explains(searched: Search) -> bool:
    """A few blunders account for all the misfit."""
    rejected = searched.best.rejected
    few = rejected.sum() <= max(1, len(rejected) // 100)
    return bool(few and not searched.strains and not searched.best.solution.sigma0 > FITTING)


def _clean(solution: Solution, found: Precision, settings: Settings) -> bool:
    w = np.abs(found.checks.w[solution.active & np.isfinite(found.checks.w)])
    too_large = solution.sigma0 > sigma0_limits(solution.dof, settings.confidence)[1]
    return not too_large and not (w > critical_value(len(w))).any()


def _final(
    network: Network, plain: Fit | None, searched: Search | None, failure: ConvergenceError | None, progress: Progress
) -> tuple[Model, Solution]:
    """The solution to report. Control is held as given, whatever the search thinks of it."""
    if searched is None or not network.settings.blunders:
        if plain is None:
            raise _explained(searched, failure)
        return plain.model, plain.solution
    if not searched.strains:
        return searched.best.model, searched.best.solution
    try:
        model, start = plain[:2] if plain else initialise(network, network.given, progress.part(0, 0.5))
        return model, solve(
            model, start, network.observations.use & ~rejected_from(network, searched.best), progress.part(0.5, 1)
        )
    except ConvergenceError as error:
        raise _explained(searched, error) from None


def _explained(searched: Search | None, failure: ConvergenceError | None) -> ConvergenceError:
    """Why least squares did not converge, as far as the search can tell."""
    if searched is not None and searched.strains:
        return ConvergenceError(
            "The adjustment did not converge, because the control does not fit the observations. "
            "Check the coordinates of {points}, and that easting and northing are not swapped.",
            points=[name for strain in searched.strains for name in (strain.point, *strain.rivals)],
        )
    if searched is not None and searched.best.rejected.any():
        survey = searched.best.model.network.survey
        at = np.flatnonzero(searched.best.rejected)
        return ConvergenceError(
            "The adjustment did not converge, because of gross errors in:\n{worst}\nCorrect them, or set Blunders to "
            "“Find and set aside”.",
            worst=Lines(
                listed(survey.described(k) for k in at[np.argsort(-np.abs(searched.best.checks.w[at]))].tolist())
            ),
        )
    assert failure is not None
    return failure


def _reweight(
    model: Model, solution: Solution, searched: Search | None, progress: Progress
) -> tuple[Solution, Search | None]:
    """Blunders would inflate their kind's deviations, so the factors come from the solution without them."""
    clean = searched.best.solution if searched is not None and not searched.strains else solution
    clean, settled = reweighted(model, clean, progress.part(0, 0.6))
    if not settled:
        raise GeometryError(
            "The variance factors did not settle. Adjust without re-weighting, and look at each kind's."
        )
    if searched is None or searched.strains:
        return clean, searched
    searched = dataclasses.replace(searched, best=snoop(model, clean, progress.part(0.6, 0.8)))
    if model.network.settings.blunders:
        return searched.best.solution, searched
    return solve(model, clean.state, model.network.observations.use, progress.part(0.8, 1)), searched
