"""Chooses the embedding of a connected planar graph, block by block.

A drawing can never be better than its embedding. The largest block comes first, and each other
block goes outside its parent if it can, or else into the parent's roomiest face.
"""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import tau
from random import Random
from typing import Any

import networkx as nx

from ....graphs.embedding import Dart, Rotation, face_of_dart, faces
from ...work import Work
from .block import embed_block

_FLIP_WORK = 12_000
"""Vertices looked at while trying flips. The blocks of a small graph share this."""
_SMALL_GRAPH = 100
"""Beyond this many vertices, the work grows in proportion."""
_BLOCKS_A_SLICE = 64
"""Some milliseconds between two pauses. A large block also pauses by itself."""


@dataclass
class _Block:
    vertices: list[int]
    exit: int | None = None
    """The cut vertex towards the largest block."""
    children: dict[int, list[_Block]] = field(default_factory=dict)
    size: int = 0
    """Its vertices and all that hang from them, without `exit`."""
    opening: list[int] = field(default_factory=list)
    """Its part of the rotation at `exit`, from the outer face round to the outer face."""


def choose_embedding(
    rotation: Rotation, guide: Sequence[complex], rng: Random
) -> Work[tuple[list[list[int]], Dart]]:
    """A better rotation system and a dart of its outer face.

    Blocks in the same corner are ordered as in `guide`, a sketch that may have crossings.
    """
    result: list[list[int]] = [[] for _ in rotation]
    blocks = _block_tree(rotation)
    for done, block in enumerate(reversed(blocks)):
        if done % _BLOCKS_A_SLICE == 0:
            yield
        vertices = block.vertices
        index = {v: i for i, v in enumerate(vertices)}
        weight = [1 + sum(child.size for child in block.children.get(v, ())) for v in vertices]
        block.size = sum(weight) - 1
        own: Rotation = [[1], [0]]
        if len(vertices) > 2:
            own = [[index[u] for u in rotation[v] if u in index] for v in vertices]
        exit = None if block.exit is None else index[block.exit]
        budget = _FLIP_WORK * len(vertices) // min(len(rotation), _SMALL_GRAPH)
        own, outer = yield from embed_block(own, weight, exit, rng, budget)
        rings = _with_children(block, own, outer, guide)
        for v, ring in zip(vertices, rings, strict=True):
            if v == block.exit:
                cut = ring.index(vertices[outer[outer.index(index[v]) - 1]]) + 1
                block.opening = ring[cut:] + ring[:cut]
            else:
                result[v] = ring
    return result, (vertices[outer[0]], vertices[outer[1]])


def _block_tree(rotation: Rotation) -> list[_Block]:
    """The blocks, each after its parent."""
    graph: nx.Graph[int] = nx.Graph((u, v) for u, ring in enumerate(rotation) for v in ring)
    parts: Iterable[Any] = nx.biconnected_components(graph)
    blocks = [_Block(sorted(part)) for part in parts]
    blocks_at: list[list[_Block]] = [[] for _ in rotation]
    for block in blocks:
        for v in block.vertices:
            blocks_at[v].append(block)
    ordered = [max(blocks, key=lambda block: len(block.vertices))]
    for block in ordered:
        for v in block.vertices:
            if v != block.exit and len(blocks_at[v]) > 1:
                block.children[v] = [child for child in blocks_at[v] if child is not block]
                for child in block.children[v]:
                    child.exit = v
                ordered += block.children[v]
    return ordered


def _with_children(
    block: _Block, own: Rotation, outer: list[int], guide: Sequence[complex]
) -> list[list[int]]:
    """The rotation at each of the block's vertices, with its child blocks set into corners."""
    vertices = block.vertices
    walks = faces(own)
    face_of = face_of_dart(walks)
    outside = face_of[outer[0], outer[1]]
    filled = [0] * len(walks)
    rings = []
    for i, v in enumerate(vertices):
        corners: dict[int, list[_Block]] = {u: [] for u in own[i]}
        for child in sorted(block.children.get(v, ()), key=lambda child: -child.size):
            room = {
                u: (f == outside, len(walks[f]) ** 2 / (filled[f] + child.size))
                for u in own[i]
                for f in [face_of[u, i]]
            }
            roomiest = max(room, key=room.__getitem__)
            filled[face_of[roomiest, i]] += child.size
            corners[roomiest].append(child)
        ring = []
        for u, children in corners.items():
            ring.append(vertices[u])
            start = cmath.phase(guide[vertices[u]] - guide[v])
            turns = [(start - cmath.phase(guide[c.opening[0]] - guide[v])) % tau for c in children]
            for k in sorted(range(len(children)), key=turns.__getitem__):
                ring += children[k].opening
        rings.append(ring)
    return rings
