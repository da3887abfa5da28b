"""A table's columns by field, as arrays in radians and metres. All bad cells are gathered into one error."""

from __future__ import annotations

import contextlib
import functools
import itertools
import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence

import numpy as np

from ...engines.common.angles import ARCSECOND
from ...engines.common.arrays import Bools, Floats
from ...engines.common.errors import InputError
from ...engines.common.text import Lines, Text, listed
from . import cells
from .csv_writer import unguarded
from .headers import AREA_UNITS, SMALL_ANGLE_UNITS, Match, Quantity, Schema, key
from .table import ReadingOptions, TextTable

MOST_PROBLEMS = 200
_SIMPLE = re.compile(r"[0-9.+\-\n]*")
_DECIMAL_COMMA = re.compile(r"\d,(?:\d{1,2}|\d{4,})$|(?:^|[^\d,])(?:0|\d{4,}),\d{3}$|\.\d{3},\d+$", re.MULTILINE)


class Sheet:
    def __init__(self, table: TextTable, schema: Schema, reading: ReadingOptions) -> None:
        self.name = table.name
        self.reading = reading
        self.notes = list(table.notes)
        self._problems: list[tuple[int, Text]] = []
        self.table = table = self._data_rows(table)
        self.rows = np.array(table.rows, dtype=int)
        self._columns: list[Sequence[str]] = list(itertools.zip_longest(*table.records, fillvalue=""))
        self._columns += [[""] * len(self.rows)] * (len(table.header) - len(self._columns))
        self.matches: dict[str, dict[int, Match]] = {}
        self.unknown: list[str] = []
        self._match(schema)

    def __len__(self) -> int:
        return len(self.rows)

    def has(self, name: str) -> bool:
        return name in self.matches

    def require(self, *names: str) -> None:
        """Raise unless the table has at least one of these fields."""
        if not any(map(self.has, names)):
            raise InputError(
                "{file} has no column for {names}. Its columns are: {found}. Rename one, or map it under "
                "“Other column names”.",
                file=self.name,
                names=list(names),
                found=listed(filter(None, map(cells.clean, self.table.header)), 30),
            )

    def header(self, name: str) -> str:
        return cells.clean(self.table.header[next(iter(self.matches[name]))]) if self.has(name) else name

    def unit(self, name: str) -> str:
        return next(iter(self.matches[name].values())).unit if self.has(name) else ""

    def text(self, name: str) -> list[str]:
        column = self._cells(name)
        cleaned = {cell: unguarded(cells.clean(cell)) for cell in set(column)}
        if self.table.separator.isspace() and self.table.separator != "\t":
            cleaned["-"] = ""
        return [cleaned[cell] for cell in column]

    def ids(self, name: str) -> list[str]:
        """A column that must be there, with an id in every row."""
        self.require(name)
        column = self.text(name)
        self.refuse(np.array([not cell for cell in column], dtype=bool), name, Text("the point's id is missing"))
        return column

    def choice(self, name: str, options: Mapping[str, int], default: int, reason: Text) -> np.ndarray:
        """Each cell's option, by the `key` of its spelling."""
        column = self.text(name)
        chosen = {cell: options.get(key(cell), -1) if cell else default for cell in set(column)}
        values = np.array([chosen[cell] for cell in column], dtype=int)
        self.refuse(values < 0, name, reason)
        return values

    def spelled(self, name: str, words: Collection[str]) -> Bools:
        """Which cells of a field hold one of these words, by their `key`."""
        column = self._cells(name)
        found = {cell for cell in set(column) if not cell[-1:].isdigit() and key(cell) in words}
        return np.array([cell in found for cell in column], dtype=bool)

    def values(self, name: str, length_unit: float = 1.0, among: Bools | None = None) -> Floats:
        """Radians, metres or plain numbers; NaN where blank. Outside `among`, a bad cell counts as blank."""
        if not self.has(name):
            return np.full(len(self), np.nan)
        if len(self.matches[name]) > 1:
            return self._sexagesimal(name, among)
        ((column, match),) = self.matches[name].items()
        quantity, unit = match.field.quantity, match.unit
        if quantity is Quantity.ANGLE:
            unit = unit or self.reading.angle_unit.suffix
            return self._parsed(column, lambda text: cells.angle(text, unit), cells.ANGLE_UNITS.get(unit), among)
        units, factor = {
            Quantity.LENGTH: (cells.LENGTH_UNITS, length_unit),
            Quantity.SMALL_ANGLE: ({**SMALL_ANGLE_UNITS, '"': ARCSECOND, "''": ARCSECOND}, ARCSECOND),
            Quantity.AREA: (AREA_UNITS, 1.0),
            Quantity.NUMBER: ({}, 1.0),
        }[quantity]
        factor = units.get(unit, factor)
        return self._parsed(column, lambda text: cells.measure(text, units, factor, self._decimal), factor, among)

    def read_with(self, name: str, parse: Callable[[str], float]) -> Floats:
        """A field's cells, tidied and given to `parse`."""
        return self._parsed(next(iter(self.matches[name])), parse, None, None)

    def refuse(self, which: Bools, name: str, reason: Text) -> None:
        """Record a problem with these rows' cells of a field."""
        if which.any():
            column, header = self._cells(name), self.header(name)
            for k in np.flatnonzero(which).tolist():
                self._problem(k, header, column[k], reason)

    def remark(self, text: Text, which: Bools | None = None) -> None:
        """Warn, filling in the text's {file}. With `which`, only if it marks any rows, and those are its {rows}."""
        if which is None or which.any():
            rows = {} if which is None else {"rows": listed(self.rows[which].tolist())}
            self.notes.append(Text(text.template, file=self.name, **rows, **text.values))

    def remark_unused(self, harmless: Collection[str] = ()) -> None:
        """Warn of the columns that no field took, but for those whose `key` is `harmless`."""
        unused = [name for name in self.unknown if name != "fid" and key(name) not in harmless]
        if unused:
            self.remark(Text("{file}: these columns were not used: {columns}.", columns=listed(unused)))

    def finish(self) -> None:
        if self._problems:
            self._problems.sort(key=lambda problem: problem[0])
            raise InputError(
                "{file} cannot be used as it is. Correct these cells:\n{problems}",
                file=self.name,
                problems=Lines(listed((text for _, text in self._problems), MOST_PROBLEMS)),
            )

    def _cells(self, name: str) -> Sequence[str]:
        return self._columns[next(iter(self.matches[name]))] if self.has(name) else [""] * len(self)

    def _problem(self, k: int, header: str, cell: str, reason: Text) -> None:
        template = Text(
            "row {row}, column {column}, “{cell}”: {reason}",
            row=self.table.rows[k],
            column=header,
            cell=cells.clean(cell[:80]),
            reason=reason,
        )
        self._problems.append((k, template))

    def _parsed(self, column: int, parse: Callable[[str], float], factor: float | None, among: Bools | None) -> Floats:
        """`factor` turns a bare number into the value, which spares most tables the parser."""
        texts = self._columns[column]
        if factor is not None and _SIMPLE.fullmatch("\n".join(texts)):
            with contextlib.suppress(ValueError):
                values = np.array([float(text) if text else math.nan for text in texts])
                if not (np.abs(values) > 1e12).any():
                    return values * factor
        values = np.full(len(texts), np.nan)
        for k, text in enumerate(map(cells.tidy, texts)):
            try:
                if text not in cells.BLANKS:
                    values[k] = parse(text)
            except InputError as error:
                if among is None or among[k]:
                    self._problem(k, cells.clean(self.table.header[column]), texts[k], error.text)
        return values

    def _sexagesimal(self, name: str, among: Bools | None) -> Floats:
        """An angle spread over columns for degrees, minutes and seconds."""
        columns = {match.unit or "deg": column for column, match in self.matches[name].items()}
        parts = [
            self._parsed(columns[unit], lambda text: cells.number(text.rstrip("°'\"").replace(",", ".")), 1.0, among)
            if unit in columns
            else np.full(len(self), np.nan)
            for unit in ("deg", "min", "sec")
        ]
        values = np.full(len(self), np.nan)
        for k, (degrees, minutes, seconds) in enumerate(zip(*(part.tolist() for part in parts))):
            try:
                if not math.isnan(degrees):
                    rest = (0.0 if math.isnan(part) else part for part in (minutes, seconds))
                    values[k] = math.copysign(cells.sexagesimal(abs(degrees), *rest), degrees)
                elif not (math.isnan(minutes) and math.isnan(seconds)):
                    raise InputError("the degrees are missing")
            except InputError as error:
                if among is None or among[k]:
                    text = " ".join(self._columns[column][k] for column in columns.values())
                    self._problem(k, self.header(name), text, error.text)
        return values

    @functools.cached_property
    def _decimal(self) -> str:
        """The table's decimal mark, where its cells or its separator show it."""
        numeric = [
            c for found in self.matches.values() for c, m in found.items() if m.field.quantity is not Quantity.TEXT
        ]
        text = "\n".join(cells.tidy(cell) for column in numeric for cell in self._columns[column])
        if _DECIMAL_COMMA.search(text):
            return ","
        return "." if "." in text else "," if self.table.separator == ";" else ""

    def _data_rows(self, table: TextTable) -> TextTable:
        """Without blank rows, remarks and repeated headers. A row with cells beyond the header is an error."""
        header = [cell.strip() for cell in table.header]
        while header and not header[-1]:
            header.pop()
        width, kept, skipped = len(header), [], []
        for k, record in enumerate(table.records):
            first = record[0] if record else ""
            if len(record) == width and first[:1].isalnum() and first != header[0]:
                kept.append(k)
            elif not (filled := [cell for cell in map(cells.clean, record) if cell]):
                continue
            elif (
                filled == list(filter(None, map(cells.clean, header)))
                or first.startswith("# ")
                or (first.startswith("#") and len(filled) == 1)
            ):
                skipped.append(table.rows[k])
            elif any(map(cells.clean, record[width:])):
                raise InputError(
                    "{file}, row {row} has more cells than the header. Look for a decimal comma or a stray separator.",
                    file=table.name,
                    row=table.rows[k],
                )
            else:
                kept.append(k)
        if skipped:
            self.notes.append(
                Text(
                    "{file}: rows {rows} are remarks or headers, and were not read.",
                    file=table.name,
                    rows=listed(skipped),
                )
            )
        return table if len(kept) == len(table.records) else table.take(kept)

    def _match(self, schema: Schema) -> None:
        mapping = self.reading.mapping
        for theirs, ours in self.reading.columns.items():
            if ours.strip() and key(theirs) in map(key, self.table.header) and not schema.match(ours, {}):
                self.notes.append(Text("{file} has no use for the column name {name}.", file=self.name, name=ours))
        for column, header in enumerate(self.table.header):
            match = schema.match(header, mapping)
            if match:
                ranked = match._replace(rank=-1) if key(header) in mapping else match
                self.matches.setdefault(match.field.name, {})[column] = ranked
            elif any(self._columns[column]):
                self.unknown.append(cells.clean(header) or f"#{column + 1}")
        for name, found in self.matches.items():
            units = sorted(match.unit or "deg" for match in found.values())
            if schema.fields[name].quantity is Quantity.ANGLE and {"min", "sec"} & set(units):
                if units not in (["deg", "min"], ["deg", "min", "sec"]):
                    raise InputError(
                        "{file}: the {name} needs one column each for degrees, minutes and seconds.",
                        file=self.name,
                        name=name,
                    )
            elif len(found) > 1:
                self.matches[name] = self._best(name, found)
        shortened = [self.table.header[c] for found in self.matches.values() for c, m in found.items() if m.shortened]
        if shortened:
            self.notes.append(
                Text(
                    "{file} has shortened column names, which may have lost a unit: {columns}. Where none shows, "
                    "lengths are taken as metres and angular deviations as arcseconds.",
                    file=self.name,
                    columns=shortened,
                )
            )

    def _best(self, name: str, found: dict[int, Match]) -> dict[int, Match]:
        """Of several columns for one field, the one with the field's own name, or for text the better synonym."""
        first, *others = sorted(found, key=lambda column: (not any(self._columns[column]), found[column].rank))
        rivals = [column for column in others if any(self._columns[column])]
        best, headers = found[first], [cells.clean(self.table.header[column]) for column in (first, *rivals)]
        if rivals and (
            best.rank == found[rivals[0]].rank or (best.rank > 0 and best.field.quantity is not Quantity.TEXT)
        ):
            raise InputError(
                "{file} has more than one column for {name}: {columns}. Keep one.",
                file=self.name,
                name=name,
                columns=headers,
            )
        if rivals:
            self.notes.append(
                Text(
                    "{file}: column {used} was used, and not {others}.",
                    file=self.name,
                    used=headers[0],
                    others=headers[1:],
                )
            )
        return {first: best}
