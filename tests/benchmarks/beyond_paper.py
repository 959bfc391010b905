"""`times` of `faces`, `tree` and `outerplanar`, or a `sweep` of them and more by brute force.

Further arguments name the only methods to run.
"""

import sys
from functools import partial

import networkx as nx

from disklink_py.methods import METHODS
from disklink_py.promises import broken_promise
from tests.benchmarks.constructions import construct
from tests.benchmarks.planar import delaunay, networkx_drawing, seconds
from tests.constructions import graphs
from tests.constructions.promises import hold_to_promises, is_three_connected

SMALL, LARGE = 10_000, 100_000
TIMED = [
    ("faces", "polyhedron", partial(graphs.random_polyhedron, seed=1)),
    ("faces", "Delaunay", delaunay),
    ("tree", "random tree", partial(nx.random_labeled_tree, seed=1)),
    ("tree", "star", lambda n: nx.star_graph(n - 1)),
    ("tree", "caterpillar", lambda n: nx.Graph((v, v // 10 * 10 - 10) for v in range(10, n))),
    ("outerplanar", "triangulated polygon", partial(graphs.random_outerplanar, seed=1)),
    ("outerplanar", "triangles on one vertex", lambda n: nx.windmill_graph(n // 2, 3)),
]
SWEPT = "planar", "faces", "tree", "outerplanar", "onebend"
RANDOM_SIZES = [*range(10, 200, 10), 300, 500, 1000, 2000]


def check(method, problem, layout):
    """What `draw` checks: the disks, the bound, and that there are no crossings."""
    assert broken_promise(METHODS[method], problem, layout) is None


def timed(method, graph):
    """The CPU time of the textbook form, and that of its exact check."""
    problem, layouts = graphs.problem_of(graphs.shuffled(graph), textbook=True), []
    return seconds(
        lambda: layouts.append(construct(method, problem)),
        lambda: check(method, problem, layouts[0]),
        rounds=1,
    )


def times(methods):
    both = f"{SMALL:,} | {LARGE:,} | growth"
    print(f"| textbook form | family | {both} | check, {both} | NetworkX, {SMALL:,} |")
    print("|---|---|" + "--:|" * 7)
    for method, name, family in (row for row in TIMED if row[0] in methods):
        graph = family(SMALL)
        cells = [
            f"{small:.2f} s | {large:.1f} s | {large / small:.0f}×"
            for small, large in zip(timed(method, graph), timed(method, family(LARGE)), strict=True)
        ]
        (peer,) = seconds(partial(networkx_drawing, graph), rounds=1)
        print(f"| `{method}` | {name} | {' | '.join(cells)} | {peer:.2f} s |", flush=True)


def swept_sets():
    """Each set's name, and its graphs, each with whether it is 3-connected."""
    small = {
        "the atlas": nx.graph_atlas_g(),
        "trees of up to 11": [tree for n in range(2, 12) for tree in nx.nonisomorphic_trees(n)],
    }
    for name, members in small.items():
        yield name, [(graph, is_three_connected(graph)) for graph in members]
    yield "random trees", [(nx.random_labeled_tree(n, seed=n), False) for n in RANDOM_SIZES]
    for name, family in (
        ("outerplanar", graphs.random_outerplanar),
        ("planar", graphs.random_planar),
    ):
        yield f"random {name}", [(family(n, n, keep=0.6), False) for n in RANDOM_SIZES]
    yield "random polyhedra", [(graphs.random_polyhedron(n, n), True) for n in RANDOM_SIZES]


def sweep(methods):
    """A fault ends the run. Both forms are judged, the tight one at quick effort."""
    print("| set | method | passed | with convex faces | most vertices |")
    print("|---|---|--:|--:|--:|")
    for name, members in swept_sets():
        for method in methods:
            cases = [
                (graph, polyhedral and method == "faces")
                for graph, polyhedral in members
                if method not in graphs.APPLIES or graphs.APPLIES[method](graph)
            ]
            for graph, convex in cases:
                hold_to_promises(method, graph, convex)
            if cases:
                convex, most = sum(c for _, c in cases), max(len(graph) for graph, _ in cases)
                print(f"| {name} | `{method}` | {len(cases):,} | {convex} | {most:,} |", flush=True)


if __name__ == "__main__":
    {"times": times, "sweep": sweep}[sys.argv[1] if sys.argv[1:] else "times"](
        sys.argv[2:] or SWEPT
    )
