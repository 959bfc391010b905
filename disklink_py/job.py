"""From a caller's graph and options, through a method and the exact check, to a `Drawing`."""

from __future__ import annotations

import operator
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from .checking import exact_places
from .drawing import Drawing
from .errors import OptionError
from .geometry.checker import is_valid
from .methods import DEFAULT_METHOD, METHODS, Method, method_named
from .model import Graph, GraphLike, Vertex, label_of, simple_graph
from .options import RadiusLike, exact_radius, known_effort
from .problem import Layout, Problem


class Job:
    """A drawing in the making. Call `step` until it returns False; `best` works at any time.

    The arguments are those of `draw`.
    """

    def __init__(
        self,
        graph: GraphLike,
        method: str = DEFAULT_METHOD,
        radius: RadiusLike = 0.5,
        seed: int = 0,
        effort: str = "normal",
        textbook: bool = False,
        pos: Mapping[Any, Any] | None = None,
        *,
        pinned: Iterable[Vertex] | None = None,
        order: Iterable[Vertex] | None = None,
        coloring: Mapping[Any, Hashable] | None = None,
    ) -> None:
        self.method = method_named(method)
        _refuse_unused(self.method, pinned=pinned, order=order, coloring=coloring)
        self.graph = simple_graph(graph)
        self._notes: list[str] = list(self.graph.graph["notes"])
        if textbook and not self.method.has_textbook_form:
            self._notes.append(f"{method} is a search, so it has no textbook form.")
        if pos is not None and "pos" not in self.method.takes:
            self._notes.append(f"{method} does not use the given positions.")
            pos = None

        index = {vertex: i for i, vertex in enumerate(self.graph)}
        has_start = pos is not None or self.method.needs_positions
        self.problem = Problem(
            names=[label_of(self.graph, vertex) for vertex in self.graph],
            edges=[(index[u], index[v]) for u, v in self.graph.edges],
            radius=exact_radius(radius),
            seed=_whole_seed(seed),
            effort=known_effort(effort),
            textbook=bool(textbook) and self.method.has_textbook_form,
            pos=exact_places(self.graph, pos) if has_start else None,
            free_units=pos is None and bool(self.graph.graph.get("free_units")),
            pinned=frozenset(() if pinned is None else _indices(index, pinned, "pinned")),
            order=None if order is None else _whole_order(index, order),
            coloring=None if coloring is None else _classes(self.graph, coloring),
        )
        self.fraction = 0.0
        self.stage = "starting"
        self.done = False
        self.revision = 0
        """Grows whenever `best` has a new drawing. It is 0 while there is none."""
        self._search = self.method.run(self.problem)
        self._layout: Layout | None = None
        self._spare: Callable[[], Layout] | None = None
        self._drawing: Drawing | None = None

    def step(self) -> bool:
        """Do one short slice of work, and say whether more is left."""
        if self.done:
            return False
        try:
            progress = next(self._search)
            self.fraction = max(self.fraction, min(progress.fraction, 1.0))
            self.stage, layout, self._spare = progress.stage, progress.best, progress.spare
        except StopIteration as end:
            self.fraction, self.stage, self.done, layout = 1.0, "done", True, end.value
        if layout is not None:
            self._layout, self._drawing = layout, None
            self.revision += 1
        return not self.done

    def best(self) -> Drawing:
        """The best drawing so far, checked. If there is none yet, the quickest to be had."""
        while self._layout is None:
            if self._spare is not None:
                return self._checked(self._spare())
            self.step()
        if self._drawing is None:
            self._drawing = self._checked(self._layout)
        return self._drawing

    def _checked(self, layout: Layout) -> Drawing:
        problem = self.problem
        if not is_valid(layout.points, problem.edges, problem.radius, layout.triangles):
            raise RuntimeError(
                f"{self.method.name} made a drawing that fails the check: a bug in DiskLink"
            )
        early = [] if self.done else ["The search had not finished: this is its best so far."]
        return Drawing(
            graph=self.graph,
            pos=dict(zip(self.graph, layout.points, strict=True)),
            radius=problem.radius,
            method=self.method.name,
            textbook=problem.textbook,
            bound=layout.bound,
            details=layout.details,
            notes=self._notes + layout.notes + early,
        )


def draw(
    graph: GraphLike,
    method: str = DEFAULT_METHOD,
    radius: RadiusLike = 0.5,
    seed: int = 0,
    effort: str = "normal",
    textbook: bool = False,
    pos: Mapping[Any, Any] | None = None,
    *,
    pinned: Iterable[Vertex] | None = None,
    order: Iterable[Vertex] | None = None,
    coloring: Mapping[Any, Hashable] | None = None,
    progress: Callable[[Job], bool | None] | None = None,
) -> Drawing:
    """Draw a NetworkX graph or an iterable of pairs so that no edge cuts a vertex's disk.

    `pos` is the drawing that `repair` and `stretch` work on (by default the graph's own `pos`
    attributes), or one for `readable` to continue from. `pinned` names vertices that `repair`
    must not move. `order` is for `bandwidth` and `convex`, and `coloring` maps each vertex to
    its colour for the method of that name. `progress` gets the `Job` after each slice of work,
    and stops the search by returning False.
    """
    job = Job(
        graph, method, radius, seed, effort, textbook, pos,
        pinned=pinned, order=order, coloring=coloring,
    )  # fmt: skip
    while job.step():
        if progress is not None and progress(job) is False:
            break
    return job.best()


def _refuse_unused(method: Method, **given: object) -> None:
    for option, value in given.items():
        if value is not None and option not in method.takes:
            takers = " and ".join(m.name for m in METHODS.values() if option in m.takes)
            raise OptionError(f"the option {option!r} is for {takers}, not for {method.name}")


def _whole_seed(seed: int) -> int:
    try:
        return operator.index(seed)
    except TypeError:
        raise OptionError(f"the seed must be a whole number, not {seed!r}") from None


def _indices(index: Mapping[Vertex, int], vertices: Iterable[Vertex], option: str) -> list[int]:
    try:
        return [index[vertex] for vertex in vertices]
    except KeyError as error:
        raise OptionError(f"{option} names {error.args[0]!r}, which is no vertex") from None
    except TypeError:
        raise OptionError(f"{option} must be a list of vertices") from None


def _whole_order(index: Mapping[Vertex, int], order: Iterable[Vertex]) -> list[int]:
    indices = _indices(index, order, "order")
    if sorted(indices) != list(range(len(index))):
        raise OptionError("order must list every vertex exactly once")
    return indices


def _classes(graph: Graph, coloring: Mapping[Any, Hashable]) -> list[int]:
    if not isinstance(coloring, Mapping):
        raise OptionError("coloring must map each vertex to its colour")
    numbers: dict[Hashable, int] = {}
    for vertex in graph:
        if vertex not in coloring:
            raise OptionError(f"coloring gives {label_of(graph, vertex)!r} no colour")
        numbers.setdefault(coloring[vertex], len(numbers))
    return [numbers[coloring[vertex]] for vertex in graph]
