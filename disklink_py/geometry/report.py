"""What the checker says about a drawing, in the caller's own vertices and units."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_UP, Context, Decimal
from fractions import Fraction
from functools import cached_property
from math import inf
from typing import Any, Literal, NamedTuple, TypeVar

from . import checker
from .budget import AFFORDABLE, Budget, OverBudgetError
from .crossings import crossing_edges
from .enclosure import Fault, Thing, enclosure_faults
from .figure import Geometry
from .frames import FrameBox, Nesting, Rect
from .predicates import Edges, Point
from .traced import Traced
from .whole import Extent, Lines, Place, Radii, whole_geometry

__all__ = ["Extent", "Place", "Radii", "Report", "Tightest", "Violation"]

_WORDS = {"disk": ("disks", "cuts the disk"), "box": ("boxes", "enters the box")}
_Figure = TypeVar("_Figure")


@dataclass(frozen=True)
class Violation:
    """One reason why a drawing is not valid."""

    kind: Literal["cut", "overlap", "missing", "off-grid", "touch", "frame", "value"]
    """The last two are all faults that involve a frame or its title, and an edge's value."""
    vertices: tuple[Hashable, ...]
    """The two vertices of an overlap, none for the fault of a bend, or else the one at fault."""
    edge: tuple[Hashable, Hashable] | None
    """The edge that cuts the disk or enters the box, or whose bend is at fault; or None."""
    message: str
    other_edge: tuple[Hashable, Hashable] | None = None
    """For a "touch", the edge that the bend lies on."""

    def __str__(self) -> str:
        return self.message


class Tightest(NamedTuple):
    """An edge and a vertex that attain the edge-vertex resolution."""

    edge: tuple[Hashable, Hashable]
    vertex: Hashable


class Report:
    """The verdict on a drawing. Each figure is computed when it is first read.

    The figures cover the vertices that have a position, and the edges between them.
    """

    def __init__(
        self,
        vertices: Sequence[Hashable],
        names: Sequence[str],
        places: Sequence[Place | None],
        edges: Edges,
        radius: Radii,
        on_grid: bool = True,
        notes: Sequence[str] = (),
        extents: Sequence[Extent] | None = None,
        bends: Mapping[int, Sequence[Place]] | None = None,
        lines: Lines | None = None,
        corners: Mapping[int, Fraction] | None = None,
        framing: tuple[Nesting, Sequence[FrameBox], Mapping[int, Rect]] | None = None,
    ) -> None:
        self.shape = "disk" if extents is None else "box"
        """What the edges must clear. Given `extents` hold the disks, and are checked for them."""
        self.radius = None if isinstance(radius, Sequence) else radius
        """The radius of every disk, or None if each vertex has its own."""
        self.on_grid = on_grid
        """Whether positions are grid units, and so must be whole numbers."""
        self._notes = list(notes)
        self._vertices, self._names, self._places = vertices, names, places
        self._cache: dict[tuple[str, int | None], Any] = {}
        self._placed = [v for v, place in enumerate(places) if place is not None]
        self._geometry, self._unit = whole_geometry(
            places, edges, radius, extents, bends or {}, lines or {}, corners or {}
        )
        if framing and len(self._placed) == len(places):
            nesting, frames, values = framing
            rooms = Geometry((), (), (), frames=frames, values=values).stretched(*[self._unit] * 2)
            self._geometry = self._geometry.framed(nesting, rooms.frames, rooms.values)
        self._traced = self._geometry if isinstance(self._geometry, Traced) else None

    @cached_property
    def notes(self) -> list[str]:
        """What was assumed, how a file's own edges were followed, and what is too close to call."""
        if self._traced is None:
            return self._notes
        notes = ["The edges were followed as the file draws them."]
        if leeway := self._traced.leeway:
            within = Context(2, ROUND_UP).divide(leeway, self._unit)
            notes[0] += (
                " The resolution, crossings and size are measured on straight pieces "
                f"within {within:f} of its curves."
            )
        if close := [pair for pair, is_certain in self._traced.cuts.items() if not is_certain]:
            edge, w = close[0]
            others = "is 1 more such case" if len(close) == 2 else f"are {len(close) - 1:,} more"
            more = f", and so {others}" if close[1:] else ""
            notes.append(
                f"Whether {self._edge_name(edge)} {_WORDS[self.shape][1]} of {self._name(w)} is "
                f"too close to call{more}. That is not counted as a violation."
            )
        return self._notes + notes

    @cached_property
    def bent_edges(self) -> int:
        """The edges that bend or curve."""
        return len(self._geometry.bends) if self._traced is None else self._traced.bent_edges

    @cached_property
    def valid(self) -> bool:
        return next(self.iter_violations(), None) is None

    @cached_property
    def violations(self) -> list[Violation]:
        return list(self.iter_violations())

    def iter_violations(self) -> Iterator[Violation]:
        """The violations one by one: n vertices in one spot make about n²/2 of them."""
        if self.__dict__.get("valid"):
            return
        yield from self._misplaced()
        geometry, traced, (plural, cutting) = self._geometry, self._traced, _WORDS[self.shape]
        for u, v in traced.overlaps() if traced else checker.overlaps(geometry):
            text = f"the {plural} of {self._name(u)} and {self._name(v)} overlap"
            yield Violation("overlap", (self._vertex(u), self._vertex(v)), None, text)
        for edge, w in self._cuts():
            text = f"{self._edge_name(edge)} {cutting} of {self._name(w)}"
            yield Violation("cut", (self._vertex(w),), self._ends(edge), text)
        for edge, bend, other in () if traced else checker.bends_on_edges(geometry):
            text = f"{self._edge_name(edge)} bends on {self._edge_name(other)}, at {self._at(bend)}"
            yield Violation("touch", (), self._ends(edge), text, self._ends(other))
        yield from map(self._violation_of, enclosure_faults(geometry))

    def _violation_of(self, fault: Fault) -> Violation:
        things = fault.subject, fault.object
        edges = [self._ends(i) for kind, i in things if kind in ("edge", "value")]
        return Violation(
            "frame" if any(kind in ("frame", "title") for kind, _ in things) else "value",
            tuple(self._vertex(i) for kind, i in things if kind == "vertex"),
            edges[0] if edges else None,
            f"{self._thing_name(fault.subject)} {fault.verb} {self._thing_name(fault.object)}",
        )

    def _thing_name(self, thing: Thing) -> str:
        kind, i = thing
        if kind == "vertex":
            return self._name(i)
        if kind in ("edge", "value"):
            return "the value of " * (kind == "value") + self._edge_name(i)
        return (
            "the title of " * (kind == "title") + f"the frame {self._geometry.nesting.names[i]!r}"
        )

    def _cuts(self) -> Iterable[tuple[int, int]]:
        if self._traced:
            return (pair for pair, is_certain in self._traced.cuts.items() if is_certain)
        return () if self._is_known_to_clear() else checker.cut_footprints(self._geometry)

    def _misplaced(self) -> Iterator[Violation]:
        """Vertices without a position, and vertices and bends off the grid."""
        for vertex, name, place in zip(self._vertices, self._names, self._places, strict=True):
            if place is None:
                text = f"{name!r} has no position, or one that is not two finite numbers"
                yield Violation("missing", (vertex,), None, text)
            elif self.on_grid and (place[0].denominator > 1 or place[1].denominator > 1):
                x, y = map(_decimal, place)
                text = f"{name!r} is off the grid, at ({x}, {y})"
                yield Violation("off-grid", (vertex,), None, text)
        for edge, bends in self._geometry.bends.items() if self.on_grid else ():
            for bend in bends:
                if bend[0] % self._unit or bend[1] % self._unit:
                    text = f"{self._edge_name(edge)} bends off the grid, at {self._at(bend)}"
                    yield Violation("off-grid", (), self._ends(edge), text)

    def _vertex(self, v: int) -> Hashable:
        return self._vertices[self._placed[v]]

    def _name(self, v: int) -> str:
        return repr(self._names[self._placed[v]])

    def _ends(self, edge: int) -> tuple[Hashable, Hashable]:
        u, v = self._geometry.edges[edge]
        return self._vertex(u), self._vertex(v)

    def _edge_name(self, edge: int) -> str:
        return "the edge " + " - ".join(map(self._name, self._geometry.edges[edge]))

    def _at(self, point: Point) -> str:
        return "({}, {})".format(*(_decimal(Fraction(c, self._unit)) for c in point))

    @property
    def squared_resolution(self) -> Fraction | None:
        """The square of the resolution, exactly; None if no edge has another vertex to clear."""
        pair = self._tightest_pair(None)
        return None if pair is None else pair[0] / self._unit**2

    @property
    def resolution(self) -> float:
        """The least distance from a vertex to an edge not its own; inf if there is no such pair."""
        square = self.squared_resolution
        return inf if square is None else float(_decimal(square).sqrt())

    @property
    def tightest(self) -> Tightest | None:
        pair = self._tightest_pair(None)
        return None if pair is None else Tightest(self._ends(pair[1]), self._vertex(pair[2]))

    @property
    def crossings(self) -> int:
        """The pairs of edges that cross."""
        return self._crossings(None)

    def resolution_within(self, work: int = AFFORDABLE) -> float | None:
        """The resolution, or None if it costs more than `work`. If not None, `tightest` is free."""
        try:
            self._tightest_pair(work)
        except OverBudgetError:
            return None
        return self.resolution

    def crossings_within(self, work: int = AFFORDABLE) -> int | None:
        """The crossings, or None if counting them costs more than `work`."""
        try:
            return self._crossings(work)
        except OverBudgetError:
            return None

    @cached_property
    def rectangle_of_influence(self) -> bool:
        """Whether edges are straight, none cross, and no edge's closed bounding box holds another
        vertex.
        """
        geometry = self._geometry
        return (
            not self.bent_edges
            and len(set(geometry.points)) == len(self._places)
            and checker.boxes_are_empty(
                Geometry(geometry.points, geometry.edges, geometry.footprints)
            )
            and self.crossings == 0
        )

    @cached_property
    def _size(self) -> list[int]:
        return [side and 1 - (1 - side) // self._unit for side in self._geometry.size]

    @property
    def width(self) -> int:
        """Columns of grid points: max x − min x + 1 over vertices and bends, rounded up."""
        return self._size[0]

    @property
    def height(self) -> int:
        """Rows of grid points."""
        return self._size[1]

    @property
    def area(self) -> int:
        return self.width * self.height

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<Report: {'valid' if self.valid else 'not valid'}, {self.width} × {self.height}>"

    def _is_known_to_clear(self) -> bool:
        """Whether a resolution that was asked for earlier spares the search for cut disks."""
        pair: Any = self._cache.get((checker.tightest_pair.__name__, None))
        return bool(pair) and all(pair[0] >= kind.squared_reach for kind in self._geometry.kinds)

    def _tightest_pair(self, work: int | None) -> tuple[Fraction, int, int] | None:
        return self._figure(checker.tightest_pair, work)

    def _crossings(self, work: int | None) -> int:
        return self._figure(crossing_edges, work)

    def _figure(self, compute: Callable[..., _Figure], work: int | None) -> _Figure:
        """A figure, remembered for each budget so that no answer depends on earlier questions."""
        key = compute.__name__, work
        if key not in self._cache:
            try:
                figure = compute(self._geometry, Budget(work))
                self._cache[key] = self._cache[compute.__name__, None] = figure
            except OverBudgetError:
                self._cache[key] = OverBudgetError
        if self._cache[key] is OverBudgetError:
            raise OverBudgetError
        known: _Figure = self._cache[key]
        return known


def _decimal(value: int | Fraction) -> Decimal:
    """A number to 28 digits. Unlike a float, it cannot overflow."""
    return Decimal(value.numerator) / value.denominator
