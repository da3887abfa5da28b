"""Spellings that a person takes for one word or one id, and a program for two."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

_ARABIC = str.maketrans("ىةیک", "يهيك", "ـء")
_DECIMAL_ZERO = re.compile(r"^(\d+)[.,]0+$")
_IDLE_MARK = re.compile(r"\s+|(?<=[^\W\d_])[-_./](?=\d)|(?<=\d)[-_./](?=[^\W\d_])")
_LEADING_ZEROS = re.compile(r"(?<![\d.,])0+(?=\d)")


def bare_letters(text: str) -> str:
    """Without accents, hamza, diacritics or tatweel, and with ي for ى and ه for ة."""
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).translate(_ARABIC)


def plain_id(name: str) -> str:
    """What is left of an id without the usual slips: 7.0, 007, TP 1, tp-1, or a missing hamza.

    Marks that often do tell points apart are kept: A and A', A and a, 1.1 and 11, 1-11 and 11-1.
    """
    name = bare_letters(name)
    if not name.isalnum():
        name = _IDLE_MARK.sub("", _DECIMAL_ZERO.sub(r"\1", name))
    if "0" in name:
        name = _LEADING_ZEROS.sub("", name)
    return name.casefold() if len(name) > 1 else name


def alike_ids(new: Iterable[str], known: Iterable[str] = (), idle: Iterable[str] = ()) -> list[str]:
    """Pairs such as "TP1 / TP 1": a `new` id that is spelled almost like a `known` one, or like another new one.

    An `idle` id is a known one that nothing uses. That is suspect in itself, so there any mark or case may differ.
    """
    spellings = {plain_id(name): name for name in known}
    unused = {_letters_and_digits(name): name for name in idle}
    pairs = []
    for name in new:
        other = spellings.setdefault(plain_id(name), name)
        if other == name and unused:
            other = unused.get(_letters_and_digits(name), name)
        if other != name:
            pairs.append(f"{name} / {other}")
    return pairs


def _letters_and_digits(name: str) -> str:
    return "".join(filter(str.isalnum, bare_letters(name))).casefold().lstrip("0")
