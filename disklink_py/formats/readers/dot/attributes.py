"""What a DOT graph states, and which of its attributes are of use or only Graphviz shows."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ....model.omissions import THING_OF_KEY
from ....text import markup
from ....text.colors import hex_color
from ...builder import Builder
from ...saved_parts import EDGE_TEXTS, VERTEX_KEYS
from ...values import word_list
from .tokens import Html, Token

Attributes: TypeAlias = dict[str, str]

POINTS = 72
"""To the inch."""
PLAIN_FILL = "white"
"""The fill that our own files give a vertex without a colour; its own colour is in hex."""
LABELS = ("label", "xlabel", "headlabel", "taillabel")
_LAYOUT = """constraint minlen len nodesep ranksep rotate splines concentrate lhead ltail
samehead sametail"""
_LEFT_OUT = THING_OF_KEY | dict.fromkeys(word_list(_LAYOUT), "layout settings")
_OURS = ("radius", "method", "unit", "weight", "fill", "bends", *VERTEX_KEYS, *EDGE_TEXTS)
USED = frozenset([*LABELS, *_LEFT_OUT, *(f"disklink_{key}" for key in _OURS)]).union(
    word_list("""shape style color fillcolor penwidth peripheries pos width height bb inputscale
    weight dir arrowhead arrowtail headport tailport key rankdir rank root cluster""")
)
_CLEAR = re.compile(r"(?i)transparent|invis|none|#[0-9a-f]{6}00")


class Edge(NamedTuple):
    tail: str
    head: str
    operator: Token
    attributes: Attributes


@dataclass
class Subgraph:
    name: str
    outer: Subgraph | None
    attributes: Attributes = field(default_factory=dict)
    members: dict[str, None] = field(default_factory=dict)
    has_ended: bool = False


@dataclass
class Statements:
    """One graph, with the defaults applied to its nodes and edges."""

    graph: Subgraph
    is_strict: bool = False
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    subgraphs: list[Subgraph] = field(default_factory=list)
    """In the order in which they end."""

    @property
    def is_ours(self) -> bool:
        return "disklink_radius" in self.graph.attributes

    @property
    def is_turned(self) -> bool:
        return self.graph.attributes.get("rankdir", "").upper() in ("LR", "RL")


def is_true(value: str | None) -> bool:
    return value is not None and value.lower() in ("true", "yes", "1")


def is_clear(color: str) -> bool:
    return bool(color and _CLEAR.fullmatch(color))


def first_color(written: str, builder: Builder) -> str | None:
    """The colour, or the first of a list."""
    first, *others = written[:100].split(":")
    if not first or is_clear(first):
        return None
    color = hex_color(first.partition(";")[0], x11=True)
    if others or not color:
        builder.left_out("some colours")
    return color


def note_left_out(stated: Iterable[Attributes], builder: Builder) -> None:
    """Name the attributes that only Graphviz would show."""
    for attributes in stated:
        for key, value in attributes.items():
            if key in _LEFT_OUT and value:
                builder.left_out(_LEFT_OUT[key])
            elif isinstance(value, Html) and key in LABELS:
                builder.left_out(*markup.unshown(value))
