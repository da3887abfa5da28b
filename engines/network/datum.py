"""The datum: what the control must supply, what the observations leave free, and the S-transformation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..algebra.sparse import Rows
from ..common.arrays import Bools, Floats
from ..common.errors import UndeterminedError
from ..common.text import Lines, Text, listed
from ..survey.kinds import SPATIAL, kinds_that
from .model import Model
from .network import Network
from .settings import Datum

NULL = 1e-10
CARRIED = 1e-8


@dataclass(frozen=True)
class Shortfall:
    """A connected part of the network (a mask over points), and what it lacks."""

    points: Bools
    lack: Text


def shortfalls(network: Network) -> list[Shortfall]:
    """The parts that the control does not hold, and that are not the one part of a free network."""
    observations = network.observations.take(network.observations.use)
    count, found = len(network.mark), []
    for axis in (0, 2):
        part, needs = network.part[:, axis], network.needs[:, axis]
        axes = slice(0, 2) if axis == 0 else slice(2, 3)
        firm, carrying = (network.held | network.observed)[:, axes].all(axis=1), network.carries[:, axes].all(axis=1)
        sizes, held, carried = (np.bincount(part[mask], minlength=count) for mask in (needs, firm, firm | carrying))
        turned, scaled = (
            np.bincount(part[observations.station[observations.of(*kinds)]], minlength=count) > 0
            for kinds in (kinds_that(lambda kind: kind.fixes_north), kinds_that(lambda kind: kind.fixes_scale))
        )
        wanted = np.ones(count) if axis else np.where(turned & scaled | (sizes == 1), 1, 2)
        if not axis:
            # A point held on one axis alone settles one more motion: the rotation or the scale, but not both.
            one_axis = np.bincount(part[(network.held | network.observed)[:, :2].sum(axis=1) == 1], minlength=count)
            east, north = (
                np.bincount(part[(network.held | network.observed)[:, k]], minlength=count) > 0 for k in (0, 1)
            )
            enough = east & north & (2 * held + one_axis >= 4 - turned.astype(int) - scaled)
            held = np.where(enough, np.maximum(held, wanted), held)
        loose = [
            label
            for label in np.argsort(-sizes, kind="stable").tolist()
            if sizes[label] > 0 and held[label] < wanted[label]
        ]
        free = [label for label in loose if network.settings.datum == Datum.FREE or carried[label] >= wanted[label]]
        free.sort(key=lambda label: -carried[label])
        for label in loose:
            if free[:1] == [label]:
                continue
            if label in free:
                lack = Text("no observation ties them to the rest of the free network")
            elif axis:
                lack = Text("no known height")
            elif not carried[label]:
                lack = Text("no known position")
            elif not turned[label]:
                lack = Text("one known point and no azimuth, so the rotation is free")
            else:
                lack = Text("one known point and no distance, so the scale is free")
            found.append(Shortfall(needs & (part == label), lack))
    return found


def check_datum(network: Network) -> None:
    """Raise, naming the points and what they lack, unless every part of the network has its datum."""
    found = shortfalls(network)
    if found:
        points = network.survey.points
        parts = [Text("{points}: {lack}", points=listed(points.named(f.points), 8), lack=f.lack) for f in found]
        raise UndeterminedError(
            "The datum is missing.\n{parts}\nAdd control or connecting observations, check that both tables spell "
            "the ids alike, or choose a free datum for a network in one piece.",
            points.named(np.any([f.points for f in found], axis=0)),
            parts=Lines(listed(parts)),
        )


@dataclass(frozen=True)
class Defect:
    """The motions (unknowns, defect) that change no observation, and conditions that rule them out.

    `by_given` ties the solution to the datum points' given coordinates, and `by_all` defines the covariances.
    Each is scaled so that its transpose times `motions` is the identity. `pinned` is a minimal set of unknowns to
    hold while solving. `arbitrary` counts the motions that no given coordinate settles.
    """

    motions: Floats
    by_given: Floats
    by_all: Floats
    pinned: list[int]
    arbitrary: int

    @property
    def size(self) -> int:
        return len(self.pinned)


def find_defect(model: Model, design: Rows, coordinates: Floats) -> Defect:
    """Find from the equations which shifts, turns and scales are free. Those that no datum point carries are left."""
    network = model.network
    free = network.settings.datum == Datum.FREE
    none = np.zeros((model.size, 0))
    if not (free or network.carries.any()) or not network.unknown.any():
        return Defect(none, none, none, [], 0)
    motions = _unobservable(model, design, _candidates(model, coordinates))

    def unknowns(mask: Bools) -> Bools:
        chosen = np.zeros(model.size, dtype=bool)
        chosen[model.index[mask & network.unknown]] = True
        return chosen

    tiers = [unknowns(network.carries), *([unknowns(network.needs)] if free else [])]
    carried, _ = _conditions(motions, tiers)
    motions = motions @ np.linalg.qr(motions.T @ carried)[0] if carried.shape[1] else none
    by_all, _ = _conditions(motions, tiers)
    by_given, ranks = _conditions(
        motions, [unknowns(network.carries & ~np.isnan(network.survey.points.coordinates)), *tiers]
    )
    by_given, by_all = (b @ np.linalg.inv(motions.T @ b) for b in (by_given, by_all))
    busy = Rows(design.columns, 1.0 * (design.values != 0), model.size).transposed_times(1.0 * network.observations.use)
    preference = unknowns(network.needs) * np.where(busy >= np.median(busy[unknowns(network.needs)]), 1.0, 1e-3)
    return Defect(motions, by_given, by_all, _pins(motions * preference[:, None]), sum(ranks[1:]))


def _candidates(model: Model, coordinates: Floats) -> Floats:
    """An orthonormal basis of the shifts, turns and scales of the unknown coordinates."""
    network = model.network
    moving = network.unknown.copy()
    firm = network.held | network.observed
    for axis, wanted in enumerate((2, 2, 1)):
        part = network.part[:, axis]
        anchored = (np.bincount(part[firm[:, axis]], minlength=len(part)) >= wanted)[part]
        if (moving[:, axis] & ~anchored).any():
            moving[anchored, axis] = False
    centre = np.where(network.needs, coordinates, 0.0).sum(axis=0) / np.maximum(network.needs.sum(axis=0), 1)
    east, north, up = np.where(network.needs, coordinates - centre, 0.0).T
    zero, one = np.zeros_like(east), np.ones_like(east)
    fields = [(one, zero, zero), (zero, one, zero), (zero, zero, one), (north, -east, zero), (east, north, zero)]
    if network.observations.of(*SPATIAL).any():
        fields += [(zero, zero, up), (up, zero, -east), (zero, up, -north)]
    candidates = np.zeros((model.size, len(fields)))
    for column, field in enumerate(fields):
        candidates[model.index[moving], column] = np.column_stack(field)[moving]
    basis, spread, _ = np.linalg.svd(candidates / np.maximum(np.linalg.norm(candidates, axis=0), 1e-6), False)
    return basis[:, spread > 1e-7]


def _unobservable(model: Model, design: Rows, candidates: Floats) -> Floats:
    """The combinations of the candidates that no observation feels, once the circles have turned with them."""
    observations = model.network.observations
    design, setup = design.take(observations.use), observations.setup[observations.use]
    felt = design.times(candidates)
    direction = setup >= 0
    sightings = np.bincount(setup[direction], minlength=len(model.setup_index))
    for motion, change in zip(candidates.T, felt.T):
        turn = np.bincount(setup[direction], change[direction], len(sightings)) / np.maximum(sightings, 1)
        motion[model.setup_index] = turn
        change[direction] -= turn[setup[direction]]
    strength = model.strength(design)
    strength[strength == 0] = np.min(strength[direction & (strength > 0)], initial=1.0)
    rank, axes = _rank(felt / strength[:, None], NULL)
    return candidates @ axes[rank:].T


def _conditions(motions: Floats, tiers: list[Bools]) -> tuple[Floats, list[int]]:
    """Least-change conditions on the first set of unknowns, then on the next for the motions that it cannot carry."""
    conditions, ranks = [], []
    for tier in tiers:
        rank, axes = _rank(motions[tier], CARRIED)
        conditions.append(tier[:, None] * (motions @ axes[:rank].T))
        ranks.append(rank)
        motions = motions @ axes[rank:].T
    return np.hstack(conditions), ranks


def _rank(matrix: Floats, smallest: float) -> tuple[int, Floats]:
    """The rank, and the right singular vectors as rows."""
    width = matrix.shape[1]
    if not width:
        return 0, np.zeros((0, 0))
    _, spread, axes = np.linalg.svd(np.linalg.qr(np.vstack([matrix, np.zeros((width, width))]), mode="r"))
    return int((spread > smallest).sum()), axes


def _pins(motions: Floats) -> list[int]:
    """As many unknowns as motions, chosen one by one to stop the most of what still moves."""
    pins = []
    for _ in range(motions.shape[1]):
        pins.append(int(np.einsum("ij,ij->i", motions, motions).argmax()))
        along = motions[pins[-1]] / np.linalg.norm(motions[pins[-1]])
        motions = motions - np.outer(motions @ along, along)
    return pins
