"""The lines and rings of a layer's features, as arrays."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engines.common.arrays import Floats
from ...formats.tables.sheet import Sheet
from .sources import Origin

ARC_STEP = math.radians(0.1)
"""Chords over this angle leave out half a millionth of a sector's area."""


class Outline(NamedTuple):
    """A line or a ring: (vertices, 3) in the layer's own units, with NaN for no height. A ring ends where it began."""

    vertices: Floats
    hole: bool


def holds_polygons(origin: Origin) -> bool:
    polygon = QgsWkbTypes.GeometryType.PolygonGeometry
    return origin.chosen is not None and QgsWkbTypes.geometryType(origin.chosen.wkbType()) == polygon


def geometries(origin: Origin, sheet: Sheet, field: str) -> list[tuple[int, str, Any]]:
    """Each chosen feature's row, its text in that field of the sheet, and its geometry."""
    texts = dict(zip(sheet.rows.tolist(), sheet.text(field)))
    chosen = {feature.id() for feature in origin.features()}
    rows = sorted(origin.by_row().items())
    return [(row, texts.get(row, ""), feature.geometry()) for row, feature in rows if feature.id() in chosen]


def is_curved(geometry: Any) -> bool:
    return not geometry.isEmpty() and bool(geometry.constGet().hasCurvedSegments())


def outlines(geometry: Any) -> list[Outline]:
    """Of every part, each outer ring before its holes. Arcs become short chords, and heights all zero are none."""
    if geometry.isEmpty():
        return []
    straight = QgsGeometry(geometry.constGet().segmentize(ARC_STEP))
    found = []
    for part in straight.constParts():
        is_polygon = hasattr(part, "exteriorRing")
        curves = (
            [part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))] if is_polygon else [part]
        )
        for k, curve in enumerate(curves):
            vertices = np.array([[v.x(), v.y(), v.z()] for v in curve.vertices()] if curve else []).reshape(-1, 3)
            if not np.nan_to_num(vertices[:, 2]).any():
                vertices[:, 2] = np.nan
            if len(vertices) > 1:
                found.append(Outline(vertices, k > 0))
    return found
