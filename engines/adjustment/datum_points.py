"""A free network rests on its datum points' given coordinates, and no residual shows when one of those is wrong."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..cogo.plane import as_complex, fit_similarity
from ..common.arrays import Floats
from ..common.text import Text, listed
from ..network.network import Network

FAR = 0.05
"""A datum point is far from its given place at this many metres, plus ten of its deviations."""
STANDS_OUT = 5.0
MOST_TRIED = 20


def far_datum_points(network: Network, coordinates: Floats, covariance: Floats) -> Iterator[Text]:
    """One wrong point drags all the others. It is named if they fit their given places far better without it."""
    points = network.survey.points
    sd = np.sqrt(np.maximum(np.einsum("nii->ni", covariance), 0.0))
    for axes in (slice(0, 2), slice(2, 3)):
        at = np.flatnonzero((network.carries & network.unknown & ~np.isnan(points.coordinates))[:, axes].all(axis=1))
        adjusted, given = (
            as_complex(own[at]) if axes.start == 0 else own[at, 2] for own in (coordinates, points.coordinates)
        )
        shifts = np.abs(adjusted - given)
        far = shifts > FAR + 10 * sd[at, axes].max(axis=1, initial=0.0)
        if not far.any():
            continue
        trials = {k: _misses_without(k, adjusted, given) for k in np.argsort(-shifts)[:MOST_TRIED].tolist()}
        k = min(trials, key=lambda k: np.delete(trials[k], k).max(initial=0.0))
        if len(at) > 2 and trials[k][k] > STANDS_OUT * np.delete(trials[k], k).max():
            yield Text(
                "The datum point {point} is {miss:.3f} m from where the others put it, and so moves the whole free "
                "network. Check its coordinates, or give it the role “approximate”.",
                point=points.ids[at[k]],
                miss=trials[k][k],
            )
        else:
            yield Text(
                "These datum points end far from their given places, by up to {miss:.3f} m: {points}. The free network "
                "lies no better than that. Check their coordinates.",
                points=listed(points.named(at[far][np.argsort(-shifts[far])])),
                miss=shifts.max(),
            )


def _misses_without(k: int, adjusted: Floats, given: Floats) -> Floats:
    """How far each point is from its given place (m), once all but point k are laid on theirs without scaling."""
    here, there = np.delete(adjusted, k), np.delete(given, k)
    move = fit_similarity(here.tolist(), there.tolist(), rigid=True) if np.iscomplexobj(here) and len(here) else None
    if move is None:
        return np.abs(adjusted - given - (here - there).sum() / max(len(here), 1))
    return np.abs(move.target + move.factor * (adjusted - move.source) - given)
