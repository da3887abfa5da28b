"""Adjust a network given as a gama-local file."""

from __future__ import annotations

from typing import Any

from ...engines.text import Text
from ...formats.gama import read_gama
from ...ui.language import tr
from .. import adjusting
from .. import parameters as p
from ..base import Group, Tool
from ..job import Job
from ..outcome import Outcome
from ..site import Site


class AdjustNetworkFile(Tool):
    title = Text("Adjust network from a gama-local file")
    section = Group.NETWORKS
    about = (
        Text("Adjusts a network in the XML input format of GNU Gama."),
        Text(
            "The datum, the deviations and the confidence come from the file. Its x and y come out as true easting "
            "and northing. As in Gama, the network lies on a flat plane."
        ),
    )
    example = (
        '<point id="A" x="0" y="0" fix="xy"/>\n'
        '<point id="P" adj="xy"/>\n'
        '<obs from="A">\n'
        '<distance to="P" val="133.750" stdev="2"/>\n'
        "</obs>"
    )
    writing_share = 0.4

    def declare(self) -> list[Any]:
        return [
            p.file("INPUT", tr("gama-local file"), "gama-local (*.gkf *.xml *.GKF *.XML)"),
            adjusting.blunders(),
            *p.advanced(adjusting.confidence(None)),
            *adjusting.acceptance(),
            *adjusting.review(),
            *adjusting.adjustment_outputs(),
        ]

    def compute(self, job: Job) -> Outcome:
        survey, settings = read_gama(job.files["INPUT"])
        return adjusting.adjusted(job, Site(survey), settings)
