"""Where each output goes. One that would replace an input or another output is refused before anything is computed."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProperty, QgsVectorFileWriter

from ...engines.common.errors import InputError
from ...ui.storage import postgis
from ...ui.storage.addresses import Address, destination_address, same_file
from ..inputs.job import Job
from ..inputs.provenance import given_inputs


def without_blank_outputs(tool: Any, parameters: dict[str, Any]) -> dict[str, Any]:
    """In batch mode, an output that was left blank comes as a definition with no destination."""

    def blank(value: Any) -> bool:
        sink = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        static = isinstance(sink, QgsProperty) and not sink.asExpression().strip("' ").replace("NULL", "")
        return static or (isinstance(sink, str) and not sink.strip())

    outputs = {own.name() for own in tool.destinationParameterDefinitions()}
    return {name: value for name, value in parameters.items() if name not in outputs or not blank(value)}


def target_of(job: Job, name: str) -> Address:
    """Blank for a temporary output. A file gets the ending that Processing would give it."""
    definition, value = job.tool.parameterDefinition(name), job.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(job.context.expressionContext())[0]
    address = destination_address(value) if isinstance(value, str) and value else Address()
    path = address.path
    if path is None or address.table:
        return address
    if path.is_dir() and path.suffix.lower() != ".gdb":
        return address
    if definition.type() == "sink" and not QgsVectorFileWriter.driverForExtension(path.suffix or "?"):
        return Address(path.with_name(f"{path.name}.{'gpkg' if path.suffix else definition.defaultFileExtension()}"))
    return address if path.suffix else Address(path.with_name(f"{path.name}.{definition.defaultFileExtension()}"))


def checked_targets(job: Job, names: list[str]) -> dict[str, Address]:
    """The outputs that are to be saved, by name."""
    targets = {name: target for name in names if (target := target_of(job, name))}
    read = [address for own in given_inputs(job).values() for address in own.addresses if address]
    read += [Address(path) for address in read for path in _files_behind(address)]
    written: list[Address] = []
    for name, target in targets.items():
        if any(_replaces(target, other) for other in read) or any(_clash(target, other) for other in written):
            raise InputError(
                "“{label}” would overwrite {file}, which is an input or another output. Choose another file.",
                label=job.label(name),
                file=target,
            )
        if target.path is not None:
            if target.table and any(_share_a_file(target, other) and not other.table for other in targets.values()):
                raise InputError(
                    "{file} is given both as a whole file and for one layer. Choose one way.", file=target.path.name
                )
            _check_writable(target.path)
        written.append(target)
    return targets


def _replaces(target: Address, read: Address) -> bool:
    if target.postgis and read.postgis:
        return postgis.feeds(target, read)
    if not _share_a_file(target, read):
        return False
    if not target.table or Path(str(read.path)).suffix.lower() not in (".gpkg", ".sqlite", ".db"):
        return True
    return target.table.lower() in _tables_behind(read)


def _clash(target: Address, other: Address) -> bool:
    if target.postgis or other.postgis:
        return target.key == other.key
    return _share_a_file(target, other) and target.table.lower() == other.table.lower()


def _share_a_file(first: Address, second: Address) -> bool:
    return any(same_file(one, other) for one in first.files() for other in second.files())


def _tables_behind(read: Address) -> set[str]:
    """In lower case. A file with no layer named stands for its first, and a view for every table that it names."""
    source = _opened(Path(str(read.path)))
    if source is None:
        return {read.table.lower()}
    names = [source.GetLayer(k).GetName().lower() for k in range(source.GetLayerCount())]
    found = {read.table.lower()} if read.table else set(names[read.position : read.position + 1])
    listing = source.ExecuteSQL("SELECT lower(name), lower(sql) FROM sqlite_master WHERE type = 'view'")
    views = {row.GetField(0): row.GetField(1) for row in listing or ()}
    source.ReleaseResultSet(listing)
    for _ in views:  # a view may be on another view
        found |= {name for name in (*names, *views) if any(name in views.get(own, "") for own in found)}
    return found


def _files_behind(read: Address) -> list[Path]:
    """The files that a virtual table or raster stands for."""
    source = _opened(read.path) if read.path is not None and read.path.suffix.lower() == ".vrt" else None
    return [Path(name) for name in source.GetFileList() or ()] if source is not None else []


def _opened(path: Path) -> Any:
    with contextlib.suppress(RuntimeError):
        return gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_RASTER if path.suffix.lower() == ".vrt" else 0))
    return None


def _check_writable(path: Path) -> None:
    nearest = next(place for place in (path, *path.parents) if place.exists())
    if not os.access(nearest, os.W_OK) or nearest.is_dir() == (nearest == path):
        raise InputError("{file} cannot be written. Choose a file in a folder that you may write to.", file=path)
