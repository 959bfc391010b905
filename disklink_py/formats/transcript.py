"""What a reader found on which line: for the checks of a reading, and for edits to the text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

Statement: TypeAlias = tuple[int | None, str, str | None, dict[str, Any]]
"""A line, and an edge's ends as written with its attributes; or a vertex, None and its own."""
NESTED_KEYS = "Nested keys"
"""The form of {"a": {"b": {}}}."""


class Table(NamedTuple):
    """A table's columns, and the places of those that give an edge's `tail`, `head` and looks."""

    names: list[str]
    delimiter: str
    has_header: bool
    parts: dict[str, int]
    own: int
    """The column for a vertex on its own."""


@dataclass
class Transcript:
    form: str = ""
    """The title of the form that typed text was read in."""
    statements: list[Statement] = field(default_factory=list)
    explained: dict[int | None, list[str]] = field(default_factory=dict)
    """By line, the text that is in no statement as it stands, and yet is not lost."""
    verbatim: range = range(0)
    """Lines whose every cell is a name or a weight, which spares a long list the check."""
    table: Table | None = None
    count_line: int | None = None
    """The line that declares the vertices by their number."""

    def explain(self, line: int | None, *texts: str) -> None:
        """Account for syntax, for a value that was converted, or for text that a note names."""
        self.explained.setdefault(line, []).extend(texts)

    def took_whole(self, rows: Sequence[tuple[int, object]]) -> None:
        """Say that these rows' lines are `verbatim`, if no other line lies among them."""
        if rows and rows[-1][0] - rows[0][0] == len(rows) - 1:
            self.verbatim = range(rows[0][0], rows[-1][0] + 1)
