"""Refuses text that is no list. Any line splits into words, so reading alone proves nothing.

A name is judged by its shape, and excused if other lines use it too or if it has quotes.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple, TypeAlias

from .....errors import ReadError
from ....builder import Builder
from ....transcript import Statement
from ....values import quoted
from ..rows import brackets
from ..rows.cells import SPACE, Row
from ..rows.lines import Line, sample
from ..rows.text import Text
from . import shapes
from .shapes import CODE, HEADINGS, NAMES, PROSE, STEPS, Leeway

Doubt: TypeAlias = Callable[[Text, Builder], None]
"""Looks at a text and what was read from it, and raises or leaves a note if they are suspect."""

_SHARE = 3
"""Text is refused if one row in so many is faulty."""
_STATEMENT_SHARE = 9
"""Only some of a program's lines are unmistakable, so fewer of those will do."""
_MOST_BARS = 5
"""In a row of a document's table of edges, unless its header names the two ends."""
_MOST_CELLS = 50
_ARROW = re.compile("[>→←↔⇒⇔⟶⟵⟷➔➜➝]|<[-–—]")
_GRAPH_WORDS = re.compile(
    r"(?i)edge|graph|adj|link|arc|node|vert|tree|root|parent|matri|pair|array|tensor|connect|\b[gve]\b"
)


class _Fault(NamedTuple):
    line: int
    text: str
    what: str


def check(whole: Text, text: Text, builder: Builder, doubts: Iterable[Doubt]) -> None:
    """Refuse a program, and then whatever raises a doubt about the part that was read last."""
    some = sample(whole.written)
    found = [line for line in some if shapes.of_line(line[1])]
    is_many = found and (len(found) * _STATEMENT_SHARE >= len(some) or found[0] == some[0])
    code = "\n".join(written for _, written in some) if is_many else ""
    if is_many and not (brackets.SCRIPT.search(code) and re.search(r"\.add_|Graph\([^)]", code)):
        raise _refusal(shapes.of_line(found[0][1]) or CODE, found[0])
    for doubt in doubts:
        doubt(text, builder)


def _refusal(what: str, line: Line) -> ReadError:
    return ReadError(
        f"this looks like {what}, not a list of edges: {quoted(line[1].strip())}; "
        "to read it as one all the same, name the format (--from edgelist)",
        line[0],
    )


def prose(text: Text, _: Builder) -> None:
    """Sentences show by their small words, where no split into rows can be trusted."""
    some = sample(text.lines)
    wordy = [line for line in some if shapes.small_words(line[1].split(None, _MOST_CELLS)) > 1]
    if 2 * len(wordy) > len(some):
        raise _refusal(PROSE, wordy[0])


def names(text: Text, builder: Builder, leeway: Leeway | None = None, labels: bool = False) -> None:
    """Names are short, unless arrows or a sheet's cells show that this is a list."""
    some = sample(text.lines)
    is_marked = text.is_sheet or 2 * sum(bool(_ARROW.search(t)) for _, t in some) > len(some)
    leeway, statements = leeway or (STEPS if is_marked else NAMES), builder.transcript.statements
    if any(
        shapes.of_name(n, False, leeway) for _, c in _rows(sample(statements), labels) for n in c
    ):
        rows = _rows(statements, labels)
        known = _recurring(rows)
        faults = [
            _Fault(line, name, what)
            for line, cells in sample(rows)
            for name in cells[:_MOST_CELLS]
            if (what := shapes.of_name(name, not known.isdisjoint([name, *cells[:2]]), leeway))
        ]
        _refuse_if_many(faults, len(sample(rows)), text.written or text.lines)


def labels(text: Text, builder: Builder) -> None:
    """Where spaces part the names, one sentence would already give vertices such as 'The'."""
    if text.delimiter != SPACE and not text.is_sheet:
        names(text, builder, labels=True)
    rows = text.rows if text.delimiter == SPACE else []
    some = [(line, cells) for line, cells in sample(rows) if cells[1:]]
    if not any(shapes.of_words(cells, False) for _, cells in some):
        return
    known = _recurring([(line, [*cells[:2], " ".join(cells[2:])]) for line, cells in rows])
    targets = {name for _, cells in rows for name in cells[1:2]}
    faults = []
    for line, cells in some:
        label = " ".join(cells[2:])
        what = shapes.of_words(cells, not known.isdisjoint([*cells[:2], label]))
        if what and not (shapes.is_command(cells) and cells[0] in targets):
            faults.append(_Fault(line, label or cells[0], what))
    _refuse_if_many(faults, len(sample(rows)), text.lines)
    sentences = [fault for fault in faults if fault.what == PROSE and fault.text.count(" ") > 1]
    _refuse_if_many(sentences, 1, text.lines)


def settings(text: Text, builder: Builder) -> None:
    if text.delimiter == "=" and _are_scattered(_pairs(builder)):
        raise _refusal(CODE, text.lines[0])


def ruled_text(text: Text, builder: Builder) -> None:
    first, pairs = text.lines[0][1], _pairs(builder)
    if text.delimiter == "|" and first.lstrip().startswith("|"):
        wordy = sum(any(shapes.of_name(name, False, NAMES) for name in pair) for pair in pairs)
        if first.count("|") > _MOST_BARS or _are_scattered(pairs) or 2 * wordy > len(pairs):
            raise _refusal("a table of text", text.lines[0])


def open_lists(text: Text, builder: Builder) -> None:
    """Lines of 'a: b c' in which no neighbour has a line may be prose or settings."""
    rows = _rows(builder.transcript.statements)
    some, heads, first = sample(rows), {cells[0] for _, cells in rows}, text.lines[0]
    if all(heads.isdisjoint(cells[1:]) for _, cells in some):
        if len(some) == len(some[0][1]) == 1 and " " in some[0][1][0]:
            raise _refusal(PROSE, first)
        if first[1].startswith("    ") and all(len(cells) < 3 for _, cells in some):
            raise _refusal(CODE, first)
        wordy = [_Fault(n, " ".join(c[1:]), PROSE) for n, c in some if shapes.are_words(c[1:])]
        _refuse_if_many(wordy, len(some), text.lines)


def data(text: Text, builder: Builder) -> None:
    """A program's statement may pass for data, unless it is bare or speaks of a graph."""
    written = "\n".join(written for _, written in sample(text.lines))
    some, words = sample(list(builder.vertices)), brackets.words_around(text.lines)
    odd = [
        n for n in some if shapes.is_expression(n) and n in written and not _is_quoted(n, written)
    ]
    is_vouched = not words or _GRAPH_WORDS.search(words) or builder.attributes["format"] == "matrix"
    is_sparse = 2 * builder.edge_count <= len(builder.vertices)
    is_void = not some and len(written) > len("[]")
    if (odd and len(odd) * _SHARE >= len(some)) or (is_sparse and not is_vouched) or is_void:
        raise _refusal(CODE, text.lines[0])


def separate_pairs(_: Text, builder: Builder, fewest: int = 3) -> None:
    """Few people mean edges of which no two meet."""
    if len(builder.vertices) >= 2 * builder.edge_count >= 2 * fewest:
        ends = [name for pair in _pairs(builder) for name in pair]
        if len(set(ends)) == len(ends):
            builder.notes.append("The edges fall into separate pairs, so this may be a misreading.")


headings = partial(names, leeway=HEADINGS)
OF_A_FAULT: tuple[Doubt, ...] = (prose,)
"""Where prose trips a reader up, its complaint about a quote or a dash would mislead."""
OF_LISTS = (open_lists, partial(names, leeway=NAMES), separate_pairs)
OF_TABLES = (settings, names, ruled_text, partial(separate_pairs, fewest=2))


def _rows(statements: list[Statement], labels: bool = False) -> list[Row]:
    """The names on each line."""
    by_line: dict[int, dict[str | None, None]] = {}
    for line, u, v, stated in statements:
        label = stated.get("label")
        cells = (u, v, label if labels else None) if v else (label or u,)
        by_line.setdefault(line or 0, {}).update(dict.fromkeys(cells))
    return [(line, list(filter(None, cells))) for line, cells in by_line.items() if line]


def _recurring(rows: list[Row]) -> set[str]:
    uses = Counter(name for _, name in {(line, name) for line, cells in rows for name in cells})
    return {name for name, n in uses.items() if n > 1 and name and not shapes.small_words([name])}


def _refuse_if_many(faults: list[_Fault], rows: int, lines: list[Line]) -> None:
    texts = dict(lines) if faults else {}
    by_line = {n: what for n, text, what in faults if n in texts and not _is_quoted(text, texts[n])}
    if by_line and len(by_line) * _SHARE >= rows:
        ((what, _),) = Counter(by_line.values()).most_common(1)
        line = next(line for line in by_line if by_line[line] == what)
        raise _refusal(what, (line, texts[line]))


def _is_quoted(name: str, text: str) -> bool:
    forms = (name, name.replace('"', '""'), name.replace('"', '\\"'))
    return any(
        f"{a}{form}{b}" in text for form in forms for a, b in (['"'] * 2, ["'"] * 2, ["“", "”"])
    )


def _pairs(builder: Builder) -> list[tuple[str, str]]:
    return [(u, v) for _, u, v, _ in sample(builder.transcript.statements) if v]


def _are_scattered(pairs: list[tuple[str, str]]) -> bool:
    """Whether no name is at both ends, and hardly any recurs or the pairs are words and figures."""
    sources, targets = ({pair[i] for pair in pairs} for i in (0, 1))
    are_unshared = len(sources) == len(pairs) and (2 * len(targets) > len(pairs) or len(pairs) < 3)
    are_figures = all(not u[0].isdigit() and v[0].isdigit() for u, v in pairs)
    return sources.isdisjoint(targets) and (are_unshared or are_figures)
