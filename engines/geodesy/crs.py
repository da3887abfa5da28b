"""Every use of pyproj. Only plain values and arrays leave this module.

pyproj 3.7.0 to 3.7.2 crashes when such an object is made on a thread that Qt owns and Python forgets, as a QGIS
background task is. So each function here runs on a Python thread of its own, and its objects die with it.
"""

from __future__ import annotations

import functools
import math
import os
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np

from ..common.arrays import Floats
from ..common.errors import InputError, SurveyError
from ..common.text import Lines, Text, listed
from .ellipsoid import SPHERE, Ellipsoid

WGS84 = "EPSG:4326"
NO_SHIFT = "none"
Function = TypeVar("Function", bound=Callable[..., Any])


class Form(Enum):
    PROJECTED, GEOGRAPHIC, GEOCENTRIC, LOCAL = range(4)


@dataclass(frozen=True)
class Crs:
    """`unit` is the metres (or degrees) in one unit of its axes. `bounds` is west, south, east, north in degrees."""

    definition: str
    name: str
    code: str
    form: Form
    unit: float
    ellipsoid: Ellipsoid
    datum: str
    method: str
    bounds: tuple[float, float, float, float] | None

    @property
    def label(self) -> str:
        return f"{self.name} ({self.code})" if self.code else self.name


SITE_GRID = Crs("", "", "", Form.LOCAL, 1.0, SPHERE, "", "", None)
"""A grid in metres with no CRS."""


@dataclass(frozen=True)
class Shift:
    """The change of datum that was used: a blank `name` for none. `accuracy` is in metres, NaN if not stated."""

    name: str = ""
    accuracy: float = 0.0
    notes: tuple[Text, ...] = ()


def _isolated(function: Function) -> Function:
    def guarded(*arguments: Any, **options: Any) -> Any:
        pyproj = _pyproj()
        try:
            return function(*arguments, **options)
        except pyproj.exceptions.ProjError as error:
            return InputError("PROJ cannot use this coordinate system: {reason}", reason=str(error)[:300])
        except SurveyError as error:  # its traceback would carry pyproj's objects out of the thread
            return error.with_traceback(None)

    @functools.wraps(function)
    def on_own_thread(*arguments: Any, **options: Any) -> Any:
        with ThreadPoolExecutor(1) as pool:
            outcome = pool.submit(guarded, *arguments, **options).result()
        if isinstance(outcome, SurveyError):
            raise outcome
        return outcome

    return cast(Function, on_own_thread)


@functools.cache
def _pyproj() -> Any:
    """Debian's pyproj does not find its own data from inside a virtual environment."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)
            import pyproj
            import pyproj.transformer
    except ImportError:
        raise InputError("Coordinate systems need pyproj. Install the package python3-pyproj.") from None
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        pyproj.datadir.set_data_dir(str(Path(os.__file__).parents[2] / "share" / "proj"))
    return pyproj


@functools.lru_cache(maxsize=64)
@_isolated
def describe(definition: str) -> Crs:
    """From an authority code, such as EPSG:22992, or from WKT."""
    crs = _horizontal(_pyproj().CRS(definition))
    forms = {Form.PROJECTED: crs.is_projected, Form.GEOGRAPHIC: crs.is_geographic, Form.GEOCENTRIC: crs.is_geocentric}
    form = next((form for form, fits in forms.items() if fits), Form.LOCAL)
    unit = crs.axis_info[0].unit_conversion_factor if crs.axis_info else 1.0
    shape = crs.ellipsoid
    return Crs(
        definition=definition,
        name=crs.name,
        code=definition if len(definition) < 30 and ":" in definition else "",
        form=form,
        unit=round(math.degrees(unit), 12) if form is Form.GEOGRAPHIC else unit,
        ellipsoid=Ellipsoid(shape.semi_major_metre, shape.semi_minor_metre) if shape else SPHERE,
        datum=crs.datum.name if crs.datum else "",
        method=crs.coordinate_operation.method_name if crs.coordinate_operation else "",
        bounds=crs.area_of_use.bounds if crs.area_of_use else None,
    )


def _horizontal(crs: Any) -> Any:
    while crs.is_compound or crs.is_bound:
        crs = crs.source_crs if crs.is_bound else crs.sub_crs_list[0]
    return crs


def to_geographic(crs: Crs, coordinates: Floats) -> Floats:
    """Longitude and latitude (degrees, on the CRS's own datum) from metres or degrees. NaN where there are none."""
    if crs.form is Form.GEOGRAPHIC:
        return coordinates[:, :2].copy()
    if crs.form is Form.GEOCENTRIC:
        return crs.ellipsoid.geographic(coordinates)[:, :2]
    return _project(crs, coordinates[:, :2], True)


def to_grid(crs: Crs, geographic: Floats) -> Floats:
    """Easting and northing in metres from degrees on the CRS's own datum."""
    return _project(crs, geographic[:, :2], False)


@_isolated
def _project(crs: Crs, coordinates: Floats, inverse: bool) -> Floats:
    pyproj = _pyproj()
    grid = _horizontal(pyproj.CRS(crs.definition))
    degrees = math.degrees(grid.geodetic_crs.axis_info[0].unit_conversion_factor)
    ends = [(grid.geodetic_crs, degrees), (grid, crs.unit)]
    (source, before), (target, after) = ends[::-1] if inverse else ends
    return _applied(pyproj.Transformer.from_crs(source, target, always_xy=True), coordinates / before) * after


def _applied(transformer: Any, coordinates: Floats) -> Floats:
    known = np.isfinite(coordinates).all(axis=1)
    result = np.full(coordinates.shape, np.nan)
    if known.any():  # lists, because pyproj takes an array of one element for a scalar
        result[known] = np.column_stack(transformer.transform(*coordinates[known].T.tolist()))
    return np.where(np.isfinite(result).all(axis=1, keepdims=True), result, np.nan)


@_isolated
def geod(ellipsoid: Ellipsoid) -> Any:
    """pyproj's solver of geodesics: the one object of its own that is safe on any thread."""
    return _pyproj().Geod(a=ellipsoid.a, b=ellipsoid.b)


def transform(source: Crs, target: Crs, coordinates: Floats, wanted: str = "") -> tuple[Floats, Shift]:
    """Rows of three coordinates, in metres or degrees, by the best datum shift for their area or by the one `wanted`.

    The third is a height, and comes back unchanged unless one of the two systems is geocentric.
    """
    if Form.LOCAL in (source.form, target.form):
        raise InputError("A local coordinate system has no place on the Earth, so it cannot be converted.")
    if wanted.strip().lower() == NO_SHIFT:
        return _unshifted(source, target, coordinates)
    places = to_geographic(source, coordinates)
    return _transform(source, target, coordinates, places, wanted.strip())


@_isolated
def _transform(source: Crs, target: Crs, coordinates: Floats, places: Floats, wanted: str) -> tuple[Floats, Shift]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        group = _pyproj().transformer.TransformerGroup(source.definition, target.definition, always_xy=True)
    places = places[~np.isnan(places).any(axis=1)]
    options = [_Option(transformer, places) for transformer in group.transformers]
    chosen = _chosen(options, source, target, wanted)
    notes = []
    if chosen.name and chosen.covered < 1:
        notes.append(Text("Some points lie outside the area of the datum shift {name}.", name=chosen.name))
    better = [
        operation.name
        for operation in group.unavailable_operations
        if 0 <= operation.accuracy < chosen.accuracy and _covered(operation.area_of_use, places) == 1
    ]
    if better and not wanted:
        notes.append(Text("A better datum shift needs a grid file that is not installed: {name}.", name=better[0]))
    spatial = Form.GEOCENTRIC in (source.form, target.form)
    given = coordinates.copy()
    given[:, 2] = coordinates[:, 2] if spatial else 0.0
    moved = _applied(chosen.transformer, given / _units(source)) * _units(target)
    if not spatial:
        moved[:, 2] = coordinates[:, 2]
    return moved, Shift(chosen.name, chosen.accuracy if chosen.accuracy >= 0 else math.nan, tuple(notes))


def _units(crs: Crs) -> Floats:
    return np.array([crs.unit, crs.unit, crs.unit if crs.form is Form.GEOCENTRIC else 1.0])


class _Option:
    """One way between two systems. `name` lists its changes of datum, with their codes."""

    def __init__(self, transformer: Any, places: Floats) -> None:
        self.transformer = transformer
        self.accuracy = transformer.accuracy
        self.covered = _covered(transformer.area_of_use, places)
        self.guessed = "ballpark" in transformer.description.lower()
        whole = transformer.to_json_dict()
        shifts = [step for step in whole.get("steps", [whole]) if step.get("type") == "Transformation"]
        self.codes = [
            f"EPSG:{s['id']['code']}" if "EPSG" in s.get("id", {}).get("authority", "") else "" for s in shifts
        ]
        self.name = " + ".join(f"{s['name']} [{c}]" if c else s["name"] for s, c in zip(shifts, self.codes))


def _covered(area: Any, places: Floats) -> float:
    if area is None or not len(places):
        return 1.0
    west, south, east, north = area.bounds
    longitude, latitude = places.T
    return float(
        np.mean(((longitude - west) % 360 <= ((east - west) % 360 or 360)) & (south <= latitude) & (latitude <= north))
    )


def _chosen(options: list[_Option], source: Crs, target: Crs, wanted: str) -> _Option:
    real = [option for option in options if not option.guessed]
    if not real:
        raise InputError(
            "No datum shift is known from {source} to {target}, and ignoring it can put points hundreds of metres "
            "out. Use “Fit to local control” with common points, or convert with the datum shift “none”.",
            source=source.label,
            target=target.label,
        )
    if wanted:
        code = f"EPSG:{wanted}" if wanted.isdigit() else wanted.upper()
        named = [
            o
            for o in real
            if code in o.codes or wanted == o.name or (not code.startswith("EPSG:") and code in o.name.upper())
        ]
        if not named:
            raise InputError(
                "The datum shift {wanted} does not lead from {source} to {target}. Leave it blank, or choose from:"
                "\n{options}",
                wanted=wanted,
                source=source.label,
                target=target.label,
                options=Lines(listed(option.name or NO_SHIFT for option in real)),
            )
        real = named
    return min(real, key=lambda option: (-option.covered, option.accuracy < 0, option.accuracy))


def _unshifted(source: Crs, target: Crs, coordinates: Floats) -> tuple[Floats, Shift]:
    """Latitude and longitude are carried over as they are."""
    if source.form is Form.GEOCENTRIC:
        moved = source.ellipsoid.geographic(coordinates)
    else:
        moved = np.column_stack([to_geographic(source, coordinates), coordinates[:, 2]])
    if target.form is Form.GEOCENTRIC:
        moved = target.ellipsoid.geocentric(moved)
    elif target.form is Form.PROJECTED:
        moved[:, :2] = to_grid(target, moved)
    if source.datum == target.datum != "unknown":
        return moved, Shift()
    note = Text("No datum shift was applied, as asked. The points may be hundreds of metres out.")
    return moved, Shift(NO_SHIFT, math.nan, (note,))
