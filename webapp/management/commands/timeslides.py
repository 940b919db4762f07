from argparse import ArgumentParser
from typing import Any

from webapp.management import run_options
from webapp.management.base import ShortlistCommand


class Command(ShortlistCommand):
    help = "Add time slides to a run's background, and rank its candidates again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--slides",
            type=run_options.limited(run_options.MOST_PASSES),
            required=True,
            metavar="N",
            help="how many to add",
        )
        run_options.add_rereading_arguments(parser)

    def handle(self, **options: Any) -> None:
        from catalog.database import engine
        from catalog.runs.operations import add_slides

        resources = run_options.resources(options)
        summary = add_slides(
            engine(), options["run"], options["slides"], options["data"], resources
        )
        run_options.finish(self, summary)
