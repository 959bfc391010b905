"""The ways of edges that bend: side by side if they are parallel, and with rounded corners."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import dist

from ...geometry.cells import Cells
from ...geometry.predicates import Edge, enters, orientation
from ..fences import NO_FENCES, Fences
from ..outline import Outline, bounds, heading, moved, outline_of
from ..scene import Spot, towards
from ..space import Space
from .routes import Route, flattened, point_at, port_for

ROUNDEST = 7.0
"""The furthest from its bend that a corner's curve begins, in ems."""
LOPSIDED = 5.0
"""On one leg it begins at most so many times as far away as on the other."""
VALUE_CORE = 0.4
"""A curve still passes through the middle of its value: this share of the width and height."""
VALUE_CUT = 0.4
"""The curve of a parallel edge begins no deeper than this in the room of the values, in ems."""
SHRINKING, SIZES = 0.7, 10
"""From one size that a corner tries to the next, and how many it tries."""
KEPT_GAP = 0.6
"""A curve keeps this share of the gap between its corner's two legs and the nearest vertex."""
AMPLE_GAP = 1.0
"""A gap of more than this, in ems, counts as no more."""
MOST_ROUNDED = 4000
"""With more bends than this, corners are only as round as a pen's tip makes them."""


class BentRoutes:
    """A curve stays clear of all that its corner clears, and passes over no vertex or other bend.

    So rounding neither breaks the guarantee nor adds a crossing.
    """

    def __init__(
        self,
        outlines: Sequence[Outline],
        guaranteed: Sequence[Outline],
        bends: Mapping[Edge, Sequence[Spot]],
        em: float,
        tip: float,
        fences: Fences = NO_FENCES,
    ) -> None:
        """`tip` is the least cut, which lies within the line's own ink."""
        self.bends, self._outlines, self._em, self._tip = bends, outlines, em, tip
        self.fences = fences
        self._is_rounded = 0 < sum(map(len, bends.values())) <= MOST_ROUNDED
        if self._is_rounded:
            both = zip(outlines, guaranteed, strict=True)
            others = list(map(outline_of, fences.boxes))
            self._room = Space([*(max(pair, key=lambda own: own.down) for pair in both), *others])
            self._painted = Space([*outlines, *others])
            self._spots = Cells[tuple[Spot, Edge | None]](self._room.cell)
            for outline in outlines:
                self._spots.add((outline.centre, None), 2 * outline.centre)
            for pair, spots in bends.items():
                for spot in spots:
                    self._spots.add((spot, pair), 2 * spot)

    def line(self, pair: Edge) -> list[Spot]:
        """From centre to centre, or to a frame's border, with sharp corners."""
        start, end = (self._outlines[v].centre for v in pair)
        return [start, *self.bends.get(pair, ()), end][self.fences.shown.get(pair, slice(None))]

    def ends(self, pair: Edge) -> tuple[Outline, Outline]:
        """What the pair's edges join. On a frame that is a point."""
        line, (start, end) = self.line(pair), (self._outlines[v] for v in pair)
        return (
            start if start.centre == line[0] else Outline.disk(line[0], 0),
            end if end.centre == line[-1] else Outline.disk(line[-1], 0),
        )

    def routes(
        self, pair: Edge, count: int, spread: float, head: float, wide: float = 0
    ) -> list[Route]:
        """Routes side by side, none further than `spread` from the pair's line.

        Each ends nearly straight for the length `head`, if it can. Along the piece that passes
        their values they part as far as `wide`.
        """
        start, end = self.ends(pair)
        line = self.line(pair)
        ports = [port_for(own, own, spread) if own.across else spread for own in (start, end)]
        line = [spot for i, spot in enumerate(line) if not i or spot != line[i - 1]]
        sides = [1 - 2 * lane / (count - 1) for lane in range(count)] if count > 1 else [0.0]
        offsets = [ports[0], *[spread] * (len(line) - 2), ports[1]]
        lanes = [_beside(line, [side * offset for offset in offsets]) for side in sides]
        if wide > spread and pair in self.fences.values:
            both = zip(lanes, sides, strict=True)
            lanes = [self._parted(pair, line, lane, side * wide) for lane, side in both]
        lanes = [_outside(end, _outside(start, lane)[::-1])[::-1] for lane in lanes]
        cuts = [
            [self._cut(pair, own, i, head, bool(side)) for i in range(1, len(own) - 1)]
            for own, side in zip(lanes, sides, strict=True)
        ]
        if len(set(map(len, cuts))) == 1:  # Lanes that are cut alike stay side by side.
            cuts = [[min(sizes, key=sum) for sizes in zip(*cuts, strict=True)]] * count
        return [_rounded(lane, own) for lane, own in zip(lanes, cuts, strict=True)]

    def _parted(self, pair: Edge, line: Sequence[Spot], lane: list[Spot], by: float) -> list[Spot]:
        """A lane that passes its values further out, and goes straight to an end that is near."""
        passing = (
            i
            for i in range(1, len(line) - 2)
            if enters(line[i], line[i + 1], self.fences.values[pair])
        )
        if (i := next(passing, None)) is None:
            return lane
        dx, dy = heading(line[i], line[i + 1])
        halves = [
            [moved(line[k], (dy, -dx), by), *rest]
            for k, rest in ((i, lane[i - 1 :: -1]), (i + 1, lane[i + 2 :]))
        ]
        for half in halves:
            if (
                self._is_rounded
                and len(half) == 3
                and self._painted.clearance(half[::2], self._own(pair), self._em) > self._em / 4
            ):
                del half[1]
        return [*halves[0][::-1], *halves[1]]

    def _own(self, pair: Edge) -> list[int]:
        """What a pair's edges need not clear, of the vertices and the fences that follow them."""
        return [*pair, *(len(self._outlines) + i for i in self.fences.open_to(pair))]

    def _cut(self, pair: Edge, line: Sequence[Spot], i: int, head: float, is_beside: bool) -> Spot:
        """How far before a corner its curve begins, and how far after it the curve ends.

        A lane beside the pair's line has only the painted vertices to clear, as a bow has.
        """
        before, corner, after = line[i - 1 : i + 2]
        legs = [
            max(length - head / 2, length / 2) if is_end else length / 2
            for length, is_end in (
                (dist(before, corner), i == 1),
                (dist(corner, after), i == len(line) - 2),
            )
        ]
        if is_beside and (value := self.fences.values.get(pair)):  # Texts stand right beside it.
            for side, end in enumerate((before, after)):
                if enters(corner, end, value):
                    gap = outline_of(value).gap_to(corner, corner)
                    legs[side] = min(legs[side], max(gap, 0) + VALUE_CUT * self._em)
        cut = min(ROUNDEST * self._em, LOPSIDED * min(legs), max(legs))
        for _ in range(SIZES * self._is_rounded):
            cuts = min(cut, legs[0]), min(cut, legs[1])
            a, b = towards(corner, before, cuts[0]), towards(corner, after, cuts[1])
            if self._has_room(self._painted if is_beside else self._room, pair, a, corner, b):
                return cuts
            cut *= SHRINKING
        return (min(self._tip, *legs),) * 2

    def _has_room(self, room: Space, pair: Edge, a: Spot, corner: Spot, b: Spot) -> bool:
        for spot, owner in self._spots.near(bounds([a, corner, b])):
            if owner != pair and _is_in_triangle(spot, a, corner, b):
                return False
        curve = flattened((a, *_controls(a, corner, b), b))
        if self.fences.leaves_value(pair, (a, corner, b), curve, VALUE_CORE):
            return False
        ends = self._own(pair)
        gap = KEPT_GAP * room.clearance((a, corner, b), ends, AMPLE_GAP * self._em)
        return gap > 0 and room.clearance(curve, ends, 2 * gap) >= gap


def _beside(line: Sequence[Spot], offsets: Sequence[float]) -> list[Spot]:
    """The line with its points moved to the left by these distances."""
    if len(line) == 1:  # In an invalid drawing, all its points may be one.
        return [line[0], line[0]]
    if not any(offsets):
        return list(line)
    ways = [heading(a, b) for a, b in pairwise(line)]
    spots = []
    for i, spot in enumerate(line):
        (ax, ay), (bx, by) = ways[max(i - 1, 0)], ways[min(i, len(ways) - 1)]
        left = heading((0, 0), (ay + by, -ax - bx))
        spots.append(moved(spot, left, offsets[i]))
    return spots


def _outside(outline: Outline, line: Sequence[Spot]) -> list[Spot]:
    """A line that starts inside an outline, from where it first leaves it."""
    if not outline.across:
        return list(line)
    last = 0
    while last < len(line) - 2 and outline.gap_to(line[last + 1], line[last + 1]) <= 0:
        last += 1
    return [outline.exit(heading(line[last], line[last + 1]), line[last]), *line[last + 1 :]]


def _rounded(line: Sequence[Spot], cuts: Sequence[Spot]) -> Route:
    if not cuts:
        return line
    route = [line[0]]

    def run_to(spot: Spot) -> None:
        run = route[-1], spot
        route.extend((point_at(run, 1 / 3), point_at(run, 2 / 3), spot))

    for i, (before, after) in enumerate(cuts, 1):
        a, b = towards(line[i], line[i - 1], before), towards(line[i], line[i + 1], after)
        if dist(route[-1], a) > before / 1000:  # Two curves may share all of a piece between them.
            run_to(a)
        route += *_controls(a, line[i], b), b
    run_to(line[-1])
    return route


def _controls(a: Spot, corner: Spot, b: Spot) -> tuple[Spot, Spot]:
    """Of the parabola from a to b whose tangents there meet in the corner."""
    return point_at((a, corner), 2 / 3), point_at((b, corner), 2 / 3)


def _is_in_triangle(spot: Spot, a: Spot, b: Spot, c: Spot) -> bool:
    return orientation(a, b, spot) == orientation(b, c, spot) == orientation(c, a, spot) != 0
