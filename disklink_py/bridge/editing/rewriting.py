"""Carrying a change out on a typed list, and leaving the lines that it doesn't concern."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import DiskLinkError
from ..sources import Json, source_from
from .changes import Change
from .contents import Contents, Edge
from .forms import Form, Neighbours, forms_of
from .statements import Line, Statements, mention_of

_LISTS = (None, "edgelist", "adjlist", "triples")
_AS_EDGES = {"count_line": False, "matrix": False}
"""Overrules the guesses that a few short lines of numbers may lead to."""


def rewritten(source: Mapping[str, Any], change: Change, wanted: Contents) -> Json | None:
    """The `text` and `reading` that say just what is wanted, if the text's own form can."""
    read, reading = source_from(source), source.get("reading") or {}
    if read.graph.graph.get("format") not in _LISTS:
        return None
    for text in _candidates(Statements(source["text"], read), change, wanted):
        for way in (reading, _AS_EDGES | reading):
            candidate = {"text": text, "reading": way}
            if contents_of(candidate) == wanted:
                return candidate
    return None


def contents_of(source: Mapping[str, Any]) -> Contents | None:
    try:
        return Contents.of(source_from(source))
    except DiskLinkError:
        return None


def _candidates(text: Statements, change: Change, wanted: Contents) -> Iterator[str]:
    forms = list(forms_of(text))
    if change.renamed:
        yield "\n".join(_renamed_in(line, change, forms[0]) for line in text.lines)
    for form in forms:
        yield _Rewriting(text, change, wanted, form).text()


def _renamed_in(line: Line, change: Change, form: Form) -> str:
    """Only the name itself is replaced, which leaves chains and spacing as they are."""
    [(old, new)] = change.renamed.items()
    ends = sum((edge.tail == old) + (edge.head == old) for edge in line.edges)
    times = ends or int(line.lone_name == old)
    return mention_of(old).sub(lambda _: form.name(new), line.text, times) if times else line.text


class _Rewriting:
    """Each line that states something that changes is written anew in one form."""

    def __init__(self, text: Statements, change: Change, wanted: Contents, form: Form) -> None:
        self.old, self.change, self.wanted, self.form = text, change, wanted, form
        self.joined = {name for edge in wanted.edges for name in (edge.tail, edge.head)}
        self.declared: set[str] = set()
        self.unwritten = self._new_edges()

    def text(self) -> str:
        lines = [new for line in self.old.lines for new in self._lines_for(line)]
        added = [text for edge in self.unwritten for text in self.form.edges([edge])]
        added += (
            self.form.vertex(name, looks)
            for name, looks in self.wanted.vertices.items()
            if name not in self.declared and self._needs_line(name)
        )
        # New lines go before the blank ones at the end, and before a closing code fence.
        end = len(lines)
        while end and lines[end - 1].strip() in ("", "```"):
            end -= 1
        return "\n".join([*lines[:end], *added, *lines[end:]])

    def _new_edges(self) -> list[Edge]:
        """A list of neighbours that gives each edge at both ends gets the new one at both too."""
        edge = self.change.new_edge
        if edge is None:
            return []
        pairs = {(e.tail, e.head) for line in self.old.lines for e in line.edges}
        twice = isinstance(self.form, Neighbours) and all(pair[::-1] in pairs for pair in pairs)
        mirrored = twice and not edge.arrows and edge.tail != edge.head
        return [edge, edge._replace(tail=edge.head, head=edge.tail)] if mirrored else [edge]

    def _needs_line(self, name: str) -> bool:
        if name in self.change.restyled and self.wanted.vertices[name]:
            return True
        return name not in self.joined and self.old.count_line is None

    def _lines_for(self, line: Line) -> list[str]:
        if line is self.old.count_line:
            return [self._recounted(line.text)]
        edges = self.change.edges_from(line.edges)
        if isinstance(self.form, Neighbours):
            head = line.edges[0].tail if line.edges else line.lone_name
            if not line.part("looks"):
                edges += [edge for edge in self.unwritten if edge.tail == head]
                self.unwritten = [edge for edge in self.unwritten if edge.tail != head]
        if edges != line.edges:
            return _framed(self.form.edges(edges, line if line.edges else None), line)
        return [line.text] if line.lone_name is None else self._vertex_lines(line, line.lone_name)

    def _vertex_lines(self, line: Line, old: str) -> list[str]:
        name, change = self.change.name(old), self.change
        if old == change.deleted_vertex:
            return _framed([], line)
        first, looks = name not in self.declared, self.wanted.vertices[name]
        self.declared.add(name)
        if old in change.restyled or old in change.renamed:
            needed = first and (looks or name not in self.joined)
            return _framed([self.form.vertex(name, looks)] if needed else [], line)
        # The line of a vertex that stood alone has done its work once an edge names it.
        now_joined = change.new_edge is not None and name in change.new_edge[:2]
        return [] if now_joined and line.text == self.form.vertex(name, {}) else [line.text]

    def _recounted(self, text: str) -> str:
        """The numbers of vertices and edges, moved by as many as came or went."""
        stated = [edge for line in self.old.lines for edge in line.edges]
        more_edges = len(self.change.edges_from(stated)) - len(stated) + bool(self.change.new_edge)
        steps = iter([len(self.wanted.vertices) - self.old.vertex_count, more_edges])
        return re.sub(r"\d+", lambda found: str(int(found[0]) + next(steps)), text, count=2)


def _framed(lines: list[str], was: Line) -> list[str]:
    """With the indent and the remark of the line that they replace."""
    indent, remark = was.part("indent"), was.part("remark")
    if not lines:
        return [remark.strip()] if remark else []
    return [indent + text + (remark if i == 0 else "") for i, text in enumerate(lines)]
