"""How a network is to be adjusted."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field
from enum import IntEnum

from ..common.errors import InputError
from ..geodesy.ground import Ground
from ..survey.instrument import Instrument


class Datum(IntEnum):
    """What becomes of control points that have no role of their own."""

    FIXED = 0
    WEIGHTED = 1
    FREE = 2


class VectorFit(IntEnum):
    """What is estimated between the GNSS vectors' frame and the control's."""

    NOTHING = 0
    TURN_AND_SCALE = 1
    ROTATIONS_AND_SCALE = 2


@dataclass(frozen=True)
class Tolerance:
    """The largest relative ellipse allowed along a line: `mm` plus `ppm` of its length."""

    mm: float = 0.0
    ppm: float = 0.0


@dataclass(frozen=True)
class Settings:
    """`confidence` is that of the chi-square test and the ellipses. With `a_priori`, sigma0 scales no deviation.

    Without `ground` the survey lies on a flat local plane. `blunders` sets aside those that are found, and `reweight`
    scales each kind's deviations to fit. `distance_scale` and `distance_constant` add those unknowns, and `partial`
    leaves out the points that cannot be determined. `memory` is the bytes that the solver may take; None asks the
    system. `face_errors` takes collimation and index error out of the readings. With `heights_alone`, zenith angles
    and lengths give heights to the points that they cannot place.
    """

    datum: Datum = Datum.FIXED
    instrument: Instrument = field(default_factory=Instrument)
    confidence: float = 0.95
    a_priori: bool = False
    ground: Ground | None = None
    blunders: bool = False
    reweight: bool = False
    distance_scale: bool = False
    vector_fit: VectorFit = VectorFit.NOTHING
    tolerance: Tolerance | None = None
    partial: bool = False
    most_iterations: int = 50
    memory: int | None = None
    distance_constant: bool = False
    face_errors: bool = True
    heights_alone: bool = True

    def __post_init__(self) -> None:
        if not 0 < self.confidence < 1:
            raise InputError("The confidence is {value}. Give a probability between 0 and 1.", value=self.confidence)

    def without_additional(self) -> Settings:
        """These settings, with no scale, constant or rotation to estimate."""
        return dataclasses.replace(self, distance_scale=False, distance_constant=False, vector_fit=VectorFit.NOTHING)
