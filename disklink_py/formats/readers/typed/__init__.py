"""Graphs as people type and paste them, and as spreadsheets save them.

The first of the `forms` that fits reads the text. Then `junk` refuses what only seemed to fit, and
`losses` names any word that the reading has no use for. docs/formats.md has the rules.
"""

from __future__ import annotations

import re
from bisect import bisect

from ....errors import ReadError
from ... import limits
from ...builder import NO_EDGES, Builder
from ...values import last_line
from . import junk, losses
from .forms import OUTLINE, Form, forms_for
from .rows.annotations import Styled, without_looks
from .rows.lines import data_lines, tidied
from .rows.text import Text
from .rows.trimming import trimmed

_ANGLED = re.compile(r"(?:[\s,;{]*+<\w++, ?\w++>)++[\s,;}]*")


def read(content: str, builder: Builder) -> None:
    """Read text that no file format has claimed."""
    content = tidied(content)
    if _ANGLED.fullmatch(content):
        content = content.replace("<", "(").replace(">", ")")
    written, comments = data_lines(content)
    limits.check_entries(len(written), written[: limits.MAX_ENTRIES + 1][-1][0] if written else 0)
    written, looks = without_looks(written) if "[" in content else (written, {})
    builder.keep_statements()
    builder.attributes["format"] = "edgelist"
    styled = Styled(builder, looks) if looks else None
    lines = styled.without_lone_names(written) if styled else written
    whole = Text(trimmed(lines), written, comments)

    forms, is_guess = forms_for(builder.overrides)
    fault, text, doubts = None, whole, junk.OF_A_FAULT
    try:
        taken, text = _read_forms(forms, whole, styled or builder)
        doubts = taken[-1].doubts if taken else ()
    except ReadError as error:
        fault = error
    if is_guess:
        junk.check(whole, text, builder, doubts)
    if fault:
        raise fault
    if not (taken or written):
        raise ReadError("there is nothing here but comments and empty rows", last_line(content))

    if styled:
        styled.finish()
    if len(builder.vertices) > 1 and not builder.edge_count and not builder.notes:
        builder.note_once(NO_EDGES)
    if all(form.is_by_lines for form in taken):
        above = [] if text is whole else whole.lines[: bisect(whole.lines, text.lines[0][:1])]
        losses.note_words(above + text.lines, builder, [form.syntax for form in taken])


def _read_forms(forms: list[Form], text: Text, builder: Builder) -> tuple[list[Form], Text]:
    """The forms that read the text from the top down, and the part that the last of them got."""
    taken: list[Form] = []
    while True:
        # Without lines, only headings can be left to read.
        for form in (form for form in forms if text.lines or form.title == OUTLINE):
            if (rest := form.read(text, builder)) is not False:
                break
        else:
            return taken, text
        taken.append(form)
        builder.transcript.form = form.title or builder.transcript.form
        if rest is True or not rest:
            return taken, text
        text = Text(trimmed(rest))
