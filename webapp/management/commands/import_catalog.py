"""``shortlist import_catalog``"""

from argparse import ArgumentParser
from dataclasses import fields
from typing import Any

from shortlist.catalog import importing
from shortlist.catalog.importing import DATE_ORDERS, TIME_FORMATS, ReadOptions
from shortlist.catalog.importing.listing import account, events_csv
from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand, run_name

_COLUMNS = {
    "time": "the times; none takes them from another catalog with the same names",
    "date": "the dates, when the time column holds only the time of day",
    "name": "the names, by which a later import finds the same rows",
    "ra": "right ascension, in degrees or sexagesimal hours",
    "dec": "declination, in degrees or sexagesimal",
    "error": "the positions' error radius",
    "type": "the kind of event",
    "t90": "T90",
    "snr": "the catalog's own signal-to-noise ratio",
}


class Command(ShortlistCommand):
    help = "Import a list of events, or update one, and match every run with it."

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        source = parser.add_mutually_exclusive_group(required=True)
        source.add_argument("file", nargs="?", metavar="FILE",
                            help="CSV, TSV, Browse text, TDAT, FITS, VOTable, IPAC, HTML or Excel")
        source.add_argument("--download", choices=("fermigtrig", "fermigbrst"),
                            help="fetch GBM's trigger or burst catalog from HEASARC")
        source.add_argument("--delete", action="store_true", help="remove the catalog --name")
        parser.add_argument("--name", type=run_name, metavar="NAME",
                            help="the catalog's name (with --download, by default the table's)")
        parser.add_argument("--replace", action="store_true",
                            help="remove stored events that are not in the file")
        parser.add_argument("--dry-run", action="store_true",
                            help="print the events as they are understood, and store nothing")
        parser.add_argument("--verbose", action="store_true", help="list every skipped row")
        group = parser.add_argument_group("when the file is not recognised")
        for role, text in _COLUMNS.items():
            group.add_argument(f"--{role}-column", metavar="HEADING", help=text)
        group.add_argument("--time-format", type=str.lower, choices=TIME_FORMATS,
                           help="of numbers; met is Fermi's, and sod is seconds of the day")
        group.add_argument("--date-order", type=str.lower, choices=DATE_ORDERS)
        group.add_argument("--error-radius", type=float, metavar="DEG",
                           help="the error of positions that come without one")
        group.add_argument("--encoding", metavar="NAME", help="such as cp1251")
        group.add_argument("--delimiter", metavar="CHARACTER", help="or tab, or space")
        group.add_argument("--decimal", metavar="MARK", help=". or ,")
        group.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog import workflows
        from shortlist.catalog.db.database import engine

        name = options["name"] or options["download"]
        if not name and (options["delete"] or not options["dry_run"]):
            raise ShortlistError("Name the catalog with --name NAME.")
        if options["delete"]:
            if options["dry_run"]:
                raise ShortlistError("--dry-run reads a file; it cannot be given with --delete.")
            workflows.delete_catalog(engine(), name)
            self.stdout.write(f"Deleted the catalog {name}.")
            return
        how = ReadOptions(**{field.name: options[field.name] for field in fields(ReadOptions)})
        if options["download"]:
            from shortlist.catalog.importing.download import download_catalog

            reading = download_catalog(options["download"], how)
        else:
            reading = importing.read_file(options["file"], how)
        self.stderr.write(account(reading, None if options["verbose"] else 10))
        if options["dry_run"]:
            self.stdout.write(events_csv(reading), ending="")
            return
        report, matches = workflows.import_reading(
            engine(), reading, name, remove_absent=options["replace"]
        )
        self.stdout.write("\n".join(map(str, [report, *matches])))
