"""The expected places are QGIS's own, or come from a simulated grid file."""

import math
import struct
from pathlib import Path

import pytest
from earth import Earth, pyproj
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
)

from misaha.api import InputError
from misaha.engines.geodesy.shifts import MissingShift, best_option

RED, UTM = "EPSG:22992", "EPSG:32636"
ASWAN = (808_000, 156_000)


def choose(project, source, target, edit=lambda pipeline: pipeline, name="WGS 84 (1)"):
    """As in Project Properties. Egypt's shift (1) is the poorer one, 5 m from the other at Aswan."""
    ends = [QgsCoordinateReferenceSystem(crs) for crs in (source, target)]
    pipeline = next(own.proj for own in QgsDatumTransform.operations(*ends) if name in own.name)
    transforms = QgsCoordinateTransformContext()
    transforms.addCoordinateOperation(*ends, edit(pipeline))
    project.setTransformContext(transforms)


def on_map(project, source, target, place):
    ends = [QgsCoordinateReferenceSystem(crs) for crs in (source, target)]
    return list(QgsCoordinateTransform(*ends, project).transform(*place))


def convert(run, place, source, target, **options):
    table = "id,x,y\nP,{!r},{!r}\n".format(*place)
    return run("convertcoordinates", INPUT=table, SOURCE_CRS=source, TARGET_CRS=target, **options)


@pytest.mark.parametrize("ends", [(RED, UTM), (UTM, RED)])
def test_a_conversion_agrees_with_the_map_either_way_and_names_the_shift(run, project, ends):
    best = convert(run, ASWAN, RED, UTM).place("P")
    choose(project, *ends)
    result = convert(run, ASWAN, RED, UTM)
    assert result.place("P") == pytest.approx(on_map(project, RED, UTM, ASWAN), abs=1e-4)
    assert math.dist(best, result.place("P")) > 4
    assert "[EPSG:1148], good to 11 m, as chosen in the QGIS project" in result.report
    assert convert(run, ASWAN, RED, UTM, DATUM_SHIFT="EPSG:7697").place("P") == pytest.approx(best, abs=1e-6)


def test_the_choice_holds_for_other_systems_on_the_same_datums(run, project):
    choose(project, RED, UTM)
    degrees = convert(run, ASWAN, RED, "EPSG:4326").place("P")
    assert on_map(project, "EPSG:4326", UTM, degrees) == pytest.approx(on_map(project, RED, UTM, ASWAN), abs=1e-4)


def test_a_choice_for_one_country_is_not_taken_to_another(run, project):
    ankara = ((487_000, 4_420_000), "EPSG:23036", UTM)
    best = convert(run, *ankara)["SHIFT"]
    choose(project, "EPSG:23030", "EPSG:32630", name="ED50 to WGS 84 (1) ")
    assert convert(run, *ankara)["SHIFT"] == best


def test_control_and_baselines_follow_the_choice(run, project):
    choose(project, RED, UTM)
    layer = QgsVectorLayer(f"PointZ?crs={UTM}&field=id:string", "control", "memory")
    feature = QgsFeature(layer.fields())
    feature.setAttributes(["A"])
    feature.setGeometry(QgsGeometry.fromWkt("PointZ({} {} 90)".format(*on_map(project, RED, UTM, ASWAN))))
    layer.dataProvider().addFeatures([feature])
    field = Earth(RED, {"A": (*ASWAN, 90), "P": (ASWAN[0] + 3000, ASWAN[1] + 2000, 95)})
    to_space = pyproj.Transformer.from_crs(UTM, 4978, always_xy=True).transform
    a, p = (to_space(*on_map(project, RED, UTM, place[:2]), place[2]) for place in field.truth.values())
    line = {"station": "A", "target": "P", **{f"d{axis}": p[k] - a[k] for k, axis in enumerate("xyz")}}
    result = run("adjustnetwork", [line], layer, CRS=RED)
    assert result.worst(field, 3) < 0.001
    assert result.report.count("[EPSG:1148], good to 11 m, as chosen in the QGIS project") == 2


def test_a_pipeline_of_the_users_own_is_followed_and_quoted(run, project):
    choose(project, RED, UTM, lambda pipeline: pipeline.replace("+x=-130", "+x=-120"))
    result = convert(run, ASWAN, RED, UTM)
    assert result.place("P") == pytest.approx(on_map(project, RED, UTM, ASWAN), abs=1e-4)
    assert "+x=-120" in result["SHIFT"]
    points = "id,x,y\nA,808000,156000\nB,809000,156000\nC,808000,157000\n"
    control = run("convertcoordinates", INPUT=points, SOURCE_CRS=RED, TARGET_CRS=UTM)["POINTS"]
    assert run("fittocontrol", None, control, SOURCE=points, SOURCE_CRS=RED)["SCALE"] == pytest.approx(1, abs=1e-9)


def test_a_custom_crs_can_have_a_choice(run, project):
    site = "PROJ:+proj=tmerc +lat_0=24 +lon_0=33 +x_0=5000 +y_0=7000 +ellps=intl +type=crs"
    choose(project, site, UTM, lambda pipeline: pipeline + " +step +proj=affine +xoff=77", "")
    assert convert(run, (5000, 7000), site, UTM).place("P")[0] == pytest.approx(500_077, abs=1e-4)


def test_a_choice_that_lacks_its_grid_file_is_refused(run, project):
    choose(project, RED, UTM, lambda pipeline: pipeline + " +step +proj=hgridshift +grids=absent.gsb")
    message = run.refusal("convertcoordinates", INPUT="id,x,y\nP,808000,156000\n", SOURCE_CRS=RED, TARGET_CRS=UTM)
    assert "project has chosen" in message
    assert "absent.gsb" in message


def ntv2(south, north, west, east, northward, eastward):
    """A grid file with one shift everywhere. Its limits are in degrees and its shifts in seconds."""

    def records(**values):
        forms = {int: "<8si4x", float: "<8sd", bytes: "<8s8s"}
        return b"".join(struct.pack(forms[type(v)], k.ljust(8).encode(), v) for k, v in values.items())

    blank = b" " * 8
    head = records(NUM_OREC=11, NUM_SREC=11, NUM_FILE=1, GS_TYPE=b"SECONDS ", VERSION=blank, SYSTEM_F=blank)
    head += records(SYSTEM_T=blank, MAJOR_F=0.0, MINOR_F=0.0, MAJOR_T=0.0, MINOR_T=0.0)
    head += records(SUB_NAME=b"ALL     ", PARENT=b"NONE    ", CREATED=blank, UPDATED=blank)
    head += records(S_LAT=south * 3600.0, N_LAT=north * 3600.0, E_LONG=east * -3600.0, W_LONG=west * -3600.0)
    count = (north - south + 1) * (east - west + 1)
    head += records(LAT_INC=3600.0, LONG_INC=3600.0, GS_COUNT=count)
    return head + struct.pack("<4f", northward, -eastward, 0, 0) * count


def test_a_grid_file_in_the_profile_is_used_and_named(run):
    london = ((-0.1, 51.5), "EPSG:4277", "EPSG:4326")
    file = Path(QgsApplication.qgisSettingsDirPath(), "proj", "uk_os_OSTN15_NTv2_OSGBtoETRS.tif")
    before = convert(run, *london)
    if file.name in before["SHIFT"]:
        pytest.skip("the real grid file is installed")
    assert f"Put {file.name} in the folder" in before.log
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(ntv2(49, 62, -10, 3, 1.8, -7.2))
    try:
        result = convert(run, *london)
    finally:
        file.unlink()
    assert result.place("P") == pytest.approx([-0.102, 51.5005], abs=1e-9)
    assert f"with the grid file {file.name}" in result.report


def test_where_the_only_shift_lacks_its_grid_file_the_refusal_names_it():
    missing = [MissingShift(0.5, "Old to New (1)", ["old.tif"]), MissingShift(0.1, "Old to New (2)", ["new.tif"])]
    with pytest.raises(InputError, match=r"Old to New \(2\)\. Put new\.tif"):
        best_option([], missing, "Old", "New", "")
