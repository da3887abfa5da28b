from hypothesis import given
from hypothesis import strategies as st

from misaha.engines.common.text import natural, sight_name


def test_ids_sort_as_people_count():
    ordered = ["2", "007", "7", "10", "BM1", "P", "p1", "P2", "P2a", "P10", "P10.2", "P10.11", "ن2", "ن10"]
    assert sorted(ordered[5:] + ordered[4::-1], key=natural) == ordered


@given(st.lists(st.text(max_size=6)), st.lists(st.integers(0, 10**9)))
def test_any_ids_can_be_sorted_and_numbers_by_their_size(names, numbers):
    assert sorted(names, key=natural) == sorted(names[1:] + names[:1], key=natural)
    assert sorted((f"P{n}" for n in numbers), key=natural) == [f"P{n}" for n in sorted(numbers)]


def test_an_observation_is_named_by_its_points():
    assert [sight_name("S", "T"), sight_name("S", "T", "B"), sight_name("S", None)] == ["S → T", "B – S – T", "S"]
