"""A flat network as gama-local XML."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any
from xml.etree import ElementTree

import numpy as np

from ...engines.adjustment.reduced_network import Flat
from ...engines.common.angles import CC, GON, whole_circle
from ...engines.common.arrays import Floats
from ...engines.common.errors import InputError
from ...engines.survey.survey import ANGULAR, COORDINATES, VECTOR, Kind
from .gama import MM, SIGHTED

TAGS = {kind: tag for tag, kind in SIGHTED.items()}
NORTH_FIRST = [1, 0, 2]


def gama_bytes(flat: Flat) -> bytes:
    """x is north and y east; angles are clockwise, in gon, on the first face."""
    ids, seen = flat.ids, flat.observations
    unfit = [name for name in ids if re.search("[\x00-\x1f\ufffe\uffff]", name)]
    if unfit:
        raise InputError("XML cannot hold the control characters in the id {point}. Rename it.", point=repr(unfit[0]))
    root = ElementTree.Element("gama-local", xmlns="http://www.gnu.org/software/gama/gama-local")
    network = _add(root, "network", **{"axes-xy": "ne", "angles": "left-handed"})
    _add(network, "parameters", **{"sigma-apr": 1, "conf-pr": flat.confidence, "sigma-act": "aposteriori"})
    body = _add(network, "points-observations")
    for point in np.flatnonzero(flat.needs.any(axis=1)).tolist():
        _point(body, flat, point)

    clusters = defaultdict(list)
    for k in np.flatnonzero(~seen.of(*VECTOR, *COORDINATES, Kind.HEIGHT_DIFFERENCE)).tolist():
        clusters[seen.station[k], seen.setup[k]].append(k)
    for (station, _), members in clusters.items():
        cluster = _add(body, "obs", **{"from": ids[station]})
        for k in members:
            _sighting(cluster, flat, k)
    levelled = np.flatnonzero(seen.of(Kind.HEIGHT_DIFFERENCE)).tolist()
    cluster = _add(body, "height-differences") if levelled else body
    for k in levelled:
        _add(
            cluster,
            "dh",
            **{"from": ids[seen.station[k]]},
            to=ids[seen.target[k]],
            val=seen.value[k],
            stdev=seen.sd[k] / MM,
        )
    for k, covariance in zip(np.flatnonzero(seen.of(Kind.DX)).tolist(), flat.vector_covariances):
        cluster = _add(body, "vectors")
        dx, dy, dz = seen.value[k : k + 3][NORTH_FIRST] + [0, 0, seen.instrument_height[k] - seen.target_height[k]]
        _add(cluster, "vec", **{"from": ids[seen.station[k]]}, to=ids[seen.target[k]], dx=dx, dy=dy, dz=dz)
        _covariances(cluster, covariance[NORTH_FIRST][:, NORTH_FIRST])
    for point in np.unique(seen.station[seen.of(*COORDINATES)]).tolist():
        own = sorted(
            np.flatnonzero(seen.of(*COORDINATES) & (seen.station == point)),
            key=lambda k: NORTH_FIRST[seen.kind[k] - Kind.EASTING],
        )
        cluster = _add(body, "coordinates")
        _add(cluster, "point", id=ids[point], **{"yxz"[seen.kind[k] - Kind.EASTING]: seen.value[k] for k in own})
        _covariances(cluster, np.diag(seen.sd[own] ** 2))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _add(parent: ElementTree.Element, tag: str, **attributes: Any) -> ElementTree.Element:
    written = {
        name: v if isinstance(v, str) else np.format_float_positional(round(v, 9), trim="-")
        for name, v in attributes.items()
    }
    return ElementTree.SubElement(parent, tag, written)


def _point(body: ElementTree.Element, flat: Flat, point: int) -> None:
    attributes: dict[str, Any] = {"id": flat.ids[point], "fix": "", "adj": ""}
    for letters, axes in (("xy", [1, 0]), ("z", [2])):
        if flat.needs[point, axes].all():
            attributes.update(zip(letters, flat.coordinates[point, axes]))
            if flat.held[point, axes].all():
                attributes["fix"] += letters
            else:
                attributes["adj"] += letters.upper() if flat.carries[point, axes].all() else letters
    _add(body, "point", **{name: value for name, value in attributes.items() if not isinstance(value, str) or value})


def _sighting(cluster: ElementTree.Element, flat: Flat, k: int) -> None:
    seen, kind = flat.observations, Kind(flat.observations.kind[k])
    target = flat.ids[seen.target[k]]
    attributes: dict[str, Any] = (
        {"bs": flat.ids[seen.backsight[k]], "fs": target} if kind == Kind.ANGLE else {"to": target}
    )
    value, sd = (
        (whole_circle(seen.value[k]) / GON, seen.sd[k] / CC) if kind in ANGULAR else (seen.value[k], seen.sd[k] / MM)
    )
    heights = {"from_dh": seen.instrument_height[k], "to_dh": seen.target_height[k]}
    _add(
        cluster,
        TAGS[kind],
        **attributes,
        val=value,
        stdev=sd,
        **(heights if kind in (Kind.ZENITH, Kind.SLOPE_DISTANCE) else {}),
    )


def _covariances(cluster: ElementTree.Element, covariance: Floats) -> None:
    size = len(covariance)
    _add(cluster, "cov-mat", dim=str(size), band=str(size - 1)).text = " ".join(
        f"{v:.10g}" for v in covariance[np.triu_indices(size)] / MM**2
    )
