"""A builder that keeps a `Script` of what its reader reads."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any

from ..builder import Builder
from ..choices import Overrides
from ..detection.strings import String
from .script import Scope, Script, Span, Statement

_UNSEEN = re.compile(r"\r(?=\n)")
_OF_LAYOUT = ("written_from", "rows", "is_free", "ends_on")


class Recorder(Builder):
    def __init__(self, text: str, overrides: Overrides) -> None:
        super().__init__("text", overrides)
        self.script = Script(text)
        self._marks = len(text) - len(text.lstrip("\ufeff"))
        self._gaps = [_gaps(found.start() - self._marks for found in _UNSEEN.finditer(text))]
        """Where characters were taken out before the reader got the text, the last step first."""
        self._kept: defaultdict[frozenset[str], list[str]] = defaultdict(list)

    def enter(self, string: String, text: str) -> None:
        """The reader gets the content of a program's string."""
        self.script.quote, self.script.is_escaped = string.quote, not string.is_raw
        self._gaps.insert(0, _gaps(string.escapes(text)))

    def span(self, start: int, end: int) -> Span:
        """From the reader's offsets."""
        for gaps in self._gaps:
            start, end = start + bisect_left(gaps, start), end + bisect_left(gaps, end)
        return Span(start + self._marks, end + self._marks)

    def open(self, name: str, opening: Span, outer: Scope | None) -> Scope:
        self.script.scopes.append(Scope(name, opening, outer))
        return self.script.scopes[-1]

    def add(self, statement: Statement) -> None:
        self.script.statements.append(statement)
        statement.scope.statements.append(statement)

    def edge(self, u: str, v: str, line: int | None = None, *said: Any, **style: Any) -> None:
        """A repeat that is merged has the place of the edge that it repeats."""
        merged, ends = self.repeats.merged, frozenset((u, v))
        super().edge(u, v, line, *said, **style)
        kept, likeness = self._kept[ends], _likeness(v if said[0] == 1 else None, said, style)
        if self.repeats.merged == merged:
            kept.append(likeness)
        self.script.edges.append((ends, _last_index(kept, likeness)))


def _gaps(places: Iterable[int]) -> list[int]:
    """Where each character stands that followed one taken out, given the places of those."""
    return [place - before for before, place in enumerate(places)]


def _likeness(head: Hashable, said: tuple[Any, ...], style: dict[str, Any]) -> str:
    shown = {key: value for key, value in style.items() if value and key not in _OF_LAYOUT}
    return repr((head, [value for value in said if value is not None], sorted(shown.items())))


def _last_index(items: list[str], item: str) -> int:
    return max((i for i, other in enumerate(items) if other == item), default=0)
