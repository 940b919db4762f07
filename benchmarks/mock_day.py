"""A mock day from an S3 server, with slides and injections: its memory over time, and its costs.

python -m benchmarks.mock_day

It needs SeaweedFS (`sh .ci/seaweedfs .venv`), and about 0.9 GB of disk for each hour. The wall
time means something only on an idle machine; the other figures are CPU time and sizes.
"""

import argparse
import os
import statistics
import subprocess
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil
from sqlalchemy import text

from benchmarks.clusters import spawned_workers
from benchmarks.run_tools import archive_path, command, scratch_home, tables_size
from benchmarks.s3_server import S3Server, s3_server
from benchmarks.scaling import LIVE_FRACTION, MISSION_YEARS, YEAR
from shortlist.catalog.db.database import engine, refresh_statistics
from shortlist.catalog.db.server import Server
from shortlist.search.data.times import HOUR, met_to_iso
from shortlist.search.mock.orbit import MOCK_START

SAMPLING = 0.05  # s between two readings of the memory
LEVEL = 1.05  # the most that late hours' peaks may exceed early ones' by


@dataclass
class Step:
    """From one stored hour to the next."""

    wall: float = 0.0  # s since the command began, at the step's end
    cpu: float = 0.0  # s, likewise, of the command and its workers
    peaks: dict[str, int] = field(default_factory=dict)  # resident bytes, by kind of process


def _publish(server: S3Server, folder: Path, hours: int, detectors: str | None) -> float:
    """Returns the number of bytes."""
    only = ["--detectors", detectors] if detectors else []
    options = ["--seconds", hours * HOUR, "--seed", 1, "--bursts", hours, *only]
    subprocess.run(command("mockdata", folder, *options), check=True, capture_output=True)
    size = 0
    for file in sorted(folder.glob("glg_*")):
        size += file.stat().st_size
        server.put(archive_path(file.name), file.read_bytes())
        file.unlink()
    return size


def _search(name: str, seconds: float, flags: list[object]) -> subprocess.Popen:
    start, stop = (met_to_iso(met, 0) for met in (MOCK_START, MOCK_START + seconds))
    words = command("search", "--start", start, "--stop", stop, "--run", name, *flags)
    return subprocess.Popen([*words, "--log-level", "warning"], stdout=subprocess.DEVNULL)


def _watch(search: subprocess.Popen, hours: int) -> list[Step]:
    """A step for each hour, and a last one for the ranking."""
    parent, began = psutil.Process(search.pid), time.monotonic()
    cpu: dict[int, float] = {}
    steps, step, asked = [], Step(), 0.0
    print("Hour   Wall (s)   CPU (s)   Peak memory (GB)")

    def end_step(label: str) -> None:
        nonlocal step
        step.wall, step.cpu = time.monotonic() - began, sum(cpu.values())
        peaks = ", ".join(f"{kind} {size / 1e9:.2f}" for kind, size in step.peaks.items() if size)
        print(f"{label:>4} {step.wall:10.1f} {step.cpu:9.1f}   {peaks}", flush=True)
        steps.append(step)
        step = Step()

    with engine().connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        count = text("SELECT count(*) FROM store.segments WHERE run = 'day'")
        workers: list[psutil.Process] = []
        while search.poll() is None:
            with suppress(psutil.NoSuchProcess):
                for process in [parent, *workers]:
                    kind = "command" if process is parent else "worker"
                    step.peaks[kind] = max(step.peaks.get(kind, 0), process.memory_info().rss)
                    cpu[process.pid] = sum(process.cpu_times()[:2])
            if time.monotonic() - asked > 0.25:
                asked = time.monotonic()
                with suppress(psutil.NoSuchProcess):
                    workers = spawned_workers(parent)
                if len(steps) < hours and connection.scalar(count) > len(steps):
                    end_step(str(len(steps) + 1))
            time.sleep(SAMPLING)
    if search.returncode:
        raise SystemExit(f"The search ended with status {search.returncode}.")
    end_step("end")
    return steps


def _is_level(steps: list[Step], workers: int) -> bool:
    """A worker's first and last hours have one neighbour fewer, so they are left out."""
    middle = steps[workers : -1 - workers]
    if len(middle) < 2:
        print("Too few hours to tell whether the memory is level.")
        return True
    half, is_level = len(middle) // 2, True
    for kind in middle[0].peaks:
        early, late = (
            statistics.median(step.peaks.get(kind, 0) for step in part) / 1e9
            for part in (middle[:half], middle[-half:])
        )
        is_level &= late <= LEVEL * early
        highest = max(step.peaks.get(kind, 0) for step in steps) / 1e9
        print(
            f"The {kind}'s median peak: {early:.2f} GB early, {late:.2f} GB late "
            f"({late / early - 1:+.1%}); its highest {highest:.2f} GB"
        )
    print("The memory is level." if is_level else "THE MEMORY GROWS.")
    return is_level


def _server_cpu(home: Path) -> float:
    """Of the database, its finished sessions included."""
    server = psutil.Process(Server(home).pid())
    return float(sum(sum(each.cpu_times()[:4]) for each in [server, *server.children()]))


def _extrapolate(hours: int, size: float, last: Step, database_cpu: float, stored: float) -> None:
    print(
        f"For each hour: {size / hours / 1e6:.0f} MB downloaded, {last.cpu / hours:.1f} s of CPU "
        f"(and {database_cpu / hours:.2f} s in the database), {last.wall / hours:.1f} s of wall "
        f"time, {stored / hours / 1e3:.0f} kB stored"
    )
    for label, years in (("A year", 1), (f"{MISSION_YEARS} years", MISSION_YEARS)):
        scale = years * YEAR * LIVE_FRACTION / hours
        print(
            f"{label} at {LIVE_FRACTION:.0%} live: {size * scale / 1e12:.1f} TB, "
            f"{(last.cpu + database_cpu) * scale / 3600:,.0f} CPU-hours, "
            f"{stored * scale / 1e9:.1f} GB stored; one core keeps up with "
            f"{size / last.cpu / 1e6:.0f} MB/s"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=int, default=24)
    parser.add_argument("--detectors", help="such as n0,n1,b0 (default: all 14)")
    parser.add_argument("--slides", type=int, default=10)
    parser.add_argument("--inject", type=int, default=10, help="bursts in each hour")
    parser.add_argument("--workers", type=int, default=1)
    options = parser.parse_args()
    flags = ["--slides", options.slides, "--inject", options.inject]
    with scratch_home() as home, s3_server() as server:
        os.environ.update(server.settings)
        size = _publish(server, home / "data", options.hours, options.detectors)
        if _search("warm", 300, flags).wait():  # so that no compiling is counted
            raise SystemExit("The first search failed.")
        for file in (home / "downloads").glob("*glg_*"):
            file.unlink()
        refresh_statistics(engine())
        stored, database_cpu = tables_size(), _server_cpu(home)
        flags += ["--workers", options.workers, "--cache-size", f"{2 * options.workers}GB"]
        steps = _watch(_search("day", options.hours * HOUR, flags), options.hours)
        database_cpu = _server_cpu(home) - database_cpu
        is_level = _is_level(steps, options.workers)
        _extrapolate(options.hours, size, steps[-1], database_cpu, tables_size() - stored)
    raise SystemExit(not is_level)


if __name__ == "__main__":
    main()
