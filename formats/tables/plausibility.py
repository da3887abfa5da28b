"""What a table of observations is refused for."""

from __future__ import annotations

import numpy as np

from ...engines.common.angles import DEGREE
from ...engines.common.arrays import Bools, Floats, Ints
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.survey.kinds import ANGULAR, LENGTHS
from ...engines.survey.survey import Kind
from .headers import key
from .sheet import Sheet

STEEP = 30 * DEGREE
PLAINLY_ZENITH = ("z", "vz", key("زاوية السمت"))


def check_points(sheet: Sheet, used: Bools, station: Ints, target: Ints, backsight: Ints, angle: Bools) -> None:
    if (used & angle).any() and (sheet.has("angle") or sheet.has("deflection")) and not sheet.has("backsight"):
        raise InputError(
            "{file}: column {column} holds angles, which need a column backsight. If they are circle readings, "
            "rename it direction.",
            file=sheet.name,
            column=sheet.header("angle" if sheet.has("angle") else "deflection"),
        )
    missing = Text("the point's id is missing")
    for name, lacking in (("station", station < 0), ("target", target < 0), ("backsight", angle & (backsight < 0))):
        sheet.refuse(used & lacking, name, missing)
    same = Text("the row names the same point twice")
    sheet.refuse(used & (station >= 0) & (station == target), "target", same)
    sheet.refuse(used & (backsight >= 0) & ((backsight == station) | (backsight == target)), "backsight", same)


def check_values(sheet: Sheet, kind: Kind, values: Floats, sd: Floats, used: Bools) -> None:
    if kind.declared.can_be_held:
        sheet.refuse(used & (sd < 0), f"sd_{kind.column}", Text("a standard deviation cannot be negative"))
        note = Text(
            "{file}: column {column} is 0 in rows {rows}, so those values are held exactly. "
            "If 0 stands for no deviation, leave the cells blank.",
            column=sheet.header(f"sd_{kind.column}"),
        )
        sheet.remark(note, used & (sd == 0))
    else:
        sheet.refuse(used & (sd <= 0), f"sd_{kind.column}", Text("a standard deviation of zero or less is impossible"))
    if kind in LENGTHS:
        sheet.refuse(values <= 0, kind.column, Text("a length must be more than zero"))
    if kind in ANGULAR:
        sheet.refuse(
            np.abs(values) > 2 * np.pi + 1e-9, kind.column, Text("more than a full circle; is the unit right?")
        )
    if kind.declared.never_negative:
        sheet.refuse(values < 0, kind.column, kind.declared.never_negative)


def check_zeniths(sheet: Sheet, zeniths: Floats) -> None:
    """A "vertical angle" may count from the horizon, and would then shrink every length without any misclosure."""
    if not len(zeniths) or np.median(np.abs(np.sin(zeniths))) > np.sin(STEEP):
        return
    header = sheet.header("zenith")
    if not key(sheet.reading.mapping.get(key(header), header)).startswith(PLAINLY_ZENITH):
        raise InputError(
            "{file}: column {column} seems to hold elevation angles, where level is 0°. Give zenith angles, where "
            "level is 90°. If the sights really are this steep, rename the column zenith.",
            file=sheet.name,
            column=header,
        )
    sheet.notes.append(
        Text("Most zenith angles point almost straight up or down. Are they elevation angles? Level is 90°.")
    )
