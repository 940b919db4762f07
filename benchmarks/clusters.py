"""Dask's own commands, as the manual and the compose file write them, run on loopback."""

import os
import re
import shlex
import socket
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import yaml
from dask.utils import format_bytes, parse_bytes

ROOT = Path(__file__).parents[1]
_ON_LOOPBACK = ["--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0"]
# `dask`, on what it takes for a machine of 16 threads and 16 GiB.
_DASK_WITH_A_GIB_A_THREAD = """
import dask.system
dask.system.CPU_COUNT = 16
import distributed.system
distributed.system.MEMORY_LIMIT = 16 * 2**30
from dask.__main__ import main
main()
"""


def compose_command(service: str) -> list[str]:
    """A service's command, with the default of each variable."""
    services = yaml.safe_load((ROOT / "docker" / "compose.yaml").read_text())["services"]
    return [re.sub(r"\$\{\w+:-(.*)\}", r"\1", word) for word in services[service]["command"]]


def _jobqueue_worker() -> list[str]:
    """The command that dask-jobqueue 0.9 makes of the manual's `SLURMCluster`."""
    recipe = (ROOT / "docs" / "cluster.md").read_text()
    cores, processes, memory = (
        re.findall(rf'^ +{name}="?(\w+)', recipe, re.MULTILINE)[0]
        for name in ("cores", "processes", "memory")
    )
    limit = format_bytes(parse_bytes(memory) // int(processes)).replace(" ", "")
    threads = str(int(cores) // int(processes))
    options = ["--nthreads", threads, "--memory-limit", limit, "--nworkers", processes, "--nanny"]
    return ["dask", "worker", "tcp://", *options, "--death-timeout", "60"]


def documented_workers() -> dict[str, list[str]]:
    """Every `dask worker` command of the manual and the compose file, by where it stands."""
    found = {"compose.yaml": compose_command("worker"), "the Slurm script": _jobqueue_worker()}
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        for number, line in enumerate(page.read_text().splitlines(), 1):
            if line.startswith("dask worker"):
                found[f"{page.name}:{number}"] = shlex.split(line, comments=True)
    return found


@contextmanager
def scheduler() -> Iterator[str]:
    """The compose file's scheduler, on a free port. Gives its address."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    words = [str(port) if word == "8786" else word for word in compose_command("scheduler")]
    with _running(words, {}):
        yield f"tcp://127.0.0.1:{port}"


@contextmanager
def workers(words: Sequence[str], address: str, home: Path) -> Iterator[psutil.Process]:
    """A `dask worker` command, for the scheduler at ``address``. The block's end kills it whole."""
    words = [address if word.startswith("tcp://") else word for word in words]
    with _running(words, {"SHORTLIST_HOME": str(home), "PYTHONPATH": str(ROOT)}) as process:
        yield process


def kill(processes: Sequence[psutil.Process]) -> None:
    """SIGKILL for all at once: each is stopped first, so that none outlives another."""
    for action in (psutil.Process.suspend, psutil.Process.kill):
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                action(process)


def spawned_workers(parent: psutil.Process) -> list[psutil.Process]:
    """The worker processes of a `dask worker` command, or of a search with --workers."""
    found = []
    for child in parent.children():
        with suppress(psutil.NoSuchProcess):
            found += [child] * ("spawn_main" in " ".join(child.cmdline()))
    return found


@contextmanager
def _running(words: Sequence[str], settings: Mapping[str, str]) -> Iterator[psutil.Process]:
    environment = {k: v for k, v in os.environ.items() if not k.startswith("SHORTLIST_")}
    arguments = [sys.executable, "-c", _DASK_WITH_A_GIB_A_THREAD, *words[1:], *_ON_LOOPBACK]
    started = subprocess.Popen(
        arguments, env=environment | {"OMP_NUM_THREADS": "1", **settings}, stderr=subprocess.DEVNULL
    )
    process = psutil.Process(started.pid)
    try:
        yield process
    finally:
        with suppress(psutil.NoSuchProcess):
            kill([process, *process.children(recursive=True)])
        started.wait()
