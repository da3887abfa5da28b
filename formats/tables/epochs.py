"""A table of observations with a column `epoch`, which holds dates or names."""

from __future__ import annotations

import contextlib
import dataclasses
import re
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ...engines.survey.survey import Survey
from .headers import Field, Quantity, Schema, key
from .observations import DITTO, OBSERVATIONS, read_survey, spelled_out
from .sheet import Sheet

SERIES = Schema(
    *OBSERVATIONS.fields.values(), Field("epoch", Quantity.TEXT, "campaign,cycle,date,دورة الرصد,الدورة,التاريخ")
)
_TIME = r"(?:[ T](\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?Z?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_TIME}")
_PACKED = re.compile(rf"((?:19|20)\d\d)(\d\d)(\d\d){_TIME}")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_TIME}")
_MONTH = re.compile(r"((?:19|20)\d\d)(?:[-/](\d\d?))?")
_WORDED = re.compile(r"(?:(\d\d?)[- ])?([^\W\d]{3,})\.?(?: (\d\d?),?)?[- ](\d{4})")
_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "jan feb mar apr may jun jul aug sep oct nov dec",
    "يناير فبراير مارس أبريل مايو يونيو يوليو أغسطس سبتمبر أكتوبر نوفمبر ديسمبر",
)
MONTHS = {key(name): number for names in _MONTH_NAMES for number, name in enumerate(names.split(), 1)}


class TableEpoch(NamedTuple):
    """`date` is None unless every epoch of the table is one."""

    name: str
    date: datetime | None
    survey: Survey


def read_series(sheet: Sheet) -> tuple[list[TableEpoch], list[Text]]:
    """The epochs, by date or else in the table's order, and the warnings about the table as a whole."""
    sheet.require("epoch")
    names = _each_rows_epoch(sheet)
    dates = _dates(sheet, names)
    rows: dict[datetime | str, list[int]] = {}
    for k, name in enumerate(names):
        rows.setdefault(dates.get(name, name), []).append(k)
    if len(rows) < 2:
        raise InputError(
            "{file} has fewer than two epochs in column {column}, so there is nothing to compare.",
            file=sheet.name,
            column=sheet.header("epoch"),
        )
    table = dataclasses.replace(sheet.table, notes=())
    if any(own[-1] - own[0] >= len(own) for own in rows.values()):  # a blank station may be named in another epoch
        table = spelled_out(table, SERIES, sheet.reading)
    epochs = []
    for when in sorted(rows) if dates else rows:
        name = names[rows[when][0]]
        try:
            survey = read_survey(Sheet(table.take(rows[when]), SERIES, sheet.reading))
        except InputError as error:
            raise InputError("{epoch}: {remark}", epoch=name, remark=error.text) from None
        epochs.append(TableEpoch(name, dates.get(name), survey))
    return epochs, list(sheet.notes)


def _each_rows_epoch(sheet: Sheet) -> list[str]:
    """A blank cell belongs to the epoch above it, unless a filter or a selection may hide that."""
    names = ["" if name in DITTO else name for name in sheet.text("epoch")]
    follows = np.diff(sheet.rows, prepend=-1) == 1
    whole = not sheet.table.gaps and not any("selected" in note.template for note in sheet.table.notes)
    for k in range(1, len(names)):
        names[k] = names[k] or (names[k - 1] if whole or follows[k] else "")
    sheet.refuse(np.array([not name for name in names], dtype=bool), "epoch", Text("write the epoch's date or name"))
    sheet.finish()
    return names


def _dates(sheet: Sheet, names: list[str]) -> dict[str, datetime]:
    """By name; empty unless all are dates. Day and month are never guessed."""
    distinct = list(dict.fromkeys(names))
    dated = [
        name
        for name in distinct
        if any(own.fullmatch(_in_figures(name)) for own in (_YEAR_FIRST, _PACKED, _YEAR_LAST, _MONTH))
    ]
    if len(dated) < len(distinct):
        sheet.remark(
            Text(
                "{file}: these epochs are not dates such as 2025-03-31, so all were taken in the table's order: "
                "{names}.",
                names=listed(name for name in distinct if name not in dated),
            )
        )
        return {}
    readings = [
        {name: date for name in distinct if (date := _date(_in_figures(name), order))} for order in (True, False)
    ]
    best = max(readings, key=len)
    sheet.refuse(np.array([name not in best for name in names]), "epoch", Text("there is no such date"))
    sheet.finish()
    if len(readings[0]) == len(readings[1]) and readings[0] != readings[1]:
        raise InputError(
            "{file}: the day cannot be told from the month in {dates}. Write the year first, as in 2025-03-31.",
            file=sheet.name,
            dates=listed(distinct, 4),
        )
    return best


def _in_figures(text: str) -> str:
    """31 Mar 2025, March 31, 2025 or March 2025 with the year first, and any other text as it is."""
    found = _WORDED.fullmatch(text)
    if found is None or key(found[2]) not in MONTHS:
        return text
    return f"{found[4]}-{MONTHS[key(found[2])]}-{found[1] or found[3] or 1}"


def _date(text: str, day_first: bool) -> datetime | None:
    with contextlib.suppress(ValueError):
        if found := _MONTH.fullmatch(text):
            return datetime(int(found[1]), int(found[2] or 1), 1)
        if found := _YEAR_FIRST.fullmatch(text) or _PACKED.fullmatch(text) or _YEAR_LAST.fullmatch(text):
            year, month, day, hour, minute, second = (int(part or 0) for part in found.groups())
            if found.re is _YEAR_LAST:
                year, month, day = (day, month, year) if day_first else (day, year, month)
            return datetime(year, month, day, hour, minute, second)
    return None
