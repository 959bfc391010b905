"""The room that each item takes in its row, and the pins where edges meet the row's two lines."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import ceil

from ...geometry.frames import PADDING
from ...options import runs_across
from ...problem import Passage
from ...sizes import NOTE_GAP
from .layers import BETWEEN, NODES, Layers
from .spacing import BOX_GAP, LANE_GAP, TIGHT_LANE_GAP

_PIN_SHARE = 0.7
"""Edges meet a vertex within this share of its width, clear of its corners."""
_PIN_PITCHES = 3, 2, 1
"""Between the pins of one node: the first that fits. The widest keeps arrowheads apart."""
_PIN_OVERHANG = 5
"""For that, they may lie so far beyond a narrow vertex."""
_PIN_LEAN = 3
"""A pin moves aside by one unit for so many that its edge does on the way to the next row."""
_LEAST_ROW = 2
"""Half the height of a row of nodes that has none, so that a longer link looks longer."""

Joint = tuple[int, int]
"""An edge, and the index of a link on its path."""


class Items:
    def __init__(self, layers: Layers) -> None:
        self.layers, self.part = layers, layers.part
        count, links = len(layers.row_of), self.part.links
        self.lefts, self.rights = [0] * count, [0] * count
        """How far each item reaches from its x."""
        self.heights = [_LEAST_ROW * (kind == NODES) for kind in layers.kinds]
        """Half the height of each row."""
        self.edge_of = {v: e for e, path in layers.paths.items() for v in path if v >= layers.n}
        self.joints: dict[tuple[int, int], list[Joint]] = {}
        """Those above (−1) and below (1) each item, from left to right."""
        joints: dict[tuple[int, int], list[tuple[int, Joint]]] = {}
        for e, path in layers.paths.items():
            for i, (a, b) in enumerate(pairwise(path)):
                step = layers.row_of[b] - layers.row_of[a]
                joints.setdefault((a, step), []).append((layers.place[b], (e, i)))
                joints.setdefault((b, -step), []).append((layers.place[a], (e, i)))
        self.joints = {at: [joint for _, joint in sorted(own)] for at, own in joints.items()}
        self.apexes = {v for (v, _), own in self.joints.items() if v >= layers.n and own[1:]}
        for v, e in self.edge_of.items():
            reach = links[e].spread + (v in self.apexes)
            self._take(v, reach, reach, int(v in self.apexes))
        self.values = self._value_items()
        """The edge whose texts an item holds."""
        for v, e in self.values.items():
            before, after, along, _ = self.passage(e, v in self.apexes)
            if v in self.apexes:
                self._take(v, along + LANE_GAP, along + LANE_GAP, max(before, after))
            else:
                self._take(v, before, after, along)
        for e, (v, _) in layers.levels.items():
            self._take(
                v, 0, 0, max(self.passage(e, True)[:2]) if links[e].passages else links[e].spread
            )
        for v, node in enumerate(self.part.nodes):
            reach = max(node.size[0], self.pin_reach(v, -1), self.pin_reach(v, 1))
            self._take(v, reach, reach, node.size[1])
            if node.note:
                side, (across, along) = node.note
                far = reach + NOTE_GAP + 2 * across
                self._take(v, far * (side < 0), far * (side > 0), along)

    def _take(self, v: int, left: int, right: int, height: int) -> None:
        row = self.layers.row_of[v]
        self.lefts[v], self.rights[v] = max(self.lefts[v], left), max(self.rights[v], right)
        self.heights[row] = max(self.heights[row], height)

    def passage(self, edge: int, is_level: bool) -> Passage:
        """For a line that runs along the flow, or level with the rows.

        A flow may be mirrored along itself, so beside a level line both sides get the same room.
        """
        passages = self.part.links[edge].passages
        assert passages is not None
        before, after, *_ = passage = passages[is_level != runs_across(self.part.direction)]
        return (
            passage._replace(before=max(before, after), after=max(before, after))
            if is_level
            else passage
        )

    def widening(self, v: int) -> int:
        """How much further from their line parallel edges run at the item with their values."""
        edge = self.values[v]
        return self.passage(edge, v in self.apexes).spread - self.part.links[edge].spread

    def _value_items(self) -> dict[int, int]:
        """Near the middle, and in a row of values if the edge passes one, unless that is full."""
        layers, part = self.layers, self.part
        widths = [
            sum(
                2 * part.nodes[v].size[0] + BOX_GAP if v < layers.n else TIGHT_LANE_GAP for v in row
            )
            for row in layers.rows
        ]
        free, found = max(part.window[0], *widths), {}
        paths = {e: path[1:-1] for e, path in layers.paths.items() if part.links[e].passages}
        for e in sorted(paths, key=lambda e: (len(paths[e]), layers.place[paths[e][0]])):
            width = sum(self.passage(e, False)[:2]) + LANE_GAP
            *_, v = min(
                (
                    max(widths[row := layers.row_of[v]] + width - free, 0),
                    layers.kinds[row] != BETWEEN and v not in self.apexes,
                    abs(2 * i + 1 - len(paths[e])),
                    v,
                )
                for i, v in enumerate(paths[e])
            )
            widths[layers.row_of[v]] += width
            found[v] = e
        return found

    def pin_reach(self, v: int, step: int) -> int:
        """How far from an item's x its pins above (−1) or below (1) may be."""
        count = len(self.joints.get((v, step), ()))
        if v >= self.layers.n:
            return (
                (self.lefts[v] - self.part.links[self.edge_of[v]].spread) * (count > 1)
                if count
                else 0
            )
        node = self.part.nodes[v]
        if node.core is None:
            return max(node.size[0] - PADDING, count // 2) if count else 0
        spreads = sum(self.part.links[e].spread for e, _ in self.joints.get((v, step), ()))
        parted = min(
            (_PIN_PITCHES[0] * (count - 1) + 2 * spreads) // 2, node.core[0] + _PIN_OVERHANG
        )
        return max(int(_PIN_SHARE * node.core[0]), parted, count // 2) if count > 1 else 0

    def pins(self, xs: Sequence[int]) -> dict[tuple[Joint, int], int]:
        """The x of each joint at its two items. On each line they differ, and keep their order."""
        found = {}
        for (v, step), joints in self.joints.items():
            reach = self.pin_reach(v, step)
            if not reach:
                offsets = [0]
            elif v in self.apexes:
                offsets = [-reach, reach]
            else:
                offsets = self._parted(
                    [self._wanted(v, step, j, xs) for j in joints], joints, reach
                )
            found.update(
                {(joint, v): xs[v] + dx for joint, dx in zip(joints, offsets, strict=True)}
            )
        return found

    def _wanted(self, v: int, step: int, joint: Joint, xs: Sequence[int]) -> int:
        """An edge meets a closed frame squarely if it can."""
        other = sum(self.layers.paths[joint[0]][joint[1] : joint[1] + 2]) - v
        dx, own = xs[other] - xs[v], self.pin_reach(v, step)
        if self.part.nodes[v].core is not None:
            return int(dx / _PIN_LEAN)
        is_frame = other < self.layers.n and self.part.nodes[other].core is None
        far = self.pin_reach(other, -step) * is_frame
        return (
            (max(-own, dx - far) + min(own, dx + far) + 2 * xs[v]) // 2 - xs[v]
            if abs(dx) <= own + far
            else dx
        )

    def _parted(self, wanted: Sequence[int], joints: Sequence[Joint], reach: int) -> list[int]:
        spreads = [self.part.links[e].spread for e, _ in joints]
        choices = ([pitch + a + b for a, b in pairwise(spreads)] for pitch in _PIN_PITCHES)
        steps = next((own for own in choices if sum(own) <= 2 * reach), [1] * (len(joints) - 1))
        before = list(accumulate(steps, initial=0))
        # Less what the pins before it need, the offsets only have to rise.
        rest = [
            min(max(dx - own, -reach), reach - before[-1])
            for dx, own in zip(wanted, before, strict=True)
        ]
        rising, falling = accumulate(rest, max), list(accumulate(rest[::-1], min))[::-1]
        return [ceil((a + b) / 2) + own for a, b, own in zip(rising, falling, before, strict=True)]
