"""Another program's whole job, told by its content."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ...engines.geodesy.crs import Crs
from ...engines.network.settings import Settings
from ...engines.survey.survey import Survey
from .gama import read_gama


class NetworkFile(NamedTuple):
    """The job in metres and radians, and how its own program would adjust it."""

    survey: Survey
    settings: Settings
    format: str


def read_network_file(path: Path, grid: Crs | None = None) -> NetworkFile:
    """`grid` is the CRS that the job's coordinates are in, if the user has named one."""
    return NetworkFile(*read_gama(path), "gama-local")
