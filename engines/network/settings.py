"""How a network is to be adjusted."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

from ..errors import InputError
from ..instrument import Instrument


class Datum(IntEnum):
    """What becomes of control points that have no role of their own."""

    FIXED = 0
    WEIGHTED = 1
    FREE = 2


@dataclass(frozen=True)
class Settings:
    """`confidence` is that of the chi-square test. With `a_priori`, deviations are not scaled by sigma0."""

    datum: Datum = Datum.FIXED
    instrument: Instrument = field(default_factory=Instrument)
    confidence: float = 0.95
    a_priori: bool = False
    most_iterations: int = 50

    def __post_init__(self) -> None:
        if not 0 < self.confidence < 1:
            raise InputError("The confidence is {value}. Give a probability between 0 and 1.", value=self.confidence)
