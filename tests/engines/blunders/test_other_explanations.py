"""Mistakes that run through several readings."""

import numpy as np
import pytest
from adjusting import adjusted, all_round, notes, with_status
from generalised import left_to_the_instrument
from simulate import Field, lattice, scattered

from misaha import api

SPATIAL = ("direction", "zenith", "slope_distance")


def loop(sections, wrong):
    field = Field(scattered("ABC", 1), 1, 0.3)
    for k, ends in enumerate(sections.split()):
        field.sight(*ends, "height_difference")["height_difference"] += wrong.get(k, 0.0)
    return field


@pytest.mark.parametrize(
    ("sections", "wrong"), [("AB AB BC BC CA", {0: 0.03, 1: 0.03}), ("AB BA BC CB CA", {0: 0.03, 1: -0.03})]
)
def test_a_section_run_once_is_not_blamed_before_those_run_twice(tmp_path, sections, wrong):
    result = adjusted(loop(sections, wrong), tmp_path, "A", blunders=True)
    assert {row for row, _ in with_status(result, "suspect") | with_status(result, "rejected")} == {2, 3, 4, 5, 6}
    assert not result.passed


def test_a_run_that_its_repeat_and_the_loop_contradict_is_set_aside(tmp_path):
    result = adjusted(loop("AB AB BC BC CA CA", {0: 0.03}), tmp_path, "A", blunders=True)
    assert (with_status(result, "rejected"), result.passed) == ({(2, "height_difference")}, True)


def with_wrong_height(column, end, faces=(1,)):
    field = Field(scattered("ABCP", 3), 3, 0.5)
    for station in field.truth:
        for face in faces:
            field.around(station, sorted(set(field.truth) - {station}), *SPATIAL, hi=1.55, ht=1.5, face=face)
    for row in field.rows:
        row[column] += 0.4 * (row[end] == "P")
    return left_to_the_instrument(field)


@pytest.mark.parametrize("faces", [(1,), (1, 2)])
@pytest.mark.parametrize(("column", "end"), [("target_height", "target"), ("instrument_height", "station")])
def test_prism_and_instrument_height_are_both_named(tmp_path, column, end, faces):
    result = adjusted(with_wrong_height(column, end, faces), tmp_path, "ABC", blunders=True)
    cause = str(result.findings[0].cause)
    assert ("instrument height at P" in cause, "prism height on P" in cause, result.passed) == (True, True, False)
    assert ("1.50" if end == "target" else "1.55") in cause or ("1.49" if end == "target" else "1.54") in cause


def test_levelling_tells_them_apart(tmp_path):
    field = with_wrong_height("instrument_height", "station")
    field.around("P", "AB", "height_difference")
    result = adjusted(field, tmp_path, "ABC", blunders=True)
    assert "instrument height at P" in str(result.findings[0].cause)
    assert "prism" not in str(result.findings[0].cause)
    assert with_status(result, "rejected") == {(row, "zenith") for row in (11, 12, 13)}
    # The two steep slope distances from P hold 6 mm or more of the same mistake, too little for a test of their own.
    assert with_status(result, "suspect") == {(12, "slope_distance"), (13, "slope_distance")}


def with_constant(
    constant, make=lambda: (all_round(Field(scattered("ABCPQ", 2), 2, 1.0), "direction", "distance"), "ABC")
):
    field, control = make()
    for row in field.rows:
        row["distance"] += constant
    return field, control


@pytest.mark.parametrize("blunders", [False, True])
@pytest.mark.parametrize("constant", [0.03, -0.0344])
def test_a_wrong_prism_constant_is_named_and_no_control_is_blamed(tmp_path, constant, blunders):
    field, control = with_constant(constant)
    result = adjusted(field, tmp_path, control, blunders=blunders)
    assert (result.passed, result.strains, result.findings) == (False, (), ())
    assert result.constant.value == pytest.approx(1000 * constant, abs=3 * result.constant.sd)
    assert "prism constant" in notes(result)


def test_a_constant_is_found_in_a_large_network_too(tmp_path):
    field, control = with_constant(0.03, lambda: lattice(15, 15))
    assert adjusted(field, tmp_path, control).constant.value == pytest.approx(30, abs=1)


def test_a_constant_within_the_instruments_own_error_is_not_named(tmp_path):
    field, control = with_constant(0.0025, lambda: lattice(15, 15))
    for row in field.rows[:1]:
        row["distance"] += 0.02
    assert adjusted(field, tmp_path, control).constant is None
    assert adjusted(field, tmp_path, control, distance_constant=True).estimates[0].significant


def test_bad_control_is_no_constant(tmp_path):
    field, control = with_constant(0.0)
    control = field.control(control)
    control[0]["easting"] += 0.05
    result = adjusted(field, tmp_path, control)
    assert (result.constant, [own.point for own in result.strains]) == (None, ["A"])


@pytest.mark.parametrize(("constant", "significant"), [(0.03, True), (0.0, False)])
def test_the_constant_is_estimated_on_request(tmp_path, constant, significant):
    field, control = with_constant(constant)
    result = adjusted(field, tmp_path, control, distance_constant=True)
    (estimate,) = result.estimates
    assert (result.passed, estimate.significant, estimate.unit) == (True, significant, "mm")
    assert estimate.value == pytest.approx(1000 * constant, abs=2 * estimate.sd)


def test_a_constant_on_known_lines_is_their_mean_miss(tmp_path):
    field = all_round(Field(scattered("ABC", 1), 1, 1.0), "distance")
    misses = [row["distance"] - field.geometry(row["station"], row["target"], 0, 0)[0] for row in field.rows]
    (estimate,) = adjusted(field, tmp_path, "ABC", distance_constant=True).estimates
    assert (estimate.value, estimate.sd) == pytest.approx(
        (1000 * np.mean(misses), 1000 * np.std(misses, ddof=1) / 6**0.5), abs=1e-4
    )


def test_a_constant_that_nothing_checks_is_refused(tmp_path):
    field = Field(scattered("ABP", 1)).around("A", "B", "direction").around("A", "P", "direction", "distance")
    with pytest.raises(api.InputError, match="constant"):
        adjusted(field, tmp_path, "AB", distance_constant=True)


@pytest.mark.parametrize("axis", ["easting", "height"])
def test_a_free_network_names_a_mistyped_datum_point(tmp_path, axis):
    field = all_round(Field(scattered("ABCP", 1), 1, 1.0), *SPATIAL)
    control = field.control("ABC")
    assert "datum point" not in notes(adjusted(field, tmp_path, control, datum=api.Datum.FREE))
    control[1][axis] += 0.9
    said = notes(adjusted(field, tmp_path, control, datum=api.Datum.FREE))
    assert "datum point B is 0.90" in said or "datum point B is 0.89" in said
