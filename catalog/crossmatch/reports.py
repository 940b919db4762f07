"""Recovered, new and missed: a stored cross-match, read through the public views."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, RowMapping, text

from shortlist.catalog.crossmatch.tables import MatchFilter, match_statement
from shortlist.catalog.query.imported import list_catalogs, unknown_catalog
from shortlist.search.errors import ShortlistError

_PAIR = "run = :run AND catalog = :catalog"
_AGREEING = f"{_PAIR} AND positions_agree IS NOT FALSE"


@dataclass(frozen=True)
class MatchSummary:
    run: str
    catalog: str
    window: float
    recovered: int  # events with a candidate
    new: int  # candidates with no event in this catalog
    reasons: dict[str, int]  # the missed events
    precise: int  # events with a candidate at their time, whose position can test our map
    inside50: int
    inside90: int

    @property
    def missed(self) -> int:
        return sum(self.reasons.values())

    @property
    def events(self) -> int:
        return self.recovered + self.missed

    def __str__(self) -> str:
        reasons = ", ".join(f"{count} {reason}" for reason, count in self.reasons.items())
        line = (
            f"{self.run} against {self.catalog} (+-{self.window:g} s): {self.recovered} of "
            f"{self.events} events recovered, {self.missed} missed"
            f"{f' ({reasons})' if reasons else ''}; candidates not in it: {self.new}."
        )
        if self.precise:
            line += (
                f" Precise positions: {self.precise}, with {self.inside50} in the 50% region "
                f"and {self.inside90} in the 90% region."
            )
        return line


@dataclass(frozen=True)
class MatchReport:
    summary: MatchSummary
    recovered: list[RowMapping]  # of the view `matches`, in time order
    new: list[RowMapping]  # of `candidates`, the most significant first
    missed: list[RowMapping]  # of `missed_events`, in time order

    def __str__(self) -> str:
        lines = [
            str(self.summary),
            *(f"  {row['event']} = {_describe_match(row)}" for row in self.recovered),
            *(
                f"  {row['event']} missed: {row['reason']}"
                + (f" ({row['detail']})" if row["detail"] else "")
                + (f"; the best SNR there is {row['best_snr']:.1f}" if row["best_snr"] else "")
                for row in self.missed
            ),
        ]
        listed = len({row["event"] for row in self.recovered}) + len(self.missed)
        if listed < self.summary.events:
            lines.append("  The views matches and missed_events hold the rest.")
        return "\n".join(lines)


def _describe_match(match: RowMapping) -> str:
    parts = {
        "snr": "SNR {:.1f}",
        "onboard_snr": "on board {:.1f}",
        "rule": "rule {}",
        "time_offset": "offset {:+.3f} s",
        "separation": "separation {:.1f} deg",
        "credible_level": "credible level {:.2f}",
        "chance_probability": "chance {:.2g}",
    }
    known = (form.format(match[name]) for name, form in parts.items() if match[name] is not None)
    return f"{match['candidate']}: {', '.join(known)}"


def candidate_matches(connection: Connection, run: str, candidate: str) -> list[RowMapping]:
    query = """
        SELECT * FROM public.matches WHERE run = :run AND candidate = :candidate
        ORDER BY catalog, abs(time_offset), event
    """
    return _rows(connection, query, run=run, candidate=candidate)


def summary(connection: Connection, run: str, catalog: str) -> MatchSummary:
    pair = {"run": run, "catalog": catalog}
    rules = _rows(connection, f"SELECT time_window FROM public.crossmatches WHERE {_PAIR}", **pair)
    if not rules:
        if catalog not in (known["name"] for known in list_catalogs(connection)):
            raise unknown_catalog(connection, catalog)
        raise ShortlistError(
            f"The run {run} has not been matched with {catalog}. "
            f"Run `shortlist crossmatch --run {run}`."
        )
    # A burst with several candidates tests only the map of its loudest.
    tally = f"""
        SELECT count(*) FILTER (WHERE agrees) AS recovered, count(level) AS precise,
            count(*) FILTER (WHERE level <= 0.5) AS inside50,
            count(*) FILTER (WHERE level <= 0.9) AS inside90
        FROM (
            SELECT DISTINCT ON (event) CASE WHEN precise THEN credible_level END AS level,
                bool_or(positions_agree IS NOT FALSE) OVER (PARTITION BY event) AS agrees
            FROM public.matches WHERE {_PAIR} ORDER BY event, snr DESC
        ) loudest
    """
    reasons = f"""
        SELECT reason, count(*) AS events FROM public.missed_events WHERE {_PAIR}
        GROUP BY reason ORDER BY events DESC, reason
    """
    new = f"""
        SELECT (SELECT count(*) FROM public.candidates WHERE run = :run)
            - (SELECT count(DISTINCT met) FROM public.matches WHERE {_AGREEING})
    """
    return MatchSummary(
        run=run,
        catalog=catalog,
        **dict(_rows(connection, tally, **pair)[0]),
        window=rules[0]["time_window"],
        new=connection.execute(text(new), pair).scalar_one(),
        reasons={row["reason"]: row["events"] for row in _rows(connection, reasons, **pair)},
    )


def report(connection: Connection, run: str, catalog: str, limit: int | None = 500) -> MatchReport:
    """The summary and its three lists, each cut to ``limit`` rows."""

    def rows(name: str) -> list[RowMapping]:
        query = match_statement(name, MatchFilter(run, catalog)).limit(limit)
        return list(connection.execute(query).mappings())

    return MatchReport(
        summary(connection, run, catalog), *map(rows, ("recovered", "new", "missed"))
    )


def _rows(connection: Connection, query: str, **values: Any) -> list[RowMapping]:
    return list(connection.execute(text(query), values).mappings())
