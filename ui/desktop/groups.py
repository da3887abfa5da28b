"""One named group in the legend for each run."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count
from typing import Any

from qgis.core import QgsLayerTree, QgsProject

from ..language import tr
from ..storage.addresses import Address

TAG, RANK, MARK = "misaha/tag", "misaha/rank", "misaha/mark"
"""Properties: a group's or a layer's run, a layer's place from the top, and the words added to a stale group's name."""


def group_of(tag: str, node: Any = None) -> Any:
    """None if the run has no group."""
    for child in (node or QgsProject.instance().layerTreeRoot()).children():
        if QgsLayerTree.isGroup(child):
            found = child if child.customProperty(TAG) == tag else group_of(tag, child)
            if found is not None:
                return found
    return None


def title(tool: str, outputs: Mapping[str, Address]) -> str:
    """A run in a job is named after the job too."""
    files = {own.path.stem for own in outputs.values() if own.path and own.table}
    return tr("{job}: {tool}", job=files.pop(), tool=tool) if len(files) == 1 else tool


def rank(key: str, outputs: Mapping[str, Address]) -> int:
    """Points lie on top, and the others in the order in which they were made. A raster is last."""
    return -1 if key.endswith("POINTS") else [*outputs, key].index(key)


def place(layer: Any, tag: str, title: str, rank: int) -> None:
    """Move a project's layer into its run's group. A group whose layer now shows another run goes over to that run.

    A layer that the user has taken out of the runs' groups stays where it is.
    """
    root = QgsProject.instance().layerTreeRoot()
    node, group, was = root.findLayer(layer.id()), group_of(tag), layer.customProperty(TAG, "")
    home = node.parent().customProperty(TAG, "") if node is not None else ""
    layer.setCustomProperty(RANK, rank)
    if group is None and was and home == was:
        node.parent().setCustomProperty(TAG, tag)
    elif node is None or not was or home not in ("", tag):
        if group is None:
            taken = {_plain_name(own) for own in root.findGroups()}
            group = root.insertGroup(
                0, next(n for k in count(1) if (n := f"{title} {k}" if k > 1 else title) not in taken)
            )
            group.setCustomProperty(TAG, tag)
        under = (k for k, own in enumerate(group.children()) if own is not node and _rank(own) > rank)
        moved = group.insertLayer(next(under, len(group.children())), layer)
        for expanded in (False, True):  # the view follows only a change, and shows an empty group as folded
            group.setExpanded(expanded)
        if node is not None:
            moved.setItemVisibilityChecked(node.itemVisibilityChecked())
            node.parent().removeChildNode(node)
    layer.setCustomProperty(TAG, tag)


def mark(tag: str, out_of_date: bool) -> None:
    group = group_of(tag)
    if group is not None and bool(group.customProperty(MARK)) != out_of_date:
        words = f"{tr('Out of date')}: " if out_of_date else ""
        group.setName(words + _plain_name(group))
        group.setCustomProperty(MARK, words)


def name_of(tag: str) -> str:
    group = group_of(tag)
    return "" if group is None else _plain_name(group)


def _plain_name(group: Any) -> str:
    return str(group.name()).removeprefix(group.customProperty(MARK, "") or "")


def _rank(node: Any) -> int:
    drawn = QgsLayerTree.isLayer(node) and node.layer() is not None
    return int(node.layer().customProperty(RANK, 0)) if drawn else 0
