"""Trimble's data exchange and RTKLIB's solutions, on a simulated baseline."""

import numpy as np
import pytest
from more_field_files import BASE, COVARIANCE, DELTA, ROVER, geocentric, rtklib, tdef
from pyproj import Transformer

from misaha.engines.common.errors import InputError
from misaha.engines.geodesy.crs import describe

UTM = describe("EPSG:32636")
TERMS = ("cov_xx", "cov_xy", "cov_xz", "cov_yy", "cov_yz", "cov_zz")


def projected(position, code=32636):
    return (*Transformer.from_crs(4326, code, always_xy=True).transform(*position[:2]), position[2])


def test_an_exchanged_vector_runs_from_mark_to_mark_and_only_control_quality_is_control(read):
    found = read(tdef())
    assert found.last("R", "dx", "dy", "dz") == pytest.approx(DELTA, abs=1e-4)
    assert found.last("R", *TERMS) == pytest.approx(COVARIANCE)
    assert not any(found.last("R", "instrument_height", "target_height"))
    assert (found.control, found.place("A"), found.warnings) == (["A"], (326000, 3325000, 25), "")
    assert "1 of 1 agree" in found.log
    assert (
        read(tdef().replace(":", ";").replace("[General]", "[General]\nSeparator=;")).rows[0]["dx"]
        == found.rows[0]["dx"]
    )


def test_a_height_of_lesser_quality_is_not_held(read):
    found = read(tdef().replace(":C:C:U", ":C:U:U"))
    assert found.place("A") == (326000, 3325000, None)
    assert "control quality" in found.warnings


def test_stations_with_no_grid_coordinates_are_projected(read):
    assert read(tdef().replace("3326100:327000:40", "?:?:?"), crs=UTM).place("R") == pytest.approx(
        projected(ROVER), abs=1e-4
    )


def test_a_station_may_lie_south_and_west(read):
    text = tdef().replace("30.06N:31.21E:55.0:3326100:327000:40", "30.06S:69.5W:55:?:?:?")
    found = read(text, crs=describe("EPSG:32719"))
    assert found.place("R") == pytest.approx(projected((-69.5, -30.06, 55), 32719), abs=1e-4)


def test_coordinates_in_feet_are_converted_and_vectors_in_feet_refused(read):
    found = read(tdef().replace("CoordinateUnits=meters", "CoordinateUnits=US survey feet"))
    assert found.place("A")[0] == pytest.approx(326000 * 1200 / 3937, abs=1e-6)
    with pytest.raises(InputError, match="only in metres"):
        read(tdef().replace("DistanceUnits=meters", "DistanceUnits=US survey feet"))


def test_vectors_between_antennas_keep_their_heights_with_a_warning(read):
    found = read(tdef().replace("MarkToMark", "Other"))
    assert found.last("R", "instrument_height", "target_height") == (1.8, 2.0)
    assert "mark to mark" in found.warnings
    assert "misses its stored position by 0.200 m" in found.warnings


@pytest.mark.parametrize("ending", [":D:Fixed", ":E:Float"])
def test_a_disabled_or_float_vector_is_not_in_use(read, ending):
    assert read(tdef().replace(":E:Fixed", ending)).last("R", "use") == (0,)


def axes_at(position):
    """Rows of east, north and up, by differences."""
    steps = [geocentric(*(position + step)) - geocentric(*(position - step)) for step in np.diag([1e-4, 1e-4, 1])]
    return np.array([step / np.linalg.norm(step) for step in steps])


def static_solution(form):
    matrix = np.array(COVARIANCE)[[[0, 1, 2], [1, 3, 4], [2, 4, 5]]]
    base = "30.05 31.2 40"
    if form == "x-ecef(m)":
        axes, place, base = np.eye(3), geocentric(*ROVER), " ".join(map(str, geocentric(*BASE)))
    elif form == "e-baseline(m)":
        axes, place = axes_at(BASE), axes_at(BASE) @ DELTA
    elif form == "latitude(deg)":
        axes, place = axes_at(ROVER)[[1, 0, 2]], (30.06, 31.21, 55)
    else:
        axes, place, base = axes_at(ROVER)[[1, 0, 2]], (30, 3, 36, 31, 12, 36, 55), "30 03 00.0 31 12 00.0 40"
    terms = (axes @ matrix @ axes.T)[[0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]
    values = " ".join(map(str, (*place, 1, 9, *np.sign(terms) * np.sqrt(np.abs(terms)))))
    header = f"% program : RTKPOST\n% pos mode : static\n% ref pos : {base}\n%  GPST {form} Q ns\n"
    return f"{header}2021/01/02 10:00:00.0 {values}\n"


@pytest.mark.parametrize("form", ["latitude(deg)", "latitude(d'\")", "x-ecef(m)", "e-baseline(m)"])
def test_a_static_solution_gives_the_same_points_and_vector_in_every_form(read, form):
    found, name = read(static_solution(form), crs=UTM), "2021/01/02 10:00:00.0"
    assert found.place(name) == pytest.approx(projected(ROVER), abs=1e-4)
    assert found.place("BASE") == pytest.approx(projected(BASE), abs=1e-4)
    assert found.last(name, "dx", "dy", "dz") == pytest.approx(DELTA, abs=1e-4)
    assert found.last(name, *TERMS) == pytest.approx(COVARIANCE, abs=1e-10)


def test_joined_solutions_share_their_base_and_keep_their_rovers_apart(read):
    text = static_solution("latitude(deg)")
    found = read(text + text.replace("30.06", "30.07"), crs=UTM)
    assert found.lines == [("BASE", "2021/01/02 10:00:00.0"), ("BASE", "2021/01/02 10:00:00.0#2")]


def test_a_latitude_just_south_of_the_equator_keeps_its_sign(read):
    found = read("%  UTC,latitude(d'\"),Q\n2137,5.0,-0,30,00.0,33,00,00.0,10,1,8\n", crs=UTM)
    assert found.place("2137 5.0") == pytest.approx(projected((33, -0.5, 10)), abs=1e-4)


def test_only_fixed_epochs_are_control(read):
    found = read(rtklib().replace("   1  11", "   2  11", 1), crs=UTM)
    assert found.control == ["2137 1.000", "2137 2.000"]
    assert "not fixed" in found.warnings


def test_heights_above_the_geoid_are_left_out(read):
    found = read("% (lat/lon/height=WGS84/geodetic,Q=1:fix)\n" + rtklib(), crs=UTM)
    assert found.place("2137 0.000")[:2] == pytest.approx(projected(ROVER)[:2], abs=1e-4)
    assert found.place("2137 0.000")[2] is None
    assert "geoid" in found.warnings


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rtklib(), "Choose a projected CRS"),
        (rtklib()[:-25], "row 4.*cut short"),
        ("% (lat/lon/height=Tokyo/ellipsoidal)\n" + rtklib(), "Tokyo"),
        (rtklib().replace("latitude(deg)", "e-baseline(m)"), "ref pos"),
    ],
)
def test_a_solution_that_cannot_be_placed_is_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)
