"""Watching the runs' inputs, so that a verdict does not outlive what it was reached from."""

from __future__ import annotations

import contextlib
import time
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engines.common.errors import InputError
from ..storage.fingerprints import Content
from ..storage.inputs import RecordedInput, crs_name
from ..storage.passwords import is_connected
from .runs import Run

FILES_EVERY, DATABASES_EVERY = 0.3, 10.0
"""Seconds between looks at a file's date, and between readings of a table that others may edit."""
AT_ONCE = 2000
"""Layers with more rows, and those in a database, are read in the background."""
_EDITS = ("layerModified", "afterRollBack", "afterCommitChanges", "dataChanged", "subsetStringChanged", "crsChanged")


@dataclass
class _Watched:
    """`state` is all that is cheap to know about the input; its fingerprint is taken again when that changes."""

    recorded: RecordedInput
    fingerprint: str
    found: Any = None
    state: Any = None
    reading: Future[str] | None = None
    differs: bool = False
    looked: bool = False
    remote: bool = False


class InputWatch(QObject):
    """Emits `changed` when a run goes out of date, or comes back."""

    changed = pyqtSignal()

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self._inputs: dict[str, dict[str, _Watched]] = {}
        self._edits: dict[str, int] = {}
        self._reader = ThreadPoolExecutor(1)
        self._often, self._soon = QTimer(self), QTimer(self)
        self._often.setInterval(int(1000 * FILES_EVERY))
        self._soon.setSingleShot(True)
        for timer in (self._often, self._soon):
            timer.timeout.connect(self.look)

    def follow(self, runs: list[Run]) -> None:
        """Call it whenever the project's layers change. A record with no fingerprints is watched from now on."""
        self._inputs = {
            run.tag: self._inputs.get(run.tag)
            or {name: _Watched(own, own.fingerprint) for name, own in run.inputs.items()}
            for run in runs
        }
        for run in runs:
            for name, own in self._inputs[run.tag].items():
                loaded = run.inputs[name].loaded()
                if own.recorded != run.inputs[name] or own.remote or (loaded is not None and loaded is not own.found):
                    own.recorded, own.looked = run.inputs[name], False
        (self._often.start if runs else self._often.stop)()
        self.look()

    def release(self) -> None:
        self._inputs = {}
        self._often.stop()
        self._reader.shutdown()

    def differing(self, run: Run) -> list[str]:
        """The names of the run's inputs that have changed or gone."""
        return [own.recorded.name for own in self._inputs.get(run.tag, {}).values() if own.differs]

    def unwatched(self, run: Run) -> list[str]:
        """The names of those on a server that the project does not use."""
        return [own.recorded.name for own in self._inputs.get(run.tag, {}).values() if own.remote]

    def look(self) -> None:
        watched = [own for inputs in self._inputs.values() for own in inputs.values()]
        before = [own.differs for own in watched]
        for own in watched:
            self._look_at(own)
        if before != [own.differs for own in watched]:
            self.changed.emit()

    def _look_at(self, own: _Watched) -> None:
        gone = isinstance(own.found, QObject) and sip.isdeleted(own.found)
        if gone or not own.looked or (own.found is None and own.recorded.path):
            self._find(own)
        if own.found is None:
            # A step of a model may have read a temporary layer that nobody can change any more.
            own.differs = bool(own.recorded.path or own.recorded.source) and not own.remote
            return
        if own.reading is not None and own.reading.done():
            self._compare(own, own.reading.result())
            own.reading = None
        if own.reading is None and (state := self._state(own)) != own.state:
            own.state, content = state, Content(own.found, own.recorded.rows)
            if content.size > AT_ONCE or own.recorded.provider in ("postgres", "gdal"):
                own.reading = self._reader.submit(content.fingerprint)
            else:
                self._compare(own, content.fingerprint())

    def _find(self, own: _Watched) -> None:
        own.found, own.state, own.looked = None, None, True
        if own.recorded.path and not Path(own.recorded.path).exists() and own.recorded.loaded() is None:
            return
        # Merely opening a job must not call a server that it names, or ask for a password.
        known = own.recorded.provider == "postgres" and is_connected(own.recorded.source)
        own.remote = bool(own.recorded.source) and not known and own.recorded.loaded() is None
        if own.remote:
            return
        with contextlib.suppress(InputError):
            own.found = own.recorded.find()
        if isinstance(own.found, QgsVectorLayer) and QgsProject.instance().mapLayer(own.found.id()) is own.found:
            for signal in (getattr(own.found, name) for name in (*_EDITS, "dataSourceChanged")):
                with contextlib.suppress(TypeError):
                    signal.disconnect(self._edited)
                signal.connect(self._edited)

    def _edited(self, *_: Any) -> None:
        layer = self.sender()
        if layer is not None:
            self._edits[layer.id()] = self._edits.get(layer.id(), 0) + 1
            self._soon.start()

    def _state(self, own: _Watched) -> tuple[Any, ...]:
        files = own.recorded.address.files() if own.recorded.path else []
        dates = []
        for path in (*files, *(Path(f"{path}-wal") for path in files[:1])):
            with contextlib.suppress(OSError):
                status = path.stat()
                dates.append((status.st_mtime_ns, status.st_size) if status.st_size else None)
        edits = 0 if isinstance(own.found, Path) else self._edits.get(own.found.id(), 0)
        return (*filter(None, dates), edits, time.monotonic() // DATABASES_EVERY if own.recorded.source else 0)

    def _compare(self, own: _Watched, fingerprint: str) -> None:
        own.fingerprint = own.fingerprint or fingerprint
        # The record's CRS may be one that the user gave the layer in a project, which a layer opened here lacks.
        loaded = not isinstance(own.found, Path) and own.found.id() == own.recorded.layer
        own.differs = fingerprint != own.fingerprint or (loaded and crs_name(own.found) != own.recorded.crs)
