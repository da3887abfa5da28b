import math

import pytest
from instrument_files import FILES, PLACE
from running import rows

AXES = ("easting", "northing", "height")


def imported(run, content, **options):
    return run(
        "importfieldbook", INPUT=run.file(content, "") if isinstance(content, (str, bytes)) else content, **options
    )


@pytest.mark.parametrize("name", [name for name in FILES if name != "GSI level"])
def test_each_format_gives_the_simulated_point(run, name):
    tables = imported(run, FILES[name])
    control = "id,easting,northing,height\nS,1000,2000,50\nB,1000,2100,\n" if name == "GTS-210" else tables["CONTROL"]
    result = run("detailpoints", tables["OBSERVATIONS"], control)
    assert result.place("P", 3) == pytest.approx(PLACE, abs=0.001)
    assert (result.points["P"]["code"], result.points["P"]["status"]) == ("kerb", "computed")


def test_a_digital_level(run):
    tables = imported(run, FILES["GSI level"])
    found = [
        (row["station"], row["target"], round(row["height_difference"], 6), row["length_km"])
        for row in tables.rows("OBSERVATIONS")
    ]
    assert found == [("A", "B", 0.9999, 0.05), ("A", "C", -0.5, 0.03)]
    assert [(row["id"], row["role"]) for row in tables.rows("CONTROL")] == [("A", None), ("B", "approximate")]


def test_every_record_is_counted(run):
    log = imported(run, FILES["RW5"] + "SU,TM1\nSU,TM2\n--a remark\n").log
    assert "Records used: BK × 1, LS × 1, MO × 1, OC × 1, SS × 1." in log
    assert "Records that change no result: -- × 1, JB × 1." in log
    assert "Records not used: SU × 2 (from row 7)." in log


def test_units_are_not_guessed(run):
    bare = FILES["GTS-7"].replace("UNITS   M,D\n", "")
    assert "states no unit" in run.refusal("importfieldbook", INPUT=bare)
    assert imported(run, bare, LENGTH_UNIT=2, ANGLE_UNIT=2).rows("OBSERVATIONS")[-1]["slope_distance"] == pytest.approx(
        30.48
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("hello\nworld\n", "no format"),
        ("1,2000.0,1000.0,50.0,peg\n2,2010.0,1000.0,50.0,peg\n", "PNEZD"),
        ("JB,NMjob\nMO,AD0,UN1\n", "no observation or point"),
        (FILES["GSI-8"][:-20] + "\n", "row 4"),
        (FILES["GTS-7"].replace("90.3000", "90.7000"), "row 6"),
    ],
)
def test_an_unusable_file_is_an_error(run, text, words):
    assert words in run.refusal("importfieldbook", INPUT=text)


def test_a_move_that_the_file_does_not_record_is_found(run):
    def shot(number, east, north, gon):
        readings = f"11000{number}+0000000{number} 21.102+{gon * 10**5:08d} 22.102+10000000 31..00+00010000"
        return f"{readings} 81..00+{east * 1000:08d} 82..00+{north * 1000:08d} 83..00+00000000\n"

    text = "110000+0000000S 84..10+00100000 85..10+00100000 86..10+00000000\n"
    tables = imported(
        run, text + shot(1, 100, 110, 0) + shot(2, 110, 100, 100) + shot(3, 101, 110, 0) + shot(4, 111, 100, 100)
    )
    assert "does not record" in tables.log
    assert run("detailpoints", tables["OBSERVATIONS"], tables["CONTROL"]).place("4") == pytest.approx([111, 100])


def test_a_damaged_rw5_shot_is_kept_out_of_use(run):
    tables = imported(run, FILES["RW5"] + "FD,OPS,FPCK.,AR34.0000,ZE-61.5811,SD90.212,--771.241000,--\n")
    assert tables.rows("OBSERVATIONS")[-1]["use"] == 0
    assert "damaged" in tables.log


def test_tables_are_imported_too(run):
    (row,) = imported(run, "from;to;hz_gon;distance_ft;sd_direction_cc\n007;7;50,5;100;10\n").rows("OBSERVATIONS")
    assert (row["station"], row["direction_deg"], row["distance"], row["sd_direction"]) == (
        "007",
        pytest.approx(45.45),
        30.48,
        pytest.approx(3.24),
    )
    assert imported(run, "point,x,y\nA,1,2\n").rows("CONTROL")[0]["northing"] == 2


@pytest.mark.parametrize(("ending", "options"), [("csv", {}), ("gsi", {}), ("txt", {"FORMAT": 3})])
def test_exported_points_come_back(run, tmp_path, ending, options):
    path = run(
        "exportpoints",
        INPUT="id,easting,northing,height,code\n=A1,-15.1234,99999.999,,peg\n",
        OUTPUT=tmp_path / f"out.{ending}",
        **options,
    )["OUTPUT"]
    (row,) = imported(run, tmp_path / path).rows("CONTROL")
    assert (row["id"], row["height"], row["code"]) == ("=A1", None, "peg")
    assert (row["easting"], row["northing"]) == pytest.approx((-15.1234, 99999.999), abs=5e-4)


def test_exports_say_what_they_cannot_hold(run, tmp_path):
    table = "id,easting,northing\nنقطة,615000,810000\n=1+1,1,2\n"
    run("exportpoints", INPUT=table, OUTPUT=tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes().decode().split("\r\n")[:3] == [
        "\ufeffid,easting,northing,height,code",
        "نقطة,615000.0,810000.0,,",
        "'=1+1,1.0,2.0,,",
    ]
    assert "نقطة" in run.refusal("exportpoints", INPUT=table, OUTPUT=tmp_path / "out.gsi")
    assert "GSI-16" in run.refusal(
        "exportpoints", INPUT=table.replace("نقطة", "A"), OUTPUT=tmp_path / "out.gsi", FORMAT=3
    )


def test_a_real_network_adjusts_with_no_editing(run, fieldbooks):
    observations = imported(run, fieldbooks / "network.GSI")["OBSERVATIONS"]
    result = run("adjustnetwork", observations, DATUM=2)
    assert (observations.featureCount(), result["PASSED"]) == (1400, True)


@pytest.mark.parametrize(
    ("name", "tool", "least", "axes"),
    [
        ("Trav_19leg.rw5", "traverse", 18, 2),
        ("leica_gsi8_ertola.gsi", "detailpoints", 680, 2),
        ("180416-4.m5", "detailpoints", 21, 3),
    ],
)
def test_real_jobs_match_the_instruments_own_coordinates(run, fieldbooks, name, tool, least, axes):
    tables = imported(run, fieldbooks / name)
    result = run(tool, tables["OBSERVATIONS"], tables["CONTROL"])
    found = result.points
    own = {row["id"]: [row[axis] for axis in AXES[:axes]] for row in rows(tables["CONTROL"]) if row["role"]}
    misses = [math.dist([found[point][axis] for axis in AXES[:axes]], own[point]) for point in own if point in found]
    assert len(misses) >= least
    assert max(misses) < 0.003
