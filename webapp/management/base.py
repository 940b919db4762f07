"""What all commands share: their parser's manners, and how errors are reported."""

import argparse
import codecs
import io
import logging
import os
import re
import sys
import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from shortlist.catalog.error_log import report_bug, wants_tracebacks
from shortlist.search.errors import ShortlistError

LOG_LEVELS = ("debug", "info", "warning", "error")


class ShortlistCommand(BaseCommand):
    requires_system_checks: Any = []
    uses_site = False  # whether Django's settings and templates must be loaded first

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        """A parser without Django's own options, whose names commands may then use."""
        parser = CommandParser(
            prog=f"shortlist {subcommand}",
            description=self.help,
            called_from_command_line=self._called_from_command_line,
            allow_abbrev=False,  # an abbreviation would break when a flag is added
            **kwargs,
        )
        parser.set_defaults(force_color=False, no_color=True, skip_checks=True)
        self.add_arguments(parser)
        parser.add_argument(
            "--log-level",
            type=str.lower,
            choices=LOG_LEVELS,
            default="info",
            help="the least that is told on standard error; debug adds tracebacks (default: info)",
        )
        return parser


def run_name(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,99}", text):
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a valid name: use up to 100 letters, digits, '.', '_' and '-', "
            "starting with a letter or digit"
        )
    return text


def non_negative_int(text: str) -> int:
    return _whole_number(text, 0)


def positive_int(text: str) -> int:
    return _whole_number(text, 1)


def _whole_number(text: str, least: int) -> int:
    if not re.fullmatch(r"[0-9]{1,18}", text) or int(text) < least:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of at least {least}")
    return int(text)


def run(command: BaseCommand, name: str, arguments: list[str]) -> int:
    """Parse, execute and report. Returns the exit status."""
    command._called_from_command_line = True
    _allow_any_character()
    with ExitStack() as stack:
        try:
            options = vars(command.create_parser("shortlist", name).parse_args(arguments))
            stack.enter_context(_logging_to_stderr(options["log_level"]))
            command.execute(*options.pop("args", ()), **options)
            sys.stdout.flush()
        except SystemExit as stop:
            if isinstance(stop.code, str):
                print(stop.code, file=sys.stderr)
                return 1
            return stop.code or 0
        except KeyboardInterrupt:
            print("\nInterrupted. What was stored is kept.", file=sys.stderr)
            return 130
        except BrokenPipeError:
            # The reader, such as `head`, has all it wants. Python would complain again as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 141
        except Exception as error:
            message = _explain(error)
            if message is None:
                message = report_bug(error, f"shortlist {name}")
            elif wants_tracebacks():
                traceback.print_exception(error)
            print(f"Error: {message}", file=sys.stderr)
            return 1
    return 0


def _allow_any_character() -> None:
    """Names in a catalog may hold letters that the locale lacks. An ASCII locale gets UTF-8."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        encoding = codecs.lookup(sys.stdout.encoding).name
        if encoding == "ascii":
            sys.stdout.reconfigure(encoding="utf-8", errors=sys.stdout.errors)
        elif not encoding.startswith("utf"):
            sys.stdout.reconfigure(errors="backslashreplace")


def _explain(error: Exception) -> str | None:
    """The message for an error that a user can cure; None for a bug."""
    if isinstance(error, ShortlistError | CommandError):
        return str(error)
    if isinstance(error, OSError):
        cause = error.strerror or str(error)
        return f"{error.filename}: {cause}" if error.filename else cause
    import psycopg

    from shortlist.catalog.db.database import explain

    return explain(error) if isinstance(getattr(error, "orig", error), psycopg.Error) else None


class _StderrHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        prefix = "Warning: " if record.levelno == logging.WARNING else ""
        # Looked up each time, because a progress bar stands in for stderr while it is shown.
        print(prefix + self.format(record), file=sys.stderr, flush=True)


@contextmanager
def _logging_to_stderr(level: str) -> Iterator[None]:
    handler, logger = _StderrHandler(), logging.getLogger("shortlist")
    before = logger.level
    logger.setLevel(level.upper())
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(before)
