"""The report of a traverse network."""

from __future__ import annotations

from collections.abc import Iterator

from ....engines.cogo.plane import as_rows
from ....engines.common.text import Text, listed
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.reduction import Reductions
from ....engines.traverse.examination import Examination
from ....engines.traverse.limits import Limits
from ....engines.traverse.network import CorrectedNetwork, Stage
from ...styles.palette import BLUE
from ..plot import Strokes
from ..report import Cell, Facts, Report, Table, Verdict, decimals, metres, signed_mm, small, whole
from . import common
from .instrument import face_errors_table
from .traverse import (
    STANDARDS,
    angular_closures,
    height_closures,
    linear_closures,
    route_name,
)
from .traverse_checks import checks_table, closure_reasons, verdict

MOST_LOOPS = 60


def traverse_network_report(
    result: CorrectedNetwork, found: Examination, limits: Limits, ground: Ground | None, reductions: Reductions | None
) -> Report:
    angles, plane, places = result.angles, result.plane, as_rows(result.plane.values)
    facts: list[tuple[Text, Cell]] = [
        (Text("Legs"), whole(len(result.legs))),
        (Text("Boundaries"), whole(len(plane.circuits.boundaries))),
        (Text("Closed loops"), whole(sum(loop.closed for loop in plane.circuits.loops))),
        (Text("Link routes"), whole(sum(not loop.closed for loop in plane.circuits.loops))),
        (Text("Limits"), STANDARDS[limits.standard]),
        (Text("Rounds of correction"), whole(max(angles.rounds, plane.rounds))),
    ]
    start = [Text("Loop"), Text("Boundary")]
    sections = [
        Facts(Text("Traverse network"), facts),
        common.plan(result.points, [Strokes(Text("leg"), places[result.start], places[result.end], BLUE, 1.5)]),
        Table.of_rows(
            Text("Horizons"),
            [common.STATION, Text("Misclosure")],
            [(name, small(gap)) for name, gap in result.horizons.items()],
            most=200,
        ),
        angular_closures(angles.closures),
        Table.of_rows(
            Text("Shares and corrections of the angles"),
            [*start, Text("Legs"), Text("Share"), Text("Correction"), Text("For each leg")],
            [
                (*first, decimals(1)(size), metres(share), small(total.real), small(total.real / size))
                for *first, size, share, total in _shares(angles)
            ],
            remark=Text("An angle takes half from each of its two legs. A fixed bearing counts as half a leg."),
        ),
        linear_closures(plane.closures),
        Table.of_rows(
            Text("Shares and corrections of the coordinates"),
            [*start, Text("Length (m)"), Text("Share"), Text("Correction east (mm)"), Text("Correction north (mm)")],
            [
                (*first, metres(size), metres(share), signed_mm(total.imag), signed_mm(total.real))
                for *first, size, share, total in _shares(plane)
            ],
        ),
        checks_table(found),
        common.coordinates(result.points, ground),
        height_closures(result.heights.closures),
        face_errors_table(found.faces),
        *common.grid(ground, reductions),
    ]
    return Report(_verdict(result, found), [*found.warnings, *result.notes], sections)


def _shares(stage: Stage) -> Iterator[tuple[Cell, Cell, float, float, complex]]:
    """Each loop's boundaries, with their corrections in the loop's own sense."""
    for number, loop in enumerate(stage.circuits.loops[:MOST_LOOPS], 1):
        whole_loop = sum(stage.weights[boundary] for boundary, _ in loop.steps)
        for boundary, sense in loop.steps:
            name = route_name([stage.names[vertex] for vertex in stage.circuits.boundaries[boundary].vertices[::sense]])
            yield (
                whole(number),
                name,
                stage.weights[boundary],
                stage.weights[boundary] / whole_loop,
                sense * stage.totals[boundary],
            )


def _verdict(result: CorrectedNetwork, found: Examination) -> Verdict:
    angular, linear = result.angles.closures, result.plane.closures
    reasons = [Text("At worst: {reason}", reason=reason) for reason in closure_reasons(angular, linear)]
    failing = dict.fromkeys(route_name(closure.points) for closure in (*angular, *linear) if not closure.passed)
    if failing:
        reasons.insert(0, Text("Outside their limits: {loops}.", loops=listed(failing, 5)))
    unclosed = Verdict(False, Text("Not passed: the points are computed, but nothing checks them."))
    advice = Text("Look first at what the failing loops have in common, or let “Adjust network” find the blunder.")
    return verdict(found, angular, linear, result.heights.closures, reasons, advice, unclosed)
