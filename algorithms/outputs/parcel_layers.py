"""Parcels and their sides as layers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsSpatialIndex, QgsWkbTypes

from ...engines.common.angles import DEGREE, dms
from ...engines.common.arrays import Floats
from ...engines.common.feddan import LandArea, in_feddan
from ...engines.common.progress import SILENT
from ...engines.common.text import Text, dashed, listed
from ...engines.parcels.areas import MeasuredParcels
from ...engines.parcels.boundaries import Parcel
from ...ui.styles import styles
from .features import features, fields_of
from .outcome import LINE, Copied, Layer

SLIVER = 0.005
"""Metres. Rounded coordinates make narrower overlaps where a corner stands on a neighbour's side."""


def parcels_layer(found: MeasuredParcels, unit: float) -> Copied:
    """Multipolygons only if a parcel is in several pieces."""
    parts = zip(*map(in_feddan, found.area.tolist()))
    table = Layer(
        {
            "parcel": found.names,
            "area": found.area,
            "grid_area": found.grid_area,
            **{name: np.array(values) for name, values in zip(LandArea._fields, parts)},
            "perimeter": found.perimeter,
            "sd_area": found.sd_area,
            "height": found.height,
        }
    )
    pieces = any(sum(not ring.hole for ring in parcel.rings) > 1 for parcel in found.parcels)
    plane = found.points.coordinates[:, :2] / unit

    def drawn() -> Iterator[Any]:
        for parcel, feature in zip(found.parcels, features(table, unit, SILENT)):
            geometry = _geometry(parcel, plane)
            if not pieces:
                geometry.convertToSingleType()
            feature.setGeometry(geometry)
            yield feature

    shape = QgsWkbTypes.Type.MultiPolygon if pieces else QgsWkbTypes.Type.Polygon
    return Copied(fields_of(table), shape, drawn(), styles.parcels)


def sides_layer(found: MeasuredParcels) -> Layer:
    sides, points = found.sides, found.points
    columns = {
        "parcel": [found.parcels[k].name for k in sides.parcel.tolist()],
        "station": points.named(sides.start),
        "target": points.named(sides.end),
        "bearing_deg": sides.bearing / DEGREE,
        "bearing_dms": [dms(bearing) for bearing in sides.bearing.tolist()],
        "distance": sides.length,
        "grid_distance": sides.grid_length,
    }
    return Layer(columns, LINE, points.coordinates[np.column_stack([sides.start, sides.end]), :2], styles.lines)


def overlaps(parcels: Sequence[Parcel], coordinates: Floats) -> list[Text]:
    """A warning if parcels share land, as a wrong corner id makes them."""
    shapes, index, pairs = [_geometry(parcel, coordinates[:, :2]) for parcel in parcels], QgsSpatialIndex(), []
    for k, shape in enumerate(shapes):
        for other in sorted(index.intersects(shape.boundingBox())):
            shared = shape.intersection(shapes[other])
            if shared.area() > 0 and not shared.buffer(-SLIVER / 2, 1).isEmpty():
                pairs.append(dashed([parcels[other].name, parcels[k].name]))
        index.addFeature(k, shape.boundingBox())
    note = Text("These parcels overlap, so the total counts some land twice: {parcels}.", parcels=listed(pairs))
    return [note] if pairs else []


def _geometry(parcel: Parcel, plane: Floats) -> Any:
    pieces: list[list[list[Any]]] = []
    for corners, hole in parcel.rings:
        if not hole:
            pieces.append([])
        pieces[-1].append([QgsPointXY(*place) for place in plane[[*corners, corners[0]]].tolist()])
    return QgsGeometry.fromMultiPolygonXY(pieces)
