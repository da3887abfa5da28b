"""The instrument model's parameters."""

from __future__ import annotations

from typing import Any

from ...engines.common.text import Text
from ...engines.survey.instrument import Instrument
from ...formats.tables.instruments import INSTRUMENTS, read_instruments
from ...ui.language import say, tr
from . import parameters
from .job import Job

_PARTS = {
    "SD_DIRECTION": ("direction_arcsec", Text("Standard deviation of a direction (″)")),
    "SD_ZENITH": ("zenith_arcsec", Text("Standard deviation of a zenith angle (″)")),
    "SD_DISTANCE_MM": ("distance_mm", Text("Standard deviation of a distance: constant (mm)")),
    "SD_DISTANCE_PPM": ("distance_ppm", Text("Standard deviation of a distance: proportional (ppm)")),
    "SD_CENTRING": ("centring_mm", Text("Centring of instrument and target (mm)")),
    "SD_LEVELLING": ("levelling_mm_per_root_km", Text("Standard deviation of levelling (mm per √km)")),
    "SD_VECTOR_MM": ("vector_mm", Text("Standard deviation of a GNSS vector: constant (mm)")),
    "SD_VECTOR_PPM": ("vector_ppm", Text("Standard deviation of a GNSS vector: proportional (ppm)")),
    "SD_CONTROL": ("control_mm", Text("Standard deviation of weighted control that gives none (mm)")),
}
EVERYTHING = tuple(_PARTS)
TOTAL_STATION = EVERYTHING[:5]


def instrument_parameters(names: tuple[str, ...] = TOTAL_STATION, added: tuple[str, ...] = ()) -> list[Any]:
    """`added` are those that the tool gained after its release."""

    def deviation(name: str) -> Any:
        part, label = _PARTS[name]
        return parameters.number(name, say(label), getattr(Instrument(), part))

    return parameters.advanced(
        *map(deviation, names),
        *(parameters.added(deviation(name)) for name in added),
        parameters.table("INSTRUMENTS", tr("Instruments, where the column instrument names several"), optional=True),
    )


def instrument_of(job: Job) -> Instrument:
    parts: dict[str, Any] = {part: job.number(name) for name, (part, _) in _PARTS.items() if job.has(name)}
    usual = Instrument(**parts)
    return read_instruments(job.sheet("INSTRUMENTS", INSTRUMENTS), usual) if job.given("INSTRUMENTS") else usual
