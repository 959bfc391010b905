"""What follows a node's id in a flowchart: its text in brackets, or data in `@{ }`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ....errors import ReadError
from ....model.forms import Vocabulary
from ...builder import Builder
from ...values import quoted, word_list
from .labels import read_label
from .scanner import Scanner

_BRACKETS = [
    (
        shape,
        re.compile(
            rf"[ \t]*+{opening}\s*+"
            rf'(?P<text>"[^"]*"|(?:(?!{closing})[^\n"]|"[^"\n]*"|\n(?![ \t]*+\n))*+)'
            rf"\s*+{closing}"
        ),
    )
    for shape, opening, closing in (
        ("dbl-circ", r"\(\(\(", r"\)\)\)"),
        ("circle", r"\(\(", r"\)\)"),
        ("stadium", r"\(\[", r"\]\)"),
        ("ellipse", r"\(-(?=[^)\n]*-\))", r"-\)"),
        ("subroutine", r"\[\[", r"\]\]"),
        ("cylinder", r"\[\(", r"\)\]"),
        ("hexagon", r"\{\{", r"\}\}"),
        ("slanted", r'\[[/\\](?=(?:"[^"]*"|[^\]\n"])*+(?<=[/\\])\])', r"[/\\]\]"),
        ("rect", r"\[(?:\|\w+:\w+\|)?", r"\]"),
        ("rounded", r"\(", r"\)"),
        ("diamond", r"\{", r"\}"),
        ("odd", ">", r"\]"),
    )
]
_OPENING = re.compile(r"[ \t]*[\[({>]")
RUNS_ON = re.compile(r'(?=[^"]*\n)[^"]*(?:-->|---|==>)')
"""Unquoted text that has swallowed the link on a later line, because it was never closed."""
_DATA = re.compile(r'@\{(?P<data>(?:"[^"]*"|[^}"])*+)\}')
_KEY = r"""(?<![\w"'])["']?(\w++)["']?[ \t]*:[ \t]*"""
_STRING = r""""[^"]*"|'(?:[^']|'')*+'"""
_ON_ONE_LINE = re.compile(rf"{_KEY}({_STRING}|[^,]*)")
_ON_LINES = re.compile(rf"{_KEY}({_STRING}|[|>][-+]?(?:\n(?![ \t]*\w+:\s)[^\n]*)+|[^\n]*)")
_SHAPES = Vocabulary(
    "shape",
    {
        "rectangle": "rect rectangle proc process",
        "rounded": "rounded event ~cloud ~delay ~half-rounded-rectangle",
        "stadium": "stadium terminal pill ~curv-trap ~curved-trapezoid ~display",
        "ellipse": "ellipse ~bang",
        "circle": "circle circ dbl-circ double-circle ~cross-circ ~crossed-circle ~summary",
        "diamond": """diamond diam decision question ~tri ~triangle ~extract ~flip-tri
            ~flipped-triangle ~manual-file ~hourglass ~collate""",
        "hexagon": "hexagon hex prepare ~notch-pent ~notched-pentagon ~loop-limit",
        "parallelogram": """lean-r lean-right in-out lean-l lean-left out-in ~trapezoid ~trap-b
            ~trapezoid-bottom ~priority ~trap-t ~trapezoid-top ~inv-trapezoid ~manual ~sl-rect
            ~sloped-rectangle ~manual-input""",
        "cylinder": """cylinder cyl database db ~h-cyl ~horizontal-cylinder ~das ~lin-cyl
            ~lined-cylinder ~disk ~bow-rect ~bow-tie-rectangle ~stored-data""",
        "note": """~doc ~document ~docs ~documents ~st-doc ~stacked-document ~lin-doc
            ~lined-document ~tag-doc ~tagged-document ~notch-rect ~notched-rectangle ~card ~comment
            ~brace ~brace-l ~brace-r ~braces""",
        "plain": "text",
        "start": "sm-circ small-circle start f-circ filled-circle junction",
        "end": "fr-circ framed-circle stop",
        "bar": "fork join",
    },
    otherwise="rectangle",
)
_DOUBLE = frozenset(word_list("dbl-circ double-circle fr-circ framed-circle stop"))


def in_brackets(scanner: Scanner, name: str, builder: Builder) -> dict[str, Any]:
    """The vertex's attributes, if brackets stand here."""
    if not scanner.sees(_OPENING):
        return {}
    line = scanner.line
    for shape, brackets in _BRACKETS:
        if found := scanner.take(brackets):
            if RUNS_ON.match(found[1]):
                break
            if shape == "slanted":
                shape = "lean-r" if found[0].lstrip()[1] == found[0][-2] else "trapezoid"
            return read_label(found[1], builder) | _looks(shape, builder)
    raise ReadError(f"the brackets after {quoted(name)} are never closed", line)


def take_data(scanner: Scanner) -> dict[str, str] | None:
    """The YAML mapping that stands here, if any. It has commas or a line for each key."""
    found = scanner.take(_DATA)
    if found is None:
        return None
    return {entry[1]: _scalar(entry[2].strip().removesuffix(",")) for entry in entries_in(found)}


def entries_in(data: re.Match[str]) -> Iterator[re.Match[str]]:
    """Each key of a mapping, with its value."""
    entry = _ON_LINES if "\n" in data[1] else _ON_ONE_LINE
    return entry.finditer(data.string, *data.span(1))


def from_data(data: dict[str, str], builder: Builder) -> dict[str, Any]:
    """The vertex's attributes that its data state."""
    attributes: dict[str, Any] = {}
    if "label" in data:
        attributes |= read_label(data["label"], builder)
    if "shape" in data:
        attributes |= _looks(data["shape"], builder)
    if "icon" in data or "img" in data:
        builder.left_out("images")
    return attributes


def _scalar(value: str) -> str:
    if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'":
        value = value[1:-1].replace("''", "'") if value[0] == "'" else value[1:-1]
    elif value.startswith(("|", ">")) and "\n" in value:
        value = value.partition("\n")[2].replace("\n", "\n" if value[0] == "|" else " ")
    return value.replace("\n", "<br>")


def _looks(shape: str, builder: Builder) -> dict[str, Any]:
    form = _SHAPES.nearest(shape, builder.omissions)
    look = "double" if shape in _DOUBLE else "point" if form in ("start", "bar") else None
    return {"form": form, "look": look} if look else {"form": form}
