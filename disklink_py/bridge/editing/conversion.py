"""Any graph as a plain list, which can say every edit."""

from __future__ import annotations

from typing import NamedTuple

from ... import formats
from ...errors import DiskLinkError
from ..sources import Json, Source
from .changes import Change
from .contents import Contents
from .forms import Form
from .rewriting import contents_of

_ONLY_IN_DIAGRAMS = {"frames": "frames", "title": "title", "form": "shapes", "note": "notes"}
_ONLY_IN_DIAGRAMS |= {"border": "borders", "text": "styles of text", "font_color": "styles of text"}


class Listed(NamedTuple):
    text: str
    names: dict[str, str]
    """Each vertex's name in the list."""
    options: Json
    """What the old text said, and the page's controls must now say."""


def offer(source: Source, wanted: Contents) -> str:
    """Why the text must be converted, and what that loses."""
    facts = source.graph.graph
    title = formats.input_named(facts.get("format", "edgelist")).title
    lost = ["comments", *["the file's own positions"] * source.has_own_positions]
    lost += ["which vertices share a row"] * bool(facts.get("same_rank"))
    keys = set(facts).union(*(data for _, data in source.graph.nodes(data=True)))
    lost += dict.fromkeys(thing for key, thing in _ONLY_IN_DIAGRAMS.items() if key in keys)
    converted(source, wanted)
    listed = " or ".join(filter(None, (", ".join(lost[:-1]), lost[-1])))
    return (
        f"This edit cannot be written into the text as it is ({title}). As a plain list of edges "
        f"it keeps the picture, but not its {listed}. The original stays under Recent."
    )


def converted(source: Source, wanted: Contents) -> Listed:
    """The list names vertices by their labels, if those tell them apart."""
    labels = {name: str(looks.get("label", name)) for name, looks in wanted.vertices.items()}
    usable = all(label and label == " ".join(label.split()) for label in labels.values())
    names = {name: name for name in labels}
    if usable and len(set(labels.values())) == len(labels):
        names = labels
        bare = {n: {k: v for k, v in wanted.vertices[n].items() if k != "label"} for n in labels}
        wanted = Change(renamed=names, restyled=bare).applied_to(wanted)

    texts = (_listed(wanted, Form(quotes_words=quotes)) for quotes in (False, True))
    text = next((text for text in texts if contents_of({"text": text}) == wanted), None)
    if text is None:
        raise DiskLinkError("a plain list cannot say all that this graph does; edit its text")

    facts = source.graph.graph
    root = source.names[source.index[facts["root"]]] if "root" in facts else ""
    options = {"direction": facts.get("direction"), "root": names.get(root)}
    return Listed(text, names, {option: value for option, value in options.items() if value})


def _listed(contents: Contents, form: Form) -> str:
    joined = {name for edge in contents.edges for name in (edge.tail, edge.head)}
    lone = {name: looks for name, looks in contents.vertices.items() if looks or name not in joined}
    lines = [*form.edges(contents.edges), *map(form.vertex, lone, lone.values())]
    return "".join(f"{line}\n" for line in lines)
