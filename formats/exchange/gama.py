"""GNU Gama's gama-local XML input, turned to true easting and northing and clockwise angles."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...engines.common import graph
from ...engines.common.angles import ARCSECOND, CC, GON, from_dms
from ...engines.common.arrays import Bools, Floats, Ints
from ...engines.common.errors import InputError
from ...engines.common.text import Text, listed
from ...engines.network.settings import Settings
from ...engines.readings.faces import second_face
from ...engines.survey.kinds import ANGULAR, BEARINGS, IN_HEIGHT, IN_PLAN, LENGTHS
from ...engines.survey.points import Points, Role
from ...engines.survey.survey import Correlated, Kind, Observations, Survey
from ..tables import cells
from ..xml_tree import Element, read_xml

MM = 1e-3
INACTIVE = -1
COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}
SIGHTED = {
    "direction": Kind.DIRECTION,
    "angle": Kind.ANGLE,
    "azimuth": Kind.AZIMUTH,
    "z-angle": Kind.ZENITH,
    "distance": Kind.DISTANCE,
    "s-distance": Kind.SLOPE_DISTANCE,
}
_DEFAULT_SD = {
    **{tag: f"{tag}-stdev" for tag in SIGHTED},
    "z-angle": "zenith-angle-stdev",
    "s-distance": "distance-stdev",
}
_SIGHT = "from to val stdev from_dh to_dh extern"
# Each element's attributes and children. A misspelled one would otherwise pass for a default.
_GRAMMAR = {
    tag: (frozenset(attributes.split()), frozenset(children.split()))
    for tag, (attributes, children) in {
        "gama-local": ("version", "network"),
        "network": ("axes-xy angles epoch", "description parameters points-observations"),
        "description": ("", ""),
        "parameters": (
            "sigma-apr sigma-act conf-pr tol-abs algorithm cov-band angular angles language encoding "
            "update-constrained-coordinates latitude ellipsoid",
            "",
        ),
        "points-observations": (" ".join(_DEFAULT_SD.values()), "point obs height-differences coordinates vectors"),
        "point": ("id x y z fix adj extern", ""),
        "obs": ("from orientation from_dh extern", " ".join([*SIGHTED, "dh", "cov-mat"])),
        "height-differences": ("extern", "dh cov-mat"),
        "coordinates": ("extern", "point cov-mat"),
        "vectors": ("extern", "vec cov-mat"),
        "dh": ("from to val stdev dist extern", ""),
        "vec": ("from to dx dy dz from_dh to_dh extern", ""),
        "cov-mat": ("dim band", ""),
        **dict.fromkeys(SIGHTED, (_SIGHT, "")),
        "angle": (f"{_SIGHT} bs fs rs bs_dh fs_dh", ""),
    }.items()
}
_DMS = re.compile(r"([+-]?)(\d{1,4})-(\d{1,2})-(\d{1,2}(?:\.\d*)?)")


class _Entry(NamedTuple):
    """One observation. `unit` turns its deviation as written into radians or metres, with the sign of its value."""

    kind: int
    station: int
    target: int
    backsight: int
    value: float
    sd: float
    unit: float
    row: int
    instrument_height: float = 0.0
    target_height: float = 0.0
    setup: int = -1


def read_gama(path: Path) -> tuple[Survey, Settings]:
    """The survey and the file's own settings. A row is a line of the file."""
    root = read_xml(path)
    if root.tag != "gama-local" or len(root.children) != 1:
        raise InputError("{file} is not a gama-local input file with one network.", file=path.name)
    return _Reader(path.name).read(root)


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.numbers: dict[str, int] = {}
        self.coordinates: dict[tuple[int, int], float] = {}
        self.roles: dict[tuple[int, int], Role] = {}
        self.entries: list[_Entry] = []
        self.setups: dict[tuple[int, int], int] = {}
        self.groups: dict[int, list[tuple[Ints, Floats]]] = defaultdict(list)

    def read(self, root: Element) -> tuple[Survey, Settings]:
        self._check(root)
        network = root.children[0]
        axes = self._option(network, "axes-xy", ("ne", "sw", "es", "wn", "en", "nw", "se", "ws"))
        self.axes = (COMPASS[axes[0]], COMPASS[axes[1]], (2, 1.0))
        self.sense = 1.0 if self._option(network, "angles", ("left-handed", "right-handed")) == "left-handed" else -1.0
        parameters = next(
            (e for e in network.children if e.tag == "parameters"), Element("parameters", {}, network.row)
        )
        if {"latitude", "ellipsoid"} & set(parameters.attributes):
            raise self._error(
                parameters, Text("the ellipsoid reduction is not supported; remove latitude and ellipsoid")
            )
        self.sigma = self._number(parameters, "sigma-apr", 10.0)
        confidence = self._number(parameters, "conf-pr", 0.95)
        a_priori = self._option(parameters, "sigma-act", ("aposteriori", "apriori")) == "apriori"
        for self.defaults in (e for e in network.children if e.tag == "points-observations"):
            for element in self.defaults.children:
                if element.tag == "point":
                    self._point(element)
                else:
                    self._cluster(element)
        # Gama takes each reading as it stands, and the result is to be comparable with its own.
        return self._survey(), Settings(confidence=confidence, a_priori=a_priori, face_errors=False)

    def _error(self, element: Element, reason: Text) -> InputError:
        return InputError(
            "{file}, row {row}, <{tag}>: {reason}.", file=self.name, row=element.row, tag=element.tag, reason=reason
        )

    def _bad(self, element: Element, name: str, reason: Text) -> InputError:
        if name not in element.attributes:
            return self._error(element, Text("{name} is missing", name=name))
        return self._error(
            element, Text("{name}=“{text}”: {reason}", name=name, text=element.attributes[name][:80], reason=reason)
        )

    def _check(self, element: Element) -> None:
        attributes, children = _GRAMMAR[element.tag]
        for name in element.attributes.keys() - attributes:
            if name != "xmlns" and ":" not in name:
                raise self._bad(element, name, Text("gama-local has no such attribute"))
        for child in element.children:
            if child.tag not in children:
                raise self._error(child, Text("this element does not belong in <{parent}>", parent=element.tag))
            self._check(child)

    def _option(self, element: Element, name: str, options: tuple[str, ...]) -> str:
        value = element.attributes.get(name, options[0]).strip()
        if value not in options:
            raise self._bad(element, name, Text("write one of {options}", options=list(options)))
        return value

    def _numbers(self, element: Element, name: str, text: str) -> list[float]:
        try:
            values = [float(word) for word in text.split()]
        except ValueError:
            values = []
        if not values or "_" in text or not all(abs(value) < 1e15 for value in values):
            raise self._bad(element, name, Text("not a number")) if name else self._error(element, Text("not a number"))
        return values

    def _number(self, element: Element, name: str, default: float | None = None) -> float:
        if default is not None and name not in element.attributes:
            return default
        value, *more = self._numbers(element, name, element.attributes.get(name, ""))
        if more:
            raise self._bad(element, name, Text("not a number"))
        return value

    def _id(self, element: Element, *names: str, default: str = "") -> int:
        name = cells.clean(next((element.attributes[n] for n in names if n in element.attributes), default))
        if not name:
            raise self._bad(element, names[0], Text("the point's id is missing"))
        return self.numbers.setdefault(name, len(self.numbers))

    def _point(self, element: Element) -> list[_Entry]:
        """Record the point, and return its coordinates as they would be if observed."""
        point, attributes, entries = self._id(element, "id"), element.attributes, []
        if ("x" in attributes) != ("y" in attributes):
            raise self._error(element, Text("x and y come together"))
        for letter, (axis, sign) in zip("xyz", self.axes):
            if letter in attributes:
                self.coordinates[point, axis] = value = sign * self._number(element, letter) + 0.0
                entries.append(_Entry(Kind.EASTING + axis, point, -1, -1, value, math.nan, sign * MM, element.row))
        for name in ("adj", "fix"):
            status = self._option(element, name, ("", "xy", "xyz", "z", "XY", "XYZ", "Z", "XYz", "xyZ"))
            for letter in status:
                role = Role.FIXED if name == "fix" else Role.DATUM if letter.isupper() else Role.APPROXIMATE
                self.roles[point, "xyz".index(letter.lower())] = role
        return entries

    def _cluster(self, cluster: Element) -> None:
        entries: list[_Entry] = []
        matrices = [child for child in cluster.children if child.tag == "cov-mat"]
        for child in cluster.children:
            if child.tag == "point":
                entries += self._point(child)
            elif child.tag != "cov-mat":
                entries += self._observation(child, cluster)
        if len(matrices) > 1:
            raise self._error(matrices[1], Text("a cluster has one covariance matrix"))
        if matrices:
            deviations = self._correlate(matrices[0], np.array([entry.unit for entry in entries]))
            entries = [entry._replace(sd=sd) for entry, sd in zip(entries, deviations.tolist())]
        for entry in entries:
            if not entry.sd > 0:
                raise InputError(
                    "{file}, row {row}: the {kind} has a standard deviation of zero, or none. "
                    "Give it a stdev, a cov-mat or a default on <points-observations>.",
                    file=self.name,
                    row=entry.row,
                    kind=Kind(entry.kind).column,
                )
        self.entries += entries

    def _observation(self, element: Element, cluster: Element) -> list[_Entry]:
        tag, row = element.tag, element.row
        station = self._id(element, "from", default=cluster.attributes.get("from", ""))
        # An angle's older attributes are `to` for the backsight and `rs` for the foresight.
        target = self._id(element, "fs", "rs") if tag == "angle" else self._id(element, "to")
        backsight = self._id(element, "bs", "to") if tag == "angle" else -1
        if len({station, target, backsight}) < 3:
            raise self._error(element, Text("the row names the same point twice"))
        heights = (
            self._number(element, "from_dh", self._number(cluster, "from_dh", 0.0)),
            self._number(element, "to_dh", 0.0),
        )
        if tag == "vec":
            return [
                _Entry(
                    Kind.DX + axis,
                    station,
                    target,
                    -1,
                    sign * self._number(element, name),
                    math.nan,
                    sign * MM,
                    row,
                    *heights,
                )
                for name, (axis, sign) in zip(("dx", "dy", "dz"), self.axes)
            ]
        if tag == "dh":
            sd = self._number(element, "stdev", self.sigma * math.sqrt(max(self._number(element, "dist", 0.0), 0.0)))
            return [_Entry(Kind.HEIGHT_DIFFERENCE, station, target, -1, self._number(element, "val"), sd * MM, MM, row)]
        kind = SIGHTED[tag]
        value, unit = self._angle(element) if kind in ANGULAR else (self._number(element, "val"), MM)
        if kind in LENGTHS and value <= 0:
            raise self._bad(element, "val", Text("a length must be more than zero"))
        sd = unit * (self._number(element, "stdev") if "stdev" in element.attributes else self._default_sd(tag, value))
        if kind in BEARINGS and self.sense < 0:
            value, unit = -value % math.tau, -unit
        setup = self.setups.setdefault((id(cluster), station), len(self.setups)) if kind == Kind.DIRECTION else -1
        return [_Entry(kind, station, target, backsight, value, sd, unit, row, *heights, setup)]

    def _angle(self, element: Element) -> tuple[float, float]:
        """The value, and the unit of its deviation: arcseconds with d-m-s, else cc with gon."""
        parts = _DMS.fullmatch(element.attributes.get("val", "").strip())
        if not parts:
            return self._number(element, "val") * GON, CC
        degrees, minutes, seconds = map(float, parts.groups()[1:])
        if minutes >= 60 or seconds > 60:  # Gama itself rounds seconds up to 60
            raise self._bad(element, "val", Text("minutes and seconds must be under 60"))
        return from_dms(degrees, minutes, seconds) * (-1 if parts[1] == "-" else 1), ARCSECOND

    def _default_sd(self, tag: str, value: float) -> float:
        name = _DEFAULT_SD[tag]
        a, *rest = self._numbers(self.defaults, name, self.defaults.attributes.get(name, "0"))
        b, c = [*rest, *(0.0, 1.0)[len(rest) :]][:2]
        return float(a + b * (value / 1000) ** max(-9.0, min(c, 9.0))) if SIGHTED[tag] in LENGTHS else a

    def _correlate(self, element: Element, units: Floats) -> Floats:
        """The deviations from a band matrix. Observations that it links become a correlated group."""
        size, band = len(units), int(self._number(element, "band"))
        values = np.array(self._numbers(element, "", "".join(element.text)))
        lengths = np.clip(size - np.arange(size), 0, max(min(band, size), 0) + 1)
        if self._number(element, "dim") != size or lengths.sum() != len(values):
            raise self._error(
                element,
                Text("for {size} observations it needs dim={size} and {count} numbers", size=size, count=lengths.sum()),
            )
        row = np.repeat(np.arange(size), lengths)
        column = row + np.arange(len(row)) - np.repeat(np.cumsum(lengths) - lengths, lengths)
        indefinite = self._error(element, Text("the covariance matrix is incomplete or not positive definite"))
        if (values[row == column] <= 0).any():
            raise indefinite
        signed_sd = np.sqrt(values[row == column]) * np.sign(units)
        row, column, values = (a[values != 0] for a in (row, column, values / signed_sd[row] / signed_sd[column]))
        label = graph.components(size, row, column)
        for root in np.flatnonzero(np.bincount(label) > 1).tolist():
            members, own = np.flatnonzero(label == root), label[row] == root
            i, j = np.searchsorted(members, row[own]), np.searchsorted(members, column[own])
            correlation = np.eye(len(members))
            correlation[i, j] = correlation[j, i] = values[own]
            if np.linalg.eigvalsh(correlation)[0] < 1e-13:
                raise indefinite
            self.groups[len(members)].append((members + len(self.entries), correlation))
        return signed_sd * units

    def _survey(self) -> Survey:
        if not self.entries:
            raise InputError("{file} has no observations.", file=self.name)
        points = Points.blank(self.numbers)
        points.role[:] = INACTIVE
        for array, given in ((points.coordinates, self.coordinates), (points.role, self.roles)):
            for place, value in given.items():
                array[place] = value
        unplaced = ((points.role == Role.FIXED) & np.isnan(points.coordinates)).any(axis=1)
        if unplaced.any():
            raise InputError(
                "{file} fixes points but gives no coordinates for them: {points}.",
                file=self.name,
                points=listed(points.named(unplaced)),
            )
        columns: dict[str, Any] = dict(zip(_Entry._fields, zip(*self.entries)))
        del columns["unit"]
        observations = Observations.build(**columns)
        use, notes = self._usable(observations, points)
        points.role[points.role == INACTIVE] = Role.APPROXIMATE
        groups = tuple(Correlated(*map(np.array, zip(*alike))) for alike in self.groups.values())
        # Elements that share a line of the file are not one sighting, so a zenith angle tells no direction's face.
        face_two = second_face(Observations.build(**{**columns, "row": np.arange(len(observations))}))
        return Survey(points, observations, groups, tuple(notes)).with_observations(use=use, face_two=face_two)

    def _usable(self, observations: Observations, points: Points) -> tuple[Bools, list[Text]]:
        """Gama leaves out what needs a coordinate with no status, and sets of directions to one target."""
        inactive, notes = points.role == INACTIVE, []
        lacking = observations.of(*IN_PLAN) & observations.touching(inactive[:, 0])
        lacking |= observations.of(*IN_HEIGHT) & observations.touching(inactive[:, 2])
        if lacking.any():
            notes.append(
                Text(
                    "{file}: rows {rows} are left out, because they need coordinates that are neither fix nor adj.",
                    file=self.name,
                    rows=listed(np.unique(observations.row[lacking]).tolist()),
                )
            )
        direction = observations.of(Kind.DIRECTION) & ~lacking
        targets = np.unique((observations.setup * len(points) + observations.target)[direction]) // len(points)
        lone = direction & np.isin(observations.setup, np.flatnonzero(np.bincount(targets) == 1))
        if lone.any():
            rows = listed(observations.row[lone].tolist())
            notes.append(
                Text(
                    "{file}: rows {rows} are left out, being directions to one target only.", file=self.name, rows=rows
                )
            )
        use = ~lacking & ~lone
        adjusted = ((points.role == Role.DATUM) | (points.role == Role.APPROXIMATE)).any(axis=1)
        unseen = adjusted & ~observations.touched(len(points), use)
        if unseen.any():
            names = listed(points.named(unseen))
            notes.append(
                Text(
                    "{file}: these points have no observations and are left out: {points}.",
                    file=self.name,
                    points=names,
                )
            )
        return use, notes
