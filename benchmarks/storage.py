"""How much the database grows for each hour searched.

    python -m benchmarks.storage [--hours 2] [--copies 100]

It searches mock noise with the default slides, then copies the run's rows many times, so that the
growth of the tables and their indexes is far above PostgreSQL's 8 kB page.
"""

import argparse
import subprocess

import sqlalchemy as sa

from benchmarks.run_tools import command, scratch_home
from shortlist.catalog.db import database
from shortlist.catalog.db.schema import metadata, runs, triggers
from shortlist.search.mock.dataset import write_mock

RUN = "noise-00000"
HOURS_IN_A_YEAR = 8766


def copy_run(connection: sa.Connection, number: int, last_id: int) -> None:
    name, shift = sa.literal(f"noise-{number:05}"), number * last_id
    for table in metadata.sorted_tables:
        values: dict[str, sa.ColumnElement] = {c.name: c for c in table.c if c.computed is None}
        changes: dict[str, sa.ColumnElement] = {}
        if (key := "name" if table is runs else "run") in table.c:
            changes[key], original = name, table.c[key] == RUN
        elif "trigger_id" in table.c:
            original = table.c.trigger_id <= last_id
        else:
            continue
        if "trigger_id" in table.c:
            changes["trigger_id"] = table.c.trigger_id + shift
        if table is triggers:
            changes["id"] = table.c.id + shift
        else:
            values.pop("id", None)
        rows = sa.select(*(values | changes).values()).where(original)
        connection.execute(table.insert().from_select(list(values), rows))


def measure(engine: sa.Engine) -> dict[str, sa.Row]:
    """Each table's rows, and its bytes with indexes."""
    database.refresh_statistics(engine)
    with engine.connect() as connection:
        return {
            table.name: connection.execute(
                sa.select(
                    sa.func.count(), sa.func.pg_total_relation_size(table.fullname)
                ).select_from(table)
            ).one()
            for table in metadata.sorted_tables
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=int, default=2)
    parser.add_argument("--copies", type=int, default=100)
    options = parser.parse_args()
    with scratch_home() as home:
        write_mock(home / "data", 3600 * options.hours, seed=1)
        subprocess.run(command("search", home / "data", "--run", RUN), check=True)
        engine = database.engine()
        before = measure(engine)
        with engine.begin() as connection:
            last_id = connection.scalar(sa.select(sa.func.max(triggers.c.id))) or 0
            for number in range(1, options.copies + 1):
                copy_run(connection, number, last_id)
        after = measure(engine)
    hours, total = options.hours * options.copies, 0.0
    print(f"\n{'For each hour':16}{'rows':>8}{'kB':>8}")
    for name in after:
        rows, size = (
            (new - old) / hours for old, new in zip(before[name], after[name], strict=True)
        )
        total += size
        if rows:
            print(f"{name:16}{rows:8.1f}{size / 1e3:8.1f}")
    print(f"{total / 1e3:.0f} kB an hour, {total * HOURS_IN_A_YEAR / 1e9:.1f} GB a year")


if __name__ == "__main__":
    main()
