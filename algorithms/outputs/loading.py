"""What happens to an output as QGIS loads it: its name, style and aliases, and a record of the run for the dock."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)

from ...ui.desktop.runs import REVIEWED, Run
from ...ui.language import say
from ...ui.styles import styles
from ..inputs.job import Job
from ..inputs.sources import is_null, source_name
from .outcome import Copied, Grid, Layer, Outcome, Style

_waiting: dict[str, Any] = {}
"""A post-processor must be kept alive from Python until QGIS has called it."""


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    """`rank` is the layer's place from the top among those of its `job`."""

    def __init__(self, job: str, rank: int, style: Style | None, unit: float, run: Run | None) -> None:
        super().__init__()
        self.job, self.rank, self.style, self.unit, self.run = job, rank, style, unit, run
        self.layer_id = ""

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            styles.name_fields(layer)
        if self.unit != 1:
            QgsExpressionContextUtils.setLayerVariable(layer, "misaha_unit", self.unit)
        if self.style is not None and layer.isSpatial():
            self.style(layer)
        if self.run is not None:
            self.run.store(layer)
        self.layer_id = layer.id()
        self._stack()

    def _stack(self) -> None:
        """Move the layer to its place among those of its job that are loaded already.

        QGIS 3.22 has no `layerSortKey`, and 3.40 reverses its order while a layer is selected.
        """
        node = QgsProject.instance().layerTreeRoot().findLayer(self.layer_id)
        if node is None:
            return
        group = node.parent()
        places = {own.layerId(): k for k, own in enumerate(group.children()) if QgsLayerTree.isLayer(own)}
        mates = [own for own in _waiting.values() if own.job == self.job and own.layer_id in places and own is not self]
        under = [places[own.layer_id] for own in mates if own.rank > self.rank]
        if mates:
            group.insertChildNode(min(under) if under else max(places[own.layer_id] for own in mates) + 1, node.clone())
            group.removeChildNode(node)


def finish_on_loading(job: Job, name: str, outcome: Outcome, results: dict[str, Any]) -> None:
    product, destination = outcome.products.get(name), results[name]
    if not isinstance(product, (Layer, Copied, Grid)) or not job.context.willLoadLayerOnCompletion(destination):
        return
    details = job.context.layerToLoadOnCompletionDetails(destination)
    if isinstance(product, Layer) and product.title is not None and details.name in ("", job.label(name)):
        details.name, details.forceName = say(product.title), True
    rank = list(outcome.products).index(name)
    run = None
    if job.tool.id() in REVIEWED:
        verdict = outcome.report.verdict
        run = Run(
            job.identity,
            job.tool.id(),
            name,
            _stored(job),
            bool(verdict.passed),
            say(verdict.headline),
            outcome.values["SIGMA0"],
            results.get("REPORT", ""),
        )
    _waiting[destination] = _Finisher(job.identity, rank, product.style, outcome.unit, run)
    details.setPostProcessor(_waiting[destination])


def _stored(job: Job) -> dict[str, Any]:
    """The inputs as plain values. Layers go by their ids, which is all that is read of them here."""
    stored: dict[str, Any] = {}
    for definition in job.tool.parameterDefinitions():
        name, value = definition.name(), job.parameters.get(definition.name())
        if definition.isDestination() or is_null(value):
            continue
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = {"source": source_name(value), "selected": value.selectedFeaturesOnly}
        elif isinstance(value, QgsMapLayer):
            value = value.id()
        elif isinstance(value, QgsCoordinateReferenceSystem):
            value = value.authid() or value.toWkt()
        elif isinstance(value, list):
            value = ["" if is_null(item) else str(item) for item in value]
        elif not isinstance(value, (str, int, float)):
            value = job.tool.parameterAsString(job.parameters, name, job.context)
        stored[name] = value
    return stored
