"""Ids, labels and other texts as DOT's values."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ....text.measure import writable
from ...readers.dot.labels import label_text
from ...saved_extras import EXTRAS
from ..exported import as_json
from ..html import dot_lines, dot_plate, is_plain

_LONGEST_STRING = 2000
"""Older Graphviz gives up on a long string, but joins short ones."""
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})
_AFTER_BREAK = re.compile(r"(?<=\n)[a-z]")


def quoted(text: str) -> str:
    """Graphviz keeps names that begin with % for itself, and renames any other that does."""
    pieces = (text[i : i + _LONGEST_STRING] for i in range(0, len(text) or 1, _LONGEST_STRING))
    joined = '" + "'.join(piece.translate(_ESCAPES) for piece in pieces)
    return f'"\\{joined}"' if text.startswith("%") else f'"{joined}"'


def plain_label(text: str) -> str:
    r"""Graphviz resolves entities even in plain labels. One keeps \n and u from being \nu."""
    text = text.replace("&", "&amp;").replace("\r", "&#13;")
    if "\n" in text and label_text(quoted(text)[1:-1], {}).count("\n") < text.count("\n"):
        text = _AFTER_BREAK.sub(lambda letter: f"&#{ord(letter[0])};", text)
    return quoted(text)


def label_value(lines: Sequence[str], ground: str | None = None) -> str:
    """A label's value, perhaps on a ground of its own."""
    text = "\n".join(lines)
    if len(text) >= _LONGEST_STRING or (is_plain(lines) and not ground):
        return plain_label(writable(text))
    return f"<{dot_plate(lines, ground) if ground else dot_lines(lines)}>"


def text_attributes(key: str, shown: str, typed: str, typed_key: str) -> list[str]:
    """An attribute that shows a text, and one that keeps it as typed if that differs."""
    kept = [f"disklink_{typed_key}={quoted(typed)}"] * (shown != plain_label(typed))
    return [f"{key}={shown}", *kept]


def extras_attribute(extras: Mapping[str, Any]) -> list[str]:
    return [f"{EXTRAS}={quoted(as_json(extras))}"] if extras else []
