"""Error-free but haphazard surveys: each tool gives the true coordinates or a clear error, never anything else."""

import itertools

import numpy as np
import pytest
from earth import Earth
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from simulate import Field, scattered

KINDS = ("direction", "angle", "azimuth", "distance", "slope_distance", "zenith", "height_difference")
TOOLS = (
    "adjustnetwork",
    "resection",
    "intersection",
    "detailpoints",
    "traverse",
    "traversenetwork",
    "triangulation",
    "levellingloops",
)
ARBITRARY = ("are local", "taken at zero", "is arbitrary")


def haphazard(seed):
    random = np.random.default_rng(seed)
    names = "ABCDEFG"[: random.integers(2, 8)]
    crs = "EPSG:22992" if random.random() < 0.3 else None
    field = Earth(crs, scattered(names, seed), seed) if crs else Field(scattered(names, seed), seed)
    chance = random.uniform(0, 1, len(KINDS)) * (random.random(len(KINDS)) < (0.8, 0.3, 0.15, 0.6, 0.4, 0.4, 0.2))
    ring = [*zip(names, names[1:] + names[0]), *zip(names[1:] + names[0], names)]
    density, heights = random.uniform(0.3, 1), random.random() < 0.5
    for station, target in ring if random.random() < 0.4 else itertools.permutations(names, 2):
        kinds = [
            kind
            for kind, own in zip(KINDS, chance)
            if random.random() < 2 * own and (kind != "angle" or len(names) > 2)
        ]
        backsight = (
            random.choice([name for name in names if name not in (station, target)]) if "angle" in kinds else None
        )
        if kinds and random.random() < 1.3 * density:
            face = random.integers(1, 3) if chance[KINDS.index("zenith")] > 0.5 else 1
            field.sight(
                station,
                target,
                *kinds,
                backsight=backsight,
                face=face,
                hi=1.5 * heights,
                ht=random.uniform(1, 2) * heights,
            )
    known = random.permutation(list(names))[: random.integers(0, len(names) + 1)].tolist()
    return field, field.control(known, heights=crs is not None or random.random() < 0.7) or None, crs


def check(run, tool, seed):
    field, control, crs = haphazard(seed)
    try:
        result = run(tool, field if field.rows else "station,target,distance\n", control, CRS=crs)
    except QgsProcessingException as error:
        return "Traceback" not in str(error) or str(error)
    if any(words in result.log for words in ARBITRARY):
        return True
    rows = [row for row in result.points.values() if row["status"] != "ambiguous"]
    misses = [
        abs(row[axis] - true)
        for row in rows
        for axis, true in zip(("easting", "northing", "height"), field.truth[row["id"]])
        if row[axis] is not None
    ]
    # With a CRS and no height of their own, points stand at the control's mean, some 25 m off: 4 ppm.
    return bool(max(misses, default=0) < (0.05 if crs else 1e-4)) or result.log


@pytest.mark.parametrize("tool", TOOLS)
@settings(max_examples=60)
@given(st.integers(0, 10**6))
def test_the_truth_or_a_clear_error(run, tool, seed):
    assert check(run, tool, seed) is True


def test_two_solutions_close_together_are_both_seen(run):
    """An angle and a distance to one of its ends, where the circle nearly touches the arc."""
    field, control, _ = haphazard(555)
    assert "B: The observations fit mirror images" in run("resection", field, control).report


def test_a_point_whose_angles_hang_on_a_refused_one_is_refused_too(run):
    assert check(run, "intersection", 2738) is True
