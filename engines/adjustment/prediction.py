"""Pre-analysis: the precision that planned observations would give."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..common.angles import whole_circle
from ..common.arrays import filled
from ..common.errors import InputError
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..network.datum import check_datum
from ..network.fit import initialise
from ..network.grid_reduction import with_reductions
from ..network.network import prepare
from ..network.settings import Settings
from ..survey.kinds import ANGULAR
from ..survey.survey import Survey
from .adjust import adjust
from .result import Adjustment


def predict(survey: Survey, settings: Settings, progress: Progress = SILENT) -> Adjustment:
    """Adjust the observations that the sites' coordinates would give without error. The survey's values are ignored."""
    settings = dataclasses.replace(settings, a_priori=True, blunders=False, reweight=False)
    observations = survey.observations
    survey = survey.with_observations(
        value=np.zeros(len(observations)), face_two=np.zeros(len(observations), dtype=bool)
    )
    network = prepare(survey, settings)
    points = survey.points
    missing = (network.needs & np.isnan(points.coordinates))[:, :2].any(axis=1)
    if missing.any():
        raise InputError(
            "These sites have no coordinates: {points}. List them in the control with the role “approximate”.",
            points=listed(points.named(missing)),
        )
    check_datum(network)
    heightless = network.needs[:, 2] & np.isnan(network.given[:, 2])
    known = network.given[network.needs[:, 2] & ~heightless, 2]
    given = filled(network.given, np.where(network.needs, known.mean() if len(known) else 0.0, np.nan))
    if (heightless & network.needs[:, 0]).any():
        names = listed(points.named(heightless & network.needs[:, 0]))
        survey = survey.noting(
            Text("These sites have no height, and are taken at the others' mean: {points}.", points=names)
        )

    model, state = initialise(network, given, progress.part(0, 0.2))
    misfit = model.linearise(with_reductions(network, dataclasses.replace(state, orientations=0 * state.orientations)))[
        1
    ]
    values = np.zeros(len(network.computable))
    values[network.computable] = np.where(network.observations.of(*ANGULAR), whole_circle(misfit), misfit)
    values = values[: len(observations)]
    return adjust(survey.with_observations(value=values), settings, progress.part(0.2, 1))


def prediction_passed(result: Adjustment) -> bool:
    """Every point would be checked, and every line within the required accuracy."""
    return bool(result.dof > 0 and not result.unchecked.any() and not result.relative.failing.any())
