"""A first solution that gross errors cannot pull."""

from __future__ import annotations

import numpy as np

from ..common.arrays import mask_of
from ..common.errors import UndeterminedError
from ..common.progress import Progress
from ..network.deviations import own_deviations
from ..network.grid_reduction import with_reductions
from ..network.iteration import Solution, solve
from ..network.model import Model
from ..network.normals import factorise, step_from
from ..survey.baselines import with_whole_baselines
from ..survey.declaration import State

WIDTH = 3.0
"""Deviations of misfit at which an observation's weight is halved, in the end."""
DOUBTED = 6.0
MOST_STEPS = 20


def robust_solution(model: Model, state: State, progress: Progress) -> Solution:
    """Cauchy's weights, narrowed step by step; then least squares without the observations that stay far out.

    An observation that misses by u deviations has its weight divided by 1 + (u / width)².
    """
    use = model.network.observations.use
    width = np.inf
    for iteration in range(MOST_STEPS):
        state = with_reductions(model.network, state)
        sd = own_deviations(model.network, model.centring, state)
        design, misfit = model.linearise(state)
        far = np.where(use & ~model.held, np.nan_to_num(np.abs(misfit) / sd), 0.0)
        floor = WIDTH * max(1.0, float(np.median(far[use])))
        if iteration > 2 and width <= 1.5 * floor:
            break
        width = max(floor, WIDTH * float(np.quantile(far[use], 0.9)) if iteration == 0 else width / 4)
        weights = model.weighting.matrix(sd * np.hypot(1, np.minimum(far / width, 1e5)), use)
        stage = progress.part(0.7 - 0.7 * 0.75**iteration, 0.7 - 0.7 * 0.75 ** (iteration + 1))
        state = model.moved(
            state, step_from(model, state, factorise(model, state, design, weights, stage), design, misfit)
        )

    observations, numbers = model.network.observations, model.network.survey.points.numbers()
    doubted = with_whole_baselines(observations, far > DOUBTED * floor / WIDTH)
    while True:
        try:
            return solve(model, state, use & ~doubted, progress.part(0.7, 1))
        except UndeterminedError as error:
            if not doubted.any():
                raise
            loose = mask_of(len(numbers), np.array([numbers[name] for name in error.points], dtype=int))
            needed = np.flatnonzero(doubted & observations.touching(loose))
            needed = needed if len(needed) else np.flatnonzero(doubted)
            doubted[needed[np.argsort(far[needed])[: 1 + len(needed) // 4]]] = False
            doubted = ~with_whole_baselines(observations, ~doubted)
