"""`check` follows the edges that DOT, GraphML and GML files draw."""

import subprocess

import pytest

from disklink_py import check, draw, parse
from tests.corpus import CORPUS, needs_corpus
from tests.formats.sketches import notes
from tests.formats.writers.test_writers import needs_neato

OVER = "20,0 60,120 140,120 180,0"
"""Its top is at (100, 90)."""


def cuts(graph):
    report = check(parse(graph) if isinstance(graph, str) else graph)
    return [("".join(v.edge), *v.vertices) for v in report.violations]


def dot(*splines, c='pos="100,0"', more=""):
    """Edges from a at (0, 0) to b at (200, 0). Vertices are boxes, 36 points each way."""
    edges = "".join(f'a -> b [pos="{spline}"];' for spline in splines)
    return f"""digraph {{ bb="0,0,200,200"; node [shape=box, width=0.5, height=0.5];
    a [pos="0,0"]; b [pos="200,0"]; c [{c}]; {edges} {more} }}"""


@pytest.mark.parametrize(
    ("y", "is_cut"), [(0, False), (100, True), (107.999, True), (108, False), (115, False)]
)
def test_the_curve_decides_and_not_its_chord_or_its_control_points(y, is_cut):
    assert cuts(dot(OVER, c=f'pos="100,{y}"')) == [("ab", "c")] * is_cut


def test_a_curve_that_only_touches_at_a_third_of_its_way_is_too_close_to_call():
    report = check(parse(dot("20,0 60,81 140,0 180,0", c='pos="70,54"')))
    assert report.valid
    assert "the edge 'a' - 'b' enters the box of 'c' is too close to call." in report.notes[-1]
    twin = 'd [pos="70,54"]'
    twice = check(parse(dot("20,0 60,81 140,0 180,0", c='pos="70,54"', more=twin)))
    assert "too close to call, and so is 1 more such case." in twice.notes[-1]
    assert "too close" not in " ".join(check(parse(dot(OVER, c='pos="100,108"'))).notes)


@pytest.mark.parametrize(
    "spline",
    [
        "e,180,0 20,0 30,0 40,0 50,0",
        "s,20,0 e,180,0 150,0 155,0 160,0 170,0",
        f"{OVER};20,0 50,0 150,0 180,0",
        "20 , 0 30,9 40,9 50,0 \\\n70,0 150,0 180,0",
    ],
)
def test_arrowheads_and_all_splines_count(spline):
    assert cuts(dot(spline)) == [("ab", "c")]


def test_the_gap_between_two_splines_is_no_edge():
    assert cuts(dot("20,0 30,0 40,0 50,0;150,0 160,0 170,0 180,0")) == []


def test_each_parallel_edge_counts_though_repeats_still_merge():
    through = "20,0 50,0 150,0 180,0"
    graph = parse(dot(OVER, through, through.replace("50,0", "50,1")))
    assert "Merged 2 repeated edges" in notes(graph)
    assert graph.edges["a", "b"].keys() == {"head", "drawn_as"}
    assert cuts(graph) == cuts(dot(OVER, more="b -> a")) == [("ab", "c")]


def test_a_loop_counts():
    assert cuts(dot(more='a -> a [pos="18,9 150,9 150,-9 18,-9"]')) == [("aa", "c")]


@pytest.mark.parametrize(
    ("c", "more"),
    [
        ('pos="100,0"', "concentrate=true; b -> a"),
        ('pos="100,0"', 'b -> a [style=invis, pos="180,0 150,0 50,0 20,0"]'),
        ('pos="100,90", style=invis', ""),
    ],
)
def test_what_graphviz_does_not_paint_is_no_violation(c, more):
    assert cuts(dot(OVER, c=c, more=more)) == []


@pytest.mark.parametrize(
    ("look", "inset", "is_cut"),
    [
        ("shape=box", 2, True),
        ("style=rounded", 2, False),
        ("style=rounded", 5, True),
        ("shape=Mrecord", 2, False),
        ("shape=diamond", 7, False),
        ("shape=diamond", 12, True),
        ("shape=triangle", 11, False),
    ],
)
def test_an_edge_may_pass_where_an_outline_leaves_its_corner_free(look, inset, is_cut):
    x, y = 82 + inset, 18 - inset
    diagonal = " ".join(f"{x + step},{y + step}" for step in (-30, -10, 10, 30))
    assert cuts(dot(diagonal, c=f'pos="100,0", {look}')) == [("ab", "c")] * is_cut


@pytest.mark.parametrize(("at", "is_valid"), [(33, True), (26, False)])
def test_rounded_boxes_may_share_a_corner(at, is_valid):
    text = dot(OVER, c=f'pos="{at},-{at}", style=rounded', more="a [style=rounded]")
    assert check(parse(text)).valid is is_valid


def test_the_figures_are_about_the_curves():
    mirrored = 'd [pos="0,180"]; e [pos="200,180"]; d -> e [pos="20,180 60,0 140,0 180,180"]'
    report = check(parse(dot(OVER, c='pos="100,-30"', more=mirrored)))
    assert (report.crossings, report.bent_edges, report.rectangle_of_influence) == (1, 2, False)
    assert report.tightest == (("d", "e"), "c")
    assert report.resolution == pytest.approx(75, abs=0.19)
    assert "within 0.19 of its curves" in report.notes[-1]
    assert check(parse(dot(OVER))).height == 91


def test_curves_that_cross_in_their_middles_cross():
    other = 'd [pos="0,99"]; d -> c [pos="20,90 100,90 100,10 180,10"]'
    assert check(parse(dot("20,10 100,10 100,90 180,90", c='pos="200,99"', more=other))).crossings


def test_straight_splines_are_no_bends():
    graph = parse(dot("e,182,0 18,0 60,0 120,0 172,0", c='pos="100,70"'))
    assert (check(graph).bent_edges, check(graph).rectangle_of_influence) == (0, True)
    assert draw(graph, "convex").notes == []


@pytest.mark.parametrize("spline", ["1,2 3,4", "1,2 3,4 5,6 x,8", "e,1,2", ";"])
def test_a_spline_that_makes_no_sense_is_straight_with_a_note(spline):
    graph = parse(dot(spline))
    assert cuts(graph) == [("ab", "c")]
    assert "make no sense, as on line 2" in notes(graph)


def test_other_positions_or_bends_set_the_files_edges_aside():
    graph = parse(dot(OVER))
    assert check(graph, radius=20).valid
    assert not check(graph, dict(graph.nodes(data="pos"))).valid
    assert not check(graph, bends={}).valid
    graph.nodes["b"]["pos"] = (300, 0)
    assert cuts(graph) == [("ab", "c")]
    assert "Took 1 edge as straight, since an end has been moved." in check(graph).notes


def test_a_vertex_without_a_place_leaves_the_other_edges_followed():
    graph = parse(dot(OVER).replace("a [", "z -> a; a [", 1))
    assert [v.kind for v in check(graph).violations] == ["missing"]


def laid_out(text, *flags):
    done = subprocess.run(["dot", "-Tdot", *flags], input=text, capture_output=True, check=True)
    return parse(done.stdout)


@needs_neato
@pytest.mark.parametrize("flag", ["-Nshape=Mrecord", "-Gconcentrate=true", "-Gsplines=ortho"])
def test_dots_own_drawing_is_valid(flag):
    graph = laid_out(b"digraph { a -> b -> c -> d -> a -> d; a -> c -> c; e -> {b c d d} }", flag)
    assert check(graph).valid
    assert not check(graph, bends={}).valid


@needs_neato
@needs_corpus
def test_dots_drawing_of_unix_is_valid():
    graph = laid_out((CORPUS / "dot" / "unix.gv").read_bytes())
    assert check(graph).valid


PLACES = {"a": (0, 0), "b": (200, 0), "c": (100, 10), "d": (200, 90)}
"""With y pointing down. Each is a box 40 wide and 40 high."""


def graphml(*edges, ports="", more=""):
    nodes = "".join(
        f'<node id="{name}"><data><y:Geometry x="{x - 20}" y="{y - 20}" width="40" height="40"/>'
        f"</data>{ports}</node>"
        for name, (x, y) in PLACES.items()
    )
    return f"<graphml><graph>{nodes}{more}{''.join(edges)}</graph></graphml>"


def yed(*bends, ends="ab", ports="", style="PolyLineEdge", more=""):
    points = "".join(f'<y:Point x="{x}" y="{y}"/>' for x, y in bends)
    line = f"<y:{style}><y:Path {ports}>{points}</y:Path>{more}</y:{style}>"
    return f'<edge source="{ends[0]}" target="{ends[1]}"><data>{line}</data></edge>'


def gml(*points, ends="ab", look="", more="", nodes=""):
    nodes += "".join(
        f'node [ id "{name}" graphics [ x {x} y {y} w 40 h 40 ] ] '
        for name, (x, y) in PLACES.items()
    )
    line = "".join(f"point [ x {x} y {y} ] " for x, y in points)
    edge = f'source "{ends[0]}" target "{ends[1]}" graphics [ {look} Line [ {line}] ] {more}'
    return f"graph [ {nodes} edge [ {edge} ] ]"


LIVE_PORTS = (
    '<port name="top"><data><x:Static Member="y:FreeNodePortLocationModel.NodeTopAnchored"/>'
    '</data></port><port name="high"><data>'
    '<y:FreeNodePortLocationModelParameter Ratio="0.5,0.1"/></data></port>'
)


@pytest.mark.parametrize(
    ("text", "is_cut"),
    [
        (graphml(yed()), True),
        (graphml(yed((100, -20))), False),
        (graphml(yed((100, 20))), True),
        (graphml(yed((190, -40), (10, -40), ends="ba")), False),
        (graphml(yed((100, -20)), yed()), True),
        (graphml(yed(ports='sx="20" sy="-10" tx="-20" ty="-10"')), False),
        (graphml(yed(ports='sy="10" ty="10"')), True),
        (graphml(yed(more='<y:Bend Location="100,-20"/>')), False),
        (
            graphml(
                '<edge source="a" target="b" sourceport="top" targetport="high"/>', ports=LIVE_PORTS
            ),
            False,
        ),
        (gml((0, 0), (100, -20), (200, 0)), False),
        (gml((0, 0), (100, 20), (200, 0)), True),
        (gml((100, -20)), False),
        (gml((20, -15), (180, -15)), False),
        (gml(more="edgeAnchor [ ySource -0.5 yTarget -0.5 ]"), False),
        (gml(more="edgeAnchor [ ySource -0.4 yTarget -0.4 ]"), True),
    ],
    ids=lambda value: str(value)[:5],
)
def test_bends_and_ports(text, is_cut):
    assert cuts(text) == [("ab", "c")] * is_cut


def test_the_edges_of_a_bus_share_their_way():
    bus = graphml(yed((0, 50), (200, 50)), yed((0, 50), (200, 50), ends="ad"))
    report = check(parse(bus))
    assert (report.valid, report.crossings, report.resolution) == (True, 0, 40)


def test_an_edge_to_a_group_ends_at_its_frame():
    box = '<y:Geometry x="70" y="-30" width="200" height="60"/>'
    frame = f'<node id="g"><data>{box}</data><graph/></node>'
    assert cuts(graphml(yed(ends="ag"), more=frame)) == []
    assert cuts(graphml(yed((10, 80), (210, 80), ends="ag"), more=frame)) == [("ag", "d")]
    group = 'node [ id "g" isGroup 1 graphics [ x 170 y 0 w 200 h 60 ] ] '
    graph = parse(gml(ends="ag", nodes=group))
    assert graph.edges["a", "g"]["drawn_as"][0].pieces == (((0, 0), (70, 0)),)


@pytest.mark.parametrize(
    ("text", "is_exact"),
    [
        (graphml(yed((100, -40), more='<y:BendStyle smoothed="false"/>')), True),
        (graphml(yed((100, -40), more='<y:BendStyle smoothed="true"/>')), False),
        (graphml(yed((100, -40), style="SplineEdge")), False),
        (graphml(yed(style="BezierEdge")), True),
        (graphml(yed(style="ArcEdge", more='<y:Arc height="50"/>')), False),
        (gml((100, -40), look='type "quadCurve"'), False),
        (gml((100, -40), look="smoothBends 1"), False),
    ],
    ids=lambda value: str(value)[:5],
)
def test_a_style_that_is_not_followed_exactly_is_noted(text, is_exact):
    assert ("not exact for 1 edge" not in " ".join(check(parse(text)).notes)) is is_exact


@pytest.mark.parametrize("text", [graphml(yed(("x", 3))), gml((100, '"far"'))], ids=["yed", "gml"])
def test_a_bend_that_makes_no_sense_is_noted(text):
    assert "make no sense" in notes(parse(text))


@pytest.mark.parametrize(
    "text", [dot(OVER), graphml(yed((100, -40))), gml((100, -40))], ids=["dot", "yed", "gml"]
)
def test_a_new_drawing_says_once_that_the_bends_are_gone(text):
    assert sum("bends" in note for note in draw(parse(text), "convex").notes) == 1
