"""Writing a raster."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsRasterBlock, QgsRasterFileWriter, QgsRectangle

from ...engines.common.errors import InputError
from .outcome import Grid

NO_DATA = -9999.0


def write_raster(path: Path, grid: Grid, crs: Any) -> None:
    rows, columns = grid.values.shape
    writer = QgsRasterFileWriter(str(path))
    writer.setOutputFormat(QgsRasterFileWriter.driverForExtension(path.suffix) or "GTiff")
    provider = writer.createOneBandRaster(Qgis.DataType.Float32, columns, rows, QgsRectangle(*grid.extent), crs)
    block = QgsRasterBlock(Qgis.DataType.Float32, columns, rows)
    block.setData(np.where(np.isnan(grid.values), NO_DATA, grid.values).astype(np.float32).tobytes())
    if (
        provider is None
        or not provider.isValid()
        or not (provider.setNoDataValue(1, NO_DATA) and provider.writeBlock(block, 1))
    ):
        raise InputError("{file} cannot be written. Choose a GeoTIFF in a folder that you may write to.", file=path)
    provider.setEditable(False)
