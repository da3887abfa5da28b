import numpy as np
import pytest

from misaha.api import Ground
from misaha.engines.geodesy.curvature import drop

CONTROL = "id,easting,northing,height\nA,5000,5000,5\nB,4700,5400,3\n"
HEADER = "station,target,direction_deg,zenith_deg,slope_distance\nA,B,323.1301024,,\n"
LONG = HEADER + "A,P,36.8698976,89.7384901,1500.0183\n"


def test_the_drop_is_the_textbooks_67_mm_in_a_kilometre():
    assert drop(np.array([1000.0, 2000.0]), 0.14) == pytest.approx([0.0675, 0.27], abs=1e-4)


def test_a_site_grid_stands_on_a_sphere_and_takes_vectors_along_its_own_axes():
    ground = Ground(refraction=0.2)
    assert ground.is_site_grid
    assert not Ground("EPSG:22992").is_site_grid
    assert ground.grid.ellipsoid.radius_along(np.array([30.0]), np.array([1.0])) == pytest.approx(6_371_000)
    places, frames, shift = ground.geocentric(np.array([[1.0, 2.0, 3.0]]))
    assert (places.tolist(), frames.tolist(), shift.name) == ([[1, 2, 3]], [np.eye(3).tolist()], "")


@pytest.mark.parametrize("tool", ["adjustnetwork", "detailpoints"])
def test_long_zenith_angles_on_a_flat_plane_warn_and_short_ones_do_not(run, tool):
    assert "A → P, 1500 m long, by 0.154 m" in run(tool, LONG, CONTROL).log
    assert "curvature" not in run(tool, HEADER + "A,P,36.8698976,89.7384901,200\n", CONTROL).log


def test_a_sight_with_no_distance_is_as_long_as_its_intersection(run):
    rays = HEADER + "A,P,36.8698976,89.7384901,\nB,A,143.1301024,,\nB,P,56.3099325,,\n"
    assert "A → P, 1500 m long" in run("adjustnetwork", rays, CONTROL).log


def test_a_crs_brings_the_curvature_unless_the_reductions_are_off(run):
    control = "id,easting,northing,height\nA,615000,810000,5\nB,614700,810400,3\n"
    assert "were not applied" not in run("adjustnetwork", LONG, control, CRS="EPSG:22992").log
    assert "Turn on the reduction" in run("adjustnetwork", LONG, control, CRS="EPSG:22992", REDUCE_TO_GRID=False).log
