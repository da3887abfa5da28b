"""An office that keeps its tables in PostGIS, on a real server."""

from pathlib import Path

import pytest
from desk import error_of, into, saved, slipped_book, wait_until
from office_database import started
from qgis.core import QgsApplication, QgsVectorLayer
from running import SAMPLES, rows

from misaha.ui.desktop import freshness
from misaha.ui.storage import passwords


@pytest.fixture(scope="module")
def server(qgis_app):
    with started() as own:
        yield own


def values(lines):
    return ", ".join("(" + ", ".join(f"'{cell}'" for cell in line.split(",")) + ")" for line in lines[1:])


@pytest.fixture
def office(server, desk):
    """The parameters of the slipped job, whose tables are loaded from the database."""
    server.execute(
        f"""DROP TABLE IF EXISTS book, control, points, lines CASCADE;
        CREATE TABLE book (station text, target text, direction text, zenith text, slope_distance numeric,
            instrument_height float8, target_height float8, use boolean, gid serial PRIMARY KEY);
        INSERT INTO book VALUES {values(slipped_book())};
        CREATE TABLE control (id text PRIMARY KEY, easting float8, northing float8, height float8,
            geom geometry(Point, 22992));
        INSERT INTO control VALUES {values((SAMPLES / "control.csv").read_text().splitlines())};
        UPDATE control SET geom = ST_SetSRID(ST_Point(easting, northing), 22992)"""
    )
    layers = {
        "OBSERVATIONS": QgsVectorLayer(server.source("book", key="gid"), "book", "postgres"),
        "CONTROL": QgsVectorLayer(server.source("control", "geom", "id"), "control", "postgres"),
    }
    return {name: desk.project.addMapLayer(layer).id() for name, layer in layers.items()}


def outputs(server, folder):
    tables = {name: f"postgres://{server.source(name.lower(), 'geom', 'id')}" for name in ("POINTS", "LINES")}
    return {**tables, "REPORT": str(folder / "report.html")}


def stored_points(server):
    return QgsVectorLayer(server.source("points", "geom", "fid"), "points", "postgres")


def test_inputs_outputs_and_adjust_again_work_and_keep_no_password(desk, server, office, tmp_path):
    logged = []
    QgsApplication.messageLog().messageReceived.connect(collect := lambda text, *_: logged.append(text))
    log = desk.run("adjustnetwork", **office, **outputs(server, tmp_path))
    assert (desk.listed()[:2], error_of(stored_points(server)) > 0.03) == (["11", "K3 → P5"], True)
    server.execute("CREATE VIEW published AS SELECT id, easting, northing FROM points")
    desk.project.write(str(tmp_path / "office.qgs"))
    desk.tick()
    said = desk.adjust_again()
    assert (desk.verdict[:6], desk.layer().providerType(), desk.layer().crs().authid()) == (
        "Passed",
        "postgres",
        "EPSG:22992",
    )
    assert max(error_of(stored_points(server)), error_of(desk.layer())) < 0.01
    assert len(server.execute("SELECT * FROM published")) == 10
    QgsApplication.messageLog().messageReceived.disconnect(collect)

    records = [desk.layer().customProperty("misaha/run"), *desk.project.mapLayers(), *desk.legend]
    records += [row[0] for row in server.execute("SELECT description FROM pg_description WHERE description ~ 'misaha'")]
    assert len([text for text in records if '"version": 2' in text]) == 3
    assert server.secret not in "".join([log, said, *logged, *records, (tmp_path / "report.html").read_text()])

    desk.reopen(tmp_path / "office.qgs")  # as it was saved before Adjust again
    assert desk.verdict[:6] == "Passed"


def test_tables_given_as_connection_strings_leave_no_password_behind(desk, server, office, tmp_path, monkeypatch):
    desk.close_project()
    monkeypatch.setattr(passwords, "_known", {})
    given = {
        "OBSERVATIONS": f"postgres://{server.source('book', key='gid', host='localhost')}",
        "CONTROL": f"postgres://{server.source('control', 'geom', 'id', host='localhost')}",
    }
    log = desk.run("adjustnetwork", **given, REPORT=str(tmp_path / "report.html"))
    desk.tick()
    desk.adjust_again()
    assert desk.verdict[:6] == "Passed"
    assert server.secret not in log + desk.layer().customProperty("misaha/run") + (tmp_path / "report.html").read_text()


def test_a_refusal_quotes_no_password(run, server, office):
    said = run.refusal("adjustnetwork", f"postgres://{server.source('missing')}")
    assert ("missing" in said, server.secret in said) == (True, False)


def test_a_failure_in_the_second_table_leaves_the_first_and_the_report_alone(desk, server, office, tmp_path):
    desk.run("adjustnetwork", **office, **outputs(server, tmp_path))
    server.execute("ALTER TABLE lines ADD CHECK (status <> 'excluded')")
    before = rows(stored_points(server)), (tmp_path / "report.html").read_text()
    desk.tick()
    said = desk.adjust_again()
    assert ("violates check constraint" in said, len(said) < 400, server.secret in said) == (True, True, False), said
    assert (rows(stored_points(server)), (tmp_path / "report.html").read_text()) == before


def test_marking_sets_use_in_the_database_once_it_is_saved(desk, server, office):
    desk.run("adjustnetwork", **office)
    desk.tick()
    desk.dock.mark.click()
    assert server.execute("SELECT count(*) FROM book WHERE NOT use") == [[0]]
    assert desk.project.mapLayer(office["OBSERVATIONS"]).commitChanges()
    assert server.execute("SELECT station, target FROM book WHERE NOT use") == [["K3", "P5"]]
    desk.tick(ticked=True)
    desk.adjust_again()
    assert desk.verdict[:6] == "Passed"


def test_a_colleagues_edit_shows_the_run_as_out_of_date(desk, server, office, monkeypatch):
    monkeypatch.setattr(freshness, "DATABASES_EVERY", 0.2)
    desk.run("adjustnetwork", **office)
    server.execute("UPDATE control SET height = height + 0.001 WHERE id = 'K1'")
    wait_until(lambda: desk.verdict.startswith("Out of date"))
    server.execute("UPDATE control SET height = 212.350 WHERE id = 'K1'")
    wait_until(lambda: desk.verdict.startswith("Not passed"))


@pytest.mark.parametrize("through_a_view", [False, True])
def test_an_output_may_not_replace_the_control_under_another_name_for_the_server(run, server, office, through_a_view):
    if through_a_view:
        server.execute("CREATE VIEW known AS SELECT * FROM control")
        office["CONTROL"] = f"postgres://{server.source('known', 'geom', 'id')}"
    target = f"postgis:{server.source('control', 'geom', host='localhost')}"
    assert "would overwrite control" in run.refusal(
        "adjustnetwork", office["OBSERVATIONS"], office["CONTROL"], POINTS=target
    )
    assert server.execute("SELECT count(*) FROM control") == [[4]]


def test_names_and_cells_stay_text_in_sql(run, server, office):
    name = "x'); DROP TABLE book; --\\"
    path = Path(run.file([{"id": name, "easting": 1, "northing": 2}]))
    result = run("importfieldbook", INPUT=path, CONTROL=f"""postgres://{server.source("it's odd", "geom")}""")
    assert [row["id"] for row in rows(result["CONTROL"])] == [name]
    assert server.execute("SELECT count(*) FROM book") == [[43]]


def test_a_job_that_is_opened_calls_no_server_until_its_table_is_loaded(desk, server, office, tmp_path, monkeypatch):
    desk.run("adjustnetwork", **office, **into(tmp_path / "job.gpkg"))
    desk.close_project()
    monkeypatch.setattr(passwords, "_known", {})
    server.execute("DELETE FROM book WHERE gid = 1")
    desk.project.addMapLayer(saved(tmp_path / "job.gpkg", "points"))
    desk.settle()
    assert "Not checked for changes until it is loaded: book, control" in desk.dock.reasons.text()
    desk.project.addMapLayer(QgsVectorLayer(server.source("book", key="gid"), "book", "postgres"))
    wait_until(lambda: desk.verdict.startswith("Out of date"))
