"""The flags and the closing report of the commands that search."""

from __future__ import annotations

import argparse
import math
import re
from typing import TYPE_CHECKING, Any

from django.core.management.base import BaseCommand

from shortlist.webapp.management.base import non_negative_int, positive_int, run_name
from shortlist.webapp.management.hook_options import print_undelivered

if TYPE_CHECKING:
    from shortlist.catalog.runs.more_passes import MorePasses
    from shortlist.catalog.runs.request import Resources
    from shortlist.catalog.runs.summary import RunSummary

INCOMPLETE = 3  # the exit status when results were stored, but data were lost or a hook failed
MOST_PASSES = 10_000
MOST_INJECTIONS = 1_000_000
MOST_WORKERS = 1024
SIZE_UNITS = {"k": 1e3, "m": 1e6, "g": 1e9, "t": 1e12}


def limited(limit: int, least: int = 1) -> Any:
    """An argparse type for a whole number from ``least`` (0 or 1) to ``limit``."""

    def parse(text: str) -> int:
        number = positive_int(text) if least else non_negative_int(text)
        if number > limit:
            raise argparse.ArgumentTypeError(f"{number:,} is above the limit of {limit:,}")
        return number

    return parse


def positive_number(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not 0 < number < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")
    return number


def hours(text: str) -> float:
    return 0.0 if re.fullmatch(r"0+(\.0*)?", text) else positive_number(text)


def byte_size(text: str) -> int:
    """Bytes from ``500MB`` or ``1.5T``; a bare number is in GB."""
    parts = re.fullmatch(r"\s*(\d+(?:\.\d+)?)\s*(?:([kmgt])b?)?\s*", text.lower())
    size = round(float(parts[1]) * SIZE_UNITS[parts[2] or "g"]) if parts else 0
    if not size:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 500MB or 20GB")
    return size


def add_resource_arguments(parser: argparse.ArgumentParser, for_runs: bool = True) -> None:
    group = parser.add_argument_group("machines and downloads")
    where = group.add_mutually_exclusive_group()
    where.add_argument(
        "--workers", type=limited(MOST_WORKERS), default=1, metavar="N",
        help=f"search N {'hours' if for_runs else 'events'} at once on this machine; "
             "allow 2 GB for each (default: 1)",
    )  # fmt: skip
    where.add_argument("--scheduler", metavar="URL", help="use this Dask scheduler's workers")
    group.add_argument(
        "--cache-size", type=byte_size, default="10GB", metavar="SIZE",
        help="the most that downloads take up on each machine (default: 10GB)",
    )  # fmt: skip
    group.add_argument(
        "--connections", type=limited(16), default=4, metavar="N",
        help="downloads at once on each machine (default: 4)",
    )  # fmt: skip
    group.add_argument(
        "--retries", type=limited(100, least=0), default=6, metavar="N",
        help="further attempts at a download that fails (default: 6)",
    )  # fmt: skip
    group.add_argument(
        "--wait-for-archive", type=hours, metavar="HOURS",
        help="how long to wait if the archive fails midway (default: 6, or 0 with --retries 0)",
    )  # fmt: skip
    if for_runs:
        group.add_argument(
            "--any-version", action="store_true",
            help="go on with a run although the search's code has changed since it began",
        )  # fmt: skip


def add_rereading_arguments(parser: argparse.ArgumentParser) -> None:
    """For the commands that read a stored run's files again."""
    parser.add_argument("--run", type=run_name, required=True, metavar="NAME", help="the run")
    parser.add_argument(
        "--data", nargs="+", action="extend", default=[], metavar="PATH",
        help="where the run's files are now, if they have moved",
    )  # fmt: skip
    add_resource_arguments(parser)


def resources(options: dict[str, Any]) -> Resources:
    from shortlist.catalog.runs.request import Resources
    from shortlist.search.data.archive.cache import Cache

    patience = Resources.patience if options["retries"] else 0.0
    if options["wait_for_archive"] is not None:
        patience = options["wait_for_archive"] * 3600
    return Resources(
        options["workers"],
        options["scheduler"],
        Cache(options["cache_size"], options["connections"]),
        options["retries"],
        options.get("any_version", False),
        patience,
    )


def add_passes(more: MorePasses, options: dict[str, Any]) -> RunSummary:
    """Give ``more`` to the run that the options of `add_rereading_arguments` name."""
    from shortlist.catalog import workflows
    from shortlist.catalog.db.database import engine

    return workflows.add_passes(engine(), options["run"], more, options["data"], resources(options))


def print_summary(command: BaseCommand, summary: RunSummary) -> None:
    from shortlist.catalog.runs.summary import listed

    command.stdout.write(str(summary))
    if summary.problems:
        command.stderr.write(
            f"Some data were lost. Running the same command again tries them anew.\n"
            f"{listed(summary.problems)}"
        )
        if summary.open_gaps:
            command.stderr.write(
                f"If an hour is lost for good, `shortlist search --run {summary.run.name} "
                "--accept-gap TIME` stops it from being reported."
            )
    print_undelivered(command, summary.undelivered)


def finish(command: BaseCommand, summary: RunSummary, *more: object) -> None:
    """Print the outcome, and exit with `INCOMPLETE` if data were lost or a hook failed."""
    print_summary(command, summary)
    for each in more:
        command.stdout.write(str(each))
    if summary.problems or summary.undelivered:
        raise SystemExit(INCOMPLETE)
