"""Outlines, nested bullets and the printouts of `tree`: each item hangs from the one above it."""

from __future__ import annotations

import re
from collections import Counter

from .....text.numbers import number
from .... import limits
from ....builder import Builder
from ..arrows.links import DASHED, LINK
from ..roots import add_namesake, hang, note_recurring
from ..rows.cells import masked
from ..rows.lines import Line, sample
from ..rows.text import Text
from .markers import BRANCH, Item, items_in, margin

_TALLY = r"\d+ director(?:y|ies)(?:, \d+ files?)?"
SYNTAX = rf"^\[INFO\]|\[x\]|deduped|\[required: [^\]]*\]|{_TALLY}"
_MAY_BE = re.compile(r"\n(?:\W|\w+[.)]|[oØüv]\s)")
"""How some line below the first must begin."""
_OPENS_DATA = re.compile(r"[\[({][^\])}]*\Z|[\[({]\s*[\[({]|\A[\[({].*[,\s].*[\])}]\Z|=\s*[\[({]")
_CELLS = re.compile(r"[\t;|]|\S,\S|: .*[,:]")
_JOINT = re.compile(r"\s[-–—]\s|[,:] ")
"""What stands between two names, or between a name and its title."""
_WEIGHTED = re.compile(r"\S+ \S+ [\d.]+|(?>.+?(?:-|[,:] )).+ [\d.]++")
_OF_EDGES = re.compile(r"(?i)\b(?:edges?|edgelist|arcs|links|graph|network|connections)\b")
_LIKE_A_FILE = re.compile(r"\A\.\Z|/\Z|\w\.[a-zA-Z]\w{0,4}\Z")
_JUDGED = 400
"""Lines by which a text is judged."""


def read_printout(text: Text, builder: Builder) -> bool:
    """Lines that are joined by drawn branches."""
    lines = text.written
    if not lines or lines[0][1].rstrip().endswith(("|", "│", "┐")):
        return False
    if not any(BRANCH.search(margin(written)) for _, written in sample(lines)):
        return False
    is_listing = bool(re.fullmatch(_TALLY, lines[-1][1].strip()))
    items = items_in(lines[:-1] if is_listing else lines, is_drawn=True)
    # Lines above the root, such as the command that made the printout, are no items.
    first = next((i for i, item in enumerate(items) if item.depth > items[0].depth), 0)
    if (
        first > 1
        and not items[0].depth[0]
        and all(i.depth != items[0].depth for i in items[first:])
    ):
        items = items[first - 1 :]
    return _add(items, is_listing, builder)


def read(text: Text, builder: Builder) -> bool:
    return read_printout(text, builder) or _add(items_in(_with_headings(text)), False, builder)


def guess(text: Text, builder: Builder) -> bool:
    lines = _with_headings(text)
    if not _is_outline(lines[:_JUDGED]):
        return False
    note = "Read the lines as an outline, with each item under the one that it is indented from."
    builder.chose("format", "outline", note, {"edgelist": "Read each line as one edge"})
    return _add(items_in(lines), False, builder)


def _with_headings(text: Text) -> list[Line]:
    """Among bullets and numbered items, Markdown's headings are no comments, and prose no item."""
    headings = [line for line in text.comments if re.match(r"#+ ", line[1])]
    items = items_in(text.written) if headings else []
    plain = {item.line for item in items if not item.marker}
    is_nested = any(heading.startswith("##") for _, heading in headings)
    if plain and not (is_nested and 2 * len(plain) < len(items)):
        return text.written
    return sorted([line for line in text.written if line[0] not in plain] + headings)


def _is_outline(lines: list[Line]) -> bool:
    """Whether the items are at several depths, and are names rather than edges or rows."""
    if not _MAY_BE.search("\n".join(written for _, written in lines)):
        return False
    items = items_in(lines)
    depths = [item.depth for item in items]
    if len(set(depths)) < 2 or depths[0] > min(depths):
        return False
    if any(_OPENS_DATA.search(i.name) for i in items[:3] if i.depth == depths[0] and not i.marker):
        return False
    has_colons = any(written.rstrip().endswith(":") for _, written in lines)
    if has_colons and len(set(depths)) == 2 and not (items[0].marker or depths[0][0]):
        return False  # Each vertex with its neighbours below it, or a title above a list.
    every = [masked(item.name) for item in items]
    below = [name for name, depth in zip(every, depths, strict=True) if depth > depths[0]]
    if _are_mostly_joined(below) or _are_mostly_joined(every):
        return False
    if all(map(DASHED.fullmatch, below)) and all(len(w) == 1 for w in every[-1].split("-")):
        return False
    return not _are_edges(every, len(set(depths)))


def _are_mostly_joined(names: list[str]) -> bool:
    joined = (LINK.search(_JOINT.sub(" ", name)) or _CELLS.search(name) for name in names)
    return 2 * sum(map(bool, joined)) > len(names)


def _are_edges(names: list[str], levels: int) -> bool:
    """Whether items of several words are rather pairs of names, which shows when those recur."""
    if levels == 2 and all(map(_WEIGHTED.fullmatch, names[1:])):
        return True
    is_joined = 2 * sum(bool(_JOINT.search(name)) for name in names[1:]) >= len(names) > 1
    rows = [re.split(_JOINT if is_joined else r",\s*|\s+|-", name) for name in names]
    wide = [row for row in rows if len(row) > 1]
    if not is_joined and 2 * len(wide) <= len(rows):
        return False
    if all(len(word) < 2 or number(word) is not None for row in wide for word in row):
        return True
    if not is_joined and (len({len(row) for row in rows[1:]}) > 1 or len(rows[-1]) < 2):
        return False
    is_titled = len(rows[0]) != len(rows[-1]) and "," not in names[0]
    pairs = [row[:2] for row in rows[is_titled:] if row[1:] and row[0] != row[1]]
    firsts, seconds = ({pair[i] for pair in pairs} for i in (0, 1))
    is_plain, is_star = not any(name[:1].isupper() for name in firsts), len(firsts) < len(pairs)
    if firsts & seconds or (is_joined and (is_plain or is_star)):
        return True
    if levels == 2 and (_OF_EDGES.search(names[0]) or (is_plain and not is_titled)):
        return True
    # Chapter 1 and Chapter 2 share a word too, and so do the members of a family.
    is_series = not is_joined and all(len(word) < 2 or word.isdigit() for word in seconds)
    is_connected = len(firsts | seconds) <= len(pairs) + 1 and len(pairs) > 1 + is_titled
    return is_connected and not is_series and (is_joined or is_plain or (is_star and not is_titled))


def _add(items: list[Item], is_listing: bool, builder: Builder) -> bool:
    """A name that recurs is one vertex, as in a tree of dependencies, where that can be."""
    parents: list[int | None] = []
    path: list[int] = []
    for place, item in enumerate(items):
        while path and items[path[-1]].depth >= item.depth:
            path.pop()
        parents.append(path[-1] if path else None)
        limits.check_depth(len(path), item.line)
        path.append(place)
    repeated = [name for name, n in Counter(item.name for item in items).items() if n > 1]
    apart = bool(repeated) and (is_listing or _are_namesakes(repeated, items, parents))
    for name in repeated[:1]:
        note_recurring(name, apart, builder)
    names, seen = list[str](), set[str]()
    for (line, _, name, marker), parent in zip(items, parents, strict=True):
        builder.transcript.explain(line, marker)
        is_namesake = apart and name in seen
        seen.add(name)
        name = add_namesake(name, f"line {line}", line, builder) if is_namesake else name
        builder.vertex(name, line)
        if parent is None:
            hang(name, builder)
        else:
            builder.edge(names[parent], name, None, 1)  # So the line's looks go to the item.
        names.append(name)
    if items:
        builder.attributes["format"] = "outline"
    return bool(items)


def _are_namesakes(repeated: list[str], items: list[Item], parents: list[int | None]) -> bool:
    """Whether equal names are different things: files, people, or items with different children."""
    files = sum(bool(_LIKE_A_FILE.search(item.name)) for item in items)
    if items[0].name == "." or any(item.name.endswith("/") for item in items):
        return True
    if files > len(items) - len(set(parents)) - files or all(
        re.fullmatch(r"\D+ \D+", name) and name[0].isupper() for name in repeated
    ):
        return True
    children: dict[int, list[str]] = {}
    for item, parent in zip(items, parents, strict=True):
        if parent is not None:
            children.setdefault(parent, []).append(item.name)
    by_name: dict[str, list[str]] = {}
    return any(
        by_name.setdefault(items[parent].name, names) != names or items[parent].name in names
        for parent, names in children.items()
    )
