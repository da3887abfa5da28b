"""Planned observations from lines drawn between the sites."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats
from ..common.errors import InputError
from ..survey.survey import Kind, Observations, Survey

SNAP = 0.1
"""A vertex belongs to the nearest site, if that is within this part of the segment's length."""
BOTH_WAYS = (Kind.DIRECTION, Kind.ZENITH)


def planned_from_lines(control: Survey, lines: Sequence[tuple[int, Floats]], kinds: Sequence[Kind]) -> Survey:
    """`lines` are rows with their vertices (m). Angles are planned from both ends of each segment, the rest once.

    The values are placeholders. A levelled line is as long (km) as the straight line between its sites.
    """
    sites = np.nan_to_num(control.points.coordinates[:, :2], nan=np.inf)
    segments: dict[frozenset[int], tuple[int, int, int]] = {}
    for row, vertices in lines:
        for ends in (ends for ends in zip(vertices, vertices[1:]) if (ends[0] != ends[1]).any()):
            away = [np.hypot(*(sites - end).T) for end in ends]
            for end, own in zip(ends, away):
                if not own.min(initial=np.inf) <= SNAP * np.hypot(*(ends[1] - ends[0])):
                    raise InputError(
                        "Line {row} has a vertex at {east:.1f}, {north:.1f}, which is on no site. Snap it to one.",
                        row=row,
                        east=end[0],
                        north=end[1],
                    )
            a, b = (int(own.argmin()) for own in away)
            segments.setdefault(frozenset((a, b)), (a, b, row))
    entries = [
        (kind, station, target, station if kind == Kind.DIRECTION else -1, row)
        for a, b, row in segments.values()
        for station, target, own in ((a, b, kinds), (b, a, [kind for kind in kinds if kind in BOTH_WAYS]))
        for kind in own
    ]
    if not entries:
        raise InputError("The plan has no line.")
    kind, station, target, setup, rows = np.array(entries).T
    km = np.hypot(*(sites[target] - sites[station]).T) / 1000
    observations = Observations.build(
        kind, station, np.ones(len(entries)), target=target, setup=setup, row=rows, length_km=km
    )
    return dataclasses.replace(control, observations=observations)
