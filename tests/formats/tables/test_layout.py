"""Headers, sums, decimal marks and lists with no header, as surveyors keep them."""

import math
import tracemalloc

import numpy as np
import pytest

from misaha.engines.common.errors import InputError
from misaha.formats.tables.cells import AngleUnit
from misaha.formats.tables.control import CONTROL, read_control
from misaha.formats.tables.delimited import read_delimited
from misaha.formats.tables.geographic import GEOGRAPHIC, read_geographic
from misaha.formats.tables.lists import CROSSINGS, LEVEL_BOOK, read_crossings, read_level_book
from misaha.formats.tables.observations import OBSERVATIONS
from misaha.formats.tables.sheet import Sheet
from misaha.formats.tables.table import ReadingOptions

ANGLE = math.radians(45 + 30 / 60 + 20 / 3600)
LIST = {"1": [615000.5, 811000.25, 12.5], "E": [615100.5, 811200.75, 13.5]}


@pytest.fixture
def sheet(tmp_path):
    def read(text, schema=OBSERVATIONS, **options):
        path, reading = tmp_path / "table.csv", ReadingOptions(**options)
        path.write_text(text, encoding="utf-8")
        return Sheet(read_delimited(path, schema, reading), schema, reading)

    return read


def values(sheet, name):
    found = sheet.values(name)
    sheet.finish()
    return found.tolist()


def places(survey):
    return dict(zip(survey.points.ids, survey.points.coordinates.tolist()))


def said(sheet):
    return "\n".join(map(str, sheet.notes))


@pytest.mark.parametrize(
    "table",
    [
        "station,target,direction_deg,min,sec,distance\nA,1,45,30,20,100",
        "station,target,direction_deg,mins,secs,distance\nA,1,45,30,20,100",
        "المحطة,الهدف,الاتجاه,,,المسافة\n,,د,ق,ث,م\nA,1,45,30,20,100",
        "station,target,direction,,,distance\nUnits,,dd,mm,ss,mm\n---,---,-,-,-,---\nA,1,45,30,20,100000",
        "station,target,sec,min,direction,distance\nA,1,20,30,45,100",
        "station,target,direction,,,distance\nA,1,45,30,20,100",
        "station,target,direction,field_4,field_5,distance\nA,1,45,30,20,100",
        "station,target,distance,direction,,\nA,1,100,45,30,20",
        "station,target,direction,,,distance\n,,°,',\",(m)\nA,1,45,30,20,100",
        "station,target,direction,,,distance\n,,D,M,S,mm\nA,1,45,30,20,100000",
        "المحطة,الهدف,الاتجاه,,,المسافة\n,,ثانية,دقيقة,درجة,متر\nA,1,20,30,45,100",
        "Job 4,,,,,\n,,Circle,,,Distance\nStation,Target,Direction,,,Horizontal\n,,deg,min,sec,km\nA,1,45,30,20,0.1",
        "Station,Target,Direction,Distance (cm)\nالمحطة,الهدف,الاتجاه,المسافة\nA,1,45 30 20,10000",
        'station,target,direction,distance_cm\n-,-,"° \' """,(cm)\nA,1,45 30 20,10000',
        '"Station\nname",target,"Direction\n(dms)","Distance\n(m)"\nA,1,45.3020,100',
        'Pipe 12" "north\n"station",target,direction,distance\nA,1,45 30 20,100',
    ],
)
def test_headers_over_several_columns_or_rows(sheet, table):
    read = sheet(table)
    assert (read.text("target"), read.unknown) == (["1"], [])
    assert (values(read, "direction"), values(read, "distance")) == (pytest.approx([ANGLE]), pytest.approx([100]))
    assert read.rows.tolist() == [table.count("\n") + 1]


def test_each_angle_takes_its_own_minutes_and_seconds(sheet):
    read = sheet("station,target,hz,min,sec,zenith,min_1,sec_1\nA,1,45,30,20,90,0,36")
    assert np.degrees(values(read, "zenith")) == pytest.approx([90.01])
    assert values(read, "direction") == pytest.approx([ANGLE])


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        ("station,target,direction,,\nA,1,20.5,30,145", {}, "minutes and seconds"),
        ("station,target,direction,,\nA,1,45,30,20", {"angle_unit": AngleUnit.GON}, "one column each"),
        ("station,target,direction_deg,Mn,Sc\nA,B,0,0,0\nA,1,45,30,20", {}, "Mn, Sc look like its minutes"),
        ("station,target,direction_gon,min,sec\nA,1,45,30,20", {}, "one column each"),
        ("station,target,direction\nA,1,45:30:20\nA,2,15:40.5", {}, "“15:40.5”: the degrees seem lost"),
        ("station,target,direction_deg\nA,B,0\nA,1,1.896064815\nA,2,5.13587963", {}, "kept this angle as a time"),
    ],
)
def test_angles_that_would_be_misread_are_refused(sheet, table, options, words):
    with pytest.raises(InputError, match=words):
        values(sheet(table, **options), "direction")


@pytest.mark.parametrize(
    ("angles", "words"),
    [
        (["15:40.5", "30:20.0"], "their degrees are lost"),
        (["0:00:00", "21:30:20", "3:15:40"], "times of day"),
        (["0:00:00", "21:30:20", "123:15:40"], ""),
        (["1.505555556", "5.261111111", "0"], ""),
    ],
)
def test_angles_that_may_have_lost_their_degrees_warn(sheet, angles, words):
    read = sheet("station,target,direction_deg\n" + "".join(f"A,{k},{angle}\n" for k, angle in enumerate(angles)))
    assert len(values(read, "direction")) == len(angles)
    assert words in said(read)
    assert bool(words) == bool(read.notes)


def test_an_unnamed_column_beside_decimal_degrees_is_not_minutes(sheet):
    read = sheet("station,target,direction_deg,,distance\nA,1,45.25,3,100")
    assert (np.degrees(values(read, "direction")), read.unknown) == (pytest.approx([45.25]), ["#4"])


def test_an_unknown_unit_under_a_header_is_not_dropped(sheet):
    read = sheet("from,to,dh,line length\n,,(inch),(km)\nA,1,60,1")
    assert (read.has("height_difference"), read.unknown) == (False, ["dh (inch)"])


def test_a_first_row_of_words_is_not_taken_for_a_second_header(sheet):
    assert sheet("station,target,direction,distance\nA,,,\n,B,0,5").text("station") == ["A", ""]
    assert sheet("station,target,direction,distance\nA,B,x,m").text("target") == ["B"]
    assert read_crossings(sheet("id,a,b,c,d\nP,A,B,C,D", CROSSINGS)) == [("P", list("ABCD"))]


@pytest.mark.parametrize(
    "header",
    [
        "Point,Coordinates,,Level\n,E,N,",
        ",Coordinates,,\nPoint,E,N,Level",
        "Point,Coordinates,,Level\nNo.,Easting,Northing,\n,(m),(m),(m)",
        "Point Name,Grid Easting,Grid Northing,Level",
    ],
)
def test_a_heading_over_the_coordinates(sheet, header):
    table = f"{header}\n1,615000.5,811000.25,12.5\nE,615100.5,811200.75,13.5"
    assert places(read_control(sheet(table, CONTROL))) == LIST


def test_unknown_headers_of_several_words_are_listed(sheet):
    with pytest.raises(InputError, match="Its columns are: Point Name, Local East, Local North"):
        read_control(sheet("Point Name,Local East,Local North\nA,1,2", CONTROL))


def test_latitudes_over_three_columns_with_their_letters(sheet):
    survey = read_geographic(sheet("id,latitude,,,,longitude,,,\nA,30,2,24,S,31,15,0,E", GEOGRAPHIC))
    assert places(survey)["A"][:2] == pytest.approx([31.25, -30.04])


@pytest.mark.parametrize(
    "foot",
    [
        ",المجموع,1.002,2",
        "Total,,1.102,2",
        ",,1.002,2",
        "Σ,Σ,1.002,2\n,check,0.002,\nSurveyor: A. Hassan,,,",
        "Levelled on a windy day",
    ],
)
def test_sums_and_notes_under_a_table_are_left_out_and_listed(sheet, foot):
    read = sheet(f"from,to,dh,km\nA,1,1.500,1\n1,B,-0.498,1\n{foot}")
    assert read.text("target") == ["1", "B"]
    assert "rows 4" in said(read)


def test_each_pages_sums_are_left_out_of_a_level_book(sheet):
    page = "".join(f"P{k},1.{k}00,1.{k}50\n" for k in range(8))
    book = f"id,bs,fs\n{page}Sum,10.800,11.200\n{page},1.000,1.250\nBM,,0.500\n,22.600,24.150\n"
    entries = read_level_book(sheet(book, LEVEL_BOOK))
    assert [entry[0] for entry in entries] == [*range(2, 10), *range(11, 21)]


def test_a_point_may_be_called_total_and_a_change_point_need_no_id(sheet):
    table = "id,x,y,code\nA,1,2,\nB,3,5,total station\nTotal,9,9,\nSUMMIT,4,7,"
    assert list(places(read_control(sheet(table, CONTROL)))) == ["A", "B", "Total", "SUMMIT"]
    assert sheet("from,to,dh\nA,B,1\n,Σ1,2").text("target") == ["B", "Σ1"]
    assert len(read_level_book(sheet("id,bs,fs\nA,1.2,\n,1.3,1.0\n,1.1,0.5\n,,1.5", LEVEL_BOOK))) == 4


def test_staff_readings_that_are_not_metres(sheet):
    book = "id,backsight{0},foresight{0}\nA,1250,\nB,,1500"
    with pytest.raises(InputError, match="no staff is 1250 m long"):
        read_level_book(sheet(book.format(""), LEVEL_BOOK))
    assert read_level_book(sheet(book.format("_mm"), LEVEL_BOOK))[0][2] == 1.25
    read = sheet("id,bs,is,fs,rise,Mid\nA,1.2,,,,\nB,,1.3,,1,\nC,,13.1,,,2\nD,,,1.0,,", LEVEL_BOOK)
    read_level_book(read)
    assert "over 7.6 m in rows 4" in said(read)
    assert "were not used: Mid." in said(read)


def test_a_point_among_decimal_commas_is_unclear_unless_its_column_shows_it(sheet):
    table = "station;target;distance;hi\nA;B;{};1,55\nA;1;1.250;1,55"
    with pytest.raises(InputError, match=r"“1\.250”: unclear"):
        values(sheet(table.format("100")), "distance")
    assert values(sheet(table.format("100.5")), "distance") == [100.5, 1.25]


@pytest.mark.parametrize("name", ["02-Jan", "1/2/2024", "Jan-02", "1.00E+05", "1:02:00"])
def test_ids_that_a_spreadsheet_changed_warn(sheet, name):
    assert "holds dates, times or powers of ten in rows 3." in said(sheet(f"id,z\n1-2,1\n{name},2\n1.1.12,3", CONTROL))


@pytest.mark.parametrize(
    ("table", "order"),
    [
        ("1,811000.25,615000.5,12.5,BM\nE,811200.75,615100.5,13.5,Station", "PNEZD"),
        ("1,615000.5,811000.25,12.5,N\nE,615100.5,811200.75,13.5", "penzd"),
        ("1;811000,25;615000,5;12,5\nE;811200,75;615100,5;13,5", "id, northing, easting, height, code"),
        ("1 811000,25 615000,5 12,5 old iron peg\nE   811200,75 615100,5 13,5", "P N E Z D"),
        ("Job 12\n\n1\t811000.25\t615000.5\t9\t12500\nE\t811200.75\t615100.5\t9\t13500", "id,n,e,-,height_mm"),
        ("1,811000.25,615000.5,12.5,4\nE,811200.75,615100.5,13.5,4", "PNEZ-"),
        ("Nr,Hoch,Rechts,Kote\n1,811000.25,615000.5,12.5\nE,811200.75,615100.5,13.5", "P,N,E,Z"),
        ("id,easting,northing,z\n1,615000.5,811000.25,12.5\nE,615100.5,811200.75,13.5", "PNEZD"),
    ],
)
def test_a_list_with_no_header_is_read_in_the_given_order_and_loses_no_row(sheet, table, order):
    assert places(read_control(sheet(table, CONTROL, order=order))) == LIST


@pytest.mark.parametrize("separator", [",", " ", "\t"])
@pytest.mark.parametrize("order", ["", "NEZ"])
def test_a_lists_order_is_never_guessed(sheet, separator, order):
    table = "1,811000.25,615000.5,12.5,BM\n2,811200.75,615100.5,13.5,TREE".replace(",", separator)
    with pytest.raises(InputError, match=r"has no header.*PNEZD"):
        read_control(sheet(table, CONTROL, order=order))


def test_a_first_row_that_is_mapped_as_a_header_is_a_point_too(sheet):
    columns = {"1": "id", "615000.5": "easting", "811000.25": "northing", "12.5": "height"}
    assert (
        places(read_control(sheet("1,615000.5,811000.25,12.5\nE,615100.5,811200.75,13.5", CONTROL, columns=columns)))
        == LIST
    )
    epochs = sheet("id,2019,2020\nA,1,2", CONTROL, columns={"2020": "height"})
    assert (epochs.text("id"), values(epochs, "height")) == (["A"], [2])


def test_a_note_beside_a_saved_sheet_is_no_stray_separator(sheet):
    assert list(places(read_control(sheet("id,x,y,,\nA,1,2,,checked\nB,3,4,,\n,,,,by hand", CONTROL)))) == ["A", "B"]
    for table in ("id,x,y,code\nA,1,5,2,peg", "id,x,y,\nA,1,2\nB,1,5,2", "id,x,y,\nA,1,5,2\nB,3,5,4"):
        with pytest.raises(InputError, match="more cells than the header"):
            sheet(table, CONTROL)


@pytest.mark.parametrize("row", [0, 1, 2500])
@pytest.mark.parametrize("end", ["", "x"])
def test_memory_follows_the_content(sheet, row, end):
    lines = ["id,easting,northing", *(f"P{k},{k},1" for k in range(5000))]
    lines[row] += "," * 16_384 + end * (row == 0)
    tracemalloc.start()
    count = len(read_control(sheet("\n".join(lines), CONTROL)).points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 5000
    assert peak < 10 * 2**20


def test_a_header_of_two_rows_may_be_repeated_on_each_page(sheet):
    page = "station,target,direction,,\n,,deg,min,sec\nA,{},45,30,20\n"
    assert values(sheet(page.format(1) + page.format(2)), "direction") == pytest.approx([ANGLE] * 2)


def test_the_arithmetic_under_a_level_books_sums(sheet):
    book = "id,bs,fs\nA,1.25,\nB,1.1,0.9\nC,,1.4\n,2.35,2.3\n,2.3,\n,0.05,\n"
    assert [entry[1] for entry in read_level_book(sheet(book, LEVEL_BOOK))] == ["A", "B", "C"]


def test_a_lists_first_point_may_be_blank_and_a_slip_in_its_order_is_named(sheet):
    read = sheet("1,,,,BM\n2,5,6,7,peg", CONTROL, order="id, n, e, hieght, code")
    assert read.text("id") == ["1", "2"]
    assert "no use for the column name hieght" in said(read)


def test_one_stray_byte_does_not_garble_arabic_ids(tmp_path):
    path = tmp_path / "points.csv"
    path.write_bytes("id,z,code\nنقطة,1,\nB,2,caf".encode() + b"\xe9")
    read = Sheet(read_delimited(path, CONTROL, ReadingOptions()), CONTROL, ReadingOptions())
    assert read.text("id") == ["نقطة", "B"]
    assert "damaged character in row 3" in said(read)
