"""The layers of a comparison of epochs: points, arrows, ellipses, their scale, and the observations."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ...engines.common.text import Text
from ...engines.monitoring.comparison import AdjustedEpoch, Comparison
from ...engines.survey.points import AXES
from ...engines.survey.positions import Positions
from ...ui.language import interface
from ...ui.reports.displacement_plot import scale_length, settlement_step
from ...ui.styles import monitoring as styles
from . import layers
from .outcome import LINE, POINT, Layer

BASE = "base"
"""The status of a series' first epoch, which the others are compared with."""


def displacement_layers(found: Comparison, unit: float, enlarged: float) -> dict[str, Layer]:
    return {
        "POINTS": _points(found, unit, settlement_step([found])),
        "ARROWS": _arrows(found, enlarged),
        "ELLIPSES": _ellipses(found, enlarged),
        "SCALE": _scale([found], enlarged),
        "LINES": _observations([found.first, found.second]),
    }


def series_layers(
    found: Sequence[Comparison], dates: Sequence[datetime], unit: float, enlarged: float
) -> dict[str, Layer]:
    """`dates` has one for each epoch, or none. A row holds from its epoch until the next one."""
    epochs = [found[0].first, *(own.second for own in found)]
    ends = [*dates[1:], dates[-1] + max(dates[-1] - dates[-2], timedelta(seconds=1))] if dates else []

    def through_time(parts: Sequence[Layer]) -> Layer:
        """The last part is the last epoch's."""
        dated = []
        for k, part in enumerate(parts, len(epochs) - len(parts)):
            count = len(part.columns["id"])
            when = {
                "id": part.columns["id"],
                "epoch": [_name(epochs[k])] * count,
                "epoch_no": np.full(count, k + 1),
                "date_from": np.full(count, dates[k] if dates else "NaT", dtype="datetime64[s]"),
                "date_to": np.full(count, ends[k] if dates else "NaT", dtype="datetime64[s]"),
            }
            dated.append(dataclasses.replace(part, columns={**when, **part.columns}))
        whole = _joined(dated)
        return dataclasses.replace(
            whole, style=functools.partial(styles.in_time, whole.style, bool(dates), len(epochs))
        )

    step = settlement_step(found)
    points = [_points(own, unit, step) for own in found]
    return {
        "POINTS": through_time([_base(found, points, unit), *points]),
        "ARROWS": through_time([_arrows(own, enlarged) for own in found]),
        "ELLIPSES": through_time([_ellipses(own, enlarged) for own in found]),
        "SCALE": _scale(found, enlarged),
        "LINES": _observations(epochs),
    }


def _points(found: Comparison, unit: float, step: float) -> Layer:
    """Easting and northing are in the CRS's `unit`; all other lengths are metres."""
    displacements, tests = found.displacements, found.tests
    columns = {
        "id": found.ids,
        **dict(zip(AXES, (found.coordinates / [unit, unit, 1.0]).T)),
        **{f"d_{axis}": own for axis, own in zip(AXES, displacements.coordinates.T)},
        "d_plan": found.in_plan,
        "status": displacements.status,
        **{f"sd_d_{axis}": own for axis, own in zip(AXES, displacements.sd.T)},
        "test": tests.value,
        "test_limit": tests.limit,
        "mdd_plan": tests.detectable[:, 0],
        "mdd_height": tests.detectable[:, 1],
        "in_datum": found.in_datum,
    }
    return Layer(columns, POINT, found.places[:, None, :2], functools.partial(styles.displaced_points, step))


def _base(found: Sequence[Comparison], points: Sequence[Layer], unit: float) -> Layer:
    """The first epoch's rows: every point that any later epoch has, where it then was."""
    whole = _joined(points)
    at = np.sort(np.unique(np.array(whole.columns["id"]), return_index=True)[1])
    places, compared = (np.vstack(own)[at] for own in zip(*((own.places, own.compared) for own in found)))
    still = np.where(compared, 0.0, np.nan)
    columns = {
        **{name: np.full(len(at), np.nan) for name in whole.columns},
        "id": [whole.columns["id"][k] for k in at.tolist()],
        **dict(zip(AXES, (places / [unit, unit, 1.0]).T)),
        **{f"d_{axis}": own for axis, own in zip(AXES, still.T)},
        "d_plan": still[:, 0],
        "status": [BASE] * len(at),
        "in_datum": np.zeros(len(at), dtype=bool),
    }
    return dataclasses.replace(whole, columns=columns, vertices=places[:, None, :2])


def _arrows(found: Comparison, enlarged: float) -> Layer:
    drawn = ~np.isnan(found.in_plan)
    own, start = found.displacements.take(drawn), found.places[drawn, :2]
    east, north, up = own.coordinates.T
    columns = {
        "id": own.ids,
        "d_plan": found.in_plan[drawn],
        "bearing_deg": np.degrees(np.arctan2(east, north)) % 360,
        "d_height": up,
        "status": own.status,
        "magnification": np.full(len(own), enlarged),
    }
    vertices = np.stack([start, start + enlarged * own.coordinates[:, :2]], axis=1)
    return Layer(columns, LINE, vertices, styles.arrows, Text("Arrows, magnified {factor:,.0f} times", factor=enlarged))


def _ellipses(found: Comparison, enlarged: float) -> Layer:
    """About the first epoch's places."""
    about = Positions(found.ids, found.places, found.displacements.covariance, found.displacements.status)
    layer = layers.ellipses_layer(about, found.ellipse_confidence, found.ellipse_factor, enlarged)
    title = Text("Ellipses of the test, magnified {factor:,.0f} times", factor=enlarged)
    return dataclasses.replace(layer, title=title)


def _scale(found: Sequence[Comparison], enlarged: float) -> Layer:
    """One arrow of a round length, under the network's south-west corner. None if there are no arrows."""
    length = np.array([own for own in [scale_length(found)] if own > 0])
    vertices = np.zeros((len(length), 2, 2))
    if len(length):
        places = np.vstack([own.places[own.compared[:, 0], :2] for own in found])
        vertices[0] = places.min(axis=0) - [0.0, 0.12 * np.ptp(places, axis=0).max()]
        vertices[0, 1, 0] += enlarged * length[0]
    return Layer(
        {"d_plan": length, "magnification": np.full(len(length), enlarged)}, LINE, vertices, styles.scale_arrow
    )


def _observations(epochs: Sequence[AdjustedEpoch]) -> Layer:
    parts = []
    for epoch in epochs:
        result = epoch.adjustment
        own = layers.observations_layer(result.survey, result.points, result.residuals)
        parts.append(dataclasses.replace(own, columns={"epoch": [_name(epoch)] * len(own.vertices), **own.columns}))
    return _joined(parts)


def _name(epoch: AdjustedEpoch) -> str:
    return epoch.name if isinstance(epoch.name, str) else interface().say(epoch.name)


def _joined(parts: Sequence[Layer]) -> Layer:
    """The rows of like layers, one after the other."""

    def column(name: str) -> Any:
        pieces = [part.columns[name] for part in parts]
        return np.concatenate(pieces) if isinstance(pieces[0], np.ndarray) else [own for p in pieces for own in p]

    vertices = np.concatenate([np.asarray(part.vertices) for part in parts])
    return dataclasses.replace(parts[-1], columns={name: column(name) for name in parts[0].columns}, vertices=vertices)
