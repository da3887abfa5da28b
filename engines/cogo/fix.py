"""One point from any number of loci, some of which may be wrong."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from .loci import Arc, Circle, Locus, Ray, meet

DECISIVE = math.log1p(5**2)
"""The strain of one observation that is five deviations out. A rival must be this much worse to be dismissed."""

PAIRED = 7
SCORED = 40


class Fix(NamedTuple):
    """The best place, another that fits as well, the misfit, and the predicted error (m)."""

    point: complex
    twin: complex | None
    strain: float
    error: float
    agreed: bool


def strain(loci: Sequence[Locus], point: complex) -> float:
    """Cauchy's measure of misfit, which one gross error cannot dominate: Σ ln(1 + (miss / σ)²)."""
    total = 0.0
    for locus in loci:
        miss, sd = locus.miss(point)
        total += math.log1p((miss / sd) ** 2) if sd else 100.0
    return total


def fix(loci: Sequence[Locus], guesses: Sequence[complex] = ()) -> Fix | None:
    """The best of the guesses and of the places where two loci meet, refined on all. None if no two meet."""
    by_kind = [[locus for locus in loci if isinstance(locus, kind)] for kind in (Ray, Circle, Arc)]
    mixed = [locus for three in itertools.zip_longest(*by_kind) for locus in three if locus is not None][:SCORED]
    options = [[guess] for guess in guesses]
    options += [meet(a, b, nearest=True) for a, b in itertools.combinations(mixed[:PAIRED], 2)]
    scored = [(strain(mixed, root), n, k) for n, roots in enumerate(options) for k, root in enumerate(roots)]
    if not scored:
        return None
    _, n, k = min(scored)
    point, error = _refined(mixed, options[n][k])
    least = strain(mixed, point)
    twin = None
    if len(options[n]) == 2:
        rival, rival_error = _refined(mixed, options[n][1 - k])
        rival_strain = strain(mixed, rival)
        if rival_strain < least + DECISIVE:
            if strain(mixed, (point + rival) / 2) > max(least, rival_strain) + 0.01:
                twin = rival
            if rival_strain < least - DECISIVE:
                point, twin, least, error = rival, None, rival_strain, rival_error
    if twin is not None and guesses:  # a guess has no mirror image, so it is a gross error that leaves the tie
        point, twin = min(guesses, key=lambda guess: strain(mixed, guess)), None
        least = strain(mixed, point)
    misses = (locus.miss(point) for locus in mixed)
    return Fix(point, twin, least, error, all(abs(miss) <= 10 * sd for miss, sd in misses))


def _refined(loci: Sequence[Locus], point: complex) -> tuple[complex, float]:
    """A few reweighted least-squares steps, taken only while they help, and the point's predicted error (m)."""
    step, error = 1e-5, math.inf
    for _ in range(4):
        nn = ne = ee = 0.0
        pull = 0j
        for locus in loci:
            miss, sd = locus.miss(point)
            if sd:
                north, east = ((locus.miss(point + move)[0] - miss) / step for move in (step, 1j * step))
                weight = 1 / (sd * sd + miss * miss / 25)
                nn, ne, ee = nn + weight * north * north, ne + weight * north * east, ee + weight * east * east
                pull -= weight * miss * complex(north, east)
        determinant = nn * ee - ne * ne
        if determinant <= 1e-12 * (nn + ee) ** 2:
            return point, math.inf
        error = math.sqrt((nn + ee) / determinant)
        move = complex(ee * pull.real - ne * pull.imag, nn * pull.imag - ne * pull.real) / determinant
        if abs(move) < 0.01 * error or strain(loci, point + move) > strain(loci, point) + 1:
            break
        point += move
    return point, error
