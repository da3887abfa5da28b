"""Refusing a job that would not fit in memory."""

from __future__ import annotations

import contextlib
import ctypes
import os
import re
import sys
from pathlib import Path

from .errors import InputError

ALWAYS_FITS = 2**27


def check_memory(needed: int, allowed: int | None = None) -> None:
    """Raise if `needed` bytes are more than those `allowed`, or than the system has free."""
    if allowed is None and needed > ALWAYS_FITS:
        allowed = _available()
    if allowed is not None and needed > allowed:
        raise InputError(
            "This job needs about {needed:,.0f} MB of memory, and {free:,.0f} MB are free. Close other programs, "
            "split the job, or leave out the long sights that tie distant parts together.",
            needed=needed / 2**20,
            free=allowed / 2**20,
        )


def _available() -> int | None:
    """Bytes of free memory, or all of it where the system does not tell."""
    if sys.platform == "win32":
        status = (ctypes.c_ulonglong * 8)(64)  # MEMORYSTATUSEX, which begins with its own size
        return status[2] if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else None
    with contextlib.suppress(OSError):
        found = re.search(r"MemAvailable:\s*(\d+)", Path("/proc/meminfo").read_text())
        if found:
            return int(found[1]) * 1024
    with contextlib.suppress(OSError, ValueError):
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return None
