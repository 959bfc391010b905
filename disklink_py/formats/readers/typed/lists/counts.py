"""A first line that gives the numbers of vertices and edges, as in contest input and METIS."""

from __future__ import annotations

from .....errors import ReadError
from .....model import counted
from .....text.numbers import is_count, number
from .... import limits
from ....builder import Builder
from ....values import quoted
from ..rows.cells import Row, filled, names_in
from ..rows.text import Text


def counts_in(row: Row) -> list[int]:
    """The row's numbers, if it could be a count line."""
    cells = filled(row[1])
    return [int(cell) for cell in cells] if len(cells) <= 4 and all(map(is_count, cells)) else []


def note_count(row: Row, what: str, builder: Builder) -> None:
    """Record that a line was read as counts."""
    line, cells = row
    builder.transcript.explain(line, *cells)
    note = f"Read line {line} as a count line: {what}."
    builder.chose("count_line", True, note, {False: f"Read line {line} as part of the graph"})


def without_count_line(rows: list[Row], builder: Builder) -> list[Row]:
    """The rows that are edges. The vertices that a count line declares are added."""
    forced = builder.overrides.count_line
    if forced is False or not rows:
        return rows
    if not counts_in(rows[0]):
        if forced:
            found = quoted(" ".join(rows[0][1]))
            raise ReadError(
                f"expected the numbers of vertices and edges, found {found}", rows[0][0]
            )
        return rows
    if cases := _test_cases(rows):
        own, forced = cases[builder.pick(len(cases))], True
        for line, cells in (row for row in rows if not own[0][0] <= row[0] <= own[-1][0]):
            builder.transcript.explain(line, *cells)
        rows = own
    line, counts, body = rows[0][0], counts_in(rows[0]), rows[1:]
    if len(counts) == 1 and body and counts_in(body[0]) == [len(body) - 1] != [0]:
        builder.transcript.explain(body[0][0], *body[0][1])
        counts, body = [counts[0], len(body) - 1], body[1:]
    if len(counts) == 3 and counts[0] == counts[1] and counts[2] == len(body):
        counts = counts[1:]  # Rows, columns and entries of a matrix.
    n, m = counts[0], counts[1] if counts[1:] else None
    edges = body if m is None else _without_extras(n, m, body)
    names = names_in(edges, 0, 1)
    top = max(map(int, names), default=0) if all(map(is_count, names)) else None
    if m is None and n == len(body) and (top is None or not n - 1 <= top <= n):
        note_count(rows[0], counted(n, "edge"), builder)
        return body
    likely = forced or _is_likely(counts, edges, names, top)
    if not likely:
        if likely is None:
            note = f"Read line {line} as part of the graph, not as a count line."
            builder.chose("count_line", False, note, {True: f"Read line {line} as a count line"})
        return rows

    _declare(n, m, rows[0], builder)
    if top is not None and top <= n and all(name == str(int(name)) for name in names):
        builder.numbered(n, 0 if "0" in names else 1, line)
    elif len(names) != n:
        builder.notes.append(f"The edges name {counted(len(names), 'vertex', 'vertices')}.")
    if m is not None and len(edges) not in (m, 2 * m):
        builder.notes.append(f"It announces {counted(m, 'edge')}, but the text has {len(edges):,}.")
    return edges


def _declare(n: int, m: int | None, row: Row, builder: Builder) -> None:
    line = row[0]
    try:
        limits.check_vertices(n, line)
        limits.check_entries(m or 0, line)
    except ReadError as error:
        advice = "; if this line is not a count line, turn that option off"
        raise ReadError(error.cause + advice, line) from None
    edges = "" if m is None else f" and {counted(m, 'edge')}"
    note_count(row, counted(n, "vertex", "vertices") + edges, builder)


def _is_likely(
    counts: list[int], edges: list[Row], names: set[str], top: int | None
) -> bool | None:
    """Whether the counts are counts: yes, no, or None for 'probably not, but say so'."""
    n, m = counts[0], counts[1] if counts[1:] else None
    if not edges:
        return n > 0 and m == 0 and (n > limits.MAX_VERTICES or None)
    if len(names) > n or n < 2:
        return False
    widths, apart = {len(filled(cells)) for _, cells in edges}, names.isdisjoint(map(str, counts))
    huge = n if n > limits.MAX_VERTICES else m if m and m > limits.MAX_ENTRIES else 0
    if top is not None and top <= n and top * 100 < huge:
        return True  # Out of all proportion to the other names.
    if m is None:
        if 1 in widths:
            return False
        return len(names) == n if top is None else top <= n and (n <= 2 * top + 2 or None)

    agrees = m == len(edges) or (2 * m == len(edges) and _is_doubled(edges))
    if top is None:
        return (agrees or len(names) == n) and apart and not any(map(is_count, names))
    if top > n:
        return agrees and apart and len(names) == n > 2
    if len(counts) > 2 and len(counts) in widths:
        return agrees and (m > n or None)  # Just as well a weighted edge.
    if agrees or (len(counts) not in widths and widths != {1} and m > 0):
        return True
    if m > n and len(edges) > 2 and len(names) * 2 > n:
        return True
    return None if abs(m - len(edges)) <= max(2, m // 2) else False


def _is_doubled(edges: list[Row]) -> bool:
    pairs = {tuple(cells[:2]) for _, cells in edges}
    return all(pair[::-1] in pairs for pair in pairs)


def _without_extras(n: int, m: int, body: list[Row]) -> list[Row]:
    """Contests may put a value for each vertex before the edges, or a query after them."""
    if not 0 < m < len(body):
        return body
    if len(body[0][1]) == n != len(body[1][1]) and len(body) == m + 1:
        return body[1:]
    widths = {len(cells) for _, cells in body[:m]}
    after = body[m][1]
    if len(widths) == 1 and len(after) < min(widths) and counts_in(body[m]):
        is_queries = len(after) == 1 and int(after[0]) == len(body) - m - 1
        if is_queries or len(body) == m + 1:
            return body[:m]
    return body


def _test_cases(rows: list[Row]) -> list[list[Row]]:
    """Several graphs, each with a count line, after their number or before a line of zeros."""
    stated = counts_in(rows[0])
    at, end = int(len(stated) == 1), len(rows) - (counts_in(rows[-1]) == [0, 0])
    if at == 0 and end == len(rows):
        return []
    cases: list[list[Row]] = []
    limit = stated[0] if at else limits.MAX_EDGES
    while at < end and len(cases) < limit:
        counts = counts_in(rows[at])
        if not counts or counts[0] == 0:
            return []
        size = counts[1] if counts[1:] else counts[0] - 1  # A tree needs no count of edges.
        case = rows[at : at + size + 1]
        ends = (cells[:2] for _, cells in case[1:])
        if not all(
            len(e) == 2 and all(is_count(v) and int(v) <= counts[0] for v in e) for e in ends
        ):
            return []
        cases.append(case)
        at += size + 1
    return cases if at == end and (len(stated) > 1 or len(cases) == limit) else []


def read_metis(text: Text, builder: Builder) -> bool:
    """Read the rows if they are in METIS's format, where row i lists the neighbours of i."""
    rows = text.rows
    counts, body = counts_in(rows[0]), rows[1:]
    if len(counts) < 2 or not 2 < len(body) <= counts[0]:
        return False
    n, m, style, constraints = *counts[:2], (*counts, 0)[2], (*counts, 1, 1)[3]
    skip, step = style // 100 % 10 + style // 10 % 10 * constraints, 1 + bool(style % 10)
    if sum(len(cells[skip::step]) for _, cells in body) != 2 * m:
        return False
    arcs = {}
    for place, (line, cells) in enumerate(body, 1):
        # An empty line is a vertex without neighbours.
        u = str(place if len(body) == n else line - rows[0][0])
        for i in range(skip, len(cells) - step + 1, step):
            arcs[u, cells[i]] = (line, number(cells[i + 1]) if step == 2 else None)
    if len(arcs) != 2 * m or not all(u != v and (v, u) in arcs for u, v in arcs):
        return False
    _declare(n, m, rows[0], builder)
    builder.notes.append("Read each further line as one vertex's neighbours, as METIS does.")
    builder.attributes["format"] = "adjlist"
    builder.numbered(n, 1, rows[0][0])
    for (u, v), (line, weight) in arcs.items():
        if int(u) < int(v):
            builder.edge(u, v, line, 0, weight)
        else:
            builder.transcript.explain(line, v, str(weight))
    return True
