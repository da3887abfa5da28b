"""What a table of observations is refused for, or warned of."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..engines.angles import ARCMINUTE, DEGREE, GON, signed, unpacked
from ..engines.arrays import Bools, Floats, Ints, first_of_each, mask_of
from ..engines.errors import InputError
from ..engines.survey import ANGULAR, LENGTHS, Kind, Observations, Points
from ..engines.text import Text, listed
from .headers import key
from .sheet import Sheet

TALL, STEEP = 10.0, 30 * DEGREE
COARSE = 0.5
"""A length with this deviation (m) says nothing, so millimetres were probably meant."""
PACKED_EVIDENCE = 8
"""So many decimal angles would all pass for packed ones by chance three times in 10,000."""
COPIED = 0.25
SAME_CIRCLE = 3 * ARCMINUTE
PLAINLY_ZENITH = ("z", "vz", key("زاوية السمت"))


def check_points(sheet: Sheet, used: Bools, station: Ints, target: Ints, backsight: Ints, angle: Bools) -> None:
    missing = Text("the point's id is missing")
    for name, lacking in (("station", station < 0), ("target", target < 0), ("backsight", angle & (backsight < 0))):
        sheet.refuse(used & lacking, name, missing)
    same = Text("the row names the same point twice")
    sheet.refuse(used & (station >= 0) & (station == target), "target", same)
    sheet.refuse(used & (backsight >= 0) & ((backsight == station) | (backsight == target)), "backsight", same)


def check_values(sheet: Sheet, kind: Kind, values: Floats, sd: Floats, used: Bools) -> None:
    sheet.refuse(used & (sd <= 0), f"sd_{kind.column}", Text("a standard deviation of zero or less is impossible"))
    if kind in LENGTHS:
        sheet.refuse(values <= 0, kind.column, Text("a length must be more than zero"))
    if kind in ANGULAR:
        sheet.refuse(
            np.abs(values) > 2 * np.pi + 1e-9, kind.column, Text("more than a full circle; is the unit right?")
        )
    if kind == Kind.ZENITH:
        sheet.refuse(
            values < 0, kind.column, Text("a zenith angle counts down from straight up, and is never negative")
        )


def check_zeniths(sheet: Sheet, zeniths: Floats) -> None:
    """A "vertical angle" may count from the horizon, and would then shrink every length without any misclosure."""
    if not len(zeniths) or np.median(np.abs(np.sin(zeniths))) > np.sin(STEEP):
        return
    header = sheet.header("zenith")
    if not key(sheet.reading.mapping.get(key(header), header)).startswith(PLAINLY_ZENITH):
        raise InputError(
            "{file}: column {column} seems to hold elevation angles, where level is 0°. Give zenith angles, where "
            "level is 90°. If the sights really are this steep, rename the column zenith.",
            file=sheet.name,
            column=header,
        )
    sheet.notes.append(
        Text("Most zenith angles point almost straight up or down. Are they elevation angles? Level is 90°.")
    )


def note_tall(sheet: Sheet, used: Bools, instrument: Floats, target: Floats) -> None:
    tall = used & (np.maximum(np.abs(instrument), np.abs(target)) > TALL)
    if tall.any():
        note = Text(
            "{file}: an instrument or target height is over {most:g} m in rows {rows}. Is its unit right?",
            file=sheet.name,
            most=TALL,
            rows=listed(sheet.rows[tall].tolist()),
        )
        sheet.notes.append(note)


def note_blank_heights(sheet: Sheet, used: Bools, columns: Mapping[str, Floats]) -> None:
    """A field book often gives a height only where it changes, while here a blank one is zero."""
    for name, heights in columns.items():
        blank = used & np.isnan(heights)
        if blank.any() and np.nan_to_num(heights).any():
            note = Text(
                "{file}: column {column} is blank in rows {rows}, and counts as 0 there. If the height above still "
                "holds, write it in each row.",
                file=sheet.name,
                column=sheet.header(name),
                rows=listed(sheet.rows[blank].tolist()),
            )
            sheet.notes.append(note)


def note_units(sheet: Sheet, angles: Mapping[Kind, Floats]) -> None:
    """Detail points have no misclosure to show a wrong angle unit, but the numbers themselves often do."""
    units = {kind: sheet.unit(kind.column) or sheet.reading.angle_unit.suffix for kind in angles}
    decimal = [kind for kind in angles if units[kind] == "deg" and len(sheet.matches.get(kind.column, ())) == 1]
    values = np.concatenate([np.zeros(0), *(angles[kind] for kind in decimal)])
    if not np.isnan(unpacked(values)).any():
        digits = np.unique(np.round(np.abs(values) / DEGREE % 1 * 1e4))
        if np.count_nonzero(digits % 100) >= PACKED_EVIDENCE:
            note = Text(
                "{file}: the angles were read as decimal degrees, but all look packed as DDD.MMSS. Check their unit.",
                file=sheet.name,
            )
            sheet.notes.append(note)
    zeniths = angles[Kind.ZENITH]
    level = {"deg": 100 * DEGREE, "gon": 90 * GON}.get(units[Kind.ZENITH])
    if level and len(zeniths) > 2 and np.median(np.abs(np.minimum(zeniths, 4 * level - zeniths) - level)) < 2 * DEGREE:
        note = Text(
            "{file}: most zenith angles would be level in another unit. Level is 90° or 100 gon: check their unit.",
            file=sheet.name,
        )
        sheet.notes.append(note)


def note_coarse(sheet: Sheet, deviations: Mapping[Kind, Floats]) -> None:
    for kind, sd in deviations.items():
        name, given = f"sd_{kind.column}", sd[~np.isnan(sd)]
        if kind not in ANGULAR and len(given) and not sheet.unit(name) and np.median(given) >= COARSE:
            note = Text(
                "{file}: column {column} was read in metres, which gives those observations almost no weight. If it "
                "is in millimetres, end its header in _mm.",
                file=sheet.name,
                column=sheet.header(name),
            )
            sheet.notes.append(note)


def note_returns(sheet: Sheet, seen: Observations, points: Points) -> None:
    """A station that comes back in a book kept in field order, unless a repeated target shows the same circle."""
    seen = seen.take(seen.use & seen.of(Kind.DIRECTION))
    arrives = np.diff(seen.station, prepend=-1) != 0
    visit = np.cumsum(arrives) - 1
    first, station = first_of_each(seen.station)
    later = visit != visit[first][station]
    if not later.any() or arrives.sum() > len(seen) / 2:
        return
    first, line = first_of_each(seen.station * len(points) + seen.target)
    repeated = visit != visit[first][line]
    same = repeated & (np.abs(signed(2 * (seen.value - seen.value[first][line]))) < 2 * SAME_CIRCLE)
    doubtful = arrives & later & ~mask_of(len(seen), visit[same])[visit]
    if doubtful.any():
        places = zip(points.named(seen.station[doubtful]), seen.row[doubtful].tolist())
        note = Text(
            "{file}: these stations come back, and share one orientation with their earlier rows: {stations}. If the "
            "instrument was set up again, number the setups in a column “setup”.",
            file=sheet.name,
            stations=listed(Text("{id} (row {row})", id=name, row=row) for name, row in places),
        )
        sheet.notes.append(note)


def note_copies(sheet: Sheet, seen: Observations) -> None:
    """Rows pasted twice would pass for a check on themselves."""
    seen = seen.take(seen.use)
    sight = first_of_each((seen.station << 32) + (seen.target << 4) + seen.kind)[1]
    first = first_of_each(sight * len(seen) + first_of_each(seen.value.view(np.int64))[1])[0]
    rows = np.unique(seen.row)
    copied = ~np.isin(rows, seen.row[first])
    if np.any(copied[2:] & copied[1:-1] & copied[:-2]) and copied.mean() >= COPIED:
        note = Text(
            "{file}: rows {rows} repeat earlier rows to the last digit. If they are copies, remove them: they "
            "overstate the precision, and check nothing.",
            file=sheet.name,
            rows=listed(rows[copied].tolist()),
        )
        sheet.notes.append(note)


def note_unused(sheet: Sheet, empty: Bools) -> None:
    if empty.any():
        rows = listed(sheet.rows[empty].tolist())
        sheet.notes.append(Text("{file}: rows {rows} hold no usable measurement.", file=sheet.name, rows=rows))
    unknown = [name for name in sheet.unknown if name != "fid"]
    if unknown:
        sheet.notes.append(
            Text("{file}: these columns were not used: {columns}.", file=sheet.name, columns=listed(unknown))
        )
