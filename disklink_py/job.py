"""From a caller's graph and options, through a method and the exact check, to a `Drawing`."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from .drawing import Drawing
from .errors import OptionError
from .formulation import Options, formulate
from .methods import DEFAULT_METHOD
from .model import GraphLike, Vertex, simple_graph
from .model.omissions import unshown_notes
from .options import RadiusLike
from .problem import Layout
from .promises import broken_promise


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
        direction: str | None = None,
        root: Vertex | None = None,
        shape: str | None = None,
        bends: bool = False,
    ) -> None:
        options = Options(
            method, radius, seed, effort, textbook, pos,
            pinned, order, coloring, direction, root, shape, bends,
        )  # fmt: skip
        self.graph = simple_graph(graph)
        self.method, self.problem, notes = formulate(self.graph, options)
        """For `auto`, the method is the one that it chose."""
        unshown = unshown_notes(
            self.graph, self.problem.boxes is not None, bool(self.problem.diagram)
        )
        self._notes: list[str] = self.graph.graph["notes"] + notes + unshown
        self.fraction = 0.0
        self.stage = "starting"
        self.done = False
        self.revision = 0
        """Grows whenever `best` has a new drawing. It is 0 while there is none."""
        self._search = self.method.run(self.problem)
        self._layout: Layout | None = None
        self._fallback: Callable[[], Layout] | None = None
        self._drawing: Drawing | None = None
        self._failure: BaseException | None = None

    def step(self) -> bool:
        """Do one short slice of work, and say whether more is left. An error is final."""
        if self._failure is not None:
            raise self._failure
        if self.done:
            return False
        try:
            progress = next(self._search)
            self.fraction = max(self.fraction, min(progress.fraction, 1.0))
            self.stage, layout, self._fallback = progress.stage, progress.best, progress.fallback
        except StopIteration as end:
            self.fraction, self.stage, self.done, layout = 1.0, "done", True, end.value
        except BaseException as error:
            self._failure = error  # A generator that has raised would only seem to have ended.
            raise
        if layout is not None:
            self._layout, self._drawing = layout, None
            self.revision += 1
        return not self.done

    def best(self) -> Drawing:
        """The best drawing so far, checked. If there is none yet, the quickest to be had."""
        if isinstance(self._failure, Exception):
            raise self._failure
        while self._layout is None:
            if self._fallback is not None:
                return self._checked(self._fallback())
            self.step()
        if self._drawing is None:
            self._drawing = self._checked(self._layout)
        return self._drawing

    def _checked(self, layout: Layout) -> Drawing:
        problem = self.problem
        if fault := broken_promise(self.method, problem, layout):
            raise RuntimeError(
                f"{self.method.name} made a drawing that fails the check, as {fault}: "
                "a bug in DiskLink"
            )
        early = [] if self.done else ["The search had not finished: this is its best so far."]
        return Drawing.of(
            self.graph,
            layout.geometry,
            "disk" if problem.boxes is None else "box",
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
    direction: str | None = None,
    root: Vertex | None = None,
    shape: str | None = None,
    bends: bool = False,
    progress: Callable[[Job], bool | None] | None = None,
) -> Drawing:
    """Draw a graph on the integer grid, so that no edge runs through a vertex's disk or box.

    The same graph, options and seed give the same drawing, however fast the machine is.

    Parameters
    ----------
    graph
        Any NetworkX graph, or an iterable of pairs. It is not changed. Arrows, loops and parallel
        edges are kept, and so are attributes such as `label`, `color` and `weight`.
    method
        A name in `METHODS`. "auto" picks one, and the shape, to suit the graph. Edges are straight
        unless it is "diagram", "route" or "onebend".
    radius
        Of every vertex's disk, in grid units, from 0.001 to 1000. A float means its decimal form.
    seed
        A whole number, from which a search takes all its randomness.
    effort
        "quick", "normal" or "thorough": how much work a search may do.
    textbook
        Whether a construction keeps to the constants of its proof, and tightens nothing.
    pos
        `{vertex: (x, y)}`. It is the drawing that "repair", "route" and "stretch" work on, by
        default the one in the graph's attributes; or one for "readable", "layered", "diagram" or
        "auto" to continue from.
    pinned
        Vertices that "repair" must not move.
    order
        All vertices, in the order that "bandwidth" or "convex" is to use.
    coloring
        `{vertex: colour}` for the method "coloring". Neighbours must differ.
    direction
        "down", "up", "right" or "left": which way the rows of "layered" or "diagram" follow each
        other. By default it is the graph's own, or else down.
    root
        The vertex, or its label, that "layered" or "diagram" puts in the first row.
    shape
        "disk"; "box", for names in boxes that no edge enters; or "auto".
    bends
        Whether "auto" may choose "diagram". Other methods bend edges or not, whatever it says.
    progress
        Called with the `Job` after each slice of work. If it returns False the search stops, and
        its best drawing so far is the result.

    Returns
    -------
    Drawing
        It has passed the exact check. Its `notes` say what was assumed or changed.

    Raises
    ------
    OptionError
        If an option makes no sense, or is not for this method.
    NotApplicableError
        If the method cannot draw this graph, as "planar" cannot draw K₅.
    DiskLinkError
        If `graph` is neither a graph nor pairs. The other two are of this class too.

    Examples
    --------
    >>> row = {"a": (0, 0), "b": (2, 0), "c": (4, 0)}
    >>> drawing = draw([("a", "b"), ("b", "c"), ("a", "c")], "route", pos=row)
    >>> drawing.pos == row, list(drawing.bends), drawing.report.valid
    (True, [('a', 'c')], True)
    """
    if progress is not None and not callable(progress):
        raise OptionError(f"progress must be a function, not {type(progress).__name__}")
    job = Job(
        graph, method, radius, seed, effort, textbook, pos,
        pinned=pinned, order=order, coloring=coloring, direction=direction, root=root, shape=shape,
        bends=bends,
    )  # fmt: skip
    while job.step():
        if progress is not None and progress(job) is False:
            break
    return job.best()
