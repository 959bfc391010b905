"""A script's text with some of its spans replaced, laid out as the lines round them are."""

from __future__ import annotations

import re
from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from ....formats.detection.strings import ESCAPE
from ....formats.spans.script import Scope, Script, Span, Statement

_Item = TypeVar("_Item")
Values = Mapping[str, str | None]
"""Attributes as they are to be written. None takes one away."""

_GONE = "\0"
"""Stands for a statement that was removed, until its line is tidied. No text can hold it."""
_EMPTIED = re.compile(
    r"(?m)^[ \t]*+(?:\0[ \t]*)++(?:\r?\n|\Z)|(?<![ \t])[ \t]*+(?:\0[ \t]*)++(?=\r?$)|\0[ \t]*"
)
_TERMINATOR = re.compile(r"[ \t]*;")
_REST_OF_LINE = re.compile(r"[ \t;]*+(?:(?://|#|%%)[^\r\n]*|/\*[^\n]*?\*/[ \t]*)?(?=\r?\n|\Z)")
_INDENT = re.compile(r"[ \t]*")
_USUAL_INDENT = "    "


class _Splice(NamedTuple):
    """In this order, an insertion comes before a replacement, and that before those inside it."""

    start: int
    is_replacement: bool
    reach: int
    """The end, negated."""
    number: int
    text: str


def commonest(items: Iterable[_Item], otherwise: _Item) -> _Item:
    return next((item for item, _ in Counter(items).most_common(1)), otherwise)


class Draft:
    """Texts go in and come out without the escapes of a program's string."""

    def __init__(self, script: Script) -> None:
        self._script, self._old = script, script.text
        self._newline = "\r\n" if "\r\n" in script.text else "\n"
        self._splices: list[_Splice] = []

    def __getitem__(self, span: Span) -> str:
        """With the replacements inside it."""
        text = self._spliced(span)
        return ESCAPE.sub(r"\1", text) if self._script.is_escaped else text

    def __setitem__(self, span: Span, text: str) -> None:
        if self._script.is_escaped:
            text = text.replace("\\", "\\\\").replace(self._script.quote, f"\\{self._script.quote}")
        splice = _Splice(span.start, span.end > span.start, -span.end, len(self._splices), text)
        insort(self._splices, splice)

    def _spliced(self, span: Span) -> str:
        parts, at = [], span.start
        first, stop = (bisect_left(self._splices, (place,)) for place in (span.start, span.end + 1))
        for start, _, reach, _, text in self._splices[first:stop]:
            if at <= start and -reach <= span.end:
                parts += [self._old[at:start], text]
                at = -reach
        return "".join(parts) + self._old[at : span.end]

    def text(self) -> str:
        return _EMPTIED.sub("", self._spliced(Span(0, len(self._old))))

    def insert(self, at: int, text: str) -> None:
        self[Span(at, at)] = text

    def between(self, first: Span, second: Span) -> str:
        return self[Span(first.end, second.start)]

    def listed(self, spans: Sequence[Span], texts: Sequence[str | None]) -> str:
        """A list with other texts for its items, and without those that have none."""
        kept = [(i, text) for i, text in enumerate(texts) if text is not None]
        gaps = [self.between(spans[i], spans[i + 1]) for i, _ in kept[:-1]]
        return "".join(text + gap for (_, text), gap in zip(kept, [*gaps, ""], strict=False))

    def attributes(self, statement: Statement, values: Values) -> tuple[str, Values]:
        """A statement's list of attributes with some values changed, and those that it lacks."""
        texts = [
            (new := values[key]) and self[Span(span.start, (value or span).start)] + new
            if key in values
            else self[span]
            for key, span, value in statement.attributes
        ]
        keys = {attribute.key for attribute in statement.attributes}
        listed = self.listed([attribute.span for attribute in statement.attributes], texts)
        return listed, {key: value for key, value in values.items() if value and key not in keys}

    def restate(self, statement: Statement, texts: list[str]) -> None:
        """Put any number of statements in the place of one. A comment on its line stays."""
        span, terminator = statement.span, self._terminator(statement.span)
        if not texts:
            self[Span(span.start, span.end + len(terminator))] = _GONE
        elif self._starts_line(span):
            self[span] = f"{terminator}{self._newline}{self._indent(span)}".join(texts)
        else:
            self[span] = "; ".join(texts)

    def append(self, scope: Scope, after: Statement | None, text: str, terminator: str) -> None:
        """Add a statement after another, or as the first in a scope."""
        span = after.span if after else scope.opening
        indent = self._indent(span)
        if not (after and self._starts_line(span)):
            indents = (self._indent(s.span) for s in scope.statements if self._starts_line(s.span))
            indent = next(indents, indent + _USUAL_INDENT)
        rest, own = _REST_OF_LINE.match(self._old, span.end), self._terminator(span)
        if rest or (after and self._starts_line(span)) or self._script.is_mermaid:
            at = rest.end() if rest else span.end + len(own)
            self.insert(at, f"{self._newline}{indent}{text}{terminator}")
        else:
            self.insert(span.end, f"{';' if after else ''} {text}")

    def terminator(self, statements: Iterable[Statement]) -> str:
        """A semicolon, if most of these have one."""
        return commonest((self._terminator(each.span) for each in statements), "")

    def _terminator(self, span: Span) -> str:
        found = _TERMINATOR.match(self._old, span.end)
        return found[0] if found else ""

    def _line_start(self, span: Span) -> int:
        return self._old.rfind("\n", 0, span.start) + 1

    def _indent(self, span: Span) -> str:
        found = _INDENT.match(self._old, self._line_start(span))
        return found[0] if found else ""

    def _starts_line(self, span: Span) -> bool:
        return self._line_start(span) + len(self._indent(span)) == span.start
