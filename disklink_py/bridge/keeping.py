"""The plans that go on with the picture on screen, and lay nothing out."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ..drawing import Drawing
from ..errors import NotApplicableError
from ..model import simple_graph
from ..options import exact_radius
from ..sizes import box_sizes
from .arrangements import Arrangement
from .carrying import carried, earlier_source, known_places, reframed
from .newcomers import completed, set_beside
from .pictures import BY_HAND
from .plans import Plan
from .sources import Json, Source

_MOST_ONE_BY_ONE = 30
"""More new vertices than this look better drawn together, and that is quicker too."""


class Kept:
    """The picture on screen, carried over to the text."""

    def __init__(self, source: Source, options: Mapping[str, Any], before: Mapping[str, Any]):
        self.source, self.before = source, before
        self.radius: Fraction = exact_radius(options.get("radius", "0.5"))
        self.is_arranged: bool = before.get("arranged", False)
        self.origin: str | None = BY_HAND if self.is_arranged else before["origin"]
        self.earlier = earlier_source(before) or source
        self.picture = carried(source, before, self.radius)
        known = source.vertex_named
        self.pinned = [known[name] for name in options.get("pinned", ()) if name in known]
        self._needs_scaling = False

    def recall(self) -> None:
        """Take in the places that are known for vertices which the picture lacks."""
        places = known_places(self.source, self.before)
        self.picture = replace(self.picture, pos=self.picture.pos | places).with_moved(places)

    def reshape(self, shape: str) -> None:
        picture = self.picture
        if shape == picture.shape:
            return
        self._needs_scaling = shape == "box"
        sizes = box_sizes(self.source.graph, self.radius) if shape == "box" else None
        self.picture = Arrangement(picture.pos, sizes, None if picture.bends is None else {})

    def set_bending(self, may_bend: bool) -> None:
        picture = self.picture if may_bend else self.picture.unframed(self.source, self.radius)
        self.picture = replace(picture, bends=(picture.bends or {}) if may_bend else None)

    def frame(self) -> None:
        """Give the picture the frames of the text."""
        self.picture = reframed(self.source, self.earlier, self.picture, self.radius)

    def as_it_is(self, picture: Arrangement) -> Plan:
        return Plan(None, picture, True, origin=self.origin)

    def unmoved(self) -> Plan:
        """No vertex moves, so faults may remain."""
        return self._whole(self._unmoved)

    def mended(self, insists: bool = False) -> Plan:
        """Valid: by bending edges if they may bend, and else by small moves.

        If it `insists`, vertices move before the picture is enlarged, and pins that leave no way
        are an error.
        """
        return self._whole(lambda picture: self._mended(picture, insists))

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
            return self._repaired(picture, shape, self._by_route)
        return Plan("route", picture, True, {"shape": shape})

    def _whole(self, finish: Callable[[Arrangement], Plan]) -> Plan:
        """Place the new vertices, and go on."""
        source, picture = self.source, self.picture
        if self._needs_scaling:
            return self._scaled(picture)
        new = [vertex for vertex in source.graph if vertex not in picture.pos]
        if len(new) <= _MOST_ONE_BY_ONE:
            return finish(completed(source, picture, self.radius))
        part = simple_graph(picture.graph(source))
        part.remove_nodes_from(picture.pos)
        keywords = {"shape": picture.shape, "bends": picture.is_diagram}

        def then(drawing: Drawing) -> Plan:
            return finish(set_beside(picture, drawing.pos))

        return Plan("auto", None, True, keywords, part=part, then=then)

    def _scaled(self, picture: Arrangement) -> Plan:
        """Disks have become boxes, which need a larger grid. Pins would hold it to the old one."""
        picture = completed(self.source, picture, self.radius)
        if picture.bends is not None and not self._overlaps(replace(picture, frames={})):
            return self._mended(picture, False)
        plan = self._repaired(picture, "box", lambda roomy: self._mended(roomy, False))
        return replace(plan, keywords={"shape": "box"})

    def _unmoved(self, picture: Arrangement) -> Plan:
        return self.as_it_is(picture.rerouted(self.source, self.radius))

    def _mended(self, picture: Arrangement, insists: bool) -> Plan:
        source, radius = self.source, self.radius
        if picture.bends is not None and picture.sizes is not None:
            picture = picture.parted(source, radius, self.pinned)
        else:
            picture = picture.rerouted(source, radius)
        if self._is_valid(picture):
            return self.as_it_is(picture)
        if picture.is_diagram:  # The methods below would drop its frames.
            if insists and self.pinned:
                raise NotApplicableError("no room was found around the pinned vertices; pin fewer")
            return self.as_it_is(picture)
        if picture.bends is None:
            plan = Plan("repair", picture, True, {"shape": picture.shape, "pinned": self.pinned})
        elif insists or self._overlaps(picture):
            plan = self._repaired(picture, picture.shape, self._finished)
        else:
            plan = self._by_route(picture)
        return plan if insists else replace(plan, otherwise=lambda: self.as_it_is(picture))

    def _repaired(
        self, picture: Arrangement, shape: str, finish: Callable[[Arrangement], Plan]
    ) -> Plan:
        """`repair` sees to the vertices that have a body, and to the straight edges."""
        part = picture.as_saved(self.source)
        part.remove_edges_from(picture.bends or ())
        part.remove_nodes_from(v for v, size in (picture.sizes or {}).items() if not any(size))

        def then(drawing: Drawing) -> Plan:
            pos = picture.pos | drawing.pos
            moved = {v: point for v, point in picture.pos.items() if point != pos[v]}
            sizes = None if drawing.boxes is None else (picture.sizes or {}) | drawing.boxes
            return finish(replace(picture, pos=pos, sizes=sizes, moved=moved))

        keywords = {"shape": shape, "pinned": [v for v in self.pinned if v in part]}
        return Plan("repair", picture, True, keywords, part=part, then=then)

    def _finished(self, picture: Arrangement) -> Plan:
        picture = picture.rerouted(self.source, self.radius)
        return self.as_it_is(picture) if self._is_valid(picture) else self._by_route(picture)

    def _by_route(self, picture: Arrangement) -> Plan:
        """Where no way through is left, `route` enlarges the picture."""
        return Plan("route", picture, True, {"shape": picture.shape})

    def _is_valid(self, picture: Arrangement) -> bool:
        return picture.drawing(self.source, self.radius).report.valid

    def _overlaps(self, picture: Arrangement) -> bool:
        first = next(picture.drawing(self.source, self.radius).report.iter_violations(), None)
        return first is not None and first.kind == "overlap"
