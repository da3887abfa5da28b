"""Datum shifts: those that PROJ offers between two systems, the choice among them, and what the map has chosen.

pyproj's objects come here only from `crs.py`, on the thread that made them.
"""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..common.arrays import Floats
from ..common.errors import InputError
from ..common.text import Lines, Text, listed
from .systems import Crs, Form, inside

NO_SHIFT = "none"
WORLD_FRAME = re.compile(r"International Terrestrial Reference|IG[Sb]\d\d$|World Geodetic System 1984 \(G")
"""Datums whose axes and scale are those of WGS 84, for any survey: the ITRFs, and the frames that follow them."""
WORLD_FRAME_ACCURACY = 2.0
"""Metres: EPSG's figure for the agreement among the realisations of WGS 84."""
NEAR = 6.0
"""Degrees beyond a grid's area, the width of a UTM zone, within which a choice made for that grid still holds."""


class UnknownShiftError(InputError):
    """No datum shift is published between two systems."""


@dataclass(frozen=True)
class Shift:
    """The change of datum that was used: a blank `name` for none. `accuracy` is in metres, NaN if not stated."""

    name: str = ""
    accuracy: float = 0.0
    notes: tuple[Text, ...] = ()
    grid_files: tuple[str, ...] = ()
    from_project: bool = False

    @property
    def text(self) -> Text:
        """The shift, for a report."""
        if not self.name:
            return Text("none needed: one datum")
        if math.isnan(self.accuracy):
            text = Text("{name}, of unknown accuracy", name=self.name)
        else:
            text = Text("{name}, good to {accuracy:g} m", name=self.name, accuracy=self.accuracy)
        if self.grid_files:
            text = Text("{shift}, with the grid file {files}", shift=text, files=list(self.grid_files))
        return Text("{shift}, as chosen in the QGIS project", shift=text) if self.from_project else text


class ChosenOperation(NamedTuple):
    """A PROJ pipeline between two CRS definitions. It takes x before y, in the units of the source's axes."""

    source: str
    target: str
    pipeline: str


class MissingShift(NamedTuple):
    """A published shift whose grid `files` are not installed. `accuracy` is in metres, negative if not stated."""

    accuracy: float
    name: str
    files: list[str]


class MapSettings(NamedTuple):
    """What the map transforms with: the operations chosen in its project, and the folders that hold grid files."""

    operations: tuple[ChosenOperation, ...] = ()
    grid_folders: tuple[str, ...] = ()


_MAP: ContextVar[MapSettings] = ContextVar("map_settings")


def map_settings() -> MapSettings:
    """Those of the tool that is running on this thread. Outside a tool there are none."""
    return _MAP.get(MapSettings())


@contextlib.contextmanager
def agreeing_with(settings: MapSettings) -> Iterator[None]:
    """Inside this block, and on this thread alone, every change of CRS follows the map's settings."""
    token = _MAP.set(settings)
    try:
        yield
    finally:
        _MAP.reset(token)


def project_routes(
    source: Crs, target: Crs, places: Floats, describe: Callable[[str], Crs]
) -> list[tuple[ChosenOperation, bool, Crs, Crs]]:
    """The project's operations that lead from source to target: each, whether it runs backward, its start and end.

    The one for these very systems comes first. Then come those for other systems on the same two datums, if the
    `places` (degrees) lie in their area. So a choice between a belt and UTM also holds for GNSS vectors, and for
    latitudes and longitudes that are drawn on that map.
    """
    routes = []
    for operation in map_settings().operations if len(places) else ():
        first, second = describe(operation.source), describe(operation.target)
        for inverse, start, end in ((False, first, second), (True, second, first)):
            alike = source.shares_datum_with(start) and target.shares_datum_with(end)
            grids = [crs for crs in (start, end) if crs.form is Form.PROJECTED] or [start, end]
            near = all(share_within(crs.bounds, places, NEAR) for crs in grids)
            if (start, end) == (source, target) or (alike and near and not source.shares_datum_with(target)):
                routes.append((operation, inverse, start, end))
    return sorted(routes, key=lambda route: (route[2] != source) + (route[3] != target))


class ShiftOption:
    """One of PROJ's ways between two systems. `name` lists its changes of datum, with their codes.

    `covered` is the share of the `places` (degrees) in its area. A `guessed` one ignores the change of datum.
    `frame` names a world frame that WGS 84 stands in for.
    """

    def __init__(self, transformer: Any, places: Floats, frame: str = "") -> None:
        self.transformer = transformer
        self.accuracy = transformer.accuracy if transformer.accuracy >= 0 else math.nan
        self.covered = share_within(transformer.area_of_use and transformer.area_of_use.bounds, places)
        self.guessed = "ballpark" in transformer.description.lower()
        whole = transformer.to_json_dict()
        shifts = [step for step in whole.get("steps", [whole]) if step.get("type") == "Transformation"]
        self.codes = [
            f"EPSG:{s['id']['code']}" if "EPSG" in s.get("id", {}).get("authority", "") else "" for s in shifts
        ]
        names = [f"{s['name']} [{code}]" if code else s["name"] for s, code in zip(shifts, self.codes)]
        if frame:
            names.append(f"{frame} ≈ WGS 84")
            self.accuracy += WORLD_FRAME_ACCURACY
        self.name = " + ".join(names)

    def shift(self, missing: Sequence[MissingShift] = ()) -> Shift:
        """As a plain value, with its warnings. `missing` are the others that would cover the places."""
        notes = []
        if self.name and self.covered < 1:
            notes.append(Text("Some points lie outside the area of the datum shift {name}.", name=self.name))
        if epoch := re.search(r"t_epoch=(\S+)", self.transformer.definition):
            notes.append(
                Text(
                    "The datum shift {name} changes with time, and was applied as at {epoch}. Positions of another "
                    "date differ by some centimetres a year; baselines do not.",
                    name=self.name,
                    epoch=epoch[1],
                )
            )
        notes += _install_advice(missing, self.accuracy)
        return Shift(self.name, self.accuracy, tuple(notes), grid_files_in(self.transformer.definition))


def _install_advice(missing: Sequence[MissingShift], accuracy: float) -> list[Text]:
    """How to get the best of the missing shifts, if it is better than this accuracy (m)."""
    return [
        Text(
            "A better datum shift needs a grid file that is not installed: {name}. Put {files} in the "
            "folder “proj” of the QGIS profile.",
            name=best.name,
            files=best.files,
        )
        for best in sorted(shift for shift in missing if 0 <= shift.accuracy < accuracy)[:1]
    ]


def grid_files_in(pipeline: str) -> tuple[str, ...]:
    """The names of the grid files that a PROJ pipeline reads, without their folders."""
    lists = re.findall(r'grids=(?:"([^"]+)"|(\S+))', pipeline)
    paths = [path for quoted, bare in lists for path in (quoted or bare).split(",")]
    return tuple(dict.fromkeys(re.split(r"[/\\]", path.lstrip("@"))[-1] for path in paths))


def share_within(bounds: Sequence[float] | None, places: Floats, margin: float = 0.0) -> float:
    """The share (0 to 1) of the places that are `inside` the bounds. With no bounds, or no places, it is 1."""
    return 1.0 if bounds is None or not len(places) else float(inside(bounds, places, margin).mean())


def best_option(
    options: list[ShiftOption], missing: Sequence[MissingShift], source: str, target: str, wanted: str
) -> ShiftOption:
    """The one that covers most places, and then the most accurate; among those `wanted`, by code or name, if any is."""
    real = [option for option in options if not option.guessed]
    if not real:
        reason = Text(
            "No datum shift is known from {source} to {target}, and ignoring it can put points hundreds of metres "
            "out. Use “Fit to local control” with common points, or convert with the datum shift “none”.",
            source=source,
            target=target,
        )
        raise UnknownShiftError("{reason}", reason=Lines([reason, *_install_advice(missing, math.inf)]))
    if wanted:
        code = f"EPSG:{wanted}" if wanted.isdigit() else wanted.upper()
        named = [o for o in real if wanted == o.name] or [
            o for o in real if code in o.codes or (not code.startswith("EPSG:") and code in o.name.upper())
        ]
        if not named:
            raise InputError(
                "The datum shift {wanted} does not lead from {source} to {target}. Leave it blank, or choose from:"
                "\n{options}",
                wanted=wanted,
                source=source,
                target=target,
                options=Lines(listed(option.name or NO_SHIFT for option in real)),
            )
        real = named
    return min(real, key=lambda option: (-option.covered, math.inf if math.isnan(option.accuracy) else option.accuracy))
