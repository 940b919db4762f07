"""Segments on dask.distributed."""

from __future__ import annotations

import logging
import signal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import Any

import dask.config
from distributed import Client, LocalCluster

from shortlist.catalog.runs.executors.dispatch import Dispatcher
from shortlist.catalog.runs.executors.interface import Oversight, Prepare, SchedulerLost
from shortlist.search.errors import ShortlistError

log = logging.getLogger(__name__)

CONNECT_TIMEOUT = 15  # s
START_ATTEMPTS = 4

LOCAL_SETTINGS = {
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    "distributed.worker.profile.enabled": False,
    # A compiled kernel holds the interpreter for seconds, and a local death is seen at once.
    "distributed.admin.tick.limit": "1h",
    "distributed.scheduler.worker-ttl": None,
    # Dask's own value makes every large array a fresh mapping, paid for in page faults.
    "distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": None,
}


@contextmanager
def start_local(workers: int) -> Iterator[Client]:
    """A cluster on loopback, with throw-away TLS keys so that no other user can send it code."""
    with (
        TemporaryDirectory(prefix="shortlist-") as scratch,
        dask.config.set(LOCAL_SETTINGS),
        _local_cluster(workers, scratch) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


def _local_cluster(workers: int, scratch: str) -> LocalCluster:
    """Dask replaces a worker that dies later, but gives up if one dies as it starts."""
    for _ in range(START_ATTEMPTS):
        try:
            return LocalCluster(
                n_workers=workers,
                threads_per_worker=1,
                host="127.0.0.1",
                security=True,
                dashboard_address="127.0.0.1:0",
                worker_dashboard_address="127.0.0.1:0",
                scheduler_kwargs={"dashboard": False},
                memory_limit=0,
                local_directory=scratch,
                silence_logs=logging.CRITICAL,
                preload=[__name__],
            )
        except RuntimeError as error:
            log.warning("A worker did not start: %s", error.__cause__ or error)
    raise ShortlistError(
        f"The workers did not start in {START_ATTEMPTS} attempts. Is there 2 GB of memory for "
        "each? Try fewer with --workers."
    )


def dask_setup(worker: object) -> None:
    """Run in each local worker. Ctrl-C reaches them too, but stopping them is the command's job."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def connect(address: str) -> Iterator[Client]:
    """A client of an existing scheduler, given by its address."""
    try:
        client = Client(address, timeout=CONNECT_TIMEOUT, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise SchedulerLost(
            f"Cannot connect to the Dask scheduler at {address}: {error}. "
            "Start it with `dask scheduler`, and give the address that it prints."
        ) from error
    with client:
        yield client


def distribute(
    client: Client, indices: Sequence[int], prepare: Prepare, oversight: Oversight | None = None
) -> Iterator[tuple[Any, Any]]:
    """The executor on a client's workers."""
    return Dispatcher(client, prepare, oversight or Oversight()).outcomes(indices)
