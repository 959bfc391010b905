"""The one table of methods, which the library, the command, the page and the docs all read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from .errors import OptionError
from .problem import Layout, Problem, Search


@dataclass(frozen=True)
class Method:
    """A way to draw. Its code is the function `name` in the module `package.name`."""

    name: str
    package: str
    summary: str
    applies_to: str = "any graph"
    needs_positions: bool = False
    """Whether it starts from a drawing: `pos`, or else the positions in the file."""
    takes: tuple[str, ...] = ()
    """The arguments of `draw` that only some methods understand."""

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
            "readable",
            "search",
            "Shows the structure, with even edges and few crossings",
            takes=("pos",),
        ),
        Method("compact", "search", "The least area that the search can find"),
        Method(
            "repair",
            "search",
            "Keeps a given picture, and moves vertices as little as it can",
            applies_to="a graph with positions at any scale",
            needs_positions=True,
            takes=("pos", "pinned"),
        ),
        Method(
            "planar",
            "constructions",
            "The modified shift method: no crossings, in quadratic area",
            applies_to="a planar graph",
        ),
        Method(
            "convex",
            "constructions",
            "Vertices on a rounded regular polygon",
            takes=("order",),
        ),
        Method(
            "bandwidth",
            "constructions",
            "A parabola modulo a prime: linear area for a fixed bandwidth",
            takes=("order",),
        ),
        Method(
            "coloring",
            "constructions",
            "One column for each colour class",
            takes=("coloring",),
        ),
        Method(
            "stretch",
            "constructions",
            "Stretches a given grid drawing until every edge clears every disk",
            applies_to="a grid drawing with distinct points and no vertex on an edge",
            needs_positions=True,
            takes=("pos",),
        ),
    )
}
DEFAULT_METHOD = "readable"


def method_named(name: str) -> Method:
    """The table's entry for a name."""
    if not isinstance(name, str) or name not in METHODS:
        raise OptionError(f"unknown method {name!r}; choose from {', '.join(METHODS)}")
    return METHODS[name]
