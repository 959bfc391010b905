"""Edges drawn with dashes and arrows: a-b, a -> b -> c, a -> b, c, and several to a line."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from .....errors import ReadError
from .....text.numbers import number
from .... import limits
from ....builder import Builder
from ....values import quoted
from ..lists.counts import without_count_line
from ..lists.edges import note_label
from ..rows.annotations import annotation
from ..rows.cells import SPACE, Row, cut, filled, masked, split, uncommented
from ..rows.lines import Line
from ..rows.text import Text
from ..tables.columns import key, named_ends
from .endings import AFTER, Endings
from .links import DASH, DASHED, LINK, TO, recognises

SYNTAX = "from|to|is|goes|adjacent|(?:connect|link|join|point|lead)(?:s|ed)"
_SIMPLE = re.compile(r" *(\w++) *(?:(--?>|→)|--?) *(\w++)(?::? ++([\d.]++))? *")
_FORWARD, _BACKWARD = re.compile("[>→↔⇒⇔⟶⟷➔➜➝]"), re.compile("[<←↔⇔⟵⟷]")


class _Chain(NamedTuple):
    """The text between a statement's links, and each link with the label inside it."""

    line: int
    sides: list[str]
    links: list[tuple[str, str]]


def read(text: Text, builder: Builder) -> bool:
    if not recognises(text.lines):
        return False
    rows = _without_header(rows_in(text.lines, builder), builder)
    return add_rows(without_count_line(rows, builder), builder)


def _without_header(rows: list[Row], builder: Builder) -> list[Row]:
    """Without a first edge that goes 'From -> To'."""
    if len(rows) < 2:
        return rows
    (line, cells), body, is_header = rows[0], rows[1:], builder.overrides.header
    if is_header is None:
        ends = named_ends([key(cell) for cell in cells[:2]])
        is_header = bool(ends and ends[2]) and not any({*cells[:2]} & {*c[:2]} for _, c in body)
    if not is_header:
        return rows
    builder.chose("header", True, f"Read line {line} as a header.", {False: "Read it as an edge"})
    builder.transcript.explain(line, *cells)
    return body


def rows_in(lines: list[Line], builder: Builder) -> list[Row]:
    """A row for each edge (its ends, what follows it, its number of arrowheads) or lone name."""
    if simple := _simple_rows(lines):
        builder.transcript.took_whole(simple)
        return simple
    texts = [(line, uncommented(text).strip().rstrip(",;").strip()) for line, text in lines]
    if all(TO.match(text) and not LINK.search(text) for _, text in texts):
        texts = [(line, TO.sub(r"\1 -> ", text)) for line, text in texts]
    chains = [_chain(line, part) for line, text in texts for part in _statements(text)]
    chains = _with_dashed_weights(chains)
    endings = Endings([chain.sides for chain in chains if chain.links])
    rows: list[Row] = []
    for chain in chains:
        if chain.links:
            for row in _edges(chain, endings, builder):
                rows.append(row)
                limits.check_entries(len(rows), chain.line)
        elif chain.sides[0] not in ("{", "}"):  # Left from copying part of a DOT file.
            rows += _unlinked((chain.line, chain.sides[0]), endings.spaced, builder)
    return rows


def _with_dashed_weights(chains: list[_Chain]) -> list[_Chain]:
    """Where every line goes 'a - b - 5' and no name is a number, the 5 is a weight."""
    for _, sides, links in chains:
        is_valued = [number(side) is None for side in sides] == [True, True, False]
        if not is_valued or links[1][0] not in "-–":
            return chains
    return [_Chain(line, sides[:2], [(links[0][0], sides[2])]) for line, sides, links in chains]


def _simple_rows(lines: list[Line]) -> list[Row]:
    """A quick way through lists in which each line is two words, a link and perhaps a weight."""
    rows = []
    for line, text in lines:
        found = _SIMPLE.fullmatch(text)
        if found is None:
            return []
        u, arrow, v, weight = found.groups("")
        rows.append((line, [u, v, weight, "1" if arrow else "0"]))
    if any(cells[2] for _, cells in rows):
        # The numbers might be neighbours, or the ends of names, unless sources recur as targets.
        sources, targets = ({cells[i] for _, cells in rows} for i in (0, 1))
        if len(sources) == len(rows) or 2 * len(sources & targets) <= len(targets):
            return []
    return rows


def add_rows(rows: list[Row], builder: Builder) -> bool:
    """Add the rows that `rows_in` gave."""
    for line, cells in rows:
        if len(cells) == 4:
            u, v, after, heads = cells
            if after:
                builder.edge(u, v, line, int(heads), **annotation((line, after), builder))
            else:
                builder.edge(u, v, line, int(heads))
        elif len(cells) == 2:
            builder.edge(cells[0], cells[1], line)
        else:
            builder.vertex(cells[0], line)
    return True


def _edges(chain: _Chain, endings: Endings, builder: Builder) -> Iterator[Row]:
    line, sides, links = chain
    last, after = endings.parted(sides[-1])
    if after[:1].isalpha() and "=" not in after and sides[-1] == f"{last} {after}":
        note_label(after, line, builder)
    groups = [*(_names((line, side)) for side in sides[:-1]), endings.names((line, last))]
    if not all(groups[:-1]) or not (groups[-1] or endings.lists_neighbours):
        raise ReadError(f"a name is missing beside {quoted(links[0][0])}", line)
    if not groups[-1]:
        yield from ((line, [name]) for name in groups[0])
    for (link, inside), tails, heads in zip(links, groups, groups[1:], strict=False):
        forward, backward = bool(_FORWARD.search(link)), bool(_BACKWARD.search(link))
        limits.check_entries(len(tails) * len(heads), line)
        for u in tails:
            for v in heads:
                ends = [v, u] if backward and not forward else [u, v]
                yield line, [*ends, inside or after, str(forward + backward)]


def _statements(text: str) -> Iterator[str]:
    """The chains in a line. A comma or a space separates two only if both have a link."""
    for part in cut(text, ";"):
        has_link = LINK.search if LINK.search(masked(part)) else DASHED.match
        pieces = cut(part, ",")
        if sum(bool(has_link(masked(piece))) for piece in pieces) < 2:
            pieces = [part]
        for piece in pieces:
            words = cut(piece, r"\s")
            yield from words if all(_is_edge(masked(word)) for word in words) else [piece]


def _is_edge(word: str) -> bool:
    found = LINK.search(word) or DASH.search(word)
    return found is not None and found.start() > 0 and found.end() < len(word)


def _chain(line: int, text: str) -> _Chain:
    mask = masked(text)
    found = list(LINK.finditer(mask))
    if not found:
        after = AFTER.search(mask)
        found = list(DASH.finditer(mask, 0, after.start() if after else len(mask)))
    sides, links, at = [], [], 0
    for link in found:
        sides.append(text[at : link.start()].strip())
        links.append((link[0], text[slice(*link.span(link.lastgroup))] if link.lastgroup else ""))
        at = link.end()
    return _Chain(line, [*sides, text[at:].strip()], links)


def _names(side: Line) -> list[str]:
    return filled(split(side, ","))


def _unlinked(line: Line, spaced: bool, builder: Builder) -> list[Row]:
    """A line without a link: a lone name, or an edge typed in another way."""
    mask = masked(line[1])
    mark = next((mark for mark in "\t," if mark in mask), "\t" if spaced else SPACE)
    cells = filled(split(line, mark))
    is_weighted = len(cells) == 3 and number(cells[2]) is not None and number(cells[0]) is None
    if len(cells) > 2 and not is_weighted:
        raise ReadError(f"expected names with a dash or arrow, found {quoted(line[1])}", line[0])
    if len(cells) > 1 and not all(cell.isdigit() for cell in cells):
        builder.note_once("Read a mix of separators", f", first on line {line[0]}.")
    return [(line[0], [*cells, "0"] if is_weighted else cells)] if cells else []
