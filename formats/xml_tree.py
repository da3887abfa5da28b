"""XML with line numbers, and without the entities and depths that hostile files use."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from ..engines.common.errors import InputError
from .files import decode, read_bytes

DEEPEST = 32


@dataclass
class Element:
    """`tag` is without its namespace prefix, and `row` is the line on which the element starts."""

    tag: str
    attributes: dict[str, str]
    row: int
    children: list[Element] = field(default_factory=list)
    text: list[str] = field(default_factory=list)


def read_xml(path: Path) -> Element:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    open_elements = [Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(open_elements) > DEEPEST:
            raise InputError("{file} nests its elements more than {most} deep.", file=path.name, most=DEEPEST)
        element = Element(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def refuse_entity(*_: object) -> None:
        raise InputError("{file} declares XML entities, which are not allowed. Write their text out.", file=path.name)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = lambda text: (
        None if text.isspace() and not open_elements[-1].text else open_elements[-1].text.append(text)
    )
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(_text(read_bytes(path), path.name), True)
    except expat.ExpatError as error:
        raise InputError(
            "{file}, row {row} is not well-formed XML: {reason}.",
            file=path.name,
            row=error.lineno,
            reason=expat.ErrorString(error.code),
        ) from None
    return open_elements[0].children[0]


def _text(data: bytes, name: str) -> str:
    """In the declared encoding where that fits. Editors change the encoding and leave the declaration."""
    declared = re.match(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]{1,30})", data)
    try:
        text = data.decode(declared[1].decode()) if declared and not declared[1].lower().startswith(b"utf") else None
    except (LookupError, ValueError):
        text = None
    text = decode(data, name)[0] if text is None else text
    declaration = re.match(r"\s*<\?xml\s[^>]*\?>", text)
    return "\n" * declaration[0].count("\n") + text[declaration.end() :] if declaration else text
