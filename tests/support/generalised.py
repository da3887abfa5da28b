"""Least squares in space with a full covariance matrix and Lagrange multipliers: dense, with numerical derivatives.

Nothing here uses the code under test.
"""

from types import SimpleNamespace

import numpy as np
from simulate import Field

SECOND = np.pi / 648000
ANGLES = ("direction", "angle", "azimuth", "zenith")
KINDS = (*ANGLES, "distance", "slope_distance", "height_difference", "dx", "dy", "dz")


def readings(field):
    """(row, kind, value in radians or metres) in the order of Misaha's observations."""
    return [
        (row, kind, np.radians(row[f"{kind}_deg"]) if kind in ANGLES else row[kind])
        for row in field.rows
        for kind in KINDS
        if (f"{kind}_deg" if kind in ANGLES else kind) in row
    ]


def value_of(row, kind, at, back=None):
    """From the line `at` between the marks, and that to the backsight."""
    east, north, up = at
    rise = up + row.get("target_height", 0) - row.get("instrument_height", 0)
    bearing, level = np.arctan2(east, north), np.hypot(east, north)
    values = {"direction": bearing, "azimuth": bearing, "zenith": np.arctan2(level, rise), "distance": level}
    values.update(slope_distance=np.hypot(level, rise), height_difference=up, dx=east, dy=north, dz=rise)
    return bearing - np.arctan2(*back[:2]) if kind == "angle" else values[kind]


def stated(field):
    """The diagonal covariance matrix of the stated deviations."""
    return np.diag([(row[f"sd_{kind}"] * (SECOND if kind in ANGLES else 1)) ** 2 for row, kind, _ in readings(field)])


def generalised(field, fixed, covariance, axes=3):
    """First-face readings. One with a variance of zero is held."""
    found, free = readings(field), [name for name in field.truth if name not in fixed]
    setups = list(
        dict.fromkeys((row["station"], row.get("setup", "")) for row, kind, _ in found if kind == "direction")
    )
    size = axes * len(free)

    def misfits(x):
        places = {name: place.copy() for name, place in field.truth.items()}
        for name, shift in zip(free, x[:size].reshape(-1, axes)):
            places[name][:axes] += shift
        zeros, misses = dict(zip(setups, x[size:])), []
        for row, kind, value in found:
            lines = (places[row.get(end, row["target"])] - places[row["station"]] for end in ("target", "backsight"))
            miss = value_of(row, kind, *lines) - value
            miss -= zeros[row["station"], row.get("setup", "")] if kind == "direction" else 0
            misses.append((miss + np.pi) % (2 * np.pi) - np.pi if kind in ANGLES else miss)
        return np.array(misses)

    x = np.concatenate([np.zeros(size), np.radians([field.zeros[setup] for setup in setups])])
    held = covariance.diagonal() == 0
    weight = np.zeros(covariance.shape)
    weight[np.ix_(~held, ~held)] = np.linalg.inv(covariance[np.ix_(~held, ~held)])
    for _ in range(3):
        design = np.array([(misfits(x + step) - misfits(x - step)) / 2e-3 for step in 1e-3 * np.eye(len(x))]).T
        conditions = 1e6 * design[held]
        bordered = np.block([[design.T @ weight @ design, conditions.T], [conditions, np.zeros((held.sum(),) * 2)]])
        inverse, misses = np.linalg.inv(bordered), misfits(x)
        x = x - (inverse @ np.concatenate([design.T @ weight @ misses, 1e6 * misses[held]]))[: len(x)]
    cofactors, residuals = inverse[: len(x), : len(x)], misfits(x)
    of_residuals, dof = covariance - design @ cofactors @ design.T, len(found) - len(x)
    with np.errstate(all="ignore"):
        w = weight @ residuals / np.sqrt((weight @ of_residuals @ weight).diagonal())
    return SimpleNamespace(
        places={name: field.truth[name][:axes] + shift for name, shift in zip(free, x[:size].reshape(-1, axes))},
        sd=dict(zip(free, np.sqrt(np.maximum(cofactors.diagonal()[:size], 0)).reshape(-1, axes))),
        residuals=residuals,
        redundancy=(of_residuals @ weight).diagonal(),
        w=w,
        dof=dof,
        sigma0=np.sqrt(residuals @ weight @ residuals / dof),
    )


def assert_agrees(result, dense):
    """`result` is Misaha's, a priori."""
    assert (result.dof, round(result.sigma0 / dense.sigma0, 3)) == (dense.dof, 1)
    for name, place in dense.places.items():
        k = result.points.numbers[name]
        np.testing.assert_allclose(result.points.coordinates[k, : len(place)], place, rtol=0, atol=3e-6)
        np.testing.assert_allclose(result.points.sd[k, : len(place)], dense.sd[name], rtol=2e-3, atol=1e-6)
    np.testing.assert_allclose(result.residuals.redundancy, dense.redundancy, atol=1e-3)


def left_to_the_instrument(field: Field):
    field.rows = [{name: value for name, value in row.items() if not name.startswith("sd_")} for row in field.rows]
    return field
