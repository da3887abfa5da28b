"""The instrument model, against the deviations that STAR*NET 13 lists and against its formulas."""

import math

import pytest
from other_programs import starnet_job

from misaha.formats.exchange.network_file import read_network_file

SECOND = math.radians(1 / 3600)
CENTRED = "instrument_centering_error 0.003\ntarget_centering_error 0.004\nvertical_centering_error 0.001\n"
LIBRARY = """instrument_name SX12
note as in a published listing
distance_std_err 0.003
edm_ppm 1.5
zenith_std_err 6.064437
instrument_centering_error 0.0015
target_centering_error 0.0015
vertical_centering_error 0.0005
instrument_name Other one
distance_std_err 0.02
"""


def deviations(folder, data, **project):
    return read_network_file(starnet_job(folder, data, **project)).survey.observations.sd.tolist()


def test_library_instruments_give_the_listings_deviations(tmp_path):
    data = ".inst sx12\nDV A-B 106.8333 86-41-24.98\nDV C-D 27.953 95-59-38.21\n"
    data += ".INST Other  one\nD A-C 9\n.INST\nD A-C 9\n"
    sd = deviations(tmp_path, data, library=LIBRARY, adjustment_type="3D", instrument="distance_std_err 0.007")
    assert sd[0:4:2] == pytest.approx([0.0038, 0.0037], abs=5e-5)
    assert [sd[1] / SECOND, sd[3] / SECOND] == pytest.approx([6.22, 8.14], abs=0.01)  # listed to 0.01″
    assert sd[4:] == pytest.approx([0.02, 0.007])


def test_centring_takes_its_lengths_from_an_adjustment_and_not_from_rough_coordinates(tmp_path):
    data = ".2D\nC A 0 0 ! !\nC B 4 0 ! !\nC P 0.4 3.5\nA A-B-P 90-0-0\nA B-P-A 36-52-11.63\nB A-P 90-0-0\n"
    sd = deviations(tmp_path, data, instrument=CENTRED)
    angle = math.sqrt((4 * SECOND) ** 2 + (5**2 * 0.003**2 + (3**2 + 4**2) * 0.004**2) / 12**2)
    acute = math.sqrt((4 * SECOND) ** 2 + (3**2 * 0.003**2 + (4**2 + 5**2) * 0.004**2) / 20**2)
    assert sd == pytest.approx([angle, acute, math.hypot(4 * SECOND, 0.005 / 3)], rel=1e-5)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("D A-B 1000", math.hypot(0.002 + 0.003, 0.005)),
        (".EDM PROP\nD A-B 1000", math.sqrt(0.002**2 + 0.003**2 + 0.005**2)),
        ("D A-B 1000 0.012", 0.012),
        (".ADDC ON\nD A-B 1000 0.012", 0.013),
        (".ADDC ON\nD A-B 1000 !", 0),
        (".UNITS FEETINT\nD A-B 1000 0.01", 0.003048),
        (".UNITS GONS\nB A-B 10 2", 2 * 3.24 * SECOND),
        (".3D\n.DELTA ON\nDV A-B 1000 2", math.sqrt((0.01 + 0.02) ** 2 + 2 * 0.001**2)),
        (".UNITS FEETINT\nL A-B 1 1000", 1e-4 * math.sqrt(304.8)),
    ],
)
def test_each_part_of_the_model(tmp_path, lines, expected):
    instrument = (
        CENTRED + "distance_std_err .002\nedm_ppm 3\ndelta_elev_std_err .01\ndelta_elev_ppm 20\nlevel_std_err 1e-4"
    )
    assert deviations(tmp_path, ".2D\n" + lines, instrument=instrument)[-1] == pytest.approx(expected)


def test_levelling_may_be_weighted_by_turns(tmp_path):
    assert deviations(tmp_path, "L A-B 1 9", instrument="level_section_type TURNS\nlevel_std_err 0.001") == [0.003]
