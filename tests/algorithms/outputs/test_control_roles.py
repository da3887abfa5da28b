"""Control that is held, weighted or free axis by axis, and stays so from tool to tool."""

import numpy as np
import pytest

LEVELS = "from,to,dh,sd_dh\nA,B,15.000,0.003\nB,C,-7.000,0.002\n"
BENCHMARKS = "id,height,sd_height,role\nA,20,0,weighted\nB,35.010,0.004,weighted\nC,28.25,free,weighted\n"
TRUTH = {"A": (615000, 811000), "B": (615600, 811080), "C": (615280, 811520), "P": (615320, 811200)}
SIDES = "station,target,distance,sd_distance\n" + "".join(
    f"{a},{b},{np.hypot(*np.subtract(TRUTH[a], TRUTH[b]))},0.003\n" for a, b in ("AB", "AC", "BC", "AP", "BP", "CP")
)
CONTROL = """id,easting,northing,height,sd_easting,sd_northing,sd_height,role
A,615000,811000,20,0,0,0,weighted
B,615600.4,811080,35.3,free,0,free,weighted
C,615280,811520,28,0.005,0.005,0.01,weighted
P,615320,811200,,,,,approximate
"""
PLANE = {"A_PRIORI": True, "REDUCE_TO_GRID": False}


def deviations(result, name):
    return [result.points[name][f"sd_{axis}"] for axis in ("easting", "northing", "height")]


def test_a_held_a_weighted_and_a_free_benchmark(run):
    result = run("adjustnetwork", LEVELS, BENCHMARKS, A_PRIORI=True)
    mean = np.average([35.000, 35.010], weights=[1 / 9, 1 / 16])
    assert [result.points[name]["height"] for name in "ABC"] == pytest.approx([20, mean, mean - 7], abs=1e-7)
    assert [result.points[name]["sd_height"] for name in "ABC"] == pytest.approx([0, 0.0024, np.hypot(0.0024, 0.002)])
    assert "holds a coordinate exactly in rows 2." in result.log


def test_one_point_and_one_northing_are_a_datum(run):
    result = run("adjustnetwork", SIDES, CONTROL.replace("0.005,0.005", "حر,FREE"), **PLANE)
    assert result.place("B") == pytest.approx(TRUTH["B"], abs=1e-6)
    assert (result["DOF"], deviations(result, "B")[1]) == (1, 0)


@pytest.mark.parametrize("ending", ["csv", "gpkg", "shp"])
@pytest.mark.parametrize("tool", ["convertcoordinates", "updatecontrol", "importfieldbook"])
def test_a_copy_of_the_control_gives_the_same_adjustment(run, tmp_path, tool, ending):
    output, options = {
        "convertcoordinates": ("POINTS", {"SOURCE_GRID": 1, "TARGET_GRID": 1}),
        "updatecontrol": ("OUTPUT", {"control": "id,x,y\nZ,615000,812000\n"}),
        "importfieldbook": ("CONTROL", {}),
    }[tool]
    copy = run(tool, INPUT=run.file(CONTROL), **options, **{output: tmp_path / f"copy.{ending}"})[output]
    sights = SIDES.replace("\n", ",\n").replace("sd_distance,", "sd_distance,dh") + "A,B,,,15\nA,C,,,8.01\n"
    direct, chained = (run("adjustnetwork", sights, control, **PLANE) for control in (CONTROL, copy))
    assert direct.place("B", 3) == pytest.approx([*TRUTH["B"], 35], abs=1e-6)
    for name in "ABC":
        assert chained.place(name, 3) == pytest.approx(direct.place(name, 3), abs=1e-6)
        assert deviations(chained, name) == pytest.approx(deviations(direct, name), abs=1e-9)


def test_points_keep_what_was_held_weighted_and_never_adjusted(run):
    first = run("adjustnetwork", SIDES, CONTROL, **PLANE)
    roles = {name: row["role"] for name, row in first.points.items()}
    assert roles == {"A": "fixed", "B": "weighted/weighted/approximate", "C": "weighted", "P": None}
    converted = run("convertcoordinates", INPUT=first["POINTS"], SOURCE_GRID=1, TARGET_GRID=1)["POINTS"]
    plan = run("adjustnetwork", SIDES, converted, **PLANE)
    assert [np.sign(deviations(plan, name)[:2]).tolist() for name in "ABC"] == [[0, 0], [1, 0], [1, 1]]
    levels = run("adjustnetwork", "from,to,dh,sd_dh\nA,B,15,0.01\nA,C,8.02,0.01\n", plan["POINTS"], **PLANE)
    assert [levels.points[name]["height"] for name in "BC"] == pytest.approx([35, 28.01])


def test_control_that_is_weighted_as_a_whole_follows_the_next_tools_datum(run):
    result = run("adjustnetwork", LEVELS, "id,height,sd_height,role\nA,20,0.01,weighted\n")
    assert {row["role"] for row in result.points.values()} == {None}


@pytest.mark.parametrize("cells", ["-0.01,weighted", "0.01,fixed/weighted", "0.01,pillar", "fre,weighted"])
def test_what_is_no_role_or_deviation_is_refused(run, cells):
    assert "row 2, column" in run.refusal("adjustnetwork", LEVELS, f"id,height,sd_height,role\nA,20,{cells}\n")


def test_the_arabic_header_for_a_role_may_hold_other_words(run):
    result = run("adjustnetwork", LEVELS, "id,height,نوع النقطة\nA,20,حديدة\nB,30,تقريبية\n")
    assert result.points["B"]["height"] == pytest.approx(35)
    assert "names no role in rows 2" in result.log
