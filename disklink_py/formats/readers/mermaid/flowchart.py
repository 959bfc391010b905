"""The statements of a flowchart."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, NamedTuple

from ....errors import ReadError
from ....model.fields import direction_of
from ....model.labels import Label
from ....model.parts import stated
from ... import limits
from ..groups import unused_name
from . import shapes
from .diagram import Diagram, Link
from .labels import read_label, shown
from .scanner import Scanner

_HEADER = re.compile(
    r"(?:flowchart(?:-elk)?|graph)\b(?:[ \t]+((?i:TB|TD|BT|LR|RL|BR)|[<>^v])(?!\w))?"
)
_ARROW_DIRECTIONS = {">": "right", "<": "left", "^": "up"}
_SUBGRAPH = re.compile(
    r'subgraph(?![\w-])[ \t]*(?P<id>(?:"[^"]*"|[&#]#?\w{1,30};|%(?!%)|[^\n;%\[])*+)'
    r'(?:\[(?P<title>(?:"[^"]*"|\[[^\[\]\n]*\]|[^\]\n])*+)\])?'
)
_END = re.compile(r"end(?=[ \t]*(?:[\n;]|%%|\Z))")
_ID = re.compile(r"[ \t]*(?P<id>(?:[^\s\[\](){}<>|;\"@=~:%-]|-(?![->.])|=(?!=)|:(?!::)|%(?!%))++)")
_KEYWORD = re.compile(r"subgraph|end|style|class|linkStyle|direction|click|acc|%%")
"""How every statement begins that is not a chain of nodes."""
_DETAIL = re.compile(r"[ \t]*+[\[({>:@]")
_CLASS = re.compile(r"[ \t]*:::(\w+(?:-\w+)*)")
_AND = re.compile(r"[ \t]*&\s*")
_LINK = re.compile(
    r'(?:\s|%%[^\n]*)*+(?:(?P<id>[^\s"\[\](){}|@]{1,100}+)@[ \t]*)?(?P<back>[<xo])?'
    r"(?:(?P<plain>-{2,}[->xo]|={2,}[=>xo]|-?\.+-[>xo]?|~{3,})"
    r'|--(?P<solid>(?:"[^"]*"|[^-]|-(?!-))++)-{2,}[->xo]'
    r'|==(?P<thick>(?:"[^"]*"|[^=]|=(?!=))++)={2,}[=>xo]'
    r'|-\.(?P<dotted>(?:"[^"]*"|(?!-?\.{1,20}-)[\s\S])++)-?\.+-[>xo]?)'
)
_PIPED = re.compile(r'[ \t]*\|(?P<piped>(?:"[^"]*"|[^|])*+)\|')
_SPACE = re.compile(r"(?:\s|%%[^\n]*)*+")
_STATEMENT_END = re.compile(r"[ \t]*(?:[;\n]|%%|\Z)")
_THICK = 2.5
"""The width of a link such as ==>."""
_MARKS = {"x": "cross", "o": "dot"}
_MOST_ROWS = 10
"""Mermaid makes no link longer."""


class _Subgraph(NamedTuple):
    id: str
    line: int
    members: list[str]


class Flowchart:
    def __init__(self, scanner: Scanner, diagram: Diagram) -> None:
        self.scanner, self.diagram, self.builder = scanner, diagram, diagram.builder
        self.open: list[_Subgraph] = []
        self.link_ids: set[str] = set()
        if (header := scanner.take(_HEADER)) and header[1]:
            direction = direction_of(header[1]) or _ARROW_DIRECTIONS.get(header[1], "down")
            self.builder.attributes["direction"] = direction

    def statement(self) -> None:
        scanner = self.scanner
        if not scanner.sees(_KEYWORD):
            self.chain()
        elif subgraph := scanner.take(_SUBGRAPH):
            self.open_subgraph(subgraph["id"].strip(), subgraph["title"])
        elif scanner.take(_END):
            self.close_subgraph()
        elif not self.diagram.common_statement(scanner, self.open[-1].id if self.open else None):
            self.chain()

    def finish(self) -> None:
        if self.open:
            raise ReadError('this subgraph has no "end"', self.open[-1].line)

    def open_subgraph(self, name: str, written: str | None) -> None:
        title = shown(name if written is None else written, self.builder)
        name = name.strip('"').strip() or f"subgraph {len(self.diagram.titles) + 1}"
        if " " in name:  # Such a title is no id, so it opens a new subgraph each time.
            name = unused_name(name, self.diagram.frames)
        self.diagram.titles[name] = title or name
        self.diagram.frames.setdefault(name, {"may_turn": True}).update(stated(label=title or None))
        self.take_class(name)
        self.mention(name)
        self.open.append(_Subgraph(name, self.scanner.line, []))
        limits.check_depth(len(self.open), self.scanner.line)

    def close_subgraph(self) -> None:
        """A node belongs to the first subgraph to end that mentions it."""
        if not self.open:
            raise ReadError('this "end" closes no subgraph', self.scanner.line)
        around = {subgraph.id for subgraph in self.open}
        closed = self.open.pop()
        for member in closed.members:
            if member not in around:
                self.diagram.parents.setdefault(member, closed.id)

    def mention(self, name: str) -> None:
        if self.open:
            self.open[-1].members.append(name)

    def chain(self) -> None:
        scanner, tails = self.scanner, self.nodes()
        while link := scanner.take(_LINK):
            line, piped = scanner.line, scanner.take(_PIPED)
            if piped and shapes.RUNS_ON.match(piped[1]):
                raise ReadError('the "|" after this link is never closed', line)
            scanner.take(_SPACE)
            if scanner.is_done:
                raise ReadError("this link leads nowhere", line)
            heads = self.nodes()
            if len(tails) * len(heads) > limits.MAX_EDGES:
                raise limits.too_many_edges(line)
            text = piped[1] if piped else link["solid"] or link["thick"] or link["dotted"]
            label = read_label(text, self.builder, len(tails) * len(heads)) if text else {}
            self.join(tails, heads, link, label, line)
            tails = heads
        if not scanner.sees(_STATEMENT_END):
            raise scanner.fault("a link such as -->")

    def join(
        self, tails: list[str], heads: list[str], link: re.Match[str], label: Label, line: int
    ) -> None:
        forward, backward = link[0][-1] in ">xo", bool(link["back"])
        is_backward = backward and not forward
        style = _style(link["back"], link["plain"] or _closing(link))
        arrows, add = forward + backward, self.diagram.add
        for tail in tails:
            for head in heads:
                add(Link(tail, head, line, arrows, label, style, link["id"], is_backward))
                self.link_ids.add(link["id"] or f"L_{tail}_{head}")

    def nodes(self) -> list[str]:
        """One node, or several joined by &."""
        names = [self.node()]
        while self.scanner.take(_AND):
            names.append(self.node())
        return names

    def node(self) -> str:
        found = self.scanner.take(_ID)
        if found is None:
            raise self.scanner.fault("a node")
        name, scanner = found[1], self.scanner
        if name in self.builder.vertices and not scanner.sees(_DETAIL):
            self.mention(name)
            return name
        line = scanner.line
        self.take_class(name)
        attributes = shapes.in_brackets(scanner, name, self.builder)
        self.take_class(name)
        data = shapes.take_data(scanner)
        if data is not None:
            self.take_class(name)
            # A link without an id has one made of its ends and a count: L_a_b_0.
            if name in self.link_ids or (
                name.rpartition("_")[0] in self.link_ids and name[:2] == "L_"
            ):
                return name
            attributes |= shapes.from_data(data, self.builder)
        if name not in self.builder.vertices:
            self.builder.vertex(name, line, form="rectangle")
        if attributes:
            self.diagram.describe(name, attributes)
        self.mention(name)
        return name

    def take_class(self, name: str) -> None:
        if found := self.scanner.take(_CLASS):
            self.diagram.classes[name].append(found[1])


def _closing(link: re.Match[str]) -> str:
    """The marks after a link's text."""
    return link.string[link.end(link.lastgroup or 0) : link.end()]


@lru_cache(maxsize=64)
def _style(back: str | None, marks: str) -> dict[str, Any]:
    """Each further dash or dot makes a link one row longer."""
    rows = marks.count(".") or len(marks) - 2
    return stated(
        invisible="~" in marks or None,
        dash="dotted" if "." in marks else None,
        width=_THICK if "=" in marks else None,
        rows=min(rows, _MOST_ROWS) if rows > 1 else None,
        tail_mark=_MARKS.get(back or ""),
        head_mark=_MARKS.get(marks[-1]),
    )
