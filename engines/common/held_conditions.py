"""Conditions among observations that are held, with a deviation of zero."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Ints
from .errors import InputError
from .text import listed


def check_not_all_held(matrix: Floats, sd: Floats, rows: Ints) -> None:
    """Refuse a condition, or a sum of conditions, in which nothing may be corrected. `matrix` is B.

    Those are the left null space of B's columns for the observations that are not held. `rows` are for the message.
    """
    if (sd > 0).all() or not len(matrix):
        return
    matrix = matrix / np.maximum(np.linalg.norm(matrix, axis=0), 1e-300)
    sizes, sums = np.linalg.eigh(matrix[:, sd > 0] @ matrix[:, sd > 0].T)
    rigid = sums[:, sizes < 1e-12].T @ matrix
    held = (np.abs(rigid) > 1e-6).any(axis=0) & (sd == 0)
    if held.any():
        raise InputError(
            "The held observations in rows {rows} fix the same thing twice, among themselves or with the control. "
            "Give one of them a standard deviation.",
            rows=listed(np.unique(rows[held]).tolist()),
        )
