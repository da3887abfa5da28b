"""The control's roles in a tool's POINTS, so that the next tool holds no more and no less than this one."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...engines.survey.points import AXES, Points, Role
from ...formats.tables.roles import role_column, set_by_axis
from .outcome import Layer

UNCHANGED = 1e-7
"""A coordinate within this of the given one (m), with no deviation of its own, was passed on and not computed."""


def with_roles(products: Mapping[str, Any], control: Points, unit: float) -> dict[str, Any]:
    """The products, with a column `role` in POINTS. `unit` is the metres in one unit of its easting and northing.

    A free or approximate coordinate that the tool only passed on stays approximate. Where the control is set axis by
    axis, held and weighted coordinates stay so too, and a free one that was adjusted is weighted by its new deviation.
    """
    layer = products.get("POINTS")
    deviations = [f"sd_{axis}" for axis in AXES]
    if not isinstance(layer, Layer) or "role" in layer.columns or not {"id", *AXES, *deviations} <= set(layer.columns):
        return dict(products)
    ids = tuple(layer.columns["id"])
    coordinates = np.column_stack([layer.columns[axis] for axis in AXES]) * [unit, unit, 1.0]
    sd = np.column_stack([layer.columns[name] for name in deviations])
    whole = control.including(ids)
    numbers = whole.numbers()
    at = np.array([numbers[name] for name in ids], dtype=int)
    given, given_sd, given_role = whole.coordinates[at], whole.sd[at], whole.role[at]

    adjusted = sd > 0
    passed_on = ~adjusted & (np.abs(coordinates - given) < UNCHANGED)
    free = (given_role == Role.APPROXIMATE) & ~np.isnan(given)
    role = np.where(free & passed_on, Role.APPROXIMATE, Role.DEFAULT)
    if set_by_axis(control):
        kept = np.isin(given_role, (Role.FIXED, Role.WEIGHTED)) & ~np.isnan(given)
        role = np.where(kept, given_role, role)
        role[free & adjusted & kept.any(axis=1)[:, None]] = Role.WEIGHTED
        sd = np.where(kept & passed_on & ((given_role == Role.WEIGHTED) | np.isnan(sd)), given_sd, sd)
    columns = {**layer.columns, **dict(zip(deviations, sd.T)), "role": role_column(Points(ids, coordinates, sd, role))}
    return {**products, "POINTS": dataclasses.replace(layer, columns=columns)}
