"""The report of receivers fixed by pseudoranges."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ....engines.common.text import Text, listed
from ....engines.geodesy.pseudoranges import LIGHT, Receiver
from ..report import Angle, Column, Number, Report, Table, Verdict, metres, plain
from .coordinates import place_columns

LOWEST, HIGHEST = -1000.0, 20_000.0


def receivers_report(
    found: Mapping[str, Receiver],
    satellites: Mapping[str, Sequence[str]],
    refused: Sequence[Text],
    notes: Sequence[Text],
) -> Report:
    own, title = list(found.values()), Text("Receiver")
    names, geographic = Column(title, list(found)), np.array([receiver.geographic for receiver in own])
    axes = [
        Column(Text("{name}", name=axis), [receiver.geocentric[k] for receiver in own], metres)
        for k, axis in enumerate("XYZ")
    ]
    dops = [
        Column(Text("{name}", name=name.upper()), [receiver.dops[name] for receiver in own], plain)
        for name in own[0].dops
    ]
    clock = [
        Column(Text("Clock error (m)"), [receiver.clock for receiver in own], metres),
        Column(
            Text("Clock error (s)"), [receiver.clock for receiver in own], lambda value: Number(f"{value / LIGHT:.9f}")
        ),
        Column(Text("SD of a range (m)"), [receiver.sd for receiver in own], metres),
    ]
    sections = [
        Table(
            Text("Coordinates"),
            [names, *place_columns(geographic), Column(Text("Ellipsoidal height"), geographic[:, 2], metres), *axes],
        ),
        Table(Text("Clock and dilution of precision"), [names, *clock, *dops]),
        Table.of_rows(
            Text("Satellites"),
            [title, Text("Satellite"), Text("Elevation angle"), Text("Residual (m)")],
            [
                (name, satellite, Angle(up, decimals=0), metres(v))
                for name, r in found.items()
                for satellite, up, v in zip(satellites[name], r.elevations, r.residuals)
            ],
        ),
    ]
    odd = [name for name, r in found.items() if not LOWEST < r.geographic[2] < HIGHEST or r.elevations.min() < -0.05]
    reasons = [
        *refused,
        *(
            [
                Text(
                    "These are far from the Earth's surface, or have satellites below the horizon: {points}.",
                    points=listed(odd),
                )
            ]
            if odd
            else []
        ),
    ]
    headline = (
        Text("Points fixed: {count}, but some need attention.", count=len(own))
        if reasons
        else Text("Points fixed: {count}.", count=len(own))
    )
    return Report(Verdict(not reasons, headline, reasons), notes, sections)
