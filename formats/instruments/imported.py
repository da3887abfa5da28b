"""A filled field book, turned into a survey."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engines.common.arrays import Ints
from ...engines.common.errors import InputError
from ...engines.common.text import Lines, Text, listed
from ...engines.geodesy.convert import convert
from ...engines.geodesy.crs import Crs, Form, describe
from ...engines.readings.faces import second_face
from ...engines.survey.points import Points, Role
from ...engines.survey.survey import Correlated, Observations, Survey
from ..tables.columns import observation_columns
from . import orientation
from .agreement import Agreement
from .book import FieldBook
from .recomputing import recompute
from .setups import Setup, Shot, in_plan

WGS84 = "EPSG:4326"
_SYMMETRIC = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])
"""Where xx, xy, xz, yy, yz and zz stand in a covariance matrix."""


@dataclass(frozen=True)
class Imported:
    """The survey's rows number its sightings, since one line of a file may hold several. `records` gives their lines.

    `account` is for the log: the counts of records, and of stored values that agree. The warnings are the survey's.
    """

    format: str
    survey: Survey
    records: Ints
    account: Sequence[Text]
    agreement: Agreement

    def observation_columns(self) -> dict[str, Any]:
        columns = observation_columns(self.survey)
        return {**columns, "record": self.records[columns["record"]]}


def finish(book: FieldBook, format_name: str, crs: Crs | None = None, notes: Sequence[Text] = ()) -> Imported:
    """Settle the orientations, check the stored values, and build the survey. `crs` is the grid for GNSS positions."""
    book.raise_problems()
    projecting = _project_positions(book, crs)
    orientation.settle(book)
    recompute(book)
    setups = sorted([*book.setups, *book.lines], key=lambda setup: setup.row)
    shots = [shot for setup in setups for shot in setup.shots]
    register = book.points
    if not shots and not register.coordinates:
        raise InputError(
            "{file} has no observation or point that can be used. {reasons}",
            file=book.name,
            reasons=Lines([*projecting, *book.warnings()]),
        )
    known = Points.blank(register.coordinates)
    known.coordinates[:] = np.reshape(list(register.coordinates.values()), (-1, 3))
    known.role[[name not in register.given for name in known.ids]] = Role.APPROXIMATE
    points = known.including(name for setup in setups for shot in setup.shots for name in (setup.station, shot.target))
    observations, correlated = _with_covariances(book, _observations(setups, shots, points.numbers()), shots)
    survey = Survey(
        points,
        dataclasses.replace(observations, face_two=second_face(observations)),
        correlated,
        (*book.agreement.warnings(), *book.warnings(), *projecting, *notes),
        register.codes,
        {number: shot.code for number, shot in enumerate(shots) if shot.code},
    )
    checks = book.agreement.account()
    if register.coordinates and not checks:
        checks = [Text("The file's coordinates could not be checked: none of its readings leads from one to another.")]
    records = np.array([shot.row for shot in shots], dtype=int)
    return Imported(format_name, survey, records, [*book.account(), *checks], book.agreement)


def _observations(setups: Sequence[Setup], shots: Sequence[Shot], numbers: dict[str, int]) -> Observations:
    """One for each value of each shot."""
    row = np.repeat(np.arange(len(shots)), np.array([len(shot.values) for shot in shots], dtype=int))
    setup = np.repeat(np.arange(len(setups)), np.array([len(setup.shots) for setup in setups], dtype=int))[row]
    by_shot = {
        name: np.array([getattr(shot, name) for shot in shots])[row]
        for name in ("instrument_height", "target_height", "length_km", "use")
    }
    return Observations.build(
        kind=np.fromiter((kind for shot in shots for kind in shot.values), int, len(row)),
        value=np.fromiter((value for shot in shots for value in shot.values.values()), float, len(row)),
        station=np.array([numbers[setup.station] for setup in setups], dtype=int)[setup],
        target=np.array([numbers[shot.target] for shot in shots], dtype=int)[row],
        setup=setup,
        row=row,
        **by_shot,
    )


def _with_covariances(
    book: FieldBook, observations: Observations, shots: Sequence[Shot]
) -> tuple[Observations, tuple[Correlated, ...]]:
    """The vectors' covariances, as deviations and correlations."""
    vectors = np.array([number for number, shot in enumerate(shots) if shot.covariance], dtype=int)
    if not len(vectors):
        return observations, ()
    covariance = np.array([shots[number].covariance for number in vectors])[:, _SYMMETRIC]
    spectrum = np.linalg.eigvalsh(np.nan_to_num(covariance))
    sound = (spectrum[:, 0] > 1e-12 * np.abs(spectrum[:, 2])) & ~np.isnan(covariance).any(axis=(1, 2))
    for number in vectors[~sound]:
        note = Text("A vector's covariance is incomplete or not positive definite, and was left out, in rows")
        book.remark(note, shots[number].row)
    members = np.searchsorted(observations.row, vectors[sound])[:, None] + np.arange(3)
    sd = observations.sd.copy()
    sd[members] = np.sqrt(np.einsum("nii->ni", covariance[sound]))
    correlation = covariance[sound] / sd[members][:, :, None] / sd[members][:, None, :]
    return dataclasses.replace(observations, sd=sd), (Correlated(members, correlation),) if sound.any() else ()


def _project_positions(book: FieldBook, crs: Crs | None) -> list[Text]:
    """Enter the points that have only a latitude and longitude, and return the warnings on them."""
    names = [name for name in book.positions if not in_plan(book.points.of(name))]
    if not names:
        return []
    if crs is None or crs.form is not Form.PROJECTED:
        note = Text(
            "These points have only a latitude and longitude, and were left out: {points}. Choose a projected CRS to "
            "import them.",
            points=listed(names),
        )
        return [note]
    points = Points.blank(names)
    points.coordinates[:] = [book.positions[name][0] for name in names]
    converted = convert(points, describe(WGS84), crs)
    for name, (east, north) in zip(names, converted.coordinates[:, :2].tolist()):
        geographic, code, provenance = book.positions[name]
        book.point(name, (east, north, geographic[2]), code, provenance)
    note = Text(
        "These points were projected from WGS 84, and their heights are ellipsoidal: {points}.", points=listed(names)
    )
    return [note, *converted.notes]
