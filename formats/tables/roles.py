"""What each coordinate of the control is good for: the columns `role` and `sd_<axis>`, read and written."""

from __future__ import annotations

import numpy as np

from ...engines.common.arrays import Bools, Floats, Ints
from ...engines.common.text import Text
from ...engines.survey.points import AXES, Points, Role
from .headers import key
from .sheet import Sheet

_WORDS = {
    Role.DEFAULT: "default افتراضي",
    Role.FIXED: "fixed fix held ثابت ثابتة",
    Role.WEIGHTED: "weighted موزون موزونة",
    Role.DATUM: "datum مرجع مرجعية",
    Role.APPROXIMATE: "approximate approx free تقريبي تقريبية حر حرة",
}
ROLES = {key(word): int(role) for role, words in _WORDS.items() for word in words.split()}
FREE = frozenset(map(key, ("free", "حر", "حرة")))
POINT_TYPE = "نوع النقطة"
"""The Arabic for a role, under which surveyors also write how a point is marked on the ground."""
BETWEEN_AXES = "/"


def read_roles(sheet: Sheet) -> tuple[Floats, Ints]:
    """The deviations (m) and the roles, each (points, 3) for easting, northing and height."""
    free = np.column_stack([sheet.spelled(f"sd_{axis}", FREE) for axis in AXES])
    sd = np.column_stack([sheet.values(f"sd_{axis}", among=~freed) for axis, freed in zip(AXES, free.T)])
    for axis, column in zip(AXES, sd.T):
        sheet.refuse(column < 0, f"sd_{axis}", Text("a standard deviation cannot be negative"))
    role = _written_roles(sheet)
    # An earlier result lists the control that it held with no deviation.
    was_held = np.isin(sheet.text("status"), ("fixed", "partly_fixed"))[:, None] & (sd == 0)
    held = (role == Role.WEIGHTED) & (sd == 0)
    note = Text(
        "{file}: a standard deviation of 0 holds a coordinate exactly in rows {rows}. If it is only unknown, leave "
        "it blank."
    )
    sheet.remark(note, (held & ~was_held).any(axis=1))
    role[was_held & (role == Role.DEFAULT)] = Role.EXACT
    role[held] = Role.FIXED
    role[free] = Role.APPROXIMATE
    return sd, role


def _written_roles(sheet: Sheet) -> Ints:
    """A cell has one word for the point, or three for its axes, as in fixed/fixed/approximate."""

    def of_axes(cell: str) -> list[int]:
        words = [ROLES.get(key(word), -1) if word.strip() else Role.DEFAULT for word in cell.split(BETWEEN_AXES)]
        return words * 3 if len(words) == 1 else words if len(words) == 3 else [-1] * 3

    column = sheet.text("role")
    meanings = {cell: of_axes(cell) for cell in set(column)}
    role = np.array([meanings[cell] for cell in column], dtype=np.int8).reshape(-1, 3)
    unclear = (role < 0).any(axis=1)
    if key(sheet.header("role")) == key(POINT_TYPE):
        note = Text(
            "{file}: column {column} names no role in rows {rows}, and was not used there.", column=sheet.header("role")
        )
        sheet.remark(note, unclear)
    else:
        sheet.refuse(unclear, "role", Text("write fixed, weighted, datum or approximate"))
    role[unclear] = Role.DEFAULT
    return role


def role_column(points: Points) -> list[str | None]:
    """The cells that, beside the points' deviations, are read back as the same roles."""
    role = np.where(points.role == Role.EXACT, Role.DEFAULT, points.role)
    given = ~np.isnan(points.coordinates)
    given[~given.any(axis=1)] = True
    # Among weighted axes, a deviation of 0 is enough to hold one.
    some_weighted = (given & (role == Role.WEIGHTED)).any(axis=1)
    role[some_weighted[:, None] & (role == Role.FIXED) & (points.sd == 0)] = Role.WEIGHTED
    names = {int(own): words.split()[0] for own, words in _WORDS.items()}
    first = role[np.arange(len(role)), given.argmax(axis=1)]
    mixed = _mixed(role, given)
    column = [names[own] if own else None for own in first.tolist()]
    for k in np.flatnonzero(mixed).tolist():
        column[k] = BETWEEN_AXES.join(names[own] for own in role[k].tolist())
    return column


def stated_roles(points: Points) -> Bools:
    """Which given coordinates (points, 3) have a role of their own, and so do not follow the tool's datum."""
    return ~np.isin(points.role, (Role.DEFAULT, Role.EXACT)) & ~np.isnan(points.coordinates)


def set_by_axis(points: Points) -> bool:
    """Whether any point is held by a deviation of 0, or has roles that differ between its given coordinates."""
    role, given = np.where(points.role == Role.EXACT, Role.DEFAULT, points.role), ~np.isnan(points.coordinates)
    return bool(_mixed(role, given).any() or (given & (role == Role.FIXED) & (points.sd == 0)).any())


def _mixed(role: Ints, given: Bools) -> Bools:
    first = role[np.arange(len(role)), given.argmax(axis=1)]
    return (given & (role != first[:, None])).any(axis=1)
