"""Covariances of GNSS vectors, scaled along east, north and up."""

from __future__ import annotations

import dataclasses

import numpy as np

from ...engines.common.arrays import Floats, filled
from ...engines.geodesy.crs import to_geographic
from ...engines.geodesy.ellipsoid import local_axes
from ...engines.network.settings import Settings
from ...engines.survey.baselines import baseline_covariances, baselines, with_clusters
from ...engines.survey.survey import Survey
from .draft import preliminary_coordinates


def stretching(geographic: Floats, factors: Floats) -> Floats:
    """(places, 3, 3): S = R diag(f) Rᵀ, so that S C Sᵀ has its deviations east, north and up times the factors f.

    The columns of R are those three axes at each longitude and latitude (degrees).
    """
    axes = local_axes(geographic)
    return (axes * factors[..., None, :]) @ axes.transpose(0, 2, 1)


def scaled_locally(survey: Survey, settings: Settings, factors: Floats) -> Survey:
    """For a survey whose only correlations are within its baselines. Each is scaled at its station by its factors."""
    if (factors == 1).all() or settings.ground is None:
        return survey
    at = baselines(survey.observations)
    station = survey.observations.station[at[:, 0]]
    plane = survey.points.coordinates[station, :2]
    if np.isnan(plane).any():
        plane = preliminary_coordinates(survey, settings)[station, :2]
    stretch = stretching(filled(to_geographic(settings.ground.grid, plane), 0.0), factors)
    covariances = stretch @ baseline_covariances(survey, survey.observations.sd) @ stretch
    return with_clusters(dataclasses.replace(survey, correlated=()), list(zip(at, covariances)))
