import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from simulate import lattice

from misaha.engines.traverse.successive import successive

SQUARES = ((1, 0), (0, 1))


def test_the_textbooks_three_loops():
    """Boundaries: the outer ones of I, II and III, then I/II, II/III and I/III."""
    loops = [[(0, 1), (3, 1), (5, 1)], [(1, 1), (3, -1), (4, 1)], [(2, 1), (4, -1), (5, -1)]]
    totals, _ = successive(loops, np.array([4.0, 2, 2, 2, 2, 1]), np.array([-30.0, 24, -12]), 1e-9)
    assert (totals[0], totals[3]) == pytest.approx((16.5, 11.8), abs=0.05)


def levelled(names, lines, held):
    """Weighted least squares for values on points, from (start, end, difference, variance)."""
    free = [name for name in names if name not in held]
    design = np.array([[(name == b) - (name == a) for name in free] for a, b, _, _ in lines], dtype=float)
    right = np.array([difference - held.get(b, 0) + held.get(a, 0) for a, b, difference, _ in lines])
    root = np.array([variance for *_, variance in lines]) ** -0.5
    return {**held, **dict(zip(free, np.linalg.lstsq(design * root[:, None], right * root, rcond=None)[0]))}


@given(st.integers(0, 10**6), st.sampled_from([["P0"], ["P0", "P15"], ["P0", "P3", "P13"]]))
def test_successive_correction_equals_the_direct_solution(run, seed, known):
    field, _ = lattice(4, 4, seed=seed, noise=4.0, steps=SQUARES)
    field.rows = [row for row in field.rows if {row["station"], row["target"]} not in ({"P5", "P6"}, {"P10", "P14"})]
    reading = {(row["station"], row["target"]): row for row in field.rows}
    legs, names = [pair for pair in reading if pair[0] < pair[1]], list(field.truth)
    turns = []
    for name in known:
        field.truth[f"M{name}"] = field.truth[name] + (-500, -300, 0)
        mark = field.sight(name, f"M{name}", "direction", "azimuth")
        turns.append(
            (
                "north",
                name,
                (mark["azimuth_deg"] - mark["direction_deg"] - field.zeros[name, ""] + 180) % 360 - 180,
                0.5,
            )
        )
    bearing = {pair: row["direction_deg"] + field.zeros[pair[0], ""] for pair, row in reading.items()}
    turns += [(a, b, (bearing[a, b] - bearing[b, a]) % 360 - 180, 1.0) for a, b in legs]
    zero = levelled(names, turns, {"north": 0.0})
    lines = []
    for a, b in legs:
        length = (reading[a, b]["distance"] + reading[b, a]["distance"]) / 2
        along = np.exp(1j * np.radians(bearing[a, b] + zero[a])) - np.exp(1j * np.radians(bearing[b, a] + zero[b]))
        lines.append((a, b, length * along / abs(along), length))
    expected = levelled(names, lines, {name: complex(*field.truth[name][1::-1]) for name in known})

    result = run("traversenetwork", field, known)
    places = {name: complex(row["northing"], row["easting"]) for name, row in result.points.items()}
    assert max(abs(places[name] - expected[name]) for name in names) < 1e-6
    for leg in result.rows():  # so every route gives a junction the same coordinates
        final = complex(leg["latitude_difference"] + leg["correction_north"], leg["departure"] + leg["correction_east"])
        assert abs(places[leg["target"]] - places[leg["station"]] - final) < 1e-6
    assert len(result.rows("LOOPS")) == len(legs) - len(names) + len(known)


def test_horizons_are_closed_first(run):
    field, _ = lattice(3, 3, kinds=("distance",), noise=0, steps=SQUARES)
    around = {
        name: sorted((r["target"] for r in field.rows if r["station"] == name), key=lambda t: field.bearing(name, t))
        for name in field.truth
    }
    for station, targets in around.items():
        for back, fore in zip(targets, targets[1:] + targets[: len(targets) > 2]):
            field.sight(station, fore, "angle", backsight=back)["angle_deg"] += 10 / 3600 * (station == "P4")
    result = run("traversenetwork", field, ["P0", "P8"])
    assert result.worst(field) < 1e-6
    assert "40.0″" in result.report.partition("Horizons")[2]


def test_the_loops_beside_a_wrong_leg_fail(run):
    field, fixed = lattice(4, 4, steps=SQUARES)
    for row in field.rows:
        row["distance"] += 3 * ({row["station"], row["target"]} == {"P5", "P6"})
    result = run("traversenetwork", field, fixed[:2])
    failing = [set(row["route"].split(",")) for row in result.rows("LOOPS") if not row["passed"]]
    assert sorted(map(len, failing)) == [4, 4]
    assert set.intersection(*failing) == {"P5", "P6"}
    assert not result["PASSED"]


def test_a_missing_angle_names_the_station(run):
    field, fixed = lattice(3, 3, steps=SQUARES)
    del next(row for row in field.rows if row["station"] == "P4")["direction_deg"]
    assert "angle at P4" in run.refusal("traversenetwork", field, fixed[:2])
