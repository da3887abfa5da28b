"""The classical computation form: a row for each station, from its angle to its coordinates."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ....engines.common.arrays import Floats
from ....engines.common.text import Text
from ....engines.geodesy.ground import Ground
from ....engines.traverse.traverse import TraverseSheet
from ..report import Angle, Cell, Column, Table, decimals, metres, signed_mm, small
from . import common

signed_metres = decimals(3, sign="+")


def computation_form(result: TraverseSheet, ground: Ground | None) -> Table:
    """A row holds the angle at its station, the leg that leaves it, and the station's final coordinates."""
    route, legs, final = result.route, result.legs, result.final
    turns = [result.carried.turns.get(k) for k in range(len(route))]
    observed = np.array([turn.observed if turn else np.nan for turn in turns])
    correction = np.array([turn.correction if turn else np.nan for turn in turns])
    onward = [*route[1:], turns[-1].fore if turns[-1] else ""]
    columns = [
        Column(common.STATION, route),
        Column(Text("From"), [turn.back if turn else "" for turn in turns]),
        Column(Text("To"), onward),
    ]
    footer: list[Cell] = [Text("Sum"), "", ""]

    def add(
        title: Text, values: Floats, write: Callable[[float], Cell], group: Text | None, summed: bool = True
    ) -> None:
        values = np.append(values, [np.nan] * (len(route) - len(values)))
        columns.append(Column(title, values, lambda value: "" if math.isnan(value) else write(value), group))
        footer.append(write(float(np.nansum(values))) if summed and not np.isnan(values).all() else "")

    angle = Text("Clockwise angle")
    add(Text("Observed"), observed, Angle, angle)
    add(Text("Correction"), correction, small, angle)
    add(Text("Corrected"), observed + correction, Angle, angle)
    add(Text("Bearing"), result.carried.bearings, Angle, None, summed=False)
    add(Text("Length (m)"), np.abs(legs), metres, None)
    for group, values, write in (
        (Text("Departure and latitude (m)"), legs, signed_metres),
        (Text("Correction (mm)"), final - legs, signed_mm),
        (Text("Corrected (m)"), final, signed_metres),
    ):
        add(Text("ΔE"), values.imag, write, group)
        add(Text("ΔN"), values.real, write, group)
    plane, coordinates = decimals(3, 1 / common.unit_of(ground)), Text("Coordinates")
    add(Text("Easting"), result.places.imag, plane, coordinates, summed=False)
    add(Text("Northing"), result.places.real, plane, coordinates, summed=False)
    remark = Text(
        "Angles are the means of faces and rounds. Bearing and length are those of the leg that leaves the station."
    )
    return Table(Text("Traverse computation"), columns, remark, footer=footer, rest=common.IN_LINES)
