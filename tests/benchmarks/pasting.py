"""From a paste to the finished picture, beside Mermaid's own render in the same Chromium.

It takes the small Mermaid files of DISKLINK_CORPUS, and the two sides take turns. Each round loads
both pages anew, so no file is drawn twice by one. Mermaid comes from npm, into `.cache/`.
"""

import argparse
import tarfile
from statistics import median

from playwright.sync_api import sync_playwright

import disklink_py as dl
from builder.system import CACHE, run, step, tool
from tests.browser import harness
from tests.browser.driver import Driver
from tests.corpus import CORPUS

MERMAID = "11.17.2"
LARGE = 80
"""Vertices."""
WARM_UP = "flowchart TD\n subgraph s\n a -->|b| c{d}\n end", "stateDiagram-v2\n [*] --> a : b"
"""For Mermaid, whose first render of each kind sets it up. Our page has only its own warm-up."""
# Up to the frame that shows the last picture.
PASTE = """text => new Promise(resolve => {
    const status = document.querySelector("#status");
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const observer = new MutationObserver(() => {
        if (status.dataset.state === "working") return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - start));
    });
    observer.observe(status, {attributeFilter: ["data-state"]});
    const start = performance.now();
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
})"""
# Only the call: showing its picture is not counted.
RENDER = """async text => {
    const start = performance.now();
    const {svg} = await mermaid.render(`drawing${window.count = (window.count ?? 0) + 1}`, text);
    const time = performance.now() - start;
    document.body.innerHTML = svg;
    await new Promise(requestAnimationFrame);
    return time;
}"""


def small_mermaid_texts():
    texts = (path.read_text(encoding="utf-8") for path in sorted(CORPUS.glob("today/*.mmd")))
    return [text for text in texts if len(dl.parse(text)) < LARGE]


def mermaid_script():
    folder = CACHE / "mermaid"
    folder.mkdir(parents=True, exist_ok=True)
    with step(folder, "npm", MERMAID.encode()) as needed:
        if needed:
            run(tool("npm"), "pack", f"mermaid@{MERMAID}", cwd=folder)
    with tarfile.open(folder / f"mermaid-{MERMAID}.tgz") as package:
        return package.extractfile("package/dist/mermaid.min.js").read().decode()


def one_round(browser, url, script, texts):
    """For each text, our milliseconds and Mermaid's."""
    with harness.watched_page(browser, url) as page, browser.new_context() as context:
        app, peer = Driver(page).visit(url), context.new_page()
        peer.add_script_tag(content=script)
        peer.evaluate("mermaid.initialize({startOnLoad: false})")
        for text in WARM_UP:
            peer.evaluate(RENDER, text)
        page.wait_for_timeout(3000)
        for text in texts:
            app.editor.press("Control+a")
            ours = page.evaluate(PASTE, text)
            assert app.settle().verdict.startswith("Valid")
            page.wait_for_timeout(100)
            yield ours, peer.evaluate(RENDER, text)
            page.wait_for_timeout(100)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    rounds, script, texts = parser.parse_args().rounds, mermaid_script(), small_mermaid_texts()
    with (
        sync_playwright() as playwright,
        harness.Host(harness.SITE) as site,
        harness.launch(playwright) as browser,
    ):
        laps = [list(one_round(browser, site.url, script, texts)) for _ in range(rounds)]
    ours, theirs = (
        [median(lap[side] for lap in own) for own in zip(*laps, strict=True)] for side in (0, 1)
    )
    print(f"| {len(texts)} files | Median | Worst |\n|---|---|---|")
    for name, times in ("DiskLink", ours), (f"Mermaid {MERMAID}", theirs):
        print(f"| {name} | {median(times):.0f} ms | {max(times):.0f} ms |")
    by_file = median(a / b for a, b in zip(ours, theirs, strict=True))
    print(f"\nRatio of the medians: {median(ours) / median(theirs):.2f} (target 1.5)")
    print(f"Median of each file's ratio: {by_file:.2f}")


if __name__ == "__main__":
    main()
