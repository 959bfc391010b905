"""The tokens of the DOT language, after https://graphviz.org/doc/info/lang.html.

R's DiagrammeR adds single quotes and references such as @@1, and DAGitty adds edge operators.
"""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ....errors import ReadError
from ....model.graphviz.labels import Html
from ...limits import check_depth
from ...values import quoted

_GAP = r"(?:[\s\xa0]++|(?://|#)[^\n]*|/\*.*?\*/)*+"
_WORD = (
    r"-?(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|@@\d+(?:-\d+)?"
    # A no-break space is a blank beside a name, as copied from a web page, but a letter inside one.
    r"|(?:-(?=\d))?[\w\x80-\U0010ffff]+(?<!\xa0)"
)
_DOTTED_WORD = r"-?[\w.\x80-\U0010ffff]+(?<!\xa0)"
_DAGITTY = re.compile(rf"(?i){_GAP}(?:strict\s+)?(?:p?dag|mag|pag)\b", re.S)
_ESCAPE = re.compile(r"\\(.)", re.S)
_ANGLE = re.compile(r"<!--.*?-->|[<>]", re.S)
KEYWORDS = frozenset(["strict", "graph", "digraph", "subgraph", "node", "edge"])
_UNCLOSED = {'"': "quote", "/*": "comment"}


class Token(NamedTuple):
    """`kind` is "id", a keyword or the mark itself. That of an operator with any tip is "->"."""

    kind: str
    text: str
    line: int
    start: int
    end: int


def is_dagitty(text: str) -> bool:
    return _DAGITTY.match(text) is not None


def graphs_in(text: str) -> list[list[Token]]:
    """The tokens of each graph in the text. Their braces balance."""
    graphs: list[list[Token]] = [[]]
    opened: list[int] = []
    for token in _tokens(text):
        kind = token.kind
        if kind == ";" and not graphs[-1]:
            continue
        graphs[-1].append(token)
        if kind == "{":
            opened.append(token.line)
            check_depth(len(opened), token.line)
        elif kind == "}":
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


@cache
def _pattern(word: str) -> re.Pattern[str]:
    return re.compile(
        rf"{_GAP}(?:(?P<tipped>--@|[<@]-[>@]|<-|@--)|(?P<mark>--|->|[{{}}\[\];,=:+])|(?P<word>{word})"
        r"""|(?P<string>"(?:[^"\\]++|\\.)*+"|(?<!\w)'(?:[^'\\]++|\\.)*+')"""
        r"|(?P<html><)|(?P<end>\Z)|(?P<stray>.))",
        re.S | re.ASCII,
    )


def _tokens(text: str) -> list[Token]:
    word, keywords = (_DOTTED_WORD, {"strict", "graph"}) if is_dagitty(text) else (_WORD, KEYWORDS)
    tokens: list[Token] = []
    match, new = _pattern(word).match, tuple.__new__  # Twice as fast as Token(…).
    at, counted_to, line = 0, 0, 1
    while (found := match(text, at)) and (kind := found.lastgroup or "end") != "end":
        start, at = found.span(kind)
        value = text[start:at]
        line += text.count("\n", counted_to, start)
        counted_to = start
        if kind == "mark":
            kind = value
        elif kind == "word":
            kind = value.lower() if value.lower() in keywords else "id"
        elif kind == "string":
            kind, value = "id", unquoted(value)
            if len(tokens) > 1 and tokens[-1].kind == "+" and tokens[-2].kind == "id":
                value, start = tokens[-2].text + value, tokens[-2].start
                del tokens[-2:]
        elif kind == "tipped" and not (value[0] == "<" and tokens and tokens[-1].kind == "="):
            kind = "->"
        elif value[0] == "<":
            at = _html_end(text, start, line)
            kind, value = "id", Html(text[start + 1 : at - 1])
        else:
            raise _stray(text, start, line)
        tokens.append(new(Token, (kind, value, line, start, at)))
    return tokens


def unquoted(string: str) -> str:
    """What stands between the quotes, where only the quote itself and a line's end are escaped."""
    if "\\" not in string:
        return string[1:-1]
    meanings = {string[0]: string[0], "\n": ""}
    return _ESCAPE.sub(lambda escape: meanings.get(escape[1], escape[0]), string[1:-1])


def _stray(text: str, at: int, line: int) -> ReadError:
    opens = text[at] == "'" and not text[at - 1 : at].isalnum()
    if what := _UNCLOSED.get('"' if opens else text[at]) or _UNCLOSED.get(text[at : at + 2]):
        return ReadError(f"this {what} is never closed", line)
    return ReadError(f"unexpected {quoted(text[at])}; a name with it needs quotes", line)


def _html_end(text: str, start: int, line: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += (angle[0] == "<") - (angle[0] == ">")
        if depth == 0:
            return angle.end()
    raise ReadError('this "<" is never closed', line)
