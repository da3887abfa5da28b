"""Each format's record types, against readings computed from the simulated site."""

import math

import pytest
from field_files import JOBS, SITE, packed, sight
from instrument_files import FILES, m5, sdr

from misaha.engines.geodesy.crs import describe

approx = pytest.approx


def text_of(job):
    return JOBS[job]["fieldbook"]["text"]


def sdr_job(*records, options="113121", job="121111", vertical="1", constant="0.0", version="SDR33 V04-04.02"):
    head = f"00NM{version:<20}01-Jan-26 10:00 {options}\n10NM{'JOB':<16}{job}\n"
    head += f"{'01NM:SET':<49}3{vertical}{'':32}{constant}\n"
    return head + sdr("02TP", "S", 1000, 2000, 50, 1.5) + sdr("03NM", 1.3) + "".join(records)


class TestSdr:
    @pytest.mark.parametrize(("written", "zenith"), [(10, 80), (-10, 100), (350, 100), (170, 280)])
    def test_an_angle_from_the_horizon_counts_upwards(self, read, written, zenith):
        found = read(sdr_job(sdr("09F1", "S", "P", 100, written, 30), vertical="2"))
        assert found.polar("P") == approx((30, zenith, 100))

    def test_a_circle_may_run_anticlockwise(self, read):
        assert read(sdr_job(sdr("09F1", "S", "P", 100, 80, 30), options="113122")).polar("P")[0] == approx(330)

    @pytest.mark.parametrize(("units", "air"), [("31", (950, 40)), ("12", (712.56, 104)), ("21", (28.053, 40))])
    def test_the_atmosphere_is_applied_if_the_job_asks(self, read, units, air):
        # 278.96 − 0.2904 × 950 / (1 + 0.003661 × 40) = 38.3 ppm, by the older formula for the same instruments.
        records = sdr("05NM", *air), sdr("09F1", "S", "P", 1000, 90, 30)
        found = read(sdr_job(*records, options=f"11{units}21", job="122111"))
        assert found.polar("P")[2] == approx(1000.0383, abs=2e-4)
        assert read(sdr_job(*records)).polar("P")[2] == 1000

    def test_the_prism_constant_is_in_millimetres_even_in_feet(self, read):
        text = sdr_job(
            sdr("09F1", "S", "P", 100, 90, 30), sdr("09F1", "S", "Q", 0, 90, 9), options="123121", constant="-30"
        )
        assert (read(text).polar("P")[2], read(text).polar("Q")[2]) == (approx(30.45), None)

    def test_a_corrected_record_goes_back_on_the_circle_without_heights(self, read):
        found = read(sdr_job(sdr("07TP", "S", "B", 40, 10), sdr("09MC", "S", "P", 100, 80, 100)))
        assert found.last("P", "direction_deg", "instrument_height", "target_height") == approx((70, 0, 0))

    def test_with_no_backsight_it_is_an_azimuth(self, read):
        found = read(sdr_job(sdr("11TP", "S", "P", 100, 50, -2)))
        assert found.last("P", "azimuth_deg", "distance", "height_difference") == approx((100, 50, -2))

    def test_a_repeat_is_dropped_but_another_point_under_its_id_is_not(self, read):
        records = [
            sdr("09F1", "S", "P", 100, 90, 30),
            sdr("09MC", "S", "P", 100, 90, 30),
            sdr("11TP", "S", "P", 30, 100, 0),
        ]
        assert len(read(sdr_job(*records)).to("P")) == 1
        assert len(read(sdr_job(*records, sdr("09MC", "S", "P", 60, 90, 30))).to("P")) == 2

    def test_nikons_dialect_keeps_its_heights_and_mils(self, read):
        found = read(sdr_job(sdr("09MC", "S", "P", 100, 1600, 800), options="413121", version="SDR33V04-01"))
        assert found.last("P", "direction_deg", "instrument_height", "target_height") == approx((45, 1.5, 1.3))

    def test_sets_on_a_moved_circle_are_setups_of_their_own(self, read):
        sets = ["12SCS\n" + sdr("09F1", "S", "B", 9, 90, z) + sdr("09F1", "S", "P", 9, 90, z + 30) for z in (0, 90)]
        assert len({row["setup"] for row in read(sdr_job(sdr("07TP", "S", "B", 0, 0), *sets)).to("P")}) == 2

    def test_what_is_not_applied_is_named(self, read):
        warnings = read(sdr_job(sdr("04CL", 0.001, 0), sdr("06NM", 0.9996), "18GPX\n", "18GPY\n")).warnings
        assert all(words in warnings for words in ("Collimation", "0.9996", "18 × 2 (from row 8)"))


NIKON = text_of("nikon-f1-reads-zero").partition("ST,")[0]


def nikon(kind, target, turn=0.0, station="S", face=1):
    azimuth, zenith, slope = sight(target, station)
    circle, zenith = (azimuth + turn, zenith) if face == 1 else (azimuth + turn + 180, 360 - zenith)
    return f"{kind},{target},1.3,{slope:.4f},{packed(circle)},{packed(zenith)},10:00:00,\n"


class TestNikon:
    START = NIKON + "ST,S,,B,,1.5,36.52116,36.52116\n"

    def test_both_faces_of_the_backsight_are_turned_to_its_azimuth(self, read):
        found = read(self.START + nikon("F1", "B", 50) + nikon("F2", "B", 50, face=2) + nikon("SS", "P"))
        assert [row["direction_deg"] for row in found.to("B")] == approx([36.8699, 216.8699], abs=1e-4)

    @pytest.mark.parametrize("turn", [0, 50])
    def test_another_opening_sight_is_on_the_circle_that_its_coordinates_show(self, read, turn):
        text = self.START.replace("ST,", "UP,T,,1040,1940,48.5,\nST,") + nikon("F1", "B", 50) + nikon("F1", "T", turn)
        assert read(text).polar("T") == approx(sight("T"), abs=1e-4)

    def test_where_nothing_shows_it_the_direction_is_left_out(self, read):
        found = read(self.START + nikon("F1", "B", 50) + nikon("F1", "T", 50))
        assert (found.polar("T")[0], "before the circle was set" in found.warnings) == (None, True)

    def test_azimuths_may_count_from_the_south(self, read):
        found = read(NIKON.replace("North", "South") + "ST,S,,X,,1.5,10.0000,10.0000\n" + nikon("SS", "P"))
        assert found.last("X", "direction_deg", "azimuth_deg") == approx((10, 190))

    def test_an_id_that_is_keyed_again_means_the_later_place(self, read):
        found = read(NIKON + "MP,S,,5000,6000,7,\nST,S,,X,,1.5,10.0000,10.0000\n" + nikon("SS", "P"))
        assert (found.last("P", "station"), found.place("S#2")) == (("S#2",), (5000, 6000, 7))

    def test_a_quick_station_can_be_oriented_by_the_offices_control(self, run):
        text = NIKON.partition("UP,")[0] + "ST,S,,,,1.5,0.0000,0.0000\n"
        text += nikon("SS", "B", -36.869898) + nikon("SS", "P", -36.869898)
        observations = run("importfieldbook", INPUT=run.file(text, ".raw"))["OBSERVATIONS"]
        found = run("detailpoints", observations, "id,easting,northing,height\nS,1000,2000,50\nB,1060,2080,52\n")
        assert found.place("P", 3) == approx(SITE["P"], abs=0.001)

    def test_a_keyed_azimuth_counts_once_and_a_computed_one_never(self, read):
        first = "ST,S,,X,,1.5,10.0000,10.0000\n" + nikon("SS", "T")
        found = read(NIKON + first * 2 + "ST,T,,S,,1.5,326.1836,326.1836\n" + nikon("SS", "P", station="T"))
        assert [(row["station"], row["target"]) for row in found.rows if "azimuth_deg" in row] == [("S", "X")]

    def test_control_overrules_a_keyed_azimuth_with_no_backsight(self, read):
        found = read(NIKON + "ST,S,,,,1.5,20.0000,20.0000\n" + nikon("SS", "B", 5))
        assert (found.lines, "does not fit the known points" in found.warnings) == ([("S", "B")], True)

    def test_a_backsight_opens_its_setup_even_if_it_was_read_last(self, read):
        text = NIKON + "ST,S,,T,,1.5,146.1836,146.1836\n" + nikon("SS", "P") + nikon("SS", "T")
        assert [row["target"] for row in read(text).rows if "direction_deg" in row] == ["T", "P"]

    def test_a_change_of_the_stations_height_is_named(self, read):
        assert "Remote BM × 1" in read(self.START + "CO,Remote BM Calc. Z=50.1\n" + nikon("SS", "P")).warnings


RW5 = text_of("rw5-edm-offset").replace("EO4.0", "EO0.0").partition("SS,")[0]


def rw5(kind, target, turn=-36.869898, station="S"):
    azimuth, zenith, slope = sight(target, station)
    ends = f"PN{target},CR" if kind == "RS" else f"OP{station},FP{target},AR"
    return f"{kind},{ends}{packed(azimuth + turn)},ZE{packed(zenith)},SD{slope:.4f}\n"


class TestRw5:
    @pytest.mark.parametrize(("field", "direction"), [("AL30", 330), ("DR30", 210), ("DL30", 150)])
    def test_angles_to_the_left_and_deflections(self, read, field, direction):
        assert read(RW5 + f"SS,OPS,FPP,{field},VA10,SD50\n").polar("P") == approx((direction, 80, 50))

    def test_a_repeats_rod_height_is_its_own(self, read):
        found = read(text_of("rw5-repeat-records").replace("LS,HR1.300\n", ""))
        assert (found.last("T", "target_height"), found.last("P1", "target_height")) == ((2.0,), (1.3,))

    def test_sets_on_a_moved_circle_and_the_shots_after_them(self, run):
        sets = "".join(rw5("BD", "B", turn) + rw5("FD", "T", turn) for turn in (-36.869898, 50))
        tables = run("importfieldbook", INPUT=run.file(RW5 + sets + rw5("SS", "P"), ".rw5"))
        found = run("detailpoints", tables["OBSERVATIONS"], tables["CONTROL"])
        assert [*found.place("T"), *found.place("P")] == approx([1040, 1940, 1030, 1990], abs=0.001)
        assert "T#2" not in found.points

    def test_a_resections_sights_are_from_the_station_that_follows(self, read):
        text = RW5 + rw5("RS", "B", 9, "T") + rw5("RS", "S", 9, "T") + "OC,OPT,N 1940,E 1040,EL48.5\n"
        found = read(text)
        assert (found.lines, "2 of 2 agree" in found.log) == ([("T", "B"), ("T", "S")], True)

    def test_a_backsight_that_is_stored_after_its_shot_is_control(self, read):
        stored = "SP,PNB,N 2080.0000,E 1060.0000,EL52.0000,--\n"
        text = RW5.replace(stored, "").replace("BS36.5212", "BS0.0000") + rw5("SS", "B")
        assert read(text + stored).control == ["S", "B"]
        assert read(text + "SP,PNB,N 2100,E 1000,EL52\n").control == ["S"]  # as computed on the keyed zero

    def test_a_vector_is_in_metres_and_has_its_antenna_heights(self, read):
        text = text_of("rw5-gnss-vector").replace("UN1", "UN0").replace("HR0.0000", "HR7").replace("BPBASE", "BP0")
        found = read(text.replace("AG0.0000,PA0.0000", "AG1.5,PA0.1"))
        assert found.last("G1", "station", "dx", "instrument_height", "target_height") == approx(
            ("BASE", -150.66439, 1.6, 2.1336)
        )
        covariance = found.last("G1", *(f"cov_{axes}" for axes in ("xx", "xy", "xz", "yy", "yz", "zz")))
        assert covariance == approx((4e-4, 1.2e-4, 8e-5, 2.5e-4, -4e-5, 1.6e-4))

    def test_an_impossible_covariance_is_left_out(self, read):
        found = read(text_of("rw5-gnss-vector").replace("XY0.00012", "XY0.12"))
        assert (found.last("G1", "cov_xx"), "not positive definite" in found.warnings) == ((None,), True)

    def test_a_point_with_no_grid_position_is_projected_or_named(self, read):
        text = text_of("rw5-gnss-points").replace("--GS,PNG1", "--")
        assert "left out: G1." in read(text).warnings
        assert read(text, crs=describe("EPSG:32636")).place("G1") == approx((331120.25, 3325210.5, 31.25), abs=0.001)

    @pytest.mark.parametrize(
        ("record", "words"),
        [
            ("--HRMS:0.4, VRMS:0.9, STATUS:FLOAT, SATS:7", "not fixed"),
            ("EP,TM10:00:00,LA30,LN31,HT9,GM3", "not fixed"),
            ("DP,PNB", "still in the tables: B"),
            ("OF,HD0.5", "Offset records"),
            ("BL,DC2,PN7,DX1,DY2,DZ3", "BL × 1"),
            ("CG,AO1,GO2", "CG × 1"),
        ],
    )
    def test_what_is_doubtful_or_not_applied_is_named(self, read, record, words):
        assert words in read(f"{RW5}{record}\n").warnings
        assert read(f"{RW5}--HRMS:0.01, STATUS:FIXED+\n").warnings == ""


GTS7 = "UNITS   M,D\nSTN     S,1.5,\nXYZ     1000,2000,50\n"


class TestTopcon:
    @pytest.mark.parametrize(("circle", "zenith", "east"), [("90", "90", 1), ("270", "270", -1)])
    def test_an_offset_moves_the_point_on_either_face(self, read, circle, zenith, east):
        # The prism is 30 m east. The point is 10 m further, 30 m to the right (south) and 50 m up.
        found = read(GTS7 + f"SS      P,1.3,\nSD      {circle},{zenith},30\nOFFSET  10,30,50\n")
        assert found.polar("P") == approx((float(circle) + 36.869898, 45 * east % 360, 50 * math.sqrt(2)))

    def test_a_horizontal_distance_has_its_rise_from_the_instrument(self, read):
        assert read(GTS7 + "SS      P,1.3,\nHD      10,30,-30\n").last("P", "zenith_deg", "distance") == approx(
            (135, 30)
        )

    def test_a_resections_sights_are_from_the_station_that_follows(self, read):
        found = read(GTS7 + "RES_OBS B,1.3,\nSD      10,90,30\nXYZ     1060,2080,52\nSTN     T,1.6,\n")
        assert found.last("B", "station", "instrument_height") == ("T", 1.6)

    def test_a_stream_in_feet_and_gon(self, read):
        found = read("_'S_(_)5.000_+P_ ?+00100000f0500000+1000000g+00070711t60+00+00103_*_,6.000_+Q_ U+1_\n")
        assert found.polar("P") == approx((90, 45, 30.48))
        assert found.last("P", "instrument_height", "target_height") == approx((1.524, 1.8288))
        assert "_ U × 1" in found.warnings


M5 = text_of("m5-axes").replace("05              2", "05              1").partition("For M5|Adr 00005")[0]
M5_STATION = m5("PI1", "S".rjust(11), "S", ("Y", "1000", "m"), ("X", "2000", "m"), ("Z", "50", "m"))


def m5_shot(vertical=("V1", "90", "deg"), name="P", code=""):
    return m5("PI1", code.rjust(15), name, ("SD", "40", "m"), ("Hz", "90", "deg"), vertical)


class TestM5:
    @pytest.mark.parametrize("vertical", [("V2", "50", "gon"), ("V3", "45", "deg"), ("V4", "100", "%")])
    def test_each_kind_of_vertical_angle(self, read, vertical):
        assert read(M5 + m5_shot(vertical)).polar("P")[1] == approx(45)

    @pytest.mark.parametrize(
        ("kind", "direction", "slope"), [("Tv", 90, 70), ("Th", 90, 10), ("Tl", 126.869898, 50), ("Tr", 53.130102, 50)]
    )
    def test_an_offset_tells_where_the_prism_stood(self, read, kind, direction, slope):
        found = read(M5 + m5("PI1", "", "P", (kind, "30", "m")) + m5_shot() + m5_shot(name="Q"))
        assert (*found.polar("P"), *found.polar("Q")) == approx((direction, 90, slope, 90, 90, 40))

    def test_a_spatial_offset_lies_along_the_sight(self, read):
        assert read(M5 + m5("PI1", "", "P", ("Ts", "2", "m")) + m5_shot(("V1", "60", "deg"))).polar("P") == approx(
            (90, 60, 42)
        )

    def test_stationing_orients_the_circle(self, read):
        stationing = m5("TI", "KN STAT", "") + m5_shot(name="B", code="A") + M5_STATION
        found = read(M5 + stationing + m5("TI", "", "", ("Om", "15", "deg")) + m5_shot())
        assert found.lines == [("S", "B"), ("S", "S#N2"), ("S", "P")]

    def test_a_stationing_that_is_broken_off_leaves_the_station(self, read):
        text = M5 + M5_STATION + m5("TI", "UN STAT", "") + m5("TI", "POLAR", "") + m5_shot()
        assert read(text + M5_STATION.replace(" S|", " T|")).lines == [("S", "P")]

    def test_a_shot_coded_s_is_no_station(self, read):
        stored = m5("PI1", "S".rjust(15), "P", ("Y", "1040", "m"), ("X", "2000", "m"), ("Z", "50", "m"))
        assert read(M5 + M5_STATION + m5_shot(code="S") + stored + m5_shot(name="Q")).last("Q", "station") == ("S",)

    def test_results_of_programs_are_no_shots_or_points(self, read):
        between = m5("PI1", "A-P".rjust(15), "7", ("SD", "5", "m"), ("HD", "5", "m"), ("h", "0", "m"))
        local = m5("PI1", "", "8", ("y", "5", "m"), ("x", "5", "m"), ("Z", "1", "m"))
        found = read(M5 + M5_STATION + between + local)
        assert (found.rows, list(found.points), "y x × 1" in found.warnings) == ([], ["S"], True)


class TestGsi:
    def test_unknown_words_and_code_blocks_are_named(self, read):
        text = FILES["GSI-8"] + "410005+00000033 42....+00000250\n110006+0000000Q 21.104+00100000 39..00+00000100\n"
        assert "41 (33) × 1 (from row 5), WI 39 × 1 (from row 6)" in read(text).warnings

    def test_ppm_that_may_hold_a_grid_scale_are_named(self, read):
        shot = "110001+0000000P 21.104+00100000 31..00+00100000 51....{}+000\n"
        assert "grid scale" in read(shot.format("-0400")).warnings
        assert "grid scale" not in read(shot.format("+0017")).warnings

    def test_zero_coordinates_of_a_shot_with_no_distance_are_none(self, read):
        shot = "110001+0000000P 21.104+00100000 22.104+09000000 31..00+00000000 "
        assert read(shot + "81..00+00000000 82..00+00000000 83..00+00000000\n").points == {}
