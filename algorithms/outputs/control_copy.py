"""A copy of a control layer, into which points can be entered."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes

from ...engines.common.errors import InputError
from ...engines.survey.points import AXES
from ...formats.tables.cells import LENGTH_UNITS
from ...formats.tables.sheet import Sheet
from ..inputs.point_tables import PointTable
from ..inputs.sources import Origin
from .features import TYPES


class ControlCopy:
    """The control's features, in the order of its rows.

    A text file's cells are copied as text, so that no id changes.
    """

    def __init__(self, origin: Origin, sheet: Sheet, control: PointTable, degrees: bool) -> None:
        typed = (
            origin.chosen is not None
            and not origin.is_text
            and list(sheet.table.header) == origin.chosen.fields().names()
        )
        self.fields = QgsFields(origin.chosen.fields()) if typed else QgsFields()
        for k, name in enumerate(() if typed else sheet.table.header):
            self.fields.append(
                QgsField(name if name and self.fields.indexOf(name) < 0 else f"{name}_{k + 1}", TYPES["O"])
            )
        self.unit = control.system.unit if control.system else 1.0
        spatial = typed and origin.chosen.wkbType() != QgsWkbTypes.Type.NoGeometry
        self.wkb_type = origin.chosen.wkbType() if spatial else QgsWkbTypes.Type.Point
        plane = ("longitude", "latitude") if degrees else AXES[:2]
        self.columns: dict[str, tuple[int, float]] = {}
        for axis, name in zip(
            (*AXES, *(f"sd_{axis}" for axis in AXES), "id", "code"),
            (*plane, "height", *(f"sd_{axis}" for axis in AXES), "id", "code"),
        ):
            if sheet.has(name):
                size = LENGTH_UNITS.get(sheet.unit(name), self.unit if name in plane else 1.0)
                self.columns[axis] = (next(iter(sheet.matches[name])), size)
            elif (axis == "height" and not QgsWkbTypes.hasZ(self.wkb_type)) or (
                axis in AXES[:2] and not spatial and sheet.table.places is None
            ):
                self.columns[axis] = (len(self.fields), self.unit if name in plane else 1.0)
                self.fields.append(QgsField(name, TYPES["f"]))
        originals = origin.by_row() if typed else {}
        self.features = []
        for row, record, place in zip(sheet.rows.tolist(), sheet.table.records, control.survey.points.coordinates):
            feature = QgsFeature(self.fields)
            values = (
                originals[row].attributes() if typed else [cell or None for cell in record[: len(sheet.table.header)]]
            )
            feature.setAttributes([*values, *[None] * (len(self.fields) - len(values))])
            if spatial:
                feature.setGeometry(originals[row].geometry())
            else:
                self._place(feature, place)
            self.features.append(feature)

    def append(self, name: str, code: str | None) -> Any:
        feature, column = QgsFeature(self.fields), self.columns["id"][0]
        if self.fields[column].isNumeric() and not (name.isascii() and name.isdigit() and name == str(int(name))):
            raise InputError(
                "The control's id field holds numbers, so it cannot take the id {point}. Change it to text.", point=name
            )
        if 0 < self.fields[column].length() < len(name) and not self.fields[column].isNumeric():
            raise InputError("The control's id field is too short for the id {point}. Widen it.", point=name)
        feature[column] = int(name) if self.fields[column].isNumeric() else name
        if "code" in self.columns and not self.fields[self.columns["code"][0]].isNumeric():
            feature[self.columns["code"][0]] = code
        self.features.append(feature)
        return feature

    def put(self, feature: Any, coordinates: Any, sd: Any) -> None:
        """NaN leaves a value as it is."""
        for name, value in zip((*AXES, *(f"sd_{axis}" for axis in AXES)), np.append(coordinates, sd).tolist()):
            if name in self.columns and not np.isnan(value):
                column, size = self.columns[name]
                if self.fields[column].isNumeric() and self.fields[column].type() != TYPES["f"]:
                    raise InputError(
                        "The control's field {name} holds whole numbers only. Change it to decimal.",
                        name=self.fields[column].name(),
                    )
                feature[column] = value / size if self.fields[column].isNumeric() else repr(value / size)
        self._place(feature, coordinates)

    def _place(self, feature: Any, coordinates: Any) -> None:
        before = next(iter(feature.geometry().vertices()), QgsPoint())
        east, north, up = np.where(
            np.isnan(coordinates), [before.x(), before.y(), before.z()], coordinates / [self.unit, self.unit, 1]
        ).tolist()
        if not np.isnan(east + north):
            geometry = QgsGeometry(QgsPoint(east, north, up, before.m(), QgsWkbTypes.singleType(self.wkb_type)))
            if QgsWkbTypes.isMultiType(self.wkb_type):
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
