"""A workbook is read as its author sees it, from a file or from a loaded layer."""

import math
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from workbooks import Formatted, Raw, ods, xlsx

from misaha.engines.common.errors import InputError
from misaha.formats.tables.workbook import READERS

CONTROL = "id,easting,northing\nA,1000,2000\nB,1000,2100\n"
HEADER = ["station", "target", "direction_deg", "distance"]
BOOK = [HEADER, ["A", "B", "0 00 00", 100], ["A", 1, "45 30 20", 100]]
POINTS = [["id", "easting", "northing"], ["A", 1000, 2000], ["B", 1000, 2100]]


def polar(degrees, minutes, seconds, length=100):
    bearing = math.radians(degrees + minutes / 60 + seconds / 3600)
    return pytest.approx([1000 + length * math.sin(bearing), 2000 + length * math.cos(bearing)], abs=1e-6)


def convert(run, table, **options):
    return run("convertcoordinates", INPUT=table, SOURCE_GRID=1, TARGET_GRID=1, **options)


@pytest.mark.parametrize("form", [46, 21, 47, 22, "[h]:mm:ss.0", '[h]"°"mm"\'"ss\\"', "[$-F400]h:mm:ss\\ AM/PM"])
def test_an_angle_kept_as_a_time_keeps_its_degrees(run, tmp_path, form):
    days = (123 + 15 / 60 + 40.5 / 3600) / 24
    book = xlsx(
        tmp_path / "book.xlsx", [HEADER, ["A", "B", Formatted(0, form), 100], ["A", 1, Formatted(days, form), 100]]
    )
    assert run("detailpoints", book, CONTROL).place("1") == polar(123, 15, 40.5)


def test_an_angle_kept_as_a_time_in_an_ods(run, tmp_path):
    book = ods(tmp_path / "book.ods", [HEADER, ["A", "B", "PT00H00M00S", 100], ["A", 1, "PT123H15M40.5S", 100]])
    assert run("detailpoints", book, CONTROL).place("1") == polar(123, 15, 40.5)


def test_formats_that_add_to_a_numbers_meaning(run, tmp_path):
    shot = ["A", Formatted(7, "000"), Formatted(453020.5, '0"°"00"\'"00.0\\"'), Formatted(50000, '0" mm"')]
    rounded = ["A", 8, Formatted(12.345678, "0.0"), Formatted(99.9996, "#,##0.00;[Red]-#,##0.00")]
    result = run("detailpoints", xlsx(tmp_path / "book.xlsx", [*BOOK, shot, rounded]), CONTROL)
    assert result.place("007") == polar(45, 30, 20.5, 50)
    assert result.place("8") == polar(12.345678, 0, 0, 99.9996)


def test_dates_are_pointed_out_as_ids_and_refused_as_numbers(run, tmp_path):
    rows = [POINTS[0], [Formatted(45293, 16), 615000, 811000]]
    result = convert(run, xlsx(tmp_path / "ids.xlsx", rows))
    assert list(result.points) == ["2024-01-02"]
    assert "column id holds dates" in result.log
    book = xlsx(tmp_path / "book.xlsx", [*BOOK, ["A", 2, 10, Formatted(45424, "dd\\.mmm")]])
    assert "row 4, column distance, “2024-05-12”: a spreadsheet has made a date" in run.refusal(
        "detailpoints", book, CONTROL
    )


@pytest.mark.parametrize("cell", ['<c r="D4"><f>B1*2</f></c>', '<c r="D4" t="e"><v>#REF!</v></c>'])
def test_a_formula_with_no_value_is_not_a_blank(run, tmp_path, cell):
    book = xlsx(tmp_path / "book.xlsx", [*BOOK, ["A", 2, 10, Raw(cell)]])
    assert "row 4, column distance" in run.refusal("detailpoints", book, CONTROL)


@pytest.mark.parametrize("write", [xlsx, ods])
def test_a_title_a_merged_header_and_a_note_beside(run, tmp_path, write):
    rows = [
        ["كشف الأرصاد"],
        [],
        ["المحطة", "الهدف", "القراءة الأفقية", None, None, "المسافة"],
        [None, None, "°", "'", '"', "سم"],
        ["A", "B", 0, 0, 0, 10000, None, "غائم"],
        [None, 1, 45, 30, 20, 10000],
        [None] * 7 + ["checked"],
    ]
    result = run("detailpoints", write(tmp_path / f"book.{write.__name__}", rows), CONTROL)
    assert result.place("1") == polar(45, 30, 20)
    assert [row["row"] for row in result.rows()] == [5, 6]


def test_a_height_merged_over_rows_holds_for_each_but_a_distance_does_not(run, tmp_path):
    rows = [
        ["station", "target", "azimuth_deg", "zenith_deg", "slope_distance", "ht"],
        ["A", 1, 0, 90, 10, 1.5],
        [None, 2, 90, 90, 10],
        [None, 3, 180, 90],
    ]
    book = xlsx(tmp_path / "book.xlsx", rows, merged=["A2:A4", "F2:F4", "E3:E4"], hidden=[3])
    result = run("detailpoints", book, "id,x,y,z\nA,0,0,20\n")
    assert {name: row["height"] for name, row in result.points.items()} == pytest.approx(
        {"A": 20, "1": 18.5, "2": 18.5}
    )
    assert "rows 3 are hidden" in result.log


@pytest.mark.parametrize("write", [xlsx, ods])
def test_one_workbook_gives_both_tables_and_names_the_sheets_left(run, tmp_path, write):
    second = [HEADER, BOOK[1], ["A", 2, "90 00 00", 50]]
    sheets = {"Cover": [["Job 12"]], "Day 1": BOOK, "Control": POINTS, "Day 2": second}
    path = write(tmp_path / f"job.{write.__name__}", sheets)
    result = run("detailpoints", path, path)
    assert (list(result.points), result.place("1")) == (["A", "B", "1"], polar(45, 30, 20))
    assert "only sheet Day 1 was read. These sheets seem to hold such a table too: Day 2." in result.log
    assert "sheet Control was read" in result.log
    named = run("detailpoints", f"{path}|layername=Day 2", path)
    assert (named.place("2"), "Day 1" in named.log) == (polar(90, 0, 0, 50), False)


def test_a_hidden_sheet_gives_way_and_a_refusal_names_the_sheet(run, tmp_path):
    path = xlsx(tmp_path / "job.xlsx", {"Old": [HEADER, BOOK[1]], "New": BOOK}, hidden=["Old"])
    assert run("detailpoints", path, CONTROL).place("1") == polar(45, 30, 20)
    path = xlsx(tmp_path / "odd.xlsx", {"Cover": [["Job"]], "Shots": [["Stn No", *HEADER[1:]], BOOK[1]]})
    message = run.refusal("detailpoints", path, CONTROL)
    assert "Its columns are: Stn No" in message
    assert "sheet Shots" in message


@pytest.mark.parametrize("write", [xlsx, ods])
@pytest.mark.parametrize("above", [[], [["Title"], []], [[], []], [[], ["Title"], [], []]])
def test_a_loaded_sheets_selection_and_edits_are_followed(run, project, tmp_path, write, above):
    rows = [*above, ["station", "target", "azimuth", "distance"], ["A", "P", "10 00 00", 1], []]
    rows += [[None, "Q", "45 30 20", 2], [None, "R", "30 00 00", 3]]
    layer = QgsVectorLayer(str(write(tmp_path / f"book.{write.__name__}", rows)), "book", "ogr")
    project.addMapLayer(layer)
    (fid,) = (feature.id() for feature in layer.getFeatures() if feature[1] == "Q")
    layer.selectByIds([fid])
    layer.startEditing()
    layer.changeAttributeValue(fid, 3, 100)
    result = run("detailpoints", QgsProcessingFeatureSourceDefinition(layer.id(), True), CONTROL)
    layer.rollBack()
    assert (list(result.points), result.place("Q")) == (["A", "Q"], polar(45, 30, 20))


def test_the_empty_cells_that_fill_an_ods_cost_nothing(tmp_path):
    wide = Raw('<table:table-cell table:number-columns-repeated="16380"/>')
    rest = Raw(f'<table:table-row table:number-rows-repeated="1048000">{wide}</table:table-row>')
    twice = Raw('<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="5"/>')
    (sheet,) = READERS[".ods"](ods(tmp_path / "book.ods", [["A", twice, wide], rest, ["B"]]))
    assert (sheet.records, sheet.rows) == ([("A", "5", "5"), ("B",)], [1, 1_048_002])


def test_entities_in_a_workbook_are_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "book.ods", "w") as archive:
        archive.writestr("content.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    with pytest.raises(InputError, match="cannot be read as a workbook"):
        READERS[".ods"](tmp_path / "book.ods")


@pytest.mark.parametrize("write", [xlsx, ods])
@given(st.data())
def test_a_damaged_workbook_gives_sheets_or_an_error_that_names_it(tmp_path, write, data):
    path = write(tmp_path / f"book.{write.__name__}", BOOK)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = data.draw(st.sampled_from(sorted(parts)))
    at = data.draw(st.integers(0, len(parts[name])))
    piece = data.draw(st.sampled_from([b"", b"9999", b"-", b"x", b"<", b"1e999"]))
    parts[name] = parts[name][:at] + piece + parts[name][at + 1 :]
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    try:
        outcome = path.name if isinstance(READERS[path.suffix](path), list) else ""
    except InputError as error:
        outcome = str(error)
    assert path.name in outcome


def test_a_sheet_of_instruments_is_found_whichever_deviations_it_gives(run, tmp_path):
    shots = [["station", "target", "dh", "km", "instrument"], ["A", "P", 1.5, 4, "L1"]]
    levels = [["instrument", "sd_levelling_mm"], ["L1", 3]]
    path = xlsx(tmp_path / "job.xlsx", {"Shots": shots, "Levels": levels, "Control": [["id", "height"], ["A", 10]]})
    result = run("adjustnetwork", path, path, INSTRUMENTS=path)
    assert result.points["P"]["sd_height"] == pytest.approx(0.003 * 4**0.5)
