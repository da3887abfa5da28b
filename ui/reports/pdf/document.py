"""Setting a report's sections on pages, and painting those into a PDF."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, Qt
from qgis.PyQt.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from ....engines.common.progress import SILENT, Progress
from ....engines.common.text import Text
from ... import bidi
from ...language import Language
from ..plan_view import WIDTH
from ..report import Facts, Illustration, Notes, Table
from ..title_block import Document
from ..wording import Worded, WordedTable, Wording
from .drawings import VectorFigure
from .front import title_block, verdict_box
from .lettering import DOTS_PER_INCH, END, MM, START, Face, Lettering
from .pages import BODY, FAINT, GAP, MUTED, REMARK, TOP, UPRIGHT_WIDTH, Pages, PaperPage
from .searchable import searchable
from .tables import LARGEST, SetTable

FOOT = Face(7.5, colour=MUTED)
SYMBOL_WIDTH, SYMBOL_HEIGHT = 6 * MM, 4 * MM
LOWEST_PLAN = 90 * MM
"""A plan is drawn at a smaller scale, down to this height, if that saves leaving the rest of a page empty."""
RECORD_SIZES = (8.0, 7.5, 7.0, 6.5, 6.0)


def pdf_bytes(document: Document, language: Language, progress: Progress = SILENT) -> bytes:
    wording, pages = Wording(language, document), Pages(Lettering(language.right_to_left))
    title_block(pages, wording, document.block)
    verdict_box(pages, wording, document.report.verdict)
    sections = wording.sections()
    for k, section in enumerate(sections):
        progress(0.5 * k / len(sections))
        if isinstance(section, Notes):
            _notes(pages, wording, section)
        elif isinstance(section, Illustration):
            _figure(pages, wording, section)
        elif table := _table(pages, wording, section):
            table.place()
    _record(pages, wording, document.record)
    _feet(pages, wording)
    return searchable(_painted(pages.all, wording, progress.part(0.5, 1)))


def _notes(pages: Pages, wording: Wording, notes: Notes) -> None:
    title, items = wording.say(notes.title), [wording.say(item) for item in notes.items]
    if items:
        heading = pages.heading_height(title)
        whole = heading + sum(pages.height_of(item, BODY) + 0.6 * MM for item in items)
        pages.begin(min(whole, heading + 3 * BODY.leading), whole)
        pages.heading(title)
        for item in items:
            pages.write(item, BODY, bullet=True)
            pages.down(0.6 * MM)


def _table(pages: Pages, wording: Wording, section: Table | Facts, largest: float = LARGEST) -> SetTable | None:
    if isinstance(section, Facts):
        rows = [[Worded(wording.say(name)), wording.cell(cell)] for name, cell in section.pairs]
        table = WordedTable([], [], [], rows, [], set()) if rows else None
    else:
        table = wording.table(section)
    if table is None:
        return None
    continued = wording.say(Text("{title} (continued)", title=section.title))
    return SetTable(pages, wording.say(section.title), continued, table, largest)


def _figure(pages: Pages, wording: Wording, figure: Illustration) -> None:
    markup, keys = wording.figure(figure)
    if not markup:
        return
    title, drawing = wording.say(figure.title), VectorFigure(markup, pages.lettering)
    height = UPRIGHT_WIDTH * drawing.aspect
    legend, x, y = [], 0.0, 1 * MM
    for symbol, meaning in keys:
        lines = pages.lettering.lines(meaning, REMARK, UPRIGHT_WIDTH - 2 * SYMBOL_WIDTH)
        width = SYMBOL_WIDTH + 1.2 * MM + max((line.width for line in lines), default=0.0)
        if x + width > UPRIGHT_WIDTH:
            x, y = 0.0, y + SYMBOL_HEIGHT
        legend.append((symbol, lines, x, y))
        x, y = x + width + GAP, y + max(len(lines) - 1, 0) * REMARK.leading
    around = pages.heading_height(title) + y + SYMBOL_HEIGHT
    room = pages.room - GAP - around
    if LOWEST_PLAN < room < height and not pages.page.turned:
        markup, _ = wording.figure(figure, int(WIDTH * room / UPRIGHT_WIDTH) - 1)
        drawing = VectorFigure(markup, pages.lettering)
        height = UPRIGHT_WIDTH * drawing.aspect
    pages.begin(around + height, around + height)
    pages.heading(title)
    pages.drawing(drawing, 0, pages.y, UPRIGHT_WIDTH)
    pages.down(height)
    for symbol, lines, left, top in legend:
        pages.drawing(VectorFigure(symbol, pages.lettering), left, pages.y + top, SYMBOL_WIDTH)
        pages.stack(lines, REMARK, left + SYMBOL_WIDTH + 1.2 * MM, pages.y + top, UPRIGHT_WIDTH)
    pages.down(y + SYMBOL_HEIGHT)


def _record(pages: Pages, wording: Wording, record: Sequence[Table | Facts]) -> None:
    """The inputs and the parameters stand together on the last page, in smaller type if they must."""
    for size in RECORD_SIZES:
        tables = [table for section in record if (table := _table(pages, wording, section, size))]
        height = sum(table.height() + GAP for table in tables)
        if height <= PaperPage(False).bottom - TOP:
            break
    if height > pages.room:
        pages.turn_over()
    for table in tables:
        table.place()


def _feet(pages: Pages, wording: Wording) -> None:
    """Every page says what it belongs to, and its number, so that a loose or missing one shows."""
    block = wording.document.block
    project = " ".join(block.details.project.split())
    project = project if len(project) <= 50 else f"{project[:49]}…"
    name = wording.say(Text("{name}", name=[part for part in (project, block.title, block.date) if part]))
    for number, page in enumerate(pages.all, 1):
        pages.page, y = page, page.bottom + 4 * MM
        count = wording.say(Text("Page {number} of {count}", number=number, count=len(pages.all)))
        pages.rule(0, y, page.width, FAINT)
        for text, width, align in ((name, page.width - 32 * MM, START), (count, page.width, END)):
            pages.stack(pages.lettering.lines(text, FOOT, width), FOOT, 0, y + 1 * MM, page.width, align)


def _painted(paper: Sequence[PaperPage], wording: Wording, progress: Progress) -> bytes:
    block, buffer = wording.document.block, QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(DOTS_PER_INCH)
    writer.setCreator(block.program)
    writer.setTitle(bidi.visible(": ".join(filter(None, [block.details.project, wording.say(block.title)]))))
    writer.setPageLayout(_a4(paper[0].turned))
    painter = QPainter(writer)
    painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
    try:
        for number, page in enumerate(paper):
            progress(number / len(paper))
            if number:
                writer.setPageLayout(_a4(page.turned))
                writer.newPage()
            for mark in page.marks:
                mark(painter)
    finally:
        painter.end()
    return bytes(buffer.data())


def _a4(turned: bool) -> Any:
    orientation = QPageLayout.Orientation.Landscape if turned else QPageLayout.Orientation.Portrait
    return QPageLayout(QPageSize(QPageSize.PageSizeId.A4), orientation, QMarginsF())
