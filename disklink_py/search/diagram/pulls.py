"""How hard linked items pull each other into line. A unit between them costs the weight."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...geometry.predicates import Edge
from .layers import Layers

_SHORT, _LONG, _RETURNING = 4, 2, 1
"""An edge to the next row pulls hardest, so that a chain stays in one line."""
_LONELY, _INNER, _RIGID = 1, 4, 3
"""More at a node that has no other edge on that side, which also adds one to the whole edge;
between two lanes; and for parallel edges with values, which look squeezed where they turn."""
_INSIDE = 4
"""More for a short edge within a frame, which is worth a slightly wider frame."""
_FAN = 8
"""What holds a node to the middle of its fan: more than one edge from elsewhere."""


class Pull(NamedTuple):
    """b should stand `offset` to the right of a."""

    a: int
    b: int
    weight: int
    offset: int = 0


class Pulls:
    def __init__(self, layers: Layers, falls: Mapping[int, Edge]) -> None:
        self._layers, part = layers, layers.part
        self._onward = {
            e: ends
            for e, ends in falls.items()
            if e in layers.paths and (part.links[e].is_mutual or part.written(e) in (ends, None))
        }
        self._counts = Counter(at for ends in self._onward.values() for at in enumerate(ends))
        """The onward edges that leave (0) and reach (1) each key."""
        self.fans: list[tuple[int, int, int]] = []
        """A node, and the two items that it should stand between. Outer fans come first."""
        self.all = [*self._of_edges(), *self._of_fans()]
        self.fans.sort(
            key=lambda fan: layers.row_of[fan[0]] * (layers.row_of[fan[0]] - layers.row_of[fan[1]])
        )
        self.all += (Pull(*ends, _LONG) for ends in layers.levels.values())

    def centring(self, xs: Sequence[int], fans: Sequence[tuple[int, int, int]]) -> Iterator[Pull]:
        """What keeps each of the `fans` as wide as it is, with its node in the middle."""
        for v, left, right in fans:
            half = (xs[right] - xs[left]) // 2
            yield Pull(v, left, _FAN // 2, -half)
            yield Pull(v, right, _FAN // 2, xs[right] - xs[left] - half)

    def _is_short(self, edge: int) -> bool:
        layers, (u, *_, v) = self._layers, self._layers.paths[edge]
        return max(u, v) >= layers.n or abs(layers.rank[u] - layers.rank[v]) == 1

    def _of_edges(self) -> Iterator[Pull]:
        part = self._layers.part
        for e, path in self._layers.paths.items():
            weight = _RETURNING if e not in self._onward else _SHORT if self._is_short(e) else _LONG
            lonely = [
                key
                for at in enumerate(self._onward.get(e, ()))
                for key in at[1:]
                if self._counts[at] == 1
            ]
            weight += _RIGID * part.links[e].is_rigid + len(lonely)
            first, second = (part.brief.nests[key] for key in part.brief.ends[e])
            weight += _INSIDE * (first == second != () and weight >= _SHORT)
            weights = [weight] * (len(path) - 1)
            weights[1:-1] = [weight + _INNER] * (len(path) - 3)
            for key in lonely:
                weights[0 if key == part.brief.ends[e][0] else -1] += _LONELY
            yield from (Pull(*pair, own) for pair, own in zip(pairwise(path), weights, strict=True))

    def _of_fans(self) -> Iterator[Pull]:
        """A node stands over the middle of the nodes that only it leads to.

        But where one of two ends, at a decision or beside a longer way, the other goes straight on.
        """
        layers, part, sides = self._layers, self._layers.part, self._layers.part.brief.flow.sides
        fans: dict[tuple[int, int], list[tuple[int, int]]] = {}
        for e, ends in self._onward.items():
            for side, key in enumerate(ends) if self._is_short(e) else ():
                if key in part.index:
                    item = layers.paths[e][1 if key == part.brief.ends[e][0] else -2]
                    fans.setdefault((side, key), []).append((item, ends[1 - side]))
        far = {
            (side, ends[side])
            for ends in self._onward.values()
            for side in (0, 1)
            if self._counts[side, ends[1 - side]]
        }
        valued = {v for e in self._onward if part.links[e].passages for v in layers.paths[e][1:-1]}
        for (side, key), fan in fans.items():
            v = part.index[key]
            if any(self._counts[1 - side, other] > 1 for _, other in fan):
                continue
            fan.sort(key=lambda own: layers.place[own[0]])
            going_on = [item for item, other in fan if self._counts[side, other]]
            is_spine = any(item in valued or (side, other) in far for item, other in fan)
            (left, other), (right, _) = fan[(len(fan) - 1) // 2], fan[len(fan) // 2]
            if len(fan) == 1:
                if not side and other in sides:
                    yield Pull(v, left, 2 * _FAN, sides[other] * (part.nodes[v].size[0] + 1))
            elif len(fan) == 2 and len(going_on) == 1 and is_spine and other not in sides:
                yield Pull(v, going_on[0], _FAN // 2)
            elif left == right:
                yield Pull(v, left, _FAN)
            else:
                self.fans.append((v, left, right))
