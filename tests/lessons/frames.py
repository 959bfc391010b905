"""Graphs to teach on, and a frame's drawing read back from its SVG."""

from xml.etree import ElementTree

import networkx as nx

from disklink_py.lessons import slide

PLANAR = {
    "one edge and a lone vertex": nx.disjoint_union(nx.path_graph(2), nx.empty_graph(1)),
    "path": nx.path_graph(3),
    "triangle": nx.cycle_graph(3),
    "K4": nx.complete_graph(4),
    "star": nx.star_graph(9),
    "forest": nx.disjoint_union(nx.balanced_tree(2, 2), nx.path_graph(4)),
    "icosahedron": nx.convert_node_labels_to_integers(nx.icosahedral_graph()),
    "dodecahedron": nx.dodecahedral_graph(),
    "mesh": nx.convert_node_labels_to_integers(nx.triangular_lattice_graph(3, 4)),
}
CONNECTED = {title: graph for title, graph in PLANAR.items() if nx.is_connected(graph)}
GRAPHS = PLANAR | {"Petersen": nx.petersen_graph(), "K9": nx.complete_graph(9)}


def named(steps, name, **settings):
    return next(step for step in steps if step.name == name).frame(settings)


def svg_of(frame):
    """The written slide. A test reads one many times, so it is kept with its frame."""
    if "svg" not in vars(frame):
        vars(frame)["svg"] = ElementTree.fromstring(slide.write(frame, "svg"))
    return vars(frame)["svg"]


def shapes(frame, layer):
    """The elements of each panel's layer of that name, in the written slide."""
    return [list(group) for group in svg_of(frame) if group.get("class") == layer]


def pairs(elements):
    """The two ends of each edge or arrow."""
    return [(int(element.get("data-u")), int(element.get("data-v"))) for element in elements]


def shown(frame, panel=0):
    """The grid point of each vertex."""
    circles = shapes(frame, "vertices")[panel]
    return {int(c.get("data-index")): (int(c.get("data-x")), int(c.get("data-y"))) for c in circles}


def marked(frame, panel=0):
    """The vertices that are marked as at fault."""
    return {int(shape.get("data-index")) for shape in shapes(frame, "violations")[panel]}


def at_fault(faults):
    """The same, from the judge's list."""
    return {v for kind, *rest in faults for v in (rest[1:] if kind == "cut" else rest)}
