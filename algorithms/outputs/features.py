"""A layer's columns and vertices as QGIS fields and features."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDateTime

from ...engines.common.arrays import Floats
from ...engines.common.progress import Progress
from .outcome import LINE, POINT, POLYGON, Layer

if Qgis.QGIS_VERSION_INT >= 33800:
    from qgis.PyQt.QtCore import QMetaType

    _Type = QMetaType.Type
    TYPES = {"f": _Type.Double, "i": _Type.Int, "b": _Type.Bool, "O": _Type.QString, "M": _Type.QDateTime}
else:
    from qgis.PyQt.QtCore import QVariant

    TYPES = {"f": QVariant.Double, "i": QVariant.Int, "b": QVariant.Bool, "O": QVariant.String}  # noqa: QGS402
    TYPES["M"] = QVariant.DateTime  # noqa: QGS402

_Wkb = QgsWkbTypes.Type
WKB_TYPES = {0: _Wkb.NoGeometry, POINT: _Wkb.Point, LINE: _Wkb.LineString, POLYGON: _Wkb.Polygon}
CHUNK = 5000


def fields_of(layer: Layer) -> Any:
    fields = QgsFields()
    for name, column in layer.columns.items():
        fields.append(
            QgsField(name, TYPES.get(column.dtype.kind, TYPES["O"]) if isinstance(column, np.ndarray) else TYPES["O"])
        )
    return fields


def records(layer: Layer, progress: Progress) -> Iterator[tuple[slice, list[tuple[Any, ...]]]]:
    """The rows in chunks, as plain Python values: a numpy scalar would make QGIS drop its feature."""
    count = len(next(iter(layer.columns.values())))
    for start in range(0, count, CHUNK):
        progress(start / count)
        part = slice(start, start + CHUNK)
        yield part, list(zip(*(_plain(column[part]) for column in layer.columns.values())))


def features(layer: Layer, unit: float, progress: Progress) -> Iterator[Any]:
    """One feature, filled again for each row."""
    feature, geometry = QgsFeature(fields_of(layer)), QgsGeometry()
    times = [k for k, field in enumerate(fields_of(layer)) if field.type() == TYPES["M"]]
    for part, rows in records(layer, progress):
        shapes = _wkb(layer.shape, layer.vertices[part], unit) if layer.shape else [None] * len(rows)
        for row, shape in zip(rows, shapes):
            feature.setAttributes(list(row))
            for k in times:
                feature.setAttribute(k, row[k] and QDateTime(row[k]))
            if shape is None:
                feature.clearGeometry()
            else:
                geometry.fromWkb(shape)
                feature.setGeometry(geometry)
            yield feature


def _plain(column: Any) -> list[Any]:
    if not isinstance(column, np.ndarray):
        return list(column)
    values = column.tolist()
    if column.dtype.kind == "f":
        for k in np.flatnonzero(~np.isfinite(column)).tolist():
            values[k] = None
    return list(values)


def _wkb(shape: int, vertices: Any, unit: float) -> list[bytes | None]:
    if not isinstance(vertices, np.ndarray):
        return [_wkb(shape, own[None], unit)[0] for own in vertices]
    flat: Floats = (vertices / unit).astype("<f8").reshape(len(vertices), -1)
    counts = {POINT: (), LINE: (flat.shape[1] // 2,), POLYGON: (1, flat.shape[1] // 2)}[shape]
    head, data, size = struct.pack(f"<BI{len(counts)}I", 1, shape, *counts), flat.tobytes(), 8 * flat.shape[1]
    whole = np.isfinite(flat).all(axis=1).tolist()
    return [head + data[k * size : (k + 1) * size] if real else None for k, real in enumerate(whole)]
