"""``shortlist delete``"""

import sys
from argparse import ArgumentParser
from typing import Any

from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand, run_name


class Command(ShortlistCommand):
    help = (
        "Delete a run with its triggers and matches, or a follow-up with all its results. Releases "
        "and imported catalogs stay."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        what = parser.add_mutually_exclusive_group(required=True)
        what.add_argument("--run", type=run_name, metavar="NAME", help="the run")
        what.add_argument("--followup", type=run_name, metavar="NAME", help="the follow-up")
        parser.add_argument("--yes", action="store_true", help="do not ask first")

    def handle(self, **options: Any) -> None:
        from shortlist.catalog import admin
        from shortlist.catalog.db import database

        engine = database.engine()
        if name := options["run"]:
            what, delete = f"the run {name} ({admin.describe_run(engine, name)})", admin.delete_run
        else:
            from shortlist.catalog.followup.store import delete_followup as delete

            name = options["followup"]
            what = f"the follow-up {name} ({admin.describe_followup(engine, name)})"
        if not options["yes"]:
            print(f"Delete {what}? [y/N] ", end="", file=sys.stderr, flush=True)
            answer = sys.stdin.readline() if sys.stdin else ""
            if answer.strip().lower() not in ("y", "yes"):
                raise ShortlistError("Nothing was deleted. Answer y, or add --yes.")
        delete(engine, name)
        self.stdout.write(f"Deleted {what}.")
