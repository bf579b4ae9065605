"""The report of the last release and of this code, loaded in Chromium turn about."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, sync_playwright

from benchmarks.release import CHECKOUT, RELEASE, released

ROUNDS = 5
# From the start of navigation until the page is drawn in its own fonts.
MEASURE = """async () => {
    await document.fonts.ready;
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    return [performance.now() / 1000, document.documentElement.scrollHeight];
}"""


def written(code: Path, folder: Path) -> Path:
    command = [sys.executable, "-m", "seqalloc", "report", str(folder)]
    subprocess.check_output(command, cwd=code, env={**os.environ, "PYTHONPATH": str(code)})
    return folder / "index.html"


def load(browser: Browser, report: Path) -> tuple[float, float, int]:
    """Wall time, the processor time of the page's thread, and the height."""
    page = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True)
    page.goto(report.parent.as_uri())  # The tab's own start is no part of either page.
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})
    page.goto(report.as_uri(), timeout=0)
    seconds, height = page.evaluate(MEASURE)
    metrics = {m["name"]: m["value"] for m in session.send("Performance.getMetrics")["metrics"]}
    page.close()
    return seconds, metrics["TaskDuration"], height


def compare(before: Path, after: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        rounds = [(load(browser, before), load(browser, after)) for _ in range(ROUNDS)]
    old, new = (
        [median(values) for values in zip(*loads, strict=True)]
        for loads in zip(*rounds, strict=True)
    )
    print("| Report | Load time | Processor time | Height as it opens |\n|---|--:|--:|--:|")
    for name, (wall, processor, height) in ((RELEASE, old), ("this", new)):
        print(f"| {name} | {wall:.2f} s | {processor:.2f} s | {height:,} px |")
    print("| ratio |", *(f"{a / b:.2f} |" for a, b in zip(new, old, strict=True)))


def main() -> None:
    with released() as code, TemporaryDirectory() as folder:
        compare(written(code, Path(folder, "before")), written(CHECKOUT, Path(folder, "after")))


if __name__ == "__main__":
    main()
