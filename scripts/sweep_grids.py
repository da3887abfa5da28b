"""A small simulated job on every projected EPSG code. Usage: sweep_grids.py [CODE ...]

Each must be right to a millimetre, or be refused with a cause. It prints the counts and every other outcome, and
fails if there is one. It needs Misaha's Python package, and not QGIS. The truth uses nothing of Misaha's.
"""

from __future__ import annotations

import math
import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyproj
from pyproj.transformer import TransformerGroup

from misaha import api
from misaha.engines.geodesy.crs import WGS84_GEOCENTRIC, describe, transform
from misaha.engines.geodesy.shifts import UnknownShiftError

LIMIT = 0.001
REFRACTION = 0.13
LAYOUT = {"A": (0, 0, 120), "B": (80, 1500, 135), "P": (35, 1100, 190), "Q": (140, 900, 95)}
"""Each point's true azimuth (°) and distance (m) from the middle of the CRS's area, and its height (m)."""
RIGHT, REFUSED = "right", "refused"


class SimulatedJob(NamedTuple):
    """A and B are control. A total station fixes P, and GNSS baselines on the grid's own datum fix Q.

    The tables are CSV text. `truth` has easting and northing in the CRS's unit of `unit` metres, and the height.
    """

    control: str
    observations: str
    truth: dict[str, tuple[float, ...]]
    unit: float
    vector_crs: str


def projected_codes() -> list[str]:
    """Those that are not deprecated, in order."""
    describe(WGS84_GEOCENTRIC)  # lets Debian's pyproj find its data
    return [f"EPSG:{code}" for code in sorted(map(int, set(pyproj.get_codes("EPSG", "PROJECTED_CRS"))))]


def simulated_job(code: str) -> SimulatedJob:
    """Error-free observations on the ellipsoid. Where PROJ cannot project, the coordinates are arbitrary."""
    crs = pyproj.CRS(code)
    geod, base, unit = crs.get_geod(), crs.geodetic_crs, crs.axis_info[0].unit_conversion_factor
    west, south, east, north = crs.area_of_use.bounds
    middle = (west + ((east - west) % 360 or 360) / 2, (south + north) / 2)
    places = {name: geod.fwd(*middle, azimuth, length)[:2] for name, (azimuth, length, _) in LAYOUT.items()}
    meridian = math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)
    degrees = math.degrees(base.axis_info[0].unit_conversion_factor)
    truth: dict[str, tuple[float, ...]]
    try:
        project = pyproj.Transformer.from_crs(base, crs, always_xy=True).transform
    except pyproj.exceptions.ProjError:
        truth = {name: (1000.0 * k, 500.0 * k * k, 0.0) for k, name in enumerate(LAYOUT)}
    else:
        truth = {
            name: (*project((lon - meridian) / degrees, lat / degrees), LAYOUT[name][2])
            for name, (lon, lat) in places.items()
        }
    cartesian = pyproj.Transformer.from_pipeline(f"+proj=cart +a={geod.a} +b={geod.b}").transform

    def line(station: str, target: str, lift: float = 0.0) -> Any:
        return np.subtract(
            cartesian(*places[target], LAYOUT[target][2] + lift), cartesian(*places[station], LAYOUT[station][2])
        )

    rows = ["station,target,direction_deg,zenith_deg,slope_distance,dx,dy,dz"]
    for station, target in ("AB", "AP", "BA", "BP"):
        azimuth, _, length = geod.inv(*places[station], *places[target])
        sight, up = line(station, target), line(station, station, 1000.0)
        zenith = math.atan2(np.linalg.norm(np.cross(up, sight)), up @ sight) - REFRACTION * length / (2 * 6.371e6)
        rows.append(f"{station},{target},{azimuth % 360:.9f},{math.degrees(zenith):.9f},{np.linalg.norm(sight):.6f},,,")
    rows += [f"{station},Q,,,," + ",".join(f"{part:.6f}" for part in line(station, "Q")) for station in "AB"]
    control = ["id,easting,northing,height", *(name + "".join(f",{v:.6f}" for v in truth[name]) for name in "AB")]
    vector_crs = ":".join(base.to_authority())
    return SimulatedJob("\n".join(control) + "\n", "\n".join(rows) + "\n", truth, unit, vector_crs)


def adjustment_error(code: str, job: SimulatedJob) -> float:
    """How far (m) the worse of the two new points is from the truth. A job that does not pass is infinitely far."""
    with tempfile.TemporaryDirectory() as folder:
        observations, control = Path(folder, "observations.csv"), Path(folder, "control.csv")
        observations.write_text(job.observations)
        control.write_text(job.control)
        survey = api.read_tables(observations, control, plane_unit=job.unit)
    result = api.adjust(survey, api.Settings(ground=api.Ground(code, vector_crs=job.vector_crs)))
    errors = [math.dist(result.points[name], np.multiply(job.truth[name], (job.unit, job.unit, 1))) for name in "PQ"]
    return max(errors) if result.passed else math.inf


def conversion_error(code: str, job: SimulatedJob) -> float:
    """How far (m) P on WGS 84 is from where PROJ puts it, by the nearest of its published datum shifts."""
    place = np.multiply([job.truth["P"]], (job.unit, job.unit, 1))
    found = transform(describe(code), describe(WGS84_GEOCENTRIC), place)[0][0]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        ways = TransformerGroup(code, WGS84_GEOCENTRIC, always_xy=True).transformers
    published = [way for way in ways if "ballpark" not in way.description.lower()]
    return min((math.dist(found, way.transform(*job.truth["P"])) for way in published), default=math.inf)


TASKS = {"adjustment": adjustment_error, "to WGS 84": conversion_error}


def outcome(error_of: Callable[[str, SimulatedJob], float], code: str, job: SimulatedJob) -> tuple[str, str]:
    """RIGHT, REFUSED or something worse, and the cause."""
    try:
        error = error_of(code, job)
    except api.SurveyError as refusal:
        reason = refusal.text.values["reason"][0] if isinstance(refusal, UnknownShiftError) else refusal.text
        return REFUSED, reason.template[:60]
    except Exception as fault:
        return "traceback", repr(fault)
    return (RIGHT, "") if error <= LIMIT else ("wrong", f"{error:.4f} m")


def main(codes: list[str]) -> int:
    counts: Counter[tuple[str, ...]] = Counter()
    for code in codes:
        job = simulated_job(code)
        for task, error_of in TASKS.items():
            kind, cause = outcome(error_of, code, job)
            counts[task, kind, cause if kind == REFUSED else ""] += 1
            if kind != RIGHT:
                print(code, task, kind, cause, sep="\t", flush=True)
    print(f"{len(codes)} codes, PROJ {pyproj.proj_version_str}")
    for key, count in sorted(counts.items()):
        print(count, *key, sep="\t")
    return int(any(kind not in (RIGHT, REFUSED) for _, kind, _ in counts))


if __name__ == "__main__":
    every = projected_codes()
    sys.exit(main([f"EPSG:{code}" for code in sys.argv[1:]] or every))
