"""Frames follow their members, and edges their ends."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import ceil

from ..geometry.figure import Geometry
from ..geometry.frames import (
    PADDING,
    TITLE_INDENT,
    TITLE_MARGIN,
    FrameBox,
    Rect,
    around_point,
    grown,
    holds,
    overlap,
    span_of,
    span_of_boxes,
)
from ..geometry.predicates import Point

UNFITTED = FrameBox(0, 0, 1, 1)
"""Stands for a frame that is yet to be drawn round its members."""
_STILL = 0, 0
_OUTWARD = -1, -1, 1, 1


def refitted(
    geometry: Geometry, shifts: Mapping[int, Point], titles: Sequence[Point | None]
) -> Geometry:
    """With each frame round its members, some of which have moved by their `shifts`.

    A frame whose members have all moved alike goes with them. Any other follows them side by side.
    `titles` has the width and the height of each frame's title.
    """
    nesting, frames = geometry.nesting, list(geometry.frames)
    held: list[list[Rect]] = [[] for _ in frames]
    once: list[list[Rect]] = [[] for _ in frames]
    for v, f in nesting.homes.items():
        if geometry.footprints[v].takes_room:
            dx, dy = shifts.get(v, _STILL)
            held[f].append(box := box_of(geometry, v))
            once[f].append(shifted(box, (-dx, -dy)))
    for f, shift in reversed(list(enumerate(_frame_shifts(geometry, shifts)))):
        old, parent = frames[f], nesting.parents[f]
        if old == UNFITTED:
            beside = (parent is not None and held[parent]) or [span_of(geometry.points)]
            frames[f] = _frame_round(held[f] or [_spot_beside(span_of_boxes(beside))], titles[f])
        elif shift:
            frames[f] = following(shifted_frame(old, shift), held[f], held[f])
        else:
            frames[f] = following(old, once[f], held[f])
        if parent is not None:
            held[parent].append(frames[f])
            once[parent].append(frames[f] if old == UNFITTED else old)
    return with_frames(geometry, frames)


def with_frames(geometry: Geometry, frames: Sequence[FrameBox]) -> Geometry:
    """A vertex that is only its frame stands at the corner."""
    nesting, points = geometry.nesting, list(geometry.points)
    for v in nesting.bodiless:
        points[v] = frames[nesting.homes[v]].left, frames[nesting.homes[v]].top
    return replace(geometry, points=points, frames=frames)


def carried_edges(geometry: Geometry, shifts: Mapping[int, Point]) -> tuple[Geometry, set[int]]:
    """Bends and values go along if both ends have moved alike. Also gives the edges left behind."""
    bends, values, left = dict(geometry.bends), dict(geometry.values), set()
    for e in {*bends, *values}:
        shift, other = (shifts.get(v, _STILL) for v in geometry.edges[e])
        if shift != other:
            left.add(e)
        elif shift != _STILL:
            if e in bends:
                bends[e] = [(x + shift[0], y + shift[1]) for x, y in bends[e]]
            if e in values:
                values[e] = shifted(values[e], shift)
    return replace(geometry, bends=bends, values=values), left


def following(frame: FrameBox, once: Sequence[Rect], held: Sequence[Rect]) -> FrameBox:
    """The frame, whose contents were `once` and are now `held`.

    A side comes in as far as the contents have, and goes out when they would come too near.
    """
    if not held:
        return frame
    title, before, now = frame.title, span_of_boxes(once), span_of_boxes(held)
    covered = title and any(overlap(title, box) for box in held)
    if before == now and holds(frame, grown(now, 1)) and not covered:
        return frame
    size = title and (title[2] - title[0], title[3] - title[1])
    tight, sides = _frame_round(held, size), []
    for side, least, was, new, out in zip(frame, tight, before, now, _OUTWARD, strict=True):
        retreat = max(out * (was - new), 0)
        sides.append(out * max(out * side - retreat, out * least))
    left, bottom, right, top = sides
    if not title:
        return FrameBox.of((left, bottom, right, top))
    across = min(max(0, left + TITLE_INDENT - title[0]), right - TITLE_INDENT - title[2])
    if title[0] - frame.left <= TITLE_INDENT:  # A title in the corner stays there.
        across = left - frame.left
    up = top - TITLE_MARGIN - title[3]
    return FrameBox.of((left, bottom, right, top), shifted(title, (across, up)))


def box_of(geometry: Geometry, v: int) -> Rect:
    shape = geometry.footprints[v]
    return around_point(geometry.points[v], ceil(shape.across), ceil(shape.up))


def shifted(box: Rect, shift: Point) -> Rect:
    return box[0] + shift[0], box[1] + shift[1], box[2] + shift[0], box[3] + shift[1]


def shifted_frame(frame: FrameBox, shift: Point) -> FrameBox:
    return FrameBox.of(shifted(frame, shift), frame.title and shifted(frame.title, shift))


def _frame_shifts(geometry: Geometry, shifts: Mapping[int, Point]) -> list[Point | None]:
    """For each frame, how all in it have moved, if alike. An empty one goes with its parent."""
    nesting = geometry.nesting
    bodies: list[set[Point]] = [set() for _ in geometry.frames]
    corners: list[set[Point]] = [set() for _ in geometry.frames]
    for v in nesting.homes:
        for f in nesting.around(v):
            (corners if v in nesting.bodiless else bodies)[f].add(shifts.get(v, _STILL))
    common: list[Point | None] = []
    for f, parent in enumerate(nesting.parents):
        own = bodies[f] or corners[f] or {_STILL if parent is None else common[parent] or _STILL}
        common.append(own.pop() if len(own) == 1 else None)
    return common


def _spot_beside(box: Rect) -> Rect:
    return around_point((box[2] + 4 * PADDING, box[3]), 1, 1)


def _frame_round(boxes: Sequence[Rect], title: Point | None) -> FrameBox:
    left, bottom, right, top = grown(span_of_boxes(boxes), PADDING)
    if title is None:
        return FrameBox.of((left, bottom, right, top))
    width, height = title
    x, y = left + TITLE_INDENT, top - PADDING + TITLE_MARGIN
    box = left, bottom, max(right, x + width + TITLE_INDENT), y + height + TITLE_MARGIN
    return FrameBox.of(box, (x, y, x + width, y + height))
