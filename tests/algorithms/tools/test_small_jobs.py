"""Small simulated jobs with their right answers, from the files in small_jobs.

A job names its `tool`, `parameters`, `tables` and `files`. It expects `points` and `rows` to within `tolerance`,
`outputs` as [size, tolerance], a `count` of rows, a warning that `warns` with some words, or to be `refused` with them.
Where it gives `or_refused`, a refusal with those words is as good as the answer.
"""

from pathlib import Path

import pytest
import tomllib
from qgis.core import QgsProcessingException

JOBS = {
    f"{path.stem}/{name}": job
    for path in sorted(Path(__file__).with_name("small_jobs").glob("*.toml"))
    for name, job in tomllib.loads(path.read_text(encoding="utf-8")).items()
}


def says(text, words):
    return "Traceback" not in text and all(word.lower() in text.lower() for word in words)


def picked(row, fields):
    return {field: int(row[field]) if isinstance(row[field], bool) else row[field] for field in fields}


@pytest.mark.parametrize("name", JOBS)
def test_the_right_answer(run, name):
    job, tolerance = JOBS[name], JOBS[name].get("tolerance", 0)
    files = {key: run.file(own["text"], own["suffix"]) for key, own in job.get("files", {}).items()}
    inputs = {**job.get("tables", {}), **files, **job.get("parameters", {})}
    if "refused" in job:
        assert says(run.refusal(job["tool"], **inputs), job["refused"])
        return
    try:
        result = run(job["tool"], **inputs)
    except QgsProcessingException as error:
        if "or_refused" in job and says(str(error), job["or_refused"]):
            return
        raise

    for point, values in job.get("points", {}).items():
        for field, value in (
            values if isinstance(values, dict) else dict(zip(("easting", "northing"), values))
        ).items():
            allowed = min(tolerance, max(1e-5, value / 100)) if field.startswith("sd_") else tolerance
            assert result.points[point][field] == pytest.approx(value, abs=allowed), (point, field)
    for output, (size, allowed) in job.get("outputs", {}).items():
        assert abs(result[output]) == pytest.approx(size, abs=allowed), output
    for output, expected in job.get("rows", {}).items():
        for wanted in expected:
            assert pytest.approx(picked(wanted, wanted), abs=tolerance) in [
                picked(row, wanted) for row in result.rows(output)
            ]
    assert {output: len(result.rows(output)) for output in job.get("count", {})} == job.get("count", {})
    assert any(says(line, job.get("warns", ())) for line in result.log.splitlines())
