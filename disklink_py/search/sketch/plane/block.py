"""Embeds one biconnected block so that few vertices are many faces away from the outer one."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from ....graphs.embedding import Rotation, face_of_dart, faces
from ....graphs.orders import ranks
from ....graphs.outerplanarity import outerplanar_order
from ...work import Work

_OUTER_FACES_TRIED = 3
"""Costing one takes a pass over the block, and the best is nearly always among the heaviest."""
_MOST_FLIPS_A_VERTEX = 10
"""A small block has few embeddings, so more flips would only repeat them."""
_WORK_TO_PICK, _VERTICES_A_UNIT_OF_WORK = 2, 50
"""What looking for a flip costs, so that a block that has none also runs out of work."""
_ROOMY_FACE = 4
"""Lying on a face of this length costs as much as lying one face deeper; longer faces cost less."""


def embed_block(
    rotation: Rotation, weight: Sequence[int], exit: int | None, rng: Random, budget: int
) -> Work[tuple[Rotation, list[int]]]:
    """A rotation system and its outer face, which has `exit` on it.

    `weight` counts each vertex with all that hangs from it. `budget` is in vertices looked at.
    """
    n = len(rotation)
    flat = _on_one_face(rotation)
    if flat is not None:
        return flat, max(faces(flat), key=len)
    walks = faces(rotation)
    cost, outer = _cheapest_face(walks, weight, exit)
    branching = [v for v in range(n) if len(rotation[v]) > 2]
    face_of = face_of_dart(walks)
    budget = min(budget, _MOST_FLIPS_A_VERTEX * n * n)
    while budget > 0:
        budget -= _WORK_TO_PICK + n // _VERTICES_A_UNIT_OF_WORK
        u = rng.choice(branching)
        i, j = sorted(rng.sample(range(len(rotation[u])), 2))
        one, other = walks[face_of[rotation[u][i], u]], walks[face_of[rotation[u][j], u]]
        shared = sorted(v for v in set(one).intersection(other) if v != u and len(rotation[v]) > 2)
        flipped = _flip(rotation, u, rng.choice(shared), i + 1, j + 1) if shared else None
        if flipped is not None:
            budget -= n
            new_walks = faces(flipped)
            new_cost, new_outer = _cheapest_face(new_walks, weight, exit)
            if new_cost <= cost:
                rotation, walks, cost, outer = flipped, new_walks, new_cost, new_outer
                face_of = face_of_dart(walks)
            yield
    return rotation, outer


def _on_one_face(rotation: Rotation) -> Rotation | None:
    """An embedding with every vertex on one face, as on a circle, if the block has one."""
    n = len(rotation)
    if all(len(ring) <= 2 for ring in rotation):
        return rotation
    order = outerplanar_order(rotation)
    if order is None:
        return None
    rank = ranks(order)
    return [sorted(ring, key=lambda u: (rank[u] - rank[v]) % n) for v, ring in enumerate(rotation)]


def _flip(rotation: Rotation, u: int, v: int, start: int, stop: int) -> Rotation | None:
    """Mirror the part between u and v that u's neighbours `start` to `stop` lead to.

    This is a Whitney flip. It gives None where the part or the rest is a mere path.
    """
    leading = rotation[u][start:stop]
    part = [w for w in leading if w != v]
    seen = {u, v, *part}
    for w in part:
        fresh = [x for x in rotation[w] if x not in seen]
        seen.update(fresh)
        part += fresh
    if len(leading) == 1 and all(len(rotation[w]) == 2 for w in part):
        return None
    if len(leading) == len(rotation[u]) - 1 and all(
        len(ring) == 2 for w, ring in enumerate(rotation) if w not in seen
    ):
        return None
    result = list(rotation)
    for w in part:
        result[w] = rotation[w][::-1]
    result[u] = [*rotation[u][:start], *leading[::-1], *rotation[u][stop:]]
    ring = rotation[v]
    inside = [w in seen and (w != u or v in leading) for w in ring]
    first = next(i for i in range(len(ring)) if inside[i] and not inside[i - 1])
    turned, count = [*ring[first:], *ring[:first]], sum(inside)
    result[v] = turned[:count][::-1] + turned[count:]
    return result


def _cheapest_face(
    walks: list[list[int]], weight: Sequence[int], exit: int | None
) -> tuple[float, list[int]]:
    """The best outer face, and its cost.

    A vertex costs for its depth below that face, and for having only small faces.
    """
    face_of = face_of_dart(walks)
    allowed = [f for f, walk in enumerate(walks) if exit in (None, *walk)]
    allowed.sort(key=lambda f: -sum(weight[v] for v in walks[f]))

    def cost(outer: int) -> float:
        depth, queue = {outer: 0}, [outer]
        price = [0.0] * len(weight)
        reached = set(walks[outer])
        for f in queue:
            walk = walks[f]
            here = depth[f] + _ROOMY_FACE / len(walk)
            for i, v in enumerate(walk):
                if v not in reached or here < price[v]:
                    reached.add(v)
                    price[v] = here
                beyond = face_of[v, walk[i - 1]]
                if beyond not in depth:
                    depth[beyond] = depth[f] + 1
                    queue.append(beyond)
        return sum(w * p for w, p in zip(weight, price, strict=True))

    least, best = min((cost(f), f) for f in allowed[:_OUTER_FACES_TRIED])
    return least, walks[best]
