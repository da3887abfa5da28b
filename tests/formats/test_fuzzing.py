"""Whatever is done to a file, reading it gives a result or a clear error."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from instrument_files import FILES
from running import SAMPLES

from misaha import api
from misaha.formats import files
from misaha.formats.instruments.detect import read_instrument_file
from misaha.formats.tables.columns import control_columns, observation_columns

GAMA = """<gama-local><network><parameters sigma-apr="1" conf-pr="0.95"/><points-observations distance-stdev="2 1 1">
<point id="A" x="0" y="0" z="1" fix="xyz"/><point id="P" adj="xyz"/>
<obs from="A"><azimuth to="P" val="1-2-3" stdev="1"/>
<distance to="P" val="50"/></obs><vectors><vec from="A" to="P" dx="1" dy="2" dz="3"/>
<cov-mat dim="3" band="1">4 1 4 1 4</cov-mat>
</vectors></points-observations></network></gama-local>"""
PIECES = [
    *(bytes([c]) for c in b"0919,;.-+ \n\r\t\"'_|<>*e\x00\x02\xff"),
    b"",
    b"1e308",
    b"nan",
    "٣°".encode(),
    b"99999999999999",
]
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(PIECES)), min_size=1, max_size=4)


def tables(path):
    found = read_instrument_file(path)
    return found and (observation_columns(found.survey), control_columns(found.survey))


READERS = {
    "observations": ((SAMPLES / "details.csv").read_text(), api.read_tables),
    "control": ((SAMPLES / "control.csv").read_text(), lambda path: api.read_tables(SAMPLES / "details.csv", path)),
    "gama": (GAMA, api.read_gama),
    **{name: (text, tables) for name, text in FILES.items()},
}


@pytest.mark.parametrize("name", READERS)
@settings(max_examples=150)
@given(EDITS)
def test_a_damaged_file_gives_a_result_or_an_error_that_names_it(tmp_path, name, edits):
    text, reader = READERS[name]
    data, path = text.encode(), tmp_path / "damaged.txt"
    for where, length, piece in edits:
        at = int(where * len(data))
        data = data[:at] + piece + data[at + length :]
    path.write_bytes(data)
    try:
        reader(path)
        message = path.name
    except api.InputError as error:
        message = str(error)
    assert path.name in message or "confidence" in message


def test_the_limits_on_size_and_line_length(tmp_path, monkeypatch):
    path = tmp_path / "long.csv"
    path.write_text("station,target,distance\n" + "A" * (files.LONGEST_LINE + 1))
    with pytest.raises(api.InputError, match="row 2 is longer"):
        api.read_tables(path)
    monkeypatch.setattr(files, "MOST_BYTES", 2**20)
    with pytest.raises(api.InputError, match="larger than 1 MB"):
        api.read_tables(path)
