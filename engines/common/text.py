"""Words for the user, kept apart from their values until the language is known."""

from __future__ import annotations

import re
import string
from collections.abc import Callable, Iterable
from typing import Any

LISTED = 12
ARROW, DASH = " → ", " – "
"""What joins the ids of a sight, and of an angle or a route. `ui/bidi.py` keeps both in order in any script."""


class Text:
    """An English template and its values. A value may be another Text, or a list of values."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str] = str, isolate: Callable[[str], str] = str) -> str:
        """Translate, then fill in. `isolate` wraps each value, so that it keeps its order in right-to-left text."""
        return _Formatter(translate, isolate).vformat(translate(self.template), (), self.values)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"Text({self.render()!r})"


class Lines(list):  # type: ignore[type-arg]
    """A list value that is written one item to a line."""


class _Formatter(string.Formatter):
    def __init__(self, translate: Callable[[str], str], isolate: Callable[[str], str]) -> None:
        self.translate = translate
        self.isolate = isolate

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Text):
            return value.render(self.translate, self.isolate)
        if isinstance(value, list):
            separator = "\n" if isinstance(value, Lines) else Text(", ").render(self.translate)
            return separator.join(self.format_field(item, format_spec) for item in value)
        return self.isolate(format(value, format_spec))


def listed(items: Iterable[Any], most: int = LISTED) -> list[Any]:
    """The items as a value for a Text, cut short with a count when there are many."""
    whole = list(items)
    return whole if len(whole) <= most else [*whole[:most], Text("and {count} more", count=len(whole) - most)]


def arrowed(ids: Iterable[str]) -> str:
    """A sight or a leg, as `A → B`."""
    return ARROW.join(ids)


def dashed(ids: Iterable[str]) -> str:
    """A line, an angle or a route, as `A – B – C`."""
    return DASH.join(ids)


def sight_name(station: str, target: str | None, backsight: str | None = None) -> str:
    """An observation's points: `station → target`, `backsight – station – target`, or the station alone."""
    if not target:
        return station
    return dashed((backsight, station, target)) if backsight else arrowed((station, target))


def natural(name: str) -> tuple[list[Any], str]:
    """A key that sorts ids as people count: P2 before P10, whatever the case. The id itself parts 7 from 007."""
    parts: list[Any] = re.split(r"(\d{1,100})", name.casefold())
    parts[1::2] = map(int, parts[1::2])
    return parts, name
