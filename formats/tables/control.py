"""The control table."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ...engines.survey.points import AXES, Points
from ...engines.survey.survey import Observations, Survey
from .headers import Field, Quantity, Schema, key
from .roles import POINT_TYPE, read_roles
from .sheet import Sheet

ID = Field(
    "id",
    Quantity.TEXT,
    "point id,point,point name,point no,point number,pt,pt no,pt id,name,station,no,النقطة,رقم النقطة,اسم النقطة",
)
CODE = Field("code", Quantity.TEXT, "description,desc,الكود,الرمز,الوصف")
HEIGHT = Field(
    "height", Quantity.LENGTH, "z,h,zcoord,point z,elevation,elev,level,reduced level,rl,المنسوب,الارتفاع,ع", True
)
CONTROL = Schema(
    ID,
    Field(
        "easting",
        Quantity.LENGTH,
        "east,e,x,xcoord,point x,x east,x easting,y east,y easting,easting x,easting y,grid easting,"
        "الإحداثي الشرقي,الشرقيات,س",
        True,
    ),
    Field(
        "northing",
        Quantity.LENGTH,
        "north,n,y,ycoord,point y,y north,y northing,x north,x northing,northing y,northing x,grid northing,"
        "الإحداثي الشمالي,الشماليات,ص",
        True,
    ),
    HEIGHT,
    Field("role", Quantity.TEXT, f"الدور,{POINT_TYPE}"),
    Field("status", Quantity.TEXT),
    CODE,
)
NO_DATA = -999.0
NEAR_ZERO = 5.0
"""Beside a height as small as this (m), a Z of 0 may be a site's datum."""
LATITUDES = ("lat", key("خط العرض"), key("دائرة العرض"))


def read_control(sheet: Sheet, plane_unit: float = 1.0) -> Survey:
    """A survey of points alone. `plane_unit` is the metres in one unit of the geometry and of unmarked columns."""
    sheet.require("id")
    places = sheet.table.places
    if places is None and not sheet.has("easting") and any(key(name).startswith(LATITUDES) for name in sheet.unknown):
        raise InputError(
            "{file} has latitudes and longitudes, but this needs a grid. Use “Convert coordinates” first, or load it "
            "as a point layer with its CRS.",
            file=sheet.name,
        )
    if places is None:
        sheet.require(*AXES)
    if sheet.has("easting") != sheet.has("northing"):
        sheet.require("northing" if sheet.has("easting") else "easting")
    coordinates = np.column_stack([sheet.values(axis, 1.0 if axis == "height" else plane_unit) for axis in AXES])
    if places is not None:
        _use_geometry(sheet, coordinates, places * [plane_unit, plane_unit, 1.0])
    return control_at(sheet, coordinates)


def check_not_degrees(sheet: Sheet, points: Points) -> None:
    """For a table with no CRS. Angles alone would fit a longitude and latitude, and give a distorted result."""
    plane = points.coordinates[~np.isnan(points.coordinates[:, :2]).any(axis=1), :2]
    if len(plane) < 2 or sheet.unit("easting"):
        return
    if 0 < np.ptp(plane, axis=0).max() < 1 and 3 < np.abs(plane).max() <= 180:
        raise InputError(
            "{file} seems to hold longitudes and latitudes, but this needs a grid. Use “Convert coordinates” "
            "first. If they are metres, name the columns easting_m and northing_m.",
            file=sheet.name,
        )


def control_at(sheet: Sheet, coordinates: Floats) -> Survey:
    """The rest of the control table, for coordinates that have been read."""
    sd, roles = read_roles(sheet)
    ids = read_ids(sheet)
    points = Points(tuple(ids), coordinates, sd, roles)
    unclear = [name for name in sheet.unknown if key(name).startswith((*AXES, "elev", "sd"))]
    if unclear:
        sheet.remark(Text("{file}: these columns were not used: {columns}.", columns=unclear))
    codes = {name: code for name, code in zip(ids, sheet.text("code")) if code}
    return Survey(points, Observations.join([]), notes=tuple(sheet.notes), codes=codes)


def read_ids(sheet: Sheet) -> list[str]:
    """The ids, once all else has been read: any problem in the sheet is raised here."""
    ids = sheet.ids("id")
    sheet.finish()
    if not ids:
        raise InputError("{file} has no rows.", file=sheet.name)
    if len(set(ids)) < len(ids):
        rows = defaultdict(list)
        for name, row in zip(ids, sheet.rows.tolist()):
            rows[name].append(row)
        repeats = [Text("{id} (rows {rows})", id=name, rows=listed(at)) for name, at in rows.items() if len(at) > 1]
        raise InputError(
            "{file} repeats an id: {ids}. Keep one row for each point.", file=sheet.name, ids=listed(repeats)
        )
    return ids


def _use_geometry(sheet: Sheet, coordinates: Floats, places: Floats) -> None:
    has_z = not sheet.has("height") and np.nan_to_num(places[:, 2]).any()
    if not sheet.has("easting"):
        coordinates[:, :2] = places[:, :2]
        if has_z:
            coordinates[:, 2] = _heights_from_z(sheet, places[:, 2])
        return
    if has_z:
        sheet.remark(Text("{file} has coordinate columns but none for the height, so the geometry's Z was not used."))
    apart = np.hypot(*(coordinates - places)[:, :2].T) > 0.01
    sheet.remark(Text("{file}: the coordinate columns were used, but the geometry is elsewhere in rows {rows}."), apart)


def _heights_from_z(sheet: Sheet, z: Floats) -> Floats:
    """A PointZ layer cannot leave a height blank, so a point with none has 0, or a code such as -9999."""
    ids = np.array(sheet.text("id"), dtype=object)
    zero, coded = z == 0, z <= NO_DATA
    real = np.abs(z[~zero & ~coded & ~np.isnan(z)])
    near_zero = len(real) > 0 and real.min() < NEAR_ZERO
    if near_zero and zero.any():
        note = Text(
            "{file}: these points have Z = 0, which was taken for their height: {points}. If they have none, give the "
            "layer a column height, and leave it blank for them.",
            points=listed(ids[zero]),
        )
        sheet.remark(note)
    unknown = coded if near_zero else coded | zero
    if unknown.any():
        note = Text(
            "{file}: the Z of these points is 0 or a no-data value, unlike the others, so their heights were left "
            "unknown: {points}. If that is their height, give the layer a column height.",
            points=listed(ids[unknown]),
        )
        sheet.remark(note)
    return np.where(unknown, np.nan, z)
