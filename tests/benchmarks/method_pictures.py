"""Write the pictures of docs/methods.md: each construction, in both forms."""

from pathlib import Path

import networkx as nx

from disklink_py.job import draw
from tests.constructions.graphs import band, random_outerplanar, random_polyhedron

FOLDER = Path(__file__).parents[2] / "docs" / "images" / "methods"
HOUSE = {0: (0, 0), 1: (3, 0), 2: (1, 1), 3: (2, 1), 4: (1, 2)}
EXAMPLES = {
    "planar": (nx.cubical_graph(), {}),
    "stretch": (nx.house_x_graph(), {"pos": HOUSE}),
    "coloring": (nx.wheel_graph(7), {}),
    "bandwidth": (band(9, 2), {}),
    "convex": (nx.complete_graph(7), {}),
    "faces": (random_polyhedron(16, seed=2), {}),
    "tree": (nx.balanced_tree(3, 2), {}),
    "outerplanar": (random_outerplanar(12, seed=1), {}),
    "onebend": (nx.icosahedral_graph(), {}),
}
SPECIAL_CASES = [
    ("tree-star", nx.star_graph(24), 240, "A star on its ring"),
    ("onebend-diagonal", nx.complete_graph(6), 300, "A complete graph on the diagonal"),
    ("onebend-comb", nx.balanced_tree(4, 2), 480, "A tree with one bend per edge"),
]
"""Textbook forms, each of the method that its name begins with."""


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    for method, (graph, options) in EXAMPLES.items():
        for form in "textbook", "tight":
            drawing = draw(graph, method, textbook=form == "textbook", **options)
            path = FOLDER / f"{method}-{form}.svg"
            drawing.save(path, labels=False, width=360, title=f"{method}, {form} form")
            print(f"{path.name}: {drawing.width} × {drawing.height}")
    for name, graph, width, title in SPECIAL_CASES:
        drawing = draw(graph, name.partition("-")[0], textbook=True)
        drawing.save(FOLDER / f"{name}.svg", labels=False, width=width, title=title)


if __name__ == "__main__":
    main()
