"""A DynAdjust job as a survey on a grid, and the settings under which it adjusts as DynAdjust would with no geoid."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ....engines.common.arrays import Bools, filled
from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.geodesy import geodesics
from ....engines.geodesy.crs import Crs, Form, to_geographic
from ....engines.geodesy.ellipsoid import MEAN_RADIUS
from ....engines.geodesy.ground import Ground
from ....engines.geodesy.reduction import reductions
from ....engines.network.settings import Settings
from ....engines.survey.kinds import IN_HEIGHT, IN_PLAN
from ....engines.survey.points import Role
from ....engines.survey.survey import Kind, Survey
from ..draft import Draft, noting_idle_points, preliminary_coordinates
from ..job_folder import beside
from .columns import DnaFile, read_dna_file
from .frames import GridFrame, frame_name, usual_grid
from .gnss import enter_gnss
from .measurements import DnaMeasurements, shortfall
from .stations import GRS80, DnaStations, enter_stations, on_grid, read_stations

NAME = "DynAdjust DNA"


def read_dna(path: Path, grid: Crs | None = None) -> tuple[Survey, Settings]:
    """From either file of the pair. With no `grid`, the job goes on its own MGA or UTM zone. A row is the .msr's."""
    station_file, measurement_file = _pair(path)
    draft = Draft(measurement_file.name)
    stations = read_stations(station_file, draft)
    draft.notes += [*station_file.notes, *measurement_file.notes, *shortfall(station_file, len(stations.places))]
    if grid is None:
        grid = usual_grid(station_file.frame, *GRS80.geographic(stations.places.mean(axis=0, keepdims=True))[0, :2])
        draft.notes.append(Text("No CRS was given, so the job was put on {crs}.", crs=grid.label))
    if grid.form is not Form.PROJECTED:
        raise InputError("A DNA job needs a projected CRS. Choose one, or leave the CRS blank.")
    frame, ground = (
        GridFrame(grid, station_file.frame),
        Ground(grid.definition, refraction=0.0, geoid=0.0, vector_crs=grid.definition),
    )
    years = np.full(len(stations.places), station_file.epoch or math.nan)
    coordinates = on_grid(grid, frame.brought_in(station_file.frame, stations.places, years))
    orthometric = np.isin(stations.forms, ("UTM", "LLH"))  # these belong to no frame
    coordinates[orthometric, 2] = GRS80.geographic(stations.places[orthometric])[:, 2]
    enter_stations(draft, stations, coordinates)
    measurements = DnaMeasurements(measurement_file, draft)
    measurements.read()
    enter_gnss(draft, measurement_file.name, measurements.gnss, stations.places, ground, frame)

    settings = Settings(ground=ground, face_errors=False)
    survey = draft.survey().noting(*frame.notes(grid), *_remarks(stations, measurements, station_file))
    survey = _at_their_height(_with_datum(survey), settings, ground, measurements.rows)
    return noting_idle_points(survey, station_file.name), settings


def _pair(path: Path) -> tuple[DnaFile, DnaFile]:
    given = read_dna_file(path)
    wanted = "STN" if given.content == "MSR" else "MSR"
    other = beside(path, f".{wanted.lower()}")
    partner = read_dna_file(other) if other else None
    if partner is None or partner.content != wanted:
        raise InputError(
            "A DNA job is two files. Put {other} beside {file}.", other=f"{path.stem}.{wanted.lower()}", file=path.name
        )
    return (partner, given) if wanted == "STN" else (given, partner)


def _remarks(stations: DnaStations, measurements: DnaMeasurements, station_file: DnaFile) -> list[Text]:
    notes, fixes = [], [record for record in measurements.gnss if record.use and record.ends[0, 1] < 0]
    levelled = (stations.held[:, 2] & np.isin(stations.forms, ("UTM", "LLH"))).any()
    if levelled or set("HKLMVZ") & set(measurements.rows) or any(record.form == "LLH" for record in fixes):
        notes.append(
            Text(
                "No geoid and no deflection of the vertical were applied: orthometric and ellipsoidal heights were "
                "taken to be the same, and so were astronomic and geodetic azimuths. If DynAdjust was given a geoid, "
                "its result differs."
            )
        )
    else:
        notes.append(Text("With no geoid, the adjusted heights are ellipsoidal."))
    moving = frame_name(station_file.frame).startswith("ITRF")
    if moving and any(abs(record.epoch - (station_file.epoch or math.nan)) > 0.1 for record in fixes):
        notes.append(Text("Positions observed at other epochs than the stations' were not moved with their plate."))
    return notes


def _with_datum(survey: Survey) -> Survey:
    """DynAdjust ties every free station loosely to its start. Where nothing else holds it, that is a free network."""
    observations, role = survey.observations, survey.points.role.copy()
    free = False
    for axes, kinds, observed in ((slice(2), IN_PLAN, Kind.EASTING), (slice(2, 3), IN_HEIGHT, Kind.HEIGHT)):
        used = observations.touched(len(role), observations.use & observations.of(*kinds))
        held = (role[used, axes] == Role.FIXED).any() or (observations.use & observations.of(observed)).any()
        if used.any() and not held:
            role[used, axes], free = Role.DATUM, True
    note = Text(
        "No station is held or observed in plan, or none in height. There the network is free, on all stations."
    )
    return survey.with_points(role=role).noting(note) if free else survey


def _at_their_height(survey: Survey, settings: Settings, ground: Ground, rows: dict[str, list[int]]) -> Survey:
    """Chords and arcs on the ellipsoid as horizontal distances, which the adjustment reduces to it again.

    A chord c is the arc c + c³ / 24R², with Euler's radius along it. The heights come from a first adjustment, as a
    free station's are only a start.
    """
    observations = survey.observations
    on_ellipsoid: Bools = observations.of(Kind.DISTANCE)
    if not on_ellipsoid.any():
        return survey
    chord = np.isin(observations.row, rows.get("C", []))
    lines, places = observations.take(on_ellipsoid), survey.points.coordinates
    start, end = (to_geographic(ground.grid, places[point]) for point in (lines.station, lines.target))
    azimuth = geodesics.inverse(ground.grid.ellipsoid, start, end)[0]
    radius = filled(ground.grid.ellipsoid.radius_along((start[:, 1] + end[:, 1]) / 2, azimuth), MEAN_RADIUS)
    arcs = observations.value.copy()
    arcs[on_ellipsoid] += chord[on_ellipsoid] * lines.value**3 / (24 * radius**2)

    def lifted(coordinates: np.ndarray) -> Survey:
        high, low = (reductions(ground, lines, coordinates * [1, 1, k], 0.0).corrections for k in (1, 0))
        values = arcs.copy()
        values[on_ellipsoid] += high - low
        return survey.with_observations(value=values)

    return lifted(preliminary_coordinates(lifted(survey.points.coordinates), settings))
