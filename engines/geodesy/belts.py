"""The Egyptian Transverse Mercator belts and the UTM zones: which one a place is in, and the usual slips."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.text import Text, listed
from .crs import Crs, Form, describe, to_geographic
from .systems import inside

BLUE, RED, PURPLE, EXTENDED_PURPLE = BELTS = ("EPSG:22991", "EPSG:22992", "EPSG:22993", "EPSG:22994")
EGYPT = (24.7, 21.89, 37.91, 33.82)
PURPLE_ENDS = 28 + 11 / 60
BLUE_MISPRINT = 990_000.0
"""Some textbooks print the Blue belt's false northing as 110,000 instead of 1,100,000."""
MARGIN = 1.0
"""Degrees beyond a CRS's stated area that still pass without a warning."""
SLIP_MARGIN = 0.3
ON_LAND = {
    BLUE: (33.0, 21.97, 36.95, 31.36),
    RED: (29.0, 21.97, 33.0, 31.65),
    PURPLE: (24.7, PURPLE_ENDS, 29.0, 31.68),
    EXTENDED_PURPLE: (24.99, 21.97, 29.0, PURPLE_ENDS),
}
"""West, south, east and north of each belt. EPSG's area for the Red belt also has the sea, to 34.27° E and 33.82° N."""
MILLION = 1_000_000.0


def belt_of(longitude: float, latitude: float) -> str:
    """The code of the ETM belt that a place (degrees) is in."""
    if longitude >= 29:
        return BLUE if longitude >= 33 else RED
    return PURPLE if latitude >= PURPLE_ENDS else EXTENDED_PURPLE


def zone_of(longitude: float, latitude: float) -> str:
    """The plain six-degree zone on WGS 84."""
    return f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) % 360 // 6)}"


def suggestion(geographic: Floats) -> Text:
    """The grids that suit these places."""
    known = geographic[~np.isnan(geographic).any(axis=1) & (np.abs(geographic[:, 1]) <= 90)]
    if not len(known):
        return Text("an ETM belt or a UTM zone")
    centre = np.median(known, axis=0)
    zone = describe(zone_of(*centre)).label
    if inside(EGYPT, centre[None])[0]:
        return Text("{first} or {second}", first=describe(belt_of(*centre)).label, second=zone)
    return Text("{name}", name=zone)


def slips(crs: Crs, ids: Sequence[str], coordinates: Floats) -> Iterator[Text]:
    """Warnings about points that lie outside the CRS's area, with the mistakes that would explain it."""
    if crs.bounds is None or crs.form not in (Form.PROJECTED, Form.GEOGRAPHIC):
        return
    plane = coordinates[:, :2]
    yield from _strays(ids, plane)
    margin = SLIP_MARGIN if crs.code in BELTS else MARGIN
    placed = ~np.isnan(plane).any(axis=1)
    outside = placed & ~_at_home(crs, plane, margin)
    if crs.code in BELTS:
        yield from _out_of_belt(crs, np.array(ids, dtype=object), plane, placed, outside)
    if not outside.any():
        return
    plane, names = plane[outside], np.array(ids, dtype=object)[outside]
    yield Text("These points lie outside the area of {crs}: {points}.", crs=crs.label, points=listed(names))

    def explained(other: Crs, trial: Floats) -> list[str]:
        return listed(names[_at_home(other, trial, 0.05)])

    if crs.code == BLUE and (points := explained(crs, np.add(plane, [0.0, BLUE_MISPRINT]))):
        yield Text(
            "The northings of {points} seem to be built on a false northing of 110,000, a misprint for the Blue "
            "belt's 1,100,000. If so, add 990,000 m to them.",
            points=points,
        )
    if points := explained(crs, plane[:, ::-1]):
        yield Text("The two coordinates of {points} would fit if they were swapped: x is the easting.", points=points)
    if crs.code in BELTS:
        for other in (describe(code) for code in BELTS if code != crs.code):
            points = explained(other, plane)
            if points and {crs.code, other.code} == {PURPLE, EXTENDED_PURPLE}:
                yield Text(
                    "{points} would fit {crs}. The purple and extended purple belts differ by 1,000,000 m of northing.",
                    points=points,
                    crs=other.label,
                )
            elif points:
                yield Text("{points} would fit {crs}. Is the belt right?", points=points, crs=other.label)
    if crs.form is Form.PROJECTED and (np.abs(plane) <= [180, 90]).all():
        yield Text("The coordinates look like degrees, but {crs} is a grid.", crs=crs.label)


def _out_of_belt(crs: Crs, ids: np.ndarray, plane: Floats, placed: Bools, far: Bools) -> Iterator[Text]:
    """Points beyond the belt that a usual slip would bring into it. Those that are `far` are warned of anyway."""

    def in_belt(trial: Floats) -> Bools:
        return inside(ON_LAND[crs.code], to_geographic(crs, trial), 0.02)

    beyond = placed & ~in_belt(plane)
    if not beyond.any():
        return
    ids, plane, far = ids[beyond], plane[beyond], far[beyond]
    if (swapped := in_belt(plane[:, ::-1]) & ~far).any():
        yield Text(
            "{points} lie beyond the belt of {crs}, but would lie in it if easting and northing were swapped.",
            points=listed(ids[swapped]),
            crs=crs.label,
        )
    if crs.code == RED and (raised := in_belt(np.subtract(plane, [0.0, MILLION]))).any():
        yield Text(
            "{points} lie north of Egypt's coast, but would lie in the Red belt with 1,000,000 m less of northing. "
            "If that million was added, take it off.",
            points=listed(ids[raised]),
        )


def _strays(ids: Sequence[str], plane: Floats) -> Iterator[Text]:
    """Near Cairo a swapped point stays inside its belt, but far from its fellows."""
    known = plane[~np.isnan(plane).any(axis=1)]
    if len(known) > 2:
        centre = np.median(known, axis=0)
        away, swapped = (np.hypot(*(places - centre).T) for places in (plane, plane[:, ::-1]))
        strays = (away > 20 * swapped) & (away > 20 * np.nanmedian(away))
        if strays.any():
            names = listed(np.array(ids, dtype=object)[strays])
            yield Text("{points} would lie among the others if easting and northing were swapped.", points=names)


def _at_home(crs: Crs, plane: Floats, margin: float) -> Bools:
    geographic = to_geographic(crs, plane)
    within = inside(crs.bounds or (-180, -90, 180, 90), geographic, margin)
    return within & (np.abs(geographic[:, 1]) <= 90)
