"""What happens to an output as QGIS loads it: its name, style and group, and a record of the run for the dock."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...ui.desktop import groups
from ...ui.desktop.result_layers import reopen, retire_others
from ...ui.desktop.runs import run_tag
from ...ui.language import say
from ...ui.storage.addresses import Address
from ...ui.styles.styles import dress
from ..inputs.job import Job
from .outcome import Copied, Grid, Layer, Outcome, Style
from .recording import Recorder, ResultSet

_waiting: list[Any] = []
"""A post-processor must be kept alive from Python until QGIS has called it."""


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """`key` is the layer's name among the run's outputs."""

    def __init__(self, results: ResultSet, key: str, style: Style | None, unit: float) -> None:
        super().__init__()
        self.results, self.key, self.style, self.unit = results, key, style, unit

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        results, address = self.results, self.results.outputs.get(self.key, Address())
        results.loaded = True
        if address.table and layer.customProperty(groups.TAG):
            reopen(layer, address)  # QGIS hands over the layer that it had on this table
        self.dress(layer)
        if QgsProject.instance().mapLayer(layer.id()) is not None:
            tag = run_tag(results.identity, results.outputs)
            retire_others(layer, tag)
            groups.place(layer, tag, self.title, groups.rank(self.key, results.outputs))
        if (run := results.run_for(self.key)) is not None:
            run.store(layer)

    def dress(self, layer: Any) -> None:
        dress(layer, self.style, self.unit)

    @property
    def title(self) -> str:
        return groups.title(self.results.title, self.results.outputs)


def load_on_completion(job: Job, name: str, address: Address) -> str:
    """What the output's value is, for a layer that Processing did not write itself. It holds no password."""
    destination = address.source
    value: Any = job.parameters.get(name)
    if address.postgis:
        layer = QgsVectorLayer(address.source, address.table, address.provider)
        job.context.temporaryLayerStore().addMapLayer(layer)
        destination = layer.id()
    if (project := getattr(value, "destinationProject", None)) is not None:
        title, hint = value.destinationName or job.label(name), QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(title, project, name, hint)
        details.forceName = bool(address.table)
        job.context.addLayerToLoadOnCompletion(destination, details)
    return destination


def finish_on_loading(recorder: Recorder, name: str, outcome: Outcome, results: dict[str, Any]) -> None:
    job, product, destination = recorder.job, outcome.products.get(name), results[name]
    if not isinstance(product, (Layer, Copied, Grid)) or not job.context.willLoadLayerOnCompletion(destination):
        return
    details = job.context.layerToLoadOnCompletionDetails(destination)
    if isinstance(product, Layer) and product.title is not None and details.name in ("", job.label(name)):
        details.name, details.forceName = say(product.title), True
    finisher = Finisher(recorder.results, recorder.key(name), product.style, outcome.unit)
    _waiting[:] = [*(own for own in _waiting if not sip.isdeleted(own)), finisher]
    details.setPostProcessor(finisher)
