"""Sokkia SDR33, and SDR2x with its narrower fields. A record is its type, its derivation, ids, numbers and a code."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.angles import whole_circle
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import US_FOOT
from .book import FieldBook
from .orientation import GRID_SCALE
from .register import SAME_POINT, Provenance
from .setups import NAN, Coordinates
from .units import unknown_units

NAME = "Sokkia SDR"
SIGNATURE = re.compile(r"^\W?00..SDR[23]", re.MULTILINE)
ANGLES = {"1": "deg", "2": "gon", "3": "mil"}
HECTOPASCALS = {"1": 1.333224, "2": 33.86389, "3": 1.0}
"""In a millimetre of mercury, an inch of it, and a millibar."""
_NIKON = re.compile(r"SDR(?:33V04-01|20V03-05)")
"""Nikon and Spectra instruments write a dialect, in which every point is 08KI and every shot 09MC."""


def atmospheric_ppm(pressure: float, temperature: float) -> float:
    """For dry air, from hPa and °C: 0 at 1013 hPa and 15 °C (Sokkia SRX Operator's Manual, 2006, chapter 30)."""
    return 282.324 - 0.294362 * pressure / (1 + 0.003661 * temperature)


class _Reader:
    """`prism_constant` (m) and `ppm` are what the logger adds to the raw distances of 09F1 and 09F2.

    `observed` has the record type and horizontal distance of the present station's sights, by their two ends.
    A corrected or reduced record that follows one only repeats it.
    """

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.id_width = self.width = 16
        self.options = "111111"
        self.nikon = self.from_horizon = self.corrects_air = self.in_sets = False
        self.prism_constant = self.ppm = 0.0
        self.observed: dict[tuple[str, str], tuple[str, float]] = {}

    def fields(self, line: str, ids: int, numbers: int) -> list[str]:
        """The ids, the numbers, and what is left as a description."""
        edges = [4 + self.id_width * k for k in range(ids + 1)]
        edges += [edges[-1] + self.width * k for k in range(1, numbers + 1)]
        found = [line[start:stop].strip() for start, stop in zip(edges, [*edges[1:], len(line)])]
        return [
            (name.lstrip("0") or "0") if name.isdigit() and len(name) in (4, 8, 16) else name for name in found[:ids]
        ] + found[ids:]

    def coordinates(self, first: str, second: str, height: str) -> Coordinates:
        east, north = (first, second) if self.options[4] == "2" else (second, first)
        return self.book.length(east), self.book.length(north), self.book.length(height)

    def circle(self, text: str) -> float:
        return self.book.angle(text) * (-1 if self.options[5] == "2" else 1)

    def record(self, line: str) -> None:
        book, kind = self.book, line[:2]
        provenance = Provenance.KEYED if line[2:4] == "KI" and not self.nikon else Provenance.UNSTATED
        if kind == "00":
            self.header(line.rstrip())
        elif kind == "01":
            self.instrument(line)
        elif kind == "02":
            name, first, second, height, instrument, code = self.fields(line, 1, 4)
            book.station(name, book.length(instrument), self.coordinates(first, second, height), code, provenance)
            self.observed, self.in_sets = {}, False
        elif kind == "03":
            book.set_target_height(book.length(self.fields(line, 0, 1)[0]))
        elif kind == "04":
            if any(abs(book.number(text)) > 0 for text in self.fields(line, 0, 2)[:2]):
                book.remark(Text("Collimation corrections were not applied. Two faces cancel them. See rows"), book.row)
            book.pass_over()
        elif kind == "05":
            self.atmosphere(*self.fields(line, 0, 2)[:2])
        elif kind == "06":
            book.set_scale(book.number(self.fields(line, 0, 1)[0]))
        elif kind == "07":
            station, backsight, azimuth, reading, _ = self.fields(line, 2, 2)
            book.stand_at(station)
            book.backsight(backsight, self.circle(reading), book.angle(azimuth))
        elif kind == "08":
            name, first, second, height, code = self.fields(line, 1, 3)
            book.point(name, self.coordinates(first, second, height), code, provenance)
        elif kind == "09" and (line[2:4] != "MC" or self.nikon):
            self.raw_observation(line)
        elif kind in ("09", "11"):
            self.computed_observation(line)
        elif kind == "10":
            self.corrects_air = line[22:23] == "2"
        elif kind == "12":
            self.in_sets = True
        elif kind == "13":
            book.pass_over()
        else:
            book.skip()

    def header(self, line: str) -> None:
        """Its last six digits are the units of angle, length, pressure and temperature, the axes and the sense."""
        options, self.nikon = line[-6:], bool(_NIKON.search(line))
        angles = {**ANGLES, "4": "mil"} if self.nikon else ANGLES
        if len(options) < 6 or not options.isdigit() or options[0] not in angles or options[1] not in "123":
            raise unknown_units(options)
        self.book.angle_unit = angles[options[0]]
        self.book.length_unit = 1.0 if options[1] == "1" else self.book.foot() if options[1] == "2" else US_FOOT
        self.options = options
        self.id_width, self.width = (4, 10) if "SDR2" in line else (16, 16)

    def instrument(self, line: str) -> None:
        """It ends with the vertical circle's zero, the distance meter's and reflector's offsets, and the constant."""
        self.from_horizon = line[50:51] == "2"
        numbers = line[51:].split()
        if len(numbers) != 3:
            numbers = [line[51 + k * self.width : 51 + (k + 1) * self.width] for k in range(3)]
        meter, reflector, constant = map(self.book.number, numbers)
        self.prism_constant = 0.0 if math.isnan(constant) else constant / 1000
        if abs(meter) > 0 or abs(reflector) > 0:
            self.book.remark(Text("The offset of a separate distance meter was not applied. See rows"), self.book.row)

    def atmosphere(self, pressure_text: str, temperature_text: str) -> None:
        book = self.book
        if not self.corrects_air:
            book.pass_over()
            return
        if self.options[2] not in HECTOPASCALS:
            raise unknown_units(self.options)
        pressure, temperature = (
            book.number(pressure_text) * HECTOPASCALS[self.options[2]],
            book.number(temperature_text),
        )
        temperature = (temperature - 32) / 1.8 if self.options[3] == "2" else temperature
        if 400 < pressure < 1200 and -60 < temperature < 70:
            self.ppm = atmospheric_ppm(pressure, temperature)
        else:
            self.ppm = 0.0
            book.skip()

    def zenith(self, text: str) -> float:
        """An angle from the horizon counts upwards."""
        return math.pi / 2 - self.book.angle(text) if self.from_horizon else self.book.angle(text)

    def raw_observation(self, line: str) -> None:
        book = self.book
        station, target, slope_text, vertical, reading, code = self.fields(line, 2, 3)
        book.stand_at(station)
        slope, zenith, direction = book.length(slope_text), self.zenith(vertical), self.circle(reading)
        if slope > 0:
            slope = (slope + self.prism_constant) * (1 + self.ppm * 1e-6)
            if self.prism_constant:
                note = Text("The file's prism constant was added to the raw distances. In mm, it is")
                book.remark(note, f"{self.prism_constant * 1000:+g}")
            if self.ppm:
                note = Text("The job's atmospheric correction was applied to the raw distances. In ppm, it is")
                book.remark(note, f"{self.ppm:+.0f}")
        if line[2:4] == "MC":
            book.remark(
                Text("This instrument writes every shot as 09MC. Its instrument and target heights were applied.")
            )
        if self.in_sets and book.setup.backsight is not None and target == book.setup.backsight.name:
            book.backsight_in_set(direction + math.pi * (whole_circle(zenith) > math.pi))
        if shot := book.shot(target, code, direction=direction, zenith=zenith, slope_distance=slope):
            self.observed[station, target] = (line[:4], shot.reach)

    def computed_observation(self, line: str) -> None:
        """09MC and 11 are from mark to mark. Their azimuth is put back on the setup's circle, if it has one."""
        book = self.book
        station, target, first, second, third, code = self.fields(line, 2, 3)
        if line.startswith("09"):
            azimuth, slope, zenith = book.angle(third), book.length(first), self.zenith(second)
            reach, values = slope * abs(math.sin(zenith)), {"slope_distance": slope, "zenith": zenith}
        else:
            azimuth, reach = book.angle(first), book.length(second)
            values = {"distance": reach, "height_difference": book.length(third)}
        kind, before = self.observed.get((station, target), (line[:4], NAN))
        if kind != line[:4] and not abs(reach - before) > SAME_POINT + GRID_SCALE * reach:
            book.pass_over(line[:4])
            return
        if abs(azimuth) > math.tau + 1e-6:
            raise InputError("more than a full circle; is the unit right?")
        book.stand_at(station)
        backsight = book.setup.backsight
        zero = NAN if backsight is None else backsight.azimuth - backsight.reading
        values.update({"azimuth": azimuth} if math.isnan(zero) else {"direction": whole_circle(azimuth - zero)})
        if shot := book.shot(target, code, True, **values):
            shot.instrument_height = shot.target_height = 0.0
            self.observed[station, target] = (line[:4], reach)


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        line = line.lstrip("\x02")
        if line.strip() and not line.startswith("\x03"):
            with book.record(row, line[:2]):
                reader.record(line)
