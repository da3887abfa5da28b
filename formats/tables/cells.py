"""Numbers, angles and ids as people type them. An unreadable cell raises InputError with the reason."""

from __future__ import annotations

import math
import re
import unicodedata
from enum import IntEnum

from ...engines.common.angles import DEGREE, GON, MIL, from_dms
from ...engines.common.errors import InputError
from ...engines.common.units import FOOT, US_FOOT

LENGTH_UNITS = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "ft": FOOT, "usft": US_FOOT}
ANGLE_UNITS = {"deg": DEGREE, "gon": GON, "mil": MIL, "rad": 1.0}
PACKED = "dms"
BLANKS = frozenset({"", "-", "--", "?", "؟", "null", "na", "n/a"})


class AngleUnit(IntEnum):
    """The unit of an angle that has no mark and none in its header."""

    AS_MARKED = 0
    DEGREES = 1
    GON = 2
    PACKED = 3

    @property
    def suffix(self) -> str:
        return ("", "deg", "gon", PACKED)[self]


_INVISIBLE = dict.fromkeys(
    map(ord, "\u200b\u200e\u200f\u061c\ufeff\u00ad\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")
)
_DIGITS = {zero + digit: str(digit) for zero in (0x660, 0x6F0, 0xFF10) for digit in range(10)}
_PLAIN = {**_INVISIBLE, **_DIGITS}
_SIGNS = str.maketrans("٫−–—‐º˚′’‘´`″”“．", ".----°°'''''\"\"\".")

_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ ,.'٬])\d{3}(?:\1\d{3})*(?:[.,]\d*)?", re.ASCII)
_PART = r"(\d{1,3}(?:\.\d*)?)"
_SEXAGESIMAL = re.compile(
    rf"{_PART} ?(?:°|deg|d|\*|(?=[-: ]))(?:[-: ]*{_PART}(?: ?(?:'|m|(?=[-: ])|$))(?:[-: ]*{_PART} ?(?:\"|''|s)?)?)?",
    re.ASCII,
)
_DOTTED = re.compile(r"(\d{1,3})\.(\d\d)\.(\d\d(?:\.\d+)?)", re.ASCII)
_SUFFIXED = re.compile(r"([\d.]+) ?(gon|grad|gr|g|ᵍ|mil|rad)", re.ASCII)
_QUADRANT = re.compile(r"([nsشج])\.? ?(.+?) ?([ewقغ])\.?")


def clean(text: str) -> str:
    """Without invisible marks or extra spaces, and with Latin digits. This is all that is done to an id."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_PLAIN))
    return " ".join(text.split())


def tidy(text: str) -> str:
    """A cell that holds a value, in lower case and with one spelling of each sign."""
    return clean(text).translate(_SIGNS).lower()


def is_number(text: str) -> bool:
    """Whether a cell is just a number, with either decimal mark."""
    return bool(_NUMBER.fullmatch(tidy(text).replace(",", ".")))


def starts_as_number(text: str) -> bool:
    """As any number or angle does, and no heading."""
    return text.lstrip(" '+-−.,")[:1].isdigit()


def number(text: str, decimal: str = ".") -> float:
    """A tidied number. `decimal` is the table's decimal mark, which decides 1,234; blank if the table does not tell."""
    grouped = _GROUPED.fullmatch(text)
    if grouped:
        mark = grouped[1]
        if mark not in ",." or text.count(",") + text.count(".") > 1:
            if mark in ",." and not re.fullmatch(rf"[^.,]+(?:\{mark}\d{{3}})+(?:[^\d{mark}]\d*)?", text):
                raise InputError("not a number")
            text = text.replace(mark, "")
        elif mark != decimal and (mark == "," or decimal):
            raise InputError("unclear whether the mark is for decimals or thousands; write it without grouping")
    text = text.replace(",", ".")
    if not _NUMBER.fullmatch(text) or abs(float(text)) > 1e12:
        raise InputError("not a number")
    return float(text)


def measure(text: str, units: dict[str, float], unit: float, decimal: str = ".") -> float:
    """A tidied number times `unit`, or times one of the `units` if it ends in its name."""
    for name in sorted(units, key=len, reverse=True):
        if text.endswith(name):
            return number(text[: -len(name)].rstrip(), decimal) * units[name]
    return number(text, decimal) * unit


def angle(text: str, unit: str = "") -> float:
    """Radians from a tidied angle. A bare number is in `unit`: a key of ANGLE_UNITS, PACKED, or blank to refuse it."""
    if len(text) > 60:
        raise InputError("not an angle")
    text = text.replace(",", ".")
    quadrant = _QUADRANT.fullmatch(text)
    if quadrant:
        value = angle(quadrant[2], unit or ("deg" if quadrant[2].isdigit() else ""))
        if not 0 <= value <= math.pi / 2 + 1e-12:
            raise InputError("a quadrant bearing lies between 0° and 90°")
        value = value if quadrant[1] in "nش" else math.pi - value
        return value if quadrant[3] in "eق" else math.tau - value
    if _NUMBER.fullmatch(text):
        return _bare(number(text), unit)
    sign, text = (-1 if text[:1] == "-" else 1), text[1:].lstrip() if text[:1] in "+-" else text
    suffixed = _SUFFIXED.fullmatch(text)
    if suffixed:
        return sign * number(suffixed[1]) * ANGLE_UNITS.get(suffixed[2], GON)
    parts = _DOTTED.fullmatch(text) or _SEXAGESIMAL.fullmatch(text)
    if not parts:
        raise InputError("not an angle")
    if unit in ("gon", "mil", "rad") and "°" not in text:
        raise InputError("looks like degrees, minutes and seconds, but the unit is {unit}", unit=unit)
    return sign * sexagesimal(*(float(part) for part in parts.groups() if part))


def sexagesimal(*parts: float) -> float:
    """Radians from degrees and perhaps minutes and seconds, of which only the last may have a fraction."""
    if any(not 0 <= part < 60 for part in parts[1:]):
        raise InputError("minutes and seconds must be under 60")
    if any(part % 1 and any(parts[k + 1 :]) for k, part in enumerate(parts)):
        raise InputError("only the last of degrees, minutes and seconds may have decimals")
    return from_dms(*parts)


def packed(value: float) -> float:
    """Radians from DDD.MMSSsss, where 120.3 is 120°30'."""
    degrees, digits = f"{abs(value):.10f}".split(".")
    return math.copysign(sexagesimal(int(degrees), int(digits[:2]), int(digits[2:]) / 1e6), value)


def _bare(value: float, unit: str) -> float:
    if unit == PACKED:
        return packed(value)
    if not unit and value:
        raise InputError("the angle has no unit; set the angle unit, or end the header in _deg, _gon or _dms")
    return value * ANGLE_UNITS.get(unit, 0.0)
