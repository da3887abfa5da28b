"""DynAdjust jobs, against a simulated truth, a geocentric adjustment in numpy, and DynAdjust's own sample."""

import csv
import os
from pathlib import Path

import numpy as np
import pytest
from other_programs import AXES, SITE, Dna, mixed_dna, packed

TOOL = "adjustnetworkfile"
WIDE = {name: (4e5 + 6e4 * e, 5.9e6 + 6e4 * n, 300 + 90 * e) for name, e, n in zip("ABCD", (0, 1, 1, 0), (0, 0, 1, 1))}


def test_a_mixed_network_gives_the_truth_on_its_own_zone(run, tmp_path):
    job = mixed_dna()
    job.line("I", "B", angle=-37.8, sd=1)
    result = run(TOOL, INPUT=job.write(tmp_path).with_suffix(".STN"))
    assert result.worst(job, 3) < 1e-4
    assert result["DOF"] == 19 - 10
    assert result["POINTS"].crs().authid() == "EPSG:7855"
    assert result.points["B"]["code"] == "mark 1"
    assert "type I are not adjusted. Left out: 1" in result.log


def test_a_long_chord_and_its_arc_both_fit_the_ellipsoid(run, tmp_path):
    job = Dna(WIDE, held=dict.fromkeys(WIDE, "CCC"), forms=["UTM"])
    near, far = (job.position(name, -job.truth[name][2]) for name in "AC")
    job.line("C", "A", "C", length=np.linalg.norm(far - near))
    job.line("E", "A", "C", length=job.geod.inv(*job.geographic("A"), *job.geographic("C"))[2])
    chord, arc = (row["residual"] for row in run(TOOL, INPUT=job.write(tmp_path)).rows())
    assert (chord, arc) == pytest.approx((0, 0), abs=2e-4)


def local_axes(job, name):
    """Columns north, east and up."""
    up = (job.position(name, 1e3) - job.position(name)) / 1e3
    east = np.cross([0, 0, 1], up) / np.hypot(*up[:2])
    return np.column_stack([np.cross(up, east), east, up])


@pytest.mark.parametrize("form", ["XYZ", "LLH"])
def test_clusters_scalars_and_frames_match_a_geocentric_adjustment(run, tmp_path, form):
    job, random, design, misses, blocks = Dna(WIDE), np.random.default_rng(4), [], [], []
    records = [("X", ["AB", "AC", "AD"], (4, 1, 1, 1)), ("G", ["BC"], (2, 3, 5, 7)), ("G", ["CD"], (1, 1, 1, 1))]
    for code, lines, scalars in [*records, ("Y", ["A", "C"], (2, 1, 1, 1))]:
        root = random.normal(size=(3 * len(lines), 6 * len(lines))) * 0.004
        covariance, noise = root @ root.T, random.normal(size=(len(lines), 3)) * 0.02
        written, members, turn = covariance, [], np.zeros_like(covariance)
        for k, (line, error) in enumerate(zip(lines, noise)):
            design.append(np.kron([(name == line[-1]) - (name == line[:-1]) for name in WIDE], np.eye(3)))
            axes, at = local_axes(job, line[0]), slice(3 * k, 3 * k + 3)
            turn[at, at] = axes @ np.diag(np.sqrt(scalars[1:])) @ axes.T
            if code != "Y":
                near, far = (job.seen_from("EPSG:7789", name, 2012.5) for name in line)
                members.append((*line, far - near + error))
            elif form == "XYZ":
                members.append((line, None, job.position(line) + error))
            else:
                longitude, latitude, height = job.cartesian.transform(*job.position(line) + error, direction="INVERSE")
                members.append((line, None, [packed(latitude), packed(longitude), height]))
                to_radians = np.eye(6)
                to_radians[at, at] = (axes / [6.3585e6, np.hypot(*job.position(line)[:2]), 1]).T
                written = to_radians @ written @ to_radians.T
        frame = {} if code == "Y" else {"frame": "ITRF2014", "epoch": "01.07.2012"}
        job.gnss(code, members, written, form, scalars, **frame)
        misses.append(noise.ravel())
        blocks.append(scalars[0] * turn @ covariance @ turn.T)
    weight, start = np.zeros((21, 21)), 0
    for block in blocks:
        weight[start : start + len(block), start : start + len(block)] = np.linalg.inv(block)
        start += len(block)
    a, miss = np.vstack(design), np.concatenate(misses)
    shift = np.linalg.solve(a.T @ weight @ a, a.T @ weight @ miss)
    result = run(TOOL, INPUT=job.write(tmp_path), CRS="EPSG:7855")
    found = Dna({name: result.place(name, 3) for name in WIDE})
    moved = np.concatenate([found.position(name) - job.position(name) for name in WIDE])
    assert moved == pytest.approx(shift, abs=2e-5 if form == "XYZ" else 2e-4)  # a packed angle is good to 0.15 mm
    assert result["SIGMA0"] ** 2 * 9 == pytest.approx((a @ shift - miss) @ weight @ (a @ shift - miss), rel=5e-3)


def test_itrf2008_baselines_come_out_as_dynadjust_lists_them(run, tmp_path):
    job = Dna({"A": (475192.347, 5954076.645, 219.677), "B": (411000, 5956000, 180)}, held={"A": "CCC"})
    job.gnss(
        "G", [("A", "B", [34769.4176, 53952.7536, 1317.7921])], 1e-5 * np.eye(3), frame="ITRF2008", epoch="18.02.2015"
    )
    observed = [row["observed"] for row in run(TOOL, INPUT=job.write(tmp_path)).rows()]
    assert observed == pytest.approx([34769.4161, 53952.7547, 1317.7931], abs=5e-5)


@pytest.mark.parametrize(("form", "axis"), [("UTM", 0), ("LLH", 1)])
def test_the_letters_of_a_constraint_follow_the_stations_own_order(run, tmp_path, form, axis):
    job = Dna(held={"PM 1": "CCC", "B": "CFF"}, forms=[form])
    job.gnss("G", [("PM 1", "B", job.position("B") - job.position("PM 1") + 0.01)], 1e-4 * np.eye(3), frame="NZGD")
    result = run(TOOL, INPUT=job.write(tmp_path))
    off = np.abs(np.subtract(result.place("B"), SITE["B"][:2]))
    assert off[axis] < 2e-4 < 0.002 < off[1 - axis]
    assert "No transformation is known from NZGD" in result.log


def test_with_nothing_held_the_network_is_free(run, tmp_path):
    job = Dna()
    for near, far in ("BC", "CD", "DB"):
        job.gnss("G", [(near, far, job.position(far) - job.position(near))], 1e-5 * np.eye(3))
    result = run(TOOL, INPUT=job.write(tmp_path))
    assert result.place("C", 3) == pytest.approx(np.add(SITE["C"], [3, -4, 9]), abs=0.01)
    assert result["DOF"] == 3
    assert "the network is free" in result.log


@pytest.mark.parametrize(
    ("suffix", "old", "new", "words"),
    [
        (".msr", "3.01", "3.00", "version 3.00"),
        (".msr", "A PM 1", "A PM 2", "row 3: the station PM 2 is not in the station file"),
        (".msr", "A PM 1", "W PM 1", "row 3: “W” in column 1"),
        (".msr", "A PM 1", "A\tPM 1", "row 3: a tab"),
        (".msr", "PM 1                2", "PM 1                3", "row 8: the record ends"),
        (".msr", "01.01.2020\r\n ", "31.02.2020\r\n ", "is not a date"),
        (".STN", "FFF XYZ", "CFF XYZ", "only be held together"),
        (".STN", "CCC", "CXC", "C or F"),
        (".STN", "STN", "MSR", "Put job.stn beside job.msr"),
    ],
)
def test_what_cannot_be_read_is_refused(run, tmp_path, suffix, old, new, words):
    path = mixed_dna().write(tmp_path)
    path.with_suffix(suffix).write_bytes(path.with_suffix(suffix).read_bytes().replace(old.encode(), new.encode(), 1))
    assert words in run.refusal(TOOL, INPUT=path)


@pytest.mark.parametrize(("crs", "words"), [("EPSG:22992", "GRS 80"), ("EPSG:32636", "cannot lie in")])
def test_a_grid_from_elsewhere_is_refused(run, tmp_path, crs, words):
    assert words in run.refusal(TOOL, INPUT=mixed_dna().write(tmp_path), CRS=crs)


@pytest.mark.skipif("MISAHA_DNA" not in os.environ, reason="MISAHA_DNA names no folder with DynAdjust's sample")
def test_dynadjusts_sample_gives_its_published_result(run):
    folder = Path(os.environ["MISAHA_DNA"])
    result = run(TOOL, INPUT=folder / "gnss-network.msr", CRS="EPSG:7855")
    for row in csv.DictReader((folder / "gnss-network-adjusted.csv").read_text().splitlines()):
        assert result.place(row["id"], 3) == pytest.approx([float(row[axis]) for axis in AXES], abs=1e-4)
    assert (result["DOF"], result["SIGMA0"] ** 2 * 288) == pytest.approx((288, 336.64), abs=0.01)
