"""`diagram` on the corpus's diagrams beside Mermaid's and dot's pictures, with a sheet of both.

Name parts to run only those: small, large, dependencies.

DISKLINK_CORPUS is the corpus. The pictures are measured in Chromium by `measure/likeness.py`,
which stands beside it. Every second small file was held out while the method was tuned.
"""

import importlib
import json
import resource
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter, process_time

import networkx as nx

import disklink_py as dl
from tests.benchmarks.diagrams import by_graphviz
from tests.corpus import CORPUS

FOLDER = Path("dist/likeness")
SHARES = ("whole", "frames", "diamonds", "order")
COUNTS = ("struck", "trespasses")


def _survey(is_large):
    """With the time that `auto` takes for each file."""
    sys.path.insert(0, str(CORPUS.parent / "measure"))
    likeness, folder = importlib.import_module("likeness"), CORPUS / "today"
    rows = likeness.survey(folder, "diagram", is_large)
    for row in rows:
        start = process_time()
        dl.draw(dl.read(folder / row["name"]), "auto").to_svg()
        row["auto"] = process_time() - start
    FOLDER.mkdir(parents=True, exist_ok=True)
    sheet = FOLDER / ("large.html" if is_large else "small.html")
    sheet.write_text(likeness._sheet(folder, rows), "utf-8")
    figures = [{key: row[key] for key in row if key != "svg"} for row in rows]
    sheet.with_suffix(".json").write_text(json.dumps(figures))
    return likeness, rows


def _table(likeness, sets):
    titles = ["files", *SHARES, *(f"{key}: ours, theirs" for key in COUNTS), "font", "crossings"]
    print("| |", " | ".join([*titles, "median", "`auto`'s"]), "|\n|---|" + "--:|" * 11)
    for title, rows in sets.items():
        found = likeness.summary(rows)
        cells = [len(rows), *("{} of {}".format(*found[key]) for key in SHARES)]
        cells += ("{}, {}".format(*found[key]) for key in COUNTS)
        cells += (f"{found[key]:.2f} ×" for key in ("font", "crossings"))
        cells += (f"{median(row[key] for row in rows):.2f} s" for key in ("seconds", "auto"))
        print(f"| {title} |", " | ".join(map(str, cells)), "|")
    print()


def small():
    likeness, rows = _survey(False)
    place = {
        name: i for i, name in enumerate(json.loads((CORPUS / "today/peers.json").read_text()))
    }
    halves = [[row for row in rows if place[row["name"]] % 2 == half] for half in (0, 1)]
    _table(likeness, {"Small, tuned on": halves[0], "Small, held out": halves[1], "Small": rows})


def large():
    likeness, rows = _survey(True)
    _table(likeness, {"Large": rows})
    print("| file | font | crossings | time | `auto`'s | Graphviz's |\n|---|" + "--:|" * 5)
    for row in rows:
        start = perf_counter()
        subprocess.run(
            ["dot", "-Tsvg", CORPUS / "today" / row["name"]], capture_output=True, check=False
        )
        times = (
            f"{seconds:.1f} s" for seconds in (row["seconds"], row["auto"], perf_counter() - start)
        )
        print(
            f"| {row['name']} | {row['font']:.2f} × | {row['crossings']:.2f} × |",
            " | ".join(times),
            "|",
        )
    print()


def _dependencies_row(n, m):
    """Each package needs some earlier ones, and the first are needed most."""
    rng, graph = Random(1), nx.DiGraph()
    graph.add_nodes_from((v, {"label": f"package-{v}"}) for v in range(n))
    while (count := graph.number_of_edges()) < m:
        v = count + 1 if count < n - 1 else rng.randrange(1, n)
        graph.add_edge(v, int(v * rng.random() ** 2))
    start = process_time()
    drawing = dl.draw(graph, "diagram")
    drawn = process_time()
    drawing.to_svg()
    painted, megabytes = process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    try:
        theirs = f"{by_graphviz(graph, limit=60)[1]:.0f} s"
    except subprocess.TimeoutExpired:
        theirs = "over 60 s"
    times = f"{drawn - start:.0f} s | {painted - drawn:.0f} s"
    return f"| {n:,} | {m:,} | {times} | {megabytes:.0f} MB | {theirs} |"


def dependencies():
    print("| vertices | edges | drawing | painting | peak memory | dot's time |\n|" + "--:|" * 6)
    for size in (1_000, 2_000), (2_000, 5_000):
        with ProcessPoolExecutor(1) as process:
            print(process.submit(_dependencies_row, *size).result())


if __name__ == "__main__":
    for name in sys.argv[1:] or ("small", "large", "dependencies"):
        {"small": small, "large": large, "dependencies": dependencies}[name]()
