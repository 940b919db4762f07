"""How long the usual selections take in a large catalog, and what its rows cost on disk.

    python -m benchmarks.queries [--candidates 1000000]

It fills a database of its own, in a temporary folder, with made-up candidates.
"""

import argparse
import statistics
import tempfile
import time
from pathlib import Path

import sqlalchemy as sa

from shortlist.catalog.db.database import Database, refresh_statistics
from shortlist.catalog.db.server import Server
from shortlist.catalog.query import queries
from shortlist.catalog.query.selection import Selection

CASES: dict[str, tuple[dict[str, str], float]] = {
    # The filters, and how far into the selection the page lies.
    "Everything, first page": ({}, 0),
    "Everything, middle page": ({}, 0.5),
    "Everything, last page": ({}, 1),
    "One run by p_astro, middle page": ({"run": "r0", "sort": "-p_astro"}, 0.5),
    "By false-alarm rate, middle page": ({"sort": "far_per_year"}, 0.5),
    "One year by time, last page": (
        {"start": "2016-01-01", "stop": "2017-01-01", "sort": "met"},
        1,
    ),
    "SNR, duration and Epeak": ({"snr_min": "7", "duration_max": "1", "epeak_min": "100"}, 0.5),
    "The paper's selection": ({"preset": "paper"}, 0.5),
    "New short bursts": ({"preset": "new-short"}, 0),
    "A name": ({"name": "SL1603"}, 0),
    "A cone of 10 degrees": ({"ra": "1", "dec": "20", "radius": "10"}, 0),
    "A cone of 45 degrees": ({"ra": "100", "dec": "0", "radius": "45"}, 0),
    "By Epeak, which has no index": ({"sort": "-epeak"}, 0),
}

_FILL = """
INSERT INTO store.runs (name, mock, config, seed, code_version, bank_digest)
VALUES ('r0', true, '{}', 0, '', ''), ('r1', true, '{}', 0, '', '');
INSERT INTO store.segments (run, segment, start, stop, state)
SELECT name, 0, 0, 1e9, 'done' FROM store.runs;
INSERT INTO store.passes (run, segment, kind, pass_index, livetime)
SELECT name, 0, 'search', 0, 4e8 FROM store.runs;
SELECT setseed(0.1);
INSERT INTO store.triggers (
    run, segment, kind, pass_index, name, time_utc, met, duration, snr, p_astro, far_per_year,
    ra, dec, epeak, p_short, class, known, in_short_selection, template, detectors, FILLED
)
SELECT 'r' || (i % 10 / 9), 0, 'search', 0, to_char(utc, '"SL"YYMMDD_HH24MISS'), utc, met,
       0.003 * 1200 ^ random(), snr, 1 / (1 + exp(greatest(-50, 4 * (8 - snr)))),
       greatest(0.01, 4e4 * exp(greatest(-50, (36 - snr ^ 2) / 2))),
       360 * random(), asind(2 * random() - 1), 10 * 300 ^ random(),
       CASE WHEN i % 6 = 0 AND snr > 8 THEN 0.95 ELSE 0.01 END,
       (ARRAY['short', 'long', 'terrestrial', 'solar', 'galactic', 'unclear'])[1 + i % 6],
       snr > 12, random() < 0.4, 0, 16383, RANDOM
FROM (
    SELECT i, met, timestamptz '2001-01-01+00' + met * interval '1 s' AS utc,
           6 * (1 - random()) ^ CASE WHEN i % 25 = 0 THEN -0.33 ELSE -0.03 END AS snr
    FROM generate_series(1, COUNT) i, LATERAL (SELECT 3.8e8::float8 + i * 4e8 / COUNT) AS m (met)
) AS drawn
"""


def fill(engine: sa.Engine, candidates: int) -> None:
    """Rows as wide as a search's: every other float column gets a value too."""
    named = ("met", "duration", "snr", "p_astro", "far_per_year", "ra", "dec", "epeak", "p_short")
    columns = Selection().view.columns
    rest = [c.name for c in columns if c.type == "float" and c.name not in named]
    script = _FILL.replace("FILLED", ", ".join(rest)).replace("COUNT", str(candidates))
    with engine.begin() as connection:
        for statement in script.replace("RANDOM", ", ".join(["random()"] * len(rest))).split(";"):
            connection.execute(sa.text(statement))
    refresh_statistics(engine)


def measure(engine: sa.Engine, filters: dict[str, str], depth: float) -> tuple[int, float]:
    """The selection's size, and the median seconds to count it and fetch a page of every column."""
    selection, seconds = Selection.parse(filters | {"columns": "all"}), []
    for _ in range(7):
        began = time.perf_counter()
        with engine.connect() as connection:
            total = queries.count(connection, selection)
            number = 1 + int(depth * max(total - 1, 0)) // 50
            rows = queries.page(connection, selection, number, total=total)
        seconds.append(time.perf_counter() - began)
        assert rows or not total
    return total, statistics.median(seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--candidates", type=int, default=1_000_000)
    candidates = parser.parse_args().candidates
    with tempfile.TemporaryDirectory() as folder:
        server = Server(Path(folder))
        database = Database(server, None, None)
        try:
            database.prepare()
            fill(database.engine, candidates)
            with database.engine.connect() as connection:
                size = connection.scalar(
                    sa.select(sa.func.pg_total_relation_size("store.triggers"))
                )
            print(
                f"{size / candidates:,.0f} bytes for each candidate, with indexes, without details"
            )
            for title, (filters, depth) in CASES.items():
                total, seconds = measure(database.readonly_engine, filters, depth)
                print(f"{title:36}{total:>11,} rows{seconds * 1000:8.0f} ms")
        finally:
            server.stop()


if __name__ == "__main__":
    main()
