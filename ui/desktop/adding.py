"""Adding an instrument's file, or a table of observations or control, to a job."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ...engines.common.angles import dms
from ...engines.common.errors import InputError
from ...engines.common.text import listed
from ...engines.survey.points import AXES
from ..language import tr
from ..storage.fingerprints import is_null
from ..storage.inputs import crs_name
from ..styles import styles
from .forms import ANGLES
from .job_file import CONTROL, OBSERVATIONS, JobFile

IMPORTER = "misaha:importfieldbook"
SAME_PLACE = 0.0005
"""Metres within which a point that the job has already is the same."""
_Row = dict[str, Any]


def add_file(job: JobFile, path: Path, options: dict[str, Any] | None = None, table: str = OBSERVATIONS) -> list[str]:
    """`options` are parameters of Import field book. Returns what the user should know."""
    book, control = job.layer(table), job.layer(CONTROL)
    sightings, points, remarks = _imported(path, control, options or {})
    rows = [_typed(row, book.fields().names()) for row in _rows(sightings)]
    present = _rows(book)
    names = sorted({name for row in rows for name in row} - {"setup", "record", "use", "code"})
    known = {tuple(row.get(name) for name in names) for row in present}
    if rows and all(tuple(row.get(name) for name in names) in known for row in rows):
        raise InputError("The observations of {file} are in the job already. Nothing was added.", file=path.name)
    # Each file numbers its setups from 1, and two setups of one number would share an orientation.
    last = max((int(row["setup"]) for row in present if str(row.get("setup")).isdecimal()), default=0)
    for row in rows:
        if "setup" in row:
            row["setup"] = str(last + int(row["setup"])) if row["setup"].isdecimal() else f"{last}:{row['setup']}"
    with _editing(book), _editing(control):
        _append(book, [(row, None) for row in rows], sightings.fields())
        added, differing = _merge_control(control, points)
    if differing:
        remarks.append(
            tr("These points differ from the control, and were kept as they were: {points}.", points=listed(differing))
        )
    return [*remarks, tr("Added to the job. Sightings: {rows}. Points: {points}.", rows=len(rows), points=added)]


def _imported(path: Path, control: Any, options: dict[str, Any]) -> tuple[Any, Any, list[str]]:
    own = QgsVectorLayer(str(path), path.name, "ogr") if path.suffix.lower() in (".gpkg", ".shp", ".geojson") else None
    if own is not None and own.isValid() and crs_name(own) not in ("", crs_name(control)):
        raise InputError(
            "{file} is in {crs}, which is not the job's grid. Use “Convert coordinates” first.",
            file=path.name,
            crs=crs_name(own),
        )
    context, feedback = QgsProcessingContext(), _Remarks()
    context.setProject(QgsProject.instance())
    outputs = {"OBSERVATIONS": "TEMPORARY_OUTPUT", "CONTROL": "TEMPORARY_OUTPUT"}
    parameters = {**options, "INPUT": str(path), "CRS": control.crs(), **outputs}
    tool = QgsApplication.processingRegistry().createAlgorithmById(IMPORTER)
    try:
        results, _ = tool.run(parameters, context, feedback, {}, False)
    except QgsProcessingException as error:
        raise InputError("{name}", name=str(error)) from None
    if not results:
        raise InputError("{name}", name="\n".join(feedback.lines))
    sightings, points = (context.takeResultLayer(results[name]) for name in outputs)
    return sightings, points, feedback.lines


def _rows(layer: Any) -> list[_Row]:
    return [_cells(feature) for feature in layer.getFeatures()]


def _cells(feature: Any) -> _Row:
    return {name: own for name, own in zip(feature.fields().names(), feature.attributes()) if not is_null(own)}


def _typed(row: _Row, columns: list[str]) -> _Row:
    """Angles as they would be typed, to a hundred-thousandth of a second."""
    for name in ANGLES:
        if f"{name}_deg" in row and name in columns:
            written = re.sub("[°']", " ", dms(math.radians(row.pop(f"{name}_deg")), 5))
            row[name] = written.rstrip('"').rstrip("0").removesuffix(".")
    return row


def _merge_control(control: Any, points: Any) -> tuple[int, list[str]]:
    """How many were added, and the ids that differ. A known point takes the place of an approximate one."""
    present = {feature["id"]: feature for feature in control.getFeatures()}
    new, differing = [], []
    for feature in points.getFeatures():
        row = _cells(feature)
        old = _cells(present[row["id"]]) if row["id"] in present else None
        if old is not None and old.get("role") == "approximate" != row.get("role"):
            control.deleteFeature(present[row["id"]].id())
        elif old is not None:
            apart = any(abs(row[axis] - old.get(axis, math.inf)) > SAME_PLACE for axis in AXES if axis in row)
            differing += [row["id"]] * (apart and row.get("role") != "approximate")
            continue
        new.append((row, feature.geometry()))
    _append(control, new, points.fields())
    return len(new), differing


def _append(layer: Any, rows: list[tuple[_Row, Any]], theirs: Any) -> None:
    """A column that the job lacks, such as a standard deviation, is added to it."""
    used = {name for row, _ in rows for name in row}
    for field in theirs:
        if field.name() in used and layer.fields().indexOf(field.name()) < 0:
            layer.addAttribute(field)
    styles.name_fields(layer)
    fields, features = layer.fields(), []
    for row, geometry in rows:
        features.append(QgsFeature(fields))
        features[-1].setAttributes([row.get(name) for name in fields.names()])
        if geometry is not None:
            features[-1].setGeometry(geometry)
    if features and not layer.addFeatures(features):
        raise InputError("{layer} cannot be edited.", layer=layer.name())


@contextlib.contextmanager
def _editing(layer: Any) -> Iterator[None]:
    """The edits are saved, unless the user has edits of their own in the layer to save or discard with them."""
    theirs = layer.isEditable()
    if not theirs and not layer.startEditing():
        raise InputError("{layer} cannot be edited.", layer=layer.name())
    try:
        yield
        if not theirs and not layer.commitChanges():
            raise InputError("{file} cannot be written: {reason}.", file=layer.name(), reason=layer.commitErrors())
    finally:
        if not theirs and layer.isEditable():
            layer.rollBack()


class _Remarks(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.lines: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.lines.append(text)

    def pushWarning(self, text: str) -> None:
        self.lines.append(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.lines.append(error)
