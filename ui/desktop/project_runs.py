"""The runs in the open project: as they arrive, leave and go out of date."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engines.common.text import Text
from . import groups
from .freshness import InputWatch
from .result_layers import adopt, layers_of, run_title
from .review import Review
from .runs import PROPERTY, Run
from .stored_runs import current_run


class ProjectRuns(QObject):
    """`arrived` gives the newest run, or None, and the layers that the map should turn to."""

    arrived = pyqtSignal(object, list)
    changed = pyqtSignal()

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.runs: list[Run] = []
        self.paused = False
        """Adjust again tells of its own results."""
        self._superseded: set[str] = set()
        self._added: list[str] = []
        self._fresh: list[str] = []
        self._watch, self._timer = InputWatch(self), QTimer(self)
        self._watch.changed.connect(self._mark)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        QgsProject.instance().layersAdded.connect(self._layers_added)
        QgsProject.instance().layersRemoved.connect(self._layers_removed)
        self._layers_added(list(QgsProject.instance().mapLayers().values()))

    def release(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._layers_added)
        QgsProject.instance().layersRemoved.disconnect(self._layers_removed)
        self.paused = True
        self._timer.stop()
        self._watch.release()

    @property
    def waiting(self) -> bool:
        """Whether layers have come or gone that are not looked at yet."""
        return bool(self._timer.isActive()) and not self.paused

    def out_of_date(self, run: Run) -> Text | None:
        """Why the run's results are not those of its inputs, if they are not."""
        if run.tag in self._superseded:
            return Text("Out of date: a later run has replaced some of these results.")
        names = self._watch.differing(run)
        return Text("Out of date. Changed or missing since this run: {inputs}.", inputs=names) if names else None

    def inputs_changed(self, run: Run) -> bool:
        self._watch.look()
        return bool(self._watch.differing(run) or self._watch.unwatched(run))

    def doubt(self, run: Run) -> Text | None:
        names = self._watch.unwatched(run)
        return Text("Not checked for changes until it is loaded: {inputs}.", inputs=names) if names else None

    def refresh(self) -> None:
        found = (Run.of(layer) for layer in QgsProject.instance().mapLayers().values())
        runs = {run.tag: run for run in found if run is not None}
        self.runs = sorted(runs.values(), key=lambda run: run.time)
        self._superseded = {run.tag for run in self.runs if Review(run).superseded}
        for run in self.runs:
            if run.tag in self._superseded and groups.group_of(run.tag) is None:
                for key, layer in layers_of(run).items():  # left behind in the later run's group
                    groups.place(layer, run.tag, run_title(run), groups.rank(key, run.outputs))
        self._watch.follow(self.runs)
        self._mark()

    def _mark(self) -> None:
        for run in self.runs:
            groups.mark(run.tag, self.out_of_date(run) is not None)
        self.changed.emit()

    def _layers_added(self, layers: list[Any]) -> None:
        """Processing gives a layer its record only after adding it."""
        for layer in layers:
            layer.customPropertyChanged.connect(self._recorded)
        self._added += [layer.id() for layer in layers]
        self._timer.start()

    def _recorded(self, key: str) -> None:
        if key in (PROPERTY, groups.TAG) and not self.paused:
            self._fresh.append(self.sender().id())
            self._timer.start()

    def _layers_removed(self, _: list[str]) -> None:
        if QgsProject.instance().count():
            self._timer.start()
        elif not self.paused:
            self.refresh()

    def _look(self) -> None:
        project = QgsProject.instance()
        # QGIS lets timers run while it reads a project, before the legend is whole.
        if self.paused or (self._added and self._reading(project)):
            self._timer.start(20)
            return
        self._timer.setInterval(0)
        fresh = [layer for name in dict.fromkeys(self._fresh) if (layer := project.mapLayer(name)) is not None]
        added = [layer for name in self._added if (layer := project.mapLayer(name)) is not None and layer not in fresh]
        arrived = [run for layer in fresh if (run := Run.of(layer))]
        for layer in added:
            known = bool(layer.customProperty(PROPERTY))
            if (run := current_run(layer)) is not None:
                arrived.append(run)
                if adopt(layer, run) and not known:
                    fresh.append(layer)
        self._added, self._fresh = [], []
        self.refresh()
        if arrived or fresh:
            self.arrived.emit(max(reversed(arrived), key=lambda run: run.time, default=None), fresh)

    def _reading(self, project: Any) -> bool:
        return any(
            node.layer() is None and project.mapLayer(node.layerId()) is not None
            for node in project.layerTreeRoot().findLayers()
        )
