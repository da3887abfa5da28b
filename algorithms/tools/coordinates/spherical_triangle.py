"""Solve a spherical triangle."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.common.text import Text
from ....engines.geodesy.ellipsoid import MEAN_RADIUS
from ....engines.geodesy.sphere import solve_triangle
from ....ui.language import say, tr
from ....ui.reports.report import Angle, Facts, Report, Verdict, decimals
from ....ui.terms import ALIASES
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...outputs.outcome import Layer, Outcome

ELEMENTS = ("side_a", "side_b", "side_c", "angle_a", "angle_b", "angle_c")


class SphericalTriangle(Tool):
    title = Text("Spherical triangle")
    section = Group.COORDINATES
    about = (
        Text("Solves a spherical triangle from any three of its sides and angles, with its excess and area."),
        Text(
            "Sides are angles at the centre, and side a faces angle A. Write them as 75° or 43 19 48. "
            "Both solutions are given where there are two."
        ),
    )
    example = "a,B,C\n75°,110°,85°"

    def declare(self) -> list[Any]:
        return [
            *(p.text(name.upper(), say(ALIASES[name])) for name in ELEMENTS),
            p.angle_unit(),
            *p.advanced(p.number("RADIUS", tr("Radius of the sphere (m)"), MEAN_RADIUS, 1e-6)),
            p.table_out("OUTPUT", tr("Solutions")),
            *p.report(),
            p.out_number("SOLUTIONS", tr("Number of solutions")),
        ]

    def compute(self, job: Job) -> Outcome:
        given = [job.angle(name.upper()) for name in ELEMENTS]
        found = solve_triangle(given[:3], given[3:])
        values = np.array([[*triangle.sides, *triangle.angles, triangle.excess] for triangle in found])
        names, areas = (*ELEMENTS, "excess"), values[:, 6] * (job.number("RADIUS") / 1000) ** 2
        columns = {
            "solution": np.arange(1, len(found) + 1),
            **{f"{name}_deg": np.degrees(own) for name, own in zip(names, values.T)},
            "area_km2": areas,
        }
        sections = [
            Facts(
                Text("Solution {number}", number=k),
                [
                    *((ALIASES[name], Angle(value, decimals=2)) for name, value in zip(names, row)),
                    (ALIASES["area_km2"], decimals(3)(area)),
                ],
            )
            for k, (row, area) in enumerate(zip(values.tolist(), areas.tolist()), 1)
        ]
        headline = Text("There is one solution.") if len(found) == 1 else Text("There are two solutions.")
        return Outcome(
            Report(Verdict(None, headline), [], sections), {"OUTPUT": Layer(columns)}, {"SOLUTIONS": len(found)}
        )
