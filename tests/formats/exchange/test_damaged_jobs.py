"""A cut, shuffled or garbled job gives a result or a clear error, and memory follows the content."""

import contextlib
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from other_programs import STARNET_JOBS, mixed_dna, starnet_job, starnet_text

from misaha.engines.adjustment.adjust import adjust
from misaha.engines.common.errors import SurveyError
from misaha.engines.geodesy.crs import describe
from misaha.formats.exchange.as_tables import as_tables
from misaha.formats.exchange.network_file import read_network_file

PIECES = [*"019.-+ \n\t!*&/'#", "", "²", "٣", "nan", "1e308", "999999999", "0.000", "1e-300", "\n.2D\n", "\n.3D\n"]
PLACE = st.floats(0, 0.999)
DAMAGE = st.tuples(
    st.lists(st.tuples(PLACE, PLACE, st.booleans()), max_size=3),
    st.lists(st.tuples(PLACE, st.integers(0, 9), st.sampled_from(PIECES), st.booleans()), max_size=2),
    st.sampled_from([1, 1, 1, 0.9, 0.63, 0.2]),
)
PROJECT = """*STAR*NET 3
[Adjustment]
adjustment_type {}
scale_factor 0.9996
earth_radius_meters 6372000
ell_percent_confidence 95
[Instrument]
edm_ppm 2
target_centering_error 0.001
[InstrumentLibrary]
instrument_name S9
angle_std_err 1
[DataFileList]
3 "job.dat"
"""


def damaged(text, moves, edits, share):
    lines = text.splitlines(True)
    for source, destination, copy in moves:
        at = int(source * len(lines))
        lines.insert(int(destination * len(lines)), lines[at] if copy else lines.pop(at))
    text = "".join(lines)
    for place, length, piece, in_columns in edits:
        at = int(place * len(text))
        text = text[:at] + piece + text[at + (len(piece) if in_columns else length) :]
    return text[: int(share * len(text))]


def tried(path, crs=None):
    with contextlib.suppress(SurveyError):
        job = read_network_file(path, crs and describe(crs))
        assert len(as_tables(job).observations["record"]) <= len(job.survey.observations)
        assert adjust(job.survey, job.settings).dof >= 0


@settings(max_examples=120)
@given(st.sampled_from(list(STARNET_JOBS)), st.sampled_from(["", "2D", "3D", "Lev"]), DAMAGE, st.integers(0, 4))
def test_starnet(tmp_path, name, dimensions, damage, part):
    texts = [PROJECT.format(dimensions), starnet_text(name)]
    texts[part > 0] = damaged(texts[part > 0], *damage)
    (tmp_path / "job.snproj").write_text(texts[0], encoding="utf-8")
    tried(starnet_job(tmp_path, texts[1]), STARNET_JOBS[name].get("parameters", {}).get("CRS"))


DNA = mixed_dna().texts()


@settings(max_examples=80)
@given(DAMAGE, st.integers(0, 2))
def test_dna(tmp_path, damage, part):
    for k, suffix in enumerate(("stn", "msr")):
        (tmp_path / f"job.{suffix}").write_text(damaged(DNA[k], *damage) if k == (part > 0) else DNA[k], "utf-8")
    tried(tmp_path / "job.msr")


@pytest.mark.parametrize("program", ["starnet", "dna"])
def test_ten_times_the_records_take_about_ten_times_the_memory(tmp_path, program):
    peaks = []
    for count in (200, 200, 2000):
        job = mixed_dna()
        job.lines = [line for line in job.lines if line[0] == "S"][:1] * count
        shots = "".join(f"SS A-B-{k % 50} 10-0-0 {k + 1}\n" for k in range(count))
        path = job.write(tmp_path) if program == "dna" else starnet_job(tmp_path, ".2D\nC A 0 0 ! !\n" + shots)
        tracemalloc.start()
        read_network_file(path)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 13 * peaks[1]
