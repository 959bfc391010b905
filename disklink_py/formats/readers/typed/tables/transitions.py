"""An automaton's transitions: a table of states by symbols, or lines such as δ(q, a) = r."""

from __future__ import annotations

import re

from .....errors import ReadError
from .....text.numbers import number
from ....builder import Builder
from ..rows.annotations import MISSING
from ..rows.cells import Row, cut, filled
from ..rows.lines import sample
from ..rows.text import Text
from .columns import key

_Move = tuple[int, str, str, str]
"""A line, a state, a symbol, and the cell with the states that follow."""

_CORNERS = "(?:current |present )?states?|δ|𝛿|delta|q|zustand|[ée]tat"
SYNTAX = rf"{_CORNERS}|[øφϕ]|^\W*(?:Σ|sigma|alphabet)\b.*"
_NO_STATE = MISSING | {"∅", "ø", "φ", "ϕ"}
_OUTPUT = re.compile("(?<! ) *+[,/] *")
_START = "[*] start"
_MARKS = r"(?:-+>|=>|[→>*])"
_STATE = re.compile(rf"((?:{_MARKS}\s*)*+)(.*[^\s*]|)(.*)", re.S)
_MARKED = re.compile(rf"\A([\s|]*+)((?:{_MARKS}\s*+)++)(?=[\w{{])")
_CORNER = re.compile(rf"(?i)[\s,;|]|\W*(?:{_CORNERS}|.*next state)\b")
_ONE_EACH = (
    r"(?:current |present |from )?state",
    "input|symbol|event",
    r"(?:next|new|to)(?: state)?",
)
_EQUATION = re.compile(
    r"(?:δ|𝛿|\bdelta) *\( *(\{[^{}]*\}|[^\s,()]++) *+, *+([^()]*[^() ]) *+\) *(?:=|->|→) *"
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
        moves = _moves_by_symbol(head, rows, has_marks, sure)
    if not moves:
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


def _moves_by_symbol(head: list[str], rows: list[Row], has_marks: bool, sure: bool) -> list[_Move]:
    """None, unless each state has one row and the cells hold states."""
    is_short = len(head) < max((len(cells) for _, cells in rows), default=0)
    corner, *symbols = ["", *head] if is_short else head
    rows = [(line, [*cells, ""]) for line, cells in rows if cells[0]]
    states = {_STATE.sub(r"\2", cells[0], 1) for _, cells in rows}
    moves = [(n, c[0], *move) for n, c in rows for move in zip(symbols, c[1:], strict=False)]
    # A column without any state has remarks.
    used = {move[2] for move in moves if any(name in states for name, _ in _targets(move[3]))}
    moves = [move for move in moves if move[2] in used]
    targets = [name for *_, cell in moves for name, _ in _targets(cell)]
    if len(states) < len(rows) or 3 * sum(name in states for name in targets) <= 2 * len(targets):
        return []
    is_headed = sure or (_CORNER.match(corner) if corner else number(targets[0]) is None)
    return moves if has_marks or (is_headed and len(used) > 1 and states.isdisjoint(used)) else []


def _targets(cell: str) -> list[tuple[str, str]]:
    """Each state in a cell, with what is written on the way there: (q, x) or q/x."""
    parts = (_OUTPUT.split(part.strip("()"), 1) for part in cut(cell.strip("{}"), ","))
    return [(name, "".join(rest)) for name, *rest in parts if name.lower() not in _NO_STATE]


def _add_state(written: str, line: int, builder: Builder) -> str:
    """An arrow marks the start, and a star an accepting state."""
    before, name, after = _STATE.findall(written)[0]
    if before.strip("* "):
        builder.attributes["root"] = builder.vertex(_START, label="", look="point", form="start")
        builder.edge(_START, name, None, 1)
    return builder.vertex(name, line, look="double" if "*" in before + after else None)


def _add_moves(state: str, symbol: str, cell: str, line: int, builder: Builder) -> None:
    builder.transcript.explain(line, symbol)
    for name, output in _targets(cell):
        label = f"{symbol} / {output}" if output else symbol
        builder.edge(state, _add_state(name, line, builder), line, 1, label=label)
