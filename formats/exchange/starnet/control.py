"""Coordinates, positions and heights: the records C, P and E, and CH, PH and EH for ellipsoidal heights."""

from __future__ import annotations

import math

import numpy as np

from ....engines.common.errors import InputError
from ....engines.geodesy.crs import to_grid
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.systems import inside
from ....engines.survey.points import Role
from ...tables import cells
from ..draft import Draft, number
from .lines import DataLine
from .options import degrees
from .values import DEFAULT, FREE, split_values, stated_error, stations

CODES = ("C", "CH", "P", "PH", "E", "EH")
NEARBY = 10.0
"""Degrees. A position further from its CRS's area has the wrong sign, or the wrong CRS."""


def read_control_line(draft: Draft, line: DataLine, ground: Ground, dimensions: str) -> None:
    """`dimensions` are the adjustment's. The coordinates that it does not adjust hold nothing."""
    options, letter = line.options, line.code[0]
    name = stations(line, 1)[0]
    axes = [2] if letter == "E" else [1, 0] if options.north_first or letter == "P" else [0, 1]
    axes += [2] if options.three_d and letter != "E" else []
    if any("/" in word for word in line.words[1:]):
        raise InputError("a coordinate has no HI/HT")
    written = split_values(line, line.words[1:], len(axes))
    plane = _projected(line, written.values, ground) if letter == "P" else []
    values = [*plane, *(number(text) * options.metres for text in written.values[len(plane) :])]
    point = draft.point(name)
    for axis, value, error in zip(axes, values, written.errors):
        if axis == 2 and (line.code.endswith("H") or options.ellipsoidal):
            value -= float(ground.separation(np.zeros((1, 2)))[0])
        sd = math.nan if error in (FREE, DEFAULT) else stated_error(error, options.metres)
        if axis == 2 and dimensions == "2d":
            continue  # a 2D job lies at the project's elevation
        if math.isnan(sd) or (axis < 2 and dimensions == "lev"):
            draft.given.setdefault((point, axis), (value, math.nan, Role.APPROXIMATE))
            continue
        known, known_sd, role = draft.given.get((point, axis), (value, sd, Role.APPROXIMATE))
        if role != Role.APPROXIMATE and not (abs(known - value) < 1e-6 and np.nan_to_num(known_sd) == sd):
            raise InputError("{point} is already held or weighted with another value. Keep one", point=name)
        draft.given[point, axis] = (value, sd, Role.WEIGHTED) if sd else (value, math.nan, Role.FIXED)
    if line.description:
        draft.codes.setdefault(cells.clean(name), line.description)


def _projected(line: DataLine, values: list[str], ground: Ground) -> list[float]:
    """Northing and easting (m) of a latitude and longitude."""
    if ground.is_site_grid:
        raise InputError("a latitude and longitude need a grid. Set the CRS")
    latitude, longitude = degrees(values[0]), degrees(values[1]) * (-1 if line.options.west_positive else 1)
    grid, place = ground.grid, np.array([[(longitude + 180) % 360 - 180, latitude]])
    east, north = to_grid(grid, place)[0].tolist()
    if math.isnan(east) or (grid.bounds and not inside(grid.bounds, place, NEARBY)[0]):
        raise InputError(
            "the position is far outside {crs}. West is positive, unless the project or .LONGITUDE NEGATIVE says "
            "otherwise",
            crs=grid.label,
        )
    return [north, east]
