"""Fitting a table to A4, and setting it over as many pages as it needs."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....engines.common.arrays import Floats
from ...styles.palette import INK
from ..wording import Worded, WordedTable
from .lettering import CENTRE, MM, POINT, RIGHT, START, Face, Lettering, TextLine
from .pages import FAINT, MUTED, REMARK, RULE, SHADE, TURNED_WIDTH, UPRIGHT_WIDTH, Pages

LARGEST, SMALLEST_UPRIGHT = 8.5, 6.5
"""Type sizes in points. A table that would need smaller type gets landscape pages."""
PADDING, LONGEST_WORD = 0.45, 42.0
"""In ems: the space at each side of a cell, and the longest word that is kept whole, which is a fingerprint."""
ABOVE = 0.14
"""The space above and below a row's lines, in ems."""
KEPT_TOGETHER, FEWEST_ROWS = 12, 3
"""A table of up to 12 rows is not split, and no fewer than 3 rows stand on its first page or its last."""
NARROW, NAMES_WIDTH = 0.4, 76 * MM
"""The share of the page's width under which a table is not spread across it, and the names' in a list of facts."""
TONES = {True: "#1a7f4b", False: "#c62828", None: INK}


class ColumnFit(NamedTuple):
    """`size` is the type's, in points, and `widths` are the columns' with their `padding`, in dots."""

    size: float
    widths: Floats
    padding: float
    turned: bool


class _Row(NamedTuple):
    cells: list[tuple[list[TextLine], str]]
    depth: int


def fit_columns(table: WordedTable, lettering: Lettering, largest: float = LARGEST) -> ColumnFit:
    """The largest type in which no number, short id or word is broken. Spare width goes to wrapped text first."""
    least, cells, headed = _needs(table, lettering)
    upright = UPRIGHT_WIDTH / POINT / least.sum()
    turned = bool(upright < min(SMALLEST_UPRIGHT, largest))
    available = TURNED_WIDTH if turned else UPRIGHT_WIDTH
    # Type is given up, down to 7.5 points, before sentences are squeezed into narrow columns.
    at_ease = max(available / POINT / np.minimum(cells, np.maximum(least, 16)).sum(), 7.5)
    size = max(np.floor(min(largest, at_ease, available / POINT / least.sum()) * POINT), 1) / POINT
    em = size * POINT

    def widened(widths: Floats, wanted: Floats) -> Floats:
        lacking = np.maximum(wanted - widths, 0)
        return widths + lacking * min(1.0, max(available - widths.sum(), 0) / max(lacking.sum(), 1e-9))

    widths = widened(least * em, cells * em)
    more = float(np.clip((available - widths.sum()) / len(widths) / 2, 0, PADDING * em))
    widths = widened(widths + 2 * more, headed * em + 2 * more)
    if not table.head:
        widths[0] += min(available - widths.sum(), max(NAMES_WIDTH - widths[0], 0))
        widths[1] = available - widths[0]
    else:
        wanted = available if widths.sum() > NARROW * available else 1.5 * widths.sum()
        widths += (wanted - widths.sum()) / len(widths)
    return ColumnFit(float(size), widths, PADDING * em + more, turned)


def _needs(table: WordedTable, lettering: Lettering) -> tuple[Floats, Floats, Floats]:
    """Each column's width in ems: the least, that which breaks no cell, and that which breaks no heading either."""

    def least(cell: Worded, bold: bool, unbroken: bool) -> float:
        if unbroken:
            return lettering.ems(cell.text, bold)
        return min(max((lettering.ems(word, bold) for word in cell.text.split()), default=0.0), LONGEST_WORD)

    needs = []
    for k, column in enumerate(zip(*table.rows)):
        cells = [(cell, cell.passed is False) for cell in set(column)] + [
            (own, True) for own in table.footer[k : k + 1]
        ]
        title = table.head[k] if table.head else Worded("")
        narrow = max(least(title, True, False), *(least(cell, bold, cell.unbroken) for cell, bold in cells))
        wide = max(narrow, *(lettering.ems(cell.text, bold) for cell, bold in cells))
        needs.append((narrow, wide, max(wide, lettering.ems(title.text, True))))
    # The extra tenth of an em allows for rounding, which would otherwise break off a word's last letter.
    widths = np.array(needs).T + 2 * PADDING + 0.1
    start = 0
    for name, span in table.groups:
        spanned = widths[:, start : start + span]
        spanned += max(least(Worded(name), True, False) + 2 * PADDING + 0.1 - spanned[0].sum(), 0) / span
        start += span
    return widths[0], widths[1], widths[2]


class SetTable:
    """A table broken into lines. One with no `head` is a list of facts: names beside their values."""

    def __init__(self, pages: Pages, title: str, continued: str, table: WordedTable, largest: float = LARGEST) -> None:
        self.pages, self.title, self.continued, self.table = pages, title, continued, table
        self.fit = fit_columns(table, pages.lettering, largest)
        self.face, self.padding, self.above = Face(self.fit.size), self.fit.padding, ABOVE * self.fit.size * POINT
        self.edges = np.concatenate([[0.0], np.cumsum(self.fit.widths)]).tolist()
        self.head = self._row(table.head, bold=True, wrapped=True)
        ends = list(itertools.accumulate(span for _, span in table.groups))
        self.spans = [(self.edges[a], self.edges[b] - self.edges[a]) for a, b in zip([0, *ends], ends)]
        self.groups = [
            pages.lettering.lines(name, Face(self.fit.size, True), width - 2 * self.padding)
            for (name, _), (_, width) in zip(table.groups, self.spans)
        ]
        self.rows = [self._row(row) for row in table.rows]
        self.rows += [self._row(table.footer, bold=True)] if table.footer else []

    def height(self, rows: int | None = None) -> float:
        """From the title down to so many rows, or to the end."""
        remarks = sum(self.pages.height_of(remark, REMARK) + 0.8 * MM for remark in self.table.remarks)
        depths = [max(map(len, self.groups), default=0), self.head.depth, *(row.depth for row in self.rows[:rows])]
        return self.pages.heading_height(self.title) + remarks + sum(self._tall(depth) for depth in depths if depth)

    def place(self) -> None:
        pages, count = self.pages, len(self.rows)
        pages.begin(self.height(None if count <= KEPT_TOGETHER else FEWEST_ROWS), self.height(), self.fit.turned)
        pages.heading(self.title)
        for remark in self.table.remarks:
            pages.write(remark, REMARK)
            pages.down(0.8 * MM)
        self._head()
        for k, row in enumerate(self.rows):
            together = self.rows[k:] if k == count - FEWEST_ROWS else [row]
            if k and sum(self._tall(own.depth) for own in together) > pages.room:
                self._turn_over()
            elif k in self.table.ruled or k == len(self.table.rows):
                pages.rule(0, pages.y, self.edges[-1], MUTED, 0.7)
            self._body(row)

    def _tall(self, depth: int) -> float:
        return depth * self.face.leading + 2 * self.above

    def _row(self, cells: Sequence[Worded], bold: bool = False, wrapped: bool = False) -> _Row:
        set_cells = []
        for k, (cell, width) in enumerate(zip(cells, self.fit.widths.tolist())):
            name = not self.table.head and k == 0
            face = Face(self.fit.size, bold or cell.passed is False, MUTED if name else TONES[cell.passed])
            lines = self.pages.lettering.lines(cell.text, face, width - 2 * self.padding, cell.numeric and not wrapped)
            flush_right = bool(self.table.head) and self.table.head[k].numeric
            set_cells.append((lines, RIGHT if flush_right else START))
        return _Row(set_cells, max((max(len(lines), 1) for lines, _ in set_cells), default=0))

    def _turn_over(self) -> None:
        self.pages.turn_over(self.fit.turned)
        self.pages.heading(self.continued)
        self._head()

    def _head(self) -> None:
        pages, top = self.pages, self.pages.y
        if self.groups:
            depth = max(map(len, self.groups))
            for lines, (x, width) in zip(self.groups, self.spans):
                if lines:
                    y = top + self.above + (depth - len(lines)) * self.face.leading
                    pages.stack(lines, self.face, x, y, width, CENTRE)
                    pages.rule(x + self.padding, top + self._tall(depth), width - 2 * self.padding, RULE)
            pages.down(self._tall(depth))
        if self.head.depth:
            for k, (lines, align) in enumerate(self.head.cells):
                self._cell(k, lines, align, pages.y + (self.head.depth - len(lines)) * self.face.leading)
            pages.down(self._tall(self.head.depth))
            pages.fill(0, top, self.edges[-1], pages.y - top, SHADE, behind=True)

    def _body(self, row: _Row) -> None:
        """A row is split between pages only if it is taller than one."""
        pages, done = self.pages, 0
        while done < row.depth:
            if done:
                self._turn_over()
            count = min(row.depth - done, max(1, int((pages.room - 2 * self.above) / self.face.leading + 1e-6)))
            for k, (lines, align) in enumerate(row.cells):
                self._cell(k, lines[done : done + count], align, pages.y)
            pages.down(self._tall(count))
            done += count
        pages.rule(0, pages.y, self.edges[-1], FAINT, 0.4)

    def _cell(self, column: int, lines: Sequence[TextLine], align: str, y: float) -> None:
        x, width = self.edges[column] + self.padding, self.edges[column + 1] - self.edges[column] - 2 * self.padding
        self.pages.stack(lines, self.face, x, y + self.above, width, align)
