"""A direction: the reading of the horizontal circle, clockwise, on either face."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.angles import ARCSECOND
from ...common.arrays import Floats
from ...common.text import Text
from ..declaration import SETUP, Computed, Declaration, E, N, State
from ..geometry import bearing, both_ends, centring_across

if TYPE_CHECKING:
    from ..instrument import Instrument
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """r = t − o, for the line's bearing t and the setup's orientation o; half a turn more on the second face."""
    value, partials = bearing(state, observations.station, observations.target)
    return value - state.orientations[observations.setup] + np.pi * observations.face_two, [*partials, -1.0]


def pointing(instrument: Instrument, observations: Observations, sight: Floats) -> float:
    """The deviation of one pointing, in radians."""
    return instrument.direction_arcsec * ARCSECOND


def specification(instrument: Instrument) -> tuple[Text, str]:
    return Text("Direction"), f"{instrument.direction_arcsec:g}″"


KINDS = [
    Declaration(
        number=0,
        column="direction",
        name=Text("Direction"),
        synonyms="hz,ha,har,hz angle,dir,horizontal direction,circle reading,الاتجاه,القراءة الأفقية",
        angular=True,
        slots=(*both_ends(E, N), (SETUP, 0)),
        equation=equation,
        deviation=pointing,
        specification=specification,
        centring=centring_across,
        reduction=lambda observations, lines: lines.turn,
        first_face=lambda value: value - np.pi,
    )
]
