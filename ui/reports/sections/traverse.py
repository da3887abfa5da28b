"""The classical traverse sheet."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.cogo.plane import as_rows
from ....engines.common.angles import dms, quadrant, whole_circle
from ....engines.common.arrays import Floats
from ....engines.common.closure import Closure
from ....engines.common.feddan import in_feddan
from ....engines.common.text import Text, arrowed, dashed, listed
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.reduction import Reductions
from ....engines.traverse.area import Enclosed
from ....engines.traverse.examination import Examination
from ....engines.traverse.limits import Limits, Standard
from ....engines.traverse.rules import Rule
from ....engines.traverse.traverse import TraverseSheet
from ...styles.palette import BLUE, GREY
from ..plot import Strokes
from ..report import (
    Angle,
    Cell,
    Column,
    Facts,
    Flag,
    Report,
    Section,
    Table,
    Verdict,
    metres,
    mm,
    plain,
    signed_mm,
    small,
    whole,
)
from . import common
from .instrument import face_errors_table
from .network import residuals
from .traverse_checks import accuracy, checks_table, closure_reasons, verdict
from .traverse_form import computation_form

RULES = {
    Rule.BOWDITCH: Text("Bowditch (compass)"),
    Rule.TRANSIT: Text("Transit"),
    Rule.TANGENT: Text("Tangent"),
    Rule.CRANDALL: Text("Crandall"),
    Rule.LEAST_SQUARES: Text("Least squares"),
}
STANDARDS = {
    Standard.RURAL: Text("Egyptian Survey, rural"),
    Standard.TOWN: Text("Egyptian Survey, town: principal"),
    Standard.TOWN_SECONDARY: Text("Egyptian Survey, town: secondary"),
    Standard.OWN: Text("Own limits"),
}
LEG, MISCLOSURE, ALLOWED, PASSED = Text("Leg"), Text("Misclosure"), Text("Allowed"), Text("Passed")


def traverse_report(
    result: TraverseSheet,
    found: Examination,
    area: Enclosed,
    limits: Limits,
    shifts: dict[Rule, Floats],
    ground: Ground | None,
    reductions: Reductions | None,
) -> Report:
    places = as_rows(result.places)
    facts: list[tuple[Text, Cell]] = [
        (Text("Kind"), result.form.value),
        (Text("Route"), route_name(result.route, 30)),
        (Text("Method"), RULES[result.rule]),
        (Text("Limits"), STANDARDS[limits.standard]),
        (Text("Length (m)"), metres(float(np.abs(result.legs).sum()))),
    ]
    ids = result.framework.book.ids
    known_directions = [arrowed((ids[station], ids[target])) for station, target in sorted(result.carried.oriented_on)]
    if known_directions:
        facts.append((Text("Oriented on"), Text("{sights}", sights=listed(known_directions))))
    facts += _areas(area, ground)
    if result.adjustment is not None and result.adjustment.dof > 0:
        facts.append((Text("Sigma0, by which the deviations are scaled"), plain(result.adjustment.sigma0)))
    sight = common.sights(result.part, result.points)._replace(colour=GREY, dashed=True)
    sections: list[Section] = [
        Facts(Text("Traverse"), facts),
        common.plan(result.points, [sight, Strokes(Text("leg"), places[:-1], places[1:], BLUE, 2.0)]),
        angular_closures(result.carried.closures),
        linear_closures(result.linear),
        checks_table(found),
        computation_form(result, ground),
        common.coordinates(result.points, ground),
        _final(result),
        height_closures(result.vertical),
        face_errors_table(found.faces),
        Table.of_rows(
            Text("How far the other rules would move the points"),
            [Text("Method"), Text("Largest shift (mm)"), Text("At"), Text("Mean shift (mm)")],
            [
                (
                    RULES[rule],
                    mm(moved.max()),
                    result.route[int(moved.argmax())],
                    mm(moved[moved > 0].mean() if moved.any() else 0.0),
                )
                for rule, moved in shifts.items()
            ],
        ),
    ]
    if result.adjustment is not None:
        adjustment = result.adjustment
        sections += [residuals(adjustment, 25), common.by_station(adjustment.survey, adjustment.residuals)]
    sections += common.grid(ground, reductions)
    return Report(_verdict(result, found), [*found.warnings, *result.notes, *area.warnings], sections)


def _verdict(result: TraverseSheet, found: Examination) -> Verdict:
    angular = result.carried.closures
    unclosed = Verdict(
        False,
        Text("Unchecked: this is an open traverse, so an error would not show."),
        advice=[Text("Close it on a known point before you rely on it.")],
    )
    reasons = [*closure_reasons(angular, result.linear), *result.hints]
    advice = Text("Check the field book, and observe again what is wrong.")
    return verdict(found, angular, result.linear, result.vertical, reasons, advice, unclosed)


def _areas(area: Enclosed, ground: Ground | None) -> Iterator[tuple[Text, Cell]]:
    if not np.isnan(area.on_grid):
        yield Text("Area on the grid (m²)"), plain(area.on_grid)
        if ground is not None and not ground.is_site_grid:
            yield Text("Area on the ground (m²)"), plain(area.on_ground)
        yield Text("Area on the ground in feddan"), in_feddan(area.on_ground).text


def route_name(points: Sequence[str], most: int = 8) -> str:
    return dashed(points if len(points) <= most else [*points[: most - 2], "…", points[-1]])


def _closures(title: Text, closures: Sequence[Closure], *columns: Column) -> Table:
    """Numbered as they come. Where there are many, those that fail are first."""
    numbers = [Column(Text("No."), range(1, len(closures) + 1), whole)] if len(closures) > 1 else []
    order = sorted(range(len(closures)), key=lambda k: len(closures) > 30 and closures[k].passed)
    columns = (
        *numbers,
        Column(Text("Route"), closures, lambda c: route_name(c.points)),
        *columns,
        Column(PASSED, closures, lambda c: Flag(c.passed)),
    )
    return Table(title, columns, order=order, most=200)


def angular_closures(closures: Sequence[Closure]) -> Table:
    return _closures(
        Text("Angular misclosure"),
        closures,
        Column(Text("Angles"), closures, lambda c: whole(c.size)),
        Column(MISCLOSURE, closures, lambda c: small(c.misclosure.real)),
        Column(ALLOWED, closures, lambda c: Angle(c.allowed, True, 1, "")),
    )


def linear_closures(closures: Sequence[Closure]) -> Table:
    return _closures(
        Text("Linear misclosure"),
        closures,
        Column(Text("Length (m)"), closures, lambda c: metres(c.size)),
        Column(Text("East (mm)"), closures, lambda c: signed_mm(c.misclosure.imag)),
        Column(Text("North (mm)"), closures, lambda c: signed_mm(c.misclosure.real)),
        Column(Text("Misclosure (mm)"), closures, lambda c: mm(abs(c.misclosure))),
        Column(Text("Bearing"), closures, lambda c: Angle(whole_circle(cmath.phase(c.misclosure)), decimals=0)),
        Column(Text("Relative accuracy"), closures, accuracy),
        Column(Text("Allowed (mm)"), closures, lambda c: mm(c.allowed)),
    )


def height_closures(closures: Sequence[Closure]) -> Table:
    return _closures(
        Text("Misclosure in height"),
        closures,
        Column(Text("Length (m)"), closures, lambda c: metres(c.size)),
        Column(Text("Misclosure (mm)"), closures, lambda c: signed_mm(c.misclosure.real)),
        Column(Text("Allowed (mm)"), closures, lambda c: mm(c.allowed)),
    )


def quadrant_bearing(bearing: float) -> Text:
    north, angle, east = quadrant(bearing)
    return Text(
        "{first} {angle} {second}",
        first=Text("N") if north else Text("S"),
        angle=dms(angle),
        second=Text("E") if east else Text("W"),
    )


def _final(result: TraverseSheet) -> Table:
    final = result.final
    bearings = whole_circle(np.angle(final))
    columns = [
        Column(LEG, range(len(final)), lambda k: arrowed(result.route[k : k + 2])),
        Column(Text("Length (m)"), np.abs(final), metres),
        Column(Text("Bearing"), bearings, Angle),
        Column(Text("Quadrant bearing"), bearings, quadrant_bearing),
        Column(Text("Quadrant bearing by the corrected angles"), result.carried.bearings, quadrant_bearing),
    ]
    return Table(Text("Final lengths and bearings"), columns)
