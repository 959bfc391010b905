"""Mermaid's statements with their spans, which the named groups of the reader's patterns give."""

from __future__ import annotations

import re
from collections.abc import Callable

from ...model.labels import Label
from ..readers import mermaid
from ..readers.mermaid.diagram import Diagram
from ..readers.mermaid.flowchart import Flowchart
from ..readers.mermaid.scanner import GAP, Scanner
from ..readers.mermaid.shapes import entries_in
from ..readers.mermaid.states import States
from .recorder import Recorder
from .script import Attribute, Link, Mention, Operand, Span, Statement

_NAME = re.compile(r"[^\s,]+")
_PROPERTY = re.compile(r"(?:\([^()]*\)|[^,])++")


def record(text: str, recorder: Recorder) -> None:
    mermaid.read(text, recorder, _Scanner, (_Flowchart, _States))


class _Scanner(Scanner):
    """It keeps what it has taken, other than blanks and comments."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.taken: list[re.Match[str]] = []

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = super().take(pattern)
        if found and pattern is not GAP and found[0].strip():
            self.taken.append(found)
        return found


class _Spans:
    """What both kinds of diagram note of a statement."""

    def __init__(self, scanner: Scanner, diagram: Diagram, keyword: str) -> None:
        assert isinstance(scanner, _Scanner)
        assert isinstance(diagram.builder, Recorder)
        self.text, self.taken, self.recorder = scanner.text, scanner.taken, diagram.builder
        self.recorder.script.keyword = keyword
        header = self.span(self.taken[-1]) if self.taken else self.between(0, 0)
        self.scope = self.recorder.open("", header, None)
        self.frames: list[Statement] = []
        self.now = Statement("other", header, self.scope)

    def between(self, start: int, end: int) -> Span:
        """Without the blanks at either end."""
        piece = self.text[start:end]
        start += len(piece) - len(piece.lstrip())
        return self.recorder.span(start, start + len(piece.strip()))

    def span(self, found: re.Match[str], group: str | int = 0) -> Span:
        return self.between(*found.span(group))

    def since(self, first: int) -> Span:
        return self.between(self.taken[first].start(), self.taken[-1].end())

    def statement(self, read: Callable[[], None], frames: Callable[[], list[str]]) -> None:
        """Let the reader take a statement. `frames` gives the names of those that are open."""
        self.taken.clear()
        now = self.now = Statement("other", self.now.span, self.scope)
        read()
        now.span, opened = self.since(0), frames()
        if len(opened) > len(self.frames):
            now.kind, self.scope = "frame", self.recorder.open(opened[-1], now.span, self.scope)
            self.frames.append(now)
            return
        if len(opened) < len(self.frames):
            now, end = self.frames.pop(), now.span.end
            now.span, self.scope = Span(now.span.start, end), now.scope
        elif "keyword" in self.taken[0].re.groupindex:
            self.listing(self.taken[0])
        self.recorder.add(now)

    def add(self, kind: str, mentions: list[Mention]) -> None:
        if mentions:
            self.now.kind = kind
            span = Span(mentions[0].span.start, mentions[-1].span.end)
            self.now.operands.append(Operand(span, mentions))

    def bare(self, found: re.Match[str], group: str | int = 0) -> Mention:
        return Mention(found[group], self.span(found, group), self.span(found, group))

    def listing(self, found: re.Match[str]) -> None:
        """A keyword, the names that it is about, and for a style its properties."""
        if found["keyword"] != "classDef":
            names = _NAME.finditer(self.text, *found.span("names"))
            self.add(found["keyword"], list(map(self.bare, names)))
        for item in _PROPERTY.finditer(self.text, *found.span("rest")):
            key, _, value = item[0].partition(":")
            span = self.between(item.end() - len(value), item.end()) if value else None
            self.now.attributes.append(Attribute(key.strip().lower(), self.span(item), span))


class _Flowchart(Flowchart):
    def __init__(self, scanner: Scanner, diagram: Diagram) -> None:
        super().__init__(scanner, diagram)
        self.spans = _Spans(scanner, diagram, "flowchart")
        self.mentions: list[Mention] = []

    def statement(self) -> None:
        self.spans.statement(super().statement, lambda: [subgraph.id for subgraph in self.open])

    def open_subgraph(self, name: str, written: str | None) -> None:
        spans, head = self.spans, self.spans.taken[0]
        super().open_subgraph(name, written)
        label = None if written is None else spans.span(head, "title")
        own = spans.span(head, "id")
        spans.add("frame", [Mention(self.open[-1].id, own, own, label)])

    def nodes(self) -> list[str]:
        self.mentions = []
        names = super().nodes()
        self.spans.add("chain", self.mentions)
        return names

    def node(self) -> str:
        spans, first = self.spans, len(self.spans.taken)
        name, label = super().node(), None
        for found in spans.taken[first:]:
            if "text" in found.re.groupindex:
                label = spans.span(found, "text")
            elif "data" in found.re.groupindex:
                labels = (spans.span(e, 2) for e in entries_in(found) if e[1] == "label")
                label = next(labels, label)
        self.mentions.append(
            Mention(name, spans.span(spans.taken[first]), spans.since(first), label)
        )
        return name

    def join(
        self, tails: list[str], heads: list[str], link: re.Match[str], label: Label, line: int
    ) -> None:
        spans = self.spans
        part = link.lastgroup or 0
        start = link.start(part) - (0 if link["plain"] else len("--"))
        noted = Link(spans.between(start, link.end()), len(self.diagram.links), id=link["id"])
        after = spans.taken[spans.taken.index(link) + 1]
        if "piped" in after.re.groupindex:
            noted.label = spans.span(after, "piped")
            noted.labelling = spans.recorder.span(*after.span())
        elif not link["plain"]:
            start, end = link.span(part)
            # Of -. text .-> the first dash must stay.
            opening = 1 if link.string[end] == "." else 2
            noted.label = spans.between(start, end)
            noted.labelling = spans.recorder.span(start - opening, end)
        spans.now.links.append(noted)
        super().join(tails, heads, link, label, line)


class _States(States):
    def __init__(self, scanner: Scanner, diagram: Diagram) -> None:
        super().__init__(scanner, diagram)
        self.spans = _Spans(scanner, diagram, "stateDiagram")

    def statement(self) -> None:
        spans, before = self.spans, len(self.notes)
        spans.statement(super().statement, lambda: [composite.id for composite in self.open])
        if len(self.notes) > before and self.notes[-1]["id"]:
            spans.add("note", [spans.bare(self.notes[-1], "id")])

    def declare(self, declaration: re.Match[str], line: int) -> None:
        super().declare(declaration, line)
        spans, label = self.spans, None
        for start, end in (declaration.span(group) for group in ("title", "alias")):
            label = spans.between(start - 1, end + 1) if start >= 0 else label
        if spans.taken[-1] is not declaration:
            label = spans.span(spans.taken[-1], "text")
        name = declaration["id"] + (declaration["more"] or "")
        own = spans.between(declaration.start("id"), declaration.start("id") + len(name))
        spans.add("chain", [Mention(name, own, spans.since(0), label)])

    def state(self, is_end: bool) -> str:
        name, spans = super().state(is_end), self.spans
        found = spans.taken[-1]
        is_implied = found["id"] != name
        spans.add(
            "chain", [Mention(name, spans.span(found, "id"), spans.span(found), None, is_implied)]
        )
        return name

    def transition(self, line: int) -> None:
        super().transition(line)
        spans = self.spans
        last, (tail, *heads) = spans.taken[-1], spans.now.operands
        label = spans.span(last, "text") if "text" in last.re.groupindex else None
        if heads:
            labelling = label and spans.now.ending._replace(end=spans.since(0).end)
            number = len(self.diagram.links) - 1
            spans.now.links.append(Link(spans.span(spans.taken[1]), number, label, labelling))
        else:
            tail.span = tail.mentions[0].span = spans.since(0)
            tail.mentions[0].label = label
