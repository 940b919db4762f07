"""``shortlist show``"""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand, run_name

FORMS = ("pdf", "svg", "png")
CHOICES = ("bin", "detectors", "energy", "frame")


class Command(ShortlistCommand):
    help = "Print what the page of a candidate, a time or a run says, and save its figures."
    uses_site = True

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("what", nargs="?", metavar="CANDIDATE|TIME",
                            help="a trigger's name, a GBM trigger, or a time; with --run alone, "
                                 "the run is shown")
        parser.add_argument("--run", type=run_name, metavar="NAME", help="look only in this run")
        parser.add_argument("--plot", metavar="FILE", help="save the figures as .pdf, .svg or .png")
        parser.add_argument("--figure", metavar="NAME",
                            help="save only this one, such as light/sum; the sheet names them all")
        group = parser.add_argument_group("as on the page")
        group.add_argument("--bin", type=float, metavar="SECONDS", help="the nearest on offer")
        group.add_argument("--detectors", metavar="SET",
                           help="nai (default), facing, brightest, bgo, all, or one such as n3")
        group.add_argument("--energy", choices=("all", "hard", "soft", "1", "2", "4"),
                           help="hard is 50-300 keV and soft is below that; 1, 2 and 4 are the "
                                "other single bands")
        group.add_argument("--frame", choices=("equatorial", "galactic"), help="of sky maps")
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog.db.database import readonly_engine
        from shortlist.catalog.query import queries
        from shortlist.webapp.management import show_output, showing

        what, run, plot = options["what"], options["run"], options["plot"]
        if what is None and run is None:
            raise ShortlistError("Name a candidate or a time, or give --run.")
        if options["figure"] and not plot:
            raise ShortlistError("--figure goes with --plot FILE.")
        if plot and Path(plot).suffix.lower()[1:] not in FORMS:
            raise ShortlistError(f"{plot}: name a file that ends in .{', .'.join(FORMS)}.")
        choices = {name: options[name] for name in CHOICES if options[name] is not None}
        with readonly_engine().connect() as connection:
            if what is None:
                queries.require_run(connection, run)
                found, lines = None, show_output.run_lines(connection, run)
            elif isinstance(located := showing.locate(connection, what, run, choices), float):
                found, lines = {}, show_output.moment_lines(connection, located, run)
            else:
                found, lines = located, show_output.dossier_lines(located)
            self.stdout.write("\n".join(map(show_output.printable, lines)))
            if plot:
                showing.save_figures(connection, found, choices, options)
                self.stderr.write(f"Wrote {plot}.")
