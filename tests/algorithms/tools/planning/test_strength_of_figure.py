"""Strength of figure, against the course texts."""

import itertools
import math

import numpy as np
import pytest
from figures import observed

from misaha.engines.planning.strength import term


def test_strength_of_figure_check_values():
    chains = ([(42, 83), (65, 34)], [(32, 59), (80, 34)])
    assert [0.6 * sum(term(*np.radians(pair)) for pair in chain) for chain in chains] == pytest.approx(
        [11.95, 16.95], abs=0.005
    )


def test_the_best_two_chains_from_angles_or_from_a_plan(run):
    field = observed("braced", noise=0)

    def angle(at, a, b):
        return math.radians(abs((field.bearing(at, a) - field.bearing(at, b) + 180) % 360 - 180))

    chains = []
    for (pole, other), (third, fourth) in itertools.product(("AB", "BA"), ("CD", "DC")):
        chains.append(
            0.6
            * (
                term(angle(third, "A", "B"), angle(other, pole, third))
                + term(angle(fourth, pole, third), angle(pole, "C", "D"))
            )
        )
    plan = [{"station": a, "target": b} for a, b in itertools.permutations("ABCD", 2)]
    for inputs in ((field, None), (plan, field.control("ABCD"))):
        result = run("strengthoffigure", *inputs, KNOWN_SIDE="A,B", WANTED_SIDE="D,C")
        assert [result["R1"], result["R2"]] == pytest.approx(sorted(chains)[:2])
        assert result["PASSED"]
