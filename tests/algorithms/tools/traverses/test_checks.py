"""Every measurement that the classical method leaves over is a check. All jobs are simulated."""

import re

import numpy as np
import pytest
from earth import Earth
from hypothesis import given, settings
from hypothesis import strategies as st
from simulate import Field

TOOLS = pytest.mark.parametrize("tool", ["traverse", "traversenetwork"])
PLACES = {
    "R": (614800, 810150, 23),
    "A": (615000, 810000, 20),
    "P": (615150, 810120, 22),
    "Q": (615330, 810020, 27),
    "B": (615520, 810140, 19),
    "T": (615700, 809900, 25),
    "K": (615300, 810600, 60),
    "S": (614650, 809900, 21),
    "X": (615240, 809950, 18),
}
CONTROL = "RABTKS"
FLAT, SPATIAL = ("direction", "distance"), ("direction", "slope_distance", "zenith")


def link(kinds=FLAT, noise=0.0, seed=0):
    return Field(PLACES, seed, noise).along("APQB", *kinds).around("A", "R", *kinds).around("B", "T", "direction")


def loop(kinds=FLAT, noise=0.0):
    return Field(PLACES, 0, noise).along("APXA", *kinds).around("A", "R", *kinds)


def row(field, station, target):
    return next(own for own in field.rows if (own["station"], own["target"]) == (station, target))


def headline(result):
    return next(line for line in result.log.splitlines() if line.startswith(("Not passed", "Passed", "Unchecked")))


def listing(result):
    return " ".join(result.report.partition(" Checks ")[2].split())


def in_one_setup(field):
    for own in field.rows:
        own.setdefault("setup", "1")
    return field


@TOOLS
def test_a_wrong_backsight_is_named_by_its_length(run, tool):
    field = loop()
    del field.rows[-1]
    field.sight("A", "S", *FLAT)["target"] = "R"
    result = run(tool, in_one_setup(field), CONTROL)
    assert not result["PASSED"]
    assert re.search(r"A → R .*row 8\).* 114\.005 m.*it fits S", headline(result))


@TOOLS
@pytest.mark.parametrize(("limits", "allowed"), [(0, 0.694), (1, 0.286), (3, 0.136)])
def test_a_backsight_length_is_allowed_the_limit_of_its_loop(run, tool, limits, allowed):
    """500 m there and back, and 30 mm for the marks, and three deviations of 2 mm."""
    for factor in (0.99, 1.01):
        field = loop()
        row(field, "A", "R")["distance"] -= factor * allowed
        assert run(tool, in_one_setup(field), CONTROL, LIMITS=limits)["PASSED"] == (factor < 1)


EXTRAS = [
    ("Q", "K", "direction", "direction_deg", 0.25, "direction against the coordinates +900.0″"),
    ("A", "K", "direction", "direction_deg", 0.1, "angle between known directions +360.0″"),
    ("P", "K", "azimuth", "azimuth_deg", -0.25, "bearing against the coordinates -900.0″"),
    ("A", "K", "azimuth", "azimuth_deg", 0.1, "bearing against the coordinates +360.0″"),
    ("Q", "K", "distance", "distance", 2.5, "length against the coordinates +2.500 m"),
    ("P", "K", "zenith", "target_height", 1.5, "height difference against the heights -1.500 m"),
    ("B", "T", "height_difference", "height_difference", 0.5, "height difference against the heights +500.0 mm"),
    ("B", "K", "slope_distance", "slope_distance", -3.0, "length against the coordinates -3.010 m"),
]


@pytest.mark.parametrize(("station", "target", "kind", "column", "error", "words"), EXTRAS)
def test_each_spare_measurement_is_listed_with_its_difference(run, station, target, kind, column, error, words):
    field = link(SPATIAL)
    extra = field.sight(station, target, kind, target_height=0.0)
    clean = run("traverse", in_one_setup(field), CONTROL, ROUTE="A,P,Q,B")
    assert clean["PASSED"]
    assert "not used" not in clean.log
    assert words.rpartition(" -" if " -" in words else " +")[0] in listing(clean)

    extra[column] += error
    result = run("traverse", field, CONTROL, ROUTE="A,P,Q,B")
    assert not result["PASSED"]
    assert words in listing(result)
    assert "row 10" in headline(result)


def test_a_cross_tie_and_a_side_shot_taken_twice_are_checks(run):
    field = in_one_setup(link().around("P", "BX", *FLAT).around("Q", "X", *FLAT))
    clean = run("traverse", field, CONTROL, ROUTE="A,P,Q,B")
    assert clean["PASSED"]
    assert "not used" not in clean.log
    for ends in ("PB", "QX"):
        row(field, *ends)["distance"] += 4
        assert "length against the coordinates" in headline(run("traverse", field, CONTROL, ROUTE="A,P,Q,B"))
        row(field, *ends)["distance"] -= 4


def test_a_side_shot_taken_once_is_reported_as_unused(run):
    assert "not used: 10." in run("traverse", in_one_setup(link().around("P", "X", *FLAT)), CONTROL).log


@TOOLS
def test_a_sight_from_a_known_station_off_the_route_is_a_check(run, tool):
    field = in_one_setup(link().around("K", "RQ", "direction"))
    assert run(tool, field, CONTROL)["PASSED"]
    row(field, "K", "Q")["direction_deg"] += 1
    assert "K → Q" in headline(run(tool, field, CONTROL))


def test_least_squares_cannot_hide_a_wrong_sight_by_bending_to_it(run):
    field = loop().around("X", "K", "direction")
    field.rows[-1].update(direction_deg=field.rows[-1]["direction_deg"] + 0.2, sd_direction=0.1)
    assert "X → K" in headline(run("traverse", in_one_setup(field), CONTROL, METHOD=4))


@TOOLS
def test_a_sight_to_the_wrong_spire_names_the_right_one(run, tool):
    field = link()
    field.sight("Q", "K", "direction")["target"] = "S"
    assert "it fits K" in headline(run(tool, in_one_setup(field), CONTROL))


@TOOLS
@pytest.mark.parametrize(("error", "words"), [(0.5, "1800″"), (180, "the wrong face"), (2, "whole degrees")])
def test_a_back_bearing_that_disagrees(run, tool, error, words):
    field = Field(PLACES).along("APXA", "azimuth", "distance")
    row(field, "P", "A")["azimuth_deg"] = (row(field, "P", "A")["azimuth_deg"] + error) % 360
    assert words in headline(run(tool, field, "A"))


def test_back_bearings_by_compass_pass_under_a_compass_limit(run):
    field = Field(PLACES).along("APXA", "azimuth", "distance")
    row(field, "P", "A")["azimuth_deg"] += 0.5
    assert run("traverse", field, "A", LIMITS=3, ANGULAR_LIMIT=1200, LINEAR_RATIO=300)["PASSED"]


def test_swapped_digits_are_named(run):
    field = link()
    row(field, "P", "A")["distance"] = 129.094
    assert "swapped digits: 129.094 for 192.094" in headline(run("traverse", in_one_setup(field), CONTROL))


@TOOLS
def test_a_slip_in_one_face_is_not_taken_for_a_new_round(run, tool):
    field = loop().around("A", "XPR", "direction", face=2)
    row(field, "A", "R")["direction_deg"] += 20
    assert "reading against its repeats" in headline(run(tool, in_one_setup(field), CONTROL))


def test_rounds_with_their_own_zeros_are_held_against_each_other(run):
    field = loop().around("A", "RP", "direction", setup="2")
    field.rows[-1]["direction_deg"] += 0.1
    assert "other rounds, row" in (found := headline(run("traverse", in_one_setup(field), CONTROL)))
    assert "360″" in found


def test_a_horizon_that_does_not_close(run):
    field = Field(PLACES).along("APXA", "distance")
    for back, station, fore in ("RAP", "PAX", "XAR", "APX", "PXA"):
        field.sight(station, fore, "angle", backsight=back)
    assert run("traverse", field, "RA")["PASSED"]
    field.rows[6]["angle_deg"] += 0.2
    assert "round the horizon, row 8, 9, 10): the difference is 720″" in headline(run("traverse", field, "RA"))


@TOOLS
def test_a_wrong_instrument_height_names_its_station(run, tool):
    field = in_one_setup(link(SPATIAL))
    for own in field.rows:
        own["instrument_height"] = 0.4 * (own["station"] == "P")
    result = run(tool, field, CONTROL)
    assert "(row 2, 3, 4, 5). Likely cause: a wrong height of instrument or prism at P." in result.log
    assert not result["PASSED"]
    without_heights = run(tool, field, field.control(CONTROL, heights=False))
    assert "prism at P." in without_heights.log
    assert without_heights["PASSED"]


@TOOLS
def test_a_missed_gyro_bearing_leads_an_open_traverse(run, tool):
    field = Field(PLACES).along("RAPQ", *FLAT)
    field.sight("P", "Q", "azimuth")["azimuth_deg"] += 1
    assert "misclosure is outside" in headline(run(tool, field, "RA"))


@TOOLS
@pytest.mark.parametrize("slip", ["length", "control"])
def test_a_slip_inside_the_limits_draws_a_warning(run, tool, slip):
    field = in_one_setup(link(noise=1.0))
    control = field.control(CONTROL)
    assert "A slip" not in run(tool, field, control).log
    if slip == "length":
        row(field, "P", "Q")["distance"] += 0.16
    else:
        control[2]["easting"] += 0.16
    result = run(tool, field, control)
    size, suspects = re.search(r"A slip of up to (\S+) m .*these: (.*)", result.log).groups()
    assert result["PASSED"]
    assert float(size) == pytest.approx(0.16, abs=0.015)
    assert suspects.startswith("P → Q (row 4)" if slip == "length" else "the control point B")


@settings(max_examples=5)
@given(st.integers(0, 10**6))
def test_rough_work_within_its_limits_passes(run, seed):
    field = link(SPATIAL, 8.0, seed).around("Q", "K", "direction", "zenith").around("P", "B", *SPATIAL)
    for own in field.rows:
        for name in [name for name in own if name.startswith("sd_")]:
            del own[name]
    result = run("traverse", in_one_setup(field), CONTROL, ROUTE="A,P,Q,B", LIMITS=1)
    assert result["PASSED"] == (abs(result["ANGULAR_MISCLOSURE"]) <= 70 * 2)
    assert "A check fails" not in result.log


@TOOLS
def test_checked_is_what_adjust_network_says(run, tool):
    for field, expected in ((loop(), False), (link(), True)):
        own, adjusted = (run(name, in_one_setup(field), CONTROL).points for name in (tool, "adjustnetwork"))
        assert own["P"]["checked"] == expected
        assert [point["checked"] for point in own.values()] == [adjusted[name]["checked"] for name in own]


def test_checks_on_side_shots_are_reduced_to_the_grid(run):
    """At the belt's edge, a 900 m side shot is 0.3 m short of its grid length."""
    places = {name: np.add(place, (185_000, -470_000, 0)) for name, place in PLACES.items()}
    places["X"] += (0, -900, 0)
    field = Earth("EPSG:22992", places).along("RAPQBT", *SPATIAL).around("A", "X", *SPATIAL).around("B", "X", *SPATIAL)
    result = run("traverse", in_one_setup(field), "RABT", CRS="EPSG:22992")
    assert abs(float(re.search(r"B → X length against the coordinates (\S+) mm", listing(result))[1])) < 1


@TOOLS
def test_a_baseline_is_left_out_whole_and_counted(run, tool):
    field = link().around("A", "Q", "dx", "dy", "dz")
    assert "“GNSS vector”. Rows where it was left out: 1 (10)" in run(tool, in_one_setup(field), CONTROL).log
