"""What Misaha needs to know of a coordinate system, as plain values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..common.arrays import Bools, Floats
from .ellipsoid import SPHERE, Ellipsoid

ELLIPSOIDAL = "ellipsoidal"


class Form(Enum):
    PROJECTED, GEOGRAPHIC, GEOCENTRIC, LOCAL = range(4)


@dataclass(frozen=True)
class Crs:
    """`unit` is the metres (or degrees) in one unit of its axes. `bounds` is west, south, east, north in degrees.

    `meridian` is the prime meridian, in degrees east of Greenwich. `heights` names the height system of a compound
    CRS, is ELLIPSOIDAL for one with three axes, and else blank. `height_unit` is the metres upward in one unit of it.
    """

    definition: str
    name: str
    code: str
    form: Form
    unit: float
    ellipsoid: Ellipsoid
    datum: str
    method: str
    bounds: tuple[float, float, float, float] | None
    meridian: float = 0.0
    heights: str = ""
    height_unit: float = 1.0

    @property
    def label(self) -> str:
        """Its name and code, for the user."""
        return f"{self.name} ({self.code})" if self.code else self.name

    @property
    def units(self) -> Floats:
        """The metres (or degrees) in one unit of each of a row's three coordinates. A height is in metres."""
        return np.array([self.unit, self.unit, self.unit if self.form is Form.GEOCENTRIC else 1.0])

    def shares_datum_with(self, other: Crs) -> bool:
        """A datum with no name, as a PROJ string gives, is shared only with the very same CRS."""
        named = bool(self.datum) and not self.datum.lower().startswith(("unknown", "not specified"))
        return self == other or (named and self.datum == other.datum)


SITE_GRID = Crs("", "", "", Form.LOCAL, 1.0, SPHERE, "", "", None)
"""A grid in metres with no CRS."""


def inside(bounds: Sequence[float], geographic: Floats, margin: float = 0.0) -> Bools:
    """Which places lie between west, south, east and north, which may span the 180th meridian. All in degrees."""
    west, south, east, north = bounds
    width = (east - west) % 360 or 360
    with np.errstate(invalid="ignore"):  # numpy 1.20 warns of a point with no position
        across = (geographic[:, 0] - west + margin) % 360 <= width + 2 * margin
    return across & (south - margin <= geographic[:, 1]) & (geographic[:, 1] <= north + margin)


def counted_from(geographic: Floats, meridian: float) -> Floats:
    """Rows of longitude and latitude (degrees), counted from a meridian this many degrees east of their own."""
    longitude = (geographic[:, 0] - meridian + 180) % 360 - 180 if meridian else geographic[:, 0]
    return np.column_stack([longitude, geographic[:, 1]])
