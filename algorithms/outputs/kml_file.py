"""Points and lines as KML, for Google Earth and phones."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from html import escape

from ...formats.exchange.drawing import Drawing
from ...ui.language import tr
from .gdal_file import GdalFeature, gdal_bytes


def kml_bytes(drawing: Drawing) -> bytes:
    """`drawing` is in degrees on WGS 84. Everything lies on the viewer's terrain, whatever its height."""

    def points() -> Iterator[GdalFeature]:
        for name, place, code in drawing.rows(decimals=10):
            known = [value for value in place if value is not None]
            # Viewers show a description as HTML.
            fields = {"Name": name, "Description": escape(code), "height": "".join(f"{h:.4f}" for h in known[2:])}
            yield GdalFeature([known], {field: value for field, value in fields.items() if value})

    lines = [GdalFeature(line.places, {"Name": line.code}, "PEN(c:#FFD000FF,w:2px)") for line in drawing.lines]
    layers = {tr("Points"): points(), **({tr("Lines"): iter(lines)} if lines else {})}
    return gdal_bytes("KML", layers, ("Name", "Description", "height"))


def kmz_bytes(kml: bytes) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("doc.kml", kml)
    return stream.getvalue()
