"""What is exported: points with their codes, and lines between them."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...engines.common.arrays import Bools, Floats
from ...engines.common.units import FOOT, US_FOOT
from ...engines.survey.points import Points


class DrawnLine(NamedTuple):
    """`vertices` is (vertices, 3), with NaN for no height."""

    code: str
    vertices: Floats

    @property
    def places(self) -> list[list[float]]:
        """Each vertex, with its height only if all have one."""
        return list((self.vertices[:, :2] if np.isnan(self.vertices[:, 2]).any() else self.vertices).tolist())


@dataclass(frozen=True)
class Drawing:
    """Coordinates are metres, or degrees for KML. `unit` is the metres in one unit of their CRS."""

    points: Points
    codes: Mapping[str, str]
    lines: Sequence[DrawnLine] = ()
    unit: float = 1.0

    def rows(self, unit: float = 1.0, decimals: int = 4) -> Iterator[tuple[str, list[float | None], str]]:
        """Each point's id; its easting, northing and height in that unit, None where unknown; and its code."""
        for name, own in zip(self.points.ids, (self.points.coordinates / unit).tolist()):
            yield name, [None if math.isnan(v) else round(v, decimals) + 0.0 for v in own], self.codes.get(name, "")

    def only(self, which: Bools) -> Drawing:
        points = self.points
        kept = Points(tuple(points.named(which)), points.coordinates[which], points.sd[which], points.role[which])
        return dataclasses.replace(self, points=kept)

    @property
    def unit_name(self) -> str:
        """As in a column's header: m, ft or usft. Blank for a rarer unit."""
        units = {"m": 1.0, "ft": FOOT, "usft": US_FOOT}
        return next((name for name, size in units.items() if abs(self.unit / size - 1) < 1e-9), "")
