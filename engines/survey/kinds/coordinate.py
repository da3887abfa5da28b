"""An observed coordinate of the station. Weighted control enters an adjustment as these."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import Text
from ..declaration import STATION, Declaration, E, H, N

if TYPE_CHECKING:
    pass


WHOLE = Text("Weighted control")


def coordinate(axis: int, column: str, name: Text) -> Declaration:
    return Declaration(
        number=10 + axis,
        column=column,
        name=name,
        synonyms=None,
        whole=WHOLE,
        slots=((STATION, axis),),
        equation=lambda observations, state: (state.coordinates[observations.station, axis], [1.0]),
        deviation=lambda instrument, observations, sight: instrument.control_mm / 1000,
    )


KINDS = [
    coordinate(E, "easting", Text("Easting")),
    coordinate(N, "northing", Text("Northing")),
    coordinate(H, "height", Text("Height")),
]
