"""Drawings to render, and an SVG read back as a viewer would."""

from random import Random
from xml.etree import ElementTree

import networkx as nx

from disklink_py.drawing import Drawing
from disklink_py.model import simple_graph
from disklink_py.model.forms import FORMS, MARKS

HOSTILE = [
    "<script>alert(1)</script> & ]]>",
    "\"'`!` -- ?` ,,",
    r"\input{x} $a^b_c$ 100% #1 ~ ^^5c |[",
    "bell\x07 null\x00 \ud800 \ufffe",
    "two\nlines\r\nthree",
    "Łódź Straße ąę đ ŋ þ ẞ Nguyễn ǘ ά «€» x² ½ ﬁ",
    "東京 Москва שלום α→β 🙂 e\u0301 \u200d \U0010fffd",
    "x" * 3000,
    "",
]
AUTOMATON = """digraph {
    rankdir=LR; start [shape=point]; ghost [style=invis]
    subgraph cluster_a { label=Machine; resting; busy [shape=doublecircle] }
    start -> resting; resting -> ghost [style=invis]
    resting -> busy [label=go, color=red, penwidth=3]; busy -> resting [label=stop, style=dashed]
    busy -> busy [label=tick]; resting -> resting
}"""


def given(edges, pos, **vertex_attributes):
    graph = simple_graph(edges)
    graph.add_nodes_from(pos)
    for name, values in vertex_attributes.items():
        nx.set_node_attributes(graph, values, name)
    return Drawing(graph, pos)


def hostile():
    graph = nx.DiGraph(name="%\n\\end{document}</title>")
    nx.add_path(graph, HOSTILE, label=HOSTILE[2], weight=1.5)
    return given(graph, {name: (4 * i, i % 2 * 5) for i, name in enumerate(HOSTILE)})


def cell(text, style="", align=None, **more):
    sides = {"align": align} if align else {}
    return {"lines": [{"runs": [[line, style]], **sides} for line in text.split("\n")], **more}


def styled_line(text):
    return {"runs": [[text, style] for style in ("b", "i", "bi")], "align": "left"}


def record(*names, across=False):
    """The attributes of a vertex with a field and a port for each name."""
    fields = [cell(name, port=name) for name in names]
    return {"label": " ".join(names), "text": {"cells": fields, "across": across}}


def dressed(seed):
    """A random flow with forms, records, ports, arrowheads of all kinds, notes and a title."""
    random = Random(seed)
    graph = nx.MultiDiGraph(title="The whole works", direction=random.choice(["down", "right"]))
    for v in range(8):
        name = random.choice(["Go", "Check the order", "Is there any stock left?", "one\ntwo"])
        looks = record("upper", "middle", "lower") if v % 3 == 0 else {"label": name}
        graph.add_node(v, form=random.choice(FORMS[:11] if v % 3 == 0 else FORMS), **looks)
    for v in random.sample(range(8), 2):
        graph.add_node(v, note="Mind the gap", note_side=random.choice(["left", "right"]))
    for _ in range(13):
        ports = {end: random.choice(["upper", "lower"]) for end in ("head_port", "tail_port")}
        label = {"label": "maybe"} if random.random() < 0.3 else {}
        ends = random.randrange(8), random.randrange(8)
        graph.add_edge(*ends, head_mark=random.choice(MARKS), **ports, **label)
    return graph


class Picture:
    def __init__(self, drawing, **style):
        self.root = ElementTree.fromstring(drawing.to_svg(**style).encode("utf-8"))
        self.circles = self.root.findall(".//{*}circle[@data-vertex]")
        self.centres = [numbers(circle, "cx", "cy") for circle in self.circles]
        self.description = self.root.find("{*}desc").text

    def layer(self, name, tag="*"):
        return self.root.findall(f"{{*}}g[@class='{name}']/{{*}}{tag}")

    @property
    def disk(self):
        outline = float(self.root.find("{*}g[@class='vertices']").get("stroke-width"))
        return float(self.circles[0].get("r")) + outline / 2


def numbers(element, *names):
    return tuple(float(element.get(name)) for name in names)
