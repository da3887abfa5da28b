"""What each record and inline option means."""

import math

import numpy as np
import pytest
from earth import Earth
from other_programs import STARNET_JOBS, dms, starnet_job, starnet_text
from simulate import Field

TOOL = "adjustnetworkfile"
BASE = ".2D\nC A 0 0 ! !\nC B 100 0 ! !\n"


@pytest.fixture
def adjusted(run, tmp_path):
    return lambda data, CRS=None, **project: run(TOOL, INPUT=starnet_job(tmp_path, data, **project), CRS=CRS)


@pytest.mark.parametrize("name", STARNET_JOBS)
def test_simulated_jobs_give_their_answers(adjusted, name):
    job = STARNET_JOBS[name]
    result = adjusted(starnet_text(name), **job.get("parameters", {}))
    for point, fields in job["points"].items():
        assert {key: result.points[point][key] for key in fields} == pytest.approx(fields, abs=job["tolerance"])
    for key, (value, tolerance) in job.get("outputs", {}).items():
        assert result[key] == pytest.approx(value, abs=tolerance)


@pytest.mark.parametrize(
    "lines",
    [
        "M A-B-P 90-0-0 50",
        "\tm  A-B-P\t-270-00\t50 &&'fence # note",
        ".PACKED ON\nM A-B-P 90.0000 50",
        ".UNITS GONS\nBM A-P 100 50 ! !",
        ".MULT 2\nBM P-A N90-00-00W 25",
        ".SCALE 0.5\nBM A-P S90-0-0E 100",
        ".U CENTIMETERS\nM A-B-P 90-0-0 5000\n.U",
        "DB A\nDN B 10-0-0 !\nDM P 100-0-0 50\nDE",
        "TB N45-00-00W\nT A 135-0-0 50\nTE P",
        ".MAPMODE ON\nTB\nT A N90-00-00E 50\nTE P",
        ".ORDER FromAtTo\nA B-A-P 90-0-0\n.ORDER\nD P-A 50\n.ELLIPSE P",
    ],
)
def test_each_way_to_write_a_point_50_m_east(adjusted, lines):
    assert adjusted(BASE + lines).place("P") == pytest.approx([50, 0], abs=1e-6)


def test_a_traverse_opens_and_closes_on_bearings(adjusted):
    result = adjusted(".2D\nC A 0 0 ! !\nTB 0-00-00\nT A 90-0-0 50\nT P 90-0-0 30\nTE Q 90-00-12 270-00-00\n")
    assert set(result.points) == {"A", "P", "Q"}
    assert result["DOF"] == 1
    assert [row["residual"] for row in result.rows() if row["kind"] == "angle"] == pytest.approx([-4] * 3, abs=1e-3)


def test_sideshots_that_disagree_move_nothing(adjusted):
    network = starnet_text("standard-errors")
    shots = "SS A-B-T 10-0-0 50 'tree\nSS B-A-T 10-0-0 50\nSS A-B-P 10-0-0 50\n"
    plain, shot = adjusted(network), adjusted(network + shots)
    assert shot.place("P") == pytest.approx(plain.place("P"), abs=1e-7)
    assert (shot["DOF"], shot["SIGMA0"]) == pytest.approx((plain["DOF"], plain["SIGMA0"]))
    assert math.dist(shot.place("T (2)"), shot.place("B")) == pytest.approx(50)
    assert shot.points["T"]["code"] == "tree"
    assert "T (2), P (2)" in shot.log


def test_a_2d_project_reduces_3d_data_and_needs_no_height(adjusted):
    data = "C A 0 0 ! !\nC B 100 0 ! !\n.3D\nDB A\nDN B 0-0-0\nDM P 270-0-0 100 300-0-0 1.5/2\nDE\nL A-B 1 100\n"
    result = adjusted(data, adjustment_type="2D")
    assert result.place("P") == pytest.approx([100 * math.sin(math.pi / 3), 0], abs=5e-4)
    assert result.points["P"]["height"] is None
    assert "leaves out measurements in rows 8" in result.log


def test_a_levelling_project_takes_only_the_height_of_a_c_line(adjusted):
    data = "C A 5 6 100 ! ! !\nL A-B 1.000 400\nL B-A -1.005 1600\nD A-B 12\n"
    result = adjusted(data, adjustment_type="Lev", instrument="level_std_err 0.0001")
    assert result.points["B"]["height"] == pytest.approx(101.001)
    assert result["SIGMA0"] == pytest.approx(0.005 / math.hypot(0.002, 0.004))


def test_a_local_scale_factor_leaves_the_rise_alone(adjusted):
    data = "C A 0 0 0 ! ! !\nC B 100 0 0 ! ! !\nM A-B-P 90-0-0 20 60-0-0\n"
    result = adjusted(data, adjustment_type="3D", scale_factor=0.99)
    assert result.place("P", 3) == pytest.approx([0.99 * 20 * math.sin(math.pi / 3), 0, 10], abs=1e-4)


def test_the_projects_radius_sets_the_curvature(adjusted):
    data = "C A 0 0 0 ! ! !\nBM A-P 0-0-0 1000 90-0-0\n"
    result = adjusted(data, adjustment_type="3D", earth_radius_meters=3e6, index_of_refraction=0.1)
    assert result.points["P"]["height"] == pytest.approx(0.8 * 1000**2 / 6e6, abs=1e-5)


def test_a_grid_job_with_positions_and_ellipsoidal_heights_comes_out_in_the_grids_feet(adjusted):
    truth = {"A": (6.5e6, 1.9e6, 400), "B": (6.503e6, 1.901e6, 450), "P": (6.501e6, 1.904e6, 520)}
    earth, data = Earth("EPSG:2229", truth), ".REFRACTION 0.065\n"
    for name in "AB":
        longitude, latitude = earth.geographic(name)
        data += f"PH {name} {dms(latitude)} {dms(-longitude)} {truth[name][2]} !!!\n"
        row = earth.sight(name, "P", "angle", "slope_distance", "zenith", backsight="BA"["AB".index(name)])
        data += (
            f"M {name}-{row['backsight']}-P {dms(row['angle_deg'])} {row['slope_distance']} {dms(row['zenith_deg'])}\n"
        )
    project = {"adjustment_type": "3D", "local_or_grid_adjustment": 1, "geoid_height": -33}
    result = adjusted(data, "EPSG:2229", **project)
    assert result.place("P", 3) == pytest.approx([6.501e6, 1.904e6, 553], abs=0.002)
    assert result["POINTS"].crs().authid() == "EPSG:2229"


def test_with_no_project_the_shape_is_the_one_that_fits_and_the_assumptions_are_named(adjusted):
    result = adjusted("C A 0 0 5 ! ! !\nBM A-P 90-0-0 10 90-0-0\n")
    assert result.place("P", 3) == pytest.approx([10, 0, 5], abs=1e-4)
    assert "metres, DMS, north first, At-From-To, slope distance and zenith, and the default instrument" in result.log


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("X A-B 1", "row 4: “X” is not a STAR*NET record"),
        (".PRISM 30", "row 4: the option “.PRISM 30” is not supported"),
        (".D ON", "row 4: the option"),
        (".UNITS FEET", "row 4: “FEET” is not one of"),
        ("D A-B 100,5", "row 4: “100,5” is not a number"),
        ("A A-B-P 90.3015", "row 4: “90.3015” is not an angle"),
        ("A A-B-P 90-60-00", "under 60"),
        ("M A-B-P 10-0-0 50 89-0-0", "row 4"),
        ("D A-A 5", "same point twice"),
        ("DN B 0-0-0", "between DB and DE"),
        ("TB B\nT A 10-0-0 5", "row 4: this traverse has no TE"),
        ("TB B\nT A 10-0-0 five\nTE P", "row 5"),
        ("C A 0 1 ! !", "already held"),
        (".INST S9\nD A-B 100", "row 5: the instrument “S9” is not in the project's library"),
        ("G1 A-B 1 2 3", "Set the CRS"),
        ("P Q 30-0-0 31-0-0", "Set the CRS"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_row(run, tmp_path, lines, words):
    assert words in run.refusal(TOOL, INPUT=starnet_job(tmp_path, BASE + lines))


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("C A 10 20 0.01 0.01\nC B 90 20 0.01 0.01\nD A-B 80\n", "both as 2D and as 3D"),
        (".2D\nP A 30-0-0 31-0-0 ! !\nD A-B 5\n", "West is positive"),
        (".3D\nG1 A-B 1 2 3\nG3 0 0 0\n", "row 3: a vector needs the lines"),
        (".3D\nG1 A-B 1 2 3\nG2 1 1 1\nG3 2 0 0\n", "row 2: the covariance matrix"),
    ],
)
def test_what_is_ambiguous_or_unsound_is_refused(run, tmp_path, data, words):
    assert words in run.refusal(TOOL, INPUT=starnet_job(tmp_path, data), CRS="EPSG:32636")


def test_a_noisy_set_with_a_held_direction_meets_it(adjusted):
    field = Field({"A": (0, 0), "B": (0, 900), "C": (800, 100), "P": (500, 500)}, noise=1)
    data = ".2D\nC A 0 0 ! !\nC B 900 0 ! !\nC C 100 800 ! !\n"
    for station in "AC":
        rows = [field.sight(station, target, "direction") for target in "ABCP" if target != station]
        data += (
            f"DB {station}\n"
            + "".join(f"DN {r['target']} {dms(r['direction_deg'])} {'!' * (r['target'] == 'B')}\n" for r in rows)
            + "DE\n"
        )
    result = adjusted(data)
    assert np.abs([row["residual"] for row in result.rows() if row["target"] == "B"]).max() < 0.001
    assert result.place("P") == pytest.approx([500, 500], abs=0.03)
