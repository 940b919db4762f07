"""The three tables of a stored cross-match, filtered and sorted as a reader asks."""

from dataclasses import dataclass

import sqlalchemy as sa

from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.views.catalog_views import MATCHES, MISSED_EVENTS
from shortlist.catalog.db.views.trigger_views import CANDIDATES


@dataclass(frozen=True)
class MatchTable:
    view: View
    shown: tuple[str, ...]  # on the page; a download adds the rest of a match's columns
    names: tuple[str, ...]  # the columns in which a reader's text is sought
    snr: str
    sort: str

    @property
    def downloaded(self) -> tuple[Column, ...]:
        names = self.view.names
        if self.view == CANDIDATES:
            names = ("run", *self.shown, "met", "far_is_limit")
        return tuple(self.view.by_name[name] for name in names)


# fmt: off
MATCH_TABLES = {
    "recovered": MatchTable(
        MATCHES,
        ("event", "candidate", "snr", "onboard_snr", "event_snr", "p_astro", "time_offset",
         "separation", "credible_level", "rule"),
        ("event", "candidate", "event_type", "rule"), "snr", "met",
    ),
    "missed": MatchTable(
        MISSED_EVENTS,
        ("event", "reason", "detail", "best_snr", "type", "time_utc"),
        ("event", "reason", "detail", "type"), "best_snr", "met",
    ),
    "new": MatchTable(
        CANDIDATES,
        ("name", "snr", "p_astro", "far_per_year", "class", "label", "time_utc", "duration", "ra",
         "dec"),
        ("name", "class", "label"), "snr", "-p_astro",
    ),
}
# fmt: on


@dataclass(frozen=True)
class MatchFilter:
    run: str
    catalog: str
    text: str = ""  # part of a name, type, reason or class
    snr_min: float | None = None


def match_statement(name: str, chosen: MatchFilter, sort: str | None = None) -> sa.Select:
    """Every column of one of ``MATCH_TABLES``. A ``sort`` that is no column is passed over."""
    kind, matches = MATCH_TABLES[name], MATCHES.table
    table = kind.view.table
    agrees = matches.c.positions_agree.is_not(False)
    query = sa.select(table).where(table.c.run == chosen.run)
    if name == "new":
        pair = (matches.c.run == chosen.run, matches.c.catalog == chosen.catalog)
        query = query.where(~sa.exists().where(*pair, agrees, matches.c.met == table.c.met))
    else:
        query = query.where(table.c.catalog == chosen.catalog)
        query = query.where(agrees) if name == "recovered" else query
    if chosen.text:
        holds = (table.c[column].icontains(chosen.text, autoescape=True) for column in kind.names)
        query = query.where(sa.or_(*holds))
    if chosen.snr_min is not None:
        query = query.where(table.c[kind.snr] >= chosen.snr_min)
    sort = sort if sort and sort.removeprefix("-") in kind.shown else kind.sort
    column = table.c[sort.removeprefix("-")]
    first = (column.desc() if sort.startswith("-") else column.asc()).nulls_last()
    ties = [table.c.snr.desc(), table.c.met] if name == "new" else [table.c.met, table.c.event]
    return query.order_by(first, *ties)
