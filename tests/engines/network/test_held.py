"""Observations with a deviation of zero."""

import numpy as np
import pytest
from adjusting import adjusted, all_round, notes, with_status
from generalised import assert_agrees, generalised, stated
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, scattered

from misaha import api

HOLDABLE = ("azimuth", "angle", "distance", "slope_distance", "height_difference")


def network(seed):
    return all_round(Field(scattered("ABPQR", seed), seed, 1.0), "direction", "zenith", "slope_distance")


def hold(field, station, target, kind, error=0.0):
    row = field.sight(station, target, kind, backsight="A" if kind == "angle" else None)
    row[f"sd_{kind}"] = 0
    row[kind if kind in row else f"{kind}_deg"] += error
    return row


@given(st.integers(0, 10**6), st.lists(st.sampled_from(HOLDABLE), min_size=1, max_size=2))
def test_held_values_equal_lagranges_multipliers(tmp_path, seed, kinds):
    field = network(seed)
    for ends, kind in zip(("PQ", "RB"), kinds):
        hold(field, *ends, kind)
    result = adjusted(field, tmp_path, "AB", a_priori=True)
    assert_agrees(result, generalised(field, "AB", stated(field)))
    assert result.residuals.residual[-len(kinds) :] == pytest.approx(0, abs=1e-9)
    assert (result.residuals.sd[-1], result.residuals.status[-1] in ("used", "suspect")) == (0, True)
    assert "held exactly" in notes(result)


def test_a_held_bearing_is_the_datum(tmp_path):
    field = network(1)
    hold(field, "A", "B", "azimuth")
    result = adjusted(field, tmp_path, "A", a_priori=True)
    assert_agrees(result, generalised(field, "A", stated(field)))
    assert not result.unchecked.any()


def test_a_held_distance_in_a_free_network_is_met(tmp_path):
    field = network(1)
    row = hold(field, "P", "Q", "distance")
    result = adjusted(field, tmp_path, "ABPQR", datum=api.Datum.FREE)
    assert np.hypot(*np.subtract(result.points["P"], result.points["Q"])[:2]) == pytest.approx(
        row["distance"], abs=1e-7
    )


@pytest.mark.parametrize(("misclosure", "passed"), [(0.0, True), (0.004, False)])
def test_a_loop_of_held_values_must_close(tmp_path, misclosure, passed):
    field = network(1)
    field.noise = 0
    for ends, error in zip(("PQ", "QR", "RP"), (0, 0, misclosure)):
        hold(field, *ends, "height_difference", error)
    result = adjusted(field, tmp_path, "AB")
    assert (result.passed, "contradict" in notes(result)) == (passed, not passed)


@pytest.mark.parametrize("blunders", [False, True])
def test_a_wrong_held_value_is_named_and_stays_in(tmp_path, blunders):
    field = network(1)
    hold(field, "P", "Q", "distance", 0.05)
    result = adjusted(field, tmp_path, "AB", blunders=blunders)
    assert (with_status(result, "suspect"), with_status(result, "rejected")) == ({(22, "distance")}, set())
    assert (result.passed, result.residuals.residual[-1]) == (False, pytest.approx(0, abs=1e-8))


def test_a_direction_cannot_be_held(tmp_path):
    field = network(1)
    field.rows[0]["sd_direction"] = 0
    with pytest.raises(api.InputError, match="sd_direction"):
        adjusted(field, tmp_path, "AB")
