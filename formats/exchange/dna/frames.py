"""The reference frames that DNA files name, and the way from each to the job's grid."""

from __future__ import annotations

import contextlib
import re

import numpy as np

from ....engines.common.arrays import Floats
from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.geodesy.crs import Crs, between_frames, describe
from ....engines.geodesy.ellipsoid import Ellipsoid

GEOCENTRIC = {
    "GDA2020": 7842,
    "GDA94": 4938,
    "ITRF2020": 9988,
    "ITRF2014": 7789,
    "ITRF2008": 5332,
    "ITRF2005": 4896,
    "ITRF2000": 4919,
    **{f"ITRF{year}": 4910 + k for k, year in enumerate((88, 89, 90, 91, 92, 93, 94, 96, 97))},
}
"""EPSG codes. WGS 84 is not among them: it is good to metres only, so nothing is shifted to or from it."""
MAP_GRIDS = {"GDA2020": (7800, range(46, 60)), "GDA94": (28300, range(48, 59))}
"""The EPSG code of each MGA zone is the first number plus the zone's."""


def frame_name(written: str) -> str:
    return re.sub(r"^ITRF19", "ITRF", re.sub(r"\s", "", written.upper()))


def usual_grid(frame: str, longitude: float, latitude: float) -> Crs:
    """The MGA zone of a place (degrees), or else its UTM zone."""
    zone = int((longitude + 180) % 360 // 6) + 1
    base, zones = MAP_GRIDS.get(frame_name(frame), (0, range(0)))
    return describe(f"EPSG:{(base if zone in zones else 32700 if latitude < 0 else 32600) + zone}")


def _transformed(source: str, target: str, places: Floats, years: Floats) -> Floats | None:
    if source not in GEOCENTRIC or target not in GEOCENTRIC:
        return None
    if source in MAP_GRIDS and target in MAP_GRIDS:  # both are fixed to the plate, and any epoch will do
        years = np.full(len(years), 2020.0)
    moved = between_frames(f"EPSG:{GEOCENTRIC[source]}", f"EPSG:{GEOCENTRIC[target]}", places, years)
    return None if moved is None or np.isnan(moved).any() else moved


class GridFrame:
    """The frame of a grid. Where that is WGS 84, or no frame known here, it is taken to be the stations' own."""

    def __init__(self, grid: Crs, stations: str) -> None:
        self.name = frame_name(stations)
        self.unshifted: set[str] = set()
        if abs(grid.ellipsoid.a - Ellipsoid().a) > 1:
            raise InputError(
                "A DNA job lies on the GRS 80 ellipsoid, and {crs} does not. Leave the CRS blank, and convert the "
                "result.",
                crs=grid.label,
            )
        for name in dict.fromkeys([self.name, *GEOCENTRIC]):
            with contextlib.suppress(InputError, KeyError):  # an older PROJ lacks the newer frames
                if describe(f"EPSG:{GEOCENTRIC[name]}").datum == grid.datum:
                    self.name = name
                    break
        else:
            if not grid.datum.startswith("World Geodetic") and self.name:
                self.unshifted.add(self.name)

    def brought_in(self, frame: str, places: Floats, years: Floats) -> Floats:
        """X, Y, Z (m) in a frame, each at its decimal year, in the grid's frame; as they stand if no way is known."""
        name = frame_name(frame)
        if name in ("", self.name):
            return places
        moved = _transformed(name, self.name, places, years)
        if moved is None:
            self.unshifted.add(name)
            return places
        return moved

    def baselines(self, frame: str, tails: Floats, tips: Floats, years: Floats) -> Floats:
        """Baselines (m) in the grid's frame: the difference of their two ends, each transformed.

        From ITRF2008 to GDA2020 they go through GDA94, which is what gives the baselines that DynAdjust lists.
        PROJ's own way, through ITRF2014, differs from it by 3 parts in 10⁹.
        """
        ends, years = np.vstack([tails, tips]), np.tile(years, 2)
        if (frame_name(frame), self.name) == ("ITRF2008", "GDA2020"):
            step = _transformed("ITRF2008", "GDA94", ends, years)
            ends, frame = (ends, frame) if step is None else (step, "GDA94")
        tails, tips = np.split(self.brought_in(frame, ends, years), 2)
        return tips - tails

    def notes(self, grid: Crs) -> list[Text]:
        note = Text(
            "No transformation is known from {frames} to {crs}, or the epoch is missing. What is in those frames was "
            "used as it stands: positions may be metres out.",
            frames=sorted(self.unshifted),
            crs=grid.label,
        )
        return [note] if self.unshifted else []
