"""The field `checked`, for tools that find their coordinates in a way of their own.

Whether an error would show depends on the figure alone, and not on the measured values. So the least-squares
equations are formed once at the tool's coordinates and never iterated, and a blunder cannot upset the answer.
"""

from __future__ import annotations

import numpy as np

from ..approximate.heights import carry_heights
from ..common.arrays import Bools, filled
from ..common.progress import SILENT, Progress
from ..network.deviations import own_deviations
from ..network.initial_values import COINCIDENT, initial_state
from ..network.iteration import Solution
from ..network.model import Model
from ..network.network import marks, prepare
from ..network.normals import factorise
from ..network.precision import precision, unchecked_points
from ..network.settings import Settings
from ..survey.declaration import State
from ..survey.instrument import Instrument
from ..survey.kinds import BEARINGS, HEIGHT_ONLY, IN_PLAN, ON_GRID, Kind
from ..survey.points import Role
from ..survey.positions import Positions
from ..survey.survey import Survey


def checked_points(
    survey: Survey, points: Positions, instrument: Instrument | None = None, progress: Progress = SILENT
) -> Bools:
    """For each of `points`: false where an error could move it without showing in any residual.

    All the control is held. Every observation in use counts, if its points are control or among `points`.
    """
    found = equations_at(survey, points, instrument, progress.part(0, 0.5))
    placed = survey.points.placed()
    checked = placed.copy()
    if found is not None:
        model, state = found
        design, misfit = model.linearise(state)
        sd, use = own_deviations(model.network, model.centring, state), model.network.observations.use
        normals = factorise(model, state, design, model.weighting.matrix(sd, use), progress.part(0.5, 0.7))
        solution, no_lines = Solution(model, state, misfit, sd, use, normals, 0), np.zeros(0, dtype=int)
        spread = precision(model, solution, (no_lines, no_lines), progress.part(0.7, 1))
        checked = (placed | model.network.needs.any(axis=1)) & ~unchecked_points(model, solution, spread)
    numbers = survey.points.numbers()
    given = np.array([status == "fixed" for status in points.status], dtype=bool)
    return given | np.append(checked, False)[np.array([numbers.get(name, -1) for name in points.ids], dtype=int)]


def equations_at(
    survey: Survey, points: Positions, instrument: Instrument | None = None, progress: Progress = SILENT
) -> tuple[Model, State] | None:
    """The observation equations on a flat grid, with the control held, and their state at these coordinates (m).

    None if no observation joins the points, or if they leave nothing to find.
    """
    known = survey.points.known()
    coordinates = filled(known, points.rows(survey.points.ids)[:-1])
    survey = survey.with_points(coordinates=known, role=np.where(np.isnan(known), Role.APPROXIMATE, Role.FIXED))
    survey = survey.with_observations(kind=np.array(ON_GRID)[survey.observations.kind])
    observations = survey.observations

    unplaced = np.isnan(coordinates[:, 0]) & ~marks(survey.with_points(coordinates=coordinates))
    lost = observations.of(*IN_PLAN) & observations.touching(unplaced)
    lost |= observations.of(*HEIGHT_ONLY) & observations.touching(np.isnan(coordinates[:, 2]))
    # A plumbed sight has no bearing to differentiate.
    reach = np.hypot(*(coordinates[observations.target, :2] - coordinates[observations.station, :2]).T)
    back = np.hypot(*(coordinates[observations.backsight, :2] - coordinates[observations.station, :2]).T)
    lost |= observations.of(*BEARINGS, Kind.ZENITH, Kind.DISTANCE) & (reach < COINCIDENT)
    rise = np.nan_to_num(coordinates[observations.target, 2] - coordinates[observations.station, 2])
    up = rise + observations.target_height - observations.instrument_height
    lost |= observations.of(Kind.SLOPE_DISTANCE) & (np.hypot(reach, up) < COINCIDENT)
    lost |= (observations.backsight >= 0) & (back < COINCIDENT)
    if not (observations.use & ~lost).any():
        return None

    network = prepare(survey.keeping(observations.use & ~lost), Settings(instrument=instrument or Instrument()))
    if not network.unknown.any():
        return None
    coordinates = filled(coordinates, network.given)
    if (network.needs[:, 2] & np.isnan(coordinates[:, 2])).any():
        carry_heights(network.observations, coordinates)
    network, state = initial_state(network, coordinates)
    model = Model(network, state.coordinates, progress)
    return model, model.blank(state)
