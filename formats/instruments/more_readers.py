"""The readers of loggers' and office programs' files, and of older instruments, in the order that they are tried."""

from __future__ import annotations

from types import ModuleType

READERS: tuple[ModuleType, ...] = ()
