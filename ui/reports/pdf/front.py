"""The top of the first page: the title block and the verdict."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QSizeF, Qt
from qgis.PyQt.QtGui import QImage

from ....engines.common.text import Text
from ...styles.palette import INK
from ..report import Cell, Verdict
from ..title_block import TitleBlock
from ..wording import ADVICE, SIGNATURE, Wording
from .lettering import MM, POINT, Face, TextLine
from .pages import BODY, GAP, MUTED, REMARK, RULE, TOP, UPRIGHT_WIDTH, Pages

TITLE, CAPTION, ENTRY, HEADLINE = Face(17, True), Face(7, colour=MUTED), Face(9.5), Face(11.5, True)
LOGO_WIDTH, LOGO_HEIGHT = 45 * MM, 20 * MM
INSET, SIGNING = 1.6 * MM, 10 * MM
"""The space inside a box, and the height that is left for a signature."""
DEEPEST_ENTRY = 30 * MM
MOODS = {True: ("#1a7f4b", "#edf8f1"), False: ("#c62828", "#fdf0ef"), None: (RULE, "#f2f5f8")}


def title_block(pages: Pages, wording: Wording, block: TitleBlock) -> None:
    _title(pages, wording.say(block.title), block)
    top, entries = pages.y, block.entries()
    for k in range(0, len(entries), 2):
        _boxes(pages, wording, entries[k : k + 2], False)
    _boxes(pages, wording, block.signatories(), True)
    for y in (top, pages.y):
        pages.rule(0, y, UPRIGHT_WIDTH, INK, 0.8)
    for x, colour, weight in ((0.0, INK, 0.8), (UPRIGHT_WIDTH / 2, RULE, 0.5), (UPRIGHT_WIDTH, INK, 0.8)):
        pages.fill(x - weight * POINT / 2, top, weight * POINT, pages.y - top, colour)


def _title(pages: Pages, title: str, block: TitleBlock) -> None:
    width, logo_height = UPRIGHT_WIDTH, 0.0
    if block.logo:
        image = QImage.fromData(block.logo)
        size = QSizeF(image.size()).scaled(LOGO_WIDTH, LOGO_HEIGHT, Qt.AspectRatioMode.KeepAspectRatio)
        area = pages.rectangle(width - size.width(), pages.y, size.width(), size.height())
        pages.page.marks.append(lambda painter: painter.drawImage(area, image))
        width, logo_height = width - size.width() - GAP, size.height()
    parts = [
        (pages.lettering.lines(text, face, width), face) for text, face in ((title, TITLE), (block.program, REMARK))
    ]
    pages.down(max(logo_height - sum(len(lines) * face.leading for lines, face in parts), 0))
    for lines, face in parts:
        pages.stack(lines, face, 0, pages.y, width)
        pages.down(len(lines) * face.leading)
    pages.down(2.5 * MM)


def _boxes(pages: Pages, wording: Wording, entries: Sequence[tuple[Text, Cell]], signed: bool) -> None:
    """One row of the block: each entry under its caption, and perhaps over a line to sign on."""
    lettering, width = pages.lettering, UPRIGHT_WIDTH / 2 - 2 * INSET
    values = [_entry(pages, wording.cell(value).text, width) for _, value in entries]
    below = CAPTION.leading + max(ENTRY.leading, *(len(lines) * face.leading for lines, face in values))
    for k, ((name, _), (lines, face)) in enumerate(zip(entries, values)):
        x, y = k * UPRIGHT_WIDTH / 2 + INSET, pages.y + INSET / 2
        pages.stack(lettering.lines(wording.say(name), CAPTION, width), CAPTION, x, y, width)
        pages.stack(lines, face, x, y + CAPTION.leading, width)
        if signed:
            [word], foot = lettering.lines(wording.say(SIGNATURE), CAPTION, width), y + below + SIGNING - INSET
            pages.put(word, x, foot - CAPTION.size * POINT, width)
            pages.rule(x + word.width + INSET, foot, width - word.width - INSET, INK)
    pages.down(below + 1.2 * INSET + (SIGNING if signed else 0))
    pages.rule(0, pages.y, UPRIGHT_WIDTH, RULE)


def _entry(pages: Pages, text: str, width: float) -> tuple[list[TextLine], Face]:
    """A very long entry is set in smaller type, so that the block stays on its page."""
    face = ENTRY
    while len(lines := pages.lettering.lines(text, face, width)) * face.leading > DEEPEST_ENTRY and face.size > 1:
        face = Face(round(0.9 * face.size, 1))
    return lines, face


def verdict_box(pages: Pages, wording: Wording, verdict: Verdict) -> None:
    pages.begin(20 * MM, 20 * MM)
    first, top, indent = len(pages.all) - 1, pages.y, 5 * MM
    pages.down(2.2 * MM)
    pages.write(wording.say(verdict.headline), HEADLINE, indent)
    for lead, items in ((None, verdict.reasons), (ADVICE, verdict.advice)):
        if items:
            pages.down(1.2 * MM)
        if items and lead:
            pages.write(wording.say(lead), Face(BODY.size, True), indent)
        for item in items:
            pages.write(wording.say(item), BODY, indent, bullet=True)
    pages.down(2.6 * MM)
    edge, ground = MOODS[verdict.passed]
    for page in pages.all[first:]:
        pages.page = page
        pages.fill(0, top, 1.8 * MM, pages.y - top, edge, behind=True)
        pages.fill(0, top, UPRIGHT_WIDTH, pages.y - top, ground, behind=True)
        top = TOP
