"""Each construction's area on growing families, and times at two sizes.

With the argument `onebend`, only that method's tables.
"""

import sys
from dataclasses import replace
from functools import partial

import networkx as nx

from disklink_py.constructions.planar import prepare
from disklink_py.constructions.planar.shift import shift
from disklink_py.geometry.checker import is_valid
from disklink_py.graphs.greedy_colors import few_colors
from disklink_py.job import draw
from disklink_py.methods import METHODS, Group
from tests.benchmarks.planar import ROUNDS, delaunay, seconds
from tests.constructions.graphs import APPLIES, band, numbered, problem_of, random_outerplanar


def classical_points(graph):
    return shift(prepare(problem_of(graph))[1], classical=True)


def cubic(n):
    return numbered(nx.circular_ladder_graph(n // 2))


TIMED_SIZES = 2_000, 20_000
AREAS = [
    ("planar", "Delaunay", delaunay, (10, 100, 1000)),
    ("planar", "tree", partial(nx.random_labeled_tree, seed=1), (10, 100, 1000)),
    ("planar", "star", lambda n: nx.star_graph(n - 1), (10, 100, 1000)),
    ("planar", "triangulated polygon", partial(random_outerplanar, seed=1), (10, 100, 1000)),
    ("stretch", "Delaunay, classical shift", delaunay, (10, 100, 1000)),
    ("coloring", "prism", cubic, (10, 102, 1002)),
    ("coloring", "complete", nx.complete_graph, (10, 20, 50)),
    ("bandwidth", "all edges of span ≤ 4", partial(band, width=4), (10, 100, 1000)),
    ("convex", "complete", nx.complete_graph, (10, 20, 50)),
    ("faces", "Delaunay", delaunay, (10, 100, 1000)),
    ("faces", "prism", cubic, (10, 102, 1002)),
    ("tree", "tree", partial(nx.random_labeled_tree, seed=1), (10, 100, 1000)),
    ("tree", "star", lambda n: nx.star_graph(n - 1), (10, 100, 1000)),
    ("outerplanar", "triangulated polygon", partial(random_outerplanar, seed=1), (10, 100, 1000)),
]
BENT_AREAS = [
    ("star", lambda n: nx.star_graph(n - 1), (10, 100, 1000)),
    ("tree", partial(nx.random_labeled_tree, seed=1), (10, 100, 1000)),
    ("triangulated polygon", partial(random_outerplanar, seed=1), (100,)),
    ("Delaunay", delaunay, (10, 100, 1000)),
    ("prism", cubic, (10, 102, 1002)),
    ("random cubic", partial(nx.random_regular_graph, 3, seed=1), (100, 1000)),
    ("all edges of span ≤ 4", partial(band, width=4), (100,)),
    ("complete", nx.complete_graph, (10, 20, 50)),
]


def print_bent_areas():
    print("| family | n | least straight | by | tight | its bends | textbook | proven bound |")
    print("|---|--:|--:|---|--:|--:|--:|--:|")
    for name, family, sizes in BENT_AREAS:
        for graph in map(family, sizes):
            rivals = [method for method, applies in APPLIES.items() if applies(graph)]
            rivals += ["bandwidth", "coloring", "convex"] * (not rivals)
            area, rival = min((draw(graph, method).area, method) for method in rivals)
            tight, textbook = (draw(graph, "onebend", textbook=t) for t in (False, True))
            figures = tight.area, len(tight.bends), textbook.area, textbook.bound
            own = " | ".join(f"{x:,}" for x in figures)
            print(f"| {name} | {len(graph):,} | {area:,} | `{rival}` | {own} |", flush=True)


def print_areas():
    print("| method | family | n | lower bound | tight | textbook | proven bound |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for method, name, family, sizes in AREAS:
        for graph in map(family, sizes):
            pos = dict(enumerate(classical_points(graph))) if method == "stretch" else None
            tight, textbook = (draw(graph, method, textbook=t, pos=pos) for t in (False, True))
            figures = len(graph), tight.lower_bound, tight.area, textbook.area, textbook.bound
            print(f"| `{method}` | {name} | {' | '.join(f'{x:,}' for x in figures)} |", flush=True)


def prepared(method, n):
    """A textbook problem whose order, colouring or drawing is already known."""
    graph = delaunay(n) if method in ("planar", "stretch") else band(n, 4)
    given = {
        "stretch": lambda: {"pos": classical_points(graph)},
        "coloring": lambda: {"coloring": few_colors(problem_of(graph).adjacency)},
        "planar": dict,
    }.get(method, lambda: {"order": range(n)})
    return problem_of(graph, textbook=True, **given())


def construct(method, problem):
    try:
        next(METHODS[method].run(replace(problem)))  # A copy has nothing cached.
    except StopIteration as end:
        return end.value


def paper_cases():
    for method in (name for name in METHODS if METHODS[name].group is Group.PAPER):
        yield f"`{method}`", method, [prepared(method, n) for n in TIMED_SIZES]


def bent_cases():
    for name, family, _ in BENT_AREAS:
        if name in ("star", "tree", "Delaunay", "random cubic"):
            problems = [problem_of(family(n), textbook=True) for n in TIMED_SIZES]
            yield f"`onebend`, {name}", "onebend", problems


def print_times(cases, check_rounds=ROUNDS):
    print("| textbook form | 2,000 | 20,000 | growth | check, 2,000 | check, 20,000 | growth |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for title, method, problems in cases:
        builds, checks = [], []
        for problem in problems:
            layout = construct(method, problem)
            builds.append(partial(construct, method, problem))
            checks.append(partial(is_valid, layout.geometry, layout.triangles))
        cells = [
            f"{1000 * small:,.0f} ms | {1000 * large:,.0f} ms | {large / small:.1f}×"
            for small, large in (seconds(*builds), seconds(*checks, rounds=check_rounds))
        ]
        print(f"| {title} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    if sys.argv[1:] != ["onebend"]:
        print_areas()
        print()
        print_times(paper_cases())
        print()
    print_bent_areas()
    print()
    print_times(bent_cases(), check_rounds=1)
