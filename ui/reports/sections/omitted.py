"""The report of omitted measurements."""

from __future__ import annotations

import numpy as np

from ....engines.common.angles import dms
from ....engines.common.text import Text
from ....engines.geodesy.ground import Ground
from ....engines.traverse.omitted import CompletedFigure, Legs
from ...styles.palette import BLUE, PURPLE
from ..plot import Strokes
from ..report import Angle, Column, Report, Section, Table, Verdict, metres
from . import common
from .traverse import LEG, quadrant_bearing


def omitted_report(result: CompletedFigure, given: Legs, ground: Ground | None) -> Report:
    names = [f"{a} → {b}" for a, b in zip(result.route, result.route[1:])]
    blank = np.flatnonzero(np.isnan(given.legs)).tolist()
    reasons, strokes = [], []
    tables: list[Section] = []
    for number, (solution, route) in enumerate(zip(result.solutions, result.routes), 1):
        title = Text("Solution {number}", number=number)
        found = [
            Text(
                "{leg} is {length:.3f} m at {bearing}",
                leg=names[k],
                length=solution.lengths[k],
                bearing=dms(solution.bearings[k]),
            )
            for k in blank
        ]
        reasons.append(Text("{point}: {reason}", point=title, reason=found))
        places = result.points.rows(route)[:-1, :2]
        strokes.append(Strokes(title, places[:-1], places[1:], (BLUE, PURPLE)[number - 1], 1.5, number > 1))
        columns = [
            Column(LEG, names),
            Column(Text("Length (m)"), solution.lengths, metres),
            Column(Text("Bearing"), solution.bearings, Angle),
            Column(Text("Quadrant bearing"), solution.bearings, quadrant_bearing),
        ]
        tables.append(Table(title, columns))
    headline = (
        Text("There is one solution.")
        if len(tables) == 1
        else Text("There are two solutions. Choose by your field sketch.")
    )
    reasons.append(Text("The two unknowns absorb every error, so nothing checks the figure."))
    sections = [
        common.plan(result.points, strokes),
        *tables,
        common.coordinates(result.points, ground),
        *common.grid(ground, result.reductions),
    ]
    return Report(Verdict(None, headline, reasons), result.notes, sections)
