"""A baseline is used, tested and left out whole."""

import numpy as np
import pytest
from adjusting import adjusted, with_status
from earth import Earth
from generalised import assert_agrees, generalised
from simulate import Field, scattered

from misaha import api
from misaha.engines.survey.baselines import baseline_covariances, leaving_out, with_clusters
from misaha.engines.survey.survey import Observations

XYZ = ("dx", "dy", "dz")
LINES = ("AP", "BP", "AQ", "BQ", "PQ", "AB")
COVARIANCE = np.array([[9, 5, 4], [5, 8, -2], [4, -2, 16]]) * 1e-6
UTM = {"A": (330000, 3325000, 20), "B": (331500, 3325200, 35), "P": (330800, 3325500, 24)}


def session(seed=1):
    field = Field(scattered("ABPQ", seed), seed, 1.0)
    columns = {f"cov_{'xyz'[i]}{'xyz'[j]}": COVARIANCE[i, j] for i in range(3) for j in range(i, 3)}
    for ends in LINES:
        field.sight(*ends, *XYZ, hi=1.5, ht=2.0, **columns)
    return field


def test_correlated_components_have_baardas_w(tmp_path):
    field = session()
    result, dense = (
        adjusted(field, tmp_path, "AB", a_priori=True),
        generalised(field, "AB", np.kron(np.eye(6), COVARIANCE)),
    )
    assert_agrees(result, dense)
    assert result.residuals.w == pytest.approx(dense.w, abs=1e-4)


def test_a_cluster_of_baselines_is_correlated_throughout(tmp_path):
    field = session()
    covariance = np.kron(0.6 * np.eye(6) + 0.4, COVARIANCE)
    survey = api.read_tables(*field.files(tmp_path, "AB"))
    survey = with_clusters(api.Survey(survey.points, survey.observations), [(np.arange(18), covariance)])
    result, dense = api.adjust(survey, api.Settings(a_priori=True)), generalised(field, "AB", covariance)
    assert_agrees(result, dense)
    assert result.residuals.w == pytest.approx(dense.w, abs=1e-4)
    assert baseline_covariances(survey, survey.observations.sd) == pytest.approx(np.array([COVARIANCE] * 6))


def test_control_may_have_a_full_covariance(tmp_path):
    """P hangs on A by one baseline, so its covariance is the sum of the two."""
    field = session()
    field.rows = field.rows[:1]
    survey = api.read_tables(*field.files(tmp_path))
    observed = Observations.build([api.Kind.EASTING, api.Kind.NORTHING, api.Kind.HEIGHT], 0, field.truth["A"])
    survey = api.Survey(survey.points, Observations.join([survey.observations, observed]), survey.correlated)
    result = api.adjust(with_clusters(survey, [(np.arange(3, 6), COVARIANCE[::-1, ::-1])]))
    assert result.points.covariance[1] == pytest.approx(COVARIANCE + COVARIANCE[::-1, ::-1])


@pytest.mark.parametrize("blunders", [False, True])
def test_one_wrong_component_takes_its_baseline_with_it(tmp_path, blunders):
    field = session()
    field.rows[4]["dy"] += 0.2
    result = adjusted(field, tmp_path, "AB", blunders=blunders)
    assert with_status(result, "rejected" if blunders else "suspect") == {(6, kind) for kind in XYZ}
    assert [(own.observation, round(own.error, 1)) for own in result.findings] == [(13, 0.2)]
    assert result.passed == blunders


def test_a_point_does_not_rest_on_two_components(tmp_path):
    field = session()
    field.rows = [field.rows[k] for k in (0, 2, 3)]
    survey = api.read_tables(*field.files(tmp_path, "AB"))
    for without in (leaving_out(survey, np.arange(9) == 2), survey.with_observations(use=np.arange(9) != 2)):
        assert api.adjust(without).points.ids == ("A", "B", "Q")


def test_part_of_a_baseline_in_an_unused_row_is_no_baseline(tmp_path):
    field = session()
    field.rows[0].update(dz="", use=0)
    result = adjusted(field, tmp_path, "AB")
    assert (len(result.survey.observations), result.passed) == (15, True)


@pytest.mark.parametrize("geocentric", [False, True])
def test_antenna_heights_lie_along_the_normal(tmp_path, geocentric):
    field = Earth("EPSG:32636", UTM)
    for station, hi, ht in (("A", 1.5, 2.0), ("B", 1.3, 1.8)):
        line = dict(zip(XYZ, field.position("P", ht) - field.position(station, hi)))
        field.rows.append({"station": station, "target": "P", **line, "instrument_height": hi, "target_height": ht})
    if geocentric:
        field.truth = {name: field.position(name) for name in UTM}
    result = adjusted(field, tmp_path, "AB", ground=None if geocentric else api.Ground("EPSG:32636"))
    assert field.worst(result.points, 3) < 1e-4
    if geocentric:
        field.rows.append({"station": "A", "target": "P", "distance": 943.4})
        with pytest.raises(api.InputError, match="geocentric"):
            adjusted(field, tmp_path, "AB")


def test_the_scale_and_rotations_have_their_signs(tmp_path):
    """Each baseline is 3 ppm too long, and turned anticlockwise about east, north and up by 2″, −4″ and 5″."""
    field = Field(scattered("ABCP", 1))
    for ends in ("AP", "BP", "CP", "AB", "BC"):
        row = field.sight(*ends, *XYZ)
        line = np.array([row[kind] for kind in XYZ])
        row.update(zip(XYZ, line * (1 + 3e-6) + np.cross(np.radians([2, -4, 5]) / 3600, line)))
    result = adjusted(field, tmp_path, "ABC", vector_fit=api.VectorFit.ROTATIONS_AND_SCALE)
    assert [own.value for own in result.estimates] == pytest.approx([3, 2, -4, 5], abs=0.01)
