"""Finds the graph in a text, past titles, comments and Markdown, and tells its format."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple, TypeVar

from ...errors import ReadError
from ..builder import Builder
from ..inputs import INPUTS
from ..values import line_at, note_title
from .blocks import Block, blocks_in
from .signs import sign_at
from .strings import String, strings_in

_Piece = TypeVar("_Piece")

_HEAD = 200_000
"""Characters in which a mark is sought."""
_MOST_TITLES = 12
_MOST_REMARKS = 2000
_SPACE = re.compile(r"\s*+")
_MERMAID_REMARK = re.compile(r"---[ \t]*\n.*?\n[ \t]*---|%%\{.*?\}%%|%%[^\n]*", re.S)
_REMARK = re.compile(rf"{_MERMAID_REMARK.pattern}|/\*.*?\*/|<!--.*?-->|(?:[#%]|//|/\*)[^\n]*", re.S)
_TITLE = re.compile(r"""(?:[^\n\[\]{}]|\[[^\n\[\]]*\])++(?<![(=,])\n""")
"""Any line that does not lead into data in brackets."""
_SIX_BIT = re.compile(r"\s*[:&]?[?-~]+[ \t]*(?:\n|\Z)")
_LONE_HASH = re.compile(r"\n#[ \t]*(?:\n|\Z)")
_LANGUAGES = {"mermaid": "mermaid", "dot": "dot", "graphviz": "dot", "csv": "text", "tsv": "text"}
"""What a code block may be marked with, apart from the names of the formats."""


class _Mark(NamedTuple):
    """A format's mark, and the spans of the titles and comments above it."""

    format: str
    offset: int
    titles: list[tuple[int, int]]
    remarks: list[tuple[int, int]]


class Found(NamedTuple):
    """The graph's own text. What stood before it is blanked, so it keeps its lines and offsets."""

    text: str
    format: str
    """A name in `INPUTS`. Anything without a mark of its own is `text`."""
    string: String | None
    """The program's string that holds it. Its `escapes` are missing from the text."""


def locate(text: str, builder: Builder) -> tuple[str, str]:
    """The graph's own text, on its own line numbers, and the name of its format."""
    return find(text, builder)[:2]


def find(text: str, builder: Builder) -> Found:
    named, marked = builder.overrides.format, None
    mark = _mark_in(text)
    if (mark is None or mark.titles or mark.format not in INPUTS) and (blocks := blocks_in(text)):
        text, marked = _chosen_block(text, blocks, builder)
        mark = _mark_in(text)
    string = _chosen_string(text, mark, builder)
    if string:
        cuts = pairwise([string.code.start - 1, *string.escapes(text), string.code.stop])
        text = _blank(text[: string.code.start]) + "".join(text[a + 1 : b] for a, b in cuts)
        mark = _mark_in(text)
    if not text or text.isspace():
        raise ReadError("the input is empty")
    if mark and mark.format not in INPUTS:
        is_mermaid = "Mermaid" in mark.format
        if named is None or (named == "mermaid" and is_mermaid):
            advice = "" if is_mermaid else "; use GraphML or an edge list"
            cause = f"this is {mark.format}, which DiskLink does not read{advice}"
            raise ReadError(cause, line_at(text, mark.offset))
    name = named or (mark.format if mark else marked or _unmarked(text))
    builder.attributes["format"] = name
    own = _from_mark(text, mark, builder) if mark and mark.format == name else text
    return Found(own, name, string)


def _blank(text: str) -> str:
    return "\n".join(" " * len(line) for line in text.split("\n"))


def _mark_in(text: str) -> _Mark | None:
    head, at = text[:_HEAD] + "\n", 0
    titles: list[tuple[int, int]] = []
    remarks: list[tuple[int, int]] = []
    while len(titles) <= _MOST_TITLES and len(remarks) <= _MOST_REMARKS:
        at = space.end() if (space := _SPACE.match(head, at)) else at
        if name := sign_at(head, at, weak=not titles):
            return _Mark(name, at, titles, remarks)
        remark = _REMARK.match(head, at)
        skipped = remark or _TITLE.match(head, at)
        if skipped is None:
            break
        (remarks if remark else titles).append(skipped.span())
        at = skipped.end()
    return None


def _from_mark(text: str, mark: _Mark, builder: Builder) -> str:
    """The text with what stands above the mark blanked, so that no reader need know of it."""
    if mark.titles:
        note_title(line_at(text, mark.titles[0][0]), len(mark.titles), builder.notes)
    parts, at = [], 0
    for start, end in sorted(mark.titles + mark.remarks):
        # Mermaid's front matter holds the diagram's name.
        if not (mark.format == "mermaid" and _MERMAID_REMARK.match(text, start)):
            parts += [text[at:start], _blank(text[start:end])]
            at = end
    return "".join(parts) + text[at:] if at else text


def _unmarked(text: str) -> str:
    """The formats that show only in the shape of the whole text."""
    if _SIX_BIT.match(text, 0, _HEAD):
        from ..readers import graph6

        if graph6.recognises(text[:_HEAD]):
            return "graph6"
    if _LONE_HASH.search(text) and not text.lstrip().startswith("#"):
        from ..readers import tgf

        if tgf.recognises(text):
            return "tgf"
    return "text"


def _chosen_block(text: str, blocks: list[Block], builder: Builder) -> tuple[str, str | None]:
    """The code of the block that holds a graph, and the format that its fence names."""
    first = blocks[0].whole
    if text.count('"', 0, first.start) % 2 and text.count('"', first.start) % 2:
        return text, None  # It is part of a quoted cell.
    outside = text[: first.start] + text[first.stop :]
    is_alone = all(line.rstrip()[-1:] in ":" or line[0] == "#" for line in outside.split("\n"))
    if len(blocks) > 1 or not is_alone:
        kinds = [(block, _kind(text, block)) for block in blocks]
        wanted = [block for block, kind in kinds if kind == builder.overrides.format]
        readable = [block for block, kind in kinds if kind in INPUTS]
        blocks = (wanted if builder.overrides.format else []) or readable
        blocks = blocks or [block for block, kind in kinds if kind][:1]
        if not blocks:
            cause = "this is a document with code blocks in it; paste only the graph"
            raise ReadError(cause, line_at(text, first.stop))
    block = _picked(blocks, builder)
    line = line_at(text, block.code.start)
    if outside.strip():
        builder.notes.append(f"Read only the code block on line {line}.")
    return _blank(text[: block.code.start]) + text[block.code], _LANGUAGES.get(block.language)


def _chosen_string(text: str, mark: _Mark | None, builder: Builder) -> String | None:
    """The string that holds the graph, if the text is a program."""
    if (mark and not mark.titles) or builder.overrides.format not in (None, "dot", "mermaid"):
        return None
    strings = strings_in(text, _HEAD)
    if not strings or (mark and mark.offset < strings[0].code.start):
        return None
    string = _picked(strings, builder)
    builder.notes.append(f"Read only the string on line {line_at(text, string.code.start)}.")
    return string


def _picked(pieces: list[_Piece], builder: Builder) -> _Piece:
    """Where there is a choice of pieces, it uses the index up."""
    if len(pieces) == 1:
        return pieces[0]
    piece = pieces[builder.pick(len(pieces))]
    builder.overrides = replace(builder.overrides, index=None)
    return piece


def _kind(text: str, block: Block) -> str | None:
    """The format of a block among other text, where only a mark or its fence can vouch for it."""
    code = text[block.code]
    mark = _mark_in(code)
    if mark and (mark.format != "json" or re.search(r'"(?:nodes|edges|links|children)"', code)):
        return mark.format
    if strings_in(code, _HEAD):
        return "dot"
    if block.language in INPUTS and block.language not in ("text", "json"):
        return "text"
    return _LANGUAGES.get(block.language, "text" if re.search("├──|└──", code) else None)
