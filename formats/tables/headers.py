"""From a column's header to the field it holds and its unit."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from ...engines.common.angles import ARCMINUTE, ARCSECOND, CC, GON
from ...engines.common.spelling import bare_letters
from .cells import ANGLE_UNITS, LENGTH_UNITS, PACKED, clean

SHAPEFILE_NAME = 10
SMALL_ANGLE_UNITS = {**ANGLE_UNITS, "sec": ARCSECOND, "min": ARCMINUTE, "cc": CC, "mgon": GON / 1000}
AREA_UNITS = {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}


class Quantity(Enum):
    """What a column holds, and the units that its header may name."""

    TEXT = ("",)
    NUMBER = ("", "")
    LENGTH = ("", *LENGTH_UNITS)
    ANGLE = ("", *ANGLE_UNITS, PACKED, "min", "sec")
    SMALL_ANGLE = ("", *SMALL_ANGLE_UNITS)
    AREA = ("", *AREA_UNITS)


@dataclass(frozen=True)
class Field:
    """`synonyms` are separated by commas, the best first. A `measured` field may have a column `sd_<name>`."""

    name: str
    quantity: Quantity
    synonyms: str = ""
    measured: bool = False


class Match(NamedTuple):
    """`rank` is 0 for the field's own name. `shortened` is a name cut to a shapefile's ten letters."""

    field: Field
    unit: str
    rank: int
    shortened: bool = False


def words_of(header: str) -> list[str]:
    """Lower-case words, with Arabic ones bare of the article, hamza, diacritics and tatweel."""
    text = clean(header).replace("º", "°").replace("''", '"').replace("Δ", "d")
    for mark, word in (("°", "deg"), ('"', "sec"), ("″", "sec"), ("'", "min"), ("′", "min"), ("σ", "sd")):
        text = text.replace(mark, f" {word} ")
    words = re.findall(r"[^\W_]+", bare_letters(text.casefold()))
    return [word[2:] if word.startswith("ال") and len(word) > 3 else word for word in words]


def key(header: str) -> str:
    return "".join(words_of(header))


_UNIT_WORDS = {
    key(word): unit
    for unit, words in {
        "m": "metre metres meter meters م متر",
        "mm": "مم ملم",
        "cm": "سم",
        "km": "كم",
        "ft": "feet foot ift قدم",
        "usft": "ftus",
        "deg": "d dd o degs degree degrees د درجة درجات",
        "min": "mins minute minutes arcmin ق دقيقة دقائق",
        "sec": "s ss secs second seconds arcsec ث ثانية ثواني ثوان",
        "gon": "g gons grad grads جراد غراد",
        PACKED: "packed ddmmss dddmmss ستيني",
        **dict.fromkeys(("mil", "rad", "cc", "mgon", *AREA_UNITS), ""),
    }.items()
    for word in (unit, *words.split())
}
_UNIT_WORDS["degminsec"] = ""  # the heading ° ' " over one column, whose angles are marked
_DEVIATION = [key(word) for word in ("sd", "sigma", "std", "stdev", "stddev", "الانحراف المعياري")]


def is_unit(header: str) -> bool:
    return key(header) in _UNIT_WORDS


def angle_part(header: str) -> str:
    """The unit min or sec, if a header is that alone, perhaps numbered as QGIS numbers a repeated name; else blank."""
    unit = _UNIT_WORDS.get(key(header).rstrip("0123456789"), "")
    return "min" if unit in ("m", "mm", "min") else "sec" if unit == "sec" else ""


def _usual_needs(names: list[str]) -> list[list[str]]:
    """Sightings need both ends, points an id and a coordinate, and any other table its first field and one more."""
    if "station" in names and "target" in names:
        return [["station"], ["target"]]
    if "id" in names and "height" in names:
        # A list of a parcel's corners may only name its points, so its own first field will do for a coordinate.
        return [["id"], [*{names[0]} - {"id"}, "easting", "northing", "longitude", "latitude", "height"]]
    return [names[:1], names[1:] or names]


class Schema:
    """The fields of one kind of table. It `needs` one field of each group, by which a sheet is known to hold it."""

    def __init__(self, *fields: Field, needs: Sequence[Sequence[str]] = ()) -> None:
        self.needs = needs or _usual_needs([field.name for field in fields])
        self.fields = {field.name: field for field in fields}
        self._known: dict[str, tuple[Field, int]] = {}
        for field in fields:
            names = [key(name) for name in (field.name, *field.synonyms.split(",")) if name]
            for rank, name in enumerate(names):
                self._known.setdefault(name, (field, rank))
            if field.measured:
                small = Quantity.SMALL_ANGLE if field.quantity is Quantity.ANGLE else field.quantity
                self.fields[f"sd_{field.name}"] = deviation = Field(f"sd_{field.name}", small)
                for rank, name in enumerate(names):
                    for word in _DEVIATION:
                        for spelling in (word + name, name + word, f"{word}لل{name}"):
                            self._known.setdefault(spelling, (deviation, rank))

    def match(self, header: str, mapping: Mapping[str, str]) -> Match | None:
        """The field for a header. `mapping` gives other names for headers, by their `key`."""
        if len(header) > 200:
            return None
        header = mapping.get(key(header), header)
        return self._exact(words_of(header)) or self._shortened(header.strip().lower())

    def named(self, headers: Iterable[str], mapping: Mapping[str, str]) -> set[str]:
        """The fields that these headers name."""
        return {match.field.name for header in headers if header and (match := self.match(header, mapping))}

    def is_whole(self, named: set[str]) -> bool:
        """Whether a table with these fields is of this kind."""
        return all(named.intersection(group) for group in self.needs)

    def _exact(self, words: list[str]) -> Match | None:
        for cut in range(min(len(words), 4)):
            name, unit = "".join(words[: len(words) - cut]), "".join(words[len(words) - cut :])
            if name in self._known and (not cut or unit in _UNIT_WORDS):
                field, rank = self._known[name]
                unit = _UNIT_WORDS.get(unit, "")
                if unit in ("m", "mm") and field.quantity is Quantity.ANGLE:
                    unit = "min"
                if unit in field.quantity.value:
                    return Match(field, unit, rank)
        return None

    def _shortened(self, header: str) -> Match | None:
        if len(header) != SHAPEFILE_NAME:
            return None
        whole = [Match(f, "", 1, True) for name, f in self.fields.items() if name.startswith(header)]
        with_unit = [
            Match(field, unit, 1, True)
            for name, field in self.fields.items()
            for unit in field.quantity.value
            if unit and f"{name}_{unit}".startswith(header)
        ]
        found = whole or with_unit
        return found[0] if len(found) == 1 else None
