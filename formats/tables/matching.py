"""Which column holds each field."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from . import cells
from .headers import SHAPEFILE_NAME, Match, Quantity, Schema, angle_part, key
from .table import ReadingOptions, Storage, TextTable

SAMPLE = 1000
_UNNAMED = re.compile(r"(?:field_?\d+|unnamed: \d+|_\d+)?", re.IGNORECASE)
"""A blank header, and what QGIS, OGR and pandas put in its place."""


class Matching(NamedTuple):
    """`matches` has each field's columns by number: one, or those of an angle's degrees, minutes and seconds.

    In `header`, such minutes and seconds are named after their angle. `unknown` are the filled columns left over.
    """

    header: list[str]
    matches: dict[str, dict[int, Match]]
    unknown: dict[int, str]
    notes: list[Text]


def match_columns(table: TextTable, schema: Schema, reading: ReadingOptions) -> Matching:
    mapping, filled = reading.mapping, table.filled_columns()
    found = Matching(list(table.header), {}, {}, [])
    for theirs, ours in reading.columns.items():
        if ours.strip() and key(theirs) in map(key, table.header) and not schema.match(ours, {}):
            found.notes.append(Text("{file} has no use for the column name {name}.", file=table.name, name=ours))
    for column, header in enumerate(table.header):
        match = schema.match(header, mapping)
        if match:
            ranked = match._replace(rank=-1) if key(header) in mapping else match
            found.matches.setdefault(match.field.name, {})[column] = ranked
        elif column in filled:
            found.unknown[column] = cells.clean(header) or f"#{column + 1}"
    for name, columns in found.matches.items():
        is_angle = schema.fields[name].quantity is Quantity.ANGLE
        if is_angle and len(columns) == 1:
            _join_minutes_and_seconds(table, found, name, reading)
        units = sorted(match.unit or "deg" for match in columns.values())
        if is_angle and {"min", "sec"} & set(units):
            if units not in (["deg", "min"], ["deg", "min", "sec"]):
                raise InputError(
                    "{file}: the {name} needs one column each for degrees, minutes and seconds.",
                    file=table.name,
                    name=name,
                )
        elif len(columns) > 1:
            found.matches[name] = _best(table, filled, name, columns, found.notes)
    shortened = [
        table.header[column]
        for columns in found.matches.values()
        for column, match in columns.items()
        if match.shortened or (table.storage is Storage.SHAPEFILE and _may_be_cut(table.header[column], match))
    ]
    if shortened:
        note = Text(
            "{file} has shortened column names, which may have lost a unit: {columns}. Where none shows, "
            "lengths are taken as metres and angular deviations as arcseconds.",
            file=table.name,
            columns=shortened,
        )
        found.notes.append(note)
    return found


def _may_be_cut(header: str, match: Match) -> bool:
    """A shapefile keeps ten bytes of a name, so slope_dist may have ended in _ft, and distance_m in _mm."""
    if match.rank < 0 or match.field.quantity is Quantity.TEXT or len(header.encode()) < SHAPEFILE_NAME:
        return False
    return not match.unit or bool(re.search(r"[\W_][^\W_]$", header))


def _join_minutes_and_seconds(table: TextTable, found: Matching, name: str, reading: ReadingOptions) -> None:
    """Give an angle the columns beside it that are headed only "min" and "sec", or that lie under its merged header."""
    ((column, match),) = found.matches[name].items()

    def part(k: int) -> str:
        taken = any(k in columns for columns in found.matches.values())
        return angle_part(table.header[k]) if 0 <= k < len(table.header) and not taken else ""

    side = next((side for side in (1, -1) if part(column + side) == "min"), 0)  # Arabic sheets may run leftwards
    if side:
        beside = [column + side, column + 2 * side][: 1 + (part(column + 2 * side) == "sec")]
    else:
        after = [k for k in (column + 1, column + 2) if k in found.unknown and column + 1 in found.unknown]
        numbers = [_numbers(table.column(k)) for k in (column, *after)] if after else []
        unnamed = (_UNNAMED.fullmatch(table.header[k].strip()) and own for k, own in zip(after, numbers[1:]))
        beside = after[: len(list(itertools.takewhile(bool, unnamed)))]
        if not beside and len(after) == 2 and _are_sexagesimal(*numbers):
            raise InputError(
                "{file}: column {column} has whole degrees only, and {others} look like its minutes and seconds. If "
                "they are, name them min and sec. If not, move them.",
                file=table.name,
                column=cells.clean(table.header[column]),
                others=[found.unknown[k] for k in after],
            )
        if not beside or not _look_sexagesimal(numbers[: 1 + len(beside)]):
            return
        note = Text(
            "{file}: column {column} and the unnamed ones after it were read as degrees, minutes and seconds.",
            file=table.name,
            column=cells.clean(table.header[column]),
        )
        found.notes.append(note)
    if not match.unit and reading.angle_unit is cells.AngleUnit.GON:
        found.matches[name][column] = match._replace(unit="gon")  # which has no minutes, and so is refused
    for k, unit in zip(beside, ("min", "sec")):
        found.matches[name][k] = match._replace(unit=unit)
        found.header[k] = f"{name}_{unit}"
        found.unknown.pop(k, None)


def _numbers(column: Sequence[str]) -> list[float]:
    """The column's first numbers, or none if most of its cells are something else."""
    texts = [text.rstrip("°'\"") for text in map(cells.tidy, column[:SAMPLE]) if text not in cells.BLANKS]
    numbers = [abs(float(text.replace(",", "."))) for text in texts if cells.is_number(text)]
    return numbers if 2 * len(numbers) > len(texts) else []


def _are_sexagesimal(degrees: list[float], minutes: list[float], seconds: list[float]) -> bool:
    whole = all(value % 1 == 0 for value in (*degrees, *minutes))
    return (
        whole and len(degrees) == len(minutes) == len(seconds) and len(set(minutes)) > 1 and max(minutes + seconds) < 60
    )


def _look_sexagesimal(columns: list[list[float]]) -> bool:
    """Whole degrees come first. Seconds first, as a sheet may have them, also pass here, to be refused cell by cell."""
    first, second = columns[:2]
    whole = [sum(value % 1 == 0 for value in column) > len(column) / 2 for column in (first, second)]
    if len(columns) == 2:
        return whole[0] and sum(value < 60 for value in second) > len(second) / 2
    return whole[0] or (whole[1] and bool(first) and max(first) < 60 and max(second) < 60)


def _best(
    table: TextTable, filled: set[int], name: str, found: dict[int, Match], notes: list[Text]
) -> dict[int, Match]:
    """Of several columns for one field, the one with the field's own name, or for text the better synonym."""
    first, *others = sorted(found, key=lambda column: (column not in filled, found[column].rank))
    rivals = [column for column in others if column in filled]
    best, headers = found[first], [cells.clean(table.header[column]) for column in (first, *rivals)]
    if rivals and (best.rank == found[rivals[0]].rank or (best.rank > 0 and best.field.quantity is not Quantity.TEXT)):
        raise InputError(
            "{file} has more than one column for {name}: {columns}. Keep one.",
            file=table.name,
            name=name,
            columns=headers,
        )
    if rivals:
        notes.append(
            Text(
                "{file}: column {used} was used, and not {others}.",
                file=table.name,
                used=headers[0],
                others=headers[1:],
            )
        )
    return {first: best}
