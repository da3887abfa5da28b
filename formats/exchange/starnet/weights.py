"""STAR*NET's instrument model, which gives each reading a whole deviation of its own, and its datum options."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....engines.approximate.heights import horizontal_lengths
from ....engines.common.arrays import Bools, Floats, filled, first_of_each, group_medians
from ....engines.common.errors import InputError
from ....engines.geodesy.ellipsoid import MEAN_RADIUS
from ....engines.survey.instrument import SHORTEST
from ....engines.survey.kinds import VECTOR
from ....engines.survey.survey import Kind, Observations
from ..draft import in_row
from .lines import DataLine
from .project import StandardErrors, StarProject


class SightShapes(NamedTuple):
    """Each observation's horizontal lengths (m) to its target and its backsight, and its sight's sin z = d / s."""

    fore: Floats
    back: Floats
    sine: Floats

    def unknown(self, observations: Observations) -> Bools:
        return np.isnan(self.fore) | (np.isnan(self.back) & (observations.backsight >= 0))


def sight_shapes(observations: Observations, coordinates: Floats) -> SightShapes:
    """A length is the median of those measured on its line, or else comes from the coordinates (m), or is NaN."""
    count, station = len(coordinates) + 1, np.tile(observations.station, 2)
    end = np.concatenate([observations.target, observations.backsight])
    first, line = first_of_each(np.minimum(station, end) * count + np.maximum(station, end))
    measured = horizontal_lengths(observations, coordinates[:, 2])
    known = np.flatnonzero(observations.use & observations.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & ~np.isnan(measured))
    between = np.hypot(*(coordinates[end, :2] - coordinates[station, :2]).T)
    fore, back = np.split(filled(group_medians(line[known], measured[known], len(first))[line], between), 2)
    sine = np.where(
        observations.of(Kind.SLOPE_DISTANCE), np.minimum(measured / np.abs(observations.value + 1e-12), 1), 1
    )
    sine = np.where(observations.of(Kind.ZENITH), np.abs(np.sin(observations.value)), sine)
    return SightShapes(fore, back, filled(sine, 1.0))


def instruments_of(lines: Sequence[DataLine], project: StarProject, needed: Bools) -> Floats:
    """(observations, fields of `StandardErrors`). Only an observation that `needed` one must have its instrument."""
    known = {"": project.instrument, **project.library}
    names = [line.options.instrument.casefold() for line in lines]
    for line, name, wanted in zip(lines, names, needed.tolist()):
        if wanted and name not in known:
            with in_row(line.file, line.line):
                raise InputError(
                    "the instrument “{name}” is not in the project's library, so this line cannot be weighted. Put "
                    "the project file beside the data, or give the standard errors",
                    name=line.options.instrument,
                )
    numbers = {name: k for k, name in enumerate(known)}
    return np.array(list(known.values()))[[numbers.get(name, 0) for name in names]]


def deviations(
    observations: Observations, lines: Sequence[DataLine], instruments: Floats, shapes: SightShapes
) -> Floats:
    """Radians or metres. With centring i (instrument), t (target) and v (vertical), and the EDM's m = c + ppm · s:

    distance     m² + sin²z (i² + t²) + 2 cos²z v²
    direction    σ² + (i² + t²) / d², and so for an azimuth
    angle        σ² + (d₃² i² + (d₁² + d₂²) t²) / (d₁ d₂)², where its targets are d₃ apart
    zenith       σ² + (cos²z (i² + t²) + 2 sin²z v²) / s²
    rise         (c + ppm · d)² + 2 v²

    A stated deviation is whole, unless `.ADDCENTERING` is on.
    """
    own = dict(zip(StandardErrors._fields, instruments.T))
    i2, t2, v2 = (own[f"{part}_centering_error"] ** 2 for part in ("instrument", "target", "vertical"))
    fore, back = (np.maximum(filled(length, np.inf), SHORTEST) for length in (shapes.fore, shapes.back))
    sin2, value = shapes.sine**2, observations.value
    constant, proportional = own["distance_std_err"], own["edm_ppm"] * 1e-6 * value
    propagated = [line.options.propagated for line in lines]
    edm = np.where(propagated, np.hypot(constant, proportional), constant + proportional)
    targets = fore**-2 + back**-2
    turned = i2 * np.maximum(targets - 2 * np.cos(value) / (fore * back), 0) + t2 * targets
    along, across = sin2 * (i2 + t2) + 2 * (1 - sin2) * v2, (i2 + t2) / fore**2
    rise = own["delta_elev_std_err"] + own["delta_elev_ppm"] * 1e-6 * filled(shapes.fore, 0.0)
    models = {
        Kind.DISTANCE: (edm, along),
        Kind.SLOPE_DISTANCE: (edm, along),
        Kind.DIRECTION: (own["direction_std_err"], across),
        Kind.AZIMUTH: (own["azimuth_std_err"], across),
        Kind.ANGLE: (own["angle_std_err"], turned),
        Kind.ZENITH: (own["zenith_std_err"], ((1 - sin2) * (i2 + t2) + 2 * sin2 * v2) * sin2 / fore**2),
        Kind.HEIGHT_DIFFERENCE: (rise, 2 * v2),
    }
    sd, centred = observations.sd.copy(), takes_centring(observations, lines)
    for kind, (reading, centring) in models.items():
        at = centred & (observations.kind == kind)
        sd[at] = np.sqrt(filled(observations.sd, reading) ** 2 + centring)[at]
    for k in np.flatnonzero(centred & observations.use & ~(sd > 0))[:1].tolist():
        with in_row(lines[k].file, lines[k].line):
            raise InputError(
                "the instrument gives this {kind} a standard error of zero", kind=Kind(observations.kind[k]).column
            )
    return sd


def takes_centring(observations: Observations, lines: Sequence[DataLine]) -> Bools:
    """Which observations need their instrument: for their whole deviation, or for `.ADDCENTERING`."""
    added = np.array([line.options.addcentering for line in lines]) & (observations.sd > 1e-8)
    sighted = np.array([line.code != "L" for line in lines]) & ~observations.of(*VECTOR)
    return sighted & (np.isnan(observations.sd) | added)


def with_one_refraction(observations: Observations, lengths: Floats, own: Floats, common: float) -> Observations:
    """The zenith angles as they would be seen with the `common` coefficient. One of k lifts a sight by k · d / R."""
    turn = np.where(observations.of(Kind.ZENITH), (own - common) * filled(lengths, 0.0) / MEAN_RADIUS, 0.0)
    return dataclasses.replace(observations, value=observations.value + observations.face_sense() * turn)


def scaled_in_plan(observations: Observations, sine: Floats, scale: Floats) -> Observations:
    """Horizontal lengths times f, and rises as they were: s′ = s √(f² sin²z + cos²z), and tan z′ = f tan z."""
    value = observations.value
    lengths = observations.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & (scale != 1)
    zeniths = observations.of(Kind.ZENITH) & (scale != 1)
    value = np.where(lengths, value * np.sqrt(1 + (scale**2 - 1) * sine**2), value)
    value = np.where(zeniths, np.arctan2(scale * np.sin(value), np.cos(value)) % (2 * np.pi), value)
    return dataclasses.replace(observations, value=value)
