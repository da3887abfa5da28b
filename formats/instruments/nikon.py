"""Nikon RAW, as also written by Trimble M3 and Spectra instruments.

The records are those of the Trimble M3 Total Station User Guide (2005), appendix B.
"""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Sequence

from ...engines.common.angles import ARCMINUTE, signed, whole_circle
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ...engines.survey.survey import Kind
from ..tables import cells
from .book import CIRCLE_MOVED, FieldBook
from .register import Provenance
from .setups import NAN, Shot, plan
from .units import unknown_units

NAME = "Nikon RAW"
SIGNATURE = re.compile(
    r"^(?:CO,.*(?:RAW data|Dist Units)|ST,[^,\n]*,[^,\n]*,[^,\n]*,[^,\n]*,[\d.-]+,|"
    r"SS,[^,\n]*,[\d.-]+,[\d.]*,[\d.]+,[\d.]+,\d+:)",
    re.MULTILINE,
)
ANGLES = {
    **dict.fromkeys(("dddmmss", "dms"), cells.PACKED),
    **dict.fromkeys(("gons", "gon", "grads"), "gon"),
    **dict.fromkeys(("mils", "mil", "mil6400"), "mil"),
    "degrees": "deg",
}
POINTS = {
    **dict.fromkeys(("MP", "UP"), Provenance.KEYED),
    **dict.fromkeys(("CC", "MC", "RE"), Provenance.UNSTATED),
}
FACES = ("F1", "F2")
_OLD = re.compile(r"OLD=(\S+) +X(-?[\d.]+) +Y(-?[\d.]+)")


class _Reader:
    """`azimuths` tells whether side shots are azimuths or count from the backsight; None if the file does not say.

    `opening` has the F1 and F2 shots that follow a station record, until the first other shot.
    """

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.east_first = self.from_horizon = False
        self.azimuths: bool | None = None
        self.north, self.backsight, self.azimuth = 0.0, "", NAN
        self.opening: list[Shot] | None = None
        self.latest: dict[str, Shot] = {}

    def record(self, kind: str, values: list[str], use: bool) -> None:
        book = self.book
        values = [*values, *[""] * 8]
        if kind == "CO":
            self.comment(",".join(values).rstrip(","))
        elif kind == "ST" and use:
            self.station(values[0], values[2], *values[4:7])
        elif kind in ("SS", "CP", "SO", *FACES):
            self.shot(kind, values[0], values[2 if kind in ("CP", "SO") else 1 :], use)
        elif kind in POINTS and use:
            east, north = values[2:4] if self.east_first else values[3:1:-1]
            place = (book.length(east), book.length(north), book.length(values[4]))
            book.point(values[0], place, values[5], POINTS[kind])
        else:
            book.skip()

    def station(self, name: str, backsight: str, height: str, azimuth_text: str, circle_text: str) -> None:
        book = self.book
        self.end_opening()
        book.station(name, book.length(height))
        azimuth, circle = book.angle(azimuth_text), book.angle(circle_text)
        apart = abs(signed(azimuth - circle)) > ARCMINUTE
        if self.azimuths is None and apart:
            note = Text("The file does not say whether directions count from north or the backsight. Check the setups")
            book.remark(note, book.setup.station)
        reading = circle if self.azimuths is False or math.isnan(azimuth) else azimuth
        book.backsight(backsight, reading, azimuth + self.north)
        self.backsight, self.azimuth = backsight, azimuth
        self.opening = [] if self.azimuths or (self.azimuths is None and not apart) else None

    def shot(self, kind: str, target: str, values: list[str], use: bool) -> None:
        book = self.book
        height, slope, circle, vertical, _, code = values[:6]
        book.set_target_height(book.length(height))
        target = target or (self.backsight if kind in FACES else "")
        if not target and kind in FACES:
            book.pass_over()  # the pointing that set a keyed azimuth, which the station record holds
            return
        zenith = math.pi / 2 - book.angle(vertical) if self.from_horizon else book.angle(vertical)
        shot = book.shot(
            target, code, use, direction=book.angle(circle), zenith=zenith, slope_distance=book.length(slope)
        )
        if shot is None:
            return
        self.latest[target] = shot
        if kind not in FACES:
            self.end_opening(shot)
        elif self.opening is not None:
            self.opening.append(shot)

    def end_opening(self, following: Shot | None = None) -> None:
        """The shots that orient a setup keep the circle as it stood before, while all later ones are azimuths.

        So the backsight's are turned to its azimuth. One to another point may be on either circle: its coordinates
        or a side shot to it tell which.
        """
        book, shots = self.book, [shot for shot in self.opening or () if Kind.DIRECTION in shot.values]
        self.opening, backsight = None, book.points.latest(self.backsight)
        turn = next((self.azimuth - shot.reading for shot in shots if shot.target == backsight and shot.use), NAN)
        for shot in () if math.isnan(turn) else shots:
            before_orienting = shot.target == backsight
            if not before_orienting and abs(signed(turn)) > ARCMINUTE:
                line = plan(book.points.of(shot.target)) - plan(book.points.of(book.setup.station))
                same = following is not None and following.target == shot.target
                azimuth = following.reading if following is not None and same else cmath.phase(line) - self.north
                misses = [abs(signed(shot.reading + own - azimuth)) for own in (turn, 0.0)]
                before_orienting = misses[0] < misses[1]
                if not min(misses) < CIRCLE_MOVED:
                    del shot.values[Kind.DIRECTION]
                    note = Text("Directions may have been read before the circle was set, and were left out, in rows")
                    book.remark(note, shot.row)
                    continue
            if before_orienting:
                shot.values[Kind.DIRECTION] = whole_circle(shot.values[Kind.DIRECTION] + turn)

    def comment(self, text: str) -> None:
        book = self.book
        name, _, value = (part.strip().lower() for part in text.partition(":"))
        if name == "dist units":
            if not re.match(r"met|f|us|int", value):
                raise unknown_units(value)
            feet = US_FOOT if "us" in value else FOOT if "int" in value else NAN
            book.length_unit = 1.0 if value.startswith("met") else book.foot() if math.isnan(feet) else feet
        elif name == "angle units":
            if value not in ANGLES:
                raise unknown_units(value)
            book.angle_unit = ANGLES[value]
        elif name == "zero va":
            self.from_horizon = not value.startswith("zenith")
        elif name == "zero azimuth":
            self.north = math.pi if value.startswith("south") else 0.0
        elif name == "coord order":
            self.east_first = value.startswith("e")
        elif name == "ha raw data":
            self.azimuths = value.startswith("azimuth")
        elif scale := re.search(r"scale(?: factor)? ?[:=] *(\d\.\d+)", text, re.IGNORECASE):
            book.set_scale(float(scale[1]))
        elif text.startswith("TI") and (height := re.search(r"\bih +(-?[\d.]+)", text)):
            book.set_instrument_height(book.length(height[1]))
        elif re.match(r"TI +(?:HOLD|Hz=0)|HA set", text, re.IGNORECASE):
            self.end_opening()
            book.new_circle()
        elif (old := _OLD.match(text)) and old[1] in self.latest:
            # A point's coordinates before its target height was corrected. The plan position still holds.
            east, north = old.group(2, 3) if self.east_first else old.group(3, 2)
            self.latest[old[1]].stored = (book.length(east), book.length(north), NAN)
        elif re.match(r"Remote BM|RBM", text, re.IGNORECASE):
            book.skip("CO,Remote BM")  # it gave the station another height
        else:
            book.pass_over()  # the weather, prism and offsets are in the shots already


def read(lines: Sequence[str], book: FieldBook) -> None:
    """A record that starts with a star was withdrawn on the instrument: its shot is kept with `use` 0."""
    reader = _Reader(book)
    for row, line in enumerate(lines, 1):
        kind, *values = (value.strip() for value in line.split(",", 12))
        if kind:
            with book.record(row, kind):
                reader.record(kind.lstrip("*"), values, not kind.startswith("*"))
    reader.end_opening()
