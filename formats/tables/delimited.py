"""CSV and other text tables, whose encoding, separator and header are found from the content."""

from __future__ import annotations

import csv
import dataclasses
import itertools
import re
from collections.abc import Sequence
from pathlib import Path

from ...engines.common.errors import InputError
from ...engines.common.progress import SILENT, Progress
from ..files import decode, read_bytes, split_lines
from .headers import Schema
from .table import HEADER_WITHIN, ReadingOptions, TextTable, find_header, with_header

WIDE, SPACE = "  ", " "
SEPARATORS = ("\t", ";", ",", "|", "؛", "،", WIDE, SPACE)


def read_delimited(path: Path, schema: Schema, reading: ReadingOptions, progress: Progress = SILENT) -> TextTable:
    """Rows are numbered by the file's lines, as a text editor or a spreadsheet shows them."""
    text, notes = decode(read_bytes(path), path.name)
    lines = split_lines(text, path.name)
    opening = [line[:20_000] for line in lines[:HEADER_WITHIN]]
    found = {s: find_header([_split(line, s) for line in opening], schema, reading) for s in SEPARATORS}
    # Spaces split anything into words, so they are the separator only where no other one gives a header.
    separator = max(SEPARATORS, key=lambda s: (found[s][1] > 1 and s not in (WIDE, SPACE), found[s][1]))
    start = found[separator][0] if found[separator][1] else next((k for k, v in enumerate(opening) if v.strip()), 0)
    if found[separator][1] < 2:
        separator = max(SEPARATORS[:-2], key=lines[start].count)
    if separator in (WIDE, SPACE):
        records, rows = _spaced(lines, start, separator, path.name)
    else:
        records, rows = _quoted(lines, start, separator, path.name, progress)
    titles = [[line.replace(separator, "")] for line in lines[:start]]
    table = with_header(path.name, [*titles, *records], [*range(1, start + 1), *rows], schema, reading)
    above = sum(map(bool, lines[: table.rows[0] - 1])) if table.rows else 0
    return dataclasses.replace(table, above=above, separator=separator, notes=(*notes, *table.notes))


def _split(line: str, separator: str) -> list[str]:
    if separator == WIDE:
        return re.split(r"\s{2,}|\t", line.strip())
    if separator == SPACE:
        return [quoted or bare for quoted, bare in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)]
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return []


def _quoted(
    lines: list[str], start: int, separator: str, name: str, progress: Progress
) -> tuple[Sequence[Sequence[str]], list[int]]:
    ended = (line + "\n" for line in itertools.islice(lines, start, None))
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True)
    records, rows, row = [], [], start + 1
    try:
        for record in reader:
            if record:
                records.append(tuple(record))  # unlike lists, tuples of text cost the garbage collector nothing
                rows.append(row)
            row = start + reader.line_num + 1
            if not row % 50_000:
                progress(row / len(lines))
    except csv.Error:
        raise InputError(
            "{file}, row {row}: a quotation mark opens a cell but does not close it. "
            "Remove it, or write each mark inside a quoted cell twice.",
            file=name,
            row=row,
        ) from None
    return records, rows


def _spaced(lines: list[str], start: int, separator: str, name: str) -> tuple[Sequence[Sequence[str]], list[int]]:
    """With spaces between them, an empty cell cannot be seen, so every row must be full."""
    rows = [k + 1 for k in range(start, len(lines)) if lines[k].strip(" \t-=")]
    width = len(_split(lines[start], separator))
    records: list[list[str]] = []
    for row in rows:
        line = lines[row - 1]
        splits = (
            ([line],) if line.lstrip().startswith("#") and records else (_split(line, s) for s in (separator, SPACE))
        )
        records.append(next((cells for cells in splits if len(cells) == width or cells == [line]), []))
        if not records[-1] or (records[-1] == [line] and width > 1 and not line.lstrip().startswith("#")):
            raise InputError(
                "{file}, row {row} does not have the header's {count} cells. Where spaces separate the cells, write - "
                "for an empty one and 54-04-35 for an angle, or separate them with commas.",
                file=name,
                row=row,
                count=width,
            )
    return records, rows
