"""In levelling, a "distance" is how far the level was carried: it sets a weight, and fixes no position."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...engines.common.text import Text
from ...engines.survey.kinds import ANGULAR, VECTOR
from ...engines.survey.points import Points
from ...engines.survey.survey import Kind, Survey
from .headers import key
from .sheet import Sheet

PLAINLY_HORIZONTAL = ("hor", "hd", key("المسافة الأفقية"))


def distances_as_line_lengths(sheet: Sheet, sights: Iterable[tuple[str, str]], control: Survey | None) -> None:
    """Rematch the column, if the table shows what it is. Without `control`, only its header can."""
    if not sheet.has("height_difference") or not sheet.has("distance") or sheet.has("length_km"):
        return
    header, unit = sheet.header("distance"), sheet.unit("distance")
    if not (unit and key(header).startswith("length")):
        others = [kind.column for kind in (*ANGULAR, *VECTOR, Kind.SLOPE_DISTANCE)]
        if any(map(sheet.has, (*others, "chainage", "sd_distance"))) or key(header).startswith(PLAINLY_HORIZONTAL):
            return
        if unit != "km" and (control is None or _could_fix_positions(sights, control.points)):
            return
        note = Text(
            "{file}: column {column} was taken for the lengths of the levelled lines, in {unit}. If it holds "
            "horizontal distances to adjust, rename it horizontal_distance.",
            column=header,
            unit=unit or "m",
        )
        sheet.remark(note)
    moved = sheet.matches.pop("distance")
    sheet.matches["length_km"] = {column: match._replace(unit=unit or "m") for column, match in moved.items()}


def _could_fix_positions(sights: Iterable[tuple[str, str]], control: Points) -> bool:
    """Whether the lines are enough, as distances, for two coordinates of each new point."""
    lines = {frozenset(ends) for ends in sights if all(ends)}
    placed = control.named(~np.isnan(control.coordinates[:, 0]))
    new = {name for line in lines for name in line}.difference(placed)
    return len(lines) >= 2 * len(new) - (0 if placed else 3) and bool(placed or not len(control))
