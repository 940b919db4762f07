"""Turn a request into a new run, or check it against the run of that name. Nothing is written."""

import dataclasses
import logging
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection, select

from shortlist.catalog.db.schema import inputs, runs, segments
from shortlist.catalog.runs.excluded import exclusions
from shortlist.catalog.runs.inventory import (
    DailyInventory,
    FolderInventory,
    Inventory,
    TriggerInventory,
)
from shortlist.catalog.runs.plan import Campaign, PassPlan, into_rounds
from shortlist.catalog.runs.record import Origin, Run, Span, find_run
from shortlist.catalog.runs.request import DEFAULT_SLIDES, Request, Resources
from shortlist.search.config import Config
from shortlist.search.data.archive import layout
from shortlist.search.data.archive.client import Archive, archive_url
from shortlist.search.data.archive.outages import OutageWatch
from shortlist.search.data.source import LocalSource
from shortlist.search.data.times import HOUR, met_to_iso, segment_bounds, segment_index, utc_to_met
from shortlist.search.errors import ShortlistError
from shortlist.search.significance.injections import capacity
from shortlist.search.significance.population import Population

log = logging.getLogger(__name__)


def resolve_run(
    connection: Connection, request: Request, resources: Resources, watch: OutageWatch | None = None
) -> tuple[Run, Run | None, Inventory]:
    """The run as it should be, the run as it is stored, and its data."""
    if request.paths and request.trigger:
        raise ShortlistError("Give either files or --trigger, not both.")
    with connection.begin():
        stored = find_run(connection, request.name)
        if stored:
            _check_settings(connection, stored, request)
        run = stored or _new_run(connection, request)
        origin = _origin(connection, request, stored, run.origin)
    run = dataclasses.replace(run, origin=origin, plan=_plan(run.plan, request))

    inventory: Inventory
    if origin.archive is None:
        source = LocalSource(origin.paths)
        source.require_searchable(run.config.data)
        if stored and stored.mock != source.mock:
            raise _conflict(stored, "mock data" if stored.mock else "real data")
        span = _span(request, stored, _whole_hours(source.span))
        return (
            dataclasses.replace(run, span=span, mock=source.mock),
            stored,
            FolderInventory(source, span),
        )
    archive = Archive(origin.archive, resources.retries)
    if origin.trigger:
        span = _span(request, stored, None)
        inventory = TriggerInventory(archive, resources.cache, origin.trigger, span)
    else:
        span = _archived_part(_span(request, stored, None))
        if stored is None or stored.span is None or span[0] < stored.span[0]:
            _warn_of_early_days(span[0])
        inventory = DailyInventory(archive, resources.cache, span, watch)
    return dataclasses.replace(run, span=span), stored, inventory


def _new_run(connection: Connection, request: Request) -> Run:
    flares, events = exclusions(connection)
    listed = request.excluded or ()
    return Run(
        request.name,
        request.config or Config(),
        request.seed or 0,
        origin=Origin(listed=len(listed)),
        excluded=(*listed, *flares),
        background_excluded=events,
        plan=PassPlan(slides=DEFAULT_SLIDES if request.slides is None else request.slides),
    )


def _conflict(run: Run, has: str, cure: str = "") -> ShortlistError:
    return ShortlistError(
        f"The run {run.name} already exists with {has}. {cure}"
        f"{'Or c' if cure else 'C'}hoose another name, or remove it with "
        f"`shortlist delete --run {run.name}`."
    )


def _check_settings(connection: Connection, run: Run, request: Request) -> None:
    # Only what the run stored is compared, so its own --config file outlives a new setting.
    listed = connection.execute(select(runs.c.config).where(runs.c.name == run.name)).scalar_one()
    frozen, asked = run.config.to_dict(), (request.config or run.config).to_dict()
    differences = [
        f"{table}.{key} = {str(value)[:60]}, not {str(asked[table][key])[:60]}"
        for table, values in frozen.items()
        for key, value in values.items()
        if value != asked[table][key] and key in listed.get(table, {})
    ]
    if request.seed not in (None, run.seed):
        differences.append(f"--seed {run.seed}, not {request.seed}")
    if request.excluded not in (None, run.excluded[: run.origin.listed]):
        differences.append("another --exclude list")
    if differences:
        raise _conflict(run, f"other settings: {'; '.join(differences)}")
    if request.config is None and run.config != Config():
        log.info("The run %s keeps the configuration that it began with.", run.name)


def _plan(plan: PassPlan, request: Request) -> PassPlan:
    campaigns = plan.campaigns
    if request.injections:
        rounds = into_rounds(request.injections, capacity(HOUR))
        if all(each.everywhere != rounds for each in campaigns):
            campaigns += (Campaign(Population(), plan.next_round, everywhere=rounds),)
    return dataclasses.replace(
        plan,
        slides=max(plan.slides, request.slides or 0),
        simulations=max(plan.simulations, request.simulations or 0),
        campaigns=campaigns,
    )


def _origin(connection: Connection, request: Request, stored: Run | None, old: Origin) -> Origin:
    trigger = layout.trigger_name(request.trigger) if request.trigger else None
    if stored and ((request.paths and old.archive) or trigger not in (None, old.trigger)):
        raise _conflict(stored, f"other data, from {_describe(old)}")
    if request.paths or old.paths:
        return dataclasses.replace(old, paths=_paths(connection, request, stored))
    if not (stored or trigger) and request.start is None and request.stop is None:
        raise ShortlistError(
            "Say what to search: files or folders, --start and --stop, or --trigger bnYYMMDDfff."
        )
    return dataclasses.replace(
        old, archive=archive_url(old.archive), trigger=trigger or old.trigger
    )


def _describe(origin: Origin) -> str:
    if origin.paths:
        return origin.paths[0] + (" and other paths" if len(origin.paths) > 1 else "")
    return f"the trigger {origin.trigger}" if origin.trigger else "the archive's daily files"


def _paths(connection: Connection, request: Request, stored: Run | None) -> tuple[str, ...]:
    """The paths given now, and the run's earlier ones, whose hours may be their neighbours."""
    given = tuple(str(Path(path).expanduser().absolute()) for path in request.paths)
    if any(path.encode(errors="replace").decode() != path for path in given):
        raise ShortlistError("A path's name is not valid UTF-8. Rename it, or give its folder.")
    if stored is None or not given:
        return given or (stored.origin.paths if stored else ())
    if set(given).isdisjoint(stored.origin.paths):
        known = set(
            connection.scalars(select(segments.c.segment).where(segments.c.run == stored.name))
        )
        hours = LocalSource(given).segments()
        if hours and not any(known & {hour - 1, hour, hour + 1} for hour in hours):
            raise _conflict(
                stored,
                f"other data, from {_describe(stored.origin)}",
                "To add these files to it, give that path too. ",
            )
    unusable = set(
        connection.scalars(
            select(inputs.c.location).where(inputs.c.run == stored.name, inputs.c.segment.is_(None))
        )
    )
    earlier = [path for path in stored.origin.paths if path not in unusable and Path(path).exists()]
    return tuple(dict.fromkeys([*earlier, *given]))


def _whole_hours(span: Span | None) -> Span | None:
    if span is None:
        return None
    # Hourly files reach a little into the hours beside their own.
    reach = min(HOUR / 10, (span[1] - span[0]) / 2)
    first, last = segment_index(span[0] + reach), segment_index(span[1] - reach)
    return segment_bounds(first)[0], segment_bounds(last)[1]


def _span(request: Request, stored: Run | None, available: Span | None) -> Span | None:
    """The time asked for, joined with what the run already spans."""
    old = stored.span if stored else None
    if request.start is None and request.stop is None:
        return old
    if stored and old is None:
        raise _conflict(stored, "other settings: all of its files, with no --start or --stop")
    default_start, default_stop = available or old or (None, None)
    start = default_start if request.start is None else request.start
    stop = default_stop if request.stop is None else request.stop
    if start is None or stop is None:
        raise ShortlistError("Give both --start and --stop.")
    if start >= stop:
        raise ShortlistError(f"--stop ({_iso(stop)}) must come after --start ({_iso(start)}).")
    if available and (stop <= available[0] - HOUR or available[1] + HOUR <= start):
        raise ShortlistError(
            f"The files lie between {_iso(available[0])} and {_iso(available[1])}, "
            "outside --start and --stop."
        )
    if stored is None or old is None:
        return start, stop
    if stop < old[0] or old[1] < start:
        raise _conflict(
            stored,
            f"other settings: it spans {_iso(old[0])} to {_iso(old[1])}",
            "To extend it, give a --start and --stop that leave no gap. ",
        )
    return min(start, old[0]), max(stop, old[1])


def _archived_part(span: Span | None) -> Span:
    """The part of a span for which continuous events can exist."""
    first = utc_to_met(datetime.combine(layout.FIRST_DAY, datetime.min.time()))
    last = segment_bounds(segment_index(utc_to_met(datetime.now(UTC))))[0]
    start, stop = (max(span[0], first), min(span[1], last)) if span else (first, first)
    if start >= stop:
        raise ShortlistError(
            f"GBM's continuous events run from {layout.FIRST_DAY} to the present, so there are "
            "none between --start and --stop. For an earlier burst, use --trigger."
        )
    if (start, stop) != span:
        log.warning("Continuous events limit the search to %s to %s.", _iso(start), _iso(stop))
    return start, stop


def _warn_of_early_days(start: float) -> None:
    if layout.hour_of(segment_index(start)).date() < layout.FIRST_HOURLY_DAY:
        log.warning(
            "Files named by the hour are known only from %s. An earlier hour may be reported as "
            "missing although its day has events: download those files, and search their folder.",
            layout.FIRST_HOURLY_DAY,
        )


def _iso(met: float) -> str:
    return met_to_iso(met, digits=0)
