"""A line of a label as LaTeX. Every command in the result is one of ours, none of the label's."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..text.formulas import Run, runs_of
from ..text.styled import stretches_of
from ..text.symbols import COMMANDS
from . import letters
from .letters import escaped

_MACROS = {
    **letters.MACROS,
    r"\disklinkas": r"""% Letters that are put together can still be searched for and copied.
\providecommand\disklinkas[2]{\leavevmode\ifnum0\ifdefined\pdfliteral\the\pdfoutput\fi>0
  \pdfliteral page{/Span<</ActualText<FEFF#1>>>BDC}#2\pdfliteral page{EMC}\else#2\fi}%""",
    r"\disklinkdir": r"""% Right-to-left text needs LuaLaTeX.
\providecommand\disklinkdir[2]{{\ifdefined\textdir\textdir T#1T\fi#2}}%""",
}
_STYLES = {
    "": "%s",
    "b": r"\textbf{%s}",
    "i": r"\textsl{%s}",
    "bi": r"\disklinkfrom{OT1}{\textbf{\textsl{%s}}}",
}
"""Computer Modern has no slanted bold sans, so that comes from Latin Modern if it is installed."""
_SCRIPTS = {"^": r"\textsuperscript", "_": r"\textsubscript"}
_SAFE_IN_MATH = re.compile(r"[A-Za-z0-9+=<>()\[\]/|,.;:!?* ]")
_IN_MATH = {"−": "-", "′": "{'}", "{": r"\{", "}": r"\}"}
_ACCENTED = re.compile("[\u00c0-\u024f\u1e00-\u1eff]")
_LEFT_TO_RIGHT = re.compile("L(?:[^R]*L)?|[^L]+")


def typeset(line: str, is_right_to_left: bool = False) -> str:
    stretches = [
        _STYLES[style] % _unstyled(text, is_right_to_left) for text, style in stretches_of(line)
    ]
    source = "".join(stretches)
    return rf"\disklinkdir R{{{source}}}" if is_right_to_left else source


def _unstyled(line: str, is_right_to_left: bool) -> str:
    if not is_right_to_left:
        return _as_text(runs_of(line), 0)
    kinds = "".join(map(_direction, line))
    parts = (
        (found[0][0], _as_text(runs_of(line[found.start() : found.end()]), 0))
        for found in _LEFT_TO_RIGHT.finditer(kinds)
    )
    return "".join(rf"\disklinkdir L{{{part}}}" if kind == "L" else part for kind, part in parts)


def macros_for(source: str) -> list[str]:
    """The definitions of the commands that `typeset` has put into some source."""
    return [definition for name, definition in _MACROS.items() if name in source]


def _direction(character: str) -> str:
    """L for what runs left to right, as digits and formulas do; R for the opposite; else a dot."""
    kind = unicodedata.bidirectional(character)
    if kind in ("R", "AL"):
        return "R"
    return "L" if kind in ("L", "EN", "AN") or character in "$\\^{}" else "."


def _as_text(runs: Sequence[Run], depth: int) -> str:
    source = ""
    for is_math, parts in groupby(_parts(runs, depth), lambda p: all(r.is_math for r in p[1])):
        if is_math:
            source += f"${_as_math([run for _, own in parts for run in own], depth)}$"
            continue
        for mark, own in parts:
            source += (
                f"{_SCRIPTS[mark]}{{{_as_text(own, depth + 1)}}}" if mark else _words(own[0].text)
            )
    return source


def _words(text: str) -> str:
    if not _ACCENTED.search(text):
        return escaped(text)
    return rf"\disklinkas{{{text.encode('utf-16-be', 'replace').hex()}}}{{{escaped(text)}}}"


def _as_math(runs: Sequence[Run], depth: int) -> str:
    source, attached = "", ""
    for mark, own in _parts(runs, depth):
        if not mark:
            source, attached = source + "".join(map(_math_character, own[0].text)), ""
            continue
        if mark in attached:  # TeX takes only one script of each kind on a base.
            source, attached = source + "{}", ""
        source, attached = f"{source}{mark}{{{_as_math(own, depth + 1)}}}", attached + mark
    return source


def _parts(runs: Sequence[Run], depth: int) -> Iterator[tuple[str, list[Run]]]:
    """Each run that lies at a depth, and each script on them with its mark."""
    for mark, group in groupby(runs, lambda run: run.level[depth : depth + 1]):
        if mark:
            yield mark, list(group)
        else:
            yield from (("", [run]) for run in group)


def _math_character(character: str) -> str:
    if character in _IN_MATH:
        return _IN_MATH[character]
    if character in COMMANDS:
        return f"\\{COMMANDS[character]} "
    return character if _SAFE_IN_MATH.match(character) else rf"\mbox{{{escaped(character)}}}"
