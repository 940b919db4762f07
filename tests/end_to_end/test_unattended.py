"""Runs that nobody watches: outages of the archive, gaps, following, and hooks."""

import dataclasses
import itertools
import shutil
import threading
from types import SimpleNamespace

import pytest

from benchmarks.run_tools import archive_path
from shortlist.catalog import workflows
from shortlist.catalog.db.database import engine
from shortlist.catalog.db.locks import writing
from shortlist.catalog.runs import writer
from shortlist.catalog.runs.execute import resumable
from shortlist.catalog.runs.record import Origin
from shortlist.catalog.runs.task import unsearched
from shortlist.catalog.runs.tracking import tracking
from shortlist.search import retrying
from shortlist.search.data.archive import layout
from shortlist.search.data.archive.cache import Cache
from shortlist.search.data.times import segment_bounds, segment_index
from tests.archive_server import publish
from tests.end_to_end.conftest import BURSTS, MIDDLE_HOUR, query
from tests.end_to_end.test_archive import HOURS, archive, differing  # noqa: F401
from tests.hook_server import Recorder
from tests.stored_runs import START, store_run

# ruff: noqa: F811 - `archive` is a fixture


def test_a_run_from_s3(database, shortlist, hours, s3_mirror, monkeypatch):
    for file in hours.folder.glob("glg_*"):
        s3_mirror.put(archive_path(file.name), file.read_bytes())
    with monkeypatch.context() as patch:
        for name, value in s3_mirror.settings.items():
            patch.setenv(name, value)
        outcome = shortlist("search", *HOURS, "--run", "a", *hours.flags)
    assert (outcome.status, differing(hours, database)) == (0, []), outcome.err
    shutil.rmtree(Cache().directory)
    [(source,)] = query(database, "SELECT source FROM runs")
    assert source["archive"].startswith(s3_mirror.endpoint)  # so a resume needs no setting


def test_an_outage_in_the_middle_is_waited_out(database, shortlist, hours, archive, monkeypatch):
    """The archive fails from the moment at which the last hour's files are first asked for."""
    seen = []

    def fault(path, attempt):
        archive.is_down = getattr(archive, "is_down", False) or "_01z_" in path
        return "503" if archive.is_down and len(seen) < 3 else None

    def sleep(seconds):
        if threading.current_thread() is threading.main_thread():
            seen.extend(query(database, "SELECT * FROM progress WHERE stuck IS NOT NULL"))

    archive.fault = fault
    monkeypatch.setattr(retrying, "sleep", sleep)
    outcome = shortlist("search", *HOURS, "--run", "a", *hours.flags)
    assert (outcome.status, differing(hours, database)) == (0, []), outcome.err
    assert "Waiting for up to 6 h" in outcome.err and "answers again" in outcome.err
    assert [(row.alive, row.stage, row.done, row.total) for row in seen] == [
        (True, "searching", 1, 3)
    ] * 3
    assert "503" in seen[0].stuck
    assert query(database, "SELECT * FROM progress") == []


def test_an_outage_that_lasts_stops_the_run_and_status_says_why(
    database, shortlist, hours, archive
):
    def fault(path, attempt):
        archive.is_down = getattr(archive, "is_down", False) or "_01z_" in path
        return "503" if archive.is_down else None

    archive.fault = fault
    outcome = shortlist("search", *HOURS, "--run", "a", *hours.flags, "--wait-for-archive", 0.05)
    assert outcome.status == 1 and "no better after 0.05 h" in outcome.err
    assert query(database, "SELECT state FROM segments") == [("done",)]
    said = shortlist("status").out
    assert "1 of 3 hours are stored" in said and "The archive is not answering" in said


@pytest.fixture
def month(database, archive):
    """A stored run of 30 days with an hour in each, and the archive's folders for them."""
    first = segment_index(START) + 31 * 24
    days = [first + 24 * day + 12 for day in range(30)]
    for index in days:
        (archive.root / layout.daily_folder(index)).mkdir(parents=True)
    span = (segment_bounds(days[0])[0], segment_bounds(days[-1])[1])
    live = [segment_bounds(index) for index in days]
    store_run(database, "a", live=live, span=span, origin=Origin(archive=archive.url))


def test_a_resume_lists_days_together_and_stops_after_a_few_failures(
    database, shortlist, archive, month
):
    before = query(database, "SELECT * FROM segments")
    archive.delay = 0.02
    archive.fault = lambda path, attempt: (
        "503" if "current" in path and "/02/01/" not in path else None
    )
    outcome = shortlist("search", "--run", "a")
    assert outcome.status == 1
    assert "Checking 30 stored days" in outcome.err and "trying again" in outcome.err
    assert "3 days in a row could not be listed" in outcome.err
    days = [path for path in archive.requests if "current" in path]
    assert len(days) == 1 + Cache.connections and archive.most_open > 1
    assert query(database, "SELECT * FROM segments") == before


def test_a_mistyped_root_and_the_days_before_2013_get_true_messages(
    database, shortlist, archive, monkeypatch
):
    early = shortlist("search", "--start", "2012-12-01", "--stop", "2012-12-01T01:00", "--run", "a")
    assert early.status == 1 and "known only from 2013-01-01" in early.err
    monkeypatch.setenv("SHORTLIST_ARCHIVE_URL", archive.url + "gmb/")
    outcome = shortlist("search", *HOURS, "--run", "a")
    assert outcome.status == 1 and "gmb/ does not exist" in outcome.err
    assert "no TTE files" not in outcome.err


def test_an_accepted_gap_completes_the_run_and_hides_no_other_fault(
    database, shortlist, hours, archive, monkeypatch
):
    def search(*flags):
        outcome = shortlist("search", "--run", "a", *flags)
        [(state,)] = query(database, "SELECT state FROM runs")
        assert state == {0: "complete", 3: "incomplete"}[outcome.status], outcome.err
        return outcome

    for path in archive.root.rglob(MIDDLE_HOUR):
        path.unlink()
    outcome = search(*HOURS, *hours.flags)
    assert outcome.status == 3 and "--accept-gap TIME" in outcome.err
    assert "00:00 UTC: missing; no TTE files" in shortlist("status").out
    outcome = search("--accept-gap", "2014-01-01")
    assert outcome.status == 3 and "no gap to accept" in outcome.err

    livetime = query(database, "SELECT livetime FROM runs")
    assert search("--accept-gap", "2014-01-02 00:00 UTC", "--gap-note", "safe mode").status == 0
    outcome = search()
    assert outcome.status == 0 and "Accepted as gaps: 1 hour" in outcome.out
    assert "0 stored just now" in outcome.out
    assert "00:00 UTC: missing; accepted (safe mode)" in shortlist("status").out
    assert query(database, "SELECT livetime FROM runs") == livetime

    # `all` covers what has been reported, and not what the same command then finds.
    outcome = search("--stop", "2014-01-02T03:00", "--accept-gap", "all")
    assert outcome.status == 3 and "02:00 UTC is missing" in outcome.err
    assert search("--accept-gap", "2014-01-02T02:00..2014-01-02T09:00").status == 0
    assert search("--reopen-gap", "2014-01-02T02:30").status == 3

    publish(hours.folder.glob(MIDDLE_HOUR), archive.root)
    search()
    assert query(database, "SELECT state, accepted FROM segments ORDER BY segment") == [
        *[("done", None)] * 3,
        ("missing", None),
    ]


def test_an_hour_that_is_stored_anew_stays_accepted_only_if_it_is_still_missing(database):
    run = store_run(database, "a")
    result = unsearched(segment_index(START), (START, START + 3600), "no data")
    hour = writer._SearchedHour(result, "", "missing", "no files")
    with database.begin() as connection:
        connection.exec_driver_sql("UPDATE store.segments SET state = 'missing', accepted = now()")
    kept = []
    for state in ("missing", "failed"):
        with database.begin() as connection:
            writer._store_hour(connection, run, dataclasses.replace(hour, state=state))
        kept += query(database, "SELECT accepted IS NOT NULL FROM segments")
    assert kept == [(True,), (False,)]


def test_ctrl_c_within_a_statement_is_not_taken_for_a_kill(database):
    store_run(database, "a")
    with (
        pytest.raises(KeyboardInterrupt),
        writing(database, "a") as connection,
        tracking(connection, "a") as tracker,
        resumable(connection, "a"),
    ):
        tracker.begin("searching", 3)
        connection.invalidate()  # as SQLAlchemy does
        raise KeyboardInterrupt
    assert query(database, "SELECT state FROM runs") == [("interrupted",)]
    assert query(database, "SELECT * FROM progress") == []


def test_a_run_follows_the_archive_and_tells_of_each_burst_once(
    database, shortlist, hours, archive, tmp_path, monkeypatch
):
    shutil.rmtree(archive.root / "daily")
    recorder, looks = Recorder(tmp_path), []

    def arrive(*patterns):
        publish([path for each in patterns for path in hours.folder.glob(each)], archive.root)

    def go_down():
        archive.fault = lambda path, attempt: "503"

    def come_back():
        assert "The last look failed" in shortlist("status").out
        archive.fault = lambda path, attempt: None
        arrive(MIDDLE_HOUR)

    def interrupt():
        assert "Following the archive" in shortlist("status").out
        with writing(engine(), "a"):  # other commands may write meanwhile
            raise KeyboardInterrupt

    steps = [
        lambda: arrive("*poshist*", "*_n0_140101_23z_*"),
        lambda: arrive("*_n1_140101_23z_*"),
        lambda: None,
        go_down,
        come_back,
        lambda: None,
        interrupt,
        lambda: arrive("*_140102_01z_*"),
        lambda: None,
    ]

    def sleep(seconds):
        looks.append(query(database, "SELECT count(*) FROM segments")[0][0])
        steps.pop(0)()

    clock = SimpleNamespace(sleep=sleep, monotonic=itertools.count().__next__)
    monkeypatch.setattr(workflows, "time", clock)
    arguments = ("search", *HOURS, "--run", "a", *hours.flags, "--follow")
    arguments += ("--notify-command", recorder.command, "--notify-filter", "snr_min=10")
    assert shortlist(*arguments).status == 130
    before = len(recorder.calls)
    outcome = shortlist(*arguments)
    assert (outcome.status, differing(hours, database)) == (0, []), outcome.err
    # The newest hour is searched only when its files have stopped coming.
    assert looks == [0, 0, 0, 1, 1, 1, 2, 2, 2]
    assert 0 < before < len(recorder.calls)
    told = [min(BURSTS, key=lambda met: abs(met - call["met"])) for call in recorder.calls]
    assert len(set(told)) == len(told)
    leaders = query(database, "SELECT name FROM candidates WHERE name = group_leader AND snr >= 10")
    assert {row.name for row in leaders} <= {call["name"] for call in recorder.calls}


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--follow",), "Give --start"),
        (("--follow", "--trigger", "bn170817529"), "continuous data"),
        (("--follow", "--start", "2014-01-01"), "not a folder"),
        (("--every", "5"), "goes with --follow"),
        (("--gap-note", "why"), "goes with --accept-gap"),
        (("--accept-gap", "all", "--dry-run"), "changes nothing"),
        (("--accept-gap", "2014-01-02..2014-01-01"), "does not end after"),
        (("--notify-filter", "snr_min=9"), "needs --notify-command"),
        (("--wait-for-archive", "-1"), "not a positive number"),
    ],
)
def test_mistakes_are_refused(database, shortlist, flags, words):
    outcome = shortlist("search", "--run", "a", *flags)
    assert outcome.status in (1, 2) and words in outcome.err
