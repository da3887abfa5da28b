"""Predicted precision, from a table or from a drawing."""

import pytest
from figures import FIGURES
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from simulate import Field, lattice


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
