"""`route` on the positions that dot and neato give the corpus's diagrams, and on larger graphs.

Name parts to run only those: quality, large. DISKLINK_CORPUS is the corpus. The prices were tuned
on the graphs with even numbers, so each half has a row. The pictures go to dist/routing, and
`measure/picture.py`, which stands beside the corpus, counts their crossings as it did dot's.
"""

import json
import resource
import runpy
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise
from math import dist
from pathlib import Path
from random import Random
from statistics import geometric_mean, mean, median
from time import process_time

import networkx as nx

import disklink_py as dl
from tests.benchmarks.diagrams import by_graphviz, graph_of
from tests.corpus import CORPUS

FOLDER = Path("dist/routing")


def placed_by(program, graph):
    """The graph as Graphviz hands it back, with tight boxes and positions; and Graphviz's time."""
    text, seconds = by_graphviz(graph, form="dot", program=program)
    return dl.parse(text), seconds


def timed(graph, method):
    start = process_time()
    return dl.draw(graph, method), process_time() - start


def figures_of(placed, drawing):
    """`moved` is the furthest that a vertex is off its place, in grid units at the first scale."""
    lines = [[drawing.pos[u], *bends, drawing.pos[v]] for (u, v), bends in drawing.bends.items()]
    given = dict(placed.nodes(data="pos"))
    moved, scale = 0, _scale(given, drawing.pos)
    for axis in (0, 1):
        shifts = [drawing.pos[v][axis] - scale * given[v][axis] for v in given]
        moved = max(moved, (max(shifts) - min(shifts)) / 2)
    return {
        "moved": moved,
        "enlarged": any(note.startswith("Enlarged") for note in drawing.notes),
        "bends": [len(line) - 2 for line in lines],
        "detours": [
            sum(dist(*piece) for piece in pairwise(line)) / dist(line[0], line[-1])
            for line in lines
        ],
        "backward": sum(map(_runs_back, lines)),
    }


def _runs_back(line):
    return any((b[1] - a[1]) * (line[-1][1] - line[0][1]) < 0 for a, b in pairwise(line))


def _scale(given, pos):
    """By least squares."""
    old, new = ([complex(*places[v]) for v in given] for places in (given, pos))
    middle = sum(old) / len(old)
    pulls = sum((b * (a - middle).conjugate()).real for a, b in zip(old, new, strict=True))
    return pulls / sum(abs(a - middle) ** 2 for a in old)


def quality():
    FOLDER.mkdir(parents=True, exist_ok=True)
    results, rival_times, flows = {}, [], []
    for number, case in enumerate(json.loads((CORPUS / "diagrams.json").read_text())):
        graph = graph_of(case)
        rival_times.append(timed(graph, "layered")[1])
        for program in ("dot", "neato"):
            placed, _ = placed_by(program, graph)
            drawing, seconds = timed(placed, "route")
            picture = FOLDER / f"{Path(case['path']).stem}-{program}.svg"
            drawing.save(picture, grid=False)
            row = figures_of(placed, drawing) | {"seconds": seconds}
            if program == "dot" and case["kind"] != "named":
                flows.append((row, picture, case["peer"]["crossings"]))
            results.setdefault((program, "held out" if number % 2 else "tuned"), []).append(row)
    measuring = runpy.run_path(str(CORPUS.parent / "measure" / "picture.py"))
    with measuring["chromium"]() as page:
        for row, picture, theirs in flows:
            ours = measuring["measure"](page, picture.read_text())["crossings"]
            row["ratio"] = (ours + 1) / (theirs + 1)
    print("| positions | half | graphs | enlarged | furthest move | bent edges | one bend | up to two | mean detour | run back | crossings | median time |")  # fmt: skip  # noqa: E501
    print("|---|---|" + "--:|" * 10)
    for (program, half), rows in sorted(results.items()):
        print(f"| {program} | {half} {summary(rows)}")
    print(f"\n`layered` on the same graphs: median {median(rival_times):.3f} s.\n")


def summary(rows):
    bends = [count for row in rows for count in row["bends"]]
    ratios = [row["ratio"] for row in rows if "ratio" in row]
    turning = sum(row["backward"] for row in rows if "ratio" in row) / len(bends)
    return (
        f"| {len(rows)} | {sum(row['enlarged'] for row in rows)} "
        f"| {max(row['moved'] for row in rows):.2f} | {len(bends)} "
        f"| {bends.count(1) / len(bends):.0%} | {sum(k <= 2 for k in bends) / len(bends):.1%} "
        f"| {mean(detour for row in rows for detour in row['detours']):.2f} "
        f"| {f'{turning:.1%}' if ratios else ''} "
        f"| {f'{geometric_mean(ratios):.2f} ×' if ratios else ''} "
        f"| {median(row['seconds'] for row in rows):.3f} s |"
    )


def _large_row(program, n):
    """Each vertex has an arc from one of the 40 before it, and every second one has two."""
    rng = Random(1)
    heads = [*range(1, n), *rng.sample(range(1, n), n // 2)]
    graph = nx.DiGraph((rng.randrange(max(0, v - 40), v), v) for v in heads)
    placed, theirs = placed_by(program, graph)
    drawing, seconds = timed(placed, "route")
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    row = figures_of(placed, drawing)
    return (
        f"| {program} | {n:,} | {graph.number_of_edges():,} | {len(row['bends']):,} "
        f"| {'yes' if row['enlarged'] else 'no'} | {seconds:.2f} s | {megabytes:.0f} MB "
        f"| {theirs:.2f} s |"
    )


def large():
    print("| positions | vertices | edges | bent | enlarged | time | peak memory | Graphviz's time |")  # fmt: skip  # noqa: E501
    print("|---|" + "--:|" * 7)
    for program in ("dot", "neato"):
        for n in (100, 1_000):
            with ProcessPoolExecutor(1) as process:
                print(process.submit(_large_row, program, n).result())


if __name__ == "__main__":
    for name in sys.argv[1:] or ("quality", "large"):
        {"quality": quality, "large": large}[name]()
