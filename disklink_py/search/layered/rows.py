"""A draft whose vertices stand in rows: their heights, and the moves that keep them rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from math import ceil, floor, hypot
from random import Random

from ..boxes.draft import Draft
from ..boxes.limits import BOX_GAP, EDGE_GAP
from ..boxes.scanning import LineScanner, ScanPrices, Shadow, Wish
from ..boxes.spacing import Spring
from ..work import Work
from .hierarchy import Hierarchy

LEAST_GAP = 4
EASY_GAP = 7
"""The gap between two rows of boxes, in the draft's units: where height is short, and elsewhere."""
_FLATTEST = 0.3
"""Where height allows, edges fall at least this much for each unit that they run."""
_GRIP = 0.12
_CHAIN_GRIP = 0.4
_STIFFNESS = 0.012
_GROUP_STIFFNESS = 0.01
_ROW_STIFFNESS = 0.002
"""Of the springs. Edges along a chain grip harder, so that it runs straight."""
LENGTH_PRICE = 0.006
"""Crossings per unit of length: a move may add a window's width of edge to save one."""
_HABIT = 0.15
_ROW_CHANGE_PRICE = 0.05
_STRAY_PRICE = 3
"""Crossings for leaving its place, which keeps the order of the text; more for leaving its row;
and for parting a group."""


class Rows:
    """y grows downward here, as the rank does."""

    def __init__(self, draft: Draft, hierarchy: Hierarchy, rank: Sequence[int]) -> None:
        self.draft, self.hierarchy, self.rank = draft, hierarchy, list(rank)
        self.levels: list[float] = []
        """The y of each row."""
        self._members: dict[int, list[int]] = {}
        for v, group in hierarchy.flow.groups.items():
            self._members.setdefault(group, []).append(v)

    def spans(self) -> int:
        """The rows that the edges span, added up."""
        return sum(self.rank[v] - self.rank[u] for u, v in self.hierarchy.falling)

    def least_size(self) -> tuple[float, float]:
        """The widest row, and all rows' height, if no edge needed any room."""
        widths = [0.0] * (max(self.rank) + 1)
        for row, w in zip(self.rank, self.draft.ws, strict=True):
            widths[row] += 2 * w + BOX_GAP * self.draft.unit
        tall = self.heights()
        return max(widths), sum(self._pitches(tall, LEAST_GAP)) + tall[0] + tall[-1]

    def set_levels(self, height: float) -> None:
        """Part the rows as their edges would like, as far as the height allows."""
        used = {row: i for i, row in enumerate(sorted(set(self.rank)))}
        self.rank, self.levels = [used[row] for row in self.rank], []
        tall = self.heights()
        least, easy = self._pitches(tall, LEAST_GAP), self._pitches(tall, EASY_GAP)
        needs = self._needs(tall)
        room = height - tall[0] - tall[-1]

        def pitches(share: float) -> list[float]:
            return [
                max(low + share * (mild - low), share * need)
                for low, mild, need in zip(least, easy, needs, strict=True)
            ]

        share = next((k / 20 for k in range(20, 0, -1) if sum(pitches(k / 20)) <= room), 0)
        self.put_rows(list(accumulate(map(ceil, pitches(share)), initial=0)))

    def put_rows(self, levels: Sequence[float]) -> None:
        self.levels = list(levels)
        self.draft.ys[:] = [levels[row] for row in self.rank]

    def least_pitches(self) -> list[float]:
        return self._pitches(self.heights(), LEAST_GAP)

    @property
    def pitches(self) -> list[float]:
        """From each row to the next."""
        return [below - above for above, below in pairwise(self.levels)]

    def clearing_pitches(self) -> list[float]:
        """The least pitches at which each edge has left its ends' rows before the next box."""
        draft, rank, xs, ws = self.draft, self.rank, self.draft.xs, self.draft.ws
        tall, pitches = self.heights(), self.pitches
        free: dict[tuple[int, bool], float] = {}  # From a centre to the next box, left or right.
        for u, v in pairwise(sorted(range(draft.n), key=lambda v: (rank[v], xs[v]))):
            if rank[u] == rank[v]:
                free[u, True] = max(xs[v] - ws[v] - xs[u], ws[u])
                free[v, False] = max(xs[v] - ws[u] - xs[u], ws[v])
        needs = [0.0] * len(pitches)
        for a, b in self.hierarchy.falling:
            spread, fall = draft.spreads[draft.incident[a][b]], draft.ys[b] - draft.ys[a]
            for u, v, row in ((a, b, rank[a]), (b, a, rank[b] - 1)):
                if room := free.get((u, xs[v] > xs[u])):
                    room = max(room - spread - EDGE_GAP * draft.unit / 2, room / 4)
                    least_fall = abs(xs[u] - xs[v]) * (tall[rank[u]] + spread) / room
                    needs[row] = max(needs[row], least_fall * pitches[row] / fall)
        return needs

    def heights(self) -> list[float]:
        tall = [0.0] * max(max(self.rank) + 1, len(self.levels))
        for row, h in zip(self.rank, self.draft.hs, strict=True):
            tall[row] = max(tall[row], h)
        return tall

    def _pitches(self, tall: Sequence[float], gap: float) -> list[float]:
        """From each row to the next, with room for the arrowheads and values between them."""
        draft, rank = self.draft, self.rank
        pitches = [above + below + gap * draft.unit for above, below in pairwise(tall)]
        for (u, v), (visible, _, value, tip) in zip(draft.edges, draft.rooms, strict=True):
            if abs(rank[u] - rank[v]) == 1:
                row = min(rank[u], rank[v])
                need = draft.hs[u] + draft.hs[v] + visible
                if value:
                    need = max(need, 2 * (max(tall[row : row + 2]) + tip + value[1]))
                pitches[row] = max(pitches[row], need)
        return pitches

    def _needs(self, tall: Sequence[float]) -> list[float]:
        """The pitches at which each edge would clear the boxes right beside its ends."""
        draft, rank = self.draft, self.rank
        needs = [0.0] * (len(tall) - 1)
        for u, v in self.hierarchy.falling:
            top, bottom = rank[u], rank[v]
            run = abs(draft.xs[u] - draft.xs[v]) / (bottom - top)
            for end, row in ((u, top), (v, bottom - 1)):
                steepness = tall[rank[end]] / (draft.ws[end] + BOX_GAP * draft.unit)
                needs[row] = max(needs[row], run * max(steepness, _FLATTEST))
        return needs

    def springs(self) -> list[Spring]:
        hierarchy, rank, springs = self.hierarchy, self.rank, []
        for u, v in hierarchy.edges:
            rows = max(rank[v] - rank[u], 1)
            grip = _CHAIN_GRIP if (u, v) in hierarchy.chains else _GRIP
            springs.append((u, v, grip / rows, _STIFFNESS / rows))
        for members in self._members.values():
            in_order = sorted(members, key=rank.__getitem__)
            springs += [(u, v, 0, _GROUP_STIFFNESS) for u, v in pairwise(in_order)]
        # What only a shared row ties to the rest would otherwise drift off.
        shared = [(lead, v) for v, lead in enumerate(hierarchy.leader) if lead != v]
        return springs + [(u, v, 0, _ROW_STIFFNESS) for u, v in shared]

    def move_each(
        self, vertices: Sequence[int], walls: tuple[float, float], prices: ScanPrices, rng: Random
    ) -> Work[None]:
        """Move each vertex to its best place in its own row, or in another that it could have."""
        draft, scanner = self.draft, LineScanner(self.draft)
        for v in rng.sample(vertices, len(vertices)):
            within = ceil(walls[0] + draft.ws[v]), floor(walls[1] - draft.ws[v])
            offers = []
            for row in self._rows_for(v, rng):
                y, also = self.levels[row], list(self._strays(v, row))
                if row == self.rank[v]:
                    also.append(((draft.xs[v] - draft.ws[v], draft.xs[v] + draft.ws[v]), -_HABIT))
                price, x = scanner.best(v, y, within, self._wish(v, y), prices, also)
                offers.append((price + _ROW_CHANGE_PRICE * (row != self.rank[v]), x, row))
            _, x, self.rank[v] = min(offers)
            scanner.move(v, x, self.levels[self.rank[v]])
            yield

    def _rows_for(self, v: int, rng: Random) -> list[int]:
        hierarchy, rank = self.hierarchy, self.rank
        highest = min(rank[v], 1) if hierarchy.first_leads else 0
        first = max((rank[u] for u in hierarchy.uppers[v]), default=highest - 1) + 1
        last = min((rank[u] for u in hierarchy.lowers[v]), default=len(self.levels)) - 1
        if first == last or v in hierarchy.held:
            return [rank[v]]
        # The row with the shortest edges gets its turn as often as all the others together.
        nearest = first if len(hierarchy.uppers[v]) > len(hierarchy.lowers[v]) else last
        others = [row for row in range(first, last + 1) if row != rank[v]]
        return [rank[v], rng.choice(others + [nearest] * len(others) * (nearest != rank[v]))]

    def _wish(self, v: int, y: float) -> Wish:
        """One point that stands for all the neighbours, and is about as far off as they are."""
        draft, near = self.draft, self.draft.incident[v]
        if not near:
            return Wish(draft.xs[v], 0, LENGTH_PRICE / draft.unit)
        x = sum(draft.xs[u] for u in near) / len(near)
        aside = sum(hypot(draft.xs[u] - x, draft.ys[u] - y) for u in near) / len(near)
        return Wish(x, aside, LENGTH_PRICE * len(near) / draft.unit)

    def _strays(self, v: int, row: int) -> Iterator[tuple[Shadow, float]]:
        """Where in the row the vertex would part another group, or be parted from its own."""
        xs, rank, own = self.draft.xs, self.rank, self.hierarchy.flow.groups.get(v)
        for group, members in self._members.items():
            places = [xs[u] for u in members if rank[u] == row and u != v]
            if places and group != own:
                yield (min(places), max(places)), _STRAY_PRICE
            elif places:
                others = [xs[u] for u, at in enumerate(rank) if at == row and u != v]
                left = max((x for x in others if x < min(places)), default=float("-inf"))
                right = min((x for x in others if x > max(places)), default=float("inf"))
                yield (left, right), -_STRAY_PRICE
