"""What follows a line's stations: its values, their standard errors, and HI/HT."""

from __future__ import annotations

import re
from typing import NamedTuple

from ....engines.common.errors import InputError
from ..draft import number
from .lines import DataLine

HELD, FREE, DEFAULT = "!", "*", "&"


class LineValues(NamedTuple):
    """`values` and `errors` are as written, with an error for each value. `heights` are HI and HT (m)."""

    values: list[str]
    errors: list[str]
    heights: tuple[float, float]


def stations(line: DataLine, count: int) -> list[str]:
    """The names in the line's first item. Three come back as at, from and to, whatever the order in force."""
    item, options = line.words[0] if line.words else "", line.options
    names = item.split(options.separator) if count > 1 else [item]
    if len(names) != count or not all(names):
        if count == 1:
            raise InputError("the point's id is missing")
        raise InputError(
            "“{text}” is not {count} names joined by “{separator}”",
            text=item[:60],
            count=count,
            separator=options.separator,
        )
    return [names[1], names[0], names[2]] if count == 3 and not options.at_first else names


def split_values(line: DataLine, words: list[str], count: int, errors: int | None = None) -> LineValues:
    """`count` values, then at most as many standard errors (or `errors` of them), then HI/HT."""
    heights, most = (0.0, 0.0), count if errors is None else errors
    if words and "/" in words[-1]:
        instrument, _, target = words[-1].partition("/")
        heights, words = (number(instrument) * line.options.metres, number(target) * line.options.metres), words[:-1]
    items = re.findall(r"[!*&]|[^\s!*&]+", " ".join(words))
    if not count <= len(items) <= count + most or {HELD, FREE, DEFAULT} & set(items[:count]):
        raise InputError(
            "in {shape} data, {code} takes this many values before its standard errors: {count}. Check the line, "
            "and .2D or .3D",
            shape="3D" if line.options.three_d else "2D",
            code=line.code,
            count=count,
        )
    return LineValues(items[:count], [*items[count:], *[DEFAULT] * most][:most], heights)


def stated_error(text: str, unit: float) -> float:
    """Radians or metres, for an entry that is a number or `!`."""
    value = 0.0 if text == HELD else number(text)
    if value < 0:
        raise InputError("a standard deviation cannot be negative")
    return value * unit if value > 1e-12 else 0.0
