"""JavaScript and CSS, bundled by esbuild."""

from __future__ import annotations

import json
from dataclasses import dataclass

from .system import WEB, run, tool


@dataclass(frozen=True)
class Bundle:
    """An entry point's output. Each file's name holds a hash of its contents."""

    files: dict[str, str]
    script: str
    styles: str | None
    imports: list[str]
    """The files that the script needs before it can start."""
    packages: list[str]
    """The npm packages whose code is inside."""

    @property
    def code(self) -> str:
        return self.files[self.script]

    @property
    def css(self) -> str:
        return self.files[self.styles] if self.styles else ""


def bundle(entry: str, *, split: bool = False, **constants: object) -> Bundle:
    """Bundle a file of web/. With `split`, what `import()` loads goes into files of its own."""
    definitions = json.dumps({name: json.dumps(value) for name, value in constants.items()})
    mode = "split" if split else "whole"
    return Bundle(
        **json.loads(run(tool("node"), WEB / "tools/bundle.js", entry, mode, definitions))
    )
