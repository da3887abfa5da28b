"""A record's numbers, in metres and radians. A blank field is NaN, and no unit is guessed."""

from __future__ import annotations

import math

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ..tables import cells
from .ledger import Ledger


class MeasuringLedger(Ledger):
    """`length_unit` (m) and `angle_unit` (a unit of `cells.angle`) start as the user's, for files that state none.

    A reader sets them when it meets the file's own.
    """

    def __init__(self, name: str, length_unit: float | None = None, angle_unit: str = "") -> None:
        super().__init__(name)
        self.length_unit, self.angle_unit = length_unit, angle_unit
        self._foot = length_unit if length_unit in (FOOT, US_FOOT) else None

    def number(self, text: str) -> float:
        text = cells.tidy(text)
        try:
            return cells.number(text) if text else math.nan
        except InputError:
            raise InputError("“{cell}” is not a number", cell=text[:40]) from None

    def length(self, text: str) -> float:
        value = self.number(text)
        if self.length_unit is None and not math.isnan(value):
            raise InputError("the file states no unit of length; set one under the advanced parameters")
        return value * (self.length_unit or 1.0)

    def angle(self, text: str) -> float:
        value = self.number(text)
        if not self.angle_unit and not math.isnan(value):
            raise InputError("the file states no angle unit; set the unit of unmarked angles")
        return value if math.isnan(value) else cells.angle(f"{value:.10f}", self.angle_unit)

    def foot(self) -> float:
        """Metres in a foot, for a file that does not say which: the user's, or else the international one."""
        if self._foot is None:
            self.remark(Text("The file does not say which foot it uses. The international one, 0.3048 m, was taken."))
        return self._foot or FOOT


def unknown_units(text: str) -> InputError:
    return InputError("the units “{cell}” are not known", cell=text[:40])
