"""An input's fingerprint: the SHA-256 of what it holds, whatever its name, folder or date."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsFeatureRequest, QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from .addresses import layer_address

READ_FROM_DISK = ("Delimited text file", "CSV", "XLSX", "XLS", "ODS")
"""Storage types whose file Misaha reads itself."""


class Content:
    """What an input holds at this moment. Make it on the layer's own thread; `fingerprint` may run on any.

    A file's fingerprint is that of its bytes, as `sha256sum` gives it. A layer's is that of its cells and geometry,
    row by row, with unsaved edits. `rows` are the ids of the chosen features, where only some are read.
    """

    def __init__(self, given: Any, rows: Collection[int] | None = None) -> None:
        self.file: Path | None = given if isinstance(given, Path) else None
        self.size, self._features, self._rows = 0, None, rows
        if isinstance(given, QgsVectorLayer):
            provider = given.dataProvider()
            if provider.storageType() in READ_FROM_DISK:
                self.file = layer_address(given).path
            if self.file is None or given.isModified() or given.subsetString() or rows is not None:
                self._features, self.size = QgsVectorLayerFeatureSource(given), given.featureCount()
                # A GeoPackage numbers a new row only as it is saved, which changes no reading.
                numbering = provider.pkAttributeIndexes() if given.providerType() == "ogr" else []
                self._names = {k: name for k, name in enumerate(given.fields().names()) if k not in numbering}
        elif self.file is None:
            self.file = layer_address(given).path

    def fingerprint(self) -> str:
        """64 hexadecimal digits, or none if the input cannot be read or is a raster from a server."""
        if self.file is None and self._features is None:
            return ""
        whole = hashlib.sha256()
        if self.file is not None:
            try:
                with self.file.open("rb") as stream:
                    while block := stream.read(2**20):
                        whole.update(block)
            except OSError:
                return ""
        if self._features is not None:
            request = QgsFeatureRequest() if self._rows is None else QgsFeatureRequest().setFilterFids(list(self._rows))
            # Unsaved rows have negative ids, and follow the others. A database gives rows in no fixed order.
            rows = [(f.id() < 0, abs(f.id()), self._row(f)) for f in self._features.getFeatures(request)]
            whole.update(b"".join(row for _, _, row in sorted(rows)))
        return whole.hexdigest()

    def _row(self, feature: Any) -> bytes:
        """Blank cells do not count, so neither does a new, empty column."""
        values = feature.attributes()
        cells = [(name, cell) for k, name in self._names.items() if (cell := _cell(values[k]))]
        shape = bytes(feature.geometry().asWkb()) if feature.hasGeometry() else b""
        return hashlib.sha256(json.dumps(cells).encode() + shape).digest()


def is_null(value: Any) -> bool:
    """Whether a cell is null."""
    return value is None or (not isinstance(value, (str, float, int)) and value == NULL)


def plain_cell(value: Any) -> Any:
    """None for a null, and ISO text for a date or a time."""
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate) or None
    return None if is_null(value) else value


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, (int, float)):
        return repr(value + 0).removesuffix(".0")
    if is_null(value):
        return ""
    return str(value.toString("yyyy-MM-dd hh:mm:ss.zzz") if hasattr(value, "isValid") else value)
