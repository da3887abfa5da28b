"""Public files from other people's jobs, against the values that their instruments stored."""

import re

import pytest
from field_files import Read

AGREEING = {
    "140618BOYA.ASC": [(28, 28)],
    "140618BOYA.GSI": [(68, 68)],
    "180416-4.m5": [(21, 21)],
    "20151130.sdr": [(1, 1)],
    "Trav_19leg.rw5": [(18, 18), (5, 5)],
    "dna_data.gsi": [(1, 1)],
    "jkv.gts7": [(1, 1)],
    "leica_gsi8_ertola.gsi": [(686, 687)],
    "nikon_dtm.tops": [(3, 3)],
    "nikon_raw_v200.tops": [(3, 3)],
    "tps_data.gsi": [(1, 1)],
}
UNCHECKABLE = ["Leica1200.rw5", "sokkia_sdr33.tops"]
SHOTS = {
    "RILIEVO.gsi": 23,
    "leica_gsi16_gurob.gsi": 343,
    "minta.210": 409,
    "network.GSI": 1400,
    "topcon_gts_229": 53,
    "trimble_m3_051012-1.RAW": 177,
}


@pytest.mark.parametrize("name", AGREEING)
def test_a_real_file_agrees_with_what_it_stores(fieldbooks, name):
    found = Read(fieldbooks / name)
    assert [(int(a), int(b)) for a, b in re.findall(r"(\d+) of (\d+) agree", found.log)] == AGREEING[name]
    assert ("do not follow" in found.warnings) == any(a < b for a, b in AGREEING[name])
    assert "Records not used" not in found.warnings


def test_a_real_file_names_the_one_point_that_its_own_record_contradicts(fieldbooks):
    # Row 493: 83 − 31 cos 22 + 87 puts the line of sight at 1.450 m, and the 109 rows before it at 1.391 m.
    assert re.search(r"\+0\.059 m in height.*: 584\.", Read(fieldbooks / "leica_gsi8_ertola.gsi").warnings)


@pytest.mark.parametrize("name", UNCHECKABLE)
def test_a_real_file_says_why_its_coordinates_cannot_be_checked(fieldbooks, name):
    assert "could not be checked" in Read(fieldbooks / name).log


@pytest.mark.parametrize("name", SHOTS)
def test_a_real_file_with_no_coordinates_keeps_every_shot(fieldbooks, name):
    found = Read(fieldbooks / name)
    assert len(found.rows) == SHOTS[name]
    assert "Records not used" not in found.warnings
