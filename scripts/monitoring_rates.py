"""How often a comparison of epochs raises a false alarm, and how often it finds a movement, in simulation.

Usage: monitoring_rates.py rates [PAIRS]      or      monitoring_rates.py levelling|plane|3d POINTS [MOVED]

The second form times one large comparison. It needs Misaha's Python package, and not QGIS.
"""

from __future__ import annotations

import resource
import sys
import time
from collections import defaultdict
from typing import Any

import numpy as np
from simulated_jobs import Site

from misaha.engines.monitoring.comparison import MOVED, Criteria, compare, compare_epochs
from misaha.engines.monitoring.epoch import Epoch, first_epoch, later_epoch
from misaha.engines.survey.points import Points
from misaha.engines.survey.survey import Kind, Observations, Survey

SECOND, MILLIMETRE = np.radians(1 / 3600), 0.001
KINDS = {
    "levelling": (Kind.HEIGHT_DIFFERENCE,),
    "plane": (Kind.DIRECTION, Kind.DISTANCE),
    "3d": (Kind.DIRECTION, Kind.SLOPE_DISTANCE, Kind.ZENITH),
}
SIDE = 5


class Monitored:
    """A lattice whose points sight their neighbours both ways, to 1″ and 1 mm."""

    def __init__(self, shape: str, rows: int, columns: int, seed: int) -> None:
        self.site, self.kinds = Site(rows, columns, seed=seed), KINDS[shape]
        self.truth = np.column_stack([self.site.places.imag, self.site.places.real, self.site.heights])
        blank = Points.blank(f"P{k}" for k in range(len(self.truth)))
        self.points = Points(blank.ids, self.truth.round(1), blank.sd, blank.role)

    def observed(self, movements: Any = 0.0) -> Epoch:
        station, target = self.site.both_ways().T
        east, north, up = ((self.truth + movements)[target] - (self.truth + movements)[station]).T
        level, zeros = np.hypot(east, north), self.site.random.uniform(0, 2 * np.pi, len(self.truth))
        true = {
            Kind.HEIGHT_DIFFERENCE: (up, MILLIMETRE),
            Kind.DIRECTION: ((np.arctan2(east, north) - zeros[station]) % (2 * np.pi), SECOND),
            Kind.DISTANCE: (level, MILLIMETRE),
            Kind.SLOPE_DISTANCE: (np.hypot(level, up), MILLIMETRE),
            Kind.ZENITH: (np.arctan2(level, up), SECOND),
        }
        parts = []
        for kind in self.kinds:
            (value, sd), setup = true[kind], station if kind == Kind.DIRECTION else -1
            read, rows = value + self.site.noise(len(value), sd), np.arange(len(value)) + 2
            parts.append(Observations.build(kind, station, read, target=target, setup=setup, sd=sd, row=rows))
        return Epoch("simulated", Survey(self.points, Observations.join(parts)))


def trial(shape: str, seed: int) -> dict[str, float]:
    """One still pair, judged in three ways. For each, one point then moves by the size stated as detectable."""
    network = Monitored(shape, SIDE, SIDE, seed)
    corners = tuple(network.points.named(network.site.fixed))
    first = first_epoch(network.observed(), network.points)
    still, counts = later_epoch(network.observed(), first), {}
    ways = {
        "together, no reference": Criteria(),
        "together": Criteria(corners),
        "each": Criteria(corners, together=False),
    }
    for name, criteria in ways.items():
        found = compare(first, still, criteria)
        counts[f"{name}: any alarm"] = float(found.having(MOVED).any() or not found.conclusive)
        if not criteria.together:
            counts[f"{name}: alarms per object point"] = found.having(MOVED)[~found.reference].mean()
        if found.search.found:  # otherwise no size is stated
            point = network.site.random.choice(np.flatnonzero(~found.reference | found.reference.all()))
            plan, height = found.tests.detectable[point]
            worst = found.displacements.ellipses.azimuth[point]
            movements = np.zeros_like(network.truth)
            movements[point] = (0, 0, -height) if np.isnan(plan) else (plan * np.sin(worst), plan * np.cos(worst), 0)
            after = compare(first, later_epoch(network.observed(movements), first), criteria)
            counts[f"{name}: found"] = float(after.having(MOVED)[point])
    return counts


def rates(pairs: int) -> None:
    for shape in ("levelling", "plane"):
        sums: dict[str, float] = defaultdict(float)
        tried: dict[str, int] = defaultdict(int)
        for seed in range(pairs):
            for name, value in trial(shape, seed).items():
                sums[name], tried[name] = sums[name] + value, tried[name] + 1
        for name in sums:
            print(f"{shape}, {name}: {sums[name] / tried[name]:.1%} of {tried[name]}", flush=True)


def timed(shape: str, size: int, moved: int) -> None:
    """With no reference points, which is the most work."""
    network = Monitored(shape, 40, size // 40, 1)
    movements = np.zeros_like(network.truth)
    movements[network.site.random.choice(len(movements), moved, replace=False)] = 0.03
    epochs, start, clock = [network.observed(), network.observed(movements)], time.perf_counter(), time.process_time()
    (found,) = compare_epochs(epochs, network.points, Criteria())
    print(
        f"{shape}: {len(found.ids)} points, {found.having(MOVED)[movements.any(axis=1)].sum()} of {moved} found, "
        f"{found.having(MOVED).sum()} called moved; {time.perf_counter() - start:.1f} s, "
        f"{time.process_time() - clock:.1f} s of processor, "
        f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB"
    )


if __name__ == "__main__":
    what, *numbers = sys.argv[1:] or ["rates"]
    if what == "rates":
        rates(int(numbers[0]) if numbers else 1000)
    else:
        timed(what, int(numbers[0]), int(numbers[1]) if numbers[1:] else 20)
