"""Rounds on a moved circle, and the means of repeats."""

import numpy as np
import pytest
from adjusting import adjusted, notes
from generalised import SECOND, left_to_the_instrument
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, scattered

from misaha import api
from misaha.engines.readings.means import mean_repeats
from misaha.engines.readings.sights import sights_of


def rounds(seed, moves, faces=(1,), kinds=("direction",)):
    field = Field(scattered("ABCP", seed), seed, 1.0)
    for station in "AB":
        for number, move in enumerate(moves, 1):
            field.zeros[station, number] = 17.0 + move
            for face in faces:
                field.around(station, sorted(set("ABCP") - {station})[:: 3 - 2 * face], *kinds, face=face, setup=number)
    return field


def unlabelled(field):
    field.rows = [{name: value for name, value in row.items() if name != "setup"} for row in field.rows]
    return field


def meaned(field, folder, **instrument):
    return mean_repeats(api.read_tables(*field.files(folder, "A")), api.Instrument(**instrument))


@given(
    st.integers(0, 10**6),
    st.sampled_from([(0, 60, 120), (0, 90.08), (0, 0.05, 45)]),
    st.sampled_from([(1,), (1, 2)]),
    st.sampled_from([("direction",), ("direction", "zenith")]),
)
def test_a_moved_circle_needs_no_setup_column(tmp_path, seed, moves, faces, kinds):
    labelled = adjusted(rounds(seed, moves, faces, kinds), tmp_path, "ABC")
    found = adjusted(unlabelled(rounds(seed, moves, faces, kinds)), tmp_path, "ABC")
    assert (found.dof, found.sigma0) == (labelled.dof, pytest.approx(labelled.sigma0))
    assert "circle was moved" in notes(found)


def test_rounds_on_one_zero_keep_one_orientation(tmp_path):
    result = adjusted(unlabelled(rounds(1, (0, 0, 0))), tmp_path, "ABC")
    assert (result.dof, notes(result).count("circle was moved")) == (18 - 2 - 2, 0)


@pytest.mark.parametrize("slipped", [3, 4, 5])
def test_a_slip_is_no_new_round(tmp_path, slipped):
    field = unlabelled(rounds(1, (0, 0)))
    field.rows[slipped]["direction_deg"] += 10
    assert [own.observation for own in adjusted(field, tmp_path, "ABC").findings] == [slipped]


def test_a_second_shot_at_one_point_does_not_turn_those_after_it(tmp_path):
    field = Field(scattered("ABPQ", 1)).around("A", "BPPQ", "direction")
    field.rows[2]["direction_deg"] += 7
    means = meaned(field, tmp_path)
    assert np.degrees(means.meaned.observations.value[-1]) == pytest.approx(field.rows[3]["direction_deg"])
    assert not means.passed


def test_the_deviation_of_a_mean_keeps_its_centring(tmp_path):
    field = Field({"A": (0, 0), "B": (0, 50), "P": (20, 0)})
    for _ in range(4):
        field.around("A", "BP", "direction", "distance")
    means = meaned(left_to_the_instrument(field), tmp_path, distance_ppm=0, centring_mm=3)
    across = [np.hypot(3 * SECOND / 2, 0.003 * 2**0.5 / length) for length in (50, 20)]
    assert means.sd == pytest.approx([across[0], np.hypot(0.001, 0.003 * 2**0.5), across[1], means.sd[1]])


def test_a_stated_and_an_unstated_deviation_are_weighed_against_each_other(tmp_path):
    field = Field({"A": (0, 0)})
    field.rows = [
        {"station": "A", "target": "P", "distance": d, "sd_distance": sd} for d, sd in ((100.0, ""), (100.005, 0.004))
    ]
    found = meaned(field, tmp_path, distance_ppm=0).meaned.observations
    assert (found.value[0], found.sd[0]) == pytest.approx((100.001, 0.004 / 5**0.5), abs=1e-9)


def test_a_section_run_twice_keeps_its_length_and_gains_weight(tmp_path):
    field = Field({"A": (0, 0)})
    runs = (("A", "B", 1.235, 2), ("B", "A", -1.233, 2), ("B", "C", -0.511, 1.2))
    field.rows = [dict(zip(("station", "target", "dh", "length_km"), run)) for run in runs]
    found = meaned(field, tmp_path).meaned.observations
    assert np.array([found.value, found.length_km, found.sd]) == pytest.approx(
        np.array([[1.234, -0.511], [2, 1.2], [0.002, 0.002 * 1.2**0.5]])
    )


def test_a_line_from_both_ends_is_meaned_by_weight(tmp_path):
    field = Field({"A": (0, 0)})
    columns = ("station", "target", "distance", "sd_distance", "dh", "sd_dh")
    field.rows = [
        dict(zip(columns, row)) for row in (("A", "P", 100, 0.001, 2, 0.002), ("P", "A", 100.01, 0.003, -2.005, 0.001))
    ]
    sights = sights_of(api.read_tables(*field.files(tmp_path)).observations, np.full(2, np.nan))
    assert [*sights.mean_length, *sights.mean_rise] == pytest.approx([100.001, 100.001, 2.004, -2.004], abs=1e-9)
