"""A geodetic azimuth: clockwise from true north, as a gyro or a star gives it. On the grid it is an azimuth."""

from __future__ import annotations

import dataclasses

from ...common.text import Text
from . import azimuth

KINDS = [
    dataclasses.replace(
        azimuth.KINDS[0],
        number=13,
        column="geodetic_azimuth",
        name=Text("Geodetic azimuth"),
        synonyms="true azimuth,true bearing,الانحراف الجغرافي,الانحراف الحقيقي",
        counts_as="azimuth",
        needs_crs=True,
        # α = t + γ + (T − t): the chord's grid bearing, the convergence, and the arc-to-chord correction.
        reduction=lambda observations, lines: lines.convergence + lines.turn,
    )
]
