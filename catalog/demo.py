"""A finished run to look at, from mock data or from a user's files."""

import logging
import re
import shutil
from dataclasses import replace
from pathlib import Path

from sqlalchemy import Engine

from shortlist.catalog import workflows
from shortlist.catalog.importing import read_catalog
from shortlist.catalog.query.imported import MOCK_KIND, list_catalogs
from shortlist.catalog.runs.continuity import OtherScience
from shortlist.catalog.runs.more_passes import MorePasses
from shortlist.catalog.runs.record import load_run
from shortlist.catalog.runs.request import Request, Resources
from shortlist.catalog.runs.summary import RunSummary, stored_problems, summarise
from shortlist.search.home import home
from shortlist.search.mock.catalog import mock_catalog
from shortlist.search.mock.dataset import write_mock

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
    folder = _mock_folder() if data is None else Path(data)
    name = "demo" if data is None else _name_for(folder)
    if data is None:
        _import_mock_catalog(engine, folder)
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
    if data is None:
        _mock_followups(engine, folder, resources)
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


def _mock_folder() -> Path:
    folder = home() / "demo"
    if not folder.is_dir():
        log.info("Writing %d minutes of mock data with %d bursts.", SECONDS // 60, BURSTS)
        unfinished = folder.with_suffix(".part")
        shutil.rmtree(unfinished, ignore_errors=True)
        write_mock(unfinished, SECONDS, SEED, BURSTS, artefacts=ARTEFACTS)
        unfinished.rename(folder)
    return folder


def _name_for(folder: Path) -> str:
    return "demo-" + re.sub(r"[^A-Za-z0-9._-]+", "-", folder.resolve().name)[:60]
