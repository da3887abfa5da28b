"""The repeated measurements are Dawod's (Geodetic Surveying, CT 277)."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, scattered

TAPED = (51.12, 51.14, 51.18, 51.19, 51.22, 51.16)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([{"distance": value} for value in TAPED], (51.1683, 0.0360, 0.0147)),
        (
            [{"distance": value, "weight": weight} for value, weight in zip(TAPED, (6, 5, 3, 1, 1, 3))],
            (51.1500, 0.0555, 0.0127),
        ),
        (
            [{"dh": dh, "length_km": km} for dh, km in ((29.492, 1.7), (29.440, 0.9), (29.480, 1.0))],
            (29.4662, 0.0260, 0.0158),
        ),
    ],
)
def test_most_probable_values(run, rows, expected):
    (mean,) = run("reducerounds", [{"station": "A", "target": "B", **row} for row in rows]).rows("MEANS")
    assert (mean["mean"], mean["sd_reading"], mean["sd_mean"]) == pytest.approx(expected, abs=1e-4)


def rounds(seed, kinds, labelled, noise=0.0):
    """Three rounds with the circle moved, a collimation error of 12″ and an index error of -7″."""
    field = Field(scattered("SABC", seed), seed, noise)
    field.zeros["S", "1"] = field.bearing("S", "A") - 0.001
    for number in "123":
        for face, order in ((1, "ABC"), (2, "CBA")):
            for target in order:
                row = field.sight("S", target, *kinds, face=face, setup=number)
                sine = abs(math.sin(math.radians(row.get("zenith_deg", 90))))
                row["direction_deg"] = (row["direction_deg"] + (12, -12)[face - 1] / 3600 / sine) % 360
                row.update(
                    {"zenith_deg": row["zenith_deg"] - 7 / 3600} if "zenith" in kinds else {}, setup=number * labelled
                )
    return field


@given(
    st.integers(0, 10**6), st.sampled_from([("direction",), ("direction", "zenith", "slope_distance")]), st.booleans()
)
def test_faces_and_rounds_are_meaned(run, seed, kinds, labelled):
    field = rounds(seed, kinds, labelled)
    result = run("reducerounds", field)
    for row in result.rows("OUTPUT"):
        assert row["direction_deg"] == pytest.approx(
            (field.bearing("S", row["target"]) - field.zeros["S", "1"]) % 360, abs=1e-8
        )
        assert row["zenith_deg"] is None or row["zenith_deg"] == pytest.approx(
            field.geometry("S", row["target"], 0, 0)[2], abs=1e-8
        )
    assert (len(result.rows("OUTPUT")), result["PASSED"]) == (3, True)
    assert "+12.0″" in result.report
    assert ("-7.0″" in result.report) == ("zenith" in kinds)


def test_an_outlying_pointing_is_marked_and_left_out_on_request(run):
    field = rounds(1, ("direction",), False, 0.5)
    field.rows[7]["direction_deg"] += 1 / 60
    marked, dropped = run("reducerounds", field), run("reducerounds", field, BLUNDERS=1)
    assert [row["row"] for row in marked.rows("POINTINGS") if row["status"] == "suspect"] == [9]
    assert (marked["PASSED"], dropped["PASSED"]) == (False, True)
    a, b, _ = (row["direction_deg"] for row in dropped.rows("OUTPUT"))
    assert (b - a) % 360 == pytest.approx((field.bearing("S", "B") - field.bearing("S", "A")) % 360, abs=2 / 3600)
