"""A horizontal distance, at the mean height of its ends."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.arrays import Floats
from ...common.text import Text
from ..declaration import Computed, Declaration, E, GroundLines, N, State
from ..geometry import both_ends, centring_along, opposed, sight_line

if TYPE_CHECKING:
    from ..instrument import Instrument
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """D = √(ΔE² + ΔN²)."""
    east, north, _ = sight_line(observations, state.coordinates)
    length = np.hypot(east, north)
    return length, opposed(east / length, north / length)


def deviation(instrument: Instrument, observations: Observations, sight: Floats) -> Floats:
    """The maker's mm + ppm, added and not squared."""
    return instrument.distance_mm / 1000 + instrument.distance_ppm * 1e-6 * sight


def specification(instrument: Instrument) -> tuple[Text, str]:
    return Text("Distance"), f"{instrument.distance_mm:g} mm + {instrument.distance_ppm:g} ppm"


def reduction(observations: Observations, lines: GroundLines) -> Floats:
    """The geodesic, lifted to the line's height h by 1 + h / R, less the chord on the grid."""
    return lines.arc * (1 + lines.raised) - lines.chord


KINDS = [
    Declaration(
        number=4,
        column="distance",
        name=Text("Distance"),
        synonyms="horizontal distance,hd,hor dist,horiz dist,dist,length,المسافة,المسافة الأفقية,الطول",
        length=True,
        fixes_scale=True,
        can_be_held=True,
        slots=both_ends(E, N),
        equation=equation,
        deviation=deviation,
        specification=specification,
        centring=centring_along,
        reduction=reduction,
    )
]
