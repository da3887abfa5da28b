"""Digital levels: setups, repeated ids, and the level's own heights."""

import itertools

import pytest
from field_files import JOBS
from hypothesis import given
from hypothesis import strategies as st


def line(*stands, start=True):
    """A GSI line through (id, true height) pairs. With `start`, the first height is keyed in."""
    text = "410001+?......1\n" + f"110002+{stands[0][0]:0>8} 83..16+{stands[0][1] * 1e4:08.0f}\n" * start
    for (back, low), (fore, high) in itertools.pairwise(stands):
        text += f"110003+{back:0>8} 32...0+00030000 331.26+{(2 + (high - low) / 2) * 1e4:08.0f}\n"
        text += f"110004+{fore:0>8} 32...0+00030000 332.26+{(2 - (high - low) / 2) * 1e4:08.0f}\n"
    return text


def targets(found):
    return [target for _, target in found.lines]


def test_a_return_run_over_the_same_turning_points_keeps_them(read):
    out = [("A", 10), ("1", 11), ("2", 12), ("B", 11.5)]
    found = read(line(*out) + line(("B", 11.5), ("2", 12.002), ("1", 11.004), ("A", 10.004), start=False))
    assert (targets(found), found.warnings) == (["1", "2", "B", "2", "1", "A"], "")


def test_a_blunder_does_not_rename_the_benchmark_that_shows_it(read):
    found = read(line(("A", 10), ("1", 11), ("2", 12), ("A", 10.5)))
    assert targets(found) == ["1", "2", "A"]
    assert "does not close" in found.warnings


def test_nor_the_named_point_that_a_line_ends_on(read):
    found = read(line(("A", 10), ("1", 11), ("J", 12)) + line(("A", 10), ("2", 11), ("J", 12.5)))
    assert targets(found) == ["1", "J", "2", "J"]


@pytest.mark.parametrize("marked", [True, False])
def test_a_number_that_agrees_by_chance_among_fresh_ones_is_another_point(read, marked):
    second = line(("B", 13), ("1", 14), ("2", 12.004), ("3", 11), ("C", 10), start=False)
    text = line(("A", 10), ("1", 11), ("2", 12), ("3", 12.5), ("B", 13)) + second[0 if marked else 16 :]
    assert targets(read(text))[4:] == ["1#2", "2#2", "3#2", "C"]


def test_a_named_junction_survives_among_fresh_numbers(read):
    text = line(("A", 10), ("1", 11), ("J", 12), ("B", 13)) + line(("C", 14), ("1", 13), ("J", 12), ("D", 11))
    assert targets(read(text))[3:] == ["1#2", "J", "D"]


def test_fresh_numbers_are_found_on_a_line_that_is_tied_to_nothing(read):
    text = line(("A", 10), ("1", 11), ("2", 12), ("B", 13))
    found = read(text + line(("C", 5), ("1", 6), ("2", 5.5), ("D", 7), start=False))
    assert found.lines[3:] == [("C", "1#2"), ("1#2", "2#2"), ("2#2", "D")]


def test_a_loop_closes_although_the_benchmarks_id_was_left_on_a_turning_point(read):
    assert targets(read(line(("A", 10), ("A", 11), ("T", 12), ("A", 10.002)))) == ["A#2", "T", "A"]


@given(st.lists(st.tuples(st.sampled_from(["0", "TP", "1", "2"]), st.integers(-15, 15)), max_size=12))
def test_however_turning_points_are_named_the_line_keeps_its_heights(read, steps):
    heights = list(itertools.accumulate((step / 10 for _, step in steps), initial=100))
    found = read(line(("A", 100), *zip((name for name, _ in steps), heights[1:]), ("Z", heights[-1] + 1)))
    reached = {"A": 100}
    for row in found.rows:
        height = reached[row["station"]] + row["height_difference"]
        assert reached.setdefault(row["target"], height) == pytest.approx(height)
    assert (len(found.rows), reached["Z"]) == (len(steps) + 1, pytest.approx(heights[-1] + 1))


def test_the_levels_closing_height_does_not_replace_the_benchmarks(read):
    found = read(line(("A", 10), ("1", 11), ("A", 10.001)) + "110009+0000000A 83..06+00100010\n")
    assert (found.place("A")[2], found.control) == (10, ["A"])
    assert "heights, computed again from the readings: 1 of 1 agree" in found.log


def test_a_stored_height_that_the_readings_do_not_give_is_named(read):
    text = JOBS["dini-closing-height"]["fieldbook"]["text"].replace("0.90000 m", "0.91000 m")
    assert "The line from BM1 (row 4): stored heights are shifted by up to +0.0100 m at 2." in read(text).warnings


BOOK = "| BS | INT | FS | DIST | ELEV | PT ID |\n"


@pytest.mark.parametrize("rule", ["|----|-----|----|------|------|-------|", "+====+====+", "|____|_|_|_|_|_|"])
def test_a_printed_book_reads_past_rules_and_repeated_headers(read, rule):
    rows = "| 1.5 | | | 20 | 10.0 | A |\n| | 2.0 | | 10 | 9.5 | I |\n| 1.2 | | 0.5 | 20 | 11.0 | T |\n"
    found = read(f"{BOOK}{rule}\n{rows}{BOOK}{rule}\n| | | 1.0 | 20 | 11.2 | B |\n", length_unit=1.0)
    assert found.lines == [("A", "I"), ("A", "T"), ("T", "B")]
    assert [row["height_difference"] for row in found.rows] == pytest.approx([-0.5, 1.0, 0.2])
    assert ("3 of 3 agree" in found.log, found.warnings) == (True, "")


def test_both_staffs_read_twice_give_their_mean(read):
    rows = "| 1.500 | | | 20 | | A |\n| | | 0.500 | 30 | | B |\n| | | 0.502 | 30 | | B |\n| 1.500 | | | 20 | | A |\n"
    (row,) = read(BOOK + rows).rows
    assert (row["height_difference"], row["length_km"]) == pytest.approx((0.999, 0.05))


def test_a_reading_that_gives_nothing_is_named(read):
    warnings = read(
        BOOK + "| 1.5 | | | 20 | | A |\n| | | 0.5 | 30 | | B |\n| 1.1 | | | 20 | | B |\n| 1.3 | 9 |\n"
    ).warnings
    assert "were not used, in rows: 4." in warnings
    assert "Records not used: ? × 1 (from row 5)" in warnings
