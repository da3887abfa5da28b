import re
from xml.etree import ElementTree

import numpy as np
import pytest

from misaha.engines.survey.positions import Ellipses
from misaha.ui.reports.plot import Plot


@pytest.mark.parametrize("name", ["L", "L" * 40])
def test_a_wide_table_shrinks_to_the_printed_page(run, name):
    """Noto Sans has digits of 0.572 em, and A4 leaves 186 mm for type of 9.5 pt."""
    page = run("geodesics", INPUT=f"id,lon,lat,lon2,lat2\n{name},-170,-45,170,-40\n").html.split("<footer")[0]
    size = float(re.search(r'<table class="grid dense" style="font-size:([\d.]+)em"', page)[1])
    cells = [re.sub("<.*?>|[\u2066-\u2069]", "", cell) for cell in re.findall("<td.*?</td>", page)]
    assert sum(0.572 * len(cell) + 0.6 for cell in cells) * size * 9.5 / 72 * 25.4 < 186


def test_an_ellipse_at_the_edge_is_drawn_whole(plugin):
    ellipses = Ellipses(np.array([40.0, 0]), np.array([10.0, 0]), np.zeros(2))
    plot = Plot(["A", "B"], np.array([[0.0, 100], [100, 0]]), np.array([False, True]), ellipses=ellipses)
    drawn = ElementTree.fromstring(plot.draw()[0]).find(".//ellipse")
    assert float(re.search(r"translate\([\d.]+[ ,]([-\d.]+)", drawn.get("transform"))[1]) > max(
        float(drawn.get("rx")), float(drawn.get("ry"))
    )
