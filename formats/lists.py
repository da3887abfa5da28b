"""Small tables that list what a tool is to work on: crossings of lines, and the legs of a figure."""

from __future__ import annotations

import numpy as np

from ..engines.errors import InputError
from ..engines.text import Text
from ..engines.traverse.omitted import Figure
from .control import ID, read_ids
from .headers import Field, Quantity, Schema
from .sheet import Sheet

_ENDS = {"from1": "a,first from", "to1": "b,first to", "from2": "c,second from", "to2": "d,second to"}
CROSSINGS = Schema(ID, *(Field(name, Quantity.TEXT, synonyms) for name, synonyms in _ENDS.items()))


def read_crossings(sheet: Sheet) -> list[tuple[str, list[str]]]:
    sheet.require("id")
    ends = [sheet.ids(name) for name in _ENDS]
    return [(name, four) for name, *four in zip(read_ids(sheet), *ends)]


def read_figure(sheet: Sheet) -> tuple[list[str], Figure]:
    """The route, and its legs with their blanks, from a table of observations."""
    stations, targets = sheet.ids("station"), sheet.ids("target")
    sheet.require("distance")
    sheet.require("azimuth")
    figure = Figure(sheet.values("distance"), sheet.values("azimuth"))
    sheet.refuse(figure.lengths <= 0, "distance", Text("a length must be more than zero"))
    sheet.refuse(np.abs(figure.bearings) > 2 * np.pi, "azimuth", Text("more than a full circle; is the unit right?"))
    broken = np.array([False, *(a != b for a, b in zip(targets, stations[1:]))])[: len(sheet)]
    sheet.refuse(broken, "station", Text("the leg does not start where the one before it ends"))
    sheet.finish()
    if not len(sheet):
        raise InputError("{file} has no rows.", file=sheet.name)
    return [stations[0], *targets], figure
