from argparse import ArgumentParser
from typing import Any

from shortlist.search.errors import ShortlistError
from shortlist.webapp.management import hook_options, run_options
from shortlist.webapp.management.base import ShortlistCommand, non_negative_int, run_name
from shortlist.webapp.management.run_options import MOST_PASSES, limited, positive_number
from shortlist.webapp.management.time_options import (
    TIME_HELP,
    gap_span,
    start_time,
    stop_time,
    stored_name,
)

DEFAULT_PAUSE = 10.0  # minutes between two looks at the archive
LONGEST_PAUSE = 7 * 24 * 60.0
LONGEST_NOTE = 2000  # characters


class Command(ShortlistCommand):
    help = (
        "Search GBM files, a span of the archive's continuous data, or one of its triggers; then "
        "rank and cross-match the candidates. The same command again resumes or extends the run."
    )

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("paths", nargs="*", metavar="PATH",
                            help="TTE, poshist and trigdat files, or folders that hold them")
        parser.add_argument("--run", type=run_name, required=True, metavar="NAME",
                            help="the name under which the results are stored")
        parser.add_argument("--start", type=start_time, metavar="TIME",
                            help=f"today, yesterday, {TIME_HELP}")
        parser.add_argument("--stop", type=stop_time, metavar="TIME",
                            help="likewise; with no PATH, the data come from the archive")
        parser.add_argument("--trigger", metavar="bnYYMMDDfff",
                            help="download and search this GBM trigger's files")
        parser.add_argument("--dry-run", action="store_true",
                            help="print the hours, the volume and the estimated time, and stop")
        parser.add_argument("--follow", action="store_true",
                            help="go on as new hours reach the archive, up to --stop or for ever")
        parser.add_argument("--every", type=positive_number, metavar="MINUTES",
                            help=f"how often --follow looks (default: {DEFAULT_PAUSE:g})")
        gaps = parser.add_argument_group(
            "hours that are lost for good; WHEN is a time in the hour, a date, START..STOP or all"
        )
        gaps.add_argument("--accept-gap", type=gap_span, action="append", default=[],
                          metavar="WHEN", help="stop reporting them, so that the run is complete")
        gaps.add_argument("--gap-note", metavar="TEXT", help="your reason, kept with them")
        gaps.add_argument("--reopen-gap", type=gap_span, action="append", default=[],
                          metavar="WHEN", help="take an acceptance back")
        passes = parser.add_argument_group("further passes, made while each hour is in memory")
        passes.add_argument("--slides", type=limited(MOST_PASSES, least=0), metavar="N",
                            help="time slides for the background (default: 10)")
        passes.add_argument("--trials", type=limited(MOST_PASSES, least=0), metavar="N",
                            help="Poisson simulations of the background (default: 0)")
        passes.add_argument("--inject", type=limited(MOST_PASSES, least=0), metavar="N",
                            help="bursts to inject in each whole hour (default: 0)")
        frozen = parser.add_argument_group("settings, frozen when the run begins")
        frozen.add_argument("--config", metavar="FILE", help="a TOML file of settings")
        frozen.add_argument("--seed", type=non_negative_int, metavar="N",
                            help="seed of the slides, simulations and injections (default: 0)")
        frozen.add_argument("--exclude", metavar="FILE",
                            help="a list of intervals, or of solar flares, not to search")
        frozen.add_argument("--bgo-shape-from", type=run_name, metavar="RUN",
                            help="refit the BGO contaminant to that run's single-BGO triggers")
        run_options.add_resource_arguments(parser)
        hook_options.add_hook_arguments(parser, for_bursts=True)
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog import workflows
        from shortlist.catalog.db.database import engine
        from shortlist.catalog.importing.intervals import read_exclusions
        from shortlist.catalog.runs.bgo import with_bgo_shape
        from shortlist.catalog.runs.estimate import estimate
        from shortlist.catalog.runs.gaps import GapChoices
        from shortlist.catalog.runs.request import Request
        from shortlist.search.config import Config

        _check_combinations(options)
        hooks = hook_options.hooks(options)
        config = None if options["config"] is None else Config.from_toml(options["config"])
        if options["bgo_shape_from"]:
            with engine().connect() as connection:
                config = with_bgo_shape(connection, options["bgo_shape_from"], config or Config())
        exclude = options["exclude"]
        request = Request(
            name=options["run"],
            paths=tuple(options["paths"]),
            trigger=options["trigger"],
            start=options["start"],
            stop=options["stop"],
            config=config,
            seed=options["seed"],
            excluded=None if exclude is None else read_exclusions(exclude, stored_name),
            slides=options["slides"],
            simulations=options["trials"],
            injections=options["inject"],
            gaps=GapChoices(
                tuple(options["accept_gap"]), tuple(options["reopen_gap"]), options["gap_note"]
            ),
        )
        resources = run_options.resources(options)
        if options["dry_run"]:
            self.stdout.write(str(estimate(engine(), request, resources)))
        elif options["follow"]:
            pause = 60 * (options["every"] or DEFAULT_PAUSE)
            for summary in workflows.follow(engine(), request, resources, pause, hooks):
                run_options.print_summary(self, summary)
                self.stdout.flush()
            if summary.problems or summary.undelivered:  # the last look always gives a summary
                raise SystemExit(run_options.INCOMPLETE)
        else:
            run_options.finish(self, workflows.search(engine(), request, resources, hooks))


def _check_combinations(options: dict[str, Any]) -> None:
    if options["every"] and not options["follow"]:
        raise ShortlistError("--every goes with --follow.")
    if (options["every"] or 0) > LONGEST_PAUSE:
        raise ShortlistError(f"--every takes at most {LONGEST_PAUSE:,.0f} minutes, a week.")
    if options["dry_run"] and (options["follow"] or options["accept_gap"] or options["reopen_gap"]):
        raise ShortlistError("--dry-run changes nothing, so it cannot follow or accept gaps.")
    if (note := options["gap_note"]) is not None:
        if not options["accept_gap"]:
            raise ShortlistError("--gap-note goes with --accept-gap.")
        if len(note) > LONGEST_NOTE or not note.isprintable():
            raise ShortlistError(f"--gap-note takes one line of up to {LONGEST_NOTE:,} characters.")
