"""A plan of displacements, as SVG, and the scales that it shares with the map."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...engines.cogo.plane import as_complex, as_rows
from ...engines.common.arrays import Bools, Floats
from ...engines.common.text import Text
from ...engines.monitoring.comparison import MOVED, STABLE, UNDECIDED, Comparison
from ..styles.palette import AMBER, GREY, INK, NOTICED, PURPLE, RED, round_down
from .plan_view import BORDER, WIDTH, PlanView, lettered, pen, segment_path
from .plot import DOT, TRIANGLE, Key, Plot, line_key

SINKING, RISING = ("#fdd49e", "#fc8d59", "#d7301f", "#7f0000"), ("#c6dbef", "#6baed6", "#2171b5", "#08306b")
DISC, DIAMOND = "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0", "m0 -6l6 6l-6 6l-6 -6z"
ARROWS = (
    (STABLE, Text("stable"), GREY, 1.0),
    (UNDECIDED, Text("undecided"), AMBER, 2.0),
    (MOVED, Text("moved"), RED, 2.0),
)


class SettlementClass(NamedTuple):
    """Changes in height above `low`, and up to `high` (m)."""

    low: float
    high: float
    colour: str
    meaning: Text


def noticed_heights(found: Comparison) -> Floats:
    """Each change in height (m). Beside a displacement in plan, one of under two deviations is noise, and NaN."""
    up, sd = found.displacements.coordinates[:, 2], found.displacements.sd[:, 2]
    return np.where(~found.compared[:, 0] | (np.abs(up) > NOTICED * sd), up, np.nan)


def settlement_step(found: Sequence[Comparison]) -> float:
    """A round width (m) for the classes of height; 0 if no heights are compared."""
    if not any(own.compared[:, 2].any() for own in found):
        return 0.0
    changes = np.concatenate([own.displacements.coordinates[own.having(MOVED), 2] for own in found])
    return round_down(max(np.abs(np.nan_to_num(changes)).max(initial=0.0) / 2, 0.001))


def settlement_classes(step: float) -> list[SettlementClass]:
    """From the most heave to the most settlement."""
    rising, sinking = [], []
    for k, (red, blue) in enumerate(zip(SINKING, RISING) if step else ()):
        low, high = k * step, (k + 1) * step if k + 1 < len(SINKING) else math.inf
        size = Text("{low:g} to {high:g} mm", low=1000 * low, high=1000 * high)
        size = size if math.isfinite(high) else Text("over {low:g} mm", low=1000 * low)
        rising.append(SettlementClass(low, high, blue, Text("rose {size}", size=size)))
        sinking.append(SettlementClass(-high, -low, red, Text("sank {size}", size=size)))
    return [*reversed(rising), *sinking]


def scale_length(found: Sequence[Comparison]) -> float:
    """A round length (m) that is typical of the longer arrows or the ellipses; 0 if there are none."""
    reach = _reach(found)
    return round_down(reach) if reach else 0.0


def arrow_magnification(found: Sequence[Comparison]) -> float:
    """A round factor that draws the longest arrow at up to a fifth of the network's size, or less among many points."""
    reach, places = _reach(found), found[0].places[found[0].compared[:, 0], :2]
    if not reach or not len(places):
        return 1.0
    room = np.ptp(places, axis=0).max() * min(0.2, 1.5 / math.sqrt(len(places)))
    return max(1.0, round_down(max(room / reach, 1.0)))


def _reach(found: Sequence[Comparison]) -> float:
    """The longest arrow, or half as much again as the larger ellipses (m)."""
    arrows = np.nan_to_num(np.concatenate([own.in_plan for own in found]))
    ellipses = np.concatenate([own.ellipse_factor * own.displacements.ellipses.a for own in found])
    ellipses = ellipses[ellipses > 0]
    return max(float(arrows.max()), 1.5 * float(np.quantile(ellipses, 0.9))) if len(ellipses) else 0.0


@dataclass(frozen=True)
class DisplacementPlot(Plot):
    """`control` marks the datum. `shifts` (points, 3) are drawn `enlarged` times, like the ellipses.

    `scale` is the length (m) of the arrow that shows their scale, and `step` the width of the classes of height.
    """

    shifts: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    status: Sequence[str] = ()
    scale: float = 0.0
    step: float = 0.0

    def _extent(self, places: Floats) -> Floats:
        tips = self._tips()
        return np.vstack([super()._extent(places), tips[~np.isnan(tips).any(axis=1)]])

    def _tips(self) -> Floats:
        return self.places + self.enlarged * self.shifts[:, :2]

    def _strokes(self, view: PlanView) -> Iterator[tuple[str, Key]]:
        start, end = view(self.places), view(self._tips())
        for status, meaning, colour, width in ARROWS:
            drawn = (np.array(self.status) == status) & (np.hypot(*(end - start).T) > 0.5)
            if drawn.any():
                path = f'<path {pen(colour, width)} d="{_arrow_path(start[drawn], end[drawn])}"/>'
                yield path, (line_key(colour, width), Text("displacement: {status}", status=meaning))
        if self.scale:
            length = self.scale * self.enlarged * view.scale
            tip = np.array([[WIDTH - BORDER - 24.0, view.height - BORDER - 14]])
            figure = lettered(Text("{size:.10g} {unit}", size=1000 * self.scale, unit=Text("mm")))
            yield (
                f'<path {pen(INK, 1.5)} d="{_arrow_path(tip - [length, 0], tip)}"/><text fill="{INK}" '
                f'text-anchor="middle" x="{tip[0, 0] - length / 2:.1f}" y="{tip[0, 1] - 7:.1f}">{figure}</text>',
                (line_key(INK, 1.5), Text("scale of the arrows, magnified {factor:,.0f} times", factor=self.enlarged)),
            )

    def _points(self, view: PlanView, placed: Bools) -> Iterator[tuple[str, Key]]:
        status, up = np.array(self.status), self.shifts[:, 2]
        moved = status == MOVED
        symbols = [
            ((status == STABLE) & ~self.control, DOT, "#fff", Text("stable")),
            (self.control, TRIANGLE, INK, Text("stable, in the datum")),
            (status == UNDECIDED, DIAMOND, AMBER, Text("undecided")),
            (moved & np.isnan(up), DISC, PURPLE, Text("moved in plan")),
            *(
                (moved & (up > c.low) & (up <= c.high), DISC, c.colour, c.meaning)
                for c in settlement_classes(self.step)
            ),
        ]
        for which, shape, colour, meaning in symbols:
            look = f'stroke="{INK}" stroke-width=".7" fill="{colour}"'
            drawn = shape if placed.sum() <= 400 else DOT if (which & moved).any() else "h.8v.8h-.8z"
            if path := "".join(f"M{x:.1f} {y:.1f}{drawn}" for x, y in view(self.places[which & placed]).tolist()):
                key = f'<svg width="24" height="16" viewBox="0 0 24 16"><path {look} d="M12 8{shape}"/></svg>'
                yield f'<path {look} d="{path}"/>', (key, meaning)


def _arrow_path(start: Floats, end: Floats) -> str:
    """Shafts and open heads, in pixels."""
    back = as_complex(start - end)
    back *= np.minimum(9 / np.abs(back), 0.5)
    barbs = [np.hstack([end, end + as_rows(back * np.exp(1j * turn))]) for turn in (0.4, -0.4)]
    return segment_path(np.vstack([np.hstack([start, end]), *barbs]))
