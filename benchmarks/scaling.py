"""How a search's cost grows with its length and falls with workers, and what a year would cost.

python -m benchmarks.scaling

The speed-up is in wall time, so it needs two idle cores. The other figures are CPU time.
"""

import argparse
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from benchmarks.run_tools import (
    command,
    differences,
    scratch_home,
    separate_cluster,
    stored_rows,
    tables_size,
)
from shortlist.catalog.db.database import engine
from shortlist.search.mock.dataset import write_mock

YEAR = 8766  # hours
MISSION_YEARS = 13  # of continuous events, 2013 to 2025
LIVE_FRACTION = 0.85  # assumed: GBM is off in the South Atlantic Anomaly
PARTS = ("length", "slides", "workers", "scheduler")


@dataclass(frozen=True)
class Cost:
    wall: float  # s
    cpu: float  # s, of the command and the workers that it started
    memory: float  # bytes: the largest resident size of any one of them
    stored: int  # bytes by which the tables and their indexes grew

    def __str__(self) -> str:
        return (
            f"{self.wall:7.1f} s wall {self.cpu:7.1f} s CPU {self.memory / 1e9:5.2f} GB peak "
            f"{self.stored / 1e6:6.2f} MB stored"
        )


def search(label: str, run: str, data: Path, *flags: object) -> Cost:
    size, began = tables_size(), time.monotonic()
    arguments = command("search", data, "--run", run, "--slides", 0, *flags)
    process = subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"`{' '.join(arguments)}` ended with status {process.returncode}")
    wall, cpu = time.monotonic() - began, usage.ru_utime + usage.ru_stime
    cost = Cost(wall, cpu, usage.ru_maxrss * 1024, tables_size() - size)
    print(f"{label:32}{cost}", flush=True)
    return cost


def _agreement(run: str, reference: str = "long") -> str:
    rows = stored_rows(engine(), reference)
    found = differences(rows, stored_rows(engine(), run))
    return f"DIFFERENT {found}" if found else f"identical rows ({len(rows['triggers'])} triggers)"


def _mock(folder: Path, hours: float, detectors: int) -> Path:
    """Written by another process: a child's peak memory starts from its parent's."""
    if (pid := os.fork()) == 0:
        try:
            write_mock(folder, 3600 * hours, 1, detectors=range(detectors))
        finally:
            os._exit(0)
    os.waitpid(pid, 0)
    return folder


def _extrapolate(long: Cost, slid: Cost, slides: int, hours: int, size: float) -> None:
    slide_cpu = (slid.cpu - long.cpu) / slides
    per_gb = 1e9 / size
    print(f"Per gzipped GB: search {long.cpu * per_gb:.1f}, slide {slide_cpu * per_gb:.1f} CPU-s")
    for label, years in (("A year", 1), (f"{MISSION_YEARS} years", MISSION_YEARS)):
        scale = years * YEAR * LIVE_FRACTION / hours
        print(
            f"{label} at {LIVE_FRACTION:.0%} live: {size * scale / 1e12:.1f} TB of files; search "
            f"{long.cpu * scale / 3600:.0f} CPU-hours; "
            f"each slide {slide_cpu * scale / 3600:.0f} CPU-hours"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=int, default=10)
    parser.add_argument("--detectors", type=int, default=14)
    parser.add_argument("--slides", type=int, default=2)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    hours = options.hours
    with scratch_home() as folder:
        data = _mock(folder / "long", hours, options.detectors)
        search("Filling caches", "warm", _mock(folder / "warm", 0.1, 14), "--slides", 1)
        long = search(f"{hours} hours", "long", data)
        if "length" in options.parts:
            one = search("1 hour", "one", _mock(folder / "one", 1, options.detectors))
            print(
                f"  CPU {long.cpu / one.cpu:.1f} times, memory {long.memory / one.memory:.2f} times"
            )
        if "workers" in options.parts:
            two = search(f"{hours} hours, 2 workers", "two", data, "--workers", 2)
            print(f"  {long.wall / two.wall:.2f} times as fast; {_agreement('two')}")
        if "scheduler" in options.parts:
            with separate_cluster(2, folder) as address:
                search(f"{hours} hours, separate workers", "apart", data, "--scheduler", address)
            print(f"  {_agreement('apart')}")
        if "slides" in options.parts:
            slides = options.slides
            slid = search(f"{hours} hours, --slides {slides}", "slid", data, "--slides", slides)
            if "workers" in options.parts:
                two = search("  on 2 workers", "slid2", data, "--slides", slides, "--workers", 2)
                print(f"  {slid.wall / two.wall:.2f} times as fast; {_agreement('slid2', 'slid')}")
            size = sum(path.stat().st_size for path in data.glob("*.gz"))
            _extrapolate(long, slid, slides, hours, size)


if __name__ == "__main__":
    main()
