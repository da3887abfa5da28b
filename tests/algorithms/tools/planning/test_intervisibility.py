"""Sights over listed obstacles and over a DEM."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from misaha.algorithms.outputs.outcome import Grid
from misaha.algorithms.outputs.raster import write_raster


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
