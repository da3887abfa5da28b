"""The check values are Dawod's (Geodetic Surveying, CT 277), with the errata of docs/gotchas.md."""

import math

import numpy as np
import pytest
from earth import Earth
from figures import FIGURES, observed
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, lattice

QUADRILATERAL = """
station,backsight,target,angle
A,B,C,57 42 30
A,C,D,27 51 49
D,A,B,41 58 32
D,B,C,57 42 34
C,D,A,52 27 07
C,A,B,41 58 41
B,C,D,27 51 33
B,D,A,52 27 06
"""


def assert_same(conditions, equations):
    assert (conditions["DOF"], conditions["SIGMA0"]) == pytest.approx((equations["DOF"], equations["SIGMA0"]), rel=1e-3)
    for ours, theirs in zip(conditions.rows(), equations.rows()):
        assert ours["residual"] == pytest.approx(
            theirs["residual"], abs=1e-4 if ours["kind"] in ("distance", "height_difference") else 0.001
        )
        assert ours["redundancy"] == pytest.approx(theirs["redundancy"], abs=1e-3)
        assert ours["redundancy"] < 0.01 or ours["w"] == pytest.approx(theirs["w"], abs=0.01)
    for name, row in equations.points.items():
        for column in ("easting", "northing", "height", "sd_easting", "sd_northing", "sd_height"):
            assert row[column] is None or conditions.points[name][column] == pytest.approx(row[column], abs=1e-4)


@given(
    st.integers(0, 10**6),
    st.sampled_from(list(FIGURES)),
    st.sampled_from(["angle", "direction"]),
    st.booleans(),
    st.sampled_from(["two points", "bases", "three points"]),
)
def test_conditions_and_observation_equations_agree(run, seed, name, kind, horizons, datum):
    field = observed(name, seed, kind, horizons)
    last = FIGURES[name][1].split()[-1]
    if datum == "bases":
        for line in ("AB", last):
            field.sight(*line, "distance", "azimuth")
    control = {"two points": "AB", "bases": "A", "three points": ["A", "B", list(field.truth)[-1]]}[datum]
    control = field.control(control, heights=False)
    if (name, datum) != ("triangle", "three points"):
        assert_same(run("triangulation", field, control), run("adjustnetwork", field, control))


def test_the_braced_quadrilateral_by_both_methods(run):
    control = "id,easting,northing\nA,0,0\nB,0,1000\n"
    # Observation equations let a station's two angles share its centring. Conditions take them as independent.
    result = run("triangulation", QUADRILATERAL, control, SD_CENTRING=0)
    assert_same(result, run("adjustnetwork", QUADRILATERAL, control, SD_CENTRING=0))
    assert " ".join(result.report.split()).count("Conditions: triangle 3 Conditions: side 1") == 1
    shifted = run("triangulation", QUADRILATERAL, METHOD=1)
    seconds = [row["adjusted"] * 3600 % 60 for row in shifted.rows()]
    assert seconds == pytest.approx([36.75, 43.75, 35.75, 29.25, 11.25, 39.25, 40.25, 3.75], abs=0.006)
    assert "4.50″" in shifted.report


def test_equal_shifts_close_a_centred_polygon(run):
    field = observed("centred", noise=3.0)
    result = run("triangulation", field, "AB", METHOD=1)
    places = Field({name: result.place(name) for name in field.truth})
    for row in result.rows():
        assert row["adjusted"] == pytest.approx(
            (places.bearing(row["station"], row["target"]) - places.bearing(row["station"], row["backsight"])) % 360,
            abs=1e-7,
        )
    assert "one braced quadrilateral" in run.refusal("triangulation", observed("chain"), "AB", METHOD=1)


def test_the_spherical_excess_applies_with_a_crs(run):
    field = observed("braced", make=lambda *rest: Earth("EPSG:22992", *rest), scale=30)
    control = field.control("AB", heights=False)
    result = run("triangulation", field, control, CRS="EPSG:22992")
    assert_same(result, run("adjustnetwork", field, control, CRS="EPSG:22992"))
    (a, b), (c, d) = (field.truth[name][:2] - field.truth["A"][:2] for name in "BC")
    assert f"+{abs(a * d - b * c) / 2 / 6.367e6**2 * 206265:.2f}″" in result.report


@pytest.mark.parametrize(("seconds", "orders"), [(0.9, 4), (2.9, 3), (4.9, 2), (11, 1), (13, 0)])
def test_the_egyptian_orders(run, seconds, orders):
    table = f"station,backsight,target,angle\nA,B,C,60 00 {seconds}\nB,C,A,60 00 00\nC,A,B,60 00 00\n"
    assert sum(run("triangulation", table, ORDER=order)["PASSED"] for order in range(4)) == orders


def test_a_wrong_second_base_does_not_pass(run):
    field = observed("chain")
    field.sight("E", "F", "distance")["distance"] += 1
    result = run("triangulation", field, "AB")
    assert "base: A – B – E – F" in result.report
    assert not result["PASSED"]


def test_other_figures_are_pointed_to_the_network_adjustment(run):
    field = observed("chain")
    field.sight("A", "F", "angle", backsight="B")
    assert "Adjust network" in run.refusal("triangulation", field, "AB")


@given(st.integers(0, 10**6), st.integers(1, 5))
def test_levelling_by_conditions_equals_observation_equations(run, seed, benchmarks):
    field, fixed = lattice(3, 4, ("height_difference",), seed)
    random = np.random.default_rng(seed)
    field.rows = [
        {**row, "sd_height_difference": "", "length_km": random.uniform(0.2, 3)}
        for row in field.rows[::1]
        if row["station"] < row["target"]
    ]
    assert_same(run("levellingloops", field, fixed[:benchmarks]), run("adjustnetwork", field, fixed[:benchmarks]))


def test_levelling_loops_are_tested_and_mapped(run):
    table = "station,target,dh,length_km\nA,B,1.000,1\nB,C,1.000,1\nC,A,-1.970,2\nC,D,1.000,1\n"
    result = run(
        "levellingloops", table, "id,easting,northing,height\nA,0,0,10\nB,900,0,\nC,900,900,\nD,0,900,12.990\n"
    )
    loop, line = result.rows("LOOPS")
    assert (abs(loop["misclosure"]), loop["allowed"], loop["passed"]) == (
        pytest.approx(0.03),
        pytest.approx(0.024),
        False,
    )
    assert (line["length"], result["PASSED"]) == (3000, False)
    assert next(result["LOOPS"].getFeatures()).geometry().length() == pytest.approx(1800 + 900 * math.sqrt(2))


LOOP = "station,target,dh,sd_dh\nA,B,1.000,{}\nB,C,1.000,{}\nC,A,-1.982,{}\n"


def test_w_in_one_loop_is_its_misclosure_over_that_misclosures_deviation(run):
    """18 mm over √(1² + 2² + 2²) mm, shared as 1 : 4 : 4."""
    rows = run("levellingloops", LOOP.format(0.001, 0.002, 0.002), "id,height\nA,10\n").rows()
    assert [row["w"] for row in rows] == pytest.approx([-6, -6, -6])
    assert [row["residual"] for row in rows] == pytest.approx([-0.002, -0.008, -0.008])
    assert [row["mdb"] for row in rows] == pytest.approx([4.13 * 0.003] * 3, rel=1e-3)


def test_a_held_section_takes_no_correction(run):
    result = run("levellingloops", LOOP.format(0, 0.002, 0.002), "id,height\nA,10\n")
    assert [row["residual"] for row in result.rows()] == pytest.approx([0, -0.009, -0.009], abs=1e-12)
    assert (result.points["B"]["height"], result.points["B"]["sd_height"]) == pytest.approx((11, 0), abs=1e-9)
    assert "rows 2, 3, 4 fix the same thing twice" in run.refusal("levellingloops", LOOP.format(0, 0, 0))


def test_a_spur_is_not_checked_and_other_kinds_are_counted(run):
    table = "station,target,dh,azimuth\nA,B,1,90°\nB,A,-1.002,\nB,C,1,80°\n"
    result = run("levellingloops", table, "id,height\nA,10\n")
    assert {name: row["checked"] for name, row in result.points.items()} == {"A": True, "B": True, "C": False}
    assert "“Azimuth”. Rows where it was left out: 2" in result.log


def test_a_held_angle_and_a_held_base_are_met_exactly(run):
    field = observed("chain", noise=2.0)
    field.rows[3]["sd_angle"] = 0
    field.sight("E", "F", "distance")["sd_distance"] = 0
    control = field.control("AB", heights=False)
    result = run("triangulation", field, control)
    assert [result.rows()[k]["residual"] for k in (3, -1)] == [0, 0]
    assert math.dist(result.place("E"), result.place("F")) == pytest.approx(field.rows[-1]["distance"], abs=1e-6)
    assert_same(result, run("adjustnetwork", field, control))


def test_equal_shifts_refuse_a_held_angle(run):
    field = observed("braced")
    field.rows[0]["sd_angle"] = 0
    assert "cannot hold" in run.refusal("triangulation", field, "AB", METHOD=1)


def in_rounds(collimation):
    """A braced quadrilateral in two rounds on a moved circle and on both faces, with no other error."""
    field = observed("braced", kind="direction", noise=0.0)
    field.rows = []
    for station in "ABCD":
        for zero, face in (("1", 1), ("1", 2), ("2", 1), ("2", 2)):
            for target in "ABCD".replace(station, ""):
                row = field.sight(station, target, "direction", face=face, setup=station + zero)
                row["direction_deg"] += collimation / 3600 * (3 - 2 * face)
    return field


def test_faces_and_rounds_are_meaned_before_the_triangles_are_closed(run):
    field = in_rounds(25)
    result = run("triangulation", field, "AB", ORDER=0)
    assert (result["PASSED"], result["DOF"], len(result.rows())) == (True, 4, 48)
    assert result.worst(field) < 1e-5
    assert [row["observed"] for row in result.rows()] == pytest.approx([r["direction_deg"] % 360 for r in field.rows])
    assert max(abs(row["residual"]) for row in result.rows()) < 1e-3
    assert "+25.0″" in result.report
    # 48 readings, less two new points and the zeros of four stations.
    assert sum(row["redundancy"] for row in result.rows()) == pytest.approx(48 - 4 - 4)


def test_a_misread_face_fails_a_figure_whose_triangles_close(run):
    field = in_rounds(0)
    field.rows[7]["direction_deg"] += 40 / 3600
    result = run("triangulation", field, "AB")
    assert [row["row"] for row in result.rows() if row["status"] == "suspect"] == [9]
    assert result.rows()[7]["residual"] < -20
    assert not result["PASSED"]
    assert "(row 9)" in result.log


def test_a_geodetic_azimuth_orients_a_figure(run):
    field = observed("braced", make=lambda *rest: Earth("EPSG:22992", *rest), noise=0.0)
    field.sight("A", "B", "distance", geodetic_azimuth_deg=field.true_bearing("A", "B") % 360)
    assert run("triangulation", field, "A", CRS="EPSG:22992").worst(field) < 1e-3
