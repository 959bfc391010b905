"""Place, along the flow: the y of each row, and the rectangles of open frames and their titles.

Each row lies between two *lines*, and so do the borders of the frames that begin or end with it.
Between them an edge keeps to its own item's width. From one row's lower line to the next row's
upper one it runs straight, and nothing stands there.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import ceil

from ...geometry.frames import TITLE_INDENT, TITLE_MARGIN, Rect
from ...options import runs_across
from .items import Items, Joint
from .layers import NODES
from .spacing import HEAD_STUB, STUB
from .titles import padding, stretches, wall_crossings

_LEAST_SLOPE, _EASY_SLOPE = 0.08, 0.35
"""How far most edges fall for each unit that they run: where height is short, and elsewhere.
Flatter ones merge to the eye. A sideways flow has twice the second, as its boxes are long."""
_CROWD_SLOPE = 0.22
"""The least grows to this where many edges share a gap."""
_MOST_EDGES = 0.9
_EASY_GAP = 3
"""Between the lines of two rows, where height is not short."""
_EASY_LIMIT = 14
"""A few edges are easy to follow however flat they are, so they get no more than this, and as
much again for every `_CROWD` of them."""
_CROWD = 12
_THIN_SHARE = 0.55
"""Beside a row of values or ports a gap gets this share, as the one beyond that row helps it."""
_TURN_SHARE, _MOST_TURN = 5, 3
"""At each end of a gap, edges run straight on for one unit in so many, and at most so far."""
_AIR = 0.03
"""Flat edges may make a part taller by this share of its window, even if that costs font size."""
_FAN_SLOPE = 0.2
"""The same for the pieces from a node's centre to pins that lie beyond its width."""


class Heights:
    def __init__(self, items: Items) -> None:
        self._items, self._layers, self._part = items, items.layers, items.part
        self._extra = {f: [0, 0] for f in self._part.frames}
        """What a frame reaches further before and after its rows, to make room for its title."""
        self._gaps = [STUB] * (len(self._layers.rows) - 1)
        self._stubs = [[0, 0] for _ in self._layers.rows]
        self._port_stubs = [[STUB, STUB] for _ in self._layers.rows]
        self._turns = [[0, 0] for _ in self._layers.rows]
        self._crossed = wall_crossings(self._layers) if runs_across(self._part.direction) else {}
        self._find_stubs()
        self._stack()

    def _find_stubs(self) -> None:
        items, layers, part = self._items, self._layers, self._part
        for v, e in items.values.items():
            if part.links[e].is_rigid:
                self._stubs[layers.row_of[v]] = [2 * STUB] * 2
        for (v, step), joints in items.joints.items():
            if v < layers.n or v in layers.ports:
                row, is_headed = (
                    layers.row_of[v],
                    any(part.has_head(e, layers.paths[e][0] != v) for e, _ in joints),
                )
                stub, stubs = HEAD_STUB if is_headed else STUB, self._port_stubs
                if v < layers.n:
                    stubs, node = self._stubs, part.nodes[v]
                    beyond = max(items.pin_reach(v, step) - node.size[0], 0)
                    stub += ceil(max(_FAN_SLOPE * beyond, min(beyond, HEAD_STUB)))
                    stub -= items.heights[row] - node.size[1]
                stubs[row][step > 0] = max(stubs[row][step > 0], stub)

    def _stack(self) -> None:
        layers, part = self._layers, self._part
        margins = [list(stubs) for stubs in self._stubs]
        self._insets = {f: [0, 0] for f in part.frames}
        for f in reversed(part.frames):
            for side, row in enumerate(layers.spans[f]):
                self._insets[f][side] += padding(part, f, 1 + 2 * side) + self._extra[f][side]
                inset = self._insets[f][side]
                margins[row][side] = max(margins[row][side], inset + self._port_stubs[row][side])
                for outer in part.brief.nests[part.brief.n + f][-1:]:
                    if layers.spans[outer][side] == row:
                        self._insets[outer][side] = max(self._insets[outer][side], inset)
        for own, turns in zip(margins, self._turns, strict=True):
            own[:] = own[0] + turns[0], own[1] + turns[1]
        self.middles: list[int] = []
        self.lines: list[int] = []
        """The upper line of row r is 2r, and the lower one 2r + 1."""
        y = 0
        for own, (above, below), half, gap in zip(
            layers.rows, margins, self._items.heights, [*self._gaps, 0], strict=False
        ):
            self.middles.append(y + above + half)
            self.lines += y, y + above + 2 * half + below
            y = self.lines[-1] + gap * bool(own)

    @property
    def total(self) -> int:
        return self.lines[-1]

    def spread(self, pins: Mapping[tuple[Joint, int], int], width: int) -> None:
        """Part the rows as their edges would like, as far as that costs no font size."""
        layers, part = self._layers, self._part
        runs: list[list[int]] = [[] for _ in self._gaps]
        for e, path in layers.paths.items():
            for i, (a, b) in enumerate(pairwise(path) if part.links[e].is_visible else ()):
                runs[min(layers.row_of[a], layers.row_of[b])].append(
                    abs(pins[(e, i), a] - pins[(e, i), b])
                )
        floors = [STUB] * len(runs)
        for v in self._items.values:
            for r in range(max(layers.row_of[v] - 1, 0), min(layers.row_of[v] + 1, len(runs))):
                floors[r] = max(floors[r], self._items.widening(v) // 2)
        least, easy = [], []
        easy_slope = _EASY_SLOPE * (1 + runs_across(part.direction))
        for r, own in enumerate(runs):
            run = sorted(own)[int(_MOST_EDGES * len(own))] if own else 0
            is_thin = layers.kinds[r] != NODES or layers.kinds[r + 1] != NODES
            limit = _EASY_LIMIT * (1 + len(own) / _CROWD) * (_THIN_SHARE if is_thin else 1)
            slope = min(_LEAST_SLOPE * (1 + len(own) / _CROWD / 2), _CROWD_SLOPE)
            least.append(max(floors[r], min(slope * run, limit / 2)))
            easy.append(
                max(least[-1], _EASY_GAP - is_thin, min(easy_slope * run, limit))
                if own
                else least[-1]
            )
        wide, high = part.window
        spare = high * max(1, width / wide) - self.total + sum(self._gaps) - sum(least)
        spare = max(spare, _AIR * min(self.total, high) * (max(easy, default=0) > _EASY_GAP))
        share = min(max(spare / (sum(easy) - sum(least) or 1), 0), 1)
        self._gaps = [
            round(low + share * (top - low)) for low, top in zip(least, easy, strict=True)
        ]
        for r, gap in enumerate(self._gaps):  # Room to turn in makes the curves rounder.
            turn = min(gap // _TURN_SHARE, _MOST_TURN)
            self._turns[r][1] = self._turns[r + 1][0] = turn
            self._gaps[r] -= 2 * turn
        self._stack()
        if runs_across(part.direction) and part.frames:
            self._lengthen_frames()

    def _lengthen_frames(self) -> None:
        for f in reversed(self._part.frames):
            if title := self._part.specs[f].title:
                free = [last - first for first, last in self._along_wall(f)]
                if max(free) < title[0]:
                    is_alone = len(free) == 1
                    side = int(
                        free[-1] > free[0]
                        or (free[-1] == free[0] and self._part.direction == "left")
                    )
                    lack = title[0] - free[-side]
                    self._extra[f][side] += lack - is_alone * (lack // 2)
                    self._extra[f][1 - side] += is_alone * (lack // 2)
                    self._stack()

    def ends(self, frame: int) -> tuple[int, int]:
        """The y of its two borders across the flow."""
        (first, last), (before, after) = self._layers.spans[frame], self._insets[frame]
        heights = self._items.heights
        return self.middles[first] - heights[first] - before, self.middles[last] + heights[
            last
        ] + after

    def _along_wall(self, frame: int) -> list[tuple[int, int]]:
        """The stretches of its left wall in which a title is clear of edges."""
        first, last = self.ends(frame)
        stops = [
            first,
            *(y for r in self._crossed[frame] for y in self.lines[2 * r + 1 : 2 * r + 3]),
            last,
        ]
        return [
            (a + TITLE_INDENT, b - TITLE_INDENT)
            for a, b in zip(stops[::2], stops[1::2], strict=True)
        ]

    def title(self, frame: int, box: Rect, xs: Sequence[int]) -> Rect | None:
        """The first clear place from the picture's left."""
        if (size := self._part.specs[frame].title) is None:
            return None
        (width, height), direction = size, self._part.direction
        if runs_across(direction):
            free = [(a, b) for a, b in self._along_wall(frame) if b - a >= width]
            y = free[0][0] if direction == "right" else free[-1][1] - width
            return box[0] + TITLE_MARGIN, y, box[0] + TITLE_MARGIN + height, y + width
        ends = (
            (xs[a] + after, xs[b] - before) for a, after, b, before in stretches(self._items, frame)
        )
        x = next(a for a, b in ends if b - a >= width)
        y = box[1] + TITLE_MARGIN if direction == "down" else box[3] - TITLE_MARGIN - height
        return x, y, x + width, y + height
