"""Records that were stored by this release and by earlier ones."""

import json
import shutil
from pathlib import Path

import pytest
from desk import error_of, into, saved, slipped_book, wait_until
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingModelAlgorithm
from running import ROOT, rows

from misaha.ui.desktop.runs import Run

VERSION_TWO = {
    "version": 2,
    "identity": "0123abcd",
    "tool": "misaha:adjustnetwork",
    "output": "LINES",
    "parameters": {"CRS": "EPSG:22992", "EXCLUDE": "12:distance"},
    "passed": True,
    "headline": "Passed",
    "sigma0": 0.9,
    "report": "road_adjustnetwork.html",
    "inputs": {
        "OBSERVATIONS": {
            "name": "Observations",
            "provider": "ogr",
            "path": ".",
            "parts": {"layerName": "observations"},
            "source": "",
            "layer": "road_1",
            "rows": [1, 2],
            "crs": "",
            "fingerprint": "ab",
        },
        "CONTROL": {
            "name": "control.csv",
            "provider": "",
            "path": "../office/control.csv",
            "parts": {},
            "source": "",
            "layer": "",
            "rows": None,
            "crs": "",
            "fingerprint": "cd",
        },
    },
    "outputs": {"LINES": {"path": ".", "table": "adjustnetwork_lines", "postgis": ""}},
    "words": {"en": ["Passed", "A reason"], "ar": ["مقبول", "سبب"]},
    "report_fingerprint": "ef",
    "model": {"id": "traverse_to_details", "name": "", "parameters": {}, "outputs": [], "step": "adjustnetwork"},
    "misaha": "0.1.0",
    "time": "2026-01-01T00:00:00+00:00",
    "file": "road.gpkg",
}
"""Never edit this: it is what users' jobs hold."""


def test_version_two_is_read_and_written_as_it_was_defined(plugin, tmp_path):
    holder = tmp_path / "job" / "road.gpkg"
    run = Run.read(json.dumps({**VERSION_TWO, "unknown": 1}), holder)
    assert [own.path for own in run.inputs.values()] == [str(holder), str(tmp_path / "office" / "control.csv")]
    assert (run.report, run.verdict) == (str(holder.with_name("road_adjustnetwork.html")), ["Passed", "A reason"])
    written = json.loads(run.text(holder))
    assert {name: written[name] for name in VERSION_TWO} == VERSION_TWO


@pytest.mark.parametrize(
    "change", [{"version": 3}, {"tool": "gdal:translate"}, {"identity": "../x"}, {"inputs": []}, {"parameters": 3}]
)
def test_a_later_foreign_or_damaged_record_is_passed_over(plugin, change):
    assert Run.read(json.dumps({**VERSION_TWO, **change}), None) is None


ODD = st.sampled_from([None, 3, -1.5, True, "", "x\0", [], [None], {}, {"a": 1}])


@given(st.data())
def test_a_damaged_record_never_breaks_the_dock(desk, data):
    record = json.loads(json.dumps(VERSION_TWO))
    part = data.draw(st.sampled_from([record, record["model"], record["words"], *record["inputs"].values()]))
    part[data.draw(st.sampled_from(sorted(part)))] = data.draw(ODD)
    if (run := Run.read(json.dumps(record), None)) is not None:
        desk.dock.show_run(run)
        assert desk.verdict in ("Passed", "")
        assert [own.loaded() for own in run.inputs.values()] == [None] * len(run.inputs)


@pytest.fixture
def road(tmp_path):
    return Path(shutil.copytree(Path(__file__).with_name("version_one"), tmp_path / "moved"))


def test_version_one_opens_whole_in_another_folder_and_adjusts_to_the_same_points(desk, road):
    before = rows(saved(road / "road.gpkg", "points"))
    desk.reopen(road / "road.qgs")
    assert (desk.verdict[:6], desk.dock.table.unticked()[0].key, desk.legend) == ("Passed", "12:slope_distance", {})
    assert desk.dock.review.run.parameters["SD_DIRECTION"] == 3.5
    assert f"Read {road / 'observations.csv'}" in desk.adjust_again()
    after = rows(saved(road / "road.gpkg", "points"))
    for axis in ("easting", "northing", "height"):
        assert [row[axis] for row in after] == pytest.approx([row[axis] for row in before], abs=1e-4)
    assert "<h2>Passed" in (road / "report.html").read_text()
    assert json.loads(desk.layer().customProperty("misaha/run"))["version"] == 2


def test_a_copy_of_version_one_reads_its_own_table_and_keeps_its_tick(desk, road, tmp_path):
    project = road / "road.qgs"
    project.write_text(project.read_text().replace("/jobs/road", str(road)))
    (road / "report.html").write_text("the original's")
    copy = Path(shutil.copytree(road, tmp_path / "copy"))
    lines = slipped_book()
    (copy / "observations.csv").write_text("\n".join([lines[0], *lines[2:]]))
    desk.reopen(copy / "road.qgs")
    assert desk.dock.review.report_file() == str(copy / "report.html")
    desk.adjust_again()
    assert (desk.dock.table.unticked()[0].key, desk.layer("LINES").featureCount()) == ("11:slope_distance", 126)
    assert error_of(saved(copy / "road.gpkg", "points")) < 0.01
    assert (road / "report.html").read_text() == "the original's"


def test_version_one_is_saved_as_it_was_and_shows_an_edit_made_since_it_opened(desk, road):
    desk.reopen(road / "road.qgs")
    desk.project.write()
    assert (road / "road.qgs").read_text().count("/jobs/road/observations.csv") == 2
    (road / "observations.csv").write_text("\n".join(slipped_book()[:-1]))
    wait_until(lambda: desk.verdict.startswith("Out of date"))


@pytest.fixture
def folder(tmp_path):
    """A copy of the job that a user of the release saved."""
    released = ROOT.parent / "shared" / "released" / "1f75360"
    if not released.is_dir():
        pytest.skip("no saved job of the release")
    folder = Path(shutil.copytree(released, tmp_path / "canal", copy_function=shutil.copyfile))
    folder.chmod(0o755)
    return folder


def test_the_model_that_the_release_saved_gives_the_same_points(run, folder):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / "canal_to_utm.model3"))
    assert model.validate() == (True, [])
    result = run(model, book=folder / "observations.csv", known=folder / "control.csv")
    for output, table in (("misaha:adjustnetwork_1:Adjusted", "points"), ("misaha:convertcoordinates_1:UTM", "utm")):
        found, stored = result.rows(output), rows(saved(folder / "canal.gpkg", table))
        for axis in ("easting", "northing", "height"):
            assert [row[axis] for row in found] == pytest.approx([row[axis] for row in stored], abs=1e-4)


def test_the_job_that_the_release_saved_opens_whole(desk, folder):
    before = {name: rows(saved(folder / "canal.gpkg", name)) for name in ("points", "utm")}
    desk.reopen(folder / "canal.qgs")
    assert desk.adjust_again().startswith("Before: passed, with sigma0 0.77")
    assert rows(saved(folder / "canal.gpkg", "utm")) == before["utm"]
    assert [row["easting"] for row in rows(desk.layer())] == pytest.approx(
        [row["easting"] for row in before["points"]], abs=1e-4
    )


def test_a_record_cannot_make_adjust_again_overwrite_another_file(desk, tables, tmp_path):
    desk.run("adjustnetwork", **tables, **into(tmp_path / "job.gpkg"))
    (tmp_path / "report.html").write_text("someone else's page")
    assert "report_v2.html" in desk.adjust_again()
    assert (tmp_path / "report.html").read_text() == "someone else's page"


def test_a_password_in_version_one_is_not_saved_again(desk, road):
    project = road / "road.qgs"
    source = "postgres://dbname='office' user='a' password='hunter2' table=book"
    project.write_text(project.read_text().replace("/jobs/road/observations.csv", source))
    desk.dock._project.paused = True  # so that nothing asks for the table
    desk.reopen(project)
    desk.project.write()
    assert ("hunter2" in project.read_text(), project.read_text().count("dbname='office'")) == (False, 2)
