"""Mermaid's labels: quoted or not, in Markdown or HTML, with icons, entities and formulas."""

from __future__ import annotations

import re

from ....model.labels import Label, html_label, words_of
from ....text import markup
from ...builder import Builder

_QUOTED = re.compile(r'"([^"]*)"(.*)', re.S)
_EMPHASIS = re.compile(r"(?<![\w*])(\*{1,3}|_{1,3})(?=\S)([^\n]{1,500}?)(?<=\S)\1(?![\w*])")
_TAGS = {1: "<i>{}</i>", 2: "<b>{}</b>", 3: "<b><i>{}</i></b>"}
_ICON = re.compile(r"\bfa[a-z]?:fa-[\w-]+")
_ENTITY = re.compile(r"(?<!&)#(?:(\d+)|([a-zA-Z]+));")
_FORMULA = re.compile(r"\$\$([^$]+)\$\$")


def read_label(written: str, builder: Builder, uses: int = 1) -> Label:
    """A label as Mermaid shows it, which may be blank. Empty if it is only a picture."""
    text = written.strip()
    if text.replace(" ", "").isalnum():
        return {"label": " ".join(text.split())}
    if (string := _QUOTED.fullmatch(text)) and '"' not in string[2]:
        text = string[1] + string[2]
    is_markdown = len(text) > 1 and text[0] == text[-1] == "`"
    text, icons = _ICON.subn("", text[1:-1].replace("\n", "<br>") if is_markdown else text)
    if icons:
        builder.left_out("images")
    # Every other piece is a formula, whose backslashes and angle brackets are its own.
    pieces = _FORMULA.split(text)
    pieces[::2] = map(_as_html, pieces[::2])
    pieces[1::2] = [f"${piece.replace('<', '&lt;')}$" for piece in pieces[1::2]]
    text = "".join(pieces)
    if is_markdown:
        text = _with_tags(text)
    builder.count_markup(text, uses)
    label = html_label(text, builder.omissions)
    is_picture = not label["label"] and (icons or "images" in markup.unshown(text))
    return {} if is_picture else label


def shown(written: str, builder: Builder) -> str:
    """The words of a label, for a place that has no styles."""
    label = read_label(written, builder)
    return words_of(label, builder.omissions) if label else ""


def _with_tags(markdown: str) -> str:
    """Italics can lie in bold, and the reverse."""
    return _EMPHASIS.sub(lambda outer: _tagged(outer, _EMPHASIS.sub(_tagged, outer[2])), markdown)


def _tagged(emphasis: re.Match[str], inner: str | None = None) -> str:
    return _TAGS[len(emphasis[1])].format(inner or emphasis[2])


def _as_html(text: str) -> str:
    text = _ENTITY.sub(lambda entity: f"&#{entity[1]};" if entity[1] else f"&{entity[2]};", text)
    return markup.expanded(text, {"n": "<br>"}, keeps_others=True) if "\\" in text else text
