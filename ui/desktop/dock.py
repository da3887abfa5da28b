"""The review dock: an adjustment's observations, worst first, to untick and adjust again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDockWidget,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSlider,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...engines.common.errors import SurveyError
from ...engines.common.text import Text
from ...engines.survey.survey import ANGULAR
from ..language import say, tr
from ..styles.palette import GREEN, PURPLE, RED
from ..terms import ALIASES, STATUSES
from .review import Review, ReviewedObservation
from .runs import PROPERTY, Run

FACTORS = [step * 10**power for power in range(7) for step in (1, 2, 5)]
COLOURS = {"suspect": RED, "rejected": PURPLE}
TICKED, UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class ReviewDock(QDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Review adjustment"), iface.mainWindow())
        self.setObjectName("MisahaReview")
        self.iface = iface
        self.review: Review | None = None
        self.lines: list[ReviewedObservation] = []
        self.runs: list[Run] = []
        self.busy = False
        self.chooser, self.table, self.slider = QComboBox(), QTreeWidget(), QSlider(Qt.Orientation.Horizontal)
        self.verdict, self.change, self.factor = QLabel(), QLabel(), QLabel()
        self.again, self.mark = QPushButton(tr("Adjust again")), QPushButton(tr("Mark in the input"))
        self.open_report = QPushButton(tr("Open report"))
        self._pending: list[str] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        self._lay_out()
        self.chooser.activated.connect(lambda k: self.show_run(self.runs[k]))
        self.table.currentItemChanged.connect(lambda item, _: self._zoom(item))
        self.table.itemClicked.connect(lambda item, _: self._zoom(item))
        self.slider.valueChanged.connect(self._magnify)
        self.again.clicked.connect(lambda *_: self._adjust_again())
        self.mark.clicked.connect(lambda *_: self._mark())
        self.open_report.clicked.connect(lambda *_: self._open_report())
        QgsProject.instance().layersAdded.connect(self._added)
        QgsProject.instance().layersRemoved.connect(self._removed)
        self._removed([])

    def release(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._added)
        QgsProject.instance().layersRemoved.disconnect(self._removed)
        if self.review is not None:
            self.review.abandon()

    def _lay_out(self) -> None:
        for label in (self.verdict, self.change):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.table.setHeaderLabels([say(ALIASES["row"]), tr("Sight"), tr("Kind"), tr("Residual"), "w", tr("Status")])
        self.table.setRootIsDecorated(False)
        self.table.setUniformRowHeights(True)
        self.slider.setRange(0, len(FACTORS) - 1)
        self.mark.setToolTip(
            tr("Sets “use” to 0 for the whole of each unticked row, as an edit that you can save or discard.")
        )
        body = QWidget()
        column = QVBoxLayout(body)
        for widget in (self.chooser, self.verdict, self.change, self.table):
            column.addWidget(widget)
        for widgets in ((QLabel(tr("Ellipses")), self.slider, self.factor), (self.again, self.open_report, self.mark)):
            row = QHBoxLayout()
            for widget in widgets:
                row.addWidget(widget)
            column.addLayout(row)
        self.setWidget(body)

    def _added(self, layers: list[Any]) -> None:
        """Processing gives a layer its record only after adding it."""
        for layer in layers:
            layer.customPropertyChanged.connect(self._recorded)
        self._pending += [layer.id() for layer in layers]
        self._timer.start()

    def _recorded(self, key: str) -> None:
        if key == PROPERTY:
            self._pending.append(self.sender().id())
            self._timer.start()

    def _look(self) -> None:
        added = [Run.of(layer) for name in self._pending if (layer := QgsProject.instance().mapLayer(name))]
        self._pending = []
        run = next((run for run in added if run is not None), None)
        if run is not None and not self.busy:
            self.show_run(run)
            self.show()
            self.raise_()
            window = self.iface.mainWindow()
            if self.height() < window.height() // 2:  # Processing's results viewer opens beside it
                window.resizeDocks([self], [window.height() // 2], Qt.Orientation.Vertical)

    def _removed(self, _: list[str]) -> None:
        if not self.busy:
            self._list_runs()
            current = self.review.run.identity if self.review else None
            if not any(run.identity == current for run in self.runs):
                self.show_run(self.runs[-1] if self.runs else None)

    def _list_runs(self) -> None:
        found = [
            (run, layer.name())
            for layer in QgsProject.instance().mapLayers().values()
            if (run := Run.of(layer)) and run.output == "LINES"
        ]
        self.runs = [run for run, _ in found]
        self.chooser.clear()
        self.chooser.addItems([f"{k}. {name}: {run.headline}" for k, (run, name) in enumerate(found, 1)])
        self.chooser.setVisible(len(found) > 1)
        self.chooser.setCurrentIndex(
            next((k for k, run in enumerate(self.runs) if self.review and run.identity == self.review.run.identity), -1)
        )

    def show_run(self, run: Run | None) -> None:
        if run is None or self.review is None or run.identity != self.review.run.identity:
            self.change.clear()
        self.review = Review(run) if run else None
        self._list_runs()
        self.verdict.setText(run.headline if run else tr("Adjust a network, and its observations will be listed here."))
        self.verdict.setStyleSheet(f"font-weight: bold; color: {GREEN if run.passed else RED}" if run else "")
        self.lines = self.review.lines() if self.review else []
        self.table.clear()
        self.table.addTopLevelItems([self._item(line) for line in self.lines])
        for column in range(self.table.columnCount()):
            self.table.resizeColumnToContents(column)
        factor = self.review.magnification if self.review else None
        self.slider.blockSignals(True)
        self.slider.setValue(min(range(len(FACTORS)), key=lambda k: abs(FACTORS[k] - (factor or 1))))
        self.slider.blockSignals(False)
        self.factor.setText(f"×{factor:,.0f}" if factor else "")
        self.slider.setEnabled(factor is not None)
        self._enable()

    def _enable(self) -> None:
        for widget in (self.again, self.mark, self.table, self.chooser):
            widget.setEnabled(bool(self.lines) and not self.busy)
        self.open_report.setEnabled(self.review is not None and self.review.run.has_report)

    def _open_report(self) -> None:
        assert self.review is not None
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.review.run.report))

    def _item(self, line: ReviewedObservation) -> Any:
        assert self.review is not None
        angular = line.kind in (kind.column for kind in ANGULAR)
        residual = (
            "" if line.residual is None else f"{line.residual:+.1f}″" if angular else f"{1000 * line.residual:+.1f} mm"
        )
        values = (
            line.row or "",
            line.sight,
            ALIASES.get(line.kind, line.kind),
            residual,
            "" if line.w is None else f"{line.w:+.1f}",
            STATUSES.get(line.status, line.status),
        )
        item = QTreeWidgetItem([say(Text("{name}", name=value)) for value in values])
        if line.row and (line.status != "excluded" or line.key in self.review.excluded):
            item.setCheckState(0, UNTICKED if line.key in self.review.excluded else TICKED)
        for column in range(len(values)) if line.status in COLOURS else ():
            item.setForeground(column, QColor(COLOURS[line.status]))
        return item

    def _unticked(self) -> list[ReviewedObservation]:
        items = (self.table.topLevelItem(k) for k in range(len(self.lines)))
        return [
            line
            for line, item in zip(self.lines, items)
            if item.data(0, Qt.ItemDataRole.CheckStateRole) is not None and item.checkState(0) == UNTICKED
        ]

    def _zoom(self, item: Any) -> None:
        layer = self.review.layers.get("LINES") if self.review and item is not None else None
        if layer is not None:
            fid, canvas = self.lines[self.table.indexOfTopLevelItem(item)].fid, self.iface.mapCanvas()
            geometry = layer.getFeature(fid).geometry()
            if not geometry.isNull():
                box = geometry.boundingBox()
                canvas.setExtent(
                    canvas.mapSettings().layerExtentToOutputExtent(
                        layer, box.buffered(0.4 * max(box.width(), box.height(), 1.0))
                    )
                )
                canvas.refresh()
                canvas.flashFeatureIds(layer, [fid])

    def _magnify(self, position: int) -> None:
        self.factor.setText(f"×{FACTORS[position]:,}")
        if self.review is not None:
            self.review.magnify(FACTORS[position])

    def _adjust_again(self) -> None:
        assert self.review is not None
        before = self.review.run
        hidden = self.review.excluded - {line.key for line in self.lines}

        def done(run: Run | None, errors: str) -> None:
            self.busy = False
            if run is None:
                self.change.setText(errors)
            else:
                self.show_run(run)
                first, second = (f"{own.sigma0:.2f}" if own.sigma0 is not None else "–" for own in (before, run))
                was = Text("passed") if before.passed else Text("not passed")
                self.change.setText(
                    tr(
                        "Before: {verdict}, with sigma0 {first}. Now sigma0 is {second}.",
                        verdict=was,
                        first=first,
                        second=second,
                    )
                )
            self._enable()

        self.busy = True
        self.change.setText(tr("Adjusting…"))
        self._enable()
        self.review.adjust_again(hidden | {line.key for line in self._unticked()}, done)

    def _mark(self) -> None:
        assert self.review is not None
        rows = {line.row for line in self._unticked()}
        try:
            text = tr("Untick an observation first.")
            if rows:
                text = tr(
                    "Rows {rows} are marked in {layer}. Save or discard its edits.",
                    rows=sorted(rows),
                    layer=self.review.mark_in_input(rows),
                )
        except SurveyError as error:
            text = say(error.text)
        self.change.setText(text)
