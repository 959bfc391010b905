"""Graphviz's labels: plain with escapes, HTML, and the fields of records."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ...text import markup
from ..cells import DEEPEST, Cell, cell_of, joined, line_of, unless_plain
from ..labels import Label, cell_in, html_label
from ..omissions import Omissions
from ..parts import stated
from .tables import DEEP_FIELDS, has_table, read_table

_RECORD_PART = re.compile(r"<[^<>]*>|[{}|]|(?:\\.|[^{}|<\\])++", re.S)
_HTML_RECORD_PART = re.compile(r"[{}|]|(?:<[^<>]*>|\\.|[^{}|])++", re.S)
_SIDES = {"\ufdd0": "left", "\ufdd1": "right"}
"""Two of Unicode's noncharacters mark how a line ends, until it is split from the next."""
_ENDINGS = {"n": "\n", "l": "\ufdd0\n", "r": "\ufdd1\n"}
_DEEPEST_RECORD = DEEPEST // 2 - 2


class Html(str):
    """A text that stood in angle brackets."""


def label_text(label: str, names: dict[str, str]) -> str:
    r"""A label as Graphviz shows it. `names` gives what \N and its kin stand for."""
    if isinstance(label, Html):
        return markup.plain(_with_names(label, names))
    if "\\" in label:
        label = markup.expanded(label, {"n": "\n", "l": "\n", "r": "\n", **names})
    return markup.unescaped(label)


def read_label(label: str, names: dict[str, str], omissions: Omissions) -> Label:
    """The label of an edge or a graph, which has lines but no fields."""
    if isinstance(label, Html):
        if has_table(label):
            omissions.add("tables outside vertices")
        return html_label(_with_names(label, names), omissions, x11=True)
    found = {"label": label_text(label, names).strip()}
    is_aligned = "\\l" in label or "\\r" in label
    return found | stated(text=unless_plain(_lines(label, names))) if is_aligned else found


def read_node_label(label: str, names: dict[str, str], omissions: Omissions) -> Label:
    """A table gives its `form`, `color` and `border` too."""
    if not (isinstance(label, Html) and has_table(label)):
        return read_label(label, names, omissions)
    html = _with_names(label, names)
    lines = html_label(html, omissions, x11=True)
    lines.pop("text", None)
    return lines | read_table(html, omissions)


def _with_names(html: str, names: dict[str, str]) -> str:
    safe = {key: name.replace("&", "&amp;").replace("<", "&lt;") for key, name in names.items()}
    return markup.expanded(html, safe, keeps_others=True) if "\\" in html else html


def _lines(label: str, names: dict[str, str], keeps_indents: bool = True) -> Cell:
    r"""A line that ends in \l or \r keeps to that side."""
    ended = markup.unescaped(markup.expanded(label, _ENDINGS | names)).split("\n")
    lines = [(text.rstrip("\ufdd0\ufdd1").rstrip(), _SIDES.get(text[-1:])) for text in ended]
    written = [i for i, (text, _) in enumerate(lines) if text]
    return cell_of(
        [
            line_of(text if side == "left" and keeps_indents else text.lstrip(), align=side)
            for text, side in (lines[written[0] : written[-1] + 1] if written else ())
        ]
    )


@dataclass
class _Braces:
    """The fields between a pair of braces, and the one that is being read."""

    across: bool
    words: list[str] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    written: list[str] = field(default_factory=list)
    port: str | None = None
    has_inner: bool = False

    @property
    def label(self) -> str:
        """Fields side by side share a line, if each is one line itself."""
        words = list(filter(None, self.words))
        return (" | " if self.across and not any("\n" in w for w in words) else "\n").join(words)


def read_record(label: str, names: dict[str, str], is_turned: bool, omissions: Omissions) -> Label:
    """Fields run across, or down in a graph that `is_turned`. Each pair of braces changes that."""
    is_html = isinstance(label, Html)
    stack, unopened = [_Braces(across=not is_turned)], 0

    def end_field() -> None:
        braces = stack[-1]
        written = "".join(braces.written)
        if written.strip() or not braces.has_inner:
            words, cell = _field(Html(written) if is_html else written, names, omissions)
            braces.words.append(words)
            braces.cells.append(cell | stated(port=braces.port))
        braces.written, braces.port, braces.has_inner = [], None, False

    def close() -> None:
        end_field()
        inner = stack.pop()
        stack[-1].words.append(inner.label)
        stack[-1].cells.append(joined(inner.cells, inner.across))
        stack[-1].has_inner = True

    for part in (_HTML_RECORD_PART if is_html else _RECORD_PART).findall(label):
        if part == "|":
            end_field()
        elif part == "{" and len(stack) < _DEEPEST_RECORD:
            stack.append(_Braces(across=not stack[-1].across))
        elif part == "{" or (part == "}" and unopened):
            unopened += 1 if part == "{" else -1
            omissions.add(DEEP_FIELDS)
        elif part == "}":
            if len(stack) > 1:
                close()
        elif part[0] == "<" and not is_html:
            stack[-1].port = part[1:-1].strip() or None
        else:
            stack[-1].written.append(part.replace("\n", " "))
    while len(stack) > 1:
        close()
    end_field()
    [whole] = stack
    words = "\n".join(line.strip() for line in whole.label.split("\n"))
    return stated(label=words, text=unless_plain(joined(whole.cells, whole.across)))


def _field(written: str, names: dict[str, str], omissions: Omissions) -> tuple[str, Cell]:
    if not isinstance(written, Html):
        return label_text(written, names).strip(), _lines(written, names, keeps_indents=False)
    label = read_node_label(written, names, omissions)
    if "font_color" in label:
        omissions.add("fonts")
    is_table = has_table(written)
    cell = cell_in(label) if is_table else cell_of(markup.styled_lines(_with_names(written, names)))
    return label["label"], cell
