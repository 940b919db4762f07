"""``shortlist crossmatch``"""

from argparse import ArgumentParser
from collections.abc import Sequence
from typing import Any

from shortlist.search.errors import ShortlistError
from shortlist.webapp.management import run_options
from shortlist.webapp.management.base import ShortlistCommand, non_negative_int


class Command(ShortlistCommand):
    help = "Match a run with the imported catalogs, and say why each missed event was missed."

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--catalog", metavar="NAME", help="one catalog (default: all)")
        parser.add_argument("--window", type=float, default=3.0, metavar="SECONDS",
                            help="greatest difference in time, either way (default: 3)")
        parser.add_argument("--max-separation", type=float, metavar="DEG",
                            help="greatest separation, beyond the event's own error radius")
        parser.add_argument("--max-level", type=float, metavar="P",
                            help="greatest credible level of the event's position, such as 0.99")
        parser.add_argument("--limit", type=non_negative_int, default=50, metavar="N",
                            help="matches and missed events to list, of each (default: 50)")
        parser.add_argument("--fit-systematic", action="store_true",
                            help="also fit the sky maps' systematic error to the precise "
                                 "counterparts, and print it as settings")
        parser.add_argument("--light-curves", action="store_true",
                            help="read the hours of missed events again, and store the light "
                                 "curves and the best SNR there")
        run_options.add_rereading_arguments(parser)
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog import workflows
        from shortlist.catalog.crossmatch import Rules
        from shortlist.catalog.crossmatch.systematic import systematic_settings
        from shortlist.catalog.db.database import engine

        rules = Rules(options["window"], options["max_separation"], options["max_level"])
        if options["fit_systematic"] and (rules.max_separation, rules.max_level) != (None, None):
            raise ShortlistError(
                "--max-separation and --max-level drop the large offsets that --fit-systematic "
                "must see. Leave them out."
            )
        asked = (engine(), options["run"], options["catalog"], rules, options["limit"])
        reports = workflows.crossmatch(*asked)
        problems: Sequence[str] = ()
        if options["light_curves"]:
            resources = run_options.resources(options)
            problems = workflows.glimpse_missed(
                engine(), options["run"], options["data"], resources
            )
            reports = workflows.crossmatch(*asked)
        self.stdout.write("\n\n".join(map(str, reports)))
        if options["fit_systematic"]:
            catalogs = [report.summary.catalog for report in reports]
            with engine().connect() as connection:
                self.stdout.write("\n" + systematic_settings(connection, options["run"], catalogs))
        if problems:
            self.stderr.write("\n".join(problems))
            raise SystemExit(run_options.INCOMPLETE)
