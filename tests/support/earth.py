"""Ground observations simulated on the ellipsoid with pyproj and plain vectors.

Nothing here uses the code under test.
"""

import math
import os
import warnings

import numpy as np
from simulate import Field

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    import pyproj

try:
    pyproj.datadir.get_data_dir()
except pyproj.exceptions.DataDirError:  # Debian's pyproj, inside a virtual environment
    pyproj.datadir.set_data_dir(os.path.join(os.__file__.partition("/lib/")[0], "share", "proj"))

REFRACTION = 0.13
UNTURNED = np.eye(3)


class Earth(Field):
    """The truth is in the CRS's own unit, with heights in metres above its ellipsoid."""

    def __init__(self, crs, truth, seed=0, noise=0.0):
        super().__init__(truth, seed, noise)
        self.crs = pyproj.CRS(crs)
        self.geod = self.crs.get_geod()
        self.inverse = pyproj.Transformer.from_crs(self.crs, self.crs.geodetic_crs, always_xy=True)
        self.cartesian = pyproj.Transformer.from_pipeline(f"+proj=cart +a={self.geod.a} +b={self.geod.b}")

    def geographic(self, name):
        return self.inverse.transform(*self.truth[name][:2].tolist())

    def position(self, name, lift=0.0):
        return np.array(self.cartesian.transform(*self.geographic(name), float(self.truth[name][2] + lift)))

    def true_bearing(self, station, target):
        return self.geod.inv(*self.geographic(station), *self.geographic(target))[0]

    def geometry(self, station, target, hi, ht):
        length = self.geod.inv(*self.geographic(station), *self.geographic(target))[2]
        line = self.position(target, ht) - self.position(station, hi)
        up = self.position(station, 1000.0) - self.position(station)
        zenith = math.atan2(np.linalg.norm(np.cross(up, line)), up @ line) - REFRACTION * length / (2 * 6.37e6)
        height = (self.truth[station][2] + hi + self.truth[target][2] + ht) / 2
        far_up = self.position(target, 1000.0) - self.position(target)
        turn = math.atan2(np.linalg.norm(np.cross(up, far_up)), up @ far_up)
        return length + height * turn, float(np.linalg.norm(line)), math.degrees(zenith)

    def vector(self, station, target, separation=0.0, turn=UNTURNED, **more):
        """On WGS 84, where each height is `separation` higher."""
        wgs84 = pyproj.Transformer.from_crs(self.crs, "EPSG:4978", always_xy=True)
        lift = separation if callable(separation) else lambda east, north: separation
        ends = [
            np.array(wgs84.transform(e, n, h + lift(e, n)))
            for e, n, h in (self.truth[k].tolist() for k in (station, target))
        ]
        line = turn @ (ends[1] - ends[0]) + self.noise * 0.005 * self.random.normal(size=3)
        self.rows.append({"station": station, "target": target, **dict(zip(("dx", "dy", "dz"), line.tolist())), **more})
