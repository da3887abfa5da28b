"""Trimble JobXML's records, on simulated jobs."""

import numpy as np
import pytest
from field_files import SITE
from more_field_files import (
    BASE,
    COVARIANCE,
    ROVER,
    ZERO,
    geocentric,
    job_file,
    job_grid,
    job_point,
    job_record,
    jobxml,
    polar,
    tags,
)
from pyproj import Transformer

from misaha.engines.common.errors import InputError
from misaha.engines.geodesy.crs import describe

CIRCLE = tags(HorizontalCircle=200, VerticalCircle=90, EDMDistance=50)


def test_deleted_records_and_means_stay_out(read):
    more = job_point("X", Deleted="true", Circle=CIRCLE) + job_point("Y", Deleted="true", Grid=job_grid((1, 2, 3)))
    found = read(jobxml(more=more + job_point("P", "m", Method="MeanTurnedAngle", MTA=CIRCLE)))
    assert [target for _, target in found.lines] == ["B", "P", "Q", "R"]
    assert "Y" not in found.points
    assert "Deleted × 2, MTA × 1" in found.log


def test_a_mean_with_no_sights_behind_it_and_an_unknown_record_draw_a_warning(read):
    found = read(jobxml(more=job_point("X", MTA=CIRCLE) + job_record("TiltRecord", "z")))
    assert "MTA × 1" in found.warnings
    assert "TiltRecord × 1" in found.warnings


def test_an_atmosphere_that_the_distances_hold_is_not_applied_again(read):
    found = read(jobxml().replace("<PPM>", "<ApplyPPMToRawDistances>false</ApplyPPMToRawDistances><PPM>"))
    assert found.polar("R")[2] == pytest.approx(polar("R")[2] / 1.00004, abs=1e-5)


def test_a_sight_takes_the_target_that_it_refers_to_and_not_the_last(read):
    more = job_record("TargetRecord", "u", PrismConstant=0, TargetHeight=2) + job_point(
        "X", Circle=CIRCLE, TargetID="t"
    )
    assert read(jobxml(more=more)).last("X", "slope_distance", "target_height") == pytest.approx(
        (49.972, 1.3), abs=1e-5
    )
    with pytest.raises(InputError, match="TargetRecord “v”"):
        read(jobxml(more=more.replace(">t<", ">v<")))


def test_a_blank_height_and_changed_weather_draw_warnings(read):
    text = jobxml(more=job_point("X", Circle=CIRCLE, Temperature=40, Pressure=1000))
    found = read(text.replace("<TargetHeight>1.3", "<TargetHeight>"))
    assert "height is missing" in found.warnings
    assert "weather changed" in found.warnings


def test_a_keyed_azimuth_orients_a_setup_but_a_resections_does_not(read):
    text = jobxml().replace(job_point("B", Method="Coordinates", Grid=job_grid(SITE["B"])), "")
    assert read(text).last("B", "direction_deg", "azimuth_deg") == pytest.approx((10, ZERO + 10))
    second_face = text.replace(tags(Face1HorizontalCircle=10), tags(Face2HorizontalCircle=190))
    assert read(second_face).last("B", "direction_deg", "azimuth_deg") == pytest.approx((10, ZERO + 10))
    resected = read(
        jobxml()
        .replace("<StationName>", tags(StationType="StandardResection") + "<StationName>")
        .replace("Coordinates", "Resection", 1)
    )
    assert resected.control == ["B"]
    assert resected.last("B", "azimuth_deg") == (None,)


def test_the_jobs_own_choice_among_a_names_records_is_kept(read):
    moved = job_grid((1060.0, 2080.2, 52.0))
    chosen = f"<Reductions><Point>{tags(ID='c', Name='B', Grid=moved)}</Point></Reductions>"
    found = read(jobxml(more=job_point("B", "c", Method="Coordinates", Grid=moved), rest=chosen))
    assert found.place("B") == (1060.0, 2080.2, 52.0)
    assert "own choice was kept: B" in found.warnings


def test_coordinates_on_a_grid_agree_through_the_jobs_scale_and_height(read):
    scale, high = 0.9996 * 6371 / 6373, 1950
    text = jobxml({"R": SITE["R"]}).replace(
        job_grid(SITE["R"]), job_grid((1000 - 180 * scale, 2000 - 110 * scale, 61 + high))
    )
    text = text.replace(job_grid(SITE["S"]), job_grid((1000, 2000, 50 + high)))
    system = tags(Projection=tags(ApplySeaLevelCorrection="true"), CombinedScaleFactor=tags(Scale=0.9996))
    assert "do not follow" in read(text).warnings
    found = read(text.replace("</JOBFile>", tags(Environment=tags(CoordinateSystem=system)) + "</JOBFile>"))
    assert found.warnings == ""
    assert found.polar("R")[2] == pytest.approx(polar("R")[2])


def rtk(solution="Fix"):
    """The base's antenna is 1.6 m above its mark, and the rover's 2.1 m."""

    def position(place):
        return tags(Latitude=place[1], Longitude=place[0], Height=place[2])

    delta = geocentric(*np.add(ROVER, (0, 0, 2.1))) - geocentric(*np.add(BASE, (0, 0, 1.6)))
    records = (
        job_point("A", Method="Coordinates", WGS84=position(BASE))
        + job_record("AntennaRecord", "1", MeasuredHeight=1.5, ReducedHeight=1.6)
        + job_record("ReferenceRecord", "2", PointName="A", AntennaID=1)
        + job_record("AntennaRecord", "3", MeasuredHeight=2, ReducedHeight=2.1)
        + job_point(
            "R",
            Method="GpsStaticObservation",
            SurveyMethod=solution,
            ReferenceRecordID=2,
            AntennaID=3,
            ECEFDeltas=tags(**dict(zip(("DeltaX", "DeltaY", "DeltaZ"), delta))),
            QualityControl2=tags(
                **{f"VCV{axes}": v for axes, v in zip(["xx", "xy", "xz", "yy", "yz", "zz"], COVARIANCE)}
            ),
        )
        + job_point(
            "V",
            Method="GpsRTKQuickMark",
            SurveyMethod="NetworkFix",
            AntennaID=3,
            ECEF=tags(**dict(zip("XYZ", geocentric(*np.add(ROVER, (0, 0, 2.1)))))),
        )
    )
    reduced = tags(Point=tags(ID="R", Name="R", SurveyMethod=solution, WGS84=position(ROVER)))
    return job_file(records, tags(Reductions=reduced)), delta


def test_an_rtk_vector_runs_between_the_antennas_and_its_points_are_the_marks(read):
    text, delta = rtk()
    found = read(text, crs=describe("EPSG:32636"))
    assert found.last("R", "dx", "dy", "dz", "instrument_height", "target_height") == pytest.approx((*delta, 1.6, 2.1))
    assert found.last("R", "cov_xx", "cov_xy", "cov_xz", "cov_yy", "cov_yz", "cov_zz") == pytest.approx(COVARIANCE)
    assert "1 of 1 agree" in found.log
    true = (*Transformer.from_crs(4326, 32636, always_xy=True).transform(*ROVER[:2]), 55)
    assert found.place("R") == pytest.approx(true, abs=1e-4)
    assert found.place("V") == pytest.approx(true, abs=1e-4)
    assert sorted(found.control) == ["A", "R", "V"]


def test_a_float_solution_is_neither_control_nor_in_use(read):
    found = read(rtk("Float")[0], crs=describe("EPSG:32636"))
    assert "R" not in found.control
    assert found.last("R", "use") == (0,)
    assert "not fixed" in found.warnings


def test_staff_readings_give_a_height_difference(read):
    back = tags(VerticalReading=1.5, HorizontalDistance=30, BackSightElevation=10)
    fore = tags(VerticalReading=0.7, HorizontalDistance=20, ForeSightElevation=10.8)
    records = job_point("A", Classification="BackSight", ReducedLevelData=back)
    found = read(job_file(records + job_point("B", Classification="ForeSight", ReducedLevelData=fore)))
    assert found.last("B", "height_difference", "length_km") == pytest.approx((0.8, 0.05))
    assert found.control == ["A"]
    assert "1 of 1 agree" in found.log
