"""The whole tool as one HTML file, which works from a disk with no server."""

from __future__ import annotations

import gzip
import re

from . import document
from .bundling import bundle
from .runtime import Part
from .system import BuildError

NAME = "disklink-offline.html"
LONGEST_ADDRESS = 2 * 1024 * 1024
"""Chromium's limit, which the worker's data: address has to keep."""


def build(template: str, parts: list[Part], notices: str) -> bytes:
    page = bundle("src/main.js")
    # esbuild escapes "</script"; after an unclosed "<!--" the real end tag could be missed too.
    script = re.sub(r"<(?=!--)", r"\\x3C", page.code)
    head = [
        document.security_policy(
            scripts=f"'{document.integrity(script.encode())}'", workers="data:", rest="'none'"
        ),
        document.favicon(),
        f"<style>{page.css}</style>",
        f'<script type="module">{script}</script>',
    ]
    worker = next(part for part in parts if part.role == "worker")
    if len(document.encoded(worker.data)) > LONGEST_ADDRESS - 100:
        raise BuildError("the worker's script has outgrown a data: address")
    entries = [
        part.entry(gzip=document.encoded(gzip.compress(part.data, 6, mtime=0))) for part in parts
    ]
    return document.assemble(template, head, {"parts": entries, "notices": notices})
