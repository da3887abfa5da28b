"""Simulated surveys with a known truth, written as the two tables. Nothing here uses the code under test."""

import csv
import math

import numpy as np

ORIGIN = np.array([615000.0, 810000.0, 20.0])
SECOND = 1 / 3600


def write_csv(path, rows):
    header = list(dict.fromkeys(name for row in rows for name in row))
    with open(path, "w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, header)
        writer.writeheader()
        writer.writerows(rows)
    return path


class Field:
    """Observes true points.

    With `noise` 1 the errors have the stated deviations (2" and 2 mm); with 0 there are none.
    """

    def __init__(self, truth, seed=0, noise=0.0):
        self.truth = {name: np.array([*place, 0.0][:3], dtype=float) for name, place in truth.items()}
        self.random = np.random.default_rng(seed)
        self.noise = noise
        self.rows = []
        self.zeros = {}

    def bearing(self, station, target):
        east, north, _ = self.truth[target] - self.truth[station]
        return math.degrees(math.atan2(east, north)) % 360

    def true_bearing(self, station, target):
        return self.bearing(station, target)

    def geometry(self, station, target, hi, ht):
        """The horizontal length, the slope length and the zenith angle in degrees."""
        east, north, up = self.truth[target] - self.truth[station]
        level, rise = math.hypot(east, north), up + ht - hi
        return level, math.hypot(level, rise), math.degrees(math.atan2(level, rise))

    def sight(self, station, target, *kinds, backsight=None, hi=0.0, ht=0.0, face=1, setup="", **more):
        east, north, up = self.truth[target] - self.truth[station]
        level, slope, zenith = self.geometry(station, target, hi, ht)
        zero = self.zeros.setdefault((station, setup), self.random.uniform(0, 360))
        angles = {
            "direction": self.true_bearing(station, target) - zero + 180 * (face - 1),
            "azimuth": self.bearing(station, target),
            "angle": self.true_bearing(station, target) - self.true_bearing(station, backsight or target),
            "zenith": zenith if face == 1 else 360 - zenith,
        }
        lengths = {"distance": level, "slope_distance": slope, "height_difference": up}
        lengths.update(dx=east, dy=north, dz=up + ht - hi)
        row = {"station": station, "target": target, **more}
        optional = {"backsight": backsight, "instrument_height": hi, "target_height": ht, "setup": setup}
        row.update({name: value for name, value in optional.items() if value})
        for kind in kinds:
            error = self.noise * self.random.normal()
            if kind in angles:
                row.update({f"{kind}_deg": (angles[kind] + 2 * SECOND * error) % 360, f"sd_{kind}": 2})
            else:
                row.update({kind: float(lengths[kind] + 0.002 * error), f"sd_{kind}": 0.002})
        self.rows.append(row)
        return row

    def around(self, station, targets, *kinds, **options):
        for target in targets:
            self.sight(station, target, *kinds, **options)
        return self

    def along(self, route, *kinds):
        """Sight both neighbours from every station of a route."""
        for a, b in zip(route, route[1:]):
            self.sight(a, b, *kinds)
            self.sight(b, a, *kinds)
        return self

    def control(self, names, heights=True, **more):
        axes = ("easting", "northing", "height")[: 3 if heights else 2]
        return [{"id": name, **dict(zip(axes, self.truth[name].tolist())), **more} for name in names]

    def files(self, folder, control=()):
        """The observations' path and the control's. `control` is rows, or the ids of the known points."""
        control = [row if isinstance(row, dict) else self.control([row])[0] for row in control]
        return write_csv(folder / "observations.csv", self.rows), (
            write_csv(folder / "control.csv", control) if control else None
        )

    def worst(self, points, axes=2):
        """The largest distance of a computed point from the truth."""
        return max(float(np.linalg.norm((np.array(points[n]) - self.truth[n])[:axes])) for n in points.ids)


def scattered(names, seed, size=1000.0):
    """Points at grid-sized coordinates, no two of them close together."""
    random, places = np.random.default_rng(seed), []
    while len(places) < len(names):
        place = ORIGIN + random.uniform(-0.5, 0.5, 3) * (size, size, size / 20)
        if all(np.hypot(*(place - other)[:2]) > size / (3 + len(names)) for other in places):
            places.append(place)
    return dict(zip(names, places))


def lattice(rows, columns, kinds=("direction", "distance"), seed=0, noise=1.0, steps=((1, 0), (0, 1), (1, 1))):
    """Stations P0, P1, ... some 200 m apart, each sighting its neighbours. Returns the field and its corner pairs."""
    random = np.random.default_rng(seed)
    cells = [(r, c) for r in range(rows) for c in range(columns)]
    places = (
        ORIGIN
        + np.c_[np.array(cells) * 200.0, np.zeros(len(cells))]
        + random.uniform(-1, 1, (len(cells), 3)) * (50, 50, 10)
    )
    field = Field({f"P{k}": place for k, place in enumerate(places)}, seed + 1, noise)
    for r, c in cells:
        for dr, dc in (*steps, *((-a, -b) for a, b in steps)):
            if 0 <= r + dr < rows and 0 <= c + dc < columns:
                field.sight(f"P{r * columns + c}", f"P{(r + dr) * columns + c + dc}", *kinds)
    last = rows * columns
    corners = {0, 1, columns - 2, columns - 1, last - columns, last - columns + 1, last - 2, last - 1}
    return field, [f"P{k}" for k in sorted(corners)]
