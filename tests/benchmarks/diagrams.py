"""`layered`, `auto` and `diagram` on the corpus's graphs beside Graphviz, with a sheet of both.

Name parts to run only those: quality, bent, large.

DISKLINK_CORPUS is the corpus. The pictures are
measured in Chromium by `measure/picture.py`, which stands beside the corpus.
"""

import json
import resource
import runpy
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from html import escape
from pathlib import Path
from random import Random
from statistics import geometric_mean, median
from time import perf_counter, process_time

import networkx as nx

import disklink_py as dl
from tests.corpus import CORPUS

FOLDER = Path("dist/diagrams")
TIGHT_BOXES = 'node [shape=box, width=0, height=0, margin="0.08,0.04", fontname=Helvetica]'
LARGE = {
    "DAG, arcs from anywhere": (1_000, 500, 1_000),
    "DAG, arcs from the last 40": (1_000, 500, 40),
    "tree": (10_000, 0, 10_000),
}


def graph_of(case):
    graph = nx.Graph() if case["kind"] == "named" else nx.DiGraph()
    graph.add_nodes_from((v, {"label": label}) for v, label in enumerate(case["labels"]))
    graph.add_edges_from(case["edges"])
    return graph


def by_graphviz(graph, limit=None, form="svg", program=None):
    """Its output and its wall time: by default dot's for a digraph, else neato's."""
    kind, link = ("digraph", "->") if graph.is_directed() else ("graph", "--")
    program = program or ("dot" if graph.is_directed() else "neato")
    lines = [f"{kind} {{", "overlap=false", TIGHT_BOXES]
    for v, label in graph.nodes(data="label", default=r"\N"):
        lines.append(f"{v} [label={json.dumps(label, ensure_ascii=False)}]")
    text = "\n".join([*lines, *(f"{u} {link} {v}" for u, v in graph.edges), "}"])
    start = perf_counter()
    output = subprocess.check_output([program, f"-T{form}"], input=text, text=True, timeout=limit)
    return output, perf_counter() - start


def quality(method="layered"):
    measuring = runpy.run_path(str(CORPUS.parent / "measure" / "picture.py"))
    FOLDER.mkdir(parents=True, exist_ok=True)
    results, figures = {}, []
    for case in json.loads((CORPUS / "diagrams.json").read_text()):
        graph, name = graph_of(case), Path(case["path"]).stem
        start = process_time()
        drawing = dl.draw(
            graph, "auto" if (case["kind"], method) == ("named", "layered") else method
        )
        seconds = process_time() - start
        assert drawing.report.valid
        theirs, their_seconds = by_graphviz(graph)
        (FOLDER / f"{name}.svg").write_text(drawing.to_svg())
        (FOLDER / f"{name}-graphviz.svg").write_text(theirs)
        forward = sum(drawing.pos[u][1] > drawing.pos[v][1] for u, v in case["edges"])
        own = {"name": name, "seconds": seconds, "theirs": their_seconds, "forward": forward}
        results.setdefault(case["kind"], []).append(own | {"peer": case["peer"]})
        figures.append(
            f"<figure><figcaption>{escape(case['path'])}</figcaption>"
            f'<img src="{name}.svg"><img src="{name}-graphviz.svg"></figure>'
        )
    style = "img {width: 49%; height: 520px; object-fit: contain}"
    (FOLDER / "index.html").write_text(f"<!doctype html><style>{style}</style>{''.join(figures)}")

    print("| set | graphs | struck or overlapping | font | crossings | arcs forward | median | worst | Graphviz's median |")  # fmt: skip  # noqa: E501
    print("|---|" + "--:|" * 8)
    with measuring["chromium"]() as page:
        for kind, rows in results.items():
            for row in rows:
                row |= measuring["measure"](page, (FOLDER / f"{row['name']}.svg").read_text())
            print(_summary(kind, rows))
    times = [row["seconds"] for rows in results.values() for row in rows]
    print(f"\nAll {len(times)}: median {median(times):.2f} s. See {FOLDER / 'index.html'}\n")


def _summary(kind, rows):
    font = geometric_mean(row["font"] / row["peer"]["font"] for row in rows)
    crossings = geometric_mean((r["crossings"] + 1) / (r["peer"]["crossings"] + 1) for r in rows)
    forward = (
        ""
        if kind == "named"
        else (f"{sum(r['forward'] for r in rows)}, dot {sum(r['peer']['forward'] for r in rows)}")
    )
    times = [row["seconds"] for row in rows]
    return (
        f"| `{kind}` | {len(rows)} | {sum(row['struck'] + row['overlaps'] for row in rows)} "
        f"| {font:.2f} × | {crossings:.2f} × | {forward} | {median(times):.2f} s "
        f"| {max(times):.1f} s | {median(row['theirs'] for row in rows):.2f} s |"
    )


def _large_row(title):
    """Each vertex has an arc from one of those before it, and some have two."""
    (n, extra, reach), rng = LARGE[title], Random(1)
    heads = [*range(1, n), *rng.sample(range(1, n), extra)]
    graph = nx.DiGraph((rng.randrange(max(0, v - reach), v), v) for v in heads)
    start = process_time()
    drawing = dl.draw(graph, "layered")
    seconds = process_time() - start
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    try:
        theirs = f"{by_graphviz(graph, limit=60)[1]:.1f} s"
    except subprocess.TimeoutExpired:
        theirs = "over 60 s"
    return (
        f"| {title} | {n:,} | {graph.number_of_edges():,} | {drawing.shape} "
        f"| {drawing.width:,} × {drawing.height:,} | {seconds:.1f} s "
        f"| {megabytes:.0f} MB | {theirs} |"
    )


def large():
    print("| graph | vertices | edges | shape | grid | time | peak memory | dot's time |")
    print("|---|--:|--:|---|" + "--:|" * 4)
    for title in LARGE:
        with ProcessPoolExecutor(1) as process:
            print(process.submit(_large_row, title).result())


if __name__ == "__main__":
    for name in sys.argv[1:] or ("quality", "bent", "large"):
        {"quality": quality, "bent": partial(quality, "diagram"), "large": large}[name]()
