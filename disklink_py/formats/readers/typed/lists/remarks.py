"""What comments say about the edges, as at the top of SNAP and KONECT files."""

from __future__ import annotations

import re

from .....model import counted
from ....builder import Builder
from ..rows.lines import MARKED, WORD_GAP
from ..rows.text import Text
from .edges import add_rows

_KONECT = re.compile(r"%\s*(sym|asym|bip)\b.*(?:\n%\s*(\d{1,12})[ \t]+\d+[ \t]+\d+$)?", re.M)
_SNAP_COUNT = re.compile(r"^#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,12})\b", re.M)


def read(text: Text, builder: Builder) -> bool:
    """A collection's file is a plain edge list, so nothing about it has to be guessed."""
    top = "\n".join(comment.strip() for _, comment in text.comments[:10])
    konect, snap = _KONECT.match(top), _SNAP_COUNT.search(top)
    is_directed = bool(re.search(r"(?m)^#\s*Directed graph", top))
    if not (konect or snap or is_directed):
        return False
    kind, size = konect.groups() if konect else ("asym" * is_directed, snap and snap[1])
    rows = text.rows
    if size and len(rows) < int(size) != 2 * len(rows):
        stated = counted(int(size), "edge")
        builder.notes.append(f"The comments announce {stated}, but the text has {len(rows):,}.")
    if kind == "bip":
        builder.notes.append(
            "Each side of this two-mode graph has its own numbers; they are named A1, A2, … "
            "and B1, B2, …"
        )
        for line, cells in rows:
            builder.transcript.explain(line, *cells[:2])
        rows = [(n, [f"A{c[0]}", f"B{c[1]}", *c[2:]] if c[1:] else c) for n, c in rows]
    return add_rows(rows, text.delimiter, builder, int(kind == "asym"))


def note_names(text: Text, builder: Builder) -> bool:
    """Tell of the comments that could be edges whose first name begins with # or %."""
    marked = ((n, WORD_GAP.split(said.strip())) for n, said in text.comments if MARKED.match(said))
    rows = [n for n, words in marked if len(words) == 2 or "".join(words[2:3])[:1].isdigit()]
    if rows:
        which = f"{counted(len(rows), 'line')} from line {rows[0]} on as comments"
        which = which if rows[1:] else f"line {rows[0]} as a comment"
        builder.notes.append(f"Skipped {which}; quote a name that begins so.")
    return False
