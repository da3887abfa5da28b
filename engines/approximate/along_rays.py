"""Points on a known bearing whose distance along it follows only in space, from zenith angles and slope distances."""

from __future__ import annotations

import numpy as np

from ..cogo.fix import DECISIVE
from ..cogo.loci import Ray
from ..cogo.plane import as_rows
from ..common.arrays import Floats
from ..survey.survey import Kind, Observations

REACHES = np.geomspace(0.05, 1e5, 3000)
"""The distances along the ray (m) between which a solution is looked for."""
ROUGH = 1e-4
"""What starting coordinates miss by, in metres per metre, on top of a few millimetres."""


def places_along(ray: Ray, point: int, sights: Observations, coordinates: Floats) -> list[Floats]:
    """The point's easting, northing and height (m): one place, two that fit alike, or none.

    `sights` run between it and points that are known in all three axes. Unless its height is known, the first zenith
    angle gives one at each distance along the ray. Wherever another sight is then met exactly, there is a candidate.
    """
    zeniths = np.flatnonzero(sights.of(Kind.ZENITH))
    if np.isnan(coordinates[point, 2]) and not len(zeniths):
        return []
    outward = sights.target == point
    others = coordinates[np.where(outward, sights.station, sights.target)]
    sense, lift, value = np.where(outward, 1, -1), sights.instrument_height - sights.target_height, sights.face_one()

    def tried(reaches: Floats) -> tuple[Floats, Floats]:
        """The places (reaches, 3), and what each sight misses them by (reaches, sights), in metres."""
        plane = as_rows(ray.origin + reaches * np.exp(1j * ray.bearing))
        level = np.linalg.norm(plane[:, None] - others[:, :2], axis=2)
        height = np.full(len(reaches), coordinates[point, 2])
        if np.isnan(coordinates[point, 2]):
            k = zeniths[0]
            height = others[k, 2] + sense[k] * (level[:, k] / np.tan(value[k]) + lift[k])
        up = sense * (height[:, None] - others[:, 2]) - lift
        slope = np.hypot(level, up)
        misses = np.where(sights.of(Kind.ZENITH), (np.arctan2(level, up) - value) * slope, slope - value)
        return np.column_stack([plane, height]), misses

    misses = tried(REACHES)[1]
    step, k = np.nonzero((misses[:-1] * misses[1:] < 0) & (np.abs(misses[:-1] - misses[1:]) > 1e-7))
    if not len(step):
        return []
    near, far = misses[step, k], misses[step + 1, k]
    reaches = REACHES[step] + (REACHES[step + 1] - REACHES[step]) * near / (near - far)
    places, misses = tried(reaches)
    strains = np.log1p((misses / (0.005 + ROUGH * reaches[:, None])) ** 2).sum(axis=1)
    best = int(strains.argmin())
    rivals = np.flatnonzero((strains < strains[best] + DECISIVE) & (np.abs(reaches / reaches[best] - 1) > 0.05))
    return [places[best], *places[rivals[:1]]]
