"""The classical traverse sheet."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.cogo.plane import as_rows
from ....engines.common.angles import ARCSECOND, dms, quadrant, whole_circle
from ....engines.common.arrays import Floats
from ....engines.common.closure import Closure
from ....engines.common.text import Text, listed
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.reduction import Reductions
from ....engines.traverse.limits import Limits, Standard
from ....engines.traverse.rules import Rule
from ....engines.traverse.traverse import Shape, TraverseSheet
from ...styles.palette import BLUE, GREY
from ..plot import Strokes
from ..report import (
    Angle,
    Cell,
    Column,
    Facts,
    Flag,
    Number,
    Report,
    Section,
    Table,
    Verdict,
    decimals,
    metres,
    mm,
    plain,
    ratio,
    signed_mm,
    small,
    whole,
)
from . import common
from .network import residuals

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
signed_metres = decimals(3, sign="+")


def traverse_report(
    result: TraverseSheet,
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
    if result.form is Shape.CLOSED:
        facts.append((Text("Area on the grid (m²)"), plain(result.area)))
    if result.adjustment is not None and result.adjustment.dof > 0:
        facts.append((Text("Sigma0, by which the deviations are scaled"), plain(result.adjustment.sigma0)))
    sight = common.sights(result.part, result.points)._replace(colour=GREY, dashed=True)
    sections = [
        Facts(Text("Traverse"), facts),
        common.plan(result.points, [sight, Strokes(Text("leg"), places[:-1], places[1:], BLUE, 2.0)]),
        angular_closures(result.carried.closures),
        _angles(result),
        linear_closures(result.linear),
        _components(result),
        common.coordinates(result.points, ground),
        _final(result),
        height_closures(result.vertical),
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
        *([residuals(result.adjustment, 25)] if result.adjustment else []),
        *common.grid(ground, reductions),
    ]
    return Report(_verdict(result), result.notes, sections)


def _verdict(result: TraverseSheet) -> Verdict:
    reasons = [*closure_reasons(result.carried.closures, result.linear), *result.hints, *result.doubts]
    if result.linear and not result.carried.closures:
        reasons.append(Text("No second known bearing checks the angles."))
    if result.unchecked and result.linear:
        reasons.append(
            Text("An error could move these points without showing: {points}.", points=listed(result.unchecked))
        )
    if result.form is Shape.OPEN:
        headline = Text("Unchecked: this is an open traverse, so an error would not show.")
        return Verdict(False, headline, reasons, [Text("Close it on a known point before you rely on it.")])
    if result.passed:
        return Verdict(True, Text("Passed: the misclosures are within their limits."), reasons)
    return Verdict(
        False,
        failure(result.doubts, [*result.carried.closures, *result.linear]),
        reasons,
        [Text("Check the field book, and observe again what is wrong.")],
    )


def failure(doubts: Sequence[Text], closures: Sequence[Closure]) -> Text:
    if doubts and all(closure.passed for closure in closures):
        return Text("Not passed: the field book disagrees with itself.")
    return Text("Not passed: a misclosure is outside its limit. The coordinates are computed, but do not use them yet.")


def closure_reasons(angular: Sequence[Closure], linear: Sequence[Closure]) -> Iterator[Text]:
    """The worst of each sort."""

    def worst(closures: Sequence[Closure]) -> list[Closure]:
        return sorted(closures, key=lambda closure: -abs(closure.misclosure) / max(closure.allowed, 1e-12))[:1]

    for closure in worst(angular):
        values = {"size": closure.misclosure.real / ARCSECOND, "allowed": closure.allowed / ARCSECOND}
        yield Text("The angular misclosure is {size:+.1f}″, and {allowed:.1f}″ is allowed.", **values)
    for closure in worst(linear):
        size = abs(closure.misclosure)
        yield Text(
            "The linear misclosure is {size:.3f} m, or {ratio}, and {allowed:.3f} m is allowed.",
            size=size,
            ratio=str(_accuracy(closure)),
            allowed=closure.allowed,
        )


def route_name(points: Sequence[str], most: int = 8) -> str:
    return " – ".join(points if len(points) <= most else [*points[: most - 2], "…", points[-1]])


def _accuracy(closure: Closure) -> Number:
    return ratio(closure.size / max(abs(closure.misclosure), 1e-12))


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
        Column(Text("Relative accuracy"), closures, _accuracy),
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


def _angles(result: TraverseSheet) -> Table:
    turns = list(result.carried.turns.values())
    observed, correction = (np.array([getattr(turn, name) for turn in turns]) for name in ("observed", "correction"))
    columns = [
        Column(common.STATION, turns, lambda turn: turn.station),
        Column(Text("From"), turns, lambda turn: turn.back),
        Column(Text("To"), turns, lambda turn: turn.fore),
        Column(Text("Observed angle"), observed, Angle),
        Column(Text("Correction"), correction, small),
        Column(Text("Corrected angle"), observed + correction, Angle),
    ]
    footer = (Text("Sum"), "", "", Angle(observed.sum()), small(correction.sum()), Angle((observed + correction).sum()))
    return Table(Text("Angles"), columns, Text("Clockwise, as the mean of faces and rounds."), footer=footer)


def _leg_names(result: TraverseSheet) -> Column:
    return Column(LEG, range(len(result.legs)), lambda k: " → ".join(result.route[k : k + 2]))


def _components(result: TraverseSheet) -> Section:
    legs, change = result.legs, result.final - result.legs
    numbers = [np.abs(legs), legs.imag, legs.real, change.imag, change.real]
    writers = [metres, signed_metres, signed_metres, signed_mm, signed_mm]
    titles = [
        Text("Length (m)"),
        Text("Departure ΔE (m)"),
        Text("Latitude ΔN (m)"),
        Text("Correction east (mm)"),
        Text("Correction north (mm)"),
    ]
    columns = [
        _leg_names(result),
        Column(Text("Bearing"), result.carried.bearings, Angle),
        Column(Text("Quadrant bearing"), result.carried.bearings, quadrant_bearing),
        *map(Column, titles, numbers, writers),
    ]
    footer: Sequence[Cell] = (
        Text("Sum"),
        "",
        "",
        *(write(float(column.sum())) for write, column in zip(writers, numbers)),
    )
    return Table(Text("Latitudes and departures"), columns, footer=footer)


def _final(result: TraverseSheet) -> Table:
    final = result.final
    bearings = whole_circle(np.angle(final))
    columns = [
        _leg_names(result),
        Column(Text("Departure ΔE (m)"), final.imag, signed_metres),
        Column(Text("Latitude ΔN (m)"), final.real, signed_metres),
        Column(Text("Length (m)"), np.abs(final), metres),
        Column(Text("Bearing"), bearings, Angle),
        Column(Text("Quadrant bearing"), bearings, quadrant_bearing),
    ]
    return Table(Text("Final lengths and bearings"), columns)
