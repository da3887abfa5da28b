"""The levels at which observations and explanations are tested."""

from __future__ import annotations

import math

from ..common.errors import ConvergenceError, GeometryError
from ..common.statistics import normal_limit

SINGLE_ALPHA = 0.001
NETWORK_ALPHA = 0.01
DETECTABLE = normal_limit(SINGLE_ALPHA) + normal_limit(2 * 0.2)
"""Baarda's 4.13: the shift of w that a test at 0.1% finds four times in five."""
RIVAL = 2 * math.log(20)
"""An explanation whose sum of squares is within this of the best is at least a twentieth as likely."""
TALLEST_POLE = 5.0
"""Metres. No mistake in a height of instrument or prism is larger."""


UNSOLVED = (ConvergenceError, GeometryError)
"""What ends a trial, and not the search."""


def critical_value(count: int) -> float:
    """The limit for |w|: each test at 0.1% at most, and a clean network of `count` tests failing 1% of the time."""
    return normal_limit(min(SINGLE_ALPHA, NETWORK_ALPHA / max(count, 1)))
