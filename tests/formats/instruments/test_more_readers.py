"""The files of loggers, office programs and older instruments: the true site, real files, damage and size."""

import cProfile
import pstats
import re
import tracemalloc

import pytest
from field_files import SITE, Read
from hypothesis import given, settings
from hypothesis import strategies as st
from more_field_files import TARGETS, TOTAL_STATIONS, WRITERS, many, polar, rec500

from misaha.engines.common.errors import InputError
from misaha.engines.geodesy.crs import describe
from misaha.formats.instruments.detect import read_instrument_file

UNSTATED = {"length_unit": 1.0, "angle_unit": "gon"}
UTM = describe("EPSG:32636")


@pytest.mark.parametrize("write", TOTAL_STATIONS)
def test_a_simulated_setup_gives_its_readings_and_agrees_with_its_coordinates(read, write):
    found = read(write(), **UNSTATED) if write is rec500 else read(write())
    assert found.warnings == ""
    assert sorted(found.control) == ["B", "S"]
    assert "own coordinates, computed again from the readings: 3 of 3 agree" in found.log
    for name, place in TARGETS.items():
        assert found.polar(name) == pytest.approx(polar(place), abs=1e-4)
        assert found.last(name, "instrument_height", "target_height") == (1.5, 1.3)
        assert found.place(name) == pytest.approx(place)


@pytest.mark.parametrize("write", TOTAL_STATIONS)
def test_a_simulated_setup_runs_on_to_the_true_points(run, write):
    tables = run("importfieldbook", INPUT=run.file(write(), ".dat"), LENGTH_UNIT=1, ANGLE_UNIT=2)
    control = "id,easting,northing,height\n" + "".join(f"{n},{','.join(map(str, SITE[n]))}\n" for n in "SB")
    points = run("adjustnetwork", tables["OBSERVATIONS"], control).points
    for name, place in TARGETS.items():
        assert (points[name]["easting"], points[name]["northing"]) == pytest.approx(place[:2], abs=0.002)


@pytest.mark.parametrize("write", TOTAL_STATIONS)
def test_a_stored_point_that_its_readings_contradict_is_named(read, write):
    found = read(write().replace("1030.0", "1030.5"), **UNSTATED)
    assert re.search(r"1 of 3 points are stored up to 0\.500 m away.*: P\.", found.warnings)


@pytest.mark.parametrize(
    ("name", "rows", "points", "agreeing"),
    [
        ("141108-KIERZKOWO.jxl", 309, 368, [(309, 309)]),
        ("skiasciisample.asc", 3, 4, [(3, 3)]),
        ("Partridge_Survey.xml", 2945, 2896, [(2875, 2875), (14, 14)]),
        ("demo5_b34f_f.pos", 0, 100, []),
        ("fbksample.fbk", 38, 2, [(2, 2)]),
        ("maga0921.idx", 160, 0, [(33, 33)]),
        ("DT.job", 174, 0, []),
        ("DT.are", 0, 6, []),
        ("zeiss_elta_r55-R5.tops", 0, 144, []),
        ("zeiss_elta_r55-REC_500.tops", 0, 123, []),
    ],
)
def test_a_real_file_keeps_its_records_and_agrees_with_what_it_stores(fieldbooks, name, rows, points, agreeing):
    found = Read(fieldbooks / name, length_unit=1.0, crs=describe("EPSG:32613"))
    assert (len(found.rows), len(found.points)) == (rows, points)
    assert [(int(a), int(b)) for a, b in re.findall(r"(\d+) of (\d+) agree", found.log)] == agreeing
    assert ("Records not used" in found.warnings) == (name == "DT.job")


@pytest.mark.parametrize(
    "text",
    [
        "id northing easting height\nNEZ 1000 2000 50\nSTN 1010 2010 51\n",
        "id,easting,northing,code\n5,1,2,a=b\n2,3,4,<LandXML>\n",
        "0001 1000.000 2000.000 50.000 X\n0002 1010.000 2010.000 51.000 Y\n",
        "<gama-local><description>from JOBFile and LandXML</description></gama-local>",
    ],
)
def test_a_table_or_another_programs_file_is_left_alone(tmp_path, text):
    (tmp_path / "table").write_text(text)
    assert read_instrument_file(tmp_path / "table") is None


PIECES = [*'019,.-+ |\n\t=:;"!%', "", "²", "\u200b", "nan", "1e999", "999999999999", "0.000", "END", "\n2=", " 0 "]
PLACE = st.floats(0, 0.999)


@pytest.mark.parametrize("write", WRITERS)
@settings(max_examples=120)
@given(
    st.lists(st.tuples(PLACE, PLACE, st.booleans()), max_size=3),
    st.lists(st.tuples(PLACE, st.sampled_from(PIECES)), max_size=2),
    st.one_of(st.just((0, 0, "")), st.tuples(PLACE, st.integers(0, 9), st.sampled_from(PIECES))),
    st.one_of(st.just(1.0), PLACE),
)
def test_a_shuffled_garbled_or_cut_file_gives_a_result_or_an_error(tmp_path, write, moves, values, edit, kept):
    lines = write().splitlines(True)
    for first, second, swap in moves:  # or else one is lost and the other repeated
        a, b = int(first * len(lines)), int(second * len(lines))
        lines[a], lines[b] = lines[b], lines[a if swap else b]
    text = "".join(lines)
    for where, piece in values:  # whole numbers and ids, which leaves XML well formed
        spans = [found.span() for found in re.finditer(r"\b(?:[\d.]+|[SBPQRabst])\b", text)]
        start, end = spans[int(where * len(spans))]
        text = text[:start] + piece + text[end:]
    path, at = tmp_path / "damaged", int(edit[0] * len(text))
    text = text[:at] + edit[2] + text[at + edit[1] :]
    path.write_text(text[: int(kept * len(text))], encoding="utf-8")
    try:
        found = read_instrument_file(path, **UNSTATED)
    except InputError as error:
        assert path.name in str(error)  # noqa: PT017
    else:
        if found:
            assert len(found.observation_columns()["record"]) <= len(found.records)
            assert all(map(str, [*found.survey.notes, *found.account]))


@pytest.mark.parametrize("write", WRITERS)
def test_ten_times_the_records_take_ten_times_the_calls_and_memory(tmp_path, write):
    def cost(count):
        path, profile = tmp_path / "job", cProfile.Profile()
        path.write_text(write(many(count)))
        tracemalloc.start()
        found = profile.runcall(read_instrument_file, path, **UNSTATED, crs=UTM)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert len(found.survey.points.ids) >= count
        return pstats.Stats(profile).total_calls, peak

    small, large = cost(40), cost(400)
    assert large[0] < 11 * small[0]
    assert large[1] < 11 * small[1]
