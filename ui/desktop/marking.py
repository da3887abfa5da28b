"""Leaving rows out for good, in the input's own column `use`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsVectorLayer

from ...engines.common.errors import InputError
from ...formats.tables.cells import clean
from ...formats.tables.observations import OBSERVATIONS
from .review import ReviewedObservation
from .runs import Run


def mark_in_input(run: Run, lines: Sequence[ReviewedObservation], changed: bool) -> str:
    """Set `use` to 0 in the input layer's edit buffer, for the user to save or discard. Returns the layer's name.

    `changed` is whether an input has changed since the run.
    """
    rows, source = sorted({line.row for line in lines}), run.inputs.get("OBSERVATIONS")
    layer: Any = source.loaded() if source is not None and not run.model.get("step") else None
    stored = isinstance(layer, QgsVectorLayer) and (
        layer.providerType() in ("postgres", "memory") or layer.dataProvider().storageType() in ("GPKG", "SQLite")
    )
    if source is None or not stored:
        raise InputError(
            "Only a GeoPackage, PostGIS or temporary layer in the project can be marked from here. "
            "In a file, write 0 in a column “use” for rows {rows}.",
            rows=rows,
        )
    if (changed and source.rows_may_move(layer)) or not all(_still_there(layer, line) for line in lines):
        raise InputError(
            "The rows of {layer} are not as they were in this run. Adjust again first.", layer=layer.name()
        )
    if not (layer.isEditable() or layer.startEditing()):
        raise InputError("{layer} cannot be edited.", layer=layer.name())
    column = _column(layer, "use")
    layer.beginEditCommand("use")
    if column < 0 and layer.addAttribute(QgsVectorLayer("None?field=use:integer", "", "memory").fields()[0]):
        column = layer.fields().indexOf("use")
    if column < 0 or not all(layer.changeAttributeValue(row, column, _no(layer.fields()[column])) for row in rows):
        layer.destroyEditCommand()
        raise InputError("{layer} cannot be edited.", layer=layer.name())
    layer.endEditCommand()
    return str(layer.name())


def _column(layer: Any, name: str) -> int:
    matches = [OBSERVATIONS.match(own, {}) for own in layer.fields().names()]
    return next((k for k, match in enumerate(matches) if match and match.field.name == name), -1)


def _still_there(layer: Any, line: ReviewedObservation) -> bool:
    """A row's number is its feature's id. The station is not compared, since a row may take it from the one above."""
    feature, column = layer.getFeature(line.row), _column(layer, "target")
    if not feature.isValid() or column < 0:
        return bool(feature.isValid())
    return clean(str(feature[column])).removesuffix(".0") == line.target.removesuffix(".0")


def _no(field: Any) -> Any:
    return 0 if field.isNumeric() else False if field.typeName().lower().startswith("bool") else "0"
