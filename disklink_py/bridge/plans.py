"""A step from the picture on screen to the next."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

from ..drawing import Drawing
from ..model import Graph
from .arrangements import Arrangement
from .pictures import BY_HAND
from .sources import Json


@dataclass(frozen=True)
class Plan:
    """Run `method` from the picture `start`; or, with no method, show that as it is."""

    method: str | None
    start: Arrangement | None = None
    continues: bool = False
    """Whether the result continues the picture on screen, so that the view should stay put."""
    keywords: Json = field(default_factory=dict)
    """The method's `direction`, `root`, `shape`, `bends` and `pinned`."""
    origin: str | None = BY_HAND
    """What made `start`, when it is shown as it is."""
    radius: Fraction | None = None
    """The text's own, which replaces the page's."""
    part: Graph | None = None
    """What the method draws, if not the whole graph."""
    then: Callable[[Drawing], Plan] | None = None
    """What goes on from the method's drawing, and sees to the rest of the graph."""
    otherwise: Callable[[], Plan] | None = None
    """What takes over if the method refuses."""
    notice: str = ""
    """For the user, about a change that the picture does not show."""
