"""Slips that take points out of an Egyptian belt, though not out of EPSG's area for it."""

import numpy as np
import pytest

from misaha.engines.geodesy.belts import BLUE, RED, slips
from misaha.engines.geodesy.crs import describe


def said(code, *place):
    return "\n".join(map(str, slips(describe(code), ["A"], np.array([[*place, np.nan]], dtype=float))))


@pytest.mark.parametrize(
    ("code", "east", "north"),
    [(RED, 512_000, 943_000), (RED, 540_000, 850_000), (RED, 808_000, 156_000), (BLUE, 180_000, 790_000)],
)
def test_swapped_axes_are_named_and_the_right_ones_pass(code, east, north):
    assert said(code, east, north) == ""
    assert "swapped" in said(code, north, east)


@pytest.mark.parametrize(("east", "north"), [(808_000, 155_000), (780_000, 335_000), (700_000, 40_000)])
def test_a_million_added_to_red_northings_is_named(east, north):
    assert said(RED, east, north) == ""
    assert "1,000,000 m less" in said(RED, east, north + 1e6)
