"""Writing small instrument files from a simulated site, and reading them back without QGIS."""

import math
from pathlib import Path

import numpy as np
import tomllib

JOBS = tomllib.loads((Path(__file__).parents[1] / "formats/instruments/simulated_jobs.toml").read_text("utf-8"))
SITE = {
    "S": (1000.0, 2000.0, 50.0),
    "B": (1060.0, 2080.0, 52.0),
    "T": (1040.0, 1940.0, 48.5),
    "P": (1030.0, 1990.0, 49.2),
    "Q": (975.0, 2035.0, 51.5),
    "R": (820.0, 1890.0, 61.0),
}


def sight(target, station="S", lift=0.2):
    """Azimuth and zenith angle in degrees, and slope distance. `lift` is the instrument's height less the target's."""
    east, north, up = np.subtract(SITE.get(target, target), SITE.get(station, station)) - [0, 0, lift]
    return (
        math.degrees(math.atan2(east, north)) % 360,
        math.degrees(math.atan2(math.hypot(east, north), up)),
        math.hypot(east, north, up),
    )


def packed(degrees):
    """DDD.MMSSss."""
    minutes, seconds = divmod(round(degrees % 360 * 360000), 6000)
    return f"{minutes // 60}.{minutes % 60:02d}{seconds:04d}"


class Read:
    """An imported file: its `rows` of observations, its `points` by id, and its `warnings` and `log` as text."""

    def __init__(self, path, **options):
        from misaha.formats.instruments.detect import read_instrument_file
        from misaha.formats.tables.columns import control_columns

        def table(columns):
            return [
                {name: value for name, value in zip(columns, row) if value is not None and value == value}
                for row in zip(*columns.values())
            ]

        found = read_instrument_file(path, **options)
        self.rows = table(found.observation_columns())
        self.points = {row["id"]: row for row in table(control_columns(found.survey))}
        self.warnings = "\n".join(map(str, found.survey.notes))
        self.log = "\n".join(map(str, found.account))

    def to(self, target):
        return [row for row in self.rows if row["target"] == target]

    def last(self, target, *columns):
        return tuple(self.to(target)[-1].get(column) for column in columns)

    def polar(self, target):
        return self.last(target, "direction_deg", "zenith_deg", "slope_distance")

    def place(self, name):
        return tuple(self.points[name].get(axis) for axis in ("easting", "northing", "height"))

    @property
    def control(self):
        return [name for name, row in self.points.items() if row.get("role") != "approximate"]

    @property
    def lines(self):
        return [(row["station"], row["target"]) for row in self.rows]
