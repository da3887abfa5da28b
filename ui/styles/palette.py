"""Colours and magnification, shared by the map and the report's plots."""

from __future__ import annotations

import math

import numpy as np

from ...engines.common.arrays import Floats

INK, GREY, BLUE, GREEN, AMBER, RED, PURPLE = "#1c2530", "#8794a3", "#1565c0", "#2e8b6a", "#e69500", "#d32f2f", "#8e44ad"
NOTICED = 2.0
"""Lines with a larger |w| are amber."""


def round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9)) * power


def magnification(sizes: Floats, lengths: Floats) -> float:
    """A round factor that draws the larger ellipses at about a fifth of a typical line."""
    sizes, lengths = sizes[sizes > 1e-7], lengths[lengths > 0]
    if not len(sizes) or not len(lengths):
        return 1.0
    return max(1.0, round_down(0.25 * float(np.median(lengths) / np.quantile(sizes, 0.9))))
