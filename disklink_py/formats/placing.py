"""Positions and sizes from files: which way is up, and whether they are grid units."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any

from ..errors import OptionError, ReadError
from ..geometry.cells import Cells
from ..model.fields import edge_style, vertex_style
from ..model.lines import Pair
from ..options import exact_radius
from ..text.colors import hex_color
from ..text.numbers import number
from .builder import Builder
from .values import text_of, word_list

FRAME_SIZE = (0, 0)
"""A group's frame is a vertex too. It stands at its corner, clear of its members, with no disk."""
_DOT_SIZE = (10, 10)
"""A vertex in pixels, where the file gives no size: d3's examples paint a radius of 5."""
_PIXEL_SPACING = 11
"""Painted vertices need more than their own width. A grid drawn in steps of ten stays below it."""
_SAMPLE = 200
"""Vertices whose spacing is looked at: plenty to tell what holds for most."""
_TELLS_NOTHING = frozenset(
    word_list("id key suid root_index networkx_key source target from to weight value label")
)
"""An edge's fields that differ between any two records, or that are compared anyway."""


def pair(x: object, y: object) -> Pair | None:
    """Two numbers, or None unless both are finite."""
    a, b = number(x), number(y)
    return None if a is None or b is None else (a, b)


def pair_in(value: object) -> Pair | None:
    """A position given as one value: '1,2', '(1, 2)', [1, 2] or {'x': 1, 'y': 2}."""
    if isinstance(value, str):
        value = value.strip("()[]! ").replace(",", " ").split()
    if isinstance(value, Mapping):
        return pair(value.get("x"), value.get("y"))
    return pair(value[0], value[1]) if isinstance(value, list) and len(value) in (2, 3) else None


def described(fields: Mapping[str, Any]) -> dict[str, Any]:
    """A vertex's attributes from fields with the usual names, which are in lower case."""
    get = fields.get
    longitude = get("longitude", get("lon", get("lng")))
    return {
        "label": text_of(get("label")) or text_of(get("name")),
        "pos": pair(get("x"), get("y"))
        or pair_in(get("pos", get("position")))
        or pair(longitude, get("latitude", get("lat"))),
        "size": pair(get("width"), get("height")),
        "color": _in_channels(fields),
        **vertex_style(fields),
    }


def weight_in(fields: Mapping[str, Any]) -> float | None:
    """An edge's weight from fields with the usual names."""
    return number(fields.get("weight", fields.get("value")))


def edge_described(fields: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords of `Builder.edge` from fields with the usual names, which are in lower case."""
    label = text_of(fields.get("label"))
    weight = weight_in(fields)
    if _TELLS_NOTHING.issuperset(fields):
        return {"weight": weight, "label": label}
    style = {"color": _in_channels(fields), **edge_style(fields)}
    return {"weight": weight, "label": label, "unread": _unread(fields), **style}


def _in_channels(fields: Mapping[str, Any]) -> str | None:
    """A colour in the fields r, g and b, as Gephi writes it."""
    return hex_color([fields.get(channel) for channel in "rgb"]) if "r" in fields else None


def _unread(fields: Mapping[str, Any]) -> Hashable:
    """The plain values that tell an edge's record from a repeat, though nothing shows them."""
    said = ((key, value) for key, value in fields.items() if key not in _TELLS_NOTHING)
    return tuple(sorted((key, text) for key, value in said if (text := text_of(value))))


def flip(builder: Builder) -> None:
    """Turn a screen's downward y upward."""
    for data in builder.vertices.values():
        if "pos" in data:
            data["pos"] = (data["pos"][0], 0 - data["pos"][1])
    builder.courses.flip()


def settle_units(
    builder: Builder, free: bool = False, size: Pair | None = None, grid: bool = False
) -> bool:
    """Decide whether the positions are free of the grid, and give vertices a default size.

    `free` and `grid` say that the format knows. Otherwise they are free if vertices have sizes,
    if most lie off the grid, or if they lie as far apart as only pixels do.
    """
    placed = [data for data in builder.vertices.values() if "pos" in data]
    off_grid = sum(not all(isinstance(c, int) for c in data["pos"]) for data in placed)
    sized = any("size" in data for data in placed)
    free = free or sized or 2 * off_grid > len(placed)
    units = builder.overrides.units
    if not placed or (grid and not free and not units):
        return False
    if not (size or sized) and (units == "pixels" or _is_spacious([d["pos"] for d in placed])):
        size = _DOT_SIZE
        if not free and not units:
            note = "Read the positions as pixels, since the vertices lie far apart."
            builder.chose("units", "pixels", note, {"grid": "Read them as grid units"})
        if units != "grid":
            builder.notes.append(f"Took each vertex to be {size[0]} pixels wide.")
        free = True
    if units:
        free = units == "pixels"
    for data in placed:
        if not free:
            data.pop("size", None)
        elif size:
            data.setdefault("size", size)
    builder.attributes["free_units"] = free or None
    return free


def _is_spacious(places: list[Pair]) -> bool:
    """Whether most vertices have no other within the least spacing of pixels."""
    cells = Cells[int](_PIXEL_SPACING)
    for i, (x, y) in enumerate(places):
        cells.add(i, (x, y, x, y))

    def is_crowded(i: int) -> bool:
        (x, y), far = places[i], _PIXEL_SPACING
        others = (places[j] for j in cells.near((x - far, y - far, x + far, y + far)) if j != i)
        return any(max(abs(a - x), abs(b - y)) < far for a, b in others)

    sample = range(0, len(places), len(places) // _SAMPLE + 1)
    return len(places) > 1 and 2 * sum(map(is_crowded, sample)) <= len(sample)


def restore(
    builder: Builder,
    radius: object,
    method: object,
    line: int | None,
    unit: int = 1,
    corners: Mapping[int, tuple[Pair, Pair]] | None = None,
) -> dict[int, tuple[Pair, Pair]]:
    """Bring one of our own exports back to grid units, even if an editor shifted all of it.

    Returns the `corners` of its frames in those units.
    """
    try:
        builder.attributes["radius"] = exact_radius(str(radius))
    except OptionError as error:
        raise ReadError(str(error), line) from None
    builder.attributes["method"] = text_of(method)
    placed = [data for data in builder.vertices.values() if "pos" in data]
    for data in builder.vertices.values():
        data.pop("size", None)
    if unit == 1 or not placed:
        return {}
    # Most vertices of an edited drawing are where they were, so the commonest offset is the grid's.
    offsets = [Counter(round(d["pos"][axis] % unit, 1) for d in placed) for axis in (0, 1)]
    shift = [offset.most_common(1)[0][0] for offset in offsets]

    def on_grid(place: Pair) -> Pair:
        x, y = (_snapped(c - s if s else c, unit) for c, s in zip(place, shift, strict=True))
        return x, y

    for data in placed:
        data["pos"] = on_grid(data["pos"])
    for course in builder.courses.all:
        course.bends = list(map(on_grid, course.bends))
    return {frame: (on_grid(a), on_grid(b)) for frame, (a, b) in (corners or {}).items()}


def _snapped(length: float, unit: int) -> float:
    """A length in units, whole if only a tool's rounding keeps it from that."""
    whole, rest = divmod(length + unit // 2, unit)
    return int(whole) if abs(rest - unit // 2) <= 0.51 else length / unit


def grid_unit(value: object) -> int:
    """The pixels or points to a grid unit that one of our own exports states."""
    unit = number(value)
    return unit if isinstance(unit, int) and unit > 0 else 1
