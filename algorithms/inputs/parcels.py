"""Parcels from a polygon layer, or from a table that lists their corners."""

from __future__ import annotations

import dataclasses
import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from qgis.core import QgsRectangle, QgsSpatialIndex

from ...engines.common.arrays import Floats, Ints, filled
from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ...engines.parcels.boundaries import Parcel, Ring, listed_parcels
from ...formats.tables.control import ID
from ...formats.tables.headers import Field, Quantity, Schema
from ...formats.tables.sheet import Sheet
from ...formats.tables.table import TextTable
from .drawn_shapes import geometries, holds_polygons, is_curved, outlines
from .job import Job
from .point_details import DETAILED, correlations, read_ellipses
from .site import Site, read_control_site

_NAMES = "parcel id,parcel no,parcel number,parcel name,plot,plot no,lot,lot no,القطعة,رقم القطعة,اسم القطعة,قطعة الأرض"
POLYGONS = Schema(Field("parcel", Quantity.TEXT, f"{_NAMES},name,id,no,number,الاسم,الرقم"))
CORNERS = Schema(
    Field("parcel", Quantity.TEXT, _NAMES),
    Field("order", Quantity.NUMBER, "sequence,seq,الترتيب"),
    *{**DETAILED.fields, "id": dataclasses.replace(ID, synonyms=f"corner,corner id,الركن,{ID.synonyms}")}.values(),
)
SAME_POINT = 0.002
"""Metres within which a polygon's vertex is a control point: both may have been rounded to the millimetre."""


class GivenParcels(NamedTuple):
    """The corners are the points of the site's survey. `correlation` is of each one's easting with its northing."""

    site: Site
    parcels: list[Parcel]
    correlation: Floats


def read_parcels(job: Job) -> GivenParcels:
    return _drawn(job) if holds_polygons(job.origins["INPUT"]) else _listed(job)


def _listed(job: Job) -> GivenParcels:
    sheet = job.sheet("INPUT", CORNERS)
    ids, rows = sheet.ids("id"), _rows_of_each_parcel(sheet)
    placed = sheet.has("easting") or sheet.table.places is not None
    if "CONTROL" in job.origins:
        if placed:
            sheet.remark(Text("{file}: its own coordinates were not used, but the control's."))
        control, keys, notes = job.sheet("CONTROL", DETAILED), ids, sheet.notes
        site = read_control_site(job, "CONTROL", control)
    elif placed:
        (control, keys), notes = _with_distinct_ids(sheet, ids), []
        site = read_control_site(job, "INPUT", control)
    else:
        raise InputError(
            "{file} has no coordinates. Give the corners' as the control, or give a polygon layer.", file=sheet.name
        )
    parcels = listed_parcels({name: [keys[k] for k in own] for name, own in rows.items()}, site.survey.points)
    survey = site.survey if keys is ids else site.survey.with_points(ids=tuple(ids))
    site = dataclasses.replace(site, survey=survey.noting(*notes))
    return GivenParcels(site, parcels, correlations(read_ellipses(control)))


def _rows_of_each_parcel(sheet: Sheet) -> dict[str, list[int]]:
    """In the order of its corners. A blank name is the one above it, as under a merged cell."""
    names = sheet.text("parcel")
    for k in range(1, len(names)):
        names[k] = names[k] or names[k - 1]
    if not sheet.has("parcel"):
        names = ["1"] * len(sheet)
        sheet.remark(Text("{file} has no column “parcel”, so all its rows are the corners of one parcel."))
    sheet.refuse(np.array([not name for name in names], dtype=bool), "parcel", Text("the parcel's name is missing"))
    order = sheet.values("order") if sheet.has("order") else sheet.rows.astype(float)
    _, first = np.unique([f"{name}\n{place}" for name, place in zip(names, order.tolist())], return_index=True)
    unclear = np.isnan(order) | ~np.isin(np.arange(len(sheet)), first)
    sheet.refuse(unclear, "order", Text("each corner of a parcel needs a number of its own"))
    sheet.finish()
    if not len(sheet):
        raise InputError("{file} has no rows.", file=sheet.name)
    rows = defaultdict(list)
    for k, name in enumerate(names):
        rows[name].append(k)
    apart = [name for name, own in rows.items() if own[-1] - own[0] >= len(own)]
    if apart and not sheet.has("order"):
        sheet.remark(
            Text("{file}: the rows of these parcels stand apart, and were joined: {parcels}.", parcels=listed(apart))
        )
    return {name: sorted(own, key=order.__getitem__) for name, own in rows.items()}


def _with_distinct_ids(sheet: Sheet, ids: list[str]) -> tuple[Sheet, list[str]]:
    """Each row is a point of its own: neighbours share corners, or each parcel numbers its own from 1."""
    first = dict(zip(reversed(ids), reversed(sheet.rows.tolist())))
    keys = [name if first[name] == row else f"{name} ({row})" for name, row in zip(ids, sheet.rows.tolist())]
    (column,) = sheet.matches["id"]
    records = [[*record[:column], key, *record[column + 1 :]] for record, key in zip(sheet.table.records, keys)]
    distinct = Sheet(dataclasses.replace(sheet.table, records=records), CORNERS, sheet.reading)
    distinct.notes = sheet.notes
    return distinct, keys


def _drawn(job: Job) -> GivenParcels:
    """The vertices are read as a table of points would be, so their CRS is checked and changed in the same way."""
    origin, sheet = job.origins["INPUT"], job.sheet("INPUT", POLYGONS)
    shapes = [(name or str(row), geometry) for row, name, geometry in geometries(origin, sheet, "parcel")]
    ids: list[str] = []
    parcels, vertices = [], []
    for name, geometry in shapes:
        rings, first = [], len(ids)
        for places, hole in outlines(geometry):
            rings.append(Ring(len(ids) + np.arange(len(places) - 1), hole))
            ids += [f"{name}/{corner - first + 1}" for corner in rings[-1].corners.tolist()]
            vertices.append(places[:-1])
        parcels.append(Parcel(name, rings))
    empty = [name for name, rings in parcels if not rings]
    if len(empty) == len(parcels):
        raise InputError("{file} has no polygon.", file=sheet.name)
    if empty:
        sheet.remark(
            Text("{file}: these parcels have no polygon, and were left out: {parcels}.", parcels=listed(empty))
        )
    if curved := [name for name, geometry in shapes if is_curved(geometry)]:
        sheet.remark(Text("{file}: the arcs of {parcels} were taken as chords of 0.1°.", parcels=listed(curved)))
    control = job.sheet("CONTROL", DETAILED) if "CONTROL" in job.origins else None
    table = TextTable(sheet.name, ["id"], [[name] for name in ids], range(len(ids)), places=np.vstack(vertices))
    corners, _ = _with_distinct_ids(Sheet(table, CORNERS, sheet.reading), ids)
    site = read_control_site(job, "INPUT", corners, job.origins["CONTROL"].crs if control else None)
    given = GivenParcels(
        dataclasses.replace(site, survey=site.survey.with_points(ids=tuple(ids)).noting(*sheet.notes)),
        [parcel for parcel in parcels if parcel.rings],
        np.zeros(len(ids)),
    )
    tangled = [name for (name, shape), own in zip(shapes, parcels) if len(own.rings) > 1 and not shape.isGeosValid()]
    if tangled:
        raise InputError(
            "The parts or holes of these parcels cross or overlap: {parcels}. Mend them with “Fix geometries”.",
            parcels=listed(tangled),
        )
    return given if control is None else _named_from_control(job, given, control)


def _named_from_control(job: Job, given: GivenParcels, sheet: Sheet) -> GivenParcels:
    """A vertex on a control point takes its id, deviations and height. Its easting and northing stay as drawn."""
    control = read_control_site(job, "CONTROL", sheet, given.site.crs).survey
    drawn, known = given.site.survey.points, control.points
    match = _matches(drawn.coordinates, known.coordinates)
    found = match >= 0
    coordinates = drawn.coordinates.copy()
    coordinates[:, 2] = filled(np.where(found, known.coordinates[match, 2], np.nan), coordinates[:, 2])
    survey = given.site.survey.noting(*control.notes).with_points(
        ids=tuple(known.ids[k] if k >= 0 else name for k, name in zip(match.tolist(), drawn.ids)),
        coordinates=coordinates,
        sd=np.where(found[:, None], known.sd[match], np.nan),
        role=np.where(found[:, None], known.role[match], drawn.role),
    )
    if not found.all():
        survey = survey.noting(
            Text("These corners are not on a control point: {points}.", points=listed(drawn.named(~found)))
        )
    correlation = np.where(found, correlations(read_ellipses(sheet))[match], 0.0)
    return GivenParcels(dataclasses.replace(given.site, survey=survey), given.parcels, correlation)


def _matches(vertices: Floats, control: Floats) -> Ints:
    """The number of the control point under each vertex, or -1."""
    index = QgsSpatialIndex()
    for k, (east, north, _) in enumerate(control.tolist()):
        if not np.isnan(east + north):
            index.addFeature(k, QgsRectangle(east, north, east, north))
    matches = []
    for place in vertices[:, :2]:
        near = index.intersects(QgsRectangle(*(place - SAME_POINT), *(place + SAME_POINT)))
        distance, match = min(((math.dist(place, control[k, :2]), k) for k in near), default=(0.0, -1))
        matches.append(match if distance <= SAME_POINT else -1)
    return np.array(matches)
