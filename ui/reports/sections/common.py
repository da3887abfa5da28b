"""Sections that several reports have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.adjustment.result import REJECTED, SUSPECT, Residuals
from ....engines.common.arrays import Bools, Floats
from ....engines.common.text import Text, natural
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.reduction import Reductions
from ....engines.survey.kinds import ANGULAR
from ....engines.survey.positions import Positions
from ....engines.survey.survey import Observations, Survey
from ...styles.palette import GREY
from ...terms import CONTROL_STATUSES, STATUSES, kind_name
from ..plot import Circles, Plot, Strokes
from ..report import (
    Angle,
    Cell,
    Column,
    Facts,
    Flag,
    Illustration,
    Notes,
    Number,
    Section,
    Table,
    decimals,
    deviation,
    mm,
    plain,
    precise,
    whole,
)

POINT, STATION, TARGET, ROW = Text("Point"), Text("Station"), Text("Target"), Text("Row")
IN_POINTS, IN_LINES = Text("The Points layer holds them all."), Text("The Lines layer holds them all.")
MOST_OBSERVATIONS = 3000
"""The longest listing of observations: some 60 pages."""


def unit_of(ground: Ground | None) -> float:
    return ground.grid.unit if ground else 1.0


def coordinates(points: Positions, ground: Ground | None, *more: Column, remark: Text | None = None) -> Table:
    """Control first, then in natural order. Of more points than a report holds, the least precise are shown."""
    plane, sd = decimals(4, 1 / unit_of(ground)), np.where(points.sd > 0, points.sd, np.nan)
    sized = np.where(points.ellipses.a > 0, 1.0, np.nan)
    columns = [
        Column(POINT, points.ids),
        Column(Text("Easting"), points.coordinates[:, 0], plane),
        Column(Text("Northing"), points.coordinates[:, 1], plane),
        Column(Text("Height"), points.coordinates[:, 2], precise),
        Column(Text("SD east (mm)"), sd[:, 0], mm),
        Column(Text("SD north (mm)"), sd[:, 1], mm),
        Column(Text("SD height (mm)"), sd[:, 2], mm),
        Column(Text("Ellipse a (mm)"), points.ellipses.a * sized, mm),
        Column(Text("Ellipse b (mm)"), points.ellipses.b * sized, mm),
        Column(Text("Azimuth of a (°)"), np.degrees(points.ellipses.azimuth) * sized, whole),
        *more,
        Column(Text("Status"), points.status, STATUSES.__getitem__),
    ]
    if len(points) <= Table.most:
        new = ~is_control(points)
        order = sorted(range(len(points)), key=lambda k: (new[k], natural(points.ids[k])))
        return Table(Text("Coordinates"), columns, remark, order, blocks=new)
    order = np.argsort(-np.nan_to_num(sd).max(axis=1), kind="stable").tolist()
    return Table(Text("Coordinates, the least precise first"), columns, remark, order, rest=IN_POINTS)


def is_control(points: Positions) -> Bools:
    return np.isin(np.array(points.status), CONTROL_STATUSES)


def sight_strokes(survey: Survey, points: Positions, which: Bools) -> tuple[Floats, Floats]:
    """Both ends of each distinct line of the chosen observations."""
    observations, count = survey.observations, len(survey.points)
    ends = np.concatenate([observations.target[which], observations.backsight[which]])
    starts = np.tile(observations.station[which], 2)[ends >= 0]
    keys = np.unique(np.minimum(starts, ends[ends >= 0]) * count + np.maximum(starts, ends[ends >= 0]))
    places = points.rows(survey.points.ids)[:, :2]
    return places[keys // count], places[keys % count]


def plan(points: Positions, strokes: Sequence[Strokes], circles: Sequence[Circles] = ()) -> Illustration:
    return Illustration(Text("Plan"), Plot(points.ids, points.coordinates[:, :2], is_control(points), strokes, circles))


def sights(survey: Survey, points: Positions) -> Strokes:
    return Strokes(Text("sight"), *sight_strokes(survey, points, survey.observations.use), GREY)


def observation(survey: Survey, k: int) -> Text:
    observations = survey.observations
    if not observations.row[k]:
        return Text("{kind} {sight}", kind=kind_name(observations.kind[k]), sight=survey.sight(k))
    return Text(
        "{kind} {sight} (row {row})",
        kind=kind_name(observations.kind[k]),
        sight=survey.sight(k),
        row=observations.row[k],
    )


def observation_columns(survey: Survey) -> list[Column]:
    """Row, points, kind and value of every observation."""
    observations, each = survey.observations, range(len(survey.observations))
    return [
        Column(ROW, np.where(observations.row > 0, observations.row, np.nan), whole),
        Column(Text("Sight"), each, survey.sight),
        Column(Text("Kind"), observations.kind, kind_name),
        Column(Text("Observed"), each, lambda k: measured(observations, k, observations.value[k])),
    ]


def status_column(found: Residuals) -> Column:
    """Suspect and rejected observations stand out."""
    return Column(
        Text("Status"),
        found.status,
        lambda own: Flag(False, STATUSES[own]) if own in (SUSPECT, REJECTED) else STATUSES[own],
    )


def station_order(survey: Survey) -> list[int]:
    """The observations' numbers by station, control first and in natural order, and at each as they were booked."""
    observations, ids = survey.observations, survey.points.ids
    new = np.isnan(survey.points.known()).all(axis=1).tolist()
    rank = np.argsort(sorted(range(len(ids)), key=lambda k: (new[k], natural(ids[k]))))
    return np.lexsort((observations.row, rank[observations.station])).tolist()


def by_station(survey: Survey, found: Residuals) -> Section:
    """Every observation with its residual, those left out too. A big job gets a pointer to the layer instead."""
    title, observations = Text("Observations and residuals by station"), survey.observations
    if len(observations) > MOST_OBSERVATIONS:
        note = Text(
            "The {count} observations are too many to list here. {rest}", count=len(observations), rest=IN_LINES
        )
        return Notes(title, [note])
    columns = [
        Column(STATION, observations.station, survey.points.ids.__getitem__),
        *observation_columns(survey),
        sized(Text("Standard deviation"), survey, found.sd, ""),
        sized(Text("Residual"), survey, found.residual),
        Column(Text("Standardised residual"), found.w, plain),
        status_column(found),
    ]
    remark = Text("A residual is adjusted less observed. The standard deviation is the observation's, a priori.")
    return Table(title, columns, remark, station_order(survey), MOST_OBSERVATIONS, blocks=observations.station)


def sized(title: Text, survey: Survey, values: Floats, sign: str = "+") -> Column:
    """A small quantity for every observation, in seconds or millimetres as suits its kind."""
    angular = survey.observations.of(*ANGULAR)
    return Column(title, range(len(values)), lambda k: deviation(values[k], angular[k], sign))


def measured(observations: Observations, k: int, value: float) -> Cell:
    return Angle(value) if observations.kind[k] in ANGULAR else precise(value)


def grid(ground: Ground | None, reductions: Reductions | None) -> Iterator[Section]:
    """The CRS, and what was done to bring the observations onto it."""
    title, crs = Text("Grid"), Text("CRS")
    if ground is None:
        yield Facts(title, [(crs, Text("none: a flat local plane, with no curvature, refraction or scale"))])
        return
    site_grid = Text("none: a site grid on a sphere of 6,371 km, with curvature and refraction")
    pairs: list[tuple[Text, Cell]] = [(crs, site_grid if ground.is_site_grid else ground.grid.label)]
    if ground.grid.unit != 1:
        pairs.append((Text("Unit of easting and northing"), Number(f"{ground.grid.unit:.10g} m")))
    if callable(ground.geoid):
        pairs.append((Text("Geoid separation"), Text("from the raster")))
    elif ground.geoid is not None:
        pairs.append((Text("Geoid separation"), Number(f"{ground.geoid:g} m")))
    if reductions is None:
        yield Facts(title, [*pairs, (Text("Reductions"), Text("none: the observations are taken as grid values"))])
        return
    pairs.append((Text("Height taken where none is known"), Number(f"{reductions.default_height:.1f} m")))
    yield Facts(title, [*pairs, (Text("Coefficient of refraction"), Number(f"{ground.refraction:g}"))])
    yield Table.of_rows(
        Text("Reductions to the grid"),
        [Text("Reduction"), Text("Least"), Text("Greatest"), Text("Largest effect at a target (mm)")],
        [
            (
                e.name,
                *(
                    Number(f"{decimals(2, sign='+')(size)} {e.unit}".replace(" ″", "″"))
                    for size in (e.least, e.greatest)
                ),
                mm(e.shift),
            )
            for e in reductions.effects
        ],
        remark=Text("Added to the ground values, line by line. Slope distances are brought to the horizontal as well."),
    )


def adjusted_table(survey: Survey, found: Residuals, sd: Floats) -> Table:
    observations, each = survey.observations, range(len(sd))
    angular = observations.of(*ANGULAR)

    def adjusted(k: int) -> Cell:
        value = observations.value[k] + found.residual[k]
        return Angle(value % (2 * np.pi), decimals=2) if angular[k] else measured(observations, k, value)

    columns = [
        *observation_columns(survey),
        sized(Text("Correction"), survey, found.residual),
        Column(Text("Adjusted"), each, adjusted),
        sized(Text("Standard deviation"), survey, sd, ""),
    ]
    order = station_order(survey)
    return Table(
        Text("Adjusted observations"),
        columns,
        order=order,
        most=MOST_OBSERVATIONS,
        rest=IN_LINES,
        blocks=observations.station,
    )
