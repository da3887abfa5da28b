import numpy as np
import pytest
from dense import dense_adjustment
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, lattice, scattered

from misaha import api
from misaha.engines.algebra import dissection
from misaha.engines.network import precision


def adjusted(field, folder, control=(), **settings):
    return api.adjust(api.read_tables(*field.files(folder, control)), api.Settings(**settings))


@pytest.mark.parametrize("exact_effects", [True, False])
def test_the_sparse_solver_equals_a_dense_inverse(tmp_path, monkeypatch, exact_effects):
    monkeypatch.setattr(dissection, "LEAF", 4)
    monkeypatch.setattr(precision, "EXACT_EFFECTS", 10**9 * exact_effects)
    field, fixed = lattice(6, 7, seed=3)
    places, covariance, residuals, effects, leverage = dense_adjustment(field, fixed)
    result = adjusted(field, tmp_path, fixed, a_priori=True)
    at = [result.points.numbers[name] for name in places]
    assert result.points.coordinates[at, :2] == pytest.approx(np.array(list(places.values())), abs=1e-7)
    blocks = np.array([covariance[k : k + 2, k : k + 2] for k in range(0, len(covariance), 2)])
    assert result.points.covariance[at, :2, :2] == pytest.approx(blocks, abs=2e-10)
    found = result.residuals
    assert found.residual / found.sd == pytest.approx(residuals, abs=1e-4)
    assert found.redundancy == pytest.approx(1 - leverage, abs=1e-4)
    assert found.redundancy.sum() == pytest.approx(result.dof, abs=1e-7)
    assert found.w == pytest.approx(residuals / np.sqrt(1 - leverage), abs=1e-3)
    assert found.mdb == pytest.approx(4.1321 * found.sd / np.sqrt(1 - leverage), rel=1e-3)
    largest = np.abs(effects).max(axis=0) * found.mdb / found.sd
    if exact_effects:
        assert found.effect == pytest.approx(largest, abs=1e-6)
    else:
        assert (found.effect <= largest + 1e-6).all()
        assert np.median(found.effect / np.maximum(largest, 1e-9)) > 0.999


def test_relative_ellipses_equal_those_of_a_dense_inverse(tmp_path):
    field, fixed = lattice(4, 5, seed=4)
    places, covariance, *_ = dense_adjustment(field, fixed)
    result = adjusted(field, tmp_path, fixed, a_priori=True)
    lines, ids = result.relative, result.survey.points.ids
    for first, second, a in zip(lines.first, lines.second, lines.ellipses.a):
        pick = np.kron([[(name == ids[second]) - (name == ids[first]) for name in places]], np.eye(2))
        assert a == pytest.approx(np.linalg.eigvalsh(pick @ covariance @ pick.T)[1] ** 0.5, rel=1e-4)
    assert len(lines.length) > 30


def test_a_free_network_has_the_covariance_of_least_trace(tmp_path):
    field, _ = lattice(3, 4, kinds=("distance",), seed=5, steps=((1, 0), (0, 1), (1, 1), (1, -1)))
    places, covariance, *_ = dense_adjustment(field, [])
    result = adjusted(field, tmp_path, list(field.truth), datum=api.Datum.FREE, a_priori=True)
    at = [result.points.numbers[name] for name in places]
    assert result.defect == 3
    assert result.points.sd[at, :2].ravel() == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-4)
    assert result.points.coordinates[at, :2] == pytest.approx(np.array(list(places.values())), abs=1e-6)


@pytest.mark.parametrize(
    ("kinds", "defect"),
    [
        (("direction", "distance"), 3),
        (("direction",), 4),
        (("azimuth", "distance"), 2),
        (("height_difference",), 1),
        (("direction", "slope_distance", "zenith"), 4),
        (("dx", "dy", "dz"), 3),
    ],
)
def test_the_defect_is_found_from_the_data(tmp_path, kinds, defect):
    field, _ = lattice(3, 3, kinds)
    assert adjusted(field, tmp_path, datum=api.Datum.FREE).defect == defect


def test_one_fixed_point_leaves_only_the_rotation_free(tmp_path):
    field, _ = lattice(3, 3, noise=0)
    result = adjusted(field, tmp_path, [*field.control(["P0"], role="fixed"), "P8", "P2"], datum=api.Datum.FREE)
    assert result.defect == 1
    assert field.worst(result.points) < 1e-6


def test_a_free_datum_rests_on_the_chosen_points(tmp_path):
    field, _ = lattice(3, 3, noise=0)
    moved = field.control(["P4"])
    moved[0]["easting"] += 0.5
    result = adjusted(field, tmp_path, [*field.control(["P0", "P8"], role="datum"), *moved], datum=api.Datum.FREE)
    assert field.worst(result.points) < 1e-6


def test_weighted_control_takes_its_share_of_a_misclosure(tmp_path):
    field = Field({"A": (0, 0, 10), "B": (0, 0, 11)})
    field.sight("A", "B", "height_difference")["height_difference"] += 0.009
    result = adjusted(field, tmp_path, field.control("AB", sd_height=0.002), datum=api.Datum.WEIGHTED)
    assert [result.points[name][2] for name in "AB"] == pytest.approx([9.997, 11.003])


@given(
    st.integers(0, 10**6),
    st.sampled_from(["polar", "intersection", "resection", "free stations", "unoriented traverse", "Hansen"]),
)
def test_points_are_found_without_approximate_coordinates(tmp_path_factory, seed, method):
    field = Field(scattered("ABCDPQR", seed), seed)
    if method == "polar":
        field.around("A", "BP", "direction", "slope_distance", "zenith", hi=1.5, ht=2).around(
            "P", "AQ", "direction", "distance"
        )
    elif method == "intersection":
        field.around("A", "BP", "direction").around("B", "AP", "direction").around("C", "AP", "direction")
    elif method == "resection":
        field.around("P", "ABCD", "direction")
    elif method == "free stations":
        field.around("P", "AR", "direction", "distance").around("Q", "BR", "direction", "distance").around(
            "R", "PQ", "direction"
        )
    elif method == "unoriented traverse":
        field.along("APQRB", "direction", "distance")
    else:
        field.around("P", "ABQ", "direction").around("Q", "ABP", "direction")
    assert field.worst(adjusted(field, tmp_path_factory.mktemp("job"), "ABCD").points) < 1e-4


def test_both_faces_and_heights_of_instrument_and_target(tmp_path):
    field = Field(scattered("ABPQ", 2), 2)
    for station, targets in (("A", "BPQ"), ("P", "ABQ")):
        for face in (2, 1):
            field.around(station, targets, "direction", "zenith", "slope_distance", face=face, hi=1.62, ht=0.1 * face)
    assert field.worst(adjusted(field, tmp_path, "AB").points, 3) < 1e-6


def test_a_mirror_image_is_reported_and_an_approximate_place_settles_it(tmp_path):
    field = Field(scattered("ABP", 1)).around("P", "AB", "distance")
    with pytest.raises(api.UndeterminedError, match="mirror") as caught:
        adjusted(field, tmp_path, "AB")
    assert caught.value.points == ("P",)
    rough = {**field.control("P", role="approximate")[0], "easting": field.truth["P"][0] + 3}
    assert field.worst(adjusted(field, tmp_path, ["A", "B", rough]).points) < 1e-6


def test_a_run_that_does_not_converge_is_an_error(tmp_path):
    field, fixed = lattice(3, 3)
    with pytest.raises(api.ConvergenceError):
        adjusted(field, tmp_path, fixed, most_iterations=1)


def test_a_job_too_large_for_memory_is_refused_with_the_estimate(tmp_path):
    field, fixed = lattice(20, 20)
    with pytest.raises(api.InputError, match=r"needs about \d+ MB"):
        adjusted(field, tmp_path, fixed, memory=1000)


def test_progress_rises_and_cancels(tmp_path):
    field, fixed = lattice(12, 12)
    survey, observations = api.read_tables(*field.files(tmp_path, fixed)), []
    api.adjust(survey, progress=observations.append)
    assert np.diff(observations).min() > -1e-9
    assert len(observations) > 20
    with pytest.raises(api.CancelledError):
        api.adjust(survey, progress=lambda fraction: fraction > 0.3)
