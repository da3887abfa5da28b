"""Ids that differ by a slip are told from ids that differ on purpose."""

import pytest

from misaha.engines.common.spelling import alike_ids


@pytest.mark.parametrize(
    "pair", ["7.0|7", "007|7", "TP 1|TP1", "tp-01|TP1", "ا2|أ2", "هـ|ه", "نقطه 3|نقطة3", "مبني|مبنى"]
)
def test_slips(pair):
    one, other = pair.split("|")
    assert alike_ids([one], [other]) == alike_ids([other, one]) == [f"{one} / {other}"]


@pytest.mark.parametrize("pair", ["A|A'", "A|a", "1.1|11", "1-11|11-1", "1.1|1.10", "1.01|1.1", "10|1", "101|11"])
def test_different_points(pair):
    assert alike_ids(pair.split("|")) == []


def test_an_unused_control_point_is_suspected_more_readily():
    assert alike_ids(["B.M.2", "a"], ["BM2", "A"], idle=["BM2", "A"]) == ["B.M.2 / BM2", "a / A"]
