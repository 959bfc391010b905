"""Tells data in brackets, as Python or set notation has it, from names that have brackets.

It judges the text's outline, in which § stands for each outermost group.
"""

from __future__ import annotations

import re

from ....builder import Builder
from .lines import Line

SCRIPT = re.compile(r"(?m)^\s*(?:import networkx|from networkx |\w+ ?= ?[\w.]*Graph\(\w*\))")
"""A line of a program that builds a graph, which is read as data."""

_TOKEN = re.compile(r"""[\[({⟨]|[\])}⟩]|"[^"\n]*"|[^\[({⟨\])}⟩"]+|\"""")
_SCALAR = re.compile(r"\s*\w+\s*=\s*\d+;?\s*")
_KEY = r"(?:(?:[\w.<>,' ]|§(?=.*=))++[:=]\s*+(?:\d++[,;\s]++)?+)"
_DATA = re.compile(rf"\s*+{_KEY}*(?:new )?[\w.\\]*+§(?:[\s,;.:=]|[\w.\\]*+§|-?\d|\w++\s*+[:=])*+")
_WEIGHTED_NEIGHBOURS = re.compile(r"\s*[\w']+\s*:\s*\w+§")
_STRUCTURE = re.compile(r"\A.(?:.?\Z|(?!,).*?(?:[,:;\[({\n>-]|\w\s+\w))", re.S)
_TWO_NAMES = re.compile(r"\s*\w*§(\s*[,;]\s*|\s+)\w*§(?:[\s,;]+[\d.]+)?\s*")


def is_data(lines: list[Line], builder: Builder) -> bool:
    """Whether the text is lists, tuples, sets or dictionaries, perhaps assigned to names."""
    text = "\n".join(text[:5000] for _, text in lines[:100])
    if SCRIPT.search(text):
        return True
    rows, groups = _outline(text)
    first = next((row for row in rows if not _SCALAR.fullmatch(row)), "")
    first = first[: first.rfind("§", 0, 200) + 1] if len(first) > 200 else first
    if not _DATA.fullmatch(first) or _WEIGHTED_NEIGHBOURS.match(first):
        return False
    if "=" not in first and ":" not in first and not _STRUCTURE.match(groups[0]):
        return False  # Only a word in brackets, such as [core] or f(x).
    if _are_names(rows, groups):
        note = "Read what is in each pair of brackets as a vertex's name."
        builder.chose("format", "edgelist", note, {"pairs": "Read each as an edge"})
        return False
    return True


def words_around(lines: list[Line]) -> str:
    """The words outside all brackets, which name the data or the function that it is given to."""
    rows, _ = _outline("\n".join(text[:5000] for _, text in lines[:100]))
    return " ".join(re.findall(r"[^\W\d]\w*", " ".join(rows)))


def _are_names(rows: list[str], groups: list[str]) -> bool:
    """Two groups to a line are the ends of an edge if only a space parts them, or they recur."""
    pairs = [pair for row in rows if (pair := _TWO_NAMES.fullmatch(row))]
    lone = sum(row.strip() == "§" for row in rows)
    if len(pairs) < 2 or len(pairs) + lone < len(rows):
        return False
    return (not lone and all(pair[1].isspace() for pair in pairs)) or len(set(groups)) < len(groups)


def _outline(text: str) -> tuple[list[str], list[str]]:
    """The outline's lines without their comments, and the groups."""
    outside, groups, depth, start = [], [], 0, 0
    for token in _TOKEN.finditer(text):
        if token[0] in "[({⟨":
            if depth == 0:
                outside.append("§")
                start = token.start()
            depth += 1
        elif depth == 0:
            outside.append("name" if token[0].startswith('"') else token[0].replace("§", "_"))
        elif token[0] in "])}⟩":
            depth -= 1
            if depth == 0:
                groups.append(text[start : token.end()])
    rows = re.sub(r"[ \t](?:#|//).*", "", "".join(outside)).split("\n")
    return rows, [*groups, text[start:]] if depth else groups
