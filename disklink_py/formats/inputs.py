"""The one table of input formats."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import OptionError


@dataclass(frozen=True)
class Input:
    """A format, read by `read(text, builder)` of its module, which is imported when first used."""

    name: str
    title: str
    module: str
    endings: tuple[str, ...] = ()
    """Usual endings of file names. They are other names for the format, and decide nothing."""
    aliases: tuple[str, ...] = ()


INPUTS: dict[str, Input] = {
    entry.name: entry
    for entry in (
        Input("text", "Typed text or table", "typed", (".txt", ".csv", ".tsv"), ("table",)),
        Input("edgelist", "Edge list", "typed", (".edgelist", ".edges")),
        Input("adjlist", "Adjacency list", "typed", (".adjlist", ".adj")),
        Input("matrix", "Adjacency matrix", "typed"),
        Input("triples", "Triples (source, relation, target)", "typed", (".sif",)),
        Input("outline", "Outline or tree printout", "typed", (), ("tree",)),
        Input("transitions", "Automaton's transitions", "typed", (), ("automaton",)),
        Input("igraph", "igraph's printout", "igraph"),
        Input("lgl", "LGL", "typed", (".lgl",)),
        Input("ntriples", "N-Triples", "ntriples", (".nt", ".nq"), ("nquads",)),
        Input("pairs", "Pairs in Python, JSON or set notation", "typed.structures"),
        Input("coordinates", "Table of vertices", "typed.tables.vertices"),
        Input("dot", "DOT", "dot", (".gv", ".dot"), ("graphviz",)),
        Input("graphml", "GraphML", "graphml", (".graphml",), ("yed",)),
        Input("gml", "GML", "gml", (".gml",)),
        Input("gexf", "GEXF", "gexf", (".gexf",)),
        Input("pajek", "Pajek", "pajek", (".net", ".paj")),
        Input("mtx", "Matrix Market", "matrix_market", (".mtx",), ("matrixmarket",)),
        Input("dimacs", "DIMACS", "dimacs", (".col", ".clq", ".gr")),
        Input("graph6", "graph6 or sparse6", "graph6", (".g6", ".s6", ".d6"), ("sparse6",)),
        Input("tgf", "Trivial Graph Format", "tgf", (".tgf",)),
        Input("json", "JSON", "typed.structures", (".json", ".cyjs"), ("nodelink", "cytoscape")),
        Input("mermaid", "Mermaid flowchart or state diagram", "mermaid", (".mmd", ".mermaid")),
        Input("disklink", "Saved drawing", "saved", (), ("saved",)),
    )
}


def input_named(name: str) -> Input:
    """The table's entry for a name, an alias or a file ending."""
    key = str(name).lower().lstrip(".").replace("-", "")
    for entry in INPUTS.values():
        if key == entry.name or key in entry.aliases or f".{key}" in entry.endings:
            return entry
    raise OptionError(f"unknown input format {name!r}; choose from {', '.join(INPUTS)}")
