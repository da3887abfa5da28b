"""The instrument model: standard deviations for observations that bring none."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

import numpy as np

from ..common.angles import ARCSECOND
from ..common.arrays import Floats, filled
from ..common.errors import InputError
from .survey import COORDINATES, LENGTHS, VECTOR, Kind, Observations


@dataclass(frozen=True)
class Instrument:
    """Standard deviations, in the units that their names state. An angle is √2 times a direction."""

    direction_arcsec: float = 3.0
    zenith_arcsec: float = 5.0
    distance_mm: float = 2.0
    distance_ppm: float = 2.0
    centring_mm: float = 1.0
    levelling_mm_per_root_km: float = 2.0
    vector_mm: float = 5.0
    vector_ppm: float = 1.0
    control_mm: float = 10.0

    def __post_init__(self) -> None:
        for name, value in dataclasses.asdict(self).items():
            if not 0 <= value < math.inf:
                raise InputError("The instrument's {name} is {value}. Give zero or more.", name=name, value=value)

    def deviations(self, observations: Observations, sight: Floats, back: Floats) -> Floats:
        """Each observation's deviation (radians or metres), given its length to target and to backsight (m).

        Instrument and target are each centred, and their heights measured, to `centring_mm` along every axis.
        """
        centring = self.centring_mm / 1000
        pointing = self.direction_arcsec * ARCSECOND
        sight, back = np.maximum(sight, 1e-3), np.maximum(back, 1e-3)
        sd = np.hypot(pointing, math.sqrt(2) * centring / sight)

        at = observations.of(Kind.ANGLE)
        spread = sight[at] ** -2 + back[at] ** -2 - np.cos(observations.value[at]) / (sight[at] * back[at])
        sd[at] = np.sqrt(2 * pointing**2 + 2 * centring**2 * spread)
        at = observations.of(Kind.ZENITH)
        sd[at] = np.hypot(self.zenith_arcsec * ARCSECOND, math.sqrt(2) * centring / sight[at])
        at = observations.of(*LENGTHS)
        sd[at] = np.hypot(self.distance_mm / 1000 + self.distance_ppm * 1e-6 * sight[at], math.sqrt(2) * centring)
        at = observations.of(Kind.HEIGHT_DIFFERENCE)
        sd[at] = self.levelling_mm_per_root_km / 1000 * np.sqrt(filled(observations.length_km[at], 1.0))
        at = observations.of(*VECTOR)
        sd[at] = self.vector_mm / 1000 + self.vector_ppm * 1e-6 * sight[at]
        sd[observations.of(*COORDINATES)] = self.control_mm / 1000
        return filled(observations.sd, sd)
