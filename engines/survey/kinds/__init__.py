"""The table of observation kinds. Each file here declares its `KINDS`, and a new file is all that a new kind takes."""

from __future__ import annotations

import pkgutil
from collections.abc import Callable
from enum import EnumMeta, IntEnum
from typing import TYPE_CHECKING

from ..declaration import BACKSIGHT, SETUP, Declaration, E, H, N


def _declarations() -> list[Declaration]:
    # QGIS unloads only the modules that it saw imported, and it sees __import__ but not importlib.
    files = [__import__(f"{__name__}.{file.name}", fromlist=["KINDS"]) for file in pkgutil.iter_modules(__path__)]
    found = sorted((kind for file in files for kind in file.KINDS), key=lambda kind: kind.number)
    if [kind.number for kind in found] != list(range(len(found))):
        raise ValueError("The kinds must be numbered from 0, with no gap or repeat.")
    return found


_TABLE = _declarations()


class _Declared(IntEnum):
    @property
    def declared(self) -> Declaration:
        return _TABLE[self]

    @property
    def column(self) -> str:
        """Its name in tables."""
        return self.declared.column


if TYPE_CHECKING:

    class _AnyMember(EnumMeta):
        def __getattr__(cls, name: str) -> Kind: ...

    class Kind(_Declared, metaclass=_AnyMember):
        """What an observation measures."""
else:
    Kind = _Declared("Kind", {kind.column.upper(): kind.number for kind in _TABLE}, module=__name__)


def kinds_that(holds: Callable[[Declaration], object]) -> tuple[Kind, ...]:
    """The kinds whose declaration has this property."""
    return tuple(kind for kind in Kind if holds(kind.declared))


ANGULAR = kinds_that(lambda kind: kind.angular)
LENGTHS = kinds_that(lambda kind: kind.length)
SLOPING = kinds_that(lambda kind: kind.sloping)
CENTRED = kinds_that(lambda kind: kind.centring)
IN_PLAN = kinds_that(lambda kind: kind.touches(E, N))
IN_HEIGHT = kinds_that(lambda kind: kind.touches(H))
HEIGHT_ONLY = kinds_that(lambda kind: not kind.touches(E, N))
BEARINGS = kinds_that(lambda kind: kind.angular and not kind.touches(H))
ON_A_CIRCLE = kinds_that(lambda kind: (SETUP, 0) in kind.slots)
FROM_A_BACKSIGHT = kinds_that(lambda kind: (BACKSIGHT, E) in kind.slots)
MEASURED = kinds_that(lambda kind: kind.synonyms is not None)
"""Those that have a column in the table of observations."""
VECTOR = (Kind.DX, Kind.DY, Kind.DZ)
COORDINATES = (Kind.EASTING, Kind.NORTHING, Kind.HEIGHT)
PLUMB = (Kind.PLUMB_EAST, Kind.PLUMB_NORTH)
SPATIAL = tuple(kind for kind in SLOPING if kind in IN_HEIGHT and kind not in VECTOR)
"""Sights that tie heights to positions."""
ON_GRID = tuple(Kind[(kind.declared.counts_as or kind.column).upper()] for kind in Kind)
"""For each kind, the one that it counts as."""
GROUP = tuple(
    next(other for other in Kind if other.declared.whole is kind.declared.whole) if kind.declared.whole else kind
    for kind in Kind
)
"""For each kind, the first component of the whole that it belongs to."""
