"""The reports of resections, intersections, detail points and setting out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ....engines.adjustment.result import EXCLUDED, SUSPECT
from ....engines.cogo.loci import Circle, Line, carrier
from ....engines.cogo.plane import as_rows
from ....engines.common.text import Text, listed, natural
from ....engines.geodesy.ground import Ground
from ....engines.points.crossing import Crossing
from ....engines.points.detail import OrientedSetup
from ....engines.points.fixes import Fixes
from ....engines.points.intersection import Intersected
from ....engines.points.resection import Resected
from ....engines.points.setting_out import Stakes
from ...styles.palette import BLUE, GREY, RED
from ...terms import STATUSES
from ..plot import Circles, Plot, Strokes
from ..report import (
    Angle,
    Cell,
    Column,
    Flag,
    Illustration,
    Report,
    Section,
    Table,
    Verdict,
    decimals,
    metres,
    mm,
    plain,
    small,
    whole,
)
from . import common
from .common import POINT, STATION
from .instrument import face_errors_table

DOF, SIGMA0 = Text("Degrees of freedom"), Text("Sigma0")


def resection_report(fixes: Fixes[Resected], ground: Ground | None, a_priori: bool) -> list[Section]:
    solved = [(one, one.triple) for one in _in_order(fixes.details) if one.triple is not None]
    circles = [
        _circles(Text("danger circle"), [triple.danger for _, triple in solved], RED),
        _circles(Text("circle of an angle"), [carrier(arc) for _, triple in solved[:5] for arc in triple.arcs], BLUE),
    ]
    plane = decimals(4, 1 / common.unit_of(ground))

    def place(point: complex) -> tuple[Cell, Cell]:
        return plane(point.imag), plane(point.real)

    def circle_rows() -> Iterator[tuple[Cell, ...]]:
        for one, triple in solved:
            curves = [*(carrier(arc) for arc in triple.arcs), triple.danger]
            names = [one.through[:2], one.through[1:], one.through]
            for curve, through, angle in zip(curves, names, (triple.first, triple.second, np.nan)):
                shape = (
                    (*place(curve.centre), metres(curve.radius))
                    if isinstance(curve, Circle)
                    else ("", "", Text("a straight line"))
                )
                kind = Text("danger circle") if np.isnan(angle) else Text("circle of an angle")
                yield one.station, kind, " – ".join(through), Angle(angle), *shape

    def check_rows() -> Iterator[tuple[Cell, ...]]:
        for one, triple in solved:
            first = triple.by_two_circles()
            if first is not None and not np.isnan(one.from_danger):
                for name, point in (
                    (Text("Two circles"), first),
                    (Text("Gauss (Pothenot)"), triple.by_gauss()),
                    (Text("Cassini"), triple.by_cassini()),
                ):
                    yield (
                        one.station,
                        name,
                        *place(point),
                        Text("does not apply") if np.isnan(point) else mm(abs(point - first)),
                    )

    return [
        common.plan(fixes.points, [common.sights(fixes.survey, fixes.points)], circles),
        common.coordinates(fixes.points, ground, remark=_scaling(a_priori)),
        Table.of_rows(
            Text("Stations"),
            [
                STATION,
                Text("Predicted error (mm)"),
                Text("From the danger circle (m)"),
                Text("Good geometry"),
                DOF,
                SIGMA0,
            ],
            [
                (d.station, mm(d.error), plain(d.from_danger), Flag(not d.weak), whole(d.dof), plain(d.sigma0))
                for d in _in_order(fixes.details)
            ],
        ),
        Table.of_rows(
            Text("The circles of the strongest three points"),
            [
                STATION,
                Text("Circle"),
                Text("Through"),
                Text("Angle"),
                Text("Centre's easting"),
                Text("Centre's northing"),
                Text("Radius (m)"),
            ],
            circle_rows(),
        ),
        Table.of_rows(
            Text("Checks on those three points"),
            [STATION, Text("Method"), Text("Easting"), Text("Northing"), Text("Difference (mm)")],
            check_rows(),
            remark=Text("They check the arithmetic, not the observations."),
        ),
        _checks(fixes, Text("Checks: measurements that fixed no point")),
        common.by_station(fixes.survey, fixes.residuals),
    ]


def intersection_report(fixes: Fixes[Intersected], ground: Ground | None, a_priori: bool) -> list[Section]:
    return [
        common.plan(fixes.points, [common.sights(fixes.survey, fixes.points)]),
        common.coordinates(fixes.points, ground, remark=_scaling(a_priori)),
        Table.of_rows(
            Text("Intersections"),
            [POINT, Text("Rays"), Text("Distances"), Text("Angle of intersection"), DOF, SIGMA0],
            [
                (
                    d.point,
                    whole(d.rays),
                    whole(d.distances),
                    Angle(d.crossing, decimals=0),
                    whole(d.dof),
                    plain(d.sigma0),
                )
                for d in _in_order(fixes.details)
            ],
        ),
        _checks(fixes, Text("Checks: measurements that fixed no point")),
        common.by_station(fixes.survey, fixes.residuals),
    ]


def crossing_report(fixes: Fixes[Crossing], ground: Ground | None) -> list[Section]:
    ends = fixes.points.rows([name for d in fixes.details for end in d.ends for name in (end, d.point)])[:-1, :2]
    return [
        common.plan(fixes.points, [Strokes(Text("line"), ends[::2], ends[1::2], GREY)]),
        common.coordinates(fixes.points, ground),
        Table.of_rows(
            Text("Intersections"),
            [POINT, Text("First line"), Text("Second line"), Text("Angle of intersection"), Text("Between the points")],
            [
                (d.point, " – ".join(d.ends[:2]), " – ".join(d.ends[2:]), Angle(d.angle), Flag(d.inside))
                for d in fixes.details
            ],
        ),
    ]


def detail_report(fixes: Fixes[OrientedSetup], ground: Ground | None) -> list[Section]:
    survey, found = fixes.survey, fixes.residuals
    observations = survey.observations
    codes = [survey.codes.get(name, "") for name in fixes.points.ids]
    return [
        common.plan(fixes.points, [common.sights(survey, fixes.points)]),
        Table.of_rows(
            Text("Setups"),
            [
                STATION,
                Text("Backsights"),
                Text("Bearing of the circle's zero"),
                Text("Largest residual"),
                Text("Shots"),
            ],
            [
                (
                    d.station,
                    Text("{name}", name=listed(survey.points.named(np.unique(observations.target[d.backsights])), 6)),
                    Angle(d.orientation),
                    small(max(np.nan_to_num(found.residual[d.backsights]).tolist(), key=abs, default=np.nan)),
                    whole(d.shots),
                )
                for d in fixes.details
            ],
        ),
        _checks(fixes, Text("Backsights and checks"), found.status == SUSPECT),
        common.coordinates(
            fixes.points, ground, Column(Text("Code"), codes), remark=Text("The deviations are predicted.")
        ),
    ]


def fixes_report(fixes: Fixes[Any], sections: Sequence[Section], ground: Ground | None) -> Report:
    count = sum(status in ("computed", "ambiguous") for status in fixes.points.status)
    reasons, advice = [*listed(fixes.refused, 30), *listed(fixes.doubts, 3)], []
    suspects = np.flatnonzero(fixes.residuals.status == SUSPECT).tolist()
    if suspects:
        reasons.append(
            Text(
                "These observations fail their test: {names}.",
                names=listed((common.observation(fixes.survey, k) for k in suspects), 6),
            )
        )
        advice.append(Text("Check them against the field book."))
    if "ambiguous" in fixes.points.status:
        reasons.append(Text("Some points have two solutions. See the warnings."))
    checked = () if fixes.checked is None else set(fixes.points.take(fixes.checked).ids)
    blind = [d[0] for d in fixes.details if getattr(d, "dof", 1) == 0 and d[0] not in checked]
    if blind:
        reasons.append(
            Text("With no redundant observation, an error would not show in: {points}.", points=listed(blind))
        )
    headline = Text("Points fixed: {count}.", count=count)
    if not fixes.passed:
        headline = Text("Points fixed: {count}, but some need attention.", count=count)
    return Report(
        Verdict(fixes.passed, headline, reasons, advice),
        [*fixes.doubts, *fixes.notes],
        [*sections, face_errors_table(fixes.faces), *common.grid(ground, fixes.reductions)],
    )


def setting_out_report(stakes: Stakes, codes: Sequence[str], ground: Ground | None, notes: Sequence[Text]) -> Report:
    plane = decimals(3, 1 / common.unit_of(ground))
    columns = [
        Column(POINT, stakes.ids),
        Column(Text("Angle to turn"), stakes.angle, Angle),
        Column(Text("Distance (m)"), stakes.distance, metres),
        Column(Text("Height difference"), stakes.rise, metres),
        Column(Text("Bearing"), stakes.bearing, Angle),
        Column(Text("Back bearing"), stakes.back_bearing, Angle),
        Column(Text("Easting"), stakes.coordinates[:, 0], plane),
        Column(Text("Northing"), stakes.coordinates[:, 1], plane),
        Column(Text("Code"), codes),
    ]
    places = np.vstack([stakes.origin, stakes.coordinates])[:, :2]
    starts = np.broadcast_to(places[0], places[1:].shape)
    strokes = [
        Strokes(Text("sight"), starts[1:], places[2:], GREY),
        Strokes(Text("backsight"), starts[:1], places[1:2], BLUE, 1.5, True),
    ]
    headline = Text("Stand on {station}, and set zero on {backsight}.", station=stakes.station, backsight=stakes.ids[0])
    reasons = [
        Text(
            "Turn the angles clockwise. Distances are horizontal, as measured on the ground; bearings are on the grid."
        ),
        Text("As a check, the backsight should be {distance:.3f} m away.", distance=stakes.distance[0]),
    ]
    sections: list[Section] = [
        Table(Text("Setting-out list"), columns, most=10_000),
        Illustration(Text("Plan"), Plot((stakes.station, *stakes.ids), places, np.arange(len(places)) < 2, strokes)),
    ]
    return Report(
        Verdict(None, headline, reasons), [*notes, *stakes.notes], [*sections, *common.grid(ground, stakes.reductions)]
    )


def _in_order(details: Sequence[Any]) -> list[Any]:
    """By the id with which each begins: P2 before P10."""
    return sorted(details, key=lambda detail: natural(detail[0]))


def _scaling(a_priori: bool) -> Text:
    if a_priori:
        return Text("Deviations and standard ellipses are a priori: they are not scaled by sigma0.")
    return Text(
        "Deviations are scaled by each point's own sigma0 where it has redundancy, and are a priori where it has none."
    )


def _circles(meaning: Text, curves: Sequence[Line | Circle], colour: str) -> Circles:
    circles = [curve for curve in curves if isinstance(curve, Circle)]
    return Circles(meaning, as_rows([c.centre for c in circles]), np.array([c.radius for c in circles]), colour)


def _checks(fixes: Fixes[Any], title: Text, more: np.ndarray | bool = False) -> Table:
    """The measurements that were tested against the result, and any `more`. Those that fail come first."""
    found = fixes.residuals
    which = more if fixes.checks is None else fixes.checks | more
    at = np.flatnonzero(which & (found.status != EXCLUDED) & ~np.isnan(found.residual))
    columns = [
        *common.observation_columns(fixes.survey),
        common.sized(Text("Residual"), fixes.survey, found.residual),
        Column(Text("Standardised residual"), found.w, plain),
        Column(Text("Status"), found.status, STATUSES.__getitem__),
    ]
    return Table(
        title,
        columns,
        order=at[np.argsort(found.status[at] != SUSPECT, kind="stable")].tolist(),
        most=400,
    )
