from fractions import Fraction
from itertools import combinations
from math import cos, pi, sin
from random import Random

import pytest

import disklink_py as dl
from disklink_py.geometry.checker import cut_footprints, overlaps
from disklink_py.geometry.figure import Geometry
from disklink_py.geometry.footprints import Box, Ellipse, disk, meet
from tests import judge

ORIGIN = 0, 0


@pytest.mark.parametrize("seed", range(40))
def test_the_check_finds_just_what_the_judge_finds(seed):
    rng = Random(seed)
    n, side = rng.randint(3, 25), rng.choice([8, 20, 60])
    points = rng.sample([(x, y) for x in range(side) for y in range(side)], n)
    sizes = [(rng.randint(1, 7), rng.randint(1, 3))[:: (-1) ** seed] for _ in points]
    edges = rng.sample(list(combinations(range(n), 2)), n)
    geometry = Geometry(points, edges, [Box(*size) for size in sizes])
    found = [("overlap", *pair) for pair in overlaps(geometry)]
    found += [("cut", edges[e], w) for e, w in cut_footprints(geometry)]
    assert sorted(found) == sorted(judge.box_faults(edges, dict(enumerate(points)), sizes))


def test_touching_is_legal():
    box = Box(4, 2)
    assert not box.is_entered((-9, 2), (9, 2), ORIGIN)
    assert not box.is_entered((0, 4), (8, 0), ORIGIN)  # through the corner
    assert box.is_entered((0, 3), (8, 0), ORIGIN)
    assert box.is_entered((3, 1), (3, 1), ORIGIN)
    assert not meet(ORIGIN, box, (8, 1), box)
    assert not meet(ORIGIN, box, (1, 4), box)
    assert meet(ORIGIN, box, (7, 3), box)
    assert not meet(ORIGIN, box, (7, 6), disk(5))
    assert meet(ORIGIN, disk(5), (7, 5), box)


def test_an_ellipse_leaves_its_corners_free():
    ellipse = Ellipse(40, 10)
    assert ellipse.is_entered((39, -20), (39, 20), ORIGIN)
    assert not ellipse.is_entered((40, -20), (40, 20), ORIGIN)
    assert not ellipse.is_entered((30, 12), (45, 2), ORIGIN)
    assert Box(40, 10).is_entered((30, 12), (45, 2), ORIGIN)
    assert meet(ORIGIN, ellipse, (79, 0), ellipse)
    assert not meet(ORIGIN, ellipse, (70, 15), ellipse)
    assert meet(ORIGIN, ellipse, (44, 0), Box(5, 5))
    assert not meet(ORIGIN, ellipse, (42, 13), Box(5, 5))


def test_an_ellipse_may_have_any_fractions_for_its_size():
    ellipse = Ellipse(Fraction(7, 2), Fraction(4, 3))
    assert [ellipse.is_entered((x, -5), (x, 5), (1, 1)) for x in (4, 5)] == [True, False]
    assert [ellipse.is_entered((-5, y), (5, y), (1, 1)) for y in (2, 3)] == [True, False]


def test_ellipses_of_unlike_proportions_may_touch():
    wide, high = Ellipse(9, 2), Ellipse(1, 6)
    assert [meet(ORIGIN, wide, (x, 0), high) for x in (0, 9, 10, 11)] == [True, True, False, False]
    assert [meet(ORIGIN, wide, (0, y), high) for y in (7, 8, 9)] == [True, False, False]
    assert [meet(ORIGIN, disk(2), (3, y), disk(3)) for y in (3, 4)] == [True, False]


def test_ellipses_meet_unless_some_direction_parts_them():
    rng, met = Random(0), 0
    ways = [(cos(i * pi / 800), sin(i * pi / 800)) for i in range(401)]
    for _ in range(400):
        sizes = [(rng.randint(1, 30), rng.randint(1, 30)) for _ in range(2)]
        dx, dy = (rng.randint(0, sizes[0][i] + sizes[1][i]) for i in (0, 1))
        gap = max(
            dx * x + dy * y - sum(((w * x) ** 2 + (h * y) ** 2) ** 0.5 for w, h in sizes)
            for x, y in ways
        )
        if abs(gap) > 0.02:
            assert meet(ORIGIN, Ellipse(*sizes[0]), (dx, -dy), Ellipse(*sizes[1])) == (gap < 0)
            met += gap < 0
    assert 200 < met < 350


def test_a_file_whose_thin_ellipses_cross_near_their_tips_is_not_valid():
    text = 'graph { a [pos="0,0",width=4,height=0.3]; b [pos="120,-120",width=0.3,height=4] }'
    assert [fault.kind for fault in dl.check(dl.parse(text)).violations] == ["overlap"]


def test_a_footprint_without_area_meets_nothing():
    for empty in (Box(0, 0), Box(3, 0), Ellipse(0, 3), disk(0)):
        assert not empty.is_entered((-1, -1), (1, 1), ORIGIN)
        assert not meet(ORIGIN, empty, ORIGIN, Box(3, 3))
        assert not meet(ORIGIN, Box(3, 3), ORIGIN, empty)


def test_a_box_meets_an_ellipse_that_barely_reaches_its_side():
    assert meet(ORIGIN, Box(5, 5), (2, 7), Ellipse(1, 3))
    assert meet(ORIGIN, Box(5, 5), (7, 2), Ellipse(3, 1))


def test_tiny_ellipses_on_one_point_meet():
    first, second = Ellipse(Fraction(1, 9), Fraction(1, 7)), disk(Fraction(1, 5))
    assert meet(ORIGIN, first, ORIGIN, second)
    assert not meet(ORIGIN, first, (1, 0), second)


@pytest.mark.parametrize("turn", [1, -1])
def test_flat_footprints_overlap_along_their_length(turn):
    flat = Box(*(2, Fraction(1, 2))[::turn])
    assert list(overlaps(Geometry([ORIGIN, (3, 0)[::turn]], [], [flat] * 2))) == [(0, 1)]
