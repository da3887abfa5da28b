"""The coordinates that a file stores, under ids that each stand for one place."""

from __future__ import annotations

import cmath
import math
from enum import Enum

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ..tables import cells
from .ledger import Ledger
from .setups import NOWHERE, Coordinates, in_plan, plan

SAME_POINT = 0.05
"""Coordinates under one id that are further apart than this (m) belong to two points."""
SAME_AS_KEYED = 0.5
"""The same, where a point that was shot is keyed in afterwards: the gap is then the survey's misclosure."""
CHANGED = 0.002
RECENT = 20
"""An id that is used for many places is looked for among so many of the latest, to keep the time in proportion."""


class Provenance(Enum):
    """Where stored coordinates come from."""

    KEYED = "typed, uploaded or fixed by GNSS: control, wherever the record stands"
    COMPUTED = "computed from this file's readings: only approximate"
    UNSTATED = "the record does not tell: control, unless the point was sighted before"


class PointRegister:
    """`given` has the ids that are control, and `sighted` those that some reading has been taken to."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.coordinates: dict[str, Coordinates] = {}
        self.given: set[str] = set()
        self.sighted: set[str] = set()
        self.codes: dict[str, str] = {}
        self._places: dict[str, list[str]] = {}
        self._latest: dict[str, str] = {}
        self._written: dict[str, str] = {}
        self._namesakes: dict[str, str] = {}
        self._copies: dict[str, int] = {}

    def of(self, name: str) -> Coordinates:
        return self.coordinates.get(name, NOWHERE)

    def control(self, name: str) -> Coordinates:
        return self.of(name) if name in self.given else NOWHERE

    def latest(self, name: str) -> str:
        """The point that the file now means by an id."""
        name = cells.clean(name)
        return self._latest.get(name, name)

    def written(self, name: str) -> str:
        """A point's id as the file has it."""
        return self._written.get(name, name)

    def another(self, name: str) -> str:
        """An unused id for another place under this one: `name#2`, `name#3` and so on."""
        while True:
            self._copies[name] = self._copies.get(name, 1) + 1
            copy = f"{name}#{self._copies[name]}"
            if copy not in self.coordinates and copy not in self.sighted:
                self._written[copy] = name
                return copy

    def renamed(self, name: str) -> str:
        """`another`, with a warning."""
        copy = self.another(name)
        self.ledger.remark(Text("Ids are repeated for different places. The later points were renamed"), copy)
        return copy

    def namesake(self, station: str) -> str:
        """The id for a target that has its own station's."""
        if station not in self._namesakes:
            self._namesakes[station] = self.renamed(self.written(station))
        return self._namesakes[station]

    def store(self, name: str, coordinates: Coordinates, code: str, provenance: Provenance) -> str:
        """Enter a point, and return its id, which is a new one if the file has used this for another place."""
        written = cells.clean(name)
        if not written:
            raise InputError("the point's id is missing")
        if all(map(math.isnan, coordinates)):
            return self.latest(written)
        if provenance is Provenance.COMPUTED and in_plan(self.control(self.latest(written))):
            return self.latest(written)  # a check on a known point, however badly it fits
        name = self._latest[written] = self._place(written, coordinates, provenance)
        before = self.of(name)
        if name in self.given and provenance is Provenance.COMPUTED:
            return name
        if name in self.given and any(abs(old - new) > CHANGED for old, new in zip(before, coordinates)):
            self.ledger.remark(Text("Known points were given new coordinates, and the last were kept"), name)
        if provenance is Provenance.KEYED and name not in self.given:
            before = NOWHERE  # what was only computed must not become control beside what is keyed
        if provenance is Provenance.KEYED or (provenance is Provenance.UNSTATED and name not in self.sighted):
            self.given.add(name)
        east, north, height = (old if math.isnan(new) else new for old, new in zip(before, coordinates))
        self.coordinates[name] = (east, north, height)
        if cells.clean(code):
            self.codes.setdefault(name, cells.clean(code))
        return name

    def _place(self, written: str, coordinates: Coordinates, provenance: Provenance) -> str:
        places = self._places.get(written, [written])
        for name in (self.latest(written), *places[-RECENT:], written):
            gap = plan(self.of(name)) - plan(coordinates)
            closing = provenance is Provenance.KEYED and name not in self.given
            if cmath.isnan(gap) or abs(gap) <= (SAME_AS_KEYED if closing else SAME_POINT):
                return name
        self._places.setdefault(written, places).append(self.renamed(written))
        return places[-1]
