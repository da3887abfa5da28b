"""The rarer units, and the zeros that angles count from."""

import pytest
from field_files import JOBS, SITE, packed, sight
from instrument_files import m5, sdr

from misaha.engines.survey.survey import Kind
from misaha.formats.instruments.book import FieldBook

RW5 = "MO,AD{},UN1,SF1.0,EC0,EO0.0,AU0\nOC,OPS,N 2000,E 1000,EL50\nBK,OPS,BPX,BS10.0000,BC20.0000\n"


@pytest.mark.parametrize(
    ("unit", "metres"), [("0", 123.456), ("1", 37.6293888), ("6", 12.3456), ("7", 3.76293888), ("8", 1.23456)]
)
def test_gsi_units_of_length(read, unit, metres):
    assert read(f"110001+0000000P 31..0{unit}+00123456\n").polar("P")[2] == pytest.approx(metres)


def test_a_topcon_stream_in_mils(read):
    assert read("_+P_ ?+00100000m0800000+1600000m+00070711t60+00+00103_\n").polar("P") == pytest.approx((90, 45, 100))


def test_m5_in_feet(read):
    assert read(m5("PI1", "", "P", ("SD", "100", "ft"))).polar("P")[2] == pytest.approx(30.48)


@pytest.mark.parametrize(("unit", "metres"), [("2", 1_199_997.6), ("3", 1_200_000)])
def test_sdr_in_either_foot(read, unit, metres):
    text = f"00NMSDR33 V04-04.02     01-Jan-26 10:00 1{unit}3121\n" + sdr("08KI", "A", 3_937_000, 0, 0)
    assert read(text).place("A")[0] == pytest.approx(metres, abs=1e-4)


@pytest.mark.parametrize(("south", "azimuths"), [(0, (10, 30)), (1, (190, 210))])
def test_rw5_azimuths_may_count_from_the_south(read, south, azimuths):
    found = read(RW5.format(south) + "SS,OPS,FPP,AZ30,ZE90,SD5\n")
    assert (*found.last("X", "azimuth_deg"), *found.last("P", "azimuth_deg")) == pytest.approx(azimuths)


def test_an_rw5_deflection_counts_from_the_backsights_line_produced(read):
    assert read(RW5.format(0) + "SS,OPS,FPP,DR30,ZE90,SD5\n").polar("P")[0] == pytest.approx(230)


def test_an_rw5_base_may_be_given_at_the_antennas_reference_point(read):
    text = JOBS["rw5-gnss-vector"]["fieldbook"]["text"]
    text = text.replace("EL30.0000,AG0.0000,PA0.0000,ATAPC", "EL29.9000,AG1.5,PA0.1,ATARP")
    assert "1 of 1 agree" in read(text).log


def test_nikons_opening_sights_under_azimuths_from_the_south(read):
    text = JOBS["nikon-f1-reads-zero"]["fieldbook"]["text"].partition("ST,")[0].replace("North", "South")
    text += "UP,T,,1040,1940,48.5,\nST,S,,B,,1.5,216.52116,216.52116\nF1,B,,,0.0000,,10:00:00\n"
    found = read(text + f"F1,T,,,{packed(sight('T')[0] - 36.869898)},,10:00:00\n")
    assert found.polar("T")[0] == pytest.approx(sight("T")[0] + 180, abs=1e-4)


def test_the_shots_own_coordinates_show_a_circle_whose_zero_is_not_north(run):
    text = "UNITS   M,D\nSTN     S,1.5,\nXYZ     1000,2000,50\n"
    for target in "PQR":
        azimuth, zenith, slope = sight(target)
        text += f"SS      {target},1.3,\nSD      {packed(azimuth - 25)},{packed(zenith)},{slope:.4f}\n"
        text += "XYZ     {},{},{}\n".format(*SITE[target])
    tables = run("importfieldbook", INPUT=run.file(text, ".gt7"))
    found = run("detailpoints", tables["OBSERVATIONS"], tables["CONTROL"])
    assert found.place("R", 3) == pytest.approx(SITE["R"], abs=0.001)


def test_an_offset_moves_a_shot_that_was_recorded_as_distance_and_height_difference():
    book = FieldBook("job")
    shot = book.shot("P", direction=0.0, distance=3.0, height_difference=1.0)
    book.offset(shot, away=1.0, right=3.0, up=0.5)
    assert shot.values == pytest.approx({Kind.DIRECTION: 0.6435011, Kind.DISTANCE: 5, Kind.HEIGHT_DIFFERENCE: 1.5})
