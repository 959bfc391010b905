"""DOT's labels within the limits, and the ids and ports that are written in them."""

from __future__ import annotations

import re
from itertools import accumulate

from ....model.graphviz import labels
from ....model.graphviz.labels import Html
from ... import limits
from ...builder import Builder

_ESCAPE = re.compile(r"\\(.)", re.S)
_BRACE = re.compile(r"\\.|[{}]", re.S)
_LONGEST_TREE_NODE = 1000
"""Characters. Longer labels are not searched again for each of their edges."""
_PORT = re.compile(r"""(?i)<td\b(?:[^<>]*?\bport\s*=\s*["']([^"']*))?""")


def within_limits(
    label: str, names: dict[str, str], builder: Builder, is_record: bool = False
) -> str:
    """The label, unless its text or its cells would be too much."""
    _check_length(label, names)
    builder.count_markup(label)
    if is_record and label.count("{") >= limits.MAX_DEPTH:
        steps = ((mark == "{") - (mark == "}") for mark in _BRACE.findall(label))
        limits.check_depth(max(accumulate(steps, initial=1)), None)
    return label


def label_text(label: str, names: dict[str, str]) -> str:
    """The words of a label."""
    _check_length(label, names)
    return labels.label_text(label, names)


def _check_length(label: str, names: dict[str, str]) -> None:
    r"""What \N and its kin stand for can make a short label very long."""
    if "\\" in label:
        limits.check_bytes(label.count("\\") * max(map(len, names.values()), default=0))


def unescaped_id(name: str) -> str:
    """The name that one of our own files means by an id."""
    return _ESCAPE.sub(lambda escape: {"n": "\n", "r": "\r"}.get(escape[1], escape[1]), name)


def outer_ports(label: str) -> dict[str, str]:
    """The sides of the first and last field of a binary tree's record: `<l> | key | <r>`."""
    if len(label) > _LONGEST_TREE_NODE:
        return {}
    if isinstance(label, Html):
        ports = _PORT.findall(label) if label.lower().count("<tr") == 1 else []
    else:
        fields = [] if "{" in label else label.split("|")
        ports = [field.partition("<")[2].partition(">")[0].strip() for field in fields]
    return {ports[0]: "left", ports[2]: "right"} if len(ports) == 3 else {}
