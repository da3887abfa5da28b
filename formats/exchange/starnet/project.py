"""The project file (.snproj, or the older .prj): settings, instruments and the list of data files."""

from __future__ import annotations

import contextlib
import dataclasses
import math
import re
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ....engines.common.angles import ARCSECOND, GON
from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.common.units import FOOT, US_FOOT
from ..draft import in_row, number, positive
from ..job_folder import beside, entries_of, text_lines

SIGNATURE = re.compile(r"\s*\*STAR\*NET", re.IGNORECASE)
SUFFIXES = (".snproj", ".prj")
MILLIGON = GON / 1000
LINEAR_UNITS = {
    "meters": 1.0,
    "metres": 1.0,
    "feetus": US_FOOT,
    "feetint": FOOT,
    "kilometers": 1000.0,
    "centimeters": 0.01,
    "millimeters": 0.001,
}
ANGULAR_KEYS = ("angle_std_err", "direction_std_err", "azimuth_std_err", "zenith_std_err")


class StandardErrors(NamedTuple):
    """An instrument, under the project file's own keys, in metres and radians. The defaults are a new project's.

    `level_std_err` is for the root of a metre levelled, or of a turn.
    """

    distance_std_err: float = 0.03 * US_FOOT
    edm_ppm: float = 0.0
    angle_std_err: float = 4 * ARCSECOND
    direction_std_err: float = 3 * ARCSECOND
    azimuth_std_err: float = 4 * ARCSECOND
    zenith_std_err: float = 10 * ARCSECOND
    delta_elev_std_err: float = 0.05 * US_FOOT
    delta_elev_ppm: float = 0.0
    instrument_centering_error: float = 0.0
    target_centering_error: float = 0.0
    vertical_centering_error: float = 0.0
    level_std_err: float = 0.01 * US_FOOT / math.sqrt(5280 * US_FOOT)


class ProjectKeys:
    """The `key value` lines of one section, or of one instrument. A key that is blank or absent has its default."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[str, tuple[int, str]] = {}

    def text(self, key: str) -> str:
        return self.lines.get(key, (0, ""))[1]

    def number(self, key: str, default: float = 0.0, above_zero: bool = False) -> float:
        if not self.text(key):
            return default
        with in_row(self.file, self.lines[key][0]):
            return (positive if above_zero else number)(self.text(key))

    def choice(self, key: str, *options: str) -> str:
        """The option that the value starts with, whatever its case and punctuation. The first is the default."""
        word = re.sub(r"\W", "", self.text(key)).lower() or options[0]
        with in_row(self.file, self.lines.get(key, (0, ""))[0]):
            if not word.startswith(options):
                raise InputError("write one of {options}", options=list(options))
        return next(option for option in options if word.startswith(option))

    def instrument(self, base: StandardErrors, angular_unit: float) -> StandardErrors:
        stated = {key: self.number(key) for key in StandardErrors._fields if self.text(key)}
        for key, value in stated.items():
            with in_row(self.file, self.lines[key][0]):
                if value < 0:
                    raise InputError("a standard deviation cannot be negative")
        return base._replace(**{k: v * (angular_unit if k in ANGULAR_KEYS else 1.0) for k, v in stated.items()})


@dataclass(frozen=True)
class StarProject:
    """`path` is None for a job with no project file. `files` are the data files in use, each with its row here."""

    path: Path | None = None
    adjustment: ProjectKeys = field(default_factory=lambda: ProjectKeys(""))
    instrument: StandardErrors = field(default_factory=StandardErrors)
    library: dict[str, StandardErrors] = field(default_factory=dict)
    levelling_by_turns: bool = False
    files: tuple[tuple[int, str], ...] = ()

    @property
    def dimensions(self) -> str:
        """2d, 3d or lev; blank if the project does not say."""
        stated = self.adjustment.text("adjustment_type")
        return self.adjustment.choice("adjustment_type", "2d", "3d", "lev") if stated else ""

    @property
    def unit(self) -> float:
        """The metres in its linear unit."""
        return LINEAR_UNITS[self.adjustment.choice("linear_units", *LINEAR_UNITS)]

    @property
    def gons(self) -> bool:
        return self.adjustment.choice("angle_output_units", "dms", "gon") == "gon"

    def lists(self, path: Path) -> bool:
        return path.name.casefold() in {PureWindowsPath(name).name.casefold() for _, name in self.files}


def project_of(path: Path) -> StarProject:
    """The file itself, if it is a project; else the one of its name; else the only one beside it that uses it."""
    for candidate in (path, *(beside(path, suffix) for suffix in SUFFIXES)):
        if candidate and (project := _read(candidate)):
            return project
    users = []
    for entry in entries_of(path.parent):
        if entry.suffix.lower() in SUFFIXES and entry.is_file():
            with contextlib.suppress(InputError):  # another job's project, whatever is wrong with it
                users += [project for project in [_read(entry)] if project and project.lists(path)]
    if len(users) > 1:
        raise InputError(
            "Several projects use {file}: {projects}. Give one of them as the input.",
            file=path.name,
            projects=[project.adjustment.file for project in users],
        )
    return users[0] if users else StarProject()


def _read(path: Path) -> StarProject | None:
    """None for a data file, and for a shapefile's .prj."""
    lines = text_lines(path)[0]
    if not SIGNATURE.match(next((line for line in lines if line.strip()), "")):
        if path.suffix.lower() == SUFFIXES[0]:
            raise InputError("{file} is not a STAR*NET project: it does not begin with *STAR*NET.", file=path.name)
        return None
    sections = {name: ProjectKeys(path.name) for name in ("adjustment", "instrument")}
    library: dict[str, ProjectKeys] = {}
    files, section, keys = [], "", None
    for row, line in enumerate(lines, 1):
        key, value = [*line.strip().split(None, 1), "", ""][:2]
        if key.startswith("["):
            section = line.strip().strip("[]").lower()
            keys = sections.get(section)
        elif not key or key.startswith("#"):
            continue
        elif section == "datafilelist":
            with in_row(path.name, row):
                files += [(row, value.strip('"'))] if int(number(key)) % 2 else []  # 1 and 3 are ticked
        elif section == "instrumentlibrary" and key.lower() == "instrument_name":
            keys = library[" ".join(value.strip('"').casefold().split())] = ProjectKeys(path.name)
        elif keys is not None:
            keys.lines[key.lower()] = (row, value)
    project = StarProject(path, sections["adjustment"], files=tuple(files))
    angular = MILLIGON if project.gons else ARCSECOND
    instrument = sections["instrument"].instrument(StandardErrors(), angular)
    return dataclasses.replace(
        project,
        instrument=instrument,
        library={name: own.instrument(instrument, angular) for name, own in library.items()},
        levelling_by_turns=sections["instrument"].choice("level_section_type", "length", "turn") == "turn",
    )


def remarks(project: StarProject, on_grid: bool) -> list[Text]:
    """What was assumed for want of a project, or what the project asks for that is not done."""
    if project.path is None:
        return [
            Text(
                "No STAR*NET project file (.snproj or .prj) lies beside the data. Where the data does not say "
                "otherwise, these were assumed: metres, DMS, north first, At-From-To, slope distance and zenith, and "
                "the default instrument (distances 9.1 mm, angles and azimuths 4″, directions 3″, zeniths 10″, height "
                "differences 15.2 mm, levelling 2.4 mm per √km, no centring)."
            )
        ]
    keys, file, notes = project.adjustment, project.path.name, []
    unsupported = ["geoid_modeling", "vert_defl_modeling", "vert_defl_north", "vert_defl_east"]
    unsupported += ["gps_centering", "gps_transformations"]
    asked = [key for key in (unsupported if on_grid else ["common_datum_reduction"]) if keys.number(key)]
    if not on_grid and keys.number("local_default_datum", 1) != 1:
        asked.append("local_default_datum")
    if on_grid and not keys.number("local_or_grid_adjustment") and keys.number("scale_factor", 1) != 1:
        asked.append("scale_factor")
    if asked:
        notes.append(
            Text(
                "{file}: these settings were not applied, so the result may differ from STAR*NET's: {keys}.",
                file=file,
                keys=asked,
            )
        )
    if project.unit != 1 or project.gons:
        notes.append(
            Text(
                "{file}: the instruments' lengths were read as metres, and their angles as arcseconds, or milligon in "
                "a project in gon. Compare the observations' deviations with the listing's.",
                file=file,
            )
        )
    return notes
