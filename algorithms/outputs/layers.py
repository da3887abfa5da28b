"""The layers that most tools give: points, observations and ellipses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engines.adjustment.result import EXCLUDED, SUSPECT, USED, Residuals
from ...engines.common.angles import ARCSECOND, DEGREE, whole_circle
from ...engines.common.arrays import Floats, Ints, first_of_each, group_means
from ...engines.common.closure import Closure
from ...engines.survey.kinds import ANGULAR, BEARINGS, LENGTHS
from ...engines.survey.points import AXES
from ...engines.survey.positions import Ellipses, Positions
from ...engines.survey.survey import Kind, Survey
from ...formats.tables.columns import control_columns
from ...ui.styles import styles
from ...ui.terms import ellipses_title
from .outcome import LINE, POINT, POLYGON, Layer, Style

ELLIPSE_SIDES = 36


def points_layer(points: Positions, unit: float, codes: Mapping[str, str] | None = None, **more: Any) -> Layer:
    """A valid control table. Easting and northing are in the CRS's `unit`; all other lengths are metres."""
    columns = {
        "id": points.ids,
        **dict(zip(AXES, (points.coordinates / [unit, unit, 1.0]).T)),
        **{f"sd_{axis}": sd for axis, sd in zip(AXES, points.sd.T)},
        **ellipse_columns(points.ellipses),
        "status": points.status,
        "code": [(codes or {}).get(name) for name in points.ids],
        **more,
    }
    return Layer(columns, POINT, points.coordinates[:, None, :2], styles.points)


def ellipse_columns(ellipses: Ellipses) -> dict[str, Floats]:
    return {"ellipse_a": ellipses.a, "ellipse_b": ellipses.b, "ellipse_azimuth": np.degrees(ellipses.azimuth)}


def confidence_columns(ellipses: Ellipses, confidence: float, factor: float, enlarged: float) -> dict[str, Floats]:
    ones = np.ones(len(ellipses.a))
    sized = {"confidence_a": factor * ellipses.a, "confidence_b": factor * ellipses.b}
    return {
        **ellipse_columns(ellipses),
        "confidence": 100 * confidence * ones,
        **sized,
        "magnification": enlarged * ones,
    }


def ellipses_layer(points: Positions, confidence: float, factor: float, enlarged: float) -> Layer:
    """`factor` brings a standard ellipse to the `confidence`, and the geometry is `enlarged` times that."""
    points = points.take(points.ellipses.a > 0)
    ellipses, turns = points.ellipses, np.exp(1j * np.linspace(0, 2 * np.pi, ELLIPSE_SIDES + 1))
    turns[-1] = turns[0]
    rim = (ellipses.a[:, None] * turns.real + 1j * ellipses.b[:, None] * turns.imag) * np.exp(1j * ellipses.azimuth)[
        :, None
    ]
    vertices = points.coordinates[:, None, :2] + factor * enlarged * np.stack([rim.imag, rim.real], axis=-1)
    columns = {"id": points.ids, **confidence_columns(ellipses, confidence, factor, enlarged)}
    return Layer(columns, POLYGON, vertices, styles.ellipses, ellipses_title(confidence, enlarged))


def names(survey: Survey, numbers: Ints) -> Any:
    """The ids of points by number, with None for -1."""
    return np.array([*survey.points.ids, None], dtype=object)[numbers]


def segments(survey: Survey, points: Positions, start: Ints, end: Ints) -> Floats:
    places = points.rows(survey.points.ids)[:, :2]
    return np.stack([places[start], places[end]], axis=1)


def observations_layer(survey: Survey, points: Positions, found: Residuals, **more: Any) -> Layer:
    """One feature for each scalar observation, from station to target."""
    observations = survey.observations
    angular = observations.of(*ANGULAR)
    large, small = np.where(angular, DEGREE, 1.0), small_units(survey)
    adjusted = observations.value + found.residual
    columns = {
        **sight_columns(survey),
        "observed": observations.value / large,
        "adjusted": np.where(angular, whole_circle(adjusted), adjusted) / large,
        "residual": found.residual / small,
        "sd": found.sd / small,
        "redundancy": found.redundancy,
        "w": found.w,
        "mdb": found.mdb / small,
        "status": found.status,
        "effect": found.effect,
        **more,
    }
    return Layer(
        columns, LINE, segments(survey, points, observations.station, observations.target), styles.residual_lines
    )


def control_layer(survey: Survey, unit: float = 1.0) -> Layer:
    columns = control_columns(survey)
    vertices = np.column_stack([columns["easting"], columns["northing"]])[:, None, :]
    return Layer(
        {**columns, "easting": columns["easting"] / unit, "northing": columns["northing"] / unit},
        POINT,
        vertices,
        styles.points,
    )


def by_id(points: Positions, values: Mapping[str, float]) -> Floats:
    """A column for the points layer, null for the points that have no value."""
    return np.array([values.get(name, np.nan) for name in points.ids], dtype=float)


def lines_layer(
    points: Positions, start: Sequence[str], end: Sequence[str], style: Style = styles.lines, **columns: Any
) -> Layer:
    vertices = np.stack([points.rows(ids)[:-1, :2] for ids in (start, end)], axis=1)
    return Layer({"station": start, "target": end, **columns}, LINE, vertices, style)


def legs_layer(points: Positions, start: Sequence[str], end: Sequence[str], legs: Floats, final: Floats) -> Layer:
    """A traverse's legs (northing + easting·i), before and after the linear correction."""
    return lines_layer(
        points,
        start,
        end,
        length=np.abs(legs),
        bearing_deg=np.degrees(whole_circle(np.angle(legs))),
        departure=legs.imag,
        latitude_difference=legs.real,
        correction_east=(final - legs).imag,
        correction_north=(final - legs).real,
        final_length=np.abs(final),
        final_bearing_deg=np.degrees(whole_circle(np.angle(final))),
    )


def shots_layer(survey: Survey, points: Positions, found: Residuals) -> Layer:
    """One line for each row of a detail survey, with how far it misses its target."""
    observations = survey.observations
    first, row = first_of_each(observations.row)
    vertices = segments(survey, points, observations.station[first], observations.target[first])
    east, north = (vertices[:, 1] - vertices[:, 0]).T
    columns = {
        "row": observations.row[first],
        "station": names(survey, observations.station[first]),
        "target": names(survey, observations.target[first]),
        "bearing_deg": np.degrees(whole_circle(np.arctan2(east, north))),
        "length": np.hypot(east, north),
    }
    for name, kinds, unit in (("residual_angle", BEARINGS, ARCSECOND), ("residual_length", LENGTHS, 1.0)):
        columns[name] = group_means(row, np.where(observations.of(*kinds), found.residual / unit, np.nan), len(first))
    rank = np.zeros(len(first), dtype=int)
    rank[row[found.status == USED]], rank[row[found.status == SUSPECT]] = 1, 2
    return Layer(
        {**columns, "status": np.array([EXCLUDED, USED, SUSPECT], dtype=object)[rank]}, LINE, vertices, styles.shots
    )


def closures_layer(points: Positions, closures: Sequence[Closure]) -> Layer:
    """Each loop or route as one line, with its misclosure in metres."""
    columns = {
        "loop": np.arange(1, len(closures) + 1),
        "route": [",".join(closure.points) for closure in closures],
        "length": np.array([closure.size for closure in closures], dtype=float),
        "misclosure": np.array(
            [c.misclosure if isinstance(c.misclosure, float) else abs(c.misclosure) for c in closures]
        ),
        "allowed": np.array([closure.allowed for closure in closures], dtype=float),
        "passed": np.array([closure.passed for closure in closures], dtype=bool),
    }
    numbers, places = points.numbers, np.vstack([points.coordinates[:, :2], [np.nan, np.nan]])
    return Layer(
        columns, LINE, [places[[numbers.get(name, -1) for name in c.points]] for c in closures], styles.tested_lines
    )


def sight_columns(survey: Survey) -> dict[str, Any]:
    observations = survey.observations
    return {
        "row": observations.row,
        **{end: names(survey, getattr(observations, end)) for end in ("station", "target", "backsight")},
        "kind": np.array([kind.column for kind in Kind], dtype=object)[observations.kind],
    }


def small_units(survey: Survey) -> Floats:
    """The size of each observation's residual unit: an arcsecond or a metre."""
    return np.where(survey.observations.of(*ANGULAR), ARCSECOND, 1.0)
