"""``shortlist status``"""

from argparse import ArgumentParser, ArgumentTypeError
from typing import Any

from shortlist.webapp.management.base import ShortlistCommand, non_negative_int

MOST_GAPS = 5  # stretches of lost hours that are listed for each run


def port_number(text: str) -> int:
    port = non_negative_int(text)
    if port and not 1024 <= port <= 65535:
        raise ArgumentTypeError("choose a port from 1024 to 65535, or 0 for none")
    return port


class Command(ShortlistCommand):
    help = "List the runs and their progress, show how to connect, and control the database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--password", action="store_true", help="show the read-only password")
        action = parser.add_mutually_exclusive_group()
        action.add_argument("--url", action="store_true", help="print only the read-only URL")
        action.add_argument(
            "--port",
            type=port_number,
            help="from now on, let the read-only login in on this loopback port; 0 closes it",
        )
        action.add_argument(
            "--stop", action="store_true", help="stop the embedded database until it is next needed"
        )

    def handle(self, **options: Any) -> None:
        from shortlist.catalog import admin
        from shortlist.catalog.db import database
        from shortlist.catalog.query import tabulate
        from shortlist.webapp.presentation.standing import gap_line, notice_lines, progress_report

        current, secret = database.current(), options["password"]
        if options["stop"]:
            was_running = admin.idle_server(current).stop()
            self.stdout.write(
                "The database " + ("is stopped." if was_running else "was not running.")
            )
            return
        if options["url"]:
            self.stdout.write(admin.reader_url(current, secret=secret))
            return
        if options["port"] is not None:
            admin.idle_server(current).listen(options["port"] or None)
        status = admin.status(current)
        self.stdout.write(f"Database: {status.place} (PostgreSQL {status.version}, {status.size})")
        if status.installation:
            self.stdout.write(f"Server: {status.installation}")
        self.stdout.write("\n")
        if status.runs:
            self.stdout.write("\n".join(tabulate.table_lines(status.columns, status.runs)))
        else:
            self.stdout.write(
                "No runs yet. Try `shortlist demo` or `shortlist search PATH --run NAME`."
            )
        for standing in status.standings:
            report = progress_report(standing)
            lines = [*report.doing, *report.stuck, *map(gap_line, standing.gaps[:MOST_GAPS])]
            if len(standing.gaps) > MOST_GAPS:
                lines.append(f"and {len(standing.gaps) - MOST_GAPS:,} more gaps, on the run's page")
            if lines:
                title = standing.run + (" (not stored yet)" if standing.state is None else "")
                self.stdout.write("\n  ".join([f"\n{title}:", *"\n".join(lines).splitlines()]))
        if status.followups:
            counts = ", ".join(f"{row['followups']:,} {row['state']}" for row in status.followups)
            waiting = sum(row["waiting"] for row in status.followups)
            self.stdout.write(f"\nFollow-ups: {counts}; {waiting:,} waiting for files.")
            for line in notice_lines(status.followup_notices):
                self.stdout.write(f"  {line}")
        self.stdout.write("\n" + admin.connection_help(current, secret=secret))
