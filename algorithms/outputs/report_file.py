"""A tool's report as the bytes of its file."""

from __future__ import annotations

import configparser
import datetime

from ...engines.common.text import Text
from ...ui.language import ARABIC, ENGLISH, interface, language
from ...ui.reports.html import Page
from ...ui.resources import ROOT
from ..inputs.job import Job
from .outcome import Outcome


def report_bytes(job: Job, outcome: Outcome) -> bytes:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    parts = [f"Misaha {metadata['general']['version']}", datetime.date.today().isoformat(), *job.input_names()]
    chosen = (interface(), language(ENGLISH), language(ARABIC))[job.choice("LANGUAGE")]
    page = Page(chosen, bool(job.choice("REPORT_ANGLES")))
    return page.render(job.tool.title, Text("{name}", name=parts), outcome.report).encode("utf-8")
