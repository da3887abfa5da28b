"""The project file, its list of data files, and .INCLUDE."""

import pytest
from other_programs import starnet_job

TOOL = "adjustnetworkfile"
CONTROL, SHOT = "C A 0 0 ! !\nC B 100 0 ! !\n", "M A-B-P 90-0-0 50\n"


def test_the_project_sets_units_and_orders_and_inline_options_override_it(run, tmp_path):
    project = {
        "adjustment_type": "3D",
        "linear_units": "FeetInt",
        "angle_output_units": "GONS",
        "coordinate_order": "EN",
        "angle_station_order": "From-At-To",
        "_3D_input_mode": "Hor Dist/DE",
    }
    data = "C A 0 0 0 !!!\nC B 0 100 0 !!!\nM B-A-P 100 100 10\n.UNITS M\nM B-A-Q 300 7 1\n"
    result = run(TOOL, INPUT=starnet_job(tmp_path, data, **project))
    assert [*result.place("P", 3), *result.place("Q", 3)] == pytest.approx([30.48, 0, 3.048, -7, 0, 1], abs=1e-7)
    assert "assumed" not in result.log


@pytest.mark.parametrize("given", ["job.dat", "job.snproj", "Control.DAT"])
def test_the_files_in_use_are_one_job_whose_rows_can_be_left_out(run, tmp_path, given):
    (tmp_path / "Control.DAT").write_text(CONTROL)
    (tmp_path / "old.dat").write_text("nonsense")
    files = ['3 "control.dat"', '2 "old.dat"', '3 "job.dat"']
    starnet_job(tmp_path, SHOT + "D A-P 51\n", files, adjustment_type="2D")
    result = run(TOOL, INPUT=tmp_path / given, EXCLUDE="100002")
    assert result.place("P") == pytest.approx([50, 0], abs=1e-7)
    assert "job.dat from 100001" in result.log


def test_a_shapefiles_prj_is_no_project_and_an_old_project_is(run, tmp_path):
    path = starnet_job(tmp_path, CONTROL + SHOT)
    path.with_suffix(".prj").write_text('PROJCS["x"]')
    assert "were assumed" in run(TOOL, INPUT=path).log
    path.with_suffix(".prj").write_text("*STAR*NET 2\n[Adjustment]\nadjustment_type 2D\nscale_factor 0.9\n")
    assert run(TOOL, INPUT=path).place("P") == pytest.approx([45, 0], abs=1e-7)


def test_a_grid_job_needs_its_crs_and_names_what_is_not_applied(run, tmp_path):
    data = "C A 3325000 330000 ! !\nBM A-P 0-0-0 50\n"
    path = starnet_job(tmp_path, data, local_or_grid_adjustment=1, coordinate_system_name="UTM-36", geoid_modeling=1)
    assert "“UTM-36”. Set the CRS" in run.refusal(TOOL, INPUT=path)
    assert "geoid_modeling" in run(TOOL, INPUT=path, CRS="EPSG:32636").log
    assert "not a survey grid" in run.refusal(TOOL, INPUT=path, CRS="EPSG:4326")


def test_an_included_file_may_lie_below_and_its_lasting_options_are_pointed_out(run, tmp_path):
    (tmp_path / "Field Data").mkdir()
    (tmp_path / "Field Data" / "day.dat").write_text(".UNITS GONS\n" + CONTROL)
    result = run(TOOL, INPUT=starnet_job(tmp_path, '.2D\n.INCLUDE "field data\\DAY.dat"\nM A-B-P 100 50\n'))
    assert result.place("P") == pytest.approx([50, 0], abs=1e-7)
    assert "Inline options of day.dat" in result.log


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("../outside.dat", "outside the job's folder"),
        ("..\\outside.dat", "outside the job's folder"),
        ("{parent}/outside.dat", "outside the job's folder"),
        ("C:\\jobs\\outside.dat", "outside the job's folder"),
        ("link.dat", "outside the job's folder"),
        ("missing.dat", "not in the job's folder"),
        (".", "not in the job's folder"),
        ("loop.dat", "in a loop"),
    ],
)
@pytest.mark.parametrize("listed", [False, True])
def test_only_the_jobs_folder_is_read_and_never_in_a_loop(run, tmp_path, name, words, listed):
    folder, name = tmp_path / "job", name.format(parent=tmp_path)
    folder.mkdir()
    (tmp_path / "outside.dat").write_text(CONTROL)
    (folder / "link.dat").symlink_to(tmp_path / "outside.dat")
    (folder / "loop.dat").write_text(".INCLUDE LOOP.dat\n")
    files = ['3 "job.dat"', f'3 "{name}"'] * listed
    path = starnet_job(folder, ".2D\n" + f".INCLUDE {name}\n" * (not listed) + SHOT, files)
    assert words in run.refusal(TOOL, INPUT=path)


def test_includes_that_double_at_each_level_are_stopped(run, tmp_path):
    for k in range(18):
        (tmp_path / f"{k}.dat").write_text(f".INCLUDE {k + 1}.dat\n" * 2 if k < 17 else SHOT)
    assert "more than 1000 files" in run.refusal(TOOL, INPUT=tmp_path / "0.dat")
