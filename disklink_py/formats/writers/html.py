"""Labels in the simple HTML that Graphviz and yEd set."""

from __future__ import annotations

from collections.abc import Sequence

from ...sizes.blocks import Block, Sides
from ...text.formulas import Run, runs_of
from ...text.measure import xml_escaped
from ...text.styled import align_of, stretches_of

_LEVELS = {"_": "sub", "^": "sup"}
_TIGHT = 'border="0" cellborder="0" cellspacing="0"'
_PADDING = 3
"""Round a field's text, in points."""


def is_plain(lines: Sequence[str]) -> bool:
    """Whether the lines have no mathematics, and nothing bold, italic or set to a side."""
    return not any(
        align_of(line) or style or runs_of(text) not in ((), (Run(text),))
        for line in lines
        for text, style in stretches_of(line)
    )


def html_line(line: str) -> str:
    stretches = stretches_of(line)
    return "".join(_run(run, style) for text, style in stretches for run in runs_of(text))


def _run(run: Run, style: str) -> str:
    text = xml_escaped(run.text).replace("\\", "&#92;")
    for tag in filter(None, (_LEVELS.get(run.level[:1]), *style)) if text else ():
        text = f"<{tag}>{text}</{tag}>"
    return text


def dot_lines(lines: Sequence[str]) -> str:
    """In Graphviz a break aligns the line before it."""
    ends = [f'<br align="{align_of(line)}"/>' if align_of(line) else "<br/>" for line in lines]
    text = "".join(html_line(line) + end for line, end in zip(lines, ends, strict=True))
    return text.removesuffix("<br/>")


def dot_plate(lines: Sequence[str], fill: str) -> str:
    """Lines on a ground of their own."""
    table = f'<table {_TIGHT} cellpadding="1" bgcolor="{fill}">'
    return f"{table}<tr><td>{dot_lines(lines)}</td></tr></table>"


def dot_table(block: Block, sides: Sides, ports: Sequence[str], is_bordered: bool = False) -> str:
    """The fields, filling a rectangle. A port is named by its place among the `ports`."""
    cells = []
    for part, own in block.shares(sides) if block.parts else [(block, sides)]:
        looks = f'width="{int(own[2] - own[0]) - 1}" height="{int(own[3] - own[1]) - 1}"'
        looks += f' port="p{ports.index(part.port)}"' if part.port in ports else ""
        looks += f' bgcolor="{part.color}"' if part.color else ""
        if part.parts:
            cells.append(f'<td {looks} cellpadding="0">{dot_table(part, own, ports)}</td>')
        else:
            cells.append(f"<td {looks}>{dot_lines(part.lines)}</td>")
    rule = ("<hr/>" if block.axis else "<vr/>") * block.is_ruled
    rows = (f"</tr>{rule}<tr>" if block.axis else rule).join(cells)
    looks = _TIGHT.replace("0", "1", is_bordered)
    return f'<table {looks} cellpadding="{_PADDING}"><tr>{rows}</tr></table>'
