"""Where the results of Adjust again go.

Tables in one GeoPackage or one database are replaced, since one transaction can do that whole. Separate files cannot
be replaced together, so new ones are written beside them, and the old ones stay as a set.
"""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsDataSourceUri

from ..storage import geopackage, postgis
from ..storage.addresses import Address, layer_address, postgis_address
from ..storage.passwords import with_password
from .result_layers import open_output
from .review import Review
from .runs import REPORT_ENDINGS, is_temporary
from .stored_runs import stored_run


class Places(NamedTuple):
    """`layers` has those that are saved, by output. `report` is None for a temporary one.

    `renamed` are those of them all that are new files or tables.
    """

    layers: dict[str, Address]
    report: Path | None
    renamed: list[Address]


def saved_outputs(review: Review) -> dict[str, Address]:
    """Where the run's layers are now, loaded or not."""
    recorded = {
        key: postgis_address(with_password(own.postgis)) if own.postgis else own
        for key, own in review.run.outputs.items()
        if own.postgis or (own.path is not None and own.path.exists())
    }
    loaded = {key: layer_address(layer) for key, layer in review.layers.items()}
    return {key: own for key, own in {**recorded, **loaded}.items() if own}


def places_for(review: Review, new: Mapping[str, Any]) -> Places:
    """`new` has the new layers, by output."""
    old, report = {key: own for key, own in saved_outputs(review).items() if key in new}, _report(review)
    one_store = len({own.store for own in old.values()}) <= 1
    replaced = one_store and all(_replaceable(review, own, new[key]) for key, own in old.items())
    layers, renamed = dict(old), {} if replaced else dict(old)
    if replaced and old and review.run.model:
        # A model's branch may run now that did not before.
        first = next(iter(old.values()))
        for key in new.keys() - review.run.outputs.keys():
            renamed[key] = _with_table(first, re.sub(r"\W", "_", key.lower()))
    if report is not None and (not replaced or (report.exists() and not review.owns_report)):
        renamed[""] = Address(report)
    number = next(k for k in count(2) if not any(_exists(_numbered(own, k)) for own in renamed.values()))
    renamed = {key: _numbered(own, number) for key, own in renamed.items()}
    layers.update({key: own for key, own in renamed.items() if key})
    return Places(layers, renamed[""].path if "" in renamed else report, list(renamed.values()))


def _report(review: Review) -> Path | None:
    """A report whose folder is gone goes beside the layers."""
    path = review.run.report
    if not path.lower().endswith(REPORT_ENDINGS) or is_temporary(path):
        return None
    folders = (Path(path).parent, *(own.path.parent for own in saved_outputs(review).values() if own.path))
    name = re.split(r"[/\\]", path)[-1]
    return next((folder / name for folder in folders if folder.is_absolute() and folder.is_dir()), None)


def _replaceable(review: Review, address: Address, new: Any) -> bool:
    """Only the run's own table is, and only if the user has added no column to it."""
    if not address.table or not (address.postgis or address.in_geopackage):
        return False
    stored, old = stored_run(address), open_output(address, "")
    if (stored is None and review.run.outputs) or (stored is not None and stored.identity != review.run.identity):
        return False
    if old is None or any(own.address.key == address.key for own in review.run.inputs.values()):
        return False
    keys = old.dataProvider().pkAttributeIndexes()
    return {name for k, name in enumerate(old.fields().names()) if k not in keys} <= set(new.fields().names())


def _numbered(address: Address, number: int) -> Address:
    """points.shp becomes points_v2.shp, and that points_v3.shp. A store that cannot take tables gives way to one."""

    def named(name: str) -> str:
        return re.sub(r"_v\d+$", "", name) + f"_v{number}"

    path = address.path
    if path is None or (address.table and address.in_geopackage):
        return _with_table(address, named(address.table))
    if address.table and address.table.lower() != path.stem.lower():
        return Address(path.with_name(f"{named(path.stem)}.gpkg"), address.table)
    return Address(path.with_name(named(path.stem) + path.suffix))


def _with_table(address: Address, table: str) -> Address:
    if not address.postgis:
        return dataclasses.replace(address, table=table)
    uri = QgsDataSourceUri(address.postgis)
    uri.setDataSource(uri.schema(), table, uri.geometryColumn())
    return postgis_address(uri.uri(False))


def _exists(address: Address) -> bool:
    if address.path is None:
        return postgis.exists(address)
    if address.table:
        return address.table.lower() in map(str.lower, geopackage.tables(address.path))
    return any(path.exists() for path in address.files())
