"""Tables with longitudes and latitudes, in decimal degrees or in degrees, minutes and seconds."""

from __future__ import annotations

import math
import re

import numpy as np

from ...engines.common.angles import dms
from ...engines.common.arrays import Bools, Floats
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.survey.survey import Survey
from . import cells
from .control import CONTROL, ID, control_at, read_control
from .headers import Field, Quantity, Schema
from .sheet import Sheet

LONGITUDE = Field("longitude", Quantity.ANGLE, "lon,long,lng,lon1,from longitude,خط الطول,easting,east,e,x")
LATITUDE = Field("latitude", Quantity.ANGLE, "lat,lat1,from latitude,خط العرض,دائرة العرض,northing,north,n,y")
GEOGRAPHIC = Schema(
    LONGITUDE,
    LATITUDE,
    *(field for name, field in CONTROL.fields.items() if name not in ("easting", "northing", "sd_height")),
)
GEODESICS = Schema(
    ID,
    LONGITUDE,
    LATITUDE,
    Field("to_longitude", Quantity.ANGLE, "to lon,lon2,longitude2"),
    Field("to_latitude", Quantity.ANGLE, "to lat,lat2,latitude2"),
    Field("azimuth", Quantity.ANGLE, "az,bearing,الانحراف,السمت"),
    Field("distance", Quantity.LENGTH, "length,المسافة"),
    needs=[["longitude"], ["latitude"]],
)
_HEMISPHERE = re.compile(r"([nsewشجقغ])?\.? ?([+-]?\d.*?) ?([nsewشجقغ])?\.?")


def read_places(sheet: Sheet, prefix: str = "") -> Floats:
    """Rows of longitude and latitude in degrees. A bare number is decimal degrees, unless a unit is set."""
    return np.column_stack(
        [_degrees(sheet, f"{prefix}longitude", "eق", "wغ", 360), _degrees(sheet, f"{prefix}latitude", "nش", "sج", 90)]
    )


def read_geographic(sheet: Sheet, degrees_in_unit: float = 1.0) -> Survey:
    """A control table whose first two coordinates are degrees."""
    if not sheet.has("longitude") and not sheet.has("latitude") and sheet.table.places is not None:
        return read_control(sheet, degrees_in_unit)
    sheet.require("longitude")
    sheet.require("latitude")
    return control_at(sheet, np.column_stack([read_places(sheet), sheet.values("height")]))


def read_geodesics(sheet: Sheet) -> tuple[list[str], Floats, Floats, Floats, Floats]:
    """Ids, starts, ends, azimuths and lengths. A row has either its end, or its azimuth and length."""
    sheet.require("longitude")
    sheet.require("latitude")
    start, end, azimuth, length = (
        read_places(sheet),
        read_places(sheet, "to_"),
        sheet.values("azimuth"),
        sheet.values("distance"),
    )
    sheet.finish()
    if not len(sheet):
        raise InputError("{file} has no rows.", file=sheet.name)
    sheet.refuse(np.isnan(start).any(axis=1), "longitude", Text("the line has no start"))
    given = np.isnan(np.column_stack([end, azimuth, length])).tolist()
    unclear = np.array([row not in ([False, False, True, True], [True, True, False, False]) for row in given])
    sheet.refuse(unclear, "distance", Text("give either the end, or the azimuth and the distance"))
    sheet.refuse(length < 0, "distance", Text("a length must be more than zero"))
    sheet.finish()
    return [name or str(row) for name, row in zip(sheet.text("id"), sheet.rows.tolist())], start, end, azimuth, length


def _degrees(sheet: Sheet, name: str, positive: str, negative: str, most: float) -> Floats:
    unit = sheet.unit(name) or sheet.reading.angle_unit.suffix or "deg"

    def parse(text: str) -> float:
        parts = _HEMISPHERE.fullmatch(text)
        letters = (parts[1] or "") + (parts[3] or "") if parts else ""
        if parts and letters == "s" and re.search(r"\dm ?\d", text):
            return cells.angle(text, unit)  # the s of 30d05m10s
        if (
            not parts
            or len(letters) > 1
            or (letters and (letters not in positive + negative or parts[2].startswith("-")))
        ):
            raise InputError("not an angle, or its letter belongs to the other coordinate")
        return cells.angle(parts[2], unit) * (-1 if letters and letters in negative else 1)

    whole = sheet.has(name) and len(sheet.matches[name]) == 1
    values = np.degrees(sheet.read_with(name, parse) if whole else sheet.values(name))
    values = np.where(_far_side(sheet, name, positive, negative), -np.abs(values), values)
    sheet.refuse(np.abs(values) > most + 1e-9, name, Text("more than {most}°; is the CRS right?", most=most))
    return values


def _far_side(sheet: Sheet, name: str, positive: str, negative: str) -> Bools:
    """The rows that are south or west by a letter in a column of its own, just after or before the angle."""
    columns = list(sheet.matches.get(name, ()))
    for column in (max(columns) + 1, min(columns) - 1) if columns else ():
        letters = [cells.tidy(cell) for cell in sheet.unused_column(column)]
        if any(letters) and set(letters) <= {"", *positive, *negative}:
            sheet.use_column(column)
            return np.array([letter in set(negative) for letter in letters], dtype=bool)
    return np.zeros(len(sheet), dtype=bool)


def geographic_text(degrees: float, letters: str) -> str | None:
    """Such as 30°02'40.12345" N, where `letters` is NS or EW."""
    return None if math.isnan(degrees) else f"{dms(math.radians(abs(degrees)), 5)} {letters[int(degrees < 0)]}"
