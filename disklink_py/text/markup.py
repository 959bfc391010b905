"""The words of labels that are written in HTML, and which of them are bold or italic."""

from __future__ import annotations

import html
import re
from collections import Counter
from collections.abc import Mapping
from typing import Any

from .formulas import formula_spans
from .measure import MOST_CHARACTERS
from .symbols import SIGNS

_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z]\w{1,30});")
_BREAK = re.compile(r"(?i)<(?:/?br|/tr|/p|/div|/li|hr)\b[^<>]*>")
_CELL_END = re.compile(r"(?i)</td\s*>")
_SCRIPT = re.compile(r"(?i)<su([bp])\b[^<>]*>((?:[^<]|<(?!/?su[bp]\b))*+)</su\1\s*>")
_UNSHOWN = {
    "fonts": re.compile(r"(?i)<(?:[uso]|font|small|big|span\s+style)[\s>=]"),
    "images": re.compile(r"(?i)<img\b"),
}
_SIDES = ("left", "right")
_BACKSLASH = re.compile(r"\\(?:([A-Za-z]+)|.)", re.S)
_SURELY_A_COMMAND = 5
r"""Letters. A shorter name, as in \ne or \land, can well be a line break before a word."""
_TAG = re.compile(r"</?[A-Za-z!][^<>]*>")
_AT_TAGS = re.compile(f"({_TAG.pattern})")
_EMPHASIS = re.compile(r"(?i)<(/?)(?:(b|strong)|i|em)[\s>]")
_ATTRIBUTE = re.compile(r"""(?<![\w-])([\w-]++)\s*+=\s*+(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
_IN_ONE_COLOR = re.compile(
    r"""(?i)(?:\s|<(?:[bi]|html)>)*+<font\s++color\s*+=\s*+["']?([^"'<>]*+)["']?\s*+>"""
    r"(?:[^<]|<(?!/?(?:font|[uso]|img)\b))*+</font\s*>(?:\s|</(?:[bi]|html)>)*+"
)


def unescaped(text: str) -> str:
    """With entities resolved. Only whole ones count, so that R&D and ?a&copy=1 stay."""
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text


def expanded(text: str, escapes: Mapping[str, str], keeps_others: bool = False) -> str:
    r"""With each backslash and character replaced as `escapes` says, or else by that character.

    The commands of mathematics, such as \lambda or $\nu$, stay whole.
    """
    spans = [span for span in formula_spans(text[:MOST_CHARACTERS]) if text[span[0]] == "$"]
    in_formulas = {i for start, end in spans for i in range(start, end)}

    def meaning(found: re.Match[str]) -> str:
        whole, mark, name = found[0], found[0][1], found[1] or ""
        is_clear = mark not in escapes or not found.start() or len(name) >= _SURELY_A_COMMAND
        if found.start() in in_formulas or (name in SIGNS and is_clear):
            return whole
        return escapes.get(mark, whole[:2] if keeps_others else mark) + whole[2:]

    return _BACKSLASH.sub(meaning, text)


def plain(markup: str) -> str:
    """The words, with a line for each line that the markup would show. H<sub>2</sub> is H_{2}."""
    markup = _SCRIPT.sub(_script, markup)
    text = _CELL_END.sub(" ", _BREAK.sub("\n", " ".join(markup.split())))
    lines = (" ".join(line.split()) for line in _TAG.sub("", text).split("\n"))
    return unescaped("\n".join(filter(None, lines)))


def styled_lines(
    markup: str, opened: Counter[str] | None = None, align: str | None = None
) -> list[dict[str, Any]]:
    """The lines of `plain` as the model has them: runs with their styles, and perhaps a side.

    `opened` counts the tags for "b" and "i" that earlier markup left open, and is kept up to date.
    `align` is the side for lines whose break names none.
    """
    opened = Counter() if opened is None else opened
    lines: list[dict[str, Any]] = []
    pieces: list[tuple[str, str]] = []
    for i, piece in enumerate([*_AT_TAGS.split(_SCRIPT.sub(_script, markup)), "<br>"]):
        if i % 2 == 0 or _CELL_END.match(piece):
            pieces.append((" " if i % 2 else piece, "".join(s for s in "bi" if opened[s])))
        elif tag := _EMPHASIS.match(piece):
            style = "b" if tag[2] else "i"
            opened[style] = max(opened[style] + (-1 if tag[1] else 1), 0)
        elif _BREAK.match(piece):
            side = tag_attributes(piece).get("align", align or "").lower()
            if runs := _runs(pieces):
                lines.append({"runs": runs} | ({"align": side} if side in _SIDES else {}))
            pieces = []
    return lines


def _runs(pieces: list[tuple[str, str]]) -> list[list[str]]:
    """Pieces of text with their styles, joined where alike. A blank goes with the word before."""
    runs: list[tuple[list[str], str]] = []
    is_apart = False
    for text, style in pieces:
        if not (words := text.split()):
            is_apart = is_apart or bool(text)
            continue
        if runs and (is_apart or text[0].isspace()):
            runs[-1][0].append(" ")
        if not runs or runs[-1][1] != style:
            runs.append(([], style))
        runs[-1][0].append(" ".join(words))
        is_apart = text[-1].isspace()
    return [[unescaped("".join(texts)).replace("\n", " "), style] for texts, style in runs]


def tag_attributes(tag: str) -> dict[str, str]:
    """By their names in lower case."""
    return {name.lower(): "".join(value) for name, *value in _ATTRIBUTE.findall(tag)}


def font_color(markup: str) -> str | None:
    """The colour of a <font> that holds all of the text."""
    found = _IN_ONE_COLOR.fullmatch(markup)
    return found and found[1]


def unshown(markup: str) -> list[str]:
    """The kinds of thing in the markup that `styled_lines` and `font_color` lose."""
    things = [thing for thing, tag in _UNSHOWN.items() if tag.search(markup)]
    return [] if things and font_color(markup) else things


def _script(found: re.Match[str]) -> str:
    text = _TAG.sub("", found[2]).strip()
    return f"{'_' if found[1] in 'bB' else '^'}{{{text}}}" if text else ""
