"""How often blunders are found, and how often the ellipses hold the truth, in simulation. Usage: rates.py

It needs Misaha's Python package, and not QGIS.
"""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from simulated_jobs import Site, write

from misaha import api

SEEDS, SIDE, BLUNDERS = 20, 20, 12
COVERAGE_SEEDS, COVERAGE_SIDE = 1000, 5


def adjusted(side: int, seed: int, blunders: int, settings: api.Settings) -> tuple[Site, api.Adjustment]:
    site = Site(side, side, seed=seed)
    with tempfile.TemporaryDirectory() as folder:
        observations = write(Path(folder) / "observations.csv", site.sightings(site.both_ways(), blunders))
        survey = api.read_tables(observations, write(Path(folder) / "control.csv", site.control()))
    return site, api.adjust(survey, settings)


def having(result: api.Adjustment, status: str) -> set[tuple[int, str]]:
    """Observations as their sighting's number and their kind."""
    observations, at = result.survey.observations, result.residuals.status == status
    return {
        (row - 2, api.Kind(kind).column)
        for row, kind in zip(observations.row[at].tolist(), observations.kind[at].tolist())
    }


def search(blunders: int) -> str:
    counts = []
    for seed in range(1, SEEDS + 1):
        site, result = adjusted(SIDE, seed, blunders, api.Settings(blunders=True))
        rejected, planted = having(result, "rejected"), site.planted
        counts.append([len(planted & own) for own in (planted, rejected, having(result, "suspect"))])
        counts[-1].append(len(rejected - planted))
    planted, found, suspect, false = np.sum(counts, axis=0)
    return f"{planted} planted, {found} rejected, {suspect} suspect; {false} false, most {np.max(counts, axis=0)[3]}"


def inside(seed: int) -> Any:
    """For each new point, whether its ellipse holds the truth."""
    site, result = adjusted(COVERAGE_SIDE, seed, 0, api.Settings())
    points = result.points.take(result.points.ellipses.a > 0)
    truth = site.places[[int(name[1:]) for name in points.ids]]
    errors = points.coordinates[:, :2] - np.column_stack([truth.imag, truth.real])
    squares = np.einsum("ni,nij,nj->n", errors, np.linalg.inv(points.covariance[:, :2, :2]), errors)
    return squares <= result.ellipse_factor**2


if __name__ == "__main__":
    print("With blunders:", search(BLUNDERS))
    print("Clean:", search(0))
    held = np.concatenate([inside(seed) for seed in range(COVERAGE_SEEDS)])
    print(f"95% ellipses: {held.mean():.1%} of {len(held):,} hold the truth")
