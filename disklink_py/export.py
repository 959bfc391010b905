"""The one table of output formats, and writing a file so that nothing is lost."""

from __future__ import annotations

import os
import shutil
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from .errors import DiskLinkError, OptionError
from .formats.writers import png
from .placed import PlacedGraph
from .render.findings import Remedies


@dataclass(frozen=True)
class Output:
    """A format that a drawing can be written in, by the function `write` of its module.

    A data format's module may have `notes(drawing, text)`, on what other tools will not show.
    """

    name: str
    title: str
    module: str
    endings: tuple[str, ...]
    media_type: str

    @property
    def is_picture(self) -> bool:
        return self.module.startswith("render.")

    def write(self, drawing: PlacedGraph, **style: Any) -> str:
        """The drawing as text. Only pictures have a style; data formats keep everything."""
        if self is PNG:
            raise OptionError("PNG is not text; Drawing.save writes it")
        writer = import_module(f"{__package__}.{self.module}").write
        text: str = writer(drawing, **style) if self.is_picture else writer(drawing)
        return text

    def write_with_notes(
        self, drawing: PlacedGraph, remedies: Remedies | None = None, **style: Any
    ) -> tuple[str | bytes, list[str]]:
        """A file's content, and what it hides or crowds. `remedies` names the caller's switches."""
        if not self.is_picture:
            text, module = self.write(drawing), import_module(f"{__package__}.{self.module}")
            return text, module.notes(drawing, text) if hasattr(module, "notes") else []
        picture = import_module(f"{__package__}.render.picture").picture_of(drawing, **style)
        text = import_module(f"{__package__}.{self.module}").write_picture(picture)
        notes = picture.findings.notes(remedies)
        if self is not PNG:
            return text, notes
        image, remarks = png.from_svg(text, keeps_size=picture.style.width is not None)
        return image, notes + remarks

    def require(self) -> None:
        """Raise if something must be installed before this format can be written."""
        if self is PNG:
            png.rasteriser()


OUTPUTS: dict[str, Output] = {
    output.name: output
    for output in (
        Output("svg", "SVG", "render.svg", (".svg",), "image/svg+xml"),
        Output("tikz", "TikZ", "render.tikz", (".tex", ".tikz"), "text/x-tex"),
        Output("json", "Saved drawing", "formats.writers.saved", (".json",), "application/json"),
        Output("dot", "DOT", "formats.writers.dot", (".gv", ".dot"), "text/vnd.graphviz"),
        Output("graphml", "GraphML", "formats.writers.graphml", (".graphml",), "application/xml"),
        Output("csv", "CSV", "formats.writers.coordinates", (".csv",), "text/csv"),
    )
}
"""The formats that are text, and that need nothing installed."""
PNG = Output("png", "PNG", "render.svg", (".png",), "image/png")
FILES = OUTPUTS | {PNG.name: PNG}


def output_named(name: str) -> Output:
    """The table's entry for a name."""
    if name not in FILES:
        raise OptionError(f"unknown output format {name!r}; choose from {', '.join(FILES)}")
    return FILES[name]


def output_for(path: str | os.PathLike[str]) -> Output:
    """The format that a file name's ending asks for. No ending means SVG."""
    ending = Path(path).suffix.lower() or ".svg"
    for output in FILES.values():
        if ending in output.endings:
            return output
    known = ", ".join(output.endings[0] for output in FILES.values())
    raise OptionError(f"cannot write {ending} files; use one of {known}, or name the format")


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Replace a file in one step, so that a failure leaves the old one whole."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)  # A device or a pipe cannot be replaced.
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".disklink-{os.urandom(6).hex()}.tmp")
        try:
            draft.write_bytes(data)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise DiskLinkError(f"cannot write {os.fspath(path)}: {error.strerror}") from None
