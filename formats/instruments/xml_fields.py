"""Finding values in an XML file's elements. What is absent reads as blank."""

from __future__ import annotations

import re

from ...engines.common.errors import InputError
from ..xml_tree import Element

NOTHING = Element("", {}, 0)


def root_signature(tag: str) -> re.Pattern[str]:
    """Finds a file that opens as XML and has this element near its start."""
    return re.compile(rf"\A\s*<(?:[\s\S]*?<)??(?:\w{{1,20}}:)?{tag}(?:[\s>]|\Z)")


def check_root(root: Element, tag: str, file: str) -> None:
    if root.tag != tag:
        raise InputError("{file} has {tag} inside another element. Export it again on its own.", file=file, tag=tag)


def missing_record(tag: str, key: str) -> InputError:
    return InputError("it refers to the {tag} “{cell}”, which is not in the file", tag=tag, cell=key[:40])


def child(element: Element, *path: str) -> Element:
    """The first element along a path of tags, or NOTHING."""
    for tag in path:
        element = next((own for own in element.children if own.tag == tag), NOTHING)
    return element


def has(element: Element, *path: str) -> bool:
    return child(element, *path) is not NOTHING


def content(element: Element, *path: str) -> str:
    return "".join(child(element, *path).text).strip()


def attribute(element: Element, *names: str) -> str:
    """The first of these attributes that is not blank."""
    return next((value for name in names if (value := element.attributes.get(name, "").strip())), "")
