"""Mermaid's flowcharts and state diagrams, after the grammars in its own repository."""

from __future__ import annotations

import re

from ...builder import Builder
from .diagram import Diagram
from .flowchart import Flowchart
from .labels import read_label
from .scanner import GAP, Scanner
from .states import States

_FRONT_MATTER = re.compile(r"\s*+---[ \t]*\n(.*?)\n[ \t]*---", re.S)
_TITLE = re.compile(r"""^[ \t]*title:[ \t]*(?:'(.*)'[ \t]*$|(.*))""", re.M)
_THEME = re.compile(r"""\b(?:theme\w{0,9}|look)["']?[ \t]*:""")
_STATES = re.compile(r"(?i)stateDiagram(?:-v2)?(?![\w-])")


def read(
    text: str,
    builder: Builder,
    scanning: type[Scanner] = Scanner,
    parsers: tuple[type[Flowchart], type[States]] = (Flowchart, States),
) -> None:
    """Read the diagram. One without a header is a flowchart."""
    # Text copied from a web page has no-break spaces, which are blanks to Mermaid.
    scanner, diagram = scanning(text.replace("\xa0", " ")), Diagram(builder)
    if (front := scanner.take(_FRONT_MATTER)) and (title := _TITLE.search(front[1])):
        label = read_label(title[1] or title[2] or "", builder)
        words = label.get("label")
        builder.attributes |= {"name": words, "title": words, "title_text": label.get("text")}
    scanner.take(GAP)
    if _THEME.search(text, 0, scanner.at):
        builder.left_out("the theme")
    parser = (parsers[1] if scanner.take(_STATES) else parsers[0])(scanner, diagram)
    while scanner.take(GAP) and not scanner.is_done:
        parser.statement()
    parser.finish()
    diagram.build()
