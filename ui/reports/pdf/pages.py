"""A4 pages that are filled from the top. They are painted only when all are set, so that each can say "of 7"."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from .drawings import VectorFigure
from .lettering import CENTRE, END, MM, POINT, RIGHT, START, Face, Lettering, TextLine

SHORT_SIDE, LONG_SIDE = 210 * MM, 297 * MM
SIDE, TOP, BOTTOM = 14 * MM, 14 * MM, 19 * MM
"""The margins. The page's number stands in the lower one."""
UPRIGHT_WIDTH, TURNED_WIDTH = SHORT_SIDE - 2 * SIDE, LONG_SIDE - 2 * SIDE
MUTED, RULE, FAINT, SHADE = "#55626f", "#8794a3", "#d5dce4", "#eef2f6"
HEADING, BODY, REMARK = Face(11, True), Face(9), Face(8, colour=MUTED)
GAP = 5 * MM
"""Between sections."""


@dataclass
class PaperPage:
    """`turned` is landscape. Each mark paints something with a QPainter. `filled` is how far down it is used."""

    turned: bool
    marks: list[Callable[[Any], None]] = field(default_factory=list)
    filled: float = TOP

    @property
    def width(self) -> float:
        """Between the margins."""
        return TURNED_WIDTH if self.turned else UPRIGHT_WIDTH

    @property
    def bottom(self) -> float:
        return (SHORT_SIDE if self.turned else LONG_SIDE) - BOTTOM


class Pages:
    """An `x` is measured from the margin at which lines start, so one layout serves both directions."""

    def __init__(self, lettering: Lettering) -> None:
        self.lettering = lettering
        self.page = PaperPage(False)
        self.all = [self.page]

    @property
    def y(self) -> float:
        return self.page.filled

    @property
    def room(self) -> float:
        return self.page.bottom - self.page.filled

    def down(self, height: float) -> None:
        self.page.filled += height

    def turn_over(self, turned: bool = False) -> None:
        self.page = PaperPage(turned)
        self.all.append(self.page)

    def begin(self, opening: float, whole: float, turned: bool = False) -> None:
        """Make room for a section, whose `opening` must stand on one page. `turned` asks for landscape.

        An upright section stays on a landscape page only if it fits there `whole`.
        """
        needed = whole if self.page.turned and not turned else opening
        if (turned and not self.page.turned) or (GAP + needed > self.room and self.y > TOP):
            self.turn_over(turned)
        elif self.y > TOP:
            self.down(GAP)

    def rectangle(self, x: float, y: float, width: float, height: float) -> Any:
        left = self.page.width - x - width if self.lettering.right_to_left else x
        return QRectF(SIDE + left, y, width, height)

    def fill(self, x: float, y: float, width: float, height: float, colour: str, behind: bool = False) -> None:
        area = self.rectangle(x, y, width, height)
        marks = self.page.marks
        marks.insert(0 if behind else len(marks), lambda painter: painter.fillRect(area, QColor(colour)))

    def rule(self, x: float, y: float, width: float, colour: str, weight: float = 0.5) -> None:
        """A level line, `weight` points thick."""
        self.fill(x, y - weight * POINT / 2, width, weight * POINT, colour)

    def put(self, line: TextLine, x: float, y: float, width: float, align: str = START) -> None:
        """One line of text, in a space of that width."""
        flush_right = align == RIGHT or (align == END) != self.lettering.right_to_left
        share = 0.5 if align == CENTRE else float(flush_right)
        left = self.rectangle(x, y, width, 0).left() + share * (width - line.width)
        self.page.marks.append(lambda painter: line.paint(painter, left, y))

    def stack(
        self, lines: Sequence[TextLine], face: Face, x: float, y: float, width: float, align: str = START
    ) -> None:
        for k, line in enumerate(lines):
            self.put(line, x, y + k * face.leading, width, align)

    def write(self, text: str, face: Face, indent: float = 0.0, bullet: bool = False) -> None:
        """A paragraph, running on to the next page if it must."""
        hang = 4 * MM if bullet else 0.0
        width = self.page.width - 2 * indent - hang
        for k, line in enumerate(self.lettering.lines(text, face, width)):
            if face.leading > self.room:
                self.turn_over(self.page.turned)
            if bullet and k == 0:
                self.stack(self.lettering.lines("•", face, hang), face, indent, self.y, hang)
            self.put(line, indent + hang, self.y, width)
            self.down(face.leading)

    def height_of(self, text: str, face: Face, width: float = UPRIGHT_WIDTH) -> float:
        return len(self.lettering.lines(text, face, width)) * face.leading

    def heading(self, title: str) -> None:
        self.write(title, HEADING)
        self.rule(0, self.y + 0.3 * MM, self.page.width, RULE)
        self.down(1.6 * MM)

    def heading_height(self, title: str) -> float:
        return self.height_of(title, HEADING) + 1.6 * MM

    def drawing(self, figure: VectorFigure, x: float, y: float, width: float) -> None:
        area = self.rectangle(x, y, width, width * figure.aspect)
        self.page.marks.append(lambda painter: figure.paint(painter, area))
