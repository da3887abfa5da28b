"""The checks' signs and allowances, worked by hand on simulated jobs without noise."""

import math

import numpy as np
import pytest
from simulate import Field

from misaha import api
from misaha.engines.common.angles import ARCSECOND
from misaha.engines.traverse.check import Against
from misaha.engines.traverse.limits import Limits, Standard
from misaha.engines.traverse.network import traverse_network
from misaha.engines.traverse.traverse import examine_sheet, traverse

PLACES = {
    "R": (0, -200, 9),
    "A": (0, 0, 10),
    "P": (200, 0, 12),
    "Q": (400, 0, 15),
    "B": (600, 0, 11),
    "K": (400, 500, 40),
    "X": (300, -100, 4),
}
OWN = Limits(Standard.OWN)


@pytest.fixture
def examined(tmp_path):
    def examine(field, control="RABK"):
        for row in field.rows:
            row["setup"] = "1"
        return examine_sheet(traverse(api.read_tables(*field.files(tmp_path, control)), limits=OWN), (), OWN)

    return examine


def link():
    return Field(PLACES).along("APQB", "direction", "distance", "height_difference").around("A", "R", "direction")


def only(found, against):
    return [check for check in found.checks if check.against is against]


def test_a_sight_is_allowed_for_the_angles_before_it_and_for_its_stations_place(examined):
    """Q is two angles from the backsight and 200 m from B: 30″ √(2 + 4), 70 mm over 500 m, and three times 2″."""
    (check,) = only(examined(link().around("Q", "K", "direction"))[1], Against.DIRECTION)
    assert check.allowed / ARCSECOND == pytest.approx(30 * math.sqrt(6) + 28.88 + 6, abs=0.01)


def test_a_reciprocal_height_is_the_later_sight_less_the_earlier_in_its_own_sense(examined):
    field = Field(PLACES).along("APQB", "direction", "distance", "zenith")
    for row in field.rows[1::2]:
        row["instrument_height"] = 0.02
    assert [check.difference for check in only(examined(field)[1], Against.RECIPROCAL)] == pytest.approx([0.02] * 3)


def test_a_second_shot_checks_a_side_points_height(examined):
    field = link()
    for station in "PQ":
        field.sight(station, "X", "direction", "distance", "height_difference")
    field.rows[-1]["height_difference"] += 0.03
    (check,) = only(examined(field)[1], Against.RISE)
    assert abs(check.difference) == pytest.approx(0.03)


def test_bearings_from_both_ends_are_weighted(examined):
    field = Field(PLACES).along("APX", "azimuth", "distance")
    field.rows[0]["azimuth_deg"] -= 0.4 / 3600
    field.rows[1].update(azimuth_deg=field.rows[1]["azimuth_deg"] + 40 / 3600, sd_azimuth=20)
    assert field.worst(examined(field, "A")[0].points) < 1e-6


def test_an_angle_that_slips_inside_the_limits_is_sized_by_what_it_moves(examined):
    """75″ at the backsight turns a loop, within what the sight to K is allowed. B, at 600 m, moves 0.218 m."""
    field = Field({**PLACES, "K": (-400, 500, 40)}).along("APBXA", "direction", "distance")
    field.around("A", "R", "direction", "distance").rows[-1]["direction_deg"] += 75 / 3600
    found = examined(field.around("P", "K", "direction", "distance"), "RAK")[1]
    (warning,) = found.warnings
    assert found.passed
    assert "A → R" in str(warning)
    assert warning.values["size"] == pytest.approx(600 * 75 * ARCSECOND, rel=0.02)


def test_a_networks_closed_loop_has_the_tighter_angular_limit(tmp_path):
    field = Field(PLACES).along("APXA", "direction", "distance").around("A", "R", "direction")
    (closure,) = traverse_network(api.read_tables(*field.files(tmp_path, "RA"))).angles.closures
    assert closure.allowed / ARCSECOND == pytest.approx(1.5 * 35 * np.sqrt(3))
