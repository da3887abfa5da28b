"""Slips that the limits let through.

The limits were made for the tape and the vernier, and a total station's slip can hide well inside them. Least squares
finds it: with that one error allowed for, all else fits as closely as the instrument measures. Work that is merely
rough mostly has no such explanation.
"""

from __future__ import annotations

import contextlib
import dataclasses
from collections.abc import Iterator, Sequence

import numpy as np

from ..adjustment.assembly import sigma0_limits
from ..adjustment.checked import equations_at
from ..blunders.limits import critical_value
from ..common.arrays import Bools, Floats, numbered
from ..common.errors import ConvergenceError, GeometryError, InputError
from ..common.progress import SILENT, Progress
from ..common.statistics import chi_square_quantile
from ..common.text import Text, listed
from ..geodesy.ellipsoid import MEAN_RADIUS
from ..network.iteration import Solution, solve
from ..network.precision import checks
from ..survey.declaration import BACKSIGHT, STATION, TARGET
from ..survey.kinds import ANGULAR, BEARINGS, Kind
from ..survey.survey import Observations, Survey
from .framework import Framework

NOTICEABLE = 0.05
"""Metres. A slip that is smaller, and moves no point by as much, is not worth a warning."""
STANDING_OUT, COARSEST, FEWEST = 10.0, 4.0, 5
"""The instrument may be coarser than stated. So a slip also explains the misfit if it is this many deviations of the
rest, which has at most this sigma0, on at least these degrees of freedom."""
MOST_TRIED = 16


def hidden_slips(framework: Framework, among: Bools, progress: Progress = SILENT) -> Iterator[Text]:
    """A warning each for plan and heights, where one slip `among` these observations explains the misfit."""
    for survey, stage in zip(_plan_and_heights(framework, among), (progress.part(0, 0.7), progress.part(0.7, 1))):
        with contextlib.suppress(ConvergenceError, GeometryError, InputError):
            found = equations_at(survey, framework.extended.points, framework.book.instrument, stage.part(0, 0.2))
            if found is not None:
                model, classical = found
                solution = solve(model, classical, model.network.observations.use, stage.part(0.2, 1))
                yield from _warning(solution, classical.coordinates)


def _plan_and_heights(framework: Framework, among: Bools) -> Iterator[Survey]:
    """Two surveys, so that refraction in the heights cannot mask a slip in plan."""
    book, sights = framework.book, framework.book.sights
    whole, wanted = book.survey.observations, np.zeros(len(book.meaned) + 1, dtype=bool)
    wanted[book.means.group[among[book.means.taken]]] = True
    chosen = wanted[sights.entry].any(axis=1)

    def along(kind: Kind, values: Floats, sd: Floats) -> Observations:
        lines = Observations.build(kind, sights.station, values, target=sights.target, row=sights.row, sd=sd)
        return lines.take(chosen & ~np.isnan(values + sd))

    # Refraction may be anything up to the Earth's own curvature, which is D² / 2R.
    bent = np.nan_to_num(sights.horizontal) ** 2 / (4 * MEAN_RADIUS) * (sights.entry[:, Kind.HEIGHT_DIFFERENCE] < 0)
    lengths = along(Kind.DISTANCE, sights.horizontal, sights.horizontal_sd)
    plan = Observations.join([whole.take(among & whole.of(*BEARINGS)), lengths])
    for observations in (plan, along(Kind.HEIGHT_DIFFERENCE, sights.rise, np.hypot(sights.rise_sd, bent))):
        yield dataclasses.replace(book.survey, observations=observations, correlated=())


def _warning(solution: Solution, classical: Floats) -> Iterator[Text]:
    """A slip with the pattern c has the size e = −cᵀPv / cᵀP·Qvv·P·c (radians or metres), as in Baarda's test.

    Allowing for it lowers vᵀPv by e² cᵀP·Qvv·P·c, and it has moved the adjusted points by N⁻¹AᵀPc·e. The
    `classical` coordinates (m) use fewer of the measurements, and may have moved further.
    """
    model, normals, dof = solution.model, solution.normals, solution.dof
    if dof < 1:
        return
    w = np.nan_to_num(np.abs(checks(solution, SILENT).w))
    if solution.sigma0 <= sigma0_limits(dof, 0.95)[1] and w.max() <= critical_value(len(w)):
        return
    names, columns, in_lengths = zip(*_suspects(solution, w))
    patterns = np.column_stack(columns)
    weighted = normals.weights.times(patterns)
    right = normals.design.transposed_times(weighted)
    moves = normals.factor.solve(right)
    whole = np.einsum("ij,ij->j", patterns, weighted)
    seen = whole - np.einsum("ij,ij->j", right, moves)
    size = -(solution.residuals @ weighted) / np.where(seen > 1e-7 * whole, seen, np.inf)
    gain = size**2 * seen
    rest = solution.squares - gain
    explains = rest <= (chi_square_quantile(0.999, dof - 1) if dof > 1 else 0.01 * solution.squares)
    if dof > FEWEST:
        explains |= (gain > STANDING_OUT**2 * rest / (dof - 1)) & (rest < COARSEST**2 * (dof - 1))
    explains &= gain > gain.max() / 2

    free = (model.index >= 0) & ~model.network.mark[:, None]
    moved = moves[model.index[free]] * size
    classical_error = (classical - solution.state.coordinates)[free][:, None] + moved
    # A length that is out may mean a wrong target, so it matters even where it moves nothing.
    effects = np.vstack([moved, classical_error * (gain > critical_value(len(w)) ** 2), size * in_lengths])
    harm = np.abs(effects[:, explains]).max(initial=0.0)
    if harm > NOTICEABLE:
        best = [k for k in np.argsort(-gain, kind="stable").tolist() if explains[k]]
        yield Text(
            "A slip of up to {size:.3f} m may lie within the limits: all else fits far better without one of these: "
            "{suspects}. Check them, or let “Adjust network” test them.",
            size=harm,
            suspects=listed({str(names[k]): names[k] for k in best}.values(), 4),
        )


def _suspects(solution: Solution, w: Floats) -> Iterator[tuple[Text, Floats, bool]]:
    """Each slip's name, what one radian or metre of it adds to every observation, and whether a length feels it."""
    network = solution.model.network
    observations, ids = network.observations, network.survey.points.ids
    worst = np.argsort(-w, kind="stable")
    sight = numbered(observations.kind, observations.station, observations.target, observations.backsight)
    length, angular = observations.of(Kind.DISTANCE), observations.of(*ANGULAR)
    line = numbered(*np.sort([observations.station, observations.target], axis=0))
    for k in worst[:MOST_TRIED].tolist():
        for which in (np.arange(len(w)) == k, length & (line == line[k]) if length[k] else sight == sight[k]):
            rows = listed(observations.row[which].tolist(), 4)
            yield Text("{sight} (row {rows})", sight=network.survey.sight(k), rows=rows), 1.0 * which, not angular[k]
        if not (length[k] or angular[k]):
            for end in (observations.station, observations.target):
                yield Text("the instrument or prism height at {point}", point=ids[end[k]]), 1.0 * (end == end[k]), True

    ends = {end: getattr(observations, end) for end in (STATION, TARGET, BACKSIGHT)}
    in_order: Sequence[int] = np.column_stack(list(ends.values()))[worst].ravel().tolist()
    known = [point for point in dict.fromkeys(in_order) if point >= 0 and network.held[point].any()][:MOST_TRIED]
    for axis in np.flatnonzero(network.held.any(axis=0)).tolist():
        partials = {end: solution.model.partials_by((end, axis), solution.state) for end in ends}
        for point in known:
            pattern = np.sum([partials[end] * (ends[end] == point) for end in ends], axis=0)
            yield Text("the control point {point}", point=ids[point]), pattern, bool(pattern[~angular].any())
