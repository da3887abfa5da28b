"""Making the record of a run. The steps of a model make one record between them."""

from __future__ import annotations

import dataclasses
import datetime
import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsExpression

from ...ui.desktop.models import find_model, model_id
from ...ui.desktop.runs import Run, output_key
from ...ui.language import ARABIC, ENGLISH, language, say
from ...ui.resources import version
from ...ui.storage.addresses import Address
from ...ui.storage.inputs import RecordedInput
from ..inputs.job import Job
from ..inputs.provenance import given_inputs, input_fingerprints, plain_parameters
from .outcome import Outcome

_SHARED = "misaha_results"
"""The property of the context's layer store through which a model's steps find each other."""


@dataclass
class ResultSet:
    """The layers that one press of Run gives. `run` stays None unless some tool gives a verdict.

    `shown` is whether the user gets any result of the step that `run` is about, and `loaded` whether QGIS has them.
    """

    identity: str
    title: str
    model: dict[str, Any] = field(default_factory=dict)
    inputs: dict[str, RecordedInput] = field(default_factory=dict)
    outputs: dict[str, Address] = field(default_factory=dict)
    steps: list[str] = field(default_factory=list)
    run: Run | None = None
    report: bytes = b""
    shown: bool = False
    loaded: bool = False

    def run_for(self, output: str) -> Run | None:
        return self.run and dataclasses.replace(self.run, output=output, outputs=dict(self.outputs))


class Recorder:
    """Make it on the layers' own thread. `step` is blank unless the tool is in a model that can be run again."""

    def __init__(self, job: Job) -> None:
        self.job, self.step = job, ""
        self.results = ResultSet(job.identity, job.tool.displayName())
        given_inputs(job)
        scope = job.context.expressionContext()
        if scope.hasVariable("model_name"):
            name = str(scope.variable("model_name"))
            identifier = model_id(name, str(scope.variable("model_path") or ""))
            self.results.model = {"id": identifier, "name": name}
            if identifier:
                self._join(find_model(identifier))

    def _join(self, model: Any) -> None:
        job, tool, store = self.job, self.job.tool.name(), self.job.context.temporaryLayerStore()
        shared = store.property(_SHARED)
        alike = sum(model.childAlgorithm(own).algorithmId() == job.tool.id() for own in model.childAlgorithms())
        # A script may use one context for several runs.
        if isinstance(shared, ResultSet) and not shared.loaded and shared.steps.count(tool) < alike:
            self.results = shared
        else:
            scope = job.context.expressionContext()
            names = [own.name() for own in model.parameterDefinitions()]
            given = {
                own: QgsExpression(f"parameter({QgsExpression.quotedString(own)})").evaluate(scope) for own in names
            }
            whole = Job(model, given, job.context)
            self.results.title, self.results.inputs = model.displayName(), _recorded_inputs(whole)
            self.results.model["parameters"] = plain_parameters(whole)
            wanted = [own.name() for own in model.destinationParameterDefinitions() if whole.given(own.name())]
            self.results.model["outputs"] = wanted
            store.setProperty(_SHARED, self.results)
        self.results.steps.append(tool)
        self.step = tool if alike == 1 else f"{tool}{self.results.steps.count(tool)}"

    @property
    def judges(self) -> bool:
        return self.job.tool.outputDefinition("PASSED") is not None

    @property
    def loads(self) -> bool:
        """Whether any of the tool's layers is to be put on the map."""
        return any(getattr(value, "destinationProject", None) for value in self.job.parameters.values())

    def take_fingerprints(self) -> None:
        """Before the inputs are read, so that an edit made meanwhile shows the run as out of date."""
        if not self.step:
            self.results.inputs = _recorded_inputs(self.job)

    def key(self, output: str) -> str:
        return output_key(self.step, output)

    def record(self, outcome: Outcome, places: dict[str, Address], report: str, page: bytes) -> None:
        """In a model, the first step whose results the user gets leads, and the first to fail gives the verdict."""
        job, results, verdict = self.job, self.results, outcome.report.verdict
        results.outputs.update({self.key(name): address for name, address in places.items()})
        if not self.judges:
            return
        if results.inputs:
            self.take_fingerprints()  # again, for the files that an input led to
        sigma0 = outcome.values.get("SIGMA0")
        texts = [verdict.headline, *verdict.reasons]
        own = Run(
            results.identity,
            job.tool.id(),
            "",
            plain_parameters(job),
            bool(outcome.values.get("PASSED", verdict.passed)),
            say(verdict.headline),
            None if sigma0 is None or sigma0 != sigma0 else float(sigma0),
            report and str(Path(report).absolute()),
            inputs=results.inputs,
            words={code: [language(code).say(text) for text in texts] for code in (ENGLISH, ARABIC)},
            report_fingerprint=hashlib.sha256(page).hexdigest() if page else "",
            model={**results.model, "step": self.step} if results.model else {},
            misaha=version(),
            time=datetime.datetime.now().astimezone().isoformat(timespec="seconds"),
        )
        earlier = results.run or own
        lead = earlier if results.shown else own
        judge = next((run for run in (earlier, own) if not run.passed), lead)
        results.run = dataclasses.replace(lead, passed=judge.passed, headline=judge.headline, words=judge.words)
        if lead is own:
            results.report, results.shown = page, bool(report) or self.loads or any(places.values())


def _recorded_inputs(job: Job) -> dict[str, RecordedInput]:
    given = given_inputs(job)
    return {
        own.parameter: dataclasses.replace(given[own.parameter].recorded, fingerprint=own.sha256)
        for own in input_fingerprints(job)
    }
