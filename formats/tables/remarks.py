"""Warnings about a table of observations that can be read, but perhaps not as its writer meant."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...engines.common.angles import ARCMINUTE, DEGREE, GON, signed, unpacked
from ...engines.common.arrays import Bools, Floats, first_of_each, mask_of
from ...engines.common.text import Text, listed
from ...engines.survey.kinds import ANGULAR
from ...engines.survey.points import Points
from ...engines.survey.survey import Kind, Observations
from .cells import BLANKS
from .sheet import Sheet

TALL = 10.0
COARSE = 0.5
"""A length with this deviation (m) says nothing, so millimetres were probably meant."""
PACKED_EVIDENCE = 8
"""So many decimal angles would all pass for packed ones by chance three times in 10,000."""
COPIED = 0.25
SAME_CIRCLE = 3 * ARCMINUTE


def note_tall(sheet: Sheet, used: Bools, instrument: Floats, target: Floats) -> None:
    tall = used & (np.maximum(np.abs(instrument), np.abs(target)) > TALL)
    note = Text(
        "{file}: an instrument or target height is over {most:g} m in rows {rows}. Is its unit right?", most=TALL
    )
    sheet.remark(note, tall)


def note_blank_heights(sheet: Sheet, used: Bools, columns: Mapping[str, Floats]) -> None:
    """A field book often gives a height only where it changes, while here a blank one is zero."""
    for name, heights in columns.items():
        if np.nan_to_num(heights).any():
            note = Text(
                "{file}: column {column} is blank in rows {rows}, and counts as 0 there. If the height above still "
                "holds, write it in each row.",
                column=sheet.header(name),
            )
            sheet.remark(note, used & np.isnan(heights))


def note_unapplied_heights(sheet: Sheet, levelled: Bools, columns: Mapping[str, Floats]) -> None:
    """A total station's vertical distance is often typed as a height difference, with the two heights beside it."""
    note = Text(
        "{file}: a height difference runs from mark to mark, so the instrument and target heights in rows {rows} "
        "were not applied to it. For a vertical distance, add the instrument's height and subtract the target's."
    )
    sheet.remark(note, levelled & np.nan_to_num(list(columns.values())).any(axis=0))


def note_units(sheet: Sheet, angles: Mapping[Kind, Floats]) -> None:
    """Detail points have no misclosure to show a wrong angle unit, but the numbers themselves often do."""
    units = {kind: sheet.unit(kind.column) or sheet.reading.angle_unit.suffix for kind in angles}
    decimal = [kind for kind in angles if units[kind] == "deg" and len(sheet.matches.get(kind.column, ())) == 1]
    values = np.concatenate([np.zeros(0), *(angles[kind] for kind in decimal)])
    if not np.isnan(unpacked(values)).any():
        digits = np.unique(np.round(np.abs(values) / DEGREE % 1 * 1e4))
        if np.count_nonzero(digits % 100) >= PACKED_EVIDENCE:
            note = Text(
                "{file}: the angles were read as decimal degrees, but all look packed as DDD.MMSS. Check their unit."
            )
            sheet.remark(note)
    zeniths = angles[Kind.ZENITH]
    level = {"deg": 100 * DEGREE, "gon": 90 * GON}.get(units[Kind.ZENITH])
    if level and len(zeniths) > 2 and np.median(np.abs(np.minimum(zeniths, 4 * level - zeniths) - level)) < 2 * DEGREE:
        note = Text(
            "{file}: most zenith angles would be level in another unit. Level is 90° or 100 gon: check their unit."
        )
        sheet.remark(note)


def note_coarse(sheet: Sheet, deviations: Mapping[Kind, Floats]) -> None:
    for kind, sd in deviations.items():
        name, ending = ("cov_xx", "_mm2") if kind == Kind.DX and sheet.has("cov_xx") else (f"sd_{kind.column}", "_mm")
        given = sd[~np.isnan(sd)]
        if (
            kind not in ANGULAR
            and len(given)
            and sheet.has(name)
            and not sheet.unit(name)
            and np.median(given) >= COARSE
        ):
            note = Text(
                "{file}: column {column} was read in metres, which gives those observations almost no weight. If it "
                "is in millimetres, end its header in {ending}.",
                column=sheet.header(name),
                ending=ending,
            )
            sheet.remark(note)


def note_plumb(sheet: Sheet, plumb: Bools) -> None:
    note = Text("{file}: the zenith angle is 0 in rows {rows}, which is straight up. If none was read, leave it blank.")
    sheet.remark(note, plumb)


def note_unread_backsights(sheet: Sheet, directions: Bools, stations: list[str], targets: list[str]) -> None:
    """A backsight beside a circle reading has no effect, though its writer may take the reading to count from it."""
    if not sheet.has("backsight") or not directions.any():
        return
    read = set(zip(stations, targets))
    unread = directions & [
        name not in BLANKS and (at, name) not in read for at, name in zip(stations, sheet.text("backsight"))
    ]
    note = Text(
        "{file}: rows {rows} name a backsight that has no reading of its own, so it was not used. If column "
        "{column} counts from the backsight, rename it angle.",
        column=sheet.header("direction"),
    )
    sheet.remark(note, unread)


def note_returns(sheet: Sheet, observations: Observations, points: Points) -> None:
    """A station that comes back in a book kept in field order, unless a repeated target shows the same circle."""
    observations = observations.take(observations.use & observations.of(Kind.DIRECTION))
    arrives = np.diff(observations.station, prepend=-1) != 0
    visit = np.cumsum(arrives) - 1
    first, station = first_of_each(observations.station)
    later = visit != visit[first][station]
    if not later.any() or arrives.sum() > len(observations) / 2:
        return
    first, line = first_of_each(observations.station * len(points) + observations.target)
    repeated = visit != visit[first][line]
    same = repeated & (np.abs(signed(2 * (observations.value - observations.value[first][line]))) < 2 * SAME_CIRCLE)
    doubtful = arrives & later & ~mask_of(len(observations), visit[same])[visit]
    if doubtful.any():
        places = zip(points.named(observations.station[doubtful]), observations.row[doubtful].tolist())
        note = Text(
            "{file}: these stations come back, and share one orientation with their earlier rows: {stations}. If the "
            "instrument was set up again, number the setups in a column “setup”.",
            stations=listed(Text("{id} (row {row})", id=name, row=row) for name, row in places),
        )
        sheet.remark(note)


def note_copies(sheet: Sheet, observations: Observations) -> None:
    """Rows pasted twice would pass for a check on themselves."""
    observations = observations.take(observations.use)
    sight = first_of_each((observations.station << 32) + (observations.target << 4) + observations.kind)[1]
    first = first_of_each(sight * len(observations) + first_of_each(observations.value.view(np.int64))[1])[0]
    rows = np.unique(observations.row)
    copied = ~np.isin(rows, observations.row[first])
    if np.any(copied[2:] & copied[1:-1] & copied[:-2]) and copied.mean() >= COPIED:
        note = Text(
            "{file}: rows {rows} repeat earlier rows to the last digit. If they are copies, remove them: they "
            "overstate the precision, and check nothing.",
            rows=listed(rows[copied].tolist()),
        )
        sheet.remark(note)


def note_unused(sheet: Sheet, empty: Bools) -> None:
    sheet.remark(Text("{file}: rows {rows} hold no usable measurement."), empty)
    sheet.remark_unused()
