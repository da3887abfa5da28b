"""The readings to leave out, found again after their table was edited or sorted."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from ...engines.common.angles import DEGREE
from ...engines.common.errors import InputError
from ...engines.survey.kinds import ANGULAR
from ...engines.survey.survey import Kind, Survey
from ...ui.desktop.runs import UNTICKED
from .job import Job

SAME_VALUE = 1e-6
"""Metres or degrees: less than any instrument reads, and more than a file's rounding."""


def entries_left_out(job: Job, survey: Survey) -> list[str]:
    """The entries of EXCLUDE, such as 12:distance. In Adjust again they are the rows that now hold what was unticked.

    The dock's ticks come in a variable, because that also reaches a tool inside a model.
    """
    unticked = json.loads(job.context.expressionContext().variable(UNTICKED) or "{}")
    if unticked.get("tool") == job.tool.id():
        entries = list(unticked["entries"])
        taken: list[int] = []
        for reading in unticked["readings"]:
            if reading["kind"]:
                taken.append(_found(survey, reading, taken))
                entries.append(_entry(survey, taken[-1]))
            else:
                entries.append(str(_shot(survey, reading) if unticked["changed"] else reading["row"]))
        job.parameters = {**job.parameters, "EXCLUDE": ",".join(entries)}  # for the record and the report
    return job.ids("EXCLUDE") if job.has("EXCLUDE") else []


def _found(survey: Survey, reading: dict[str, Any], taken: list[int]) -> int:
    """The observation with the reading's sight, kind and value. If the value was corrected, it is the only one on that
    sight that is not among the `others` that the sight had before.
    """
    observations, numbers = survey.observations, survey.points.numbers()
    kind = next((kind for kind in Kind if kind.column == reading["kind"]), -1)
    on_sight = observations.kind == kind
    for end in ("station", "target", "backsight"):
        on_sight &= getattr(observations, end) == (numbers.get(reading[end], -2) if reading[end] else -1)
    on_sight[taken] = False
    free = np.flatnonzero(on_sight).tolist()
    values = observations.value / (DEGREE if kind in ANGULAR else 1.0)

    def holding(value: float) -> list[int]:
        return [k for k in free if abs(values[k] - value) <= SAME_VALUE]

    alike = holding(reading["observed"])
    twins = sum(abs(other - reading["observed"]) <= SAME_VALUE for other in reading["others"])
    if len(alike) > twins:
        return int(min(alike, key=lambda k: abs(observations.row[k] - reading["row"])))
    unchanged = [holding(other) for other in reading["others"]]
    changed = [k for k in free if not any(k in own for own in unchanged)]
    if len(changed) == 1 and all(unchanged):
        return int(changed[0])
    raise _lost(reading)


def _shot(survey: Survey, reading: dict[str, Any]) -> int:
    """The row of a detail shot. It is known by its sight alone, so one of several repeats cannot be followed."""
    observations, numbers = survey.observations, survey.points.numbers()
    on_sight = observations.station == numbers.get(reading["station"], -2)
    rows = np.unique(observations.row[on_sight & (observations.target == numbers.get(reading["target"], -2))])
    if len(rows) != 1 or reading["others"]:
        raise _lost(reading)
    return int(rows[0])


def _lost(reading: dict[str, Any]) -> InputError:
    return InputError(
        "The table has changed, and the reading that was unticked in row {row}, from {station} to {target}, cannot be "
        "found in it. Tick it again, and adjust again.",
        row=reading["row"],
        station=reading["station"],
        target=reading["target"] or reading["station"],
    )


def _entry(survey: Survey, k: int) -> str:
    observations = survey.observations
    row, kind, target = observations.row[k], observations.kind[k], observations.target[k]
    shared = ((observations.row == row) & (observations.kind == kind)).sum() > 1 and target >= 0
    return f"{row}:{Kind(kind).column}" + (f":{survey.points.ids[target]}" if shared else "")
