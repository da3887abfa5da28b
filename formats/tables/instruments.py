"""The table of a job's instruments: a row for each, with the standard deviations in which it differs."""

from __future__ import annotations

import dataclasses
import math
from typing import Any

from ...engines.common.angles import ARCSECOND
from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ...engines.survey.instrument import Instrument
from .headers import Field, Quantity, Schema
from .observations import INSTRUMENT
from .remarks import COARSE
from .sheet import Sheet

_PARTS = {
    "sd_direction": ("direction_arcsec", Quantity.SMALL_ANGLE, ARCSECOND),
    "sd_zenith": ("zenith_arcsec", Quantity.SMALL_ANGLE, ARCSECOND),
    "sd_distance": ("distance_mm", Quantity.LENGTH, 1e-3),
    "sd_distance_ppm": ("distance_ppm", Quantity.NUMBER, 1.0),
    "sd_centring": ("centring_mm", Quantity.LENGTH, 1e-3),
    "sd_levelling": ("levelling_mm_per_root_km", Quantity.LENGTH, 1e-3),
    "sd_vector": ("vector_mm", Quantity.LENGTH, 1e-3),
    "sd_vector_ppm": ("vector_ppm", Quantity.NUMBER, 1.0),
}
"""Each column's part of the `Instrument`, its quantity, and the size of that part's unit."""
INSTRUMENTS = Schema(
    dataclasses.replace(INSTRUMENT, synonyms=f"{INSTRUMENT.synonyms},name,id"),
    *(Field(column, quantity) for column, (_, quantity, _) in _PARTS.items()),
)


def read_instruments(sheet: Sheet, usual: Instrument) -> Instrument:
    """The `usual` instrument, with the table's as its `named` ones. A blank cell keeps the usual value."""
    sheet.require("instrument")
    names, columns = sheet.text("instrument"), {}
    for column, (part, quantity, size) in _PARTS.items():
        values = sheet.values(column)
        sheet.refuse(values < 0, column, Text("a standard deviation cannot be negative"))
        if quantity is Quantity.LENGTH and not sheet.unit(column):
            sheet.refuse(values >= COARSE, column, Text("that would be metres; for millimetres, end the header in _mm"))
        columns[part] = (values / size).tolist()
    sheet.finish()
    if not all(names) or len(set(names)) < len(names):
        raise InputError("{file} needs one row for each instrument, with its name.", file=sheet.name)
    if sheet.unknown and set(sheet.unknown) != {"fid"}:
        raise InputError(
            "{file} has columns that are no part of an instrument: {columns}. Remove them, or rename them to {known}.",
            file=sheet.name,
            columns=listed(name for name in sheet.unknown if name != "fid"),
            known=list(_PARTS),
        )
    named = {}
    for k, name in enumerate(names):
        given: dict[str, Any] = {part: values[k] for part, values in columns.items() if not math.isnan(values[k])}
        named[name] = dataclasses.replace(usual, **given)
    return dataclasses.replace(usual, named=named)
