"""``shortlist export``"""

import logging
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from sqlalchemy import Connection

from shortlist.catalog.export import FORMATS, caveats, export, save
from shortlist.catalog.export.followups import export_followups
from shortlist.catalog.export.views import export_labels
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
    help = (
        "Write candidates or triggers as a table, with the site's filters; or follow-ups or labels."
    )

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--run", metavar="NAME", help="the run (default: every run)")
        parser.add_argument("--format", choices=tuple(FORMATS),
                            help="default: by the output's suffix, or else csv")
        parser.add_argument("--output", metavar="FILE", help="default: standard output")
        parser.add_argument("--columns", metavar="A,B",
                            help="names of columns, all, or those that a preset gives: publish or "
                                 "paper")
        parser.add_argument("--title", metavar="TEXT", help="the table's title or caption")
        parser.add_argument("--followups", nargs="?", const="followups", choices=tuple(TABLES),
                            metavar="TABLE",
                            help="write followups (the default), followup_candidates or "
                                 "upper_limits; only --name and --catalog filter them")
        parser.add_argument("--catalog", metavar="NAME", help="only the follow-ups of this catalog")
        parser.add_argument("--labels", action="store_true",
                            help="write the log of labels; only --run filters it")
        add_filters(parser, leave_out=("run", "columns"))
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog.db.database import readonly_engine

        output = None if options["output"] == "-" else options["output"]
        form = options["format"] or _format_of(output or "")
        if form == "fits" and not output and sys.stdout.isatty():
            raise ShortlistError("FITS is not for a terminal. Give --output FILE.")
        of_rows = _of_followups if options["followups"] else _of_candidates
        write = (_of_labels if options["labels"] else of_rows)(options, form)
        with readonly_engine().connect() as connection:
            pieces = write(connection)
            if output:
                save(pieces, output)
                self.stderr.write(f"Wrote {output}.")
            else:
                sys.stdout.buffer.writelines(pieces)


def _format_of(output: str) -> str:
    if output.lower().endswith(FORMATS["aastex"].suffix):
        return "aastex"
    return _BY_SUFFIX.get(Path(output).suffix.lower(), "csv")


def _filters_given(options: dict[str, Any]) -> set[str]:
    return {key for key in options if key.startswith("filter_") and options[key] is not None}


def _of_labels(options: dict[str, Any], form: str) -> Writer:
    if _filters_given(options) or any(options[key] for key in ("followups", "catalog", "columns")):
        raise ShortlistError("With --labels, only --run filters. For more, use SQL.")
    return lambda connection: export_labels(connection, options["run"], form, options["title"])


def _of_candidates(options: dict[str, Any], form: str) -> Writer:
    if options["catalog"] is not None:
        raise ShortlistError("--catalog goes with --followups.")
    selection = selection_from(options, run=options["run"])
    as_in_paper = selection.preset == "paper" and selection.view.name == "candidates"
    columns = options["columns"] or ("paper" if as_in_paper else None)

    def write(connection: Connection) -> Iterator[bytes]:
        pieces = export(connection, selection, form, columns, options["title"])
        for caveat in caveats(connection, selection):
            logging.getLogger(__name__).info(caveat)
        return pieces

    return write


def _of_followups(options: dict[str, Any], form: str) -> Writer:
    if options["run"] or _filters_given(options) - {"filter_name"}:
        raise ShortlistError(
            "With --followups, only --name and --catalog filter. For more, use SQL."
        )
    chosen = FollowupFilter(options["filter_name"], options["catalog"])
    return lambda connection: export_followups(
        connection, options["followups"], chosen, form, options["columns"], options["title"]
    )
