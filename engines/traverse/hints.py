"""Where to look when a traverse does not close."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence

import numpy as np

from ..common.angles import DEGREE
from ..common.arrays import Floats
from ..common.closure import Closure
from ..common.text import Text, arrowed, listed
from .bearings import Carried

ALONG = 5 * DEGREE
"""A leg within three times this of the misclosure's bearing lies along it."""


def hints(
    ids: Sequence[str], known: list[int], given: Floats, lengths: Floats, carried: Carried, linear: list[Closure]
) -> Iterator[Text]:
    """One wrong angle is where the forward and backward runs meet; one wrong length lies along the misclosure.

    `given` has the route's known places (northing + easting·i, m), which are at its positions `known`.
    """
    failing = [closure for closure in carried.closures if not closure.passed]
    bearings_at_fault = _cancelling(carried.closures)
    for before, _ in bearings_at_fault:
        yield Text(
            "The angles close if the known bearing at {station} is not held. Check the known bearings.",
            station=before.points[-1],
        )
    for closure in failing if len(known) > 1 and not bearings_at_fault else ():
        first, last, ring = known[0], known[-1], ids[0] == ids[-1]
        raw = (lengths * np.exp(1j * carried.raw))[first:last]
        forward = given[first] + np.append(0, np.cumsum(raw))
        backward = given[last] + (forward - forward[-1]) * cmath.rect(1, -closure.misclosure.real)
        if ring or len(carried.closures) == 1:
            names = set(closure.points)
            gaps = np.where([name in names for name in ids[first : last + 1]], np.abs(forward - backward), np.inf)
            k = int(gaps.argmin())
            yield Text(
                "The likely wrong angle is at {station}, where the forward and backward runs agree best: to "
                "{gap:.3f} m.",
                station=ids[first + k],
                gap=gaps[k],
            )
    if failing or not carried.oriented:
        return
    explained = [pair for pair in _cancelling(linear) if pair[0].points[-1] == pair[1].points[0]]
    for before, _ in explained:
        yield Text(
            "The traverse closes if {point} is not held, and puts it {size:.3f} m from its given place. "
            "Check the control.",
            point=before.points[-1],
            size=abs(before.misclosure),
        )
    for closure in linear:
        if not closure.passed and not any(closure in pair for pair in explained):
            first = ids.index(closure.points[0])
            bearings = carried.bearings[first : first + len(closure.points) - 1]
            off = np.arcsin(np.abs(np.sin(bearings - cmath.phase(closure.misclosure))))
            near = [k for k in np.argsort(off).tolist() if off[k] <= off.min() + ALONG / 2]
            if off.min() < 3 * ALONG:
                yield Text(
                    "The misclosure of {size:.3f} m runs along {legs}, so a length there is the likely error.",
                    size=abs(closure.misclosure),
                    legs=listed((arrowed(closure.points[k : k + 2]) for k in near), 4),
                )
            else:
                yield Text("No leg lies along the misclosure. Check the control, and look for more than one error.")


def _cancelling(closures: Sequence[Closure]) -> list[tuple[Closure, Closure]]:
    """Neighbouring runs that both fail, but close together: what is held between them is wrong."""
    return [
        (before, after)
        for before, after in zip(closures, closures[1:])
        if not (before.passed or after.passed)
        and abs(before.misclosure + after.misclosure) <= min(before.allowed, after.allowed)
    ]
