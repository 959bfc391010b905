"""A drag that routes edges, beside a drag in an earlier site, which only judges straight ones.

Both sites are open in one Chromium, and take turns with the same moves. The graphs are the small
Mermaid files of DISKLINK_CORPUS, and those of `interaction` with 100 vertices.
"""

import argparse
from pathlib import Path
from random import Random
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

import disklink_py as dl
from tests.benchmarks.interaction import graphs_of_100
from tests.benchmarks.pasting import small_mermaid_texts
from tests.browser import harness
from tests.browser.driver import Driver, placed, text_of

DRAGS, MOVES = 2, 5
# From the pointer's move to the verdict, which comes with the routes, and to the frame after it.
STOPWATCH = """() => {
    let start, resolve = () => {};
    window.nextLap = () => { window.lap = new Promise(own => { resolve = own; }); };
    addEventListener("pointermove", ({timeStamp}) => { start = timeStamp; }, {capture: true});
    new MutationObserver(() => {
        const [from, answer, done] = [start, performance.now(), resolve];
        requestAnimationFrame(() => done([answer - from, performance.now() - from]));
    }).observe(document.querySelector("#bounds"), {childList: true});
}"""


def drag(app, vertex, other):
    """The times of each move on the way from a vertex to just short of another."""
    page, laps = app.page, []
    way = [app.between(vertex, other, (i + 1) / (MOVES + 2)) for i in range(MOVES + 1)]
    page.mouse.move(*app.centre(vertex))
    page.mouse.down()
    start = app.pos[vertex]
    for spot in way:
        before = app.pos[vertex]
        page.evaluate("nextLap()")
        page.mouse.move(*spot)
        page.wait_for_timeout(120)
        if app.pos[vertex] != before:
            lap = page.evaluate("lap")
            laps += [lap] * (before != start)  # Taking hold rewrites the verdict too.
    page.mouse.up()
    app.settle().press("Control+z")
    return laps


def compare(apps, texts, show):
    """All laps on each site. `show(app, text, routes)` brings up a graph."""
    chance, laps = Random(1), ([], [])
    for text in texts:
        for app, routes in zip(apps, (True, False), strict=True):
            show(app, text, routes)
        frames = dl.parse(text).graph.get("frames", ())
        shared = sorted(apps[0].pos.keys() & apps[1].pos.keys() - set(frames))
        assert apps[0].work["bends"] is not None
        for _ in range(DRAGS):
            pair = chance.sample(shared, 2)
            for app, own in zip(apps, laps, strict=True):
                own += drag(app, *pair)
    return laps


def pasted(app, text, _):
    app.write(text)


def with_disks(app, text, routes):
    pos = dl.draw(dl.parse(text), effort="quick").pos
    app.open(placed(text, pos, bends=[] if routes else None))


def report(name, laps):
    for end, what in (1, "frame"), (0, "verdict"):
        ours, theirs = ([lap[end] for lap in own] for own in laps)
        cells = (f"{median(t):.0f} ms, {quantiles(t, n=10)[-1]:.0f} ms" for t in (ours, theirs))
        ratio = median(ours) / median(theirs)
        print(f"| {name}, {len(ours)} moves | {what} | {' | '.join(cells)} | {ratio:.2f} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", type=Path, help="the folder of the earlier built site")
    with (
        harness.Host(parser.parse_args().earlier) as earlier,
        harness.Host(harness.SITE) as site,
        sync_playwright() as playwright,
        harness.launch(playwright) as browser,
        harness.watched_page(browser, site.url) as ours,
        harness.watched_page(browser, earlier.url) as theirs,
    ):
        apps = Driver(ours).visit(site.url), Driver(theirs).visit(earlier.url)
        for app in apps:
            app.page.wait_for_timeout(2000)
            app.page.evaluate(STOPWATCH)
        print("| | Up to the | Routed: median, 9th decile | Earlier | Ratio of medians |")
        print("|---|---|---|---|---|")
        report("Small Mermaid files", compare(apps, small_mermaid_texts(), pasted))
        report("100 disks", compare(apps, map(text_of, graphs_of_100()), with_disks))


if __name__ == "__main__":
    main()
