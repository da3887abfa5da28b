"""A horizontal angle: clockwise at the station, from the backsight to the target."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...common.arrays import Floats
from ...common.text import Text
from ..declaration import BACKSIGHT, Centring, Computed, Declaration, E, N, State
from ..geometry import bearing, both_ends
from . import direction

if TYPE_CHECKING:
    from ..instrument import Instrument
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """The target's bearing less the backsight's."""
    fore, f = bearing(state, observations.station, observations.target)
    back, b = bearing(state, observations.station, observations.backsight)
    return fore - back, [f[0] - b[0], f[1] - b[1], f[2], f[3], -b[2], -b[3]]


def deviation(instrument: Instrument, observations: Observations, sight: Floats) -> float:
    """An angle is the difference of two pointings."""
    return math.sqrt(2) * direction.pointing(instrument, observations, sight)


def centring(observations: Observations, sight: Floats, back: Floats) -> Centring:
    """For sights a and b at an angle β: √(1/a² + 1/b²) at the targets, √(1/a² + 1/b² − 2 cos β / ab) at the station."""
    targets = sight**-2 + back**-2
    station = np.maximum(targets - 2 * np.cos(observations.value) / (sight * back), 0.0)
    return Centring(np.sqrt(station), np.sqrt(targets))


KINDS = [
    Declaration(
        number=1,
        column="angle",
        name=Text("Angle"),
        synonyms="horizontal angle,الزاوية,الزاوية الأفقية",
        angular=True,
        can_be_held=True,
        slots=(*both_ends(E, N), (BACKSIGHT, E), (BACKSIGHT, N)),
        equation=equation,
        deviation=deviation,
        specification=direction.specification,
        centring=centring,
        reduction=lambda observations, lines: lines.turn - np.nan_to_num(lines.back_turn),
    )
]
