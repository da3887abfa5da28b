"""The records of FBK, IDEX, Geodimeter and Zeiss's older layouts, on simulated jobs."""

import math

import pytest
from field_files import sight
from more_field_files import ZERO, fbk, geodimeter, idex, polar, r5, rec500

from misaha.engines.common.errors import InputError
from misaha.formats.instruments.book import FieldBook
from misaha.formats.instruments.geodimeter import read as read_geodimeter

FBK = "UNITS METER DMS\nSTN S 1.5\nPRISM 1.3\nBS B 10\n"


@pytest.mark.parametrize(
    ("commands", "wanted"),
    [
        ("AD P 20.30 50", {"direction_deg": 20.5, "distance": 50}),
        ("ad va P -20.30 50 91", {"direction_deg": 339.5, "slope_distance": 50, "zenith_deg": 91}),
        ("AD VD P 20 50 50", {"distance": 50, "zenith_deg": 45}),
        ("HORIZ ANGLE LEFT\nAD P 20 50", {"direction_deg": 340}),
        ("VERT ANGLE NADIR\nAD VA P 20 50 91", {"zenith_deg": 89}),
        ("VERT ANGLE HORIZONTAL\nAD VA P 20 50 -2.30", {"zenith_deg": 92.5}),
        ("DD P -20 50", {"direction_deg": 170}),
        ("ZD P 200 50", {"azimuth_deg": 200}),
        ("BD VA P 20 2 50 90", {"azimuth_deg": 160, "slope_distance": 50}),
        ("BD P 20 3 50", {"azimuth_deg": 200}),
        ("BD P 20 4 50", {"azimuth_deg": 340}),
        ("F2 VA P 200 50 269", {"direction_deg": 200, "zenith_deg": 269}),
        ('F2 P 200 "mast"', {"direction_deg": 20, "code": "mast"}),
        ("UNITS USFOOT GRADS\nAD P 100 3937", {"direction_deg": 90, "distance": 1200}),
        ("UNITS FOOT DECDEG\nAD P 20.30 1000", {"direction_deg": 20.3, "distance": 304.8}),
    ],
)
def test_an_fbk_command_gives_its_readings(read, commands, wanted):
    assert read(FBK + commands).last("P", *wanted) == pytest.approx(tuple(wanted.values()))


@pytest.mark.parametrize("keyed", ["AZ S B 30", "AZ B S 210", "B S B 30 1"])
def test_an_fbk_azimuth_orients_its_setup_from_either_end_before_or_after(read, keyed):
    for text in (f"{keyed}\n{FBK}", f"{FBK}{keyed}\n", f"{keyed}\n{FBK}{FBK}"):
        found = read(f"UNITS METER DMS\n{text}AD P 20 50")
        assert found.lines == [("S", "B"), ("S", "P")]
        assert found.last("B", "direction_deg", "azimuth_deg") == pytest.approx((10, 30))


def test_an_fbk_azimuth_of_another_line_is_an_observation(read):
    assert read(FBK + "AD P 20 50\nAZ P Q 70").last("Q", "station", "azimuth_deg") == ("P", pytest.approx(70))


def test_fbk_points_are_control_unless_they_are_side_shots_and_need_no_height(read):
    found = read(FBK + 'AD P 20 50\nNEZ P 1 2 "100"\nNE SS Q 3 4 5 tree\nNE R 6 7')
    assert [found.place(name) for name in "PQR"] == [(2, 1, None), (4, 3, 5), (7, 6, None)]
    assert found.control == ["P", "R"]


def test_fbk_numbers_its_points_only_when_told_to(read):
    sights = 'AD VA 20 50 91 "100"\nSKIP\nAD 30 60\nAD 99 40 70'
    assert [target for _, target in read(f"{FBK}AP ON 7\n{sights}").lines] == ["B", "7", "9", "99"]
    with pytest.raises(InputError, match=r"row 5.*cut short"):
        read(FBK + sights)


def test_fbk_corrections_draw_a_warning_only_if_they_are_on(read):
    assert read(fbk() + "PRISM CONSTANT 0.00\nCR OFF\nBEG KERB\nEND").warnings == ""
    assert "ATMOS × 1 (from row 14), PRISM × 1" in read(fbk() + "PRISM CONSTANT 30\nATMOS ON").warnings


@pytest.mark.parametrize("turn", [0, 180], ids=["first face", "oriented on the second face"])
def test_idex_stations_at_one_place_are_checked_there_but_are_not_control(read, turn):
    text = idex().replace("1060.0,\t2080.0", "1000.0,\t2000.0")
    for name in "PQR":  # with no control, the circle reads the azimuths of the stored coordinates
        text = text.replace(f"{polar(name)[0] / 0.9:.6f}", f"{(sight(name)[0] + turn) % 360 / 0.9:.6f}")
    text = text.replace("RefHt)\n", f'RefHt)\n9,"mast",0,{100 + turn / 0.9},0,0;\n')
    text = text.replace("END THEODOLITE", 'SETUP\nSTN_NO 1\nSTN_ID "B"\nEND SETUP\nEND THEODOLITE')
    found = read(text)
    assert found.points == {}
    assert "local to each setup" in found.warnings
    assert "3 of 3 agree" in found.log


def test_an_idex_table_is_read_by_its_columns_names_with_commas_or_tabs(read):
    assert read(idex().replace("East, North", "North, East")).place("B")[:2] == (2080, 1060)
    assert read(idex().replace(",\t", "\t")).rows == read(idex()).rows
    assert read(idex()).last("P", "code") == ("a, b",)


def test_an_idex_file_that_is_cut_between_records_draws_a_warning(read):
    assert "cut short" in read(idex().partition("\tEND SLOPE")[0]).warnings


def labels(text):
    return "\n".join(text.split()) + "\n"


@pytest.mark.parametrize(
    ("units", "wanted"),
    [("1111", (18.27, 100)), ("1112", (20.5, 100)), ("1123", (20.3, 30.48)), ("1114", (20.3 * 0.05625, 100))],
)
def test_geodimeters_units_come_from_label_23(read, units, wanted):
    found = read(labels(f"2=S 3=1 23={units} 5=P 7=20.30 11=100"))
    assert found.last("P", "direction_deg", "distance") == pytest.approx(wanted)


@pytest.mark.parametrize(
    "order",
    [
        "5=P 4=a 6=1 7=10 5=Q 4=b 6=2 7=20",
        "4=a 6=1 5=P 7=10 4=b 6=2 5=Q 7=20",
        "5=P 7=10 6=1 4=a 5=Q 7=20 6=2 4=b",
        "5=P 4=a 6=1 7=10 6=2 5=Q 4=b 7=20 6=3 3=9 2=T",
    ],
)
def test_geodimeters_code_and_height_go_to_their_point_in_any_order(read, order):
    found = read(labels(f"23=1112 2=S 3=1.5 {order}"))
    assert [found.last(name, "code", "target_height", "instrument_height") for name in "PQ"] == [
        ("a", 1, 1.5),
        ("b", 2, 1.5),
    ]


def test_geodimeters_two_faces_are_two_rows_and_their_mean_is_none(read):
    found = read(labels("23=1113 2=S 5=P 7=10.1 17=190.2 24=10 11=50 5=Q 17=200 5=R 7=30 7=31"))
    assert [row["direction_deg"] for row in found.rows] == pytest.approx([10, 190.2, 20, 30, 31])
    assert [row.get("distance") for row in found.to("P")] == [50, None]


def test_geodimeters_second_face_with_no_zenith_angle_points_the_same_way_as_its_first():
    book = FieldBook("job")
    read_geodimeter(["23=1113", "2=S", "5=P", "24=90", "17=270"], book)
    assert [math.degrees(shot.reading) % 360 for shot in book.setup.shots] == pytest.approx([90, 90])


def test_geodimeters_own_coordinates_give_the_azimuth_of_an_unknown_backsight(read):
    found = read(geodimeter().replace("37=2080.0\n38=1060.0\n39=52.0\n", ""))
    assert found.last("B", "direction_deg", "azimuth_deg") == pytest.approx((10, ZERO + 10), abs=1e-4)


def test_rec_500_ids_may_end_in_column_14(read):
    units = {"length_unit": 1.0, "angle_unit": "gon"}
    assert read(rec500(id_ends=14), **units).rows == read(rec500(), **units).rows


def test_one_long_code_does_not_move_the_other_ids_of_a_rec_500_file(read):
    found = read(rec500().replace("PK      ", "PKERBING"), length_unit=1.0, angle_unit="gon")
    assert sorted(found.points) == ["B", "P", "Q", "R", "S"]
    assert found.last("P", "code") == ("KERBING",)


def test_zeisss_e_is_a_horizontal_distance(read):
    found = read("For R4|KR      P1|E  50.000 m |Hz 100.0000 grd |h  1.200 m |\n")
    assert found.last("P1", "distance", "direction_deg") == pytest.approx((50, 90))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (FBK + "AD VA P 20 50", "row 5.*cut short"),
        (FBK + "NEZ P 1 2 3.O5", "not a number"),
        (FBK + "BD P 20 5 50", "quadrant"),
        (FBK + "UNITS METER TURNS", "TURNS"),
        (idex().replace("East", "Ost"), "lacks the columns East"),
        (idex().replace("GRADS", "TURNS"), "TURNS"),
        (idex().replace(",\t1.3;", ";"), "cut short"),
        (idex().replace('\t3,\t"Q"', '\t2,\t"Q"'), "used twice"),
        (labels("5=A 37=1 38=2"), "no unit of length"),
        (labels("23=1152 5=A 37=1 38=2"), "1152"),
        (r5()[:58], "cut short"),
        (rec500(), "no unit of length"),
        (rec500().replace("    52.000 ", "    52.0"), "cut short"),
        (rec500().replace(" 1030.000", "  1030.000"), "out of their columns"),
    ],
    ids=lambda value: value[:20],
)
def test_a_record_that_cannot_be_read_is_named(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)
