"""A table of text, from whatever source, before its cells are understood."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from .cells import AngleUnit
from .headers import Schema, key

HEADER_WITHIN = 100


@dataclass(frozen=True)
class ReadingOptions:
    """How to read tables. `columns` maps a header to one that is understood, such as {"Hz1": "direction_gon"}."""

    angle_unit: AngleUnit = AngleUnit.AS_MARKED
    columns: Mapping[str, str] = field(default_factory=dict)

    @property
    def mapping(self) -> dict[str, str]:
        return {key(theirs): ours for theirs, ours in self.columns.items()}


@dataclass(frozen=True)
class TextTable:
    """`rows` are the numbers by which the user finds each record. `places` (records, 3) is a layer's geometry.

    `above` counts a text file's lines before the first record that are not blank. With `gaps`, a filter hides rows.
    """

    name: str
    header: Sequence[str]
    records: Sequence[Sequence[str]]
    rows: Sequence[int]
    separator: str = ""
    places: Floats | None = None
    notes: tuple[Text, ...] = ()
    above: int = 0
    gaps: bool = False

    def take(self, which: Sequence[int]) -> TextTable:
        return dataclasses.replace(
            self,
            records=[self.records[k] for k in which],
            rows=[self.rows[k] for k in which],
            places=None if self.places is None else self.places[np.array(which, dtype=int)],
        )


def find_header(records: Sequence[Sequence[str]], schema: Schema, reading: ReadingOptions) -> tuple[int, int]:
    """The first of the opening records that names the most fields, and how many it names."""
    mapping = reading.mapping
    best = (0, 0)
    for number, record in enumerate(records[:HEADER_WITHIN]):
        matches = (schema.match(cell, mapping) for cell in record[:500] if cell and not cell[0].isdigit())
        count = len({match.field.name for match in matches if match})
        if count > best[1]:
            best = (number, count)
        elif best[1] > 1 and sum(cell.strip().lstrip("-")[:1].isdigit() for cell in record) >= len(record) / 4 > 0:
            break  # data has begun, and ids such as E and N must not pass for headers
    return best


def with_header(
    name: str, records: Sequence[Sequence[str]], rows: Sequence[int], schema: Schema, reading: ReadingOptions
) -> TextTable:
    """The table that starts at its header, below any title lines."""
    if not records:
        raise InputError("{file} is empty.", file=name)
    at, _ = find_header(records, schema, reading)
    titles = [row for row, record in zip(rows[:at], records) if any(map(str.strip, record)) and row > 0]
    notes = (Text("{file}: rows {rows} stand above the header and were not read.", file=name, rows=listed(titles)),)
    return TextTable(name, records[at], records[at + 1 :], rows[at + 1 :], notes=notes if titles else ())
