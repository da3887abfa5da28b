"""The other files of a job. They are found as Windows would find them, and only in the job's folder and below."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from contextvars import ContextVar
from pathlib import Path, PureWindowsPath

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ..files import decode, read_bytes, split_lines

LONGEST_RECORD = 10_000
_read: ContextVar[list[Path]] = ContextVar("files read")


@contextlib.contextmanager
def files_read() -> Iterator[list[Path]]:
    """Gathers the files whose lines are read meanwhile, since the result depends on each."""
    paths: list[Path] = []
    before = _read.set(paths)
    try:
        yield paths
    finally:
        _read.reset(before)


def text_lines(path: Path) -> tuple[list[str], tuple[Text, ...]]:
    """The lines, and a note if the encoding had to be assumed."""
    _read.get([]).append(path)
    text, notes = decode(read_bytes(path), path.name)
    return split_lines(text.replace("\xa0", " "), path.name, LONGEST_RECORD), notes


def entries_of(folder: Path) -> list[Path]:
    """What the folder holds, by name; nothing if it cannot be listed."""
    with contextlib.suppress(OSError):
        return sorted(folder.iterdir())
    return []


def beside(path: Path, suffix: str) -> Path | None:
    """The file of the same name with another suffix, in any letter case."""
    found = _in_any_case(path.parent, path.stem + suffix)
    return found if _is_file(found) else None


def within(folder: Path, start: Path, name: str) -> Path:
    """The file that a job names, from the folder `start`. It must lie in `folder` or below, also after links."""
    written = PureWindowsPath(name)
    found = Path(name) if written.anchor else start
    for part in () if written.anchor else written.parts:
        found = _in_any_case(found, part)
    try:
        inside = found.is_absolute() and found.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):
        inside = False
    if not inside:
        raise InputError("{name} is outside the job's folder. Copy it there, and name it without a path", name=name)
    if not _is_file(found):
        raise InputError("{name} is not in the job's folder", name=name)
    return found


def _in_any_case(folder: Path, name: str) -> Path:
    with contextlib.suppress(OSError, ValueError):
        if (folder / name).exists():
            return folder / name
    return next((entry for entry in entries_of(folder) if entry.name.casefold() == name.casefold()), folder / name)


def _is_file(path: Path) -> bool:
    with contextlib.suppress(OSError, ValueError):
        return path.is_file()
    return False
