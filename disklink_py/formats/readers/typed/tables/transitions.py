"""An automaton's transitions: a table of states by symbols, or lines such as δ(q, a) = r."""

from __future__ import annotations

import re

from .....errors import ReadError
from .....text.numbers import number
from ....builder import Builder
from ..rows.annotations import MISSING
from ..rows.cells import cut, filled
from ..rows.lines import sample
from ..rows.text import Text
from .columns import key

_CORNERS = "(?:current |present )?states?|δ|𝛿|delta|q|zustand|[ée]tat"
SYNTAX = rf"{_CORNERS}|^\W*(?:Σ|sigma|alphabet)\b.*"
_START = "[*] start"
_MARKS = r"(?:-+>|=>|[→>*])"
_STATE = re.compile(rf"((?:{_MARKS}\s*)*+)(.*?)\s*(\*?)\Z", re.S)
_MARKED = re.compile(rf"\A([\s|]*+)((?:{_MARKS}\s*+)++)(?=[\w{{])")
_CORNER = re.compile(rf"(?i)[\s,;|]|\W*(?:{_CORNERS}|.*next state)\b")
_ONE_EACH = (
    r"(?:current |present |from )?state",
    "input|symbol|event",
    r"(?:next|new|to)(?: state)?",
)
_EQUATION = re.compile(
    r"(?:δ|𝛿|\bdelta) *\( *(\{[^{}]*\}|[^\s,()]+) *, *([^()]+?) *\) *(?:=|->|→) *"
    r"(\{[^{}]*\}|\([^()]*\)|[^\s,;]+)"
)
_SETS = re.compile(
    r"(?i)\W*(?:(start|initial)|(F|final|accept\w*)|Q|states)(?: states?)? *[:=](.*)"
)


def read_equations(text: Text, builder: Builder) -> bool:
    """Other lines may give all the states, the start or the accepting states."""
    if not any(_EQUATION.search(written[:2000]) for _, written in sample(text.lines)):
        return False
    for line, written in text.lines:
        for state, symbol, target in _EQUATION.findall(written):
            _add_moves(builder.vertex(state, line), symbol, target, line, builder)
        if listed := _SETS.match(written):
            builder.transcript.explain(line, written[: listed.start(3)])
            for name in cut(listed[3].strip(" {}"), r",\s"):
                _add_state(">" * bool(listed[1]) + "*" * bool(listed[2]) + name, line, builder)
    builder.attributes |= {"format": "transitions", "direction": "right"}
    return True


def read_table(text: Text, builder: Builder, sure: bool = False) -> bool:
    """A row for each state and a column for each symbol, or else a row for each transition."""
    has_marks = any(_MARKED.match(written) for _, written in sample(text.lines)[1:])
    if not (sure or has_marks or _CORNER.match(text.lines[0][1])):
        return False
    closed = [(n, _MARKED.sub(lambda m: m[1] + m[2].replace(" ", ""), t)) for n, t in text.lines]
    (top, head), *rows = Text(closed).rows
    if rows[1:] and len(filled(head)) < len(rows[1][1]) and _CORNER.match(f"{rows[0][1][0]} "):
        (top, head), *rows = rows  # The symbols stand below a heading such as Next state.
    keys = [key(cell) for cell in head]
    places = [next((i for i, k in enumerate(keys) if re.fullmatch(p, k)), -1) for p in _ONE_EACH]
    is_long = sorted(places) == [*range(len(head))] and {len(c) for _, c in rows} == {3}
    if is_long:
        i, j, k = places
        moves = [(line, cells[i], cells[j], cells[k]) for line, cells in rows]
    else:
        symbols = head[len(head) >= max((len(cells) for _, cells in rows), default=0) :]
        moves = [
            (n, c[0], *m)
            for n, c in rows
            for m in zip(symbols, c[1:] or [""], strict=False)
            if c[0]
        ]
        states = {_STATE.sub(r"\2", cells[0], 1) for _, cells in rows}
        used = {m[2] for m in moves if any(name in states for name, _ in _targets(m[3]))}
        moves = [move for move in moves if move[2] in used]  # Or else it is a column of remarks.
        if not _are_moves(moves, [*used], has_marks, sure or keys[0] != ""):
            if sure:
                raise ReadError("expected a row of symbols, and a row for each state", top)
            return False
    written = dict.fromkeys((state, line) for line, state, _, _ in moves)
    states = {entry: _add_state(*entry, builder) for entry in written}
    for line, state, symbol, target in moves:
        _add_moves(states[state, line], symbol, target, line, builder)
    builder.transcript.explain(top, *(head if is_long else (move[2] for move in moves)))
    builder.attributes |= {"format": "transitions", "direction": "right"}
    note = "Read the table as an automaton's transitions."
    builder.chose("format", "transitions", note, {"edgelist": "Read each line as one edge"})
    return True


def _are_moves(
    moves: list[tuple[int, str, str, str]], symbols: list[str], has_marks: bool, is_named: bool
) -> bool:
    """Whether each state has one row and the cells hold states."""
    states = {_STATE.sub(r"\2", state, 1): line for line, state, _, _ in moves}
    targets = [name for *_, cell in moves for name, _ in _targets(cell)]
    known = sum(name in states for name in targets)
    if len(states) < len({move[0] for move in moves}) or 3 * known <= 2 * len(targets):
        return False
    is_plain = len(symbols) > 1 and states.keys().isdisjoint(symbols)
    return has_marks or (is_plain and (is_named or number(targets[0]) is None))


def _targets(cell: str) -> list[tuple[str, str]]:
    """Each state in a cell, with what is written on the way there: (q, x) or q/x."""
    parts = (
        re.split(r" *[,/] *", part.strip("()"), maxsplit=1) for part in cut(cell.strip("{}"), ",")
    )
    return [
        (n, "".join(rest)) for n, *rest in parts if n.lower() not in {*MISSING, "∅", "ø", "φ", "ϕ"}
    ]


def _add_state(written: str, line: int, builder: Builder) -> str:
    """An arrow marks the start, and a star an accepting state."""
    before, name, after = _STATE.findall(written)[0]
    if before.strip("* "):
        builder.attributes["root"] = builder.vertex(_START, label="", look="point", form="start")
        builder.edge(_START, name, None, 1)
    return builder.vertex(name, line, look="double" if "*" in before + after else None)


def _add_moves(state: str, symbol: str, cell: str, line: int, builder: Builder) -> None:
    builder.transcript.explain(line, symbol, "ø φ ϕ")
    for name, output in _targets(cell):
        label = f"{symbol} / {output}" if output else symbol
        builder.edge(state, _add_state(name, line, builder), line, 1, label=label)
