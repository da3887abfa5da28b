"""Saying so when coordinates that look like a belt's were computed on a flat plane."""

from __future__ import annotations

import dataclasses

import numpy as np

from ...engines.common.text import Text
from ..inputs.job import Job
from .outcome import Layer, Outcome

EASTINGS, NORTHINGS = (1e5, 1.2e6), (5e4, 1e7)
"""Metres. All of Egypt's belts and every UTM zone lie within these, and a site grid seldom does."""


def with_missing_crs_noted(job: Job, outcome: Outcome) -> Outcome:
    if outcome.crs is not None or not job.has("REDUCE_TO_GRID") or not _of_a_belts_size(outcome):
        return outcome
    verdict = outcome.report.verdict
    failed = verdict.passed is False and not outcome.values.get("CONCLUSIVE")  # a movement is no failure
    warning = Text(
        "Coordinates of this size belong to a belt or a UTM zone, but the job has no CRS. It was computed on a flat "
        "plane with no scale factor, which can be half a metre out in a kilometre. Set the CRS."
    )
    verdict = dataclasses.replace(
        verdict,
        headline=Text("{verdict} Computed with no CRS.", verdict=verdict.headline),
        advice=[Text("Set the CRS before anything else: its lack may be the cause.")] * failed + list(verdict.advice),
    )
    report = dataclasses.replace(outcome.report, verdict=verdict, warnings=[warning, *outcome.report.warnings])
    return dataclasses.replace(outcome, report=report)


def _of_a_belts_size(outcome: Outcome) -> bool:
    """Levelling alone needs no CRS, wherever its benchmarks are."""
    layers = [own for own in outcome.products.values() if isinstance(own, Layer)]
    if any("kind" in own.columns and set(own.columns["kind"]) == {"height_difference"} for own in layers):
        return False
    drawn = [own.vertices[:, 0] for own in layers if isinstance(own.vertices, np.ndarray) and own.vertices.size]
    places = np.vstack([np.zeros((0, 2)), *drawn])
    places = places[np.isfinite(places).all(axis=1)]
    if not len(places):
        return False
    east, north = np.median(places, axis=0)
    return bool(EASTINGS[0] <= east <= EASTINGS[1] and NORTHINGS[0] <= north <= NORTHINGS[1])
