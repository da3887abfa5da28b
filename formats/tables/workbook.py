"""The table in a workbook: which sheet holds it, and what its merged and hidden cells mean."""

from __future__ import annotations

import bisect
import dataclasses
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from .headers import Schema
from .layout import header_of, with_header
from .ods import read_ods
from .table import ReadingOptions, Storage, TextTable
from .worksheet import Worksheet
from .xlsx import read_xlsx

READERS = {".xlsx": read_xlsx, ".xlsm": read_xlsx, ".ods": read_ods}
SHARED = ("target", "backsight", "setup", "instrument_height", "target_height", "use", "code", "role", "instrument")
"""A cell of these fields that is merged over several rows holds for each. A measurement was made only once."""


def workbook_table(
    name: str,
    sheets: Sequence[Worksheet],
    wanted: str,
    schema: Schema,
    reading: ReadingOptions,
    storage: Storage = Storage.WORKBOOK,
) -> TextTable:
    """The table on the `wanted` sheet or, if none is named, on the first that holds one of this kind."""
    notes: list[Text] = []
    if wanted:
        chosen = [sheet for sheet in sheets if sheet.name == wanted]
        if not chosen:
            raise InputError(
                "{file} has no sheet {sheet}. Its sheets are: {sheets}.",
                file=name,
                sheet=wanted,
                sheets=listed(sheet.name for sheet in sheets),
            )
        sheet = chosen[0]
    else:
        sheet, notes = _find_sheet(name, [sheet for sheet in sheets if sheet.records], schema, reading)
    table = with_header(TextTable(name, (), sheet.records, sheet.rows, storage=storage), schema, reading)
    if hidden := sorted(set(sheet.hidden_rows).intersection(table.rows)):
        note = Text(
            "{file}: rows {rows} are hidden in the sheet, but were read. To leave a row out, delete it.",
            file=name,
            rows=listed(hidden),
        )
        notes.append(note)
    return _unmerged(table, sheet, schema, reading).noting(*notes)


def _find_sheet(
    name: str, sheets: Sequence[Worksheet], schema: Schema, reading: ReadingOptions
) -> tuple[Worksheet, list[Text]]:
    if not sheets:
        raise InputError("{file} is empty.", file=name)
    if len(sheets) == 1:
        return sheets[0], []
    fits = [_fit(sheet, schema, reading) for sheet in sheets]
    if not any(fits):
        # The sheet that comes nearest is refused for the columns that it lacks.
        counts = [len(schema.named(header_of(own.records, schema, reading)[0], reading.mapping)) for own in sheets]
        sheet = sheets[counts.index(max(counts))]
        likely = [sheet]
    else:
        # The control's sheet has some headers that would suit observations, and the other way round.
        likely = [sheet for sheet, fit in zip(sheets, fits) if fit > max(fits) / 2]
        sheet = min(likely, key=lambda own: own.hidden)
    others = [own.name for own in likely if own is not sheet]
    if others:
        note = Text(
            "{file}: only sheet {sheet} was read. These sheets seem to hold such a table too: {others}. To read one, "
            "load it as a layer, or copy its rows under the first.",
            file=name,
            sheet=sheet.name,
            others=listed(others),
        )
    elif sheet is not sheets[0] or not any(fits):
        note = Text("{file}: sheet {sheet} was read.", file=name, sheet=sheet.name)
    else:
        return sheet, []
    return sheet, [note]


def _fit(sheet: Worksheet, schema: Schema, reading: ReadingOptions) -> int:
    """How many fields the sheet's header names, or 0 if it lacks one that the table needs, or has no rows."""
    header, _, last = header_of(sheet.records, schema, reading)
    named = schema.named(header, reading.mapping)
    return len(named) if schema.is_whole(named) and last < len(sheet.records) else 0


def _unmerged(table: TextTable, sheet: Worksheet, schema: Schema, reading: ReadingOptions) -> TextTable:
    matches = [schema.match(header, reading.mapping) for header in table.header]
    shared = {k for k, match in enumerate(matches) if match and match.field.name in SHARED}
    shared -= {k for k, match in enumerate(matches) if match and "foresight" in schema.fields}  # a staff reading
    records = list(table.records)
    for first, last, column in sheet.merged:
        top = bisect.bisect_left(table.rows, first)
        if column in shared and top < len(records) and table.rows[top] == first and column < len(records[top]):
            for k in range(top + 1, bisect.bisect_right(table.rows, last)):
                cells = [*records[k], *[""] * (column + 1 - len(records[k]))]
                cells[column] = records[top][column]
                records[k] = cells
    return dataclasses.replace(table, records=records)
