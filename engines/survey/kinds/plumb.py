"""A plumb line, down a shaft or up a building: its two ends have the same easting and the same northing.

A zenith angle of 0° or 180° says both, and has no partials of its own there. `readings/forms.py` adds these two.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...common.angles import ARCSECOND
from ...common.arrays import Floats
from ...common.text import Text
from ..declaration import Computed, Declaration, E, N, State
from ..geometry import both_ends, sight_line

if TYPE_CHECKING:
    from ..instrument import Instrument
    from ..survey import Observations

WHOLE = Text("Plumb line")


def deviation(instrument: Instrument, observations: Observations, sight: Floats) -> Floats:
    """The zenith angle's deviation over the line's length, and the centring of both ends."""
    return np.hypot(instrument.zenith_arcsec * ARCSECOND * sight, math.sqrt(2) * instrument.centring_mm / 1000)


def offset(axis: int, column: str, name: Text) -> Declaration:
    def equation(observations: Observations, state: State) -> Computed:
        return sight_line(observations, state.coordinates)[axis], [-1.0, 1.0]

    return Declaration(
        number=14 + axis,
        column=column,
        name=name,
        synonyms=None,
        whole=WHOLE,
        sloping=True,
        slots=both_ends(axis),
        equation=equation,
        deviation=deviation,
    )


KINDS = [offset(E, "plumb_east", Text("Plumb line, east")), offset(N, "plumb_north", Text("Plumb line, north"))]
