"""The observations' standard deviations at the present coordinates, in radians and metres."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..common.arrays import Floats
from ..common.errors import InputError
from ..survey.declaration import State
from ..survey.geometry import sight_line
from ..survey.kinds import SLOPING, Kind
from .centring import CentringErrors
from .network import Network


def sight_lengths(network: Network, coordinates: Floats) -> tuple[Floats, Floats]:
    """Each observation's length (m) to its target and to its backsight. A mark is infinitely far."""
    observations = network.observations
    east, north, up = sight_line(observations, coordinates)
    sight = np.sqrt(east**2 + north**2 + observations.of(*SLOPING) * up**2)
    back = np.hypot(*(coordinates[observations.backsight, :2] - coordinates[observations.station, :2]).T)
    return (
        np.where(network.mark[observations.target], np.inf, sight),
        np.where(network.mark[observations.backsight], np.inf, back),
    )


def own_deviations(network: Network, centring: CentringErrors, state: State) -> Floats:
    """What gives each observation its weight: all its error but the centring that it shares with others.

    A held observation is weighted as the instrument would have it. Its weight changes no result, since it is met
    exactly, but it keeps the normal equations regular where nothing else fixes the datum.
    """
    observations, instrument = network.observations, network.settings.instrument
    sd = np.where(observations.held(), np.nan, observations.sd)
    if np.isnan(sd).any():
        sight, back = sight_lengths(network, state.coordinates)
        station, targets = instrument.centring(observations, sight, back)
        once = np.hypot(station * ~centring.shared, targets * ~centring.repeated)
        sd = np.hypot(instrument.of_reading(dataclasses.replace(observations, sd=sd), sight), once)
    exact = observations.use & ~(sd > 0)
    if exact.any():
        k = int(exact.argmax())
        raise InputError(
            "The {kind} {sight} in row {row} has a standard deviation of zero. "
            "Give a positive one in the table or in the instrument's settings.",
            kind=Kind(observations.kind[k]).column,
            sight=network.survey.sight(k),
            row=observations.row[k],
        )
    return np.where(sd > 0, sd, np.inf) * state.inflation


def whole_deviations(network: Network, state: State) -> Floats:
    """Each observation's deviation with its centring, as it is reported. That of a held one is zero."""
    observations = network.observations
    if not np.isnan(observations.sd).any():
        return observations.sd * state.inflation
    return (
        network.settings.instrument.deviations(observations, *sight_lengths(network, state.coordinates))
        * state.inflation
    )
