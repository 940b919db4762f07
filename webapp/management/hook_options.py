"""The flags that name a user's hooks."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from django.core.management.base import BaseCommand

from shortlist.search.errors import ShortlistError

if TYPE_CHECKING:
    from shortlist.catalog.notices.hooks import Hooks

COMMAND, URL = "SHORTLIST_NOTIFY_COMMAND", "SHORTLIST_NOTIFY_URL"


def add_hook_arguments(parser: argparse.ArgumentParser, for_bursts: bool) -> None:
    what = "new confident burst" if for_bursts else "finished follow-up"
    group = parser.add_argument_group(f"hooks, called once for each {what}")
    group.add_argument(
        "--notify-command", metavar="COMMAND",
        help=f"run this, without a shell, with JSON on its standard input (default: ${COMMAND})",
    )  # fmt: skip
    group.add_argument(
        "--notify-url", metavar="URL", help=f"post the JSON to this address (default: ${URL})"
    )
    if for_bursts:
        group.add_argument(
            "--notify-filter", metavar="FILTERS",
            help="choose the bursts with the site's filters, as in 'preset=new-short'",
        )  # fmt: skip


def hooks(options: dict[str, Any]) -> Hooks | None:
    """The hooks of the flags, or else of the environment. An empty flag turns one off."""
    command, url = (
        (os.environ.get(variable, "") if options[flag] is None else options[flag]).strip()
        for flag, variable in (("notify_command", COMMAND), ("notify_url", URL))
    )
    if not (command or url):
        if options.get("notify_filter"):
            raise ShortlistError("--notify-filter needs --notify-command or --notify-url.")
        return None
    from shortlist.catalog.notices.hooks import Hooks

    return Hooks.checked(command, url, options.get("notify_filter"))


def print_undelivered(command: BaseCommand, problems: Sequence[str]) -> None:
    if problems:
        from shortlist.catalog.runs.summary import listed

        command.stderr.write(f"The results are stored, but a hook failed.\n{listed(problems)}")
