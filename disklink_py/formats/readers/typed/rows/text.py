"""A typed text, as every form gets it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter

from .cells import Row, separator, table_of
from .lines import Line, sample

_COLON_WEIGHT = re.compile(r" ?[:=] +(?=-?[\d.]+ *\Z)")
_RULED_ROW = re.compile(r"\s*+\w*+\s*+\|(?: *+(?:[\d.]++|\w\b)){3,}+\s*")
"""A matrix's row with a bar after its name."""


@dataclass
class Text:
    """Its `lines` are trimmed. Only a whole text has them as `written` too, and its comments."""

    lines: list[Line]
    written: list[Line] = field(default_factory=list)
    comments: list[Line] = field(default_factory=list)

    @cached_property
    def _unruled(self) -> list[Line]:
        if all(_RULED_ROW.fullmatch(text) for _, text in self.lines):
            return [(line, text.replace("|", " ")) for line, text in self.lines]
        return self.lines

    @cached_property
    def delimiter(self) -> str:
        return separator(self._unruled)

    @cached_property
    def rows(self) -> list[Row]:
        """The cells of each line."""
        lines = self._unruled
        if all(_COLON_WEIGHT.search(text) for _, text in sample(lines)):
            lines = [(line, _COLON_WEIGHT.sub(self.delimiter, text)) for line, text in lines]
        return table_of(lines, self.delimiter)

    @cached_property
    def widths(self) -> set[int]:
        return set(map(len, map(itemgetter(1), self.rows)))

    @cached_property
    def is_sheet(self) -> bool:
        """A sheet has no space after its separators, and running text has."""
        mark = self.delimiter
        some = (text for _, text in sample(self.lines))
        return mark in ",;\t" and all(mark in t.strip() and f"{mark} " not in t for t in some)
