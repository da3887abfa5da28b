"""A slope distance, from the instrument to the target."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.text import Text
from ..declaration import Computed, Declaration, E, H, N, State
from ..geometry import both_ends, centring_along, opposed, sight_line
from . import distance

if TYPE_CHECKING:
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """S = √(ΔE² + ΔN² + Δh²)."""
    east, north, up = sight_line(observations, state.coordinates)
    length = np.sqrt(east**2 + north**2 + up**2)
    return length, opposed(east / length, north / length, up / length)


KINDS = [
    Declaration(
        number=5,
        column="slope_distance",
        name=Text("Slope distance"),
        synonyms="sd,slope,sdist,slope dist,المسافة المائلة",
        length=True,
        sloping=True,
        fixes_scale=True,
        can_be_held=True,
        slots=both_ends(E, N, H),
        equation=equation,
        deviation=distance.deviation,
        specification=distance.specification,
        centring=centring_along,
        reduction=lambda observations, lines: lines.slope - np.hypot(lines.chord, lines.rise),
    )
]
