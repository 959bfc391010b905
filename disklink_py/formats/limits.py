"""The stated limits on input. Readers test a size before they build anything of that size."""

from __future__ import annotations

from ..errors import ReadError
from ..model import nesting

MAX_BYTES = 50 * 2**20
MAX_VERTICES = 200_000
MAX_EDGES = 1_000_000
MAX_DEPTH = nesting.MAX_DEPTH
MAX_ENTRIES = 2 * MAX_EDGES + MAX_VERTICES
"""Edges as listed: a graph at the limits may give each edge both ways, and a diagonal."""
MAX_MARKUP = 2_000_000
"""Tags, fields and line breaks in all labels. Each can take as much memory as an edge does."""


def check_bytes(count: int) -> None:
    if count > MAX_BYTES:
        raise ReadError(f"the input is larger than the limit of {MAX_BYTES // 2**20} MB")


def check_vertices(count: int, line: int | None) -> None:
    if count > MAX_VERTICES:
        raise ReadError(f"{count:,} vertices are more than the limit of {MAX_VERTICES:,}", line)


def check_entries(count: int, line: int | None) -> None:
    """Refuse a list of edges that is too long even if every edge is in it twice."""
    if count > MAX_ENTRIES:
        raise too_many_edges(line)


def check_lines(count: int) -> None:
    """Refuse typed text that is too long even with an empty line after every edge."""
    if count > 2 * MAX_ENTRIES:
        cause = f"{count:,} lines are too many for the limit of {MAX_EDGES:,} edges"
        raise ReadError(cause, 2 * MAX_ENTRIES + 1)


def check_markup(count: int) -> None:
    if count > MAX_MARKUP:
        cause = f"the labels have more tags, fields and lines than the limit of {MAX_MARKUP:,}"
        raise ReadError(cause)


def check_depth(depth: int, line: int | None) -> None:
    if depth > MAX_DEPTH:
        raise ReadError(f"the nesting is deeper than the limit of {MAX_DEPTH}", line)


def too_many_edges(line: int | None) -> ReadError:
    return ReadError(f"there are more edges than the limit of {MAX_EDGES:,}", line)
