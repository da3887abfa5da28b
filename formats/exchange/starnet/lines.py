"""The data lines of a job, through its list of files and their `.INCLUDE`s, each with the options in force."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ....engines.common.errors import InputError
from ....engines.common.text import Text, listed
from ...files import MOST_BYTES
from ..draft import in_row
from ..job_folder import text_lines, within
from .options import InlineOptions, option_name, with_option
from .project import StarProject

ROWS_APART = 100_000
"""Each further file numbers its rows from a multiple of this, so that a row names one line of the whole job."""
MOST_FILES, DEEPEST = 1000, 20
_DESCRIPTION = re.compile(r"""(?<=[\s!*&])['"\u2018\u2019\u201c]""")


class DataLine(NamedTuple):
    """`line` is its number in its file, and `row` that in the whole job. `words` follow the code."""

    file: str
    line: int
    row: int
    code: str
    words: list[str]
    description: str
    options: InlineOptions


class DataFiles:
    """`shaped` says whether a `.2D` or `.3D` has been met."""

    def __init__(self, path: Path, project: StarProject, start: InlineOptions) -> None:
        self.path, self.project, self.start = path.absolute(), project, start
        self.options, self.shaped = start, False
        self.notes: list[Text] = []
        self.first_rows: list[tuple[str, int]] = []
        self.next_row = self.size = 0
        self.leaving: list[str] = []
        """Files at whose end an option of theirs is still in force."""

    def __iter__(self) -> Iterator[DataLine]:
        for path in self._listed():
            yield from self._lines(path, ())
        if len(self.first_rows) > 1:
            files = [Text("{file} from {row}", file=name, row=row + 1) for name, row in self.first_rows]
            self.notes.append(Text("The job's rows are numbered through its files: {files}.", files=listed(files, 50)))

    def _listed(self) -> list[Path]:
        project, folder = self.project, self.path.parent
        if project.path is None:
            return [self.path]
        if project.path.name != self.path.name and not project.lists(self.path):
            if project.files:
                note = Text(
                    "{project} does not use {file}, which was read alone. To adjust {files}, give the project as the "
                    "input.",
                    project=project.path.name,
                    file=self.path.name,
                    files=listed(name for _, name in project.files),
                )
                self.notes.append(note)
            return [self.path]
        paths = []
        for row, name in project.files:
            with in_row(project.path.name, row):
                # The input is the user's own choice, wherever it lay when the project was saved.
                written = PureWindowsPath(name)
                moved = written.drive and written.name.casefold() == self.path.name.casefold()
                paths.append(self.path if moved else within(folder, folder, name))
        return paths

    def _lines(self, path: Path, parents: tuple[Path, ...]) -> Iterator[DataLine]:
        lines, notes = text_lines(path)
        self.notes += notes
        base, before = self.next_row, self.options
        self.next_row += (len(lines) // ROWS_APART + 1) * ROWS_APART
        self.first_rows.append((path.name, base))
        self.size += sum(map(len, lines))
        if len(self.first_rows) > MOST_FILES or self.size > MOST_BYTES:
            raise InputError(
                "{file} reads more than {most} files or {size} MB. Split the job.",
                file=self.path.name,
                most=MOST_FILES,
                size=MOST_BYTES >> 20,
            )
        skipped = []
        for line, whole in enumerate(lines, 1):
            text = whole.partition("#")[0].strip()
            if not text:
                continue
            self._note_carried_options()
            option = option_name(text.split()[0]) if text.startswith(".") else None
            if not self.options.data and option != "data":
                skipped.append(line)
            elif option == "include":
                with in_row(path.name, line):
                    child = self._included(text, (*parents, path))
                yield from self._lines(child, (*parents, path))
            elif option is not None:
                with in_row(path.name, line):
                    self.options = with_option(self.options, self.start, text.split())
                self.shaped |= option in ("2d", "3d")
            else:
                record, description = [*_DESCRIPTION.split(text, 1), ""][:2]
                code, *words = record.split()
                yield DataLine(
                    path.name, line, base + line, code.upper(), words, description.strip(' \t"'), self.options
                )
        if skipped:
            note = Text("{file}: .DATA OFF leaves out rows {rows}.", file=path.name, rows=listed(skipped))
            self.notes.append(note)
        if self.options != before:
            self.leaving.append(path.name)

    def _note_carried_options(self) -> None:
        if self.leaving:
            note = Text(
                "Inline options of {files} were still in force at its end, and were kept for the lines after it. "
                "If they are meant for that file alone, set them back there.",
                files=self.leaving,
            )
            self.notes.append(note)
            self.leaving = []

    def _included(self, text: str, parents: tuple[Path, ...]) -> Path:
        name = [*text.split(None, 1), ""][1].strip("\"'")
        if not name:
            raise InputError("a value is missing")
        child = within(self.path.parent, parents[-1].parent, name)
        if child.resolve() in [parent.resolve() for parent in parents]:
            raise InputError(
                "the files include each other in a loop: {files}", files=[p.name for p in (*parents, child)]
            )
        if len(parents) >= DEEPEST:
            raise InputError("the files include each other more than {most} deep", most=DEEPEST)
        return child
