"""What a card says of its point: the text of each field that a template may show."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...engines.common.angles import DEGREE, GON, dms
from ...engines.common.arrays import Floats, Ints
from ...engines.common.text import Text
from ...engines.parcels.neighbours import Neighbours
from ...engines.survey.points import AXES, Points, Role
from ...engines.survey.positions import Ellipses
from ..bidi import directed
from ..language import Language
from ..reports.report import Cell, decimals, metres, mm, whole
from ..reports.title_block import TitleBlock
from ..terms import STATUSES

NEIGHBOURS = 5


@dataclass(frozen=True)
class Marks:
    """What is known of each point. NaN and blank text are not known.

    `wgs84` is longitude and latitude in degrees, by the datum shift that `shift` names. `convergence` is in radians.
    """

    points: Points
    codes: Sequence[str]
    statuses: Sequence[str]
    descriptions: Sequence[str]
    ellipses: Ellipses
    wgs84: Floats
    shift: Text | None
    scale_factor: Floats
    convergence: Floats


def card_fields(
    marks: Marks, carded: Ints, neighbours: Neighbours, block: TitleBlock, language: Language
) -> Iterator[dict[str, str]]:
    """For each of the `carded` points. All are text, rounded and worded as they are printed."""

    def said(cell: Cell) -> str:
        return directed(language.say(cell), language.right_to_left) if isinstance(cell, Text) else str(cell)

    job = {
        **{name: getattr(block.details, name) for name in ("project", "client", "surveyor", "checked_by")},
        "date": block.date,
        "crs": said(block.crs_name()),
        "height_datum": said(block.height_datum()),
        "units": said(block.units()),
        "datum_shift": said(marks.shift or ""),
    }
    for k in carded.tolist():
        approximate = (marks.points.role[k] == Role.APPROXIMATE).any()
        status = Text("approximate") if approximate else STATUSES.get(marks.statuses[k], marks.statuses[k])
        words = {"id": marks.points.ids[k], "code": marks.codes[k], "description": marks.descriptions[k]}
        lines = np.flatnonzero(neighbours.station == k).tolist()
        yield {
            **job,
            **words,
            "status": said(status),
            **_position(marks, k, block),
            **_accuracy(marks, k),
            **_neighbours(marks.points, neighbours, lines, block.gon),
        }


def _position(marks: Marks, k: int, block: TitleBlock) -> dict[str, str]:
    """A hundred-thousandth of a second, like the ninth decimal of a degree, is under a millimetre."""
    longitude, latitude = marks.wgs84[k].tolist()
    return {
        **dict(zip(AXES, map(metres, (marks.points.coordinates[k] / [block.unit, block.unit, 1]).tolist()))),
        "latitude": _with_hemisphere(latitude, "NS"),
        "longitude": _with_hemisphere(longitude, "EW"),
        "latitude_deg": decimals(9)(latitude),
        "longitude_deg": decimals(9)(longitude),
        "scale_factor": decimals(8)(marks.scale_factor[k]),
        "convergence": _angle(marks.convergence[k], block.gon),
    }


def _accuracy(marks: Marks, k: int) -> dict[str, str]:
    """A point that was held has deviations of zero, which say nothing of its accuracy."""
    ellipses, sd = marks.ellipses, np.where(marks.points.sd[k] > 0, marks.points.sd[k], np.nan)
    sized = 1.0 if ellipses.a[k] > 0 else math.nan
    return {
        **{f"sd_{axis}": mm(value) for axis, value in zip(AXES, sd.tolist())},
        "ellipse_a": mm(ellipses.a[k] * sized),
        "ellipse_b": mm(ellipses.b[k] * sized),
        "ellipse_azimuth": whole(ellipses.azimuth[k] / DEGREE * sized),
    }


def _neighbours(points: Points, neighbours: Neighbours, lines: list[int], gon: bool) -> dict[str, str]:
    names, fields = ("neighbour", "bearing", "grid_distance", "distance", "rise"), {}
    for rank in range(NEIGHBOURS):
        cells = [""] * len(names)
        if rank < len(lines):
            line = lines[rank]
            cells = [
                points.ids[neighbours.target[line]],
                _angle(neighbours.bearing[line], gon),
                metres(neighbours.grid_distance[line]),
                metres(neighbours.distance[line]),
                decimals(3, sign="+")(neighbours.rise[line]),
            ]
        fields.update({f"{name}_{rank + 1}": cell for name, cell in zip(names, cells)})
    return fields


def _angle(radians: float, gon: bool) -> str:
    if math.isnan(radians):
        return ""
    return f"{math.fmod(round(radians / GON, 4), 400) + 0.0:.4f}" if gon else dms(radians, 0)


def _with_hemisphere(degrees: float, letters: str) -> str:
    return "" if math.isnan(degrees) else f"{dms(abs(degrees) * DEGREE, 5)} {letters[degrees < 0]}"
