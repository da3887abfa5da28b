"""Points as a Sokkia SDR33 file, in metres.

The columns are those under “SDR2x and SDR33 record formats” in Nikon's N and K series instruction manual.
"""

from __future__ import annotations

import datetime
import re

from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from .drawing import Drawing

WIDTH = 16
ID_ON_INSTRUMENT = 14
"""The file's field is wider than the ids that a Sokkia instrument keeps."""
UNITS = "113111"
"""Degrees, metres, hPa, Celsius, northing before easting, and angles to the right."""
JOB_OPTIONS = "121111"
"""As instruments write them for a job with lettered ids and heights."""
MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_FITS = re.compile(rf"[ -~]{{1,{WIDTH}}}")


def sdr_bytes(drawing: Drawing, job_name: str, now: datetime.datetime) -> tuple[bytes, list[Text]]:
    """Nothing is cut to fit: a code that is too long is left out, with a note."""
    unfit = [name for name in drawing.points.ids if not _FITS.fullmatch(name)]
    if unfit:
        raise InputError(
            "SDR33 cannot hold these ids: {points}. An id has up to {width} Latin letters or digits. Rename them, or "
            "export CSV.",
            points=listed(unfit),
            width=WIDTH,
        )
    lines = [
        f"00NMSDR33 V04-04.02 0000{now:%d}-{MONTHS[now.month - 1]}-{now:%y %H:%M} {UNITS}",
        f"10NM{job_name if _FITS.fullmatch(job_name) else 'MISAHA':{WIDTH}}{JOB_OPTIONS}",
    ]
    uncoded = []
    for name, (east, north, height), code in drawing.rows():
        if code and not _FITS.fullmatch(code):
            uncoded.append(name)
            code = ""
        numbers = ["" if value is None else f"{value:.4f}" for value in (north, east, height)]
        if max(map(len, numbers)) > WIDTH:
            raise InputError("The coordinates of {point} are too long for SDR33.", point=name)
        lines.append(f"08KI{name:>{WIDTH}}" + "".join(field.ljust(WIDTH) for field in (*numbers, code)))
    notes = []
    if uncoded:
        notes.append(
            Text("The codes of these points do not fit SDR33, and were left out: {points}.", points=listed(uncoded))
        )
    if long := [name for name in drawing.points.ids if len(name) > ID_ON_INSTRUMENT]:
        notes.append(
            Text(
                "An instrument may cut ids to {width} characters: {points}.",
                width=ID_ON_INSTRUMENT,
                points=listed(long),
            )
        )
    return "".join(f"{line}\r\n" for line in lines).encode("ascii"), notes
