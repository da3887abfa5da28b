"""Egypt's units of land: 1 feddan = 24 qirat = 576 sahm = 4,200 5/6 m²."""

from __future__ import annotations

from typing import NamedTuple

from .text import Text

FEDDAN = 4200 + 5 / 6
QIRAT = FEDDAN / 24
SAHM = QIRAT / 24


class LandArea(NamedTuple):
    """Whole feddan and qirat, and the rest in sahm to two decimals."""

    feddan: int
    qirat: int
    sahm: float

    @property
    def text(self) -> Text:
        return Text("{feddan} feddan, {qirat} qirat, {sahm:.2f} sahm", **self._asdict())


def in_feddan(area: float) -> LandArea:
    """From m². The area is rounded before it is divided, so that neither 24 qirat nor 24.00 sahm ever shows."""
    qirats, hundredths = divmod(round(100 * float(area) / SAHM), 2400)
    return LandArea(*divmod(qirats, 24), hundredths / 100)
