"""The reports of meaned rounds and of a level book."""

from __future__ import annotations

import numpy as np

from ....engines.common.text import Text, listed
from ....engines.readings.means import Means
from ..report import Column, Report, Section, Table, Verdict, whole
from . import common
from .instrument import face_errors_table


def means_report(result: Means) -> Report:
    read, meaned = result.read, result.meaned

    outlying = np.flatnonzero(result.outlying).tolist()
    means = [
        *common.observation_columns(meaned)[1:3],
        common.observation_columns(meaned)[3]._replace(title=Text("Most probable value")),
        Column(Text("Count"), result.count, whole),
        common.sized(Text("SD of one reading"), meaned, result.spread, ""),
        common.sized(Text("SD of the mean"), meaned, result.sd_mean, ""),
    ]
    sections: list[Section] = [
        Table(
            Text("Outlying pointings"),
            [*common.observation_columns(read), common.sized(Text("Residual"), read, result.residual)],
            order=outlying,
        ),
        face_errors_table(result.faces),
        Table(
            Text("Most probable values"),
            means,
            Text("With weights, the deviation of one reading is that of unit weight."),
        ),
    ]
    reasons = [Text("Readings: {read}. Means: {means}.", read=len(read.observations), means=len(meaned.observations))]
    if outlying:
        reasons.append(Text("Outlying: {names}.", names=listed((common.observation(read, k) for k in outlying), 5)))
    if result.passed:
        headline = (
            Text("Passed, after setting observations aside: {count}.", count=len(outlying))
            if outlying
            else Text("Passed: no pointing is outlying.")
        )
        return Report(Verdict(True, headline, reasons), meaned.notes, sections)
    advice = [Text("Check the suspect rows against the field book, or set Blunders to “Find and set aside”.")]
    return Report(
        Verdict(False, Text("Not passed: outlying pointings are in the means."), reasons, advice),
        meaned.notes,
        sections,
    )
