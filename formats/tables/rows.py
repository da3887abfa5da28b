"""Which rows of a table are data, and which are blank, remarks, repeated headers or sums."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from . import cells
from .headers import Match, Quantity, Schema, words_of
from .table import Records, Storage, TextTable

FOOT = 6
"""So many last rows may be a table's foot: its sums and their checks."""
_SUMS = frozenset(words_of("sum sums total totals subtotal المجموع مجاميع الإجمالي الجملة"))
_CHECKS = frozenset(words_of("check difference diff misclosure error mean average التحقيق الفرق خطأ المتوسط"))
_SUM_STEMS = ("sum", "total", "σ", "ς", "∑", "مجم", "مجام", "جمال", "جمل", "مـ")
"""Parts of those words, by which the rows of a large table are sifted quickly."""


def data_rows(table: TextTable, schema: Schema, mapping: Mapping[str, str]) -> TextTable:
    """The table without its other rows, which a note lists. A row with cells beyond the header is an error."""
    matches = {k: match for k, name in enumerate(table.header) if (match := schema.match(name, mapping))}
    table = _without_remarks(table)
    # A feature with a position is a point, and in a table of ids alone no number tells a row from a note.
    measured = any(match.field.quantity is not Quantity.TEXT for match in matches.values())
    sums = _sums(table, matches) if measured and table.places is None else set()
    if not sums:
        return table
    note = Text(
        "{file}: rows {rows} are sums or notes under the table, and were not read.",
        file=table.name,
        rows=listed(table.rows[k] for k in sorted(sums)),
    )
    return table.take([k for k in range(len(table.rows)) if k not in sums]).noting(note)


def _without_remarks(table: TextTable) -> TextTable:
    header = [cells.clean(cell) for cell in table.header]
    headings = [_filled(heading) for heading in table.headings or [header]]  # a printed table repeats them
    width, openings, kept, skipped = len(header), {heading[0] for heading in headings if heading}, [], []
    for k, record in enumerate(table.records):
        first = record[0] if record else ""
        if len(record) == width and first[:1].isalnum() and first not in openings and "\n" not in first:
            kept.append(k)
        elif not "".join(filled := _filled(record)).strip("-=_—–"):
            continue  # blank, or a rule
        elif filled in headings or first.startswith("# ") or (first.startswith("#") and len(filled) == 1):
            skipped.append(table.rows[k])
        elif any(map(cells.clean, filter(None, record[width:]))):
            raise InputError(
                "{file}, row {row} has more cells than the header. Look for a decimal comma or a stray separator.",
                file=table.name,
                row=table.rows[k],
            )
        elif table.storage is not Storage.LAYER and _is_note_beside(record, header):
            skipped.append(table.rows[k])
        else:
            kept.append(k)
    if skipped:
        table = table.noting(
            Text(
                "{file}: rows {rows} are remarks or headers, and were not read.", file=table.name, rows=listed(skipped)
            )
        )
    return table if len(kept) == len(table.records) else table.take(kept)


def _filled(record: Sequence[str]) -> list[str]:
    return [cell for cell in map(cells.clean, filter(None, record)) if cell]


def _is_note_beside(record: Sequence[str], header: Sequence[str]) -> bool:
    """A row that has only words, and those in columns with no name."""
    return not any(cell.strip() and (name or cells.starts_as_number(cell)) for cell, name in zip(record, header))


def _sums(table: TextTable, matches: Mapping[int, Match]) -> set[int]:
    """The rows of sums, at the foot of the table or of a page, and the checks and signatures under them."""
    records, columns = table.records, _Columns.of(matches)
    end = len(records)
    while end > 1 and _is_signature(records[end - 1]):
        end -= 1
    foot = max(end - FOOT, 1)
    labelled = {k for k in _mentioning_sums(records) if 0 < k < end and columns.labels(records[k], _SUMS)}
    found = set(range(end, len(records)))
    totals, page, start = _Totals(columns.numeric), _Totals(columns.numeric), 0
    for k in sorted(labelled.union(range(foot, end))):
        record, follows_sums = records[k], k - 1 in found
        if k not in labelled and columns.ids_in(record) and not (follows_sums and columns.labels(record, _CHECKS)):
            continue
        totals.add(records[start:k])
        page.add(records[start:k])
        start = k
        agreeing = max(totals.agreeing(record), page.agreeing(record))
        if k in labelled:
            # A place may be called Total, so a row that is complete in itself must also add up.
            is_sum = agreeing > 0 or (k >= foot and not columns.complete(record))
        elif columns.ids_in(record):
            is_sum = not columns.complete(record)  # a check, under the sums
        elif columns.is_level_book:
            # A change point needs no id, and one reading could equal the sum of those above it by chance.
            goes_on = any(columns.ids_in(own) and not columns.labels(own, _SUMS | _CHECKS) for own in records[k:end])
            is_sum = agreeing > 1 or (follows_sums and not goes_on)
        else:
            is_sum = bool(columns.ids) and (agreeing > 0 or follows_sums)
        if is_sum:
            found.add(k)
            page, start = _Totals(columns.numeric), k + 1
    return found


def _mentioning_sums(records: Records) -> list[int]:
    openings = ["".join(record[:3]).lower() for record in records]
    whole = "".join(openings)
    stems = [stem for stem in _SUM_STEMS if stem in whole]
    return [k for k, opening in enumerate(openings) if any(stem in opening for stem in stems)] if stems else []


class _Columns(NamedTuple):
    """The numbers of a table's columns, by what they hold."""

    ids: list[int]
    numeric: list[int]
    codes: list[int]
    is_level_book: bool

    @classmethod
    def of(cls, matches: Mapping[int, Match]) -> _Columns:
        def named(*names: str) -> list[int]:
            return [k for k, match in matches.items() if match.field.name in names]

        numeric = [k for k, match in matches.items() if match.field.quantity is not Quantity.TEXT]
        return cls(named("id", "station", "target"), numeric, named("code"), bool(named("foresight")))

    def ids_in(self, record: Sequence[str]) -> int:
        return sum(bool(_cell(record, column).strip()) for column in self.ids)

    def complete(self, record: Sequence[str]) -> bool:
        """Whether the row could be a point or a sighting with no help from the rows above."""
        measured = any(_cell(record, column).strip() for column in self.numeric)
        return measured and self.ids_in(record) == len(self.ids) and not self.is_level_book

    def labels(self, record: Sequence[str], words: frozenset[str]) -> bool:
        """Whether one of these words opens the row. In a description, such as "total station", it does not count."""
        filled = [cell.strip() for k, cell in enumerate(record) if cell.strip() and k not in self.codes]
        return any(re.match(r"[Σ∑](?!\d)", cell) or words.intersection(words_of(cell)[:2]) for cell in filled[:2])


class _Totals:
    """Running sums of some columns, with how many numbers went into each."""

    def __init__(self, columns: Sequence[int]) -> None:
        self.sums = dict.fromkeys(columns, 0.0)
        self.counts = dict.fromkeys(columns, 0)

    def add(self, records: Records) -> None:
        for column in self.sums:
            numbers = list(filter(None, (_number(_cell(record, column)) for record in records)))
            self.sums[column] += math.fsum(numbers)
            self.counts[column] += len(numbers)

    def agreeing(self, record: Sequence[str]) -> int:
        """In how many columns the row has the sum of two or more numbers, to the decimals that it shows."""
        count = 0
        for column, total in self.sums.items():
            text = cells.tidy(_cell(record, column))
            if self.counts[column] > 1 and cells.is_number(text):
                decimals = len(re.split("[.,]", f"{text}.")[1])
                count += abs(total - _number(text)) <= max(0.5 * 10.0**-decimals if decimals else 0.0, 1e-6)
        return count


def _is_signature(record: Sequence[str]) -> bool:
    """A row such as "Surveyor: A. Hassan", or a sentence."""
    filled = [cell for cell in record if cell.strip()]
    if not 0 < len(filled) < 3 or any(map(cells.starts_as_number, filled)):
        return False
    return ": " in f"{filled[0]} " or (len(filled) == 1 and len(filled[0].split()) > 3)


def _cell(record: Sequence[str], column: int) -> str:
    return record[column] if column < len(record) else ""


def _number(cell: str) -> float:
    with contextlib.suppress(ValueError):
        value = float(cells.tidy(cell).replace(",", "."))
        return value if abs(value) < 1e12 else 0.0
    return 0.0
