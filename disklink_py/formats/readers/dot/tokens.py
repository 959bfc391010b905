"""The tokens of the DOT language, after https://graphviz.org/doc/info/lang.html."""

from __future__ import annotations

import re
from typing import NamedTuple

from ....errors import ReadError
from ....model.graphviz.labels import Html
from ...limits import check_depth
from ...values import quoted

_TOKEN = re.compile(
    r"(?:[\s\xa0]|(?://|#)[^\n]*|/\*.*?\*/)*+"
    r'(?:(?P<mark>--|->|[{}\[\];,=:+])|"(?P<string>(?:[^"\\]|\\.)*+)"'
    r"|(?P<word>-?(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?"
    # A no-break space is a blank beside a name, as copied from a web page, but a letter inside one.
    r"|(?:-(?=\d))?[\w\x80-\U0010ffff]+(?<!\xa0))"
    r"|(?P<html><)|(?P<end>\Z)|(?P<stray>.))",
    re.S | re.ASCII,
)
_ESCAPE = re.compile(r"\\(.)", re.S)
_ANGLE = re.compile(r"<!--.*?-->|[<>]", re.S)
_KEYWORDS = frozenset(["strict", "graph", "digraph", "subgraph", "node", "edge"])
_UNCLOSED = {'"': "quote", "/*": "comment"}


class Token(NamedTuple):
    """`kind` is "id", a keyword or the mark itself."""

    kind: str
    text: str
    line: int


def graphs_in(text: str) -> list[list[Token]]:
    """The tokens of each graph in the text. Their braces balance."""
    graphs: list[list[Token]] = [[]]
    opened: list[int] = []
    for token in _tokens(text):
        if token.kind == ";" and not graphs[-1]:
            continue
        graphs[-1].append(token)
        if token.kind == "{":
            opened.append(token.line)
            check_depth(len(opened), token.line)
        elif token.kind == "}":
            if not opened:
                raise ReadError('this "}" closes nothing', token.line)
            opened.pop()
            if not opened:
                graphs.append([])
    if opened:
        cause = f'the text ends before the "{{" on line {opened[-1]} is closed'
        raise ReadError(cause, graphs[-1][-1].line)
    if graphs[-1] or len(graphs) == 1:
        found, line = (
            (quoted(graphs[-1][0].text), graphs[-1][0].line) if graphs[-1] else ("nothing", 1)
        )
        raise ReadError(f"expected a graph in braces, found {found}", line)
    return graphs[:-1]


def _tokens(text: str) -> list[Token]:
    tokens: list[Token] = []
    at, counted_to, line = 0, 0, 1
    while (found := _TOKEN.match(text, at)) and (kind := found.lastgroup or "end") != "end":
        start, at, value = found.start(kind), found.end(), found[kind]
        line += text.count("\n", counted_to, start)
        counted_to = start
        if kind == "mark":
            tokens.append(Token(value, value, line))
        elif kind == "word":
            tokens.append(Token(value.lower() if value.lower() in _KEYWORDS else "id", value, line))
        elif kind == "string":
            if "\\" in value:
                value = _ESCAPE.sub(lambda e: {'"': '"', "\n": ""}.get(e[1], e[0]), value)
            if len(tokens) > 1 and tokens[-1].kind == "+" and tokens[-2].kind == "id":
                value = tokens[-2].text + value
                del tokens[-2:]
            tokens.append(Token("id", value, line))
        elif kind == "html":
            at = _html_end(text, start, line)
            tokens.append(Token("id", Html(text[start + 1 : at - 1]), line))
        elif what := _UNCLOSED.get(value) or _UNCLOSED.get(text[start : start + 2]):
            raise ReadError(f"this {what} is never closed", line)
        else:
            raise ReadError(f"unexpected {quoted(value)}; a name with it needs quotes", line)
    return tokens


def _html_end(text: str, start: int, line: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += (angle[0] == "<") - (angle[0] == ">")
        if depth == 0:
            return angle.end()
    raise ReadError('this "<" is never closed', line)
