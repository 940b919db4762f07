"""Small versions of benchmarks/outages.py: runs whose workers all go, or are killed by an hour."""

import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass

from benchmarks import clusters
from benchmarks.run_tools import differences, stored_rows
from shortlist.catalog.db.locks import writing
from shortlist.catalog.runs import execute
from shortlist.catalog.runs.executors import cluster, dispatch
from shortlist.catalog.runs.task import Task
from shortlist.catalog.runs.tracking import Tracker
from shortlist.search.data.times import segment_index
from shortlist.search.home import home
from tests.end_to_end.conftest import MIDNIGHT, query


def test_the_compose_files_workers_are_all_killed_and_others_come_later(
    database, shortlist, hours, monkeypatch
):
    monkeypatch.setattr(dispatch, "QUIET_WAIT", 0.0)
    monkeypatch.setattr(cluster, "CONNECT_TIMEOUT", 300)
    words = clusters.compose_command("worker")

    def wait_for(condition):
        while not query(database, f"SELECT FROM progress WHERE {condition}"):
            assert not search.done(), search.result().err
            time.sleep(0.02)

    with ThreadPoolExecutor(1) as thread, ExitStack() as stack:
        address = stack.enter_context(clusters.scheduler())
        arguments = (hours.folder, "--run", "a", *hours.flags, "--scheduler", address)
        search = thread.submit(shortlist, "search", *arguments)
        with clusters.workers(words, address, home()):
            wait_for("done = 1")  # and the worker holds the second hour
        wait_for("stuck LIKE 'waiting for a worker%' AND done = 1")
        with clusters.workers(words, address, home()):
            outcome = search.result(timeout=600)
    assert outcome.status == 0, outcome.err
    assert "2014-01-02 00:00 UTC goes to another" in outcome.err
    assert "memory limit" not in outcome.err
    assert differences(hours.rows, stored_rows(database, "a")) == []


@dataclass(frozen=True)
class DeadlyTask(Task):
    def __call__(self):
        assert os.getpid() != int(os.environ["TEST_PROCESS"]), "it would have killed the command"
        os.kill(os.getpid(), signal.SIGKILL)


def test_an_hour_that_kills_every_worker_is_recorded_and_skipped(
    database, shortlist, hours, monkeypatch
):
    task_for = execute.task_for

    def with_a_deadly_hour(*arguments):
        task = task_for(*arguments)
        return DeadlyTask(**vars(task)) if task.index == segment_index(MIDNIGHT) else task

    monkeypatch.setenv("TEST_PROCESS", str(os.getpid()))
    monkeypatch.setattr(execute, "task_for", with_a_deadly_hour)
    monkeypatch.setattr(dispatch, "MOST_DEATHS", 1)
    # As if the hour had just killed a command without workers, whose lock went with it.
    with writing(database, "a") as connection:
        Tracker(connection, "a").begin("searching", 3)
    for flags in ((hours.folder, *hours.flags), ()):
        outcome = shortlist("search", *flags, "--run", "a")
        assert outcome.status == 3
        assert "2014-01-02 00:00 UTC is failed: every worker that took it died" in outcome.err
    states = query(database, "SELECT state FROM segments ORDER BY segment")
    assert states == [("done",), ("failed",), ("done",)]
    outcome = shortlist("search", "--run", "a", "--accept-gap", "all")
    assert outcome.status == 0 and "0 stored just now" in outcome.out
