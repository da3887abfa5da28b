"""Keeping passwords out of records, logs and reports."""

from __future__ import annotations

import re

from qgis.core import QgsDataSourceUri, QgsProject

_VALUE = r"""(?:'(?:\\.|[^'\\])*(?:'|$)|"(?:\\.|[^"\\])*(?:"|$)|\{[^}]*\}|[^\s;&|]*)"""
_SETTING = re.compile(rf"\s?\b(?:ssl)?(?:password|passwd|pwd)\s*=\s*{_VALUE}", re.IGNORECASE)
_IN_URL = re.compile(r"(://[^\s/:@=']+):[^\s/]*@")

_known: dict[tuple[str, ...], str] = {}
"""The passwords that runs were given, in memory only, so that Adjust again need not ask until QGIS closes."""


def without_password(text: str) -> str:
    """A data source, or a message that quotes one, with its password taken out."""
    return _IN_URL.sub(r"\1@", _SETTING.sub("", text))


def remember_password(source: str) -> None:
    uri = QgsDataSourceUri(source)
    _known[_account(uri)] = uri.password() or _known.get(_account(uri), "")


def with_password(source: str) -> str:
    """A recorded PostGIS source, with the password of a layer on the same account. Failing one, QGIS will ask."""
    for layer in QgsProject.instance().mapLayers().values():
        if layer.providerType() == "postgres":
            remember_password(layer.source())
    uri = QgsDataSourceUri(source)
    if not uri.password() and _account(uri) in _known:
        uri.setPassword(_known[_account(uri)])
    return str(uri.uri(False))


def is_connected(source: str) -> bool:
    """Whether the project, or a run since QGIS started, already uses this PostGIS account."""
    layers = (own for own in QgsProject.instance().mapLayers().values() if own.providerType() == "postgres")
    return _account(QgsDataSourceUri(source)) in {
        *_known,
        *(_account(QgsDataSourceUri(own.source())) for own in layers),
    }


def _account(uri: QgsDataSourceUri) -> tuple[str, ...]:
    return uri.service(), uri.host(), uri.port(), uri.database(), uri.username()
