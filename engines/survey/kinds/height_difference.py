"""A levelled height difference, from mark to mark: the target's height less the station's."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.arrays import Floats, filled
from ...common.text import Text
from ..declaration import Computed, Declaration, H, State
from ..geometry import both_ends

if TYPE_CHECKING:
    from ..instrument import Instrument
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """Δh = H(target) − H(station), in metres."""
    return state.coordinates[observations.target, H] - state.coordinates[observations.station, H], [-1.0, 1.0]


def deviation(instrument: Instrument, observations: Observations, sight: Floats) -> Floats:
    """It grows with the root of the length levelled, which is taken as 1 km where it is blank."""
    return instrument.levelling_mm_per_root_km / 1000 * np.sqrt(filled(observations.length_km, 1.0))


KINDS = [
    Declaration(
        number=6,
        column="height_difference",
        name=Text("Height difference"),
        synonyms="dh,height diff,level difference,فرق المنسوب",
        can_be_held=True,
        slots=both_ends(H),
        equation=equation,
        deviation=deviation,
        specification=lambda instrument: (Text("Levelling"), f"{instrument.levelling_mm_per_root_km:g} mm/√km"),
        reverse=np.negative,
    )
]
