"""Time whole runs of the tools, from CSV to memory layers and a report. Usage: benchmark.py [WORD ...]

Runs the jobs whose names contain a WORD, or all. Each job is simulated, and runs three times in processes of its own;
the run of median time is shown. It needs Linux and QGIS's Python.
scipy gives the baseline, and gama-local is timed if it is on the PATH.
"""

from __future__ import annotations

import functools
import importlib.util
import json
import os
import re
import shutil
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
SHAPES = ("grid", "corridor", "hub", "levelling", "gnss", "free")
REPEATS = 3
JOBS = [
    ("grid", 2_500),
    *((shape, size) for shape in SHAPES for size in (10_000, 100_000)),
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


def start_qgis() -> Any:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    spec = importlib.util.spec_from_file_location(
        "misaha", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    assert spec is not None
    assert spec.loader is not None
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


def run(tool: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """The outputs are those that the tool's dialog makes by default."""
    application = start_qgis()
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    seconds: dict[str, float] = defaultdict(float)
    time_stages(seconds)
    job = sys.modules["misaha.algorithms.inputs.job"]
    checks, plain = [time.perf_counter()], job.Progress
    job.Progress = lambda report: plain(lambda fraction: checks.append(time.perf_counter()) or report(fraction))  # type: ignore[attr-defined, func-returns-value]
    algorithm = application.processingRegistry().createAlgorithmById(f"misaha:{tool}")
    outputs = {
        own.name(): "TEMPORARY_OUTPUT" for own in algorithm.destinationParameterDefinitions() if own.createByDefault()
    }
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    checks[0] = time.perf_counter()
    results, _ = algorithm.run({**outputs, **parameters}, context, feedback, {}, False)
    checks.append(time.perf_counter())
    return {
        "seconds": checks[-1] - checks[0],
        "megabytes": peak_megabytes(),
        "cancel": max(b - a for a, b in zip(checks, checks[1:])),
        "report": Path(results["REPORT"]).stat().st_size / 2**20,
        "passed": results["PASSED"],
        "stages": {stage: seconds[stage] for stage in STAGES if seconds[stage]},
        **(peers(parameters, application, context) if parameters.get("PEERS") else {}),
    }


def peers(parameters: dict[str, Any], application: Any, context: Any) -> dict[str, float]:
    """SuperLU factorising the same normal matrix once, and gama-local on the same network with coordinates given."""
    import numpy as np
    import scipy.sparse.linalg

    api, fit = importlib.import_module("misaha.api"), sys.modules["misaha.engines.network.fit"]
    network = sys.modules["misaha.engines.network.network"].prepare(
        api.read_tables(parameters["OBSERVATIONS"], parameters["CONTROL"]), api.Settings()
    )
    normals = fit.fit(network, sys.modules["misaha.engines.common.progress"].SILENT).solution.normals
    row, slot = np.nonzero(normals.design.columns >= 0)
    design = scipy.sparse.csr_matrix(
        (
            (normals.design.values * normals.weights.diagonal[:, None] ** 0.5)[row, slot],
            (row, normals.design.columns[row, slot]),
        )
    )
    matrix, began = (design.T @ design).tocsc(), time.perf_counter()
    scipy.sparse.linalg.splu(matrix, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
    found = {"superlu": time.perf_counter() - began}
    if shutil.which("gama-local") and len(network.mark) <= 2500:  # it takes many minutes beyond that, or crashes
        path = f"{parameters['OBSERVATIONS']}.gkf"
        application.processingRegistry().createAlgorithmById("misaha:exportgama").run(
            {**parameters, "OUTPUT": path}, context, None
        )
        began = time.perf_counter()
        subprocess.run(["gama-local", path, "--text", f"{path}.txt"], check=True)
        found["gama"] = time.perf_counter() - began
    return found


def in_own_process(tool: str, parameters: dict[str, Any]) -> dict[str, Any]:
    command = [sys.executable, __file__, "--run", json.dumps([tool, parameters])]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return dict(json.loads(output.splitlines()[-1]))


def main(words: list[str]) -> None:
    print(
        "| Job | Time (s) | Peak (MB) | Longest wait for Cancel (s) | Report (MB) | Passed | Stages and peers (s) "
        "|\n|---|---|---|---|---|---|---|"
    )
    for shape, size in JOBS:
        if not words or any(word in f"{shape}-{size}." for word in words):
            with tempfile.TemporaryDirectory() as folder:
                tool, parameters = simulated_jobs.make(shape, size, Path(folder))
                runs = [
                    in_own_process(tool, {**parameters, "PEERS": shape == "grid" and not k}) for k in range(REPEATS)
                ]
            found = sorted(runs, key=lambda own: own["seconds"])[REPEATS // 2]
            parts = {**found["stages"], **{peer: runs[0][peer] for peer in ("superlu", "gama") if peer in runs[0]}}
            stages = ", ".join(f"{name} {value:.2f}" for name, value in parts.items())
            figures = "{seconds:.1f} | {megabytes:.0f} | {cancel:.1f} | {report:.1f} | {passed}".format(**found)
            print(f"| {shape} {size:,} | {figures} | {stages} |", flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--run"]:
        print(json.dumps(run(*json.loads(sys.argv[2]))), flush=True)
        os._exit(0)  # QGIS can crash while Python shuts down
    main(sys.argv[1:])
