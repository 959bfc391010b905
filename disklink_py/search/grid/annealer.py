"""The move that all three searches share: one vertex goes to the best of a few nearby points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, log
from random import Random

from ...geometry.budget import Budget
from ..headings import Headings
from ..sketch.springs import Springs
from ..work import Work
from .board import Board, Region
from .crossing_counter import CrossingCounter

FORBIDDEN = 1e9
"""The price of what must not happen."""
FEW_TRIES, SOME_TRIES, MANY_TRIES = 15, 18, 24
"""Points offered in a visit: few while noise decides anyway, more when good ones are rare."""
CLUTTER = 0.05
"""The usual `Prices.clutter`: enough to break ties, too little to bend the picture."""
_POOL = 512
"""Random numbers are drawn once into pools of this size: a slice of one costs almost nothing."""
_POOL_BITS = _POOL.bit_length() - 1
_LEAST_STRIDE, _LEAST_REACH = 1.5, 2.5
"""A stride goes further than to the eight points around."""
_LEAST_LEAP, _LEAP_REACH = 0.5, 1.45
"""A leap ends beside a neighbour, within this many times `reach` of it."""
_LUCKY_FAULTS, _PATIENT_FAULTS = 8, 4
"""`patience` is for this second number of faults. Fewer get more, as they may go by luck."""

# What the parts of the search cost, fitted so that a unit of work takes about a microsecond.
_WORK_A_SLICE = 4_000
_CANDIDATE_WORK, _VISIT_CANDIDATES = 0.8, 6
_CLAIM_WORK, _MOST_CLAIM_WORK, _CACHED_SQUARE_LENGTH = 0.03, 0.3, 10_000
_EDGE_WORK, _COUNTED_EDGE_WORK, _BITS_A_COUNT, _BITS_A_PACKING = 0.2, 0.4, 4000, 12
_ROUND_WORK, _ROUND_EDGE_WORK = 10, 0.4


@dataclass
class Prices:
    """What faults cost, in the units of the springs' energy."""

    violation: float
    crossing: float
    temperature: float
    """The scale of the noise that lets a vertex take a worse point."""
    clutter: float = 0.0
    """For each grid point that an edge forbids: it favours short edges along the grid."""


class Annealer:
    """Lowers the springs' energy plus the price of the violations and crossings on a board."""

    def __init__(
        self,
        board: Board,
        springs: Springs,
        rng: Random,
        *,
        reach: float,
        crossing_free: bool,
        budget: Budget,
        pinned: frozenset[int] = frozenset(),
        headings: Headings | None = None,
    ) -> None:
        self.board, self.springs, self.rng = board, springs, rng
        self.crossing_free = crossing_free
        self.pinned, self._headings = pinned, headings
        self.budget = budget
        # Long edges have many different vectors, so most of their stencils must be computed.
        drawn = sum(abs(board.spots[u] - board.spots[v]) for u, v in board.edges)
        uncached = (drawn / (len(board.edges) or 1)) ** 2 / _CACHED_SQUARE_LENGTH
        self._each_claim = min(_MOST_CLAIM_WORK, _CLAIM_WORK + uncached)
        self._since_pause = 0.0
        self._owed = 0.0
        """The fraction of a unit of work that the budget has not been charged yet."""
        self.faults = 0
        """How many faults `legalize` last saw."""
        # Gumbel noise on each candidate makes the cheapest one a draw from the heat bath.
        self._noise = [log(-log((i + 0.5) / _POOL)) for i in range(_POOL)]
        rng.shuffle(self._noise)
        self._noise *= 2
        around = [(1, 0), (-1, 1), (0, -1), (1, 1), (-1, 0), (1, -1), (0, 1), (-1, -1)]
        self._steps = [y * board.stride + x for x, y in around] * 2
        self._strides = self._offsets(_LEAST_STRIDE, max(_LEAST_REACH, reach))
        self._leaps = self._offsets(_LEAST_LEAP, reach * _LEAP_REACH)

    def _offsets(self, least: float, most: float) -> list[int]:
        """Random vectors of a length from `least` to `most`, as differences of cells."""
        rng, stride = self.rng, self.board.stride
        offsets: list[int] = []
        while len(offsets) < _POOL // 4:
            x, y = round(rng.uniform(-most, most)), round(rng.uniform(-most, most))
            if least * least <= x * x + y * y <= most * most:
                offsets.append(y * stride + x)
        return offsets * 8

    def sweep(self, vertices: Sequence[int], prices: Prices, tries: int) -> Work[None]:
        """Offer each of `vertices` about `tries` other points."""
        if not self.budget.lasts:
            return
        board = self.board
        groups = board.groups(vertices) if prices.crossing else [(vertices, None, board.region)]
        for group, counter, region in groups:
            if counter and group is not vertices:  # This counter was made for this group.
                self._charge((counter.bits + len(board.edges)) / _BITS_A_PACKING)
            for v in group:
                if not self.budget.lasts:
                    return
                if v not in self.pinned:
                    candidates = self._with_its_headings(v, self._candidates(v, tries))
                    self._visit(v, candidates, prices, counter, region)
                if self._since_pause > _WORK_A_SLICE:
                    self._since_pause = 0
                    yield

    def _charge(self, work: float) -> None:
        whole, self._owed = divmod(self._owed + work, 1)
        self.budget.charge(int(whole))
        self._since_pause += work

    def _candidates(self, v: int, tries: int) -> list[int]:
        """Its own point first, then steps from there and leaps to where its neighbours are."""
        cells, around = self.board.cells, self.board.adjacency[v]
        here = cells[v]
        # One draw makes three choices, from its lowest, middle and highest bits.
        luck = self.rng.getrandbits(24)
        at, third = luck % (_POOL // 4), (tries + 2) // 3
        found = [here]
        found += [here + step for step in self._steps[luck >> 21 :][: min(third + 1, 8)]]
        found += [here + step for step in self._strides[at : at + third - 1]]
        other = cells[around[(luck >> 7) % len(around)]] if around else self._anywhere()
        found += [other + step for step in self._leaps[at : at + third]]
        return found

    def _with_its_headings(self, v: int, candidates: list[int]) -> list[int]:
        """Those that turn none of its arcs."""
        if not (self._headings and self._headings.steps):
            return candidates
        board, part = self.board, 1 - self._headings.axis
        low, high = self._headings.range_of(v, lambda u: divmod(board.cells[u], board.stride)[part])
        return [cell for cell in candidates if low <= divmod(cell, board.stride)[part] <= high]

    def _anywhere(self) -> int:
        board, rng = self.board, self.rng
        return rng.randrange(board.height) * board.stride + rng.randrange(board.width)

    def _visit(
        self,
        v: int,
        candidates: list[int],
        prices: Prices,
        counter: CrossingCounter | None,
        region: Region,
    ) -> None:
        """The hot loop. Costs come cheapest first, so that most candidates drop out early."""
        board = self.board
        cells, spots, stride = board.cells, board.spots, board.stride
        forbidden, load, stencils = board.forbidden, board.load, board.stencils
        around, weight, here = board.adjacency[v], board.weight[v], cells[v]
        left, bottom, right, top = region
        ends = [cells[u] for u in around]
        claimed = board.claims(v)
        ties = [(spots[u], rest, stiff) for u, rest, stiff in self.springs.ties[v]]
        anchor, pull = self.springs.anchors[v], self.springs.pulls[v]
        violation, temperature, clutter = prices.violation, prices.temperature, prices.clutter
        own_price = violation * weight
        crossing = prices.crossing * (weight if self.crossing_free else 1)
        spokes = counter.spokes(v, around) if counter else []
        at = self.rng.getrandbits(_POOL_BITS)

        load[here] -= weight
        best, least = here, inf
        for cell, noise in zip(candidates, self._noise[at : at + len(candidates)], strict=True):
            y, x = divmod(cell, stride)
            if not (left <= x <= right and bottom <= y <= top):
                continue
            cost = temperature * noise
            if forbidden[cell]:
                cost += own_price * (forbidden[cell] - claimed.count(cell))
                if cost >= least:
                    continue
            spot = x + y * 1j
            off = abs(spot - anchor)
            cost += pull * off * off
            for other, rest, stiff in ties:
                off = abs(spot - other) - rest
                cost += stiff * off * off
            if cost >= least:
                continue
            for end in ends:
                stencil = stencils[cell - end]
                cost += clutter * len(stencil)
                for offset in stencil:
                    if load[end + offset]:
                        cost += violation * load[end + offset]
                if cost >= least:
                    break
            else:
                if counter:
                    cost += crossing * counter.crossings(spokes, x, y, (least - cost) / crossing)
                if cost < least:
                    best, least = cell, cost
        load[here] += weight
        each_edge = _EDGE_WORK + (
            _COUNTED_EDGE_WORK + counter.bits / _BITS_A_COUNT if counter else 0
        )
        each = _CANDIDATE_WORK + len(claimed) * self._each_claim + len(ends) * each_edge
        self._charge((len(candidates) + _VISIT_CANDIDATES) * each)
        if best != here:
            board.move(v, best, claimed, counter)

    def legalize(
        self, prices: Prices, rounds: int, patience: int, tries: int = MANY_TRIES
    ) -> Work[bool]:
        """Work on the faults alone until none is left, and say whether that happened.

        A vertex weighs more for each round that it stays at fault, so that in the end its fault
        is pushed onto a lighter one, which may have a way out.
        """
        board, rng = self.board, self.rng
        suspects: Sequence[int] = range(len(board.cells))
        fewest, stale = inf, 0
        for left in range(rounds, -1, -1):
            victims = board.victims()
            tangled = list((yield from board.crossings_at(suspects))) if self.crossing_free else []
            # A crossing tangles four vertices.
            self.faults = len(victims) + (len(tangled) + 3) // 4
            fewest, stale = (self.faults, 0) if self.faults < fewest else (fewest, stale + 1)
            hopeless = stale * min(fewest, _LUCKY_FAULTS) > _PATIENT_FAULTS * patience
            if not self.faults or not left or hopeless or not self.budget.lasts:
                break
            for v in victims + tangled:
                board.reweigh(v, board.weight[v] + 1)
            active = victims + tangled + board.culprits(victims)
            active += [rng.choice(board.adjacency[v] or [v]) for v in active]
            # A new crossing has an end among the vertices that move, so no other needs a look.
            suspects = list(dict.fromkeys(active))
            rng.shuffle(suspects)
            self._charge(len(board.edges) * _ROUND_EDGE_WORK + _ROUND_WORK)
            yield from self.sweep(suspects, prices, tries)
        for v, weight in enumerate(board.weight):
            if weight > 1:
                board.reweigh(v, 1)
        return not self.faults
