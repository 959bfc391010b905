"""Reading long edge lists beside `networkx.read_edgelist`, and the other formats on their own."""

import json
import random
import tempfile
from functools import partial
from pathlib import Path

import networkx as nx

from disklink_py.formats import parse, read
from tests.benchmarks.planar import seconds

SIZES = (100_000, 1_000_000)
EDGES_A_VERTEX = 5


def random_edges(m):
    rng, edges = random.Random(1), {}
    while len(edges) < m:
        u, v = sorted(rng.sample(range(m // EDGES_A_VERTEX), 2))
        edges[u, v] = None
    return list(edges)


def compare(folder):
    print("| Edge list | Edges | DiskLink | `read_edgelist` | Ratio |\n|---|--:|--:|--:|--:|")
    path, graphs = Path(folder) / "edges.txt", {m: random_edges(m) for m in SIZES}
    for name, weight, data in (("`u v`", "", False), ("`u v weight`", " 2.5", [("weight", float)])):
        for m, edges in graphs.items():
            path.write_text("".join(f"{u} {v}{weight}\n" for u, v in edges))
            tasks = partial(read, path), partial(nx.read_edgelist, path, data=data)
            ours, theirs = seconds(*tasks, rounds=3 if m == SIZES[0] else 2)
            print(f"| {name} | {m:,} | {ours:.2f} s | {theirs:.2f} s | {ours / theirs:.2f} |")


def texts(m):
    edges, n = [(u + 1, v + 1) for u, v in random_edges(m)], m // EDGES_A_VERTEX

    def lines(pattern):
        return "".join(pattern.format(u, v) + "\n" for u, v in edges)

    nodes = "".join(f'<node id="{v}"/>\n' for v in range(1, n + 1))
    links = lines('<edge source="{}" target="{}"/>')
    return {
        "CSV": "Source,Target\n" + lines("{},{}"),
        "Arrows": lines("{} -> {}"),
        "Python pairs": "[" + lines("({}, {}),") + "]",
        "JSON": json.dumps({"links": [{"source": u, "target": v} for u, v in edges]}),
        "DOT": "graph {\n" + lines("{} -- {};") + "}",
        "GraphML": f"<graphml><graph>{nodes}{links}</graph></graphml>",
        "GML": "graph [\n" + lines("edge [ source {} target {} ]") + "]",
        "Pajek": f"*Vertices {n}\n*Edges\n" + lines("{} {}"),
        "Matrix Market": f"%%MatrixMarket matrix coordinate pattern symmetric\n{n} {n} {m}\n"
        + lines("{} {}"),
        "DIMACS": f"p edge {n} {m}\n" + lines("e {} {}"),
        "Mermaid": "graph TD\n" + lines("{} --> {}"),
    }


def other_formats():
    small, large = SIZES[0] // 10, SIZES[0]
    print(f"\n| Format | {small:,} edges | {large:,} edges |\n|---|--:|--:|")
    for (name, short), long in zip(texts(small).items(), texts(large).values(), strict=True):
        times = seconds(partial(parse, short), partial(parse, long), rounds=1)
        print(f"| {name} | {times[0]:.2f} s | {times[1]:.2f} s |")


def main():
    with tempfile.TemporaryDirectory() as folder:
        compare(folder)
    other_formats()


if __name__ == "__main__":
    main()
