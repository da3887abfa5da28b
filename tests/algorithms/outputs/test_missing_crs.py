import pytest

SHOT = "station,target,azimuth_deg,distance\nA,P,90,1000\n"


@pytest.mark.parametrize(
    ("place", "crs", "said"),
    [
        ("800000,810000", None, True),
        ("320000,3320000", None, True),
        ("800000,810000", "EPSG:22992", False),
        ("5000,10000", None, False),
    ],
)
def test_a_belts_coordinates_with_no_crs_are_announced(run, place, crs, said):
    result = run("detailpoints", SHOT, f"id,easting,northing\nA,{place}\n", CRS=crs)
    assert ("the job has no CRS" in result.log, "Computed with no CRS" in result.report) == (said, said)


def test_levelling_needs_no_crs(run):
    book = "station,target,height_difference,length_km\nA,B,1.001,1\nB,A,-1.000,1\n"
    assert "no CRS" not in run("adjustnetwork", book, "id,easting,northing,height\nA,800000,810000,5\n").log
