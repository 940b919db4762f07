#!/usr/bin/env python
"""The ``shortlist`` command. Each subcommand is a file in ``webapp/management/commands``."""

import atexit
import difflib
import gc
import importlib
import os
import sys
from collections.abc import Sequence

COMMANDS = {
    "Search": {
        "demo": "search mock data, or your files, and serve the result",
        "search": "search GBM files, a span of time or a trigger",
        "followup": "search the time and place of an outside event, and set upper limits",
        "timeslides": "add time slides to a run's background",
        "simulate": "add Poisson simulations to a run's background",
        "inject": "add known bursts to a run's data and measure the efficiency",
        "rank": "give candidates false-alarm rates, p_astro and classes",
        "mockdata": "write mock GBM files",
    },
    "Catalog": {
        "import_catalog": "import a list of events",
        "crossmatch": "match a run with the imported catalogs",
        "show": "print what a candidate's or a run's page says, and save its figures",
        "label": "record a judgement of a candidate",
        "export": "write candidates as CSV, ECSV, FITS, VOTable, MRT, LaTeX or AASTeX",
        "spectra": "write a candidate's spectra and responses for XSPEC or 3ML",
        "release": "freeze a citable catalog",
        "sql": "run a read-only query",
        "serve": "serve the site",
        "reviewers": "list, add or remove those who may label on a shared site",
    },
    "Database": {
        "status": "list the runs, and show how to connect",
        "delete": "delete a run or a follow-up",
        "backup": "write the whole database to a file",
        "restore": "read a backup into an empty database",
        "migrate": "update the tables and set up the logins of the site",
        "check": "check the site's settings",
    },
}


def usage() -> str:
    lines = ["usage: shortlist COMMAND [options]", "", "Find short gamma-ray bursts in GBM data."]
    for group, commands in COMMANDS.items():
        lines += ["", f"{group}:", *(f"  {name:16}{text}" for name, text in commands.items())]
    lines += ["", "`shortlist COMMAND --help` describes a command's options."]
    return "\n".join([*lines, "`shortlist --version` prints the version."])


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    name, *rest = (sys.argv[1:] if arguments is None else arguments) or ["--help"]
    if name.partition("=")[0] == "--log-level":  # it may come before the command, too
        option = [name] if "=" in name else [name, *rest[:1]]
        name, *rest = rest[len(option) - 1 :] or ["--help"]
        rest = [*option, *rest]
    if name == "help" and rest:
        name, rest = rest[0], ["--help"]
    if name in ("help", "-h", "--help"):
        print(usage())
        return 0
    if name == "--version":
        from shortlist.catalog.version import code_version

        print(f"shortlist {code_version()}")
        return 0
    known = [command for commands in COMMANDS.values() for command in commands]
    if name not in known:
        close = difflib.get_close_matches(name, known, n=1)
        cure = f"Did you mean {close[0]}?" if close else "`shortlist --help` lists the commands."
        print(f"Error: there is no command {name!r}. {cure}", file=sys.stderr)
        return 2
    return _run(name, rest)


def _run(name: str, arguments: list[str]) -> int:
    os.environ["DJANGO_SETTINGS_MODULE"] = "shortlist.webapp.settings"
    # The search limits its own threads, but this spares starting them, and reaches Apple's BLAS.
    for library in ("OMP_NUM", "OPENBLAS_NUM", "MKL_NUM", "VECLIB_MAXIMUM"):
        os.environ.setdefault(f"{library}_THREADS", "1")
    # Importing makes a million objects. Looking for garbage among them would take a second.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    import django

    from shortlist.webapp.management.base import run

    command = importlib.import_module(f"shortlist.webapp.management.commands.{name}").Command()
    if getattr(command, "uses_site", True):
        django.setup()
    return run(command, name, arguments)


if __name__ == "__main__":
    sys.exit(main())
