"""Edges drawn with dashes and arrows: a-b, a -> b -> c, a -> b, c, and several to a line."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from ...errors import ReadError
from .. import limits
from ..builder import Builder
from ..values import NUMBER, number, quoted
from .cells import SPACE, Row, filled, masked, shapes, split, uncommented
from .edges import annotation
from .lines import Line

_LINK = re.compile(
    r"(?<=\s)--? ?(?P<inside>[^\s<>,;-][^<>,;-]{0,60}?) ?--?>(?=\s)"
    r"|-(?P<tight>[\d.]+|\[[^\]]*\]|\([^)]*\))--?>"
    r"|<?(?<![-–—=])[-–—=]++>|<[-–—]++|(?<![-])--++|[→←↔⇒⇔⟶⟵⟷➔➜➝—]|\\\[(?:Und|D)irectedEdge\]"
    r"|(?<=\s)[-–−~>](?=\s)|(?<=\s)[-–](?=\s*\Z)"
)
_DASH = re.compile(r"(?<=[^\s,;-])[-–−>](?=[^\s,;-])")
_DASHED = re.compile(r"[^\s,;–−>-]+(?:[-–−>][^\s,;–−>-]+)+")
_AFTER = re.compile(
    rf"\s*(?::\s|:(?={NUMBER}\Z)|=\s|\t|=(?={NUMBER}\Z))(.*)\Z|\s(\(.*\)|\[.*\]|\{{.*\}})\Z"
)
_TRAILING_NUMBER = re.compile(rf"(.*\S)\s+({NUMBER}|\d+,\d+)\Z")
_TO = re.compile(r"(?i)^(?:from\s+)?(\S.*?)\s+to\s+(?=\S)")
_WORDS = ("undirected", "directed", "mutual")


def recognises(lines: list[Line]) -> bool:
    """Whether dashes or arrows join the names, and are not part of them."""
    texts = shapes(lines)
    if all(_TO.match(text) and not re.search("[,;\t]", text) for text in texts):
        return True
    linked = [text for text in texts if _LINK.search(text)]
    others = [text for text in texts if not _LINK.search(text)]
    if linked:
        for mark in "\t;,":
            in_cells = all(mark in text.rstrip(",;") for text in linked)
            if in_cells and sum(mark in text.rstrip(",;") for text in others) * 4 > len(linked):
                return False
        weak = all(re.search(r"(?<!\S)[-–](?!\S)", text) for text in linked)
        if weak and any(re.search(r"^\s*[-–]\s|\s[-–]\s*\Z", text) for text in linked):
            return all(len(text.split()) <= 3 for text in linked) and not any(
                re.match(r"\S+\s+[^\s–-]+\s+[-–]\Z|[-–]\s", text) for text in linked
            )  # Otherwise the dashes stand for empty cells.
        return True
    rows = [re.split(r"[\s,;]+", text.strip(",;.")) for text in texts]
    wide = [row for row in rows if len(row) > 1 and not _is_weighted(row)]
    dashed = [row for row in rows if _DASHED.fullmatch(row[0].rstrip(":"))]
    if len(rows) > 1 and all(cell.isdigit() for cell in rows[0]):
        wide = [row for row in wide if row is not rows[0]]  # Perhaps a count line.
    if not dashed or not all(_DASHED.fullmatch(cell) for row in wide for cell in _unweighted(row)):
        return False
    if any(len(row) > 2 for row in wide) or not wide:
        return True
    # Two dashed words to a line are two names, unless their parts are what recurs.
    words = [cell for row in rows for cell in row]
    parts = [part for word in words for part in _DASH.split(word)]
    if len(set(words)) < len(words) or len(parts) > 2 * len(words):
        return False
    firsts, lasts = set(parts[::2]), set(parts[1::2])
    return bool(firsts & lasts) or max(map(len, parts)) == 1


def _is_weighted(row: list[str]) -> bool:
    return bool(_DASHED.fullmatch(row[0].rstrip(":"))) and not _unweighted(row)[1:]


def _unweighted(row: list[str]) -> list[str]:
    return row[:1] + [cell for cell in row[1:] if number(cell) is None and cell.strip(":=_")]


def rows_in(lines: list[Line]) -> list[Row]:
    """A row for each edge, as its ends, what follows it and its direction; or a lone name."""
    texts = [(line, uncommented(text).strip().rstrip(",;").strip()) for line, text in lines]
    if all(_TO.match(text) and not _LINK.search(text) for _, text in texts):
        texts = [(line, _TO.sub(r"\1 -> ", text)) for line, text in texts]
    chains = [(line, *_chain(part)) for line, text in texts for part in _statements(text)]
    style = _Style([names for _, names, links in chains if links])
    rows: list[Row] = []
    for line, names, links in chains:
        if not links:
            rows += style.unlinked((line, names[0]))
            continue
        names[-1], after = style.without_annotation(names[-1])
        groups = [style.names_in((line, name), i == len(links)) for i, name in enumerate(names)]
        if not all(groups[:-1]) or not (groups[-1] or style.lists_neighbours):
            raise ReadError(f"a name is missing beside {quoted(links[0][0])}", line)
        if not groups[-1]:
            rows += [(line, [name]) for name in groups[0]]
        for (link, inside), tails, heads in zip(links, groups, groups[1:], strict=False):
            forward = bool(re.search("[>→↔⇒⇔⟶⟷➔➜➝]|\\[D", link))
            backward = bool(re.search("[<←↔⇔⟵⟷]", link))
            limits.check_entries(len(rows) + len(tails) * len(heads), line)
            for u in tails:
                for v in heads:
                    ends = [v, u] if backward and not forward else [u, v]
                    rows.append((line, [*ends, inside or after, _WORDS[forward + backward]]))
    return rows


def read(rows: list[Row], builder: Builder) -> None:
    """Add the rows that `rows_in` gave."""
    for line, cells in rows:
        if len(cells) == 4:
            weight, label = annotation(cells[2]) if cells[2] else (None, None)
            builder.edge(cells[0], cells[1], line, _WORDS.index(cells[3]), weight, label)
        elif len(cells) == 2:
            builder.edge(cells[0], cells[1], line)
        else:
            builder.vertex(cells[0], line)


def _cut(text: str, mask: str, pattern: str) -> list[str]:
    """The text, split where its mask matches."""
    edges = [0, *(i for found in re.finditer(pattern, mask) for i in found.span()), len(text)]
    return [text[a:b].strip() for a, b in zip(edges[::2], edges[1::2], strict=True)]


def _statements(text: str) -> Iterator[str]:
    """The chains in a line. A comma or a space separates two only if both have a link."""
    for part in filled(_cut(text, masked(text), ";")):
        mask = masked(part)
        link = _LINK if _LINK.search(mask) else _DASH
        pieces = filled(_cut(part, mask, ","))
        linked = [bool(_LINK.search(m) or _DASHED.match(m)) for m in map(masked, pieces)]
        if (link is _LINK and sum(bool(_LINK.search(masked(piece))) for piece in pieces) < 2) or (
            link is _DASH and sum(linked) < 2
        ):
            pieces = [part]
        for piece in pieces:
            words = _cut(piece, masked(piece), r"\s+")
            whole = len(words) > 1 and all(_is_edge(masked(word)) for word in words)
            yield from words if whole else [piece]


def _is_edge(word: str) -> bool:
    found = _LINK.search(word) or _DASH.search(word)
    return found is not None and found.start() > 0 and found.end() < len(word)


def _chain(text: str) -> tuple[list[str], list[tuple[str, str]]]:
    """The text between the links, and each link with the label inside it."""
    mask = masked(text)
    found = list(_LINK.finditer(mask))
    if not found:
        after = _AFTER.search(mask)
        found = list(_DASH.finditer(mask, 0, after.start() if after else len(mask)))
    names, links, at = [], [], 0
    for link in found:
        names.append(text[at : link.start()].strip())
        inside = text[slice(*link.span(link.lastgroup))] if link.lastgroup else ""
        links.append((link[0].replace(inside, "") if inside else link[0], inside))
        at = link.end()
    return [*names, text[at:].strip()], links


class _Style:
    """What the lines as a whole say about spaces and commas after the last link."""

    def __init__(self, chains: list[list[str]]) -> None:
        tails = Counter(name for names in chains for name in names[:-1])
        self.sources = {name.strip("\"'") for name in tails}
        self.spaced = any(" " in masked(name) for name in tails)
        self.numbered = any(_TRAILING_NUMBER.match(name) for name in tails)
        self.numeric = all(number(name) is not None for name in tails)
        ends = [re.split(r"[\s,]+", masked(names[-1]).strip()) for names in chains]
        widths = {len(end) if end[0] else 0 for end in ends}
        once = len(tails) == len(chains) > 1
        self.lists_neighbours = once and (
            max(widths) > 2 or len(widths - {0}) > 1 or self._closed(ends)
        )
        if not self.numeric:
            listed = [word for end in ends for word in end[1:]]
            self.lists_neighbours &= not self.spaced and any(
                word in self.sources for word in listed
            )

    def _closed(self, ends: list[list[str]]) -> bool:
        words = [word for end in ends for word in end if word]
        return len(words) > len(ends) and all(word in self.sources for word in words)

    def without_annotation(self, text: str) -> tuple[str, str]:
        """The last names of a chain, and the weight or label after them."""
        if text in self.sources:
            return text, ""
        # Brackets are masked, so their own text has to be searched.
        after = _AFTER.search(masked(text)) or _AFTER.search(text)
        if after and after.start() and not (after[2] and self._brackets_name(text)):
            return text[: after.start()], text[slice(*after.span(after.lastindex or 0))]
        weighted = _TRAILING_NUMBER.match(re.sub(r",\s*(?=[\d.]+\Z)", " ", text))
        if weighted and not self.lists_neighbours:
            name = weighted[1]
            listed = self.numeric and "," in text and ("," in name or len(self.sources) == 1)
            in_name = self.numbered and "," not in text and not _TRAILING_NUMBER.match(name)
            if not listed and (name in self.sources or not in_name):
                return name, weighted[2]
        return text, ""

    def _brackets_name(self, text: str) -> bool:
        """'Paris (Texas)' is a name, while 'Paris (5)' has a weight."""
        inside = text[text.rfind("(") + 1 : -1]
        if not text.endswith(")") or text[: text.rfind("(")].strip() in self.sources:
            return False
        return number(inside) is None or any(name.endswith(")") for name in self.sources)

    def names_in(self, line: Line, is_last: bool) -> list[str]:
        """The one name or several on one side of a link."""
        text = line[1]
        if is_last and text[:1] + text[-1:] in ("[]", "{}") and text not in self.sources:
            if not any(name.startswith(text[0]) for name in self.sources):
                text = text[1:-1]
                return filled(split((line[0], text), "," if "," in text else SPACE))
        whole = "," not in masked(text) or (is_last and text in self.sources)
        if whole and is_last and self.lists_neighbours:
            return filled(split(line, SPACE))
        return filled(split(line, "\t" if whole else ","))

    def unlinked(self, line: Line) -> list[Row]:
        """A line without a link: a lone name, or an edge typed in another way."""
        mask = masked(line[1])
        mark = next((mark for mark in "\t," if mark in mask), "\t" if self.spaced else SPACE)
        cells = filled(split(line, mark))
        if len(cells) > 2:
            raise ReadError(
                f"expected names with a dash or arrow, found {quoted(line[1])}", line[0]
            )
        return [(line[0], cells)] if cells else []
