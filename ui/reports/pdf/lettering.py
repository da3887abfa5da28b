"""Measuring text, breaking it into lines and painting it. Lengths are in dots, ten to the printer's point."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QGlyphRun, QTextLayout, QTextOption

from ....engines.common.errors import InputError
from ... import bidi
from ...styles.palette import INK

DOTS_PER_INCH = 720
POINT, MM = DOTS_PER_INCH / 72, DOTS_PER_INCH / 25.4
FAMILIES = ("Arial", "Tahoma", "DejaVu Sans")
"""Windows, macOS and Linux each have one of these. They hold both scripts, and number the joined shapes of their
Arabic letters in Unicode, which `searchable.py` relies on."""
START, END, CENTRE, RIGHT = "start", "end", "centre", "right"
"""Alignments. The start is the left in English, and the right in Arabic."""


class Face(NamedTuple):
    """`size` is in points."""

    size: float
    bold: bool = False
    colour: str = INK

    @property
    def leading(self) -> float:
        """From one line to the next, in dots."""
        return 1.36 * self.size * POINT


class TextLine(NamedTuple):
    """`paint` takes a QPainter, and the left and top of the line."""

    width: float
    paint: Callable[[Any, float, float], None]


class _Glyph(NamedTuple):
    x: float
    inked: bool
    y: float
    number: int
    font: Any


class Lettering:
    def __init__(self, right_to_left: bool) -> None:
        self.right_to_left = right_to_left
        self.family = next((name for name in FAMILIES if QFontInfo(QFont(name)).family() == name), QFont().family())
        self._fonts: dict[tuple[float, bool], Any] = {}
        self._widths: dict[tuple[str, bool], float] = {}
        self._metrics = {bold: QFontMetricsF(self.font(Face(10, bold))) for bold in (False, True)}
        if not QFontInfo(QFont(self.family)).family():
            raise InputError(
                "QGIS finds no font here, so a PDF would be blank. Install one, such as DejaVu Sans, "
                "or write the report as HTML."
            )

    def font(self, face: Face) -> Any:
        key = face.size, face.bold
        if key not in self._fonts:
            font = self._fonts[key] = QFont(self.family)
            font.setPixelSize(max(1, round(face.size * POINT)))
            font.setBold(face.bold)
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        return self._fonts[key]

    def ems(self, text: str, bold: bool = False) -> float:
        """The width of the longest line, as a multiple of the type's size."""
        if (text, bold) not in self._widths:
            widths = map(self._metrics[bold].horizontalAdvance, bidi.visible(text).split("\n"))
            self._widths[text, bold] = max(widths) / (10 * POINT)
        return self._widths[text, bold]

    def lines(self, text: str, face: Face, width: float, numeric: bool = False) -> list[TextLine]:
        """The text broken to that width, between words where it can be. A number runs left to right, unbroken."""
        if not text:
            return []
        font, colour, plain = self.font(face), QColor(face.colour), bidi.visible(text)
        baseline = face.size * POINT
        natural = self.ems(text, face.bold) * face.size * POINT
        # Most cells are numbers and Latin ids, and need no layout.
        if not bidi.has_right_to_left(plain) and (
            numeric or (plain.isascii() and natural <= width and "\n" not in text)
        ):

            def paint(painter: Any, x: float, y: float) -> None:
                painter.setFont(font)
                painter.setPen(colour)
                painter.drawText(QPointF(x, y + baseline), plain)

            return [TextLine(natural, paint)]
        layout = self._laid_out(text, font, 1e6 if numeric else width)
        return [_line(layout.lineAt(k), colour, baseline) for k in range(layout.lineCount())]

    def _laid_out(self, text: str, font: Any, width: float) -> Any:
        option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        option.setTextDirection(
            Qt.LayoutDirection.RightToLeft if self.right_to_left else Qt.LayoutDirection.LeftToRight
        )
        layout = QTextLayout(text.replace("\n", "\u2028"), font)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
        layout.endLayout()
        return layout


def _line(line: Any, colour: Any, baseline: float) -> TextLine:
    """A QTextLine as glyphs from left to right, the order in which PDF readers expect them, Arabic too."""
    glyphs = []
    for run in line.glyphRuns():
        font, indexes, places = run.rawFont(), run.glyphIndexes(), run.positions()
        space = font.glyphIndexesForString(" ")[0]
        glyphs += [_Glyph(at.x(), index != space, at.y(), index, font) for index, at in zip(indexes, places)]
    glyphs.sort(key=lambda glyph: glyph[:2])
    # An invisible mark of direction comes as a space of no width, which would part a word for a search.
    ends = [*(glyph.x for glyph in glyphs[1:]), 0.0]
    kept = [glyph for glyph, end in zip(glyphs, ends) if glyph.inked or end > glyph.x]
    runs, rise = [], baseline - line.ascent()
    for font, group in itertools.groupby(kept, lambda glyph: glyph.font):
        run, own = QGlyphRun(), list(group)
        run.setRawFont(font)
        run.setGlyphIndexes([glyph.number for glyph in own])
        run.setPositions([QPointF(glyph.x, glyph.y + rise) for glyph in own])
        runs.append(run)

    def paint(painter: Any, x: float, y: float) -> None:
        painter.setPen(colour)
        for run in runs:
            painter.drawGlyphRun(QPointF(x, y), run)

    return TextLine(line.naturalTextWidth(), paint)
