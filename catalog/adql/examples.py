"""Example queries, for TOPCAT's menu and the service's page. The tests run each of them."""

from textwrap import dedent

_QUERIES = {
    "Short bursts that are likely real": """
        SELECT TOP 100 run, name, time_utc, snr, p_short, ra, dec, area90, mock
        FROM shortlist.candidates
        WHERE p_short >= 0.9
        ORDER BY snr DESC""",
    "Candidates whose 90% region holds a position": """
        SELECT run, name, time_utc, snr, skymap_level(run, met, 338.02, 5.45) AS credible_level
        FROM shortlist.candidates
        WHERE skymap_level(run, met, 338.02, 5.45) <= 0.9
        ORDER BY credible_level""",
    "Candidates whose best position lies in a cone": """
        SELECT run, name, snr,
               DISTANCE(POINT('ICRS', ra, dec), POINT('ICRS', 338.02, 5.45)) AS separation
        FROM shortlist.candidates
        WHERE 1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 338.02, 5.45, 10))
        ORDER BY separation""",
    "Candidates of one day": """
        SELECT run, name, time_utc, snr, p_astro
        FROM shortlist.candidates
        WHERE time_utc >= '2019-05-25' AND time_utc < '2019-05-26'
        ORDER BY time_utc""",
    "Follow-ups with their limits for a 1 s burst": """
        SELECT f.name, f.p_value, f.p_is_limit, l.flux_limit, f.mock
        FROM shortlist.followups AS f
        JOIN shortlist.upper_limits AS l ON l.followup = f.name
        WHERE l.spectrum = 'normal' AND l.duration = 1.024""",
    "The tables of the releases": """
        SELECT table_name, description
        FROM TAP_SCHEMA.tables
        WHERE schema_name = 'release'""",
}
EXAMPLES = {title: dedent(adql).strip() for title, adql in _QUERIES.items()}
