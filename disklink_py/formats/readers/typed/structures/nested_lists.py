"""What a list means as a graph: pairs, a matrix, or each vertex's neighbours in turn."""

from __future__ import annotations

from typing import Any

from .....errors import ReadError
from .....text.numbers import is_count, number
from ....builder import Builder
from ....values import quoted, text_of
from ...literals import Items, line_of, name_of
from .. import arrows
from ..arrows import links
from ..lists import runs
from ..rows.cells import Row
from ..tables import matrix
from ..trees import arrays
from . import hierarchies, records
from .fields import edge_keywords, flat, vertex_keywords

_MOST_CHECKED = 1000
"""Beyond so many pairs, a list is taken for edges unless its name says otherwise."""


def is_flat(value: Any) -> bool:
    """Whether a list or dictionary holds no other."""
    values = value.values() if isinstance(value, dict) else value
    return not any(isinstance(inner, list | dict) for inner in values)


def add(items: list[Any], called: str, builder: Builder) -> None:
    """Add a list that stands on its own, and so may be anything. What it is `called` may tell."""
    if (
        items
        and is_flat(items)
        and arrays.read([*map(str, items)], called, line_of(items), builder)
    ):
        return
    if items and all(isinstance(item, dict) for item in items):
        if hierarchies.is_nested(items):
            hierarchies.add_nested(items, builder)
        else:
            records.add_mixed(items, builder)
    elif len(items) == 2 and _is_vertices_and_edges(*items):
        records.add_vertices(items[0], [], builder)
        add_edges(items[1], builder)
    elif not _add_table(items, called, builder):
        add_edges(items, builder)


def _is_vertices_and_edges(first: Any, second: Any) -> bool:
    if not (isinstance(first, list) and isinstance(second, list) and second):
        return False
    return is_flat(first) and all(isinstance(edge, list) for edge in second)


def add_edges(items: list[Any], builder: Builder, heads: int = 0) -> None:
    """Add a list of edges. A number after a pair is its weight."""
    line = line_of(items)
    if items and is_flat(items):
        _add_words([name_of(item, line) for item in items], line, builder)
        return
    edges: list[list[Any]] = []
    for item in items:
        if isinstance(item, list):
            edges.append(item)
        elif edges and len(edges[-1]) == 2 and number(item) is not None:
            edges[-1].append(item)
        else:
            raise ReadError(f"expected a pair of vertices, found {quoted(item)}", line)
    for edge in edges:
        add_pair(edge, line_of(edge), builder, heads)


def add_pair(item: list[Any], line: int | None, builder: Builder, heads: int = 0) -> None:
    """Add two ends and what follows them, or a lone vertex."""
    has_key = len(item) == 4 and isinstance(item[3], dict)  # As a multigraph lists its edges.
    if not 0 < len(item) <= 3 and not has_key:
        raise ReadError(f"expected a pair of vertices, found {len(item):,} items", line)
    if len(item) == 1 or (len(item) == 2 and isinstance(item[1], dict)):
        name = name_of(item[0], line)
        builder.vertex(
            name, line, **vertex_keywords(name, flat(item[1]), builder) if item[1:] else {}
        )
        return
    stated = details(item[-1], builder) if item[2:] else {}
    if stated.get("label") and not isinstance(item[-1], dict):
        example = f", such as {quoted(stated['label'])}."
        builder.note_once("Read what follows two names as the edge's label", example)
    builder.edge(name_of(item[0], line), name_of(item[1], line), line, heads, **stated)


def details(value: Any, builder: Builder) -> dict[str, Any]:
    """The keywords of `Builder.edge` from a number, a text or a dictionary."""
    if isinstance(value, dict):
        return edge_keywords(flat(value), builder) if value else {}
    weight = number(value)
    return {"label": text_of(value)} if weight is None else {"weight": weight}


def _add_words(words: list[str], line: int | None, builder: Builder) -> None:
    """A flat list is one pair, or has an edge in each item: a-b, a -> b, 'a b' or ab."""
    lines = [(line or 1, word) for word in words]
    if all(len(word) == 2 and set(word) <= builder.vertices.keys() for word in words):
        for word in words:
            builder.edge(word[0], word[1], line)
        builder.transcript.explain(line, *words)
    elif links.recognises(lines):
        arrows.add_rows(arrows.rows_in(lines, builder), builder)
    elif len(words) == 2 or (len(words) == 3 and number(words[2]) is not None):
        add_pair(words, line, builder)
    elif rows := runs.rows_in([(line or 1, ", ".join(words))], builder):
        for _, cells in rows:
            add_pair(cells, line, builder)
        builder.transcript.explain(line, *words)
    else:
        raise ReadError(f"expected pairs of vertices, found a plain list of {len(words):,}", line)


def _add_table(items: list[Any], called: str, builder: Builder) -> bool:
    """Add lists that are not one edge each: a matrix, neighbours by index, or two columns."""
    overrides = builder.overrides
    forced = overrides.matrix or overrides.format == "matrix"
    if not items or not all(isinstance(item, list) for item in items):
        return False
    widths = set(map(len, items))
    is_listed = "adj" in called.lower() or overrides.format == "adjlist"
    are_tuples = isinstance(items[0], Items) and items[0].bracket == "("
    is_long = len(items) > _MOST_CHECKED and not is_listed
    only_pairs = overrides.format == "pairs" or (widths == {2} and (are_tuples or is_long))
    if only_pairs and not forced:
        return False
    if not all(map(is_flat, items)):
        return (is_listed or widths != {2}) and _add_weighted_lists(items, builder)
    rows = [(line_of(item) or 1, [str(cell) for cell in item]) for item in items]
    if len(items) == 2 and len(widths) == 1 and min(widths) > 3:
        builder.notes.append("Read the two lists as the edges' sources and their targets.")
        for u, v in zip(rows[0][1], rows[1][1], strict=True):
            builder.edge(u, v, rows[0][0])
        return True
    if (
        not forced
        and (is_listed or len(items) > 2 or widths != {2})
        and _add_by_index(rows, is_listed, builder)
    ):
        return True
    may_be_matrix = forced or widths != {2} or len(items) == 2
    return may_be_matrix and 0 not in widths and matrix.read_rows(rows, ",", builder, first=0)


def _add_weighted_lists(items: list[list[Any]], builder: Builder) -> bool:
    """List i has a neighbour and a weight for each edge at vertex i."""
    pairs = [pair for item in items for pair in item]
    if not all(isinstance(pair, list) and len(pair) == 2 and is_flat(pair) for pair in pairs):
        return False
    if not all(is_count(str(v)) and int(v) < len(items) for v, _ in pairs):
        return False
    for u, item in zip(builder.numbered(len(items), 0, line_of(items)), items, strict=True):
        for v, weight in item:
            add_pair([u, v, weight], line_of(item), builder)
    builder.notes.append("Read each list as one vertex's neighbours and weights, counting from 0.")
    return True


def _add_by_index(rows: list[Row], is_listed: bool, builder: Builder) -> bool:
    """List i has the neighbours of vertex i, if that fits and edges would not."""
    if not all(all(map(is_count, cells)) and len(set(cells)) == len(cells) for _, cells in rows):
        return False
    like_edges = all(len(cells) in (2, 3) for _, cells in rows)
    for first in (0, 1):
        arcs = {(i, int(v)) for i, (_, cells) in enumerate(rows, first) for v in cells}
        within = all(first <= v < first + len(rows) and u != v for u, v in arcs)
        mutual = all((v, u) in arcs for u, v in arcs)
        if within and (mutual or is_listed or (first == 0 and not like_edges)):
            names = builder.numbered(len(rows), first, rows[0][0])
            for u, (line, cells) in zip(names, rows, strict=True):
                for v in cells:
                    builder.edge(u, names[int(v) - first], line)
            note = f"Read each list as one vertex's neighbours, counting from {first}."
            builder.chose("format", "adjlist", note, {"pairs": "Read each list as an edge"})
            return True
    return False
