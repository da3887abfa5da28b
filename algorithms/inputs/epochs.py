"""An epoch from a table, from a job, or from another program's file."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsVectorLayer,
)

from ...engines.common.text import Text
from ...engines.geodesy.crs import describe
from ...engines.monitoring.epoch import Epoch
from ...engines.network.settings import Settings
from ...engines.survey.survey import Survey
from ...formats.exchange.network_file import is_network_file, read_network_file
from ...formats.tables.observations import OBSERVATIONS, read_survey
from ...ui.desktop import job_file
from ...ui.language import tr
from ...ui.storage import geopackage
from ...ui.storage.fingerprints import is_null
from . import parameters as p
from .instrument import instrument_of
from .job import Job
from .provenance import add_files
from .rasters import definition_of
from .site import Site, read_control_site, with_ground_noted
from .sources import source_name


class EpochSource(QgsProcessingParameterFeatureSource):
    """A table, that may also be a file which QGIS cannot open."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _network_file(value) is not None or bool(super().checkValueIsAcceptable(value, context))

    def createFileFilter(self) -> str:
        return tr("All files (*)")


def epoch_parameters(name: str, label: str) -> list[Any]:
    """The one that the user sees, and the one that `rerouted` hands a network file to."""
    file = QgsProcessingParameterFile(f"{name}_FILE", label, optional=True)
    file.setFlags(file.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
    return [EpochSource(name, label, [p.TABLE]), *p.advanced(file)]


def rerouted(parameters: dict[str, Any], names: tuple[str, ...]) -> dict[str, Any]:
    """A network file goes to its own parameter, and a whole job stands for its observations.

    The first epoch's job also brings the control, unless that is given.
    """
    parameters = dict(parameters)
    for name in names:
        value = parameters.get(name)
        if (path := _network_file(value)) is not None:
            parameters.update({name: None, f"{name}_FILE": str(path)})
        elif (path := _file(value)) is not None and _is_job(path):
            parameters[name] = f"{path}|layername={job_file.OBSERVATIONS}"
            control, blank = f"{path}|layername={job_file.CONTROL}", _is_blank(parameters.get("CONTROL"))
            if name == names[0] and blank and QgsVectorLayer(control, "", "ogr").featureCount() > 0:
                parameters["CONTROL"] = control
    return parameters


def read_epochs(job: Job, titles: Mapping[str, Text]) -> tuple[list[Epoch], Site]:
    """The epochs of these parameters, and the control. A file brings its own deviations, and may imply the CRS."""
    site, files = read_control_site(job), {}
    for name in titles:
        if name not in job.origins and f"{name}_FILE" in job.files:
            grid = describe(definition_of(site.crs)) if site.crs else None
            files[name] = found = read_network_file(job.files[f"{name}_FILE"], grid)
            add_files(job, f"{name}_FILE", found.others)
            if grid is None and found.grid is not None:
                site = read_control_site(job, fallback=QgsCoordinateReferenceSystem(found.grid.definition))
    epochs = [
        Epoch(title, files[name].survey, files[name].settings)
        if name in files
        else table_epoch(job, title, read_survey(job.sheet(name, OBSERVATIONS)), site)
        for name, title in titles.items()
    ]
    return epochs, site


def table_epoch(job: Job, title: Text | str, survey: Survey, site: Site) -> Epoch:
    return Epoch(
        title, with_ground_noted(job, survey, site), Settings(instrument=instrument_of(job), ground=site.ground)
    )


def _is_blank(value: Any) -> bool:
    return is_null(value) or (isinstance(value, str) and not value.strip())


def _file(value: Any) -> Path | None:
    name = source_name(value)
    try:
        return Path(name) if name and Path(name).is_file() else None
    except (OSError, ValueError):
        return None


def _network_file(value: Any) -> Path | None:
    path = _file(value)
    return path if path is not None and is_network_file(path) else None


def _is_job(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg" and {job_file.OBSERVATIONS, job_file.CONTROL} <= set(geopackage.tables(path))
