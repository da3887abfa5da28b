"""The three components of a GNSS baseline, from antenna to antenna. `../baselines.py` keeps them together."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.text import Text
from ..declaration import Computed, Declaration, E, H, N, State
from ..geometry import both_ends, opposed, sight_line

if TYPE_CHECKING:
    from ..survey import Observations


WHOLE = Text("GNSS vector")


def component(axis: int, name: Text) -> Declaration:
    def equation(observations: Observations, state: State) -> Computed:
        """The line, turned from the grid's axes to the baselines'.

        In a free network both ends take the frame at mid-line, so that shifting it changes no baseline. Otherwise
        each end's partials are its own frame's: on lines of 50 km the mean would move the result by 0.1 mm.
        """
        along = np.broadcast_to(np.eye(3)[axis], (len(observations), 3))
        if state.frames is not None:
            along = (state.frames[observations.station, axis] + state.frames[observations.target, axis]) / 2
        value = (along.T * sight_line(observations, state.coordinates)).sum(axis=0)
        if state.frames is None or not state.anchored:
            return value, opposed(*along.T)
        return value, [*-state.frames[observations.station, axis].T, *state.frames[observations.target, axis].T]

    return Declaration(
        number=7 + axis,
        column=f"d{'xyz'[axis]}",
        name=name,
        synonyms=f"delta {'xyz'[axis]}",
        whole=WHOLE,
        sloping=True,
        fixes_north=True,
        fixes_scale=True,
        slots=both_ends(E, N, H),
        equation=equation,
        deviation=lambda instrument, _, sight: instrument.vector_mm / 1000 + instrument.vector_ppm * 1e-6 * sight,
        specification=lambda instrument: (WHOLE, f"{instrument.vector_mm:g} mm + {instrument.vector_ppm:g} ppm"),
    )


KINDS = [component(0, Text("Vector dx")), component(1, Text("Vector dy")), component(2, Text("Vector dz"))]
