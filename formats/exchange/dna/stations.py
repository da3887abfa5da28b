"""The station file: where each station is, and which of its coordinates are held."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....engines.common.arrays import Floats
from ....engines.common.errors import InputError
from ....engines.common.text import Text, listed
from ....engines.geodesy.crs import Crs, describe, to_geographic, to_grid
from ....engines.geodesy.ellipsoid import Ellipsoid
from ....engines.geodesy.systems import inside
from ....engines.survey.points import Role
from ...tables import cells
from ..draft import Draft, in_row, number, packed_degrees
from .columns import DnaFile, DnaLine

GRS80 = Ellipsoid(6_378_137.0, 6_356_752.314140356)
OFF_THE_SURFACE = 20_000.0
NEARBY = 10.0
"""Degrees. A station further from its CRS's area is in the wrong CRS."""


class DnaStations(NamedTuple):
    """`places` are X, Y, Z (m). `held` is for easting, northing and height. `forms` are XYZ, UTM, LLH or LLh."""

    places: Floats
    held: np.ndarray
    forms: np.ndarray


def read_stations(file: DnaFile, draft: Draft) -> DnaStations:
    """The draft's points are these stations, in their order."""
    values, held, forms, zones = [], [], [], []
    for line in file.lines:
        with in_row(file.name, line.row):
            name, form = cells.clean(line.cut(1, 20)), line.cut(25, 27)
            if name in draft.numbers:
                raise InputError("the station {point} is listed twice", point=name)
            draft.point(name)
            if form not in ("XYZ", "UTM", "LLH", "LLh"):
                raise InputError("“{text}” is not one of {options}", text=form, options=["XYZ", "UTM", "LLH", "LLh"])
            values.append(coordinates_of(form, [line.cut(first, first + 19) for first in (28, 48, 68)]))
            held.append(_held(line, form))
            forms.append(form)
            zones.append(_zone(line) if form == "UTM" else 0)
            if code := line.cut(92, len(line.text)):
                draft.codes[name] = code
    if not values:
        raise InputError("{file} has no rows.", file=file.name)
    places, kinds, zone_of = np.array(values), np.array(forms), np.array(zones)
    for zone in set(zones) - {0}:
        grid = describe(f"+proj=utm +zone={zone} +south +ellps=GRS80 +type=crs")
        places[zone_of == zone, :2] = to_geographic(grid, places[zone_of == zone])
    places[kinds != "XYZ"] = GRS80.geocentric(places[kinds != "XYZ"])
    for k in np.flatnonzero(~on_the_surface(places))[:1].tolist():
        with in_row(file.name, file.lines[k].row):
            raise InputError("the position is not on the Earth's surface")
    return DnaStations(places, np.array(held), kinds)


def coordinates_of(form: str, texts: list[str]) -> list[float]:
    """As written, but for LLH: that comes back as longitude and latitude in degrees, and the height."""
    if form.upper() != "LLH":
        return [number(text) for text in texts]
    latitude, longitude = packed_degrees(texts[0]), packed_degrees(texts[1])
    if abs(latitude) > 90 or abs(longitude) > 360:
        raise InputError("the position is not on the Earth's surface")
    return [longitude, latitude, number(texts[2])]


def on_the_surface(places: Floats) -> np.ndarray:
    return np.abs(np.nan_to_num(GRS80.geographic(places)[:, 2], nan=np.inf)) < OFF_THE_SURFACE


def on_grid(grid: Crs, places: Floats) -> Floats:
    """Easting, northing and ellipsoidal height (m), from X, Y, Z in the grid's own frame."""
    geographic = grid.ellipsoid.geographic(places)
    plane = to_grid(grid, geographic)
    if np.isnan(plane).any() or (grid.bounds and not inside(grid.bounds, geographic, NEARBY).any()):
        raise InputError("Some coordinates cannot lie in {crs}. Check the CRS and the control.", crs=grid.label)
    return np.column_stack([plane, geographic[:, 2]])


def enter_stations(draft: Draft, stations: DnaStations, coordinates: Floats) -> None:
    for place, value in np.ndenumerate(coordinates):
        role = Role.FIXED if stations.held[place] else Role.APPROXIMATE
        draft.given[place[0], place[1]] = (float(value), math.nan, role)
    halved = (stations.held[:, 0] != stations.held[:, 1]) & (stations.forms != "UTM")
    if halved.any():
        note = Text(
            "A latitude or longitude that is held alone was held as a northing or an easting: {points}.",
            points=listed(name for name, half in zip(draft.numbers, halved.tolist()) if half),
        )
        draft.notes.append(note)


def _held(line: DnaLine, form: str) -> list[bool]:
    letters = line.cut(21, 23).upper()
    if len(letters) != 3 or set(letters) - {"C", "F"}:
        raise InputError("columns 21 to 23 must each hold C or F")
    if form == "XYZ" and len(set(letters)) > 1:
        raise InputError("X, Y and Z can only be held together. Give the station as LLH or UTM")
    first, second, height = (letter == "C" for letter in letters)
    return [second, first, height] if form.upper() == "LLH" else [first, second, height]


def _zone(line: DnaLine) -> int:
    text = line.cut(88, 90)
    if not text.isdecimal() or not 1 <= int(text) <= 60:
        raise InputError("“{text}” is not a UTM zone", text=text)
    return int(text)
