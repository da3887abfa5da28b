"""The dock's list of observations, each with a tick."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...engines.common.text import Text
from ...engines.survey.kinds import ANGULAR
from ..language import interface, say, speaking, tr
from ..styles.palette import GREY, NOTICED, PURPLE, RED
from ..terms import ALIASES, STATUSES
from .review import ReviewedObservation

COLOURS = {"suspect": RED, "rejected": PURPLE}
TICKED, UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked
ROW, SIGHT, KIND, RESIDUAL, W, STATUS = range(6)


class ObservationList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[ReviewedObservation] = []
        self._widths = [0] * 6
        self.setHeaderLabels([say(ALIASES["row"]), tr("Sight"), tr("Kind"), tr("Residual"), "w", tr("Status")])
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.header().setStretchLastSection(False)

    def show_lines(self, lines: list[ReviewedObservation], ticks: bool) -> None:
        self.clear()
        self.lines = lines
        suspects = any(line.status == "suspect" for line in lines)
        with speaking(interface()):  # or each cell would look up the language again
            self.addTopLevelItems([_item(line, ticks, suspects) for line in lines])
        legs = bool(lines) and not any(line.row for line in lines)
        self.headerItem().setText(RESIDUAL, tr("Correction") if legs else tr("Residual"))
        for column, name in ((ROW, "row"), (KIND, "kind"), (W, "w"), (STATUS, "status")):
            self.setColumnHidden(column, bool(lines) and not any(getattr(line, name) for line in lines))
        for column in range(self.columnCount()):
            self.resizeColumnToContents(column)
        self._widths = [self.columnWidth(column) for column in range(self.columnCount())]
        self._fit()

    def unticked(self) -> list[ReviewedObservation]:
        items = (self.topLevelItem(k) for k in range(len(self.lines)))
        return [
            line
            for line, item in zip(self.lines, items)
            if item.data(ROW, Qt.ItemDataRole.CheckStateRole) is not None and item.checkState(ROW) == UNTICKED
        ]

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0") * 62, super().sizeHint().height())

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """In a narrow dock the kind gives way first and then the sight, so that the figures always show."""
        widths, least = list(self._widths), self.fontMetrics().horizontalAdvance("0") * 5
        over = sum(widths) - self.viewport().width()
        for column, smallest in ((KIND, least), (SIGHT, 2 * least)):
            taken = min(over, max(widths[column] - smallest, 0)) if widths[column] else 0
            widths[column], over = widths[column] - taken, over - taken
        for column in (KIND, SIGHT):
            self.setColumnWidth(column, widths[column])


def _item(line: ReviewedObservation, ticks: bool, suspects: bool) -> Any:
    residual: Text | str = ""
    if line.residual is not None and line.kind in (kind.column for kind in ANGULAR):
        residual = f"{line.residual:+.1f}″"
    elif line.residual is not None:
        residual = Text("{size} mm", size=format(1000 * line.residual, "+.1f" if line.row else ".1f"))
    values = (
        line.row or "",
        line.sight,
        ALIASES.get(line.kind, line.kind),
        residual,
        "" if line.w is None else f"{line.w:+.1f}",
        STATUSES.get(line.status, line.status),
    )
    item = QTreeWidgetItem([say(Text("{name}", name=value)) for value in values])
    for column in (SIGHT, KIND):
        item.setToolTip(column, f"<nobr>{escape(item.text(column))}</nobr>")
    if ticks and line.row and (line.status != "excluded" or line.unticked):
        item.setCheckState(ROW, UNTICKED if line.unticked else TICKED)
    disturbed = suspects and line.status == "used" and abs(line.w or 0) > NOTICED
    if disturbed:
        item.setToolTip(W, tr("disturbed by a suspect"))
    colour = GREY if disturbed else COLOURS.get(line.status)
    for column in range(len(values)) if colour else ():
        item.setForeground(column, QColor(colour))
    return item
