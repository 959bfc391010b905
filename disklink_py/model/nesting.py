"""Which frames lie inside which."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias

Frames: TypeAlias = dict[str, dict[str, Any]]
"""The attributes of each frame, by its name."""

MAX_DEPTH = 200


def settle_parents(frames: Frames) -> int:
    """Drop each `parent` that is no frame or closes a cycle. Returns the depth of the nesting."""
    depths: dict[str, int] = {}
    for start in frames:
        name, path = start, dict[str, None]()
        while name not in depths:
            path[name] = None
            parent = frames[name].get("parent")
            if parent not in frames or parent in path:
                frames[name].pop("parent", None)
                break
            name = parent
        for depth, inner in enumerate(reversed(path), depths.get(name, 0) + 1):
            depths[inner] = depth
    return max(depths.values(), default=0)


def outwards(frames: Frames, name: str | None) -> Iterator[str]:
    """A frame, and then each that lies round it."""
    while name is not None:
        yield name
        name = frames[name].get("parent")


def can_end_on(frames: Frames, name: str, homes: tuple[str | None, str | None]) -> bool:
    """Whether a frame is painted and holds just one end of an edge, given those ends' frames."""
    first, second = (name in outwards(frames, home) for home in homes)
    return first != second and not frames[name].get("invisible")
