"""The checker and the SVG writer on large drawings, beside the brute-force judge of the tests."""

from functools import partial

import networkx as nx

from disklink_py.checking import check
from disklink_py.drawing import Drawing
from disklink_py.job import draw
from tests import judge
from tests.benchmarks.planar import delaunay, seconds

MOST_JUDGED = 2000


def mesh(n):
    graph = nx.grid_2d_graph(n // 50, 50)
    return Drawing(graph, {(x, y): (2 * x, 2 * y) for x, y in graph})


def constructed(family, method):
    return lambda n: draw(family(n), method, textbook=True)


def sparse(n):
    return nx.gnm_random_graph(n, 3 * n // 2, seed=1)


CASES = [
    ("mesh with short edges", mesh, (100, 2000, 20_000)),
    ("Delaunay, `planar`", constructed(delaunay, "planar"), (2000, 20_000)),
    ("star, `planar`", constructed(lambda n: nx.star_graph(n - 1), "planar"), (2000, 20_000)),
    ("random, `convex`", constructed(sparse, "convex"), (2000, 20_000)),
    ("random, `coloring`", constructed(sparse, "coloring"), (2000, 5000)),
]


def figure(drawing, name):
    return getattr(check(drawing.graph, drawing.pos), name)


def picture(drawing):
    return Drawing(drawing.graph, drawing.pos, method="any").to_svg()


def row(name, drawing):
    graph = drawing.graph
    tasks = [partial(figure, drawing, which) for which in ("valid", "resolution", "crossings")]
    tasks.append(partial(picture, drawing))
    if len(graph) <= MOST_JUDGED:
        tasks += (
            partial(task, graph.edges, drawing.pos) for task in (judge.faults, judge.crossings)
        )
    times = [f"{1000 * time:,.0f}" for time in seconds(*tasks, rounds=1)]
    cells = [name, f"{len(graph):,}", f"{graph.number_of_edges():,}", *times, "", ""]
    return "| " + " | ".join(cells[:9]) + " |"


def main():
    picture(mesh(50))  # The renderer's imports are not part of any row.
    print("| drawing | vertices | edges | valid | resolution | crossings | SVG ", end="")
    print("| all pairs: valid | all pairs: crossings |\n|---" + "|--:" * 8 + "|")
    for name, make, sizes in CASES:
        for n in sizes:
            print(row(name, make(n)), flush=True)


if __name__ == "__main__":
    main()
