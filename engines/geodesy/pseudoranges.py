"""A receiver's position and clock error from pseudoranges to satellites at known positions."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats
from ..common.errors import ConvergenceError, GeometryError
from .ellipsoid import Ellipsoid, local_axes

LIGHT = 299_792_458.0
"""Metres a second."""
SPIN = 7.2921151467e-5
"""The Earth's rate of turn, in radians a second."""


class Receiver(NamedTuple):
    """Metres, on WGS 84. `clock` is its error as a range. `cofactors` are for east, north, up and the clock.

    `geographic` is longitude and latitude in degrees, and height. `residuals` are computed less measured ranges, and
    `elevations` the satellites' angles above the horizon, in radians.
    """

    geocentric: Floats
    geographic: Floats
    clock: float
    cofactors: Floats
    residuals: Floats
    elevations: Floats

    @property
    def dops(self) -> dict[str, float]:
        """The dilutions of precision, which have no unit: roots of sums along the diagonal of Q = (AᵀA)⁻¹."""
        east, north, up, time = self.cofactors.diagonal().tolist()
        squares = {
            "gdop": east + north + up + time,
            "pdop": east + north + up,
            "hdop": east + north,
            "vdop": up,
            "tdop": time,
        }
        return {name: math.sqrt(square) for name, square in squares.items()}

    @property
    def sd(self) -> float:
        """Of one range (m): √(Σv² / (n − 4)). NaN with four satellites."""
        dof = len(self.residuals) - 4
        return math.sqrt(self.residuals @ self.residuals / dof) if dof else math.nan


def locate(satellites: Floats, ranges: Floats, earth_turns: bool = False) -> Receiver:
    """Least squares on ρ = |satellite − receiver| + clock, from rows of X, Y, Z and their ranges, all in metres.

    With `earth_turns`, positions are those at transmission. Each is then turned westward about Z by the Earth's turn
    during the travel, ω (ρ − clock) / c.
    """
    if len(ranges) < 4:
        raise GeometryError("it needs four satellites, and has {count}.", count=len(ranges))
    centre = satellites.mean(axis=0)
    state = np.append(centre * Ellipsoid().a / max(float(np.linalg.norm(centre)), 1.0), 0.0)
    for _ in range(50):
        turned = (satellites[:, 0] + 1j * satellites[:, 1]) * np.exp(
            -1j * earth_turns * SPIN * (ranges - state[3]) / LIGHT
        )
        lines = np.column_stack([turned.real, turned.imag, satellites[:, 2]]) - state[:3]
        lengths = np.maximum(np.linalg.norm(lines, axis=1), 1e-9)
        design = np.column_stack([-lines / lengths[:, None], np.ones(len(ranges))])
        step, _, rank, _ = np.linalg.lstsq(design, ranges - lengths - state[3], rcond=1e-7)
        if rank < 4:
            raise GeometryError("its satellites lie on one cone, or repeat, so they do not fix it.")
        if np.abs(step).max() < 1e-5:
            geographic = Ellipsoid().geographic(state[None, :3])
            local = np.column_stack([design[:, :3] @ local_axes(geographic)[0], design[:, 3]])
            return Receiver(
                state[:3],
                geographic[0],
                state[3],
                np.linalg.inv(local.T @ local),
                lengths + state[3] - ranges,
                np.arcsin(-local[:, 2]),
            )
        state = state + step
    raise ConvergenceError("its ranges do not settle on one place. Check that ranges and positions are in metres.")
