"""How often a traverse passes with a slip in it, or fails without one, in simulation. Usage: traverse_slips.py [JOBS]

It needs Misaha's Python package, and not QGIS. It fails if a wrong job passes in silence where Adjust network would
fail it, or if checks fail more than 1 in 100 clean jobs.
"""

from __future__ import annotations

import itertools
import math
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from simulated_traverses import NETWORKS, SHAPES, SLIPS, TOTAL_STATION, Accuracy, SimulatedTraverse

from misaha import api
from misaha.engines.common.angles import ARCSECOND
from misaha.engines.traverse.limits import Limits, Standard
from misaha.engines.traverse.network import examine_network, traverse_network
from misaha.engines.traverse.traverse import examine_sheet, traverse

WRONG = 0.10
"""Metres from the truth, in plan or in height."""
LIMITS = (Limits(Standard.RURAL), Limits(Standard.TOWN), Limits(Standard.OWN, own_seconds=10, own_ratio=10_000))
STOPPED, RIGHT, WARNED, UNSEEN, SILENT = "not passed", "right", "warned", "unseen by least squares too", "silent"


class Computed(NamedTuple):
    """`error` is the largest distance (m) of a new point from the truth. `warnings` are their templates."""

    closes: bool
    passed: bool
    error: float
    warnings: set[str]


def read(job: SimulatedTraverse) -> api.Survey:
    with tempfile.TemporaryDirectory() as folder:
        return api.read_tables(*job.files(Path(folder)))


def computed(job: SimulatedTraverse, limits: Limits) -> Computed:
    """By Traverse network if it has a junction, and otherwise by Traverse. A cross tie needs the route to be given."""
    survey = read(job)
    if job.shape in NETWORKS:
        network = traverse_network(survey, limits)
        found, points, notes = examine_network(network, limits), network.points, network.notes
    else:
        names = job.routes[0] if job.cross_tie else ()
        sheet, found = examine_sheet(traverse(survey, names, limits=limits), names, limits)
        points, notes = sheet.points, sheet.notes
    misses = np.nan_to_num([np.array(points[name]) - job.truth[name] for name in points.ids if name.isdigit()])
    error = max(np.hypot(misses[:, 0], misses[:, 1]).max(), np.abs(misses[:, 2]).max())
    return Computed(found.closes, found.passed, error, {text.template for text in (*found.warnings, *notes)})


def limits_for(seed: int) -> Limits:
    return LIMITS[seed // len(SHAPES) % len(LIMITS)]


def outcome(job: SimulatedTraverse, seed: int) -> str:
    """What becomes of a job with a slip. A warning counts only if the same job does not draw it when clean."""
    try:
        found = computed(job, limits_for(seed))
    except api.SurveyError:
        return STOPPED
    if not found.passed:
        return STOPPED
    if found.error <= WRONG:
        return RIGHT
    if found.warnings - computed(SimulatedTraverse(seed), limits_for(seed)).warnings:
        return WARNED
    try:
        return UNSEEN if api.adjust(read(job)).passed else SILENT
    except api.SurveyError:
        return SILENT


def with_slips(count: int) -> Iterator[tuple[int, str, str]]:
    """Each job's seed, slip and outcome. The slips take turns, each in the next job that can have it."""
    seeds = itertools.count()
    for slip in itertools.islice(itertools.cycle(SLIPS), count):
        while not SLIPS[slip](job := SimulatedTraverse(seed := next(seeds))):
            pass
        yield seed, slip, outcome(job, seed)


def at_the_limits(limits: Limits) -> Accuracy:
    """Work so rough that each limit is two of its deviations, over a kilometre of 200 m legs, on 10 mm control.

    Two readings of one length scatter by a twentieth of that length's limit.
    """
    pointing = limits.angular(1) / ARCSECOND / 2 / math.sqrt(2)
    zenith = limits.height(200) / 2 / 200 / ARCSECOND
    return Accuracy(pointing, zenith, limits.linear(200) / 20, limits.linear(1000) / 2 / math.sqrt(1000), 0.01)


def clean(count: int, rough: bool) -> Counter[str]:
    """Of clean jobs: those within their limits, and of these the failed and the warned."""
    tally: Counter[str] = Counter()
    for seed in range(count):
        limits = limits_for(seed)
        found = computed(SimulatedTraverse(seed, at_the_limits(limits) if rough else TOTAL_STATION), limits)
        warned = any(template.startswith("A slip") for template in found.warnings)
        tally.update(within=int(found.closes), failed=int(found.closes and not found.passed), warned=int(warned))
    return tally


def main(count: int) -> bool:
    results = list(with_slips(count))
    tally, outcomes = Counter(result[1:] for result in results), (STOPPED, RIGHT, WARNED, UNSEEN, SILENT)
    print("slip", *outcomes, sep=" | ")
    for slip in SLIPS:
        print(slip, *(tally[slip, own] for own in outcomes), sep=" | ")
    silent = [(seed, slip) for seed, slip, own in results if own == SILENT]
    print("Silent, by seed:", silent or "none")
    sound = not silent
    for name, rough in (("total station", False), ("at the limits", True)):
        own = clean(count, rough)
        print(f"Clean, {name}: {own['within']} within their limits, {own['failed']} failed, {own['warned']} warned")
        sound &= own["failed"] <= own["within"] / 100
    return sound


if __name__ == "__main__":
    sys.exit(not main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000))
