"""Workers that come, go, and have too little memory. They are threads of this process."""

import logging
import threading
from functools import partial

import pytest
from distributed import Client, LocalCluster, Status, Worker

from shortlist.catalog.runs.executors import dispatch, workforce
from shortlist.catalog.runs.executors.cluster import distribute
from shortlist.catalog.runs.executors.interface import Oversight, SchedulerLost, WorkerDied
from shortlist.search.errors import ShortlistError

pytestmark = pytest.mark.filterwarnings("ignore::ResourceWarning")
HELD, RELEASED = threading.Event(), threading.Event()


def hold(index):
    """Segment 0 does not end until it is released."""
    if index == 0:
        HELD.set()
        RELEASED.wait(60)
    return index


class Pool:
    def __init__(self, client):
        self.client, self.workers = client, []

    def add(self, **options):
        async def start():
            address = self.client.scheduler.address
            worker = Worker(address, nthreads=1, dashboard_address="127.0.0.1:0", **options)
            worker.memory_manager.memory_pause_fraction = False  # it would measure all the tests
            return await worker

        self.workers.append(self.client.sync(start))
        return self.workers[-1]

    def remove(self):
        while self.workers:
            self.client.sync(self.workers.pop().close, executor_wait=False)


@pytest.fixture
def pool(monkeypatch):
    monkeypatch.setattr(dispatch, "POLL", 0.02)
    monkeypatch.setattr(dispatch, "QUIET_WAIT", 0.0)
    HELD.clear()
    RELEASED.clear()
    options = {"host": "127.0.0.1", "protocol": "tcp", "silence_logs": logging.CRITICAL}
    with (
        LocalCluster(n_workers=0, dashboard_address="127.0.0.1:0", **options) as cluster,
        Client(cluster.scheduler_address, set_as_default=False) as client,
    ):
        running = Pool(client)
        yield running
        RELEASED.set()
        running.remove()


def run(pool, count, each_look, monkeypatch, **oversight):
    """The outcomes by index. `each_look()` is called whenever the dispatcher has nothing to do."""
    wait = dispatch.Dispatcher._wait
    monkeypatch.setattr(dispatch.Dispatcher, "_wait", lambda self: (wait(self), each_look()))
    calls = distribute(
        pool.client, range(count), lambda index, _: partial(hold, index), Oversight(**oversight)
    )
    return {call.args[0]: outcome for call, outcome in calls}


def replacing_each_holder(pool, **options):
    def replace():
        if HELD.is_set():
            HELD.clear()
            pool.remove()
            pool.add(**options)

    return replace


def test_work_goes_on_after_a_time_without_any_worker(pool, monkeypatch):
    told = []

    def each_look():
        if HELD.is_set() and not told:
            pool.remove()
        elif told and not pool.workers:
            RELEASED.set()
            pool.add()

    pool.add(), pool.add()
    assert run(pool, 6, each_look, monkeypatch, on_stuck=told.append) == {i: i for i in range(6)}
    assert told == ["waiting for a worker to join the scheduler", None]


def recurse():
    return recurse()


def fail_with_a_lock():
    raise ValueError("locked", threading.Lock())


def test_an_error_that_cannot_be_pickled_still_arrives(pool):
    pool.add()
    calls = [recurse, fail_with_a_lock]
    outcomes = dict(distribute(pool.client, range(2), lambda index, _: calls[index]))
    assert isinstance(outcomes[recurse], RecursionError)
    assert "ValueError: ('locked'" in str(outcomes[fail_with_a_lock])
    assert "in fail_with_a_lock" in outcomes[fail_with_a_lock].__notes__[0]


def test_only_the_segment_that_was_held_is_blamed(pool, monkeypatch):
    pool.add()
    outcomes = run(pool, 3, replacing_each_holder(pool), monkeypatch)
    assert isinstance(outcomes.pop(0), WorkerDied) and outcomes == {1: 1, 2: 2}


def test_a_small_limit_gets_a_warning_and_then_a_refusal(pool, monkeypatch, caplog):
    pool.add(memory_limit="1GiB")
    with pytest.raises(ShortlistError, match="limit is 1.1 GB.*--memory-limit 3GB"):
        run(pool, 3, replacing_each_holder(pool, memory_limit="1GiB"), monkeypatch)
    assert caplog.text.count("memory limit") == 1
    RELEASED.set()  # work that fits is still done
    assert run(pool, 2, lambda: None, monkeypatch) == {0: 0, 1: 1}


def test_a_paused_workers_segment_goes_to_another(pool, monkeypatch):
    monkeypatch.setattr(workforce, "LONGEST_PAUSE", 0.0)
    RELEASED.set()
    paused, told = pool.add(), []

    async def pause():
        paused.status = Status.paused

    pool.client.sync(pause)

    def each_look():
        if told and len(pool.workers) == 1:
            pool.add()

    assert run(pool, 2, each_look, monkeypatch, on_stuck=told.append) == {0: 0, 1: 1}
    assert "paused every worker" in told[0]


def test_a_segment_that_takes_very_long_is_named(pool, monkeypatch):
    monkeypatch.setattr(dispatch, "OVERDUE", 0.0)
    told = []
    pool.add(), pool.add()
    oversight = {"on_stuck": told.append, "name": "hour {}".format}
    run(pool, 2, lambda: told and RELEASED.set(), monkeypatch, **oversight)
    assert told[0].startswith("hour 0 is taking very long on the worker tcp://127.0.0.1")


def test_a_scheduler_that_goes_ends_the_work(pool, monkeypatch):
    pool.add()

    def each_look():
        if HELD.is_set() and pool.workers:
            pool.remove()
            pool.client.close()

    with pytest.raises(SchedulerLost, match="same command"):
        run(pool, 2, each_look, monkeypatch)
