"""Subdivision agrees with the curve's own points, and flattening keeps near the curve."""

import random
from math import dist, sqrt

import pytest

from disklink_py.geometry.curves import bulge, curve_enters, flattened, leeway
from disklink_py.geometry.footprints import Box, Ellipse
from disklink_py.geometry.predicates import squared_distance


def random_curve(rng, reach):
    return [(rng.randint(-reach, reach), rng.randint(-reach, reach)) for _ in range(4)]


def along(curve, count):
    for t in (i / count for i in range(count + 1)):
        weights = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
        yield tuple(sum(w * p[i] for w, p in zip(weights, curve, strict=True)) for i in (0, 1))


@pytest.mark.parametrize("kind", [Box, Ellipse])
def test_the_verdict_is_that_of_points_along_the_curve(kind):
    rng, verdicts = random.Random(1), []
    for _ in range(60):
        curve, w, h = random_curve(rng, 60), rng.randint(5, 30), rng.randint(5, 30)
        scaled = ((abs(x - 3) / w, abs(y + 4) / h) for x, y in along(curve, 200))
        least = min(max(p) if kind is Box else dist(p, (0, 0)) for p in scaled)
        if not 1 <= least < 1.1:  # Otherwise the curve may enter between two of the points.
            verdicts.append(curve_enters(curve, kind(w, h), (3, -4)))
            assert verdicts[-1] is (least < 1)
    assert 10 < sum(verdicts) < len(verdicts) - 10


def test_a_small_footprint_that_no_line_between_control_points_meets():
    assert curve_enters([(0, 0), (0, 400), (400, 400), (400, 0)], Box(2, 2), (200, 300))


def test_a_curve_keeps_near_its_chord_and_its_flattened_form():
    def gap(a, b, point):
        above, below = squared_distance(a, b, point)
        return sqrt(above / below)

    rng = random.Random(2)
    for _ in range(10):
        curve = random_curve(rng, 10**6)
        line = flattened(curve)
        assert (line[0], line[-1]) == (curve[0], curve[3])
        for point in along(curve, 20):
            assert gap(curve[0], curve[3], point) <= bulge(curve)
            assert min(map(gap, line, line[1:], [point] * len(line))) <= leeway(curve) + 2
