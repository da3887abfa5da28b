"""A plan's frame: from metres to the drawing's pixels, with the coordinate grid, the scale bar and the north arrow."""

from __future__ import annotations

import math
from html import escape

import numpy as np

from ...engines.common.arrays import Floats
from ...engines.common.text import Text
from .. import bidi
from ..language import interface
from ..styles.palette import GREY, INK, round_down

WIDTH, TALLEST, LOWEST = 800, 680, 300
BORDER, MARGIN = 20, 66
"""From the drawing's edge to the frame, outside which the ticks are numbered, and to the outermost point."""
TICK, TICKS_APART = 6, 230
"""A tick's length, and the most between two of them. A low plan has them closer, so that it has two northings."""
LONGEST_BAR, DIGIT = 160, 7.0


class PlanView:
    """Fits `places` (points, 2), in metres, to the drawing. `scale` is in pixels to the metre."""

    def __init__(self, places: Floats, tallest: int = TALLEST) -> None:
        low, high = places.min(axis=0), places.max(axis=0)
        least = max((high - low).max() / 100, 1e-3) if (high > low).any() else 10.0
        width, height = np.maximum(high - low, least).tolist()
        self.scale = min((WIDTH - 2 * MARGIN) / width, (tallest - 2 * MARGIN) / height)
        self.height = math.ceil(max(height * self.scale, LOWEST - 2 * MARGIN)) + 2 * MARGIN
        self.centre = (low + high) / 2
        self.frame = np.array([BORDER, BORDER, WIDTH - BORDER, self.height - BORDER], dtype=float)

    def __call__(self, places: Floats) -> Floats:
        """Pixels from the left and from the top."""
        return (places - self.centre) * [self.scale, -self.scale] + [WIDTH / 2, self.height / 2]

    def ticks(self, axis: int, unit: float) -> list[tuple[float, str]]:
        """The pixel and the figure of each round easting (axis 0) or northing (1), in units of `unit` metres."""
        step = round_down(min(TICKS_APART, (self.height - 2 * BORDER - 4 * TICK) / 2) / self.scale / unit)
        reach = ((WIDTH, self.height)[axis] / 2 - BORDER - 2 * TICK) / self.scale
        low, high = ((self.centre[axis] + sign * reach) / unit / step for sign in (-1, 1))
        values = np.arange(math.ceil(low), math.floor(high) + 1) * step
        pixels = self(np.column_stack([values, values]) * unit)[:, axis]
        places = max(0, -math.floor(math.log10(step) + 1e-9))
        return [(pixel, f"{value + 0.0:.{places}f}") for pixel, value in zip(pixels.tolist(), values.tolist())]

    def cross_arms(self, unit: float) -> Floats:
        """Segments (x y x y) that mark where the grid's lines meet. Whole lines would be taken for sights."""
        centres = np.array([(x, y, x, y) for x, _ in self.ticks(0, unit) for y, _ in self.ticks(1, unit)])
        return (centres.reshape(-1, 1, 4) + [[-4, 0, 4, 0], [0, -4, 0, 4]]).reshape(-1, 4)

    def crosses(self, unit: float) -> str:
        return f'<path {pen(GREY, 0.7)} d="{segment_path(self.cross_arms(unit))}"/>'

    def border(self, unit: float) -> str:
        """The frame and its ticks, on a white margin that hides whatever runs over the frame."""
        left, top, right, bottom = self.frame.tolist()
        frame = f"M{left:g} {top:g}H{right:g}V{bottom:g}H{left:g}z"
        eastings, northings = self.ticks(0, unit), self.ticks(1, unit)
        ticks = [f"M{x:.1f} {top:g}v{TICK}M{x:.1f} {bottom:g}v-{TICK}" for x, _ in eastings]
        ticks += [f"M{left:g} {y:.1f}h{TICK}M{right:g} {y:.1f}h-{TICK}" for y, _ in northings]
        figures = [f'<text x="{x:.1f}" y="{bottom + 14:g}">{figure}</text>' for x, figure in _legible(eastings)]
        figures += [
            f'<text transform="translate({left - 6:g} {y:.1f})rotate(-90)">{figure}</text>'
            for y, figure in _legible(northings)
        ]
        return (
            f'<path fill="#fff" fill-rule="evenodd" d="M-{WIDTH} -9H{2 * WIDTH}V{self.height + 9}H-{WIDTH}z{frame}"/>'
            f'<path {pen(INK, 0.8)} d="{frame}{"".join(ticks)}"/>'
            f'<g class="ticks" fill="{INK}" font-size="11" text-anchor="middle">{"".join(figures)}</g>'
        )

    def furniture(self) -> str:
        """The scale bar, in metres, and the arrow to grid north."""
        length, x, y = round_down(LONGEST_BAR / self.scale), BORDER + 14, self.height - BORDER - 12
        return (
            f'<path {pen(INK, 1)} d="M{x} {y - 5}v5h{length * self.scale:.1f}v-5'
            f'M{x + 4} {BORDER + 54}v-28m-4 8l4 -8l4 8"/><g fill="{INK}" text-anchor="middle">'
            f'<text x="{x + length * self.scale / 2:.1f}" y="{y - 7}">{lettered(metres_text(length))}</text>'
            f'<text x="{x + 4}" y="{BORDER + 20}">{lettered(Text("N"))}</text></g>'
        )

    def furnished(self) -> Floats:
        """The boxes (left, top, right, bottom) that the arrow and the scale bar take up."""
        bar = round_down(LONGEST_BAR / self.scale) * self.scale
        bottom = self.height - BORDER
        return np.array([[BORDER, BORDER, BORDER + 28, BORDER + 58], [BORDER, bottom - 32, BORDER + 18 + bar, bottom]])


def _legible(ticks: list[tuple[float, str]]) -> list[tuple[float, str]]:
    """Every second one, or every third, where long figures would run into each other."""
    if len(ticks) < 2:
        return ticks
    return ticks[:: math.ceil(DIGIT * (len(ticks[0][1]) + 2) / abs(ticks[1][0] - ticks[0][0]))]


def metres_text(length: float) -> Text:
    return Text("{size:.10g} {unit}", size=length, unit=Text("m"))


def lettered(text: Text) -> str:
    """Misaha's own words for a drawing, which runs left to right whatever the language."""
    spoken = interface()
    said = escape(spoken.say(text), quote=False)
    return f"{bidi.RIGHT_TO_LEFT}{said}{bidi.END}" if spoken.right_to_left else said


def segment_path(segments: Floats) -> str:
    return "".join(f"M{a:.1f} {b:.1f}L{c:.1f} {d:.1f}" for a, b, c, d in segments.tolist())


def pen(colour: str, width: float, dashed: bool = False) -> str:
    return f'fill="none" stroke="{colour}" stroke-width="{width:g}"' + (' stroke-dasharray="6 4"' if dashed else "")
