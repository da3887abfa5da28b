"""Mistakes that run through a whole table are named, and a sound table gets no such remark."""

import math
import re

import numpy as np
import pytest
from earth import Earth
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from simulate import Field, scattered

from misaha.engines.common.angles import unpacked

PLACES = scattered("ABCDEF", 3)
SPATIAL = ("direction", "slope_distance", "zenith")
LOOP = "from,to,dh,{header}\nA,B,1.000,{0}\nB,C,1.000,{1}\nC,A,-2.006,{0}\n"
BENCHMARK = "id,height\nA,10\n"


def polars(*kinds, **heights):
    return Field(PLACES, 1, 1.0).around("A", "BCDEF", *(kinds or SPATIAL), **heights)


def link():
    return Field(PLACES, 1, 1.0).along("ABCDEF", "direction", "distance")


def packed(degrees):
    minutes, seconds = divmod(round(degrees * 3600, 1), 60)
    return minutes // 60 + minutes % 60 / 100 + seconds / 1e4


def swapped(row):
    row["easting"], row["northing"] = row["northing"], row["easting"]


def in_feet(row, *names):
    row.update({name: row[name] / 0.3048 for name in names})


MISREADINGS = {
    "easting and northing are swapped": (None, swapped),
    "count anticlockwise": (lambda row: row.update(direction_deg=360 - row["direction_deg"]), None),
    "the lengths are in feet": (lambda row: in_feet(row, "distance"), None),
    "the control is in feet": (None, lambda row: in_feet(row, "easting", "northing")),
    "in degrees, not gon": (lambda row: row.update(direction_gon=row.pop("direction_deg")), None),
    "packed as DDD.MMSS, not": (lambda row: row.update(direction_deg=packed(row["direction_deg"])), None),
}


def log_or_refusal(run, *arguments, **parameters):
    try:
        result = run(*arguments, **parameters)
    except QgsProcessingException as error:
        return str(error)
    assert not result["PASSED"]
    return result.log


@pytest.mark.parametrize("cause", MISREADINGS)
@pytest.mark.parametrize(
    ("tool", "options"), [("traverse", {}), ("adjustnetwork", {}), ("adjustnetwork", {"BLUNDERS": 1})]
)
def test_a_misread_table_is_named(run, tool, options, cause):
    field = link()
    control = field.control("ABEF", heights=False)
    for rows, spoil in zip((field.rows, control), MISREADINGS[cause]):
        for row in rows if spoil else ():
            spoil(row)
    assert cause in log_or_refusal(run, tool, field, control, **options)


@pytest.mark.parametrize("tool", ["traverse", "adjustnetwork"])
def test_one_gross_error_is_no_misreading(run, tool):
    field = link()
    field.rows[4]["direction_deg"] = (field.rows[4]["direction_deg"] + 20) % 360
    assert "Everything fits" not in log_or_refusal(run, tool, field, "ABEF")


def test_a_wild_misfit_with_no_known_cause_points_to_the_units(run):
    field = Field(PLACES, 1, 1.0)
    for station in PLACES:
        field.around(station, [name for name in PLACES if name != station], *SPATIAL)
    for row in field.rows:
        row["direction_gon"] = row.pop("direction_deg")
    assert "Check the units of the angles and lengths" in run("adjustnetwork", field, "AB").log


def test_a_small_blunder_is_not_blamed_on_a_mirror_image_that_fits_as_well(run):
    field = Field(PLACES, 1, 1.0)
    for station in "ABC":
        field.around(station, "ABC".replace(station, ""), "direction", "distance")
    field.rows[0]["distance"] += 0.025
    result = run("adjustnetwork", field, "AB", BLUNDERS=1)
    assert "after setting observations aside: 1" in result.log
    assert result["PASSED"]


def test_a_wrong_point_or_bearing_within_a_traverse_is_named(run):
    field = Field(scattered("RABCDET", 5), 1, 1.0).along("RABCDET", "direction", "distance")
    control = field.control("RACET")
    control[2]["easting"] += 5
    shift = re.search(
        r"closes if C is not held, and puts it (\S+) m", run("traverse", field, control, ROUTE="A-B-C-D-E").log
    )
    assert float(shift[1]) == pytest.approx(5, abs=0.02)
    field.sight("C", "D", "azimuth")["azimuth_deg"] += 0.5
    assert "known bearing at C is not held" in run("traverse", field, "RAET").log


@given(st.integers(0, 359), st.integers(0, 59), st.integers(0, 599))
def test_unpacking_gives_the_angle_that_was_meant(whole, minutes, tenths):
    written = np.radians([float(f"{whole}.{minutes:02}{tenths:03}"), whole + 0.7])
    meant, impossible = unpacked(written)
    assert math.degrees(meant) == pytest.approx(whole + minutes / 60 + tenths / 36_000, abs=1e-9)
    assert math.isnan(impossible)


@pytest.mark.parametrize(
    ("header", "short", "long"),
    [("dist_km", 1, 4), ("distance", 1000, 4000), ("length", 1000, 4000), ("المسافة (كم)", 1, 4)],
)
@pytest.mark.parametrize("tool", ["adjustnetwork", "levellingloops"])
def test_a_levelled_lines_distance_is_its_length(run, tool, header, short, long):
    result = run(tool, LOOP.format(short, long, header=header), BENCHMARK)
    assert [result.points[name]["height"] for name in "BC"] == pytest.approx([11.001, 12.005], abs=1e-7)
    assert "lengths of the levelled lines" in result.log
    assert result["PASSED"]


def test_distances_that_fix_positions_stay_distances(run):
    field = Field(PLACES).around("D", "ABC", "distance", "height_difference")
    rows = [{name: value for name, value in row.items() if not name.startswith("sd_")} for row in field.rows]
    assert run("adjustnetwork", rows, field.control("ABC")).worst(field, 3) < 1e-4
    assert "datum is missing" in run.refusal("adjustnetwork", LOOP.format(9, 9, header="hd"), BENCHMARK)


def test_a_ditto_mark_is_no_point_when_lines_are_counted(run):
    table = "from,to,dh,distance\nP,A,0,50\n//,B,0,50\n//,C,0,50\n"
    result = run("adjustnetwork", table, "id,x,y,z\nA,50,0,5\nB,0,50,5\nC,-30,-40,5\n")
    assert result.place("P", 3) == pytest.approx([0, 0, 5], abs=1e-6)


def test_a_sound_table_gets_no_warning(run):
    field = polars(hi=1.5, ht=1.8).around("B", "AC", *SPATIAL, hi=1.4, ht=1.8)
    field.around("A", "BC", *SPATIAL, hi=1.5, ht=1.8)
    assert ".csv" not in run("adjustnetwork", field, "AB").log


@pytest.mark.parametrize("column", ["instrument_height", "target_height"])
def test_a_height_on_the_first_row_alone_warns(run, column):
    field = polars(hi=1.5, ht=1.8)
    for row in field.rows[1:]:
        del row[column]
    assert f"column {column} is blank in rows 3, 4, 5, 6" in run("detailpoints", field, "AB").log


def test_a_station_set_up_again_warns(run):
    field = polars().around("B", "AC", *SPATIAL)
    field.zeros.clear()
    field.around("A", "BC", *SPATIAL)
    assert "earlier rows: A (row 9)" in run("adjustnetwork", field, "AB").log


def test_packed_angles_read_as_decimals_warn(run):
    places = scattered("ABCDEFGHIJKL", 2)
    field = Field(places).around("A", list(places)[1:], "direction", "distance")
    assert "look packed" not in run("detailpoints", field, "AB").log
    for row in field.rows:
        row["direction_deg"] = packed(row["direction_deg"])
    assert "look packed" in run("detailpoints", field, "AB").log


@pytest.mark.parametrize(("column", "factor"), [("zenith_gon", 1), ("zenith_deg", 1 / 0.9)])
def test_zenith_angles_in_the_wrong_unit_warn(run, column, factor):
    field = Field({name: (*place[:2], 5) for name, place in PLACES.items()}).around("A", "BCDEF", *SPATIAL)
    for row in field.rows:
        row[column] = row.pop("zenith_deg") * factor
    assert "level in another unit" in run("detailpoints", field, field.control("AB", heights=False)).log


def test_deviations_in_unmarked_millimetres_warn(run):
    field = link()
    for row in field.rows:
        row["sd_distance"] = 2
    assert "column sd_distance was read in metres" in run("adjustnetwork", field, "ABEF").log


def test_rows_pasted_twice_warn(run):
    field = polars()
    field.rows += field.rows
    assert "rows 7, 8, 9, 10, 11 repeat earlier rows" in run("adjustnetwork", field, "AB").log


def test_degrees_are_not_taken_for_metres(run):
    field = Field(PLACES).around("F", "ABC", "direction")
    control = "A,31.2001,30.0501\nB,31.2051,30.0531\nC,31.2081,30.0491\n"
    assert "longitudes and latitudes" in run.refusal("resection", field, "id,x,y\n" + control)
    assert "F" in run("resection", field, "id,x_m,y_m\n" + control).points


SITE = "id,x,y,z\nA,0,0,5\nB,100,0,5\nC,1.5,0,5\n"


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        ("station,target,direction,distance\nA,C,0 0 0,\nA,1,45 0 0,900\n", "uncertain by more than the tolerance"),
        ("station,target,hz,va,sd\nA,B,0 0 0,90 0 0,100\nA,1,45 0 0,0,90\nA,2,5 0 0,90 0 0,9\n", "is 0 in rows 3,"),
        ("station,backsight,target,hz,hd\nA,,B,0 0 0,\nA,C,1,45 0 0,9\n", "rows 3 name a backsight that has no"),
    ],
)
def test_doubtful_detail_shots_warn(run, table, warning):
    assert warning in run("detailpoints", table, SITE).log


@pytest.mark.parametrize(
    "table",
    [
        "station,backsight,target,angle,distance\nA,B,1,45 0 0,9\n,,2,90 0 0,80\n",
        "Stn,Pt,Hz Angle,V Angle,Slope Dist,Inst Ht,Target Ht\nA,B,0 0 0,,,1.5,2\nA,2,90 0 0,90 0 0,80,1.5,2\n",
    ],
)
def test_usual_detail_books(run, table):
    result = run("detailpoints", table, SITE)
    assert result.place("2") == pytest.approx([0, -80], abs=1e-6)
    assert ".csv" not in result.log


def test_angles_without_backsights_may_be_circle_readings(run):
    assert "rename it direction" in run.refusal("detailpoints", "station,target,angle\nA,B,0 0 0\n", SITE)


def test_local_vectors_taken_for_geocentric_ones_warn(run):
    for field, warned in ((Field(PLACES), True), (Earth("EPSG:22992", PLACES), False)):
        for target in "BCDEF":
            field.sight("A", target, "dx", "dy", "dz") if warned else field.vector("A", target)
        assert ("must be geocentric" in run("adjustnetwork", field, "A", CRS="EPSG:22992").log) == warned


def test_covariances_in_unmarked_square_millimetres_warn(run):
    table = "station,target,dx,dy,dz,cov_xx,cov_yy,cov_zz\nA,P,1,2,3,25,25,25\n"
    assert "column cov_xx was read in metres" in run("adjustnetwork", table, SITE).log
