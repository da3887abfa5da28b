"""Fisher's F distribution, by which displacements are tested against an estimated variance.

`top` and `bottom` are the two degrees of freedom. A `bottom` of 0 stands for a known variance, and F is then χ² / top.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable

from ..common.statistics import beta_tail, chi_square_cdf

POWER = 0.8
"""A movement is called detectable if its test finds it this often."""


def exceeding(value: float, top: int, bottom: int) -> float:
    """P(F > value) = 1 − I(x; top / 2, bottom / 2), the incomplete beta function at x = top·F / (top·F + bottom)."""
    if not bottom:
        return 1 - chi_square_cdf(top * value, top)
    x, a, b = top * value / (top * value + bottom), top / 2, bottom / 2
    # The series is quick below the mean, and a little beyond it while x is small. Elsewhere its mirror image is.
    beyond = x * (a + b) - a
    if beyond < 0 or (x < 0.5 and beyond < 30):
        return 1 - beta_tail(x, a, b)
    return beta_tail(bottom / (top * value + bottom), b, a)


@functools.lru_cache(maxsize=256)
def f_limit(alpha: float, top: int, bottom: int) -> float:
    """The value that F exceeds with probability alpha."""
    return _least(lambda value: exceeding(value, top, bottom) < alpha)


@functools.lru_cache(maxsize=256)
def detectable_shift(alpha: float, top: int, bottom: int) -> float:
    """The non-centrality λ = δᵀQ⁻¹δ / σ² at which a test at `alpha` finds the displacement δ four times in five.

    A non-central F is a mixture of central ones with top + 2j degrees of freedom, where j is Poisson with mean λ / 2.
    """
    limit = top * f_limit(alpha, top, bottom)

    @functools.cache
    def found(j: int) -> float:
        return exceeding(limit / (top + 2 * j), top + 2 * j, bottom)

    def power(shift: float) -> float:
        mean, reach = shift / 2, 6 * math.sqrt(shift / 2) + 10
        step = max(1, int(reach / 60))  # with very little redundancy λ is huge, and the terms then vary slowly
        terms = range(max(0, int(mean - reach)), int(mean + reach), step)
        weights = [math.exp(j * math.log(mean) - mean - math.lgamma(j + 1)) for j in terms]
        return sum(weight * found(j) for weight, j in zip(weights, terms)) / sum(weights)

    return _least(lambda shift: shift > 1e10 or power(shift) > POWER)


def for_all_together(alpha: float, count: int) -> float:
    """The level for each of `count` tests at which any of them fails with probability alpha at most (Šidák)."""
    return -math.expm1(math.log1p(-alpha) / count)


def _least(enough: Callable[[float], bool]) -> float:
    """The least positive number that is enough, by doubling and then bisection."""
    low, high = 0.0, 1.0
    while not enough(high):
        low, high = high, 2 * high
    for _ in range(36):
        middle = (low + high) / 2
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high
