"""Where a layer or an output lies: in a file, in a table of a file, or in a table of a PostGIS database."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from .passwords import without_password

_FAMILIES = (
    (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx"),
    (".tab", ".dat", ".map", ".id", ".ind"),
    (".mif", ".mid"),
    (".gml", ".xsd", ".gfs"),
)
"""Formats that are several files, each under the ending that names it."""


@dataclass(frozen=True)
class Address:
    """`table` is blank for a whole file. `postgis` is a table's data source, and may hold a password.

    A layer in a file with no `table` named is the one at `position`.
    With neither a `path` nor `postgis`, the layer is temporary, or in a store that only QGIS knows how to write.
    """

    path: Path | None = None
    table: str = ""
    postgis: str = field(default="", repr=False)
    position: int = 0

    def __bool__(self) -> bool:
        return bool(self.path or self.postgis)

    def __str__(self) -> str:
        """For the user."""
        if self.path is None:
            return self.table
        return f"{self.path.name} ({self.table})" if self.table else self.path.name

    @property
    def in_geopackage(self) -> bool:
        return self.path is not None and self.path.suffix.lower() == ".gpkg"

    @property
    def provider(self) -> str:
        return "postgres" if self.postgis else "ogr"

    @property
    def source(self) -> str:
        """What opens it as a layer."""
        return self.postgis or (f"{self.path}|layername={self.table}" if self.table else str(self.path))

    @property
    def destination(self) -> str:
        """What makes Processing write to it."""
        if self.postgis:
            return f"postgres://{self.postgis}"
        if not self.table:
            return str(self.path)
        path = Path(str(self.path)).as_posix().replace("\\", "\\\\").replace("'", "\\'")
        return f"ogr:dbname='{path}' table=\"{self.table}\" (geom)"

    @property
    def store(self) -> str:
        """The same for all the tables of one file or database."""
        if self.postgis:
            return without_password(QgsDataSourceUri(self.postgis).connectionInfo(False))
        return os.path.normcase(self.path.resolve()) if self.path else ""

    @property
    def key(self) -> tuple[str, ...]:
        """The same for all the layers on one table."""
        if self.postgis:
            return self.store, QgsDataSourceUri(self.postgis).schema() or "public", self.table
        return self.store, self.table.lower()

    def files(self) -> list[Path]:
        """All the files that writing here would replace."""
        if self.path is None:
            return []
        ending = self.path.suffix.lower()
        family = next((own for own in _FAMILIES if ending == own[0] or (ending == ".dbf" and ending in own)), ())
        return [self.path, *(self.path.with_suffix(case) for own in family for case in (own, own.upper()))]


def postgis_address(source: str) -> Address:
    return Address(None, QgsDataSourceUri(source).table(), source)


def source_address(provider: str, source: str) -> Address:
    if provider == "postgres":
        return postgis_address(source)
    if provider == "ogr" and source.startswith("PG:"):
        name = re.search(r"\|layername=([^|]+)", source)
        uri = QgsDataSourceUri(source[3:].split("|")[0])
        schema, _, table = (name[1] if name else "").rpartition(".")
        uri.setDataSource(schema, table, "")
        return postgis_address(uri.uri(False))
    parts = QgsProviderRegistry.instance().decodeUri(provider, source) if provider != "memory" else {}
    path = parts.get("path")
    if not path or re.match(r"\w{2,}:", path):
        return Address()
    return Address(Path(path).absolute(), parts.get("layerName") or "", position=int(parts.get("layerId") or 0))


def layer_address(layer: Any) -> Address:
    return source_address(layer.providerType(), layer.source())


def destination_address(text: str) -> Address:
    """From the text of an output parameter."""
    prefix = re.match(r"(\w{2,}):(?://)?(.*)", text, re.DOTALL)
    if prefix is None:
        path, _, options = text.partition("|")
        name = re.search(r"layername=([^|]+)", options)
        return Address(Path(path).absolute(), name[1] if name else "") if text != "TEMPORARY_OUTPUT" else Address()
    if prefix[1] in ("postgres", "postgis"):
        return postgis_address(prefix[2])
    if prefix[1] not in ("ogr", "spatialite"):
        return Address()
    uri = QgsDataSourceUri(prefix[2])
    return Address(Path(uri.database()).absolute(), uri.table()) if uri.database() else destination_address(prefix[2])


def same_file(first: Path, second: Path) -> bool:
    """Through links and relative paths, whether or not the file is there yet."""
    return first.samefile(second) if first.exists() and second.exists() else first.resolve() == second.resolve()
