"""An adjustment's layers in the project: their observations, and adjusting again without some."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from qgis.core import (
    NULL,
    QgsApplication,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engines.common.errors import InputError
from ...formats.tables.observations import OBSERVATIONS
from ..language import say
from ..styles import styles
from ..terms import ellipses_title
from .runs import Run

MOST_LISTED = 2000
_FIELDS = ("row", "station", "target", "backsight", "kind", "residual", "w", "status")


class ReviewedObservation(NamedTuple):
    """`key` is how the parameter EXCLUDE names it."""

    fid: int
    key: str
    row: int
    sight: str
    kind: str
    residual: float | None
    w: float | None
    status: str


class Review:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.excluded = {entry.strip() for entry in str(run.parameters.get("EXCLUDE", "")).split(",") if entry.strip()}
        self._running: tuple[Any, ...] = ()

    @property
    def layers(self) -> dict[str, Any]:
        found = ((Run.of(layer), layer) for layer in QgsProject.instance().mapLayers().values())
        return {run.output: layer for run, layer in found if run is not None and run.identity == self.run.identity}

    def lines(self) -> list[ReviewedObservation]:
        """Those left out by the user first, then suspects, then by standardised residual."""
        layer = self.layers.get("LINES")
        if layer is None or any(layer.fields().indexOf(name) < 0 for name in _FIELDS):
            return []
        request = (
            QgsFeatureRequest()
            .setFlags(QgsFeatureRequest.Flag.NoGeometry)
            .setSubsetOfAttributes(list(_FIELDS), layer.fields())
        )
        rows: list[Any] = [
            (f.id(), *(None if f[name] == NULL else f[name] for name in _FIELDS)) for f in layer.getFeatures(request)
        ]
        sharing = Counter((row[1], row[5]) for row in rows)
        lines = []
        for fid, row, station, target, backsight, kind, residual, w, status in rows:
            key = f"{row}:{kind}:{target}" if sharing[row, kind] > 1 and target else f"{row}:{kind}"
            key = str(row) if str(row) in self.excluded else key
            sight = (
                f"{backsight} – {station} – {target}" if backsight else f"{station} → {target}" if target else station
            )
            lines.append(ReviewedObservation(fid, key, row, sight, kind, residual, w, status))
        lines.sort(
            key=lambda line: (
                line.key not in self.excluded,
                line.status not in ("suspect", "rejected"),
                -abs(line.w or 0.0),
            )
        )
        return lines[:MOST_LISTED]

    @property
    def magnification(self) -> float | None:
        layer = self.layers.get("ELLIPSES")
        feature = (
            next(layer.getFeatures(), None)
            if layer is not None and layer.fields().indexOf("magnification") >= 0
            else None
        )
        if feature is None:
            return None
        return float(
            QgsExpressionContextUtils.layerScope(layer).variable(styles.MAGNIFICATION) or feature["magnification"]
        )

    def magnify(self, factor: float) -> None:
        for output, layer in self.layers.items():
            if output in ("ELLIPSES", "RELATIVE"):
                styles.magnify(layer, factor)
            if output == "ELLIPSES" and self.magnification is not None:
                layer.setName(say(ellipses_title(next(layer.getFeatures())["confidence"] / 100, factor)))

    def adjust_again(self, excluded: Iterable[str], done: Callable[[Run | None, str], None]) -> None:
        """In the background. `done` gets the new run, or None and the errors."""
        project, old = QgsProject.instance(), self.layers
        parameters = {
            name: QgsProcessingFeatureSourceDefinition(value["source"], value["selected"])
            if isinstance(value, dict)
            else value
            for name, value in self.run.parameters.items()
        }
        parameters.update({output: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for output in old})
        parameters.update(
            EXCLUDE=",".join(sorted(excluded)), REPORT="TEMPORARY_OUTPUT", MAGNIFICATION=self.magnification or 0
        )
        context, feedback = QgsProcessingContext(), _Errors()
        context.setProject(project)
        task = QgsProcessingAlgRunnerTask(
            QgsApplication.processingRegistry().algorithmById(self.run.tool), parameters, context, feedback
        )

        def finished(succeeded: bool, results: dict[str, Any]) -> None:
            done(self._replace(context, results) if succeeded else None, "\n".join(feedback.errors))

        if feedback.errors:  # an input has gone
            finished(False, {})
            return
        task.executed.connect(finished)
        self._running = (task, context, feedback, finished)
        QgsApplication.taskManager().addTask(task)

    def abandon(self) -> None:
        """Let a run in progress end without touching the project."""
        if self._running and not sip.isdeleted(self._running[0]):
            self._running[0].executed.disconnect(self._running[3])
            self._running[0].cancel()
            self._running[0].waitForFinished()

    def _replace(self, context: Any, results: dict[str, Any]) -> Run | None:
        """The new layers take the old ones' places in the legend. Files on disk are not touched."""
        project, run = QgsProject.instance(), None
        for output, old in self.layers.items():
            details = context.layerToLoadOnCompletionDetails(results[output])
            new = context.takeResultLayer(results[output])
            new.setName(old.name())
            details.postProcessor().postProcessLayer(new, context, None)
            node = project.layerTreeRoot().findLayer(old.id())
            project.addMapLayer(new, node is None)
            if node is not None:
                node.parent().insertLayer(node.parent().children().index(node), new).setItemVisibilityChecked(
                    node.itemVisibilityChecked()
                )
            project.removeMapLayer(old.id())
            run = Run.of(new)
        return run

    def mark_in_input(self, rows: Iterable[int]) -> str:
        """Set `use` to 0 in the input layer's edit buffer, for the user to save or discard. Returns its name."""
        source = self.run.parameters.get("OBSERVATIONS", "")
        source = source["source"] if isinstance(source, dict) else source
        layer = next(
            (own for own in QgsProject.instance().mapLayers().values() if source in (own.id(), own.source())), None
        )
        stored = isinstance(layer, QgsVectorLayer) and layer.dataProvider().storageType() in (
            "GPKG",
            "SQLite",
            "Memory storage",
        )
        if (
            layer is None
            or not stored
            or (layer.editBuffer() and layer.editBuffer().addedFeatures())
            or not (layer.isEditable() or layer.startEditing())
        ):
            raise InputError(
                "Only a saved GeoPackage or temporary layer can be marked from here. "
                "In a file, write 0 in a column “use” for rows {rows}.",
                rows=sorted(rows),
            )
        matches = [OBSERVATIONS.match(name, {}) for name in layer.fields().names()]
        column = next((k for k, match in enumerate(matches) if match and match.field.name == "use"), len(matches))
        layer.beginEditCommand("use")
        if column == len(matches):
            layer.addAttribute(QgsVectorLayer("None?field=use:integer", "", "memory").fields()[0])
        for row in rows:
            layer.changeAttributeValue(row, column, 0)
        layer.endEditCommand()
        return str(layer.name())


class _Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)
