"""Makes room for the boxes in a picture without rows, keeping it as well as can be."""

from __future__ import annotations

from collections.abc import Sequence, Set
from math import ceil, floor, inf
from random import Random
from statistics import median

from ..headings import Headings
from ..rules import grown
from ..work import Work
from .draft import Draft
from .faults import find_faults, place_values
from .limits import Limit, limits_of
from .scanning import LineScanner, ScanPrices, Wish
from .spacing import Pulls, space

_STEPS = 18
_TURNS = 2
"""Steps of spacing along one axis, and turns for each axis. Short turns let the two share work."""
_ANCHOR = 0.06
_PASSES = 3
_PULL = 0.05
"""Crossings for each unit that a vertex strays: it goes a few boxes' way to save one."""
_PRICES = ScanPrices(entry=4, overlap=6)
_PLANE_PRICES = ScanPrices(entry=4, overlap=6, crossing=50)
_LINES = 3
"""Lines tried to each side of a vertex's own, along each axis."""
_REACH = 10
"""How far along a line a vertex may go, in its own half sizes."""
_GROWTH, _MOST_SCALES = 1.08, 14
"""From a scale that failed to the next, at first. In all the picture grows a hundred times."""
_AFFORDABLE = 40_000_000
"""The work, about ten seconds, after which plain enlargement takes over."""
_EASY_EDGE = 7
"""The units that show of an edge in a picture that looks neither cramped nor empty."""


def easy_scales(draft: Draft, spots: Sequence[complex]) -> tuple[float, float]:
    """The factors at which an edge of median length has room between its boxes, across and down."""
    pairs = draft.edges or [(v - 1, v) for v in range(draft.n)]
    length = median(abs(spots[u] - spots[v]) for u, v in pairs) or 1
    shown = _EASY_EDGE + median([room.visible / 2 for room in draft.rooms] or [0])
    across, down = (median(half[u] + half[v] for u, v in pairs) for half in (draft.ws, draft.hs))
    return (across + shown) / length, (down + shown) / length


class Fitter:
    """Each vertex wishes to be at a point, and those that are pinned are there."""

    def __init__(
        self,
        draft: Draft,
        wishes: Sequence[complex],
        rng: Random,
        is_plane: bool,
        pinned: Set[int] = frozenset(),
        headings: Headings | None = None,
    ) -> None:
        self.draft, self.wishes = draft, list(wishes)
        self._rng, self._is_plane, self._pinned = rng, is_plane, pinned
        self._headings = headings
        self.restart()

    def restart(self) -> None:
        self.draft.place([(z.real, z.imag) for z in self.wishes])

    def fit_in_place(self, newcomers: Sequence[int], rounds: int) -> Work[bool]:
        """Mend without a change of scale: by single moves, or failing that by all giving way."""
        if (yield from self._mend(newcomers)):
            return True
        for _ in range(rounds):
            if self.has_crossed():
                self.restart()
            yield from self._space()
            if (yield from self._mend()):
                return True
        return False

    def grow_to_fit(self) -> Work[float | None]:
        """Grow the picture until it can be mended. Give the factor, or None if none would do."""
        total, start = 1.0, self.draft.budget.left
        for failures in range(_MOST_SCALES):
            yield from self._space()
            if (yield from self._mend()):
                return total
            if start - self.draft.budget.left > _AFFORDABLE:
                break
            if self.has_crossed():
                self.restart()
            self._grow(factor := grown(1, _GROWTH, failures))
            total *= factor
        return None

    def _grow(self, factor: float) -> None:
        draft = self.draft
        self.wishes = [z * factor for z in self.wishes]
        draft.place([(x * factor, y * factor) for x, y in zip(draft.xs, draft.ys, strict=True)])

    def _space(self) -> Work[None]:
        """Let all vertices give way together."""
        for turn in range(2 * _TURNS):
            draft, anchors = self._axis(turn % 2)
            pulls = Pulls((), anchors, _ANCHOR, pins={v: round(anchors[v]) for v in self._pinned})
            yield from place_values(draft)
            limits = yield from limits_of(draft, in_rows=False)
            if self._headings and self._headings.axis == turn % 2:
                steps = self._headings.steps
                limits.of_vertices += (Limit(v, u, u, 0, 1, least, 0.5) for u, v, least in steps)
            yield from space(draft, limits, pulls, _STEPS)

    def _mend(self, first: Sequence[int] = ()) -> Work[bool]:
        """Round, and move single vertices, some `first`. Say whether no fault is left."""
        draft = self.draft
        draft.place(draft.points)
        yield from self._move_each(first)
        for left in reversed(range(_PASSES + 1)):
            yield from place_values(draft)
            faults = yield from find_faults(draft)
            if not faults or not left:
                break
            culprits = {v for fault in faults if not fault.of_value for v in fault.vertices}
            free = sorted(culprits - set(self._pinned))
            yield from self._move_each(self._rng.sample(free, len(free)))
        return not faults and not self.has_crossed()

    def has_crossed(self) -> bool:
        """Whether a picture that must be free of crossings has one."""
        return self._is_plane and self.draft.crossings() > 0

    def _move_each(self, vertices: Sequence[int]) -> Work[None]:
        axes = [self._axis(0), self._axis(1)] if vertices else []
        scanners = [LineScanner(draft) for draft, _ in axes]
        prices = _PLANE_PRICES if self._is_plane else _PRICES
        for v in vertices:
            offers, ranges = [], [(-inf, inf)] * 2
            if headings := self._headings:
                places = axes[headings.axis][0].xs
                ranges[headings.axis] = headings.range_of(v, places.__getitem__)
            for axis, (draft, wants) in enumerate(axes):
                x, y, reach = draft.xs[v], draft.ys[v], _REACH * max(draft.ws[v], draft.hs[v])
                (left, right), (low, high) = ranges[axis], ranges[1 - axis]
                within = floor(max(x - reach, left)), ceil(min(x + reach, right))
                stride = ceil(draft.hs[v])
                lines = [y + self._rng.randint(-k * stride, k * stride) for k in range(_LINES + 1)]
                for line in dict.fromkeys(min(max(line, low), high) for line in lines):
                    wish = Wish(wants[v], line - axes[1 - axis][1][v], _PULL / draft.unit)
                    price, along = scanners[axis].best(v, line, within, wish, prices)
                    offers.append((price, (line, along) if axis else (along, line)))
                yield
            x, y = min(offers)[1]
            scanners[0].move(v, x, y)
            scanners[1].move(v, y, x)

    def _axis(self, axis: int) -> tuple[Draft, list[float]]:
        """The draft with this axis for its x, and the wishes along it."""
        if axis:
            return self.draft.transposed(), [z.imag for z in self.wishes]
        return self.draft, [z.real for z in self.wishes]
