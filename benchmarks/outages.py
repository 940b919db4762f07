"""Take a run's workers or its archive away, and compare its rows with an undisturbed run's.

python -m benchmarks.outages

Each part is one command that is never restarted. `limits` runs the manual's worker commands.
"""

import argparse
import shutil
import subprocess
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from unittest import mock

import psutil
from sqlalchemy import text

from benchmarks import clusters
from benchmarks.run_tools import archive_path, command, differences, scratch_home, stored_rows
from shortlist.catalog.db.database import engine
from shortlist.search.data.archive import layout
from shortlist.search.data.times import HOUR, met_to_iso, segment_index
from shortlist.search.mock.dataset import write_mock
from shortlist.search.mock.orbit import MOCK_START

PARTS = ("pool", "idle", "archive", "deadly", "limits")
FIRST = segment_index(MOCK_START)

# Loaded into each worker, so that one hour ends the process as a crash would.
_DEADLY = """
import os, signal
from shortlist.catalog.runs import task
from shortlist.search.job import run_job
task.run_job = lambda job: os.kill(os.getpid(), signal.SIGKILL) if job.index == {} else run_job(job)
"""


class _Archive(SimpleHTTPRequestHandler):
    is_down = False

    def do_GET(self) -> None:
        if _Archive.is_down:
            self.send_error(503)
        else:
            with suppress(ConnectionError):  # a look at an archive reads only a file's start
                super().do_GET()

    def log_message(self, *arguments: Any) -> None:
        pass


@dataclass(frozen=True)
class Search:
    name: str
    process: subprocess.Popen
    log: Path

    def await_hours(self, count: int) -> None:
        while len(_states(self.name)) < count:
            if self.process.poll() is not None:
                raise SystemExit(f"The search ended too soon:\n{self.log.read_text()}")
            time.sleep(0.1)

    def outcome(self, reference: str | None = "calm") -> str:
        verdict = f"status {self.process.wait()}, hours {' '.join(_states(self.name))}"
        if reference:
            rows = stored_rows(engine(), reference)
            found = differences(rows, stored_rows(engine(), self.name))
            same = f"the same rows ({len(rows['triggers'])} triggers)"
            verdict += f", DIFFERS in {found}" if found else f", {same}"
        return verdict + f", {self.log.read_text().count('Traceback')} tracebacks"


def _states(run: str) -> list[str]:
    query = text("SELECT state FROM segments WHERE run = :run ORDER BY segment")
    with engine().connect() as connection:
        return list(connection.scalars(query, {"run": run}))


@contextmanager
def _search(home: Path, name: str, arguments: Sequence[object]) -> Iterator[Search]:
    shutil.rmtree(home / "downloads", ignore_errors=True)
    log = home / f"{name}.log"
    with log.open("w") as output:
        words = command("search", *arguments, "--run", name)
        process = subprocess.Popen(words, stdout=output, stderr=output)
    try:
        yield Search(name, process, log)
    finally:
        process.kill()
        process.wait()


def _status(name: str) -> str:
    """The lines that `shortlist status` has for a run."""
    said = subprocess.run(command("status"), capture_output=True, text=True, check=True).stdout
    return said.partition(f"\n{name}:\n")[2].partition("\n\n")[0]


def _publish(data: Path, root: Path) -> None:
    for file in data.glob("glg_*"):
        target = root / archive_path(file.name)
        target.parent.mkdir(parents=True, exist_ok=True)
        file.rename(target)


def _pool(home: Path, arguments: Sequence[object]) -> None:
    with _search(home, "pool", [*arguments, "--workers", 2]) as search:
        search.await_hours(1)
        parent = psutil.Process(search.process.pid)
        for _ in range(3):  # the second and third time, while their successors start
            while len(victims := clusters.spawned_workers(parent)) < 2:
                time.sleep(0.02)
            clusters.kill(victims)
            psutil.wait_procs(victims, timeout=5)
        print(f"All local workers killed at once, three times: {search.outcome()}")


def _idle(home: Path, arguments: Sequence[object], seconds: float) -> None:
    words = [*clusters.compose_command("worker"), "--nworkers", "2"]
    with (
        clusters.scheduler() as address,
        _search(home, "idle", [*arguments, "--scheduler", address]) as search,
    ):
        with clusters.workers(words, address, home):
            search.await_hours(1)
        time.sleep(seconds)
        print(_status("idle"))
        with clusters.workers(words, address, home):
            print(f"All workers killed, and none for {seconds:g} s: {search.outcome()}")


def _archive(home: Path, arguments: Sequence[object], seconds: float) -> None:
    with _search(home, "archive", [*arguments, "--workers", 2]) as search:
        search.await_hours(1)
        _Archive.is_down = True
        # Otherwise so short a run would have had all its files by now.
        for file in (home / "downloads").glob("*glg_*.gz"):
            file.unlink(missing_ok=True)
        time.sleep(seconds)
        print(_status("archive"))
        _Archive.is_down = False
        print(f"The archive answers 503 for {seconds:g} s: {search.outcome()}")


def _deadly(home: Path, arguments: Sequence[object]) -> None:
    (home / "deadly.py").write_text(_DEADLY.format(FIRST + 1))
    words = [*clusters.compose_command("worker"), "--preload", str(home / "deadly.py")]
    with (
        clusters.scheduler() as address,
        clusters.workers([*words, "--nworkers", "2"], address, home),
        _search(home, "deadly", [*arguments, "--scheduler", address]) as search,
    ):
        print(f"{layout.hour_of(FIRST + 1):%H:%M} kills every worker: {search.outcome(None)}")


def _limits(home: Path) -> None:
    data = home / "full"
    write_mock(data, 2 * HOUR, 1, 4)
    commands = clusters.documented_workers()
    commands["no --memory-limit"] = ["dask", "worker", "tcp://", "--nthreads", "1"]
    for number, (place, words) in enumerate(commands.items()):
        with (
            clusters.scheduler() as address,
            clusters.workers(words, address, home) as parent,
            _search(home, f"limit-{number}", [data, "--scheduler", address]) as search,
        ):
            peak = 0
            while search.process.poll() is None:
                for worker in clusters.spawned_workers(parent):
                    peak = max(peak, _resident(worker))
                time.sleep(0.05)
            lines = search.log.read_text().splitlines()
            deaths = sum("is gone" in line for line in lines)
            print(f"{place}: {search.outcome(None)}, {deaths} deaths, peak {peak / 1e9:.2f} GB")
            print(*(f"  {line}" for line in lines if line.startswith("Error")), flush=True)


def _resident(process: psutil.Process) -> int:
    try:
        return int(process.memory_info().rss)
    except psutil.NoSuchProcess:
        return 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=int, default=8)
    parser.add_argument("--detectors", type=int, default=3)
    parser.add_argument("--idle", type=float, default=300, help="seconds without a worker")
    parser.add_argument("--down", type=float, default=120, help="seconds without the archive")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    with ExitStack() as stack:
        home = stack.enter_context(scratch_home())
        handler = partial(_Archive, directory=str(home / "archive"))
        server = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), handler))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        stack.callback(server.shutdown)
        url = f"http://127.0.0.1:{server.server_port}/"
        stack.enter_context(mock.patch.dict("os.environ", SHORTLIST_ARCHIVE_URL=url))
        seconds = options.hours * HOUR
        span = [met_to_iso(met, 0) for met in (MOCK_START, MOCK_START + seconds)]
        arguments = ["--start", span[0], "--stop", span[1], "--slides", 1]
        if set(options.parts) != {"limits"}:
            detectors = range(options.detectors)
            write_mock(home / "data", seconds, 1, 3 * options.hours, detectors=detectors)
            _publish(home / "data", home / "archive")
            with _search(home, "calm", arguments) as search:
                print(f"Undisturbed: {search.outcome(None)}")
        parts = {
            "pool": partial(_pool, home, arguments),
            "idle": partial(_idle, home, arguments, options.idle),
            "archive": partial(_archive, home, arguments, options.down),
            "deadly": partial(_deadly, home, arguments),
            "limits": partial(_limits, home),
        }
        for name in options.parts:
            parts[name]()


if __name__ == "__main__":
    main()
