"""The report of parcels' areas, with a sheet of sides for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.common.arrays import Ints, members
from ....engines.common.feddan import in_feddan
from ....engines.common.text import Text, arrowed
from ....engines.geodesy.ground import Ground
from ....engines.parcels.areas import MeasuredParcels
from ...styles.palette import BLUE
from ..plot import Plot, Strokes
from ..report import (
    Angle,
    Cell,
    Column,
    Facts,
    Illustration,
    Number,
    Report,
    Section,
    Table,
    Verdict,
    decimals,
    metres,
    plain,
    whole,
)
from . import common

MOST_SHEETS = 50
"""Beyond this many parcels, the sides stand in one table under one plan."""
GROUND_AREA, GRID_AREA = Text("Area on the ground (m²)"), Text("Area on the grid (m²)")


def parcels_report(found: MeasuredParcels, ground: Ground | None, notes: Sequence[Text]) -> Report:
    total, count = float(found.area.sum()), len(found.parcels)
    headline = Text(
        "Parcels: {count}. Area: {area:.2f} m², or {feddan}.", count=count, area=total, feddan=in_feddan(total).text
    )
    sections: list[Section] = [_areas(found, ground), _basis(found, ground)]
    every = np.arange(len(found.sides.start))
    if count > 1:
        sections.append(_plan(Text("Plan"), found, every))
    if count > MOST_SHEETS:
        sections.append(_sides(Text("Sides"), found, every, ground))
    else:
        for name, own in zip(found.names, members(found.sides.parcel, count)):
            sections.append(_plan(Text("Parcel {parcel}: plan", parcel=name), found, own))
            sections.append(_sides(Text("Parcel {parcel}: sides", parcel=name), found, own, ground))
    return Report(Verdict(None, headline), [*notes, *found.notes], sections)


def _areas(found: MeasuredParcels, ground: Ground | None) -> Table:
    feddan, qirat, sahm = zip(*map(in_feddan, found.area.tolist()))
    total, blank = in_feddan(found.area.sum()), Number("")
    summed: list[tuple[Column, Cell]] = [
        (Column(Text("Parcel"), found.names), Text("Total")),
        (Column(GROUND_AREA, found.area, plain), plain(found.area.sum())),
        (Column(Text("Feddan"), feddan, whole), whole(total.feddan)),
        (Column(Text("Qirat"), qirat, whole), whole(total.qirat)),
        (Column(Text("Sahm"), sahm, plain), plain(total.sahm)),
        (Column(Text("SD of the area (m²)"), found.sd_area, plain), blank),
        (Column(Text("Perimeter (m)"), found.perimeter, metres), blank),
    ]
    if ground is not None:
        summed.append((Column(GRID_AREA, found.grid_area, plain), plain(found.grid_area.sum())))
        summed.append((Column(Text("Mean height (m)"), found.height, decimals(1)), blank))
    return Table(
        Text("Areas"),
        [column for column, _ in summed],
        footer=[cell for _, cell in summed] if len(found.parcels) > 1 else (),
        rest=Text("The layer of parcels has them all."),
    )


def _basis(found: MeasuredParcels, ground: Ground | None) -> Facts:
    def pairs() -> Iterator[tuple[Text, Cell]]:
        if ground is None:
            yield GROUND_AREA, Text("from the coordinates as they are, on a flat plane")
        else:
            yield GROUND_AREA, Text("horizontal, at the corners' mean height, without the projection's scale")
            if ground.geoid is not None:
                yield Text("Geoid separation"), Number(f"{ground.geoid:g} m")
        yield Text("Feddan"), Text("of the area on the ground; 1 feddan = 24 qirat = 576 sahm = 4200.833 m²")
        if not np.isnan(found.sd_area).all():
            yield Text("SD of the area (m²)"), Text("from the corners' deviations, taken as independent of each other")

    return Facts(Text("Basis"), list(pairs()))


def _sides(title: Text, found: MeasuredParcels, which: Ints, ground: Ground | None) -> Table:
    sides, points, plane = found.sides, found.points, decimals(3, 1 / common.unit_of(ground))
    start, end, parcel = sides.start[which], sides.end[which], sides.parcel[which]
    corner, side = Text("Corner"), Text("Side")
    columns = [
        Column(common.POINT, start, points.ids.__getitem__, corner),
        Column(Text("Easting"), points.coordinates[start, 0], plane, corner),
        Column(Text("Northing"), points.coordinates[start, 1], plane, corner),
        Column(Text("Inside angle"), sides.angle[which], lambda angle: Angle(angle, decimals=0), corner),
        Column(Text("Line"), np.column_stack([start, end]), lambda ends: arrowed(points.ids[k] for k in ends), side),
        Column(Text("Bearing"), sides.bearing[which], lambda angle: Angle(angle, decimals=0), side),
        Column(Text("Length on the ground (m)"), sides.length[which], metres, side),
    ]
    if ground is not None:
        columns.append(Column(Text("Length on the grid (m)"), sides.grid_length[which], metres, side))
    if parcel[0] != parcel[-1]:
        columns.insert(0, Column(Text("Parcel"), parcel, found.names.__getitem__))
    remark = Text("Bearings are clockwise from grid north.")
    return Table(title, columns, remark, rest=Text("The layer of sides has them all."), blocks=parcel)


def _plan(title: Text, found: MeasuredParcels, which: Ints) -> Illustration:
    plane, start, end = found.points.coordinates[:, :2], found.sides.start[which], found.sides.end[which]
    corners = start[np.sort(np.unique(plane[start], axis=0, return_index=True)[1])]
    boundary = Strokes(Text("boundary"), plane[start], plane[end], BLUE, 1.6)
    ids = [found.points.ids[k] for k in corners.tolist()]
    plot = Plot(ids, plane[corners], np.zeros(len(corners), dtype=bool), [boundary], point_meaning=Text("corner"))
    return Illustration(title, plot)
