"""The review dock: a run's verdict and its observations, worst first, to untick and adjust again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDockWidget,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QSlider,
    QVBoxLayout,
    QWidget,
)

from ...engines.common.errors import SurveyError
from ...engines.common.text import Text
from ..language import say, tr
from ..styles.palette import GREEN, GREY, RED
from . import groups
from .again import AdjustAgain, Repeated
from .marking import mark_in_input
from .observation_list import ObservationList
from .project_runs import ProjectRuns
from .result_layers import run_title
from .review import Review, ReviewedObservation
from .runs import Run

FACTORS = [step * 10**power for power in range(7) for step in (1, 2, 5)]
MOST_REASONS = 2
"""The report has the rest."""
STALE = "#a15c00"


class ReviewDock(QDockWidget):
    opened_run = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Review adjustment"), iface.mainWindow())
        self.setObjectName("MisahaReview")
        self.iface = iface
        self.review: Review | None = None
        self._running: AdjustAgain | None = None
        self._last: AdjustAgain | None = None
        self.chooser, self.table, self.slider = QComboBox(), ObservationList(), QSlider(Qt.Orientation.Horizontal)
        self.verdict, self.reasons, self.change, self.factor = QLabel(), QLabel(), QLabel(), QLabel()
        self.again, self.mark = QPushButton(tr("Adjust again")), QPushButton(tr("Mark in the input"))
        self.open_report, self.cancel = QPushButton(tr("Open report")), QPushButton(tr("Cancel"))
        self.progress = QProgressBar()
        self._lay_out()
        self._project = ProjectRuns(self)
        self._project.arrived.connect(self._arrived)
        self._project.changed.connect(self._runs_changed)
        self.chooser.activated.connect(lambda k: self.show_run(self.runs[k]))
        self.table.currentItemChanged.connect(lambda item, _: self._zoom(item))
        self.table.itemClicked.connect(lambda item, _: self._zoom(item))
        self.slider.valueChanged.connect(self._magnify)
        self.again.clicked.connect(lambda *_: self._adjust_again())
        self.cancel.clicked.connect(lambda *_: self._running and self._running.cancel())
        self.mark.clicked.connect(lambda *_: self._mark())
        self.open_report.clicked.connect(lambda *_: self._open_report())
        QgsProject.instance().removeAll.connect(self._abandon)
        self.show_run(None)

    @property
    def runs(self) -> list[Run]:
        return self._project.runs

    @property
    def lines(self) -> list[ReviewedObservation]:
        return self.table.lines

    @property
    def busy(self) -> bool:
        return self._running is not None

    def release(self) -> None:
        QgsProject.instance().removeAll.disconnect(self._abandon)
        self._abandon()
        self._project.release()

    def _abandon(self) -> None:
        if self._running is not None:
            self._running.abandon()
            self._running, self._project.paused = None, False

    def _lay_out(self) -> None:
        for label in (self.verdict, self.reasons, self.change):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.slider.setRange(0, len(FACTORS) - 1)
        self.mark.setToolTip(
            tr("Sets “use” to 0 for the whole of each unticked row, as an edit that you can save or discard.")
        )
        body = QWidget()
        column = QVBoxLayout(body)
        for widget in (self.chooser, self.verdict, self.reasons, self.change, self.table):
            column.addWidget(widget)
        for widgets in (
            (self.progress, self.cancel),
            (QLabel(tr("Ellipses")), self.slider, self.factor),
            (self.again, self.open_report, self.mark),
        ):
            row = QHBoxLayout()
            for widget in widgets:
                row.addWidget(widget)
            column.addLayout(row)
        self.setWidget(body)

    def _arrived(self, run: Run | None, layers: list[Any]) -> None:
        if run is not None:
            opening = not self.isVisible()
            self.show_run(run)
            self.show()
            self.raise_()
            window = self.iface.mainWindow()
            if opening or self.height() < window.height() // 2:  # Processing's results viewer opens beside it
                window.resizeDocks([self], [window.height()], Qt.Orientation.Vertical)
            if opening:
                window.resizeDocks([self], [self.sizeHint().width()], Qt.Orientation.Horizontal)
            self.opened_run.emit()
        zoom_to(self.iface.mapCanvas(), layers)

    def _runs_changed(self) -> None:
        if not self.busy:
            shown = self.review.run.tag if self.review else None
            if any(run.tag == shown for run in self.runs):
                self._show_state()
            else:
                self.show_run(self.runs[-1] if self.runs else None)

    def show_run(self, run: Run | None) -> None:
        if run is None or self.review is None or run.tag != self.review.run.tag:
            self.change.clear()
        review = Review(run) if run else None
        # A run arrives again with each of its layers, and the user may have unticked something by then.
        if review is not None and self.review is not None and self.review.run.tag == review.run.tag and self.lines:
            self.review.run = review.run
            review = self.review
        else:
            self.table.show_lines(review.lines() if review else [], review is not None and review.takes_ticks)
        self.review = review
        if review is not None:
            review.name_ellipses()
            if obstacle := review.obstacle:
                self.change.setText(say(obstacle))
            elif not review.run.outputs:
                self.change.setText(tr("This run is from an earlier release, which did not note what its inputs held."))
        factor = review.magnification if review else None
        self.slider.blockSignals(True)
        self.slider.setValue(min(range(len(FACTORS)), key=lambda k: abs(FACTORS[k] - (factor or 1))))
        self.slider.blockSignals(False)
        self.factor.setText(f"×{factor:,.0f}" if factor else "")
        self.slider.setEnabled(factor is not None)
        self._show_state()

    def _show_state(self) -> None:
        """All but the list, so that the user's ticks stay."""
        review = self.review
        self.chooser.clear()
        self.chooser.addItems([groups.name_of(run.tag) or run_title(run) for run in self.runs])
        self.chooser.setVisible(len(self.runs) > 1)
        shown = review.run.tag if review else None
        self.chooser.setCurrentIndex(next((k for k, run in enumerate(self.runs) if run.tag == shown), -1))
        headline, reasons, colour = tr("Adjust a network, and its observations will be listed here."), [], ""
        if review is not None and (stale := self._project.out_of_date(review.run)):
            headline, colour = say(stale), STALE
            reasons = [tr("It was: {verdict}", verdict=review.run.verdict[0])]
        elif review is not None:
            headline, *reasons = review.run.verdict[: 1 + MOST_REASONS]
            reasons += [say(doubt)] if (doubt := self._project.doubt(review.run)) else []
            colour = GREEN if review.run.passed else RED
        self.verdict.setText(headline)
        self.verdict.setStyleSheet(f"font-weight: bold; color: {colour}" if colour else "")
        self.reasons.setText("\n".join(reasons))
        self.reasons.setStyleSheet(f"color: {GREY}" if colour == STALE else "")
        self.reasons.setVisible(bool(reasons))
        idle = review is not None and not self.busy
        for widget in (self.table, self.chooser):
            widget.setEnabled(idle)
        self.again.setEnabled(idle and review is not None and review.obstacle is None)
        self.mark.setEnabled(idle and review is not None and review.takes_ticks and bool(self.lines))
        self.open_report.setEnabled(idle and review is not None and (review.owns_report or bool(review.kept_report())))
        for widget in (self.progress, self.cancel):
            widget.setVisible(self.busy)

    def _open_report(self) -> None:
        if self.review is not None and (path := self.review.report_file()):
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def _zoom(self, item: Any) -> None:
        layer = self.review.lines_layer if self.review and item is not None else None
        if layer is not None:
            fid, canvas = self.lines[self.table.indexOfTopLevelItem(item)].fid, self.iface.mapCanvas()
            geometry = layer.getFeature(fid).geometry()
            if not geometry.isNull():
                box = geometry.boundingBox()
                box = box.buffered(0.4 * max(box.width(), box.height(), 1.0))
                canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, box))
                canvas.refresh()
                canvas.flashFeatureIds(layer, [fid])

    def _magnify(self, position: int) -> None:
        self.factor.setText(f"×{FACTORS[position]:,}")
        if self.review is not None:
            self.review.magnify(FACTORS[position])

    def _adjust_again(self) -> None:
        if self.review is None:
            return
        changed = self._project.inputs_changed(self.review.run)
        self._running = self._last = running = AdjustAgain(self.review, changed, self._adjusted)
        running.feedback.progressChanged.connect(self._progressed)
        self._project.paused = True
        self.progress.setValue(0)
        self.change.setText(tr("Adjusting…"))
        self._show_state()
        running.start(self.table.unticked())

    def _progressed(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _adjusted(self, result: Repeated) -> None:
        before, remarks = self.review.run if self.review else None, result.remarks
        if result.run is not None and before is not None:
            self.show_run(result.run)
            remarks = [_comparison(before, result.run), *remarks]
        self._running, self._project.paused = None, False
        self._project.refresh()
        self.change.setText("\n".join(remarks))

    def _mark(self) -> None:
        lines = self.table.unticked()
        try:
            text = tr("Untick an observation first.")
            if lines and self.review is not None:
                text = tr(
                    "Rows {rows} are marked in {layer}. Save or discard its edits.",
                    rows=sorted({line.row for line in lines}),
                    layer=mark_in_input(self.review.run, lines, self._project.inputs_changed(self.review.run)),
                )
        except SurveyError as error:
            text = say(error.text)
        self.change.setText(text)


def _comparison(before: Run, now: Run) -> str:
    was = Text("passed") if before.passed else Text("not passed")
    if before.sigma0 is None and now.sigma0 is None:
        return tr("Before: {verdict}.", verdict=was)
    first, second = (f"{own.sigma0:.2f}" if own.sigma0 is not None else "–" for own in (before, now))
    return tr(
        "Before: {verdict}, with sigma0 {first}. Now sigma0 is {second}.", verdict=was, first=first, second=second
    )


def zoom_to(canvas: Any, layers: list[Any]) -> None:
    """With a margin for the labels. A lone point is shown with 50 units around it."""
    boxes = [
        canvas.mapSettings().layerExtentToOutputExtent(layer, box.buffered(0 if box.width() or box.height() else 50))
        for layer in layers
        if layer.isSpatial() and not (box := layer.extent()).isNull() and box.isFinite()
    ]
    if boxes:
        whole = QgsRectangle(boxes[0])
        for box in boxes:
            whole.combineExtentWith(box)
        canvas.setExtent(whole.buffered(0.1 * max(whole.width(), whole.height())))
        canvas.refresh()
