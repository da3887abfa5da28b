"""Misaha without QGIS: read a survey and adjust it. See docs/python.md."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from pathlib import Path

from .engines.adjustment.adjust import adjust as _adjust
from .engines.adjustment.result import Adjustment
from .engines.common.errors import (
    CancelledError,
    ConvergenceError,
    GeometryError,
    InputError,
    SurveyError,
    UndeterminedError,
)
from .engines.common.progress import Callback, Progress
from .engines.geodesy.belts import slips
from .engines.geodesy.curvature import neglected_curvature
from .engines.geodesy.ground import REFRACTION, Ground, check_not_mirrored, check_working_grid
from .engines.network.settings import Datum, Settings, Tolerance, VectorFit
from .engines.survey.instrument import Instrument
from .engines.survey.kinds import HEIGHT_ONLY, VECTOR
from .engines.survey.survey import Kind, Survey
from .formats.exchange.gama import read_gama as _read_gama
from .formats.tables.cells import AngleUnit
from .formats.tables.control import CONTROL, check_not_degrees, read_control
from .formats.tables.delimited import read_delimited
from .formats.tables.headers import Schema
from .formats.tables.observations import OBSERVATIONS, read_survey
from .formats.tables.sheet import Sheet
from .formats.tables.table import ReadingOptions

__all__ = [
    "Adjustment",
    "AngleUnit",
    "CancelledError",
    "ConvergenceError",
    "Datum",
    "GeometryError",
    "Ground",
    "InputError",
    "Instrument",
    "Kind",
    "Settings",
    "Survey",
    "SurveyError",
    "Tolerance",
    "UndeterminedError",
    "VectorFit",
    "adjust",
    "read_gama",
    "read_tables",
]


def read_tables(
    observations: str | PathLike[str],
    control: str | PathLike[str] | None = None,
    angle_unit: AngleUnit = AngleUnit.AS_MARKED,
    columns: Mapping[str, str] | None = None,
    plane_unit: float = 1.0,
) -> Survey:
    """A survey from text tables. `columns` maps other headers to Misaha's, such as {"Hz1": "direction_gon"}.

    `plane_unit` is the metres in one unit of the control's easting and northing.
    """
    reading = ReadingOptions(AngleUnit(angle_unit), columns or {})

    def sheet(path: str | PathLike[str], schema: Schema) -> Sheet:
        return Sheet(read_delimited(Path(path), schema, reading), schema, reading)

    known = None
    if control is not None:
        table = sheet(control, CONTROL)
        known = read_control(table, plane_unit)
        check_not_degrees(table, known.points)
    return read_survey(sheet(observations, OBSERVATIONS), known)


def read_gama(path: str | PathLike[str]) -> tuple[Survey, Settings]:
    """A survey and its settings from a gama-local XML file."""
    return _read_gama(Path(path))


def adjust(survey: Survey, settings: Settings | None = None, progress: Callback | None = None) -> Adjustment:
    """Adjust by least squares. `progress` is given the fraction done, and cancels the job by returning True."""
    ground = settings.ground if settings else None
    survey = survey.noting(*neglected_curvature(survey, ground, ground.refraction if ground else REFRACTION))
    if ground is not None and not ground.is_site_grid:
        grid, points = ground.grid, survey.points
        check_working_grid(grid, points.coordinates[:0, :2])
        if (survey.observations.use & ~survey.observations.of(*VECTOR, *HEIGHT_ONLY)).any():
            check_not_mirrored(grid)
        survey = survey.noting(*slips(grid, points.ids, points.coordinates))
    return _adjust(survey, settings, Progress(progress))
