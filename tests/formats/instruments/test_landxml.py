"""LandXML's points and surveys, on simulated jobs and on what Export points writes."""

import math

import pytest
from more_field_files import ZERO, landxml

from misaha.engines.common.errors import InputError

DEGREES = '<Metric linearUnit="meter" angularUnit="decimal degrees" directionUnit="decimal degrees"/>'
SETUP = '<InstrumentSetup id="s" stationName="S" instrumentHeight="1.5"/>'


def document(body, units=DEGREES):
    return f'<x:LandXML xmlns:x="urn:x">{body}<Units>{units}</Units></x:LandXML>'


def raw(target, values, tag="RawObservation"):
    return f'<{tag} targetHeight="1.5" {values}><TargetPoint name="{target}"/></{tag}>'


@pytest.mark.parametrize(("unit", "metres"), [("foot", 0.3048), ("USSurveyFoot", 1200 / 3937), ("millimeter", 0.001)])
def test_points_run_northing_first_in_the_files_unit(read, unit, metres):
    points = '<CgPoints><CgPoint name="A" desc="pin">2000000 1000000</CgPoint>'
    points += '<CgPoints><CgPoint pntRef="A"/></CgPoints></CgPoints>'
    found = read(document(points, f'<Imperial linearUnit="{unit}"/>'))
    assert found.place("A")[:2] == pytest.approx((1e6 * metres, 2e6 * metres), abs=1e-6)
    assert (found.control, found.points["A"]["code"], found.warnings) == (["A"], "pin", "")


@pytest.mark.parametrize(
    ("unit", "angle", "degrees"), [("", "1", math.degrees(1)), ('angularUnit="decimal dd.mm.ss"', "-10.3", 349.5)]
)
def test_angles_are_radians_unless_stated_and_to_the_left_if_negative(read, unit, angle, degrees):
    survey = "<Survey>" + SETUP + raw("P", f'horizAngle="{angle}"') + "</Survey>"
    assert read(document(survey, f'<Metric linearUnit="meter" {unit}/>')).polar("P")[0] == pytest.approx(degrees)


def test_a_backsights_azimuth_is_in_the_unit_of_directions(read):
    found = read(landxml().replace('name="B"', 'name="other"'))
    assert found.last("B", "direction_deg", "azimuth_deg") == pytest.approx((10, ZERO + 10))


def test_setups_that_are_listed_first_keep_their_backsights_and_a_shot_station_is_not_control(read):
    def setup(station, backsight):
        return (
            f'<InstrumentSetup id="{station}" stationName="{station}" instrumentHeight="1.5">'
            f'<Backsight circle="0"><BacksightPoint pntRef="{backsight}"/></Backsight></InstrumentSetup>'
        )

    places = {"S": "0 0", "B": "100 0", "T": "0 50", "P": "20 50"}
    points = "".join(f'<CgPoint name="{name}">{place}</CgPoint>' for name, place in places.items())
    sights = raw("T", 'setupID="S" horizAngle="90" horizDistance="50"') + raw(
        "P", 'setupID="T" horizAngle="90" horizDistance="20"'
    )
    text = document(f"<CgPoints>{points}</CgPoints><Survey>{setup('S', 'B')}{setup('T', 'S')}{sights}</Survey>")
    found = read(text)
    assert found.lines == [("S", "B"), ("S", "T"), ("T", "S"), ("T", "P")]
    assert sorted(found.control) == ["B", "S"]
    assert "2 of 2 agree" in found.log
    with pytest.raises(InputError, match="which setup"):
        read(text.replace('setupID="S"', ""))


def test_deleted_unused_and_second_face_sights(read):
    sights = (
        raw("D", 'horizAngle="1" status="deleted"')
        + raw("U", 'horizAngle="2" unused="true"')
        + raw("F", 'horizAngle="183" directFace="false"')
        + raw("V", 'horizAngle="4" horizDistance="10" vertDistance="-10"')
    )
    found = read(document(f"<Survey>{SETUP}{sights}<GPSVector/></Survey>"))
    assert found.to("D") == []
    assert found.last("U", "use") == (0,)
    assert found.polar("F")[0] == pytest.approx(3)
    assert found.last("V", "zenith_deg", "distance") == pytest.approx((135, 10))
    assert "GPSVector × 1" in found.warnings


def test_reduced_observations_count_only_where_no_raw_one_does(read):
    far = '<InstrumentSetup id="t" stationName="9"><InstrumentPoint pntRef="T"/></InstrumentSetup>'
    sights = raw("P", 'setupID="s" horizAngle="5"') + raw("P", 'horizAngle="5"', "ReducedObservation")
    sights += '<ReducedObservation setupID="s" targetSetupID="t" azimuth="45" horizDistance="12"/>'
    found = read(document(f"<Survey>{SETUP}{far}<ObservationGroup>{sights}</ObservationGroup></Survey>"))
    assert found.lines == [("S", "P"), ("S", "T")]
    assert found.last("T", "azimuth_deg", "distance") == pytest.approx((45, 12))


def test_a_set_on_a_moved_circle_begins_a_setup(read):
    sights = "".join(
        raw(target, f'setID="{k}" horizAngle="{zero + angle}"')
        for k, zero in enumerate((0, 60))
        for target, angle in (("B", 0), ("P", 30))
    )
    found = read(document(f'<Survey>{SETUP}<Backsight><BacksightPoint name="B"/></Backsight>{sights}</Survey>'))
    assert len({row["setup"] for row in found.to("P")}) == 2


@pytest.mark.parametrize(
    ("body", "units", "words"),
    [
        ("<CgPoints><CgPoint name='A'>1</CgPoint></CgPoints>", DEGREES, "a northing, an easting"),
        ("<CgPoints><CgPoint name='A'>1 2</CgPoint></CgPoints>", "", "no unit of length"),
        ("", '<Metric linearUnit="cubit"/>', "cubit"),
        ("<Surfaces/>", DEGREES, "Surfaces × 1"),
    ],
)
def test_what_cannot_be_read_is_named(read, body, units, words):
    with pytest.raises(InputError, match=words):
        read(document(body, units))


@pytest.mark.parametrize("crs", ["EPSG:22992", "EPSG:2229"])
def test_what_export_points_writes_is_read_back(run, tmp_path, crs):
    table = "id,easting,northing,height,code\n007,615120.1234,810045.5678,21.35,<peg>\nنقطة 2,615220,810145.5,,سور\n"
    run("exportpoints", INPUT=table, CRS=crs, OUTPUT=tmp_path / "out.xml")
    result = run("importfieldbook", INPUT=tmp_path / "out.xml", CRS=crs)
    first, second = result.rows("CONTROL")
    assert [(row["id"], row["code"]) for row in (first, second)] == [("007", "<peg>"), ("نقطة 2", "سور")]
    assert (first["easting"], first["northing"], first["height"]) == pytest.approx(
        (615120.1234, 810045.5678, 21.35), abs=1e-4
    )
    assert second["height"] is None
    assert crs in result.log
