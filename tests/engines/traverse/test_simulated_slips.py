"""The first jobs of scripts/traverse_slips.py."""

import pytest
from running import ROOT


@pytest.fixture
def benchmark_script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return __import__("traverse_slips")


def test_no_wrong_job_passes_in_silence(benchmark_script):
    outcomes = [outcome for _, _, outcome in benchmark_script.with_slips(48)]
    assert benchmark_script.SILENT not in outcomes
    assert outcomes.count(benchmark_script.STOPPED) > 30


@pytest.mark.parametrize("rough", [False, True])
def test_clean_jobs_within_their_limits_pass(benchmark_script, rough):
    tally = benchmark_script.clean(24, rough)
    assert tally["within"] > 15
    assert tally["failed"] == 0
