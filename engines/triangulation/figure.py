"""A figure of triangles: its angles as sums of observations, and its shape as a function of them.

A quantity is an array: its value, then its derivative by each observation. Angles are in radians.
"""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..common.angles import signed
from ..common.arrays import Floats, mask_of
from ..common.errors import GeometryError
from ..common.loops import spanning
from ..common.text import listed
from ..survey.kinds import FROM_A_BACKSIGHT, ON_A_CIRCLE
from ..survey.survey import Survey

Side = tuple[int, int]
FLAT = 1e-4


class Corner(NamedTuple):
    """A triangle's interior angle: its derivatives by the observations, and the multiple of π that is added."""

    form: Floats
    constant: float

    def at(self, values: Floats) -> Floats:
        """The angle as a quantity, for these values of the observations."""
        return np.append(self.form @ values + self.constant, self.form)


class Triangle(NamedTuple):
    """`points` run clockwise. Unless it is `whole`, one of its `corners` is concluded from the other two."""

    points: tuple[int, int, int]
    corners: tuple[Corner, ...]
    whole: bool

    def facing(self, side: Side) -> int:
        """Which corner is opposite the side."""
        return next(k for k, point in enumerate(self.points) if point not in side)


def side_of(a: int, b: int) -> Side:
    """A side is named by its lower-numbered point first."""
    return (a, b) if a < b else (b, a)


def log_sine(angle: Floats) -> Floats:
    """ln sin A as a quantity: its derivative is cot A · dA."""
    return np.append(np.log(np.abs(np.sin(angle[0]))), angle[1:] / np.tan(angle[0]))


class Figure:
    """`rays` has, by station and target, the fan that the target is in and its reading's derivatives.

    `rings` are the sums of observations that must be whole turns, each with its station.
    """

    def __init__(self, survey: Survey) -> None:
        self.ids, self.observations = survey.points.ids, survey.observations
        self.values = self.observations.face_one()
        self.rays: dict[int, dict[int, tuple[int, Floats]]] = {}
        self.rings: list[tuple[int, Floats]] = []
        turned = self.observations.of(*ON_A_CIRCLE, *FROM_A_BACKSIGHT)
        for station in np.unique(self.observations.station[turned]).tolist():
            self._station(station, np.flatnonzero(turned & (self.observations.station == station)))
        self.around: dict[int, set[int]] = defaultdict(set)
        for station, targets in self.rays.items():
            for target in targets:
                self.around[station].add(target)
                self.around[target].add(station)
        self.triangles = sorted(self._triangles(), key=lambda triangle: not triangle.whole)
        if not self.triangles:
            raise GeometryError("The angles form no triangle. Use “Adjust network”.")
        self.on_side: dict[Side, list[int]] = defaultdict(list)
        for k, triangle in enumerate(self.triangles):
            for a, b in itertools.combinations(triangle.points, 2):
                self.on_side[side_of(a, b)].append(k)
        self.inside = mask_of(len(self.ids), np.array(list(self.on_side)).ravel())

    def turn(self, station: int, back: int, fore: int) -> Floats | None:
        """The derivatives of the clockwise angle, if the station's readings give it."""
        rays = self.rays.get(station, {})
        if back not in rays or fore not in rays or rays[back][0] != rays[fore][0]:
            return None
        return rays[fore][1] - rays[back][1]

    def shape(self, values: Floats) -> tuple[dict[Side, Floats], dict[int, Floats]]:
        """Each side's complex logarithm (ln length + i·bearing) and each point's place, with the first side 1 due
        north. Sides follow from triangle to triangle by the sine rule, b = c sin B / sin C.
        """
        first = next(iter(self.on_side))
        zero = np.zeros(len(values) + 1, dtype=complex)
        logs, places = {first: zero}, {first[0]: zero, first[1]: np.append(1, zero[1:])}
        queue = [first]
        done: set[int] = set()
        for side in queue:
            for k in set(self.on_side[side]) - done:
                done.add(k)
                triangle = self.triangles[k]
                order = [(triangle.facing(side) + step) % 3 for step in (1, 2, 0)]
                a, b, c = (triangle.points[j] for j in order)
                at_a, at_b, at_c = (triangle.corners[j].at(values) for j in order)
                for start, end, turn, faced in ((a, b, at_a, at_b), (b, a, -at_b, at_a)):
                    log = directed(logs, start, end) + log_sine(faced) - log_sine(at_c) + 1j * turn
                    if side_of(start, c) not in logs:
                        logs[side_of(start, c)] = log if start < c else _reversed(log)
                        queue.append(side_of(start, c))
                    places.setdefault(c, places[start] + np.exp(log[0]) * np.append(1, log[1:]))
        if len(done) < len(self.triangles):
            apart = sorted({point for side in self.on_side if side not in logs for point in side})
            raise GeometryError(
                "The triangles at {points} share no side with the rest. Use “Adjust network”.",
                points=listed(self.ids[k] for k in apart),
            )
        return logs, places

    def _station(self, station: int, rows: np.ndarray) -> None:
        """Enter a station's rays. Each observation beyond a tree of its targets closes a ring: a local condition."""
        observations = self.observations
        origins = np.where(
            observations.of(*FROM_A_BACKSIGHT)[rows], observations.backsight[rows], -1 - observations.setup[rows]
        )
        nodes, ends = np.unique([origins, observations.target[rows]], return_inverse=True)
        back, fore = ends.reshape(2, -1)
        fans, forms, tree = np.full(len(nodes), -1), np.zeros((len(nodes), len(observations))), set()
        for root in back.tolist():
            if fans[root] < 0:
                fans[root] = root
                for node, before, link, sense in spanning(len(nodes), back, fore, [root]):
                    fans[node], forms[node] = root, forms[before]
                    forms[node, rows[link]] += sense
                    tree.add(link)
        for link in sorted(set(range(len(rows))) - tree):
            ring = forms[back[link]] - forms[fore[link]]
            ring[rows[link]] += 1
            self.rings.append((station, ring))
        self.rays[station] = {node: (fans[k], forms[k]) for k, node in enumerate(nodes.tolist()) if node >= 0}

    def _triangles(self) -> Iterator[Triangle]:
        """Every triangle of sighted lines that has two of its angles or all three, and is not flat."""
        for a in sorted(self.around):
            for b, c in itertools.combinations(sorted(other for other in self.around[a] if other > a), 2):
                forms = [self.turn(a, b, c), self.turn(b, c, a), self.turn(c, a, b)]
                known = [form for form in forms if form is not None]
                if c not in self.around[b] or len(known) < 2:
                    continue
                sines = [math.sin(form @ self.values) for form in known]
                if min(map(abs, sines)) < FLAT or (len(known) == 2 and abs(math.sin(sum(known) @ self.values)) < FLAT):
                    continue
                if min(sines) < 0 < max(sines):
                    raise GeometryError(
                        "The angles of the triangle {points} do not turn the same way. "
                        "Each must run clockwise from its backsight to its target.",
                        points=[self.ids[k] for k in (a, b, c)],
                    )
                sense = math.copysign(1, sines[0])
                corners = [
                    None
                    if form is None
                    else Corner(sense * form, signed(sense * form @ self.values) - sense * form @ self.values)
                    for form in forms
                ]
                real = [corner for corner in corners if corner is not None]
                concluded = Corner(
                    -np.sum([corner.form for corner in real], axis=0), math.pi - sum(corner.constant for corner in real)
                )
                order = (0, 1, 2) if sense > 0 else (0, 2, 1)
                yield Triangle(
                    (a, b, c) if sense > 0 else (a, c, b), tuple(corners[k] or concluded for k in order), len(real) == 3
                )


def directed(logs: dict[Side, Floats], start: int, end: int) -> Floats:
    """The complex logarithm of the line from `start` to `end`."""
    return logs[start, end] if start < end else _reversed(logs[end, start])


def _reversed(log: Floats) -> Floats:
    """The same side from its other end: its bearing plus π."""
    return np.append(log[0] + 1j * math.pi, log[1:])
