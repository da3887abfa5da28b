"""Level books."""

import pytest

BOOK = """
id,bs,is,fs,distance,height
BM1,1.500,,,,20.000
A,,1.800,,30,
,1.000,,2.100,100,
B,,0.400,,20,
BM2,,,1.388,300,19.000
"""


def test_a_level_book(run):
    result = run("levelbook", INPUT=BOOK)
    assert [row["reduced_level"] for row in result.rows("BOOK")] == pytest.approx([20, 19.7, 19.4, 20.0, 19.012])
    assert [result.points[name]["height"] for name in ("A", "CP4", "B", "BM2")] == pytest.approx(
        [19.697, 19.397, 19.988, 19]
    )
    assert (result["MISCLOSURE"], result["PASSED"]) == (pytest.approx(0.012), False)
    assert result.report.count("-0.9880 m") == 3
    adjusted = run("adjustnetwork", result["OBSERVATIONS"], "id,height\nBM1,20\nBM2,19\n")
    assert adjusted.points["CP4"]["height"] == pytest.approx(19.397)


def test_a_loop_with_change_points_on_two_rows(run):
    result = run(
        "levelbook", None, "id,height\nA,5\n", INPUT="point,مؤخرة,مقدمة\nA,1.000,\nX,,2.000\nX,1.500,\nA,,0.504\n"
    )
    assert (result.points["X"]["height"], result["MISCLOSURE"], result["PASSED"]) == (
        pytest.approx(4.002),
        pytest.approx(-0.004),
        True,
    )


def test_a_sight_with_no_backsight_is_named(run):
    assert "Row 7" in run.refusal("levelbook", INPUT=BOOK + "C,,1.1,,,\n")


TWICE = """
id,backsight,intermediate,foresight,distance,height
BM1,1.525,,,,20.000
P7,,2.810,,,
CP1,0.965,,2.140,80,
{point},,{reading},,,
CP2,1.410,,1.372,80,
BM1,,,0.388,80,
"""


@pytest.mark.parametrize(("reading", "passed"), [(1.005, False), (1.635, True), (1.641, True), (1.643, False)])
def test_a_point_with_two_levels(run, reading, passed):
    """P7 is at 18.715, and the second setup's line of sight at 20.350. Two setups are allowed 5 mm × √2."""
    result = run("levelbook", INPUT=TWICE.format(point="P7", reading=reading))
    assert (result["PASSED"], result.points["P7"]["height"]) == (passed, pytest.approx(18.715))
    assert ("P7 has the level 18.7150 in row 3" in result.log) != passed
    assert result.points["P7"]["checked"]


@pytest.mark.parametrize(("height", "passed"), [(19.347, True), (19.445, False)])
def test_an_intermediate_sight_to_a_benchmark_is_a_check(run, height, passed):
    result = run("levelbook", None, f"id,height\nBM2,{height}\n", INPUT=TWICE.format(point="BM2", reading=1.005))
    assert result["PASSED"] == passed
    assert ("BM2 in row 5 misses it by -0.1000 m" in result.log) != passed
    assert [result.points[name]["checked"] for name in ("P7", "CP1")] == [False, True]


def test_a_change_point_that_was_an_intermediate_before_is_compared_too(run):
    assert "CP2 has the level 19.3450" in run("levelbook", INPUT=TWICE.format(point="CP2", reading=1.005)).log


def test_a_benchmark_written_with_two_heights_does_not_pass(run):
    book = "id,bs,fs,height\nA,1.000,,10.000\nX,1.500,2.000,\nA,,0.500,10.100\n"
    assert not run("levelbook", INPUT=book)["PASSED"]


@pytest.mark.parametrize(("last", "passed"), [(1.0099, True), (1.0101, False)])
def test_four_setups_with_no_distances_are_allowed_twice_the_limit_of_one(run, last, passed):
    assert run("levelbook", INPUT=f"id,bs,fs\nA,1,\nX,1,1\nY,1,1\nZ,1,1\nA,,{last}\n")["PASSED"] == passed


@pytest.mark.parametrize(("last", "passed"), [(1.0239, True), (1.0241, False)])
def test_four_kilometres_are_allowed_twice_the_limit_of_one(run, last, passed):
    book = f"id,bs,fs,distance\nA,1,,\nX,1,1,2000\nA,,{last},2000\n"
    assert run("levelbook", INPUT=book)["PASSED"] == passed


def test_a_benchmark_spelled_almost_alike_is_pointed_out(run):
    assert (
        "spelled almost alike" in run("levelbook", None, "id,height\nBM 2,19\n", INPUT=BOOK.replace("19.000", "")).log
    )


def test_a_sight_to_a_benchmark_is_allowed_only_the_setups_since_the_last_closure(run):
    """8 mm after one setup, where 5 mm is allowed. Counted from the book's start, four setups would allow 10 mm."""
    book = "id,bs,is,fs,height\nA,1,,,10\nX,1,,1,\nY,1,,1,\nB,1,,1,10\nC,,1.008,,10\nA,,,1,\n"
    assert not run("levelbook", INPUT=book)["PASSED"]
