"""A plan of points, lines, circles and ellipses, as SVG."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...engines.common.arrays import Bools, Floats, Ints
from ...engines.common.text import Text
from ...engines.survey.positions import Ellipses
from ..styles.palette import BLUE, INK
from .plan_labels import labels
from .plan_view import TALLEST, WIDTH, PlanView, pen, segment_path

MOST_LINES, MOST_POINTS, MOST_LABELS = 8000, 3000, 200
TRIANGLE, DOT = "m0 -7l6.5 11h-13z", "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0"
Key = tuple[str, Text]
_RING = np.column_stack([wave(np.linspace(0, 2 * np.pi, 97)) for wave in (np.cos, np.sin)])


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
    """`places` (points, 2) are easting and northing in metres. `ellipses` are drawn `enlarged` times their size.

    The report sets `unit`, the metres in one unit of the grid's ticks, and `tallest`, the most height in pixels.
    """

    ids: Sequence[str]
    places: Floats
    control: Bools
    strokes: Sequence[Strokes] = ()
    circles: Sequence[Circles] = ()
    ellipses: Ellipses | None = None
    enlarged: float = 1.0
    ellipse_meaning: Text = field(default_factory=lambda: Text("error ellipse"))
    point_meaning: Text = field(default_factory=lambda: Text("new point"))
    unit: float = 1.0
    tallest: int = TALLEST

    def draw(self) -> tuple[str, list[Key]]:
        """The drawing, blank if no point has a place, and its legend."""
        placed = ~np.isnan(self.places).any(axis=1)
        if not placed.any():
            return "", []
        view = PlanView(self._extent(self.places[placed]), self.tallest)
        parts = [*self._circles(view), *self._strokes(view), *self._ellipses(view), *self._points(view, placed)]
        drawn = "".join(drawing for drawing, _ in parts)
        body = view.crosses(self.unit) + drawn + view.border(self.unit) + view.furniture() + self._labels(view, placed)
        svg = f'<svg viewBox="0 0 {WIDTH} {view.height}" role="img" font-size="12">{body}</svg>'
        return svg, [key for _, key in parts]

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

    def _circles(self, view: PlanView) -> Iterator[tuple[str, Key]]:
        for meaning, centres, radii, colour in self.circles:
            drawn = radii * view.scale < 1e6
            shapes = zip(view(centres[drawn]).tolist(), (radii[drawn] * view.scale).tolist())
            body = "".join(
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{r:.1f}"/>' for (x, y), r in list(shapes)[:MOST_LABELS]
            )
            if body:
                yield f"<g {pen(colour, 1, True)}>{body}</g>", (line_key(colour, 1, True), meaning)

    def _strokes(self, view: PlanView) -> Iterator[tuple[str, Key]]:
        for strokes in self.strokes:
            meaning, _, _, colour, width, dashed = strokes
            ends = _segments(view, strokes)
            path = segment_path(ends)
            if path:
                thin = 0.4 if len(ends) > 2000 else 1.0
                yield (
                    f'<path {pen(colour, width * thin, dashed)} d="{path}"/>',
                    (line_key(colour, width, dashed), meaning),
                )

    def _ellipses(self, view: PlanView) -> Iterator[tuple[str, Key]]:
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

    def _points(self, view: PlanView, placed: Bools) -> Iterator[tuple[str, Key]]:
        few = placed.sum() <= 400
        for which, shape, meaning in (
            (~self.control, DOT, self.point_meaning),
            (self.control, TRIANGLE, Text("control")),
        ):
            spots = _thinned(view(self.places[placed & which]), MOST_POINTS).tolist()
            look = f'stroke="{INK}" fill="{"#fff" if shape == DOT else INK}"'
            drawn = shape if few or shape == TRIANGLE else "h.8v.8h-.8z"
            if spots:
                path = "".join(f"M{x:.1f} {y:.1f}{drawn}" for x, y in spots)
                yield f'<path {look} d="{path}"/>', (_key(f'<path {look} d="M12 9{shape}"/>'), meaning)

    def _labels(self, view: PlanView, placed: Bools) -> str:
        """Control first. Of more points than can be read, only the control is named."""
        order = np.concatenate([np.flatnonzero(placed & self.control), np.flatnonzero(placed & ~self.control)])
        order = order if len(order) <= MOST_LABELS else order[self.control[order]][:MOST_LABELS]
        lines = np.vstack([np.zeros((0, 4)), *(_segments(view, strokes) for strokes in self.strokes)])
        names, points = [self.ids[k] for k in order.tolist()], _thinned(view(self.places[placed]), MOST_POINTS)
        return labels(
            names, view(self.places[order]), points, lines, self._outlines(view, order), view.frame, view.furnished()
        )

    def _outlines(self, view: PlanView, labelled: Ints) -> Floats:
        """The grid's crosses, the circles, and the ellipses of the labelled points, as short segments in pixels."""
        rings = [
            centre + radius * _RING
            for circles in self.circles
            for centre, radius in zip(circles.centres[:MOST_LABELS], circles.radii)
        ]
        if self.ellipses is not None:
            a, b, azimuth = (own[labelled] for own in (self.ellipses.a, self.ellipses.b, self.ellipses.azimuth))
            for centre, along, across, turn in zip(self.places[labelled], a, b, azimuth):
                axes = np.array([[np.sin(turn), np.cos(turn)], [np.cos(turn), -np.sin(turn)]])
                rings.append(centre + self.enlarged * (_RING[::4] * [along, across]) @ axes)
        segments = np.vstack(
            [view.cross_arms(self.unit), *(np.hstack([view(ring[:-1]), view(ring[1:])]) for ring in rings)]
        )
        return segments[np.isfinite(segments).all(axis=1)]


def _segments(view: PlanView, strokes: Strokes) -> Floats:
    """Both ends, in pixels, of the lines that are drawn."""
    ends = np.hstack([view(strokes.start), view(strokes.end)])
    return _thinned(ends[~np.isnan(ends).any(axis=1)], MOST_LINES)


def _thinned(rows: Floats, most: int) -> Floats:
    return rows if len(rows) <= most else rows[np.random.default_rng(0).choice(len(rows), most, replace=False)]


def line_key(colour: str, width: float, dashed: bool = False) -> str:
    return _key(f'<path {pen(colour, max(width, 1.5), dashed)} d="M0 8h24"/>')


def _key(drawing: str) -> str:
    return f'<svg width="24" height="16" viewBox="0 0 24 16">{drawing}</svg>'
