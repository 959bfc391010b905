"""The incremental test agrees with the brute-force judge, move after move."""

from fractions import Fraction
from random import Random

import networkx as nx
import pytest

from disklink_py.geometry.predicates import orientation
from disklink_py.problem import Problem
from disklink_py.search.grid.board import Board
from disklink_py.search.work import at_once
from tests import judge


def board_of(graph, width, height, radius, rng):
    problem = Problem([str(v) for v in graph], list(graph.edges), Fraction(radius))
    points = [(rng.randrange(width), rng.randrange(height)) for _ in graph]
    return filled(Board(problem, points, width, height, apart=False))


def filled(board):
    at_once(board.fill())
    return board


def move_at_random(board, rng, counter):
    v = rng.randrange(len(board.cells))
    cell = rng.randrange(board.height) * board.stride + rng.randrange(board.width)
    board.move(v, cell, board.claims(v), counter)


@pytest.mark.parametrize("radius", ["1/10", "1/2", "0.7", "1", "5/2"])
def test_it_finds_victims_exactly_when_the_judge_finds_faults(radius):
    rng, graph = Random(radius), nx.cycle_graph(5)
    side = 4 + int(8 * Fraction(radius))
    board, seen = board_of(graph, side, side - 1, radius, rng), set()
    for _ in range(300):
        move_at_random(board, rng, None)
        faulty = bool(judge.faults(graph.edges, dict(enumerate(board.points)), Fraction(radius)))
        assert bool(board.victims()) == faulty
        seen.add(faulty)
    assert seen == {True, False}


def test_it_counts_crossings_as_the_judge_does():
    rng, graph = Random(1), nx.gnm_random_graph(9, 16, seed=1)
    board, compared = board_of(graph, 60, 45, "1/2", rng), 0
    ((_, counter, _),) = board.groups(range(9))
    for _ in range(150):
        move_at_random(board, rng, counter)
        points = board.points
        others = ((u, v, w) for u, v in graph.edges for w in graph if w not in (u, v))
        if all(orientation(points[u], points[v], points[w]) for u, v, w in others):
            compared += 1
            expected = judge.crossings(graph.edges, dict(enumerate(points)))
            assert sum(at_once(board.crossings_at(range(9))).values()) == 4 * expected
    assert compared > 50


def test_tiles_of_a_large_board_miss_no_crossing():
    rng, graph = Random(2), nx.convert_node_labels_to_integers(nx.grid_2d_graph(17, 17))
    problem = Problem([""] * len(graph), list(graph.edges), Fraction(1, 1000))
    points = [
        (50 * (v // 17) + rng.randrange(90), 50 * (v % 17) + rng.randrange(90)) for v in graph
    ]
    board = filled(Board(problem, points, 900, 900, apart=False))
    assert not board.victims()
    assert len(list(board.groups(range(len(graph))))) > 1
    expected = judge.crossings(graph.edges, dict(enumerate(points)))
    assert sum(at_once(board.crossings_at(range(len(graph)))).values()) == 4 * expected > 0
