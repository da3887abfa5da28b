"""Columns that give an angle or a distance in another form: chainage and offset, and deflection angles."""

from __future__ import annotations

import math
import re

import numpy as np

from ...engines.common.arrays import Bools, Floats, filled
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.survey.kinds import Kind
from . import cells
from .sheet import Sheet

TAPED = 0.01
"""The deviation (m) of a chainage and its offset, where the table gives none."""
_LEFT, _RIGHT = "left|lt|l|يساراً|يسارا|يسار", "right|rt|r|يميناً|يمينا|يمين"
_SIDE = re.compile(rf"^({_LEFT}|{_RIGHT})\s*(?=\d)|(?<![^\W\d])\(?({_LEFT}|{_RIGHT})\)?\.?$", re.IGNORECASE)

Columns = dict[Kind, Floats]


def deflections_as_angles(sheet: Sheet, use: Bools, values: Columns, deviations: Columns) -> None:
    """A deflection is turned from the line before, produced. So the angle is 180° more for R, and 180° less for L.

    A column that marks no side takes a plus for the right.
    """
    if not sheet.has("deflection"):
        return
    unit = sheet.unit("deflection") or sheet.reading.angle_unit.suffix
    marked = any(_SIDE.search(cells.tidy(cell)) for cell in set(sheet.text("deflection")))

    def to_the_right(text: str) -> float:
        side = _SIDE.search(text)
        size = cells.angle(_SIDE.sub("", text).strip(), unit)
        if abs(size) > math.pi:
            raise InputError("a deflection is at most 180°")
        if marked and (size < 0 or (side is None and size > 0)):
            raise InputError("write L or R after each deflection, and no sign")
        return -size if side and re.fullmatch(_LEFT, side[1] or side[2], re.IGNORECASE) else size

    deflection = sheet.read_with("deflection", to_the_right)
    given = ~np.isnan(deflection)
    sheet.refuse(use & given & ~np.isnan(values[Kind.ANGLE]), "deflection", Text("give the angle a row of its own"))
    values[Kind.ANGLE][given] = math.pi + deflection[given]
    deviations[Kind.ANGLE][given] = sheet.values("sd_deflection", among=use)[given]


def offsets_as_polars(sheet: Sheet, use: Bools, values: Columns, deviations: Columns) -> None:
    """A chainage from the station towards the backsight, and an offset to its right, are an angle and a distance."""
    if not sheet.has("chainage") or not sheet.has("offset"):
        sheet.unknown += [sheet.header(name) for name in ("chainage", "offset") if sheet.has(name)]
        return
    chainage, offset = sheet.values("chainage", among=use), sheet.values("offset", among=use)
    taped, length = ~np.isnan(chainage), np.hypot(chainage, filled(offset, 0.0))
    sheet.refuse(use & ~taped & ~np.isnan(offset), "chainage", Text("an offset needs a chainage"))
    sheet.refuse(use & (length == 0), "chainage", Text("the point is the station itself"))
    both = taped & ~(np.isnan(values[Kind.ANGLE]) & np.isnan(values[Kind.DISTANCE]))
    sheet.refuse(use & both, "chainage", Text("give the angle or distance a row of its own"))
    taped &= length > 0
    sd = filled(sheet.values("sd_chainage", among=use), TAPED)[taped]
    values[Kind.ANGLE][taped] = np.arctan2(filled(offset, 0.0), chainage)[taped] % (2 * np.pi)
    values[Kind.DISTANCE][taped] = length[taped]
    deviations[Kind.ANGLE][taped], deviations[Kind.DISTANCE][taped] = sd / length[taped], sd
