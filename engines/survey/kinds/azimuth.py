"""An azimuth: a grid bearing, clockwise from grid north. It needs no reduction."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import Text
from ..declaration import Computed, Declaration, E, N, State
from ..geometry import bearing, both_ends, centring_across
from . import direction

if TYPE_CHECKING:
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """t = atan2(ΔE, ΔN)."""
    value, partials = bearing(state, observations.station, observations.target)
    return value, [*partials]


KINDS = [
    Declaration(
        number=2,
        column="azimuth",
        name=Text("Azimuth"),
        synonyms="az,bearing,wcb,الانحراف,السمت",
        angular=True,
        fixes_north=True,
        can_be_held=True,
        slots=both_ends(E, N),
        equation=equation,
        deviation=direction.pointing,
        specification=direction.specification,
        centring=centring_across,
    )
]
