"""The rules that share a linear misclosure among the legs."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..cogo.plane import as_complex, as_rows
from ..common.angles import DEGREE
from ..common.arrays import Floats
from ..common.errors import GeometryError

EAST_WEST = 1 * DEGREE
"""In the tangent rule, a leg this near to 90° or 270° takes no correction."""


class Rule(IntEnum):
    BOWDITCH = 0
    TRANSIT = 1
    TANGENT = 2
    CRANDALL = 3
    LEAST_SQUARES = 4


def corrections(rule: Rule, legs: Floats, misclosure: complex) -> Floats:
    """For each leg, so that together they undo the misclosure e. All are northing + easting·i in metres.

    Bowditch: −e l / Σ l. Transit: −eN |ΔN| / Σ |ΔN|, and the same for the eastings. Tangent: −e |tan t| / Σ |tan t|
    for the bearing t. Crandall: the lengths alone change, by least squares with variances in proportion to them.
    """
    length = np.abs(legs)
    if len(legs) == 1 or abs(misclosure) < 1e-7 or rule in (Rule.BOWDITCH, Rule.LEAST_SQUARES):
        return -misclosure * length / length.sum()
    if rule == Rule.CRANDALL:
        along = as_rows(legs / length)
        normal, gap = along.T * length @ along, as_rows([misclosure])[0]
        correlates = np.linalg.lstsq(normal, -gap, rcond=1e-10)[0]
        if np.abs(normal @ correlates + gap).max() > 1e-6:
            raise _unfit()
        return as_complex(along * (length * (along @ correlates))[:, None])
    east, north = np.abs(legs.imag), np.abs(legs.real)
    if rule == Rule.TANGENT:
        east = north = np.where(north > length * np.sin(EAST_WEST), east / np.maximum(north, 1e-9), 0.0)
    shares = []
    for weights, gap in ((north, misclosure.real), (east, misclosure.imag)):
        if weights.sum() < 1e-6 and abs(gap) > 1e-6:
            raise _unfit()
        shares.append(-gap * weights / max(weights.sum(), 1e-6))
    return shares[0] + 1j * shares[1]


def _unfit() -> GeometryError:
    return GeometryError("This rule cannot share the misclosure among legs that lie as these do. Use Bowditch's rule.")
