"""The worked traverses are those of the Egyptian textbook, of Al-Ta'i at Mosul, and of Siki's GeoEasy guide."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from running import degrees
from simulate import Field, scattered

from misaha.engines.traverse.limits import Limits

START = "id,easting,northing\nA,1371.36,857.0\n"
TEXTBOOK = """
station,backsight,target,angle,distance,azimuth
A,E,B,64 53 30,690.88,
B,A,C,206 35 15,616.05,
C,B,D,64 21 15,677.97,
D,C,E,107 33 45,971.26,S 81 42 15 E
E,D,A,96 38 45,783.32,
"""
MOSUL = """
station,target,direction,slope_distance,zenith,azimuth
A,B,330 30 18,133.750,269 32 20,341 26 15
A,B,150 30 18,,,
A,D,24 34 53,,,
A,D,204 34 51,,,
B,C,0 00 00,115.290,269 01 40,
B,C,180 00 03,,,
B,A,111 46 13,,,
B,A,291 46 14,,,
C,D,0 00 00,109.956,270 54 42,
C,D,179 59 59,,,
C,B,60 56 00,,,
C,B,240 56 01,,,
D,A,0 00 00,114.957,270 30 40,
D,A,180 00 04,,,
D,C,133 13 10,,,
D,C,313 13 12,,,
"""
LINK = """
station,backsight,target,angle,distance,azimuth
S,,R1,,,0 00 00
S,R1,T1,132 34 50,498.890,
T1,S,T2,134 23 17,330.610,
T2,T1,T3,228 16 31,468.460,
T3,T2,F,225 08 37,344.860,
F,T3,R2,359 37 10,,
F,,R2,,,0 00 00
"""


def zigzag(seed=1, noise=0.0, route="RAPQSBT", kinds=("direction", "distance")):
    random = np.random.default_rng(seed)
    places = {
        name: (
            615000 + 150 * k + random.uniform(-30, 30),
            810000 + 160 * (k % 2) * random.uniform(0.2, 2),
            random.uniform(0, 30),
        )
        for k, name in enumerate("RAPQSBT")
    }
    return Field(places, seed, noise).along(route, *kinds)


@pytest.mark.parametrize(
    ("tool", "method", "b", "e"),
    [
        ("traverse", 0, [691.172, 734.9762], [1169.7194, 99.9965]),
        ("traverse", 1, [691.0864, 734.8971], [1169.5846, 99.8656]),
        ("traverse", 2, [691.0086, 735.081], [1169.5194, 100.1247]),
        ("traverse", 3, [691.1187, 734.8095], [1169.4436, 99.9152]),
        ("traversenetwork", None, [691.172, 734.9762], [1169.7194, 99.9965]),
    ],
)
def test_the_textbook_traverse_by_each_rule(run, tool, method, b, e):
    result = run(tool, TEXTBOOK, START, METHOD=method)
    assert [*result.place("B"), *result.place("E")] == pytest.approx([*b, *e], abs=0.001)


def test_the_sheet_and_the_closed_figure(run):
    result = run("traverse", TEXTBOOK, START, ROUTE="C، D، E، A، B، C")
    assert (result["ANGULAR_MISCLOSURE"], result["LINEAR_MISCLOSURE"]) == pytest.approx((150, 1.2306), abs=0.001)
    (figure,) = result["POLYGON"].getFeatures()
    assert result["AREA"] == pytest.approx(figure.geometry().area())
    assert result["PASSED"]
    words = (
        "closed traverse",
        "64°53'00.0\"",
        "S 81°42'15.0\" E",
        "540°02'30.0\"",
        "1:3,039",
        "Crandall",
        "Least squares",
    )
    assert [word for word in words if word not in result.report] == []


def test_a_two_face_field_book(run):
    result = run("traverse", MOSUL, "id,easting,northing\nA,100,200\n")
    assert [*result.place("B"), *result.place("D")] == pytest.approx([57.424, 326.787, 166.776, 293.569], abs=0.0015)
    assert abs(result["ANGULAR_MISCLOSURE"]) == pytest.approx(4, abs=0.1)


def test_a_link_traverse_between_marks(run):
    result = run("traverse", LINK, "id,easting,northing\nS,89562.497,3587.526\nF,90587.628,2590.11\n")
    assert result.place("T2") == pytest.approx([90260.032, 3267.535], abs=0.002)
    assert (abs(result["ANGULAR_MISCLOSURE"]), result["LINEAR_MISCLOSURE"]) == pytest.approx((25, 0.14), abs=0.002)


@pytest.mark.parametrize("method", range(5))
@pytest.mark.parametrize(
    ("route", "control", "kind"),
    [
        ("RAPQSBT", "RABT", "both ends"),
        ("RAPQSB", "RAB", "one end"),
        ("APQSBT", "ABT", "one end"),
        ("APQSB", "AB", "neither end"),
        ("RAPQS", "RA", "open traverse"),
        ("RAPQSBT", "RAQBT", "both ends"),
        ("APQSRA", "AP", "closed traverse"),
        ("APQSRA", "AQ", "closed traverse"),
    ],
)
def test_each_kind_is_recognised_and_returns_the_truth(run, route, control, kind, method):
    field = zigzag(route=route, kinds=("direction", "slope_distance", "zenith"))
    result = run("traverse", field, control, METHOD=method)
    assert kind in result.report
    assert set(result.points) == set(route)
    assert result.worst(field, 3) < 1e-6
    assert result["PASSED"] == (kind != "open traverse")


@given(st.integers(0, 10**6), st.sampled_from(["RAPQSBT", "TBSQPAR", "APQSB", ""]))
def test_the_route_may_be_written_any_way(run, seed, route):
    field = zigzag(seed, 1.0)
    field.truth["X"] = field.truth["Q"] + (20, 20, 0)
    field.sight("Q", "X", "direction", "distance")
    assert run("traverse", field, "RABT", ROUTE=",".join(route)).place("Q") == pytest.approx(
        run("traverse", field, "RABT").place("Q"), abs=1e-6
    )


def test_least_squares_is_the_network_adjustment(run):
    field = zigzag(noise=1.0)
    del field.rows[0], field.rows[-1]
    for row in (field.rows[0], field.rows[-1]):
        del row["distance"]
    assert run("traverse", field, "RABT", METHOD=4).place("Q") == pytest.approx(
        run("adjustnetwork", field, "RABT").place("Q"), abs=1e-6
    )


def test_an_angle_beside_a_short_leg_takes_a_share_and_a_half(run):
    field = Field({"A": (0, 0), "B": (20, 0), "C": (100, 200), "D": (-100, 200)})
    for back, station, fore in ("DAB", "ABC", "BCD", "CDA"):
        field.sight(station, fore, "angle", "distance", backsight=back)["angle_deg"] += 12.5 / 3600
    report = run("traverse", field).report
    assert (report.count("-15.0″"), report.count("-10.0″")) == (2, 2)


def test_the_rural_limits():
    assert [round(100 * Limits().linear(length)) for length in range(200, 1001, 200)] == [47, 60, 71, 82, 92]


@pytest.mark.parametrize(
    ("options", "passed"),
    [
        ({"LIMITS": 1}, True),
        ({"READING": 20}, False),
        ({"LIMITS": 3, "ANGULAR_LIMIT": 70}, False),
        ({"LIMITS": 3, "ANGULAR_LIMIT": 70, "LINEAR_RATIO": 3000}, True),
    ],
)
def test_other_limits(run, options, passed):
    assert run("traverse", TEXTBOOK, START, **options)["PASSED"] == passed


@pytest.mark.parametrize(("route", "control"), [("RAPQSBT", "RABT"), ("APQSRA", "AP")])
@pytest.mark.parametrize("station", "QS")
def test_a_wrong_angle_is_named(run, route, control, station):
    field = zigzag(noise=1.0, route=route)
    next(row for row in field.rows if row["station"] == station)["direction_deg"] += 0.3
    result = run("traverse", field, control)
    assert f"wrong angle is at {station}" in result.report.partition("Plan")[0]
    assert not result["PASSED"]
    assert "Q" in result.points


def test_a_wrong_length_is_named(run):
    result = run("traverse", TEXTBOOK.replace("677.97", "687.97"), START)
    assert "runs along C → D," in result.report
    assert not result["PASSED"]


def test_heights_are_closed_by_length(run):
    field = zigzag(route="APQ", kinds=("direction", "distance", "height_difference"))
    field.rows[0]["height_difference"] += 0.2
    first, second = field.rows[0]["distance"], field.rows[2]["distance"]
    result = run("traverse", field, "AQ")
    assert result.points["P"]["height"] - field.truth["P"][2] == pytest.approx(0.1 * second / (first + second))
    assert "heights from A to Q misclose" in result.log


def test_rounds_that_disagree_do_not_pass(run):
    result = run("traverse", TEXTBOOK + "B,,A,,691.88,\n", START)
    assert "both ends, row 7, 2): the difference is 1.000 m" in result.report
    assert not result["PASSED"]


@pytest.mark.parametrize(
    ("table", "route", "words"),
    [
        (TEXTBOOK.replace("64 21 15", ""), "", "angle at C"),
        (TEXTBOOK.replace("677.97", ""), "", "from C to D is missing"),
        (TEXTBOOK.replace("677.97", ""), "A,B,C,D,E,A", "from C to D is missing"),
        (TEXTBOOK, "A,B,D,E,A", "between B and D"),
        (TEXTBOOK, "A,B,Z", "names Z"),
        (TEXTBOOK + "B,A,E,100 00 00,800,\n", "", "branches at B"),
        (TEXTBOOK.replace("S 81 42 15 E", ""), "", "Nothing orients"),
    ],
)
def test_a_broken_traverse_names_the_station(run, table, route, words):
    assert words in run.refusal("traverse", table, START, ROUTE=route)


def test_an_omitted_length_and_bearing(run):
    legs = "A,B,310,66°\nB,C,407,95°\nC,D,224,127°\nD,E,302,69°\nE,F,166,12°\nF,A,,\n"
    last = run("omittedmeasurements", f"station,target,distance,azimuth\n{legs}").rows()[-1]
    assert last["distance"] == pytest.approx(1205.452, abs=5e-4)
    assert last["azimuth_deg"] == pytest.approx(degrees(259, 10, 27.7), abs=2e-5)


def test_two_omitted_lengths(run):
    result = run(
        "omittedmeasurements",
        "station,target,distance,azimuth\nA,P,,60°\nP,B,,150°\n",
        "id,easting,northing\nA,4,6\nB,13,4\n",
    )
    assert [*(row["distance"] for row in result.rows()), *result.place("P")] == pytest.approx(
        [6.794, 6.232, 9.884, 9.397], abs=5e-4
    )


def test_two_omitted_bearings(run):
    result = run(
        "omittedmeasurements", "station,target,distance,azimuth\nA,B,200,\nB,C,350,102°\nC,D,150,\nD,A,400,270°\n"
    )
    expected = [degrees(83, 41, 25.0), degrees(146, 58, 55.9), degrees(289, 47, 27.5), degrees(353, 4, 58.5)]
    assert sorted(row["azimuth_deg"] for row in result.rows() if row["omitted"]) == pytest.approx(expected, abs=2e-5)
    assert result["SOLUTIONS"] == 2


@given(st.integers(0, 10**6), st.permutations(range(4)))
def test_an_omitted_length_and_another_bearing(run, seed, order):
    field = Field(scattered("ABCD", seed))
    for ends in ("AB", "BC", "CD", "DA"):
        field.sight(*ends, "distance", "azimuth")
    length = field.rows[order[0]].pop("distance")
    del field.rows[order[1]]["azimuth_deg"]
    found = run("omittedmeasurements", field).rows()[order[0] :: 4]
    assert min(abs(row["distance"] - length) for row in found) < 1e-4


@pytest.mark.parametrize(
    ("legs", "words"),
    [
        ("A,B,10,\nB,C,10,\nC,A,50,0°", "cannot span"),
        ("A,B,,0°\nB,C,,180°\nC,A,50,90°", "parallel"),
        ("A,B,,0°\nB,C,,45°\nC,A,50,270°", "negative length"),
        ("A,B,,\nB,C,,1°\nC,A,5,1°", "Exactly two"),
    ],
)
def test_no_solution_has_its_reason(run, legs, words):
    assert words in run.refusal("omittedmeasurements", f"station,target,distance,azimuth\n{legs}\n")
