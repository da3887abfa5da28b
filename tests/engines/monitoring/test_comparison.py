"""The comparison of two epochs, against a dense one and against the simulated truth."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from monitored import GNSS, LEVELLING, PLANE, SPACE, control, dense_comparison, epoch, site
from simulate import write_csv

from misaha import api
from misaha.engines.common.progress import SILENT
from misaha.engines.monitoring import misfit
from misaha.engines.monitoring.comparison import Criteria, compare_epochs
from misaha.engines.monitoring.epoch import Epoch

TRUTH = site()


@pytest.fixture(scope="module")
def compare(tmp_path_factory):
    folder = tmp_path_factory.mktemp("epochs")

    def compared(first, second, reference="", truth=TRUTH, **criteria):
        known = write_csv(folder / "control.csv", control(truth))
        surveys = [api.read_tables(write_csv(folder / "epoch.csv", own.rows), known) for own in (first, second)]
        epochs = [Epoch(name, survey) for name, survey in zip(("one", "two"), surveys)]
        return compare_epochs(epochs, surveys[0].points, Criteria(tuple(reference), **criteria))[0]

    return compared


def having(found, status):
    return "".join(found.named(found.having(status)))


def test_every_figure_is_that_of_a_dense_comparison(compare):
    first, second = epoch(TRUTH, PLANE, 3), epoch(TRUTH, PLANE, 4, C=(9, -7, 0), G=(-6, 12, 0))
    found = compare(first, second, "ABCDE", together=False)
    assert (having(found, "moved"), found.named(found.in_datum)) == ("CG", list("ABDE"))
    d, q, variance, dof = dense_comparison(first, second, TRUTH, "ABDE")
    assert found.displacements.coordinates[:, :2] == pytest.approx(d, abs=1e-6)
    for k in range(8):
        own = variance * q[2 * k : 2 * k + 2, 2 * k : 2 * k + 2]
        assert found.displacements.covariance[k, :2, :2] == pytest.approx(own, rel=1e-3, abs=1e-10)
        assert found.tests.value[k] == pytest.approx(d[k] @ np.linalg.solve(own, d[k]) / 2, rel=1e-3)
    assert found.tests.limit[[0, 6]] == pytest.approx([5.1958, 3.0456], abs=1e-4)  # F(2, 182) at 0.95^(1/8), 0.95
    assert found.yardstick.dof == dof == 182

    for test, group in zip(found.search.tests, ("ABCDE", "ABDE")):
        d, q, _, _ = dense_comparison(first, second, TRUTH, group)
        at = np.repeat([name in group for name in TRUTH], 2)
        squares = d.ravel()[at] @ np.linalg.pinv(q[at][:, at], 1e-9) @ d.ravel()[at]
        assert test.value == pytest.approx(squares / (2 * len(group) - 3) / variance, rel=1e-3)


@pytest.mark.parametrize(("point", "others"), [(0, "BDE"), (6, "ABDE")])
def test_the_detectable_size_has_a_power_of_four_in_five_in_and_out_of_the_datum(compare, point, others):
    first, second = epoch(TRUTH, PLANE, 3), epoch(TRUTH, PLANE, 4)
    found = compare(first, second, "ABDE")
    _, q, variance, _ = dense_comparison(first, second, TRUTH, others)
    worst = variance * np.linalg.eigvalsh(q[2 * point : 2 * point + 2, 2 * point : 2 * point + 2])[-1]
    shift = found.tests.detectable[point, 0] ** 2 / worst
    assert shift == pytest.approx(15.451, rel=1e-3)  # λ for F(2, 182) at 0.95^(1/8), from scipy's `stats.ncf`


@pytest.mark.parametrize(
    ("kinds", "axes", "motions"),
    [
        (LEVELLING, [2], 1),
        (PLANE, [0, 1], 3),
        (("direction",), [0, 1], 4),
        (("distance",), [0, 1], 3),
        (("direction", "distance", "azimuth"), [0, 1], 3),
        (SPACE, [0, 1, 2], 4),
        (("direction", "zenith"), [0, 1, 2], 5),
        ((*PLANE, *LEVELLING), [0, 1, 2], 4),
        (GNSS, [0, 1, 2], 3),
    ],
)
def test_each_kind_of_network_gives_the_true_movements(compare, kinds, axes, motions):
    moved = {"B": (40, -30, -25), "F": (-20, 50, 35)}
    found = compare(epoch(TRUTH, kinds, noise=0), epoch(TRUTH, kinds, 1, 0, **moved))
    true = np.array([moved.get(name, (0, 0, 0)) for name in TRUTH]) / 1000
    assert having(found, "moved") == "BF"
    assert found.displacements.coordinates[:, axes] == pytest.approx(true[:, axes], abs=1e-6)
    assert np.isnan(np.delete(found.displacements.coordinates, axes, axis=1)).all()
    assert found.search.tests[0].dof == 8 * len(axes) - motions


def test_slope_distances_alone_leave_the_tilts_free(compare):
    truth = {name: place * (1, 1, 15) for name, place in TRUTH.items()}
    kinds = ("slope_distance",)
    found = compare(epoch(truth, kinds, noise=0), epoch(truth, kinds, 1, 0, B=(40, -30, -60)), truth=truth)
    assert (having(found, "moved"), found.search.tests[0].dof) == ("B", 24 - 6)
    assert found.displacements.coordinates[1] == pytest.approx([0.04, -0.03, -0.06], abs=1e-6)


def test_another_scale_is_no_movement_where_one_epoch_has_no_lengths(compare):
    larger = {name: place * 1.001 for name, place in TRUTH.items()}
    found = compare(epoch(TRUTH, ("direction",), noise=0), epoch(larger, PLANE, 1, 0, H=(30, 0, 0)))
    assert having(found, "moved") == "H"


def test_a_movement_of_metres_does_not_bend_the_rest(compare):
    found = compare(epoch(TRUTH, PLANE, noise=0), epoch(TRUTH, PLANE, 1, 0, B=(9000, -7000, 0), D=(0, 20, 0)))
    true = np.array([{"B": (9, -7), "D": (0, 0.02)}.get(name, (0, 0)) for name in TRUTH])
    assert having(found, "moved") == "BD"
    assert found.displacements.coordinates[:, :2] == pytest.approx(true, abs=1e-5)


@settings(max_examples=15)
@given(
    st.sets(st.sampled_from("ABCDEFGH"), max_size=3), st.sampled_from([LEVELLING, PLANE, SPACE]), st.integers(0, 999)
)
@example({"A"}, LEVELLING, 2)  # by chance, its second epoch has a suspect that cannot be pinned on one reading
def test_any_minority_that_moved_is_found(compare, names, kinds, seed):
    random = np.random.default_rng(seed)
    moved = {name: random.uniform(20, 200, 3) * random.choice([-1, 1], 3) for name in sorted(names)}
    found = compare(epoch(TRUTH, kinds, seed), epoch(TRUTH, kinds, seed + 1, **moved), confidence=0.9999)
    assert set(having(found, "stable")) == set(TRUTH) - names
    assert set(having(found, "moved" if found.conclusive else "undecided")) == names
    assert found.conclusive or found.first.adjustment.findings or found.second.adjustment.findings


def test_the_larger_block_is_stable_unless_the_reference_says_otherwise(compare):
    first, second = epoch(TRUTH, LEVELLING, 1), epoch(TRUTH, LEVELLING, 2, **dict.fromkeys("DEFGH", (0, 0, -20)))
    assert having(compare(first, second), "moved") == "ABC"
    assert having(compare(first, second, "ABC"), "moved") == "DEFGH"


def test_a_larger_group_is_found_among_the_points_that_were_dropped(compare):
    """The three still points lie furthest from the mean, so they are dropped first, and D and E remain."""
    up = {"D": 200, "E": 200, "F": 180, "G": 220, "H": 160}
    second = epoch(TRUTH, LEVELLING, 2, 0, **{name: (0, 0, own) for name, own in up.items()})
    found = compare(epoch(TRUTH, LEVELLING, 1, 0), second)
    assert {"A", "B", "C"} <= {test.dropped for test in found.search.tests}
    assert having(found, "stable") == "ABC"


@pytest.mark.parametrize("up", [(0, 20, 45, 70, 100, 135, 170, 210), (0, 0, 0, 0, 20, 20, 20, 20)])
def test_no_datum_is_picked_if_all_moved_or_two_halves_did(compare, up):
    second = epoch(TRUTH, LEVELLING, 2, **{name: (0, 0, own) for name, own in zip(TRUTH, up)})
    found = compare(epoch(TRUTH, LEVELLING, 1), second)
    assert (having(found, "undecided"), found.conclusive) == ("ABCDEFGH", False)
    assert np.isnan(found.displacements.coordinates).all()


def test_two_reference_points_in_plan_can_only_be_tested_along_their_line(compare):
    found = compare(epoch(TRUTH, PLANE, 3), epoch(TRUTH, PLANE, 4, G=(30, 0, 0)), "AB")
    assert having(found, "moved") == "G"
    assert found.tests.value[:2] == pytest.approx([found.search.tests[0].value] * 2)
    assert np.isnan(found.tests.detectable[:2]).all()


def test_one_movement_is_not_lost_in_a_large_group(compare):
    """Each of 40 heights is known to 0.32 mm, so 1.6 mm is five deviations, but adds only 25 to an R that may be 55."""
    truth = site([f"P{k}" for k in range(40)])
    found = compare(epoch(truth, LEVELLING, 1, 0), epoch(truth, LEVELLING, 2, 0, P7=(0, 0, -1.6)), truth=truth)
    assert found.search.tests[0].congruent
    assert having(found, "moved") == "P7"
    assert found.displacements.coordinates[7, 2] == pytest.approx(-0.0016)


def test_the_search_is_the_same_in_small_panels(compare, monkeypatch):
    pair = epoch(TRUTH, SPACE, 3), epoch(TRUTH, SPACE, 4, A=(20, 0, 0), C=(0, 0, 30), F=(0, -40, 9))
    whole = compare(*pair).search.tests
    monkeypatch.setattr(misfit, "PANEL", 5)
    assert [test.value for test in compare(*pair).search.tests] == pytest.approx([test.value for test in whole])
    assert len(whole) == 4


def test_the_inverse_in_place_is_numpys():
    root = np.random.default_rng(0).normal(size=(600, 700))
    matrix = root @ root.T
    expected = np.linalg.inv(matrix)
    misfit.invert_in_place(matrix, SILENT)
    assert np.abs(matrix - expected).max() < 1e-12
