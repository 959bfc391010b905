"""The `faces` construction: three trees cut the faces into regions, and a vertex counts them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from ....constructions.faces import plan_of
from ....errors import NotApplicableError
from ....graphs.traversal import components
from ....model import counted
from ....problem import Problem
from ...findings import Findings, rounded_down
from ...palette import EDGE, FOCUS, FOCUS_WASH, SCHNYDER, SCHNYDER_WASHES
from ...panels.checked import CHECKED_LEGEND, checked_panels
from ...step import Frame, Knob, LegendKey, Panel, Settings, Step
from ...words import listed, quoted
from .pictures import COLORS, ROOTS, WoodPictures

_TREES = [
    LegendKey("line", SCHNYDER[color], f"to {root}")
    for color, root in zip(COLORS, ROOTS, strict=True)
]


def steps(problem: Problem) -> list[Step]:
    lesson = _Faces(problem)
    peelings = range(len(lesson.wood.groups))
    return [
        Step("graph", lesson.graph),
        *([] if lesson.plan.convex else [Step("helpers", lesson.helpers)]),
        *(Step(f"peel-{k + 1}", partial(lesson.peeling, k)) for k in peelings),
        *(Step(f"tree-{color}", partial(lesson.tree, i)) for i, color in enumerate(COLORS)),
        Step("trees", lesson.trees),
        Step("regions", lesson.regions),
        Step("counting", lesson.counting),
        Step("gap", lesson.gap),
        Step("result", lesson.result),
    ]


class _Faces:
    def __init__(self, problem: Problem) -> None:
        if problem.rotation is None:
            raise NotApplicableError(
                "this lesson needs a planar graph, and every drawing of this one has a crossing"
            )
        if (parts := len(components(problem.adjacency))) > 1:
            raise NotApplicableError(
                f"this lesson needs a connected graph, and this one has {parts:,} separate parts"
            )
        self.problem, self.plan = problem, plan_of(problem)
        self.wood = self.plan.wood()
        self.pictures = WoodPictures(problem, self.wood, self.plan.helper_edges)
        self.found = Findings(self.pictures.pos, problem.edges)
        self.inner = len(self.wood.faces) - 1
        self.own_faces = counted(len(problem.edges) - problem.n + 2, "face")
        """Of the graph without helper edges."""

    def graph(self, _: Settings) -> Frame:
        n, m = self.problem.n, len(self.problem.edges)
        wanted = "every face convex" if self.plan.convex else "a small grid"
        caption = (
            f"This graph has {n} vertices, {m} edges and {self.own_faces}, the outer "
            f"one included. We want no crossing, no cut disk, and {wanted}. Here is where we will "
            "end up: each vertex finds its place just by counting faces."
        )
        if not self.plan.convex:
            caption += " First, helper edges will cut these faces into more."
        return Frame("The goal", caption, [self.pictures.graph()])

    def helpers(self, _: Settings) -> Frame:
        caption = (
            "The method needs a 3-connected graph: one that stays connected without any two of "
            f"its vertices. So we add {counted(len(self.plan.helper_edges), 'helper edge')}. Each "
            f"cuts a face in two, which turns {self.own_faces} into {self.inner + 1} triangles, "
            "and from now on we count those. When the helpers go again the drawing stays valid, "
            "but its faces need not be convex."
        )
        legend = [LegendKey("dashed", FOCUS, "helper edge")]
        return Frame("Helper edges", caption, [self.pictures.triangulated()], legend)

    def peeling(self, k: int, _: Settings) -> Frame:
        group, names = self.wood.groups[k], self.problem.names
        caption = ""
        if not k:
            caption = "Pick a base edge AB. The rest of the outer face is the contour. "
        if len(group) > 1:
            chain = listed((quoted(names, v) for v in group), 5)
            caption += f"Peel off the chain {chain}, which is all that one face has on the contour"
            caption += " but for its ends. Each points"
        else:
            caption += f"Peel off {'' if k else 'C = '}{quoted(names, group[0])}. It points"
        caption += (
            " along the contour: in blue towards A, and in green towards B. Each remaining "
            "neighbour that has no red arrow yet points one at what has gone."
        )
        legend = [LegendKey("dot", FOCUS, "peeled now"), LegendKey("band", FOCUS_WASH, "contour")]
        title = f"Peeling: {k + 1} of {len(self.wood.groups)}"
        return self._frame(title, caption, self.pictures.peeling(k), [*legend, *_TREES])

    def tree(self, i: int, _: Settings) -> Frame:
        color, root = COLORS[i], ROOTS[i]
        target = "was peeled earlier" if root == "C" else "is beside it when it is peeled"
        caption = (
            f"Every vertex but {root} = {quoted(self.problem.names, self.wood.roots[i])} has one "
            f"{color} arrow, to a vertex that {target}. So the {color} arrows never go round in a "
            f"circle: they form a tree, in which every path leads to {root}."
        )
        return self._frame(f"The {color} tree", caption, self.pictures.trees([i]), [_TREES[i]])

    def trees(self, _: Settings) -> Frame:
        caption = (
            "Together the three trees are called a Schnyder wood. They use every edge, and "
            f"{counted(self.pictures.shared_edges(), 'edge')} in both directions. Going "
            "counterclockwise round any vertex, its own arrows come in the same order: blue, "
            "green, red."
        )
        return self._frame("Three trees", caption, self.pictures.trees(range(3)), _TREES)

    def regions(self, settings: Settings) -> Frame:
        knob = self._knob(settings)
        v = knob.value - 1
        helped = "" if self.plan.convex else ", which the dashed helper edges bound too,"
        caption = (
            f"From {quoted(self.problem.names, v)}, follow each colour to its root. The three "
            f"paths never meet again, so they cut the inner faces{helped} into three regions, one "
            "opposite each root. Count the green faces and the red ones: the next step has the "
            "answer. Slide to see another vertex."
        )
        keys = self._keys(f"opposite {root}" for root in ROOTS)
        return self._frame("Three regions", caption, self.pictures.regions(v), keys, knob)

    def counting(self, settings: Settings) -> Frame:
        knob = self._knob(settings)
        v = knob.value - 1
        x, y = self.pictures.pos[v]
        helped = "" if self.plan.convex else ", with the helper edges"
        caption = (
            f"The region opposite B has {counted(x, 'face')} and the one opposite C has {y}, so "
            f"{quoted(self.problem.names, v)} goes to ({x}, {y}). That is the whole rule. It puts "
            f"A at (0, 0), B at ({self.inner}, 0) and C at (0, {self.inner}), since the "
            f"region opposite a root itself has every inner face: {self.inner}{helped}."
        )
        regions = zip(ROOTS, self.pictures.regions_of(v), strict=True)
        keys = self._keys(f"opposite {root}: {len(region)}" for root, region in regions)
        return self._frame("Counting faces", caption, self.pictures.counts(v), keys, knob)

    def gap(self, _: Settings) -> Frame:
        assert self.found.gap is not None
        caption = (
            "A closest edge and vertex share a face. There, one of the three counts sets the "
            "vertex apart from the whole edge by at least 1. That is a distance of 1 in x or y, "
            "and of 0.707 in the third count, which runs diagonally. Here the tightest gap is "
            f"{rounded_down(self.found.gap.distance)}, and 0.5 is needed."
        )
        panels = checked_panels(self.found, self.problem.names, 1)
        return Frame("Why no disk is cut", caption, panels, CHECKED_LEGEND[1:])

    def result(self, _: Settings) -> Frame:
        faces = f"F = {self.inner + 1} faces"
        start = f"With {faces}"
        if not self.plan.convex:
            start = f"The helper edges go, which leaves {self.own_faces}. They made {faces}, so"
        caption = (
            f"{start} the drawing takes {self.found.size} grid points. "
            f"No two edges cross, and {self.found.verdict}. "
        )
        if self.plan.convex:
            caption += "Every face is convex, though a corner may be flat. "
        caption += "This construction is not the paper's, and its proof has not been reviewed."
        return Frame("The result", caption, [self.pictures.graph()])

    def _knob(self, settings: Settings) -> Knob:
        """It starts at the vertex whose smallest region is largest."""
        n, pos = self.problem.n, self.pictures.pos
        central = max(pos, key=lambda v: min(*pos[v], self.inner - sum(pos[v])))
        value = min(max(settings.get("vertex", central + 1), 1), n)
        stops = list(range(1, n + 1))
        return Knob("vertex", "Vertex", value, stops, lasting=True, names=self.problem.names)

    def _keys(self, texts: Iterable[str]) -> list[LegendKey]:
        both = zip(COLORS, texts, strict=True)
        return [LegendKey("band", SCHNYDER_WASHES[color], text) for color, text in both]

    def _frame(
        self, title: str, caption: str, panel: Panel, legend: Sequence[LegendKey], *knobs: Knob
    ) -> Frame:
        dashes = [] if self.plan.convex else [LegendKey("dashed", EDGE, "helper edge")]
        return Frame(title, caption, [panel], [*legend, *dashes], knobs)
