"""The statements of a DOT or Mermaid text with their source spans, for changing it in place.

The parsers here are the readers' own, extended to note where they are. Ordinary reading therefore
pays nothing for spans.
"""

from __future__ import annotations

from typing import Any

from ..choices import Overrides
from ..decoding import decode
from ..detection import find
from . import dot, mermaid
from .recorder import Recorder
from .script import Script

LANGUAGES = {"dot": dot.record, "mermaid": mermaid.record}


def script_of(text: str, **reading: Any) -> Script:
    """The statements that `parse` reads with the same arguments, in one of the `LANGUAGES`."""
    recorder = Recorder(text, Overrides.of(**reading))
    tidy = decode(text).text
    found = find(tidy, recorder)
    if found.string:
        recorder.enter(found.string, tidy)
    LANGUAGES[found.format](found.text, recorder)
    return recorder.script
