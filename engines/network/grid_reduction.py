"""Ties the flat observation equations to the Earth: reductions to the grid, and the frames of GNSS vectors."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..common.arrays import Floats, filled
from ..common.errors import InputError
from ..geodesy.crs import Shift
from ..geodesy.reduction import Reductions, reductions
from ..survey.declaration import State
from ..survey.survey import VECTOR, Kind, Observations
from .equations import computed_values
from .network import Network


def with_reductions(network: Network, state: State) -> State:
    """The state, with the corrections and frames that belong to its coordinates."""
    ground, observations = network.settings.ground, network.observations
    if ground is None:
        return state
    found = reductions_at(network, state)
    corrections = np.zeros(len(observations)) if found is None else found.corrections
    if observations.of(*VECTOR).any():
        places, frames, _ = _geocentric(network, _known(network, state))
        state = dataclasses.replace(state, frames=frames)
        for axis, kind in enumerate(VECTOR):
            own = observations.take(observations.of(kind))
            tip = places[own.target, axis] + frames[own.target, axis, 2] * own.target_height
            tail = places[own.station, axis] + frames[own.station, axis, 2] * own.instrument_height
            corrections[observations.of(kind)] = tip - tail - computed_values(own, state)
    return dataclasses.replace(state, corrections=corrections)


def reductions_at(network: Network, state: State) -> Reductions | None:
    ground = network.settings.ground
    if ground is None or not ground.reduce:
        return None
    return reductions(
        ground,
        network.observations,
        _known(network, state),
        ground.default_height(network.survey.points, network.needs.any(axis=1)),
    )


def vector_shift(network: Network, state: State) -> Shift | None:
    """The change of datum between the grid and the vectors, if there are any."""
    ground = network.settings.ground
    if ground is None or ground.is_site_grid or not network.observations.of(*VECTOR).any():
        return None
    return _geocentric(network, _known(network, state))[2]


def central_frame(network: Network, coordinates: Floats) -> Floats:
    """East, north and up in the vectors' axes (as columns), amid the points that have `coordinates`."""
    ground = network.settings.ground
    if ground is None:
        return np.eye(3)
    plane = coordinates[network.needs[:, 0] & ~np.isnan(coordinates[:, :2]).any(axis=1), :2]
    centre = np.median(plane, axis=0)
    return _finite(dataclasses.replace(ground, geoid=None).geocentric(np.array([[*centre, 0.0]]))[1], network)[0]


def along_grid_axes(network: Network) -> Observations:
    """The observations, with vectors turned roughly to east, north and up. Good enough to start from."""
    observations = network.observations
    if network.settings.ground is None or not observations.of(*VECTOR).any():
        return observations
    at = np.flatnonzero(observations.of(Kind.DX))[:, None] + np.arange(3)
    value = observations.value.copy()
    value[at] = value[at] @ np.linalg.inv(central_frame(network, network.survey.points.coordinates)).T
    return dataclasses.replace(observations, value=value)


def _known(network: Network, state: State) -> Floats:
    coordinates = np.where(network.needs, state.coordinates, network.survey.points.coordinates)
    coordinates[~network.needs[:, 0], :2] = np.nan
    return coordinates


def _geocentric(network: Network, coordinates: Floats) -> tuple[Floats, Floats, Shift]:
    ground, observations = network.settings.ground, network.observations
    assert ground is not None
    ends = observations.touched(len(coordinates), observations.of(*VECTOR))
    places, frames = np.zeros((len(ends), 3)), np.zeros((len(ends), 3, 3))
    places[ends], frames[ends], shift = ground.geocentric(filled(coordinates[ends], 0.0))
    return places, _finite(frames, network), shift


def _finite(frames: Floats, network: Network) -> Floats:
    if np.isnan(frames).any():
        assert network.settings.ground is not None
        raise InputError(
            "Some coordinates cannot lie in {crs}. Check the CRS and the control.",
            crs=network.settings.ground.grid.label,
        )
    return frames
