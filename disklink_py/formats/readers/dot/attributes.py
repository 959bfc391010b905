"""What a DOT graph states, and which of its attributes are of use or only Graphviz shows."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ....model.omissions import LAYOUT, THING_OF_KEY
from ...builder import Builder
from ...saved_parts import EDGE_TEXTS, VERTEX_KEYS
from ...values import word_list
from .tokens import Token

Attributes: TypeAlias = dict[str, str]

POINTS = 72
"""To the inch."""
PLAIN_FILL = "white"
"""The fill that our own files give a vertex without a colour; its own colour is in hex."""
LABELS = ("label", "xlabel", "headlabel", "taillabel")
_LAYOUT = "len nodesep ranksep rotate splines concentrate samehead sametail"
_LEFT_OUT = THING_OF_KEY | dict.fromkeys(word_list(_LAYOUT), LAYOUT)
ROLES = ("exposure", "outcome", "adjusted", "latent", "selected")
"""What DAGitty says of a variable."""
_OURS = ("radius", "method", "unit", "weight", "fill", "bends", "extras", *VERTEX_KEYS, *EDGE_TEXTS)
USED = frozenset([*LABELS, *_LEFT_OUT, *ROLES, *(f"disklink_{key}" for key in _OURS)]).union(
    word_list("""shape style color fillcolor penwidth peripheries pos width height bb inputscale
    weight dir arrowhead arrowtail headport tailport key rankdir rank root cluster
    constraint minlen compound lhead ltail pencolor fontcolor labelloc layout beta""")
)


class Edge(NamedTuple):
    tail: str
    head: str
    operator: Token
    attributes: Attributes

    @property
    def ends(self) -> Hashable:
        """In a strict graph, edges with the same `ends` are one edge."""
        return self[:2] if self.operator.kind == "->" else frozenset(self[:2])


@dataclass
class Subgraph:
    name: str
    outer: Subgraph | None
    start: int = 0
    """The place of its first token."""
    inherited: Attributes = field(default_factory=dict)
    """What the graphs round it had stated by then."""
    attributes: Attributes = field(default_factory=dict)
    members: dict[str, None] = field(default_factory=dict)
    has_ended: bool = False


@dataclass
class Statements:
    """One graph, with the defaults applied to its nodes and edges."""

    graph: Subgraph
    keyword: str = "graph"
    is_strict: bool = False
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    subgraphs: list[Subgraph] = field(default_factory=list)
    """In the order in which they end."""

    @property
    def is_ours(self) -> bool:
        return "disklink_radius" in self.graph.attributes

    @property
    def is_dagitty(self) -> bool:
        return self.keyword in ("dag", "pdag", "mag", "pag")

    @property
    def is_turned(self) -> bool:
        return self.graph.attributes.get("rankdir", "").upper() in ("LR", "RL")


def note_left_out(stated: Iterable[Attributes], builder: Builder) -> None:
    """Name the attributes that only Graphviz would show."""
    for attributes in stated:
        for key, value in attributes.items():
            if key in _LEFT_OUT and value:
                builder.left_out(_LEFT_OUT[key])
