"""How often blunders are found, and how often the ellipses hold the truth, in simulation. Usage: rates.py [WORD ...]

It needs Misaha's Python package, and not QGIS. The words are blunders, grids and sites; by default all.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from simulated_jobs import Site, write
from small_sites import small_site

from misaha import api

SEEDS, SIDE, BLUNDERS = 20, 20, 12
COVERAGE_SEEDS, COVERAGE_SIDE = 1000, 5


def from_tables(observations: dict[str, Any], control: dict[str, Any], settings: api.Settings) -> api.Adjustment:
    with tempfile.TemporaryDirectory() as folder:
        paths = write(Path(folder) / "observations.csv", observations), write(Path(folder) / "control.csv", control)
        return api.adjust(api.read_tables(*paths), settings)


def adjusted(side: int, seed: int, blunders: int, settings: api.Settings) -> tuple[Site, api.Adjustment]:
    site = Site(side, side, seed=seed)
    return site, from_tables(site.sightings(site.both_ways(), blunders), site.control(), settings)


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


def inside(result: api.Adjustment, truth: Any) -> Any:
    """For each new point, whether its ellipse holds the truth: rows of easting and northing, by the id's number."""
    points = result.points.take(result.points.ellipses.a > 0)
    errors = points.coordinates[:, :2] - truth[[int(name[1:]) for name in points.ids], :2]
    squares = np.einsum("ni,nij,nj->n", errors, np.linalg.inv(points.covariance[:, :2, :2]), errors)
    return squares <= result.ellipse_factor**2


def on_grids() -> str:
    jobs = (adjusted(COVERAGE_SIDE, seed, 0, api.Settings()) for seed in range(COVERAGE_SEEDS))
    held = np.concatenate([inside(result, np.c_[site.places.imag, site.places.real]) for site, result in jobs])
    return f"{held.mean():.1%} of {len(held):,} hold the truth"


def on_small_sites(rounds: int, jobs: int = COVERAGE_SEEDS) -> tuple[float, float]:
    """The share of the 95% ellipses that hold the truth, and of the jobs that pass."""
    settings, held, passed = api.Settings(instrument=api.Instrument(centring_mm=2.0)), [], []
    for seed in range(jobs):
        truth, observations, control = small_site(seed, rounds, 0.002)
        result = from_tables(observations, control, settings)
        held += inside(result, truth).tolist()
        passed.append(result.passed)
    return float(np.mean(held)), float(np.mean(passed))


if __name__ == "__main__":
    words = sys.argv[1:] or ["blunders", "grids", "sites"]
    if "blunders" in words:
        print("With blunders:", search(BLUNDERS))
        print("Clean:", search(0))
    if "grids" in words:
        print("95% ellipses on grids:", on_grids())
    for name, rounds in (("one face", 0), ("three rounds", 3)) if "sites" in words else ():
        print(
            f"95% ellipses on small sites, {name}:",
            "{:.1%} hold the truth; {:.1%} pass".format(*on_small_sites(rounds)),
        )
