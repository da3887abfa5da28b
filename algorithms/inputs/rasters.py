"""Reading heights from a raster, and writing one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsRectangle

from ...engines.common.arrays import Floats
from ...engines.common.errors import InputError
from ...engines.geodesy.crs import Crs, describe, transform

TILE = 512
TYPES = {
    "Byte": "u1",
    "UInt16": "u2",
    "Int16": "i2",
    "UInt32": "u4",
    "Int32": "i4",
    "Float32": "f4",
    "Float64": "f8",
    "Int8": "i1",
}


def definition_of(crs: Any) -> str:
    """For pyproj. A PROJ string would carry the poorer of Egypt's two datum shifts."""
    code = crs.authid()
    return str(code if code.startswith(("EPSG:", "ESRI:", "IGNF:")) else crs.toWkt(crs.WktVariant.WKT_PREFERRED))


class Raster:
    """The first band of a raster layer, copied so that another thread may read it."""

    def __init__(self, layer: Any, parameter: str) -> None:
        if layer is None or not layer.isValid() or not layer.width():
            raise InputError("{file} cannot be opened as a raster.", file=parameter)
        self.name, self.path = layer.name(), Path(layer.source())
        self._provider = layer.dataProvider().clone()
        self._crs = definition_of(layer.crs()) if layer.crs().isValid() else None
        extent = layer.extent()
        self._corner = np.array([extent.xMinimum(), extent.yMaximum()])
        self._size = np.array([layer.width(), layer.height()])
        self._cell = np.array([extent.width(), -extent.height()]) / self._size

    def cells(self, plane: Floats, crs: Crs | None) -> Floats:
        """Column and row, with fractions, for easting and northing in metres."""
        if self._crs is not None and crs is not None:
            own = describe(self._crs)
            plane = transform(crs, own, np.column_stack([plane, np.zeros(len(plane))]))[0][:, :2] / own.unit
        elif crs is not None:
            plane = plane / crs.unit
        return (plane - self._corner) / self._cell

    def sample(self, plane: Floats, crs: Crs | None) -> Floats:
        """Interpolated between the cells' centres. NaN outside the raster, and beside a cell with no data."""
        cells = self.cells(plane, crs)
        values = np.full(len(plane), np.nan)
        inside = np.flatnonzero(((cells >= 0) & (cells <= self._size)).all(axis=1))
        cells = np.clip(cells[inside] - 0.5, 0, self._size - 1)
        tiles, tile = np.unique((cells // TILE).astype(int), axis=0, return_inverse=True)
        for number, start in enumerate(tiles * TILE):
            own = tile.ravel() == number
            block = self._block(start, np.minimum(self._size - start, TILE + 1))
            low = (cells[own] - start).astype(int)
            high, part = np.minimum(low + 1, np.array(block.shape[::-1]) - 1), cells[own] - start - low
            rows = [
                block[r, low[:, 0]] * (1 - part[:, 0]) + block[r, high[:, 0]] * part[:, 0]
                for r in (low[:, 1], high[:, 1])
            ]
            values[inside[own]] = rows[0] * (1 - part[:, 1]) + rows[1] * part[:, 1]
        return values

    def _block(self, start: Floats, size: Floats) -> Floats:
        (west, north), (east, south) = (self._corner + np.array([start, start + size]) * self._cell).tolist()
        block = self._provider.block(1, QgsRectangle(west, south, east, north), *size.tolist())
        kind = next(
            (code for name, code in TYPES.items() if block.dataType() == getattr(Qgis.DataType, name, None)), None
        )
        if kind is None or not block.isValid():
            raise InputError("{file} cannot be opened as a raster.", file=self.name)
        raw = np.frombuffer(bytes(block.data()), kind).reshape(size[::-1])
        missing = (
            raw == np.array(block.noDataValue()).astype(kind)
            if block.hasNoDataValue() and np.isfinite(block.noDataValue())
            else False
        )
        return np.where(missing, np.nan, raw.astype(float))
