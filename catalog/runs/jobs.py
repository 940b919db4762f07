"""The jobs that give one segment of a run its passes."""

import dataclasses

from shortlist.catalog.runs.plan import PassKey
from shortlist.catalog.runs.record import Run
from shortlist.search.data.source import DataSource
from shortlist.search.data.times import HOUR, segment_bounds
from shortlist.search.job import Job
from shortlist.search.templates.bank import Bank


def jobs_for(
    run: Run,
    bank: Bank,
    index: int,
    source: DataSource,
    wanted: set[PassKey],
    *,
    search: bool,
    event_times: tuple[float, ...] = (),
) -> tuple[Job, ...]:
    """One job, and another for each further population that is to be injected."""
    start, stop = segment_bounds(index)
    near = (start - HOUR, stop + HOUR)  # the frozen lists cover the whole mission
    first = Job(
        source=source,
        index=index,
        config=run.config,
        bank=bank,  # sent along, so that every machine has the same one
        seed=run.seed,
        span=run.span,
        excluded=tuple(x for x in run.excluded if x.start < near[1] and near[0] < x.stop),
        background_excluded=run.background_excluded.clip(*near),
        search=search,
        event_times=event_times,
        slides=tuple(sorted(number for kind, number in wanted if kind == "slide")),
        simulations=tuple(sorted(number for kind, number in wanted if kind == "simulation")),
    )
    jobs = [first]
    for campaign in run.plan.campaigns:
        rounds = tuple(each for each in campaign.counts(index) if ("injection", each[0]) in wanted)
        if not rounds:
            continue
        if jobs[-1].injections and jobs[-1].population != campaign.population:
            jobs.append(
                dataclasses.replace(first, search=False, slides=(), simulations=(), event_times=())
            )
        jobs[-1] = dataclasses.replace(
            jobs[-1], injections=jobs[-1].injections + rounds, population=campaign.population
        )
    return tuple(jobs)
