"""The shapes of vertices and arrowheads, and what the formats call them."""

from __future__ import annotations

from collections.abc import Mapping

from .omissions import Omissions

FORMS = (
    *("rectangle", "rounded", "stadium", "ellipse", "circle", "diamond", "hexagon"),
    *("parallelogram", "cylinder", "note", "plain", "start", "end", "choice", "bar"),
)
MARKS = ("hollow", "diamond", "hollow diamond", "bar", "dot", "hollow dot", "cross")


class Vocabulary:
    """A format's names for shapes or for arrowheads.

    The table lists them under ours, with "" for the usual one. A name after `~` is only near it.
    """

    def __init__(self, kind: str, table: Mapping[str, str], otherwise: str | None = None) -> None:
        self._kind, self._otherwise = kind, otherwise
        named = {name: ours or None for ours, names in table.items() for name in names.split()}
        self.exact = {name: ours for name, ours in named.items() if name[0] != "~"}
        self._near = {name[1:]: ours for name, ours in named.items() if name[0] == "~"}

    def nearest(self, name: str, omissions: Omissions, like: str = "") -> str | None:
        """Ours for a name, with a note unless it is exact. `like` stands in for an unknown one."""
        if name in self.exact:
            return self.exact[name]
        omissions.add_nearest(self._kind, name)
        known = name if name in self._near else like
        return self.exact.get(known) or self._near.get(known, self._otherwise)


SHAPES = Vocabulary(
    "shape",
    {
        "": "point",
        "rectangle": "box rect rectangle square record",
        "rounded": "mrecord roundrectangle round-rectangle",
        "ellipse": "ellipse oval ~egg",
        "circle": "circle doublecircle ~mcircle ~star",
        "diamond": "diamond ~mdiamond ~triangle ~invtriangle",
        "hexagon": """hexagon ~polygon ~pentagon ~house ~invhouse ~septagon ~octagon ~doubleoctagon
            ~tripleoctagon ~cds ~larrow ~rarrow ~lpromoter ~rpromoter""",
        "parallelogram": "parallelogram ~trapezium ~invtrapezium",
        "cylinder": "cylinder",
        "note": "note",
        "plain": "plain plaintext none ~underline",
    },
    otherwise="rectangle",
)
"""By Graphviz's names in lower case, which tables and NetworkX's users take over."""
