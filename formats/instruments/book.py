"""The field book that every instrument reader fills in. All values are in metres and radians.

A reader is one module, listed in `detect.READERS`, with a `NAME`, a `SIGNATURE` that finds the format in a file's
opening, and `read(lines, book)`; for XML, `read_xml(root, book)`. It reads each record within `book.record`, and calls:

| For | Call |
|---|---|
| numbers | `number`, `length`, `angle`, `foot`, after setting `length_unit` and `angle_unit` |
| a setup | `station`, `stand_at`, `await_station`, `backsight`, `new_circle`, `set_instrument_height`, `set_scale` |
| a sight | `set_target_height` and `shot`, then `offset`, and `placed` for the instrument's own coordinates |
| a point | `point`, or `position` for a latitude and longitude |
| GNSS | `vector` |
| staff readings | `levels.Levels` |
| anything else | `pass_over` if it changes no result, `skip` if it might, `remark` for what was assumed |

Orientation, repeated ids and the check against stored coordinates then follow, with no more work in the reader.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...engines.common.angles import DEGREE, signed, whole_circle
from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.survey.kinds import ANGULAR, LENGTHS, VECTOR
from ...engines.survey.survey import Kind
from ..tables import cells
from .agreement import Agreement
from .register import PointRegister, Provenance
from .setups import NAN, NOWHERE, Backsight, Coordinates, Setup, Shot, in_plan
from .units import MeasuringLedger

UNNAMED = "STATION"
CIRCLE_MOVED = 0.1 * DEGREE


def checked_position(geographic: Coordinates) -> Coordinates:
    """Longitude and latitude in degrees, and a height."""
    if not (abs(geographic[0]) <= 360 and abs(geographic[1]) <= 90):
        raise InputError("the latitude or longitude is missing or out of range")
    return geographic


class FieldBook(MeasuringLedger):
    """`setups` are those of a total station. `lines` hold one levelled line or GNSS vector each.

    `positions` are by id: longitude, latitude (degrees) and ellipsoidal height on WGS 84, a code, and their provenance.
    """

    def __init__(self, name: str, length_unit: float | None = None, angle_unit: str = "") -> None:
        super().__init__(name, length_unit, angle_unit)
        self.points = PointRegister(self)
        self.agreement = Agreement()
        self.setups: list[Setup] = []
        self.lines: list[Setup] = []
        self.positions: dict[str, tuple[Coordinates, str, Provenance]] = {}
        self.instrument_height = self.target_height = 0.0
        self.circle_was_moved = False
        self._scale = 1.0
        self._awaiting: list[Setup] = []
        self._resected: list[Setup] = []
        self._reached: set[str] = set()
        self._unplaced: dict[str, list[Shot]] = {}
        self._round_zero = NAN

    @property
    def setup(self) -> Setup:
        """The present one. Its station is blank until the file names it."""
        if not self.setups:
            self._begin("")
        return self.setups[-1]

    def _begin(self, station: str) -> None:
        self.setups.append(Setup(station, self.row, scale=self._scale))
        self._round_zero = NAN
        if self._awaiting:
            self._awaiting.append(self.setup)

    def station(
        self,
        name: str,
        height: float = NAN,
        coordinates: Coordinates = NOWHERE,
        code: str = "",
        provenance: Provenance = Provenance.UNSTATED,
    ) -> None:
        """Begin a setup; `height` is the instrument's. The same id with clearly other coordinates is another point."""
        name = self.point(cells.clean(name) or UNNAMED, coordinates, code, provenance)
        self.set_instrument_height(height)
        self._resected, self._awaiting, self.circle_was_moved = self._awaiting, [], False
        for setup in self._resected:
            setup.station = name
            for shot in setup.shots if not math.isnan(height) else ():
                shot.instrument_height = height
        self._begin(name)

    def rename_station(self, name: str) -> None:
        """For a station whose coordinates follow its record, and may show it to be another point of that id."""
        for setup in (*self._resected, self.setup):
            setup.station = name

    def station_height(self, height: float) -> None:
        """The present station's height, from a record of its own. Until then an instrument stores 0."""
        self.stay()
        station = self.setup.station = self.setup.station or UNNAMED
        east, north, before = self.points.of(station)
        if before == 0:
            self.points.coordinates[station] = (east, north, height)
        else:
            self.points.store(station, (east, north, height), "", Provenance.UNSTATED)

    def await_station(self) -> None:
        """The sights that follow, as of a resection, are from the station that the file names next."""
        if not self._awaiting:
            self._begin("")
            self._awaiting = [self.setup]

    def stay(self) -> None:
        """No station record is coming after all, so the instrument still stands where it stood."""
        if self._awaiting:
            before = self.setups[-len(self._awaiting) - 1].station if len(self.setups) > len(self._awaiting) else ""
            for setup in self._awaiting:
                setup.station = before
            self._awaiting = []

    @property
    def awaiting_station(self) -> bool:
        return bool(self._awaiting)

    def stand_at(self, name: str) -> None:
        """For records that name their station: begin a setup if it is another."""
        name = cells.clean(name)
        if name and name not in (self.setup.station, self.points.written(self.setup.station)):
            self.station(name)

    def new_circle(self) -> None:
        """The circle was set again, so later directions have another zero."""
        if self.setup.shots:
            self._begin(self.setup.station)

    def backsight(self, name: str, reading: float, azimuth: float) -> None:
        """An orientation as keyed in. `orientation.py` decides whether the azimuth counts, once all is read."""
        self.new_circle()
        station, name = self.setup.station, self.points.latest(name)
        name = "" if name == station else name
        before = (station in self._reached, name in self._reached)
        self.setup.backsight = Backsight(self.row, name, reading, azimuth, before)

    def backsight_in_set(self, reading: float) -> None:
        """Call before a set's shot to its backsight, with its first-face reading: sets may each have their own zero."""
        if abs(signed(reading - self._round_zero)) > CIRCLE_MOVED:
            self.remark(Text("The circle was moved between sets, so a new setup begins in rows"), self.row)
            self.new_circle()
            self.circle_was_moved = True
        if not math.isnan(reading):
            self._round_zero = reading

    def set_target_height(self, height: float) -> None:
        self.target_height = self.target_height if math.isnan(height) else height

    def set_instrument_height(self, height: float) -> None:
        self.instrument_height = self.instrument_height if math.isnan(height) else height

    def set_scale(self, factor: float) -> None:
        """The job's scale factor. It serves to check stored coordinates; the tools reduce to the grid themselves."""
        if not factor > 0:
            return
        self._scale = factor
        if self.setups and (self.setup.scale == 1 or not self.setup.shots):
            self.setup.scale = factor
        if abs(factor - 1) > 1e-9:
            note = Text("The file's scale factor was not applied, so the distances are as recorded. It is")
            self.remark(note, f"{factor:.8g}")

    def point(
        self, name: str, coordinates: Coordinates, code: str = "", provenance: Provenance = Provenance.UNSTATED
    ) -> str:
        """Easting, northing and height, from a record of their own. Returns the point's id."""
        shot_as = self.points.latest(name)
        name = self.points.store(name, coordinates, code, provenance)
        if in_plan(coordinates) and name not in self.points.given:
            for shot in self._unplaced.pop(shot_as, ()):
                if shot.stored is NOWHERE:
                    shot.stored_later = coordinates
        return name

    def position(
        self, name: str, geographic: Coordinates, code: str = "", provenance: Provenance = Provenance.KEYED
    ) -> None:
        """A mark's longitude, latitude (degrees) and ellipsoidal height on WGS 84.

        It is projected into the user's CRS, unless the file has grid coordinates for it too.
        """
        name = self.point(name, NOWHERE)
        self.positions[self.points.renamed(name) if name in self.positions else name] = (
            checked_position(geographic),
            code,
            provenance,
        )

    def shot(self, target: str, code: str = "", use: bool = True, **values: float) -> Shot | None:
        """A sight from the present setup, or None if the record holds none. `values` are by column name.

        A length of zero is none, and a horizontal one beside a slope distance only checks it.
        """
        found = {Kind[name.upper()]: value for name, value in values.items() if not math.isnan(value)}
        found = {kind: value for kind, value in found.items() if value or kind not in LENGTHS}
        target = self.points.latest(target)
        if not target or not found:
            self.skip(f"{self.kind} (?)")
            return None
        if any(found.get(kind, 1.0) < 0 for kind in LENGTHS):
            raise InputError("a length must be more than zero")
        if any(abs(value) > math.tau + 1e-6 for kind, value in found.items() if kind in ANGULAR):
            raise InputError("more than a full circle; is the unit right?")
        found = {kind: whole_circle(value) if kind in ANGULAR else value for kind, value in found.items()}
        if target == self.setup.station:
            target = self.points.namesake(target)
        shot = Shot(self.row, target, found, self.instrument_height, self.target_height, NAN, cells.clean(code), use)
        if found.keys() >= {Kind.SLOPE_DISTANCE, Kind.ZENITH, Kind.DISTANCE}:
            level = found.pop(Kind.DISTANCE)
            if abs(shot.reach - level) > 0.02 + 2e-3 * level:
                note = Text("The horizontal distance does not follow from the slope distance and zenith angle in rows")
                self.remark(note, self.row)
        self.setup.shots.append(shot)
        self.points.sighted.add(target)
        if use and shot.reach > 0:
            self._reached.update((target, self.setup.station))
            self._unplaced.setdefault(target, []).append(shot)
        return shot

    def offset(self, shot: Shot | None, away: float = 0.0, right: float = 0.0, up: float = 0.0) -> None:
        """The point lies so far beyond, to the right of and above the prism that a shot was taken to."""
        if shot is not None and shot.reach > 0:
            shot.move_target(*(0.0 if math.isnan(part) else part for part in (away, right, up)))
        else:
            self.remark(Text("An offset has no shot with a distance, and was not applied, in rows"), self.row)

    def placed(self, shot: Shot, coordinates: Coordinates) -> None:
        """The instrument's own coordinates for a shot. They are checked, and listed as approximate."""
        if not any(coordinates) and shot.values.keys().isdisjoint(LENGTHS):
            return  # zeros are written where no distance was measured
        shot.stored = coordinates
        if self.points.written(shot.target) == self.points.written(self.setup.station):
            self.points.store(shot.target, coordinates, "", Provenance.COMPUTED)  # the id stays the station's
        else:
            shot.target = self.points.store(self.points.written(shot.target), coordinates, "", Provenance.COMPUTED)
            self.points.sighted.add(shot.target)

    def levelled(self, row: int, back: str, fore: str, rise: float, length: float) -> None:
        """A height difference, and the length (m) of its two sights. Readers use `levels.Levels`, which calls this."""
        shot = Shot(row, fore, {Kind.HEIGHT_DIFFERENCE: rise}, length_km=length / 1000 or NAN)
        self.lines.append(Setup(back, row, [shot]))

    def vector(
        self,
        base: str,
        rover: str,
        components: Sequence[float],
        covariance: Sequence[float] = (),
        antennas: tuple[float, float] = (0.0, 0.0),
        code: str = "",
    ) -> Shot:
        """A geocentric GNSS vector, with its covariance (m²) as xx, xy, xz, yy, yz, zz.

        `antennas` are the heights of its two ends above the marks; 0 for a vector from mark to mark.
        """
        base, rover = self.point(base, NOWHERE), self.point(rover, NOWHERE)
        if any(map(math.isnan, components)):
            raise InputError("a vector needs dx, dy and dz")
        rover = self.points.namesake(rover) if rover == base else rover
        shot = Shot(self.row, rover, dict(zip(VECTOR, components)), *antennas, code=cells.clean(code))
        shot.covariance = tuple(covariance)
        self.lines.append(Setup(base, self.row, [shot]))
        self.points.sighted.add(rover)
        return shot
