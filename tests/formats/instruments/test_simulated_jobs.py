"""Whole small jobs, through Import field book and on to their coordinates."""

import pytest
from field_files import JOBS


@pytest.mark.parametrize("name", JOBS)
def test_a_simulated_job_gives_its_true_result(run, name):
    job = JOBS[name]
    path = run.file(job["fieldbook"]["text"], job["fieldbook"]["suffix"])
    if "refused" in job:
        message = run.refusal("importfieldbook", INPUT=path)
        assert all(word in message for word in job["refused"])
        return
    result = run("importfieldbook", INPUT=path)
    assert "do not follow" not in result.log
    assert all(word in result.log for word in job.get("warns", ()))
    if "tool" in job:
        control = job["tables"]["CONTROL"] if "tables" in job else result["CONTROL"]
        found = run(job["tool"], result["OBSERVATIONS"], control, **job.get("parameters", {})).points
        for point, true in job["points"].items():
            assert {axis: found[point][axis] for axis in true} == pytest.approx(true, abs=job["tolerance"])
    for output, wanted in job.get("rows", {}).items():
        for row in wanted:
            candidates = [{column: own[column] for column in row} for own in result.rows(output)]
            assert pytest.approx(row, abs=job["tolerance"]) in candidates
    for output, count in job.get("count", {}).items():
        assert result[output].featureCount() == count
