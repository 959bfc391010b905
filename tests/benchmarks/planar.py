"""`planar` with its check, beside NetworkX's unchecked planar drawing, and how both costs grow."""

import gc
import tracemalloc
from functools import partial
from random import Random
from time import process_time

import networkx as nx
from scipy.spatial import Delaunay

from disklink_py.job import draw

ROUNDS = 3


def delaunay(n):
    random = Random(n)
    graph = nx.empty_graph(n)
    for triangle in Delaunay([(random.random(), random.random()) for _ in range(n)]).simplices:
        nx.add_cycle(graph, triangle.tolist())
    return graph


FAMILIES = {
    "Delaunay": delaunay,
    "star": lambda n: nx.star_graph(n - 1),
    "path": nx.path_graph,
    "wheel": nx.wheel_graph,
}


def networkx_drawing(graph):
    return nx.combinatorial_embedding_to_pos(nx.check_planarity(graph)[1])


def seconds(*tasks, rounds=ROUNDS):
    """The least CPU time of each task. They take turns, so a busy spell hits them alike."""
    times = [[] for _ in tasks]
    for _ in range(rounds):
        for task, own in zip(tasks, times, strict=True):
            gc.collect()
            start = process_time()
            task()
            own.append(process_time() - start)
    return [min(own) for own in times]


def megabytes(task):
    tracemalloc.start()
    task()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main():
    print("| Delaunay graph | `planar`, checked | NetworkX, unchecked | ratio |")
    print("|--:|--:|--:|--:|")
    graph = delaunay(20_000)
    ours, theirs = seconds(partial(draw, graph, "planar"), partial(networkx_drawing, graph))
    print(f"| 20,000 | {ours:.2f} s | {theirs:.2f} s | {ours / theirs:.2f} |")
    (ours,) = seconds(partial(draw, delaunay(100_000), "planar"), rounds=1)
    print(f"| 100,000 | {ours:.1f} s | | |", flush=True)

    # The tight form does extra work at 2,000 vertices only, which would flatter its growth.
    print("\n| textbook form | 2,000 | 20,000 | growth | 2,000 | 20,000 | growth | tight, 2,000 |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for name, family in FAMILIES.items():
        tasks = [partial(draw, family(n), "planar", textbook=True) for n in (2_000, 20_000)]
        quick, slow = seconds(*tasks)
        little, much = map(megabytes, tasks)
        (tight,) = seconds(partial(draw, family(2_000), "planar"), rounds=1)
        print(
            f"| {name} | {quick:.2f} s | {slow:.2f} s | {slow / quick:.1f}× "
            f"| {little:.1f} MB | {much:.1f} MB | {much / little:.1f}× | {tight:.2f} s |",
            flush=True,
        )


if __name__ == "__main__":
    main()
