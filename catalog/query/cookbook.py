"""Example queries, for the console and for docs/sql.md. The tests run each of them."""

from textwrap import dedent
from typing import NamedTuple


class Example(NamedTuple):
    title: str
    sql: str


_QUERIES = {
    "The loudest candidates": """
        SELECT run, name, time_utc, snr, duration, p_astro, class
        FROM candidates
        ORDER BY snr DESC
        LIMIT 20""",
    "New short bursts that are likely real": """
        SELECT run, name, snr, p_astro, far_per_year, far_is_limit, ra, dec, area90
        FROM candidates
        WHERE class = 'short' AND p_astro >= 0.9 AND known IS NOT TRUE AND NOT mock
        ORDER BY p_astro DESC, snr DESC""",
    "Candidates within 15 degrees of a position": """
        SELECT run, name, snr, angular_separation(ra, dec, 338.02, 5.45) AS separation
        FROM candidates
        WHERE dec BETWEEN 5.45 - 15 AND 5.45 + 15  -- lets the index help
          AND angular_separation(ra, dec, 338.02, 5.45) <= 15
        ORDER BY separation""",
    "Candidates within a minute of a time": """
        SELECT run, name, time_utc, snr
        FROM candidates
        WHERE time_utc BETWEEN '2019-05-25 00:44:47+00' AND '2019-05-25 00:46:47+00'
        ORDER BY time_utc""",
    "Was a moment searched, and was a position behind the Earth?": """
        SELECT run, flux_limit,
               angular_separation(earth_ra, earth_dec, 338.02, 5.45) < earth_radius AS occulted
        FROM coverage
        WHERE start <= 580437952.65 AND 580437952.65 < stop""",
    "Candidates and expected real events by class": """
        SELECT run, class, count(*) AS candidates, sum(p_astro) AS expected_real
        FROM candidates
        GROUP BY run, class
        ORDER BY run, class""",
    "What each veto removed": """
        SELECT run, vetoed_by, count(*) AS triggers, max(snr) AS loudest
        FROM triggers
        WHERE kind = 'search' AND vetoed_by IS NOT NULL
        GROUP BY run, vetoed_by
        ORDER BY run, triggers DESC""",
    "The slides' rate of events above SNR 7": """
        SELECT r.name AS run, count(t.snr) / r.slide_livetime * 86400 AS per_day
        FROM runs r
        LEFT JOIN triggers t ON t.run = r.name AND t.kind = 'slide' AND t.snr >= 7
                            AND t.vetoed_by IS NULL AND t.clustered_into IS NULL
        WHERE r.slide_livetime > 0
        GROUP BY r.name, r.slide_livetime""",
    "Follow-ups with their limits for a 1 s burst": """
        SELECT f.name, f.visible, f.p_value, f.p_is_limit, l.flux_limit, l.luminosity_limit
        FROM followups f
        JOIN upper_limits l ON l.followup = f.name
        WHERE l.spectrum = 'normal' AND l.duration = 1.024
        ORDER BY f.p_value""",
    "Events on which reviewers disagree": """
        SELECT run, candidate, string_agg(author || ': ' || label, ', ' ORDER BY author) AS labels
        FROM (SELECT DISTINCT ON (run, met, author) * FROM labels WHERE label IS NOT NULL
              ORDER BY run, met, author, created DESC) latest
        GROUP BY run, candidate
        HAVING count(DISTINCT label) > 1""",
    "Where the unsearched time went": """
        SELECT run, reason, sum(stop - start) AS seconds
        FROM losses
        WHERE detector IS NULL
        GROUP BY run, reason
        ORDER BY run, seconds DESC""",
    "Files that could not be read": """
        SELECT DISTINCT run, location, error
        FROM inputs
        WHERE error IS NOT NULL""",
}

EXAMPLES = tuple(Example(title, dedent(sql).strip()) for title, sql in _QUERIES.items())
