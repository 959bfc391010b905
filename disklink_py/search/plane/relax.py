"""Lowers the stress of a crossing-free sketch without ever letting edges cross."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from ..distances import Term
from ..springs import StressSprings
from ..work import Work
from .mesh import Mesh
from .unjam import unjam

Barrier: TypeAlias = tuple[complex, float, float]
"""The shortest vector between a pair, how far it follows a step, and the length it should have."""

EDGE_ROOM = 0.45
VERTEX_ROOM = 0.8
PUSH = 0.06
MOMENTUM = 0.8
LONGEST_STEP = 0.4
TIGHT = 0.1
SLACK = 0.5
EXTRA = 250
FADE = 0.85


def relax(
    mesh: Mesh, adjacency: Sequence[Sequence[int]], terms: Sequence[Sequence[Term]], sweeps: int
) -> Work[list[complex]]:
    """The vertices after `sweeps` steps each, with edges about 1 long."""
    n, spots = len(adjacency), mesh.spots
    springs = StressSprings(terms, adjacency, 1.0)
    pairs = [
        (weight, d, abs(spots[v] - spots[u]))
        for v, own in enumerate(terms)
        for u, d, weight in own
    ]
    scale = sum(w * d * drawn for w, d, drawn in pairs) / sum(w * x * x for w, _, x in pairs)
    spots[:] = [z * scale * 1.1 for z in spots]
    # The barriers must hold against all the springs on a vertex, which are more in a large graph.
    push = PUSH * sum(weight for weight, _, _ in pairs) / n
    for v in [*range(n)] * 4:
        mesh.improve(v)
    speeds, grip = [0j] * n, [1.0] * n

    def advance(v: int) -> bool:
        """Move one vertex, and say whether it is in a tight spot."""
        mesh.improve(v)
        force, stiffness = springs.force(v, spots)
        force, stiffness = force * grip[v], stiffness * grip[v]
        barriers = _barriers(mesh, v)
        step = _newton_step(force, stiffness, barriers, push) + MOMENTUM * speeds[v]
        if abs(step) > LONGEST_STEP:
            step *= LONGEST_STEP / abs(step)
        step *= _leeway(mesh, v, step)
        here, gap = spots[v], _gap(barriers)
        spots[v] = here + step
        if abs(step) > gap / 5:
            # The barriers are far from quadratic over such a step, so it must prove itself.
            before = _energy(barriers)
            for _ in range(3):
                gain = (force.conjugate() * step).real - stiffness * abs(step) ** 2 / 2
                if push * (_energy(_barriers(mesh, v)) - before) < gain + SLACK * push:
                    break
                step /= 3
                spots[v] = here + step
            else:
                spots[v], step = here, 0j
        speeds[v] = step
        return gap < TIGHT

    credit = 15 * EXTRA * n
    for _ in range(sweeps):
        tight = []
        for v in range(n):
            springs.refresh((v,), spots)
            if advance(v):
                tight.append(v)
                grip[v] = max(0.05, grip[v] * FADE)
            else:
                grip[v] = min(1.0, grip[v] * 1.05)
            if v % 200 == 0:
                yield
        credit += EXTRA * n
        for attempt in range(30):
            if not tight or credit < 0:
                break
            credit -= yield from unjam(mesh, tight, n, 2 + attempt // 8)
            tight = [v for v in tight if _gap(_barriers(mesh, v)) < TIGHT / 2]
    return spots[:n]


def _barriers(mesh: Mesh, v: int) -> list[Barrier]:
    """The pairs that `v` takes part in and that lack room, from the triangles around it."""
    spots, real = mesh.spots, mesh.real
    here, own = spots[v], real[v]
    found = []
    for a, b in mesh.apex[v].items():
        to_a, to_b = spots[a] - here, spots[b] - here
        if abs(to_a) < VERTEX_ROOM:
            found.append((to_a, -1.0, VERTEX_ROOM))
        # In this triangle v may be too close to the edge ab, or one of its edges to a or b.
        for is_real, start, along, point in (
            (b in real[a], to_a, to_b - to_a, 0j),
            (a in own, 0j, to_a, to_b),
            (b in own, 0j, to_b, to_a),
        ):
            if is_real:
                place = ((point - start) / along).real
                place = 0.0 if place < 0 else 1.0 if place > 1 else place
                away = point - start - along * place
                if abs(away) < EDGE_ROOM:
                    found.append((away or 1e-16, place - 1 if point else 1.0, EDGE_ROOM))
    return found


def _gap(barriers: list[Barrier]) -> float:
    return min([abs(away) for away, _, _ in barriers], default=1.0)


def _energy(barriers: list[Barrier]) -> float:
    return sum([room / abs(away) + abs(away) / room - 2 for away, _, room in barriers])


def _newton_step(force: complex, stiffness: float, barriers: list[Barrier], push: float) -> complex:
    """The step that the springs and barriers ask for together.

    A barrier is stiff in one direction only, so that a vertex can slide along an edge. The
    Hessian maps z to stiffness · z + skew · conj(z).
    """
    skew = 0j
    for away, lever, room in barriers:
        gap = abs(away)
        normal = away / gap
        force += normal * (lever * push * (room / (gap * gap) - 1 / room))
        stiff = lever * lever * push * room / gap**3
        stiffness += stiff * (1 + 1e-9)
        skew += normal * normal * stiff
    return (stiffness * force - skew * force.conjugate()) / (stiffness**2 - abs(skew) ** 2)


def _leeway(mesh: Mesh, v: int, step: complex) -> float:
    """How much of `step` turns no triangle at `v` over."""
    spots, here = mesh.spots, mesh.spots[v]
    share = 1.0
    for a, b in mesh.apex[v].items():
        side = (spots[b] - spots[a]).conjugate()
        loss = -(side * step).imag
        if loss > 0:
            spare = 0.85 * (side * (here - spots[a])).imag
            if loss * share > spare:
                share = max(spare, 0.0) / loss
    return share
