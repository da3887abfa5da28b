"""What a spreadsheet does to typed angles and ids, and which can still be seen in the cells."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ...engines.common.arrays import Bools
from ...engines.common.text import Text
from .table import Storage

SECONDS_IN_DAY = 86_400
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    "|يناير|فبراير|مارس|[أا]بريل|مايو|يونيو|يوليو|[أا]غسطس|سبتمبر|[أا]كتوبر|نوفمبر|ديسمبر)"
)
_DATE = re.compile(
    r"(?:19|20)\d\d([-/])\d\d\1\d\d(?:[ t][\d:]+)?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d"
    rf"|\d\d?-{_MONTH}(?:-\d+)?|{_MONTH}-\d\d",
    re.IGNORECASE,
)
_CHANGED_ID = re.compile(rf"{_DATE.pattern}|\d+:\d\d:\d\d|\d\.\d\d+E\+\d\d", re.IGNORECASE)
_CLOCK = re.compile(r"(\d+):\d\d:\d\d(?:[.,]\d+)?")
_MINUTES_AND_SECONDS = re.compile(r"[0-5]\d:[0-5]\d[.,]\d")
_DAYS = re.compile(r"(?:1[0-4]|\d)\.\d{8,}")


def is_date(cell: str) -> bool:
    return bool(_DATE.fullmatch(cell))


def changed_ids(ids: Sequence[str]) -> Bools:
    """Ids that look like what a spreadsheet makes of 1-2, 1:2 or 1E5."""
    changed = {name for name in set(ids) if len(name) > 4 and not name.isalnum() and _CHANGED_ID.fullmatch(name)}
    return np.array([name in changed for name in ids], dtype=bool) if changed else np.zeros(len(ids), dtype=bool)


def angles_as_times(column: Sequence[str], storage: Storage) -> Iterator[tuple[Bools, Text, bool]]:
    """Angles that were typed as 123:15:40.5 and kept as times: the cells, what is wrong, and whether that is certain.

    A certain fault is a reason to refuse the cells, and any other is a warning with {file}, {column} and {rows}.
    """
    if _are_days(column):
        reason = Text(
            "a spreadsheet kept this angle as a time, in days; format the column as [h]:mm:ss.0 and save it again"
        )
        yield np.array([bool(_DAYS.fullmatch(cell)) for cell in column]), reason, True
    if ":" not in "".join(column):
        return
    cells = [cell.strip() for cell in column]
    hours = np.array([int(time[1][:9]) if (time := _CLOCK.fullmatch(cell)) else -1 for cell in cells])
    cut = np.array([bool(_MINUTES_AND_SECONDS.fullmatch(cell)) for cell in cells])
    if cut.any() and (hours >= 0).any():
        reason = Text("the degrees seem lost, as when a spreadsheet shows a time as mm:ss.0; write the angle in full")
        yield cut, reason, True
    elif cut.any():
        note = Text(
            "{file}: column {column} was read as degrees and minutes in rows {rows}. If a spreadsheet showed these "
            "angles as times, they are minutes and seconds, and their degrees are lost."
        )
        yield cut, note, False
    timed = hours >= 0
    if storage is Storage.XLS and timed.any() and hours.max() < 24:
        yield timed, Text("an XLS file gives a time without its whole days; save the workbook as XLSX"), True
    elif len(set(np.array(cells)[timed])) > 2 and hours.max() < (1 if storage is Storage.WORKBOOK else 24):
        # A clock's format drops whole days, and a workbook takes a typed 15:40.5 for minutes and seconds.
        note = Text(
            "{file}: the angles in column {column} look like times of day, and all are small. Check that a "
            "spreadsheet has not changed their degrees."
        )
        yield timed, note, False


def _are_days(column: Sequence[str]) -> bool:
    """Whether the numbers are whole seconds as fractions of a day, which tenths of an arcsecond in degrees are not."""
    filled = (cell for cell in column if cell)
    if not all(_DAYS.fullmatch(cell) or re.fullmatch(r"(?:1[0-4]|\d)(?:\.\d{0,7})?", cell) for cell in filled):
        return False
    values = np.array([float(cell) for cell in column if _DAYS.fullmatch(cell)])

    def whole(counts: np.ndarray) -> bool:
        return bool((np.abs(counts - np.round(counts)) < 5e-4).all())

    return len(values) > 0 and whole(values * SECONDS_IN_DAY) and not whole(values * 36_000)
