"""The texts on edges: what they say, and whether a picture shows them unasked."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from .styled import Styled, set_like

Attributes: TypeAlias = Mapping[str, Any]

MOST_VALUES = 120
"""More weights or labels than this cannot be read in one window."""
MOST_PARALLEL = 6
"""More edges between one pair, or loops at one vertex, are painted as one with their count."""
LABEL_KEYS = ("tail_label", "label", "head_label")


class Shown(NamedTuple):
    """Which kinds of text the edges show."""

    weights: bool
    labels: bool


class Census(NamedTuple):
    """How many painted edges have each kind of text."""

    weights: int
    labels: int
    common_weight: str | None
    """The weight, if there are several edges and all have the same."""

    @classmethod
    def of(cls, edges: Iterable[Attributes]) -> Census:
        weights, labels, count = [], 0, 0
        for edge in edges:
            count += 1
            if edge:
                labels += any(_text(edge.get(key)) for key in LABEL_KEYS)
                if weight := _weight_text(edge):
                    weights.append(weight)
        are_equal = len(weights) == count > 1 and len(set(weights)) == 1
        return cls(len(weights), labels, weights[0] if are_equal else None)

    @property
    def worth_showing(self) -> Shown:
        tell_apart = self.common_weight is None
        return Shown(tell_apart and self.weights <= MOST_VALUES, self.labels <= MOST_VALUES)

    def shown(self, have_room: bool) -> Shown:
        """Texts that have room of their own are never too many."""
        return Shown(self.common_weight is None, True) if have_room else self.worth_showing


class Counted(dict[str, Any]):
    """The attributes of one edge that stands for many."""

    count = 0


def painted(edges: Sequence[Attributes]) -> Sequence[Attributes]:
    """The visible ones among a pair's edges or a vertex's loops; one `Counted` if many."""
    if len(edges) == 1:
        return () if edges[0].get("invisible") else edges
    visible = [edge for edge in edges if not edge.get("invisible")]
    if len(visible) <= MOST_PARALLEL:
        return visible
    heads = {edge["head"] for edge in visible if "head" in edge}
    both = len(heads) > 1 or any(edge.get("both") for edge in visible)
    looks = ("color", "width", "dash", *(() if both else ("head_mark",)))
    shared = {
        key: value
        for key, value in visible[0].items()
        if key in looks and all(edge.get(key) == value for edge in visible)
    }
    one = Counted(shared, head=None if both else next(iter(heads), None), both=both)
    one.count = len(visible)
    return [one]


def texts_of(edge: Attributes, shown: Shown) -> tuple[str, str, str]:
    """What stands at an edge's tail, in its middle and at its head."""
    if isinstance(edge, Counted):
        return "", f"×{edge.count:,}", ""
    tail, label, head = (_text(edge.get(key)) if shown.labels else "" for key in LABEL_KEYS)
    weight = _weight_text(edge) if shown.weights else ""
    middle = ": ".join(dict.fromkeys(filter(None, (label, weight))))
    if label and "text" in edge:
        styled = Styled.of_lines(edge["text"].get("lines", ()))
        middle = set_like(middle, styled) if styled.split() == label.split() else middle
    return tail, middle, head


def _weight_text(edge: Attributes) -> str:
    weight = edge.get("weight")
    if isinstance(weight, float):
        return f"{weight:.0f}" if 1e5 <= abs(weight) < 1e15 else f"{weight:.6g}"
    return _text(weight)


def _text(value: object) -> str:
    return "" if value is None else str(value).strip()
