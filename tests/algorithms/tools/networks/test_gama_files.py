import numpy as np
import pytest
from earth import Earth
from generalised import left_to_the_instrument
from simulate import Field, lattice, scattered

NETWORK = """<?xml version="1.0"?>
<gama-local><network axes-xy="{axes}"><parameters/><points-observations distance-stdev="2" direction-stdev="10">
<point id="A" x="0" y="0" fix="xy"/><point id="B" x="100" y="0" fix="xy"/><point id="P" adj="xy"/>
<obs from="A"><direction to="B" val="0"/><direction to="P" val="100"/><distance to="P" val="50"/></obs>
</points-observations></network></gama-local>
"""


@pytest.mark.parametrize(
    ("axes", "b", "p"), [("ne", [0, 100], [50, 0]), ("sw", [0, -100], [-50, 0]), ("en", [100, 0], [0, -50])]
)
def test_x_and_y_come_out_as_easting_and_northing(run, axes, b, p):
    result = run("adjustnetworkfile", INPUT=NETWORK.format(axes=axes))
    assert [*result.place("B"), *result.place("P")] == pytest.approx([*b, *p], abs=1e-9)
    assert (result["DOF"], result["SIGMA0"], result["PASSED"]) == (0, None, False)


def test_correlated_observations_are_weighted_by_their_inverse_covariance(run):
    text = """<gama-local><network><points-observations><point id="A" z="0" fix="z"/><point id="B" adj="z"/>
    <height-differences><dh from="A" to="B" val="1.000"/><dh from="A" to="B" val="1.010"/>
    <cov-mat dim="2" band="1">4 3 9</cov-mat></height-differences></points-observations></network></gama-local>
    """
    weights = np.linalg.inv([[4, 3], [3, 9]]).sum(axis=0)
    assert run("adjustnetworkfile", INPUT=text).points["B"]["height"] == pytest.approx(
        weights @ [1.0, 1.01] / weights.sum()
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]>\n<gama-local/>', "entities"),
        ("<gama-local>\n" + "<a>" * 100, "deep"),
        (NETWORK.format(axes="ne").replace('val="50"', 'val="5O"'), "row 4"),
        (NETWORK.format(axes="ne").replace("fix=", "fixed="), "no such attribute"),
        (NETWORK.format(axes="ne")[:-30], "not well-formed"),
    ],
)
def test_bad_files_are_refused(run, text, words):
    assert words in run.refusal("adjustnetworkfile", INPUT=text)


def mixed_on_a_belt():
    field = Earth(
        "EPSG:22992",
        {name: place + np.array([150_000, 0, 0]) for name, place in scattered("ABCPQM", 3, 4000).items()},
        3,
        1.0,
    )
    for face in (1, 2):
        field.around("P", "ABQ", "direction", "zenith", "slope_distance", face=face, hi=1.5, ht=1.8)
    field.sight("Q", "M", "azimuth")
    field.sight("Q", "C", "angle", "distance", backsight="M")
    field.sight("Q", "A", "height_difference")
    for ends in ("AP", "CQ"):
        field.vector(*ends, cov_xx=3e-5, cov_yy=2e-5, cov_zz=4e-5, cov_xy=1e-5)
    return field, "ABC", {"CRS": "EPSG:22992"}


def with_shared_centring():
    """So that the sights of each setup share their centring, which the file must carry as a covariance matrix."""
    field, control = lattice(3, 3, ("direction", "zenith", "slope_distance"))
    field.around("P4", ["P1", "P5"], "direction", "slope_distance")
    field.around("P4", ["P3"], "zenith", face=2, ht=0.5)
    field.rows.sort(key=lambda row: row["station"])
    return left_to_the_instrument(field), control[:3], {"SD_CENTRING": 3}


@pytest.mark.parametrize(
    ("job", "face_errors"),
    [
        (mixed_on_a_belt, 2),
        (with_shared_centring, 0),
        (lambda: (*lattice(3, 4), {"DATUM": 1}), 0),
        (lambda: (*lattice(3, 4), {"DATUM": 2}), 0),
    ],
)
def test_an_exported_network_adjusts_to_the_same_result(run, tmp_path, job, face_errors):
    field, control, options = job()
    direct = run("adjustnetwork", field, control, A_PRIORI=True, **options)
    path = run("exportgama", field, control, OUTPUT=tmp_path / "out.gkf", **options)["OUTPUT"]
    exported = run("adjustnetworkfile", INPUT=path, A_PRIORI=True)
    assert exported["DOF"] == direct["DOF"] + face_errors
    assert exported["SIGMA0"] ** 2 * exported["DOF"] == pytest.approx(direct["SIGMA0"] ** 2 * direct["DOF"], rel=2e-4)
    for name, row in direct.points.items():
        assert exported.place(name) == pytest.approx(direct.place(name), abs=1e-5)
        assert exported.points[name]["ellipse_a"] == pytest.approx(row["ellipse_a"], rel=1e-3)


def test_ids_stay_text_in_the_xml(run, tmp_path):
    field = Field(dict(zip(["A", "B", '<&">نقطة'], scattered("ABP", 1).values())))
    field.around("A", list(field.truth)[1:], "direction", "distance")
    path = run("exportgama", field, "AB", OUTPUT=tmp_path / "out.gkf")["OUTPUT"]
    assert run("adjustnetworkfile", INPUT=path).worst(field) < 1e-6
