"""Fit a local frame to the points already placed."""

from __future__ import annotations

import cmath
import itertools
import math
from collections.abc import Callable

import numpy as np

from ..cogo.loci import Locus
from ..cogo.plane import Similarity, fit_similarity
from ..common.angles import signed
from ..common.arrays import Floats
from .frame import Frame
from .sightings import NORTH

MOST_LINKS = 24
TURNS = 12


def ties(local: Frame, base: Frame) -> list[tuple[float, Similarity]]:
    """The ways in which `local` can lie on `base`, each with its strain. Empty if the observations leave it loose."""
    links = _Links(local, base)
    rigid = local.scaled and base.scaled
    if len(links.common) > 1:
        direct = fit_similarity([here for here, _ in links.common], [there for _, there in links.common])
        if direct is not None:
            if rigid and abs(abs(direct.factor) - 1) > 0.01:
                direct = Similarity(direct.source, direct.target, direct.factor / abs(direct.factor))
            return [(_strain(links.misses(direct)), direct)]
    return _searched(links, rigid)


class _Links:
    """Common points, and the observations that run from either frame to a point of the other."""

    def __init__(self, local: Frame, base: Frame) -> None:
        near = local.sightings.near
        self.common = [(place, base.at[point]) for point, place in local.at.items() if point in base.at]
        self.outward: list[tuple[complex, Locus]] = []
        self.inward: list[tuple[complex, Locus]] = []
        reached: dict[int, complex] = {}
        for point, place in local.at.items():
            known = {other: base.at[other] for other in near[point] if other in base.at and other not in local.at}
            reached.update(known)
            if known and point not in base.at and len(self.outward) < MOST_LINKS:
                self.outward += [(place, locus) for locus in base.loci(point)]
        for point, place in itertools.islice(reached.items(), MOST_LINKS):
            self.inward += [(place, locus) for locus in local.loci(point)]
        self.anchors = [place for _, place in self.common] + list(reached.values())
        self.centre = sum(local.at.values()) / len(local.at)
        self.size = max(abs(place - self.centre) for place in local.at.values()) or 1.0
        both = NORTH in local.orientation and NORTH in base.orientation
        self.turn = base.orientation[NORTH] - local.orientation[NORTH] if both else None
        self.sightings = local.sightings

    def misses(self, move: Similarity) -> Floats:
        """Every link's misfit over its deviation."""
        back = Similarity(move.target, move.source, 1 / move.factor)
        sd = self.sightings.length_sd(self.size * abs(move.factor))
        gaps = [(move(here) - there) / sd for here, there in self.common]
        pairs = [locus.miss(move(place)) for place, locus in self.outward]
        pairs += [locus.miss(back(place)) for place, locus in self.inward]
        if self.turn is not None:
            pairs.append((signed(cmath.phase(move.factor) - self.turn), self.sightings.angle_sd))
        return np.array([g.real for g in gaps] + [g.imag for g in gaps] + [m / (s or 1e-9) for m, s in pairs])


def _strain(misses: Floats) -> float:
    return float(np.log1p(misses**2).sum())


def _searched(links: _Links, rigid: bool) -> list[tuple[float, Similarity]]:
    """With fewer than two common points there is no closed form: start from many turns and keep each distinct fit."""
    unknowns = 3 if rigid else 4
    if not links.anchors or len(links.misses(Similarity(0j, 0j, 1 + 0j))) < unknowns:
        return []
    source, target = links.common[0] if links.common else (links.centre, sum(links.anchors) / len(links.anchors))
    span = max(abs(anchor - target) for anchor in links.anchors) or links.size
    span = max(span, links.size) if rigid else span

    def move(x: Floats) -> Similarity:
        scale = 1.0 if rigid else span / links.size * math.exp(max(-12.0, min(12.0, x[3])))
        return Similarity(source, target + span * complex(x[0], x[1]), cmath.rect(scale, x[2]))

    shifts = [0j] if links.common else [0.05 + 0.03j, 0.8, -0.4 + 0.7j, -0.4 - 0.7j]
    found: list[tuple[float, Similarity]] = []
    starts = [
        np.array([shift.real, shift.imag, (turn + 0.3) * math.tau / TURNS, -0.7][:unknowns])
        for turn, shift in itertools.product(range(TURNS), shifts)
    ]
    for start in starts:
        x = _minimised(lambda x: links.misses(move(x)), start)
        if x is not None:
            fit = move(x)
            if all(abs(fit.factor / f.factor - 1) + abs(fit.target - f.target) / span > 1e-2 for _, f in found):
                found.append((_strain(links.misses(fit)), fit))
                # A second fit may lie closer to this one than the turns are to each other.
                starts += [x + turn * np.eye(unknowns)[2] for turn in (-0.3, -0.1, -0.03, 0.03, 0.1, 0.3)]
    return found


def _minimised(misses: Callable[[Floats], Floats], x: Floats) -> Floats | None:
    """Gauss-Newton with short steps. None unless it ends at a minimum that holds every unknown."""
    for _ in range(40):
        here = misses(x)
        partials = np.array([(misses(x + step) - here) / 1e-7 for step in 1e-7 * np.eye(len(x))]).T
        change, _, rank, _ = np.linalg.lstsq(partials, -here, rcond=1e-5)
        length = float(np.abs(change).max())
        if length < 1e-6:
            return x if rank == len(x) else None
        x = x + change * min(1.0, 0.4 / length)
    return None
