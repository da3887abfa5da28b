"""Simulated traverses of the shapes that crews run, each with one slip if asked. Nothing here uses Misaha."""

from __future__ import annotations

import csv
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

Row = dict[str, Any]
SHAPES = {
    "loop": ["R A 1 2 3 4 A"],
    "loop with no closing angle": ["R A 1 2 3 4 A"],
    "loop by bearings": ["A 1 2 3 4 A"],
    "link": ["R A 1 2 3 B S"],
    "link oriented at one end": ["R A 1 2 3 B"],
    "link oriented at neither end": ["A 1 2 3 B"],
    "junction": ["R A 1 2 3 B S", "2 5 C T"],
    "two loops": ["R A 1 2 3 4 A", "1 5 6 3"],
}
"""Each shape's routes. Letters are control, and of them R, S and T are only sighted. K is a spire."""
NETWORKS = ("junction", "two loops")
BOOKINGS = ("directions", "two faces", "angles")
BACKSIGHTS = "RST"


class Accuracy(NamedTuple):
    """Deviations of a pointing (″), a zenith angle (″), a length (m) and the control (m).

    `per_root` (m per √m) is an error of each line that is the same from both its ends, as a tape's slope or sag is.
    """

    direction: float
    zenith: float
    length: float
    per_root: float
    control: float


TOTAL_STATION = Accuracy(3.0, 5.0, 0.002, 0.0, 0.002)


class SimulatedTraverse:
    """`truth` is easting, northing and height by id. `rows` and `control` are the two tables."""

    def __init__(self, seed: int, accuracy: Accuracy = TOTAL_STATION) -> None:
        self.random = random = np.random.default_rng(seed)
        self.accuracy, self.shape = accuracy, list(SHAPES)[seed % len(SHAPES)]
        self.booking = "bearings" if self.shape == "loop by bearings" else str(random.choice(BOOKINGS))
        self.sloping, self.backsight_lengths, self.spire, self.cross_tie = random.random(4) < (0.5, 0.6, 0.3, 0.2)
        self.routes = [route.split() for route in SHAPES[self.shape]]
        self.truth = self._laid_out()
        self.rows: list[Row] = []
        self.stretch: dict[frozenset[str], float] = {}
        for station, targets in self._sights().items():
            self._occupy(station, targets)
        self.control = [
            {"id": name, **dict(zip(("easting", "northing", "height"), place + random.normal(0, accuracy.control, 3)))}
            for name, place in self.truth.items()
            if name.isalpha()
        ]

    def _laid_out(self) -> dict[str, Any]:
        """A rough hexagon or a rough line, with legs of some 100 to 300 m, turned any way."""
        ring = {"A": 0, "1": 1j, "2": 0.8 + 1.6j, "3": 1.7 + 0.9j, "4": 1.2 - 0.3j, "5": -0.2 + 2.3j, "6": 1.6 + 2.5j}
        bend = self.random.uniform(0, 0.6)
        line = {"A": 0, "1": 1 + bend * 1j, "2": 2, "3": 3 + bend * 1j, "B": 4, "5": 2.2 - 1.1j, "C": 2 - 2.2j}
        plan = {**(ring if "loop" in self.shape else line), "R": -1.2 - 0.7j, "S": 4.9 + 1.1j, "T": 3.3 - 2.9j}
        plan["K"] = -1.5 + 3j
        turn = self.random.uniform(120, 240) * np.exp(2j * np.pi * self.random.random())
        places = {name: (at + self.random.uniform(-0.2, 0.2, 2) @ [1, 1j]) * turn for name, at in plan.items()}
        used = {name for route in self.routes for name in route} | set("RSTK")
        return {
            name: np.array([615_000 + at.real, 810_000 + at.imag, self.random.uniform(15, 30)])
            for name, at in places.items()
            if name in used
        }

    def _sights(self) -> dict[str, list[str]]:
        sights: dict[str, list[str]] = {}
        for route in self.routes:
            for a, b in zip(route, route[1:]):
                sights.setdefault(a, []).append(b)
                sights.setdefault(b, []).append(a)
        if self.shape == "loop with no closing angle":
            sights["A"].remove("4")
        sights["2"] += ["K"] * bool(self.spire)
        sights["1"] += ["3"] * bool(self.cross_tie)
        return {station: targets for station, targets in sights.items() if station not in BACKSIGHTS}

    def _occupy(self, station: str, targets: list[str]) -> None:
        zero, instrument = self.random.uniform(0, 360), round(self.random.uniform(1.3, 1.7), 3)
        for face in (1, 2)[: 1 + (self.booking == "two faces")]:
            for target in targets[:: 3 - 2 * face]:
                measured = target != "K" and (target not in BACKSIGHTS or self.backsight_lengths)
                row: Row = {"station": station, "target": target, "face": face, "zero": zero, "measured": measured}
                if self.booking == "angles" and target != targets[0]:
                    row["backsight"] = targets[0]
                if self.sloping and measured:
                    row.update(instrument_height=instrument, target_height=1.5)
                self.rows.append(self.observed(row, target, row.get("backsight")))

    def observed(self, row: Row, target: str, backsight: str | None) -> Row:
        """The row, with what is read when the instrument really points at this target and backsight."""
        accuracy, noise, second = self.accuracy, self.random.normal, row["face"] == 2

        def bearing(to: str) -> float:
            east, north, _ = self.truth[to] - self.truth[row["station"]]
            return math.degrees(math.atan2(east, north)) + noise(0, accuracy.direction / 3600)

        if self.booking == "bearings":
            row["azimuth_deg"] = bearing(target) % 360
        elif backsight:
            row["angle_deg"] = (bearing(target) - bearing(backsight)) % 360
        elif self.booking != "angles":
            row["direction_deg"] = (bearing(target) - row["zero"] + 180 * second) % 360
        east, north, up = self.truth[target] - self.truth[row["station"]]
        level = math.hypot(east, north)
        shared = self.stretch.setdefault(frozenset((row["station"], target)), noise(0, accuracy.per_root))
        error = noise(0, accuracy.length) + shared * math.sqrt(level)
        if "instrument_height" in row:
            up += row["target_height"] - row["instrument_height"]
            zenith = math.degrees(math.atan2(level, up)) + noise(0, accuracy.zenith / 3600)
            row.update(slope_distance=math.hypot(level, up) + error, zenith_deg=360 - zenith if second else zenith)
        elif row["measured"]:
            row["distance"] = level + error
        return row

    def pick(self, items: list[Any]) -> Any:
        return items[self.random.integers(len(items))]

    def files(self, folder: Path) -> tuple[Path, Path]:
        """The observations and the control."""
        values = ("azimuth_deg", "angle_deg", "direction_deg", "distance", "slope_distance")
        booked = [row for row in self.rows if any(name in row for name in values)]
        for name, rows in (("observations", booked), ("control", self.control)):
            header = [key for key in {key: 0 for row in rows for key in row} if key not in ("face", "zero", "measured")]
            with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as stream:
                writer = csv.DictWriter(stream, header, extrasaction="ignore")
                writer.writeheader()
                writer.writerows(rows)
        return folder / "observations.csv", folder / "control.csv"


def wrong_target(job: SimulatedTraverse) -> bool:
    """Another point is sighted, on every face, and booked under the intended one's name."""
    return _sighted_instead(job, job.pick([row for row in job.rows if row["target"] not in BACKSIGHTS]), "target")


def wrong_backsight(job: SimulatedTraverse) -> bool:
    ends = [(row, end) for row in job.rows for end in ("target", "backsight") if row.get(end, "-") in BACKSIGHTS]
    return bool(ends) and _sighted_instead(job, *job.pick(ends))


def _sighted_instead(job: SimulatedTraverse, one: Row, end: str) -> bool:
    station, meant = one["station"], one[end]
    others = [
        name for name in job.truth if name not in (station, meant) and (name.isalpha() or meant not in BACKSIGHTS)
    ]
    instead = job.pick(others)
    for row in job.rows:
        if row["station"] == station and meant in (row["target"], row.get("backsight")):
            target, backsight = row["target"], row.get("backsight")
            job.observed(row, instead if target == meant else target, instead if backsight == meant else backsight)
    return True


def _swapped(job: SimulatedTraverse, text: str, first: int = 0) -> str:
    """With two neighbouring digits exchanged. It may come back unchanged."""
    k = job.pick([k for k in range(first, len(text) - 1) if text[k : k + 2].isdigit()])
    return text[:k] + text[k + 1] + text[k] + text[k + 2 :]


def swapped_digits(job: SimulatedTraverse) -> bool:
    row, name = job.pick([(row, name) for row in job.rows for name in row if name.endswith(("_deg", "distance"))])
    written = f"{row[name]:.4f}" if name.endswith("_deg") else f"{row[name]:.3f}"
    slipped = _swapped(job, written)
    if slipped == written or (name.endswith("_deg") and float(slipped) >= 360):
        return False
    row[name] = float(slipped)
    return True


def wrong_face(job: SimulatedTraverse) -> bool:
    """One horizontal reading is 180° out, and its zenith angle does not say so."""
    turned = ("direction_deg", "angle_deg", "azimuth_deg")
    row, name = job.pick([(row, name) for row in job.rows for name in turned if name in row])
    row[name] = (row[name] + 180) % 360
    return True


def wrong_height(job: SimulatedTraverse) -> bool:
    """An instrument's height for a whole setup, or a prism's for one target, is booked 0.1 to 1 m out."""
    if not job.sloping:
        return False
    one, name = job.pick([row for row in job.rows if "zenith_deg" in row]), job.pick(["instrument", "target"])
    error = job.random.uniform(0.1, 1.0) * job.pick([-1, 1])
    for row in job.rows:
        if ("zenith_deg" in row and row["station"] == one["station"] and name == "instrument") or _same_sight(row, one):
            row[f"{name}_height"] += error
    return True


def _same_sight(row: Row, other: Row) -> bool:
    return (row["station"], row["target"]) == (other["station"], other["target"])


def mistyped_control(job: SimulatedTraverse) -> bool:
    """Two digits of a point in use are exchanged, from the thousands down."""
    named = {row.get(end) for row in job.rows for end in ("station", "target", "backsight")}
    point, axis = job.pick([point for point in job.control if point["id"] in named]), job.pick(["easting", "northing"])
    written = f"{point[axis]:.3f}"
    point[axis] = float(_swapped(job, written, 2))
    return point[axis] != float(written)


SLIPS: dict[str, Callable[[SimulatedTraverse], bool]] = {
    "wrong target": wrong_target,
    "wrong backsight": wrong_backsight,
    "swapped digits": swapped_digits,
    "wrong face": wrong_face,
    "wrong height": wrong_height,
    "mistyped control": mistyped_control,
}
"""Each plants its slip in a job, and says whether it could."""
