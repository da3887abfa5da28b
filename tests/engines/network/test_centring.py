"""Centring and heights of instrument, shared by the sights, faces and rounds of a setup."""

import numpy as np
import pytest
import rates
from adjusting import adjusted, all_round, with_status
from generalised import SECOND, assert_agrees, generalised, left_to_the_instrument, readings, value_of
from simulate import Field, lattice, scattered

from misaha import api
from misaha.engines.algebra import dissection
from misaha.engines.network import unknowns

SPATIAL = ("direction", "zenith", "slope_distance")
CENTRING = 0.002
INSTRUMENT = api.Instrument(2, 2, 2, 0, centring_mm=1000 * CENTRING)


def in_rounds(seed, rounds):
    field = Field(scattered("ABCPQ", seed, 60), seed, 1.0)
    for station in field.truth:
        for number in "123"[:rounds]:
            field.around(station, sorted(set(field.truth) - {station}), *SPATIAL, hi=1.5, ht=1.3, setup=number)
    return left_to_the_instrument(field)


def physical_covariance(field):
    """Each instrument, and each target of each setup, is off by one error along each axis for all its readings."""
    found = readings(field)
    gradients = np.array(
        [
            [(value_of(row, kind, line + step) - value_of(row, kind, line - step)) / 2e-4 for step in 1e-4 * np.eye(3)]
            for row, kind, _ in found
            for line in [field.truth[row["target"]] - field.truth[row["station"]]]
        ]
    )
    station, target = (np.array([row[end] for row, _, _ in found]) for end in ("station", "target"))
    sharing = (station[:, None] == station) * (1.0 + (target[:, None] == target))
    noise = [0.002 if kind == "slope_distance" else 2 * SECOND for _, kind, _ in found]
    return np.diag(np.square(noise)) + CENTRING**2 * sharing * (gradients @ gradients.T)


@pytest.mark.parametrize("rounds", [1, 3])
def test_the_adjustment_equals_one_with_the_full_covariance(tmp_path, monkeypatch, rounds):
    monkeypatch.setattr(dissection, "LEAF", 2)
    monkeypatch.setattr(unknowns, "TARGETS_IN_A_BLOCK", 7)
    field = in_rounds(4, rounds)
    covariance = physical_covariance(field)
    result, dense = (
        adjusted(field, tmp_path, "ABC", instrument=INSTRUMENT, a_priori=True),
        generalised(field, "ABC", covariance),
    )
    assert_agrees(result, dense)
    sd = np.sqrt(covariance.diagonal())
    assert result.residuals.sd == pytest.approx(sd, rel=1e-3)
    assert result.residuals.residual / sd == pytest.approx(dense.residuals / sd, abs=2e-3)
    assert rounds > 1 or result.residuals.w == pytest.approx(dense.w, abs=5e-3)


@pytest.mark.parametrize("rounds", [0, 3])
def test_the_ellipses_hold_the_truth_on_a_small_site(rounds):
    """Were the centring to average out, three rounds would give about a half. 180 ellipses scatter by 2 to 3%."""
    held, passed = rates.on_small_sites(rounds, 60)
    assert 0.89 < held < 0.995
    assert passed > 0.9


def test_a_target_off_its_mark_in_every_round_is_set_aside_whole(tmp_path):
    field = in_rounds(2, 3)
    rows = [k for k, row in enumerate(field.rows) if (row["station"], row["target"]) == ("A", "P")]
    for k in rows:
        field.rows[k]["direction_deg"] += np.degrees(0.015 / field.geometry("A", "P", 0, 0)[0])
    result = adjusted(field, tmp_path, "ABC", instrument=INSTRUMENT, blunders=True)
    assert with_status(result, "rejected") == {(k + 2, "direction") for k in rows}
    assert result.passed
    assert with_status(adjusted(field, tmp_path, "ABC", instrument=INSTRUMENT), "suspect") == with_status(
        result, "rejected"
    )


def test_one_pointing_far_from_its_repeats_is_found_though_the_centring_is_larger(tmp_path):
    field = in_rounds(2, 3)
    field.rows[5]["direction_deg"] += 16 / 3600
    assert with_status(adjusted(field, tmp_path, "ABC", instrument=INSTRUMENT, blunders=True), "rejected") == {
        (7, "direction")
    }


@pytest.mark.parametrize("told_by", ["a visit elsewhere", "another instrument height"])
def test_a_second_occupation_has_centring_of_its_own(tmp_path, told_by):
    """Along the line, each occupation gives √(2c² + s²), and two independent ones √2 less."""
    field = Field({"A": (0, 0), "B": (0, 200), "P": (100, 0)})
    field.around("A", "BP", "direction", "distance", setup="1", hi=1.5)
    if told_by == "a visit elsewhere":
        field.around("B", "A", "distance")
    field.around("A", "BP", "direction", "distance", setup="2", hi=1.5 if told_by == "a visit elsewhere" else 1.6)
    result = adjusted(left_to_the_instrument(field), tmp_path, "AB", instrument=INSTRUMENT, a_priori=True)
    assert result.points.sd[result.points.numbers["P"], 0] == pytest.approx(np.sqrt(3 * 0.002**2 / 2), rel=1e-3)


def test_a_free_network_and_re_weighting_keep_their_sums(tmp_path):
    field, control = lattice(4, 4, SPATIAL, noise=3.0)
    field.rows = sorted(field.rows * 1, key=lambda row: row["station"])
    result = adjusted(left_to_the_instrument(field), tmp_path, control, datum=api.Datum.FREE, reweight=True)
    assert (result.defect, np.nansum(result.residuals.redundancy)) == (4, pytest.approx(result.dof))
    assert result.sigma0 == pytest.approx(1, abs=0.02)


def test_stated_deviations_are_taken_as_they_are(tmp_path):
    field = all_round(Field(scattered("ABP", 1, 50), 1, 1.0), "direction", "distance")
    results = [adjusted(field, tmp_path, "AB", instrument=api.Instrument(centring_mm=mm)) for mm in (0, 9)]
    assert results[0].sigma0 == results[1].sigma0


def test_long_sights_read_once_are_weighted_one_by_one(tmp_path):
    field = left_to_the_instrument(all_round(Field(scattered("ABPQ", 1, 3000), 1, 1.0), "direction", "distance"))
    lengths = np.array([field.geometry(row["station"], row["target"], 0, 0)[0] for row in field.rows])
    variances = np.c_[(3 * SECOND) ** 2 + 2 * (0.001 / lengths) ** 2, (0.002 + 2e-6 * lengths) ** 2 + 2 * 0.001**2]
    assert_agrees(
        adjusted(field, tmp_path, "AB", a_priori=True), generalised(field, "AB", np.diag(variances.ravel()), 2)
    )


def test_a_targets_height_is_one_error_on_both_faces(tmp_path):
    """Between known points, the mean of two faces is tested as a level sight's rise: against √(2c² + (s·L)² / 2)."""
    field = Field({"A": (0, 0, 0), "B": (20, 0, 0)})
    for face in (1, 2):
        field.sight("A", "B", "zenith", face=face, ht=0.005)["target_height"] = 0
    result = adjusted(left_to_the_instrument(field), tmp_path, "AB", instrument=INSTRUMENT, face_errors=False)
    w = 0.005 / np.sqrt(2 * CENTRING**2 + (2 * SECOND * 20) ** 2 / 2)
    assert result.residuals.w == pytest.approx([w, -w], rel=1e-4)
