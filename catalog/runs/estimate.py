"""What a search would read and cost, without doing it."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import Engine

from shortlist.catalog.runs.inventory import Inventory, TriggerInventory, owned
from shortlist.catalog.runs.progress import duration_text
from shortlist.catalog.runs.record import Run
from shortlist.catalog.runs.request import Request, Resources
from shortlist.catalog.runs.resolve import resolve_run
from shortlist.catalog.runs.schedule import schedule
from shortlist.catalog.runs.summary import counted
from shortlist.search.data.archive.client import Archive
from shortlist.search.data.archive.source import is_remote
from shortlist.search.data.times import met_to_iso
from shortlist.search.records import InputFile

# The time of benchmarks/mock_day.py, shared out in the proportions of benchmarks/slide_cost.py.
SEARCH_COST = 24e-9  # CPU-seconds per gzipped byte, from the files to stored rows
PASS_COSTS = {"slide": 9e-9, "simulation": 15e-9, "injection": 27e-9}  # likewise, for each pass
GZIP_RATIO = 0.6  # a gzipped TTE file's size over its plain one's

DOWNLOAD_RATE = 10e6  # bytes/s: an assumption, which the report states
SIZE_SAMPLE = 14  # files whose size is asked for when the listings give none


@dataclass(frozen=True)
class CostEstimate:
    what: str  # the hours, in words
    files: int
    size: float  # bytes
    download: float  # bytes, if the cache is empty
    cpu: float  # s
    passes: int  # beyond the search, for each hour
    workers: int

    def __str__(self) -> str:
        lines = [
            self.what,
            f"Volume: {counted(self.files, 'file')}, {_size_text(self.size)}",
            f"Time:   about {duration_text(self.cpu / self.workers)} on "
            f"{counted(self.workers, 'worker')} ({duration_text(self.cpu)} of CPU for the search "
            f"and {self.passes:,} more passes)",
        ]
        if self.download:
            lines.append(
                f"        {duration_text(self.download / DOWNLOAD_RATE)} to download at "
                f"{DOWNLOAD_RATE / 1e6:g} MB/s, which overlaps the search"
            )
        return "\n".join(lines)


def estimate(engine: Engine, request: Request, resources: Resources) -> CostEstimate:
    """Count what `search` would do. It reads listings and headers, and stores nothing."""
    with engine.connect() as connection:
        run, _, inventory = resolve_run(connection, request, resources)
        if isinstance(inventory, TriggerInventory):  # whose hours only its files can tell
            tally = _Tally()
            tally.add(inventory.listed)
            what, hours = f"Hours:  those of the trigger {run.origin.trigger}", 1
        else:
            due = schedule(connection, run, inventory).due
            tally, what = _count_files(run, inventory, due)
            hours = max(1, len(due))
    if run.origin.archive and tally.unsized:
        archive = Archive(run.origin.archive, resources.retries)
        sample = [archive.size(file.location) for file in tally.unsized]
        typical = statistics.fmean([size for size in sample if size] or [0])
        tally.size += typical * tally.unsized_count
        tally.gzipped += typical * tally.unsized_count
    passes = run.plan.wanted(-1)
    return CostEstimate(
        what,
        tally.files,
        tally.size,
        tally.size if tally.is_remote else 0,
        tally.gzipped * (SEARCH_COST + sum(PASS_COSTS[kind] for kind, _ in passes)),
        len(passes),
        min(resources.workers, hours),
    )


class _Tally:
    def __init__(self) -> None:
        self.files = self.unsized_count = 0
        self.size = self.gzipped = 0.0  # bytes as stored, and the events' bytes if gzipped
        self.unsized: list[InputFile] = []
        self.is_remote = False

    def add(self, files: Sequence[InputFile]) -> None:
        for file in files:
            self.files += 1
            self.size += file.size or 0
            self.is_remote |= is_remote(file)
            if file.content != "tte":
                continue
            self.gzipped += (file.size or 0) * (1 if file.location.endswith(".gz") else GZIP_RATIO)
            if file.size is None:
                self.unsized_count += 1
                self.unsized = [*self.unsized, file][:SIZE_SAMPLE]


def _count_files(run: Run, inventory: Inventory, due: Sequence[int]) -> tuple[_Tally, str]:
    tally, missing = _Tally(), 0
    previous: set[InputFile] = set()
    for index in due:
        hour_files = inventory.hour_files(index)
        missing += hour_files.missing is not None
        tally.add([file for file in hour_files.files if file not in previous])
        previous = set(hour_files.files)
    start = owned(inventory.hours[0], run.span)[0]
    stop = owned(inventory.hours[-1], run.span)[1]
    return tally, (
        f"Hours:  {len(inventory.hours):,} from {met_to_iso(start, 0)} to {met_to_iso(stop, 0)} "
        f"UTC; {len(due):,} to do, of which {missing:,} have no files"
    )


def _size_text(size: float) -> str:
    for unit, scale in (("TB", 1e12), ("GB", 1e9)):
        if size >= scale:
            return f"{size / scale:.1f} {unit}"
    return f"{size / 1e6:.1f} MB"
