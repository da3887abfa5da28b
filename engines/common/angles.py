"""Angle units, wrapping and writing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from .arrays import Floats, Ints, group_means, group_medians

DEGREE = math.pi / 180
ARCMINUTE = DEGREE / 60
ARCSECOND = DEGREE / 3600
GON = math.pi / 200
CC = GON / 10000
MIL = math.pi / 3200

Radians = TypeVar("Radians", float, Floats)


def signed(angle: Radians) -> Radians:
    """The same angle in [-π, π)."""
    return _turns_off(angle + math.pi) - math.pi


def whole_circle(angle: Radians) -> Radians:
    """The same angle in [0, 2π). The second remainder catches a tiny negative angle, which the first rounds to 2π."""
    return _turns_off(_turns_off(angle))


def _turns_off(angle: Radians) -> Radians:
    if type(angle) is float:
        return angle % math.tau
    with np.errstate(invalid="ignore"):  # numpy 1.20 warns of NaN, which stands for no reading
        return angle % math.tau


def from_dms(degrees: float, minutes: float = 0.0, seconds: float = 0.0) -> float:
    """Radians from degrees, minutes and seconds, all of one sign."""
    return (degrees * 3600 + minutes * 60 + seconds) * ARCSECOND


def unpacked(angles: Floats) -> Floats:
    """What angles that were read as decimal degrees would be as DDD.MMSS; NaN where they cannot be."""
    degrees, digits = np.divmod(np.round(np.abs(angles) / DEGREE * 1e4, 5), 1e4)
    minutes, seconds = np.divmod(digits, 100)
    whole = np.copysign(degrees * DEGREE + minutes * ARCMINUTE + seconds * ARCSECOND, angles)
    return np.where((minutes < 60) & (seconds < 60), whole, np.nan)


def dms(angle: float, decimals: int = 1) -> str:
    """Radians written as 54°04'35.0", rounded so that 60 never shows."""
    per_second = 10**decimals
    ticks = round(abs(angle) / ARCSECOND * per_second)
    minutes, ticks_left = divmod(ticks, 60 * per_second)
    degrees, minutes = divmod(minutes, 60)
    if degrees == 360 and abs(angle) < math.tau:
        degrees = 0
    seconds = f"{ticks_left / per_second:0{decimals + 3 if decimals else 2}.{decimals}f}"
    return f"{'-' if angle < 0 and ticks else ''}{degrees}°{minutes:02d}'{seconds}\""


def middle(angles: Sequence[float]) -> float:
    """The one of these angles that is nearest to the others: a median on the circle."""
    if len(angles) < 3:
        return angles[0]
    mean = math.atan2(sum(map(math.sin, angles)), sum(map(math.cos, angles)))
    return sorted(angles, key=lambda angle: signed(angle - mean))[len(angles) // 2]


def group_mean_angles(group: Ints, angles: Floats, count: int, weights: Floats | float = 1.0) -> Floats:
    """Each group's weighted mean of the angles that are not NaN, also where they lie across zero."""
    known = ~np.isnan(angles)
    near = group_middles(group[known], angles[known], count)
    return whole_circle(near + group_means(group, signed(angles - near[group]), count, weights))


def quadrant(bearing: float) -> tuple[bool, float, bool]:
    """A quadrant bearing: whether it is from north, its angle, and whether it is to the east."""
    north = math.cos(bearing) >= 0
    return north, abs(signed(bearing if north else bearing - math.pi)), math.sin(bearing) >= 0


def group_middles(group: Ints, angles: Floats, count: int) -> Floats:
    """A median on the circle for each group of angles; NaN for an empty group."""
    mean = np.arctan2(np.bincount(group, np.sin(angles), count), np.bincount(group, np.cos(angles), count))
    return mean + group_medians(group, signed(angles - mean[group]), count)
