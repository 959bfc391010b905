"""Diagrams in the strings of a program, as in R's grViz("…") and dagitty('…')."""

from __future__ import annotations

import re
from typing import NamedTuple

_OPENING = re.compile(
    r"""(["'`])(?:\1\1)?(?=(?:\s|(?:#|//|%%)[^\n]{0,200}\n){0,200}+"""
    r"(?:(?:strict )?(?:(?:di)?graph|p?dag|mag|pag)\b[^\n{]{0,100}\s{0,100}\{"
    r"|(?:graph|flowchart)(?: \w\w)? *[;\n]|stateDiagram))"
)
_LEADS_IN = re.compile(r"(?:\w\(|=|<-)\s*(?P<raw>r)?\Z")
"""A call or an assignment."""
_LOOK_BACK = 80
ESCAPE = re.compile(r"""\\([\\"'`])""")


class String(NamedTuple):
    """Where a string's content lies."""

    code: slice
    quote: str
    is_raw: bool

    def escapes(self, text: str) -> list[int]:
        """The places of the backslashes that only the program needs."""
        pairs = ESCAPE.finditer(text, self.code.start, self.code.stop)
        return [] if self.is_raw else [pair.start() for pair in pairs]


def strings_in(text: str, limit: int) -> list[String]:
    """Those that open before a limit and begin like DOT or Mermaid."""
    strings, at = [], 0
    while opening := _OPENING.search(text, at, limit):
        quote, at = opening[0], opening.end()
        if lead := _LEADS_IN.search(text, max(opening.start() - _LOOK_BACK, 0), opening.start()):
            content = re.compile(rf"(?s)(?:\\.|(?!{quote}).)*+").match(text, at)
            end = content.end() if content else at
            if re.search(r"[{;\n]", text[at:end]):  # Or else the keyword is only a name.
                strings.append(String(slice(at, end), quote, bool(lead["raw"])))
            at = end + len(quote)
    return strings
