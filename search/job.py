"""All the work on one segment, done while its events are in memory."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from shortlist.search.config import Config
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.livetime import account, live_time
from shortlist.search.data.quality import clean
from shortlist.search.data.segment import Segment
from shortlist.search.data.showers import ABSURD_SHARE
from shortlist.search.data.source import DataSource
from shortlist.search.data.times import met_to_iso
from shortlist.search.exhibits import SLIDES_WITH_DECOYS, DecoyChoice, faintest_of, loudest
from shortlist.search.memory import release_memory, reusing_memory
from shortlist.search.pipeline import look_at, search_with_margins
from shortlist.search.records import InputFile, Kind, Loss, Pass, SegmentResult
from shortlist.search.significance.background import loud_intervals
from shortlist.search.significance.injections import Population, capacity, inject
from shortlist.search.significance.simulation import simulate
from shortlist.search.significance.slides import slide
from shortlist.search.significance.streams import random_stream
from shortlist.search.templates.bank import Bank
from shortlist.search.threads import one_thread


@dataclass(frozen=True)
class Job:
    """What a worker needs to search one segment; it can be pickled."""

    source: DataSource
    index: int
    config: Config
    seed: int = 0
    bank: Bank | None = None  # None: the worker loads or builds it
    span: tuple[float, float] | None = None  # MET; the run owns no time outside it
    excluded: tuple[Loss, ...] = ()  # never searched
    background_excluded: Intervals = field(default_factory=Intervals)  # not slid or simulated
    search: bool = True
    slides: tuple[int, ...] = ()
    simulations: tuple[int, ...] = ()
    injections: tuple[tuple[int, int], ...] = ()  # (round, bursts in it)
    population: Population | None = None
    event_times: tuple[float, ...] = ()  # MET of catalogs' events, at which to keep a glimpse


@one_thread()
@reusing_memory()
def run_job(job: Job) -> SegmentResult:
    """Read the segment, search it, and make each pass that the job lists.

    The data are searched even when ``job.search`` is false, because the other passes leave out
    the loud events. So a slide is the same whether it is made with the search or later.
    """
    config = job.config
    release_memory()
    raw, inputs = _load(job)
    data = clean(raw, config.data, consume=not job.injections)
    if not job.injections:
        del raw
    result = SegmentResult(data.index, data.start, data.stop, data.mock, inputs, ())
    if not (job.search or job.slides or job.simulations or job.injections):
        return replace(result, glimpses=look_at(data, job.event_times, config, job.bank))
    found = search_with_margins(
        data,
        config,
        details=job.search,
        bank=job.bank,
        reach=config.significance.max_shift,  # a slide brings in events from this far
        event_times=job.event_times,
    )
    removed = job.background_excluded | loud_intervals(found.result.triggers + found.nearby, config)

    def searched(
        segment: Segment, kind: Kind, index: int, decoys: DecoyChoice | None = None
    ) -> Pass:
        return search_with_margins(
            segment, config, kind=kind, index=index, bank=job.bank, decoys=decoys
        ).result

    passes = [found.result] if job.search else []
    for index in job.slides:
        rng = random_stream(job.seed, job.index, "slide", index)
        decoys = loudest if index < SLIDES_WITH_DECOYS else None
        passes.append(searched(slide(data, rng, config, removed), "slide", index, decoys))
    for index in job.simulations:
        rng = random_stream(job.seed, job.index, "simulation", index)
        passes.append(searched(simulate(data, rng, config, removed), "simulation", index))
    if job.search:
        result = replace(
            result,
            coverage=found.coverage,
            losses=account(data, config.data),
            warnings=tuple(_warnings(data, config)),
            shower_share=data.shower_share,
            glimpses=found.glimpses,
        )

    live = live_time(data, config.data) - removed
    room = capacity(found.result.livetime)
    del data
    for index, count in job.injections:
        rng = random_stream(job.seed, job.index, "injection", index)
        segment, truths = inject(raw, rng, min(count, room), config, job.population, live)
        segment = clean(segment, config.data)
        made = searched(segment, "injection", index, None if index else faintest_of(truths))
        passes.append(replace(made, injections=truths))
        del segment
    return replace(result, passes=tuple(passes))


def _load(job: Job) -> tuple[Segment, tuple[InputFile, ...]]:
    """The raw segment, cut to the run's span and with its listed intervals excluded."""
    segment, inputs = job.source.load(job.index, job.config.data)
    start, stop = job.span or (segment.start, segment.stop)
    start = min(max(start, segment.start), segment.stop)
    segment = replace(segment, start=start, stop=max(min(stop, segment.stop), start))
    return exclude(segment, job.excluded), inputs


def exclude(segment: Segment, losses: tuple[Loss, ...]) -> Segment:
    """The segment without the listed time, in every detector or in the one that a loss names."""
    good = dict(segment.good)
    for loss in losses:
        if loss.detector is not None and loss.detector in good:
            good[loss.detector] -= Intervals([(loss.start, loss.stop)])
    everywhere = Intervals((loss.start, loss.stop) for loss in losses if loss.detector is None)
    excluded = segment.excluded | everywhere
    return replace(segment, good=good, excluded=excluded, losses=segment.losses + losses)


def _warnings(segment: Segment, config: Config) -> Iterator[str]:
    live = live_time(segment, config.data)
    blind = live - segment.attitude.covered if segment.attitude else live
    if blind.total >= 1:
        yield (
            f"no attitude for {blind.total:.0f} s from {met_to_iso(blind.starts[0], 0)} UTC, so "
            "positions there are NULL; add that day's poshist file or the trigger's trigdat file"
        )
    if segment.shower_share and segment.shower_share > ABSURD_SHARE:
        yield (
            f"the shower cut would remove {segment.shower_share:.0%} of the events, where about 4% "
            "is normal, so it was skipped, and boxes of a few ms may hold cosmic rays; the times "
            "were probably rounded, so use GBM's own files, with their 2 microsecond time tags"
        )
