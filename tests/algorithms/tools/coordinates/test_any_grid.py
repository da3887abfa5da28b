"""Grids that are not plain metres east and north from Greenwich. The jobs are simulated without error."""

import math
import random

import numpy as np
import pytest
import sweep_grids
from earth import Earth, pyproj

from misaha import api
from misaha.engines.geodesy.crs import describe, transform

TWO_RAYS = "station,target,direction_deg,distance\nA,B,0,\nA,P,335.5892602,283.0194\n"
KROVAK = "id,easting,northing,height\nA,1043000,742000,200\nB,1042940,741550,210\n"


def convert(run, rows, source, target, header="id,easting,northing,height", **options):
    return run("convertcoordinates", INPUT=f"{header}\n{rows}\n", SOURCE_CRS=source, TARGET_CRS=target, **options)


def baselines(crs, east, north):
    field = Earth(
        crs, {"A": (east, north, 50), "B": (east + 1500, north + 200, 65), "P": (east + 800, north + 500, 54)}
    )
    field.vector("A", "P")
    field.vector("B", "P")
    return field


def test_a_seeded_sample_of_all_grids_is_right_to_a_millimetre_or_refused():
    right = 0
    for code in random.Random(1).sample(sweep_grids.projected_codes(), 16):
        job = sweep_grids.simulated_job(code)
        kinds = [sweep_grids.outcome(task, code, job)[0] for task in sweep_grids.TASKS.values()]
        assert set(kinds) <= {"right", "refused"}, code
        right += kinds[0] == "right"
    assert right >= 14


@pytest.mark.parametrize("code", [2053, 2277, 8441, 25700, 27572, 31281, 32661, 30200])
def test_odd_grids_are_right_through_the_tool(run, code):
    """Turned axes, feet, Laborde, the meridians of Jakarta, Paris and Ferro, a pole, and links."""
    job = sweep_grids.simulated_job(f"EPSG:{code}")
    result = run("adjustnetwork", job.observations, job.control, CRS=f"EPSG:{code}", VECTOR_CRS=job.vector_crs)
    assert [*result.place("P", 3), *result.place("Q", 3)] == pytest.approx([*job.truth["P"], *job.truth["Q"]], abs=1e-3)
    assert "outside the area of" not in result.log


@pytest.mark.parametrize("reduce", [True, False])
@pytest.mark.parametrize("tool", ["adjustnetwork", "detailpoints"])
def test_angles_on_a_mirrored_grid_are_refused(run, tool, reduce):
    assert "mirrored axes" in run.refusal(tool, TWO_RAYS, KROVAK, CRS="EPSG:5513", REDUCE_TO_GRID=reduce)


def test_a_mirrored_grid_with_no_code_is_refused(run):
    crs = "PROJ:+proj=tmerc +lon_0=15 +x_0=-5000 +ellps=GRS80 +axis=wnu +type=crs"
    assert "mirrored axes" in run.refusal("adjustnetwork", TWO_RAYS, KROVAK, CRS=crs, REDUCE_TO_GRID=False)


def test_levelling_and_conversion_work_on_a_mirrored_grid(run):
    levels = "station,target,height_difference\nA,P,4\nP,B,6\n"
    assert run("adjustnetwork", levels, KROVAK, CRS="EPSG:5513").points["P"]["height"] == pytest.approx(204)
    result = convert(run, "P,-741760,-1042850,", "EPSG:5514", "EPSG:5513")
    assert result.place("P") == pytest.approx([1042850, 741760], abs=1e-3)
    assert result.points["P"]["scale_factor"] == pytest.approx(0.9999, abs=1e-5)
    assert result.points["P"]["convergence"] is None


@pytest.mark.parametrize(
    ("crs", "row", "place"),
    [
        ("EPSG:27572", "P,600800,2430500,54", [2.348128216, 48.872884039]),
        ("EPSG:31281", "P,50800,5230500,624", [11.004001775, 47.211987973]),
    ],
)
def test_with_no_shift_a_longitude_still_counts_from_greenwich(run, crs, row, place):
    result = convert(run, row, crs, "EPSG:4326", DATUM_SHIFT="none")
    assert result.place("P") == pytest.approx(place, abs=1e-8)
    back = run("convertcoordinates", INPUT=result["POINTS"], TARGET_CRS=crs, DATUM_SHIFT="none")
    assert back.place("P", 3) == pytest.approx([float(cell) for cell in row.split(",")[1:]], abs=1e-3)
    assert back.points["P"]["longitude"] == pytest.approx(place[0], abs=1e-8)


def test_geocentric_axes_point_to_greenwich(run):
    result = convert(run, "P,50800,5230500,624", "EPSG:31281", "EPSG:4978", DATUM_SHIFT="none")
    assert result.place("P", 3) == pytest.approx([4261034.419, 828570.045, 4658263.676], abs=0.002)


def test_a_geographic_crs_keeps_its_own_meridian_and_says_so(run):
    result = convert(run, "P,11,47,", "EPSG:4312", "EPSG:4805", "id,longitude,latitude,height", DATUM_SHIFT="none")
    assert result.points["P"]["longitude"] == result.place("P")[0] == pytest.approx(11 + 17 + 40 / 60)
    assert "-17.6666667° from Greenwich" in result.log


def test_a_projection_that_proj_lacks_is_refused_by_name(run):
    wkt = (
        pyproj.CRS(22992)
        .to_wkt()
        .replace('"Transverse Mercator"', '"Folded Paper"')
        .replace('ID["EPSG",9807]', 'ID["X",1]')
    )
    for ends in ((wkt, "EPSG:4229"), ("EPSG:4229", wkt)):
        with pytest.raises(api.InputError, match=r"cannot compute the projection .* “Folded Paper”"):
            transform(*map(describe, ends), np.array([[31.0, 30.0, 0.0]]))


def test_a_compound_crs_takes_baselines_as_its_grid_does(run):
    field = baselines("EPSG:25832", 600_000, 6_640_000)
    result = run("adjustnetwork", field, "AB", CRS="EPSG:5972")
    assert (result.worst(field, 3) < 0.001, "NN2000" in result.report) == (True, True)


def test_heights_are_not_passed_off_as_another_systems(run):
    table = {"INPUT": "id,easting,northing,height\nP,600000,6640000,70\n", "SOURCE_CRS": "EPSG:5972"}
    for target in ("EPSG:6172", "EPSG:4937"):
        assert "different height systems" in run.refusal("convertcoordinates", **table, TARGET_CRS=target)
    assert run("convertcoordinates", **table, TARGET_CRS="EPSG:5973").points["P"]["height"] == 70
    assert "Check that they are in NN2000" in convert(run, "P,600000,6640000,70", "EPSG:25832", "EPSG:5972").log


def test_heights_under_a_compound_crs_in_feet_must_say_their_unit(run):
    levels, crs = "station,target,height_difference_m\nA,P,1\n", "EPSG:8718"
    control = "id,easting,northing,{}\nA,6480000,1840000,100\n"
    assert "height_ft" in run.refusal("adjustnetwork", levels, control.format("height"), CRS=crs)
    result = run("adjustnetwork", levels, control.format("height_ft"), CRS=crs)
    assert result.points["P"]["height"] == pytest.approx(31.48, abs=1e-4)
    assert "heights are upward in metres" in result.log


@pytest.mark.parametrize("frame", ["EPSG:7789", "EPSG:9000", "EPSG:7912", "EPSG:8227", "EPSG:7664"])
def test_itrf_baselines_work_on_the_belts(run, frame):
    """ITRF2014 in its three forms, IGS14, and WGS 84 (G1762)."""
    field = baselines("EPSG:22992", 637_000, 815_000)
    result = run("adjustnetwork", field, "AB", CRS="EPSG:22992", VECTOR_CRS=frame)
    assert (result.worst(field, 3) < 0.001, result["PASSED"]) == (True, True)
    assert "EPSG:7697" in result.report


def test_itrf_positions_are_as_wgs_84_ones_and_two_metres_less_sure(run):
    itrf, wgs84 = (convert(run, "P,31.2,30,", crs, "EPSG:22992", "id,lon,lat,h") for crs in ("EPSG:9000", "EPSG:4326"))
    assert math.dist(itrf.place("P"), wgs84.place("P")) < 1e-4
    assert ("ITRF2014 ≈ WGS 84" in itrf["SHIFT"], itrf["SHIFT_ACCURACY"]) == (True, pytest.approx(3.2))


def test_a_shift_that_changes_with_time_says_its_epoch(run):
    assert "applied as at 2020" in convert(run, "P,147,-37,0", "EPSG:7912", "EPSG:7855", "id,lon,lat,height").log


def test_baselines_on_a_datum_with_no_shift_are_told_the_way_out(run):
    crs = "PROJ:+proj=tmerc +lon_0=31 +x_0=500001 +ellps=intl +type=crs"
    field = Earth(crs[5:], {"A": (500_000, 3_300_000, 50), "P": (500_800, 3_300_500, 54)})
    field.rows.append(
        {"station": "A", "target": "P", **dict(zip(("dx", "dy", "dz"), field.position("P") - field.position("A")))}
    )
    assert "set VECTOR_CRS to the grid's own" in run.refusal("adjustnetwork", field, "A", CRS=crs)
    assert run("adjustnetwork", field, "A", CRS=crs, VECTOR_CRS=crs).worst(field, 3) < 0.001
