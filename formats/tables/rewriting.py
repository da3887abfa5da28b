"""A table's cells for a copy of it, and new values in the form of its columns, so that the copy reads back alike."""

from __future__ import annotations

import math
import re

from ...engines.common.angles import DEGREE
from ...engines.common.errors import InputError
from . import cells
from .csv_writer import unguarded
from .headers import Quantity
from .sheet import Sheet

TICKS = 10**7
"""Parts of an arcsecond that a written angle keeps: 0.003 mm on the ground."""


def plain_records(sheet: Sheet) -> list[list[str]]:
    """The records at the header's width, with no guarding apostrophes, and with decimal points in their numbers."""
    table = sheet.table
    blank = "-" if table.separator.isspace() and table.separator != "\t" else ""
    columns = [["" if cell == blank else unguarded(cell) for cell in table.column(k)] for k in range(len(table.header))]
    for found in sheet.matches.values():
        for k, match in found.items():
            if match.field.quantity is Quantity.ANGLE:
                columns[k] = [cell.replace(",", ".") for cell in columns[k]]
            elif match.field.quantity is not Quantity.TEXT:
                decimal = sheet.decimal_mark(k)
                columns[k] = [_with_point(cell, decimal) if "," in cell else cell for cell in columns[k]]
    return [list(record) for record in zip(*columns)]


def _with_point(cell: str, decimal: str) -> str:
    """615.000,50 m as 615000.50 m."""
    digits = cells.tidy(cell).rstrip("abcdefghijklmnopqrstuvwxyz ")
    try:
        value = cells.number(digits, decimal)
    except InputError:
        return cell
    decimals = re.search(r"[.,](\d*)$", digits)
    plain = f"{value:.{len(decimals[1])}f}" if decimals else ""
    return (plain if plain and float(plain) == value else repr(value)) + cells.tidy(cell)[len(digits) :]


def angle_cells(degrees: float, units: list[str]) -> list[float]:
    """An angle's number in each of its columns, whose `units` are one unit, or degrees, minutes and perhaps seconds."""
    minutes, ticks = divmod(round(abs(degrees) * 3600 * TICKS), 60 * TICKS)
    whole, minutes = divmod(minutes, 60)
    seconds = ticks / TICKS
    if len(units) > 1:
        parts = {"min": minutes if "sec" in units else minutes + seconds / 60, "sec": seconds}
        return [float(parts.get(unit, math.copysign(whole, degrees))) for unit in units]
    if units == [cells.PACKED]:
        return [math.copysign(round(whole + minutes / 100 + seconds / 1e4, 11), degrees)]
    return [degrees if units[0] in ("", "deg") else degrees * DEGREE / cells.ANGLE_UNITS[units[0]]]
