"""How fast the page answers in Chromium: a first picture, a drag's verdict, and panning."""

import statistics
import tempfile
import time
from pathlib import Path

import networkx as nx
from playwright.sync_api import sync_playwright

import disklink_py as dl
from builder import distribution
from tests.browser import harness
from tests.browser.driver import Driver, placed, text_of

# All times are taken inside the page, up to the frame that shows the change.
STOPWATCH = """([event, watched]) => {
    window.stopwatch?.abort();
    window.stopwatch = new AbortController();
    window.laps = [];
    let start;
    const {signal} = stopwatch;
    addEventListener(event, ({timeStamp}) => { start = timeStamp; }, {capture: true, signal});
    const observer = new MutationObserver(() => {
        const from = start;
        requestAnimationFrame(() => laps.push(performance.now() - from));
    });
    observer.observe(document.querySelector(watched), {childList: true});
    signal.onabort = () => observer.disconnect();
}"""
# Pans for 120 frames, by the mouse or as most viewers do, and returns each frame's duration.
PAN = """async (byMouse) => {
    const frame = document.querySelector("#drawing");
    const box = frame.querySelector("svg").viewBox.baseVal;
    const {left, top} = frame.getBoundingClientRect();
    const mouse = (type, i) => byMouse && frame.dispatchEvent(new MouseEvent(type, {
        bubbles: true, view: window, buttons: 1, clientX: left + 2 + i, clientY: top + 2 + i / 2,
    }));
    const times = [];
    mouse("mousedown", 0);
    for (let i = 0; i <= 120; i++) {
        times.push(await new Promise(requestAnimationFrame));
        if (byMouse) mouse("mousemove", i);
        else box.x += box.width / 900;
    }
    mouse("mouseup", 120);
    return times.slice(1).map((time, i) => time - times[i]);
}"""


def graphs_of_100():
    mesh = nx.triangular_lattice_graph(9, 18)
    return [
        nx.connected_watts_strogatz_graph(100, 4, 0.1, seed=1),
        nx.convert_node_labels_to_integers(mesh),
        nx.random_labeled_tree(100, seed=1),
        nx.barabasi_albert_graph(100, 2, seed=1),
        nx.random_regular_graph(3, 100, seed=1),
    ]


def first_picture(app, text):
    """Milliseconds from pasting a text to each picture of it."""
    app.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    app.editor.press("Control+a")
    app.page.evaluate(STOPWATCH, ["paste", "#drawing .sheet"])
    app.editor.press("Control+v")
    app.settle().page.wait_for_timeout(100)
    assert app.faults(text) == []
    return app.page.evaluate("laps")


def drag_verdicts(app):
    """Milliseconds from the pointer's move to the verdict, with one vertex put on 12 others."""
    dragged, first, *others = list(app.pos)[::7][:14]
    targets = [app.centre(vertex) for vertex in others]
    app.hold_at(dragged, *app.centre(first))
    app.page.wait_for_timeout(300)
    app.page.evaluate(STOPWATCH, ["pointermove", "#bounds"])
    for count, target in enumerate(targets, 1):
        app.page.mouse.move(*target)
        app.page.wait_for_function("count => laps.length >= count", arg=count, polling=100)
    laps = app.page.evaluate("laps")
    app.page.mouse.up()
    app.settle()
    return laps


def on_cpython(text, pos):
    """The same two pieces of work in the library, in milliseconds."""
    start = time.perf_counter()
    graph = dl.parse(text)
    dl.Job(graph).best().to_svg()
    middle = time.perf_counter()
    assert dl.check(graph, pos).violations
    return 1000 * (middle - start), 1000 * (time.perf_counter() - middle)


def panning(app):
    graph = nx.grid_2d_graph(50, 40)
    pos = {f"v{i}": (2 * x, 2 * y) for i, (x, y) in enumerate(graph)}
    graph.add_edges_from(((x, y), (x + 1, y + 1)) for x in range(49) for y in range(39))
    app.open(placed(text_of(nx.convert_node_labels_to_integers(graph)), pos))
    app.page.wait_for_timeout(1000)
    before = app.centre("v0")[0]
    frames = app.page.evaluate(PAN, True)
    assert app.centre("v0")[0] > before + 100
    return frames, app.page.evaluate(PAN, False)


def row(what, times, target, peer, peer_times):
    print(
        f"| {what} | {statistics.median(times):.0f} ms | {max(times):.0f} ms | {target} "
        f"| {peer}: {statistics.median(peer_times):.0f} ms |"
    )


def main():
    with tempfile.TemporaryDirectory() as out, sync_playwright() as playwright:
        distribution.build(Path(out), site_only=True)
        with (
            harness.Host(Path(out) / "site") as site,
            harness.launch(playwright) as browser,
            harness.watched_page(browser, site.url, permissions=["clipboard-write"]) as page,
        ):
            app = Driver(page).visit(site.url)
            page.wait_for_timeout(2000)
            pictures, verdicts, library = [], [], []
            for text in map(text_of, graphs_of_100()):
                pictures.append(first_picture(app, text))
                verdicts += drag_verdicts(app)
                library.append(on_cpython(text, app.pos))
            ours, plain = panning(app)

    firsts, checks = zip(*library, strict=True)
    print("| | Median | Worst | Target | Beside it (median) |\n|---|---|---|---|---|")
    row("First picture, 100 vertices", [p[0] for p in pictures], "300 ms", "CPython", firsts)
    row("Verdict in a drag, 100 vertices", verdicts, "50 ms", "check on CPython", checks)
    row("Frame of a pan, 2,000 vertices", ours, "17 ms", "moving the viewBox", plain)
    final, count = statistics.median(p[-1] for p in pictures), statistics.median(map(len, pictures))
    print(f"\nIn the median, the search ended after {final / 1000:.1f} s and {count} pictures.")


if __name__ == "__main__":
    main()
