"""A plan of points, lines, circles and ellipses, as SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

import numpy as np

from ...engines.common.arrays import Bools, Floats
from ...engines.common.text import Text
from ...engines.survey.positions import Ellipses
from ..styles.palette import BLUE, INK, round_down

WIDTH, TALLEST, MARGIN = 800, 560, 46
MOST_LINES, MOST_POINTS, MOST_LABELS = 8000, 3000, 200
TRIANGLE, DOT = "m0 -7l6.5 11h-13z", "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0"
Key = tuple[str, Text]


class Strokes(NamedTuple):
    """Lines from `start` to `end`, each (lines, 2)."""

    meaning: Text
    start: Floats
    end: Floats
    colour: str
    width: float = 1.0
    dashed: bool = False


class Circles(NamedTuple):
    meaning: Text
    centres: Floats
    radii: Floats
    colour: str


@dataclass(frozen=True)
class Plot:
    """`places` (points, 2) are easting and northing in metres. `ellipses` are drawn `enlarged` times their size."""

    ids: Sequence[str]
    places: Floats
    control: Bools
    strokes: Sequence[Strokes] = ()
    circles: Sequence[Circles] = ()
    ellipses: Ellipses | None = None
    enlarged: float = 1.0
    ellipse_meaning: Text = field(default_factory=lambda: Text("error ellipse"))

    def draw(self) -> tuple[str, list[Key]]:
        """The drawing, blank if no point has a place, and its legend."""
        placed = ~np.isnan(self.places).any(axis=1)
        if not placed.any():
            return "", []
        view = _View(self._extent(self.places[placed]))
        parts = [*self._circles(view), *self._strokes(view), *self._ellipses(view), *self._points(view, placed)]
        body = "".join(drawing for drawing, _ in parts) + self._labels(view, placed) + view.furniture()
        return f'<svg viewBox="0 0 {WIDTH} {view.height}" role="img" font-size="12">{body}</svg>', [
            key for _, key in parts
        ]

    def _extent(self, places: Floats) -> Floats:
        """Circles and ellipses count unless they are far larger than the rest."""
        size = float(np.ptp(places, axis=0).max())
        corners = [places]
        for circles in self.circles:
            near = circles.radii < 1.5 * size
            corners += [circles.centres[near] + sign * circles.radii[near, None] for sign in (1, -1)]
        if self.ellipses is not None:
            a, b, turn = self.ellipses.a, self.ellipses.b, self.ellipses.azimuth
            reach = self.enlarged * np.column_stack(
                [np.hypot(a * np.sin(turn), b * np.cos(turn)), np.hypot(a * np.cos(turn), b * np.sin(turn))]
            )
            near = (reach < size / 2).all(axis=1) & ~np.isnan(self.places).any(axis=1)
            corners += [self.places[near] + sign * reach[near] for sign in (1, -1)]
        return np.vstack(corners)

    def _circles(self, view: _View) -> Iterator[tuple[str, Key]]:
        for meaning, centres, radii, colour in self.circles:
            drawn = radii * view.scale < 1e6
            shapes = zip(view(centres[drawn]).tolist(), (radii[drawn] * view.scale).tolist())
            body = "".join(
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{r:.1f}"/>' for (x, y), r in list(shapes)[:MOST_LABELS]
            )
            if body:
                yield f"<g {pen(colour, 1, True)}>{body}</g>", (line_key(colour, 1, True), meaning)

    def _strokes(self, view: _View) -> Iterator[tuple[str, Key]]:
        for meaning, start, end, colour, width, dashed in self.strokes:
            ends = np.hstack([view(start), view(end)])
            ends = _thinned(ends[~np.isnan(ends).any(axis=1)], MOST_LINES)
            path = "".join(f"M{a:.1f} {b:.1f}L{c:.1f} {d:.1f}" for a, b, c, d in ends.tolist())
            if path:
                thin = 0.4 if len(ends) > 2000 else 1.0
                yield (
                    f'<path {pen(colour, width * thin, dashed)} d="{path}"/>',
                    (line_key(colour, width, dashed), meaning),
                )

    def _ellipses(self, view: _View) -> Iterator[tuple[str, Key]]:
        if self.ellipses is not None:
            size = self.enlarged * view.scale
            rows = np.column_stack(
                [view(self.places), self.ellipses.b * size, self.ellipses.a * size, np.degrees(self.ellipses.azimuth)]
            )
            body = "".join(
                f'<ellipse rx="{b:.1f}" ry="{a:.1f}" transform="translate({x:.1f} {y:.1f})rotate({turn:.0f})"/>'
                for x, y, b, a, turn in _thinned(rows[rows[:, 3] > 1], MOST_POINTS).tolist()
            )
            look = f'stroke="{BLUE}" fill="{BLUE}" fill-opacity=".12"'
            if body:
                yield (
                    f"<g {look}>{body}</g>",
                    (_key(f'<ellipse cx="12" cy="8" rx="10" ry="5" {look}/>'), self.ellipse_meaning),
                )

    def _points(self, view: _View, placed: Bools) -> Iterator[tuple[str, Key]]:
        few = placed.sum() <= 400
        for which, shape, meaning in (
            (~self.control, DOT, Text("new point")),
            (self.control, TRIANGLE, Text("control")),
        ):
            spots = _thinned(view(self.places[placed & which]), MOST_POINTS).tolist()
            look = f'stroke="{INK}" fill="{"#fff" if shape == DOT else INK}"'
            drawn = shape if few or shape == TRIANGLE else "h.8v.8h-.8z"
            if spots:
                path = "".join(f"M{x:.1f} {y:.1f}{drawn}" for x, y in spots)
                yield f'<path {look} d="{path}"/>', (_key(f'<path {look} d="M12 9{shape}"/>'), meaning)

    def _labels(self, view: _View, placed: Bools) -> str:
        """Control first, and none on top of another."""
        order = np.concatenate([np.flatnonzero(placed & self.control), np.flatnonzero(placed & ~self.control)])
        order = order if len(order) <= MOST_LABELS else order[self.control[order]][:MOST_LABELS]
        taken: list[tuple[float, float, float]] = []
        labels = []
        for k, (x, y) in zip(order.tolist(), view(self.places[order]).tolist()):
            name = self.ids[k][:24]
            width = 7.0 * len(name)
            left = x + 8 if x + 8 + width < WIDTH else x - 8 - width
            if all(abs(y - v) > 12 or left > u + w or u > left + width for u, v, w in taken):
                taken.append((left, y, width))
                labels.append(f'<text x="{left:.1f}" y="{y - 6:.1f}">{escape(name)}</text>')
        return f'<g fill="{INK}" stroke="#fff" stroke-width="3" paint-order="stroke">{"".join(labels)}</g>'


class _View:
    def __init__(self, places: Floats) -> None:
        low, high = places.min(axis=0), places.max(axis=0)
        width, height = np.maximum(
            high - low, max((high - low).max() / 100, 1e-3) if (high > low).any() else 10.0
        ).tolist()
        self.scale = min((WIDTH - 2 * MARGIN) / width, (TALLEST - 2 * MARGIN) / height)
        self.height = math.ceil(max(height * self.scale, 120)) + 2 * MARGIN
        self.centre = (low + high) / 2

    def __call__(self, places: Floats) -> Floats:
        return (places - self.centre) * [self.scale, -self.scale] + [WIDTH / 2, self.height / 2]

    def furniture(self) -> str:
        """A scale bar and a north arrow."""
        length, y = round_down(160 / self.scale), self.height - 10
        return (
            f'<path {pen(INK, 1)} d="M12 {y - 5}v5h{length * self.scale:.1f}v-5M18 40V12m-4 8l4-8l4 8"/>'
            f'<text x="{18 + length * self.scale:.1f}" y="{y}">{length:g} m</text>'
        )


def _thinned(rows: Floats, most: int) -> Floats:
    return rows if len(rows) <= most else rows[np.random.default_rng(0).choice(len(rows), most, replace=False)]


def pen(colour: str, width: float, dashed: bool = False) -> str:
    return f'fill="none" stroke="{colour}" stroke-width="{width:g}"' + (' stroke-dasharray="6 4"' if dashed else "")


def line_key(colour: str, width: float, dashed: bool = False) -> str:
    return _key(f'<path {pen(colour, max(width, 1.5), dashed)} d="M0 8h24"/>')


def _key(drawing: str) -> str:
    return f'<svg width="24" height="16">{drawing}</svg>'
