"""DiagrammeR's footnotes: @@1 in a graph stands for the R expression after [1]: below it."""

from __future__ import annotations

import re

from ....model.graphviz.labels import Html
from ....text.numbers import NUMBER
from ... import limits
from ...builder import Builder
from .tokens import Token, unquoted

_FIRST = re.compile(r"\}(?:\s|(?:#|//)[^\n]{0,200}\n)*+(?=\[\d{1,9}\]:)")
_NUMBERED = re.compile(r"^[ \t]*\[(\d{1,9})\]:", re.M)
_LITERAL = rf"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|(?>{NUMBER})"""
_CONSTANT = re.compile(rf"(?:(c|paste0?)\()?((?:\s*+(?:{_LITERAL})\s*+,?)++)(?(1)\))", re.S)
_REFERENCE = re.compile(r"@@(\d{1,9})(?:-(\d{1,9}))?")


def split_footnotes(text: str) -> tuple[str, dict[str, str]]:
    """The text up to the footnotes, and their expressions by number."""
    first = _FIRST.search(text) if "]:" in text and "@@" in text else None
    if first is None:
        return text, {}
    _, *parts = _NUMBERED.split(text[first.end() :])
    return text[: first.end()], dict(zip(parts[::2], parts[1::2], strict=True))


def substituted(tokens: list[Token], footnotes: dict[str, str], builder: Builder) -> list[Token]:
    """With the values of constants. No R is run, so other references stay as they are."""
    if not footnotes:
        return tokens
    values, total = {number: _values(code.strip()) for number, code in footnotes.items()}, 0

    def value(reference: re.Match[str]) -> str:
        nonlocal total
        place = int(reference[2] or 1)
        for found in values.get(reference[1], [])[place - 1 : place]:
            total += len(found)
            limits.check_bytes(total)  # One long footnote can be used very often.
            return found
        builder.note_once("Left references to R code as they are", f", such as {reference[0]}.")
        return reference[0]

    def filled(token: Token) -> Token:
        text = _REFERENCE.sub(value, token.text)
        return token._replace(text=Html(text) if isinstance(token.text, Html) else text)

    return [filled(token) if "@@" in token.text else token for token in tokens]


def _values(code: str) -> list[str]:
    """Of a string or a number, or of several in c(), paste() or paste0()."""
    constant = _CONSTANT.fullmatch(code)
    if constant is None:
        return []
    literals = re.findall(_LITERAL, constant[2], re.S)
    items = [unquoted(item) if item[0] in "'\"" else item for item in literals]
    between = {"paste": " ", "paste0": ""}.get(constant[1])
    return items if between is None else [between.join(items)]
