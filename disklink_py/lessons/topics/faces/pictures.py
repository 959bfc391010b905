"""The pictures of the faces lesson. All use the finished positions, so that nothing jumps."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from ....constructions.faces.counting import face_counts
from ....graphs.schnyder import NO_PARENT, Wood
from ....problem import Edge, Point, Problem
from ....render.scene import Paint
from ...palette import FOCUS, FOCUS_WASH, GRID, SCHNYDER, SCHNYDER_WASHES
from ...panels import marks
from ...panels.graph import GraphPanel, Mark
from ...panels.lettering import NOTE_SIZE
from ...panels.viewport import GridSpot

COLORS = tuple(SCHNYDER)
ROOTS = "ABC"
"""The three trees' colours and roots, in the order of `Wood.parents`."""
_LETTER_SIDES = -2.1, 1, -2.1
"""Where their letters stand. Those on the left leave room for the numbers of the grid."""
_MOST_NUMBERED = 24
"""With more faces than this, a number no longer fits in the thin ones."""


class WoodPictures:
    def __init__(self, problem: Problem, wood: Wood, helper_edges: Sequence[Edge]) -> None:
        self.problem, self.wood, self._helpers = problem, wood, helper_edges
        self.pos = dict(enumerate(face_counts(wood)))
        self._edges = [*problem.edges, *helper_edges]
        self._arrows = [
            [(v, parent) for v, parent in enumerate(parents) if parent != NO_PARENT]
            for parents in wood.parents
        ]

    def graph(self) -> GraphPanel:
        return GraphPanel(self.pos, self.problem.edges, self.problem.names, reach=0.3)

    def triangulated(self) -> GraphPanel:
        colors = dict.fromkeys(self._helpers, FOCUS)
        return replace(self.graph(), edges=self._edges, colors=colors, dashed=self._helpers)

    def peeling(self, k: int) -> GraphPanel:
        """Group k on the contour, with the arrows that it makes. What has gone is pale."""
        group = self.wood.groups[k]
        gone = {v for earlier in self.wood.groups[:k] for v in earlier}
        blue, green, red = self._arrows
        new = [[arrow for arrow in arrows if arrow[0] in group] for arrows in (blue, green)]
        new.append([(v, parent) for v, parent in red if parent in group])
        contour = marks.glow(self.pos, list(pairwise(self._contour(k))), (), FOCUS_WASH, "contour")
        panel = self._with_arrows(new, pale=[edge for edge in self._edges if gone & {*edge}])
        return replace(
            panel,
            fills=dict.fromkeys(gone, GRID) | dict.fromkeys(group, FOCUS),
            under=[contour],
            over=[*panel.over, marks.ring(self.pos[group[0]], 1, 3)],
        )

    def trees(self, which: Iterable[int]) -> GraphPanel:
        shown = set(which)
        arrows = [own if i in shown else [] for i, own in enumerate(self._arrows)]
        return self._with_arrows(arrows, pale=self._edges)

    def shared_edges(self) -> int:
        return sum(map(len, self._arrows)) - len(self._edges)

    def regions(self, v: int) -> GraphPanel:
        """The regions for the class to count, so it shows neither a number nor the grid."""
        panel = self._shaded(v)
        return replace(panel, over=[*panel.over, self._coordinates("?", "?")])

    def _shaded(self, v: int) -> GraphPanel:
        """The three paths from a vertex, and the faces between them."""
        paths = [list(pairwise(_path(v, parents))) for parents in self.wood.parents]
        washes = [
            marks.area([self.pos[w] for w in self.wood.faces[f]], Paint(SCHNYDER_WASHES[color]))
            for color, region in zip(COLORS, self.regions_of(v), strict=True)
            for f in region
        ]
        panel = self._with_arrows(paths, pale=[])
        over = [*panel.over, marks.ring(self.pos[v], 1, 3)]
        return replace(panel, fills={v: FOCUS}, under=washes, over=over)

    def counts(self, v: int) -> GraphPanel:
        """The regions on the grid, with the faces that make x and y numbered."""
        panel = self._shaded(v)
        over = [*panel.over, self._coordinates(*self.pos[v])]
        if len(self.wood.faces) <= _MOST_NUMBERED:
            for color, region in zip(COLORS[1:], self.regions_of(v)[1:], strict=True):
                over += (self._number(f, i, SCHNYDER[color]) for i, f in enumerate(region, 1))
        return replace(panel, grid=True, over=over)

    def regions_of(self, v: int) -> list[list[int]]:
        """The faces opposite each root."""
        opposite_b, opposite_c = self._face_sets[v]
        sets = ~(opposite_b | opposite_c), opposite_b, opposite_c
        inner = [f for f in range(len(self.wood.faces)) if f != self.wood.outer]
        return [[f for f in inner if bits >> f & 1] for bits in sets]

    @cached_property
    def _face_sets(self) -> list[tuple[int, int]]:
        """When face f counts as 2 to the power f, a count's bits say which faces are in it."""
        return face_counts(self.wood, [1 << f for f in range(len(self.wood.faces))])

    def _number(self, f: int, count: int, color: str) -> Mark:
        corners = [self.pos[v] for v in self.wood.faces[f]]
        return marks.numeral_in(corners, _centroid(corners), str(count), color)

    def _coordinates(self, x: object, y: object) -> Mark:
        far = len(self.wood.faces) - 1
        counts = zip("xy", COLORS[1:], (x, y), strict=True)
        lines = [(f"{axis} = {color} faces = {n}", SCHNYDER[color]) for axis, color, n in counts]
        return marks.headlines((far, far), lines)

    def _contour(self, k: int) -> list[int]:
        """From A to B, before group k goes: the later groups put back, the last first."""
        blue, green, _ = self.wood.parents
        contour = list(self.wood.roots[:2])
        for group in reversed(self.wood.groups[k:]):
            contour[contour.index(blue[group[0]]) + 1 : contour.index(green[group[-1]])] = group
        return contour

    def _with_arrows(self, arrows: Sequence[Sequence[Edge]], pale: Iterable[Edge]) -> GraphPanel:
        """No coordinates are known yet, so it may be drawn out to fill its box."""
        colors = {
            arrow: SCHNYDER[color]
            for color, own in zip(COLORS, arrows, strict=True)
            for arrow in own
        }
        covered = ((u, v) for u, v in self._edges if (u, v) in colors or (v, u) in colors)
        roots = zip(ROOTS, self.wood.roots, COLORS, _LETTER_SIDES, strict=True)
        letters = [marks.note(self.pos[v], name, SCHNYDER[c], side) for name, v, c, side in roots]
        return replace(
            self.graph(),
            edges=self._edges,
            colors=dict.fromkeys([*pale, *covered], GRID),
            dashed=self._helpers,
            grid=False,
            radius=0,
            uniform=False,
            reach=0.38,
            margin=3 * NOTE_SIZE,
            over=[marks.arrows(self.pos, colors, self._helpers), *letters],
        )


def _path(v: int, parents: Sequence[int]) -> list[int]:
    path = [v]
    while parents[path[-1]] != NO_PARENT:
        path.append(parents[path[-1]])
    return path


def _centroid(corners: Sequence[Point]) -> GridSpot:
    """Of a polygon's area. The mean of its corners would lean towards a side with many."""
    sides = [(a, b, a[0] * b[1] - a[1] * b[0]) for a, b in pairwise([*corners, corners[0]])]
    total = 3 * sum(weight for *_, weight in sides)
    x, y = (sum((a[i] + b[i]) * weight for a, b, weight in sides) / total for i in (0, 1))
    return x, y
