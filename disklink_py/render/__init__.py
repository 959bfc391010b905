"""Pictures: a drawing becomes a `scene.Scene` in `picture`, which `svg` or `tikz` writes."""

from .style import Style

__all__ = ["Style"]
