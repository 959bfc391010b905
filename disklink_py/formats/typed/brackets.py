"""Tells data in brackets, as Python or set notation has it, from names that have brackets."""

from __future__ import annotations

import re

from ..builder import Builder
from .lines import Line

_TOKEN = re.compile(r"""[\[({⟨]|[\])}⟩]|"[^"\n]*"|[^\[({⟨\])}⟩"]+|\"""")
_KEY = r"[\w.<>,§' ]{1,60}?\s*[:=]\s*"
_DATA = re.compile(
    rf"\s*(?:{_KEY}(?:\d+[,;\s]+)?)*(?:new )?[\w.\\]*§(?:[\s,;.:=]|[\w.\\]*§|-?\d|\w+\s*[:=])*+"
)
_SCRIPT = re.compile(
    r"\s*(?:import networkx|from networkx |\w+\s*=\s*(?:nx|networkx)\.\w*Graph\(\))"
)
_TWO_NAMES = re.compile(r"\s*\w*§(\s*[,;]\s*|\s+)\w*§(?:[\s,;]+[\d.]+)?\s*")


def is_data(lines: list[Line], builder: Builder) -> bool:
    """Whether the text is lists, tuples, sets or dictionaries, perhaps assigned to names."""
    text = "\n".join(text[:5000] for _, text in lines[:100])
    if _SCRIPT.match(text):
        return True
    if not re.search(r"[\[({⟨]", text):
        return False
    outline, groups = _outline(text)
    rows = [re.sub(r"\s(?:#|//).*", "", row) for row in outline.split("\n")]
    first = next(
        (i for i, row in enumerate(rows) if not re.fullmatch(r"\s*\w+\s*=\s*\d+;?\s*", row)), 0
    )
    if (
        not groups
        or len(rows[first]) > 3000
        or not _DATA.fullmatch(
            rows[first][:400].rstrip("_abcdefghijklmnopqrstuvwxyz")
            if len(rows[first]) > 400
            else rows[first]
        )
    ):
        return False
    if re.fullmatch(r"\s*[\w']+\s*:\s*\w+§.*", rows[first]):
        return False  # Neighbours with weights: a: b(3), c(4).
    inside = next((group for group in groups if group[1:-1].strip()), groups[0])[1:]
    if (
        "=" not in rows[first]
        and ":" not in rows[first]
        and not re.search(r"[,:;\[({\n>-]|\w\s+\w|\A.?\Z", inside)
    ):
        return False
    pairs = [_TWO_NAMES.fullmatch(row) for row in rows]
    if (
        len(rows) > 1
        and all(pair or row.strip() == "§" for pair, row in zip(pairs, rows, strict=True))
        and sum(map(bool, pairs)) > 1
    ):
        spaced = all(pair[1].isspace() for pair in pairs if pair)
        if (spaced and all(pairs)) or len(set(groups)) < len(groups):
            note = "Read what is in each pair of brackets as a vertex's name."
            builder.chose("format", "edgelist", note, {"pairs": "Read each as an edge"})
            return False
    return True


def _outline(text: str) -> tuple[str, list[str]]:
    """The text with § in place of each outermost group, and those groups."""
    outside, groups, depth, start = [], [], 0, 0
    for token in _TOKEN.finditer(text):
        if token[0] in "[({⟨":
            if depth == 0:
                outside.append("§")
                start = token.start()
            depth += 1
        elif depth == 0:
            outside.append("name" if token[0].startswith('"') else token[0])
        elif token[0] in "])}⟩":
            depth -= 1
            if depth == 0:
                groups.append(text[start : token.end()])
    return "".join(outside), [*groups, text[start:]] if depth else groups
