"""A copy of a control layer, into which points can be entered."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes

from ...engines.common.arrays import Floats
from ...engines.common.errors import InputError
from ...engines.geodesy.crs import Form
from ...engines.survey.points import AXES, Points
from ...formats.tables.cells import LENGTH_UNITS
from ...formats.tables.rewriting import angle_cells, plain_records
from ...formats.tables.roles import stated_roles
from ...formats.tables.sheet import Sheet
from ..inputs.point_tables import PointTable
from ..inputs.sources import SPREADSHEETS, Origin
from .features import TYPES

DEVIATIONS = tuple(f"sd_{axis}" for axis in AXES)


class ControlCopy:
    """The control's features, in the order of its rows, for an output whose file name has this `ending`.

    A text file's or a workbook's cells are copied as text, so that no id changes. The copy has the
    columns that the `new` points need, for their roles too.
    """

    def __init__(self, origin: Origin, sheet: Sheet, control: PointTable, ending: str, new: Points) -> None:
        layered = origin.chosen is not None and not origin.is_text and not origin.is_workbook
        typed = layered and ending != ".csv"
        spatial = typed and origin.chosen.wkbType() != QgsWkbTypes.Type.NoGeometry
        self.fields = QgsFields(origin.chosen.fields()) if typed else QgsFields()
        for name in () if typed else sheet.table.header:
            self._add_field(name, "O")
        self.wkb_type = origin.chosen.wkbType() if spatial else QgsWkbTypes.Type.Point
        self.unit = control.system.unit if control.system else 1.0
        self.degrees = control.system is not None and control.system.form is Form.GEOGRAPHIC
        self.plane = ("longitude", "latitude") if self.degrees else AXES[:2]
        self.columns = {name: {k: match.unit for k, match in found.items()} for name, found in sheet.matches.items()}
        """By field, the unit of each of its columns."""

        # What the geometry holds needs a column too, if the output has no geometry or the columns would overrule it.
        has_geometry = sheet.table.places is not None and ending not in (".csv", *SPREADSHEETS)
        in_geometry = has_geometry and not sheet.has(self.plane[0])
        wanted = [] if has_geometry else list(self.plane)
        in_z = in_geometry and QgsWkbTypes.hasZ(self.wkb_type) and not np.isnan(new.coordinates[:, 2]).any()
        wanted += [] if in_z else ["height"]  # a Z cannot be blank
        roles = bool(stated_roles(new).any())
        added = [name for name in (*wanted, *(DEVIATIONS if roles else ())) if name not in self.columns]
        self.columns.update({name: {self._add_field(name, "f"): ""} for name in added})
        if roles and "role" not in self.columns:
            self.columns["role"] = {self._add_field("role", "O"): ""}

        originals = origin.by_row() if typed else {}
        records = [[]] * len(sheet) if typed else plain_records(sheet)
        self.features = []
        for row, record, place in zip(sheet.rows.tolist(), records, control.survey.points.coordinates):
            feature = QgsFeature(self.fields)
            values = originals[row].attributes() if typed else [cell or None for cell in record]
            feature.setAttributes([*values, *[None] * (len(self.fields) - len(values))])
            for name, value in zip((*self.plane, "height"), place.tolist()):
                if name in added:
                    self._put_number(feature, name, value)
            if spatial:
                feature.setGeometry(originals[row].geometry())
            else:
                self._place(feature, place)
            self.features.append(feature)

    def append(self, name: str, code: str | None) -> Any:
        feature, (column,) = QgsFeature(self.fields), self.columns["id"]
        if self.fields[column].isNumeric() and not (name.isascii() and name.isdigit() and name == str(int(name))):
            raise InputError(
                "The control's id field holds numbers, so it cannot take the id {point}. Change it to text.", point=name
            )
        if 0 < self.fields[column].length() < len(name) and not self.fields[column].isNumeric():
            raise InputError("The control's id field is too short for the id {point}. Widen it.", point=name)
        feature[column] = int(name) if self.fields[column].isNumeric() else name
        for column in self.columns.get("code", ()):
            if not self.fields[column].isNumeric():
                feature[column] = code
        self.features.append(feature)
        return feature

    def put(self, feature: Any, coordinates: Floats, sd: Floats) -> None:
        """Coordinates in metres or degrees, and deviations in metres. NaN leaves a value as it is."""
        for name, value in zip((*self.plane, "height", *DEVIATIONS), np.append(coordinates, sd).tolist()):
            self._put_number(feature, name, value)
        self._place(feature, coordinates)

    def put_role(self, feature: Any, role: str | None) -> None:
        (column,) = self.columns["role"]
        if self.fields[column].isNumeric() or 0 < self.fields[column].length() < len(role or ""):
            raise InputError(
                "The control's field {name} cannot take the role {role}. Make it a wider text field.",
                name=self.fields[column].name(),
                role=role,
            )
        feature[column] = role

    def _add_field(self, name: str, kind: str) -> int:
        column = len(self.fields)
        self.fields.append(
            QgsField(name if name and self.fields.indexOf(name) < 0 else f"{name}_{column + 1}", TYPES[kind])
        )
        return column

    def _put_number(self, feature: Any, name: str, value: float) -> None:
        if name not in self.columns or np.isnan(value):
            return
        units = list(self.columns[name].values())
        if self.degrees and name in self.plane:
            numbers = angle_cells(value, units)
        else:
            numbers = [value / LENGTH_UNITS.get(units[0], self.unit if name in self.plane else 1.0)]
        for column, number in zip(self.columns[name], numbers):
            field = self.fields[column]
            if not field.isNumeric() or field.type() == TYPES["f"]:
                feature[column] = number if field.isNumeric() else repr(number)
            elif len(numbers) > 1 and number.is_integer() and repr(number) != "-0.0":
                feature[column] = int(number)  # whole degrees or minutes
            else:
                raise InputError(
                    "The control's field {name} holds whole numbers only. Change it to decimal.", name=field.name()
                )

    def _place(self, feature: Any, coordinates: Floats) -> None:
        before = next(iter(feature.geometry().vertices()), QgsPoint())
        east, north, up = np.where(
            np.isnan(coordinates), [before.x(), before.y(), before.z()], coordinates / [self.unit, self.unit, 1]
        ).tolist()
        if not np.isnan(east + north):
            geometry = QgsGeometry(
                QgsPoint(east, north, np.nan_to_num(up), before.m(), QgsWkbTypes.singleType(self.wkb_type))
            )
            if QgsWkbTypes.isMultiType(self.wkb_type):
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
