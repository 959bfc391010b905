"""What we write we read back, and damaged input only ever raises our own error."""

import json
import random
import re
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

from disklink_py import DiskLinkError
from disklink_py.drawing import Drawing
from disklink_py.formats import INPUTS, parse
from disklink_py.model import label_of, oriented

MANUAL = [Path(__file__).parents[2] / "docs" / name for name in ("formats.md", "files.md")]
PIECES = [
    *"ab01 \t\n\"'\\,;:#%&<>=-+@|{}[]()*é東\u200b\xa0",
    *("->", "--", "&amp;", "\\n", "<html>", "//", "node", "e\u0301", "1e999", "-1", "9" * 30),
]


def random_text(rng):
    return "".join(rng.choices(PIECES, k=rng.randint(0, 4)))


def random_drawing(rng):
    graph = nx.Graph()
    for _ in range(rng.randint(0, 7)):
        looks = {"label": random_text(rng), "color": f"#{rng.choice((0xFFFFFF, 0x12AB9F)):06x}"}
        graph.add_node(
            random_text(rng), **dict(rng.sample(sorted(looks.items()), rng.randint(0, 2)))
        )
    for u, v in [(u, v) for u in graph for v in graph if u < v]:
        if rng.random() < 0.5:
            head = rng.choice((u, v))
            arrows = rng.choice(({}, {"head": head}, {"head": head, "both": True}))
            weight = rng.choice(({}, {"weight": rng.choice((0, -3, 0.1, 1e-30, 10**20))}))
            label = rng.choice(({}, {"label": f"x{random_text(rng)}x"}))
            graph.add_edge(u, v, **arrows, **weight, **label)
    reach = rng.choice((3, 10**12))
    pos = {v: (rng.randint(-reach, reach), rng.randint(-reach, reach)) for v in graph}
    radius = rng.choice((Fraction(1, 2), Fraction(1, 3), Fraction(1, 1000), Fraction(1000)))
    return Drawing(graph, pos, radius)


def contents(graph, pos):
    vertices = {v: (label_of(graph, v), pos[v], graph.nodes[v].get("color")) for v in graph}
    edges = set()
    for u, v, data in graph.edges(data=True):
        *ends, arrows = oriented(u, v, data)
        edges.add(
            (
                *(ends if arrows == 1 else sorted(ends)),
                arrows,
                data.get("weight"),
                data.get("label"),
            )
        )
    return vertices, edges


@pytest.mark.parametrize("output", ["json", "dot", "graphml", "csv"])
def test_what_we_write_we_read_back(output):
    for seed in range(60):
        drawing = random_drawing(random.Random(seed))
        graph = parse(drawing.export(output).encode())
        found = contents(graph, dict(graph.nodes(data="pos")))
        assert found == contents(drawing.graph, drawing.pos), seed
        assert "free_units" not in graph.graph
        assert graph.graph.get("radius") == drawing.radius or (output == "csv" and not graph)


def examples():
    """The manual's examples, each with the format that its code block names."""
    manual = "".join(page.read_text("utf-8") for page in MANUAL)
    blocks = re.findall(r"^```(\w+)\n(.*?)^```", manual, re.M | re.S)
    return [(name, text) for name, text in blocks if name in INPUTS]


def test_the_manual_has_a_working_example_of_each_format():
    for name, text in examples():
        graph = parse(text)
        assert graph.number_of_edges() > 0
        assert graph.graph["format"] == name
    assert {name for name, _ in examples()} == set(INPUTS) - {"text"}


def mutated(text, rng):
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(text) + 1)
        end = start + rng.choice((0, 1, 1, 3, 12, len(text)))
        other = rng.randrange(len(text) + 1)
        text = (
            text[:start] + rng.choice(("", random_text(rng), text[other : other + 9])) + text[end:]
        )
    return text


def random_options(rng):
    name = rng.choice(("count_line", "header", "matrix"))
    return rng.choice(
        ({}, {}, {}, {name: rng.random() < 0.5}, {"format": rng.choice(list(INPUTS))})
    )


def test_damaged_input_gives_a_simple_graph_or_our_own_error():
    rng, outcomes = random.Random(1), set()
    texts = [text for _, text in examples()]
    texts += [path.read_text("utf-8") for path in sorted(Path(__file__).parent.glob("saved/*"))]
    for _ in range(1200):
        text = mutated(rng.choice(texts), rng)
        try:
            graph = parse(
                text.encode(rng.choice(("utf-8", "cp1252")), "replace"), **random_options(rng)
            )
        except DiskLinkError:
            outcomes.add("refused")
        else:
            outcomes.add("read")
            assert nx.number_of_selfloops(graph) == 0
            assert all(choice["note"] in graph.graph["notes"] for choice in graph.graph["choices"])
            json.dumps([graph.graph["choices"], list(graph.nodes(data=True))], allow_nan=False)
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize("names", [range(40), [f"{c}{c}x" for c in "abcdefghijklmnopqrstuvwxyz"]])
def test_networkxs_own_spellings_of_a_graph_give_that_graph(names):
    for seed in range(10):
        rng = random.Random(seed)
        n = rng.choice((4, 5, 6, 20))
        graph = nx.relabel_nodes(nx.gnm_random_graph(n, n + 1, seed=seed), dict(enumerate(names)))
        graph.remove_nodes_from(list(nx.isolates(graph)))
        for _, _, data in graph.edges(data=True) if seed % 2 else ():
            data["weight"] = rng.randint(1, 9)
        rows = [
            [u, *(graph[u].get(v, {"weight": 0}).get("weight", 1) for v in graph)] for u in graph
        ]
        for lines in (
            nx.generate_edgelist(graph),
            nx.generate_adjlist(graph),
            nx.generate_pajek(graph),
            nx.generate_gml(graph),
            [str(graph.edges(data=True))],
            [str(nx.to_dict_of_dicts(graph))],
            (",".join(map(str, row)) for row in [["", *graph], *rows]),
            (" ".join(map(str, row[1:])) for row in rows),
        ):
            text = "\n".join(lines)
            assert nx.is_isomorphic(parse(text), graph), text
