"""The result type."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from . import export
from .placed import PlacedGraph


@dataclass(frozen=True, eq=False, repr=False)
class Drawing(PlacedGraph):
    """A graph on the grid. One that comes from `draw` has passed the exact check."""

    def export(self, to: str, **style: Any) -> str:
        """The drawing in one of `export.OUTPUTS`. Pictures take the fields of `render.Style`."""
        return export.output_named(to).write(self, **style)

    def save(self, path: str | os.PathLike[str], to: str | None = None, **style: Any) -> None:
        """Write a file atomically, in the format that `to` or else the name's ending gives.

        It can be PNG too, if the extra `png` is installed.
        """
        output = export.output_named(to) if to else export.output_for(path)
        export.write_atomically(path, output.write_with_notes(self, **style)[0])

    def picture_notes(self, **style: Any) -> list[str]:
        """What the picture in this style hides or crowds, and which option would show it."""
        from .render.picture import picture_of  # The painter loads only when it is needed.

        return picture_of(self, **style).findings.notes()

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
