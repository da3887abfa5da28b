"""Carlson and TDS RW5: records of fields that each begin with their own two letters."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ..tables import cells
from .book import FieldBook, checked_position
from .recomputing import check_vector
from .register import Provenance
from .setups import NAN, NOWHERE, Coordinates, Shot
from .units import unknown_units

NAME = "Carlson RW5"
SIGNATURE = re.compile(r"^(?:-- ?)?(?:JB,NM|MO,AD|OC,OP|SP,PN|BK,OP)", re.MULTILINE)
LENGTHS = {"0": FOOT, "1": 1.0, "2": US_FOOT}
ANGLES = {"0": cells.PACKED, "1": "gon"}
BACKSIGHTS = ("BD", "BR", "RB")
SETS = (*BACKSIGHTS, "FD", "FR", "RF")
SHOTS = ("SS", "TR", "OB", "SK", "RS", *SETS)
POINTS = {
    "SP": Provenance.UNSTATED,
    "AP": Provenance.COMPUTED,
    **dict.fromkeys(("GS", "GR", "GK"), Provenance.KEYED),
}
GNSS = ("BP", "GPS", "EP", "G1", "G2", "G3")
NOTES = ("--", "JB", "AT", "FC", "G0", "G4")
SETTING_OUT = ("CF", "DE", "OE", "SD", "SL", "SR")
GNSS_SETTINGS = ("AH", "CS", "CT", "DG", "DT", "EE", "EQ", "ES", "GP", "HA", "PE", "PJ", "RP", "RX", "ST", "VA")
HARMLESS = frozenset((*NOTES, *SETTING_OUT, *GNSS_SETTINGS))
RTK_FIXED = "4"


class _Fields:
    """One record's fields, by their letters."""

    def __init__(self, text: str, book: FieldBook) -> None:
        text, _, self.code = text.partition(",--")
        self.book = book
        self.texts = {field[:2].strip(): field[2:].strip() for field in map(str.strip, text.split(",", 40))}

    def __contains__(self, name: str) -> bool:
        return name in self.texts

    def text(self, name: str) -> str:
        return self.texts.get(name, "")

    def number(self, name: str) -> float:
        return self.book.number(self.text(name))

    def length(self, name: str) -> float:
        return self.book.length(self.text(name))

    def angle(self, name: str) -> float:
        return self.book.angle(self.text(name))

    @property
    def coordinates(self) -> Coordinates:
        return self.length("E"), self.length("N"), self.length("EL")

    @property
    def geographic(self) -> Coordinates:
        """Longitude and latitude in degrees, from DDD.MMSS. The height is in metres, whatever the job's unit."""
        longitude, latitude = (
            value if math.isnan(value) else math.degrees(cells.packed(value))
            for value in map(self.number, ("LN", "LA"))
        )
        return longitude, latitude, self.number("EL")


class _Receivers:
    """Carlson's GNSS records. Positions and vectors are of the antennas' phase centres, and always in metres."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.bases: dict[str, tuple[Coordinates, float]] = {}
        self.base = self.rover = ""
        self.antenna = self.mark = NOWHERE
        self.vector: Shot | None = None
        self.code = ""

    def record(self, kind: str, fields: _Fields) -> None:
        book = self.book
        if kind == "BP":
            self.set_base(fields)
        elif kind == "GPS":
            self.finish_point()
            self.rover, self.antenna, self.code = fields.text("PN"), fields.geographic, fields.code
            self.mark = checked_position((*self.antenna[:2], self.antenna[2] - book.target_height))
        elif kind == "EP":
            if fields.text("GM") not in ("", RTK_FIXED):
                self.not_fixed()
            book.pass_over()
        elif kind == "G1":
            self.add_vector(fields)
        elif self.vector is None:
            book.skip()
        else:
            names = ("VX", "VY", "VZ") if kind == "G2" else ("XY", "XZ", "YZ")
            covariance = list(self.vector.covariance or (NAN,) * 6)
            for at, name in zip((0, 3, 5) if kind == "G2" else (1, 2, 4), names):
                covariance[at] = fields.number(name)
            self.vector.covariance = tuple(covariance)

    def finish_point(self) -> None:
        """Enter the last point by its latitude and longitude, unless its grid position has followed."""
        if self.mark is not NOWHERE and self.rover:
            self.book.position(self.rover, self.mark, self.code)
        self.mark = NOWHERE

    def not_fixed(self) -> None:
        self.book.remark(Text("GNSS positions are not fixed solutions, and may be far out, in rows"), self.book.row)

    def set_base(self, fields: _Fields) -> None:
        """AG is from the ground to the antenna, and PA from there to its phase centre. AT tells which EL is of."""
        ground, centre = fields.number("AG"), fields.number("PA")
        longitude, latitude, height = fields.geographic
        height += centre if fields.text("AT") == "ARP" else 0.0
        self.base = fields.text("PN")
        self.bases[self.base] = ((longitude, latitude, height), ground + (0.0 if math.isnan(centre) else centre))

    def add_vector(self, fields: _Fields) -> None:
        """The rover may know the base by its broadcast number, which is not the name in its record."""
        book, rover, self.vector = self.book, fields.text("PN"), None
        base = fields.text("BP") if fields.text("BP") in self.bases or not self.base else self.base
        position, height = self.bases.get(base, (NOWHERE, NAN))
        if math.isnan(height):
            book.remark(Text("The file gives no antenna height, so 0 was taken, for the GNSS base"), base)
        antennas = (0.0 if math.isnan(height) else height, book.target_height)
        components = [fields.number(name) for name in ("DX", "DY", "DZ")]
        self.vector = book.vector(base, rover, components, (), antennas, self.code if rover == self.rover else "")
        if rover == self.rover:
            check_vector(book, self.vector, position, self.antenna)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book, self.receivers = book, _Receivers(book)
        self.north = self.back_circle = 0.0
        self.backsight = ""

    def record(self, kind: str, text: str) -> None:
        book, fields = self.book, _Fields(text, self.book)
        if kind == "MO":
            self.mode(fields)
        elif kind in POINTS and fields.text("PN"):
            book.point(fields.text("PN"), fields.coordinates, fields.code, POINTS[kind])
            if fields.text("PN") == self.receivers.rover:
                self.receivers.mark = NOWHERE
        elif kind == "OC":
            book.station(fields.text("OP"), NAN, fields.coordinates, fields.code)
        elif kind == "LS":
            book.set_instrument_height(fields.length("HI"))
            book.set_target_height(fields.length("HR"))
        elif kind == "BK":
            book.stand_at(fields.text("OP"))
            self.backsight, self.back_circle = fields.text("BP"), fields.angle("BC") if fields.text("BC") else 0.0
            book.backsight(self.backsight, self.back_circle, fields.angle("BS") + self.north)
        elif kind in SHOTS:
            self.shot(kind, fields)
        elif kind in GNSS:
            self.receivers.record(kind, fields)
        elif kind == "DP":
            book.remark(Text("Points that were deleted on the logger are still in the tables"), fields.text("PN"))
        elif kind == "OF":
            note = Text(
                "Offset records were not applied. The shots beside them were taken to be corrected already. See rows"
            )
            book.remark(note, book.row)
            book.skip()
        elif kind == "CG" and fields.text("GO") in ("", "1"):
            book.pass_over()  # the grid's axes run north and east
        elif kind in HARMLESS:
            if kind == "--" and re.search(r"STATUS: ?(?!FIXED)\w", text):
                self.receivers.not_fixed()
            book.pass_over()
        else:
            book.skip()

    def shot(self, kind: str, fields: _Fields) -> None:
        book = self.book
        if kind == "RS":
            book.await_station()
        book.stand_at(fields.text("OP"))
        behind = self.back_circle + math.pi
        turns = {"AR": (0.0, 1), "CR": (0.0, 1), "AL": (0.0, -1), "DR": (behind, 1), "DL": (behind, -1)}
        direction = next(
            ((zero + sense * fields.angle(name)) % math.tau for name, (zero, sense) in turns.items() if name in fields),
            NAN,
        )
        zenith = fields.angle("ZE") if "ZE" in fields else math.pi / 2 - fields.angle("VA")
        slope, bearing = fields.length("SD"), cells.tidy(fields.text("BR"))
        if slope == 0 and abs(zenith - math.pi / 2) < 1e-12:
            zenith = NAN  # what is written when nothing was measured
        damaged = "ZE" in fields and zenith < 0
        if damaged:
            note = Text("Shots with a negative zenith angle are damaged, and were marked as not in use, in rows")
            book.remark(note, book.row)
        if kind in BACKSIGHTS and not math.isnan(zenith) and not damaged:
            book.backsight_in_set(direction + math.pi * (zenith % math.tau > math.pi))
        elif kind not in (*SETS, "RS") and book.setup.backsight is None and self.backsight and book.circle_was_moved:
            # After sets on a moved circle, single shots count from the backsight record again.
            book.backsight(self.backsight, self.back_circle, NAN)
        shot = book.shot(
            fields.text("FP") or fields.text("BP") or fields.text("PN"),
            fields.code,
            not damaged,
            direction=direction,
            azimuth=cells.angle(bearing, book.angle_unit) if bearing else fields.angle("AZ") + self.north,
            zenith=zenith,
            slope_distance=slope,
            distance=fields.length("HD"),
            height_difference=fields.length("CE"),
        )
        if shot is not None and fields.text("HR"):
            shot.target_height = fields.length("HR")

    def mode(self, fields: _Fields) -> None:
        book, length, angle = self.book, fields.text("UN"), fields.text("AU") or "0"
        if length not in LENGTHS or angle not in ANGLES:
            raise unknown_units(f"UN{length},AU{angle}")
        book.length_unit, book.angle_unit = LENGTHS[length], ANGLES[angle]
        self.north = math.pi if fields.text("AD") == "1" else 0.0
        book.set_scale(fields.number("SF"))
        if abs(fields.number("EO")) > 0:
            book.remark(Text("The offset of a separate distance meter was not applied. See rows"), book.row)


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    live_mode = any(line.startswith("MO,") for line in lines)
    for row, line in enumerate(map(str.strip, lines), 1):
        if line.startswith("--MO,") and not live_mode:
            line = line[2:]
            book.remark(Text("The units were taken from a record that is commented out, in row"), row)
        elif line.startswith("--GS,"):
            line = line[2:]  # Carlson hides a GNSS point's grid position from older programs in a note
        kind, _, text = ("--", "", line) if line.startswith("--") else line.partition(",")
        if kind:
            with book.record(row, kind):
                reader.record(kind, text)
    reader.receivers.finish_point()
