"""The cost of a search, from gzipped files to stored rows, beside the cost of gunzipping them.

    python -m benchmarks.speed DATA [--repeats 3] [--avx2]

DATA holds the real folders `triggers` and `orbits`. All times are CPU time, and a command's include
its start-up. Each is divided by the mean of a gunzip of the mock hour just before and just after.
The kernels are compiled beforehand, as they are after a user's first search.
"""

from __future__ import annotations

import argparse
import cProfile
import os
import pstats
import shutil
import statistics
import subprocess
import time
import zlib
from pathlib import Path

import numpy as np

from benchmarks.run_tools import command, scratch_home
from benchmarks.scaling import search
from shortlist.search.config import Config
from shortlist.search.data.source import LocalSource
from shortlist.search.detect import reference
from shortlist.search.job import Job, run_job
from shortlist.search.mock.background import mock_segment
from shortlist.search.templates.bank import load_bank

AVX2 = {
    "OPENBLAS_CORETYPE": "Haswell",
    "NUMBA_CPU_NAME": "haswell",
    "NUMBA_CPU_FEATURES": "",
    "NPY_DISABLE_CPU_FEATURES": "X86_V4 AVX512_ICL AVX512_SPR",
}
TRIGGERS = ("bn131229277", "bn190525032")
# Hours of real counts: the folder, and the MET at which each starts.
REAL_HOURS = {
    "quiet": ("bn110721200", 332912800),
    "flare": ("bn131229277", 409988000),
    "SAA exit": ("bn131229277", 409992370),
}
# (label, file, function) of the calls whose time is listed; none of them calls another.
STAGES = (
    ("read and decompress", "source.py", "load"),
    ("data quality and showers", "quality.py", "clean"),
    ("bin the events", "event_block.py", "make_event_block"),
    ("mask bursts, background", "triggers.py", "prepare_search"),
    ("first stage", "peaks.py", "scan"),
    ("whole bank at the peaks", "peaks.py", "refine"),
    ("exact statistic", "boxes.py", "filter_box"),
    ("drift", "boxes.py", "correct_drift"),
    ("vetoes", "apply.py", "apply_vetoes"),
    ("quick look and score", "pipeline.py", "_localised"),
    ("maps, spectra, light curves", "pipeline.py", "_described"),
    ("coverage", "sensitivity.py", "coverage"),
)


def gunzip_time(folder: Path) -> float:
    """CPU-seconds that Python's zlib takes for the folder's gzipped files, once they are read."""
    spent = 0.0
    for path in sorted(folder.glob("*.gz")):
        packed, began = path.read_bytes(), time.process_time()
        zlib.decompress(packed, wbits=31)
        spent += time.process_time() - began
    return spent


def numpy_rate(seconds: float = 10) -> float:
    """CPU-seconds per hour of data for every template at every bin, in plain NumPy.

    The bins are the paper's: 1 ms for boxes under 30 ms, and 10 ms for the others.
    """
    config, segment = Config(), mock_segment(seconds, 1)
    templates = load_bank(config.bank).templates(segment.edges)
    began = time.process_time()
    for width, short in ((0.001, True), (0.01, False)):
        edges = segment.start + width * np.arange(round(seconds / width) + 1)
        counts = reference.bin_counts(segment, tuple(range(14)), edges)
        durations = tuple(d for d in config.detect.durations if (d < 0.03) == short)
        reference.exhaustive_maximum(counts, templates, durations, width)
    return (time.process_time() - began) * 3600 / seconds


def stage_times(folder: Path) -> dict[str, float]:
    """Where a warm process spends its time on the folder."""
    source, profile = LocalSource([folder]), cProfile.Profile(time.process_time)
    jobs = [Job(source, index, Config()) for index in source.segments()]
    for job in jobs:
        run_job(job)
    for job in jobs:
        profile.runcall(run_job, job)
    calls = pstats.Stats(profile).stats  # type: ignore[attr-defined]
    spent = {(Path(file).name, name): row[3] for (file, _, name), row in calls.items()}
    stages = {label: spent.get((file, name), 0.0) for label, file, name in STAGES}
    return stages | {"the rest": spent["job.py", "run_job"] - sum(stages.values())}


def _mock(folder: Path, *flags: object) -> Path:
    subprocess.run(
        command("mockdata", folder, "--seed", 1, *flags), check=True, capture_output=True
    )
    return folder


class Stopwatch:
    """Times searches in units of one folder's gunzip."""

    def __init__(self, unit: Path, repeats: int) -> None:
        self.unit, self.repeats, self.runs = unit, repeats, 0
        self.gunzips = [gunzip_time(unit)]

    def ratio(self, label: str, folder: Path, slides: int, repeats: int | None = None) -> float:
        ratios = []
        for _ in range(repeats or self.repeats):
            self.runs += 1
            cost = search(f"  {label}", f"run{self.runs}", folder, "--slides", slides)
            self.gunzips.append(gunzip_time(self.unit))
            ratios.append(cost.cpu / statistics.fmean(self.gunzips[-2:]))
        print(f"{label}: {statistics.median(ratios):.2f} gunzips", flush=True)
        return statistics.median(ratios)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--avx2", action="store_true", help="leave AVX-512 unused")
    parser.add_argument("--brief", action="store_true", help="only the mock hour and the triggers")
    options = parser.parse_args()
    with scratch_home() as home:
        os.environ.update(AVX2 if options.avx2 else {})
        search("(warming up)", "warm", _mock(home / "warm", "--seconds", 300, "--bursts", 1))
        hour = _mock(home / "hour", "--seconds", 3600, "--bursts", 1)
        watch = Stopwatch(hour, options.repeats)
        for slides in (0, 10):
            watch.ratio(f"mock hour, {slides} slides", hour, slides)
        for name in TRIGGERS:
            shutil.rmtree(home / "derived")
            watch.ratio(f"{name}, new channel edges", options.data / "triggers" / name, 0, 1)
            watch.ratio(name, options.data / "triggers" / name, 0)
        print(f"The gunzip takes {statistics.median(watch.gunzips):.2f} s.")
        if options.brief:
            return
        for name, (counts, start) in REAL_HOURS.items():
            flags = ("--counts", options.data / "orbits" / counts, "--start", start)
            folder = _mock(home / name, "--seconds", 3600, *flags)
            search("(warming up)", f"warm{start}", folder)
            for slides in (0, 10):
                watch.ratio(f"real counts, {name}, {slides} slides", folder, slides)
        # This goes last, because a child's peak memory starts from its parent's.
        stages = stage_times(hour)
        print(f"The mock hour in a warm process: {sum(stages.values()):.2f} s")
        for label, spent in stages.items():
            print(f"  {label:30}{spent:6.2f} s")
        print(f"plain NumPy, the filter alone: {numpy_rate():.0f} CPU-seconds per hour of data")


if __name__ == "__main__":
    main()
