"""Progress and cancelling through one plain callback."""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

from .errors import CancelledError

Callback = Callable[[float], Optional[bool]]


class Progress:
    """Tells a callback the fraction done, from 0 to 1. The job is cancelled when the callback returns True."""

    def __init__(self, callback: Callback | None = None, start: float = 0.0, stop: float = 1.0) -> None:
        self._callback = callback
        self._start = start
        self._stop = stop

    def __call__(self, fraction: float) -> None:
        if self._callback is not None and self._callback(self._scaled(fraction)):
            raise CancelledError("Cancelled. Nothing was written.")

    def part(self, start: float, stop: float) -> Progress:
        """The progress of a stage that takes up this part of the job."""
        return Progress(self._callback, self._scaled(start), self._scaled(stop))

    def _scaled(self, fraction: float) -> float:
        return self._start + (self._stop - self._start) * min(fraction, 1.0)


SILENT = Progress()
