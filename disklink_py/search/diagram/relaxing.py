"""Places for more columns than the network simplex method has time for.

In each round every column moves towards its neighbours. Columns that then stand too near are
pushed apart, once from the left and once from the right, and the mean of the two is taken.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import floor, inf

from ..phases.ranking import Drop
from ..work import Work

_ROUNDS = 30
_SETTLING_ROUNDS = 4
"""In these each column moves alone to its neighbours' median, which makes edges straight."""


def relaxed(
    apart: Sequence[Drop],
    wishes: Sequence[Drop],
    frames: Sequence[Drop],
    ports: Mapping[int, tuple[int, int]],
    lowest: Sequence[int],
    width: int,
) -> Work[list[int]]:
    """`lowest` are the places if all columns are pushed left, and `frames` join two walls.

    The edge of a port pulls at its frame's two walls, since it would stretch the frame otherwise.
    """
    count = len(lowest)
    before: list[list[tuple[int, int]]] = [[] for _ in lowest]
    after: list[list[tuple[int, int]]] = [[] for _ in lowest]
    near: list[list[tuple[int, int]]] = [[] for _ in lowest]
    for a, b, least, *_ in apart:
        after[a].append((b, least))
        before[b].append((a, least))
    at_ports: dict[int, list[tuple[int, int]]] = {c: [] for c in ports}
    for a, b, _, weight, _ in (*wishes, *frames):
        for end, other in (a, b), (b, a):
            at_ports.get(end, []).append((other, weight))
            for c in ports.get(end, (end,)):
                near[c].append((other, weight))
    order = sorted(range(count), key=lambda c: (lowest[c], bool(before[c]) + (not after[c])))
    highest = [width] * count
    for c in reversed(order):
        highest[c] = min([width, *(highest[d] - least for d, least in after[c])])
    xs = [(low + high) / 2 for low, high in zip(lowest, highest, strict=True)]
    totals = [sum(weight for _, weight in own) for own in near]
    for _ in range(_ROUNDS):
        wanted = [
            (x + 3 * sum([xs[d] * weight for d, weight in own]) / total) / 4 if own else None
            for x, own, total in zip(xs, near, totals, strict=True)
        ]
        rightward, leftward = list(xs), list(xs)
        for c in order:
            x = max(
                [
                    -inf if (own := wanted[c]) is None else own,
                    0,
                    *(rightward[d] + gap for d, gap in before[c]),
                ]
            )
            rightward[c] = min(x, highest[c])
        for c in reversed(order):
            x = min(
                [
                    inf if (own := wanted[c]) is None else own,
                    width,
                    *(leftward[d] - gap for d, gap in after[c]),
                ]
            )
            leftward[c] = max(x, lowest[c])
        xs = [floor((a + b) / 2) for a, b in zip(rightward, leftward, strict=True)]
        yield
    places = [int(x) for x in xs]
    near = [at_ports.get(c, own) for c, own in enumerate(near)]
    inward = {
        wall: side * inf for frame in frames for wall, side in zip(frame[:2], (1, -1), strict=True)
    }
    for step in (1, -1) * (_SETTLING_ROUNDS // 2):
        for c in order[::step]:
            if before[c] and after[c]:
                goal = inward.get(c) or _median(
                    [(places[d], weight) for d, weight in near[c]], places[c]
                )
                low = max(places[d] + gap for d, gap in before[c])
                places[c] = int(min(max(goal, low), *(places[d] - gap for d, gap in after[c])))
        yield
    return places


def _median(weighted: list[tuple[int, int]], default: int) -> int:
    """Halfway between the two middle ones, if the weights part evenly."""
    weighted.sort()
    rest = sum(weight for _, weight in weighted)
    for i, (x, weight) in enumerate(weighted):
        rest -= 2 * weight
        if rest <= 0:
            return x if rest else (x + weighted[i + 1][0]) // 2
    return default
