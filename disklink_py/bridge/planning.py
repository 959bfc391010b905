"""What to do with the picture on screen when the user asks for another."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import replace
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from ..checking import exact_places, saved_radius
from ..job import Job
from ..methods import METHODS, method_named
from ..model.frames import frames_of
from ..options import exact_radius
from .arrangements import Arrangement
from .carrying import earlier_source
from .keeping import Kept
from .plans import Plan
from .sources import Json, Source, source_from

Intent: TypeAlias = Literal[
    "fresh", "follow", "keep", "carry", "replace",
    "repair", "route", "repair-own", "route-own", "own",
]  # fmt: skip
"""
fresh     Lay the graph out.
follow    The same, but after a small edit of the text continue the picture.
keep      Keep the picture, whatever has changed. A fault may move some vertices a little.
carry     The same, and no vertex moves.
replace   "keep" if the text is a version of the one before, and else lay it out.
repair, route            Make the picture valid, by moving vertices or by bending edges.
repair-own, route-own    The same for the file's own positions.
own       Show those.
"""

_SMALL_EDIT = 4
_SMALL_SHARE = 0.2
_FOR_A_NEW_LAYOUT = {
    "direction": "direction",
    "root": "root",
    "seed": "seed",
    "effort": "effort",
    "textbook": "constants",
}
"""The options that a picture which is kept cannot show, and what the user knows them as."""


def plan(
    text: Mapping[str, Any],
    options: Mapping[str, Any],
    intent: Intent,
    before: Mapping[str, Any] | None,
) -> Plan:
    """`before` is the last finished drawing: its `geometry` and `origin`; whether the user has
    `arranged` it; the `source` (if known), `radius` and `boxes` that its sizes were made for; the
    options that have `changed` since; and the last positions of vertices that are `absent` from it.
    """
    source, entry = source_from(text), method_named(options["method"])
    afresh = Plan(entry.name, keywords=_keywords(source, options))
    facts = source.graph.graph
    if not source.graph:
        in_boxes = afresh.keywords.get("shape") == "box" or entry.name == "diagram"
        return Plan(None, Arrangement({}, {} if in_boxes else None))
    own_radius = saved_radius(source.graph) if "radius" in facts else None
    if source.own_grid_pos and (
        intent == "own" or (intent in ("follow", "replace") and source.is_saved_drawing)
    ):
        own = Arrangement.saved_in(source, own_radius or _radius(options))
        return Plan(None, own, origin=facts.get("method"), radius=own_radius)
    if intent in ("repair-own", "route-own"):
        return Plan(intent.removesuffix("-own"))
    if intent == "replace":
        is_version = before and _is_version(source, before)
        before = {**before, "changed": ()} if before and is_version else None

    if before and intent not in ("fresh", "follow"):
        kept = Kept(source, options, before)
        kept.recall()
        if kept.picture.pos:
            return _keeping(kept, afresh, intent)
    changes = _changes(source, before) if before else None
    if not before or changes is None:
        if intent in ("repair", "route"):
            return Plan(intent)
        # Without a picture to start from, pasted text would only ever get an error.
        lacks_start = entry.needs_positions and not source.has_own_positions
        return Plan("readable") if lacks_start and intent != "fresh" else afresh
    is_edit = intent == "follow" and not before.get("changed")
    if entry.needs_positions:
        return _from_positions(Kept(source, options, before), afresh, is_edit)
    return _following(Kept(source, options, before), afresh, changes) if is_edit else afresh


def _keeping(kept: Kept, afresh: Plan, intent: Intent) -> Plan:
    """The picture takes on what it can of the text and the options."""
    source, earlier, changed = kept.source, kept.earlier, kept.before.get("changed", ())
    if intent == "route":
        return kept.routed({})
    has_its_frames = source.has_the_frames_of(earlier)
    if kept.origin == "diagram" and intent != "carry":
        has_grown = kept.picture.moved or source.values_unlike(earlier) or not has_its_frames
        if has_grown or intent == "repair":
            return _as_a_diagram(kept.picture)
    may_bend = afresh.method == "diagram" or "bends" in afresh.keywords
    if "shape" in changed:
        kept.reshape(_shape_of(kept, afresh))
    if "mayBend" in changed and afresh.method == "auto":
        kept.set_bending(may_bend)
    gains_frames = may_bend and (not has_its_frames or {"shape", "mayBend"} & set(changed))
    has_frames = frames_of(source.graph) and kept.picture.sizes is not None
    if has_frames and (kept.picture.is_diagram or gains_frames):
        kept.frame()
    # Whoever changes these wants to see the faults that come of it.
    stays = intent == "carry" or {"radius", "mayBend"} & set(changed)
    chosen = kept.unmoved() if stays and intent != "repair" else kept.mended(intent == "repair")
    unshown = [words for option, words in _FOR_A_NEW_LAYOUT.items() if option in changed]
    unshown += ["direction and rows"] * (kept.is_arranged and earlier.flow != source.flow)
    notice = (
        f"Your layout is kept. Redraw lays it out with the new {unshown[0]}." if unshown else ""
    )
    return replace(chosen, notice=notice)


def _shape_of(kept: Kept, afresh: Plan) -> str:
    """The one that the options ask for, which they may leave to the method."""
    entry = METHODS[afresh.method or ""]
    if entry.needs_positions:
        return str(afresh.keywords.get("shape", "auto")).replace("auto", kept.picture.shape)
    boxes = Job(kept.source.graph, entry.name, **afresh.keywords).problem.boxes
    return "disk" if boxes is None else "box"


def _as_a_diagram(picture: Arrangement) -> Plan:
    """A diagram that nobody has arranged is set out again, with its rows in their order."""
    return Plan("diagram", Arrangement(picture.pos, direction=picture.direction), True)


def _from_positions(kept: Kept, afresh: Plan, is_edit: bool) -> Plan:
    """For a method that starts from a picture: the one on screen, or the file's own."""
    entry, source = METHODS[afresh.method or ""], kept.source
    # `route` takes any picture on screen, until the text itself moves a vertex.
    is_on_screen = kept.is_arranged or (entry.bends and _places(kept.earlier) == _places(source))
    if source.has_own_positions and not is_on_screen:
        return afresh
    if is_edit:
        return kept.mended()
    if entry.bends:
        return kept.routed(afresh.keywords)
    taken = {"shape": kept.picture.shape, "pinned": kept.pinned}
    keywords = {option: value for option, value in taken.items() if option in entry.takes}
    picture = kept.picture.unframed(source, kept.radius)
    return Plan(entry.name, picture, keywords=keywords | afresh.keywords)


def _following(kept: Kept, afresh: Plan, changes: int) -> Plan:
    """After a small edit of the text, the method goes on from its own picture."""
    entry, picture = METHODS[afresh.method or ""], kept.picture
    source, earlier = kept.source, kept.earlier
    if "direction" in entry.takes and earlier.flow != source.flow:
        return afresh
    has_its_room = picture.sizes is None or (earlier.texts == source.texts and not picture.moved)
    if changes == 0 and source.has_the_frames_of(earlier) and has_its_room:
        return kept.as_it_is(picture)
    if "pos" not in entry.takes:
        return afresh
    # Rows or boxes cannot grow out of a picture that has none.
    choice = Job(source.graph, entry.name, **afresh.keywords)
    was = kept.origin or choice.method.name, picture.sizes is not None
    if was != (choice.method.name, choice.problem.boxes is not None):
        return afresh
    return Plan(entry.name, Arrangement(picture.pos), True, afresh.keywords)


def _is_version(source: Source, before: Mapping[str, Any]) -> bool:
    """Whether most edges of each text are in the other. Names alone say little: many are 1 to n."""
    earlier = earlier_source(before)
    if earlier is None:
        return False
    old, new = ({*(each.heads or each.names)} for each in (earlier, source))
    return 2 * len(old & new) > max(len(old), len(new))


def _radius(options: Mapping[str, Any]) -> Fraction:
    return exact_radius(options.get("radius", "0.5"))


def _places(source: Source) -> dict[str, object]:
    places = zip(source.names, exact_places(source.graph, None), strict=True)
    return {name: place for name, place in places if place}


def _keywords(source: Source, options: Mapping[str, Any]) -> Json:
    """The page keeps options that this method has no use for, and a root that the text has lost."""
    given = {**options, "root": source.vertex_named.get(options.get("root") or "")}
    given["bends"] = options.get("mayBend") or None
    usable = {"direction", "root", "shape", "bends"}.intersection(controls_of(options["method"]))
    return {option: given[option] for option in usable if given.get(option) is not None}


def controls_of(method: str) -> list[str]:
    """The options that the page offers with a method. A diagram has boxes, whatever the shape."""
    takes = [option for option in METHODS[method].takes if (method, option) != ("diagram", "shape")]
    return takes + ["bends"] * (method == "auto")


def _changes(source: Source, before: Mapping[str, Any]) -> int | None:
    """How many vertices and edges came or went, or None if this is another graph altogether."""
    names = {name for name, _, _ in before["geometry"]["positions"]}
    vertices = _difference(names, set(source.names))
    if vertices is None or names.isdisjoint(source.names):
        return None
    if (earlier := earlier_source(before)) is None:
        return None if before.get("source") else vertices + 1
    edges = _difference(earlier.heads.keys(), source.heads.keys())
    turned = sum(head != earlier.heads.get(pair, head) for pair, head in source.heads.items())
    return None if edges is None else vertices + edges + turned


def _difference(old: Set[object], new: Set[object]) -> int | None:
    changed = len(old ^ new)
    return changed if changed <= max(_SMALL_EDIT, _SMALL_SHARE * len(old)) else None
