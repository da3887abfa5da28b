"""An input as a run's record names it, and finding it again in whatever project or folder the record is now in."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProject, QgsProviderRegistry, QgsRasterLayer, QgsVectorLayer

from ...engines.common.errors import InputError
from .addresses import Address, layer_address, source_address
from .fingerprints import READ_FROM_DISK
from .passwords import remember_password, with_password, without_password


@dataclass(frozen=True)
class RecordedInput:
    """`provider` is blank for a file that was not given as a layer, and `layer` is a layer's id in its project.

    A layer in a file has a `path` and the other `parts` of its data source; any other has its `source`, with no
    password. `rows` are the chosen features' ids, where only some were read.
    """

    name: str
    provider: str = ""
    path: str = ""
    parts: dict[str, Any] = field(default_factory=dict)
    source: str = ""
    layer: str = ""
    rows: list[int] | None = None
    crs: str = ""
    fingerprint: str = ""

    @classmethod
    def of(cls, given: Any, name: str, rows: list[int] | None = None) -> RecordedInput:
        """From a path or a layer."""
        if isinstance(given, Path):
            return cls(name, path=str(given))
        provider, source, path = given.providerType(), given.source(), layer_address(given).path
        own = cls(name, provider, layer=given.id(), rows=rows, crs=crs_name(given))
        if path is not None:
            parts = QgsProviderRegistry.instance().decodeUri(provider, source)
            parts = {key: value for key, value in parts.items() if key != "path" and value not in (None, "", [])}
            return dataclasses.replace(own, path=str(path), parts=parts)
        if provider == "postgres":
            remember_password(source)
        # A layer's id is made from its name, and QGIS may have named it after its connection string.
        named = "" if "password" in own.layer.lower() else own.layer
        return dataclasses.replace(own, layer=named, source="" if provider == "memory" else without_password(source))

    @property
    def data_source(self) -> str:
        if self.provider == "postgres":
            return with_password(self.source)
        if self.path and self.provider:
            return str(QgsProviderRegistry.instance().encodeUri(self.provider, {**self.parts, "path": self.path}))
        return self.source

    @property
    def address(self) -> Address:
        if self.path:
            return Address(Path(self.path), self.parts.get("layerName", ""))
        return source_address(self.provider, self.data_source) if self.source else Address()

    def loaded(self) -> Any:
        """The project's layer on this input, or None.

        An id alone is not trusted while the file is there: a copy of a job may be open beside its original.
        """
        project, address = QgsProject.instance(), self.address
        named = project.mapLayer(self.layer)
        if not address or (address.path is not None and not address.path.exists()):
            return named
        found = [
            layer
            for layer in project.mapLayers().values()
            if layer.isValid()
            and layer_address(layer).key == address.key
            and (layer is named or self._stands_in(layer))
        ]
        return named if named in found else max(found, key=lambda layer: layer.isEditable(), default=None)

    def _stands_in(self, layer: Any) -> bool:
        """Another layer on the same table will do, unless it shows other rows."""
        if not isinstance(layer, QgsVectorLayer):
            return self.provider == layer.providerType()
        subset = self.parts.get("subset") or (QgsDataSourceUri(self.source).sql() if self.source else "")
        return layer.providerType() == self.provider and layer.subsetString() == subset

    def find(self) -> Any:
        """A path, or a layer, which is opened if the project has none."""
        found = self.loaded()
        if self.path and not self.provider:
            found = Path(self.path) if Path(self.path).is_file() else None
        elif found is None and self.data_source:
            found = (QgsRasterLayer if self.provider == "gdal" else QgsVectorLayer)(
                self.data_source, self.name, self.provider
            )
        if found is None or not (isinstance(found, Path) or found.isValid()):
            raise InputError("{file}, an input of this run, cannot be found.", file=self.path or self.name)
        return found

    def rows_may_move(self, found: Any) -> bool:
        """Whether an edit can give a feature another id, as in a text file or a table with no whole-number key."""
        provider = found.dataProvider()
        if found.providerType() == "postgres":
            keys = provider.pkAttributeIndexes()
            return len(keys) != 1 or provider.fields()[keys[0]].typeName() not in ("int2", "int4", "int8")
        return provider.storageType() in (*READ_FROM_DISK, "ESRI Shapefile", "GeoJSON")


def crs_name(given: Any) -> str:
    """A layer's CRS by its code, as far as it has one."""
    code = "" if isinstance(given, Path) or not given.isSpatial() else str(given.crs().authid())
    return "" if code.startswith("USER:") else code
