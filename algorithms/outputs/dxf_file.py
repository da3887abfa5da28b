"""Points and lines as a DXF drawing of AutoCAD 2004, in the CRS's unit.

GDAL writes the drawing, but only in Windows-1252, and it would read an id's backslashes as formatting. So it is given
numbered stand-ins for the words. They are replaced afterwards, in the code page that Arabic AutoCAD itself uses.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.progress import Progress
from ...engines.common.text import Text, listed
from ...formats.exchange.drawing import Drawing
from ...ui.styles.palette import round_down
from .gdal_file import GdalFeature, gdal_bytes

CODE_PAGE = "1256"
UNITS = {"m": 6, "ft": 2, "usft": 21, "": 0}
"""The values of $INSUNITS."""
CROSS_IN_CIRCLE = 34
"""The $PDMODE that makes points visible: by default they are dots."""
BOTTOM_LEFT, TOP_LEFT = 1, 7
"""Anchors of a label in OGR's style language."""
LONGEST_LAYER_NAME = 200
_FONT_FAMILY = re.compile(r"1001\s+ACAD\s+1000\s+Arial")
"""GDAL names only the font's family. Some programs want its file too, or fall back on a font with no Arabic."""
_NOT_IN_LAYER_NAMES = re.compile(r"""[<>/\\":;?*|,=`^]""")


def dxf_bytes(drawing: Drawing, text_height: float | None, progress: Progress) -> tuple[bytes, list[Text]]:
    """A code's points are on the layer CODE, and their texts on CODE-ID and CODE-HEIGHT. `text_height` is in metres."""
    plane = drawing.points.coordinates[:, :2] / drawing.unit
    size = text_height / drawing.unit if text_height else _legible_size(plane)
    words = _Words()

    def label(text: str, layer: str, place: list[float], anchor: int) -> GdalFeature:
        east, north, height = place
        beside = [east + 0.8 * size, north + (0.2 if anchor == BOTTOM_LEFT else -0.2) * size, height]
        style = f'LABEL(f:"Arial",s:{size:.6f}g,p:{anchor},t:"{words.text(text)}")'
        return GdalFeature([beside], {"Layer": words.layer(layer)}, style)

    def entities() -> Iterator[GdalFeature]:
        for k, (name, known, code) in enumerate(drawing.rows(drawing.unit)):
            progress(k / len(plane))
            place, layer = [value or 0.0 for value in known], code or "POINTS"
            yield GdalFeature([place], {"Layer": words.layer(layer)})
            yield label(name, f"{layer[:LONGEST_LAYER_NAME]}-ID", place, BOTTOM_LEFT)
            if known[2] is not None:
                yield label(f"{known[2]:.3f}", f"{layer[:LONGEST_LAYER_NAME]}-HEIGHT", place, TOP_LEFT)
        for line in drawing.lines:
            places = (np.array(line.places) / drawing.unit).round(4).tolist()
            yield GdalFeature(places, {"Layer": words.layer(line.code or "LINES")})

    written = gdal_bytes("DXF", {"entities": entities()}).decode("latin-1")
    settings = {
        "$DWGCODEPAGE": (3, f"ANSI_{CODE_PAGE}"),
        "$INSUNITS": (70, str(UNITS[drawing.unit_name])),
        "$MEASUREMENT": (70, str(int(drawing.unit == 1))),
        "$PDMODE": (70, str(CROSS_IN_CIRCLE)),
        "$PDSIZE": (40, f"{0.6 * size:.6f}"),
    }
    everything = np.vstack([plane, *(line.vertices[:, :2] / drawing.unit for line in drawing.lines)])
    lines = _FONT_FAMILY.sub(r"  3\narial.ttf\n\g<0>", written).splitlines()
    _set_variables(lines, settings)
    _look_at(lines, everything, 10 * size)
    return words.filled_in("\r\n".join([*lines, ""])), list(_notes(drawing))


class _Words:
    """The words that stand-ins such as MISAHA7 stand for."""

    def __init__(self) -> None:
        self._words: list[str] = []
        self._layers: dict[str, str] = {}

    def layer(self, code: str) -> str:
        """CAD does not tell layers apart by their case."""
        name = _layer_name(code)
        if name.upper() not in self._layers:
            self._layers[name.upper()] = name if name == "0" else self._stand_in(name)
        return self._layers[name.upper()]

    def text(self, text: str) -> str:
        """With what MTEXT would take for formatting made plain."""
        return self._stand_in(re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ").replace("%%", "%{%}"))

    def _stand_in(self, word: str) -> str:
        self._words.append(word)
        return f"MISAHA{len(self._words) - 1}"

    def filled_in(self, drawing: str) -> bytes:
        """A letter that the code page lacks is written by its number, as \\U+0416."""
        whole = re.sub(r"MISAHA(\d+)", lambda found: self._words[int(found[1])], drawing)
        lacking = {letter for letter in set(whole) if not letter.encode(f"cp{CODE_PAGE}", "ignore")}
        numbered = {
            ord(letter): re.sub("....", r"\\U+\g<0>", letter.encode("utf-16-be").hex().upper()) for letter in lacking
        }
        return whole.translate(numbered).encode(f"cp{CODE_PAGE}")


def _layer_name(code: str) -> str:
    return _NOT_IN_LAYER_NAMES.sub("_", code)[: LONGEST_LAYER_NAME + len("-HEIGHT")]


def _legible_size(plane: Floats) -> float:
    """A round text height: a twentieth of the spacing that the points would have if spread over their middle part."""
    low, high = np.quantile(plane, [0.1, 0.9], axis=0)
    spacing = float((high - low).max()) / math.sqrt(len(plane))
    return round_down(max(spacing / 20, 0.01)) if spacing else 1.0


def _set_variables(lines: list[str], settings: Mapping[str, tuple[int, str]]) -> None:
    """A DXF is pairs of lines: a group code, then its value. The header is its first section."""
    for name, (code, value) in settings.items():
        end = lines.index("ENDSEC") - 1
        if name in lines[:end]:
            lines[lines.index(name) + 2] = value
        else:
            lines[end:end] = ["  9", name, f"{code:3}", value]


def _look_at(lines: list[str], plane: Floats, margin: float) -> None:
    """Open the drawing on its points, and not on an empty place at the origin."""
    low, high = plane.min(axis=0) - margin, plane.max(axis=0) + margin
    view = {12: (low[0] + high[0]) / 2, 22: (low[1] + high[1]) / 2, 40: (high - low).max()}
    at = lines.index("AcDbViewportTableRecord") + 1
    while (code := int(lines[at])) != 0:
        if code in view:
            lines[at + 1] = f"{view[code]:.4f}"
        at += 2


def _notes(drawing: Drawing) -> Iterator[Text]:
    flat = np.isnan(drawing.points.coordinates[:, 2])
    if flat.any() and not flat.all():
        yield Text(
            "These points have no height, and lie at Z = 0 in the drawing: {points}. Keep them out of a surface.",
            points=listed(drawing.points.named(flat)),
        )
    codes = dict.fromkeys([*drawing.codes.values(), *(line.code for line in drawing.lines)])
    if changed := [code for code in codes if _layer_name(code) != code]:
        yield Text("These codes were changed to make CAD layer names: {codes}.", codes=listed(changed))
