"""A simulated field through the Python API."""

import numpy as np

from misaha import api


def adjusted(field, folder, control, **settings):
    return api.adjust(api.read_tables(*field.files(folder, control)), api.Settings(**settings))


def with_status(result, status):
    """Observations as their row and their kind."""
    observations = result.survey.observations
    return {
        (int(observations.row[k]), api.Kind(observations.kind[k]).column)
        for k in np.flatnonzero(result.residuals.status == status)
    }


def notes(result):
    return "\n".join(map(str, result.notes))


def all_round(field, *kinds, **options):
    """Every point sights every other."""
    for station in field.truth:
        field.around(station, [target for target in field.truth if target != station], *kinds, **options)
    return field
