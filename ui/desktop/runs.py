"""The record of an adjustment that its layers carry, so that the review dock can repeat it. Projects store it."""

from __future__ import annotations

import dataclasses
import json
import math
import os
from dataclasses import dataclass
from typing import Any

REVIEWED = ("misaha:adjustnetwork", "misaha:adjustnetworkfile")
PROPERTY = "misaha/run"
VERSION = 1
UNTICKED = "misaha_unticked"
"""The variable in which Adjust again tells a tool which readings to leave out."""


@dataclass(frozen=True)
class Run:
    """The layers of one run share its `identity`, and `output` tells them apart."""

    identity: str
    tool: str
    output: str
    parameters: dict[str, Any]
    passed: bool
    headline: str
    sigma0: float | None
    report: str

    @property
    def has_report(self) -> bool:
        """A temporary report is gone once QGIS closes, and a project from elsewhere may name any kind of file."""
        return self.report.lower().endswith((".html", ".htm")) and os.path.isfile(self.report)

    def store(self, layer: Any) -> None:
        sigma0 = None if self.sigma0 is None or math.isnan(self.sigma0) else self.sigma0
        layer.setCustomProperty(
            PROPERTY, json.dumps({"version": VERSION, **dataclasses.asdict(self), "sigma0": sigma0})
        )

    @classmethod
    def of(cls, layer: Any) -> Run | None:
        try:
            stored = json.loads(layer.customProperty(PROPERTY, ""))
            run = cls(**{field.name: stored[field.name] for field in dataclasses.fields(cls)})
        except (KeyError, TypeError, ValueError):
            return None
        return run if run.tool in REVIEWED else None
