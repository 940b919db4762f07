"""What each run searched, lost and found."""

from dataclasses import dataclass

import numpy as np
import sqlalchemy as sa

from shortlist.catalog.db.columns import VETOES
from shortlist.catalog.query.browse.rows import Row, fetch, fetch_one

VETO_EDGES = np.arange(-10.0, 20.5, 0.5)  # sigma; the end bins hold all that lies beyond
VETO_SAMPLE = 20_000  # triggers of each kind


@dataclass(frozen=True)
class VetoHistograms:
    counts: dict[str, dict[str, np.ndarray]]  # test -> kind -> counts in VETO_EDGES
    complete: bool  # False if only the first VETO_SAMPLE triggers of a kind were counted


def mock_flags(connection: sa.Connection) -> dict[str, bool]:
    """Every run's name, and whether it is mock."""
    rows = fetch(connection, "SELECT name, mock FROM runs ORDER BY name")
    return {row["name"]: row["mock"] for row in rows}


def list_runs(connection: sa.Connection) -> list[Row]:
    """The runs, newest first, with their numbers of candidates."""
    return fetch(
        connection,
        """SELECT r.name, mock, state, livetime, slide_livetime, start, stop, created,
                  coalesce(candidates, 0) AS candidates, coalesce(known, 0) AS known,
                  coalesce(candidates - known, 0) AS new, coalesce(likely_new, 0) AS likely_new,
                  coalesce(ranked, 0) AS ranked
           FROM runs r LEFT JOIN (
               SELECT run, count(*) AS candidates, count(*) FILTER (WHERE known) AS known,
                      count(*) FILTER (WHERE known IS NOT TRUE AND p_astro >= 0.9) AS likely_new,
                      count(p_astro) AS ranked
               FROM candidates GROUP BY run) c ON c.run = r.name
           ORDER BY created DESC, r.name""",
    )


def provenance(connection: sa.Connection, run: str) -> Row | None:
    """What a run froze. Unlike its live times, this costs the same for a run of any length."""
    return fetch_one(
        connection,
        """SELECT name, mock, state, seed, code_version, bank_digest, config, created, updated
           FROM runs WHERE name = :run""",
        run=run,
    )


def extent(connection: sa.Connection, run: str) -> Row:
    """The span and live times of a run that exists."""
    sql = """SELECT start, stop, livetime, slide_livetime, simulation_livetime
             FROM runs WHERE name = :run"""
    return fetch(connection, sql, run=run)[0]


def losses_by_reason(connection: sa.Connection, run: str) -> list[Row]:
    """For each reason, the seconds not searched at all and those lost by single detectors."""
    return fetch(
        connection,
        """SELECT reason, sum(stop - start) FILTER (WHERE detector IS NULL) AS seconds,
                  sum(stop - start) FILTER (WHERE detector IS NOT NULL) AS detector_seconds
           FROM losses WHERE run = :run GROUP BY reason
           ORDER BY 2 DESC NULLS LAST, 3 DESC""",
        run=run,
    )


def faults(connection: sa.Connection, run: str, limit: int) -> list[Row]:
    """Lost files, failed hours and warnings; each row's ``total`` counts those past ``limit``."""
    return fetch(
        connection,
        """SELECT *, count(*) OVER () AS total FROM (
               SELECT DISTINCT 1 AS place, NULL::float8 AS start, location, error AS message
               FROM inputs WHERE run = :run AND error IS NOT NULL
               UNION ALL
               SELECT 2, start, NULL, error FROM segments WHERE run = :run AND error IS NOT NULL
               UNION ALL
               SELECT 3, min(start), NULL, warning
               FROM segments, jsonb_array_elements_text(warnings) warning
               WHERE run = :run GROUP BY warning) f
           ORDER BY place, start, location LIMIT :limit""",
        run=run,
        limit=limit,
    )


def galactic_events(connection: sa.Connection, run: str, limit: int) -> list[Row]:
    """The loudest likely Galactic events with a position; each row's ``total`` counts them all."""
    return fetch(
        connection,
        """SELECT run, name, snr, epeak, ra, dec, likely_source, count(*) OVER () AS total
           FROM candidates
           WHERE run = :run AND p_galactic >= 0.5 AND name = group_leader AND ra IS NOT NULL
           ORDER BY snr DESC, met LIMIT :limit""",
        run=run,
        limit=limit,
    )


def onboard_comparison(connection: sa.Connection, run: str, limit: int) -> list[Row]:
    """For each onboard trigger whose trigdat file the run read, the loudest candidate of it.

    That is one whose emission comes within 3 s of the trigger, or that a catalog matched with it.
    """
    return fetch(
        connection,
        """SELECT DISTINCT ON (i.trigger_name) c.run, c.name AS candidate, i.trigger_name AS event,
                  c.snr, i.onboard_sigma AS onboard_snr, NULL::float8 AS event_snr
           FROM inputs i JOIN candidates c ON c.run = i.run
             AND c.met BETWEEN i.trigger_met - 600 AND i.trigger_met + 600
             AND (i.trigger_met BETWEEN c.emission_start - 3 AND c.emission_stop + 3
                  OR c.gbm_trigger = i.trigger_name COLLATE "C")
           WHERE i.run = :run AND i.trigger_name IS NOT NULL AND i.onboard_sigma > 0
           ORDER BY i.trigger_name, c.snr DESC LIMIT :limit""",
        run=run,
        limit=limit,
    )


def found_injections(connection: sa.Connection, run: str, limit: int) -> list[Row]:
    """The SNR of injections that were found, and the onboard model's significance."""
    sql = """SELECT snr, onboard_sigma FROM injections
             WHERE run = :run AND outcome = 'found' AND onboard_sigma > 0
             ORDER BY met LIMIT :limit"""
    return fetch(connection, sql, run=run, limit=limit)


def likely_events(connection: sa.Connection, run: str, limit: int) -> list[Row]:
    """The loudest events with a position and p_astro from 0.9, but for those that were rejected."""
    return fetch(
        connection,
        """SELECT run, name, snr, ra, dec, coalesce(reviewed_class, class) AS class,
                  count(*) OVER () AS total
           FROM candidates
           WHERE run = :run AND p_astro >= 0.9 AND name = group_leader AND ra IS NOT NULL
             AND coalesce(label, '') NOT IN ('noise', 'artefact')
           ORDER BY snr DESC, met LIMIT :limit""",
        run=run,
        limit=limit,
    )


def closest_catalog(connection: sa.Connection, run: str) -> str | None:
    """The imported catalog that shares the most events with a run."""
    sql = """SELECT catalog FROM matches WHERE run = :run
             GROUP BY catalog ORDER BY count(*) DESC, catalog LIMIT 1"""
    return connection.scalar(sa.text(sql), {"run": run})


def fates(connection: sa.Connection, run: str) -> list[Row]:
    """The search's triggers, counted by veto, by being clustered, and by class."""
    return fetch(
        connection,
        """SELECT vetoed_by, is_candidate, CASE WHEN is_candidate THEN class END AS class,
                  count(*) AS triggers
           FROM triggers WHERE run = :run AND kind = 'search' GROUP BY 1, 2, 3
           ORDER BY 2 DESC, 1 NULLS FIRST, 4 DESC""",
        run=run,
    )


def veto_histograms(connection: sa.Connection, run: str) -> VetoHistograms:
    """Each veto's statistic among the triggers of the search and of its slides."""
    columns = ", ".join(f"veto_{test}" for test in VETOES)
    sql = sa.text(
        f"""SELECT {columns} FROM triggers WHERE run = :run AND kind = :kind
            ORDER BY pass_index, met LIMIT {VETO_SAMPLE + 1}"""
    )
    counts: dict[str, dict[str, np.ndarray]] = {test: {} for test in VETOES}
    complete = True
    for kind in ("search", "slide"):
        rows = [tuple(row) for row in connection.execute(sql, {"run": run, "kind": kind})]
        complete &= len(rows) <= VETO_SAMPLE
        table = np.array(rows[:VETO_SAMPLE], dtype=float).reshape(-1, len(VETOES))
        for test, values in zip(VETOES, table.T, strict=True):
            tested = np.clip(values[~np.isnan(values)], VETO_EDGES[0], VETO_EDGES[-1])
            if tested.size:
                counts[test][kind] = np.histogram(tested, VETO_EDGES)[0]
    return VetoHistograms(counts, complete)
