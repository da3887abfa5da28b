"""Another program's whole job, told by its content."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.geodesy.belts import slips
from ...engines.geodesy.crs import Crs, Form
from ...engines.geodesy.ground import check_not_mirrored, check_working_grid
from ...engines.network.settings import Settings
from ...engines.survey.survey import Survey
from ..files import decode, read_bytes
from .dna import columns
from .dna import reader as dna
from .gama import read_gama
from .job_folder import files_read
from .starnet import reader as starnet

GAMA = "gama-local"
FORMATS = (starnet.NAME, dna.NAME, GAMA)
OPENING = 2**20
_GAMA_ROOT = re.compile(r"<(\w+:)?gama-local[\s/>]")


class NetworkFile(NamedTuple):
    """The job in metres and radians, and how its own program would adjust it.

    `grid` is its CRS, if it has one. `others` are the project, station and included files that were read with it.
    """

    survey: Survey
    settings: Settings
    format: str
    grid: Crs | None = None
    others: tuple[Path, ...] = ()


def is_network_file(path: Path) -> bool:
    """False for a table, an instrument's file, and whatever cannot be read."""
    try:
        return _sure_format(_opening(path)) is not None
    except InputError:
        return False


def read_network_file(path: Path, grid: Crs | None = None) -> NetworkFile:
    """`grid` is the CRS that the job's coordinates are in, if the user has named one."""
    with files_read() as paths:
        found = _read(path, grid)
    return found._replace(others=tuple(own for own in dict.fromkeys(paths) if own != path))


def _read(path: Path, grid: Crs | None) -> NetworkFile:
    if grid is not None and grid.form is not Form.LOCAL:
        check_working_grid(grid, np.zeros((0, 2)))
        check_not_mirrored(grid)
    text = _opening(path)
    name = _sure_format(text) or _likely_format(text, path)
    if name == dna.NAME:
        survey, settings = dna.read_dna(path, grid)
        return NetworkFile(survey, settings, name, settings.ground.grid if settings.ground else grid)
    survey, settings = read_gama(path) if name == GAMA else starnet.read_starnet(path, grid)
    if grid is not None and grid.form is Form.PROJECTED:
        survey = survey.noting(*slips(grid, survey.points.ids, survey.points.coordinates))
        if name == GAMA:
            note = Text("As in Gama, the network lies on a flat plane. The CRS only places the result on the map.")
            survey = survey.noting(note)
    return NetworkFile(survey, settings, name, grid)


def _opening(path: Path) -> str:
    data = read_bytes(path)
    if re.match(rb"\s*<[?!\w]", data):  # XML declares an encoding of its own, which `decode` need not know
        return data[:OPENING].decode("latin-1")
    return decode(data, path.name)[0][:OPENING].replace("\xa0", " ")


def _sure_format(text: str) -> str | None:
    if text.lstrip().startswith("<"):
        return GAMA if _GAMA_ROOT.search(text) else None
    return dna.NAME if columns.SIGNATURE.match(text) else starnet.NAME if starnet.SIGNATURE.search(text) else None


def _likely_format(text: str, path: Path) -> str:
    """For a file with no sure sign of any: the format whose reader can best say what is wrong with it."""
    if text.lstrip().startswith("<"):
        return GAMA
    if starnet.FIRST_RECORD.match(next((line for line in text.split("\n") if line.partition("#")[0].strip()), "")):
        return starnet.NAME
    raise InputError("{file} is in no format that can be read: {formats}.", file=path.name, formats=list(FORMATS))
