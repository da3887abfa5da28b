"""Relative ellipses along the observed lines, and their test against a tolerance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import graph
from ..common.arrays import Bools, Floats, Ints
from ..network.network import Network
from ..network.settings import Tolerance
from ..survey.kinds import HEIGHT_ONLY
from ..survey.positions import Ellipses

FIRST_ORDER = Tolerance(ppm=1e6 / 100_000)
SECOND_ORDER_CLASS_1 = Tolerance(ppm=1e6 / 50_000)
SECOND_ORDER_CLASS_2 = Tolerance(ppm=1e6 / 20_000)


def observed_lines(network: Network) -> tuple[Ints, Ints]:
    """Pairs of placed points that an observation joins, unless both are held."""
    observations = network.observations.take(network.observations.use & ~network.observations.of(*HEIGHT_ONLY))
    ends = np.concatenate([observations.target, observations.backsight])
    first, second = graph.distinct_edges(len(network.mark), np.tile(observations.station, 2), ends)
    placed, moving = network.needs[:, 0], network.unknown[:, :2].any(axis=1)
    keep = placed[first] & placed[second] & (moving[first] | moving[second])
    return first[keep], second[keep]


def relative(
    lines: tuple[Ints, Ints],
    coordinates: Floats,
    own: Floats,
    across: Floats,
    factor: float,
    tolerance: Tolerance | None,
) -> Relative:
    """`own` and `across` are covariances of and between the ends. `factor` enlarges an ellipse to the confidence."""
    first, second = lines
    c = own[first, :2, :2] + own[second, :2, :2] - across - across.transpose(0, 2, 1)
    ellipses = Ellipses.of(c[:, 0, 0], c[:, 1, 1], c[:, 0, 1])
    length = np.hypot(*(coordinates[second, :2] - coordinates[first, :2]).T)
    allowed = np.full(len(length), np.nan) if tolerance is None else tolerance.mm / 1000 + tolerance.ppm * 1e-6 * length
    return Relative(first, second, length, ellipses, factor * ellipses.a, allowed)


@dataclass(frozen=True)
class Relative:
    """Lines between the survey's points. `error` is the relative ellipse's semi-major axis at the confidence (m)."""

    first: Ints
    second: Ints
    length: Floats
    ellipses: Ellipses
    error: Floats
    allowed: Floats

    @property
    def failing(self) -> Bools:
        return self.error > self.allowed

    @property
    def ratio(self) -> Floats:
        """The N of a relative accuracy of 1:N."""
        return self.length / np.maximum(self.error, 1e-9)
