"""The table of lessons, which the command and the page read."""

from __future__ import annotations

from dataclasses import dataclass

from ..options import one_of


@dataclass(frozen=True)
class Topic:
    """A lesson. Its code is the function `steps` in the module `topics.name`."""

    name: str
    title: str
    theorem: str
    """What it proves, by the paper's number. Every frame shows this."""
    example: str
    """The page's example that shows it well."""
    draws_the_graph: bool = True
    """Whether it ends in the textbook drawing of the method of the same name."""


LESSONS: dict[str, Topic] = {
    topic.name: topic
    for topic in (
        Topic(
            "planar",
            "Planar",
            "Theorem 10: a planar graph fits in (3n − 7) × ⌈(3n − 7)/2⌉ without crossings",
            "icosahedron",
        ),
        Topic(
            "stretch",
            "Stretching",
            "Theorem 2: any W × H grid drawing stretches to clear its disks in 2WH × 2WH",
            "fan",
        ),
        Topic(
            "bandwidth",
            "Bandwidth",
            "Theorem 5: a graph of bandwidth b fits in O(bn) × O(b²)",
            "band",
        ),
        Topic(
            "coloring",
            "Colouring",
            "Corollary 3: a k-colourable graph fits in O(kn) × O(kn)",
            "petersen",
        ),
        Topic(
            "convex",
            "Convex",
            "Theorem 6: a convex drawing of a complete graph takes O(n²) × O(n²), which is sharp",
            "k10",
        ),
        Topic(
            "star",
            "Star",
            "Theorem 7: every straight-line drawing of a star needs an area of Ω(n²)",
            "star",
            draws_the_graph=False,
        ),
        Topic(
            "faces",
            "Faces",
            "Beyond the paper: a 3-connected planar graph with F faces is convex in F × F",
            "dodecahedron",
        ),
        Topic(
            "onebend",
            "One bend",
            "Beyond the paper: with one bend per edge, any graph fits in (n + 1)²",
            "bent",
            draws_the_graph=False,
        ),
    )
}


def topic_named(name: str) -> Topic:
    return LESSONS[one_of(LESSONS, name, "lesson")]
