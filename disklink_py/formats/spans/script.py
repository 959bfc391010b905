"""What DOT and Mermaid have in common: chains of vertices, in scopes that nest."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple


class Span(NamedTuple):
    """Offsets in the text as the user has it."""

    start: int
    end: int


@dataclass(eq=False)
class Mention:
    """One place that names a vertex."""

    name: str
    id: Span
    span: Span
    """With its port, brackets, class or description."""
    label: Span | None = None
    """With its quotes."""
    is_implied: bool = False
    """Whether the id is `[*]`, which means something only in a transition."""


@dataclass(eq=False)
class Operand:
    """One vertex or several, as in `a & b` or `{a b}`."""

    span: Span
    mentions: list[Mention]
    is_list: bool = True
    """False for a subgraph that holds more than names, and so has statements of its own."""


@dataclass(eq=False)
class Link:
    """It joins each vertex of the operand before it to each of the one after it, in that order."""

    span: Span
    first: int
    """The number of its first edge in `Script.edges`."""
    label: Span | None = None
    labelling: Span | None = None
    """The label with the marks that are there only for its sake."""
    id: str | None = None


class Attribute(NamedTuple):
    key: str
    span: Span
    value: Span | None


@dataclass(eq=False)
class Scope:
    """The whole graph, a subgraph or a composite state."""

    name: str
    opening: Span
    outer: Scope | None = None
    statements: list[Statement] = field(default_factory=list)

    def outwards(self) -> Iterator[Scope]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.outer


@dataclass(eq=False)
class Statement:
    """`kind` is "chain", also for a vertex alone, "frame", "other", or a keyword such as "style".

    After a keyword, the one operand lists what the statement is about.
    """

    kind: str
    span: Span
    scope: Scope
    operands: list[Operand] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    attributes: list[Attribute] = field(default_factory=list)

    @property
    def mentions(self) -> list[Mention]:
        return [mention for operand in self.operands for mention in operand.mentions]

    @property
    def ending(self) -> Span:
        """What follows the last operand."""
        return Span(self.operands[-1].span.end, self.span.end)


@dataclass
class Script:
    text: str
    keyword: str = ""
    """"flowchart", "stateDiagram", or the word that opens a DOT graph."""
    scopes: list[Scope] = field(default_factory=list)
    """The first is the whole graph."""
    statements: list[Statement] = field(default_factory=list)
    """In the order in which they end."""
    edges: list[tuple[frozenset[str], int]] = field(default_factory=list)
    """For each edge as written, its ends and its place among the graph's edges between them."""
    nodes: dict[str, dict[str, str]] = field(default_factory=dict)
    """In DOT, each node's attributes with the defaults applied."""
    quote: str = ""
    """That of the program's string which holds the graph."""
    is_escaped: bool = False
    """Whether that string needs a backslash before a backslash or its quote."""

    @property
    def is_mermaid(self) -> bool:
        return self.keyword in ("flowchart", "stateDiagram")

    def __getitem__(self, span: Span) -> str:
        return self.text[span.start : span.end]
