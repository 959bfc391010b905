"""The one table of methods, which the library, the command, the page and the docs all read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from importlib import import_module

from .options import one_of
from .problem import Layout, Problem, Search


class Group(Enum):
    """The parts of a menu of methods, in order. The value is the heading."""

    EVERYDAY = "Everyday"
    PAPER = "From the paper"
    BEYOND = "Beyond the paper"


class Crossings(Enum):
    """What a method promises about crossings."""

    NEVER = "never crosses"
    NONE_IF_PLANAR = "no crossings if the graph is planar"
    NO_PROMISE = "no promise"


@dataclass(frozen=True)
class Method:
    """A way to draw. Its code is the function `name` in the module `package.name`."""

    name: str
    package: str
    summary: str
    group: Group = Group.EVERYDAY
    crossings: Crossings = Crossings.NO_PROMISE
    """The promise for a drawing with disks that is made from scratch, without `pos`."""
    applies_to: str = "any graph"
    needs_positions: bool = False
    """Whether it starts from a drawing: `pos`, or else the positions in the file."""
    takes: tuple[str, ...] = ()
    """The arguments of `draw` that only some methods understand."""
    bends: bool = False
    """Whether its edges may bend."""

    @property
    def has_textbook_form(self) -> bool:
        return self.package == "constructions"

    def run(self, problem: Problem) -> Search:
        """Start the method. Its module loads only now, which keeps the page's start-up short."""
        module = import_module(f"{__package__}.{self.package}.{self.name}")
        function: Callable[[Problem], Layout | Search] = getattr(module, self.name)
        result = function(problem)
        return result if isinstance(result, Layout) else (yield from result)


METHODS: dict[str, Method] = {
    method.name: method
    for method in (
        Method(
            "auto",
            "search",
            "Picks the method and the shape that suit the graph",
            takes=("pos", "direction", "root", "shape"),
        ),
        Method(
            "readable",
            "search",
            "Shows the structure, with even edges and few crossings",
            crossings=Crossings.NONE_IF_PLANAR,
            takes=("pos", "shape"),
        ),
        Method(
            "layered",
            "search",
            "Arcs point one way, and vertices stand in rows",
            takes=("pos", "direction", "root", "shape"),
        ),
        Method(
            "diagram",
            "search",
            "Rows as the text has them, frames, and bends where they help",
            takes=("pos", "direction", "root", "shape"),
            bends=True,
        ),
        Method(
            "compact",
            "search",
            "The least area that the search can find",
            crossings=Crossings.NONE_IF_PLANAR,
        ),
        Method(
            "repair",
            "search",
            "Keeps a given picture, and moves vertices as little as it can",
            applies_to="a graph with positions at any scale",
            needs_positions=True,
            takes=("pos", "pinned", "shape"),
        ),
        Method(
            "route",
            "search",
            "Leaves every vertex in its place, and bends edges round what is in their way",
            applies_to="a graph with positions, whose vertices do not overlap",
            needs_positions=True,
            takes=("pos", "shape"),
            bends=True,
        ),
        Method(
            "planar",
            "constructions",
            "The modified shift method: no crossings, in quadratic area",
            Group.PAPER,
            Crossings.NEVER,
            applies_to="a planar graph",
        ),
        Method(
            "convex",
            "constructions",
            "Vertices on a rounded regular polygon",
            Group.PAPER,
            takes=("order",),
        ),
        Method(
            "bandwidth",
            "constructions",
            "A parabola modulo a prime: linear area for a fixed bandwidth",
            Group.PAPER,
            takes=("order",),
        ),
        Method(
            "coloring",
            "constructions",
            "One column for each colour class",
            Group.PAPER,
            takes=("coloring",),
        ),
        Method(
            "stretch",
            "constructions",
            "Stretches a given grid drawing until every edge clears every disk",
            Group.PAPER,
            applies_to="a grid drawing with distinct points and no vertex on an edge",
            needs_positions=True,
            takes=("pos",),
        ),
        Method(
            "faces",
            "constructions",
            "Counts faces: no crossings, and convex faces if the graph is 3-connected",
            Group.BEYOND,
            Crossings.NEVER,
            applies_to="a planar graph",
        ),
        Method(
            "tree",
            "constructions",
            "Subtrees on a stair: area O(n log n) for bounded degree, and a ring for a star",
            Group.BEYOND,
            Crossings.NEVER,
            applies_to="a tree or a forest",
        ),
        Method(
            "outerplanar",
            "constructions",
            "Each vertex just above the edges that pass it: no crossings, within n × (n − 1)",
            Group.BEYOND,
            Crossings.NEVER,
            applies_to="an outerplanar graph",
        ),
        Method(
            "onebend",
            "constructions",
            "At most one bend an edge: any graph in (n + 1)², and less for planar graphs and trees",
            Group.BEYOND,
            Crossings.NONE_IF_PLANAR,
            bends=True,
        ),
    )
}
DEFAULT_METHOD = "readable"


def method_named(name: str) -> Method:
    """The table's entry for a name."""
    return METHODS[one_of(METHODS, name, "method")]
