"""The Lessons tab."""

import re

import pytest
from playwright.sync_api import expect

import disklink_py as dl
from builder.system import ROOT
from disklink_py.lessons import LESSONS, lesson, slide
from tests.browser.driver import PRISM, unpack
from tests.browser.lessons.classroom import EXAMPLES, Classroom
from tests.browser.page.test_quality import serious_violations

PLAN = (ROOT / "docs/teaching.md").read_text("utf-8")
LINKS = dict(re.findall(r"^\[(\w+)\]: http://127.0.0.1:8000/(#v1\.\S+)$", PLAN, re.MULTILINE))


def test_each_lesson_walks_to_its_textbook_drawing_in_the_single_file(from_disk):
    room, graph = Classroom(from_disk), dl.parse(PRISM)
    room.lesson("planar", PRISM)
    for name, topic in LESSONS.items():
        captions, steps = room.press(topic.title).walk(), lesson(name, graph)
        assert len(set(captions)) == len(steps)
        assert room.step == steps[-1].name
        assert room.page.inner_text(".theorem") == topic.theorem
        if topic.draws_the_graph:
            start = steps[0].frame({}).panels[0].pos if name == "stretch" else {}
            pos = dict(zip(graph, start.values(), strict=False)) or None
            textbook = dl.draw(graph, name, textbook=True, pos=pos)
            assert room.points() == dict(enumerate(textbook.pos.values()))
        else:
            assert room.count(".screen .series circle") >= 8


def test_the_single_file_has_the_challenge(from_disk):
    Classroom(from_disk).win()


def test_buttons_keys_slider_and_play_go_through_the_steps(room):
    room.lesson("planar", EXAMPLES["dodecahedron"])
    assert room.press("Next").press("Next").press("Back").step == "helpers"
    assert room.key("End").key("ArrowLeft").step == "trees"
    assert room.key("Home").key("PageDown").step == "helpers"
    room.root.get_by_role("slider", name="Step").fill("55")
    assert room.rest().step == "place-20"
    room.root.get_by_role("button", name="Play").click()
    expect(room.root.get_by_role("button", name="Pause")).to_be_visible()
    expect(room.root).to_have_attribute("data-step", "result")
    expect(room.root.get_by_role("button", name="Play")).to_be_visible()
    room.editor.press("ArrowLeft")
    assert room.rest().step == "result"


def test_a_link_opens_the_same_step_with_the_same_knobs(room):
    room.lesson("planar", EXAMPLES["icosahedron"], "shift-12")
    room.page.get_by_role("switch").check()
    room.rest().press("Next")
    room.page.click("#copy-link")
    link, shown = room.page.evaluate("navigator.clipboard.readText()"), room.points()
    room.lesson("convex", PRISM).follow(link[link.index("#") :]).settle().rest()
    assert (room.step, room.points()) == ("place-12", shown)
    assert room.count("figure:last-child .violations circle") > 0


def test_a_damaged_activity_opens_the_first_step(room):
    for activity in "text", {"lesson": "constructor", "step": 5, "set": {"classical": "x"}}:
        assert room.enter("lessons", PRISM, activity=activity).step == "graph"


def test_sliders_clear_the_cut_disks_and_marks_jump_to_their_factors(room):
    room.lesson("stretch", EXAMPLES["fan"], "disks").page.focus("#knob-y")
    cut = [room.count(".screen .violations circle")]
    cut += [room.key("ArrowRight").count(".screen .violations circle") for _ in range(2)]
    assert (cut, room.step) == ([3, 1, 0], "disks")
    room.press("x factor: lemma 2").press("y factor: lemma 8")
    assert room.page.inner_text(".lead h2") == "The lemma's factors"
    assert room.press("Next").count(".screen .violations circle") == 1


@pytest.mark.parametrize(("motion", "glides"), [("no-preference", True), ("reduce", False)])
def test_vertices_glide_unless_motion_is_reduced(room, motion, glides):
    room.lesson("planar", PRISM, "contour-5").page.emulate_media(reduced_motion=motion)
    room.page.evaluate(
        """() => {
            window.seen = new Set();
            const note = () => seen.add(document.querySelector(
                ".screen .vertices circle:nth-child(2)").getAttribute("cx"));
            const everything = {subtree: true, childList: true, attributes: true};
            new MutationObserver(note).observe(document.querySelector(".screen"), everything);
            note();
        }"""
    )
    room.press("Next")
    expect(room.page.locator(".screen :is(.moving, .leaving)")).to_have_count(0)
    places = [float(x) for x in room.page.evaluate("[...seen]")]
    assert places == sorted(places)
    assert len(set(places)) > 2 if glides else len(places) == 2


def test_a_frame_downloads_as_the_command_writes_it(room):
    frame = lesson("planar", dl.parse(PRISM))[5].frame({"classical": 1})
    room.lesson("planar", PRISM, "shift-4", classical=1)
    for title, ending in ("SVG", "svg"), ("TikZ", "tex"):
        name, content = room.download(f"Download this frame as {title}")
        assert name == f"planar-06-shift-4.{ending}"
        assert content.decode() == slide.write(frame, title.lower())


def test_the_headers_download_gives_the_frame(room):
    frame = lesson("faces", dl.parse(PRISM))[1].frame({})
    room.lesson("faces", PRISM, "peel-1")
    with room.page.expect_download() as event:
        room.page.click("#download")
    assert event.value.suggested_filename == "faces-02-peel-1.svg"
    assert event.value.path().read_text("utf-8") == slide.write(frame, "svg")


def test_the_drawing_only_link_gives_the_frame(room):
    room.lesson("planar", PRISM, "shift-4", classical=1).page.click("#share")
    field = room.page.locator("#share-embed")
    expect(field).to_have_value(re.compile(r"#v\d.{1000}"))  # Once it carries its picture.
    link = field.input_value()
    room.page.keyboard.press("Escape")
    room.follow(link[link.index("#") :])
    title = room.page.locator("svg text:visible", has_text="v₄: the shift")
    expect(title).to_be_visible()
    room.page.mouse.click(600, 300)
    room.rest()
    expect(title).to_be_visible()
    assert "Classical shifts" in room.root.text_content()
    assert serious_violations(room.page) == []
    onward = room.root.get_by_role("link", name="Open this lesson").get_attribute("href")
    assert room.follow(onward).settle().rest().step == "shift-4"


@pytest.mark.parametrize("mode", ["draw", "lessons"])
def test_the_clickers_keys_work_after_a_link_is_pasted(room, mode):
    room.open({"text": PRISM, "mode": mode, "method": "coloring"})
    room.page.evaluate("link => navigator.clipboard.writeText(link)", LINKS["planar"])
    room.editor.press("Control+a")
    room.page.keyboard.press("Control+v")
    expect(room.page.locator(".caption")).to_contain_text("has 9 vertices")
    assert room.settle().rest().key("PageDown").step == "helpers"
    room.page.keyboard.press("Space")
    expect(room.root.get_by_role("button", name="Pause")).to_be_visible()
    room.page.keyboard.press("Space")
    assert room.work["text"] == unpack(LINKS["planar"])["text"]


def test_convex_keeps_the_least_radius_from_the_class_until_its_step(room):
    room.lesson("convex", EXAMPLES["k10"])
    for _ in range(2):
        assert "least 5" not in room.root.inner_text()
        room.press("Next")
    assert "least 5" in room.root.inner_text()


def test_a_slow_step_shows_a_sign_of_work(room):
    busy = room.lesson("star", PRISM, "triangles").page.locator(".busy")
    expect(busy).to_be_hidden()
    room.page.evaluate(
        """() => {
            const {postMessage} = Worker.prototype;
            const held = [];
            Worker.prototype.postMessage = function (...message) { held.push([this, message]); };
            window.release = () => {
                Worker.prototype.postMessage = postMessage;
                for (const [worker, message] of held) worker.postMessage(...message);
            };
        }"""
    )
    try:
        room.page.keyboard.press("End")
        expect(busy).to_be_visible()
    finally:
        room.page.evaluate("release()")
    assert room.rest().step == "plot"
    expect(busy).to_be_hidden()


def test_a_lesson_follows_the_text_says_why_not_and_offers_an_example(room):
    room.lesson("planar", PRISM, "place-5").write(EXAMPLES["k5"]).rest("refused")
    assert "needs a planar graph" in room.root.inner_text()
    room.root.get_by_role("button", name="Use an example").click()
    room.rest()
    assert (room.step, room.work["text"]) == ("place-5", EXAMPLES["icosahedron"])
    room.press("Convex").choose("#examples", "k10").rest()
    assert (room.step, len(room.points())) == ("polygon", 10)
    room.lesson("convex", "".join(f"v{i} v{i + 1}\n" for i in range(500)), state="refused")
    assert "up to 500 vertices" in room.root.inner_text()


def test_zooming_keeps_the_new_vertex_in_view(room):
    room.lesson("planar", EXAMPLES["mesh"], "shift-90").press("Zoom in").press("Zoom in")
    expect(room.press("Next").page.locator(".screen .focus")).to_be_in_viewport()
    assert room.page.locator(".port svg").bounding_box()["width"] > 3000


def test_the_plans_links_open_what_they_name(room):
    assert LINKS.keys() == set(re.findall(r"\]\[(\w+)\]", PLAN)) != set()
    for link in LINKS.values():
        work = unpack(link)
        room.open(work | {"effort": "quick"}).rest()
        assert room.page.get_attribute("html", "data-mode") == work["mode"]
        if work["mode"] == "lessons":
            chosen = room.page.inner_text(".topics [aria-pressed=true]")
            assert chosen == LESSONS[work["activity"]["lesson"]].title
            assert room.step == work["activity"]["step"]
