"""``shortlist followup``"""

from __future__ import annotations

import functools
import math
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from shortlist.search.errors import ShortlistError
from shortlist.search.followup.records import (
    DEFAULT_OFF_SOURCE,
    DEFAULT_REACH,
    LONGEST_OFF_SOURCE,
    LONGEST_REACH,
)
from shortlist.webapp.management import hook_options, run_options
from shortlist.webapp.management.base import ShortlistCommand, run_name
from shortlist.webapp.management.run_options import INCOMPLETE
from shortlist.webapp.management.time_options import TIME_HELP, event_time

if TYPE_CHECKING:
    from shortlist.catalog.followup.questions import FollowupOptions
    from shortlist.catalog.followup.record import Question
    from shortlist.catalog.followup.tasks import FollowupReport
    from shortlist.catalog.notices.hooks import Hooks

# The options that speak of one event, by the names that argparse gives them.
_OF_ONE_EVENT = ("alert", "name", "time", "skymap", "ra", "dec", "radius", "distance")
_FOR_ONE_EVENT = ("fetch_links", "limits", "circular")


def between(low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            number = float(text.replace("−", "-"))
        except ValueError:
            number = math.nan
        if not low <= number <= high:
            raise ArgumentTypeError(f"{text!r} is not a number from {low:,g} to {high:,.0f}")
        return number

    return parse


class Command(ShortlistCommand):
    help = (
        "Search the time and place of a gravitational wave, a neutrino or any other event, and set "
        "upper limits. With no arguments, retry every follow-up that waits for files."
    )

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("alert", nargs="?", metavar="ALERT",
                            help="a file with LVK's JSON, GCN's JSON or a VOEvent")
        parser.add_argument("--name", type=run_name, metavar="NAME",
                            help="the name to store it under (default: the alert's); alone, it "
                                 "runs that follow-up again")
        event = parser.add_argument_group("the event; each overrides the alert")
        event.add_argument("--time", type=event_time, metavar="TIME", help=TIME_HELP)
        event.add_argument("--skymap", metavar="FILE", help="a HEALPix FITS file, or its address")
        event.add_argument("--ra", type=between(0, 360), metavar="DEG", help="J2000")
        event.add_argument("--dec", type=between(-90, 90), metavar="DEG", help="J2000")
        event.add_argument("--radius", type=between(0, 180), metavar="DEG",
                           help="the radius that holds 90%% (default: an exact position)")
        event.add_argument("--distance", type=between(1e-6, 1e6), metavar="MPC",
                           help="the luminosity distance (default: the map's mean)")
        event.add_argument("--fetch-links", action="store_true",
                           help="download the sky map that the alert links to")
        many = parser.add_argument_group("a whole list")
        many.add_argument("--catalog", metavar="NAME", help="every event of this imported catalog")
        many.add_argument("--skymaps", metavar="DIR",
                          help="a folder of their maps, with the event's name in each file's")
        search = parser.add_argument_group("the search")
        source = search.add_mutually_exclusive_group()
        source.add_argument("--data", nargs="+", action="extend", metavar="PATH",
                            help="GBM files or folders (default: as before, or the archive)")
        source.add_argument("--archive", action="store_true",
                            help="use the archive, though --data was given before")
        for side in ("before", "after"):
            search.add_argument(f"--{side}", type=between(0, LONGEST_REACH), metavar="S",
                                help=f"seconds to search {side} it (default: {DEFAULT_REACH:g})")
        search.add_argument("--off-source", type=between(1, LONGEST_OFF_SOURCE), metavar="S",
                            help="the most seconds of noise to search, slides included; more allow "
                                 f"a lower p-value (default: {DEFAULT_OFF_SOURCE:g})")
        search.add_argument("--config", metavar="FILE", help="a TOML file of settings")
        output = parser.add_argument_group("output")
        output.add_argument("--limits", metavar="FILE", help="write the map of limits as FITS")
        output.add_argument("--circular", action="store_true",
                            help="print a paragraph for a circular in place of the tables")
        run_options.add_resource_arguments(parser, for_runs=False)
        hook_options.add_hook_arguments(parser, for_bursts=False)
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog.followup.questions import FollowupOptions
        from shortlist.search.config import Config

        how = FollowupOptions(
            paths=() if options["archive"] else options["data"] and tuple(options["data"]),
            before=options["before"],
            after=options["after"],
            off_source=options["off_source"],
            config=None if options["config"] is None else Config.from_toml(options["config"]),
        )
        is_one = any(options[key] is not None for key in _OF_ONE_EVENT)
        if options["catalog"] is not None and is_one:
            raise ShortlistError("--catalog takes its events from the list; give no other event.")
        if options["skymaps"] and options["catalog"] is None:
            raise ShortlistError("--skymaps goes with --catalog. For one event, give --skymap.")
        if not is_one and any(options[key] for key in _FOR_ONE_EVENT):
            raise ShortlistError(
                "--fetch-links, --limits and --circular need an alert or a --name."
            )
        hooks = hook_options.hooks(options)
        report = (self._one if is_one else self._many)(options, how, hooks)
        if report.problems:
            from shortlist.catalog.runs.summary import listed

            self.stderr.write(
                "Some could not be done in full. The same command tries them anew.\n"
                + listed(report.problems)
            )
        hook_options.print_undelivered(self, report.undelivered)
        if report.problems or report.undelivered:
            raise SystemExit(INCOMPLETE)

    def _one(
        self, options: dict[str, Any], how: FollowupOptions, hooks: Hooks | None
    ) -> FollowupReport:
        from shortlist.catalog import workflows
        from shortlist.catalog.db.database import engine
        from shortlist.catalog.followup.questions import EventRequest, ask
        from shortlist.catalog.query import followups
        from shortlist.webapp.management.followup_output import result_lines
        from shortlist.webapp.presentation.followups import circular

        given = {key: options[key] for key in (*_OF_ONE_EVENT, "fetch_links") if key != "time"}
        with engine().connect() as connection:
            question = ask(connection, EventRequest(met=options["time"], **given), how)
        report = workflows.follow_up(engine(), question, run_options.resources(options), hooks)
        with engine().connect() as connection:
            stored = followups.stored(connection, question.name)
        assert stored is not None
        if report.unchanged:
            self.stderr.write("Nothing new: this is the stored result.")
        self.stdout.write(
            circular(stored) if options["circular"] else "\n".join(result_lines(stored))
        )
        if options["limits"] and not stored.limits:
            self.stderr.write(f"There are no limits, so {options['limits']} was not written.")
        elif options["limits"]:
            from shortlist.catalog.export import save
            from shortlist.catalog.export.followups import limits_fits

            save([limits_fits(stored)], options["limits"])
            self.stderr.write(f"Wrote {options['limits']}.")
        return report

    def _many(
        self, options: dict[str, Any], how: FollowupOptions, hooks: Hooks | None
    ) -> FollowupReport:
        from shortlist.catalog import workflows
        from shortlist.catalog.db.database import engine
        from shortlist.catalog.followup import store
        from shortlist.catalog.followup.lists import catalog_questions
        from shortlist.catalog.followup.questions import EventRequest, ask
        from shortlist.webapp.management.followup_output import batch_lines

        def again(name: str) -> Question:
            with engine().connect() as connection:
                return ask(connection, EventRequest(name), how)

        catalog = options["catalog"]
        questions: Mapping[str, Callable[[], Question]]
        with engine().connect() as connection:
            if catalog is None:
                waiting = store.waiting_names(connection)
                questions = {name: functools.partial(again, name) for name in waiting}
            else:
                questions = catalog_questions(connection, catalog, options["skymaps"], how)
        report = workflows.follow_up_each(
            engine(), questions, run_options.resources(options), hooks
        )
        with engine().connect() as connection:
            self.stdout.write("\n".join(batch_lines(connection, report, catalog)))
        return report
