"""What a run was given: each input with its fingerprint, and the parameters. Nothing here holds a password."""

from __future__ import annotations

import re
import weakref
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsMapLayer, QgsProperty

from ...engines.common.errors import InputError
from ...ui.storage.addresses import Address, layer_address
from ...ui.storage.fingerprints import Content, is_null
from ...ui.storage.inputs import RecordedInput
from ...ui.storage.passwords import without_password
from .job import Job
from .sources import source_name

INPUT_TYPES = ("source", "vector", "raster", "file")


class GivenInput(NamedTuple):
    """`addresses` are all that it reads: its own file or table, and those of the layers joined to it."""

    recorded: RecordedInput
    content: Content
    addresses: list[Address]


class InputFingerprint(NamedTuple):
    """`label` is the parameter's, in QGIS's language. `name` is the file's or the layer's."""

    parameter: str
    label: str
    name: str
    sha256: str


_inputs: weakref.WeakKeyDictionary[Job, dict[str, GivenInput]] = weakref.WeakKeyDictionary()
_fingerprints: weakref.WeakKeyDictionary[Job, list[InputFingerprint]] = weakref.WeakKeyDictionary()


def given_inputs(job: Job) -> dict[str, GivenInput]:
    """By parameter. The first call must be on the layers' own thread."""
    if job not in _inputs:
        names = [own.name() for own in job.tool.parameterDefinitions() if own.type() in INPUT_TYPES]
        _inputs[job] = {name: _given(job, name) for name in names if job.given(name)}
    return _inputs[job]


def _given(job: Job, name: str) -> GivenInput:
    origin, rows = job.origins.get(name), None
    if name in job.files or (origin is not None and origin.chosen is None):
        return _given_file(Path(str(origin.path if origin else job.files[name])))
    value = job.parameters[name]
    opener = job.tool.parameterAsRasterLayer if name in job.rasters else job.tool.parameterAsVectorLayer
    layer = opener({name: source_name(value) or value}, name, job.context)
    if layer is None:
        raise InputError("{file} cannot be opened as a table or a layer.", file=job.label(name))
    title = origin.name if origin else layer.name()
    if re.search(r"\b(dbname|host|service|user|password)=", title):
        # QGIS names a layer that it opens from a connection string after that string.
        title = layer_address(layer).table or without_password(title)
    if origin is not None:
        origin.name = title
        if origin.selected:
            rows = sorted(feature.id() for feature in origin.chosen.getFeatures(QgsFeatureRequest()))
    joined = [] if name in job.rasters else [join.joinLayer() for join in layer.vectorJoins()]
    addresses = [layer_address(own) for own in (layer, *joined) if own is not None]
    return GivenInput(RecordedInput.of(layer, title, rows), Content(layer, rows), addresses)


def _given_file(path: Path) -> GivenInput:
    path = path.absolute()
    return GivenInput(RecordedInput.of(path, path.name), Content(path), [Address(path)])


def add_files(job: Job, name: str, paths: Iterable[Path]) -> None:
    """Files that the one given as `name` led to. They count as the inputs `name`:2, `name`:3 and so on."""
    taken = input_fingerprints(job)
    for number, path in enumerate(paths, 2):
        own = given_inputs(job)[f"{name}:{number}"] = _given_file(path)
        taken.append(InputFingerprint(f"{name}:{number}", job.label(name), path.name, own.content.fingerprint()))


def input_fingerprints(job: Job) -> list[InputFingerprint]:
    """Each table, file and raster that the run was given. They are taken once, before it computes."""
    if job not in _fingerprints:
        _fingerprints[job] = [
            InputFingerprint(name, job.label(name), own.recorded.name, own.content.fingerprint())
            for name, own in given_inputs(job).items()
        ]
    return _fingerprints[job]


def _plain_item(item: Any) -> str:
    """An item of a list may be a layer, or a layer's data source."""
    return without_password("" if is_null(item) else item.name() if isinstance(item, QgsMapLayer) else str(item))


def plain_parameters(job: Job) -> dict[str, Any]:
    """The parameters that were given and are neither inputs nor outputs, as values that JSON can hold."""
    plain: dict[str, Any] = {}
    for definition in job.tool.parameterDefinitions():
        name, value = definition.name(), job.parameters.get(definition.name())
        if definition.isDestination() or definition.type() in INPUT_TYPES or is_null(value):
            continue
        if isinstance(value, QgsProperty):
            value = value.value(job.context.expressionContext(), definition.defaultValue())[0]
        if definition.type() == "crs" and job.given(name):  # it may be given as a layer, or as the project's
            value = job.tool.parameterAsCrs(job.parameters, name, job.context)
        if isinstance(value, QgsCoordinateReferenceSystem):
            code = value.authid()
            value = code if code and not code.startswith("USER:") else value.toWkt(value.WktVariant.WKT_PREFERRED)
        elif isinstance(value, list):
            value = [_plain_item(item) for item in value]
        elif not isinstance(value, (str, int, float)):
            value = job.tool.parameterAsString(job.parameters, name, job.context)
        plain[name] = without_password(value) if isinstance(value, str) else value
    return plain
