"""The reports of strength of figure and of intervisibility."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....engines.common.text import Text, listed
from ....engines.planning.intervisibility import Sight
from ....engines.planning.strength import BETWEEN_BASES, DESIRABLE, Strength
from ...styles.palette import BLUE, GREY, PURPLE
from ..plot import Strokes
from ..profile_plot import ProfilePlot
from ..report import (
    Angle,
    Cell,
    Facts,
    Flag,
    Illustration,
    Report,
    Section,
    Table,
    Verdict,
    decimals,
    metres,
    plain,
    whole,
)
from . import common

CHAINS = (Text("Best chain"), Text("Second-best chain"))
MOST_PROFILES = 20


def strength_report(result: Strength) -> Report:
    def strokes(name: Text, sides: Sequence[Sequence[str]], colour: str, width: float, dashed: bool) -> Strokes:
        start, end = (result.points.rows([side[k] for side in sides])[:-1, :2] for k in (0, 1))
        return Strokes(name, start, end, colour, width, dashed)

    drawn = [strokes(Text("line"), result.sides, GREY, 1.0, False)]
    tables: list[Section] = []
    for name, chain, colour, width in zip(CHAINS, result.chains, (BLUE, PURPLE), (3.0, 1.8)):
        drawn.append(strokes(name, [chain[0].known, *(step.wanted for step in chain)], colour, width, colour == PURPLE))
        header = [
            Text("Triangle"),
            Text("Known side"),
            Text("Wanted side"),
            Text("Angle facing the known"),
            Text("Angle facing the wanted"),
            Text("Third angle"),
            Text("δa² + δa·δb + δb²"),
            Text("Within 30° to 120°"),
        ]
        rows: list[Sequence[Cell]] = [
            (
                *(" – ".join(names) for names in (step.points, step.known, step.wanted)),
                *(Angle(angle, decimals=0) for angle in step.angles),
                plain(step.term),
                Flag(step.well_shaped),
            )
            for step in chain
        ]
        tables.append(Table.of_rows(name, header, rows))
    facts = [
        (Text("Directions less two, D"), whole(result.directions)),
        (Text("Conditions, C"), whole(result.conditions)),
        (Text("(D − C) / D"), metres(result.factor)),
    ]
    best = result.values[0]
    reasons = [Text("{chain}: R = {value:.2f}.", chain=name, value=value) for name, value in zip(CHAINS, result.values)]
    if result.limit == BETWEEN_BASES and DESIRABLE < best <= BETWEEN_BASES:
        reasons.append(Text("R is over the desirable {limit:g} between bases.", limit=DESIRABLE))
    thin = [" – ".join(step.points) for step in result.chains[0] if not step.well_shaped]
    if thin:
        reasons.append(Text("These triangles have an angle outside 30° to 120°: {names}.", names=listed(thin)))
    verdict = Verdict(True, Text("Passed: R is within {limit:g}.", limit=result.limit), reasons)
    if best > result.limit:
        verdict = Verdict(
            False,
            Text("Not passed: R is over {limit:g}.", limit=result.limit),
            reasons,
            [Text("Move stations to open the small angles, or measure another base.")],
        )
    return Report(verdict, result.notes, [Facts(Text("Figure"), facts), common.plan(result.points, drawn), *tables])


def intervisibility_report(sights: Sequence[Sight], sampled: bool, notes: Sequence[Text]) -> Report:
    """`sampled` says that the ground comes from a DEM."""
    ranked = sorted(sights, key=lambda sight: (sight.visible, sight.clearances.min()))
    header = [
        Text("Sight"),
        Text("Length (m)"),
        Text("Clear"),
        Text("Clearance (m)"),
        Text("Worst obstacle at (m)"),
        Text("Its height (m)"),
        Text("Tower at the station (m)"),
        Text("Or at the target (m)"),
        Text("Or at both (m)"),
    ]
    rough = decimals(0)
    rows: list[Sequence[Cell]] = [
        (
            _name(s),
            rough(s.length),
            Flag(s.visible),
            metres(s.clearances.min()),
            rough(s.along[s.worst]),
            plain(s.ground[s.worst]),
            *map(plain, s.towers),
        )
        for s in ranked[: Table.most]
    ]
    sections: list[Section] = [
        Table.of_rows(
            Text("Sight lines"),
            header,
            rows,
            remark=Text("Towers are in addition to the heights of instrument and target."),
        )
    ]
    for sight in ranked[:MOST_PROFILES]:
        along = np.linspace(0, sight.length, 101)
        plot = ProfilePlot(
            sight.pair[:2], sight.along, sight.ground, along, sight.height_at(along), sight.worst, not sampled
        )
        sections.append(Illustration(Text("Profile {line}", line=_name(sight)), plot))
    blocked = [_name(sight) for sight in ranked if not sight.visible]
    if not blocked:
        return Report(Verdict(True, Text("Every sight is clear.")), notes, sections)
    headline = Text("Sights that are not clear: {count} of {all}.", count=len(blocked), all=len(sights))
    return Report(
        Verdict(
            False,
            headline,
            [Text("{name}", name=listed(blocked))],
            [Text("Build one of the towers listed, or move a station.")],
        ),
        notes,
        sections,
    )


def _name(sight: Sight) -> str:
    return " → ".join(sight.pair[:2])
