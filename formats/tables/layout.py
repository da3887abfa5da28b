"""Where a table starts: below its titles, under a header of up to three rows, or with no header at all."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping, Sequence

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from .cells import clean, is_number, starts_as_number
from .headers import Match, Quantity, Schema, is_unit, key
from .table import ReadingOptions, Records, Storage, TextTable

HEADER_WITHIN = 100
WIDEST = 500
"""A header is looked for in so many rows, and in so many columns."""
HEADER_ROWS = 3
LETTERS = {
    "P": "id",
    "N": "northing",
    "E": "easting",
    "X": "easting",
    "Y": "northing",
    "Z": "height",
    "H": "height",
    "D": "code",
    "C": "code",
    "-": "-",
}


def find_header(records: Records, schema: Schema, reading: ReadingOptions) -> tuple[int, int]:
    """The first of the opening records that names the most fields, and how many it names."""
    mapping = reading.mapping
    best = (0, 0)
    for number, record in enumerate(records[:HEADER_WITHIN]):
        count = len(schema.named([cell for cell in record[:WIDEST] if cell and not cell[0].isdigit()], mapping))
        if count > best[1] and not _is_data(record, count):
            best = (number, count)
        elif best[1] > 1 and sum(map(starts_as_number, record)) >= sum(map(bool, record)) / 4 > 0:
            break  # data has begun, and ids such as E and N must not pass for headers
    return best


def _is_data(record: Sequence[str], names: int) -> bool:
    """Whether a row with so many known `names` is a point, such as E with the code Station. Years may head columns."""
    numbers = [clean(cell) for cell in record[:WIDEST] if cell and is_number(cell)]
    return len(numbers) >= names and not all(cell.isdigit() and len(cell) < 5 for cell in numbers)


def with_header(grid: TextTable, schema: Schema, reading: ReadingOptions) -> TextTable:
    """From all the rows of a file, the table below its header and any title lines."""
    records = grid.records
    if not records:
        raise InputError("{file} is empty.", file=grid.name)
    header, first, last = header_of(records, schema, reading)
    titles = [row for row, record in zip(grid.rows[:first], records) if any(map(str.strip, record))]
    table = dataclasses.replace(
        grid,
        header=header,
        headings=records[first:last],
        records=records[last:],
        rows=grid.rows[last:],
        above=max(last, 1),
    )
    if titles:
        table = table.noting(
            Text("{file}: rows {rows} stand above the header and were not read.", file=grid.name, rows=listed(titles))
        )
    if first == last:
        unknown = [name for name in header if name and not schema.match(name, {})]
        table = table.noting(
            *(Text("{file} has no use for the column name {name}.", file=grid.name, name=name) for name in unknown)
        )
        if table.storage is Storage.TEXT:
            return table
    return _to_last_column(table, schema.match(next(filter(None, reversed(header)), ""), reading.mapping))


def header_of(records: Records, schema: Schema, reading: ReadingOptions) -> tuple[list[str], int, int]:
    """The columns' names, and the range of the records that they come from. It is empty for a list with no header."""
    at, count = find_header(records, schema, reading)
    if not count:
        at = next((k for k, record in enumerate(records[:HEADER_WITHIN]) if any(map(str.strip, record))), 0)
    mapping = reading.mapping
    header, first, last = _stacked(records, at, schema, mapping)
    named = schema.named(header, mapping)
    # Someone who maps "615000.5" to easting has given the order of a list, and its first row is a point too.
    if any(is_number(cell) and key(cell) in mapping and not clean(cell).isdigit() for cell in header) or (
        schema.is_whole(named) and _mapped_numbers(records[at], schema, mapping)
    ):
        unclaimed = dict(mapping)
        return [unclaimed.pop(key(cell), "") for cell in records[at]], at, at
    if schema.is_whole(named) or not (order := given_order(schema, reading)):
        return header, first, last
    numeric = [k for k, name in enumerate(order) if (match := schema.match(name, {})) and _is_numeric(match)]

    def is_point(record: Sequence[str]) -> bool:
        """It has a number where one belongs or, unlike a title, an id and a description with nothing between."""
        values = [record[k].strip() for k in numeric if k < len(record)]
        bare = len(record) == len(order) and not any(values) and sum(map(bool, record)) > 1
        return bare or any(map(starts_as_number, values))

    start = next((number for number, record in enumerate(records[:HEADER_WITHIN]) if is_point(record)), 0)
    return order, start, start


def given_order(schema: Schema, reading: ReadingOptions) -> list[str]:
    """The header that the user's order of columns stands for, or none if it is not of this kind of table."""
    text = clean(reading.order)
    if text and set(text.upper()) <= {*LETTERS, " "}:
        names = [LETTERS[letter] for letter in text.upper().replace(" ", "")]
    else:
        names = [name.strip() for name in re.split("[,;،؛]" if re.search("[,;،؛]", text) else " ", text)]
        names = [LETTERS.get(name.upper(), name) for name in names]
    if not schema.is_whole(schema.named(names, {})):
        return []
    return ["" if name == "-" else name for name in names]


def _mapped_numbers(record: Sequence[str], schema: Schema, mapping: Mapping[str, str]) -> bool:
    """Whether the id and a coordinate are mapped cells, and every numeric field's "header" is itself a number."""
    matches = [(cell, match) for cell in record[:WIDEST] if (match := schema.match(cell, mapping))]
    numeric = [cell for cell, match in matches if _is_numeric(match)]
    points = [cell for cell, match in matches if match.field.name in ("id", "target")]
    return bool(numeric) and all(map(starts_as_number, numeric)) and all(key(cell) in mapping for cell in points)


def _is_numeric(match: Match) -> bool:
    return match.field.quantity is not Quantity.TEXT


def _stacked(records: Records, at: int, schema: Schema, mapping: Mapping[str, str]) -> tuple[list[str], int, int]:
    """Record `at`, joined to the rows above it that help to name more columns, and to sub-headings or units below."""

    def joined(first: int, last: int) -> list[str]:
        return _joined(records[first:last], schema, mapping)

    def understood(header: list[str]) -> int:
        return len({(match.field.name, match.unit) for name in header if (match := schema.match(name, mapping))})

    def only_words(number: int) -> bool:
        record = records[number] if 0 <= number < len(records) else ()
        return any(map(str.strip, record)) and not any(map(starts_as_number, record))

    first, last, header = at, at + 1, list(records[at])
    if not only_words(at):
        return header, first, last
    while last - first < HEADER_ROWS and only_words(last):
        deeper = joined(first, last + 1)
        if not _heads_columns(records[last], header, deeper, schema, mapping):
            break
        header, last = deeper, last + 1
    while last - first < HEADER_ROWS and only_words(first - 1):
        taller = joined(first - 1, last)
        if understood(taller) <= understood(header):
            break
        header, first = taller, first - 1
    return header, first, last


def _heads_columns(
    row: Sequence[str], before: list[str], after: list[str], schema: Schema, mapping: Mapping[str, str]
) -> bool:
    """Whether a row under the header helps to name a numeric column, and puts no id or code in a column of text."""
    helps = False
    for k, cell in enumerate(row[:WIDEST]):
        if _is_heading(cell):
            old, new = schema.match(before[k] if k < len(before) else "", mapping), schema.match(after[k], mapping)
            if old and not _is_numeric(old) and (not new or new.field != old.field):
                return False
            helps |= bool(new and _is_numeric(new))
    return helps


def _is_heading(cell: str) -> bool:
    """Not a blank, a dash, or the label of a row of units."""
    return key(cell) not in ("", "unit", "units", key("الوحدة"), key("الوحدات"))


def _joined(rows: Records, schema: Schema, mapping: Mapping[str, str]) -> list[str]:
    """One name for each column. A merged cell stands in its first column only, so it is carried to the right."""
    width = min(max(map(len, rows)), WIDEST)
    header, carried = [], [""] * len(rows)
    for k in range(width):
        own = [clean(row[k]) if k < len(row) and _is_heading(row[k]) else "" for row in rows]
        top = next((level for level, cell in enumerate(own) if cell), len(rows))
        carried = carried[:top] + own[top:] if top < len(rows) else own
        header.append(_name([cell for cell in carried if cell], len(list(filter(None, own))), schema, mapping))
    return header


def _name(parts: list[str], own: int, schema: Schema, mapping: Mapping[str, str]) -> str:
    """The name that a column's headings make, from the top down. The last `own` of them stand in the column itself.

    A group's heading may be left off, as "Coordinates" over "E". A lower one may not: it could be an unknown unit.
    """
    for start in range(len(parts)):
        upper, *lower = parts[start:]
        if start and not lower and is_unit(upper):
            break
        for words in ([upper, *lower], [*lower[:1], upper, *lower[1:]]):  # "Distance" over "Slope" is a slope distance
            if schema.match(" ".join(words), mapping):
                return " ".join(words)
        match = schema.match(upper, mapping)
        if (
            match
            and match.unit
            and lower
            and schema.match(f"{match.field.name} {lower[0]}", {}) == match._replace(rank=0)
        ):
            return upper  # the unit is given twice
        if match and lower and (again := schema.match(" ".join(lower), mapping)) and again.field == match.field:
            return upper if match.unit and not again.unit else " ".join(lower)  # a header in two languages
    return " ".join(parts[-own:] if own > 1 else parts)


def _to_last_column(table: TextTable, last: Match | None) -> TextTable:
    """The header, as wide as the cells that belong to the table.

    A cell beyond it is a note or a column with no name in a workbook, and in a text file that a spreadsheet saved,
    whose rows are all of one length. In other text it is a stray separator, which the reader refuses. So is a
    number just after the `last` named column, which may follow a decimal comma, unless it is an angle's minutes.
    """
    header = list(table.header)
    named = max((k + 1 for k, name in enumerate(header) if name.strip()), default=0)
    if table.storage is not Storage.TEXT:
        header += [""] * (max(map(len, table.records), default=0) - len(header))
    elif named < len(header):
        after_comma = table.separator == "," and not (last and last.field.quantity is Quantity.ANGLE)
        uneven = any(len(record) != len(header) for record in table.records)
        if uneven or (after_comma and any(map(str.isdigit, table.column(named)))):
            del header[named:]
    if named < len(header):
        filled = dataclasses.replace(table, header=header).filled_columns()
        del header[max(named, max(filled, default=0) + 1) :]
    return dataclasses.replace(table, header=header)
