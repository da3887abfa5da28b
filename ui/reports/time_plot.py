"""A point's displacement against time, as SVG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.text import Text
from ..styles.palette import BLUE, GREEN, GREY, INK, RED, round_down
from .plan_labels import id_markup
from .plan_view import DIGIT, WIDTH, lettered, pen
from .plot import DOT, Key, line_key

HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 230, 76, 56, 14, 34
LONGEST = 19
COMPONENTS = ((Text("east"), BLUE), (Text("north"), GREEN), (Text("up"), RED))


@dataclass(frozen=True)
class TimePlot:
    """`times` rise, in any unit. `shifts` and their deviations `sd` are (epochs, 3) in metres, NaN if unknown."""

    names: Sequence[str]
    times: Floats
    shifts: Floats
    sd: Floats

    def draw(self) -> tuple[str, list[Key]]:
        values, bars = 1000 * self.shifts, 2000 * np.nan_to_num(self.sd)
        low, high = float(np.nanmin(values - bars)), float(np.nanmax(values + bars))
        margin = max(high - low, 0.1) / 12
        low, high = low - margin, high + margin
        across = LEFT + (WIDTH - LEFT - RIGHT) * (self.times - self.times[0]) / np.ptp(self.times)
        pixels = (HEIGHT - TOP - BOTTOM) / (high - low)

        parts, keys, step = [], [], round_down((high - low) / 3)
        for level in np.arange(np.ceil(low / step), high / step) * step:
            y = TOP + (high - level) * pixels
            parts.append(f'<path {pen("#e3e8ee" if level else GREY, 1)} d="M{LEFT} {y:.1f}H{WIDTH - RIGHT}"/>')
            figure = lettered(Text("{size:.10g} {unit}", size=level + 0.0, unit=Text("mm")))
            parts.append(f'<text x="{LEFT - 8}" y="{y + 4:.1f}" text-anchor="end">{figure}</text>')
        parts += self._epochs(across)
        for axis, (meaning, colour) in enumerate(COMPONENTS):
            rows = np.column_stack([across, TOP + (high - values[:, axis]) * pixels, bars[:, axis] * pixels])
            spots = rows[~np.isnan(values[:, axis])].tolist()
            if spots:
                line = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y, _ in spots)
                whiskers = "".join(f"M{x - 3:.1f} {y - r:.1f}h6m-3 0v{2 * r:.1f}m-3 0h6" for x, y, r in spots if r)
                dots = "".join(f"M{x:.1f} {y:.1f}{DOT}" for x, y, _ in spots)
                parts.append(f'<path {pen(colour, 1.6)} d="{line}"/><path {pen(colour, 0.8)} d="{whiskers}"/>')
                parts.append(f'<path fill="{colour}" d="{dots}"/>')
                keys.append((line_key(colour, 1.6), Text("{axis}, with two standard deviations", axis=meaning)))
        body = "".join(parts)
        return f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" font-size="12" fill="{INK}">{body}</svg>', keys

    def _epochs(self, across: Floats) -> list[str]:
        """A tick for each, and as many of their names as have room."""
        floor = HEIGHT - BOTTOM
        ticks = "".join(f"M{x:.1f} {floor}v5" for x in across.tolist())
        parts, free = [f'<path {pen(INK, 0.8)} d="M{LEFT} {floor}H{WIDTH - RIGHT}{ticks}"/>'], -np.inf
        for name, x in zip(self.names, across.tolist()):
            half = DIGIT * (len(name[:LONGEST]) + 1) / 2
            x = min(x, WIDTH - half)
            if x - half >= free:
                parts.append(
                    f'<text x="{x:.1f}" y="{floor + 19}" text-anchor="middle">{id_markup(name[:LONGEST])}</text>'
                )
                free = x + half
        return parts
