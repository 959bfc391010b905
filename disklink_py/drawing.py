"""The result type."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

from . import export
from .checking import check
from .geometry.metrics import area_lower_bound, grid_size
from .geometry.report import Report
from .model import Graph, Vertex
from .options import HALF
from .problem import Point


@dataclass(frozen=True, eq=False, repr=False)
class Drawing:
    """A graph on the grid. One that comes from `draw` has passed the exact check."""

    graph: Graph
    pos: dict[Vertex, Point]
    radius: Fraction = HALF
    method: str = "given"
    textbook: bool = False
    bound: int | None = None
    """The area that the method provably stays within on this input."""
    details: dict[str, int | float | bool | str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @cached_property
    def _size(self) -> tuple[int, int]:
        return grid_size(list(self.pos.values()))

    @property
    def width(self) -> int:
        """Columns of grid points."""
        return self._size[0]

    @property
    def height(self) -> int:
        """Rows of grid points."""
        return self._size[1]

    @property
    def area(self) -> int:
        return self.width * self.height

    @cached_property
    def lower_bound(self) -> int:
        """An area that no drawing of this graph can undercut, by the star theorem."""
        degree = max((degree for _, degree in self.graph.degree), default=0)
        return area_lower_bound(len(self.graph), degree, self.radius)

    @cached_property
    def report(self) -> Report:
        """The checker's figures, each computed when first read."""
        return check(self.graph, self.pos, self.radius)

    def export(self, to: str, **style: Any) -> str:
        """The drawing in one of `export.OUTPUTS`. Pictures take the fields of `render.Style`."""
        return export.output_named(to).write(self, **style)

    def save(self, path: str | os.PathLike[str], to: str | None = None, **style: Any) -> None:
        """Write a file atomically, in the format that `to` or else the name's ending gives."""
        export.write_atomically(path, self.export(to or export.output_for(path).name, **style))

    def to_svg(self, **style: Any) -> str:
        return self.export("svg", **style)

    def to_tikz(self, **style: Any) -> str:
        return self.export("tikz", **style)

    def to_json(self) -> str:
        return self.export("json")

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __repr__(self) -> str:
        return f"<Drawing by {self.method}: {len(self.pos)} vertices, {self.width} × {self.height}>"
