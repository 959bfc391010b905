"""What to do with the picture on screen when the user asks for another."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from ..checking import exact_places, saved_radius
from ..drawing import Drawing
from ..job import Job
from ..methods import METHODS, method_named
from ..options import exact_radius
from ..sizes import box_sizes
from .arrangements import Arrangement
from .carrying import carried, completed, earlier_source
from .pictures import BY_HAND
from .sources import Json, Source, source_from

Intent: TypeAlias = Literal[
    "follow", "carry", "keep", "fresh", "repair", "route", "repair-own", "route-own", "own"
]
"""The text changed; the picture was edited, and no vertex may move; the same, but a fault may move
some; draw anew; repair or route the picture; the same for the file's own positions; show those.
"""

_SMALL_EDIT = 4
_SMALL_SHARE = 0.2


@dataclass(frozen=True)
class Plan:
    """Run `method` from the picture `start`; or, with no method, show that as it is."""

    method: str | None
    start: Arrangement | None = None
    continues: bool = False
    """Whether the result continues the picture on screen, so that the view should stay put."""
    keywords: Json = field(default_factory=dict)
    """The method's `direction`, `root`, `shape` and `bends`."""
    origin: str | None = BY_HAND
    """What made `start`, when it is shown as it is."""
    radius: Fraction | None = None
    """The text's own, which replaces the page's."""
    then: Callable[[Drawing], Plan] | None = None
    """If given, the method draws only the straight edges, and this sees to the bent ones."""


def plan(
    text: Mapping[str, Any],
    options: Mapping[str, Any],
    intent: Intent,
    before: Mapping[str, Any] | None,
) -> Plan:
    """`before` is the last finished drawing: its `geometry` and `origin`; the `source` (if known),
    `radius` and `boxes` that its sizes were made for; and whether it has the `sameOptions`.
    """
    source, entry = source_from(text), method_named(options["method"])
    afresh = Plan(entry.name, keywords=_keywords(source, options))
    facts = source.graph.graph
    if not source.graph:
        in_boxes = afresh.keywords.get("shape") == "box" or entry.name == "diagram"
        return Plan(None, Arrangement({}, {} if in_boxes else None))
    own_radius = saved_radius(source.graph) if "radius" in facts else None
    if source.own_grid_pos and (
        intent == "own" or (intent == "follow" and source.is_saved_drawing)
    ):
        own = Arrangement.saved_in(source, own_radius or _radius(options))
        return Plan(None, own, origin=facts.get("method"), radius=own_radius)
    if intent in ("repair-own", "route-own"):
        return Plan(intent.removesuffix("-own"))

    is_edit = intent in ("carry", "keep")
    changes = before and (0 if is_edit else _changes(source, before))
    if not before or not isinstance(changes, int):
        if intent in ("repair", "route"):
            return Plan(intent)
        # Without a picture to start from, pasted text would only ever get an error.
        lacks_start = entry.needs_positions and not source.has_own_positions
        return Plan("readable") if lacks_start and intent == "follow" else afresh

    kept = _Kept(source, _radius(options), before)
    if intent == "carry":
        return kept.as_it_is(kept.rerouted(kept.picture))
    if intent in ("keep", "repair"):
        return kept.mended(insists=intent == "repair")
    if intent == "route":
        return kept.routed({})
    prefers_file = entry.needs_positions and source.has_own_positions and kept.origin != BY_HAND
    # `route` takes any picture on screen, until the text itself moves a vertex.
    if prefers_file and not (entry.bends and _places(kept.earlier) == _places(source)):
        return afresh
    if intent == "follow" and before.get("sameOptions", True):
        return _following(kept, afresh, changes)
    if not entry.needs_positions:
        return afresh
    if entry.bends:
        return kept.routed(afresh.keywords)
    shape = {"shape": kept.picture.shape} if "shape" in entry.takes else {}
    picture = kept.picture.unframed(source, kept.radius)
    return Plan(entry.name, picture, keywords=shape | afresh.keywords)


class _Kept:
    """The picture on screen, carried over to the text, and the plans that go on with it."""

    def __init__(self, source: Source, radius: Fraction, before: Mapping[str, Any]) -> None:
        self.source, self.radius, self.before = source, radius, before
        self.origin: str | None = before["origin"]
        self.earlier = earlier_source(before) or source
        self.picture = carried(source, before, radius)

    def as_it_is(self, picture: Arrangement) -> Plan:
        return Plan(None, picture, True, origin=self.origin)

    def by(self, method: str, picture: Arrangement) -> Plan:
        return Plan(method, picture, True, {"shape": picture.shape})

    def mended(self, insists: bool = False) -> Plan:
        """Make it valid, by bending edges if they may bend. If it `insists`, by `repair` first.

        A diagram is repaired by being set out again, as is one untouched that needs more room.
        """
        if self.origin == "diagram" and (
            self.picture.moved or self.source.values_unlike(self.earlier)
        ):
            return self.as_a_diagram()
        if self.picture.bends is None:
            is_done = not insists and self._is_valid(self.picture)
            return self.as_it_is(self.picture) if is_done else self.by("repair", self.picture)
        picture = self.rerouted(completed(self.source, self.picture, self.radius))
        if self.picture.is_diagram:
            is_done = not insists and self._is_valid(picture)
            return self.as_it_is(picture) if is_done else self.as_a_diagram()
        if not self._is_valid(picture) and (insists or self._overlaps(picture)):
            return self._repaired(picture, picture.shape, self._finished)
        return self._finished(picture)

    def as_a_diagram(self) -> Plan:
        """No other method sees to frames and values. It keeps the rows and their order."""
        start = Arrangement(self.picture.pos, direction=self.picture.direction)
        return Plan("diagram", start, True)

    def routed(self, keywords: Json) -> Plan:
        """`route`. Vertices move only if the user's new shape or radius makes them overlap,
        or the name of a frame's own vertex does.
        """
        picture = completed(
            self.source, self.picture.unframed(self.source, self.radius), self.radius
        )
        shape = keywords.get("shape") or picture.shape
        has_grown = self.radius > exact_radius(self.before.get("radius", self.radius))
        has_grown |= picture.sizes != self.picture.sizes
        if (shape, picture.shape) == ("box", "disk"):
            picture = replace(picture, sizes=box_sizes(self.source.graph, self.radius))
            has_grown = True
        if has_grown and self._overlaps(picture):
            return self._repaired(picture, shape, lambda roomy: self.by("route", roomy))
        return Plan("route", picture, True, {"shape": shape})

    def rerouted(self, picture: Arrangement) -> Arrangement:
        return picture.rerouted(self.source, self.radius)

    def _repaired(
        self, picture: Arrangement, shape: str, finish: Callable[[Arrangement], Plan]
    ) -> Plan:
        def then(drawing: Drawing) -> Plan:
            moved = {v: point for v, point in picture.pos.items() if point != drawing.pos[v]}
            return finish(replace(picture, pos=drawing.pos, sizes=drawing.boxes, moved=moved))

        return Plan("repair", picture, True, {"shape": shape}, then=then)

    def _finished(self, picture: Arrangement) -> Plan:
        """Where no way through is left, `route` enlarges the picture."""
        picture = self.rerouted(picture)
        return self.as_it_is(picture) if self._is_valid(picture) else self.by("route", picture)

    def _is_valid(self, picture: Arrangement) -> bool:
        return picture.drawing(self.source, self.radius).report.valid

    def _overlaps(self, picture: Arrangement) -> bool:
        first = next(picture.drawing(self.source, self.radius).report.iter_violations(), None)
        return first is not None and first.kind == "overlap"


def _following(kept: _Kept, afresh: Plan, changes: int) -> Plan:
    """After a small edit of the text."""
    entry, picture = METHODS[afresh.method or ""], kept.picture
    source, earlier = kept.source, kept.earlier
    is_arranged = kept.origin in (BY_HAND, "repair", "route") or entry.needs_positions
    if not is_arranged and "direction" in entry.takes and earlier.flow != source.flow:
        return afresh
    has_its_frames = source.has_the_frames_of(earlier)
    if changes == 0 and has_its_frames and (picture.sizes is None or earlier.texts == source.texts):
        return kept.mended() if picture.moved else kept.as_it_is(picture)
    may_frame = entry.name == "diagram" or "bends" in afresh.keywords or picture.is_diagram
    if is_arranged and may_frame and not has_its_frames and picture.sizes is not None:
        return kept.as_a_diagram()
    if picture.bends is not None and (is_arranged or kept.origin is None):
        return kept.mended()
    if is_arranged:
        return kept.by("readable", picture)
    if "pos" not in entry.takes:
        return afresh
    # Rows or boxes cannot grow out of a picture that has none.
    choice = Job(source.graph, entry.name, **afresh.keywords)
    was = kept.origin or choice.method.name, picture.sizes is not None
    if was != (choice.method.name, choice.problem.boxes is not None):
        return afresh
    return Plan(entry.name, Arrangement(picture.pos), True, afresh.keywords)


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
