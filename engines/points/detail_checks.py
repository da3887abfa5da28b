"""What the readings of a detail survey say against its points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..adjustment.result import SUSPECT, USED, Residuals
from ..blunders.limits import critical_value
from ..common.arrays import Bools, Floats, filled, first_of_each, group_means
from ..common.text import Text, listed
from ..survey.instrument import Instrument
from ..survey.kinds import ANGULAR, BEARINGS, IN_HEIGHT, LENGTHS
from ..survey.positions import Positions
from ..survey.survey import Survey
from .checks import misses

LINES_FOR_A_CONSTANT = 3
"""Fewer lines that miss alike may well be the control's fault."""


def tested(
    survey: Survey,
    coordinates: Floats,
    instrument: Instrument,
    tolerance: float,
    orienting: Bools,
    to_marks: Bools,
    from_mean: Floats,
) -> tuple[Residuals, Floats]:
    """Each reading's residual from the coordinates (m), and the bearing (radians) of each setup's zero.

    A reading is suspect if it misses its target by more than the tolerance (m). So is one that orients its station, if
    it is more than noise and would swing the station's longest shot by that much. One that runs to a mark has only its
    repeats to be compared with: `from_mean` is their mean less it.
    """
    observations, count = survey.observations, len(coordinates)
    missed, found = misses(survey, coordinates, instrument, orienting), Residuals.blank(len(observations))
    found.residual[:] = np.where(to_marks, filled(missed.residual, from_mean), missed.residual)
    found.sd[:] = missed.sd

    shots = observations.of(*BEARINGS) & ~survey.points.placed()[observations.target] & ~np.isnan(missed.lever)
    longest = np.zeros(count)
    np.maximum.at(longest, observations.station[shots], missed.lever[shots])
    size = np.abs(found.residual)
    swinging = (orienting | to_marks) & (size > critical_value(1) * missed.sd)
    lever = np.maximum(np.nan_to_num(missed.lever), longest[observations.station] * swinging)
    found.status[observations.use & (~np.isnan(size) | _levelling(survey, coordinates))] = USED
    found.status[size * lever > tolerance] = SUSPECT
    return found, missed.orientation


def _levelling(survey: Survey, coordinates: Floats) -> Bools:
    """Measurements that served though the coordinates cannot give them back.

    Those are sights to a benchmark with no position, and zenith angles that only brought a length to the horizontal.
    """
    observations = survey.observations
    placed, levelled = (~np.isnan(coordinates[:, axis]) for axis in (0, 2))
    ends = observations.station, observations.target
    in_height = observations.of(*IN_HEIGHT)
    return (in_height | observations.of(*LENGTHS)) & levelled[ends[0]] & levelled[ends[1]] | (
        in_height & observations.of(*ANGULAR) & placed[ends[0]] & placed[ends[1]]
    )


def repeats_that_differ(survey: Survey, outlying: Bools, residuals: Residuals) -> Iterator[Text]:
    """A warning of repeats that are within the tolerance, but further from their mean than the instrument explains."""
    outlying = outlying & (residuals.status == USED)
    if outlying.any():
        yield Text(
            "The repeats in these rows are within the tolerance, but differ more than the instrument should: {rows}.",
            rows=listed(np.unique(survey.observations.row[outlying]).tolist()),
        )


def doubts_on(
    survey: Survey, points: Positions, residuals: Residuals, apart: list[str], tolerance: float
) -> Iterator[Text]:
    """The reasons, besides suspect readings, why the job does not pass. `apart` are the ids made for stray shots."""
    if apart:
        yield Text(
            "Shots with one id fall at different places. The later ones were kept apart as {points}. "
            "Correct the reading, or give them ids of their own.",
            points=listed(apart),
        )
    spread = np.sqrt(np.nan_to_num(points.covariance[:, 0, 0] + points.covariance[:, 1, 1]))
    if (spread > tolerance).any():
        yield Text(
            "These points are uncertain by more than the tolerance, to {error:.3f} m at worst: {points}. "
            "A backsight should be longer than the shots.",
            error=spread.max(),
            points=listed(points.take(spread > tolerance).ids),
        )
    yield from _prism_constant(survey, residuals)


def _prism_constant(survey: Survey, residuals: Residuals) -> Iterator[Text]:
    """Lengths between control points that each miss, and all by the same amount, have a wrong constant in them."""
    observations, placed = survey.observations, survey.points.placed()
    at = observations.of(*LENGTHS) & ~observations.touching(~placed) & ~np.isnan(residuals.residual)
    ends = np.sort([observations.station[at], observations.target[at]], axis=0)
    first, line = first_of_each(ends[0] * len(placed) + ends[1])
    if len(first) < LINES_FOR_A_CONSTANT:
        return
    excess, sd = (group_means(line, values[at], len(first)) for values in (-residuals.residual, residuals.sd))
    constant, limit = float(excess.mean()), critical_value(len(first)) * sd
    if (np.abs(excess) > limit).all() and (np.abs(excess - constant) < limit).all():
        yield Text(
            "The {count} lengths between control points all differ from the control by about {size:+.0f} mm. "
            "Check the prism constant: every shot has that error too.",
            count=len(first),
            size=1000 * constant,
        )
