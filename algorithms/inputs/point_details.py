"""Control with what else its table says of each point: the error ellipse, a description and a photograph."""

from __future__ import annotations

import numpy as np

from ...engines.common.angles import DEGREE
from ...engines.common.arrays import Floats
from ...engines.survey.positions import Ellipses
from ...formats.tables.control import CONTROL
from ...formats.tables.headers import Field, Quantity, Schema
from ...formats.tables.sheet import Sheet

# The first field to claim a header keeps it, so here a description is not taken for the code.
DETAILED = Schema(
    Field("description", Quantity.TEXT, "desc,descriptio,location,remarks,notes,الوصف,وصف النقطة,الموقع,ملاحظات"),
    Field("photo", Quantity.TEXT, "photograph,picture,image,photo path,الصورة,صورة النقطة"),
    Field("ellipse_a", Quantity.LENGTH),
    Field("ellipse_b", Quantity.LENGTH),
    Field("ellipse_azimuth", Quantity.NUMBER),
    *CONTROL.fields.values(),
)


def read_ellipses(sheet: Sheet) -> Ellipses:
    """The standard ellipses of an earlier result, NaN where there are none."""
    ellipses = Ellipses(sheet.values("ellipse_a"), sheet.values("ellipse_b"), sheet.values("ellipse_azimuth") * DEGREE)
    sheet.finish()
    return ellipses


def correlations(ellipses: Ellipses) -> Floats:
    """Of each point's easting with its northing: (a² − b²) sin t cos t / (σE σN). Zero where it has no ellipse."""
    a, b, sin, cos = ellipses.a, ellipses.b, np.sin(ellipses.azimuth), np.cos(ellipses.azimuth)
    spread = np.hypot(a * sin, b * cos) * np.hypot(a * cos, b * sin)
    return np.divide((a**2 - b**2) * sin * cos, spread, out=np.zeros(len(a)), where=spread > 0)
