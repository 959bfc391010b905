"""What a piece of data means as a graph: pairs, a matrix, neighbours by vertex, or records."""

from __future__ import annotations

import re
from typing import Any

from ..errors import ReadError
from . import literals, records
from .builder import Builder
from .literals import Compound, Fields, line_of, name_of
from .placing import weight_in
from .values import is_count, number, quoted, text_of

_LINES_UP_TO = 5_000_000
"""Characters of JSON that are worth reading again slowly, to find a fault's line."""
_SAVED = re.compile(r'"format"\s*:\s*"disklink"')


def read(text: str, builder: Builder) -> None:
    """Read JSON, or data in any notation like it."""
    try:
        data = literals.strict_json(text, parse_int=str, parse_float=str, parse_constant=str)
    except ReadError:
        if _SAVED.search(text):
            raise
        data = literals.parse(text)
    if isinstance(data, dict) and data.get("format") == "disklink":
        from . import saved

        saved.read(text, builder)
        return
    try:
        add(data, builder)
    except ReadError as error:
        if error.line is None and len(text) < _LINES_UP_TO:
            add(literals.parse(text), Builder("json", builder.overrides))
        raise


def add(data: Any, builder: Builder) -> None:
    """Add the graph that the data stands for."""
    builder.attributes["format"] = "pairs"
    data = _unwrapped(data, builder)
    if isinstance(data, list):
        add_list(data, builder)
    elif not isinstance(data, dict):
        raise ReadError("expected a list or a dictionary", 1)
    elif parts := records.parts_of(data):
        records.add_vertices(data, parts, builder)
        if not records.add_edges(data, parts, builder):
            add_list(parts.edges, builder, declared=True)
    else:
        _add_neighbours(data, builder)


def _unwrapped(data: Any, builder: Builder) -> Any:
    """The data inside wrappers such as {"graph": …} and edges = …"""
    while isinstance(data, dict) and not records.parts_of(data):
        held = {key: value for key, value in data.items() if isinstance(value, list | dict)}
        graphs = data.get("graphs")
        wrapper = next(
            (key for key in ("elements", "graph", "network", "data") if key in held), None
        )
        if isinstance(graphs, list) and graphs and isinstance(graphs[0], dict):
            data = graphs[builder.pick(len(graphs))]
        elif len(held) == 1 and isinstance(data, Fields) and data.assigned:
            (data,) = held.values()
        elif (
            wrapper
            and not _is_flat(held[wrapper])
            and (len(held) == 1 or records.holds(held[wrapper]))
        ):
            data = held[wrapper]
        else:
            break
    if (
        isinstance(data, list)
        and data
        and all(isinstance(d, dict) and records.parts_of(d) and "id" not in d for d in data)
    ):
        return data[builder.pick(len(data))]
    return data


def _is_flat(value: Any) -> bool:
    values = value.values() if isinstance(value, dict) else value
    return not any(isinstance(inner, list | dict) for inner in values)


def add_list(items: list[Any], builder: Builder, declared: bool = False) -> None:
    """Add a list: of records, of pairs, of a matrix's rows, or of edges written as text."""
    line = line_of(items)
    if items and all(isinstance(item, dict) for item in items):
        records.add_mixed(items, builder)
    elif items and _is_flat(items):
        _add_words([name_of(item, line) for item in items], line, builder)
    elif declared or not _add_table(items, builder):
        if len(items) == 2 and _is_vertices_and_edges(*items):
            items = [*([name] for name in items[0]), *items[1]]
        for i, item in enumerate(items):
            after = items[i + 1] if i + 1 < len(items) else None
            if isinstance(item, list):
                _add_pair(
                    [*item, after] if len(item) == 2 and number(after) is not None else item,
                    line_of(item),
                    builder,
                )
            elif not (
                i
                and number(item) is not None
                and isinstance(items[i - 1], list)
                and len(items[i - 1]) == 2
            ):
                raise ReadError(f"expected a pair of vertices, found {quoted(item)}", line)


def _is_vertices_and_edges(first: Any, second: Any) -> bool:
    both = isinstance(first, list) and isinstance(second, list)
    return both and _is_flat(first) and bool(second) and all(isinstance(e, list) for e in second)


def _add_pair(item: list[Any], line: int | None, builder: Builder) -> None:
    if not 0 < len(item) <= 4 or (len(item) == 4 and not isinstance(item[3], dict)):
        raise ReadError(f"expected a pair of vertices, found {len(item):,} items", line)
    if len(item) == 1:
        builder.vertex(name_of(item[0], line), line)
        return
    weight, label = _details(item[-1]) if item[2:] else (None, None)
    if label and not isinstance(item[-1], dict):
        example = f", such as {quoted(label)}."
        builder.note_once("Read what follows two names as the edge's label", example)
    builder.edge(name_of(item[0], line), name_of(item[1], line), line, 0, weight, label)


def _details(value: Any) -> tuple[float | None, str | None]:
    """A weight and a label from a number, a text or a dictionary."""
    if isinstance(value, dict):
        return weight_in(value), text_of(value.get("label"))
    weight = number(value)
    return weight, text_of(value) if weight is None else None


def _add_words(words: list[str], line: int | None, builder: Builder) -> None:
    """A flat list is one pair, or has an edge in each item: a-b, a -> b, 'a b' or ab."""
    from .typed import arrows, runs

    lines = [(line or 1, word) for word in words]
    if arrows.recognises(lines):
        arrows.read(arrows.rows_in(lines), builder)
    elif len(words) == 2 or (len(words) == 3 and number(words[2]) is not None):
        _add_pair(words, line, builder)
    elif rows := runs.rows_in([(line or 1, ", ".join(words))], builder):
        for _, cells in rows:
            _add_pair(cells, line, builder)
    else:
        raise ReadError(f"expected pairs of vertices, found a plain list of {len(words):,}", line)


def _add_table(items: list[Any], builder: Builder) -> bool:
    """Add lists that are not one edge each: a matrix, neighbours by index, or two columns."""
    widths = {len(item) if isinstance(item, list) else -1 for item in items}
    forced = builder.overrides.matrix or builder.overrides.format == "matrix"
    if not items or -1 in widths or (widths == {2} and len(items) > 2 and not forced):
        return False
    if not all(isinstance(cell, str | bool | None) for item in items for cell in item):
        return False
    rows = [(line_of(item) or 1, [str(cell) for cell in item]) for item in items]
    numeric = all(is_count(cell) for _, cells in rows for cell in cells)
    if builder.overrides.format == "pairs" and not forced:
        return False
    if len(items) == 2 and len(widths) == 1 and min(widths) > 3:
        builder.notes.append("Read the two lists as the edges' sources and their targets.")
        for u, v in zip(rows[0][1], rows[1][1], strict=True):
            builder.edge(u, v, rows[0][0])
        return True
    if numeric and not forced and _add_by_index(rows, widths, builder):
        return True
    from .typed import matrix

    return 0 not in widths and matrix.read(rows, ",", builder, first=0)


def _add_by_index(rows: list[tuple[int, list[str]]], widths: set[int], builder: Builder) -> bool:
    """List i has the neighbours of vertex i."""
    if widths == {2} or any(len(set(cells)) < len(cells) for _, cells in rows):
        return False
    for first in (0, 1):
        arcs = {(str(i), v) for i, (_, cells) in enumerate(rows, first) for v in cells}
        within = all(first <= int(v) < first + len(rows) and u != v for u, v in arcs)
        if within and (
            all((v, u) in arcs for u, v in arcs) or (first == 0 and not widths <= {2, 3})
        ):
            for u, (line, cells) in zip(
                builder.numbered(len(rows), first, None), rows, strict=True
            ):
                for v in cells:
                    builder.edge(u, v, line)
            note = f"Read each list as one vertex's neighbours, counting from {first}."
            builder.chose("format", "adjlist", note, {"pairs": "Read each list as an edge"})
            return True
    return False


def _add_neighbours(data: dict[str, Any], builder: Builder) -> None:
    """A dictionary from each vertex to its neighbours, or from each edge to its weight."""
    line = line_of(data)
    if not _is_adjacency(data):
        raise ReadError(
            'found no graph: expected "nodes" and "edges", or lists of neighbours', line
        )
    for u, value in data.items():
        if not (isinstance(u, Compound) and not isinstance(value, list | dict)):
            builder.vertex(str(u), line)
    for u, value in data.items():
        at = line_of(value) or line
        if isinstance(value, dict):
            for v, details in value.items():
                builder.edge(str(u), str(v), at, 0, *_details(details))
        elif isinstance(value, list):
            for v in value:
                weighted = isinstance(v, list) and len(v) == 2 and name_of(u, at)[:1] != "("
                _add_pair([str(u), *v] if weighted else [str(u), v], at, builder)
        elif isinstance(u, Compound):
            _add_pair([*u.parts, value], at, builder)
        elif value is not None:
            builder.edge(str(u), name_of(value, at), at)


def _is_adjacency(data: dict[str, Any]) -> bool:
    """Any JSON object maps keys to values, so this must look like a graph and nothing else."""
    values = [value for value in data.values() if value is not None and value != []]
    if all(isinstance(value, list) for value in values):
        return True
    if all(isinstance(value, dict) for value in values):
        inner = [details for value in values for details in value.values()]
        return all(isinstance(details, dict) or number(details) is not None for details in inner)
    if not all(isinstance(value, str) for value in values):
        return False
    return all(isinstance(key, Compound) for key in data) or any(value in data for value in values)
