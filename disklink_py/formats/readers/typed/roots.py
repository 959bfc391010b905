"""What all trees share: a root on top, no parent above it, and names that may recur."""

from __future__ import annotations

from collections.abc import Container

from ...builder import Builder
from ...values import quoted
from .rows.annotations import MISSING

_NO_PARENT = MISSING | {"0", "-1", "#", ".", "root", "false"}


def hang(root: str, builder: Builder) -> None:
    """Let the picture hang from this vertex, unless an earlier root has that place."""
    builder.attributes.setdefault("root", root)
    builder.attributes["direction"] = builder.attributes.get("direction") or "down"


def is_nobody(name: str, vertices: Container[str]) -> bool:
    """Whether what stands in place of a parent or a child only says that there is none."""
    return name not in vertices and name.lower() in _NO_PARENT


def add_namesake(label: str, where: str, line: int | None, builder: Builder) -> str:
    """Add a vertex of its own. If its label is another's name, its name says where it stands."""
    if label not in builder.vertices:
        return builder.vertex(label, line)
    return builder.vertex(f"{label} ({where})", line, label=label)


def note_recurring(label: str, are_apart: bool, builder: Builder) -> None:
    how = "a vertex of its own each time" if are_apart else "one vertex"
    builder.note_once("Read a name that recurs", f", such as {quoted(label)}, as {how}.")
