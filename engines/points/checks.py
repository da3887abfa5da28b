"""Testing measurements against coordinates that were found without them, or not by least squares."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex
from ..common.angles import group_mean_angles, group_middles, signed
from ..common.arrays import Bools, Floats, filled, weights_of
from ..geodesy.ground import Ground
from ..network.equations import computed_values
from ..network.grid_reduction import with_reductions
from ..network.network import prepare
from ..network.settings import Settings
from ..readings.sights import sights_of
from ..survey.declaration import State
from ..survey.instrument import Instrument
from ..survey.kinds import ANGULAR, IN_HEIGHT, IN_PLAN, ON_A_CIRCLE, SLOPING, Kind
from ..survey.points import Role
from ..survey.survey import Observations, Survey


class Misses(NamedTuple):
    """By observation, NaN where the coordinates do not give it.

    `residual` is computed less observed and `sd` its own deviation, in radians or metres. `lever` turns those into
    metres at the target. `orientation` is the bearing of each setup's zero (radians).
    """

    residual: Floats
    sd: Floats
    lever: Floats
    orientation: Floats


def misses(
    survey: Survey, coordinates: Floats, instrument: Instrument, orienting: Bools, ground: Ground | None = None
) -> Misses:
    """What the `coordinates` (m) make of every observation in use. Without `ground`, these are grid values already.

    A setup's zero is the weighted mean that its `orienting` directions give or, with none, the median of all.
    """
    observations = _levelled(survey, coordinates)
    lost = observations.of(*IN_PLAN) & observations.touching(np.isnan(coordinates[:, 0]))
    lost |= observations.of(*IN_HEIGHT) & observations.touching(np.isnan(coordinates[:, 2]))
    observations = dataclasses.replace(observations, use=observations.use & ~lost)
    residual = _computed(dataclasses.replace(survey, observations=observations), coordinates, ground)
    residual -= observations.value

    places = as_complex(coordinates)
    sight, back = (
        np.abs(places[end] - places[observations.station]) for end in (observations.target, observations.backsight)
    )
    rise = coordinates[observations.target, 2] - coordinates[observations.station, 2]
    sight = np.hypot(sight, np.nan_to_num(rise) * observations.of(*SLOPING))
    sd = instrument.deviations(observations, filled(sight, 1e3), filled(back, 1e3))

    setups = int(observations.setup.max(initial=-1)) + 1
    at = np.flatnonzero(observations.of(*ON_A_CIRCLE) & ~np.isnan(residual))
    setup, turns = observations.setup[at], residual[at]
    trusted = np.where(orienting[at], turns, np.nan)
    orientation = filled(
        group_mean_angles(setup, trusted, setups, weights_of(sd[at])), group_middles(setup, turns, setups)
    )
    residual[at] -= orientation[setup]
    angular = observations.of(*ANGULAR)
    return Misses(np.where(angular, signed(residual), residual), sd, np.where(angular, sight, 1.0), orientation)


def _levelled(survey: Survey, coordinates: Floats) -> Observations:
    """The observations, with each slope distance to a point of unknown height brought to the horizontal."""
    observations = survey.observations
    loose = observations.of(Kind.SLOPE_DISTANCE) & observations.touching(np.isnan(coordinates[:, 2]))
    if not loose.any():
        return observations
    others = dataclasses.replace(observations, use=observations.use & ~observations.of(Kind.DISTANCE))
    sights = sights_of(others, coordinates[:, 2])
    horizontal = np.full(len(observations) + 1, np.nan)
    horizontal[sights.entry[:, Kind.SLOPE_DISTANCE]] = sights.horizontal
    loose &= ~np.isnan(horizontal[:-1])
    return dataclasses.replace(
        observations,
        kind=np.where(loose, Kind.DISTANCE, observations.kind),
        value=np.where(loose, horizontal[:-1], observations.value),
    )


def _computed(survey: Survey, coordinates: Floats, ground: Ground | None) -> Floats:
    """The values (radians or metres) that the observations in use would have, with every circle's zero at north."""
    observations = survey.observations
    values, at = np.full(len(observations), np.nan), np.flatnonzero(observations.use)
    zeros = np.zeros(int(observations.setup.max(initial=0)) + 1)
    state = State(coordinates, zeros, np.zeros(len(coordinates), dtype=bool))
    if ground is not None and len(at):
        held = survey.with_points(coordinates=coordinates, role=np.full(coordinates.shape, Role.FIXED, dtype=np.int8))
        state = with_reductions(prepare(held.keeping(observations.use), Settings(ground=ground)), state)
    values[at] = computed_values(observations.take(at), state) + state.corrections
    return values
