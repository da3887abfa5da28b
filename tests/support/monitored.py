"""Simulated epochs of one network, and a dense comparison of them. Nothing here uses the code under test."""

import itertools

import numpy as np
from simulate import Field, scattered

NAMES = "ABCDEFGH"
LEVELLING, PLANE = ("height_difference",), ("direction", "distance")
SPACE, GNSS = ("direction", "slope_distance", "zenith"), ("dx", "dy", "dz")


def site(names=NAMES, seed=3):
    return {name: place - (614_000, 808_000, 0) for name, place in scattered(names, seed, 300.0).items()}


def epoch(truth, kinds, seed=0, noise=1.0, field=Field, **moved):
    """Every point sights every other, after those named have `moved` by (east, north, up) in millimetres."""
    observed = field({n: place + np.divide(moved.get(n, 0), 1000) for n, place in truth.items()}, seed, noise)
    for station, target in itertools.permutations(truth, 2):
        observed.sight(station, target, *kinds)
    return observed


def control(truth):
    return Field(truth).control(truth)


def free_adjustment(field, truth):
    """Of directions and distances, by pseudo-inverse: the coordinates, their cofactors, vᵀPv and the redundancy."""
    names, count = list(truth), len(truth)
    places, zeros = np.array([truth[name][:2] for name in names]), np.radians([field.zeros[n, ""] for n in names])
    for _ in range(4):
        design, misfit = [], []
        for row in field.rows:
            i, j = names.index(row["station"]), names.index(row["target"])
            line = places[j] - places[i]
            length = np.hypot(*line)
            turn = np.arctan2(*line) - zeros[i] - np.radians(row["direction_deg"])
            for partial, circle, miss, sd in (
                (line[::-1] * (1, -1) / length**2, -1, (turn + np.pi) % (2 * np.pi) - np.pi, np.radians(2 / 3600)),
                (line / length, 0, length - row["distance"], 0.002),
            ):
                own = np.zeros(3 * count)
                own[2 * j : 2 * j + 2], own[2 * i : 2 * i + 2], own[2 * count + i] = partial, -partial, circle / 100
                design.append(own / sd)
                misfit.append(miss / sd)
        inverse = np.linalg.pinv(np.array(design), 1e-9)
        step = -inverse @ misfit
        places, zeros = places + step[: 2 * count].reshape(-1, 2), zeros + step[2 * count :] / 100
    cofactors = (inverse @ inverse.T)[: 2 * count, : 2 * count]
    return places, cofactors, np.dot(misfit, misfit), len(misfit) - 3 * count + 3


def dense_comparison(first, second, truth, group):
    """d (points, 2) and Q in the datum of a group, then s² and f."""
    (x1, q1, squares1, f1), (x2, q2, squares2, f2) = free_adjustment(first, truth), free_adjustment(second, truth)
    motions = np.vstack([[[1, 0, north], [0, 1, -east]] for east, north in x1 - x1.mean(axis=0)])
    chosen = np.diag(np.repeat([name in group for name in truth], 2) * 1.0)
    s = np.eye(len(motions)) - motions @ np.linalg.solve(motions.T @ chosen @ motions, motions.T @ chosen)
    return (s @ (x2 - x1).ravel()).reshape(-1, 2), s @ (q1 + q2) @ s.T, (squares1 + squares2) / (f1 + f2), f1 + f2
