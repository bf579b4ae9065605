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


def load(browser: Browser, report: Path) -> tuple[float, int]:
    page = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True)
    page.goto(report.as_uri(), timeout=0)
    seconds, height = page.evaluate(MEASURE)
    page.close()
    return seconds, height


def compare(before: Path, after: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        rounds = [(load(browser, before), load(browser, after)) for _ in range(ROUNDS)]
    print("| Report | Height as it opens | Load time |\n|---|--:|--:|")
    times = [median(seconds for seconds, _ in loads) for loads in zip(*rounds, strict=True)]
    for name, seconds, (_, height) in zip((RELEASE, "this"), times, rounds[0], strict=True):
        print(f"| {name} | {height:,} px | {seconds:.2f} s |")
    print(f"| ratio | | {times[1] / times[0]:.2f} |")


def main() -> None:
    with released() as code, TemporaryDirectory() as folder:
        compare(written(code, Path(folder, "before")), written(CHECKOUT, Path(folder, "after")))


if __name__ == "__main__":
    main()
