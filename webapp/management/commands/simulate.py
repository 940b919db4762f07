from argparse import ArgumentParser
from typing import Any

from webapp.management import run_options
from webapp.management.base import ShortlistCommand


class Command(ShortlistCommand):
    help = "Search Poisson noise drawn from a run's own background, and rank the run again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--trials",
            type=run_options.limited(run_options.MOST_PASSES),
            required=True,
            metavar="N",
            help="how many to add",
        )
        run_options.add_rereading_arguments(parser)

    def handle(self, **options: Any) -> None:
        from catalog.database import engine
        from catalog.runs.operations import add_simulations

        resources = run_options.resources(options)
        summary = add_simulations(
            engine(), options["run"], options["trials"], options["data"], resources
        )
        run_options.finish(self, summary)
