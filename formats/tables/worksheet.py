"""One sheet of a workbook as text, in the form that its cells were typed in."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from .cells import LENGTH_UNITS
from .layout import WIDEST

_UNIT_AFTER = re.compile(rf"[\d#] ?({'|'.join(LENGTH_UNITS)})$")


@dataclass
class Worksheet:
    """The rows that hold anything, with their numbers. `merged` has (first row, last row, column) of tall cells."""

    name: str
    hidden: bool = False
    records: list[Sequence[str]] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    merged: list[tuple[int, int, int]] = field(default_factory=list)

    def add(self, row: int, cells: dict[int, str], hidden: bool = False) -> None:
        """`cells` are by column, from 0. Those far beyond any table share one column, so a stray one costs nothing."""
        if cells:
            record = [""] * (min(max(cells), WIDEST) + 1)
            for column, text in cells.items():
                record[min(column, WIDEST)] = text
            self.records.append(tuple(record))
            self.rows.append(row)
            if hidden:
                self.hidden_rows.append(row)


def number_text(value: float) -> str:
    """With every digit that it has, whatever the sheet shows."""
    return repr(value).removesuffix(".0")


def time_text(seconds: float) -> str:
    """Hours, minutes and seconds with no limit on the hours, since 123:15:40 is how an angle was typed."""
    minutes, ticks = divmod(round(abs(seconds) * 1e5), 60 * 10**5)
    fraction = f".{ticks % 10**5:05d}".rstrip("0").rstrip(".")
    return f"{'-' * (seconds < 0)}{minutes // 60}:{minutes % 60:02d}:{ticks // 10**5:02d}{fraction}"


def formatted_number(value: float, shown: str) -> str:
    """A number, with what its format adds to its meaning. `shown` is the format without quotes, or the cell as shown.

    Three kinds do: 000 makes the id 007 of 7, 0°00'00" makes an angle of 453020, and 0 mm gives a unit.
    """
    if re.fullmatch(r"0\d+", shown) and value.is_integer() and value >= 0:
        return f"{value:0{len(shown)}.0f}"
    if marks := re.fullmatch(r"-?[\d#]+([°º:-] ?| )[\d#]{2}(['′:-] ?| )[\d#]{2}(?:[.,][\d#]+)?(\"|''|″)?", shown):
        whole, _, fraction = f"{abs(value):011.5f}".partition(".")
        seconds = f"{whole[-2:]}.{fraction}".rstrip("0").rstrip(".") if int(fraction) else whole[-2:]
        return f"{'-' * (value < 0)}{whole[:-4]}{marks[1]}{whole[-4:-2]}{marks[2]}{seconds}{marks[3] or ''}"
    unit = _UNIT_AFTER.search(shown)
    return f"{number_text(value)} {unit[1]}" if unit else number_text(value)
