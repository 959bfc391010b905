"""Clusters, subgraphs and groups as frames, and as the one `group` that a vertex can have."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import islice

from ...model.nesting import Frames, outwards, settle_parents
from ...model.parts import stated
from ..builder import Builder
from ..limits import check_depth

_MOST_LEVELS = 4
"""Groups that one name goes through. Deeper ones would give names too long for a legend."""
_PAINTS = ("color", "border", "border_width", "dash", "font_color")


def add_frames(
    frames: Frames, homes: Mapping[str, str], titles: Mapping[str, str], builder: Builder
) -> None:
    """Give the graph its frames, and each vertex its frame, which `homes` has.

    The frames in `titles` are groups too, and have these names in a legend.
    """
    check_depth(settle_parents(frames), None)
    _add_groups(frames, homes, titles, builder)
    builder.attributes["frames"] = frames or None
    for vertex, frame in homes.items():
        builder.vertices[vertex]["frame"] = frame


def add_nested(
    frames: Frames, parents: Mapping[str, str], titles: Mapping[str, str], builder: Builder
) -> None:
    """The same where frames and vertices share their ids, by which `parents` has what holds each.

    A vertex that has a frame's id stands for that frame.
    """
    add_frames(frames, _nest(frames, parents, builder), titles, builder)
    for name in frames.keys() & builder.vertices.keys():
        builder.vertex(name, is_frame=True)


def add_framing_vertices(parents: Mapping[str, str], builder: Builder) -> None:
    """The same where each group is a vertex, whose label and paints its frame takes."""
    titles, frames = _titles(parents.values(), builder), {}
    for name in titles:
        data = builder.vertices[name]
        if "text" in data:
            builder.left_out("fonts")
        paints = {key: data[key] for key in _PAINTS if key in data}
        frames[name] = stated(label=data.get("label", name) or None) | paints
    add_nested(frames, parents, titles, builder)


def add_group_vertices(parents: Mapping[str, str], builder: Builder) -> None:
    """Add the groups of a network in which each group is a vertex too. They make no frames."""
    if titles := _titles(parents.values(), builder):
        builder.note_once("Read each group as a vertex beside its members.")
        groups: Frames = {name: {} for name in titles}
        homes = _nest(groups, parents, builder)
        settle_parents(groups)
        _add_groups(groups, homes, titles, builder)


def unused_name(name: str, taken: Mapping[str, object]) -> str:
    """The name, with a number if a frame has it already."""
    while name in taken:
        name = f"{name} ({len(taken) + 1})"
    return name


def _titles(groups: Iterable[str], builder: Builder) -> dict[str, str]:
    """Each group's title, in the order of the vertices."""
    named = set(groups)
    vertices = builder.vertices.items() if named else ()
    return {name: data.get("label") or name for name, data in vertices if name in named}


def _nest(frames: Frames, parents: Mapping[str, str], builder: Builder) -> dict[str, str]:
    """Give the frames their parents. Returns the frame of each vertex that has one."""
    for name, frame in frames.items():
        if name in parents:
            frame["parent"] = parents[name]
    homes = ((v, v if v in frames else parents.get(v)) for v in builder.vertices if frames)
    return {vertex: home for vertex, home in homes if home in frames}


def _add_groups(
    frames: Frames, homes: Mapping[str, str], titles: Mapping[str, str], builder: Builder
) -> None:
    """Put each vertex in its innermost group, named as "Outer / Inner"."""

    def path(frame: str) -> list[str]:
        return list(islice(filter(titles.__contains__, outwards(frames, frame)), _MOST_LEVELS))

    names, uses = {}, Counter[str]()
    for group in titles:
        name = " / ".join(" ".join(titles[level][:200].split()) for level in reversed(path(group)))
        uses[name] += 1
        names[group] = name if uses[name] == 1 else f"{name} ({uses[name]})"
    groups = {frame: names[around[0]] for frame in frames if (around := path(frame))}
    for vertex, frame in homes.items():
        if groups.get(frame):
            builder.vertices[vertex]["group"] = groups[frame]
