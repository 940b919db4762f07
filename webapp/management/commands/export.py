"""``shortlist export``"""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from sqlalchemy import Connection

from shortlist.catalog.export import FORMATS, export, save
from shortlist.catalog.export.followups import export_followups
from shortlist.catalog.query.followups import TABLES, FollowupFilter
from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand
from shortlist.webapp.management.selection_options import add_filters, selection_from

_BY_SUFFIX = {form.suffix: name for name, form in FORMATS.items()} | {
    ".fit": "fits",
    ".xml": "votable",
    ".votable": "votable",
}

Writer = Callable[[Connection], Iterator[bytes]]


class Command(ShortlistCommand):
    help = "Write candidates or triggers as a table, with the site's filters; or follow-ups."

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--run", metavar="NAME", help="the run (default: every run)")
        parser.add_argument("--format", choices=tuple(FORMATS),
                            help="default: by the output's suffix, or else csv")
        parser.add_argument("--output", metavar="FILE", help="default: standard output")
        parser.add_argument("--columns", metavar="A,B",
                            help="names of columns, all, or paper for those of the paper's results "
                                 "table, which --preset paper also gives")
        parser.add_argument("--title", metavar="TEXT", help="the table's title or caption")
        parser.add_argument("--followups", nargs="?", const="followups", choices=tuple(TABLES),
                            metavar="TABLE",
                            help="write followups (the default), followup_candidates or "
                                 "upper_limits; only --name and --catalog filter them")
        parser.add_argument("--catalog", metavar="NAME", help="only the follow-ups of this catalog")
        add_filters(parser, leave_out=("run", "columns"))
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog.db.database import readonly_engine

        output = None if options["output"] == "-" else options["output"]
        form = options["format"] or _BY_SUFFIX.get(Path(output or "").suffix.lower(), "csv")
        if form == "fits" and not output and sys.stdout.isatty():
            raise ShortlistError("FITS is not for a terminal. Give --output FILE.")
        write = (
            _of_followups(options, form) if options["followups"] else _of_candidates(options, form)
        )
        with readonly_engine().connect() as connection:
            pieces = write(connection)
            if output:
                save(pieces, output)
                self.stderr.write(f"Wrote {output}.")
            else:
                sys.stdout.buffer.writelines(pieces)


def _of_candidates(options: dict[str, Any], form: str) -> Writer:
    if options["catalog"] is not None:
        raise ShortlistError("--catalog goes with --followups.")
    selection = selection_from(options, run=options["run"])
    as_in_paper = selection.preset == "paper" and selection.view.name == "candidates"
    columns = options["columns"] or ("paper" if as_in_paper else None)
    return lambda connection: export(connection, selection, form, columns, options["title"])


def _of_followups(options: dict[str, Any], form: str) -> Writer:
    given = {
        key for key, value in options.items() if key.startswith("filter_") and value is not None
    }
    if options["run"] or given - {"filter_name"}:
        raise ShortlistError(
            "With --followups, only --name and --catalog filter. For more, use SQL."
        )
    chosen = FollowupFilter(options["filter_name"], options["catalog"])
    return lambda connection: export_followups(
        connection, options["followups"], chosen, form, options["columns"], options["title"]
    )
