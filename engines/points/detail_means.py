"""The repeats of a detail survey, meaned once a trial has oriented their rounds."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex
from ..common.arrays import Bools, Floats, first_of_each, mask_of, numbered
from ..readings.means import mean_repeats
from ..readings.repeats import occupations
from ..survey.instrument import Instrument
from ..survey.kinds import ON_A_CIRCLE, Kind
from ..survey.survey import Observations, Survey
from .radiation import Radiation


class MeanedShots(NamedTuple):
    """`survey` has one observation for each quantity, with its deviation stated, centring and all.

    By reading: `residual` is its mean less it (radians or metres), and `outlying` says that it is far from its repeats.
    """

    survey: Survey
    residual: Floats
    outlying: Bools


def meaned_shots(survey: Survey, trial: Radiation, instrument: Instrument) -> MeanedShots:
    """Most lines of a detail survey are shot once. Only the others go through the mean, which is slow by comparison."""
    survey = _oriented(survey, trial)
    observations = survey.observations
    ends = np.sort([observations.station, observations.target], axis=0)
    line = numbered(*ends)
    quantity = numbered(line, observations.kind)
    repeated = observations.use & mask_of(len(line), line[np.bincount(quantity, observations.use)[quantity] > 1])[line]

    single = dataclasses.replace(observations, sd=trial.polars.deviations(as_complex(trial.coordinates)))
    parts = [single.take(observations.use & ~repeated)]
    residual, outlying = np.zeros(len(line)), np.zeros(len(line), dtype=bool)
    if repeated.any():
        places = survey.points.known()
        places[: len(trial.coordinates), :2] = trial.coordinates[:, :2]  # they give the lengths for the centring
        means = mean_repeats(survey.keeping(repeated).with_points(coordinates=places), instrument, one_zero=True)
        residual[repeated], outlying[repeated] = means.residual, means.outlying
        parts.append(means.weighted.observations)
    return MeanedShots(Survey(survey.points, Observations.join(parts)), residual, outlying)


def _oriented(survey: Survey, trial: Radiation) -> Survey:
    """The survey with all the rounds of an occupation on one circle, whose zero is north, and no outvoted backsight.

    Rounds on a moved circle share their centring, so they must be meaned as repeats and not as shots of their own.
    """
    observations = survey.observations
    at = np.flatnonzero(observations.of(*ON_A_CIRCLE))
    first, own = first_of_each(observations.setup[at])
    turn = np.append(trial.orientation, np.nan)[observations.setup[at]]
    label = np.where(np.isnan(turn), -1 - own, occupations(observations)[at[first]][own])
    value, setup = observations.value.copy(), observations.setup.copy()
    value[at], setup[at] = value[at] + np.nan_to_num(turn), first_of_each(label)[1]
    outvoted = mask_of(len(value), trial.polars.sights.entry[trial.outvoted, Kind.DIRECTION])
    return survey.with_observations(value=value, setup=setup, use=observations.use & ~outvoted)
