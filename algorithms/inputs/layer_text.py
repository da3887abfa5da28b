"""A layer's values as the text of a table's cells."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...engines.common.errors import InputError
from ...formats.tables.worksheet import Worksheet, number_text
from ...ui.storage.fingerprints import is_null


def written(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return "" if value != value else number_text(value)
    if isinstance(value, QTime):
        return str(value.toString("H:mm:ss.zzz")).removesuffix(".000")
    if isinstance(value, (QDate, QDateTime)):
        return str(value.toString(Qt.DateFormat.ISODate)).replace("T", " ")
    return "" if is_null(value) else str(value)


def alike(value: Any, cell: str) -> bool:
    """False only where QGIS clearly has another row: it may have changed an encoding, quotes or a number's form."""
    try:
        return bool(abs(float(value) - float(cell)) <= 1e-6 * abs(float(cell)))
    except (TypeError, ValueError):
        plain = isinstance(value, str) and value.isascii() and value.isalnum() and cell.isascii() and cell.isalnum()
        return not plain or value == cell


def read_xls(path: Path) -> list[Worksheet]:
    """The sheets of an Excel 97 workbook, through GDAL, with the first row as a row like any other."""
    options = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}
    try:
        for option, value in options.items():
            gdal.SetThreadLocalConfigOption(option, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if book is None:
            raise RuntimeError(path)
        sheets = []
        for layer in map(book.GetLayer, range(book.GetLayerCount())):
            sheets.append(Worksheet(layer.GetName()))
            for feature in layer:
                texts = map(feature.GetFieldAsString, range(feature.GetFieldCount()))
                sheets[-1].add(feature.GetFID(), {column: text for column, text in enumerate(texts) if text})
        return sheets
    except RuntimeError:
        raise InputError("{file} cannot be opened as a table or a layer.", file=path.name) from None
    finally:
        for option in options:
            gdal.SetThreadLocalConfigOption(option, None)
