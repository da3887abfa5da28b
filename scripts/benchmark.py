"""Time whole runs of the tools, from CSV to layers and a report. Usage: benchmark.py  [WORD ...]

Runs the jobs whose names contain a WORD, or all. Each job is simulated. The last release, from `git archive`, and this
checkout run it in turn, each time in a process of its own, and the runs of median time are shown with their ratio.
It needs Linux, git and QGIS's Python.
"""

from __future__ import annotations

import functools
import importlib.util
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import simulated_jobs

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "1f75360"
SHAPES = ("grid", "corridor", "hub", "levelling", "gnss", "free")
LARGE = 100_000
"""Smaller jobs run three times, and the others once."""
JOBS = [
    ("grid", 2_500),
    *((shape, size) for shape in SHAPES for size in (10_000, 100_000)),
    ("suspect", 10_000),
    ("blunders", 10_000),
    ("details", 100_000),
    ("traverse", 10_000),
    ("popov", 1_000),
]
STAGES = {
    "read": ("algorithms.tools.networks.adjust_network", "read_site"),
    "approximate": ("engines.network.fit", "initial_coordinates"),
    "order": ("engines.network.fit", "Model"),
    "solve": ("engines.network.fit", "solve"),
    "precision": ("engines.adjustment.adjust", "precision_of"),
    "search": ("engines.adjustment.adjust", "search"),
    "results": ("engines.adjustment.adjust", "assemble"),
    "report": ("algorithms.outputs.writing", "report_bytes"),
    "layers": ("algorithms.outputs.writing", "Writer._sink"),
}


def start_qgis(root: Path) -> Any:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    spec: Any = importlib.util.spec_from_file_location(
        "misaha", root / "__init__.py", submodule_search_locations=[str(root)]
    )
    sys.modules["misaha"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    application.plugin = module.classFactory(None)
    application.plugin.initProcessing()
    return application


def time_stages(seconds: dict[str, float]) -> None:
    """A stage inside another counts toward the outer one alone."""
    depth = 0

    def timed(stage: str, function: Callable[..., Any]) -> Callable[..., Any]:
        def wrapper(*arguments: Any, **options: Any) -> Any:
            nonlocal depth
            began, depth = time.perf_counter(), depth + 1
            try:
                return function(*arguments, **options)
            finally:
                depth -= 1
                seconds[stage] += 0 if depth else time.perf_counter() - began

        return wrapper

    for stage, (module, name) in STAGES.items():
        *owners, last = name.split(".")
        owner = functools.reduce(getattr, owners, sys.modules[f"misaha.{module}"])
        setattr(owner, last, timed(stage, getattr(owner, last)))


def peak_megabytes() -> float:
    """Of this process alone: getrusage would count its parent's."""
    return int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def run(root: str, tool: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """The outputs are those that the tool's dialog makes by default."""
    application = start_qgis(Path(root))
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    seconds: dict[str, float] = defaultdict(float)
    checks: list[float] = []
    if Path(root) == ROOT:
        time_stages(seconds)
        job: Any = sys.modules["misaha.algorithms.inputs.job"]
        plain = job.Progress
        job.Progress = lambda report: plain(lambda fraction: checks.append(time.perf_counter()) or report(fraction))  # type: ignore[func-returns-value]
    algorithm = application.processingRegistry().createAlgorithmById(f"misaha:{tool}")
    outputs = {
        own.name(): "TEMPORARY_OUTPUT" for own in algorithm.destinationParameterDefinitions() if own.createByDefault()
    }
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    checks.append(time.perf_counter())
    results, _ = algorithm.run({**outputs, **parameters}, context, feedback, {}, False)
    checks.append(time.perf_counter())
    return {
        "seconds": checks[-1] - checks[0],
        "megabytes": peak_megabytes(),
        "cancel": max(b - a for a, b in zip(checks, checks[1:])),
        "passed": results["PASSED"],
        "stages": {stage: seconds[stage] for stage in STAGES if seconds[stage]},
    }


def in_own_process(root: Path, tool: str, parameters: dict[str, Any]) -> dict[str, Any]:
    command = [sys.executable, __file__, "--run", json.dumps([str(root), tool, parameters])]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return dict(json.loads(output.splitlines()[-1]))


def compared(shape: str, size: int, release: Path) -> str:
    """A row of the table."""
    with tempfile.TemporaryDirectory() as folder:
        job = simulated_jobs.make(shape, size, Path(folder))
        turns = [[in_own_process(root, *job) for root in (release, ROOT)] for _ in range(3 if size < LARGE else 1)]
    before, now = (sorted(runs, key=lambda own: own["seconds"])[len(runs) // 2] for runs in zip(*turns))
    stages = ", ".join(f"{name} {value:.2f}" for name, value in now["stages"].items())
    figures = "{seconds:.1f} | {ratio:.2f} | {megabytes:.0f} | {cancel:.1f} | {passed}"
    return f"| {shape} {size:,} | {figures.format(ratio=now['seconds'] / before['seconds'], **now)} | {stages} |"


def main(words: list[str]) -> None:
    print("| Job | Time (s) | Of the release's | Peak (MB) | Longest wait for Cancel (s) | Passed | Stages (s) |")
    print("|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as release:
        archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-x", "-C", release], input=archive, check=True)
        for shape, size in JOBS:
            if not words or any(word in f"{shape}-{size}." for word in words):
                print(compared(shape, size, Path(release)), flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--run"]:
        print(json.dumps(run(*json.loads(sys.argv[2]))), flush=True)
        os._exit(0)  # QGIS can crash while Python shuts down
    main(sys.argv[1:])
