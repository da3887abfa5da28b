"""Trigonometric levelling: heights from zenith angles and measured lengths, for points that get no position.

Each zenith angle z on a line of horizontal length D is the height difference D cot z + hi − ht + (1 − k) D² / 2R.
It is adjusted as that, and its residual is turned back into an angle.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, filled
from ..common.text import Text, listed
from ..geodesy.curvature import drop
from ..network.settings import Settings
from ..readings.collimation import FaceErrors, face_errors
from ..readings.repeats import occupations, quantities
from ..readings.sights import sights_of
from ..survey.kinds import HEIGHT_ONLY, LENGTHS, Kind
from ..survey.survey import Observations, Survey
from .result import USED, Adjustment


@dataclass(frozen=True)
class AsLevelling:
    """`survey` is the one `given`, with some zenith angles as height differences, and their `lengths` not in use.

    `rate` is the metres of height for a radian of each such reading, and 1 for all other observations.
    """

    given: Survey
    survey: Survey
    rate: Floats
    lengths: Bools
    faces: FaceErrors

    def restored(self, result: Adjustment) -> Adjustment:
        """The result, with the observations as they were read."""
        count, found = len(self.rate), result.residuals
        added = result.survey.observations.take(np.arange(count, len(found.sd)))  # weighted control
        rate, status = np.append(self.rate, np.ones(len(added))), found.status.copy()
        status[:count][self.lengths] = USED
        residuals = dataclasses.replace(
            found,
            residual=found.residual / rate,
            sd=found.sd / np.abs(rate),
            w=found.w * np.sign(rate),
            mdb=found.mdb / np.abs(rate),
            status=status,
        )
        findings = tuple(
            own._replace(error=own.error / rate[own.observation], sd=own.sd / abs(rate[own.observation]))
            for own in result.findings
        )
        survey = dataclasses.replace(result.survey, observations=Observations.join([self.given.observations, added]))
        faces = result.faces or self.faces.stations
        return dataclasses.replace(result, survey=survey, residuals=residuals, findings=findings, faces=faces)


def levelled_trigonometrically(survey: Survey) -> Bools:
    """The points that have a zenith angle and a length on some line, and nothing that tells a bearing."""
    observations, count = survey.observations, len(survey.points)
    sloping = observations.of(Kind.ZENITH) & (_line_lengths(survey) > 0)
    other = observations.use & ~observations.of(Kind.ZENITH, *LENGTHS, *HEIGHT_ONLY)
    return observations.touched(count, sloping) & ~observations.touched(count, other)


def as_levelling(survey: Survey, settings: Settings, points: Bools) -> AsLevelling:
    """The survey in which these points have heights alone."""
    observations, instrument, ground = survey.observations, settings.instrument, settings.ground
    length = _line_lengths(survey)
    theirs = observations.touching(points) & (length > 0)
    zenith, lengths = theirs & observations.of(Kind.ZENITH), theirs & observations.of(*LENGTHS)
    length = np.where(zenith, length, 1.0)
    faces = face_errors(survey, instrument) if settings.face_errors else FaceErrors.none(len(observations))
    angle = np.where(zenith, dataclasses.replace(observations, value=observations.value - faces.bias).face_one(), 1.0)

    rise = length / np.tan(angle) + observations.instrument_height - observations.target_height
    rise += drop(length, ground.refraction) if ground is not None and ground.reduce else 0.0
    # For a measured slope distance S, dΔh = cos z dS − D dz. The repeats of a sight share their two heights' errors.
    repeats = quantities(observations, occupations(observations)).number
    slope_sd = instrument.distance_mm / 1000 + instrument.distance_ppm * 1e-6 * length
    variance = (length * instrument.of_reading(observations, length)) ** 2 + (np.cos(angle) * slope_sd) ** 2
    variance += 2 * instrument.centring_metres(observations) ** 2 * np.bincount(repeats, observations.use)[repeats]

    levelling = survey.with_observations(
        kind=np.where(zenith, Kind.HEIGHT_DIFFERENCE, observations.kind),
        value=np.where(zenith, rise, observations.value),
        sd=np.where(zenith, np.sqrt(variance), observations.sd),
        face_two=observations.face_two & ~zenith,
        use=observations.use & ~lengths,
    )
    note = Text(
        "The observations give these points no position, so only their heights were adjusted, from the zenith angles "
        "and lengths: {points}. For positions, add directions or angles, and control.",
        points=listed(survey.points.named(points)),
    )
    rate = np.where(zenith, -length * observations.face_sense(), 1.0)
    return AsLevelling(survey, levelling.noting(note), rate, lengths, faces)


def _line_lengths(survey: Survey) -> Floats:
    """For each observation in use on a line that has a zenith angle, the horizontal length (m); else 0."""
    observations = survey.observations
    sights = sights_of(observations, np.full(len(survey.points), np.nan))
    steep = ~np.isnan(sights.along_lines(sights.pick(Kind.ZENITH, observations.value)))
    lengths = np.zeros(len(observations) + 1)
    lengths[sights.entry] = np.nan_to_num(filled(sights.horizontal, sights.mean_length) * steep)[:, None]
    return np.where(lengths[:-1] > 1e-3, lengths[:-1], 0.0)
