"""The check values are Dawod's (Geodetic Surveying, CT 277), with the errata of docs/gotchas.md."""

import itertools
import math

import numpy as np
import pytest
from earth import Earth
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from simulate import Field, lattice

from misaha.algorithms.outcome import Grid
from misaha.algorithms.rasters import write_raster
from misaha.engines.planning.strength import term

QUADRILATERAL = """
station,backsight,target,angle
A,B,C,57 42 30
A,C,D,27 51 49
D,A,B,41 58 32
D,B,C,57 42 34
C,D,A,52 27 07
C,A,B,41 58 41
B,C,D,27 51 33
B,D,A,52 27 06
"""
FIGURES = {
    "triangle": ({"A": (0, 0), "B": (1000, 0), "C": (400, 900)}, "AB BC CA"),
    "braced": ({"A": (0, 0), "B": (1000, 0), "C": (1100, 900), "D": (-100, 800)}, "AB BC CD DA AC BD"),
    "centred": (
        {"A": (0, 0), "B": (900, 0), "C": (1300, 800), "D": (500, 1400), "E": (-400, 800), "O": (450, 600)},
        "AB BC CD DE EA OA OB OC OD OE",
    ),
    "chain": (
        {"A": (0, 0), "B": (0, 900), "C": (800, 300), "D": (900, 1200), "E": (1700, 500), "F": (1800, 1400)},
        "AB AC BC BD CD CE DE DF EF",
    ),
    "two braced": (
        {"A": (0, 0), "B": (0, 900), "C": (900, 0), "D": (900, 900), "E": (1800, 0), "F": (1800, 900)},
        "AB AC AD BC BD CD CE CF DE DF EF",
    ),
}


def observed(name, seed=1, kind="angle", horizons=False, make=Field, scale=1.0, noise=1.0):
    places, lines = FIGURES[name]
    random = np.random.default_rng(seed)
    field = make(
        {
            point: np.add(place, random.uniform(-90, 90, 2)) * scale + (760_000, 700_000)
            for point, place in places.items()
        },
        seed,
        noise,
    )
    for station in places:
        targets = sorted(
            (line.replace(station, "") for line in lines.split() if station in line),
            key=lambda t: field.bearing(station, t),
        )
        if kind == "direction":
            field.around(station, targets, kind)
        for back, fore in zip(targets, targets[1:] + targets[:1]) if kind == "angle" else ():
            if horizons or (
                (field.bearing(station, fore) - field.bearing(station, back)) % 360 < 180
                and {f"{back}{fore}", f"{fore}{back}"} & set(lines.split())
            ):
                field.sight(station, fore, kind, backsight=back)
    return field


def assert_same(conditions, equations):
    assert (conditions["DOF"], conditions["SIGMA0"]) == pytest.approx((equations["DOF"], equations["SIGMA0"]), rel=1e-3)
    for ours, theirs in zip(conditions.rows(), equations.rows()):
        assert ours["residual"] == pytest.approx(
            theirs["residual"], abs=1e-4 if ours["kind"] in ("distance", "height_difference") else 0.001
        )
        assert ours["redundancy"] == pytest.approx(theirs["redundancy"], abs=1e-3)
    for name, row in equations.points.items():
        for column in ("easting", "northing", "height", "sd_easting", "sd_northing", "sd_height"):
            assert row[column] is None or conditions.points[name][column] == pytest.approx(row[column], abs=1e-4)


@given(
    st.integers(0, 10**6),
    st.sampled_from(list(FIGURES)),
    st.sampled_from(["angle", "direction"]),
    st.booleans(),
    st.sampled_from(["two points", "bases", "three points"]),
)
def test_conditions_and_observation_equations_agree(run, seed, name, kind, horizons, datum):
    field = observed(name, seed, kind, horizons)
    last = FIGURES[name][1].split()[-1]
    if datum == "bases":
        for line in ("AB", last):
            field.sight(*line, "distance", "azimuth")
    control = {"two points": "AB", "bases": "A", "three points": ["A", "B", list(field.truth)[-1]]}[datum]
    control = field.control(control, heights=False)
    if (name, datum) != ("triangle", "three points"):
        assert_same(run("triangulation", field, control), run("adjustnetwork", field, control))


def test_the_braced_quadrilateral_by_both_methods(run):
    control = "id,easting,northing\nA,0,0\nB,0,1000\n"
    result = run("triangulation", QUADRILATERAL, control)
    assert_same(result, run("adjustnetwork", QUADRILATERAL, control))
    assert " ".join(result.report.split()).count("Conditions: triangle 3 Conditions: side 1") == 1
    shifted = run("triangulation", QUADRILATERAL, METHOD=1)
    seconds = [row["adjusted"] * 3600 % 60 for row in shifted.rows()]
    assert seconds == pytest.approx([36.75, 43.75, 35.75, 29.25, 11.25, 39.25, 40.25, 3.75], abs=0.006)
    assert "4.50″" in shifted.report


def test_equal_shifts_close_a_centred_polygon(run):
    field = observed("centred", noise=3.0)
    result = run("triangulation", field, "AB", METHOD=1)
    places = Field({name: result.place(name) for name in field.truth})
    for row in result.rows():
        assert row["adjusted"] == pytest.approx(
            (places.bearing(row["station"], row["target"]) - places.bearing(row["station"], row["backsight"])) % 360,
            abs=1e-7,
        )
    assert "one braced quadrilateral" in run.refusal("triangulation", observed("chain"), "AB", METHOD=1)


def test_the_spherical_excess_applies_with_a_crs(run):
    field = observed("braced", make=lambda *rest: Earth("EPSG:22992", *rest), scale=30)
    control = field.control("AB", heights=False)
    result = run("triangulation", field, control, CRS="EPSG:22992")
    assert_same(result, run("adjustnetwork", field, control, CRS="EPSG:22992"))
    (a, b), (c, d) = (field.truth[name][:2] - field.truth["A"][:2] for name in "BC")
    assert f"+{abs(a * d - b * c) / 2 / 6.367e6**2 * 206265:.2f}″" in result.report


@pytest.mark.parametrize(("seconds", "orders"), [(0.9, 4), (2.9, 3), (4.9, 2), (11, 1), (13, 0)])
def test_the_egyptian_orders(run, seconds, orders):
    table = f"station,backsight,target,angle\nA,B,C,60 00 {seconds}\nB,C,A,60 00 00\nC,A,B,60 00 00\n"
    assert sum(run("triangulation", table, ORDER=order)["PASSED"] for order in range(4)) == orders


def test_a_wrong_second_base_does_not_pass(run):
    field = observed("chain")
    field.sight("E", "F", "distance")["distance"] += 1
    result = run("triangulation", field, "AB")
    assert "base: A – B – E – F" in result.report
    assert not result["PASSED"]


def test_other_figures_are_pointed_to_the_network_adjustment(run):
    field = observed("chain")
    field.sight("A", "F", "angle", backsight="B")
    assert "Adjust network" in run.refusal("triangulation", field, "AB")


@given(st.integers(0, 10**6), st.integers(1, 5))
def test_levelling_by_conditions_equals_observation_equations(run, seed, benchmarks):
    field, fixed = lattice(3, 4, ("height_difference",), seed)
    random = np.random.default_rng(seed)
    field.rows = [
        {**row, "sd_height_difference": "", "length_km": random.uniform(0.2, 3)}
        for row in field.rows[::1]
        if row["station"] < row["target"]
    ]
    assert_same(run("levellingloops", field, fixed[:benchmarks]), run("adjustnetwork", field, fixed[:benchmarks]))


def test_levelling_loops_are_tested_and_mapped(run):
    table = "station,target,dh,length_km\nA,B,1.000,1\nB,C,1.000,1\nC,A,-1.970,2\nC,D,1.000,1\n"
    result = run(
        "levellingloops", table, "id,easting,northing,height\nA,0,0,10\nB,900,0,\nC,900,900,\nD,0,900,12.990\n"
    )
    loop, line = result.rows("LOOPS")
    assert (abs(loop["misclosure"]), loop["allowed"], loop["passed"]) == (
        pytest.approx(0.03),
        pytest.approx(0.024),
        False,
    )
    assert (line["length"], result["PASSED"]) == (3000, False)
    assert next(result["LOOPS"].getFeatures()).geometry().length() == pytest.approx(1800 + 900 * math.sqrt(2))


def test_strength_of_figure_check_values():
    chains = ([(42, 83), (65, 34)], [(32, 59), (80, 34)])
    assert [0.6 * sum(term(*np.radians(pair)) for pair in chain) for chain in chains] == pytest.approx(
        [11.95, 16.95], abs=0.005
    )


def test_the_best_two_chains_from_angles_or_from_a_plan(run):
    field = observed("braced", noise=0)

    def angle(at, a, b):
        return math.radians(abs((field.bearing(at, a) - field.bearing(at, b) + 180) % 360 - 180))

    chains = []
    for (pole, other), (third, fourth) in itertools.product(("AB", "BA"), ("CD", "DC")):
        chains.append(
            0.6
            * (
                term(angle(third, "A", "B"), angle(other, pole, third))
                + term(angle(fourth, pole, third), angle(pole, "C", "D"))
            )
        )
    plan = [{"station": a, "target": b} for a, b in itertools.permutations("ABCD", 2)]
    for inputs in ((field, None), (plan, field.control("ABCD"))):
        result = run("strengthoffigure", *inputs, KNOWN_SIDE="A,B", WANTED_SIDE="D,C")
        assert [result["R1"], result["R2"]] == pytest.approx(sorted(chains)[:2])
        assert result["PASSED"]


def test_intervisibility_over_a_listed_hill(run):
    result = run(
        "intervisibility",
        "station,target,distance_km\nA,B,87\n",
        "id,height\nA,320\nB,1370\n",
        OBSTACLES="station,target,distance_km,height\nA,B,29,562\n",
    )
    (line,) = result.rows()
    assert [line[name] for name in ("clearance", "tower_both", "tower_station", "tower_target")] == pytest.approx(
        [-5.535, 5.535, 8.30, 16.61], abs=0.02
    )
    assert (result["PASSED"], "<svg" in result.html) == (False, True)


def test_intervisibility_over_a_dem(run, tmp_path):
    ground = np.full((50, 200), 100.0)
    ground[:25, 98:102] = 130.0
    ground[45:, 150] = np.nan
    write_raster(
        tmp_path / "dem.tif",
        Grid(ground, (600_000, 800_000, 610_000, 802_500)),
        QgsCoordinateReferenceSystem("EPSG:22992"),
    )
    stations = "id,easting,northing\n" + "".join(
        f"{name}1,601000,{north}\n{name}2,609000,{north}\n"
        for name, north in (("A", 802_000), ("B", 800_700), ("C", 800_100))
    )
    pairs = "station,target\nA1,A2\nB1,B2\nC1,C2\n"
    blocked, clear, unknown = run(
        "intervisibility", pairs, stations, DEM=tmp_path / "dem.tif", HEIGHT=5, CRS="EPSG:22992"
    ).rows()
    assert (blocked["clearance"], clear["clearance"]) == pytest.approx((-25 - 0.0675 * 16, 5 - 0.0675 * 16), abs=0.002)
    assert [line["passed"] for line in (blocked, clear, unknown)] == [False, True, False]


@pytest.mark.parametrize("datum", range(3))
@pytest.mark.parametrize(
    "kinds",
    [("direction", "distance"), ("direction", "zenith", "slope_distance"), ("dx", "dy", "dz", "height_difference")],
)
def test_pre_analysis_equals_the_a_priori_precision(run, kinds, datum):
    field, fixed = lattice(3, 5, kinds)
    field.rows = [{name: value for name, value in row.items() if not name.startswith("sd_")} for row in field.rows]
    sites = field.control(fixed) + field.control(
        [name for name in field.truth if name not in fixed], role="approximate"
    )
    plan = [
        {name.removesuffix("_deg"): value if name in ("station", "target") else "x" for name, value in row.items()}
        for row in field.rows
    ]
    real, predicted = (
        run("adjustnetwork", field, fixed, A_PRIORI=True, DATUM=datum),
        run("preanalysis", plan, sites, DATUM=datum),
    )
    for name, row in real.points.items():
        assert [predicted.points[name][own] or 0 for own in ("ellipse_a", "sd_height")] == pytest.approx(
            [row["ellipse_a"], row["sd_height"] or 0], rel=1e-3
        )
    assert [row["mdb"] for row in predicted.rows()] == pytest.approx([row["mdb"] for row in real.rows()], rel=1e-3)


@pytest.mark.parametrize("parameter", ["PLAN", "OBSERVATIONS"])
def test_a_plan_may_be_drawn(run, parameter):
    field = Field(FIGURES["braced"][0])
    layer = QgsVectorLayer("LineString?crs=", "plan", "memory")
    for route in ("ABCA", "CD"):
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPolylineXY([QgsPointXY(*(field.truth[name][:2] + 3)) for name in route]))
        layer.dataProvider().addFeatures([feature])
    result = run(
        "preanalysis", None, field.control("AB") + field.control("CD", role="approximate"), **{parameter: layer}
    )
    assert [row["kind"] for row in result.rows()].count("direction") == 8
    assert ([result.points[name]["checked"] for name in "CD"], result["PASSED"]) == ([True, False], False)
