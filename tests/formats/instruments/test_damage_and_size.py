"""A damaged file gives a result or a clear error, and memory follows the content."""

import tracemalloc

import pytest
from field_files import JOBS
from hypothesis import given, settings
from hypothesis import strategies as st

from misaha.engines.common.errors import InputError
from misaha.engines.survey.survey import Kind
from misaha.formats.instruments.book import FieldBook
from misaha.formats.instruments.detect import read_instrument_file
from misaha.formats.instruments.imported import finish

TEXTS = [job["fieldbook"]["text"] for job in JOBS.values()]
PIECES = [*"019,.-+ |\n", "", "²", "nan", "999999999999", "0.000"]
PLACE = st.floats(0, 0.999)


@settings(max_examples=600)
@given(
    st.sampled_from(TEXTS),
    st.lists(st.tuples(PLACE, PLACE, st.booleans()), max_size=4),
    st.lists(st.tuples(PLACE, st.integers(0, 9), st.sampled_from(PIECES)), max_size=3),
)
def test_moved_repeated_and_garbled_records_give_a_result_or_an_error(tmp_path, text, moves, edits):
    lines = text.splitlines(True)
    for source, destination, copy in moves:
        at = int(source * len(lines))
        line = lines[at] if copy else lines.pop(at)
        lines.insert(int(destination * len(lines)), line)
    text = "".join(lines)
    for where, length, piece in edits:
        at = int(where * len(text))
        text = text[:at] + piece + text[at + length :]
    path = tmp_path / "damaged"
    path.write_text(text, encoding="utf-8")
    try:
        found = read_instrument_file(path)
    except InputError as error:
        assert path.name in str(error)  # noqa: PT017
    else:
        if found:
            assert len(found.observation_columns()["record"]) <= len(found.records)
            assert all(map(str, [*found.survey.notes, *found.account]))


@pytest.mark.parametrize(
    "text",
    [
        "CO,Nikon RAW data\nSS" + "," * 500_000,
        "JB,NMjob\nSP" + "," * 500_000,
        "UNITS   M,D\nSS      " + "," * 500_000,
        "For M5|Adr 1|TI" + "|" * 500_000,
        "_+P_ ?+00100000m0800000+0903000d+00098481t" + "_" * 200_000,
        "UNITS   M,D\n" + "SD      x,y,z and more\n" * 10_000,
        "UNITS   M,D\n" + "".join(f"K{k:<20}1\n" for k in range(10_000)),
    ],
    ids=["Nikon", "RW5", "GTS-7", "M5", "GTS-210", "bad records", "unknown records"],
)
def test_a_file_of_little_content_takes_little_memory_and_gives_a_short_message(tmp_path, text):
    path = tmp_path / "job"
    path.write_text(text)
    tracemalloc.start()
    try:
        message = "".join(map(str, read_instrument_file(path).survey.notes))
    except InputError as error:
        message = str(error)
    finally:
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    assert peak < 8 * len(text) + 2**20
    assert len(message) < 5000


@pytest.mark.parametrize("job", ["m5-axes", "level-book-rule-line"])
def test_no_break_spaces_and_an_end_of_file_mark_change_nothing(read, job):
    text = JOBS[job]["fieldbook"]["text"]
    clean, pasted = read(text), read(text.replace(" ", "\xa0") + "\x1a\n")
    assert (pasted.rows, pasted.warnings) == (clean.rows, clean.warnings)


def test_sights_that_share_a_line_of_the_file_stay_apart():
    book = FieldBook("job")
    with book.record(7, "both faces"):
        book.station("S")
        book.shot("P", direction=1.0, zenith=1.5)
        book.shot("P", direction=4.1416, zenith=4.7832)
    found = finish(book, "format")
    observations = found.survey.observations
    assert found.observation_columns()["record"].tolist() == [7, 7]
    assert observations.face_two[observations.of(Kind.DIRECTION)].tolist() == [False, True]
