"""The instrument model: standard deviations for observations that bring none."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..common.arrays import Floats, filled
from ..common.errors import InputError
from .declaration import Centring
from .survey import Observations

SHORTEST = 1e-3
"""Metres. A sight is taken to be at least this long, so that its centring stays finite."""


@dataclass(frozen=True)
class Instrument:
    """Standard deviations, in the units that their names state. An angle is √2 times a direction.

    `named` are the other instruments of the job, for the observations that name one.
    """

    direction_arcsec: float = 3.0
    zenith_arcsec: float = 5.0
    distance_mm: float = 2.0
    distance_ppm: float = 2.0
    centring_mm: float = 1.0
    levelling_mm_per_root_km: float = 2.0
    vector_mm: float = 5.0
    vector_ppm: float = 1.0
    control_mm: float = 10.0
    named: Mapping[str, Instrument] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if name != "named" and not 0 <= value < math.inf:
                raise InputError("The instrument's {name} is {value}. Give zero or more.", name=name, value=value)

    def deviations(self, observations: Observations, sight: Floats, back: Floats) -> Floats:
        """Each observation's deviation (radians or metres), given its lengths to target and to backsight (m).

        That is its own if it states one, and otherwise that of one reading together with the centring at both ends.
        """
        station, targets = self.centring(observations, sight, back)
        return np.sqrt(self.of_reading(observations, sight) ** 2 + station**2 + targets**2)

    def of_reading(self, observations: Observations, sight: Floats) -> Floats:
        """The part of each deviation that is new in every reading, and so shrinks in a mean. A stated one is all so."""
        sd = np.empty(len(observations))
        for kind, at, own in observations.by_kind():
            sd[at] = kind.declared.deviation(self, own, sight[at])
            for name, other in self.named.items():
                sd[at] = np.where(own.instrument == name, kind.declared.deviation(other, own, sight[at]), sd[at])
        return filled(observations.sd, sd)

    def centring(self, observations: Observations, sight: Floats, back: Floats) -> Centring:
        """The parts of each deviation that come from centring, and that no repeat from the same setup shrinks.

        Instrument and target are each centred, and their heights measured, to `centring_mm` along every axis.
        """
        parts = np.zeros((2, len(observations)))
        for kind, at, own in observations.by_kind():
            if kind.declared.centring:
                parts[:, at] = kind.declared.centring(
                    own, np.maximum(sight[at], SHORTEST), np.maximum(back[at], SHORTEST)
                )
        return Centring(*(parts * self.centring_metres(observations)))

    def centring_metres(self, observations: Observations) -> Floats:
        """The deviation of each observation's centring along one axis. A stated deviation has it in already."""
        mm = np.full(len(observations), self.centring_mm)
        for name, other in self.named.items():
            mm[observations.instrument == name] = other.centring_mm
        return np.where(np.isnan(observations.sd), mm / 1000, 0.0)
