"""Inline options, and how they have a line's values read."""

from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ....engines.common.angles import ARCSECOND, DEGREE, GON
from ....engines.common.errors import InputError
from ..draft import is_number, number, packed_degrees, positive, sexagesimal
from .project import LINEAR_UNITS, MILLIGON, StarProject

LISTING_ONLY = ("ellipse", "relative", "ptolerance", "copyinput")
UNSUPPORTED = ("3reduce", "alias", "curve", "lweight", "normalize", "prism")
"""Known, so that a cut name is not taken for another option's."""
_DMS = re.compile(r"([+-]?\d{1,3})-(\d{1,2})(?:-(\d{1,2}(?:\.\d*)?))?")
_QUADRANT = re.compile(r"([NS])(\d[\d.-]*)([EW])", re.IGNORECASE)
_CHOICES: dict[str, dict[str, dict[str, Any]]] = {
    "units": {
        **{name: {"unit": metres} for name, metres in LINEAR_UNITS.items()},
        "dms": {"gons": False},
        "gons": {"gons": True},
    },
    "order": {
        "ne": {"north_first": True},
        "en": {"north_first": False},
        "atfromto": {"at_first": True},
        "fromatto": {"at_first": False},
    },
    "longitude": {"positivewest": {"west_positive": True}, "negativewest": {"west_positive": False}},
    "elevation": {"orthometric": {"ellipsoidal": False}, "ellipsoidal": {"ellipsoidal": True}},
    "edm": {"additive": {"propagated": False}, "propagate": {"propagated": True}},
    **{
        name: {"on": {name: True}, "off": {name: False}}
        for name in ("delta", "data", "packed", "mapmode", "addcentering")
    },
}
_NUMBERS = {"refraction": number, "multiplier": positive, "scale": positive}
_OTHERS = ("2d", "3d", "separator", "instrument", "gps", "include")


@dataclass(frozen=True)
class InlineOptions:
    """What is in force on a line. `unit` is in metres, and `refraction` is STAR*NET's coefficient, half of Misaha's.

    `gps_factor` multiplies the deviations of vectors, in plan and in height.
    """

    three_d: bool
    unit: float
    gons: bool
    north_first: bool
    at_first: bool
    delta: bool
    west_positive: bool
    refraction: float
    scale: float
    gps_factor: tuple[float, float]
    multiplier: float = 1.0
    data: bool = True
    packed: bool = False
    mapmode: bool = False
    addcentering: bool = False
    ellipsoidal: bool = False
    propagated: bool = False
    covariances: bool = True
    separator: str = "-"
    instrument: str = ""

    @classmethod
    def of(cls, project: StarProject, three_d: bool, on_grid: bool) -> InlineOptions:
        keys = project.adjustment
        plan = keys.number("gps_factor_horiz", 1.0, True) if keys.number("gps_factor") else 1.0
        apart = keys.number("gps_factor") and keys.number("gps_factor_alt_vert")
        return cls(
            three_d=three_d,
            unit=project.unit,
            gons=project.gons,
            north_first=keys.choice("coordinate_order", "ne", "en") == "ne",
            at_first=keys.choice("angle_station_order", "atfromto", "fromatto") == "atfromto",
            delta=keys.choice("3d_input_mode", "slope", "hor", "dist", "delta") != "slope",
            west_positive=not keys.number("longitude_convention"),
            refraction=keys.number("index_of_refraction", 0.07),
            scale=1.0 if on_grid else keys.number("scale_factor", 1.0, True),
            gps_factor=(plan, keys.number("gps_factor_vert", 1.0, True) if apart else plan),
        )

    @property
    def metres(self) -> float:
        """In one unit of a length as written."""
        return self.unit * self.multiplier

    @property
    def second(self) -> float:
        """The radians in one unit of an angle's standard error."""
        return MILLIGON if self.gons else ARCSECOND

    def angle(self, text: str) -> float:
        """Radians, with the sign as written."""
        if self.gons:
            value = number(text) * GON
        elif _DMS.fullmatch(text) or self.packed or text == "0":
            value = degrees(text) * DEGREE
        else:
            raise InputError("“{text}” is not an angle written as D-M-S. Check .UNITS, .2D and .3D", text=text[:40])
        if abs(value) > math.tau + 1e-9:
            raise InputError("“{text}” is more than a whole turn", text=text)
        return value

    def bearing(self, text: str) -> float:
        """Radians from north, from an azimuth or a quadrant bearing."""
        parts = _QUADRANT.fullmatch(text)
        if not parts:
            return self.angle(text) % math.tau
        angle = self.angle(parts[2])
        if angle > math.pi / 2 + 1e-9:
            raise InputError("the quadrant bearing “{text}” is more than a right angle", text=text)
        from_north = angle if parts[1].upper() == "N" else math.pi - angle
        return (from_north if parts[3].upper() == "E" else -from_north) % math.tau

    def is_bearing(self, text: str) -> bool:
        """For an item that may be a station's name as well. A whole number is a name."""
        parts = _QUADRANT.fullmatch(text)
        angle = parts[2] if parts else text
        decimal = (self.gons or self.packed) and is_number(angle) and (bool(parts) or "." in angle)
        return decimal or (not self.gons and _DMS.fullmatch(angle) is not None)


def degrees(text: str) -> float:
    """From D-M-S.s, or else from DDD.MMSSs."""
    parts = _DMS.fullmatch(text)
    return sexagesimal(text, parts[1], parts[2], parts[3] or "0") if parts else packed_degrees(text)


def option_name(word: str) -> str:
    """The whole name of an option written as `.INST`; blank if it is unknown or could be several."""
    found = _starting(word[1:], [*_CHOICES, *_NUMBERS, *_OTHERS, *LISTING_ONLY, *UNSUPPORTED])
    return found[0] if len(found) == 1 else ""


def with_option(options: InlineOptions, start: InlineOptions, words: list[str]) -> InlineOptions:
    """The options after this line. One that is given bare goes back to what it was at the `start`."""
    name, arguments = option_name(words[0]), words[1:]
    changes: dict[str, Any] = {}
    if name in ("2d", "3d") and not arguments:
        changes = {"three_d": name == "3d"}
    elif name in _CHOICES:
        choices = _CHOICES[name]
        for word in arguments:
            changes.update(_chosen(word, choices))
        if not arguments and "on" in choices and name != "delta":
            changes = choices["on"]
        elif not arguments:
            changes = {key: getattr(start, key) for choice in choices.values() for key in choice}
    elif name in _NUMBERS and len(arguments) < 2:
        changes = {name: _NUMBERS[name](arguments[0]) if arguments else getattr(start, name)}
    elif name == "separator" and len("".join(arguments)) < 2:
        changes = {name: "".join(arguments) or start.separator}
    elif name == "instrument":
        changes = {name: " ".join(arguments).strip('"')}
    elif name == "gps" and arguments:
        changes = _gps(start, arguments)
    if not changes and name not in LISTING_ONLY:
        raise InputError(
            "the option “{option}” is not supported, and could change the result. Remove it, or put # before it",
            option=" ".join(words)[:60],
        )
    return dataclasses.replace(options, **changes)


def _gps(start: InlineOptions, words: list[str]) -> dict[str, Any]:
    keyword, rest = _starting(words[0], ("weight", "factor")), words[1:]
    if keyword == ["weight"] and len(rest) < 2:
        forms = {"covariance": {"covariances": True}, "stderrcorr": {"covariances": False}}
        return _chosen(rest[0], forms) if rest else forms["covariance"]
    if keyword == ["factor"] and (len(rest) < 2 or (len(rest) == 3 and _starting(rest[1], ["vertical"]))):
        if rest and rest[0].lower() == "off":
            return {"gps_factor": (1.0, 1.0)}
        return {"gps_factor": (positive(rest[0]), positive(rest[-1])) if rest else start.gps_factor}
    return {}


def _chosen(word: str, choices: dict[str, dict[str, Any]]) -> dict[str, Any]:
    found = [choices[name] for name in _starting(word.replace("-", ""), choices)]
    if found and word.lower() == "m":
        return found[0]  # metres, and not millimetres
    if not found or any(other != found[0] for other in found):
        raise InputError("“{text}” is not one of {options}", text=word[:40], options=[c.upper() for c in choices])
    return found[0]


def _starting(word: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if word and name.startswith(word.lower())]
