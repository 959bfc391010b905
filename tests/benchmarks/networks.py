"""The searches on networks with hubs and communities, beside neato.

Name parts to run only those: networks, sweep, others, whole, pauses. `--more` adds networks and
points of the sweep. Pictures go to dist/. DISKLINK_CORPUS is the corpus.
"""

import shutil
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from statistics import geometric_mean, median, quantiles
from time import perf_counter, process_time

import networkx as nx

import disklink_py as dl
from tests.benchmarks import network_graphs as graphs
from tests.benchmarks.network_pictures import write_plot, write_sheet
from tests.benchmarks.searches import peak_megabytes, stress
from tests.corpus import CORPUS
from tests.search.verdicts import mean_move

MORE = "--more" in sys.argv


@dataclass
class Run:
    pos: dict
    area: float
    """Grid points a vertex."""
    seconds: float
    first: float
    """The seconds until a picture of the search's own, with its check."""
    steps: list
    megabytes: float


def run(graph, method, **options):
    start = process_time()
    job, steps, first = dl.Job(graph, method, **options), [], None
    while not job.done:
        before = process_time()
        job.step()
        steps.append(process_time() - before)
        if first is None and job.revision:
            job.best()
            first = process_time() - start
    drawing = job.best()
    seconds = process_time() - start
    return Run(drawing.pos, drawing.area / len(graph), seconds, first, steps, peak_megabytes())


def alone(graph, method, **options):
    """In a new process, so that the peak of memory is its own, and no table is ready-made."""
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        return pool.submit(run, graph, method, **options).result()


def neato(graph):
    """Its positions and its time."""
    text = "graph {" + ";".join(f"{u} -- {v}" for u, v in graph.edges) + "}"
    start = perf_counter()
    done = subprocess.run(
        ["neato", "-Tplain"], input=text, text=True, capture_output=True, check=True
    )
    rows = [line.split() for line in done.stdout.splitlines() if line.startswith("node")]
    return {int(row[1]): (float(row[2]), float(row[3])) for row in rows}, perf_counter() - start


def beside_neato(named):
    """Print `readable`'s table, and give each graph's name, graph, run, stress ratio and peer."""
    print("| network | vertices | edges | area | stress | first picture | time | memory | neato |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|--:|")
    rows = []
    for name, make in named.items():
        graph = make()
        ours, (peer, peer_seconds) = alone(graph, "readable"), neato(graph)
        ratio = stress(graph, ours.pos) / stress(graph, peer)
        rows.append((name, graph, ours, ratio, peer))
        print(
            f"| {name} | {len(graph):,} | {len(graph.edges):,} | {ours.area:.0f} n "
            f"| {ratio:.2f} × neato | {ours.first:.1f} s | {ours.seconds:.0f} s "
            f"| {ours.megabytes:.0f} MB | {peer_seconds:.1f} s |",
            flush=True,
        )
    return rows


def networks():
    rows = beside_neato(graphs.NETWORKS | (graphs.MORE_NETWORKS if MORE else {}))
    runs = [ours for _, _, ours, _, _ in rows]
    areas = [ours.area for ours in runs]
    print(
        f"\nArea {geometric_mean(areas):.0f} n (geometric mean). At worst: {max(areas):.0f} n, "
        f"{max(row[3] for row in rows):.2f} × neato's stress, {max(r.first for r in runs):.1f} s "
        f"to the first picture, {max(r.seconds for r in runs):.0f} s, "
        f"{max(r.megabytes for r in runs):.0f} MB."
    )
    write_sheet("networks", [(name, graph, ours.pos, peer) for name, graph, ours, _, peer in rows])


def whole():
    ((name, graph, ours, _, peer),) = beside_neato({"all of email-Eu-core": graphs.whole_email})
    write_sheet("email", [(name, graph, ours.pos, peer)])


def sweep():
    sizes = [100, 150, 220, 300, 450, 650, 900] if MORE else [100, 170, 300, 500]
    densities = [2, 2.5, 3, 4, 5, 6, 7] if MORE else [2, 2.7, 3.7, 5, 7]
    print("| vertices | " + " | ".join(f"{d} edges per vertex" for d in densities) + " |")
    print("|--:|" + "--:|" * len(densities))
    areas = {}
    for n in sizes:
        areas[n] = [dl.draw(graphs.with_hubs(n, density)).area / n for density in densities]
        print(f"| {n} | " + " | ".join(f"{area:.0f} n" for area in areas[n]) + " |", flush=True)
    lines = [*areas.values(), *zip(*areas.values(), strict=True)]
    step = max(max(pair) / min(pair) for line in lines for pair in pairwise(line))
    print(f"\nThe greatest step between neighbours is {step:.1f} times.")
    write_plot("sweep", densities, areas)


def others():
    """`compact`, and `repair` of neato's drawing."""
    print("| network | `compact` | time | memory | `repair` | mean move | time | memory |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for name in graphs.NETWORKS if MORE else graphs.FEW:
        graph = graphs.NETWORKS[name]()
        pos = neato(graph)[0]
        least, kept = alone(graph, "compact"), alone(graph, "repair", pos=pos)
        print(
            f"| {name} | {least.area:.0f} n | {least.seconds:.0f} s | {least.megabytes:.0f} MB "
            f"| {kept.area:.0f} n | {mean_move(pos, kept.pos):.1%} | {kept.seconds:.0f} s "
            f"| {kept.megabytes:.0f} MB |",
            flush=True,
        )


def pauses():
    """The CPU time of each `Job.step`. The first, which sets the search up, is shown apart."""
    print("| graph | method | first step | median | 99% | longest |")
    print("|---|---|--:|--:|--:|--:|")
    for method in ("readable", "compact", "repair"):
        dl.draw(nx.frucht_graph(), method, effort="quick")  # Loading is no part of a step.
    for name, make in graphs.PAUSING.items():
        graph = make()
        quick = partial(run, graph, effort="quick")
        runs = {"readable": quick("readable"), "compact": quick("compact")}
        shifted = {v: (x / 7, y / 7) for v, (x, y) in runs["readable"].pos.items()}
        runs["repair"] = quick("repair", pos=shifted)
        for method, result in runs.items():
            first, *steps = (1000 * step for step in result.steps)
            nearly_all = quantiles(steps, n=100, method="inclusive")[-1]
            print(
                f"| {name} | `{method}` | {first:.0f} ms | {median(steps):.1f} ms "
                f"| {nearly_all:.0f} ms | {max(steps):.0f} ms |",
                flush=True,
            )


PARTS = {part.__name__: part for part in (networks, sweep, others, whole, pauses)}

if __name__ == "__main__":
    if CORPUS is None or not shutil.which("neato"):
        sys.exit("This needs Graphviz, and DISKLINK_CORPUS set to the folder of real graphs.")
    for part in [name for name in sys.argv[1:] if name != "--more"] or PARTS:
        PARTS[part]()
        print(flush=True)
