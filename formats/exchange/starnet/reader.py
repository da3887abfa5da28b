"""A STAR*NET job as a survey, and the settings under which it adjusts as STAR*NET would."""

from __future__ import annotations

import dataclasses
import math
import re
from collections import Counter
from pathlib import Path

import numpy as np

from ....engines.common.errors import InputError
from ....engines.common.text import Text, listed
from ....engines.geodesy.crs import Crs, Form
from ....engines.geodesy.ellipsoid import MEAN_RADIUS
from ....engines.geodesy.ground import Ground
from ....engines.network.settings import Settings
from ....engines.readings.forms import in_working_form
from ....engines.survey.kinds import IN_HEIGHT, VECTOR
from ....engines.survey.points import Role
from ....engines.survey.survey import Kind, Survey
from ..draft import Draft, noting_idle_points, preliminary_coordinates
from ..local_frame import scaled_locally
from . import weights
from .lines import DataFiles, DataLine
from .options import InlineOptions
from .project import StandardErrors, StarProject, project_of, remarks
from .records import CODES, DataRecords

NAME = "STAR*NET"
SIGNATURE = re.compile(
    r"""^[ \t]*(?:
        \*STAR\*NET
      | \.(?:[23]D|UNITS?|ORDER|DELTA|INST\w*|INCL\w*|SEP\w*|GPS|REF\w*)(?:[ \t]|$)
      | (?:[ABDLMV]|DV|BM|SS|G1)[ \t]+[^\s,;-]+(?:-[^\s,;-]+){1,2}[ \t]+[-+NS]?[\d.]
      | (?:DN|DM|T)[ \t]+[^\s,;]+[ \t]+[-NS]?\d+-\d+-\d
      | [CEP]H?[ \t]+[^\s,;]+(?:[ \t]+[-\d.]+){1,3}[ \t]*!
    )""",
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
"""A line that no point list or instrument file has."""
FIRST_RECORD = re.compile(rf"\s*(\.[A-Z23]|({'|'.join(CODES)})\s)", re.IGNORECASE)
EARTH_RADIUS = 6_372_000.0
TO_MARK = 1000.0
"""STAR*NET centres a traverse's opening angle as if its backsight were this many units away."""


def read_starnet(path: Path, grid: Crs | None = None) -> tuple[Survey, Settings]:
    """From a data file or a project file. `grid` is the CRS that the job is on; with none it is a local job."""
    project = project_of(path)
    ground, keys = _ground(project, grid), project.adjustment
    records = _records(path, project, ground)
    _part_sideshots(records)
    survey, lines = _in_dimensions(records)
    refraction = np.array([line.options.refraction for line in lines])
    of_zeniths = Counter(refraction[survey.observations.of(Kind.ZENITH)].tolist()).most_common(1)
    common = of_zeniths[0][0] if of_zeniths else keys.number("index_of_refraction", 0.07)
    settings = Settings(
        confidence=keys.number("ell_percent_confidence", 95.0) / 100,
        ground=dataclasses.replace(ground, refraction=_whole_refraction(common, project, ground)),
        face_errors=False,
    )
    survey = _weighted(survey, settings, records, lines, common)
    survey = survey.noting(*remarks(project, not ground.is_site_grid))
    return noting_idle_points(in_working_form(survey), path.name), settings


def _ground(project: StarProject, grid: Crs | None) -> Ground:
    keys = project.adjustment
    if grid is None or grid.form is Form.LOCAL:
        if keys.number("local_or_grid_adjustment") and project.dimensions != "lev":
            raise InputError(
                "{file} is a job on the grid “{name}”. Set the CRS to that grid.",
                file=keys.file,
                name=keys.text("coordinate_system_name"),
            )
        return Ground(grid.definition if grid else "")
    elevation = keys.number("project_elevation") * project.unit
    return Ground(
        grid.definition,
        mean_height=elevation if elevation or project.dimensions == "2d" else None,
        geoid=keys.number("geoid_height") if keys.text("geoid_height") else None,
        vector_crs=grid.definition,  # STAR*NET takes the vectors on the grid's own ellipsoid
    )


def _whole_refraction(half: float, project: StarProject, ground: Ground) -> float:
    """Misaha's k: twice STAR*NET's. A local job's own radius R goes into it too, as (1 − k) / R is all that counts."""
    radius = project.adjustment.number("earth_radius_meters", EARTH_RADIUS, True)
    if not ground.is_site_grid or math.isclose(radius, MEAN_RADIUS, rel_tol=5e-4):
        return 2 * half
    return 1 - (1 - 2 * half) * MEAN_RADIUS / radius


def _records(path: Path, project: StarProject, ground: Ground) -> DataRecords:
    """Where neither project nor data says if the lines are 2D or 3D, only one of the two may fit them."""
    shapes = [project.dimensions != "2d"] if project.dimensions else [False, True]
    fitting, failures = [], []
    for three_d in shapes:
        files = DataFiles(path, project, InlineOptions.of(project, three_d, not ground.is_site_grid))
        records, unshaped, count = DataRecords(Draft(path.name), project, ground), False, 0
        try:
            for count, line in enumerate(files, 1):  # noqa: B007
                records.read(line)
                unshaped |= not files.shaped and line.code not in ("E", "EH", "L", "A", "B", "DB", "DN", "DE")
            records.finish()
        except InputError as error:
            failures.append((count, error))
            continue
        records.draft.notes += files.notes
        fitting.append(records)
        if not unshaped:
            return records
    if not fitting:
        raise max(failures, key=lambda failure: failure[0])[1]
    # As text, in which a NaN equals another.
    if len({repr((records.draft.entries, records.draft.given)) for records in fitting}) > 1:
        raise InputError(
            "{file} can be read both as 2D and as 3D data. Put .2D or .3D at its top, or its project file beside it.",
            file=path.name,
        )
    return fitting[0]


def _part_sideshots(records: DataRecords) -> None:
    """A sideshot must not move the network, so one to a point that is already fixed or shot gets a name of its own."""
    draft, shot = records.draft, [line.code == "SS" for line in records.lines]
    taken = {point for (point, _), (_, _, role) in draft.given.items() if role != Role.APPROXIMATE}
    for entry, sideshot in zip(draft.entries, shot):
        taken |= set() if sideshot or not entry.use else {entry.station, entry.target, entry.backsight}
    ids, repeats, targets, renamed = list(draft.numbers), Counter[int](), {}, []
    for k in np.flatnonzero(shot).tolist():
        entry = draft.entries[k]
        if entry.row not in targets:
            targets[entry.row] = entry.target
            if entry.target in taken:
                repeats[entry.target] += 1
                renamed.append(f"{ids[entry.target]} ({repeats[entry.target] + 1})")
                targets[entry.row] = draft.point(renamed[-1])
                if code := records.lines[k].description or draft.codes.get(ids[entry.target]):
                    draft.codes[renamed[-1]] = code
            taken.add(entry.target)
        draft.entries[k] = entry._replace(target=targets[entry.row])
    if renamed:
        note = Text(
            "A sideshot does not move the network, so each one to a name already in use is a point of its own: "
            "{points}.",
            points=listed(renamed),
        )
        draft.notes.append(note)


def _in_dimensions(records: DataRecords) -> tuple[Survey, list[DataLine]]:
    """A levelling job uses only its L lines. A 2D job reduces 3D data to the horizontal, and has no heights."""
    survey, lines, dimensions = records.draft.survey(), records.lines, records.project.dimensions
    observations = survey.observations
    idle = np.array([line.code != "L" for line in lines]) & (dimensions == "lev")
    kept = np.ones(len(lines), dtype=bool)
    if dimensions == "2d":
        slope, zenith = observations.of(Kind.SLOPE_DISTANCE), observations.of(Kind.ZENITH)
        angles = dict(zip(observations.row[zenith].tolist(), observations.face_one()[zenith].tolist()))
        angle = np.array([angles.get(row, np.nan) for row in observations.row.tolist()])
        # D = S sin(z − (1 − 2k) S sin z / 2R), at the sight's mean height.
        bend = (0.5 - np.array([line.options.refraction for line in lines])) * np.sin(angle) / EARTH_RADIUS
        level = observations.value * np.sin(angle - bend * observations.value)
        reduced = slope & (level > 1e-6)
        survey = survey.with_observations(
            kind=np.where(reduced, Kind.DISTANCE, observations.kind),
            value=np.where(reduced, level, observations.value),
            instrument_height=np.zeros(len(lines)),
            target_height=np.zeros(len(lines)),
        )
        kept = ~(zenith & np.isin(observations.row, observations.row[reduced]))
        idle = survey.observations.of(*IN_HEIGHT) & kept
    if (idle & observations.use).any():
        note = Text(
            "The project's adjustment is of the type {type}, and leaves out measurements in rows {rows}.",
            type=records.project.adjustment.text("adjustment_type"),
            rows=listed(np.unique(observations.row[idle]).tolist()),
        )
        survey = survey.with_observations(use=observations.use & ~idle).noting(note)
    # A direction's face was told by a zenith angle that may now be gone.
    turned = survey.observations.of(Kind.DIRECTION) & (dimensions == "2d")
    survey = survey.with_observations(
        value=np.where(turned, survey.observations.face_one() % math.tau, survey.observations.value),
        face_two=observations.face_two & ~turned,
    )
    return survey.keeping(kept), [line for line, keep in zip(lines, kept.tolist()) if keep]


def _weighted(survey: Survey, settings: Settings, records: DataRecords, lines: list[DataLine], common: float) -> Survey:
    """The survey with every deviation stated, on one scale and with the `common` refraction."""
    observations, points = survey.observations, survey.points
    centred = weights.takes_centring(observations, lines)
    instruments = weights.instruments_of(lines, records.project, centred & observations.use)
    refraction, scale = np.array([(line.options.refraction, line.options.scale) for line in lines]).T
    by_length = [k for k, key in enumerate(StandardErrors._fields) if key.endswith(("centering_error", "elev_ppm"))]
    wanting = centred & instruments[:, by_length].any(axis=1)
    wanting |= observations.of(Kind.ZENITH) & (refraction != common)
    wanting |= observations.of(Kind.SLOPE_DISTANCE) & (scale != 1)

    def shapes_at(coordinates: np.ndarray) -> weights.SightShapes:
        fore, back, sine = weights.sight_shapes(observations, coordinates)
        far = TO_MARK * records.project.unit
        fore[np.isin(observations.target, records.marks)] = back[np.isin(observations.backsight, records.marks)] = far
        return weights.SightShapes(fore, back, sine)

    def at(shapes: weights.SightShapes) -> Survey:
        sd = weights.deviations(observations, lines, instruments, shapes)
        bent = weights.with_one_refraction(observations, shapes.fore, refraction, common)
        return survey.with_observations(sd=sd, value=weights.scaled_in_plan(bent, shapes.sine, scale).value)

    shapes = shapes_at(points.known())
    weighted = at(shapes)
    if (wanting & observations.use & shapes.unknown(observations)).any():
        weighted = at(shapes_at(preliminary_coordinates(weighted, settings)))
    if settings.ground and not settings.ground.is_site_grid and (scale != 1).any():
        weighted = weighted.noting(Text(".SCALE was applied to the distances, and they were also reduced to the grid."))
    first = np.flatnonzero(observations.kind == VECTOR[0])
    factors = np.array([lines[k].options.gps_factor for k in first.tolist()]).reshape(-1, 2)
    return scaled_locally(weighted, settings, factors[:, [0, 0, 1]])
