"""A plan of observations, from a table or from lines drawn on the map."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engines.common.errors import InputError
from ...engines.geodesy.crs import describe, transform
from ...engines.planning.drawn_plan import planned_from_lines
from ...engines.survey.survey import Kind
from ...ui.language import tr
from . import parameters as p
from .job import Job
from .rasters import definition_of
from .site import Site, read_control_site, read_site


def plan_parameters() -> list[Any]:
    return [
        p.table("OBSERVATIONS", tr("Observations, made or planned"), True),
        p.table("PLAN", tr("Or lines drawn between the sites"), True, p.LINES),
    ]


def read_plan(job: Job, kinds: Sequence[Kind]) -> Site:
    """`kinds` are measured along a drawn line, and for a row that marks none.

    A line layer may stand in for the table.
    """
    if job.given("OBSERVATIONS") == job.given("PLAN"):
        raise InputError("Give the plan either as a table of observations or as drawn lines.")
    origin = job.origins.get("PLAN") or job.origins["OBSERVATIONS"]
    if not job.given("PLAN") and not origin.is_bare_drawing(job.reading):
        return read_site(job, kinds)
    site, lines = read_control_site(job), []
    for feature in origin.features():
        lines += [
            (feature.id(), np.array([[v.x(), v.y(), 0.0] for v in part.vertices()]).reshape(-1, 3))
            for part in feature.geometry().constParts()
        ]
    vertices = np.vstack([np.zeros((0, 3)), *(own for _, own in lines)])
    if origin.crs is None or site.grid is None or origin.crs == site.crs:
        vertices = vertices * site.unit
    else:
        own = describe(definition_of(origin.crs))
        vertices = transform(own, site.grid, vertices * own.unit)[0]
    parts = np.split(vertices[:, :2], np.cumsum([len(own) for _, own in lines])[:-1].astype(int))
    return dataclasses.replace(
        site, survey=planned_from_lines(site.survey, [(row, part) for (row, _), part in zip(lines, parts)], kinds)
    )
