"""Draws the closed frames from the inside out, and at last the whole diagram."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import sqrt
from random import Random
from statistics import mean

from ...geometry.predicates import HalfSize, Point
from ...options import runs_across
from ..boxes.draft import WINDOW
from ..phases.turning import turned_back
from ..work import Work
from .brief import Brief, Node, Part
from .figures import Figure, framed, side_by_side, table
from .parts import figure_of, routed
from .ranks import Ranker

_FRAME_WINDOWS = {True: (150, 40), False: (70, 70)}
"""The room in which a closed frame sets things side by side: if that is in rows, and in columns."""
_LEAST_SHARE, _MAIN_SHARE, _FLATNESS = 0.3, 0.8, 2
"""A part gets a share of the window's sides, by its vertices. In a large diagram a minor part's
window is so many times wider and shorter, since frames mostly follow each other along the flow."""
_FILL = 0.2
"""About this share of a diagram is covered by boxes."""
_MOST_LOOSE = 2
"""More vertices without edges than this stand together in a table."""
_LEAST_AHEAD = 0.6
"""An earlier picture in which a smaller share of the edges pointed along this flow is not kept."""


class Scopes:
    """One attempt at the whole diagram."""

    def __init__(
        self,
        brief: Brief,
        work: int,
        seed: int,
        turns: bool = False,
        known: Mapping[int, Point] | None = None,
    ) -> None:
        """`work` is for ordering. Frames that may run across the flow do so if it `turns`."""
        self._brief, self._work, self._rng, self._known = brief, work, Random(seed), known or {}
        self._closed: dict[int, Figure] = {}
        self._is_large = sum(4 * w * h for w, h in brief.boxes) > _FILL * WINDOW[0] * WINDOW[1]
        self.is_squashed = False
        self.directions: dict[int | None, str] = {None: brief.flow.direction or "down"}
        for f, spec in enumerate(brief.diagram.frames):
            outer = self.directions[brief.nesting.parents[f]]
            is_turned = turns and spec.may_turn and f not in brief.opened
            across = "down" if runs_across(outer) else "right"
            self.directions[f] = spec.direction or (across if is_turned else outer)

    def figure(self) -> Work[Figure]:
        brief = self._brief
        for f in sorted((f for f in brief.members if f is not None), reverse=True):
            inner = yield from self._scope(f)
            key, outer = brief.n + f, self._scope_of(f)
            ports, step = len(brief.incident[key]), -1 if runs_across(self.directions[outer]) else 1
            self._closed[key] = framed(inner, f, brief.diagram.frames[f], (ports, 0)[::step])
        return (yield from self._scope(None))

    def _scope_of(self, frame: int) -> int | None:
        around = self._brief.nesting.path(frame)[-2::-1]
        return next((f for f in around if f not in self._brief.opened), None)

    def _scope(self, scope: int | None) -> Work[Figure]:
        brief, direction = self._brief, self.directions[scope]
        is_wide, window = not runs_across(direction), WINDOW
        if scope is not None:
            outer = self.directions[brief.nesting.parents[scope]]
            is_wide = (
                runs_across(direction)
                if brief.diagram.frames[scope].direction
                else not runs_across(outer)
            )
            window = _FRAME_WINDOWS[is_wide]
        figures, lone = [], []
        for keys in sorted(brief.parts(scope), key=lambda keys: brief.flow.root not in keys):
            key = keys[0]
            if key in self._closed and len(keys) == 1:
                figures.append(self._closed[key])
            elif len(keys) == 1 and key not in brief.diagram.notes:
                across, up = brief.boxes[key]
                lone.append(Figure((2 * across, 2 * up), {key: (across, up)}))
            else:
                part = self._part(keys, direction)
                ranker = Ranker(part)
                yield
                work = self._work * len(part.edges) // max(len(brief.edges), 1)
                figures.append(
                    figure_of((yield from routed(part, ranker, work, self._rng)), self._closed)
                )
                self.is_squashed |= ranker.is_squashed
        if figures and len(lone) > _MOST_LOOSE:  # They take no more depth than the others have.
            depth = max(figure.size[not runs_across(direction)] for figure in figures)
            lone = [table(lone, runs_across(direction), (depth, depth))]
        elif lone and not figures:
            lone = [table(lone, is_wide, window)]
        figures += lone
        return side_by_side(figures, direction, window, scope is None and brief.flow.root_is_chosen)

    def _part(self, keys: Sequence[int], direction: str) -> Part:
        brief, step = self._brief, -1 if runs_across(direction) else 1

        def turn(size: HalfSize) -> HalfSize:
            across, along = size[::step]
            return across, along

        nodes = []
        for key in keys:
            if key in self._closed:
                width, height = self._closed[key].size
                nodes.append(Node(key, turn((width // 2, height // 2)), None))
            elif key < brief.n:
                note = brief.diagram.notes.get(key)
                sizes = turn(brief.boxes[key]), turn(brief.diagram.cores[key])
                nodes.append(Node(key, *sizes, note and (note[0], turn(note[1]))))
        frames = sorted(key - brief.n for key in keys if brief.is_open(key))
        edges = list(dict.fromkeys(e for key in keys for e in brief.incident[key]))
        count = sum(
            len(self._closed[node.key].points) if node.core is None else 1 for node in nodes
        )
        share = max(sqrt(count / brief.n), _LEAST_SHARE)
        flatness = _FLATNESS if share < _MAIN_SHARE and self._is_large else 1
        across, along = turn(WINDOW)
        window = across * share * flatness, along * share / flatness
        part = Part(brief, nodes, frames, edges, direction, window, {})
        part.known = self._earlier(part)
        return part

    def _earlier(self, part: Part) -> dict[int, Point]:
        """Where its nodes stood, if the picture had this flow. A frame stood amid its members."""
        known = {}
        for node in part.nodes if self._known else ():
            members = self._closed[node.key].points if node.core is None else [node.key]
            if points := [self._known[v] for v in members if v in self._known]:
                x, y = (round(mean(axis)) for axis in zip(*points, strict=True))
                known[node.key] = turned_back((x, y), part.direction)
        written = (part.written(e) for e in part.edges if not part.links[e].is_mutual)
        pairs = [ends for ends in written if ends and known.keys() >= set(ends)]
        ahead = sum(known[u][1] < known[v][1] for u, v in pairs)
        return known if ahead >= _LEAST_AHEAD * len(pairs) else {}
