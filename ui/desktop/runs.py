"""The record of a run, with which the dock repeats it. Projects, GeoPackages and databases store it.

docs/jobs.md describes its fields. In memory its paths are absolute; in a file they are relative to that file.
"""

from __future__ import annotations

import dataclasses
import functools
import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject

from ..language import interface
from ..storage.addresses import Address, layer_address, postgis_address, same_file
from ..storage.inputs import RecordedInput
from ..storage.passwords import without_password
from .version_one import upgraded

PROPERTY = "misaha/run"
VERSION = 2
UNTICKED = "misaha_unticked"
"""The variable in which Adjust again tells a tool which readings to leave out."""
REPORT_ENDINGS = (".html", ".htm", ".pdf")
THIS_FILE = "."
"""The path of the GeoPackage that holds the record, whatever it is called now."""


@dataclass(frozen=True)
class Run:
    """The layers of one run share its `identity`, and `output` tells them apart.

    `outputs` has the place of each layer that was made, which is blank for a temporary one. `words` has the verdict's
    headline and reasons in each language. `model` is blank unless the tool ran as a step of one.
    A field that is added must have a default, so that stored records still open.
    """

    identity: str
    tool: str
    output: str
    parameters: dict[str, Any]
    passed: bool
    headline: str
    sigma0: float | None
    report: str
    inputs: dict[str, RecordedInput] = field(default_factory=dict)
    outputs: dict[str, Address] = field(default_factory=dict)
    words: dict[str, list[str]] = field(default_factory=dict)
    report_fingerprint: str = ""
    model: dict[str, Any] = field(default_factory=dict)
    misaha: str = ""
    time: str = ""

    @functools.cached_property
    def tag(self) -> str:
        return run_tag(self.identity, self.outputs)

    @property
    def verdict(self) -> list[str]:
        """The headline and then the reasons, in QGIS's language."""
        return self.words.get(interface().code) or [self.headline]

    @property
    def has_report(self) -> bool:
        """A temporary report is gone once QGIS closes, and a project from elsewhere may name any kind of file."""
        return self.report.lower().endswith(REPORT_ENDINGS) and os.path.isfile(self.report)

    def key(self, output: str) -> str:
        """The name in `outputs` of one of the tool's own outputs."""
        return output_key(self.model.get("step", ""), output)

    def store(self, layer: Any) -> None:
        layer.setCustomProperty(PROPERTY, self.text())

    def text(self, holder: Path | None = None) -> str:
        """As JSON, for keeping in the file `holder`."""
        stored = {own.name: getattr(self, own.name) for own in dataclasses.fields(self)}
        stored["inputs"] = {name: dataclasses.asdict(own) for name, own in self.inputs.items()}
        stored["outputs"] = {
            name: {"path": str(own.path or ""), "table": own.table, "postgis": without_password(own.postgis)}
            for name, own in self.outputs.items()
        }
        if holder is not None:
            stored["file"] = holder.name
            stored["report"] = "" if is_temporary(self.report) else self.report
            _map_paths(stored, lambda path: _relative(path, holder))
        return json.dumps({"version": VERSION, **stored})

    @classmethod
    def of(cls, layer: Any) -> Run | None:
        """The record that a layer carries."""
        text = layer.customProperty(PROPERTY, "")
        project = QgsProject.instance().absoluteFilePath()
        return cls.read(text, Path(project) if project else None, layer) if text else None

    @classmethod
    def read(cls, text: str, holder: Path | None, layer: Any = None) -> Run | None:
        """None if the text is no record of Misaha's, or one of a later version."""
        try:
            stored = json.loads(text)
            if stored["version"] == 1:
                beside = layer_address(layer).path if layer is not None else None
                stored = upgraded(stored, [own.parent for own in (holder, beside) if own is not None])
            elif stored["version"] != VERSION:
                return None
            elif holder is not None:
                _follow_renaming(stored, holder)
                _map_paths(stored, lambda path: _absolute(path, holder))
            stored["inputs"] = {name: _filled(RecordedInput, own) for name, own in stored["inputs"].items()}
            stored["outputs"] = {name: _address(own) for name, own in stored["outputs"].items()}
            run: Run = _filled(cls, stored)
            return run if _sound(run) and run.tool.startswith("misaha:") and run.identity.isalnum() else None
        except (AttributeError, KeyError, TypeError, ValueError):
            return None


def run_tag(identity: str, outputs: dict[str, Address]) -> str:
    """What tells a run apart in a project, where a copy of its job may be open beside it."""
    store = next((own.store for own in outputs.values() if own.table), "")
    return identity + (hashlib.sha256(os.fsencode(store)).hexdigest()[:8] if store else "")


def output_key(step: str, output: str) -> str:
    """A model's steps may have outputs of one name."""
    return f"{step}:{output}" if step else output


def is_temporary(path: str) -> bool:
    """Whether the file is in the folder that Processing removes as QGIS closes."""
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def _sound(run: Run) -> bool:
    """Whether each field is of its type, as it may not be in a file that was edited or damaged."""
    inputs = list(run.inputs.values())
    lines = [line for own in run.words.values() for line in own]
    texts = [run.output, run.headline, run.report, run.report_fingerprint, run.time, *lines]
    texts += [run.model.get(name, "") for name in ("id", "name", "step")] + [own.table for own in run.outputs.values()]
    for own in inputs:
        texts += [own.name, own.provider, own.path, own.source, own.layer, own.crs, own.fingerprint]
        texts.append(own.parts.get("layerName", ""))
    return (
        all(isinstance(text, str) and "\0" not in text for text in texts)
        and all(isinstance(own, dict) for own in (run.parameters, run.model.get("parameters", {})))
        and all(isinstance(own, list) for own in (*run.words.values(), run.model.get("outputs", [])))
        and all(isinstance(row, int) for own in inputs if own.rows is not None for row in own.rows)
        and isinstance(run.sigma0, (int, float, type(None)))
    )


def _filled(kind: Any, stored: dict[str, Any]) -> Any:
    return kind(**{own.name: stored[own.name] for own in dataclasses.fields(kind) if own.name in stored})


def _address(stored: dict[str, str]) -> Address:
    if stored["postgis"]:
        return postgis_address(stored["postgis"])
    return Address(Path(stored["path"]), stored["table"]) if stored["path"] else Address()


def _map_paths(stored: dict[str, Any], change: Callable[[str], str]) -> None:
    entries = [(own, "path") for own in (*stored["inputs"].values(), *stored["outputs"].values())]
    for entry, key in (*entries, (stored, "report")):
        entry[key] = entry[key] and change(entry[key])


def _relative(path: str, holder: Path) -> str:
    if same_file(Path(path), holder):
        return THIS_FILE
    try:
        return Path(os.path.relpath(Path(path).parent.resolve() / Path(path).name, holder.parent.resolve())).as_posix()
    except ValueError:  # on another drive
        return path


def _absolute(path: str, holder: Path) -> str:
    if path == THIS_FILE:
        return str(holder)
    return os.path.normpath((holder.parent.resolve() if path.startswith("..") else holder.parent) / path)


def _follow_renaming(stored: dict[str, Any], holder: Path) -> None:
    """A report that is named after its job is named after a copy of the job too, and so leaves the original's alone."""
    was, report = Path(stored.get("file", holder.name)), Path(stored["report"])
    if was.suffix == holder.suffix == ".gpkg" and report.name.startswith(f"{was.stem}_"):
        stored["report"] = report.with_name(holder.stem + report.name[len(was.stem) :]).as_posix()
