"""DOT's clusters as frames."""

from __future__ import annotations

from typing import Any

from ....model.graphviz.edges import is_true
from ....model.graphviz.labels import read_label
from ....model.graphviz.paints import frame_paints
from ....model.labels import words_of
from ....model.nesting import Frames
from ....model.parts import stated
from ... import limits
from ...builder import Builder
from ..groups import add_frames, unused_name
from .attributes import Statements, Subgraph, note_left_out
from .labels import label_text, within_limits


def add_clusters(statements: Statements, builder: Builder) -> None:
    """A node that several clusters list lies in the first of them, as in Graphviz."""
    frames: Frames = {}
    homes: dict[str, str] = {}
    titles: dict[str, str] = {}
    names: dict[int, str] = {}
    total = 0
    for cluster in sorted(filter(_is_cluster, statements.subgraphs), key=lambda part: part.start):
        outer = cluster.outer
        while outer and not _is_cluster(outer):
            outer = outer.outer
        parent = names.get(id(outer))
        own = [member for member in cluster.members if homes.get(member) == parent]
        if not own or (outer and parent is None):
            builder.left_out("empty groups")
            continue
        name = names[id(cluster)] = unused_name(cluster.name, frames)
        homes.update(dict.fromkeys(own, name))
        frames[name] = _frame(cluster, builder) | stated(parent=parent)
        total += len(frames[name].get("label", ""))
        limits.check_bytes(total)  # One long label can be handed down to very many.
        if _is_group(cluster):
            title = label_text(cluster.attributes.get("label", ""), {"G": cluster.name}).strip()
            titles[name] = title or _title_from(cluster.name)
    for name in frames.keys() & statements.nodes.keys():
        # An edge to a cluster's name, which fdp draws to the cluster.
        if name not in homes and "label" not in builder.vertices[name]:
            homes[name] = builder.vertex(name, is_frame=True)
    add_frames(frames, homes, titles, builder)


def _is_cluster(part: Subgraph) -> bool:
    is_named = part.name.lower().startswith("cluster") or is_true(part.attributes.get("cluster"))
    return is_named and part.outer is not None


def _is_group(cluster: Subgraph) -> bool:
    """Whether the cluster is meant to be seen, and not only to steer the layout."""
    get = cluster.attributes.get
    return "invis" not in get("style", "") and (get("peripheries") != "0" or bool(get("label")))


def _frame(cluster: Subgraph, builder: Builder) -> dict[str, Any]:
    attributes = cluster.inherited | cluster.attributes
    if "invis" in attributes.get("style", ""):
        return {"invisible": True}
    names = {"G": cluster.name}
    written = within_limits(attributes.get("label", ""), names, builder)
    label = words_of(read_label(written, names, builder.omissions), builder.omissions)
    frame = stated(label=label or None) | frame_paints(attributes, builder.omissions)
    if not label and frame.get("border") == frame.get("color", "none") == "none":
        return {"invisible": True}
    note_left_out([{k: v for k, v in cluster.attributes.items() if k != "bgcolor"}], builder)
    return frame


def _title_from(name: str) -> str:
    """cluster_front is "front", and cluster_0 is "cluster 0"."""
    rest = name[len("cluster") :].strip("_- ") if name.lower().startswith("cluster") else name
    return rest if any(map(str.isalpha, rest)) else f"cluster {rest}".strip()
