"""Match runs with the imported catalogs, and store the result."""

from dataclasses import fields

from sqlalchemy import Connection, Engine, delete, insert, select, text

from shortlist.catalog.crossmatch.nearby import RunSpan, run_spans
from shortlist.catalog.crossmatch.outcomes import Outcome, Target, match_targets
from shortlist.catalog.crossmatch.pairs import RULES, Rules
from shortlist.catalog.crossmatch.reports import MatchSummary, summary
from shortlist.catalog.db.locks import lock_catalogs
from shortlist.catalog.db.schema import runs
from shortlist.catalog.db.schema.catalog_tables import (
    catalog_events,
    catalogs,
    crossmatches,
    missed_events,
)
from shortlist.catalog.query.imported import MOCK_KIND, unknown_catalog
from shortlist.search.data.times import DAY

_INSERT_MATCH = """
INSERT INTO store.matches (trigger_id, run, catalog, event, rule, time_offset, separation,
    credible_level, chance_probability, positions_agree)
SELECT id, run, :catalog, :event, :rule, :time_offset, :separation, :credible_level,
    :chance_probability, :positions_agree
FROM store.triggers WHERE run = :run AND kind = 'search' AND pass_index = 0 AND met = :candidate_met
"""
_LABEL_CANDIDATES = """
WITH best AS (
    SELECT m.trigger_id, (
        array_agg(e.key ORDER BY array_position(CAST(:rules AS text[]), m.rule),
            abs(m.time_offset), e.key) FILTER (WHERE e.key ~ '^bn[0-9]{9}$')
    )[1] AS gbm_trigger
    FROM store.matches m JOIN store.catalog_events e ON (e.catalog, e.name) = (m.catalog, m.event)
    WHERE m.run = :run AND m.positions_agree IS NOT FALSE GROUP BY m.trigger_id
), label AS (
    SELECT t.id, b.gbm_trigger,
        CASE WHEN t.is_candidate AND EXISTS (SELECT FROM store.crossmatches WHERE run = :run)
            THEN b.trigger_id IS NOT NULL END AS known
    FROM store.triggers t LEFT JOIN best b ON b.trigger_id = t.id
    WHERE t.run = :run AND t.kind = 'search'
)
UPDATE store.triggers t SET gbm_trigger = l.gbm_trigger, known = l.known
FROM label l
WHERE t.id = l.id AND (t.gbm_trigger, t.known) IS DISTINCT FROM (l.gbm_trigger, l.known)
"""


def crossmatch_run(
    engine: Engine, run_name: str, catalog: str | None = None, rules: Rules | None = None
) -> list[MatchSummary]:
    """Match a run with one catalog or with all, in one transaction.

    Without ``rules``, each catalog keeps those that it was last matched by. The caller holds the
    run's lock.
    """
    with engine.begin() as connection:
        lock_catalogs(connection)
        (run,) = run_spans(connection, run_name)
        is_mock = select(runs.c.mock).where(runs.c.name == run_name).scalar_subquery()
        fitting = select(catalogs.c.name).where((catalogs.c.kind != MOCK_KIND) | is_mock)
        names = list(connection.scalars(fitting.order_by(catalogs.c.name)))
        if catalog is not None:
            if catalog not in names:
                raise unknown_catalog(connection, catalog)
            names = [catalog]
        for name in names:
            _match(connection, run, name, rules)
        connection.execute(text(_LABEL_CANDIDATES), {"run": run_name, "rules": list(RULES)})
        return [summary(connection, run_name, name) for name in names]


def _match(connection: Connection, run: RunSpan, catalog: str, rules: Rules | None) -> None:
    key = {"run": run.name, "catalog": catalog}
    settings = crossmatches.c.time_window, crossmatches.c.max_separation, crossmatches.c.max_level
    earlier = connection.execute(delete(crossmatches).filter_by(**key).returning(*settings)).first()
    rules = rules or Rules(*earlier or ())
    connection.execute(
        insert(crossmatches).values(
            **key,
            time_window=rules.window,
            max_separation=rules.max_separation,
            max_level=rules.max_level,
        )
    )
    judged = match_targets(connection, run, _targets(connection, run, catalog), rules)
    outcomes: list[Outcome] = [outcome for found in judged.values() for outcome in found]
    if matched := [vars(outcome) | key for outcome in outcomes if outcome.candidate]:
        connection.execute(text(_INSERT_MATCH), matched)
    if missed := [
        key
        | {"event": first.event, "reason": first.reason, "detail": first.detail or first.candidate}
        for first, *_ in judged.values()
        if first.reason
    ]:
        connection.execute(insert(missed_events), missed)


def _targets(connection: Connection, run: RunSpan, catalog: str) -> list[Target]:
    if not len(run.span):
        return []
    # A long burst that began before the run may reach into it.
    first, last = float(run.span.starts[0]) - DAY, float(run.span.stops[-1]) + DAY
    events = catalog_events.c
    query = select(*(events[field.name] for field in fields(Target))).where(
        events.catalog == catalog, events.met.between(first, last)
    )
    return [Target(*row) for row in connection.execute(query.order_by(events.met, events.name))]
