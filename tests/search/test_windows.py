"""The list of faults is exact, move after move, and the masks nearly so."""

from fractions import Fraction
from random import Random

import networkx as nx
import pytest

from disklink_py.geometry.checker import cut_footprints, overlaps
from disklink_py.geometry.figure import Geometry
from disklink_py.problem import Problem
from disklink_py.search.windows import masks
from disklink_py.search.windows.obstacles import obstacles
from disklink_py.search.windows.placement import Placement
from disklink_py.search.work import at_once

GRAPH = nx.gnm_random_graph(30, 70, seed=1)


def scattered(radius, side, rng):
    problem = Problem([""] * len(GRAPH), list(GRAPH.edges), Fraction(radius))
    placement = Placement(problem, side, masks.GREATEST_REACH, apart=False)
    for v in GRAPH:
        placement.put(v, anywhere(side, rng))
    return placement


def anywhere(side, rng):
    return complex(rng.randrange(side) - side // 3, rng.randrange(side) - side // 3)


@pytest.mark.parametrize(("radius", "side"), [("1/2", 9), ("1/2", 90), ("0.9", 400), ("2", 60)])
def test_its_faults_are_those_of_the_checker(radius, side):
    rng = Random(side)
    placement, seen = scattered(radius, side, rng), 0
    edges = placement.problem.edges
    for _ in range(60):
        v, centre = rng.randrange(len(GRAPH)), anywhere(side, rng)
        spot = centre + rng.choice(masks.OFFSETS[: side * side])
        near = placement.vicinity(v, centre, masks.GREATEST_REACH)
        placement.move(v, spot, placement.faults_on(spot, near))
        points = placement.points
        geometry = Geometry.of_disks(points, edges, Fraction(radius))
        close = {frozenset(pair) for pair in overlaps(geometry)}
        assert {frozenset(fault) for fault in placement.faults if len(fault) == 2} == close
        # An edge whose ends share a point cuts only disks that overlap theirs.
        cut = [(*edges[e], w) for e, w in cut_footprints(geometry)]
        expected = {(frozenset((a, b)), w) for a, b, w in cut if points[a] != points[b]}
        listed = [fault for fault in placement.faults if len(fault) == 3]
        assert {(frozenset((a, b)), w) for a, b, w in listed} == expected
        seen += len(expected)
    assert seen > 60


@pytest.mark.parametrize(("radius", "side"), [("1/2", 70), ("0.9", 200), ("2", 300)])
def test_the_masks_are_right_about_nearly_every_point(radius, side):
    rng, table = Random(side), at_once(masks.half_planes())
    placement, verdicts = scattered(radius, side, rng), []
    for v in range(12):
        near = placement.vicinity(v, placement.spots[v], masks.GREATEST_REACH)
        found = obstacles(placement, near, table)
        for offset in rng.sample(masks.OFFSETS, 80):
            expected = any(mask & masks.BIT_AT[offset] for mask, _, _ in found)
            verdicts.append((expected, bool(placement.faults_on(near.centre + offset, near))))
    assert sum(expected != is_at_fault for expected, is_at_fault in verdicts) < 0.06 * len(verdicts)
    assert min(verdicts.count((True, True)), verdicts.count((False, False))) > 0.1 * len(verdicts)


def test_a_box_is_cut_out_exactly():
    mask = masks.in_box(at_once(masks.half_planes()), -3 + 0j, 40 + 5j)
    inside = [z for z in masks.OFFSETS if z.real >= -3 and 0 <= z.imag <= 5]
    assert [z for z in masks.OFFSETS if mask & masks.BIT_AT[z]] == inside
