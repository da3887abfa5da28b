"""Simulated sites 40 m across, where centring is most of the error, observed as a crew would with real instruments.

Each setup has the instrument off its mark and its height mismeasured, and so has each target. Those errors, the
collimation and the index error are the same in every face and round. Only pointings and distances are new each time.
"""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np

SIZE, APART, POINTS, KNOWN = 40.0, 8.0, 6, 3
DIRECTION, ZENITH, DISTANCE, FACE_ERRORS = 3 / 3600, 5 / 3600, (0.002, 2e-6), 15 / 3600
"""Degrees and metres: Misaha's default instrument, and the deviation of the collimation and the index error."""


def small_site(seed: int, rounds: int, centring: float = 0.002) -> tuple[Any, dict[str, Any], dict[str, Any]]:
    """The true places (points, 3), and the columns of the observations and the control. 0 `rounds` is one face."""
    random = np.random.default_rng(seed)
    places: Any = np.zeros((POINTS, 3))
    while min(np.hypot(*(a - b)[:2]) for a, b in itertools.combinations(places, 2)) < APART:
        places = random.uniform(0, [SIZE, SIZE, 3.0], (POINTS, 3))
    collimation, index = random.normal(0, FACE_ERRORS, 2) * bool(rounds)  # on one face, the instrument is in adjustment
    rows = []
    for station in range(POINTS):
        instrument = places[station] + [0, 0, 1.55] + random.normal(0, centring, 3)
        lines = places + [0, 0, 1.3] + random.normal(0, centring, (POINTS, 3)) - instrument
        for zero in random.uniform(0, 360, rounds or 1):
            for face, target in itertools.product((1, -1) if rounds else (1,), set(range(POINTS)) - {station}):
                east, north, up = lines[target]
                slope, zenith = float(np.linalg.norm(lines[target])), np.arctan2(np.hypot(east, north), up)
                direction = np.degrees(np.arctan2(east, north)) - zero + 90 * (1 - face)
                direction += face * collimation / np.sin(zenith) + random.normal(0, DIRECTION)
                vertical = face * np.degrees(zenith) + index + random.normal(0, ZENITH)
                slope += float(random.normal(0, DISTANCE[0] + DISTANCE[1] * slope))
                rows.append((station, target, direction % 360, vertical % 360, slope, 1.55, 1.3))
    names = ("station", "target", "direction_deg", "zenith_deg", "slope_distance", "instrument_height", "target_height")
    control = {"id": np.arange(KNOWN), **dict(zip(("easting", "northing", "height"), places[:KNOWN].T))}
    return places, {name: np.array(column) for name, column in zip(names, zip(*rows))}, control
