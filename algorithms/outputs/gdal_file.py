"""A file that one of GDAL's vector drivers writes."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr

from ...engines.common.errors import InputError


class GdalFeature(NamedTuple):
    """One place is a point, and more are a line. `style` is in OGR's feature style language."""

    places: Sequence[Sequence[float]]
    fields: Mapping[str, str]
    style: str = ""


def gdal_bytes(driver: str, layers: Mapping[str, Iterable[GdalFeature]], fields: Sequence[str] = ()) -> bytes:
    """The file's content. `fields` are text fields, beyond those that the driver has of its own."""
    with tempfile.TemporaryDirectory() as folder:
        path, source = Path(folder, f"drawing.{driver.lower()}"), None
        try:
            source = ogr.GetDriverByName(driver).CreateDataSource(str(path))
            if source is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            for name, features in layers.items():
                _fill(source.CreateLayer(name), fields, features)
        except RuntimeError as error:
            raise InputError("{file} cannot be written: {reason}.", file=driver, reason=str(error)) from None
        finally:
            source = None  # closes the file
        return path.read_bytes()


def _fill(layer: Any, fields: Sequence[str], features: Iterable[GdalFeature]) -> None:
    for name in fields:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    definition = layer.GetLayerDefn()
    for places, values, style in features:
        feature, geometry = ogr.Feature(definition), ogr.Geometry(ogr.wkbLineString if places[1:] else ogr.wkbPoint)
        for place in places:
            (geometry.AddPoint if len(place) == 3 else geometry.AddPoint_2D)(*place)
        feature.SetGeometryDirectly(geometry)
        for name, value in values.items():
            feature.SetFieldString(definition.GetFieldIndex(name), value)
        if style:
            feature.SetStyleString(style)
        if layer.CreateFeature(feature) != ogr.OGRERR_NONE:
            raise RuntimeError(gdal.GetLastErrorMsg())
