from fractions import Fraction

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.model import simple_graph
from disklink_py.sizes import ARROW, UNITS_PER_EM, box_sizes, edge_rooms, edge_spreads

HALF = Fraction(1, 2)


def test_boxes_are_tight_and_hold_the_disk():
    graph = nx.empty_graph(["7", "42", "Catalogue service", "Read the whole form twice"])
    sizes = list(box_sizes(graph, HALF).values())
    assert sizes[:2] == [(3, 3), (3, 3)]
    assert [down for _, down in sizes[2:]] == [3, 5]
    assert min(map(min, box_sizes(graph, Fraction(17, 2)).values())) == 9


def test_a_double_outline_has_room_all_round():
    plain, double = box_sizes(
        dl.parse("graph { same; sane [label=same, peripheries=2] }"), HALF
    ).values()
    assert double == (plain[0] + 1, plain[1] + 1)


@pytest.mark.parametrize(
    ("edges", "heads"), [("a -> b", 1), ("a -> b [dir=both]", 2), ("a -> b; b -> a", 2)]
)
def test_an_edge_shows_all_its_arrowheads_and_some_line(edges, heads):
    (room,) = edge_rooms(dl.parse(f"digraph {{ {edges} }}"))
    assert heads * ARROW * UNITS_PER_EM + 1 <= room.visible <= 3 * heads


def test_a_route_has_more_room_to_its_sides_for_each_further_edge_and_for_values():
    graph = dl.parse("digraph { a -> b; c -> d [label=yes]; e -> f; f -> e }")
    plain, valued, double = edge_spreads(graph, HALF, in_boxes=True)
    assert plain == 0 < min(valued, double)
    assert (
        edge_spreads(graph, HALF, False)[2] * 4
        == edge_spreads(graph, Fraction(2), False)[2]
        < double
    )


def test_loops_get_their_room_across_the_flow():
    graph = simple_graph([("a", "a")])
    across, down = box_sizes(graph, HALF, "down")["a"]
    assert across > 2 * 3 > down
    assert box_sizes(graph, HALF, "right")["a"] == (down, across)


def test_edges_ask_only_for_what_is_painted():
    def room(*edges):
        return edge_rooms(simple_graph(nx.MultiDiGraph(edges)))[0]

    plain, valued = room((0, 1)), room((0, 1, {"label": "maybe"}))
    assert (plain.spread, plain.value) == (0, None)
    assert valued.value[0] > valued.value[1] > 0 < valued.tip
    assert room((0, 1), (1, 0)).spread > 0
    assert room((0, 1), (1, 0)).visible > plain.visible
    assert room((0, 1, {"weight": 1}), (1, 2, {"weight": 1})) == plain
    assert room((0, 1), (1, 0, {"invisible": True, "label": "unseen"})) == plain
