"""The account of a file's records. Each is used, known to change nothing, or named in a warning."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ...engines.common.errors import InputError
from ...engines.common.text import Lines, Text, listed
from ..tables import cells

MOST_PROBLEMS = 50
MOST_KINDS = 60
"""Further record types are counted together, so that a garbled file cannot fill the memory or the log."""
OTHER_KINDS = "…"


class Ledger:
    """`used`, `harmless` and `skipped` count the records by type. `row` is that of the record being read."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.row = 0
        self.used: Counter[str] = Counter()
        self.harmless: Counter[str] = Counter()
        self.skipped: Counter[str] = Counter()
        self.kind = ""
        self._counted = False
        self._first_skipped: dict[str, int] = {}
        self._remarks: dict[str, tuple[Text, dict[object, None]]] = {}
        self._problems: list[Text] = []
        self._problem_count = 0

    @contextmanager
    def record(self, row: int, kind: str) -> Iterator[None]:
        """Read a record within this. It counts as used, unless `skip` or `pass_over` is called.

        An InputError does not stop the reading: all are gathered for one message.
        """
        self.row, self.kind, self._counted = row, kind, False
        try:
            yield
        except InputError as error:
            self._problem_count += 1
            if self._problem_count <= MOST_PROBLEMS:
                problem = Text("row {row}, record {kind}: {reason}", row=row, kind=kind[:24], reason=error.text)
                self._problems.append(problem)
        if not self._counted:
            _count(self.used, kind)

    def pass_over(self, kind: str = "") -> None:
        """This record is known to change no result: a note, a date, or something that is applied already."""
        _count(self.harmless, kind or self.kind)
        self._counted = True

    def skip(self, kind: str = "") -> None:
        """This record is not applied, and may matter. A warning names its type and count."""
        self.skip_part(kind or self.kind)
        self._counted = True

    def skip_part(self, kind: str) -> None:
        """The same for one field of a record that is otherwise used."""
        self._first_skipped.setdefault(_count(self.skipped, kind), self.row)

    def remark(self, text: Text, item: object = None) -> None:
        """A warning, once. If items are given for it, the text has no full stop, and they are listed after it."""
        items = self._remarks.setdefault(text.template, (text, {}))[1]
        if item is not None:
            items[item] = None

    def raise_problems(self) -> None:
        if self._problems:
            more = self._problem_count - len(self._problems)
            raise InputError(
                "{file} cannot be used as it is. Correct these records:\n{problems}",
                file=self.name,
                problems=Lines([*self._problems, *[Text("and {count} more", count=more)] * bool(more)]),
            )

    def warnings(self) -> list[Text]:
        notes = [
            Text("{remark}: {items}.", remark=text, items=listed(items)) if items else text
            for text, items in self._remarks.values()
        ]
        if self.skipped:
            counts = [
                Text("{kind} × {count} (from row {row})", kind=kind, count=count, row=self._first_skipped[kind])
                for kind, count in sorted(self.skipped.items())
            ]
            notes.append(Text("Records not used: {counts}.", counts=counts))
        return notes

    def account(self) -> list[Text]:
        """For the log: the records that need no warning."""
        lines = [Text("Records used: {counts}.", counts=_counts(self.used))]
        if self.harmless:
            lines.append(Text("Records that change no result: {counts}.", counts=_counts(self.harmless)))
        return lines


def _count(counter: Counter[str], kind: str) -> str:
    """Count a record, and return the name that it was counted under."""
    if kind not in counter:
        kind = "".join(filter(str.isprintable, cells.clean(kind[:100])))[:24] or "?"
        kind = kind if kind in counter or len(counter) < MOST_KINDS else OTHER_KINDS
    counter[kind] += 1
    return kind


def _counts(counter: Mapping[str, int]) -> list[Any]:
    return [f"{kind} × {count}" for kind, count in sorted(counter.items())]
