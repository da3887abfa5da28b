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
