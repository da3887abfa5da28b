"""Jobs simulated in geocentric space, at a belt's edge and 1,500 m up. Every tool must agree with Adjust network."""

import itertools

import numpy as np
import pytest
from earth import Earth
from hypothesis import given, settings
from hypothesis import strategies as st

EDGES = {"EPSG:22992": (800_000, 340_000), "EPSG:32636": (215_000, 2_990_000)}
PLAN = {"A": (0, 0), "P": (500, -150), "Q": (1000, 100), "B": (1100, 700), "C": (300, 900)}
POLAR = ("direction", "zenith", "slope_distance")
RING = ("CA", "AC", "AP", "PA", "PQ", "QP", "QB", "BQ", "BC")
JOBS = {
    "resection": ([station + target for station in "PQ" for target in "ABC"], POLAR),
    "intersection": (["AB", "AP", "AQ", "BA", "BP", "BQ"], ("direction", "zenith")),
    "detailpoints": (["AC", "AP", "PA", "PQ"], POLAR),
    "traverse": (RING[1:], POLAR),
    "traversenetwork": (RING[1:], POLAR),
    "triangulation": ([a + b for a, b in itertools.permutations("APQBC", 2)], ("direction",)),
    "levellingloops": (["AP", "PQ", "QB", "PC"], ("height_difference",)),
}


def site(crs, seed):
    random = np.random.default_rng(seed)
    centre = np.array([*EDGES[crs], 1500])
    return Earth(crs, {k: centre + [*place, 0] + random.uniform(-60, 60, 3) for k, place in PLAN.items()}, seed)


def observed(tool, crs, seed):
    """On both faces, with 15″ of collimation and 20″ of index error."""
    field, (lines, kinds) = site(crs, seed), JOBS[tool]
    for (station, target), face in itertools.product(lines, (1, 2)):
        heights = {} if tool == "levellingloops" else {"hi": 1.55, "ht": 1.3}
        row = field.sight(station, target, *kinds, face=face, **heights)
        sine = np.sin(np.radians(row.get("zenith_deg", 90)))
        if "direction_deg" in row:
            row["direction_deg"] = (row["direction_deg"] + (3 - 2 * face) * 15 / 3600 / abs(sine)) % 360
        if "zenith_deg" in row:
            row["zenith_deg"] += 20 / 3600
    return field


@pytest.mark.parametrize("tool", JOBS)
@settings(max_examples=4)
@given(st.sampled_from(list(EDGES)), st.integers(0, 10**6))
def test_a_tool_agrees_with_adjust_network_to_a_millimetre(run, tool, crs, seed):
    field = observed(tool, crs, seed)
    control = field.control("ABC")
    ours, theirs = (run(name, field, control, CRS=crs) for name in (tool, "adjustnetwork"))
    axes = {"triangulation": [0, 1], "levellingloops": [2]}.get(tool, [0, 1, 2])
    for name, axis in itertools.product("PQ", axes):
        assert ours.place(name, 3)[axis] == pytest.approx(theirs.place(name, 3)[axis], abs=1e-3)
        assert ours.place(name, 3)[axis] == pytest.approx(field.truth[name][axis], abs=1e-3)
    assert ours["PASSED"], ours.log


@settings(max_examples=4)
@given(st.sampled_from(list(EDGES)), st.integers(0, 10**6))
def test_what_is_set_out_is_adjusted_back_to_its_place(run, crs, seed):
    field = site(crs, seed)
    listed = run("settingout", None, field.control("AC"), INPUT=field.control("P"), STATION="A", BACKSIGHT="C", CRS=crs)
    line = listed.rows()[1]
    rows = [{"station": "A", "backsight": "C", "target": "P", **{k: line[k] for k in ("angle_deg", "distance")}}]
    rows[0]["height_difference"] = line["height_difference"]
    assert run("adjustnetwork", rows, field.control("AC"), CRS=crs).worst(field, 3) < 1e-3
    assert line["distance"] == pytest.approx(field.geometry("A", "P", 0, 0)[0], abs=1e-3)
