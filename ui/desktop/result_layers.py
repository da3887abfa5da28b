"""A run's layers in the project: finding them, and pointing them at new results."""

from __future__ import annotations

import dataclasses
from typing import Any

from qgis.core import QgsApplication, QgsDataProvider, QgsProject, QgsVectorLayer

from ..storage.addresses import Address, layer_address
from ..storage.passwords import with_password
from ..styles.styles import forget_undefined_crs, note_suspects
from . import groups
from .models import MODELS, find_model
from .runs import Run


def layers_of(run: Run) -> dict[str, Any]:
    """By output. Pasting a style copies the record too, so a layer must also lie where the record says."""
    read = {own.address.key for own in run.inputs.values() if own.address}
    found: dict[str, Any] = {}
    for layer in QgsProject.instance().mapLayers().values():
        own = Run.of(layer)
        if own is None or own.tag != run.tag or not isinstance(layer, QgsVectorLayer):
            continue
        address, recorded = layer_address(layer), run.outputs.get(own.output)
        if address.key in read or any(own.layer == layer.id() for own in run.inputs.values()):
            continue
        if recorded and recorded.key == address.key:
            found[own.output] = layer
        elif not recorded or recorded.path is None or not recorded.path.exists():
            found.setdefault(own.output, layer)  # it was temporary and has been saved since, or it was moved
    return found


def open_output(address: Address, name: str) -> Any:
    """None if it is temporary or gone. The layer is not added to the project."""
    source = with_password(address.postgis) if address.postgis else address.source
    there = address.postgis or (address.path is not None and address.path.exists())
    layer = QgsVectorLayer(source, name, address.provider) if there else None
    return layer if layer is not None and layer.isValid() else None


def reopen(layer: Any, address: Address) -> None:
    """Show what is at the address now, with the layer's id, style and place in layouts as they were."""
    if layer.isValid():
        layer.dataProvider().reloadData()
    layer.setDataSource(address.source, layer.name(), address.provider, QgsDataProvider.ProviderOptions(), False)
    layer.dataProvider().updateExtents()
    layer.updateExtents(True)
    layer.triggerRepaint()


def show_results(before: Run, run: Run, new: dict[str, Any]) -> None:
    """The old layers show the new results, and so keep their styles and their places in the legend and in layouts."""
    project, old = QgsProject.instance(), layers_of(before)
    if (group := groups.group_of(before.tag)) is not None:
        group.setCustomProperty(groups.TAG, run.tag)
    for key, fresh in new.items():
        layer, address = old.pop(key, None), run.outputs[key]
        if layer is None and key in before.outputs and address:
            continue  # saved, but not on the map
        if layer is None:
            layer = project.addMapLayer(open_output(address, fresh.name()) or fresh, False)
        elif address:
            reopen(layer, address)
        else:
            layer.setDataSource(fresh.source(), layer.name(), "memory", QgsDataProvider.ProviderOptions(), False)
            layer.dataProvider().addFeatures(list(fresh.getFeatures()))
            layer.updateExtents(True)
        layer.setCrs(fresh.crs())
        note_suspects(layer)
        groups.place(layer, run.tag, run_title(run), groups.rank(key, run.outputs))
        dataclasses.replace(run, output=key).store(layer)
        layer.triggerRepaint()
    project.removeMapLayers([layer.id() for layer in old.values()])  # from a branch that did not run this time


def retire_others(layer: Any, tag: str) -> None:
    """Where an earlier run's layer is on the table that this one shows, this one takes its place in its group."""
    project, address = QgsProject.instance(), layer_address(layer)
    for other in list(project.mapLayers().values()) if address else ():
        was = other.customProperty(groups.TAG, "")
        if other is not layer and was not in ("", tag) and layer_address(other).key == address.key:
            if groups.group_of(tag) is None and (group := groups.group_of(was)) is not None:
                group.setCustomProperty(groups.TAG, tag)
            project.removeMapLayer(other.id())


def run_title(run: Run) -> str:
    """What the run's group is called when it is first made."""
    name = run.model.get("name", run.tool) if run.model.get("step") else run.tool
    known = find_model(run.model["id"]) if run.model.get("id") in MODELS else None
    known = known or QgsApplication.processingRegistry().algorithmById(name)
    return groups.title(known.displayName() if known is not None else name, run.outputs)


def adopt(layer: Any, run: Run) -> bool:
    """Give a result that was opened from its file a name and a place in its run's group. False if it had both."""
    if layer.customProperty(groups.TAG, "") == run.tag or not run.outputs:  # version 1 stays as the user left it
        return False
    tool = QgsApplication.processingRegistry().algorithmById(run.tool)
    output = tool and tool.parameterDefinition(run.output.rpartition(":")[2])
    table = layer_address(layer).table
    if output is not None and table and layer.name().endswith(table):
        layer.setName(output.description())
    forget_undefined_crs(layer)
    note_suspects(layer)
    groups.place(layer, run.tag, run_title(run), groups.rank(run.output, run.outputs))
    return True
