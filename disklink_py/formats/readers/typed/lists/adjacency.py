"""Rows that list a vertex and its neighbours, and rows with a relation in the middle."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .....errors import ReadError
from .....text.numbers import NUMBER, is_count, number
from ....builder import Builder
from ....values import quoted
from ..rows.annotations import annotation
from ..rows.cells import SPACE, Row, cut, filled, masked, shapes, split, uncommented
from ..rows.lines import Line, sample
from ..rows.text import Text
from .edges import note_lone

_SPACED_COLON = re.compile(r":(?:\s|\Z)")
_TIGHT_COLON = re.compile(r"[^\s:,;]+:(?!//)[^:]*")
_LISTED = re.compile(r"\s*(?![\[{])([^\s,;]+)\s+([\[{][^:=]*[\]}])\s*\Z")
_WEIGHTED = re.compile(rf"(.+?) ?(?:\(({NUMBER})\)|[:=] ?({NUMBER}))|\((.+), ?({NUMBER})\)")
_SPACED_WEIGHTS = re.compile(r"(?:\s*+[^\W\d]\w*+ [\d.]++,?)*+\s*")
_ITEM = re.compile(r"\s*[-*]\s+|\s+")
_NOBODY = frozenset(["", "-", "∅", "(none)", "None", "NULL", "null", "nil", "[]", "{}"])
_RELATIONS = frozenset(["pp", "pd", "knows", "likes", "follows", "and", "calls", "uses", "imports"])
_AS_LISTS = "Read each line as a vertex and its neighbours"
_AS_EDGES = "Read each line as one edge"


def has_colons(lines: list[Line]) -> bool:
    """Whether lines go 'a: b c', and the colon is not part of a name or before a weight."""
    texts = shapes(lines)
    spaced = [text for text in texts if _SPACED_COLON.search(text)]
    if not spaced:
        if all(_LISTED.match(text[:2000]) for _, text in sample(lines)):
            return True
        tight = [text for text in texts if _TIGHT_COLON.fullmatch(text)]
        return bool(tight) and all(_TIGHT_COLON.fullmatch(t) or t.isalnum() for t in texts)
    heads = [_SPACED_COLON.split(text, 1) for text in spaced]
    if all(head.lower() == "from" and " to: " in rest.lower() for head, rest in heads):
        return False
    if any(re.search(r"[,;\t]|->|--|→| [-–] ", head) for head, _ in heads):
        return False
    if all(re.search("[ -]", head) and number(rest) is not None for head, rest in heads):
        return False
    # Other lines may be indented neighbours, lone names, or one title.
    indented = sum(bool(_ITEM.match(text)) for _, text in sample(lines) if ":" not in text)
    others = sum(" " in text and ":" not in text for text in texts) - indented
    return others <= 0 or (others == 1 and len(spaced) > 1)


def read_colons(whole: Text, builder: Builder) -> bool:
    """Lines of 'a: b c' or 'a: b, c', or a vertex with its neighbours indented below it."""
    lines = whole.lines
    if not has_colons(lines):
        return False
    entries: list[tuple[int, str, str]] = []
    owner, indent = None, 0
    for line, text in _entries(lines):
        mask = masked(text)
        colon = _SPACED_COLON.search(mask) or re.search(":", mask)
        is_weighted = (
            colon and number(text[colon.end() :]) is not None and text[: indent + 1].isspace()
        )
        if owner is not None and _ITEM.match(text) and (is_weighted or not colon):
            entries.append((line, owner, text.strip().lstrip("-*") + ","))
        elif colon:
            name = " ".join(split((line, text[: colon.start()]), "\t"))
            entries.append((line, name, text[colon.end() :]))
            owner = None if text[colon.end() :].strip() else name
            indent = len(text) - len(text.lstrip())
        elif listed := _LISTED.match(text):
            entries.append((line, listed[1], listed[2]))
        elif line > lines[0][0] or not re.fullmatch(r"\s*(?:[Nn]=)?\d+\s*", text):
            entries.append((line, text.strip(), ""))
            if " " in text.strip():
                note_lone(text.strip(), line, builder)
    heads = {name for _, name, _ in entries}
    spaced = any(" " in name for name in heads)
    commas = any("," in masked(rest).rstrip(", ") for _, _, rest in entries)
    for line, name, _ in entries:
        if not name:
            raise ReadError("a name is missing before the colon", line)
        builder.vertex(name, line)
    if not spaced and all(_SPACED_WEIGHTS.fullmatch(rest) for _, _, rest in entries):
        entries = [(n, name, re.sub(r"(?<=\w) (?=[\d.])", ":", rest)) for n, name, rest in entries]
    rows: list[Row] = []
    for line, name, rest in entries:
        # Where other lines have commas, a line without any has one name.
        words = (word for word in rest.split() if len(word) > 2 and word[0].isalpha())
        is_one = spaced or (commas and not heads.issuperset(words))
        rows.append((line, [name, *_neighbours((line, rest), is_one)]))
    for line, (name, *others) in rows:
        for cell in others:
            weighted = None if cell in heads else _WEIGHTED.fullmatch(cell)
            if weighted:
                other, weight = filled(list(weighted.groups("")))
                builder.edge(name, other.strip("'\""), line, 0, number(weight))
            elif cell in heads or cell not in _NOBODY:
                builder.edge(name, cell, line)
    builder.attributes["format"] = "adjlist"
    return True


def _entries(lines: list[Line]) -> Iterator[Line]:
    """Each vertex's text, where a line may have several: 'a: b, c; b: c'."""
    for line, text in lines:
        parts = cut(uncommented(text), ";")
        several = len(parts) > 1 and all(":" in masked(part) for part in parts)
        yield from ((line, part) for part in (parts if several else [uncommented(text)]))


def _neighbours(line: Line, spaced: bool) -> list[str]:
    text = line[1].strip().rstrip(";").strip()
    if text[:1] + text[-1:] in ("[]", "{}"):
        text = text[1:-1]
    text = re.sub(r"\s*(?:-+>|→|=>)\s*(?:(?i:null|nullptr|none|nil|/)\Z)?", ",", text)
    mask = masked(text)
    mark = next((mark for mark in ",;\t" if mark in mask), "\t" if spaced else SPACE)
    if mark == SPACE:
        text = re.sub(r"(?<=\w) (?=\([\d.]+\))", "", text)
    return filled(split((line[0], text), mark))


def guess_rows(text: Text, builder: Builder) -> bool:
    if _are_plainly_edges(text) or not _is_adjacency(_table(text)):
        return False
    builder.chose("format", "adjlist", f"{_AS_LISTS}.", {"edgelist": _AS_EDGES})
    return read_rows(text, builder)


def guess_triples(text: Text, builder: Builder) -> bool:
    if _are_plainly_edges(text) or not _is_triples(_table(text)):
        return False
    note = "Read each line as a source, a relation and its targets."
    builder.chose("format", "triples", note, {"edgelist": _AS_EDGES})
    return read_rows(text, builder, triples=True)


def read_rows(text: Text, builder: Builder, triples: bool = False) -> bool:
    builder.attributes["format"] = "triples" if triples else "adjlist"
    for line, row in text.rows:
        cells = filled(row)
        if triples and len(cells) == 2:
            raise ReadError("expected a source, a relation and a target", line)
        relation = annotation((line, cells[1]), builder) if triples and cells[1:] else {}
        for name in cells[:1]:
            builder.vertex(name, line)
        for name in cells[1 + triples :]:
            builder.edge(cells[0], name, line, **relation)
    return True


def _table(text: Text) -> list[list[str]]:
    return [cells for _, row in text.rows if (cells := filled(row))]


def _are_plainly_edges(text: Text) -> bool:
    """A quick way out for pairs, and for long weighted lists."""
    some = [cells for _, cells in sample(text.rows)]
    weighted = all(len(cells) == 3 and number(cells[2]) is not None for cells in some)
    is_long = len(some) < len(text.rows)
    return (weighted and is_long) or max(text.widths) < 3


def _is_triples(table: list[list[str]]) -> bool:
    wide = [cells for cells in table if len(cells) > 1]
    if not wide or any(len(cells) == 2 for cells in wide):
        return False
    sources, middles = {cells[0] for cells in table}, {cells[1] for cells in wide}
    targets = {name for cells in wide for name in cells[2:]}
    if not middles.isdisjoint(sources | targets):
        return False
    if all(number(cell) is not None for cell in middles):
        return not any(number(name) is not None for name in sources) and bool(sources & targets)
    if any(not cell[0].islower() for cell in middles) and len(middles) * 2 > len(wide):
        return False
    if all(number(name) is not None for name in targets) and not middles <= _RELATIONS:
        return False
    short = all(len(cell) == 1 for cell in middles)
    return not short and (bool(sources & targets) or middles <= _RELATIONS)


def _is_adjacency(table: list[list[str]]) -> bool:
    """Each vertex must head one row at most, and what follows two names must be names too."""
    heads = {cells[0] for cells in table}
    listed = {name for cells in table for name in cells[1:]}
    extras = {name for cells in table for name in cells[2:]}
    if len(heads) < len(table) or len(table) < 2 or not extras:
        return False
    widths = {len(cells) for cells in table}
    if all(map(is_count, heads | listed)):
        arcs = {(cells[0], name) for cells in table for name in cells[1:]}
        if len(widths - {1}) == 1:
            # Rows of one width may be weighted edges, where nobody would list an end on its own.
            needless = any(len(cells) == 1 and cells[0] in listed for cells in table)
            return (needless and listed <= heads) or all((v, u) in arcs for u, v in arcs)
        return listed <= heads or (max(widths) > 3 and len(widths - {1}) > 1 + (2 not in widths))
    if any(number(name) is not None for name in extras):
        return False
    if len(listed & heads) >= 0.9 * len(listed):
        return True
    if max(map(len, heads | listed)) <= 2:
        seconds = {cells[1] for cells in table if cells[1:]}
        return len(widths - {1}) > 1 or not extras.isdisjoint(heads | seconds)
    return False


def third_names(text: Text, builder: Builder) -> None:
    """A vertex's name where a label should be means that the names are not what they seem."""
    rows = text.rows
    if _are_plainly_edges(text):
        return
    names = {name for _, cells in rows for name in cells[:2]}
    for line, cells in rows:
        if any(cells[2:3]) and cells[2] in names and number(cells[2]) is None:
            if text.delimiter != SPACE:
                note = "Read each line as one edge, though some have a third vertex's name."
                builder.chose("format", "edgelist", note, {"adjlist": _AS_LISTS})
                return
            raise ReadError(
                f"cannot tell where the names end in {quoted(' '.join(cells))}; put commas or "
                "tabs between names that have spaces, or name the format (edgelist or adjlist)",
                line,
            )
