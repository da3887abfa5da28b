"""Simulated jobs to measure with, as the two tables. No new point is given approximate coordinates."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

import numpy as np

SPACING, ORIGIN = 200.0, 615_000j + 810_000
GON = np.pi / 200
SD_CC, SD_M = 5.0, 0.002
SHOTS = 200
TRIANGLES, SQUARES = ((1, 0), (0, 1), (1, 1)), ((1, 0), (0, 1))
OPTIONS: dict[str, dict[str, Any]] = {"free": {"DATUM": 2}, "blunders": {"BLUNDERS": 1}, "gnss": {"CRS": "EPSG:32636"}}


class Site:
    """Points (northing + easting·i) about a lattice, the lines between neighbours, and the fixed points."""

    def __init__(self, rows: int, columns: int, steps: tuple[tuple[int, int], ...] = TRIANGLES, seed: int = 1) -> None:
        self.random = np.random.default_rng(seed)
        row, column = np.indices((rows, columns)).reshape(2, -1)
        self.places = ORIGIN + SPACING * (1j * row + column) + self.random.uniform(-50, 50, (len(row), 2)) @ [1, 1j]
        self.planted: set[tuple[int, str]] = set()
        self.heights = self.random.uniform(10, 40, len(row))
        starts = [np.flatnonzero((row + down < rows) & (column + across < columns)) for down, across in steps]
        self.lines = np.vstack([np.c_[at, at + down * columns + across] for at, (down, across) in zip(starts, steps)])
        self.fixed = sorted(
            {r * columns + c for r in (0, rows - 1) for c in (0, 1, columns - 2, columns - 1) if 0 <= c < columns}
        )

    def control(self) -> dict[str, Any]:
        places = self.places[self.fixed]
        return {"id": np.array(self.fixed), "easting": places.imag, "northing": places.real}

    def both_ways(self) -> Any:
        return np.vstack([self.lines, self.lines[:, ::-1]])

    def scatter(self, owners: Any) -> Any:
        """New points near these stations. Returns their numbers."""
        offsets = self.random.uniform(10, 80, len(owners)) * np.exp(2j * np.pi * self.random.random(len(owners)))
        self.places = np.append(self.places, self.places[owners] + offsets)
        return np.arange(len(self.places) - len(owners), len(self.places))

    def noise(self, count: int, sd: float) -> Any:
        return self.random.normal(0, sd, count)

    def sightings(self, pairs: Any, blunders: int = 0) -> dict[str, Any]:
        station, target = pairs[np.argsort(pairs[:, 0], kind="stable")].T
        lines, count = self.places[target] - self.places[station], len(pairs)
        direction = (
            np.angle(lines) / GON
            - self.random.uniform(0, 400, len(self.places))[station]
            + self.noise(count, SD_CC * 1e-4)
        )
        distance = np.abs(lines) + self.noise(count, SD_M)
        for k, row in enumerate(self.random.choice(count, blunders, replace=False)):
            values, sizes = ((distance, (0.04, 1.0, 10.0)), (direction, (0.01, 1.0, 100.0)))[k % 2]
            values[row] += sizes[k // 2 % 3]
            self.planted.add((int(row), ("distance", "direction")[k % 2]))
        deviations = {"sd_direction_cc": np.full(count, SD_CC), "sd_distance": np.full(count, SD_M)}
        return {
            "station": station,
            "target": target,
            "direction_gon": direction % 400,
            "distance": distance,
            **deviations,
        }


def make(shape: str, size: int, folder: Path) -> tuple[str, dict[str, Any]]:
    """The tool to run, and its parameters. `size` is the points, or the shots, legs or loops."""
    side = round((size / (SHOTS + 1) if shape in ("hub", "details") else size) ** 0.5)
    layouts = {
        "corridor": (size // 4, 4, TRIANGLES),
        "traverse": (size + 3, 1, SQUARES),
        "popov": (side + 1, side + 1, SQUARES),
    }
    site = Site(*layouts.get(shape, (side, side, TRIANGLES)))
    pairs, count = site.both_ways(), len(site.places)
    if shape == "corridor":
        site.fixed = [4 * row + c for row in sorted({*range(0, size // 4, 50), size // 4 - 1}) for c in (0, 1)]
    elif shape == "traverse":
        site.fixed = [0, 1, count - 2, count - 1]
    elif shape in ("hub", "details"):
        owners = np.repeat(np.arange(count), -(-size // count) if shape == "details" else SHOTS)
        shots = site.scatter(owners)
        second = np.c_[np.where(owners % side == side - 1, owners - 1, owners + 1), shots]
        pairs = np.vstack([pairs, np.c_[owners, shots], *([second] if shape == "hub" else [])])
        site.fixed = site.fixed if shape == "hub" else list(range(count))

    control = site.control()
    station, target = site.lines.T
    if shape == "levelling":
        rise = site.heights[target] - site.heights[station] + site.noise(len(station), 0.002 * 0.2**0.5)
        table = {"station": station, "target": target, "height_difference": rise, "length_km": np.full(len(rise), 0.2)}
        control = {"id": control["id"], "height": site.heights[site.fixed]}
    elif shape == "gnss":
        table, control["height"] = _vectors(site), site.heights[site.fixed]
    else:
        table = site.sightings(pairs, {"blunders": 50, "suspect": 1}.get(shape, 0))
    paths = {
        "OBSERVATIONS": write(folder / "observations.csv", table),
        "CONTROL": write(folder / "control.csv", control),
    }
    return {"details": "detailpoints", "traverse": "traverse", "popov": "traversenetwork"}.get(
        shape, "adjustnetwork"
    ), {**paths, **OPTIONS.get(shape, {})}


def _vectors(site: Site) -> dict[str, Any]:
    import pyproj

    to_geocentric = pyproj.Transformer.from_crs("EPSG:32636", "EPSG:4978", always_xy=True)
    places = np.column_stack(to_geocentric.transform(site.places.imag.copy(), site.places.real.copy(), site.heights))
    station, target = site.lines.T
    covariance = 1e-6 * np.array([[25.0, 6, 9], [6, 16, 5], [9, 5, 36]])
    lines = places[target] - places[station] + site.random.multivariate_normal(np.zeros(3), covariance, len(station))
    entries = {
        f"cov_{'xyz'[i]}{'xyz'[j]}": np.full(len(lines), covariance[i, j]) for i in range(3) for j in range(i, 3)
    }
    return {"station": station, "target": target, **dict(zip(("dx", "dy", "dz"), lines.T)), **entries}


def write(path: Path, columns: dict[str, Any]) -> str:
    cells = [
        [f"P{v}" for v in own.tolist()] if own.dtype.kind == "i" else [f"{v:.6f}" for v in own.tolist()]
        for own in columns.values()
    ]
    with path.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([list(columns), *zip(*cells)])
    return str(path)
