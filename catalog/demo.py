"""A finished run to look at, from mock data or from a user's files."""

import logging
import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import psutil
from sqlalchemy import Engine

from shortlist.catalog import workflows
from shortlist.catalog.db import database
from shortlist.catalog.importing import read_catalog
from shortlist.catalog.query.imported import MOCK_KIND, list_catalogs
from shortlist.catalog.runs.continuity import OtherScience
from shortlist.catalog.runs.more_passes import MorePasses
from shortlist.catalog.runs.record import load_run
from shortlist.catalog.runs.request import Request, Resources
from shortlist.catalog.runs.summary import RunSummary, stored_problems, summarise
from shortlist.search.config import Config
from shortlist.search.home import home
from shortlist.search.mock.background import mock_segment
from shortlist.search.mock.catalog import mock_catalog
from shortlist.search.mock.dataset import write_mock
from shortlist.search.pipeline import search_segment

log = logging.getLogger(__name__)

SECONDS = 1800
SEED = 1
BURSTS = 12
ARTEFACTS = {"nai_spike": 2, "bgo_spike": 1, "particle": 1, "flash": 1}
SLIDES = 10
INJECTIONS = 60
CATALOG = "demo-mock"
FOLLOWUPS = ("demo-detection", "demo-limit")
OFF_SOURCE = 12_000.0  # s


def demo_run(engine: Engine, data: str | None, resources: Resources) -> RunSummary:
    """Search with slides, a simulation and injections. Called again, it does only what is left."""
    if data is not None:
        return _searched(engine, _name_for(Path(data)), Path(data), resources)
    with _second_core():
        folder = _mock_folder()
        _import_mock_catalog(engine, folder)
        summary = _searched(engine, "demo", folder, resources)
    _mock_followups(engine, folder, resources)
    return summary


@contextmanager
def _second_core() -> Iterator[None]:
    """In a new demo, let another process compile the kernels and make the follow-ups meanwhile.

    It only saves time: whatever it leaves undone is done afterwards, where an error can be told.
    """
    if (
        _folder().is_dir()
        or (psutil.cpu_count() or 1) < 2
        or psutil.virtual_memory().available < 4e9
    ):
        yield
        return
    command = [sys.executable, "-c", f"from {__name__} import _work_ahead; _work_ahead()"]
    silent = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=silent, stdout=silent, stderr=silent) as process:
        try:
            yield
            log.info("Following up two mock mergers.")
            process.wait()
        finally:
            process.kill()


def _work_ahead() -> None:
    parent, low = os.getppid(), Config.from_dict({"detect": {"threshold": 4.5}})
    # At this threshold noise gives candidates, so every kernel of a search is used.
    search_segment(mock_segment(120, SEED, (0, 1)), low, details=True)
    while not _folder().is_dir() and os.getppid() == parent:
        time.sleep(0.1)
    if os.getppid() == parent:
        _mock_followups(database.engine(), _folder(), Resources())


def _searched(engine: Engine, name: str, folder: Path, resources: Resources) -> RunSummary:
    request = Request(name, (str(folder),), slides=SLIDES, simulations=1)
    log.info("Searching %s, with %d slides and a simulation.", folder, SLIDES)
    try:
        summary = workflows.search(engine, request, resources)
    except OtherScience:
        log.warning(
            "An earlier version made the run %s, which is shown as it is. To make it anew, first "
            "run `shortlist delete --run %s`.",
            name,
            name,
        )
        with engine.connect() as connection:
            problems = stored_problems(connection, name)
            return summarise(connection, load_run(connection, name), 0, (), problems)
    if not summary.run.plan.campaigns:
        log.info("Injecting %d bursts.", INJECTIONS)
        summary = workflows.add_passes(
            engine, name, MorePasses("injection", INJECTIONS), (), resources
        )
    return summary


def _import_mock_catalog(engine: Engine, folder: Path) -> None:
    with engine.connect() as connection:
        if any(catalog["name"] == CATALOG for catalog in list_catalogs(connection)):
            return
    reading = read_catalog(mock_catalog(folder).encode(), "the demo's mock data")
    workflows.import_reading(engine, replace(reading, kind=MOCK_KIND), CATALOG)


def _mock_followups(engine: Engine, folder: Path, resources: Resources) -> None:
    """A merger just before the faintest burst, and another in the longest quiet time."""
    from shortlist.catalog.followup.record import Question
    from shortlist.catalog.followup.store import latest
    from shortlist.search.followup.mock_events import mock_mergers
    from shortlist.search.followup.records import SearchWindow

    for name, event in zip(FOLLOWUPS, mock_mergers(folder), strict=True):
        with engine.connect() as connection:
            if latest(connection, name):
                continue
        log.info("Following up a mock merger, as %s.", name)
        window = SearchWindow(off_source=OFF_SOURCE)
        question = Question(name, event, window, paths=(str(folder),), sky_from="a mock map")
        workflows.follow_up(engine, question, resources)


def _folder() -> Path:
    return home() / "demo"


def _mock_folder() -> Path:
    folder = _folder()
    if not folder.is_dir():
        log.info("Writing %d minutes of mock data with %d bursts.", SECONDS // 60, BURSTS)
        unfinished = folder.with_suffix(".part")
        shutil.rmtree(unfinished, ignore_errors=True)
        write_mock(unfinished, SECONDS, SEED, BURSTS, artefacts=ARTEFACTS)
        unfinished.rename(folder)
    return folder


def _name_for(folder: Path) -> str:
    return "demo-" + re.sub(r"[^A-Za-z0-9._-]+", "-", folder.resolve().name)[:60]
