"""Reviewing in a real browser: the wait for the next candidate, on a large catalog with a long log.

    python -m benchmarks.review [--candidates 1000000] [--labels 10000]

A wait is the time from a label's key to the next card being painted. It is measured for a reviewer
who takes a second over each, and for one who presses the next key at once.
"""

import argparse
import shutil
import statistics
import subprocess
from pathlib import Path

import sqlalchemy as sa
from playwright.sync_api import Page, sync_playwright

from benchmarks.site import COMMAND, DETAILED, build, own_home, time_each
from shortlist.catalog.db import database

_LABEL = """
    INSERT INTO store.labels (run, candidate, met, duration, mock, label, author)
    SELECT run, name, met, duration, true, (ARRAY['real', 'noise'])[1 + id % 2], 'benchmark'
    FROM store.triggers WHERE run = 'r0' AND snr < 8 ORDER BY hashfloat8(met) LIMIT :count"""
_WAIT = """() => new Promise((done) => {
    const root = document.getElementById("review"), next = String(Number(root.dataset.shown) + 1);
    const began = performance.now();
    new MutationObserver((_, watcher) => {
        if (root.dataset.shown !== next) return;
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - began)));
    }).observe(root, {attributes: true});
    document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "u", bubbles: true}));
})"""


def waits(page: Page, pause: int) -> list[float]:
    """Milliseconds for each of 20 candidates, with ``pause`` ms spent looking at each."""
    found = []
    for _ in range(20):
        page.wait_for_timeout(pause)
        found.append(page.evaluate(_WAIT))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--candidates", type=int, default=1_000_000)
    parser.add_argument("--labels", type=int, default=10_000)
    parser.add_argument("--keep", type=Path, help="a folder that keeps the database for next time")
    options = parser.parse_args()
    with own_home(options.keep and options.keep.absolute()) as folder:
        if not (folder / "mock").exists():
            build(options.candidates, folder)
        with database.engine().begin() as connection:
            held = connection.scalar(sa.text("SELECT count(*) FROM labels"))
            connection.execute(sa.text(_LABEL), {"count": max(options.labels - held, 0)})
        database.refresh_statistics(database.engine())
        command = [*COMMAND, "serve", "--port", "0"]
        with (
            subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
            sync_playwright() as playwright,
        ):
            try:
                assert server.stdout is not None
                site, link = (server.stdout.readline().split()[-1] for _ in range(2))
                page = playwright.chromium.launch(
                    executable_path=shutil.which("chromium")
                ).new_page()
                page.goto(link)
                page.goto(f"{site}review/?run=r0&label=none&page_size={DETAILED}")
                page.wait_for_selector("#review[data-shown]")
                for title, pause in (("A second each", 1000), ("With no pause", 0)):
                    times = waits(page, pause)
                    print(
                        f"{title}: median {statistics.median(times):.0f} ms, most {max(times):.0f}"
                    )
                queries = ("", "?label=real", "?label=none", "?preset=publish")
                pages = {f"/candidates/{query}": [f"candidates/{query}"] for query in queries}
                time_each(site, pages | {"/review/": ["review/"], "/": [""]})
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
