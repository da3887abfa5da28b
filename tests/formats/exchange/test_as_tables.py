"""A job that is imported as the two tables adjusts as its file does."""

import re

import numpy as np
import pytest
from other_programs import STARNET_JOBS, Dna, mixed_dna, starnet_job, starnet_text

GAMA = """<gama-local><network><points-observations distance-stdev="2" direction-stdev="10">
<point id="A" x="0" y="0" fix="xy"/><point id="B" x="100" y="0" fix="xy"/><point id="P" adj="xy"/>
<obs from="A"><direction to="B" val="0"/><direction to="P" val="100"/><direction to="P" val="100.002"/></obs><obs \
from="A"><distance to="P" val="50"/><distance to="P" val="50.004"/><direction to="B" val="7"/>\
<direction to="P" val="107.003"/></obs><coordinates><point id="P" x="0.003" y="50"/>\
<cov-mat dim="2" band="0">4 9</cov-mat></coordinates>
</points-observations></network></gama-local>
"""


def compare(run, path, **parameters):
    """The import's log, once the tables have been adjusted with the parameters that it names."""
    direct, tables = (run(tool, INPUT=path, **parameters) for tool in ("adjustnetworkfile", "importfieldbook"))
    advice = dict(re.findall(r"([A-Z_]+)=([\w:.-]*\w)", tables.log))
    again = run("adjustnetwork", tables["OBSERVATIONS"], tables["CONTROL"], **advice)
    # Two stations read on both faces, each with a collimation and an index error.
    assert again["DOF"] == direct["DOF"] - 4 * ("both faces" in tables.log)
    assert again["SIGMA0"] == pytest.approx(direct["SIGMA0"], abs=1e-3)
    for name in direct.points:
        assert again.place(name, 3) == pytest.approx(direct.place(name, 3), abs=1e-6)
    return tables


@pytest.mark.parametrize("name", STARNET_JOBS)
def test_starnet(run, tmp_path, name):
    compare(run, starnet_job(tmp_path, starnet_text(name)), **STARNET_JOBS[name].get("parameters", {}))


def test_dna(run, tmp_path):
    assert "became weighted control: C, D" in compare(run, mixed_dna().write(tmp_path)).log


def test_gama_with_several_readings_on_one_line(run):
    tables = compare(run, run.file(GAMA, ".gkf"))
    assert {row["record"] for row in tables.rows("OBSERVATIONS")} == {3}


def test_correlations_between_baselines_are_said_to_be_lost(run, tmp_path):
    job = Dna(held={"B": "CCC"})
    job.gnss("X", [("B", name, job.position(name) - job.position("B")) for name in "CD"], 1e-5 * (np.eye(6) + 0.5))
    tables = run("importfieldbook", INPUT=job.write(tmp_path))
    assert "The others, in rows 3, 10, are lost" in tables.log
    assert [row["cov_xy"] for row in tables.rows("OBSERVATIONS")] == pytest.approx([5e-6] * 2)


def test_a_point_list_whose_ids_are_letters_is_still_a_table(run):
    text = "id easting northing\nA 100 200\nB 110 -210\nC 120 220\nD 1 2\nE 5 6\n"
    assert len(run("importfieldbook", INPUT=run.file(text, ".dat")).rows("CONTROL")) == 5
