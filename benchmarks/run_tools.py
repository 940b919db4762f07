"""Running `shortlist` as a separate process, and comparing what it stored."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest import mock

from sqlalchemy import Engine, select, text

from shortlist.catalog.db.database import engine
from shortlist.catalog.db.server import Server
from shortlist.catalog.db.views import all_views
from shortlist.search.home import home

Rows = dict[str, list[dict[str, Any]]]
MANAGE = str(Path(__file__).parents[1] / "manage.py")


def command(*arguments: object) -> list[str]:
    return [sys.executable, MANAGE, *map(str, arguments)]


def archive_path(name: str) -> str:
    """Where the archive keeps the hourly or poshist file of that name, below its root."""
    stamp = name.split("_")[3]
    return f"daily/20{stamp[:2]}/{stamp[2:4]}/{stamp[4:]}/current/{name}"


def tables_size() -> int:
    """Bytes in the database's tables and their indexes."""
    query = """SELECT sum(pg_total_relation_size(oid)) FROM pg_class
               WHERE relnamespace = 'store'::regnamespace AND relkind = 'r'"""
    with engine().connect() as connection:
        return int(connection.scalar(text(query)))


def stored_rows(engine: Engine, run: str) -> Rows:
    """A run's rows in every public view, without its name, in an order that they alone decide."""
    result = {}
    with engine.connect() as connection:
        for name, view in all_views().items():
            key = "name" if name == "runs" else "run"
            if key in view.names and name not in ("releases", "progress", "notices"):
                columns = [c for c in view.table.c if c.name not in (key, "created", "updated")]
                rows = connection.execute(select(*columns).where(view.table.c[key] == run))
                result[name] = sorted(map(dict, rows.mappings()), key=repr)
    return result


def differences(a: Rows, b: Rows) -> list[str]:
    """``view.column`` for each column that differs, or the view if its number of rows does."""
    found = set()
    for view in a:
        if len(a[view]) != len(b[view]):
            found.add(view)
            continue
        for one, other in zip(a[view], b[view], strict=True):
            found |= {f"{view}.{key}" for key in one if one[key] != other[key]}
    return sorted(found)


@contextmanager
def scratch_home() -> Iterator[Path]:
    """A home with its own embedded database, and the user's cached banks."""
    folder = Path(tempfile.mkdtemp(prefix="shortlist-benchmark-"))
    folder.chmod(0o711)
    for name in ("banks", "cache"):
        (home() / name).mkdir(parents=True, exist_ok=True)
        (folder / name).symlink_to(home() / name)
    kept = {key: value for key, value in os.environ.items() if not key.startswith("SHORTLIST_")}
    try:
        with mock.patch.dict(os.environ, kept | {"SHORTLIST_HOME": str(folder)}, clear=True):
            yield folder
    finally:
        Server(folder).stop()
        shutil.rmtree(folder)


@contextmanager
def separate_cluster(workers: int, worker_home: Path) -> Iterator[str]:
    """The address of a scheduler on loopback, whose workers know of no database."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    address = f"tcp://127.0.0.1:{port}"
    environment = {k: v for k, v in os.environ.items() if not k.startswith("SHORTLIST_")}
    environment |= {"SHORTLIST_HOME": str(worker_home), "OMP_NUM_THREADS": "1"}
    environment["PYTHONPATH"] = str(Path(MANAGE).parent)
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    scheduler = ["scheduler", "--port", str(port), *local]
    worker = ["worker", address, "--nthreads", "1", "--no-nanny", "--memory-limit", "0", *local]
    processes = [
        subprocess.Popen(
            [sys.executable, "-m", "dask", *arguments], env=environment, stderr=subprocess.DEVNULL
        )
        for arguments in [scheduler, *[worker] * workers]
    ]
    try:
        yield address
    finally:
        for process in processes:
            process.kill()
            process.wait()
