"""Points as a Leica GSI file, in millimetres."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ...engines.survey.points import Points


def gsi_bytes(points: Points, codes: Mapping[str, str], width: int) -> tuple[bytes, list[Text]]:
    """`width` is 8 or 16. Nothing is cut to fit: a code that is too long is left out, with a note."""
    fits = re.compile(rf"(?:0|[!-/1-~][!-~]{{0,{width - 1}}})")
    unfit = [name for name in points.ids if not fits.fullmatch(name)]
    if unfit:
        raise InputError(
            "GSI-{width} cannot hold these ids: {points}. An id has up to {width} Latin letters or digits, with no "
            "space and no leading zero. Rename them, or export CSV.",
            width=width,
            points=listed(unfit),
        )
    lines, uncoded = [], []
    for number, (name, coordinates) in enumerate(zip(points.ids, points.coordinates.tolist()), 1):
        words = [f"11{number % 10_000:04d}+{name.rjust(width, '0')}"]
        for index, value in enumerate(coordinates, 81):
            if not math.isnan(value):
                words.append(f"{index}..10{round(value * 1000):+0{width + 1}d}")
                if len(words[-1]) > width + 7:
                    raise InputError("The coordinates of {point} are too long for GSI-8. Choose GSI-16.", point=name)
        if fits.fullmatch(codes.get(name, "")):
            words.append(f"71....+{codes[name].rjust(width, '0')}")
        elif codes.get(name):
            uncoded.append(name)
        lines.append("*" * (width == 16) + " ".join(words) + " \r\n")
    notes = [Text("The codes of these points do not fit GSI, and were left out: {points}.", points=listed(uncoded))]
    return "".join(lines).encode("ascii"), notes if uncoded else []
