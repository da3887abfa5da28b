"""The report of a triangulation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ....engines.common.angles import ARCSECOND
from ....engines.common.arrays import Floats
from ....engines.common.text import Text, listed
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.reduction import Reductions
from ....engines.survey.survey import Survey
from ....engines.triangulation.equal_shifts import Shifts
from ....engines.triangulation.figure_conditions import Sort
from ....engines.triangulation.triangulation import ORDERS, AdjustedFigure
from ..report import Angle, Cell, Column, Facts, Flag, Number, Report, Section, Table, Verdict, plain, whole
from . import common
from .common import adjusted_table
from .instrument import face_errors_table
from .traverse import route_name

ORDER_NAMES = (Text("First order"), Text("Second order"), Text("Third order"), Text("Fourth order"))


def triangulation_report(
    result: AdjustedFigure, order: int, ground: Ground | None, reductions: Reductions | None
) -> Report:
    """`result.survey` holds the means on the ground."""
    excess = np.zeros(len(result.taken)) if reductions is None else reductions.corrections[result.taken]
    counts = Counter(condition.sort for condition in result.conditions)
    facts: list[tuple[Text, Cell]] = [
        (Text("Conditions: {sort}", sort=sort.value), whole(counts[sort])) for sort in Sort if counts[sort]
    ]
    if result.shifts is None and result.solved.dof:
        facts.append((Text("Sigma0, by which the deviations are scaled"), plain(result.solved.sigma0)))
    sections: list[Section] = [
        Facts(Text("Figure"), facts),
        common.plan(result.points, [common.sights(result.survey, result.points)]),
        Table.of_rows(
            Text("Triangles"),
            [Text("Triangle"), Text("Sum of the angles"), Text("Spherical excess"), Text("Misclosure"), Text("Passed")],
            [
                (
                    " – ".join(t.points),
                    Angle(np.pi + t.misclosure + float(t.form @ excess), decimals=2),
                    Angle(float(t.form @ excess) if reductions else np.nan, True, 2),
                    Angle(t.misclosure, True, 2),
                    Flag(abs(t.misclosure) / ARCSECOND <= ORDERS[order][1] + 1e-6),
                )
                for t in result.triangles
            ],
        ),
        _conditions(result, order),
        *(() if result.shifts is None else _shifts(result.shifts, result.survey)),
        adjusted_table(result.survey, result.residuals, result.sd_adjusted),
        face_errors_table(result.readings.whole.faces),
        common.coordinates(result.points, ground),
        *common.grid(ground, reductions),
    ]
    return Report(_verdict(result, order), result.notes, sections)


def _conditions(result: AdjustedFigure, order: int) -> Table:
    solved, allowed = result.solved, result.allowed(order)
    linear = [condition.sort in (Sort.SIDE, Sort.BASE, Sort.POSITION) for condition in result.conditions]
    units = np.where(linear, 1e-6, ARCSECOND)

    def sized(values: Floats, sign: str) -> list[Cell]:
        return [
            Number(f"{value / 1e-6:{sign}.2f} ppm") if ppm else Angle(value, True, 2, sign)
            for value, ppm in zip(values.tolist(), linear)
        ]

    columns = [
        Column(Text("Condition"), [condition.sort.value for condition in result.conditions]),
        Column(Text("Through"), [route_name(condition.points) for condition in result.conditions]),
        Column(Text("Misclosure"), sized(solved.misclosures, "+")),
        Column(Text("Allowed"), sized(allowed, "")),
        Column(
            Text("Correlate"), solved.correlates * units, lambda value: Number("" if result.shifts else f"{value:+.5f}")
        ),
        Column(Text("Passed"), np.abs(solved.misclosures) <= allowed + 1e-11, Flag),
    ]
    return Table(
        Text("Conditions"),
        columns,
        Text("A side condition's first point is its pole. Correlates are per second or per ppm, for weights of 1/SD²."),
    )


def _shifts(shifts: Shifts, survey: Survey) -> Iterator[Section]:
    columns = [
        Column(Text("Angle"), shifts.angles, lambda angle: " – ".join(survey.points.named(list(angle)))),
        Column(Text("Observed"), shifts.observed, lambda value: Angle(value, decimals=2)),
        *(Column(name, step, lambda value: Angle(value, True, 2)) for name, step in shifts.steps),
        Column(Text("Adjusted"), shifts.adjusted, lambda value: Angle(value, decimals=2)),
    ]
    yield Table(Text("Equal shifts"), columns, Text("With a CRS, these are the angles on the grid."))


def _verdict(result: AdjustedFigure, order: int) -> Verdict:
    if not result.conditions:
        return Verdict(False, Text("Not passed: the points are computed, but nothing checks them."))
    reasons = []
    if result.readings.astray.any():
        read = result.readings.whole.read
        astray = np.flatnonzero(np.isin(result.readings.whole.taken, result.readings.taken[result.readings.astray]))
        names = listed((common.observation(read, k) for k in astray.tolist()), 6)
        reasons.append(Text("These readings disagree with their other faces or rounds: {names}.", names=names))
    if result.triangles:
        values = {
            "mean": result.misclosures.mean(),
            "largest": result.misclosures.max(),
            "limits": "{:g}″ / {:g}″".format(*ORDERS[order]),
        }
        reasons.append(
            Text(
                "The triangles misclose by {mean:.2f}″ on average and {largest:.2f}″ at most. The limits are {limits}.",
                **values,
            )
        )
    failing = [
        c
        for c, gap, limit in zip(result.conditions, result.solved.misclosures, result.allowed(order))
        if abs(gap) > limit + 1e-11
    ]
    if failing:
        reasons.append(
            Text(
                "Outside their limits: {loops}.",
                loops=listed(
                    (Text("{point}: {reason}", point=c.sort.value, reason=route_name(c.points)) for c in failing), 5
                ),
            )
        )
    best = next((name for k, name in enumerate(ORDER_NAMES) if result.meets(k)), None)
    reasons += [Text("The highest order that it meets: {order}.", order=best)] if best else []
    if result.meets(order):
        return Verdict(True, Text("Passed: {order}.", order=ORDER_NAMES[order]), reasons)
    return Verdict(
        False,
        Text("Not passed: {order}.", order=ORDER_NAMES[order]),
        reasons,
        [Text("Check the field book, and observe again what is wrong.")],
    )
