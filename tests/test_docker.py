"""What can be checked of docker/ without a Docker engine."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import requests
import yaml

from benchmarks.clusters import compose_command, documented_workers
from shortlist.catalog.db import logins
from shortlist.catalog.db.server import OWNER
from shortlist.catalog.runs.executors.interface import MOST_MEMORY
from shortlist.catalog.runs.executors.workforce import KILLED_AT
from tests.commands import shortlist
from tests.stored_runs import START, make_trigger, store_run

ROOT = Path(__file__).parents[1]
TEXT = (ROOT / "docker" / "compose.yaml").read_text()
SERVICES = yaml.safe_load(TEXT)["services"]


def test_no_password_has_a_default():
    uses = re.findall(r"PASSWORD: (\S+)|://\w+:([^@\s]+)", TEXT.replace("tcp://", ""))
    assert len(uses) == 4
    assert all(re.match(r"\$\{\w+_PASSWORD(:\?|\})", "".join(use)) for use in uses)


def test_only_the_site_is_published_and_only_on_loopback():
    published = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert published == {"site": ["127.0.0.1:8000:8000"]}


def test_the_site_cannot_write_or_reach_the_workers_nor_they_the_database():
    assert logins.DATABASE_URL not in SERVICES["site"]["environment"]
    networks = {name: set(service["networks"]) for name, service in SERVICES.items()}
    assert not (networks["worker"] | networks["scheduler"]) & (
        networks["site"] | networks["database"]
    )


def test_the_image_gets_the_whole_checkout_but_no_passwords_and_drops_root():
    dockerfile = (ROOT / "docker" / "Dockerfile").read_text()
    ignored = ROOT / "docker" / "Dockerfile.dockerignore"
    assert "\nCOPY . .\n" in dockerfile and "docker/.env" in ignored.read_text().split()
    # Without a tracked file, the image's version would say that it has uncommitted changes.
    listing = ["git", "ls-files", "--cached", "--ignored", f"--exclude-from={ignored}"]
    assert subprocess.run(listing, cwd=ROOT, capture_output=True, check=True).stdout == b""
    assert "\nUSER shortlist\n" in dockerfile


@pytest.mark.parametrize("name", ["scheduler", "worker"])
def test_dask_accepts_the_services_options(name):
    from distributed.cli import dask_scheduler, dask_worker

    _, subcommand, *options = compose_command(name)
    program = {"scheduler": dask_scheduler, "worker": dask_worker}[subcommand].main
    assert program.make_context(subcommand, options).params["dashboard"] is False


def test_every_documented_worker_has_one_thread_and_enough_memory():
    from dask.utils import parse_bytes
    from distributed.cli import dask_worker

    limits = []
    for words in documented_workers().values():
        options = dask_worker.main.make_context("worker", words[2:]).params
        assert options["nthreads"] == 1
        limits.append(parse_bytes(options["memory_limit"]))
    assert len(limits) > 3 and min(limits) * KILLED_AT >= MOST_MEMORY


def test_commands_work_in_the_users_folder_which_the_workers_see_too(
    database, tmp_path, monkeypatch
):
    commands, worker = SERVICES["shortlist"], SERVICES["worker"]
    [mount] = [each for each in commands["volumes"] if isinstance(each, dict)]
    assert (mount["type"], mount["target"]) == ("bind", commands["working_dir"])
    assert mount | {"read_only": True} in worker["volumes"] and worker["user"] == commands["user"]
    assert "SHORTLIST_ARCHIVE_URL" in commands["environment"]
    assert "SHORTLIST_TAP_UPLOAD_HOSTS" in SERVICES["site"]["environment"]

    # The manual's commands, with the empty values that the service gets for unset variables.
    store_run(database, "2014", [make_trigger(START + 9)])
    monkeypatch.chdir(tmp_path)
    for name, value in commands["environment"].items():
        if value.endswith(":-}"):
            monkeypatch.setenv(name, "")
    manual = (ROOT / "docs" / "operations.md").read_text()
    for line in re.findall(r"run --rm shortlist ((?:backup|export) [^#\n]*)", manual):
        assert shortlist(*line.split()).status == 0
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".fits", ".zip"]


def test_the_migrate_and_site_services_work_when_run_directly(new_database, monkeypatch):
    with new_database(migrated=False) as engine:
        owner = logins.from_environment(logins.DATABASE_URL)
        reader = logins.to_url(owner | {"user": "compose_reader", "password": "0123abcd"})
        monkeypatch.setenv(logins.READONLY_URL, reader)
        assert owner["user"] == OWNER  # a superuser, like the postgres image's
        assert "is ready" in shortlist(*SERVICES["migrate"]["command"][1:]).out
        store_run(engine, "shown", [make_trigger(START + 9)])

        environment = {k: v for k, v in os.environ.items() if k != logins.DATABASE_URL}
        for name, value in SERVICES["site"]["environment"].items():
            if default := re.fullmatch(r"\$\{\w+:-(.*)\}", value):
                environment[name] = default[1]
        local = {"0.0.0.0": "127.0.0.1", "8000": "0"}
        arguments = [local.get(word, word) for word in SERVICES["site"]["command"][1:]]
        command = [sys.executable, "-m", "shortlist", *arguments]
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as site:
            try:
                address = site.stdout.readline().split()[-1]
                page = requests.get(f"{address}candidates/", timeout=120)
            finally:
                site.terminate()
        monkeypatch.undo()
    assert page.status_code == 200 and "SL140101_000009" in page.text
