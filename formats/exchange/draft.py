"""A survey in the making, as the readers of other programs' text files fill it line by line."""

from __future__ import annotations

import contextlib
import dataclasses
import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...engines.approximate.start import approximate
from ...engines.blunders.limits import UNSOLVED
from ...engines.common.arrays import Bools, Floats, Ints, filled
from ...engines.common.errors import InputError
from ...engines.common.progress import SILENT
from ...engines.common.text import Text, listed
from ...engines.network.datum import check_datum
from ...engines.network.fit import fit
from ...engines.network.grid_reduction import along_grid_axes
from ...engines.network.network import prepare
from ...engines.network.settings import Settings
from ...engines.readings.faces import second_face
from ...engines.survey.baselines import with_clusters
from ...engines.survey.points import Points, Role
from ...engines.survey.survey import Kind, Observations, Survey
from ..tables import cells

LARGEST = 1e9
"""No length, coordinate or angle of a survey is this large."""
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?")


class DraftEntry(NamedTuple):
    """One scalar observation, in radians and metres, as in `Observations`."""

    kind: int
    station: int
    target: int
    value: float
    sd: float
    row: int
    backsight: int = -1
    setup: int = -1
    instrument_height: float = 0.0
    target_height: float = 0.0
    length_km: float = math.nan
    use: bool = True


class Draft:
    """`given` has the value, deviation and role of each (point, axis). `clusters` are as `with_clusters` takes them."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.numbers: dict[str, int] = {}
        self.given: dict[tuple[int, int], tuple[float, float, Role]] = {}
        self.entries: list[DraftEntry] = []
        self.clusters: list[tuple[Ints, Floats]] = []
        self.codes: dict[str, str] = {}
        self.notes: list[Text] = []

    def point(self, written: str) -> int:
        name = cells.clean(written)
        if not name:
            raise InputError("the point's id is missing")
        return self.numbers.setdefault(name, len(self.numbers))

    def add(self, entry: DraftEntry) -> None:
        if entry.station in (entry.target, entry.backsight) or entry.target == entry.backsight >= 0:
            raise InputError("the row names the same point twice")
        self.entries.append(entry)

    def correlate(self, covariance: Floats) -> None:
        """Give the last entries this covariance matrix (m²)."""
        sd = np.sqrt(np.maximum(covariance.diagonal(), 0.0))
        if not (sd > 1e-12).all() or np.linalg.eigvalsh(covariance / sd / sd[:, None])[0] < 1e-13:
            raise InputError("the covariance matrix is incomplete or not positive definite")
        self.clusters.append((np.arange(len(self.entries) - len(sd), len(self.entries)), covariance))

    def points(self) -> Points:
        points = Points.blank(self.numbers)
        points.role[:] = Role.APPROXIMATE
        for place, (value, sd, role) in self.given.items():
            points.coordinates[place], points.sd[place], points.role[place] = value, sd, role
        return points

    def survey(self) -> Survey:
        if not self.entries:
            raise InputError("{file} has no observations.", file=self.name)
        columns: dict[str, Any] = dict(zip(DraftEntry._fields, zip(*self.entries)))
        observations = Observations.build(**columns)
        survey = Survey(self.points(), observations, notes=tuple(self.notes), codes=self.codes)
        return with_clusters(survey, self.clusters).with_observations(face_two=_faces(observations))


def _faces(observations: Observations) -> Bools:
    """A direction is on the first face, unless its own zenith angle or an opposite reading to its target says not."""
    rows = observations.row[observations.of(Kind.ZENITH) & (observations.value > math.pi)]
    told = observations.of(Kind.ZENITH, Kind.DIRECTION) & np.isin(observations.row, rows)
    turned = dataclasses.replace(observations, face_two=told).face_one()
    return told | second_face(dataclasses.replace(observations, value=turned))


@contextlib.contextmanager
def in_row(file: str, row: int) -> Iterator[None]:
    """Names the file and the row in an error that only gives the reason."""
    try:
        yield
    except InputError as error:
        raise InputError("{file}, row {row}: {reason}.", file=file, row=row, reason=error.text) from None


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def number(text: str) -> float:
    text = text.strip()
    if not text:
        raise InputError("a value is missing")
    if not is_number(text) or not abs(float(text)) < LARGEST:
        raise InputError("“{text}” is not a number", text=text[:40])
    return float(text)


def positive(text: str) -> float:
    if (value := number(text)) < 1e-12:
        raise InputError("“{text}” must be more than zero", text=text.strip())
    return value


def sexagesimal(text: str, degrees: str, minutes: str, seconds: str) -> float:
    """Degrees from the three parts of the angle `text`. The sign is that of the first, which may be −0."""
    whole, part, rest = abs(number(degrees)), number(minutes), number(seconds)
    if not (0 <= part < 60 and 0 <= rest <= 60):  # programs round seconds up to 60
        raise InputError("“{text}”: minutes and seconds must be under 60", text=text.strip())
    return (whole + part / 60 + rest / 3600) * (-1 if degrees.strip().startswith("-") else 1)


def packed_degrees(text: str) -> float:
    """Degrees from ±DDD.MMSSsss, taken digit by digit so that no rounding turns 30′ into 29′ 99″."""
    parts = re.fullmatch(r"([+-]?\d{1,3})(?:\.(\d*))?", text.strip())
    if not parts:
        raise InputError("“{text}” is not an angle written as DDD.MMSS", text=text.strip()[:40])
    digits = (parts[2] or "").ljust(4, "0")
    return sexagesimal(text, parts[1], digits[:2], f"{digits[2:4]}.{digits[4:]}")


def noting_idle_points(survey: Survey, name: str) -> Survey:
    observations = survey.observations
    idle = ~observations.touched(len(survey.points), observations.use)
    note = Text(
        "{file}: these points have no observations and are left out: {points}.",
        file=name,
        points=listed(survey.points.named(idle)),
    )
    return survey.noting(note) if idle.any() else survey


def preliminary_coordinates(survey: Survey, settings: Settings) -> Floats:
    """(points, 3) in metres, from a first adjustment; for what a file's own rough coordinates are too poor to give.

    Where that fails they are approximate, or NaN. The adjustment proper then says why.
    """
    given = survey.points.coordinates
    with contextlib.suppress(*UNSOLVED):
        network = prepare(survey, settings)
        with contextlib.suppress(*UNSOLVED):
            check_datum(network)
            return np.where(network.needs, fit(network, SILENT).solution.state.coordinates, given)
        observations = along_grid_axes(network)
        start = approximate(observations.take(observations.use), network.given, network.needs, network.mark)
        return filled(start.coordinates, given)
    return given
