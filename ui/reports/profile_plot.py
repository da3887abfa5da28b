"""The ground and the sight between two stations, as SVG."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.text import Text
from ..styles.palette import BLUE, GREY, INK, RED, round_down
from .plan_labels import id_markup
from .plan_view import WIDTH, lettered, metres_text, pen
from .plot import Key, line_key

HEIGHT, LEFT, EDGE = 280, 62, 30
MOST_VERTICES = 1200


@dataclass(frozen=True)
class ProfilePlot:
    """Heights (m) at distances `along` the line (m). `peaks` draws the ground as separate obstacles."""

    ends: tuple[str, str]
    along: Floats
    ground: Floats
    sight_along: Floats
    sight: Floats
    worst: int
    peaks: bool

    def draw(self) -> tuple[str, list[Key]]:
        heights = np.concatenate([self.ground, self.sight])
        spread = max(float(np.ptp(heights)), 1.0)
        low, high, length = heights.min() - 0.08 * spread, heights.max() + 0.08 * spread, self.sight_along[-1]

        def x(along: float) -> str:
            return f"{LEFT + (WIDTH - LEFT - EDGE) * along / length:.1f}"

        def y(height: float) -> str:
            return f"{HEIGHT - EDGE - (HEIGHT - 2 * EDGE) * (height - low) / (high - low):.1f}"

        def line(along: Floats, heights: Floats) -> str:
            return "M" + "L".join(f"{x(a)} {y(h)}" for a, h in zip(along.tolist(), heights.tolist()))

        parts = []
        step, reach = round_down(spread / 3), round_down(length / 5)
        for height in np.arange(np.ceil(low / step), high / step) * step:
            parts.append(f'<path {pen("#e3e8ee", 1)} d="M{x(0)} {y(height)}H{x(length)}"/>')
            figure = lettered(metres_text(height + 0.0))
            parts.append(f'<text x="{LEFT - 5}" y="{float(y(height)) + 4:.1f}" text-anchor="end">{figure}</text>')
        for along in np.arange(0, length, reach):
            figure = lettered(Text("{size:.10g} {unit}", size=along / 1000, unit=Text("km")))
            parts.append(f'<text x="{x(along)}" y="{HEIGHT - 12}" text-anchor="middle">{figure}</text>')
        # The highest of each stretch is kept, so that thinning hides no obstacle.
        kept = [
            part[self.ground[part].argmax()]
            for part in np.array_split(np.arange(len(self.along)), min(len(self.along), MOST_VERTICES))
        ]
        if self.peaks:
            ground = "".join(f"M{x(self.along[k])} {y(self.ground[k])}V{y(low)}" for k in kept)
            parts.append(f'<path {pen(GREY, 4)} d="{ground}"/>')
        else:
            ground = f"{line(self.along[kept], self.ground[kept])}V{y(low)}H{x(self.along[0])}z"
            parts.append(f'<path fill="#dfe5ea" stroke="{GREY}" d="{ground}"/>')
        parts.append(f'<path {pen(BLUE, 1.5)} d="{line(self.sight_along, self.sight)}"/>')
        parts.append(
            f'<circle cx="{x(self.along[self.worst])}" cy="{y(self.ground[self.worst])}" r="5" {pen(RED, 2)}/>'
        )
        for name, along, anchor in zip(self.ends, (0, length), ("start", "end")):
            parts.append(
                f'<text x="{x(along)}" y="18" font-weight="bold" text-anchor="{anchor}">{id_markup(name[:40])}</text>'
            )
        keys = [
            (line_key(BLUE, 1.5), Text("line of sight")),
            (line_key(GREY, 3), Text("ground")),
            (line_key(RED, 2), Text("worst obstacle")),
        ]
        return (
            f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" font-size="12" fill="{INK}">{"".join(parts)}</svg>',
            keys,
        )
