"""The file checks its reader: stored coordinates are computed again, and a difference is named by its pattern."""

import cmath
import math

import pytest
from field_files import JOBS, SITE, packed, sight
from hypothesis import given
from hypothesis import strategies as st

STATION = complex(2000, 1000)


def job(change=lambda line: line, up=lambda line: 0.0, targets="TPQR", head=""):
    """A GTS-7 file whose stored coordinates are the true ones after a change to their lines from the station."""
    text = (
        f"UNITS   M,D\n{head}STN     S,1.5,\nXYZ     1000,2000,50\nBKB     B,36.52116,10.0000\nXYZ     1060,2080,52\n"
    )
    for target in targets:
        azimuth, zenith, slope = sight(target)
        east, north, height = SITE.get(target, target)
        line = complex(north, east) - STATION
        stored = STATION + change(line)
        text += f"SS      {target if target in SITE else 'F'},1.3,\n"
        text += f"SD      {packed(azimuth - 26.869898)},{packed(zenith)},{slope:.4f}\n"
        text += f"XYZ     {stored.imag:.4f},{stored.real:.4f},{height + up(line):.4f}\n"
    return text


def test_agreement_is_counted_and_draws_no_warning(read):
    found = read(job())
    assert "own coordinates, computed again from the readings: 4 of 4 agree" in found.log
    assert "azimuths, computed again from the readings: 1 of 1 agree" in found.log
    assert found.warnings == ""


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda line: line * cmath.rect(1, math.radians(2.5)), "turned by 2°30'00\""),
        (lambda line: line * cmath.rect(1, math.radians(-2.5)), "turned by -2°30'00\""),
        (lambda line: line * 0.3048, "scaled by 0.304800"),
        (lambda line: line + complex(-3, 2), "shifted by +2.000 m east and -3.000 m north"),
        (lambda line: complex(line.imag, line.real), "mirrored, as if easting and northing"),
        (lambda line: line.conjugate() * cmath.rect(1, 1.0), "mirrored, as if the circle"),
        (lambda line: line * (1 - 0.06 / abs(line)), "moved by -0.060 m along the sight"),
        (lambda line: line * cmath.rect(2.005, math.radians(10)), "turned by 10°00'00\" and scaled by 2.00"),
        (lambda line: line + line.real**2 / 100, "no common pattern"),
    ],
)
def test_a_difference_is_named_by_its_pattern(read, change, words):
    warnings = read(job(change)).warnings
    assert "Station S (row 2): 4 of 4 points" in warnings
    assert words in warnings


def test_a_difference_in_height_is_named_with_its_size(read):
    assert "up to 0.200 m away, shifted by -0.200 m in height" in read(job(up=lambda line: -0.2)).warnings
    assert "in height alone" in read(job(up=lambda line: abs(line) / 50)).warnings


def test_one_edited_point_is_named_alone(read):
    found = read(job(lambda line: line + (0.5 + 0.3j) * (abs(line) < 35)))
    assert "3 of 4 agree" in found.log
    assert found.warnings.endswith(": P.")


def test_the_instrument_may_have_applied_its_scale_and_the_curvature(read):
    # At 3 km the Earth falls away by 0.706 m, and refraction gives back 13% of that.
    far = [(4000.0, 2000.0, 50.0)]
    scaled = "SCALE   0.999600,0.999600,0\n"
    assert "4 of 4 agree" in read(job(lambda line: line * 0.9996, head=scaled)).log
    assert "scaled by 0.9996" in read(job(lambda line: line * 0.9996, targets=[*far, "R"])).warnings
    assert "do not follow" not in read(job(up=lambda line: 0.614, targets=far)).warnings
    assert "in height" in read(job(up=lambda line: -0.614, targets=far)).warnings


@given(st.floats(-500, 500), st.floats(2, 500), st.floats(-30, 30))
def test_true_coordinates_always_agree(read, east, south, up):
    assert "2 of 2 agree" in read(job(targets=[(1000 + east, 2000 - south, 50 + up), "P"])).log


def test_a_stored_azimuth_shows_swapped_axes(read):
    text = JOBS["nikon-f1-reads-zero"]["fieldbook"]["text"].replace("ENZ", "NEZ")
    assert "the stored azimuth to B is mirrored" in read(text).warnings


def test_a_sight_to_control_shows_a_wrong_unit(read):
    text = JOBS["nikon-f1-reads-zero"]["fieldbook"]["text"].replace("100.016", "328.136")
    assert "1 of 1 points are stored up to 228" in read(text).warnings


def test_a_later_station_record_is_checked_against_the_shots_that_made_it(read):
    text = JOBS["rw5-repeat-records"]["fieldbook"]["text"] + "OC,OPT,N 1940.000,E {},EL48.500\n"
    assert "own coordinates, computed again from the readings: 1 of 1 agree" in read(text.format(1040)).log
    assert "up to 0.100 m away" in read(text.format(1040.1)).warnings


def test_a_vector_is_checked_against_its_antennas(read):
    text = JOBS["rw5-gnss-vector"]["fieldbook"]["text"]
    assert "stored positions, computed again from the readings: 1 of 1 agree" in read(text).log
    assert "misses its stored position by 1.000 m" in read(text.replace("DZ184", "DZ185")).warnings


def gsi_shots(targets, station, height=0.0):
    text = ""
    for target in targets:
        azimuth, zenith, slope = sight(target, station, height)
        east, north, up = (round(value * 1000) for value in SITE[target])
        text += f"110001+0000000{target} 21.323+{azimuth * 1e5:08.0f} 22.323+{zenith * 1e5:08.0f} "
        text += f"31..00+{slope * 1000:08.0f} 81..00+{east:08d} 82..00+{north:08d} 83..00+{up:08d}\n"
    return text


def test_an_unrecorded_setup_at_another_height_over_the_same_place_is_found(read):
    found = read(gsi_shots("BTP", "S", 1.54) + gsi_shots("QRB", "S", 1.39))
    assert found.place("STATION#1") == pytest.approx((1000, 2000, 51.54), abs=0.001)
    assert found.place("STATION#2") == pytest.approx((1000, 2000, 51.39), abs=0.001)
    assert "6 of 6 agree" in found.log


def test_coordinates_that_cannot_be_checked_are_said_to_be_so(read):
    assert "does not place the stations: STATION" in read(gsi_shots("P", "S")).warnings
    assert "could not be checked" in read(JOBS["m5-marking-elta"]["fieldbook"]["text"]).log
