"""The parameters for allowed misclosures."""

from __future__ import annotations

from typing import Any

from ...engines.traverse.limits import Limits, Standard
from ...ui.language import say, tr
from ...ui.reports.sections.traverse import STANDARDS
from . import parameters as p
from .job import Job


def limit_parameters() -> list[Any]:
    return [
        p.choice("LIMITS", tr("Limits"), [say(name) for name in STANDARDS.values()]),
        *p.advanced(
            p.number("READING", tr("Instrument's reading w (″), for the angular limit 2w√n"), Limits.reading),
            p.number("ANGULAR_LIMIT", tr("Own angular limit (″ × √n)"), Limits.own_seconds),
            p.number("LINEAR_RATIO", tr("Own linear limit: ratio (1:N)"), Limits.own_ratio, 1),
            p.number("LINEAR_CONSTANT", tr("Own linear limit: added constant (m)"), Limits.own_metres),
            p.number("HEIGHT_LIMIT", tr("Warn of a misclosure in height over (mm × √km)"), Limits.height_mm),
        ),
    ]


def levelling_limit() -> Any:
    return p.number("LIMIT", tr("Allowed misclosure (mm × √km)"), 12.0)


def limits_of(job: Job) -> Limits:
    numbers = map(job.number, ("READING", "ANGULAR_LIMIT", "LINEAR_RATIO", "LINEAR_CONSTANT", "HEIGHT_LIMIT"))
    return Limits(Standard(job.choice("LIMITS")), *numbers)
