"""A GNSS baseline is one thing. Its three components are read, turned, left out, tested and written together."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from .kinds import VECTOR
from .survey import Correlated, Observations, Survey


def baselines(observations: Observations) -> Ints:
    """(baselines, 3): the numbers of each one's dx, dy and dz."""
    return np.column_stack([np.flatnonzero(observations.kind == kind) for kind in VECTOR])


def with_whole_baselines(observations: Observations, chosen: Bools) -> Bools:
    """The chosen observations, and the other components of any baseline among them."""
    at, whole = baselines(observations), chosen.copy()
    whole[at] = chosen[at].any(axis=1, keepdims=True)
    return whole


def leaving_out(survey: Survey, unwanted: Bools) -> Survey:
    """The survey with these observations no longer in use. One component takes its whole baseline with it."""
    observations = survey.observations
    return survey.with_observations(use=~with_whole_baselines(observations, unwanted | ~observations.use))


def baseline_covariances(survey: Survey, sd: Floats) -> Floats:
    """(baselines, 3, 3) in m², from every observation's deviation (m). Those between baselines are not given."""
    at = baselines(survey.observations)
    number, axis = np.full((2, len(sd)), -1)
    number[at], axis[at] = np.arange(len(at))[:, None], np.arange(3)
    correlation = np.tile(np.eye(3), (len(at), 1, 1))
    for group in survey.correlated:
        own = number[group.members]
        k, i, j = np.nonzero((own[:, :, None] == own[:, None, :]) & (own[:, :, None] >= 0))
        correlation[own[k, i], axis[group.members[k, i]], axis[group.members[k, j]]] = group.correlation[k, i, j]
    return correlation * sd[at][:, :, None] * sd[at][:, None, :]


def with_clusters(survey: Survey, clusters: list[tuple[Ints, Floats]]) -> Survey:
    """The survey with covariance matrices (m² or rad²), each among the observations of those numbers.

    A cluster may be one baseline, those of a GNSS session, or observed coordinates. None may share an observation.
    """
    sd = survey.observations.sd.copy()
    by_size: dict[int, list[tuple[Ints, Floats]]] = {}
    for members, covariance in clusters:
        sd[members] = own = np.sqrt(covariance.diagonal())
        by_size.setdefault(len(members), []).append((members, covariance / own / own[:, None]))
    groups = (Correlated(*map(np.array, zip(*alike))) for size, alike in by_size.items() if size > 1)
    return dataclasses.replace(survey, correlated=(*survey.correlated, *groups)).with_observations(sd=sd)
