"""A layer's run as its GeoPackage or database has it, which may be newer than the project's copy."""

from __future__ import annotations

import contextlib
import dataclasses
import os
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ..storage import geopackage, postgis
from ..storage.addresses import Address, layer_address
from ..storage.delivery import finish_delivery
from ..storage.passwords import without_password
from .runs import PROPERTY, Run


def stored_run(address: Address) -> Run | None:
    """The run that made this table, with the table's own name as its `output`."""
    if address.postgis:
        run = Run.read(postgis.record(address), None)
    elif address.path is not None and address.in_geopackage:
        address = Address(address.path, address.table or next(iter(geopackage.tables(address.path)), ""))
        identity = geopackage.marks(address.path).get(address.table.lower()) if address.path else None
        run = Run.read(geopackage.record(Path(str(address.path)), identity), address.path) if identity else None
    else:
        return None
    if run is None:
        return None
    names = [name for name, own in run.outputs.items() if own.table.lower() == address.table.lower()]
    return dataclasses.replace(run, output=names[0]) if names else None


def current_run(layer: Any) -> Run | None:
    """Bring the layer's record in line with its table's, as after Adjust again with the project left unsaved."""
    carried, address = Run.of(layer), layer_address(layer)
    # Only tables with Misaha's own key are worth a question to the server.
    asked = layer.isValid() and (not address.postgis or postgis.KEY in layer.fields().names())
    run = stored_run(address) if asked else None
    if run is None:
        return carried
    if carried is not None and carried.identity == run.identity:
        # Files outside the GeoPackage are where the project says: it may have been copied without its results.
        kept = {
            name: own
            for name, own in carried.inputs.items()
            if name in run.inputs and os.path.exists(own.path) and run.inputs[name].address.store != address.store
        }
        report = carried.report if address.postgis or not run.report else run.report
        run = dataclasses.replace(run, inputs={**run.inputs, **kept}, report=report)
    if run.report:
        finish_delivery(run.identity, Path(run.report))
    if run != carried:
        run.store(layer)
    return run


class ProjectPaths:
    """Makes the records' paths relative as a project is saved, and absolute again as it is read."""

    def __init__(self) -> None:
        self._project = QgsProject.instance()
        self._project.writeMapLayer.connect(self._written)
        self._project.layersAdded.connect(self._added)

    def release(self) -> None:
        with contextlib.suppress(RuntimeError, TypeError):  # the project may have gone first, as QGIS closes
            self._project.writeMapLayer.disconnect(self._written)
            self._project.layersAdded.disconnect(self._added)

    def _written(self, layer: Any, element: Any, _: Any) -> None:
        run, path = Run.of(layer), QgsProject.instance().absoluteFilePath()
        if run is None or not path:
            return
        carried = layer.customProperty(PROPERTY)
        if not run.outputs and without_password(carried) == carried:
            return  # version 1 stays as it is, unless it holds a password
        options = element.elementsByTagName("Option")
        for option in (options.at(k).toElement() for k in range(options.count())):
            if option.attribute("name") == PROPERTY:
                option.setAttribute("value", run.text(Path(path)))

    def _added(self, layers: list[Any]) -> None:
        for layer in layers:
            if (run := Run.of(layer)) is not None and run.outputs:
                run.store(layer)
