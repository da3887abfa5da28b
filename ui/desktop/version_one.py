"""Reading a record of version 1, which has its inputs among the parameters, absolute paths and no fingerprints."""

from __future__ import annotations

import dataclasses
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ..storage.addresses import source_address
from ..storage.inputs import RecordedInput
from ..storage.passwords import remember_password, without_password

_INPUTS = ("OBSERVATIONS", "CONTROL", "GEOID", "INPUT")
"""Those of the two tools that wrote version 1."""
_LAYER_FILES = (".gpkg", ".shp", ".dbf", ".sqlite", ".geojson")


def upgraded(stored: dict[str, Any], folders: list[Path]) -> dict[str, Any]:
    """The record as version 2 has it. `folders` are those of the project and of the results, as they are now."""
    parameters = dict(stored["parameters"])
    given = {name: value for name in _INPUTS if (value := parameters.pop(name, None))}
    inputs = {name: _input(name, value, folders) for name, value in given.items()}
    report = stored["report"] and _relocated(stored["report"], folders)
    # A copy may lack the report. It still belongs beside the copy's tables, and not beside the original's.
    for name, own in inputs.items():
        old = str(given[name]).split("|")[0]
        if own.path not in ("", old) and _parts(old)[:-1] == _parts(stored["report"])[:-1]:
            report = str(Path(own.path).with_name(_parts(stored["report"])[-1]))
    inputs_stored = {name: dataclasses.asdict(own) for name, own in inputs.items()}
    return {**stored, "parameters": parameters, "inputs": inputs_stored, "outputs": {}, "report": report}


def _input(name: str, value: Any, folders: list[Path]) -> RecordedInput:
    """A value is a layer's id, a path or a data source, perhaps with the wish for the selected features only."""
    text = value["source"] if isinstance(value, dict) else value
    layer = QgsProject.instance().mapLayer(text)
    if layer is not None:
        selected = isinstance(value, dict) and value["selected"]
        return RecordedInput.of(layer, layer.name(), sorted(layer.selectedFeatureIds()) if selected else None)
    provider, _, source = text.partition("://")
    if provider == "postgres":
        remember_password(source)
        return RecordedInput(source_address(provider, source).table, provider, source=without_password(source))
    if provider == "delimitedtext":
        layered = source_address(provider, source).path
        options = [option for option in source.partition("?")[2].split("&") if option]
        path = _relocated(str(layered), folders)
        return RecordedInput(Path(path).name, provider, path, {"openOptions": options})
    if not re.search(r"[/\\.]", text):
        return RecordedInput(name, layer=text)  # a layer that is not in the project
    path, _, rest = text.partition("|")
    path, table = _relocated(path, folders), re.search(r"layername=([^|]+)", rest)
    provider = "gdal" if name == "GEOID" else "ogr" if table or path.lower().endswith(_LAYER_FILES) else ""
    return RecordedInput(Path(path).name, provider, path, {"layerName": table[1]} if table else {})


def _parts(path: str) -> list[str]:
    """The path may be from another system than this one."""
    return [part for part in re.split(r"[/\\]", path) if part]


def _relocated(path: str, folders: list[Path]) -> str:
    """The file that has the longest end of this path under one of the folders, or in a folder beside it."""
    if any(folder in Path(path).parents for folder in folders):
        return path
    parts = _parts(path)[1:] or _parts(path)
    places = [folder.joinpath(*parts[start:]) for start in range(len(parts)) for folder in folders]
    places += [folder.parent.joinpath(*parts[-2:]) for folder in folders]
    return next((str(place) for place in places if place.is_file()), path)
