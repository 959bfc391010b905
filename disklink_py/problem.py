"""The contract of every method: a `Problem` in, a `Layout` out. Vertices are 0 to n − 1."""

from __future__ import annotations

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, TypeAlias

from .geometry.figure import Bends, Geometry
from .geometry.footprints import Box, Footprint, disk
from .geometry.frames import Nesting
from .geometry.predicates import Edge, HalfSize, Point, Points
from .geometry.report import Place
from .graphs.planarity import embed
from .options import HALF

__all__ = ["Edge", "Flow", "Layout", "Place", "Point", "Problem", "Progress", "Room", "Search"]


class Room(NamedTuple):
    """What all the edges between one pair of boxes need."""

    visible: int
    """The least length between the two guaranteed boxes, which holds the arrowheads."""
    spread: int = 0
    """How far parallel edges bow from the line, to either side."""
    value: HalfSize | None = None
    """A box, centred on the line, that holds all their values whatever its slope."""
    tip: int = 0
    """How far that box keeps from the guaranteed boxes of both ends, to clear arrowheads."""


class Passage(NamedTuple):
    """The room for the texts of a pair's edges, where its line runs along an axis."""

    before: int
    after: int
    """From the line to the left or up, and to the right or down."""
    along: int
    """Half the length."""
    spread: int
    """How far parallel edges run from the line there. Texts between them part them further."""


class Link(NamedTuple):
    """What a diagram knows of a pair's edges."""

    written: Edge | None = None
    """Its ends in the order in which they rank, if the text gives one."""
    rows: int | None = 1
    """The least number of rows that it falls; None if it does not rank its ends."""
    is_mutual: bool = False
    """Whether its edges rank the ends in both orders, so that either may come first."""
    heads: tuple[int, ...] = ()
    """The ends that have an arrowhead."""
    is_visible: bool = True
    spread: int = 0
    """As for a `Room`."""
    passages: tuple[Passage, Passage] | None = None
    """For an upright line and for a level one, if it has texts."""
    is_rigid: bool = False
    """Whether the line must follow the axis there, as it has several texts or edges."""


class Framed(NamedTuple):
    """What a diagram knows of a frame."""

    title: tuple[int, int] | None = None
    """The width and the height."""
    direction: str | None = None
    may_turn: bool = False
    is_visible: bool = True


@dataclass(frozen=True)
class Diagram:
    """What the text says beyond its `Flow`, with the sizes of all that is not a vertex."""

    links: Sequence[Link]
    """One for each edge."""
    cores: Sequence[HalfSize]
    """Each vertex's box without the room for its loops."""
    nesting: Nesting = field(default_factory=Nesting)
    frames: Sequence[Framed] = ()
    notes: Mapping[int, tuple[int, HalfSize]] = field(default_factory=dict)
    """For a vertex with a note: −1 for the left or 1 for the right, and the note's room."""
    first_row: Sequence[int] = ()
    last_row: Sequence[int] = ()
    fields: Mapping[Edge, int] = field(default_factory=dict)
    """For a record and a neighbour: which of the record's ports, in their order, leads there."""


@dataclass(frozen=True)
class Flow:
    """What the text and the caller say about direction and rows."""

    arcs: Sequence[Edge]
    """The tail and head of each pair whose arrows all point one way."""
    neighbours: Sequence[Sequence[int]]
    """Each vertex's neighbours in the order of the text."""
    hidden_arcs: frozenset[Edge] = frozenset()
    """Arcs that are not painted, and so may lie within a row."""
    direction: str | None = None
    direction_is_chosen: bool = False
    root: int | None = None
    root_is_chosen: bool = False
    """Whether the caller named the root, which then comes first whatever the arcs say."""
    start_mark: int | None = None
    """The blank vertex from which an arrow shows an automaton's start."""
    same_rank: Sequence[Sequence[int]] = ()
    groups: Mapping[int, int] = field(default_factory=dict)
    sides: Mapping[int, int] = field(default_factory=dict)
    """−1 for a left child in a binary tree, and 1 for a right one."""
    written: Sequence[Edge] = ()
    """The pairs that are no arcs and yet rank their ends, in that order."""
    opposite: Sequence[Edge] = ()
    """The arcs, both of them, of each pair that has one each way."""

    @property
    def first(self) -> int:
        """The vertex that comes first where the arcs leave a choice."""
        return next(v for v in (self.root, self.start_mark, 0) if v is not None)


@dataclass(frozen=True)
class Problem:
    """A simple graph, and the options to draw it with."""

    names: Sequence[str]
    """Each vertex's label, for messages."""
    edges: Sequence[Edge]
    radius: Fraction = HALF
    seed: int = 0
    effort: str = "normal"
    textbook: bool = False
    pos: Sequence[Place | None] | None = None
    free_units: bool = False
    """Whether `pos` is in a file's pixels or points, so that whole numbers mean nothing."""
    pinned: frozenset[int] = frozenset()
    order: Sequence[int] | None = None
    """The caller's order of all vertices."""
    coloring: Sequence[int] | None = None
    """The caller's colour class of each vertex, numbered from 0. Not yet known to be proper."""
    flow: Flow | None = None
    boxes: Sequence[HalfSize] | None = None
    """Each vertex's box, which holds its disk; None for a drawing with disks."""
    rooms: Sequence[Room] = ()
    """With boxes, what each edge needs."""
    value_shares: Sequence[float] = ()
    """Where on the way along its edge a value may stand, the best first."""
    pos_scale: Fraction | None = None
    """The grid units to one unit of `pos`, if the boxes were taken from a file at that scale."""
    pos_footprints: Sequence[Footprint] = ()
    """With `free_units`, the room that the file gives each vertex, if it gives any."""
    arcs: Sequence[Edge] = ()
    """For a method that keeps a picture's flow: `Flow.arcs`, with no promise about them."""
    spreads: Sequence[float] = ()
    """For a method that routes edges: the room that each should have to its sides."""
    diagram: Diagram | None = None

    @property
    def n(self) -> int:
        return len(self.names)

    @cached_property
    def adjacency(self) -> list[list[int]]:
        neighbours: list[list[int]] = [[] for _ in range(self.n)]
        for u, v in self.edges:
            neighbours[u].append(v)
            neighbours[v].append(u)
        return neighbours

    @cached_property
    def rotation(self) -> list[list[int]] | None:
        """Each vertex's neighbours, clockwise in a planar embedding; None if there is none."""
        return embed(self.adjacency)

    @cached_property
    def footprints(self) -> list[Footprint]:
        if self.boxes is None:
            return [disk(self.radius)] * self.n
        return [Box(*size) for size in self.boxes]

    def geometry(self, points: Points, bends: Bends | None = None) -> Geometry:
        """The drawing of this graph that has these points and bends."""
        return Geometry(points, self.edges, self.footprints, bends or {})


@dataclass
class Layout:
    """What a method found. It becomes a `Drawing` once the exact check has passed it."""

    geometry: Geometry
    bound: int | None = None
    """The area, in grid points, that the method provably stays within on this input."""
    details: dict[str, int | float | bool | str] = field(default_factory=dict)
    """Figures particular to the method, such as the bandwidth reached."""
    notes: list[str] = field(default_factory=list)
    triangles: list[tuple[int, int, int]] | None = None
    """The inner faces of a plane triangulation that contains the graph, each counterclockwise.
    They let the check run in linear time; it trusts nothing about them."""

    @property
    def points(self) -> Points:
        return self.geometry.points


@dataclass(frozen=True)
class Progress:
    """A search's report on its way."""

    fraction: float
    stage: str
    best: Layout | None = None
    """A valid layout that replaces the one reported before, or None if there is no news."""
    fallback: Callable[[], Layout] | None = None
    """Makes a valid but poor layout at once, for a caller who stops before there is a `best`."""


Search: TypeAlias = Generator[Progress, None, Layout]
"""A method at work. It yields after each short slice, so that its caller can stop it."""
