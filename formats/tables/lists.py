"""Small tables that list what a tool is to work on: crossings, legs, level readings, ranges and sight lines."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...engines.common.arrays import Floats, filled
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.levelling.level_book import Entry
from ...engines.planning.intervisibility import StationPair
from ...engines.traverse.omitted import Legs
from .control import HEIGHT, ID, read_ids
from .headers import Field, Quantity, Schema, key
from .observations import STATION, TARGET
from .sheet import Sheet

_ENDS = {"from1": "a,first from", "to1": "b,first to", "from2": "c,second from", "to2": "d,second to"}
CROSSINGS = Schema(ID, *(Field(name, Quantity.TEXT, synonyms) for name, synonyms in _ENDS.items()))
LEVEL_BOOK = Schema(
    ID,
    Field("backsight", Quantity.LENGTH, "bs,back,المؤخرة,قراءة المؤخرة"),
    Field("intermediate", Quantity.LENGTH, "is,int,intermediate sight,المتوسطة,قراءة المتوسطة"),
    Field("foresight", Quantity.LENGTH, "fs,fore,المقدمة,قراءة المقدمة"),
    Field("distance", Quantity.LENGTH, "dist,length,المسافة"),
    HEIGHT,
    needs=[["backsight"], ["foresight"]],
)
WORKED_OUT = frozenset(
    map(
        key,
        [
            "rise",
            "fall",
            "hi",
            "hoc",
            "hpc",
            "collimation",
            "height of collimation",
            "remarks",
            "notes",
            "ارتفاع",
            "انخفاض",
            "منسوب سطح الميزان",
            "ملاحظات",
        ],
    )
)
"""Columns of a level book that hold no reading."""
LONGEST_STAFF = 7.6
NOT_METRES = 30.0
"""Readings (m) beyond the longest telescopic staff are doubted, and a book that mostly exceeds this is refused."""
PSEUDORANGES = Schema(
    Field("receiver", Quantity.TEXT, "epoch,station,المستقبل"),
    Field("satellite", Quantity.TEXT, "sat,prn,sv,id,القمر"),
    *(Field(axis, Quantity.LENGTH) for axis in "xyz"),
    Field("pseudorange", Quantity.LENGTH, "range,pr,المدى الكاذب"),
    needs=[["x"], ["pseudorange"]],
)
OBSTACLES = Schema(STATION, TARGET, Field("distance", Quantity.LENGTH, "dist,chainage,المسافة"), HEIGHT)


def read_crossings(sheet: Sheet) -> list[tuple[str, list[str]]]:
    sheet.require("id")
    ends = [sheet.ids(name) for name in _ENDS]
    return [(name, four) for name, *four in zip(read_ids(sheet), *ends)]


def read_figure(sheet: Sheet) -> tuple[list[str], Legs]:
    """The route, and its legs with their blanks, from a table of observations."""
    stations, targets = sheet.ids("station"), sheet.ids("target")
    sheet.require("distance")
    sheet.require("azimuth")
    figure = Legs(sheet.values("distance"), sheet.values("azimuth"))
    sheet.refuse(figure.lengths <= 0, "distance", Text("a length must be more than zero"))
    sheet.refuse(np.abs(figure.bearings) > 2 * np.pi, "azimuth", Text("more than a full circle; is the unit right?"))
    broken = np.array([False, *(a != b for a, b in zip(targets, stations[1:]))])[: len(sheet)]
    sheet.refuse(broken, "station", Text("the leg does not start where the one before it ends"))
    sheet.finish()
    if not len(sheet):
        raise InputError("{file} has no rows.", file=sheet.name)
    return [stations[0], *targets], figure


def read_level_book(sheet: Sheet) -> list[Entry]:
    """A change point with no id is named after its row."""
    sheet.require("backsight")
    sheet.require("foresight")
    back, middle, fore, distance, height = (
        sheet.values(name) for name in ("backsight", "intermediate", "foresight", "distance", "height")
    )
    sheet.refuse(
        ~np.isnan(middle) & ~(np.isnan(back) & np.isnan(fore)),
        "intermediate",
        Text("an intermediate sight needs a row of its own"),
    )
    sheet.refuse(np.isnan(back) & np.isnan(middle) & np.isnan(fore), "backsight", Text("the row has no reading"))
    sheet.refuse(distance < 0, "distance", Text("a length must be more than zero"))
    sheet.finish()
    if not len(sheet):
        raise InputError("{file} has no rows.", file=sheet.name)
    _check_staff(sheet, np.column_stack([back, middle, fore]))
    sheet.remark_unused(WORKED_OUT)
    ids = [name or f"CP{row}" for name, row in zip(sheet.text("id"), sheet.rows.tolist())]
    return list(
        map(Entry, sheet.rows.tolist(), ids, *(column.tolist() for column in (back, middle, fore, distance, height)))
    )


def _check_staff(sheet: Sheet, readings: Floats) -> None:
    """A book in millimetres closes as well as one in metres, so only the size of its `readings` (m) shows it."""
    sizes = np.abs(readings)
    for name, column in zip(("backsight", "intermediate", "foresight"), sizes.T):
        given = column[~np.isnan(column)]
        if len(given) and not sheet.unit(name) and np.median(given) > NOT_METRES:
            raise InputError(
                "{file}: column {column} was read in metres, but no staff is {size:g} m long. If it is in millimetres "
                "or centimetres, end the header of each column of readings in _mm or _cm.",
                file=sheet.name,
                column=sheet.header(name),
                size=given.max(),
            )
    note = Text("{file}: a staff reading is over {most:g} m in rows {rows}. Is its unit right?", most=LONGEST_STAFF)
    sheet.remark(note, (sizes > LONGEST_STAFF).any(axis=1))


def read_pseudoranges(sheet: Sheet) -> dict[str, tuple[list[str], Floats, Floats]]:
    """By receiver: the satellites' names, their geocentric positions and the ranges."""
    names = ("x", "y", "z", "pseudorange")
    for name in names:
        sheet.require(name)
    values = np.column_stack([sheet.values(name) for name in names])
    for name, column in zip(names, values.T):
        sheet.refuse(np.isnan(column), name, Text("not a number"))
    sheet.finish()
    if not len(sheet):
        raise InputError("{file} has no rows.", file=sheet.name)
    satellites = [name or str(row) for name, row in zip(sheet.text("satellite"), sheet.rows.tolist())]
    receivers = sheet.text("receiver")
    for k in range(1, len(receivers)):
        receivers[k] = receivers[k] or receivers[k - 1]
    own = {name or "1": [k for k, other in enumerate(receivers) if other == name] for name in dict.fromkeys(receivers)}
    return {name: ([satellites[k] for k in at], values[at, :3], values[at, 3]) for name, at in own.items()}


def read_pairs(sheet: Sheet, default_height: float) -> list[StationPair]:
    ends = sheet.ids("station"), sheet.ids("target")
    heights = [filled(sheet.values(name), default_height).tolist() for name in ("instrument_height", "target_height")]
    lengths = sheet.values("distance")
    sheet.refuse(lengths <= 0, "distance", Text("a length must be more than zero"))
    sheet.finish()
    return list(map(StationPair, *ends, *heights, lengths.tolist()))


def read_obstacles(sheet: Sheet) -> dict[tuple[str, str], list[tuple[float, float]]]:
    """By station and target: each obstacle's distance from the station, and its height."""
    ends, columns = (sheet.ids("station"), sheet.ids("target")), []
    for name in ("distance", "height"):
        sheet.require(name)
        columns.append(sheet.values(name))
        sheet.refuse(np.isnan(columns[-1]), name, Text("not a number"))
    sheet.finish()
    found = defaultdict(list)
    for station, target, distance, height in zip(*ends, *(column.tolist() for column in columns)):
        found[station, target].append((distance, height))
    return dict(found)
