"""The plan's ticks and labels, measured on its SVG."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont, QFontMetricsF

from misaha.engines.common.text import Text
from misaha.ui.reports.plot import Plot, Strokes


def drawn(names, places, lines=(), **options):
    places, ends = np.array(places, dtype=float), np.array(lines, dtype=int).reshape(-1, 2)
    strokes = [Strokes(Text("sight"), places[ends[:, 0]], places[ends[:, 1]], "#123456")]
    return ElementTree.fromstring(Plot(names, places, np.zeros(len(places), dtype=bool), strokes, **options).draw()[0])


def segments(svg):
    path = svg.find("path[@stroke='#123456']").get("d")
    return np.array(re.findall(r"[-\d.]+", path), dtype=float).reshape(-1, 2, 2)


def label_boxes(svg):
    """As a real font sets them."""
    font = QFont("DejaVu Sans")
    font.setPixelSize(12)
    boxes = []
    for text in svg.findall("g[@class='labels']/text"):
        width = QFontMetricsF(font).horizontalAdvance(text.text)
        boxes.append(QRectF(float(text.get("x")) - width / 2, float(text.get("y")) - 9, width, 11))
    return boxes


@given(st.floats(0.05, 3e5), st.floats(0.01, 3), st.floats(-1e6, 9e6), st.sampled_from([1.0, 0.3048]))
def test_ticks_stand_at_the_coordinates_that_they_name(plugin, size, shape, origin, unit):
    places = np.array([[origin, 800_000], [origin + size, 800_000 + shape * size]])
    svg = drawn(["A", "B"], places, [(0, 1)], unit=unit)
    [(start, end)] = segments(svg)
    longer = int(shape > 1)
    scale = abs(end - start)[longer] / (places[1] - places[0])[longer]
    eastings = [(float(t.get("x")), t.text) for t in svg.findall("g[@class='ticks']/text[@x]")]
    northings = [
        (float(re.search(r" ([\d.]+)\)", t.get("transform"))[1]), t.text)
        for t in svg.findall("g[@class='ticks']/text[@transform]")
    ]
    assert min(len(eastings), len(northings)) >= 2
    for axis, sense, ticks in ((0, 1, eastings), (1, -1, northings)):
        for pixel, figure in ticks:
            expected = start[axis] + sense * scale * (float(figure) * unit - places[0, axis])
            assert pixel == pytest.approx(expected, abs=0.5)


@pytest.mark.parametrize("seed", range(8))
def test_labels_are_clear_of_the_lines_and_of_each_other(plugin, seed):
    """A grid of 4 by 3 points, shaken, with its sides and one diagonal of each cell."""
    rng, cells = np.random.default_rng(seed), [(i, j) for i in range(4) for j in range(3)]
    places = 100 * np.array(cells) + rng.uniform(-15, 15, (12, 2))
    steps = ((1, 0), (0, 1), (1, 1))
    lines = [(a, b) for a in range(12) for b in range(12) if tuple(np.subtract(cells[b], cells[a])) in steps]
    svg = drawn([f"{('P', 'BM', 'نقطة')[k % 3]}{k}" for k in range(12)], places, lines)
    boxes = label_boxes(svg)
    along = np.concatenate([np.linspace(start, end, 200) for start, end in segments(svg)])
    assert len(boxes) == 12
    for k, box in enumerate(boxes):
        assert not any(box.contains(x, y) for x, y in along.tolist())
        assert not any(box.intersects(other) for other in boxes[:k])


def test_a_label_in_a_thicket_of_lines_gets_a_white_ground(plugin):
    turns = np.radians(np.arange(0, 360, 6))
    places = [(0, 0), *zip(np.sin(turns), np.cos(turns))]
    svg = drawn(["Station"] + ["x"] * 60, places, [(0, k) for k in range(1, 61)])
    assert [own.tag for own in svg.find("g[@class='labels']")[:2]] == ["rect", "text"]


def test_a_label_that_stands_between_points_has_a_leader_to_its_own(plugin):
    places = [(i, j) for i in range(9) for j in range(9)]
    lines = [(a, b) for a in range(81) for b in range(a) if np.hypot(*np.subtract(places[a], places[b])) < 1.5]
    svg = drawn([str(k) for k in range(81)], places, lines)
    spots = segments(svg).reshape(-1, 2)
    leaders = [re.findall(r"[\d.]+", path.get("d")) for path in svg.findall("g[@class='labels']/path")]
    assert leaders
    for end in np.array(leaders, dtype=float)[:, 2:]:
        assert np.linalg.norm(spots - end, axis=1).min() == pytest.approx(3, abs=0.2)
