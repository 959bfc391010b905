"""A brute-force judge of drawings. It tries all pairs, and shares no code with the product."""

from fractions import Fraction
from itertools import combinations, pairwise, permutations, product


def squared_gap(a, b, p):
    """The squared distance from p to the nearest point a + t(b − a) with 0 ≤ t ≤ 1."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    t = Fraction((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / ((dx * dx + dy * dy) or 1)
    t = min(max(t, 0), 1)
    return (a[0] + t * dx - p[0]) ** 2 + (a[1] + t * dy - p[1]) ** 2


def faults(edges, pos, radius=Fraction(1, 2)):
    """Every ("missing", v), ("off-grid", v), ("overlap", u, v) and ("cut", (u, v), w)."""
    edges, radius = _simple(edges), Fraction(radius)
    ends = dict.fromkeys(v for edge in edges for v in edge)
    found = [("missing", v) for v in ends if v not in pos]
    found += [("off-grid", v) for v, p in pos.items() if any(c != int(c) for c in p)]
    if found:
        return found
    pos = {v: (int(x), int(y)) for v, (x, y) in pos.items()}
    far, limit = int(radius) + 1, 4 * radius**2
    for (u, (ux, uy)), (v, (vx, vy)) in combinations(pos.items(), 2):
        if abs(ux - vx) < 2 * far and (ux - vx) ** 2 + (uy - vy) ** 2 < limit:
            found.append(("overlap", u, v))
    for u, v in edges:
        (ax, ay), (bx, by) = pos[u], pos[v]
        dx, dy = bx - ax, by - ay
        # A point far from the whole line is far from the edge: that spares most fractions.
        wide, offset = far * (abs(dx) + abs(dy)), dx * ay - dy * ax
        close = [w for w, (x, y) in pos.items() if abs(dx * y - dy * x - offset) <= wide]
        for w in close:
            if w != u and w != v and squared_gap(pos[u], pos[v], pos[w]) < radius**2:
                found.append(("cut", (u, v), w))
    return found


def crossings(edges, pos):
    """The pairs of edges with a + s(b − a) = c + t(d − c) for unique s and t inside (0, 1)."""
    lines = [(*pos[u], pos[v][0] - pos[u][0], pos[v][1] - pos[u][1]) for u, v in _simple(edges)]
    count = 0
    for (ax, ay, px, py), (cx, cy, qx, qy) in combinations(lines, 2):
        determinant = px * qy - py * qx
        s = ((cx - ax) * qy - (cy - ay) * qx) * determinant
        if 0 < s < determinant**2:
            count += 0 < ((cx - ax) * py - (cy - ay) * px) * determinant < determinant**2
    return count


def squared_resolution(edges, pos):
    """The least squared distance from an edge to another vertex, or None if there is no pair."""
    pairs = ((u, v, w) for u, v in _simple(edges) for w in pos if w != u and w != v)
    return min((squared_gap(pos[u], pos[v], pos[w]) for u, v, w in pairs), default=None)


def _simple(edges):
    return list({frozenset(e[:2]): (e[0], e[1]) for e in edges if e[0] != e[1]}.values())


def box_faults(edges, pos, boxes):
    """Every ("overlap", u, v) and ("cut", (u, v), w), for boxes given as half sizes."""
    found = [
        ("overlap", u, v)
        for u, v in combinations(pos, 2)
        if all(abs(pos[u][i] - pos[v][i]) < boxes[u][i] + boxes[v][i] for i in (0, 1))
    ]
    for u, v in _simple(edges):
        others = (w for w in pos if w not in (u, v))
        found += [("cut", (u, v), w) for w in others if inside(pos[u], pos[v], pos[w], boxes[w])]
    return found


def inside(a, b, centre, half):
    """The length, as a share of ab, of its part in the open box: clipped one axis at a time."""
    first, last = 0, 1
    for i in (0, 1):
        low, high, run = centre[i] - half[i] - a[i], centre[i] + half[i] - a[i], b[i] - a[i]
        if min(0, run) >= high or max(0, run) <= low:
            return 0
        if run:
            ends = Fraction(low) / run, Fraction(high) / run
            first, last = max(first, min(ends)), min(last, max(ends))
    return max(last - first, 0)


def bent_faults(edges, pos, bends, radius=Fraction(1, 2), boxes=None):
    """`faults` or `box_faults` for edges that may bend, with ("touch", edge, other edge) for a bend
    on another edge and ("shared", edge, other edge) for a common stretch.
    """
    found = faults([], pos, radius) if boxes is None else box_faults([], pos, boxes)
    lines = _lines(edges, pos, bends)
    for edge, line in lines.items():
        if any(c != int(c) for bend in line[1:-1] for c in bend):
            found.append(("off-grid", edge))
        for w in (w for w in pos if w not in edge):
            half = (radius, radius) if boxes is None else boxes[w]
            near = [(a, b) for a, b in pairwise(line) if _may_reach(a, b, pos[w], half)]
            if any(
                inside(a, b, pos[w], half) if boxes else squared_gap(a, b, pos[w]) < radius**2
                for a, b in near
            ):
                found.append(("cut", edge, w))
    for (edge, line), (other, path) in permutations(lines.items(), 2):
        if len(line) > 2:
            if any(_lies_on(p, a, b) for p in line[1:-1] for a, b in pairwise(path)):
                found.append(("touch", edge, other))
            for one, two in product(pairwise(line), pairwise(path)):
                if len({p for p in (*one, *two) if _lies_on(p, *one) and _lies_on(p, *two)}) > 1:
                    found.append(("shared", edge, other))
    return found


def bent_crossings(edges, pos, bends):
    """The pairs of edges with two pieces that cross."""
    return sum(
        any(
            crossings([(0, 1), (2, 3)], [*one, *two])
            for one, two in product(pairwise(line), pairwise(path))
        )
        for line, path in combinations(_lines(edges, pos, bends).values(), 2)
    )


def _lines(edges, pos, bends):
    return {
        (u, v): [pos[u], *(bends.get((u, v)) or bends.get((v, u), [])[::-1]), pos[v]]
        for u, v in _simple(edges)
    }


def _may_reach(a, b, p, half):
    return all(min(a[i], b[i]) - half[i] <= p[i] <= max(a[i], b[i]) + half[i] for i in (0, 1))


def _lies_on(p, a, b):
    is_in_line = (b[0] - a[0]) * (p[1] - a[1]) == (b[1] - a[1]) * (p[0] - a[0])
    return is_in_line and _may_reach(a, b, p, (0, 0))
