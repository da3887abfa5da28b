"""A survey as the two tables' columns, in metres and decimal degrees."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engines.common.angles import ARCSECOND, DEGREE
from ...engines.common.arrays import first_of_each
from ...engines.readings.sights import sights_of
from ...engines.survey.baselines import baseline_covariances, baselines
from ...engines.survey.kinds import ANGULAR, MEASURED, PLUMB, VECTOR
from ...engines.survey.points import AXES
from ...engines.survey.survey import Kind, Survey
from .observations import COVARIANCES
from .roles import role_column


def observation_columns(survey: Survey) -> dict[str, Any]:
    """`record` is the row in the source. Deviations and the rarer kinds get columns only if there are any."""
    survey = survey.keeping(~survey.observations.of(*PLUMB))  # the reader adds them again
    observations, ids = survey.observations, np.array([*survey.points.ids, None], dtype=object)
    sights = sights_of(
        survey.with_observations(use=np.ones(len(observations), dtype=bool)).observations,
        survey.points.coordinates[:, 2],
    )
    order = np.argsort(sights.entry.max(axis=1, initial=-1), kind="stable")
    own = sights.entry.max(axis=1, initial=-1)
    setup = np.where(
        sights.entry[:, Kind.DIRECTION] >= 0,
        observations.setup[sights.entry[:, Kind.DIRECTION]],
        observations.setup[own],
    )
    columns = {
        "record": sights.row,
        "station": ids[sights.station],
        "target": ids[sights.target],
        "backsight": ids[sights.pick(Kind.ANGLE, observations.backsight, -1).astype(int)],
        "setup": np.array([None, *map(str, range(1, len(setup) + 1))], dtype=object)[
            first_of_each(np.append(setup, -1))[1][:-1]
        ],
    }
    for kind in MEASURED:
        if kind <= Kind.HEIGHT_DIFFERENCE or (observations.kind == kind).any():
            name, unit = (f"{kind.column}_deg", DEGREE) if kind in ANGULAR else (kind.column, 1.0)
            columns[name] = sights.pick(kind, np.where(observations.kind == kind, observations.value, np.nan)) / unit
        if not np.isnan(sd := np.where(observations.kind == kind, observations.sd, np.nan)).all():
            columns[f"sd_{kind.column}"] = sights.pick(kind, sd) / (ARCSECOND if kind in ANGULAR else 1.0)
    if survey.correlated and observations.of(*VECTOR).any():
        covariances = baseline_covariances(survey, observations.sd)
        for name, (i, j) in COVARIANCES.items():
            entries = np.full(len(observations), np.nan)
            entries[baselines(observations)[:, 0]] = covariances[:, i, j]
            columns[name] = sights.pick(Kind.DX, entries)
    columns.update(
        {name: getattr(observations, name)[own] for name in ("instrument_height", "target_height", "length_km")}
    )
    if (observations.instrument != "").any():
        columns["instrument"] = observations.instrument[own].astype(object)
    columns["code"] = np.array([survey.row_codes.get(row) for row in sights.row.tolist()], dtype=object)
    columns["use"] = observations.use[own].astype(int)
    return {name: column[order] for name, column in columns.items()}


def control_columns(survey: Survey) -> dict[str, Any]:
    """The points that have any coordinate."""
    points = survey.points
    known = ~np.isnan(points.coordinates).all(axis=1)
    ids = points.named(known)
    return {
        "id": ids,
        **dict(zip(AXES, points.coordinates[known].T)),
        **{f"sd_{axis}": sd for axis, sd in zip(AXES, points.sd[known].T) if not np.isnan(sd).all()},
        "role": [role for role, given in zip(role_column(points), known.tolist()) if given],
        "code": [survey.codes.get(name) for name in ids],
    }
