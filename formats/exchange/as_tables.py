"""Another program's job, recast so that the two tables can hold it. What they cannot hold is said."""

from __future__ import annotations

from collections import Counter
from typing import Any, NamedTuple

import numpy as np

from ...engines.common.arrays import Ints, group_means
from ...engines.common.text import Text, listed
from ...engines.survey.baselines import baselines
from ...engines.survey.kinds import COORDINATES, PLUMB, VECTOR
from ...engines.survey.points import Role
from ...engines.survey.survey import Kind, Observations, Survey
from ..tables.columns import observation_columns
from .network_file import NetworkFile


class JobTables(NamedTuple):
    """`survey` has the control and the warnings. `advice` names the parameters that repeat the job's adjustment."""

    survey: Survey
    observations: dict[str, Any]
    advice: list[Text]


def as_tables(job: NetworkFile) -> JobTables:
    survey = _with_control_for_coordinates(job.survey.noting(*_lost_correlations(job.survey)))
    survey = survey.keeping(~survey.observations.of(*PLUMB))
    sighting, records = _sightings(survey.observations), survey.observations.row
    survey = _with_told_faces(survey.with_observations(row=sighting))
    columns = observation_columns(survey)
    lines = dict(zip(sighting.tolist(), records.tolist()))
    columns["record"] = np.array([lines[row] for row in columns["record"].tolist()], dtype=int)
    if survey.observations.face_two.any():
        note = Text(
            "“Adjust network” estimates collimation and index error from readings on both faces, so it has fewer "
            "degrees of freedom than the file."
        )
        survey = survey.noting(note)
    return JobTables(survey, columns, _advice(job))


def _sightings(observations: Observations) -> Ints:
    """A table's row for each. One has a single `use` and pair of heights, and at most one value of each kind."""
    seen: Counter[tuple[Any, ...]] = Counter()
    rows: dict[tuple[Any, ...], int] = {}
    shared = ("row", "station", "target", "use", "instrument_height", "target_height")
    numbers = []
    for kind, *key in zip(observations.kind.tolist(), *(getattr(observations, name).tolist() for name in shared)):
        seen[(kind, *key)] += 1
        numbers.append(rows.setdefault((seen[(kind, *key)], *key), len(rows)))
    return np.array(numbers, dtype=int)


def _with_told_faces(survey: Survey) -> Survey:
    """A direction with no zenith angle in its row is written on the first face, as nothing would tell its face."""
    observations = survey.observations
    told = np.isin(observations.row, observations.row[observations.of(Kind.ZENITH)])
    turned = observations.of(Kind.DIRECTION) & observations.face_two & ~told
    return survey.with_observations(
        value=np.where(turned, observations.face_one() % (2 * np.pi), observations.value),
        face_two=observations.face_two & ~turned,
    )


def _lost_correlations(survey: Survey) -> list[Text]:
    observations = survey.observations
    baseline = -1 - np.arange(len(observations))
    at = baselines(observations)
    baseline[at] = np.arange(len(at))[:, None]
    rows: set[int] = set()
    for group in survey.correlated:
        own = baseline[group.members]
        linked = ((own[:, :, None] != own[:, None, :]) & (group.correlation != 0)).any(axis=2)
        rows.update(observations.row[group.members[linked]].tolist())
    note = Text(
        "The tables hold no correlation but that within one baseline. The others, in rows {rows}, are lost, so the "
        "tables will adjust a little differently from the file.",
        rows=listed(sorted(rows)),
    )
    return [note] if rows else []


def _with_control_for_coordinates(survey: Survey) -> Survey:
    """Observed coordinates become weighted control: the weighted mean, where there are several of one."""
    observations, points = survey.observations, survey.points
    observed = observations.of(*COORDINATES)
    if not observed.any():
        return survey
    own = observations.take(observed & observations.use)
    place, weight = 3 * own.station + own.kind - Kind.EASTING, own.sd**-2
    mean = group_means(place, own.value, 3 * len(points), weight).reshape(-1, 3)
    total = np.bincount(place, weight, 3 * len(points)).reshape(-1, 3)
    weighted = (total > 0) & (points.role != Role.FIXED)
    notes = [
        Text(
            "Observed coordinates became weighted control: {points}.", points=listed(points.named(weighted.any(axis=1)))
        )
    ]
    single = weighted.ravel() & (np.bincount(place, minlength=weighted.size) == 1)
    merged = np.union1d(own.row[~single[place]], observations.row[observed & ~observations.use]).tolist()
    if merged:
        note = Text(
            "The control has one value for each coordinate. Those observed in rows {rows} were meaned, or left out "
            "where the point is fixed or the row is not in use.",
            rows=listed(merged),
        )
        notes.append(note)
    return (
        survey.keeping(~observed)
        .with_points(
            coordinates=np.where(weighted, mean, points.coordinates),
            sd=np.where(weighted, np.where(weighted, total, 1.0) ** -0.5, points.sd),
            role=np.where(weighted, Role.WEIGHTED, points.role),
        )
        .noting(*notes[not weighted.any() :])
    )


def _advice(job: NetworkFile) -> list[Text]:
    """The settings of the job that are parameters of a tool, and so stand in no table."""
    settings, observations = job.settings, job.survey.observations
    ground, wanted = settings.ground, []
    if ground is None:
        wanted += ["REDUCE_TO_GRID=false"] if job.grid else []
    else:
        zeniths = observations.of(Kind.ZENITH).any()
        if ground.is_site_grid:
            wanted += ["CURVATURE=true"] if zeniths else []
        else:
            crs = ground.grid.code or ground.grid.name
            wanted += [f"CRS={crs}", *([f"VECTOR_CRS={crs}"] if observations.of(*VECTOR).any() else [])]
        wanted += [f"REFRACTION={ground.refraction:g}"] if zeniths else []
        wanted += [] if ground.mean_height is None else [f"MEAN_HEIGHT={ground.mean_height:g}"]
        wanted += [f"GEOID_SEPARATION={ground.geoid:g}"] if isinstance(ground.geoid, float) else []
    wanted += ["A_PRIORI=true"] if settings.a_priori else []
    wanted += [f"CONFIDENCE={100 * settings.confidence:g}"] if settings.confidence != 0.95 else []
    note = Text("To adjust these tables as the file is adjusted, give “Adjust network” {values}.", values=wanted)
    return [note] if wanted else []
