"""Keeping ids, arrows, signs and angles in order where Arabic and Latin text meet.

Browsers and Qt order text by the Unicode bidirectional algorithm. Left to it, two Arabic ids change places about an
arrow that does not turn, a minus sign goes behind its number, and degrees change places with seconds. Invisible
isolates prevent that. They are added only as text is shown: ids in layers and exported files stay plain.
"""

from __future__ import annotations

import re
import unicodedata

from ..engines.common.text import ARROW, DASH

LEFT_TO_RIGHT, RIGHT_TO_LEFT, FIRST_STRONG, END = "\u2066", "\u2067", "\u2068", "\u2069"
LEFT_TO_RIGHT_MARK, RIGHT_TO_LEFT_MARK = "\u200e", "\u200f"
_CONTROLS = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_JOINT = re.compile(f"({ARROW}|{DASH})")
_FIGURE = re.compile(
    r"""(?<![^\s(«“])[-+±−]?\d+(?:\.\d+)?(?:[°′″'" -]{1,2}\d+(?:\.\d+)?)*[°′″'"]?(?![^\s)»”.,:،؛])""", re.ASCII
)
_SIGN_BEFORE = re.compile(f"(?<![^\\s(])(1:|[-+±−])({FIRST_STRONG})")
_UNIT_AFTER = re.compile(f"({END})([°′″%])")
_OPENS_WITH_VALUE = re.compile(rf"[\W\d]*?[{LEFT_TO_RIGHT}{RIGHT_TO_LEFT}{FIRST_STRONG}]")
_OPENS_IN_LATIN = re.compile(r"[\W\d]*[A-Za-zσΔ]")


def isolated(value: str, right_to_left: bool) -> str:
    """The value, safe from its neighbours in a sentence that runs that way. Latin text in English needs nothing."""
    arabic = has_right_to_left(value)
    if not value or not (arabic or right_to_left):
        return value
    if END in value:  # a message that was said before
        return f"{FIRST_STRONG}{value}{END}"
    parts = _JOINT.split(value)
    if len(parts) == 1:
        return f"{FIRST_STRONG}{with_figures_isolated(value) if arabic else value}{END}"
    if not arabic:
        return f"{LEFT_TO_RIGHT}{value}{END}"
    parts[::2] = [isolated(part, True) for part in parts[::2]]
    # An arrow shows its own sense. Dashes do not, so they run as their reader will read them.
    from_right = ARROW not in value and (right_to_left or "L" not in _classes(value))
    return f"{RIGHT_TO_LEFT if from_right else LEFT_TO_RIGHT}{''.join(parts)}{END}"


def with_figures_isolated(words: str) -> str:
    """Signed numbers and sexagesimal angles that stand among Arabic words run left to right."""
    return _FIGURE.sub(
        lambda found: found[0] if found[0].replace(".", "").isdigit() else f"{LEFT_TO_RIGHT}{found[0]}{END}", words
    )


def with_marks_inside(said: str) -> str:
    """A sign that a template puts before a value, or a unit's mark after it, belongs to that value: ±{sd}″."""
    return _UNIT_AFTER.sub(r"\2\1", _SIGN_BEFORE.sub(r"\2\1", said))


def directed(said: str, right_to_left: bool) -> str:
    """Qt takes a line's direction from its first letter, even an isolated one. Where that could mislead, as with
    an id or a Latin name that opens an Arabic line, a mark goes first."""

    def marked(line: str) -> str:
        if _OPENS_WITH_VALUE.match(line):
            return (RIGHT_TO_LEFT_MARK if right_to_left else LEFT_TO_RIGHT_MARK) + line
        opens_in_latin = right_to_left and _OPENS_IN_LATIN.match(line) and has_right_to_left(line)
        return RIGHT_TO_LEFT_MARK + line if opens_in_latin else line

    return "\n".join(map(marked, said.split("\n")))


def visible(said: str) -> str:
    """Without the invisible marks."""
    return _CONTROLS.sub("", said)


def has_right_to_left(value: str) -> bool:
    """Arabic or Hebrew letters, or Arabic-Indic digits."""
    return not value.isascii() and not _classes(value).isdisjoint(("R", "AL", "AN"))


def _classes(value: str) -> set[str]:
    return set(map(unicodedata.bidirectional, value))
