"""A zenith angle: from straight up, on either face."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.angles import ARCSECOND
from ...common.arrays import Floats
from ...common.text import Text
from ..declaration import Computed, Declaration, E, GroundLines, H, N, State
from ..geometry import both_ends, centring_across, opposed, sight_line

if TYPE_CHECKING:
    from ..survey import Observations


def equation(observations: Observations, state: State) -> Computed:
    """z = atan2(D, Δh), for the horizontal length D and the rise Δh; a whole turn less z on the second face."""
    east, north, up = sight_line(observations, state.coordinates)
    level, sense = np.hypot(east, north), observations.face_sense()
    rate = sense / (level**2 + up**2)
    return sense * np.arctan2(level, up), opposed(rate * up * east / level, rate * up * north / level, -rate * level)


def reduction(observations: Observations, lines: GroundLines) -> Floats:
    """Mostly curvature and refraction: (1 − k) D / 2R."""
    return observations.face_sense() * (lines.zenith - np.arctan2(lines.chord, lines.rise))


KINDS = [
    Declaration(
        number=3,
        column="zenith",
        name=Text("Zenith angle"),
        synonyms="zenith angle,za,v,vz,va,v angle,vertical angle,زاوية السمت الرأسي,الزاوية الرأسية",
        angular=True,
        sloping=True,
        fixes_scale=True,
        slots=both_ends(E, N, H),
        equation=equation,
        deviation=lambda instrument, observations, sight: instrument.zenith_arcsec * ARCSECOND,
        specification=lambda instrument: (Text("Zenith angle"), f"{instrument.zenith_arcsec:g}″"),
        centring=centring_across,
        reduction=reduction,
        first_face=lambda value: 2 * np.pi - value,
        never_negative=Text("a zenith angle counts down from straight up, and is never negative"),
    )
]
