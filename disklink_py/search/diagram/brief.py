"""A problem as `diagram` sees it: nodes, which are vertices and closed frames, in scopes and parts.

A frame is *closed* if no edge and no row crosses its border. It is drawn first, on its own, and is
then one node. What lies directly in it is its *scope*. Any other frame is *open*, and shares the
rows of its part. Vertices keep their numbers, and frame f has the key n + f.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...geometry.predicates import Edge, HalfSize, Point
from ...graphs.traversal import components
from ...problem import Diagram, Flow, Link, Problem

Nest = tuple[int, ...]
"""Frames within each other, the outermost first."""


class Brief:
    def __init__(self, problem: Problem) -> None:
        self.n, self.edges = problem.n, problem.edges
        self.boxes = problem.boxes or []
        self.flow = flow = problem.flow or Flow((), problem.adjacency)
        self.diagram = diagram = problem.diagram or Diagram([Link()] * len(self.edges), self.boxes)
        self.nesting = nesting = diagram.nesting
        self.ends: list[Edge] = []
        """The keys of each edge's two ends."""
        opened: set[int] = set()
        for e, (u, v) in enumerate(self.edges):
            f, g = nesting.ends.get(e, (None, None))
            self.ends.append((u if f is None else self.n + f, v if g is None else self.n + g))
            first, second = nesting.around_ends(e, (u, v))
            opened |= set(first) ^ set(second)
        rows = (*flow.same_rank, diagram.first_row, diagram.last_row)
        self.rows = [[v for v in row if v not in nesting.bodiless] for row in rows]
        """The vertices that share a row. The last two lists are the first row and the last."""
        for u, v in (pair for row in self.rows for pair in pairwise(row)):
            opened |= set(nesting.around(u)) ^ set(nesting.around(v))
        self.opened = opened
        self.members: dict[int | None, list[int]] = {None: []}
        """The keys in each scope, in the order of the text."""
        self.members.update((f, []) for f in range(len(nesting.names)) if f not in opened)
        self.nests: dict[int, Nest] = {}
        """The open frames round each key, within its scope."""
        for v in range(self.n):
            for key in [self.n + f for f in nesting.around(v)] + [v] * (v not in nesting.bodiless):
                self._enter(key)
        for f in range(len(nesting.names)):
            self._enter(self.n + f)
        self.incident: dict[int, list[int]] = {key: [] for key in self.nests}
        """Each key's edges, in the order of its fields or sides, or else of the text."""
        index = {ends: e for e, pair in enumerate(self.edges) for ends in (pair, pair[::-1])}
        for u, ring in enumerate(flow.neighbours):
            places = {v: diagram.fields.get((u, v), flow.sides.get(v, 0)) for v in ring}
            for v in sorted(ring, key=places.__getitem__):
                e = index[u, v]
                self.incident[self.ends[e][self.edges[e][1] == u]].append(e)

    def _enter(self, key: int) -> None:
        if key not in self.nests:
            nesting = self.nesting
            around = nesting.around(key) if key < self.n else nesting.path(key - self.n)[:-1]
            scope = next((f for f in reversed(around) if f not in self.opened), None)
            self.nests[key] = around if scope is None else around[around.index(scope) + 1 :]
            self.members[scope].append(key)

    def is_open(self, key: int) -> bool:
        return key - self.n in self.opened

    def parts(self, scope: int | None) -> Iterator[list[int]]:
        """The keys of a scope that edges, shared rows or open frames hold together."""
        keys = self.members[scope]
        index = {key: i for i, key in enumerate(keys)}
        pairs = [self.ends[e] for key in keys for e in self.incident[key]]
        pairs += ((key, self.n + self.nests[key][-1]) for key in keys if self.nests[key])
        pairs += (pair for row in self.rows if row and row[0] in index for pair in pairwise(row))
        ties: list[list[int]] = [[] for _ in keys]
        for u, v in pairs:
            ties[index[u]].append(index[v])
            ties[index[v]].append(index[u])
        return ([keys[i] for i in sorted(part)] for part in components(ties))


class Node(NamedTuple):
    """Sizes are across the flow and along it."""

    key: int
    size: HalfSize
    core: HalfSize | None
    """What is painted of a vertex without its loops; None for a closed frame."""
    note: tuple[int, HalfSize] | None = None


@dataclass
class Part:
    """What is drawn in one set of rows, as if the flow ran down: x runs across it, and y along."""

    brief: Brief
    nodes: Sequence[Node]
    frames: Sequence[int]
    """The open ones, parents first."""
    edges: Sequence[int]
    direction: str
    window: tuple[float, float]
    """How large it may be, across the flow and along it, without making the font smaller."""
    known: Mapping[int, Point]
    """Where nodes stood in a picture that is to be kept."""

    def __post_init__(self) -> None:
        self.index = {node.key: i for i, node in enumerate(self.nodes)}
        self.links, self.specs = self.brief.diagram.links, self.brief.diagram.frames

    def written(self, edge: int) -> Edge | None:
        """The keys of its ends, in the order in which the text has them."""
        written, ends = self.links[edge].written, self.brief.ends[edge]
        return written and (ends if written == self.brief.edges[edge] else (ends[1], ends[0]))

    def has_head(self, edge: int, end: int) -> bool:
        """Whether an arrowhead is at its first end (0) or at its second (1)."""
        return self.brief.edges[edge][end] in self.links[edge].heads
