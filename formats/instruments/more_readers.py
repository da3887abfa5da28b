"""The readers of loggers' and office programs' files, and of older instruments, in the order that they are tried."""

from __future__ import annotations

from types import ModuleType

from . import fbk, geodimeter, idex, jobxml, landxml, rec500, rtklib, tdef, zeiss_r

READERS: tuple[ModuleType, ...] = (jobxml, landxml, tdef, rtklib, idex, zeiss_r, fbk, geodimeter, rec500)
