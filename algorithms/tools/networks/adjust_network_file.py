"""Adjust a network given as a gama-local file."""

from __future__ import annotations

from typing import Any

from ....engines.common.text import Text
from ....formats.exchange.network_file import read_network_file
from ....ui.language import tr
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.site import Site
from ...outputs.outcome import Outcome
from .. import adjusting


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
        found = read_network_file(job.files["INPUT"])
        return adjusting.adjusted(job, Site(found.survey), found.settings)
