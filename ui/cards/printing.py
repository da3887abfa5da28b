"""Printing an atlas of cards from a layout template. Layouts work only on QGIS's main thread."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsFeatureRequest,
    QgsFeedback,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsPathResolver,
    QgsPrintLayout,
    QgsReadWriteContext,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFontMetricsF
from qgis.PyQt.QtXml import QDomDocument

from ...engines.common.errors import CancelledError, InputError
from ...engines.common.progress import Progress
from ...engines.common.text import Text, listed
from ...formats.files import read_bytes
from ..language import Language
from ..reports.pdf.searchable import searchable
from ..resources import ROOT

SKETCH = "sketch"
"""The id of the map that follows the card's point."""
MM_PER_POINT = 25.4 / 72
_EXPRESSION = re.compile(r"\[%(.*?)%\]", re.DOTALL)


def own_template(language: Language) -> Path:
    return ROOT / "templates" / f"point_card_{language.code}.qpt"


def open_layout(template: Path, project: Any, atlas: Any, layers: Sequence[Any]) -> Any:
    """The template, with `atlas` as its coverage and `layers` in each of its maps."""
    document, context, layout = QDomDocument(), QgsReadWriteContext(), QgsPrintLayout(project)
    document.setContent(read_bytes(template))
    context.setPathResolver(QgsPathResolver(str(template)))
    if document.documentElement().tagName() != "Layout" or not layout.loadFromTemplate(document, context)[1]:
        raise InputError(
            "{file} is not a QGIS layout template. In the layout window, choose “Save as Template”.", file=template.name
        )
    pages = layout.atlas()
    pages.setCoverageLayer(atlas)
    pages.setEnabled(True)
    pages.setFilterFeatures(False)
    pages.setSortFeatures(False)
    for item in layout.items():
        if isinstance(item, QgsLayoutItemMap):
            item.setCrs(atlas.crs())
            item.setFollowVisibilityPreset(False)
            item.setLayers(list(layers))
            item.setKeepLayerSet(True)
            item.setAtlasDriven(item.atlasDriven() or item.id() == SKETCH)
    _check_fields(layout, template.name)
    return layout


def cut_off(layout: Any, progress: Progress) -> list[Text]:
    """A warning for the cards on which some text needs more room than its label has."""
    pages, labels, crowded = layout.atlas(), _filled_labels(layout), []
    pages.beginRender()
    for number, card in enumerate(pages.coverageLayer().getFeatures()):
        progress(number / pages.count())
        layout.reportContext().setFeature(card)
        if any(map(_overflows, labels)):
            crowded.append(card["id"])
    pages.endRender()
    note = Text(
        "Some text does not fit on these cards: {points}. Shorten it, or give it more room in the template.",
        points=listed(crowded),
    )
    return [note] if crowded else []


def pdf_of(layout: Any, folder: Path, progress: Progress) -> bytes:
    """`folder` is for the file while it is written."""
    path, feedback, settings = folder / "cards.pdf", QgsFeedback(), QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = settings.exportMetadata = False
    stopped: list[Exception] = []

    def report(percent: float) -> None:
        try:
            progress(percent / 100)
        except CancelledError as error:  # it cannot pass through Qt's signal
            stopped.append(error)
            feedback.cancel()

    feedback.progressChanged.connect(report)
    result, reason = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, feedback)
    if stopped:
        raise stopped[0]
    if result != QgsLayoutExporter.ExportResult.Success:
        raise InputError("{file} cannot be written: {reason}.", file="PDF", reason=reason or result)
    return searchable(path.read_bytes())


def _filled_labels(layout: Any) -> list[Any]:
    return [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel) and "[%" in item.text()]


def _check_fields(layout: Any, file: str) -> None:
    known = {*layout.atlas().coverageLayer().fields().names(), QgsFeatureRequest.ALL_ATTRIBUTES}
    unknown = set()
    for label in _filled_labels(layout):
        for text in _EXPRESSION.findall(label.text()):
            expression = QgsExpression(text)
            columns = {name for name in expression.referencedColumns() if not {name, name.lower()} & known}
            unknown |= {text.strip()} if expression.hasParserError() else columns
    if unknown:
        raise InputError(
            "{file} asks for what a card does not have: {unknown}. Its fields are: {fields}.",
            file=file,
            unknown=listed(sorted(unknown)),
            fields=layout.atlas().coverageLayer().fields().names(),
        )


def _overflows(label: Any) -> bool:
    """Measured at 100 pixels to the em, since Qt rounds the sizes of small type."""
    if label.mode() != QgsLayoutItemLabel.Mode.ModeFont:
        return False
    font = label.textFormat().toQFont() if hasattr(label, "textFormat") else label.font()
    pixel = font.pointSizeF() * MM_PER_POINT / 100
    font.setPixelSize(100)
    width, height = label.rect().width() - 2 * label.marginX(), label.rect().height() - 2 * label.marginY()
    metrics = QFontMetricsF(font)
    needed = metrics.boundingRect(QRectF(0, 0, width / pixel, 0), Qt.TextFlag.TextWordWrap, label.currentText())
    wrapped = needed.height() > 1.9 * metrics.height()
    return bool(needed.width() * pixel > width + 0.1 or (wrapped and needed.height() * pixel > height + 1))
