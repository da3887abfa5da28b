"""The two tables of a job: their columns, and the forms in which they are typed."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDefaultValue, QgsEditorWidgetSetup, QgsFieldConstraints, QgsGeometry, QgsPointXY

from ...engines.survey.points import AXES
from ..language import tr
from ..storage.fingerprints import is_null
from ..styles import styles
from .angle_field import ANGLE_FIELD, register_angle_field

ANGLES = ("direction", "zenith", "angle", "azimuth")
"""They are text, so that they can be typed in degrees, minutes and seconds."""
OBSERVATION_COLUMNS = (
    "station",
    "target",
    "direction",
    "zenith",
    "slope_distance:double",
    "distance:double",
    "instrument_height:double",
    "target_height:double",
    "backsight",
    "angle",
    "azimuth",
    "height_difference:double",
    "length_km:double",
    "setup",
    "code",
    "use:integer",
)
CONTROL_COLUMNS = ("id", *(f"{axis}:double" for axis in AXES), "role", "code")
_CARRIED_ON = ("station", "setup", "instrument_height", "target_height")
"""The next row's form starts with the last one's."""


def set_up_form(layer: Any) -> None:
    register_angle_field()
    styles.name_fields(layer)
    fields, form = layer.fields(), layer.editFormConfig()
    roles = {
        tr("fixed"): "fixed",
        tr("weighted"): "weighted",
        tr("datum"): "datum",
        tr("approximate"): "approximate",
    }
    for index, name in enumerate(fields.names()):
        if name in ANGLES:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup(ANGLE_FIELD, {}))
        elif name == "role":
            options = [{tr("as the tool is set"): ""}, *({label: value} for label, value in roles.items())]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": options}))
        elif name == "use":
            layer.setEditorWidgetSetup(
                index, QgsEditorWidgetSetup("CheckBox", {"CheckedState": 1, "UncheckedState": 0})
            )
            layer.setDefaultValueDefinition(index, QgsDefaultValue("1"))
        elif name == "fid":
            layer.setFieldAlias(index, tr("Row"))
            form.setReadOnly(index, True)
        else:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
        form.setReuseLastValue(index, name in _CARRIED_ON)
    if layer.isSpatial():
        layer.setFieldConstraint(fields.indexOf("id"), QgsFieldConstraints.Constraint.ConstraintNotNull)
        for axis, expression in (("easting", "$x"), ("northing", "$y")):
            layer.setDefaultValueDefinition(fields.indexOf(axis), QgsDefaultValue(expression))
        styles.points(layer)
    layer.setEditFormConfig(form)


def place_typed_points(layer: Any) -> None:
    """Put the control points that were typed or corrected where their coordinates say, as the edits are saved."""
    edits = layer.editBuffer()
    if edits is None or not {"easting", "northing"} <= set(layer.fields().names()):
        return
    for number in {*edits.addedFeatures(), *edits.changedAttributeValues()}:
        feature = layer.getFeature(number)
        if feature.isValid() and not is_null(feature["easting"]) and not is_null(feature["northing"]):
            place = QgsGeometry.fromPointXY(QgsPointXY(feature["easting"], feature["northing"]))
            if not place.equals(feature.geometry()):
                layer.changeGeometry(number, place, True)
